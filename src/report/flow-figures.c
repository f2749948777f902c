/* Drawings, in rows. */
#include <glib/gi18n-lib.h>
#include <math.h>

#include "base/number.h"
#include "render/scene/floor-view.h"
#include "report/flow.h"
#include "report/legibility.h"

static const HgXY A4_ROOM = {506, 685};
static const double LOWEST_DRAWING = 160;

static const double SMALL_TYPE = 6.4; /* points, in drawings that stand side by side or are crowded */

static const double LITTLE_LESS = 0.79; /* 1:250 against 1:200 */

static const double OVERLAP = 17; /* ems that parts share: a member, a legend and the names of grid lines */
static const double PLAN_OVERLAP = 22; /* the same down a plan, whose legend is taller */
static const double MOST_ENLARGED = 1.6, AMPLY = 1.2;
enum { MOST_ABREAST = 2, MOST_PARTS = 8 /* each way */ };

/* Which of a drawing's parts this is, from the top left. */
typedef struct {
  int columns, rows, index;
} Part;

typedef struct {
  HgScene scene;
  HgTheme theme;
  double ratio;
  Part part;
} Figure;

typedef struct {
  int columns, rows;
  HgTheme theme;
  double scale;
} Grid;

/* On a clear ground, since a part of a drawing runs off its cell. Returns where the text begins. */
static double write_in_corner(const HgPen *pen, const char *text, HgBox cell) {
  HgXY left = {cell.x1 - 0.6 * pen->em - hg_pen_measure(pen, text, FALSE, 0), cell.y1 - pen->em};
  hg_colour_set(pen->cr, pen->theme->background, 1);
  hg_pen_box(pen, (HgBox){left.x - 0.3 * pen->em, left.y - 0.7 * pen->em, cell.x1, cell.y1});
  cairo_fill(pen->cr);
  hg_pen_write(pen, FALSE, left, pen->theme->faint);
  return left.x;
}

/* A key to the parts, with this one dark. */
static void draw_part_key(const HgPen *pen, Part part, HgXY bottom_right) {
  double side = 0.8 * pen->em;
  HgXY corner = hg_xy_add(bottom_right, -side, (HgXY){part.columns, part.rows});
  for (int k = 0; k < part.columns * part.rows; k++) {
    int column = k % part.columns, row = k / part.columns;
    hg_pen_set(pen, pen->theme->faint, 0.06);
    hg_pen_box(pen,
               hg_box_around(hg_xy_add(corner, side, (HgXY){column + 0.5, row + 0.5}), side / 2, side / 2));
    hg_pen_shape(pen, k == part.index ? pen->theme->faint : pen->theme->background, 1);
  }
}

static void draw_figure(gconstpointer data, const HgPen *pen, HgXY size) {
  const Figure *figure = data;
  HgBox cell = {0, 0, size.x, size.y};
  g_autofree char *scale = g_strdup_printf("1:%s", hg_number_short(figure->ratio, 0).text);
  hg_scene_draw(&figure->scene, pen->cr, NULL);
  double left = write_in_corner(pen, scale, cell);
  if (figure->scene.part)
    draw_part_key(pen, figure->part, (HgXY){left - 0.3 * pen->em, cell.y1 - 0.55 * pen->em});
  hg_pen_set(pen, pen->theme->ghost, 0.05);
  hg_pen_box(pen, cell);
  cairo_stroke(pen->cr);
}

static HgXY cell_of(const HgFlow *flow, Grid grid) {
  return (HgXY){hg_flow_size(flow).x / grid.columns, hg_flow_size(flow).y / grid.rows};
}

/* The margins, in ems, that the window keeps for arrows and that this scene has no use for. */
static HgBox spare_margins(const HgScene *scene) {
  if (hg_view_floor(&scene->view, scene->layout) >= 0 && !hg_scene_has_result(scene))
    return (HgBox){0, 10, 0, 2}; /* it has no shares and no sums */
  if (scene->view.show & HG_SHOW_LOADS && !hg_scene_has_result(scene) && scene->layout->n_floors > 0)
    return (HgBox){0, 0, 0, 3.6}; /* nothing hangs below a building */
  if (scene->view.show & (HG_SHOW_LOADS | HG_SHOW_REACTIONS | HG_SHOW_FLOOR_REACTIONS))
    return (HgBox){0};
  if (!(scene->view.show & HG_SHOW_GRID_LINES))
    return (HgBox){2, 0, 2, 3.6};
  return scene->view.cut && scene->view.axis != HG_AXIS_Z ? (HgBox){2.8, 0.3, 2.5, 3.5} : (HgBox){0};
}

/* Narrows the camera's viewport to the one of this size whose top left corner is at `from`. */
static void crop(HgCamera *camera, HgXY from, HgXY size) {
  hg_camera_pan(camera, (camera->width - size.x) / 2 - from.x, (camera->height - size.y) / 2 - from.y);
  camera->width = size.x;
  camera->height = size.y;
}

