/* The canvas's pointer, touchpad and keyboard. The left button is the tool's; the others move the camera. */
#include "app/canvas/private.h"

#include <glib/gi18n.h>
#include <math.h>

enum { CLICK_SLACK = 4, KEY_STEP = 40, TOUCHPAD_STEP = 12 };
static const double notch_zoom = 1.2;

static HgCamera camera_of(HgCanvas *self) {
  return hg_display_view(self->desk->display)->camera;
}

/* A plane frame has nothing to walk around, so there it pans. */
static void shift(HgCanvas *self, double dx, double dy, gboolean orbit) {
  HgCamera camera = camera_of(self);
  if (orbit && hg_document_model(self->desk->document)->space == HG_SPACE_3D)
    hg_camera_orbit(&camera, dx, dy);
  else
    hg_camera_pan(&camera, dx, dy);
  hg_display_move(self->desk->display, &camera);
}

static void zoom(HgCanvas *self, double factor) {
  HgCamera camera = camera_of(self);
  hg_camera_zoom(&camera, factor, self->pointer[0], self->pointer[1]);
  hg_display_move(self->desk->display, &camera);
}

static void point(HgCanvas *self, gpointer controller, double x, double y) {
  self->pointer[0] = x;
  self->pointer[1] = y;
  self->extend =
      (gtk_event_controller_get_current_event_state(controller) & (GDK_SHIFT_MASK | GDK_CONTROL_MASK)) != 0;
}

static void on_motion(GtkEventControllerMotion *motion, double x, double y, HgCanvas *self) {
  gboolean moved = x != self->pointer[0] || y != self->pointer[1];
  point(self, motion, x, y);
  GdkModifierType held = gtk_event_controller_get_current_event_state(GTK_EVENT_CONTROLLER(motion));
  if (moved && !(held & (GDK_BUTTON2_MASK | GDK_BUTTON3_MASK)))
    hg_canvas_hover(self);
}

static void on_leave(HgCanvas *self) {
  if (!self->dragging && !gtk_widget_get_visible(self->entry) && gtk_widget_get_mapped(GTK_WIDGET(self)))
    hg_canvas_send(self, HG_EVENT_LEAVE, NULL);
}

static void on_press(GtkGestureDrag *drag, double x, double y, HgCanvas *self) {
  if (gtk_widget_pick(GTK_WIDGET(self), x, y, GTK_PICK_DEFAULT) != GTK_WIDGET(self))
    return;
  int double_time;
  g_object_get(gtk_widget_get_settings(GTK_WIDGET(self)), "gtk-double-click-time", &double_time, NULL);
  guint32 time = gtk_event_controller_get_current_event_time(GTK_EVENT_CONTROLLER(drag));
  gboolean again = time - self->pressed_time <= (guint32)double_time &&
                   hypot(x - self->pressed_at[0], y - self->pressed_at[1]) <= CLICK_SLACK;
  self->clicks = again ? self->clicks + 1 : 1;
  self->pressed_time = time;
  self->pressed_at[0] = x;
  self->pressed_at[1] = y;
  self->dragging = TRUE;
  gtk_widget_grab_focus(GTK_WIDGET(self));
  gtk_widget_hide(self->entry);
  point(self, drag, x, y);
  hg_canvas_send(self, HG_EVENT_PRESS, NULL);
}

static void on_release(GtkGestureDrag *drag, double dx, double dy, HgCanvas *self) {
  if (!self->dragging)
    return;
  self->dragging = FALSE;
  point(self, drag, self->pressed_at[0] + dx, self->pressed_at[1] + dy);
  hg_canvas_send(self, HG_EVENT_RELEASE, NULL);
}

static void on_camera_begin(HgCanvas *self) {
  self->dragged[0] = self->dragged[1] = self->travelled = 0;
  self->pinched = 1;
  gtk_widget_grab_focus(GTK_WIDGET(self));
}

static gboolean is_right(GtkGestureDrag *drag) {
  return gtk_gesture_single_get_button(GTK_GESTURE_SINGLE(drag)) == GDK_BUTTON_SECONDARY;
}

static void on_camera_drag(GtkGestureDrag *drag, double dx, double dy, HgCanvas *self) {
  self->travelled = MAX(self->travelled, hypot(dx, dy));
  if (self->travelled <= CLICK_SLACK)
    return;
  gboolean swapped =
      (gtk_event_controller_get_current_event_state(GTK_EVENT_CONTROLLER(drag)) & GDK_SHIFT_MASK) != 0;
  shift(self, dx - self->dragged[0], dy - self->dragged[1], is_right(drag) != swapped);
  self->dragged[0] = dx;
  self->dragged[1] = dy;
}

static void on_camera_end(GtkGestureDrag *drag, double dx, double dy, HgCanvas *self) {
  hg_canvas_send(self, is_right(drag) && self->travelled <= CLICK_SLACK ? HG_EVENT_STOP : HG_EVENT_MOVE,
                 NULL);
}

