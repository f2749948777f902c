/* Finding the pairs of boxes that overlap, through a bounding volume hierarchy. */
#pragma once

#include <glib.h>

typedef struct {
  double low[3], high[3];
  int index; /* the caller's own number for it */
} HgBounds3;

typedef void HgBoxPairFunc(int a, int b, gpointer data);

/* Calls `func` once for each pair, and reorders `boxes`. It gives up, and returns FALSE, after comparing
 * `most` pairs. */
gboolean hg_box_pairs(HgBounds3 *boxes, int count, gint64 most, HgBoxPairFunc *func, gpointer data);
