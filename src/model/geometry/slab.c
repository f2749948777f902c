#include "model/geometry/slab.h"

#include <glib/gi18n-lib.h>
#include <math.h>

#include "model/geometry/slab-beams.h"
#include "model/schema/load-class.h"

/* Adds a copy that runs anticlockwise, unless it has no area. */
static void add_polygon(HgSlab *slab, HgPolygon polygon, double tolerance) {
  double area = hg_polygon_area(polygon);
  if (!(fabs(area) > tolerance * tolerance) || !isfinite(area))
    return;
  HgPolygon copy = {polygon.n_corners, g_malloc_n(polygon.n_corners, sizeof *polygon.corners)};
  for (int k = 0; k < polygon.n_corners; k++)
    memcpy(copy.corners[k], polygon.corners[area > 0 ? k : polygon.n_corners - 1 - k], sizeof *copy.corners);
  slab->polygons = g_renew(HgPolygon, slab->polygons, slab->n_polygons + 1);
  slab->polygons[slab->n_polygons++] = copy;
}

/* Adds the ring through these junctions, less those at which it runs straight on. */
static void add_ring(HgSlab *slab, HgPolygon junctions, const int *ring, int count, double tolerance) {
  g_autoptr(GArray) corners = hg_corners_new();
  for (int k = 0; k < count; k++) {
    const double *before = junctions.corners[ring[(k + count - 1) % count]], *at = junctions.corners[ring[k]];
    if (fabs(hg_plan_turn(before, at, junctions.corners[ring[(k + 1) % count]])) >
        1e-6 * tolerance * tolerance)
      g_array_append_vals(corners, at, 1);
  }
  add_polygon(slab, hg_polygon_view(corners), tolerance);
}

/* Walks round the outside of the beams. Each return to a junction closes a ring, which has no area where it
 * only went out along a beam and back. */
static void add_enclosed(HgSlab *slab, const HgPanels *panels, double tolerance) {
  g_autofree guint8 *walked = g_new0(guint8, panels->n_sides + 1);
  g_autofree int *path = g_new0(int, panels->n_sides + 1);
  g_autofree int *place = g_new0(int, panels->junctions.n_corners + 1); /* of each junction on the path */
  for (int start = 0; start < panels->n_sides; start++) {
    if (panels->sides[start].panel != 0 || walked[start])
      continue;
    int length = 1;
    path[0] = panels->sides[start].corner[0];
    place[path[0]] = 0;
    for (int s = start; !walked[s]; s = panels->sides[s].next) {
      walked[s] = TRUE;
      int corner = panels->sides[s].corner[1];
      if (place[corner] < length && path[place[corner]] == corner) {
        add_ring(slab, panels->junctions, path + place[corner], length - place[corner], tolerance);
        length = place[corner];
      }
      place[corner] = length;
      path[length++] = corner;
    }
  }
}

GArray *hg_floor_hull(const HgLayout *layout, int floor) {
  g_autoptr(GArray) points = hg_corners_new();
  for (int k = 0; k < layout->floors[floor].n_nodes; k++)
    g_array_append_vals(points, layout->nodes[layout->floors[floor].nodes[k]].at, 1);
  return hg_plan_hull(points);
}

static void find_polygons(HgSlab *slab, const HgLayout *layout, int floor) {
  const GArray *outline = layout->floors[floor].floor->outline;
  if (outline != NULL) {
    slab->source = HG_SLAB_OUTLINE;
    add_polygon(slab, hg_polygon_view(outline), layout->tolerance);
    return;
  }
  g_autoptr(HgPanels) panels = hg_panels_new(layout, floor);
  add_enclosed(slab, panels, layout->tolerance);
  slab->source = slab->n_polygons > 0 ? HG_SLAB_BEAMS : HG_SLAB_HULL;
  if (slab->source == HG_SLAB_BEAMS)
    return;
  g_autoptr(GArray) hull = hg_floor_hull(layout, floor);
  add_polygon(slab, hg_polygon_view(hull), layout->tolerance);
}