static HgScene fitted(HgScene scene, HgXY cell, const HgTheme *theme) {
  HgBox spare = spare_margins(&scene);
  double em = theme->font_size;
  scene.theme = theme;
  scene.view.camera.width = cell.x + (spare.x0 + spare.x1) * em;
  scene.view.camera.height = cell.y + (spare.y0 + spare.y1) * em;
  hg_scene_fit(&scene);
  crop(&scene.view.camera, (HgXY){spare.x0 * em, spare.y0 * em}, cell);
  return scene;
}

/* The scale at which the most crowded of the scenes is legible in type of size 1. */
static double legible_scale(const GArray *scenes) {
  double scale = 0;
  for (guint i = 0; i < scenes->len; i++)
    scale = fmax(scale, hg_legible_scale(&g_array_index(scenes, HgScene, i)));
  return scale;
}

static double usual_scale(const HgScene *scene, double most) {
  HgUnits units = scene->layout->model->units;
  return hg_sheet_life_size(units) / hg_sheet_usual_ratio(units, most);
}

/* The usual scale, in points to a unit of length, at which every scene fits its cell. */
static double common_scale(const GArray *scenes, HgXY cell, const HgTheme *theme) {
  double scale = INFINITY;
  for (guint i = 0; i < scenes->len; i++)
    scale = fmin(scale, fitted(g_array_index(scenes, HgScene, i), cell, theme).view.camera.scale);
  return usual_scale(&g_array_index(scenes, HgScene, 0), scale);
}

static Grid make_grid(const HgFlow *flow, const GArray *scenes, int columns, int rows, double type) {
  Grid grid = {columns, rows, *hg_flow_pen(flow)->theme};
  grid.theme.font_size = type;
  grid.scale = common_scale(scenes, cell_of(flow, grid), &grid.theme);
  return grid;
}

/* The same in the usual type, if the drawings have the width of the sheet and are amply `legible` in it. */
static Grid try_grid(const HgFlow *flow, const GArray *scenes, int columns, int rows, double legible) {
  if (columns == 1) {
    Grid grid = make_grid(flow, scenes, columns, rows, hg_flow_pen(flow)->em);
    if (grid.scale >= AMPLY * legible * grid.theme.font_size)
      return grid;
  }
  return make_grid(flow, scenes, columns, rows, SMALL_TYPE);
}

static gboolean may_be_parted(const GArray *scenes) {
  for (guint i = 0; i < scenes->len; i++)
    if (hg_legible_in_parts(&g_array_index(scenes, HgScene, i)))
      return TRUE;
  return FALSE;
}

/* The grid with most cells that is legible, or that loses little against a whole sheet. */
static Grid choose_grid(const HgFlow *flow, const GArray *scenes, int most) {
  HgXY room = hg_flow_size(flow);
  double legible = legible_scale(scenes);
  Grid best = try_grid(flow, scenes, 1, 1, legible);
  double good_enough = may_be_parted(scenes) ? INFINITY : LITTLE_LESS * best.scale;
  most *= (int)lround(room.x * room.y / (A4_ROOM.x * A4_ROOM.y));
  for (int columns = 1; columns <= MIN(MOST_ABREAST, (int)scenes->len); columns++)
    for (int rows = 1; rows * LOWEST_DRAWING <= room.y && columns * rows <= most; rows++) {
      Grid grid = try_grid(flow, scenes, columns, rows, legible);
      double least = fmin(good_enough, legible * grid.theme.font_size);
      int more = columns * rows - best.columns * best.rows;
      if (grid.scale >= least && (more > 0 || (more == 0 && grid.scale > best.scale)))
        best = grid;
    }
  return best;
}

/* Lowers the cells for as long as the scale stays as it is. */
static Grid tighten(const HgFlow *flow, const GArray *scenes, Grid grid) {
  while ((grid.rows + 1) * LOWEST_DRAWING <= hg_flow_size(flow).y &&
         make_grid(flow, scenes, grid.columns, grid.rows + 1, grid.theme.font_size).scale >= grid.scale)
    grid.rows++;
  return grid;
}

/* A drawing that wants a whole sheet makes do with the rest of one that holds only a few lines. */
static HgXY share_sheet(HgFlow *flow, const GArray *scenes, Grid *grid) {
  HgXY cell = cell_of(flow, *grid);
  double left = hg_flow_room_for_drawing(flow);
  if (scenes->len == 1 && grid->rows == 1 && left >= LITTLE_LESS * cell.y) {
    cell.y = left;
    grid->scale = common_scale(scenes, cell, &grid->theme);
  }
  return cell;
}

/* The scene is fitted to its cell, and gets the grid's scale. */
static void add_figure(HgFlow *flow, const Grid *grid, HgScene scene, Part part) {
  Figure *figure = g_new(Figure, 1);
  *figure = (Figure){scene, grid->theme, hg_sheet_life_size(scene.layout->model->units) / grid->scale, part};
  figure->scene.theme = &figure->theme;
  figure->scene.view.camera.scale = grid->scale;
  figure->scene.caption = hg_flow_keep(flow, g_strdup(scene.caption), g_free);
  hg_flow_add(flow, (HgBlock){scene.view.camera.height, draw_figure, figure, g_free, figure->ratio,
                              .half = grid->columns > 1});
}