/* A wheel zooms. Two fingers pan, or with Shift orbit, or with Ctrl zoom. */
static gboolean on_scroll(GtkEventControllerScroll *scroll, double dx, double dy, HgCanvas *self) {
  GdkModifierType held = gtk_event_controller_get_current_event_state(GTK_EVENT_CONTROLLER(scroll));
  GdkDevice *device = gtk_event_controller_get_current_event_device(GTK_EVENT_CONTROLLER(scroll));
  gboolean in_pixels = gtk_event_controller_scroll_get_unit(scroll) == GDK_SCROLL_UNIT_SURFACE;
  gboolean fingers = in_pixels || (device && gdk_device_get_source(device) == GDK_SOURCE_TOUCHPAD);
  double step = in_pixels ? 1 : TOUCHPAD_STEP;
  if (fingers && !(held & GDK_CONTROL_MASK))
    shift(self, -dx * step, -dy * step, (held & GDK_SHIFT_MASK) != 0);
  else
    zoom(self, pow(notch_zoom, in_pixels ? -dy / TOUCHPAD_STEP : -dy));
  hg_canvas_hover(self);
  return TRUE;
}

static void on_pinch(HgCanvas *self, double scale) {
  zoom(self, scale / self->pinched);
  self->pinched = scale;
}

static void begin_typing(HgCanvas *self, gunichar first) {
  char text[8] = {0};
  g_unichar_to_utf8(first, text);
  self->entry_at[0] = self->pointer[0];
  self->entry_at[1] = self->pointer[1];
  gtk_editable_set_text(GTK_EDITABLE(self->entry), text);
  gtk_widget_show(self->entry);
  gtk_entry_grab_focus_without_selecting(GTK_ENTRY(self->entry));
  gtk_editable_set_position(GTK_EDITABLE(self->entry), -1);
}

static void end_typing(HgCanvas *self) {
  gtk_widget_grab_focus(GTK_WIDGET(self));
  gtk_widget_hide(self->entry);
}

static void on_typed(HgCanvas *self) {
  g_autofree char *text = g_strdup(gtk_editable_get_text(GTK_EDITABLE(self->entry)));
  end_typing(self);
  hg_canvas_send(self, HG_EVENT_TEXT, text);
}

static gboolean on_key(HgCanvas *self, guint key, guint code, GdkModifierType held) {
  if (gtk_widget_get_visible(self->entry)) {
    if (key == GDK_KEY_Escape)
      end_typing(self);
    return key == GDK_KEY_Escape;
  }
  if (held & (GDK_CONTROL_MASK | GDK_ALT_MASK))
    return FALSE;
  if (key == GDK_KEY_Escape) /* before a notice takes the key to close itself */
    return gtk_widget_activate_action(GTK_WIDGET(self), "win.stop", NULL);
  gunichar letter = gdk_keyval_to_unicode(key);
  if (letter && (g_unichar_isdigit(letter) || g_utf8_strchr("-.@(", -1, letter)) &&
      hg_toolbox_takes_text(self->toolbox)) {
    begin_typing(self, letter);
    return TRUE;
  }
  if (key == GDK_KEY_Return || key == GDK_KEY_KP_Enter) {
    hg_canvas_send(self, HG_EVENT_ENTER, NULL);
    return TRUE;
  }
  int across = (key == GDK_KEY_Left) - (key == GDK_KEY_Right),
      down = (key == GDK_KEY_Up) - (key == GDK_KEY_Down);
  if (across || down)
    shift(self, across * KEY_STEP, down * KEY_STEP, (held & GDK_SHIFT_MASK) != 0);
  return across || down;
}

static gpointer attach(HgCanvas *self, gpointer controller) {
  gtk_widget_add_controller(GTK_WIDGET(self), controller);
  return controller;
}

void hg_canvas_add_input(HgCanvas *self) {
  gpointer motion = attach(self, gtk_event_controller_motion_new());
  g_signal_connect(motion, "motion", G_CALLBACK(on_motion), self);
  g_signal_connect_swapped(motion, "leave", G_CALLBACK(on_leave), self);

  gpointer left = attach(self, gtk_gesture_drag_new());
  g_signal_connect(left, "drag-begin", G_CALLBACK(on_press), self);
  g_signal_connect(left, "drag-end", G_CALLBACK(on_release), self);
  for (guint button = GDK_BUTTON_MIDDLE; button <= GDK_BUTTON_SECONDARY; button++) {
    gpointer drag = attach(self, gtk_gesture_drag_new());
    gtk_gesture_single_set_button(drag, button);
    g_signal_connect_swapped(drag, "drag-begin", G_CALLBACK(on_camera_begin), self);
    g_signal_connect(drag, "drag-update", G_CALLBACK(on_camera_drag), self);
    g_signal_connect(drag, "drag-end", G_CALLBACK(on_camera_end), self);
  }

  gpointer pinch = attach(self, gtk_gesture_zoom_new());
  g_signal_connect_swapped(pinch, "begin", G_CALLBACK(on_camera_begin), self);
  g_signal_connect_swapped(pinch, "scale-changed", G_CALLBACK(on_pinch), self);
  g_signal_connect(attach(self, gtk_event_controller_scroll_new(GTK_EVENT_CONTROLLER_SCROLL_BOTH_AXES)),
                   "scroll", G_CALLBACK(on_scroll), self);
  g_signal_connect_swapped(attach(self, gtk_event_controller_key_new()), "key-pressed", G_CALLBACK(on_key),
                           self);

  self->entry = g_object_new(GTK_TYPE_ENTRY, "visible", FALSE, "max-width-chars", 14, NULL);
  gtk_widget_add_css_class(self->entry, "typed");
  gtk_accessible_update_property(GTK_ACCESSIBLE(self->entry), GTK_ACCESSIBLE_PROPERTY_LABEL,
                                 _("Length or coordinates"), -1);
  gtk_widget_set_parent(self->entry, GTK_WIDGET(self));
  g_signal_connect_swapped(self->entry, "activate", G_CALLBACK(on_typed), self);
}
