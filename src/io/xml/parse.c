/* Runs libxml2's streaming parser. A cursor follows it from tag to tag through the source, which gives the
 * line on which an element starts, and the slice that spells it. */
#include <libxml/parser.h>

#include "base/words.h"
#include "io/encoding.h"
#include "io/xml/reader.h"

typedef struct {
  HgXmlReader *reader;
  xmlParserCtxt *context;
  HgSlice unread;     /* by libxml2 */
  int skipped_lines;  /* before what libxml2 is given */
  HgSlice rest;       /* after the last tag */
  int line;           /* at the start of `rest` */
  const char *lead;   /* where the next element's spelling starts */
  gboolean empty_tag; /* the last tag ends its element as well */
  GString *values;
  GArray *attrs;
} Parser;

/* Returns the line on which the tag starts. */
static int pass_tag(Parser *parser) {
  HgSlice tag = hg_slice_next_tag(parser->rest);
  int line = parser->line + hg_text_count_lines(parser->rest.start, tag.start);
  parser->line = line + hg_text_count_lines(tag.start, tag.end);
  parser->rest.start = tag.end;
  parser->empty_tag = tag.end[-2] == '/';
  return line;
}

static const char *full_name(const Parser *parser, const xmlChar *prefix, const xmlChar *name) {
  return (const char *)(prefix != NULL ? xmlDictQLookup(parser->context->dict, prefix, name) : name);
}

/* libxml2 gives five pointers for each: name, prefix, URI, and the value's start and end. */
static void gather_attrs(Parser *parser, int count, const xmlChar **fields) {
  gsize size = 0;
  for (int k = 0; k < 5 * count; k += 5)
    size += fields[k + 4] - fields[k + 3] + 1;
  char *value = g_string_set_size(parser->values, size)->str;
  HgXmlAttr *attrs = &g_array_index(g_array_set_size(parser->attrs, count + 1), HgXmlAttr, 0);
  for (int k = 0; k < count; k++, fields += 5) {
    attrs[k] = (HgXmlAttr){full_name(parser, fields[1], fields[0]), value};
    value = mempcpy(value, fields[3], fields[4] - fields[3]);
    *value++ = '\0';
  }
  parser->reader->attrs = attrs;
  parser->reader->n_attrs = count;
}

static void stop_at_attrs(HgXmlReader *reader, int line) {
  hg_xml_stop(reader, line, _("An element has more than %d attributes, which is the limit."),
              HG_MOST_ATTRIBUTES);
}

/* For one more element. If not, the reading stops. */
static gboolean has_room(HgXmlReader *reader, int line, int n_attrs) {
  if (reader->depth == HG_MOST_NESTING)
    hg_xml_stop(reader, line,
                _("Elements are nested more than %d deep. An end tag, or the / of a />, is missing."),
                HG_MOST_NESTING);
  else if (n_attrs > HG_MOST_ATTRIBUTES)
    stop_at_attrs(reader, line);
  else if (reader->n_items > HG_MOST_ITEMS)
    hg_xml_stop(reader, line, _("The file has more than %d items, which is the limit."), HG_MOST_ITEMS);
  else if (reader->problems->len >= HG_MOST_MISTAKES)
    hg_xml_stop(reader, line, _("After %d mistakes, the file is read no further."), HG_MOST_MISTAKES);
  return !reader->stopped;
}

static void on_start(void *data, const xmlChar *name, const xmlChar *prefix, const xmlChar *uri,
                     int n_namespaces, const xmlChar **namespaces, int n_attrs, int n_defaulted,
                     const xmlChar **attrs) {
  Parser *parser = data;
  HgXmlReader *reader = parser->reader;
  if (reader->stopped)
    return;
  int line = pass_tag(parser);
  if (!has_room(reader, line, n_attrs + n_namespaces))
    return;
  HgXmlOpen *element = &reader->open[reader->depth++];
  *element = (HgXmlOpen){HG_XML_UNKNOWN, full_name(parser, prefix, name), line, parser->lead, HG_GROUP_NONE};
  parser->lead = parser->rest.start;
  gather_attrs(parser, n_attrs, attrs);
  hg_xml_start(reader, element);
}

static void on_end(void *data, const xmlChar *name, const xmlChar *prefix, const xmlChar *uri) {
  Parser *parser = data;
  HgXmlReader *reader = parser->reader;
  if (reader->stopped)
    return;
  if (!parser->empty_tag)
    pass_tag(parser);
  parser->empty_tag = FALSE;
  parser->lead = hg_slice_skip_remarks(parser->rest);
  HgXmlOpen *element = &reader->open[reader->depth - 1];
  if (element->item != NULL)
    element->item->written = g_bytes_new_from_bytes(
        reader->source, element->lead - hg_slice_of(reader->source).start, parser->lead - element->lead);
  hg_xml_end(reader, element);
  reader->depth--;
}

