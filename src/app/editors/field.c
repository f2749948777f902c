#include "app/editors/field.h"

#include <glib/gi18n-lib.h>

#include "app/editors/row.h"
#include "base/number.h"

struct _HgField {
  GtkBox parent;
  GtkWidget *frame, *entry, *unit, *reason;
  HgFieldTake take;
  gpointer data;
  HgUnits units;
  HgQuantity quantity;
  char *name;
  char *shown; /* the text of the value that holds now */
  gboolean taking, eager;
};

G_DEFINE_FINAL_TYPE(HgField, hg_field, GTK_TYPE_BOX)

static const char *typed(HgField *self) {
  return gtk_editable_get_text(GTK_EDITABLE(self->entry));
}

static gboolean is_touched(HgField *self) {
  return !g_str_equal(typed(self), self->shown);
}

static void mark(HgField *self, const char *reason) {
  hg_label_show(self->reason, reason);
  hg_widget_set_style(self->frame, "error", reason != NULL);
  gtk_accessible_update_state(GTK_ACCESSIBLE(self->entry), GTK_ACCESSIBLE_STATE_INVALID,
                              reason ? GTK_ACCESSIBLE_INVALID_TRUE : GTK_ACCESSIBLE_INVALID_FALSE, -1);
}

static void restore(HgField *self) {
  if (!is_touched(self))
    return;
  gtk_editable_set_text(GTK_EDITABLE(self->entry), self->shown);
  if (gtk_widget_get_focus_child(self->frame))
    gtk_editable_select_region(GTK_EDITABLE(self->entry), 0, -1);
}

static gboolean enter(HgField *self, GError **error) {
  if (!is_touched(self) || self->taking)
    return TRUE;
  g_autoptr(HgField) alive = g_object_ref(self);
  g_autofree char *text = g_strdup(typed(self)), *before = g_steal_pointer(&self->shown);
  g_autoptr(GError) refusal = NULL;
  self->shown = g_strdup(text); /* so that the taker may show the new value at once */
  self->taking = TRUE;
  gboolean taken = self->take(alive, text, self->data, &refusal);
  self->taking = FALSE;
  mark(self, taken ? NULL : refusal->message);
  if (!taken) {
    g_free(self->shown);
    self->shown = g_steal_pointer(&before);
    g_propagate_prefixed_error(error, g_steal_pointer(&refusal), "%s: ", self->name);
  }
  return taken;
}

static void on_done(HgField *self) {
  if (gtk_widget_get_mapped(GTK_WIDGET(self)))
    enter(self, NULL);
}

static void on_left(HgField *self) {
  gtk_editable_select_region(GTK_EDITABLE(self->entry), 0, 0);
  on_done(self);
}

static void on_typed(HgField *self) {
  mark(self, NULL);
  if (self->eager && !self->taking)
    self->take(self, typed(self), self->data, NULL);
}

static gboolean on_key(HgField *self, guint key) {
  if (key != GDK_KEY_Escape || !is_touched(self))
    return GDK_EVENT_PROPAGATE;
  restore(self);
  return GDK_EVENT_STOP;
}

/* Text that is not yet entered is all that undo and redo reach. Otherwise they go on to the window. */
static gboolean on_undo(GtkWidget *frame, GVariant *arguments, gpointer self) {
  gboolean touched = is_touched(self);
  restore(self);
  return touched;
}

static gboolean on_redo(GtkWidget *frame, GVariant *arguments, gpointer self) {
  return is_touched(self);
}

void hg_editable_leave_undo(GtkEditable *editable) {
  GtkWidget *text = GTK_WIDGET(gtk_editable_get_delegate(editable));
  gtk_editable_set_enable_undo(editable, FALSE);
  gtk_widget_action_set_enabled(text, "text.undo", FALSE);
  gtk_widget_action_set_enabled(text, "text.redo", FALSE);
}

static void add_history_keys(HgField *self) {
  GtkShortcutController *keys = GTK_SHORTCUT_CONTROLLER(gtk_shortcut_controller_new());
  gtk_shortcut_controller_add_shortcut(keys, gtk_shortcut_new(gtk_shortcut_trigger_parse_string("<Control>z"),
                                                              gtk_callback_action_new(on_undo, self, NULL)));
  gtk_shortcut_controller_add_shortcut(
      keys, gtk_shortcut_new(gtk_shortcut_trigger_parse_string("<Shift><Control>z|<Control>y"),
                             gtk_callback_action_new(on_redo, self, NULL)));
  gtk_widget_add_controller(self->frame, GTK_EVENT_CONTROLLER(keys));
  hg_editable_leave_undo(GTK_EDITABLE(self->entry));
}

/* The first click takes the whole text, ready to be typed over. */
static void on_pressed(HgField *self, int clicks, double x, double y, GtkGesture *gesture) {
  if (gtk_widget_get_state_flags(self->entry) & GTK_STATE_FLAG_FOCUS_WITHIN)
    return;
  gtk_gesture_set_state(gesture, GTK_EVENT_SEQUENCE_CLAIMED);
  gtk_widget_grab_focus(self->entry);
}

static void hg_field_finalize(GObject *object) {
  g_free(HG_FIELD_WIDGET(object)->name);
  g_free(HG_FIELD_WIDGET(object)->shown);
  G_OBJECT_CLASS(hg_field_parent_class)->finalize(object);
}

