/* Tags, and the white space and comments between them. */
#include "io/xml/writer.h"

void hg_xml_put(HgXmlWriter *writer, HgSlice slice) {
  if (slice.start < slice.end)
    g_string_append_len(writer->out, slice.start, slice.end - slice.start);
}

void hg_xml_put_line(HgXmlWriter *writer, int depth) {
  g_string_append(writer->out, writer->newline);
  for (int k = 0; k < depth; k++)
    hg_xml_put(writer, writer->indent);
}

static const char *escape(gunichar character, char quote) {
  switch (character) {
  case '&': return "&amp;";
  case '<': return "&lt;";
  case '>': return "&gt;";
  case '"': return quote == '"' ? "&quot;" : NULL;
  case '\'': return quote == '\'' ? "&apos;" : NULL;
  case '\r': return "&#13;";
  case '\t':
  case '\n': return NULL;
  default: return character < ' ' || (character | 1) == 0xFFFF ? " " : NULL; /* XML cannot hold these */
  }
}

void hg_xml_put_escaped(HgXmlWriter *writer, const char *text, char quote) {
  g_autofree char *mended = g_utf8_validate(text, -1, NULL) ? NULL : g_utf8_make_valid(text, -1);
  for (const char *at = mended != NULL ? mended : text; *at != '\0'; at = g_utf8_next_char(at)) {
    const char *escaped = escape(g_utf8_get_char(at), quote);
    if (escaped != NULL)
      g_string_append(writer->out, escaped);
    else
      hg_xml_put(writer, (HgSlice){at, g_utf8_next_char(at)});
  }
}

void hg_xml_put_attr(HgXmlWriter *writer, const char *name, const char *value) {
  g_string_append_c(writer->out, ' ');
  g_string_append(g_string_append(writer->out, name), "=\"");
  hg_xml_put_escaped(writer, value, '"');
  g_string_append_c(writer->out, '"');
}

void hg_xml_put_spelt_attr(HgXmlWriter *writer, const HgSpeltAttr *spelt, const char *value) {
  if (value == NULL) {
    hg_xml_put(writer, spelt->whole);
    return;
  }
  hg_xml_put(writer, (HgSlice){spelt->whole.start, spelt->value.start});
  hg_xml_put_escaped(writer, value, *spelt->value.end);
  g_string_append_c(writer->out, *spelt->value.end);
}

static gboolean has_comment(HgSlice gap) {
  return hg_slice_find(gap, "<") != NULL;
}

static gboolean has_line_break(HgSlice gap) {
  return hg_slice_find(gap, "\n") != NULL;
}

/* Writes text that stands between tags, unless its comments have been written before. */
static gboolean put_gap(HgXmlWriter *writer, HgSlice gap) {
  if (has_comment(gap) && !g_hash_table_add(writer->comments, (gpointer)gap.start))
    return FALSE;
  hg_xml_put(writer, gap);
  return TRUE;
}

static void put_final_padding(HgXmlWriter *writer, HgSlice slice) {
  const char *start = slice.end;
  while (start > slice.start && g_ascii_isspace(start[-1]))
    start--;
  hg_xml_put(writer, (HgSlice){start, slice.end});
}

void hg_xml_open(HgXmlWriter *writer, HgXmlParent *element) {
  if (element->opened)
    return;
  put_final_padding(writer, element->spelling.attrs);
  g_string_append_c(writer->out, '>');
  element->opened = TRUE;
}

/* A comment on a line of its own is as likely to head all that follows as to be about one item. */
void hg_xml_pass(HgXmlWriter *writer, HgXmlParent *element, const char *end) {
  HgSlice passed = {element->spelling.content.start, end};
  for (HgSpelling gone; hg_spelling_next(&passed, &gone);) {
    if (!has_comment(gone.lead))
      continue;
    while (g_ascii_isspace(gone.lead.end[-1]))
      gone.lead.end--;
    put_gap(writer, gone.lead);
  }
  element->spelling.content.start = passed.start;
}

HgXmlParent hg_xml_begin(HgXmlWriter *writer, HgXmlParent *parent, const char *name, HgSlice written) {
  HgXmlParent element = {name, parent->depth + 1};
  HgSlice *content = &parent->spelling.content;
  gboolean in_place = written.start != NULL && written.start == content->start;
  hg_xml_open(writer, parent);
  if (hg_slice_contains(*content, written)) {
    hg_xml_pass(writer, parent, written.start);
    content->start = written.end;
  }
  hg_spelling_next(&written, &element.spelling);
  HgSlice lead = element.spelling.lead;
  parent->plain_last = !(in_place || has_line_break(lead) || has_comment(lead)) || !put_gap(writer, lead);
  if (parent->plain_last)
    hg_xml_put_line(writer, element.depth);
  g_string_append(g_string_append_c(writer->out, '<'), name);
  return element;
}

void hg_xml_finish(HgXmlWriter *writer, HgXmlParent *element) {
  const HgSpelling *spelling = &element->spelling;
  if (!element->opened && spelling->close.start == NULL) {
    put_final_padding(writer, spelling->attrs);
    g_string_append(writer->out, "/>");
  } else {
    hg_xml_open(writer, element);
    hg_xml_pass(writer, element, spelling->content.end);
    if (!put_gap(writer, spelling->content) || (element->plain_last && !has_line_break(spelling->content)))
      hg_xml_put_line(writer, element->depth);
    if (hg_slice_is(spelling->name, element->name) && spelling->close.start != NULL)
      hg_xml_put(writer, spelling->close);
    else
      g_string_append_printf(writer->out, "</%s>", element->name);
  }
  put_gap(writer, spelling->remarks);
}
