#include "app/options/controls.h"

#include <glib/gi18n.h>

#include "app/editors/field.h"
#include "app/editors/form.h"
#include "app/editors/row.h"

typedef struct {
  HgOptionPage page;
  HgOptionShow show;
  gpointer value;
  int choice;
  gboolean showing; /* so that what is shown is not taken for the user's doing */
} Binding;

static Binding *binding_of(gpointer widget) {
  return g_object_get_data(widget, "hg-option");
}

static void refresh(GtkWidget *widget) {
  Binding *binding = binding_of(widget);
  binding->showing = TRUE;
  binding->show(widget, &binding->page, binding->value);
  binding->showing = FALSE;
}

static void bind_choice(const HgOptionPage *page, GtkWidget *widget, HgOptionShow show, gpointer value,
                        int choice) {
  Binding binding = {*page, show, value, choice};
  g_object_set_data_full(G_OBJECT(widget), "hg-option", g_memdup2(&binding, sizeof binding), g_free);
  g_signal_connect_object(page->toolbox, "settings", G_CALLBACK(refresh), widget, G_CONNECT_SWAPPED);
  refresh(widget);
}

void hg_option_watch(const HgOptionPage *page, GtkWidget *widget, HgOptionShow show, gpointer value) {
  bind_choice(page, widget, show, value, 0);
}

static void set_int(gpointer widget, int value) {
  Binding *binding = binding_of(widget);
  if (binding->showing)
    return;
  *(int *)binding->value = value;
  hg_toolbox_settings_changed(binding->page.toolbox);
}

void hg_option_heading(const HgOptionPage *page, const char *text) {
  GtkWidget *label = hg_paragraph_new(text, "heading");
  gtk_widget_set_margin_top(label, 8);
  gtk_box_append(page->column, label);
}

void hg_option_note(const HgOptionPage *page, const char *text) {
  gtk_box_append(page->column, hg_paragraph_new(text, "note"));
}

static void show_toggle(GtkWidget *button, const HgOptionPage *page, gpointer value) {
  gtk_toggle_button_set_active(GTK_TOGGLE_BUTTON(button), *(int *)value == binding_of(button)->choice);
}

static void on_toggled(GtkWidget *button) {
  set_int(button, binding_of(button)->choice);
}

GtkWidget *hg_option_toggle_new(const HgOptionPage *page, gpointer value, int choice) {
  GtkWidget *button = g_object_new(GTK_TYPE_TOGGLE_BUTTON, "focus-on-click", FALSE, "hexpand", TRUE, NULL);
  bind_choice(page, button, show_toggle, value, choice);
  g_signal_connect(button, "toggled", G_CALLBACK(on_toggled), NULL);
  return button;
}

void hg_option_choice(const HgOptionPage *page, gpointer value, const char *const *labels, int count) {
  GtkWidget *row = gtk_box_new(GTK_ORIENTATION_HORIZONTAL, 0);
  gtk_widget_add_css_class(row, "linked");
  gtk_widget_add_css_class(row, "directions");
  for (int k = 0; k < count; k++) {
    if (labels[k] == NULL)
      continue;
    GtkWidget *button = hg_option_toggle_new(page, value, k);
    gtk_button_set_label(GTK_BUTTON(button), _(labels[k]));
    gtk_box_append(GTK_BOX(row), button);
  }
  gtk_box_append(page->column, row);
}

static void show_check(GtkWidget *check, const HgOptionPage *page, gpointer value) {
  gtk_check_button_set_active(GTK_CHECK_BUTTON(check), *(gboolean *)value);
}

static void on_checked(GtkCheckButton *check) {
  set_int(check, gtk_check_button_get_active(check));
}

void hg_option_check(const HgOptionPage *page, const char *label, gboolean *value) {
  GtkWidget *check = g_object_new(GTK_TYPE_CHECK_BUTTON, "label", label, "focus-on-click", FALSE, NULL);
  hg_option_watch(page, check, show_check, value);
  g_signal_connect(check, "toggled", G_CALLBACK(on_checked), NULL);
  gtk_box_append(page->column, check);
}

static void show_length(GtkWidget *field, const HgOptionPage *page, gpointer value) {
  hg_field_set_quantity(HG_FIELD_WIDGET(field), hg_document_model(page->desk->document)->units, HG_Q_LENGTH);
  hg_field_show_number(HG_FIELD_WIDGET(field), *(double *)value);
}

static gboolean take_length(HgField *field, const char *text, gpointer value, GError **error) {
  if (!hg_field_parse(field, text, value, error))
    return FALSE;
  hg_toolbox_settings_changed(binding_of(field)->page.toolbox);
  return TRUE;
}

void hg_option_length(const HgOptionPage *page, const char *label, double *value) {
  GtkWidget *field = hg_field_new(label, take_length, value);
  hg_option_watch(page, field, show_length, value);
  gtk_box_append(page->column, hg_row_new(label, field));
}

static void show_count(GtkWidget *spin, const HgOptionPage *page, gpointer value) {
  if (gtk_spin_button_get_value_as_int(GTK_SPIN_BUTTON(spin)) != *(int *)value)
    gtk_spin_button_set_value(GTK_SPIN_BUTTON(spin), *(int *)value);
}

static void on_counted(GtkSpinButton *spin) {
  set_int(spin, gtk_spin_button_get_value_as_int(spin));
}

void hg_option_count(const HgOptionPage *page, const char *label, int *value, int least, int most) {
  GtkWidget *spin = gtk_spin_button_new_with_range(least, most, 1);
  hg_editable_leave_undo(GTK_EDITABLE(spin));
  hg_widget_describe(spin, label, label);
  hg_option_watch(page, spin, show_count, value);
  g_signal_connect(spin, "value-changed", G_CALLBACK(on_counted), NULL);
  gtk_box_append(page->column, hg_row_new(label, spin));
}

static void show_form(GtkWidget *form, const HgOptionPage *page, gpointer sample) {
  hg_form_show(HG_FORM(form), sample, 1);
}

static void on_edited(HgForm *form, const HgAttr *attr, const HgItem *edited) {
  hg_form_apply(form, attr, edited, *(HgItem **)binding_of(form)->value);
  hg_toolbox_settings_changed(binding_of(form)->page.toolbox);
}

GtkWidget *hg_option_form(const HgOptionPage *page, gpointer sample, const char *hidden) {
  GtkWidget *form = hg_form_new(page->desk, (*(HgItem **)sample)->tag, hidden);
  hg_option_watch(page, form, show_form, sample);
  g_signal_connect(form, "edited", G_CALLBACK(on_edited), NULL);
  gtk_box_append(page->column, form);
  return form;
}
