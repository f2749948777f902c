/* Lines, polylines and inserted blocks, brought into world coordinates. */
#include <glib/gi18n-lib.h>

#include "base/vec.h"
#include "io/dxf/private.h"
#include "model/limit.h"

enum { CLOSED = 1, FITTED = 2 | 4, IN_SPACE = 8, MESH = 16 | 64 }; /* a polyline's flags */
enum { CONTROL_POINT = 16 };                                       /* a vertex's */
enum { EXTERNAL = 4 };                                             /* a block's */

static const double FARTHEST = 1e12;

/* Blocks within blocks can multiply without ever giving a line. */
#ifndef FUZZING_BUILD_MODE_UNSAFE_FOR_PRODUCTION
enum { MOST_EFFORT = HG_MOST_FILE_BYTES };
#else /* the second or two that it takes to get there would pass for a hang under the sanitizers */
enum { MOST_EFFORT = HG_MOST_FILE_BYTES / 100 };
#endif
enum { EFFORT_OF_A_RECORD = 100 };

/* p ↦ origin + Σ pₖ·axesₖ */
typedef struct {
  double axes[3][3], origin[3];
} Transform;

/* Where the entities being read go. */
typedef struct {
  Transform to_world;
  int layer; /* of the INSERT, or −1 outside any block */
  int depth;
} Place;

static void apply(const Transform *transform, const double point[3], double out[3]) {
  hg_vec_to_global(transform->axes, point, out);
  hg_vec_add(out, 1, transform->origin, out);
}

static Transform compose(const Transform *outer, const Transform *inner) {
  Transform both;
  for (int k = 0; k < 3; k++)
    hg_vec_to_global(outer->axes, inner->axes[k], both.axes[k]);
  apply(outer, inner->origin, both.origin);
  return both;
}

/* From a flat entity's own coordinates to the world's, by DXF's "arbitrary axis algorithm". */
static Transform object_to_world(HgDxfReader *reader, HgDxfRecord entity, const Place *place) {
  Transform object = {0};
  double *x = object.axes[0], *y = object.axes[1], *z = object.axes[2];
  hg_dxf_point(reader, entity, HG_DXF_EXTRUSION, z);
  if (hg_vec_normalise(z) == 0)
    hg_vec_set(z, 0, 0, 1);
  gboolean upright = fabs(z[0]) < 1.0 / 64 && fabs(z[1]) < 1.0 / 64;
  hg_vec_cross((double[]){0, upright, !upright}, z, x);
  hg_vec_normalise(x);
  hg_vec_cross(z, x, y);
  return compose(&place->to_world, &object);
}

static int decode_layer(HgDxfReader *reader, HgDxfRecord record, const char *raw) {
  g_autofree char *key = hg_dxf_key(reader, raw);
  int number = GPOINTER_TO_INT(g_hash_table_lookup(reader->layers, key));
  if (number > 0)
    return number - 1;
  GArray *layers = reader->drawing->layers;
  if (layers->len == HG_DXF_MOST_LAYERS)
    hg_dxf_fail(reader, record->line, _("The drawing has more than %d layers."), HG_DXF_MOST_LAYERS);
  g_array_append_vals(layers, &(HgDxfLayer){.name = hg_dxf_decode(reader, raw)}, 1);
  g_hash_table_insert(reader->layers, g_steal_pointer(&key), GINT_TO_POINTER(layers->len));
  return (int)layers->len - 1;
}

int hg_dxf_find_layer(HgDxfReader *reader, HgDxfRecord record, int code) {
  const char *raw = hg_dxf_text(record, code, "0");
  int number = GPOINTER_TO_INT(g_hash_table_lookup(reader->spellings, raw));
  if (number == 0) {
    number = decode_layer(reader, record, raw) + 1;
    g_hash_table_insert(reader->spellings, (gpointer)raw, GINT_TO_POINTER(number));
  }
  return number - 1;
}

/* What a block has on layer 0 takes the layer of its INSERT, and a frozen layer hides the whole block. */
static int layer_of(HgDxfReader *reader, HgDxfRecord entity, const Place *place) {
  if (place->layer >= 0 && (hg_dxf_layer(reader->drawing, place->layer)->frozen ||
                            g_str_equal(hg_dxf_text(entity, HG_DXF_LAYER, "0"), "0")))
    return place->layer;
  return hg_dxf_find_layer(reader, entity, HG_DXF_LAYER);
}

static void leave_out(HgDxfReader *reader, const char *kind) {
  int count = GPOINTER_TO_INT(g_tree_lookup(reader->left_out, kind));
  g_tree_insert(reader->left_out, g_strdup(kind), GINT_TO_POINTER(count + 1));
}

