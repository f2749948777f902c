/* The bar that goes through the steps or shapes of a result. It shows only while there are some. */
#include "app/panels/panels.h"

#include <glib/gi18n.h>
#include <math.h>

#include "app/commands/command.h"
#include "app/editors/drop.h"
#include "base/number.h"

enum { LABEL_CHARS = 29, TIME_CHARS = 13 };

static const double SPEEDS[] = {0.1, 0.25, 0.5, 1, 2, 5, 10};

#define HG_TYPE_STEP_BAR (hg_step_bar_get_type())
G_DECLARE_FINAL_TYPE(HgStepBar, hg_step_bar, HG, STEP_BAR, GtkBox)

struct _HgStepBar {
  GtkBox parent;
  HgDisplay *display;
  GtkWidget *play, *imperfection, *peak, *envelope, *speed;
  GtkRange *slider;
  GtkLabel *label;
};

G_DEFINE_FINAL_TYPE(HgStepBar, hg_step_bar, GTK_TYPE_BOX)

/* Only the user's own moves come here. */
static gboolean on_slid(HgStepBar *self, GtkScrollType how, double value) {
  hg_display_choose_step(self->display, (int)lround(value));
  return TRUE;
}

static char *name_speed(double speed) {
  return g_strdup_printf(_("%s×"), hg_number_field(speed).text);
}

static void offer_speeds(HgDrop *drop, gpointer data) {
  for (gsize k = 0; k < G_N_ELEMENTS(SPEEDS); k++) {
    g_autofree char *name = name_speed(SPEEDS[k]);
    hg_drop_offer(drop, (int)k, name);
  }
}

static void on_speed_chosen(int value, const char *text, gpointer data) {
  hg_display_set_speed(HG_STEP_BAR(data)->display, SPEEDS[value]);
}

/* The label is of a fixed width, or the slider would change its length under the pointer. */
static void suit_kind(HgStepBar *self, const HgSteps *steps) {
  gboolean timed = hg_steps_are_instants(steps);
  gtk_label_set_width_chars(self->label, timed ? TIME_CHARS : LABEL_CHARS);
  gtk_label_set_max_width_chars(self->label, timed ? TIME_CHARS : LABEL_CHARS);
  gtk_widget_set_visible(self->imperfection, hg_steps_kind(steps) == HG_STEPS_BUCKLING);
  gtk_widget_set_visible(self->speed, timed);
  gtk_widget_set_visible(self->peak, timed);
  gtk_widget_set_visible(self->envelope, timed);
  g_autofree char *speed = name_speed(hg_display_speed(self->display));
  hg_drop_show(HG_DROP(self->speed), speed);
}

static void update(HgStepBar *self) {
  const HgSteps *steps = hg_display_steps(self->display);
  gtk_widget_set_visible(GTK_WIDGET(self), steps != NULL);
  if (steps == NULL)
    return;
  int index = hg_display_step(self->display), count = hg_steps_count(steps);
  g_autofree char *text = hg_display_step_label(self->display);
  gtk_label_set_text(self->label, text);
  suit_kind(self, steps);
  gtk_adjustment_configure(gtk_range_get_adjustment(self->slider), index, 0, count - 1, 1, MAX(count / 10, 1),
                           0);
  gtk_widget_set_sensitive(GTK_WIDGET(self->slider), count > 1);
  gtk_accessible_update_property(GTK_ACCESSIBLE(self->slider), GTK_ACCESSIBLE_PROPERTY_VALUE_TEXT, text, -1);
  gtk_button_set_icon_name(GTK_BUTTON(self->play), hg_display_is_playing(self->display)
                                                       ? "media-playback-pause-symbolic"
                                                       : "media-playback-start-symbolic");
}

static void finalize(GObject *object) {
  g_object_unref(HG_STEP_BAR(object)->display);
  G_OBJECT_CLASS(hg_step_bar_parent_class)->finalize(object);
}

static void hg_step_bar_class_init(HgStepBarClass *class) {
  G_OBJECT_CLASS(class)->finalize = finalize;
}

static GtkWidget *add_button(HgStepBar *self, const char *command) {
  GtkWidget *button = hg_command_button(command);
  gtk_button_set_has_frame(GTK_BUTTON(button), FALSE);
  gtk_box_append(GTK_BOX(self), button);
  return button;
}

static void hg_step_bar_init(HgStepBar *self) {
  gtk_widget_add_css_class(GTK_WIDGET(self), "step-bar");
  self->play = add_button(self, "play");
  add_button(self, "step-previous");
  add_button(self, "step-next");

  self->slider = g_object_new(GTK_TYPE_SCALE, "name", "step-slider", "hexpand", TRUE, "width-request", 80,
                              "tooltip-text", _("The step, instant or shape that is shown"), NULL);
  gtk_accessible_update_property(GTK_ACCESSIBLE(self->slider), GTK_ACCESSIBLE_PROPERTY_LABEL, _("Step"), -1);
  g_signal_connect_swapped(self->slider, "change-value", G_CALLBACK(on_slid), self);
  gtk_box_append(GTK_BOX(self), GTK_WIDGET(self->slider));

  self->label = g_object_new(GTK_TYPE_LABEL, "name", "step-label", "xalign", 0.0F, "ellipsize",
                             PANGO_ELLIPSIZE_MIDDLE, NULL);
  gtk_widget_add_css_class(GTK_WIDGET(self->label), "numeric");
  gtk_box_append(GTK_BOX(self), GTK_WIDGET(self->label));
  self->imperfection = add_button(self, "use-as-imperfection");

  self->speed = hg_drop_new(_("Speed"), offer_speeds, on_speed_chosen, self);
  g_object_set(self->speed, "name", "step-speed", "hexpand", FALSE, "width-request", 72, "tooltip-text",
               _("The speed of playing: 1× is real time"), NULL);
  gtk_box_append(GTK_BOX(self), self->speed);
  self->peak = add_button(self, "step-peak");
  self->envelope = add_button(self, "show-envelope");
}

GtkWidget *hg_step_bar_new(HgDesk *desk) {
  HgStepBar *self = g_object_new(HG_TYPE_STEP_BAR, "visible", FALSE, "spacing", 2, NULL);
  self->display = g_object_ref(desk->display);
  g_signal_connect_object(desk->display, "changed", G_CALLBACK(update), self, G_CONNECT_SWAPPED);
  return GTK_WIDGET(self);
}
