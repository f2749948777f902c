#include "app/section-editor/board.h"

#include <adwaita.h>
#include <glib/gi18n-lib.h>
#include <math.h>

#include "app/section-editor/sketch.h"
#include "model/schema/schema.h"

enum { PROP_TOOL = 1, TOUCHPAD_STEP = 12, CLICK_SLACK = 4 };
static const double notch_zoom = 1.2;
static const double empty_height = 0.9, least_scale = 5, greatest_scale = 2e5; /* m, and pixels to a metre */

struct _HgBoard {
  GtkDrawingArea parent;
  HgSketch sketch;
  GtkLabel *hint;
  HgXY panned_from; /* the origin as a drag of the view began */
  gboolean fitting; /* the view follows the section, until it is moved or drawn in */
};

G_DEFINE_FINAL_TYPE(HgBoard, hg_board, GTK_TYPE_DRAWING_AREA)

static HgSectionLook look_of(HgBoard *self) {
  gboolean dark = adw_style_manager_get_dark(adw_style_manager_get_default());
  return (HgSectionLook){hg_theme_get(dark ? HG_THEME_DARK : HG_THEME_LIGHT),
                         gtk_widget_get_width(GTK_WIDGET(self)), gtk_widget_get_height(GTK_WIDGET(self)),
                         HG_SECTION_SHOW_ALL};
}

static double metres(HgBoard *self) {
  return hg_units_si(self->sketch.draft->model->units, HG_Q_LENGTH);
}

static void draw(GtkDrawingArea *area, cairo_t *cr, int width, int height, gpointer data) {
  HgSectionLook look = look_of(HG_BOARD(area));
  hg_colour_set(cr, look.theme->background, 1);
  cairo_paint(cr);
  hg_sketch_draw(&HG_BOARD(area)->sketch, cr, &look);
}

static void fit(HgBoard *self) {
  HgDraft *draft = self->sketch.draft;
  HgSectionLook look = look_of(self);
  gboolean empty = draft->section->item.tag == HG_TAG_FIBERS && hg_item_count_children(draft->section) == 0;
  if (look.height > 0 && draft->drawing)
    self->sketch.map =
        empty ? (HgSectionMap){{look.width / 2, look.height / 2}, look.height * metres(self) / empty_height}
              : hg_section_drawing_fit(draft->drawing, &look);
}

static void refresh(HgBoard *self) {
  const HgSketch *sketch = &self->sketch;
  self->fitting = self->fitting && !sketch->draft->previewing && sketch->tool == HG_SKETCH_SELECT;
  if (self->fitting)
    fit(self);
  gtk_label_set_label(self->hint, hg_sketch_hint(sketch));
  gtk_widget_queue_draw(GTK_WIDGET(self));
}

static void choose_tool(HgBoard *self, HgTag tool) {
  hg_sketch_cancel(&self->sketch);
  self->sketch.tool = self->sketch.draft->section->item.tag == HG_TAG_FIBERS ? tool : HG_SKETCH_SELECT;
  gtk_widget_set_cursor_from_name(GTK_WIDGET(self),
                                  self->sketch.tool == HG_SKETCH_SELECT ? NULL : "crosshair");
  g_object_notify(G_OBJECT(self), "tool");
  refresh(self);
}

void hg_board_fit(HgBoard *self) {
  self->fitting = TRUE;
  fit(self);
  refresh(self);
}

static void on_rebuilt(HgBoard *self) {
  choose_tool(self, HG_SKETCH_SELECT);
  hg_board_fit(self);
}

static void on_changed(HgBoard *self) {
  if (self->sketch.draft->section->item.tag != HG_TAG_FIBERS)
    choose_tool(self, HG_SKETCH_SELECT);
  refresh(self);
}

gboolean hg_board_cancel(HgBoard *self) {
  gboolean busy = hg_sketch_cancel(&self->sketch);
  refresh(self);
  return busy;
}

gboolean hg_board_stop(HgBoard *self) {
  if (hg_board_cancel(self))
    return TRUE;
  if (self->sketch.tool != HG_SKETCH_SELECT) {
    choose_tool(self, HG_SKETCH_SELECT);
    return TRUE;
  }
  gboolean any = hg_draft_count_chosen(self->sketch.draft) > 0;
  hg_draft_choose_range(self->sketch.draft, 0, 0);
  return any;
}

static void point(HgBoard *self, double x, double y, GtkEventController *controller) {
  GdkModifierType held = gtk_event_controller_get_current_event_state(controller);
  self->sketch.extend = (held & (GDK_SHIFT_MASK | GDK_CONTROL_MASK)) != 0;
  self->sketch.loose = (held & GDK_CONTROL_MASK) != 0;
  hg_sketch_move(&self->sketch, (HgXY){x, y});
  refresh(self);
}

