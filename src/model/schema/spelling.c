#include "model/schema/spelling.h"

#include "model/schema/attr-text.h"

enum { LONGEST_QUOTE = 100 };

HgSlice hg_slice_of(GBytes *written) {
  gsize size = 0;
  const char *start = written != NULL ? g_bytes_get_data(written, &size) : NULL;
  return (HgSlice){start, start != NULL ? start + size : NULL};
}

static gboolean starts_with(HgSlice slice, const char *text) {
  gsize length = strlen(text);
  return slice.start != NULL && (gsize)(slice.end - slice.start) >= length &&
         memcmp(slice.start, text, length) == 0;
}

gboolean hg_slice_is(HgSlice slice, const char *text) {
  return starts_with(slice, text) && slice.start + strlen(text) == slice.end;
}

gboolean hg_slice_contains(HgSlice slice, HgSlice part) {
  return slice.start != NULL && (guintptr)part.start >= (guintptr)slice.start &&
         (guintptr)part.end <= (guintptr)slice.end;
}

const char *hg_slice_find(HgSlice slice, const char *text) {
  return slice.start < slice.end ? memmem(slice.start, slice.end - slice.start, text, strlen(text)) : NULL;
}

static const char *past(HgSlice slice, const char *text) {
  const char *found = hg_slice_find(slice, text);
  return found != NULL ? found + strlen(text) : slice.end;
}

/* Past the comment, CDATA section or processing instruction at the start; NULL for anything else. */
static const char *skip_aside(HgSlice text) {
  if (starts_with(text, "<!--"))
    return past((HgSlice){text.start + strlen("<!--"), text.end}, "-->");
  if (starts_with(text, "<![CDATA["))
    return past(text, "]]>");
  return starts_with(text, "<?") ? past(text, "?>") : NULL;
}

static const char *decode_reference(HgSlice text, GString *out) {
  static const char *const names[] = {"&amp;", "&lt;", "&gt;", "&quot;", "&apos;"};
  for (gsize k = 0; k < G_N_ELEMENTS(names); k++)
    if (starts_with(text, names[k]))
      g_string_append_c(out, "&<>\"'"[k]);
  if (starts_with(text, "&#")) {
    gboolean hex = text.start[2] == 'x';
    g_string_append_unichar(out, (gunichar)g_ascii_strtoull(text.start + 2 + hex, NULL, hex ? 16 : 10));
  }
  return past(text, ";");
}

char *hg_slice_decode(HgSlice slice) {
  GString *out = g_string_sized_new(slice.end - slice.start);
  while (slice.start < slice.end) {
    const char *next = *slice.start == '<' ? skip_aside(slice) : NULL;
    if (next != NULL && starts_with(slice, "<![CDATA["))
      g_string_append_len(out, slice.start + strlen("<![CDATA["),
                          next - slice.start - (gssize)strlen("<![CDATA[]]>"));
    else if (*slice.start == '&')
      next = decode_reference(slice, out);
    else if (next == NULL && *slice.start != '\r')
      g_string_append_c(out, *slice.start);
    slice.start = next != NULL ? next : slice.start + 1;
  }
  return g_string_free(out, FALSE);
}

static const char *tag_end(HgSlice tag) {
  for (const char *at = tag.start; at != NULL && at < tag.end;) {
    char character = *at++;
    if (character == '>')
      return at;
    if (character == '"' || character == '\'') {
      while (at < tag.end && *at++ != character)
        continue;
    }
  }
  return tag.end;
}

HgSlice hg_slice_next_tag(HgSlice text) {
  while (text.start < text.end && (text.start = memchr(text.start, '<', text.end - text.start)) != NULL) {
    const char *next = text.start + 1 < text.end && g_ascii_isalpha(text.start[1]) ? NULL : skip_aside(text);
    if (next == NULL)
      return (HgSlice){text.start, tag_end(text)};
    text.start = next;
  }
  return (HgSlice){text.end, text.end};
}

