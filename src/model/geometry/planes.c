/* The plans and elevations that a model offers. */
#include <math.h>

#include "base/number.h"
#include "model/geometry/layout.h"

/* So that a dome or a free-form roof does not list a plane for each of its nodes. */
enum { MOST_UNNAMED = 200 };

static void clear_plane(gpointer plane) {
  g_free(((HgPlane *)plane)->name);
}

static int compare_planes(gconstpointer a, gconstpointer b) {
  double x = ((const HgPlane *)a)->at, y = ((const HgPlane *)b)->at;
  return (x > y) - (x < y);
}

static gboolean has_plane(const GArray *planes, double at, double tolerance) {
  for (guint k = 0; k < planes->len; k++)
    if (fabs(g_array_index(planes, HgPlane, k).at - at) <= tolerance)
      return TRUE;
  return FALSE;
}

static void add_plane(GArray *planes, const HgLayout *layout, HgAxis axis, double at, const char *name) {
  if (has_plane(planes, at, layout->tolerance))
    return;
  HgPlane plane = {axis, at, g_strdup(name)};
  if (name == NULL)
    plane.name = g_strdup_printf("%c = %s", "xyz"[axis],
                                 hg_number_shown(layout->model->units, HG_Q_LENGTH, at, 0).text);
  g_array_append_val(planes, plane);
}

GArray *hg_layout_planes(const HgLayout *layout, HgAxis axis) {
  GArray *planes = g_array_new(FALSE, FALSE, sizeof(HgPlane));
  g_array_set_clear_func(planes, clear_plane);
  for (int g = 0; g < hg_model_count(layout->model, HG_GROUP_GRIDS); g++) {
    const HgGrid *grid = hg_model_get(layout->model, HG_GROUP_GRIDS, g);
    if (grid->axis == axis)
      add_plane(planes, layout, axis, grid->at, grid->item.id);
  }
  for (int f = 0; axis == HG_AXIS_Z && f < layout->n_floors; f++)
    add_plane(planes, layout, axis, layout->floors[f].at[2], layout->floors[f].floor->item.id);

  guint most = planes->len + MOST_UNNAMED;
  for (int m = 0; m < layout->n_members && planes->len < most; m++) {
    const HgLayoutMember *member = &layout->members[m];
    double i = layout->nodes[member->node[0]].at[axis], j = layout->nodes[member->node[1]].at[axis];
    if (!member->column && fabs(i - j) <= layout->tolerance)
      add_plane(planes, layout, axis, i, NULL);
  }
  g_array_sort(planes, compare_planes);
  return planes;
}
