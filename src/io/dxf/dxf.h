/* DXF drawings: the straight lines of one, and a frame written as one.
 *
 * Debian has no C library for DXF: dxflib and dime are C++, and leave blocks, object coordinates and code
 * pages to their caller, which is most of the work here. */
#pragma once

#include "model/geometry/layout.h"

enum {
  HG_DXF_MOST_LINES = 200000, /* with every block in its places */
  HG_DXF_MOST_LAYERS = 10000,
  HG_DXF_MOST_DEPTH = 32, /* of blocks within blocks */
};

typedef struct {
  char *name;
  gboolean frozen, off;
  int n_lines;
} HgDxfLayer;

typedef struct {
  double ends[2][3]; /* in world coordinates */
  int layer;
  gboolean straightened; /* the chord of a curved piece of a polyline */
} HgDxfLine;

typedef struct {
  GArray *lines;  /* of HgDxfLine, at least one */
  GArray *layers; /* of HgDxfLayer, some perhaps with no lines */
  gboolean has_unit;
  HgLengthUnit unit; /* what the header claims, which is often wrong */
  char *left_out;    /* "ARC (2), TEXT (43)", or NULL */
} HgDxfDrawing;

/* Fails with HG_ERROR_INVALID and a message that starts with `name`, and the line where there is one. */
HgDxfDrawing *hg_dxf_parse(const char *data, gsize size, const char *name, GError **error);

/* The same from a file; a file that cannot be read is a G_FILE_ERROR. */
HgDxfDrawing *hg_dxf_load(const char *path, GError **error);

void hg_dxf_drawing_free(HgDxfDrawing *drawing);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(HgDxfDrawing, hg_dxf_drawing_free)

static inline HgDxfLayer *hg_dxf_layer(const HgDxfDrawing *drawing, int index) {
  return &g_array_index(drawing->layers, HgDxfLayer, index);
}

/* Writes a LINE for each member, on a layer named after its section. A plane frame lies in X–Y, as an
 * elevation is drawn. Atomic: on failure the old file is whole. */
gboolean hg_dxf_save(const HgLayout *layout, const char *path, GError **error);