const char *hg_slice_skip_remarks(HgSlice text) {
  for (const char *at = text.start; at < text.end;) {
    if (*at == ' ' || *at == '\t')
      at++;
    else if (*at == '<' && starts_with((HgSlice){at, text.end}, "<!--"))
      at = text.start = skip_aside((HgSlice){at, text.end});
    else
      break;
  }
  return text.start;
}

static gboolean is_end_tag(HgSlice tag) {
  return tag.start == tag.end || tag.start[1] == '/';
}

static gboolean is_empty_tag(HgSlice tag) {
  return tag.end[-2] == '/';
}

static HgSlice find_end_tag(HgSlice content) {
  for (int depth = 0;;) {
    HgSlice tag = hg_slice_next_tag(content);
    if (is_end_tag(tag) && depth-- == 0)
      return tag;
    depth += !is_end_tag(tag) && !is_empty_tag(tag);
    content.start = tag.end;
  }
}

gboolean hg_spelling_next(HgSlice *text, HgSpelling *out) {
  *out = (HgSpelling){0};
  HgSlice tag = hg_slice_next_tag(*text);
  if (is_end_tag(tag))
    return FALSE;
  out->lead = (HgSlice){text->start, tag.start};
  out->name = (HgSlice){tag.start + 1, tag.start + 1 + strcspn(tag.start + 1, " \t\r\n/>")};
  out->attrs = (HgSlice){out->name.end, tag.end - 1 - is_empty_tag(tag)};
  text->start = tag.end;
  if (!is_empty_tag(tag)) {
    out->close = find_end_tag(*text);
    out->content = (HgSlice){tag.end, out->close.start};
    text->start = out->close.end;
  }
  out->remarks = (HgSlice){text->start, hg_slice_skip_remarks(*text)};
  text->start = out->remarks.end;
  return TRUE;
}

gboolean hg_spelling_next_attr(HgSlice *attrs, HgSpeltAttr *out) {
  const char *name = attrs->start;
  while (name < attrs->end && g_ascii_isspace(*name))
    name++;
  if (name == attrs->end)
    return FALSE;
  const char *quote = strpbrk(name, "\"'");
  out->name = (HgSlice){name, name + strcspn(name, " \t\r\n=")};
  out->value = (HgSlice){quote + 1, strchr(quote + 1, *quote)};
  out->whole = (HgSlice){attrs->start, out->value.end + 1};
  attrs->start = out->whole.end;
  return TRUE;
}

gboolean hg_spelling_holds(const HgAttr *attr, const HgItem *item, HgSlice text, HgItem *scratch) {
  g_autofree char *value = hg_slice_decode(text);
  return hg_attr_parse(attr, scratch, value, NULL) && hg_attr_equal(attr, item, scratch);
}

char *hg_quote(const char *name, const char *value) {
  if (g_utf8_strlen(value, -1) <= LONGEST_QUOTE)
    return g_strdup_printf("%s=\"%s\"", name, value);
  int length = (int)(g_utf8_offset_to_pointer(value, LONGEST_QUOTE) - value);
  return g_strdup_printf("%s=\"%.*s…\"", name, length, value);
}

char *hg_item_quote(const HgItem *item, const HgAttr *attr) {
  g_autoptr(HgItem) scratch = hg_item_new(item->tag, NULL);
  g_autofree char *value = NULL;
  HgSlice text = hg_slice_of(item->written);
  HgSpelling spelling;
  HgSpeltAttr spelt;
  hg_spelling_next(&text, &spelling);
  while (value == NULL && hg_spelling_next_attr(&spelling.attrs, &spelt))
    if (hg_slice_is(spelt.name, attr->name) && hg_spelling_holds(attr, item, spelt.value, scratch))
      value = hg_slice_decode(spelt.value);
  if (value == NULL)
    value = hg_attr_format(attr, item);
  return hg_quote(attr->name, value);
}