/* With no area, the centroid is the origin of the moments. */
static void resolve(const HgMoments *moments, double *area, double centroid[2], double *polar) {
  *area = fmax(moments->area, 0);
  *polar = moments->second;
  for (int axis = 0; axis < 2; axis++) {
    double offset = *area > 0 ? moments->first[axis] / *area : 0;
    centroid[axis] = moments->origin[axis] + offset;
    *polar -= *area * offset * offset;
  }
}

HgSlab *hg_slab_new(const HgLayout *layout, int floor) {
  HgSlab *slab = g_new0(HgSlab, 1);
  if (layout->model->space == HG_SPACE_3D)
    find_polygons(slab, layout, floor);
  HgMoments moments = {{layout->floors[floor].at[0], layout->floors[floor].at[1]}};
  for (int k = 0; k < slab->n_polygons; k++)
    hg_polygon_add_moments(slab->polygons[k], &moments);
  resolve(&moments, &slab->area, slab->centroid, &slab->polar);
  return slab;
}

void hg_slab_free(HgSlab *slab) {
  if (slab == NULL)
    return;
  for (int k = 0; k < slab->n_polygons; k++)
    g_free(slab->polygons[k].corners);
  g_free(slab->polygons);
  g_free(slab);
}

gboolean hg_slab_covers(const HgSlab *slab, const double at[2], double reach) {
  for (int p = 0; p < slab->n_polygons; p++)
    if (hg_polygon_reaches(slab->polygons[p], at, reach))
      return TRUE;
  return FALSE;
}

void hg_slab_left_of(const HgSlab *slab, const double a[2], const double b[2], double *area,
                     double centroid[2], double *polar) {
  HgMoments moments = {{slab->centroid[0], slab->centroid[1]}};
  g_autoptr(GArray) part = hg_corners_new();
  for (int k = 0; k < slab->n_polygons; k++) {
    hg_polygon_clip(slab->polygons[k], a, b, part);
    hg_polygon_add_moments(hg_polygon_view(part), &moments);
  }
  resolve(&moments, area, centroid, polar);
}

const char *hg_outline_fault(HgPolygon outline, double tolerance) {
  int last = outline.n_corners - 1;
  if (last > 0 && outline.corners[0][0] == outline.corners[last][0] &&
      outline.corners[0][1] == outline.corners[last][1])
    outline.n_corners--;
  if (outline.n_corners < 3)
    return _("An outline needs at least three corners.");
  g_autoptr(GArray) points = g_array_append_vals(hg_corners_new(), outline.corners, outline.n_corners);
  g_autoptr(GArray) hull = hg_plan_hull(points);
  double area = hg_polygon_area(hg_polygon_view(hull));
  if (!isfinite(area))
    return _("The outline is too large to calculate with.");
  if (area <= tolerance * tolerance)
    return _("The outline encloses no area. Its corners are all in one line.");
  if (hg_polygon_meets_itself(outline, tolerance))
    return _("The outline crosses or touches itself. Give each corner once, in order round it.");
  return NULL;
}

gboolean hg_floor_has_load(const HgModel *model, const HgFloor *floor, gboolean (*wanted)(HgTag tag)) {
  for (int c = 0; c < hg_model_count(model, HG_GROUP_LOADS); c++) {
    const HgItem *load_case = hg_model_get(model, HG_GROUP_LOADS, c);
    for (int k = 0; k < hg_item_count_children(load_case); k++) {
      const HgItem *load = hg_item_child(load_case, k);
      if (hg_load_target(load->tag) == HG_GROUP_FLOORS && wanted(load->tag) &&
          g_strcmp0(((const HgLoad *)load)->on, floor->item.id) == 0)
        return TRUE;
    }
  }
  return FALSE;
}

int hg_floor_weight_case(const HgModel *model) {
  for (int c = 0; c < hg_model_count(model, HG_GROUP_LOADS); c++) {
    const HgCase *load_case = hg_model_get(model, HG_GROUP_LOADS, c);
    if (load_case->item.tag == HG_TAG_CASE && load_case->floor_weight != 0)
      return c;
  }
  return -1;
}