/* Lays lines from point to point. */
typedef struct {
  HgDxfReader *reader;
  HgDxfRecord entity;
  Transform to_world;
  HgDxfLine line; /* from the last point */
  double first[3];
  int n_points;
} Pen;

static Pen pen_start(HgDxfReader *reader, HgDxfRecord entity, const Place *place, gboolean flat) {
  return (Pen){reader, entity, flat ? object_to_world(reader, entity, place) : place->to_world,
               .line.layer = layer_of(reader, entity, place)};
}

static void pen_go(Pen *pen, const double point[3]) {
  HgDxfDrawing *drawing = pen->reader->drawing;
  apply(&pen->to_world, point, pen->line.ends[1]);
  if (!(hg_vec_norm(pen->line.ends[1]) < FARTHEST))
    hg_dxf_fail(pen->reader, pen->entity->line, _("A point lies too far from the origin to calculate with."));
  if (pen->n_points++ == 0) {
    hg_vec_copy(point, pen->first);
  } else if (drawing->lines->len < HG_DXF_MOST_LINES) {
    g_array_append_val(drawing->lines, pen->line);
    hg_dxf_layer(drawing, pen->line.layer)->n_lines++;
  } else {
    hg_dxf_fail(pen->reader, pen->entity->line, _("The drawing has more than %d lines."), HG_DXF_MOST_LINES);
  }
  hg_vec_copy(pen->line.ends[1], pen->line.ends[0]);
  pen->line.straightened = FALSE;
}

static void pen_finish(Pen *pen, int flags) {
  if (pen->n_points < 2)
    leave_out(pen->reader, _("polylines with no length"));
  else if (flags & CLOSED)
    pen_go(pen, pen->first);
}

static void read_line(HgDxfReader *reader, HgDxfRecord entity, const Place *place) {
  Pen pen = pen_start(reader, entity, place, FALSE);
  for (int code = HG_DXF_POINT; code <= HG_DXF_END_POINT; code++) {
    double point[3];
    hg_dxf_point(reader, entity, code, point);
    pen_go(&pen, point);
  }
}

static void read_light_polyline(HgDxfReader *reader, HgDxfRecord entity, const Place *place) {
  Pen pen = pen_start(reader, entity, place, TRUE);
  double point[3] = {0, 0, hg_dxf_number(reader, entity, HG_DXF_ELEVATION, 0)};
  for (const HgDxfTag *tag = entity + 1; tag->code != HG_DXF_TYPE; tag++) {
    if (tag->code == HG_DXF_POINT) {
      point[0] = hg_dxf_value(reader, tag);
    } else if (tag->code == HG_DXF_Y) {
      point[1] = hg_dxf_value(reader, tag);
      pen_go(&pen, point);
    } else if (tag->code == HG_DXF_BULGE) {
      pen.line.straightened = hg_dxf_value(reader, tag) != 0;
    }
  }
  pen_finish(&pen, hg_dxf_integer(reader, entity, HG_DXF_FLAGS));
}

static void read_polyline(HgDxfReader *reader, HgDxfRecord entity, const Place *place) {
  int flags = hg_dxf_integer(reader, entity, HG_DXF_FLAGS);
  if (flags & MESH) {
    leave_out(reader, _("meshes"));
    return;
  }
  Pen pen = pen_start(reader, entity, place, !(flags & IN_SPACE));
  double elevation = hg_dxf_number(reader, entity, HG_DXF_Z, 0);
  for (HgDxfRecord vertex = hg_dxf_next(entity); hg_dxf_is(vertex, "VERTEX"); vertex = hg_dxf_next(vertex)) {
    if (hg_dxf_integer(reader, vertex, HG_DXF_FLAGS) & CONTROL_POINT)
      continue;
    double point[3];
    hg_dxf_point(reader, vertex, HG_DXF_POINT, point);
    if (!(flags & IN_SPACE) && elevation != 0)
      point[2] = elevation;
    pen_go(&pen, point);
    pen.line.straightened = flags & FITTED || hg_dxf_number(reader, vertex, HG_DXF_BULGE, 0) != 0;
  }
  pen_finish(&pen, flags);
}

static void read_all(HgDxfReader *reader, HgDxfRecord first, const Place *place);

/* Counts a record towards the limit, and returns whether to go on. */
static gboolean afford(HgDxfReader *reader, HgDxfRecord record) {
  reader->effort += EFFORT_OF_A_RECORD;
  for (const HgDxfTag *tag = record + 1; tag->code != HG_DXF_TYPE; tag++)
    reader->effort += 1 + (gint64)strlen(tag->value);
  if (reader->effort > MOST_EFFORT)
    hg_dxf_fail(reader, record->line, _("The drawing is too large once its blocks are put in their places."));
  return reader->error == NULL;
}