static void on_leave(HgBoard *self) {
  hg_sketch_leave(&self->sketch);
  gtk_widget_queue_draw(GTK_WIDGET(self));
}

/* Taking the focus enters what was typed, while its part is still the chosen one. */
static void on_press(HgBoard *self, double x, double y, GtkEventController *drag) {
  gtk_widget_grab_focus(GTK_WIDGET(self));
  point(self, x, y, drag);
  hg_sketch_press(&self->sketch);
  refresh(self);
}

static void on_release(HgBoard *self, double dx, double dy, GtkEventController *drag) {
  point(self, self->sketch.pressed.x + dx, self->sketch.pressed.y + dy, drag);
  hg_sketch_release(&self->sketch);
  refresh(self);
}

static void move_view(HgBoard *self, HgXY origin, double scale) {
  self->fitting = FALSE;
  self->sketch.map = (HgSectionMap){origin, scale};
  hg_sketch_move(&self->sketch, self->sketch.pointer);
  refresh(self);
}

static void zoom(HgBoard *self, HgXY about, double factor) {
  HgSectionMap map = self->sketch.map;
  double scale = CLAMP(map.scale * factor, least_scale * metres(self), greatest_scale * metres(self));
  move_view(self, hg_xy_mix(about, map.origin, scale / map.scale), scale);
}

static void on_pan_begin(HgBoard *self) {
  self->panned_from = self->sketch.map.origin;
}

static void on_pan(HgBoard *self, double dx, double dy) {
  if (!self->sketch.down)
    move_view(self, hg_xy_add(self->panned_from, 1, (HgXY){dx, dy}), self->sketch.map.scale);
}

static void on_pan_end(HgBoard *self, double dx, double dy, GtkGestureSingle *drag) {
  if (gtk_gesture_single_get_button(drag) == GDK_BUTTON_SECONDARY && hypot(dx, dy) <= CLICK_SLACK)
    hg_board_stop(self);
}

/* A wheel zooms. Two fingers pan, or with Ctrl zoom. */
static gboolean on_scroll(HgBoard *self, double dx, double dy, GtkEventControllerScroll *scroll) {
  GdkModifierType held = gtk_event_controller_get_current_event_state(GTK_EVENT_CONTROLLER(scroll));
  gboolean fingers = gtk_event_controller_scroll_get_unit(scroll) == GDK_SCROLL_UNIT_SURFACE;
  if (self->sketch.down)
    return GDK_EVENT_STOP;
  if (fingers && !(held & GDK_CONTROL_MASK))
    move_view(self, hg_xy_sub(self->sketch.map.origin, (HgXY){dx, dy}), self->sketch.map.scale);
  else
    zoom(self, self->sketch.pointer, pow(notch_zoom, fingers ? -dy / TOUCHPAD_STEP : -dy));
  return GDK_EVENT_STOP;
}

/* The chosen parts by one step of the grid, or else the view. */
static void nudge(HgBoard *self, HgXY way) {
  HgDraft *draft = self->sketch.draft;
  HgSectionMap map = self->sketch.map;
  if (hg_draft_count_chosen(draft) == 0) {
    move_view(self, hg_xy_add(map.origin, 3 * TOUCHPAD_STEP, (HgXY){-way.x, way.y}), map.scale);
    return;
  }
  g_autofree char *label = g_strdup_printf(_("Move parts of %s"), draft->section->item.id);
  self->fitting = FALSE;
  hg_draft_commit(draft, hg_draft_begin_move(draft, hg_xy_scale(way, hg_board_grid_step(self))), label);
}

static gboolean on_key(HgBoard *self, guint key) {
  HgSectionLook look = look_of(self);
  HgXY middle = {look.width / 2, look.height / 2};
  if (self->sketch.down)
    return GDK_EVENT_PROPAGATE;
  switch (key) {
  case GDK_KEY_Return:
  case GDK_KEY_KP_Enter: hg_sketch_finish(&self->sketch); break;
  case GDK_KEY_BackSpace: hg_sketch_step_back(&self->sketch); break;
  case GDK_KEY_Left: nudge(self, (HgXY){-1, 0}); break;
  case GDK_KEY_Right: nudge(self, (HgXY){1, 0}); break;
  case GDK_KEY_Up: nudge(self, (HgXY){0, 1}); break;
  case GDK_KEY_Down: nudge(self, (HgXY){0, -1}); break;
  case GDK_KEY_plus:
  case GDK_KEY_KP_Add: zoom(self, middle, notch_zoom); break;
  case GDK_KEY_minus:
  case GDK_KEY_KP_Subtract: zoom(self, middle, 1 / notch_zoom); break;
  default: return GDK_EVENT_PROPAGATE;
  }
  refresh(self);
  return GDK_EVENT_STOP;
}

