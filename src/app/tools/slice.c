/* Drags the floor view's cut line by its middle or an end, or draws it anew. It never edits the model. */
#include "app/tools/slice.h"

#include <math.h>

#include "app/tools/tool.h"
#include "base/number.h"
#include "render/scene/floor-view.h"

static const double REACH = 10;    /* viewport units */
static const double SQUARE = 0.06; /* a line whose slope is within this of an axis falls in with it */

typedef enum { GRIP_START, GRIP_END, GRIP_LINE, GRIP_NONE } Grip;

typedef struct {
  HgTool tool;
  gboolean pointing; /* `grip` is known */
  Grip grip;
  HgXY taken, ends[2]; /* in the model: the press, and the line as it was then */
} SliceTool;

static int floor_shown(HgDesk *desk) {
  return hg_view_floor(hg_display_view(desk->display), hg_document_layout(desk->document));
}

static HgXY end_of(const HgView *view, int end) {
  return (HgXY){view->slice[end][0], view->slice[end][1]};
}

static void put(HgDesk *desk, HgXY a, HgXY b) {
  if (hg_xy_distance(a, b) > hg_document_layout(desk->document)->tolerance)
    hg_display_slice(desk->display, (const double[2][2]){{a.x, a.y}, {b.x, b.y}});
}

static HgBox plan_of(const HgLayout *layout, int floor) {
  HgBox box = HG_BOX_EMPTY;
  for (int i = 0; i < layout->floors[floor].n_nodes; i++) {
    const double *at = layout->nodes[layout->floors[floor].nodes[i]].at;
    box = hg_box_include(box, (HgXY){at[0], at[1]});
  }
  return box;
}

/* To a round length of a few viewport units. */
static HgXY rounded(const HgView *view, HgXY point) {
  double step = hg_number_round_down(4 / view->camera.scale);
  return (HgXY){step * round(point.x / step), step * round(point.y / step)};
}

/* Right across the floor, where the coordinate along `axis` is `at`. */
static void lay_across(HgDesk *desk, HgAxis axis, double at) {
  HgBox plan = plan_of(hg_document_layout(desk->document), floor_shown(desk));
  plan = hg_box_grow(plan, 2 * REACH / hg_display_view(desk->display)->camera.scale);
  if (axis == HG_AXIS_X)
    put(desk, (HgXY){at, plan.y0}, (HgXY){at, plan.y1});
  else
    put(desk, (HgXY){plan.x0, at}, (HgXY){plan.x1, at});
}

/* Off the middle, where the centres and often a row of columns are. */
static void lay_anywhere(HgDesk *desk, HgAxis axis) {
  HgBox plan = plan_of(hg_document_layout(desk->document), floor_shown(desk));
  HgXY at = rounded(hg_display_view(desk->display),
                    hg_xy_mix((HgXY){plan.x0, plan.y0}, (HgXY){plan.x1, plan.y1}, 0.78));
  lay_across(desk, axis, axis == HG_AXIS_X ? at.x : at.y);
}

/* A cut along the load is the one that shear passes through. */
static HgAxis axis_across_load(HgDesk *desk) {
  const HgState *state = hg_display_state(desk->display);
  const double *load = state && state->has_forces ? state->equilibrium.load : NULL;
  return load && fabs(load[HG_UX]) > fabs(load[HG_UY]) ? HG_AXIS_Y : HG_AXIS_X;
}

void hg_slice_tool_prepare(HgDesk *desk) {
  if (floor_shown(desk) < 0)
    hg_display_show_nearest_floor(desk->display);
  if (floor_shown(desk) >= 0 && !hg_display_view(desk->display)->sliced)
    lay_anywhere(desk, axis_across_load(desk));
}

/* The axis that the line crosses more squarely. */
static HgAxis axis_crossed(const HgView *view) {
  HgXY along = hg_xy_sub(end_of(view, 1), end_of(view, 0));
  return view->sliced && fabs(along.x) > fabs(along.y) ? HG_AXIS_Y : HG_AXIS_X;
}

static Grip grip_at(const HgView *view, HgXY point) {
  double reach = REACH / view->camera.scale, along;
  if (!view->sliced)
    return GRIP_NONE;
  for (int end = 0; end < 2; end++)
    if (hg_xy_distance(end_of(view, end), point) <= reach)
      return end ? GRIP_END : GRIP_START;
  return hg_segment_distance(end_of(view, 0), end_of(view, 1), point, &along) <= reach ? GRIP_LINE
                                                                                       : GRIP_NONE;
}

static HgXY squared(HgXY fixed, HgXY point) {
  HgXY along = hg_xy_sub(point, fixed);
  return (HgXY){fabs(along.x) < SQUARE * fabs(along.y) ? fixed.x : point.x,
                fabs(along.y) < SQUARE * fabs(along.x) ? fixed.y : point.y};
}

