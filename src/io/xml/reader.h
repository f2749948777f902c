/* What the files of the XML reader share: xml-parse.c runs the parser, xml-elements.c gives each element its
 * place in the model, and xml-attrs.c reads the values. */
#pragma once

#include <glib/gi18n-lib.h>

#include "model/check/validate.h"
#include "model/limit.h"
#include "model/schema/spelling.h"

typedef enum { HG_XML_ROOT, HG_XML_TITLE, HG_XML_GROUP, HG_XML_ITEM, HG_XML_UNKNOWN } HgXmlRole;

/* An element whose end has not come yet. */
typedef struct {
  HgXmlRole role;
  const char *name;
  int line;
  const char *lead; /* where its spelling starts */
  HgGroup group;
  HgItem *item;          /* owned by the model, its parent or `strays` */
  const HgAttr *content; /* the attribute that its text gives, or NULL */
  gboolean scolded;      /* for text that it cannot hold */
} HgXmlOpen;

typedef struct {
  const char *name, *value;
} HgXmlAttr;

typedef struct {
  GBytes *source;
  HgModel *model;
  GPtrArray *problems;
  HgDamage damage;
  GPtrArray *strays; /* items read for their mistakes, with nowhere to go */
  gboolean stopped;  /* what follows cannot be understood */
  gboolean space_unknown;
  HgTag last_tag; /* the likeliest to come next */
  int depth, n_items;
  HgXmlOpen open[HG_MOST_NESTING];
  const HgXmlAttr *attrs; /* of the element that is starting */
  int n_attrs;
  GString *text; /* of the title, or of an item with content */
} HgXmlReader;

/* Reads reader->source into the model. */
void hg_xml_read(HgXmlReader *reader);

/* For the element at open[depth - 1]. */
void hg_xml_start(HgXmlReader *reader, HgXmlOpen *element);
void hg_xml_end(HgXmlReader *reader, HgXmlOpen *element);

void hg_xml_read_root(HgXmlReader *reader, const HgXmlOpen *element);
void hg_xml_read_item(HgXmlReader *reader, HgXmlOpen *element);
void hg_xml_read_content(HgXmlReader *reader, const HgXmlOpen *element);
void hg_xml_refuse_attrs(HgXmlReader *reader, const HgXmlOpen *element);

/* A mistake in the element, after which its item is not trusted. `quote` may be NULL. */
void hg_xml_mistake(HgXmlReader *reader, const HgXmlOpen *element, const char *quote, const char *format, ...)
    G_GNUC_PRINTF(4, 5);

/* A mistake that ends the reading. */
void hg_xml_stop(HgXmlReader *reader, int line, const char *format, ...) G_GNUC_PRINTF(3, 4);