static void on_text(void *data, const xmlChar *characters, int length) {
  Parser *parser = data;
  HgXmlReader *reader = parser->reader;
  if (reader->stopped || reader->depth == 0)
    return;
  HgXmlOpen *element = &reader->open[reader->depth - 1];
  const char *text = (const char *)characters;
  if (element->role == HG_XML_TITLE || element->content != NULL) {
    g_string_append_len(reader->text, text, length);
    return;
  }
  const char *word = text;
  while (word < text + length && g_ascii_isspace(*word))
    word++;
  if (word == text + length || element->scolded || element->role == HG_XML_UNKNOWN)
    return;
  g_autofree char *stray = g_utf8_make_valid(word, MIN(text + length - word, 40));
  if (*hg_skip_space(stray) == '\0')
    return;
  element->scolded = TRUE;
  HgXmlOpen place = *element;
  place.line = parser->line + hg_text_count_lines(parser->rest.start, hg_skip_space(parser->rest.start));
  hg_xml_mistake(reader, &place, NULL,
                 _("The text \"%s\" does not belong here. A comment is written <!-- so -->."),
                 g_strchomp(g_strdelimit(stray, "\n", '\0')));
}

static int parser_line(const Parser *parser) {
  return parser->skipped_lines + parser->context->input->line;
}

static void on_doctype(void *data, const xmlChar *name, const xmlChar *external_id,
                       const xmlChar *system_id) {
  Parser *parser = data;
  if (!parser->reader->stopped)
    hg_xml_stop(parser->reader, parser_line(parser), _("A model file cannot have a DOCTYPE. Remove it."));
  xmlStopParser(parser->context);
}

/* The parameter's type gained a const in libxml2 2.12, so it is left open. */
static void on_error(void *data, const void *details) {
  Parser *parser = data;
  const xmlError *error = details;
  HgXmlReader *reader = parser->reader;
  if (reader->stopped || error->level < XML_ERR_ERROR)
    return;
  gboolean at_end = parser->unread.start == parser->unread.end && *parser->context->input->cur == '\0';
  g_autofree char *reason = g_strchomp(g_utf8_make_valid(error->message != NULL ? error->message : "", -1));
  if (at_end && reader->depth > 0) {
    const HgXmlOpen *element = &reader->open[reader->depth - 1];
    hg_xml_stop(reader, parser_line(parser),
                _("The file ends before <%s> of line %d is closed. It may be cut short."), element->name,
                element->line);
  } else {
    hg_xml_stop(reader, parser_line(parser), _("This is not well-formed XML: %s."),
                g_strdelimit(reason, "\n", ' '));
  }
}

/* libxml2 compares each attribute with every other before it hands over a tag, so an endless tag has to be
 * caught on its way in. It keeps five slots for each attribute and as many to spare, and two for a namespace.
 */
static gboolean is_in_endless_tag(const xmlParserCtxt *context) {
  return context->maxatts > 20 * HG_MOST_ATTRIBUTES ||
         context->nsNr > 2 * HG_MOST_NESTING * HG_MOST_ATTRIBUTES;
}

/* The input runs dry once the reading has stopped, and that ends the parser. */
static int on_read(void *data, char *buffer, int size) {
  Parser *parser = data;
  if (!parser->reader->stopped && parser->context != NULL && is_in_endless_tag(parser->context))
    stop_at_attrs(parser->reader, parser_line(parser));
  int count = parser->reader->stopped ? 0 : (int)MIN(size, parser->unread.end - parser->unread.start);
  memcpy(buffer, parser->unread.start, count);
  parser->unread.start += count;
  return count;
}

void hg_xml_read(HgXmlReader *reader) {
  g_autoptr(GString) values = g_string_new(NULL);
  g_autoptr(GArray) attrs = g_array_new(FALSE, FALSE, sizeof(HgXmlAttr));
  HgSlice source = hg_slice_of(reader->source);
  const char *start = hg_skip_space(source.start + (g_str_has_prefix(source.start, "\uFEFF") ? 3 : 0));
  if (*start != '<') {
    hg_xml_stop(reader, 1,
                *start == '\0' ? _("The file is empty.") : _("This is not a model file: it is not XML."));
    return;
  }
  Parser parser = {reader,
                   .unread = {start, source.end},
                   .skipped_lines = hg_text_count_lines(source.start, start),
                   .rest = source,
                   .line = 1,
                   .lead = source.start,
                   .values = values,
                   .attrs = attrs};
  xmlSAXHandler handler = {.initialized = XML_SAX2_MAGIC,
                           .startElementNs = on_start,
                           .endElementNs = on_end,
                           .characters = on_text,
                           .cdataBlock = on_text,
                           .ignorableWhitespace = on_text,
                           .internalSubset = on_doctype,
                           .serror = (xmlStructuredErrorFunc)on_error};
  xmlInitParser();
  parser.context = xmlCreateIOParserCtxt(&handler, &parser, on_read, NULL, &parser, XML_CHAR_ENCODING_NONE);
  /* With no DOCTYPE, the only entities to substitute are XML's own five. */
  xmlCtxtUseOptions(parser.context, XML_PARSE_NONET | XML_PARSE_IGNORE_ENC | XML_PARSE_NOENT);
  if (xmlParseDocument(parser.context) != 0 && !reader->stopped)
    hg_xml_stop(reader, parser.line, _("This is not well-formed XML."));
  xmlFreeParserCtxt(parser.context);
}
