/* Framing a view. The room left around the frame does not depend on which result is shown, so that the
 * picture stays still while one goes through them. */
#include <math.h>

#include "base/vec.h"
#include "render/floors/floors.h"
#include "results/steps.h"

static const double LEGEND = 4.5, AROUND = 5.5, WIDEST_ASIDE = 28; /* ems */
static const double MARGINS = 0.55, FIRM_MARGINS = 0.85;           /* of the viewport, at most */

/* The box around the nodes, to the right and upwards in the model's units, and their mean depth. */
static HgBox node_box(const HgScene *scene, const double axes[3][3], gboolean all, double *depth) {
  HgBox box = HG_BOX_EMPTY;
  double near = -INFINITY, far = INFINITY;
  for (int n = 0; n < scene->layout->n_nodes; n++) {
    double seen[3];
    if (!all && !hg_view_contains(&scene->view, scene->layout, scene->layout->nodes[n].at))
      continue;
    hg_vec_to_local(axes, scene->layout->nodes[n].at, seen);
    box = hg_box_include(box, (HgXY){seen[0], seen[1]});
    near = fmax(near, seen[2]);
    far = fmin(far, seen[2]);
    *depth = (near + far) / 2;
  }
  return box;
}

/* Grid lines are there to draw on, so the box takes in those of the plane. */
static HgBox include_grids(const HgScene *scene, const double axes[3][3], HgBox box) {
  const HgModel *model = scene->layout->model;
  int facing = hg_view_facing(&scene->view);
  for (int g = 0; g < hg_model_count(model, HG_GROUP_GRIDS) && scene->view.show & HG_SHOW_GRID_LINES; g++) {
    const HgGrid *grid = hg_model_get(model, HG_GROUP_GRIDS, g);
    double point[3], seen[3];
    hg_vec_copy(scene->layout->n_nodes ? scene->layout->low : (double[3]){0}, point);
    point[grid->axis] = grid->at;
    hg_vec_to_local(axes, point, seen);
    if (facing >= 0 || grid->axis != HG_AXIS_Z)
      box = hg_box_include(box, (HgXY){seen[0], seen[1]});
  }
  return box;
}

/* A slab may reach beyond its nodes. */
static HgBox include_slabs(const HgScene *scene, const double axes[3][3], HgBox box) {
  g_autoptr(HgSlabs) slabs = hg_slabs_new(scene->layout);
  for (int f = 0; f < scene->layout->n_floors; f++) {
    const double *reference = scene->layout->floors[f].at;
    if (scene->view.cut &&
        (scene->view.axis != HG_AXIS_Z || !hg_view_contains(&scene->view, scene->layout, reference)))
      continue;
    const HgSlab *slab = hg_slabs_get(slabs, f);
    for (const HgPolygon *part = slab->polygons; part < slab->polygons + slab->n_polygons; part++)
      for (int i = 0; i < part->n_corners; i++) {
        double seen[3];
        hg_vec_to_local(axes, (double[]){part->corners[i][0], part->corners[i][1], reference[2]}, seen);
        box = hg_box_include(box, (HgXY){seen[0], seen[1]});
      }
  }
  return box;
}

/* Large displacements are drawn at their true size, and may leave the frame far behind. */
static HgBox include_travel(const HgScene *scene, const double axes[3][3], HgBox box) {
  const HgState *farthest = scene->steps ? hg_steps_greatest(scene->steps, HG_MEASURE_DISPLACEMENT) : NULL;
  for (int n = 0; farthest && n < scene->layout->n_nodes; n++) {
    double moved[3], seen[3];
    hg_vec_add(scene->layout->nodes[n].at, 1, farthest->displacement[n], moved);
    hg_vec_to_local(axes, moved, seen);
    if (hg_view_contains(&scene->view, scene->layout, scene->layout->nodes[n].at))
      box = hg_box_include(box, (HgXY){seen[0], seen[1]});
  }
  return box;
}

static double box_size(HgBox box) {
  return fmax(box.x1 - box.x0, box.y1 - box.y0);
}

/* The share of the frame's size by which diagrams stand out beyond the margins: more, the fewer the members.
 */
static double diagram_share(const HgScene *scene) {
  int count = 0;
  for (int n = 0; n < scene->layout->n_nodes; n++)
    count += hg_view_contains(&scene->view, scene->layout, scene->layout->nodes[n].at);
  return 0.2 / sqrt(MAX(count, 4));
}