/* The fewest sheets, each a `step` from the last, that hold the scene at the grid's scale. */
static int count_parts(const HgScene *scene, const Grid *grid, HgXY sheet, HgXY step, HgXY ample) {
  int count = 1;
  for (HgXY size = hg_xy_add(sheet, MOST_PARTS, ample); count < MOST_PARTS; count++)
    if (fitted(*scene, hg_xy_add(size, count - 1, step), &grid->theme).view.camera.scale >= grid->scale)
      break;
  return count;
}

/* The least share of a sheet's height in which a scene of this width keeps the grid's scale. */
static double lowest_cell(const HgScene *scene, const Grid *grid, HgXY size) {
  int rows = 1;
  while ((rows + 1) * LOWEST_DRAWING <= size.y &&
         fitted(*scene, (HgXY){size.x, size.y / (rows + 1)}, &grid->theme).view.camera.scale >= grid->scale)
    rows++;
  return size.y / rows;
}

static char *name_part(const HgScene *scene, Part part) {
  int count = part.columns * part.rows;
  return scene->caption ? g_strdup_printf(_("%s, part %d of %d"), scene->caption, part.index + 1, count)
                        : g_strdup_printf(_("Part %d of %d"), part.index + 1, count);
}

/* In overlapping parts, from the top left, and enlarged to make use of them. Low ones share a sheet. */
static void add_parts(HgFlow *flow, const Grid *grid, const HgScene *scene) {
  double em = grid->theme.font_size;
  HgXY cell = hg_flow_size(flow);
  HgXY step = {cell.x - OVERLAP * em, cell.y - (scene->view.axis == HG_AXIS_Z ? PLAN_OVERLAP : OVERLAP) * em};
  HgXY right = {step.x, 0}, down = {0, step.y};
  Part part = {count_parts(scene, grid, cell, right, down), count_parts(scene, grid, cell, down, right)};
  HgXY size = hg_xy_add(hg_xy_add(cell, part.columns - 1, right), part.rows - 1, down);
  if (part.rows == 1)
    cell.y = size.y = lowest_cell(scene, grid, size);
  HgScene whole = fitted(*scene, size, &grid->theme);
  Grid own = *grid;
  own.scale = whole.view.camera.scale =
      usual_scale(scene, fmin(MOST_ENLARGED * grid->scale, whole.view.camera.scale));
  whole.part = part.columns * part.rows > 1;
  for (; part.index < part.columns * part.rows; part.index++) {
    int column = part.index % part.columns, row = part.index / part.columns;
    g_autofree char *caption = name_part(scene, part);
    HgScene piece = whole;
    if (whole.part)
      piece.caption = caption;
    crop(&piece.view.camera, (HgXY){column * step.x, row * step.y}, cell);
    add_figure(flow, &own, piece, part);
  }
}

/* At the smallest usual scale that is not below `legible`. Grid lines tell which part is which. */
static void add_in_parts(HgFlow *flow, Grid grid, const GArray *scenes, double legible) {
  for (int percent = 100; grid.scale < legible; percent += 5)
    grid.scale = usual_scale(&g_array_index(scenes, HgScene, 0), legible * percent / 100);
  for (guint i = 0; i < scenes->len; i++) {
    HgScene scene = g_array_index(scenes, HgScene, i);
    scene.view.show |= HG_SHOW_GRID_LINES;
    add_parts(flow, &grid, &scene);
  }
}

/* A drawing goes beside the last one, or is lowered into the rest of the sheet, if its scale can stay. */
static HgXY next_cell(HgFlow *flow, const GArray *scenes, const Grid *grid, HgXY cell) {
  double beside = grid->columns > 1 ? hg_flow_room_beside(flow) : 0;
  const double heights[] = {beside, fmin(hg_flow_room_for_drawing(flow), cell.y)};
  for (gsize k = 0; k < G_N_ELEMENTS(heights); k++) {
    HgXY other = {cell.x, heights[k]};
    if (other.y == cell.y ||
        (other.y >= LOWEST_DRAWING && common_scale(scenes, other, &grid->theme) >= grid->scale))
      return other;
  }
  return cell;
}

void hg_flow_add_drawings(HgFlow *flow, const GArray *scenes, int most) {
  if (scenes->len == 0)
    return;
  Grid grid = choose_grid(flow, scenes, most);
  double legible = legible_scale(scenes) * grid.theme.font_size;
  gboolean large = may_be_parted(scenes);
  if (large && grid.scale < legible) {
    add_in_parts(flow, grid, scenes, legible);
    return;
  }
  grid = tighten(flow, scenes, grid);
  HgXY cell = large ? cell_of(flow, grid) : share_sheet(flow, scenes, &grid);
  for (guint i = 0; i < scenes->len; i++) {
    HgXY own = next_cell(flow, scenes, &grid, cell);
    add_figure(flow, &grid, fitted(g_array_index(scenes, HgScene, i), own, &grid.theme), (Part){0});
  }
}
