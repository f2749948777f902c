/* What the files of the XML writer share. Wherever there is a spelling (see spelling.h) that still says the
 * right thing it is copied, and anything else is written in the plain style. */
#pragma once

#include "model/model.h"
#include "model/schema/spelling.h"

typedef struct {
  const HgModel *model;
  GString *out;
  const char *newline;
  HgSlice indent;       /* of one level */
  GHashTable *comments; /* where those already written start, so that a copied item does not repeat them */
  HgItem *scratch[HG_N_TAGS]; /* for hg_spelling_holds() */
} HgXmlWriter;

/* An element whose children are being written. */
typedef struct {
  const char *name;
  int depth;
  HgSpelling spelling; /* its `content` shrinks to what has not been passed yet */
  gboolean opened;     /* the start tag has its '>' */
  gboolean plain_last; /* the last child started a line in the plain style */
} HgXmlParent;

void hg_xml_put(HgXmlWriter *writer, HgSlice slice);
void hg_xml_put_line(HgXmlWriter *writer, int depth);

/* `quote` is the mark around an attribute's value, or 0 for content. */
void hg_xml_put_escaped(HgXmlWriter *writer, const char *text, char quote);

/* Writes an attribute in the plain style; or as it was spelt, with a new `value` unless that is NULL. */
void hg_xml_put_attr(HgXmlWriter *writer, const char *name, const char *value);
void hg_xml_put_spelt_attr(HgXmlWriter *writer, const HgSpeltAttr *spelt, const char *value);

/* Writes a child of `parent` as far as its name, and returns it. `written` spells it, or is empty. */
HgXmlParent hg_xml_begin(HgXmlWriter *writer, HgXmlParent *parent, const char *name, HgSlice written);

/* Ends the start tag, if that has not been done. */
void hg_xml_open(HgXmlWriter *writer, HgXmlParent *element);

/* Keeps the comments before the children that are gone, up to `end`. */
void hg_xml_pass(HgXmlWriter *writer, HgXmlParent *element, const char *end);

/* Writes what is left of the content, and the end. */
void hg_xml_finish(HgXmlWriter *writer, HgXmlParent *element);

void hg_xml_write_item(HgXmlWriter *writer, HgXmlParent *parent, const HgItem *item);
