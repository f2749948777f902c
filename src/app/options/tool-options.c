/* The options of the tool in hand, and the buttons that use it on the selection. */
#include <glib/gi18n.h>

#include "app/editors/field.h"
#include "app/options/controls.h"
#include "app/options/tool-options.h"

#define HG_TYPE_TOOL_OPTIONS (hg_tool_options_get_type())
G_DECLARE_FINAL_TYPE(HgToolOptions, hg_tool_options, HG, TOOL_OPTIONS, AdwBin)

struct _HgToolOptions {
  AdwBin parent;
  HgOptionPage page;
  GtkLabel *title;
  GtkBox *column;
  GtkWidget *apply, *cancel, *confirm;
};

G_DEFINE_FINAL_TYPE(HgToolOptions, hg_tool_options, ADW_TYPE_BIN)

static void show_buttons(HgToolOptions *self) {
  HgToolbox *toolbox = self->page.toolbox;
  gboolean once = hg_toolbox_works_once(toolbox), applies = hg_toolbox_can_apply(toolbox);
  gtk_widget_set_visible(self->apply, applies && !once);
  gtk_widget_set_visible(self->confirm, applies && once);
  gtk_widget_set_visible(self->cancel, once);
  const HgSelection *selection = hg_document_selection(self->page.desk->document);
  gtk_widget_set_sensitive(self->apply, hg_selection_count(selection, HG_GROUP_NODES) ||
                                            hg_selection_count(selection, HG_GROUP_MEMBERS) ||
                                            hg_selection_count(selection, HG_GROUP_FLOORS));
}

static void rebuild(HgToolOptions *self) {
  hg_fields_restore(GTK_WIDGET(self));
  for (GtkWidget *child; (child = gtk_widget_get_first_child(GTK_WIDGET(self->column)));)
    gtk_box_remove(self->column, child);
  gtk_label_set_text(self->title, hg_option_page_fill(&self->page));
  show_buttons(self);
}

static void on_apply(HgToolOptions *self) {
  if (hg_fields_enter(GTK_WIDGET(self), NULL))
    hg_toolbox_apply(self->page.toolbox);
}

static gboolean is_being_typed(GtkWidget *text) {
  GtkWidget *spin = gtk_widget_get_ancestor(text, GTK_TYPE_SPIN_BUTTON);
  return spin != NULL && g_strtod(gtk_editable_get_text(GTK_EDITABLE(text)), NULL) !=
                             gtk_spin_button_get_value(GTK_SPIN_BUTTON(spin));
}

/* Enter in a field takes what was typed there, and a second one applies the tool. */
static gboolean on_key(HgToolOptions *self, guint key) {
  GtkWidget *focus = gtk_root_get_focus(gtk_widget_get_root(GTK_WIDGET(self)));
  if ((key != GDK_KEY_Return && key != GDK_KEY_KP_Enter) || !gtk_widget_get_visible(self->confirm) ||
      !GTK_IS_TEXT(focus) || is_being_typed(focus) || hg_fields_are_touched(GTK_WIDGET(self)))
    return FALSE;
  on_apply(self);
  return TRUE;
}

static void on_cancel(HgToolOptions *self) {
  hg_toolbox_choose(self->page.toolbox, "select");
}

static void finalize(GObject *object) {
  g_object_unref(HG_TOOL_OPTIONS(object)->page.toolbox);
  G_OBJECT_CLASS(hg_tool_options_parent_class)->finalize(object);
}

static void hg_tool_options_class_init(HgToolOptionsClass *class) {
  GtkWidgetClass *widget = GTK_WIDGET_CLASS(class);
  G_OBJECT_CLASS(class)->finalize = finalize;
  gtk_widget_class_set_template_from_resource(widget, "/org/honegumi/Honegumi/tool-options.ui");
  gtk_widget_class_bind_template_child(widget, HgToolOptions, title);
  gtk_widget_class_bind_template_child(widget, HgToolOptions, column);
  gtk_widget_class_bind_template_child(widget, HgToolOptions, apply);
  gtk_widget_class_bind_template_child(widget, HgToolOptions, cancel);
  gtk_widget_class_bind_template_child(widget, HgToolOptions, confirm);
  gtk_widget_class_bind_template_callback(widget, on_apply);
  gtk_widget_class_bind_template_callback(widget, on_cancel);
}

static void hg_tool_options_init(HgToolOptions *self) {
  gtk_widget_init_template(GTK_WIDGET(self));
  GtkEventController *keys = gtk_event_controller_key_new();
  gtk_event_controller_set_propagation_phase(keys, GTK_PHASE_CAPTURE);
  g_signal_connect_swapped(keys, "key-pressed", G_CALLBACK(on_key), self);
  gtk_widget_add_controller(GTK_WIDGET(self), keys);
}

GtkWidget *hg_tool_options_new(HgDesk *desk, HgToolbox *toolbox) {
  HgToolOptions *self = g_object_new(HG_TYPE_TOOL_OPTIONS, NULL);
  self->page = (HgOptionPage){desk, g_object_ref(toolbox), hg_toolbox_settings(toolbox), self->column};
  g_signal_connect_object(toolbox, "chosen", G_CALLBACK(rebuild), self, G_CONNECT_SWAPPED);
  g_signal_connect_object(desk->document, "selection-changed", G_CALLBACK(show_buttons), self,
                          G_CONNECT_SWAPPED);
  rebuild(self);
  return GTK_WIDGET(self);
}