static void drag(SliceTool *self, const HgView *view, HgXY point) {
  HgDesk *desk = self->tool.desk;
  HgXY a = self->grip == GRIP_NONE ? rounded(view, self->taken) : self->ends[0], b = self->ends[1];
  if (self->grip == GRIP_LINE) {
    HgXY across = hg_xy_across(hg_xy_unit(hg_xy_sub(b, a)));
    HgXY shift = rounded(view, hg_xy_scale(across, hg_xy_dot(hg_xy_sub(point, self->taken), across)));
    put(desk, hg_xy_add(a, 1, shift), hg_xy_add(b, 1, shift));
  } else if (self->grip == GRIP_START) {
    put(desk, squared(b, rounded(view, point)), b);
  } else {
    put(desk, a, squared(a, rounded(view, point)));
  }
}

static void follow_pointer(SliceTool *self, const HgEvent *event, const HgView *view) {
  HgTool *tool = &self->tool;
  if (!hg_camera_unproject(&view->camera, event->x, event->y, HG_AXIS_Z, view->at, tool->snap.at))
    return;
  HgXY point = {tool->snap.at[0], tool->snap.at[1]};
  if (tool->pointer.dragged)
    drag(self, view, point);
  if (tool->pointer.down && event->kind == HG_EVENT_MOVE)
    return;
  self->pointing = TRUE;
  self->grip = grip_at(view, point);
  self->taken = point;
  for (int end = 0; end < 2; end++)
    self->ends[end] = end_of(view, end);
}

static void take_text(HgDesk *desk, const HgView *view, const char *text) {
  g_autoptr(GError) error = NULL;
  double at;
  if (hg_units_parse(hg_document_model(desk->document)->units, HG_Q_LENGTH, text, &at, &error))
    lay_across(desk, axis_crossed(view), at);
  else
    hg_desk_notify(desk, "%s", error->message);
}

static HgAnswer handle(HgTool *tool, const HgEvent *event) {
  const HgView *view = hg_display_view(tool->desk->display);
  if (floor_shown(tool->desk) < 0)
    return HG_TOOL_CONTINUE;
  if (event->kind == HG_EVENT_TEXT)
    take_text(tool->desk, view, event->text);
  else if (event->kind == HG_EVENT_ENTER)
    lay_anywhere(tool->desk, axis_crossed(view) == HG_AXIS_X ? HG_AXIS_Y : HG_AXIS_X);
  else
    follow_pointer((SliceTool *)tool, event, view);
  return HG_TOOL_CONTINUE;
}

static char *hint(HgTool *tool) {
  if (floor_shown(tool->desk) < 0)
    return g_strdup(_("A slab is cut in the floor view · C goes there"));
  return g_strdup(_("Drag the cut by its middle or an end, or drag a new one · Type a coordinate to place it "
                    "· Enter turns it"));
}

static HgXY in_viewport(const HgScene *scene, HgXY point) {
  return hg_scene_point(scene, (double[]){point.x, point.y, scene->view.at});
}

/* Where a line square to an axis stands. */
static void tag_place(const HgOverlay *overlay) {
  const HgView *view = &overlay->scene->view;
  HgAxis axis = axis_crossed(view);
  if (view->slice[0][axis] != view->slice[1][axis])
    return;
  HgNumberText at =
      hg_number_with_unit(overlay->scene->layout->model->units, HG_Q_LENGTH, view->slice[0][axis], 0);
  g_autofree char *text = g_strdup_printf("%c = %s", 'x' + axis, at.text);
  hg_overlay_tag(overlay,
                 hg_xy_add(in_viewport(overlay->scene, end_of(view, 0)), overlay->pen.em, (HgXY){1, 0.5}),
                 text);
}

/* What a press would take glows. */
static void draw(HgTool *tool, const HgOverlay *overlay) {
  const SliceTool *self = (SliceTool *)tool;
  const HgScene *scene = overlay->scene;
  const HgPen *pen = &overlay->pen;
  if (floor_shown(tool->desk) < 0 || !scene->view.sliced)
    return;
  if (tool->pointer.dragged)
    tag_place(overlay);
  if (!self->pointing || self->grip == GRIP_NONE)
    return;
  hg_pen_set(pen, pen->theme->hovered, self->grip == GRIP_LINE ? 0.7 : 1.5);
  hg_colour_set(pen->cr, pen->theme->hovered, 0.4);
  cairo_set_line_cap(pen->cr, CAIRO_LINE_CAP_ROUND);
  hg_pen_line(pen, in_viewport(scene, end_of(&scene->view, self->grip == GRIP_END)),
              in_viewport(scene, end_of(&scene->view, self->grip != GRIP_START)));
}

const HgToolClass hg_slice_tool = {"slice",          sizeof(SliceTool), .typed = TRUE,
                                   .handle = handle, .hint = hint,      .draw = draw};