/* In a small viewport the margins give way, so as to take no more than the share `most` of it. */
static void frame_box(HgCamera *camera, const double axes[3][3], HgBox box, double depth, HgBox margin,
                      double most) {
  double squeeze =
      fmin(1, most * fmin(camera->width / (margin.x0 + margin.x1), camera->height / (margin.y0 + margin.y1)));
  double width = camera->width - squeeze * (margin.x0 + margin.x1),
         height = camera->height - squeeze * (margin.y0 + margin.y1);
  double least = 1e-3 * box_size(box);
  camera->scale =
      fmin(fmax(width, 1) / fmax(box.x1 - box.x0, least), fmax(height, 1) / fmax(box.y1 - box.y0, least));
  HgXY centre = hg_box_centre(box);
  hg_vec_to_global(axes, (double[]){centre.x, centre.y, depth}, camera->centre);
  hg_camera_pan(camera, squeeze * (margin.x0 - margin.x1) / 2, squeeze * (margin.y0 - margin.y1) / 2);
}

/* Whether the frame needs height more than width. At a slant it counts as such, lest the legend jump about as
 * the view turns. */
static gboolean is_compact(const HgScene *scene) {
  double axes[3][3], size[3], seen[3];
  hg_camera_axes(&scene->view.camera, axes);
  hg_vec_sub(scene->layout->high, scene->layout->low, size);
  hg_vec_to_local(axes, size, seen);
  return hg_view_facing(&scene->view) < 0 || fabs(seen[0]) < 1.5 * fabs(seen[1]);
}

double hg_scene_legend_aside(const HgScene *scene) {
  const HgCamera *camera = &scene->view.camera;
  double em = scene->theme->font_size;
  gboolean low = camera->height < 38 * em && camera->width > 52 * em;
  if (!low)
    return 0;
  if (hg_view_floor(&scene->view, scene->layout) >= 0)
    return 0.45 * camera->width;
  return scene->theme->kind != HG_THEME_PAPER && is_compact(scene)
             ? fmin(0.36 * camera->width, WIDEST_ASIDE * em)
             : 0;
}

/* A floor view has shares above and to the right, and a legend whose lines are more where they are short. */
static void make_room_for_shares(HgBox *margin, double width, double aside, double em) {
  double legend = width > 90 * em ? 7.5 : width > 55 * em ? 10.3 : 15;
  margin->x0 += aside;
  margin->y1 += aside > 0 ? 0 : em; /* for a footnote */
  margin->y0 = ((aside > 0 ? 0.5 : legend) + HG_SHARE_GAP + HG_SHARE_HEIGHT) * em;
  margin->x1 = (HG_SHARE_GAP + HG_SHARE_WIDTH + 1) * em;
}

void hg_scene_fit(HgScene *scene) {
  HgCamera *camera = &scene->view.camera;
  double axes[3][3], depth = 0, em = scene->theme->font_size;
  double metre = 1 / hg_units_si(scene->layout->model->units, HG_Q_LENGTH);
  hg_camera_axes(camera, axes);
  HgBox box = node_box(scene, axes, scene->view.show & HG_SHOW_DIMMED, &depth);
  if (box_size(box) < scene->layout->tolerance)
    box = node_box(scene, axes, TRUE, &depth);
  box = include_slabs(scene, axes, include_grids(scene, axes, include_travel(scene, axes, box)));
  if (box_size(box) < scene->layout->tolerance) {
    box = hg_box_include(hg_box_include(box, (HgXY){-2 * metre, -2 * metre}), (HgXY){14 * metre, 8 * metre});
    frame_box(camera, axes, box, depth, (HgBox){em, em, em, em}, MARGINS);
    return;
  }
  HgBox margin = {AROUND * em, (LEGEND + 2.5) * em, AROUND * em, (AROUND + 1.5) * em};
  if (scene->view.show & HG_SHOW_GRID_LINES) {
    HgXY reach = hg_grid_lines_margin(hg_view_facing(&scene->view));
    margin.x0 = fmax(margin.x0, reach.x * em);
    margin.y1 = fmax(margin.y1, reach.y * em);
    if (hg_view_facing(&scene->view) < 0) /* at a slant there are bubbles on both sides */
      margin.x1 = margin.x0;
  }
  double aside = hg_scene_legend_aside(scene);
  if (hg_view_floor(&scene->view, scene->layout) >= 0) {
    make_room_for_shares(&margin, camera->width, aside, em);
    frame_box(camera, axes, box, depth, margin, FIRM_MARGINS);
    return;
  }
  double room = diagram_share(scene) * box_size(box);
  if (aside > 0 && hg_view_facing(&scene->view) < 0) /* the bubbles pass under the legend */
    margin = (HgBox){aside + 3.5 * em, em, margin.x1 - 0.5 * em, AROUND * em};
  else if (aside > 0)
    margin = (HgBox){aside + margin.x0, 2 * em, margin.x1 - 1.5 * em, margin.y1};
  frame_box(camera, axes, (HgBox){box.x0 - room, box.y0, box.x1 + room, box.y1 + room}, depth, margin,
            aside > 0 ? FIRM_MARGINS : MARGINS);
}
