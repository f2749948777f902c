/* Writes an item, as the schema describes it. */
#include "base/words.h"
#include "io/xml/writer.h"
#include "model/schema/attr-text.h"

enum { VALUES_PER_LINE = 10 };

static gboolean still_holds(HgXmlWriter *writer, const HgAttr *attr, const HgItem *item, HgSlice text) {
  if (writer->scratch[item->tag] == NULL)
    writer->scratch[item->tag] = hg_item_new(item->tag, NULL);
  return hg_spelling_holds(attr, item, text, writer->scratch[item->tag]);
}

static gboolean is_needed(const HgAttr *attr, const HgItem *item) {
  return attr->flags & HG_ATTR_REQUIRED || !hg_attr_is_absent(attr, item);
}

static gboolean is_customary(const HgXmlWriter *writer, const HgAttr *attr) {
  return attr->flags & HG_ATTR_ALWAYS &&
         !(attr->flags & HG_ATTR_SPATIAL && writer->model->space == HG_SPACE_XZ);
}

static void write_spelt_id(HgXmlWriter *writer, const HgSpeltAttr *spelt, const char *id) {
  g_autofree char *text = hg_slice_decode(spelt->value);
  gboolean same = hg_id_parse(text, &text, NULL) && g_str_equal(text, id);
  hg_xml_put_spelt_attr(writer, spelt, same ? NULL : id);
}

static void write_spelt_value(HgXmlWriter *writer, const HgSpeltAttr *spelt, const HgAttr *attr,
                              const HgItem *item) {
  if (still_holds(writer, attr, item, spelt->value)) {
    hg_xml_put_spelt_attr(writer, spelt, NULL);
  } else if (is_needed(attr, item) || is_customary(writer, attr)) {
    g_autofree char *value = hg_attr_format(attr, item);
    hg_xml_put_spelt_attr(writer, spelt, value);
  }
}

/* Those that were spelt keep their order, and new ones follow. */
static void write_attrs(HgXmlWriter *writer, const HgItem *item, HgSlice spelt_attrs) {
  const HgAttr *attrs = hg_item_type(item->tag)->attrs;
  gboolean is_new = spelt_attrs.start == NULL;
  guint64 done = 0; /* a bit for each of `attrs` */
  if (is_new && item->id != NULL)
    hg_xml_put_attr(writer, "id", item->id);
  for (HgSpeltAttr spelt; hg_spelling_next_attr(&spelt_attrs, &spelt);) {
    int k = 0;
    while (attrs[k].name != NULL && !hg_slice_is(spelt.name, attrs[k].name))
      k++;
    done |= (guint64)1 << k;
    if (attrs[k].name != NULL && hg_attr_applies(&attrs[k], item))
      write_spelt_value(writer, &spelt, &attrs[k], item);
    else if (item->id != NULL && hg_slice_is(spelt.name, "id"))
      write_spelt_id(writer, &spelt, item->id);
  }
  for (const HgAttr *attr = attrs; attr->name != NULL; attr++, done >>= 1) {
    if (done & 1 || attr->flags & HG_ATTR_CONTENT || !hg_attr_applies(attr, item) ||
        !(is_needed(attr, item) || (is_new && is_customary(writer, attr))))
      continue;
    g_autofree char *value = hg_attr_format(attr, item);
    hg_xml_put_attr(writer, attr->name, value);
  }
}

static void write_content(HgXmlWriter *writer, HgXmlParent *element, const HgAttr *attr, const HgItem *item) {
  HgSlice spelt = element->spelling.content;
  element->spelling.content = (HgSlice){NULL, NULL};
  hg_xml_open(writer, element);
  if (spelt.start != NULL && still_holds(writer, attr, item, spelt)) {
    hg_xml_put(writer, spelt);
    return;
  }
  g_autofree char *text = hg_attr_format(attr, item);
  HgSlice word = {text, text};
  for (int k = 0; *word.start != '\0'; k++, word.start = hg_skip_space(word.end)) {
    if (k % VALUES_PER_LINE == 0)
      hg_xml_put_line(writer, element->depth + 1);
    else
      g_string_append_c(writer->out, ' ');
    word.end = hg_skip_word(word.start);
    hg_xml_put(writer, word);
  }
  hg_xml_put_line(writer, element->depth);
}

void hg_xml_write_item(HgXmlWriter *writer, HgXmlParent *parent, const HgItem *item) {
  const HgItemType *schema = hg_item_type(item->tag);
  HgXmlParent element = hg_xml_begin(writer, parent, schema->name, hg_slice_of(item->written));
  write_attrs(writer, item, element.spelling.attrs);
  for (const HgAttr *attr = schema->attrs; attr->name != NULL; attr++)
    if (attr->flags & HG_ATTR_CONTENT)
      write_content(writer, &element, attr, item);
  for (int k = 0; k < hg_item_count_children(item); k++)
    hg_xml_write_item(writer, &element, hg_item_child(item, k));
  hg_xml_finish(writer, &element);
}