static void hg_field_class_init(HgFieldClass *class) {
  G_OBJECT_CLASS(class)->finalize = hg_field_finalize;
}

static void watch(HgField *self, GtkEventController *controller, const char *signal, GCallback callback) {
  g_signal_connect_swapped(controller, signal, callback, self);
  gtk_widget_add_controller(self->frame, controller);
}

static void hg_field_init(HgField *self) {
  self->shown = g_strdup("");
  self->frame = g_object_new(GTK_TYPE_BOX, "css-name", "entry", NULL);
  self->entry = g_object_new(GTK_TYPE_ENTRY, "has-frame", FALSE, "hexpand", TRUE, "width-chars", 2,
                             "max-width-chars", 8, "truncate-multiline", TRUE, NULL);
  self->unit = g_object_new(GTK_TYPE_LABEL, "visible", FALSE, NULL);
  self->reason = hg_paragraph_new("", "reason");
  gtk_widget_add_css_class(self->unit, "unit");
  gtk_widget_add_css_class(GTK_WIDGET(self), "field");
  gtk_widget_hide(self->reason);
  gtk_box_append(GTK_BOX(self->frame), self->entry);
  gtk_box_append(GTK_BOX(self->frame), self->unit);
  gtk_box_append(GTK_BOX(self), self->frame);
  gtk_box_append(GTK_BOX(self), self->reason);

  GtkEventController *click = GTK_EVENT_CONTROLLER(gtk_gesture_click_new());
  gtk_event_controller_set_propagation_phase(click, GTK_PHASE_CAPTURE);
  watch(self, click, "pressed", G_CALLBACK(on_pressed));
  watch(self, gtk_event_controller_focus_new(), "leave", G_CALLBACK(on_left));
  watch(self, gtk_event_controller_key_new(), "key-pressed", G_CALLBACK(on_key));
  add_history_keys(self);
  g_signal_connect_swapped(self->entry, "activate", G_CALLBACK(on_done), self);
  g_signal_connect_swapped(self->entry, "changed", G_CALLBACK(on_typed), self);
}

GtkWidget *hg_field_new(const char *name, HgFieldTake take, gpointer data) {
  HgField *self = g_object_new(HG_TYPE_FIELD, "orientation", GTK_ORIENTATION_VERTICAL, NULL);
  self->name = g_strdup(name);
  self->take = take;
  self->data = data;
  hg_widget_describe(self->entry, name, NULL);
  return GTK_WIDGET(self);
}

void hg_field_set_eager(HgField *self) {
  self->eager = TRUE;
}

void hg_field_set_quantity(HgField *self, HgUnits units, HgQuantity quantity) {
  self->units = units;
  self->quantity = quantity;
  hg_label_show(self->unit, hg_units_symbol(units, quantity));
}

void hg_field_show_text(HgField *self, const char *text, const char *placeholder) {
  gboolean touched = is_touched(self);
  g_free(self->shown);
  self->shown = g_strdup(text);
  if (!touched)
    restore(self);
  if (g_strcmp0(placeholder, gtk_entry_get_placeholder_text(GTK_ENTRY(self->entry))) != 0)
    gtk_entry_set_placeholder_text(GTK_ENTRY(self->entry), placeholder);
}

void hg_field_show_number(HgField *self, double value) {
  hg_field_show_text(self, hg_number_field(value * hg_units_shown(self->units, self->quantity)).text, NULL);
}

void hg_field_show_mixed(HgField *self) {
  hg_field_show_text(self, "", _("Mixed"));
}

gboolean hg_field_parse(HgField *self, const char *text, double *value, GError **error) {
  return hg_units_parse(self->units, self->quantity, text, value, error);
}

static void collect_touched(GtkWidget *widget, GPtrArray *fields) {
  if (HG_IS_FIELD_WIDGET(widget) && is_touched(HG_FIELD_WIDGET(widget)))
    g_ptr_array_add(fields, g_object_ref(widget));
  for (GtkWidget *child = gtk_widget_get_first_child(widget); child;
       child = gtk_widget_get_next_sibling(child))
    collect_touched(child, fields);
}

gboolean hg_fields_enter(GtkWidget *widget, GError **error) {
  g_autoptr(GPtrArray) fields = g_ptr_array_new_with_free_func(g_object_unref);
  collect_touched(widget, fields);
  gboolean valid = TRUE;
  for (guint k = 0; k < fields->len; k++)
    if (!gtk_widget_is_visible(fields->pdata[k]))
      restore(fields->pdata[k]); /* it was refused, and a field out of sight must not hold anything up */
    else if (!enter(fields->pdata[k], valid ? error : NULL))
      valid = FALSE;
  return valid;
}

gboolean hg_fields_are_touched(GtkWidget *widget) {
  g_autoptr(GPtrArray) fields = g_ptr_array_new_with_free_func(g_object_unref);
  collect_touched(widget, fields);
  return fields->len > 0;
}

void hg_fields_restore(GtkWidget *widget) {
  g_autoptr(GPtrArray) fields = g_ptr_array_new_with_free_func(g_object_unref);
  collect_touched(widget, fields);
  for (guint k = 0; k < fields->len; k++)
    restore(fields->pdata[k]);
}