static void get_property(GObject *object, guint id, GValue *value, GParamSpec *spec) {
  HgTag tool = HG_BOARD(object)->sketch.tool;
  g_value_set_string(value, tool == HG_SKETCH_SELECT ? "select" : hg_item_type(tool)->name);
}

static void set_property(GObject *object, guint id, const GValue *value, GParamSpec *spec) {
  HgTag tool = HG_SKETCH_SELECT;
  for (HgTag tag = 0; tag < HG_N_TAGS; tag++)
    if (hg_item_type(tag)->parent == HG_TAG_FIBERS &&
        g_strcmp0(hg_item_type(tag)->name, g_value_get_string(value)) == 0)
      tool = tag;
  choose_tool(HG_BOARD(object), tool);
  gtk_widget_grab_focus(GTK_WIDGET(object));
}

static void hg_board_finalize(GObject *object) {
  hg_sketch_clear(&HG_BOARD(object)->sketch);
  g_clear_object(&HG_BOARD(object)->hint);
  G_OBJECT_CLASS(hg_board_parent_class)->finalize(object);
}

static void hg_board_class_init(HgBoardClass *class) {
  GObjectClass *object = G_OBJECT_CLASS(class);
  object->finalize = hg_board_finalize;
  object->get_property = get_property;
  object->set_property = set_property;
  g_object_class_install_property(object, PROP_TOOL,
                                  g_param_spec_string("tool", NULL, NULL, "select", G_PARAM_READWRITE));
  gtk_widget_class_set_css_name(GTK_WIDGET_CLASS(class), "plot");
  gtk_widget_class_set_accessible_role(GTK_WIDGET_CLASS(class), GTK_ACCESSIBLE_ROLE_IMG);
}

static void hg_board_init(HgBoard *self) {
  self->fitting = TRUE;
  gtk_widget_set_focusable(GTK_WIDGET(self), TRUE);
}

static gpointer watch(HgBoard *self, gpointer controller, const char *signal, GCallback handler) {
  gtk_widget_add_controller(GTK_WIDGET(self), controller);
  g_signal_connect_swapped(controller, signal, handler, self);
  return controller;
}

static void add_input(HgBoard *self) {
  g_signal_connect_swapped(watch(self, gtk_event_controller_motion_new(), "motion", G_CALLBACK(point)),
                           "leave", G_CALLBACK(on_leave), self);
  g_signal_connect_swapped(watch(self, gtk_gesture_drag_new(), "drag-begin", G_CALLBACK(on_press)),
                           "drag-end", G_CALLBACK(on_release), self);
  for (guint button = GDK_BUTTON_MIDDLE; button <= GDK_BUTTON_SECONDARY; button++) {
    gpointer pan = watch(self, gtk_gesture_drag_new(), "drag-begin", G_CALLBACK(on_pan_begin));
    gtk_gesture_single_set_button(pan, button);
    g_signal_connect_swapped(pan, "drag-update", G_CALLBACK(on_pan), self);
    g_signal_connect_swapped(pan, "drag-end", G_CALLBACK(on_pan_end), self);
  }
  watch(self, gtk_event_controller_scroll_new(GTK_EVENT_CONTROLLER_SCROLL_BOTH_AXES), "scroll",
        G_CALLBACK(on_scroll));
  watch(self, gtk_event_controller_key_new(), "key-pressed", G_CALLBACK(on_key));
}

void hg_board_start(HgBoard *self, HgDraft *draft, GtkLabel *hint) {
  hg_sketch_init(&self->sketch, draft);
  self->hint = g_object_ref(hint);
  add_input(self);
  gtk_drawing_area_set_draw_func(GTK_DRAWING_AREA(self), draw, NULL, NULL);
  g_signal_connect(self, "resize", G_CALLBACK(refresh), NULL);
  g_signal_connect_object(draft, "changed", G_CALLBACK(on_changed), self, G_CONNECT_SWAPPED);
  g_signal_connect_object(draft, "chosen", G_CALLBACK(refresh), self, G_CONNECT_SWAPPED);
  g_signal_connect_object(draft, "rebuilt", G_CALLBACK(on_rebuilt), self, G_CONNECT_SWAPPED);
  g_signal_connect_object(adw_style_manager_get_default(), "notify::dark", G_CALLBACK(refresh), self,
                          G_CONNECT_SWAPPED);
  refresh(self);
}

HgSectionMap hg_board_map(HgBoard *self) {
  return self->sketch.map;
}

double hg_board_grid_step(HgBoard *self) {
  return hg_sketch_grid_step(&self->sketch);
}