/* From a block's coordinates to the INSERT's own, for one cell of its array. */
static Transform placement(HgDxfReader *reader, HgDxfRecord insert, HgDxfRecord block, const int cell[2]) {
  double angle = hg_dxf_number(reader, insert, HG_DXF_ANGLE, 0) * (G_PI / 180), base[3];
  Transform turn = {.axes = {{cos(angle), sin(angle), 0}, {-sin(angle), cos(angle), 0}, {0, 0, 1}}};
  Transform scale = {0};
  hg_dxf_point(reader, insert, HG_DXF_POINT, turn.origin);
  hg_dxf_point(reader, block, HG_DXF_POINT, base);
  for (int k = 0; k < 3; k++) {
    scale.axes[k][k] = hg_dxf_number(reader, insert, HG_DXF_SCALE + k, 1);
    scale.origin[k] = -scale.axes[k][k] * base[k];
  }
  for (int k = 0; k < 2; k++)
    scale.origin[k] += cell[k] * hg_dxf_number(reader, insert, HG_DXF_SPACING + k, 0);
  return compose(&turn, &scale);
}

static void read_insert(HgDxfReader *reader, HgDxfRecord insert, const Place *place) {
  g_autofree char *key = hg_dxf_key(reader, hg_dxf_text(insert, HG_DXF_NAME, ""));
  HgDxfRecord block = g_hash_table_lookup(reader->blocks, key);
  if (block == NULL || !afford(reader, block) || hg_dxf_integer(reader, block, HG_DXF_FLAGS) & EXTERNAL) {
    leave_out(reader, _("blocks that are not in this file"));
    return;
  }
  if (place->depth == HG_DXF_MOST_DEPTH) {
    hg_dxf_fail(reader, insert->line, _("A block holds itself, or blocks lie more than %d deep."),
                HG_DXF_MOST_DEPTH);
    return;
  }
  Transform to_world = object_to_world(reader, insert, place);
  Place inside = {.layer = layer_of(reader, insert, place), .depth = place->depth + 1};
  int columns = hg_dxf_integer(reader, insert, HG_DXF_COUNT);
  int rows = hg_dxf_integer(reader, insert, HG_DXF_COUNT + 1);
  for (int column = 0; column < MAX(columns, 1); column++)
    for (int row = 0; row < MAX(rows, 1); row++) {
      if (!afford(reader, insert) || !afford(reader, block))
        return;
      Transform cell = placement(reader, insert, block, (int[]){column, row});
      inside.to_world = compose(&to_world, &cell);
      read_all(reader, hg_dxf_next(block), &inside);
    }
}

static void read_entity(HgDxfReader *reader, HgDxfRecord entity, const Place *place) {
  if (hg_dxf_integer(reader, entity, HG_DXF_PAPER_SPACE) != 0) {
    leave_out(reader, _("things in paper space"));
  } else if (hg_dxf_integer(reader, entity, HG_DXF_INVISIBLE) != 0) {
    leave_out(reader, _("invisible things"));
  } else if (hg_dxf_is(entity, "LINE")) {
    read_line(reader, entity, place);
  } else if (hg_dxf_is(entity, "LWPOLYLINE")) {
    read_light_polyline(reader, entity, place);
  } else if (hg_dxf_is(entity, "POLYLINE")) {
    read_polyline(reader, entity, place);
  } else if (hg_dxf_is(entity, "INSERT")) {
    read_insert(reader, entity, place);
  } else {
    g_autofree char *kind = hg_dxf_decode(reader, entity->value);
    leave_out(reader, kind);
  }
}

static gboolean ends_list(HgDxfRecord record) {
  return hg_dxf_is(record, "ENDBLK") || hg_dxf_is(record, "ENDSEC") || hg_dxf_is(record, "EOF");
}

static void read_all(HgDxfReader *reader, HgDxfRecord first, const Place *place) {
  for (HgDxfRecord record = first; !ends_list(record) && afford(reader, record); record = hg_dxf_next(record))
    if (!hg_dxf_is(record, "VERTEX") && !hg_dxf_is(record, "SEQEND"))
      read_entity(reader, record, place);
}

void hg_dxf_read_entities(HgDxfReader *reader, HgDxfRecord first) {
  read_all(reader, first, &(Place){.to_world.axes = {{1, 0, 0}, {0, 1, 0}, {0, 0, 1}}, .layer = -1});
}
