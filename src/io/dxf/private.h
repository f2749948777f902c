/* What the parts of the DXF reader share. A file is a list of tags, each a group code on one line and its
 * value on the next. A tag of code 0 starts a record. */
#pragma once

#include "io/dxf/dxf.h"

typedef enum {
  HG_DXF_TYPE = 0,
  HG_DXF_TEXT = 1,
  HG_DXF_NAME = 2,
  HG_DXF_CODE_PAGE = 3,
  HG_DXF_LINE_TYPE = 6,
  HG_DXF_LAYER = 8,
  HG_DXF_VARIABLE = 9,
  HG_DXF_POINT = 10, /* a point's x; its y and z are 10 and 20 further on */
  HG_DXF_END_POINT = 11,
  HG_DXF_Y = 20,
  HG_DXF_Z = 30,
  HG_DXF_ELEVATION = 38,
  HG_DXF_SCALE = 41, /* along x, then y and z */
  HG_DXF_BULGE = 42,
  HG_DXF_SPACING = 44, /* of columns, then of rows */
  HG_DXF_ANGLE = 50,
  HG_DXF_INVISIBLE = 60,
  HG_DXF_COLOUR = 62,
  HG_DXF_PAPER_SPACE = 67,
  HG_DXF_FLAGS = 70,
  HG_DXF_COUNT = 70, /* of columns, then of rows */
  HG_DXF_EXTRUSION = 210,
  HG_DXF_COMMENT = 999,
} HgDxfCode;

typedef struct {
  int code, line;
  const char *value; /* unpadded, and still in the file's code page */
} HgDxfTag;

/* A record is given by its first tag. The last record is EOF. */
typedef const HgDxfTag *HgDxfRecord;

typedef struct {
  const char *name;
  GError *error; /* the first failure, after which nothing that is read matters */
  char *text;
  GArray *tags;
  char *code_page; /* as iconv names it, or NULL */
  gboolean states_version;
  gboolean states_utf8;  /* by its version or a byte-order mark */
  gboolean valid_utf8;   /* as a whole */
  GHashTable *blocks;    /* by key, their BLOCK records */
  GHashTable *layers;    /* by key, their indices + 1 */
  GHashTable *spellings; /* the same by their raw names, which are dear to decode */
  GTree *left_out;       /* by kind, how many */
  gint64 effort;         /* bytes of records gone through, a block's at each of its places */
  HgDxfDrawing *drawing;
} HgDxfReader;

/* dxf-tags.c */

/* Fills `text` and `tags`. */
gboolean hg_dxf_split(HgDxfReader *reader, const char *data, gsize size);

/* `line` may be 0. Returns FALSE. */
gboolean hg_dxf_fail(HgDxfReader *reader, int line, const char *format, ...) G_GNUC_PRINTF(3, 4);

gboolean hg_dxf_is(const HgDxfTag *tag, const char *word);
HgDxfRecord hg_dxf_next(HgDxfRecord record);

double hg_dxf_value(HgDxfReader *reader, const HgDxfTag *tag);
const char *hg_dxf_text(HgDxfRecord record, int code, const char *fallback);
double hg_dxf_number(HgDxfReader *reader, HgDxfRecord record, int code, double fallback);
int hg_dxf_integer(HgDxfReader *reader, HgDxfRecord record, int code);
void hg_dxf_point(HgDxfReader *reader, HgDxfRecord record, int code, double out[3]);

/* What $INSUNITS calls the unit. */
int hg_dxf_unit_code(HgLengthUnit unit);

/* dxf-names.c */

/* What iconv calls a value of $DWGCODEPAGE, or NULL. */
char *hg_dxf_code_page(const char *name);

/* A name in printable UTF-8, and the same as a key, in which letter case does not count. */
char *hg_dxf_decode(const HgDxfReader *reader, const char *raw);
char *hg_dxf_key(const HgDxfReader *reader, const char *raw);

/* dxf-entities.c */

/* The index of the layer that a record names under `code`, which is added if it is new. */
int hg_dxf_find_layer(HgDxfReader *reader, HgDxfRecord record, int code);

/* Adds the lines of the entities from `first` to the end of their section. */
void hg_dxf_read_entities(HgDxfReader *reader, HgDxfRecord first);
