#include "app/motion/dialog.h"

#include <glib/gi18n-lib.h>

#include "app/desk/dynamics.h"
#include "app/editors/drop.h"
#include "app/editors/field.h"
#include "app/editors/row.h"
#include "app/motion/import.h"
#include "app/motion/peaks.h"
#include "app/motion/plots.h"
#include "app/shell/dialogs.h"
#include "app/shell/resources.h"
#include "base/number.h"
#include "model/schema/attr-text.h"

#define HG_TYPE_MOTION_DIALOG (hg_motion_dialog_get_type())
G_DECLARE_FINAL_TYPE(HgMotionDialog, hg_motion_dialog, HG, MOTION_DIALOG, AdwWindow)

struct _HgMotionDialog {
  AdwWindow parent;
  HgDesk *desk;
  HgImport *import;
  HgMotion *preview; /* NULL while a question is open */
  double factor;     /* on the preview */
  HgAxis direction;

  AdwWindowTitle *heading;
  GtkBox *reading, *strength, *storing, *shaking;
  GtkStack *stage;
  GtkWidget *origin, *notes, *question, *with_others, *with_history;
  GtkWidget *component, *unit, *step, *peaks, *name, *along, *plots;
};

G_DEFINE_FINAL_TYPE(HgMotionDialog, hg_motion_dialog, ADW_TYPE_WINDOW)

static const char *const AXES[] = {"X", "Y", "Z"};

static const HgModel *model_of(HgMotionDialog *self) {
  return hg_document_model(self->desk->document);
}

static void show_unit(HgMotionDialog *self) {
  const HgImport *import = self->import;
  gboolean stated = import->component && import->component->has_unit;
  const char *text = stated ? hg_schema_attr(HG_TAG_MOTION, "unit")->choices[import->component->unit].label
                     : import->unit >= 0 ? hg_import_units[import->unit]
                                         : _("Choose…");
  hg_drop_show(HG_DROP(self->unit), text);
  gtk_widget_set_sensitive(self->unit, !stated);
}

/* What the file states is shown, and not open to change. */
static void show_step(HgMotionDialog *self) {
  double stated = hg_import_stated_step(self->import), dt = stated > 0 ? stated : self->import->dt;
  if (dt > 0)
    hg_field_show_number(HG_FIELD_WIDGET(self->step), dt);
  else
    hg_field_show_text(HG_FIELD_WIDGET(self->step), "", NULL);
  gtk_widget_set_sensitive(self->step, stated == 0);
}

static void show_name(HgMotionDialog *self) {
  g_autofree char *name = hg_import_name(self->import, self->import->component, model_of(self));
  hg_field_show_text(HG_FIELD_WIDGET(self->name), name, NULL);
}

static void show_preview(HgMotionDialog *self) {
  HgUnits units = model_of(self)->units;
  hg_motion_peaks_show(self->peaks, self->preview, self->factor, units);
  if (self->preview)
    hg_motion_plots_show(HG_MOTION_PLOTS(self->plots), self->preview, self->factor, units);
  gtk_stack_set_visible_child(self->stage, self->preview ? self->plots : self->question);
  gtk_widget_action_set_enabled(GTK_WIDGET(self), "motion.import", self->preview != NULL);
}

/* A peak that was asked for holds for the new reading too, if that can be brought to it. */
static void read_again(HgMotionDialog *self) {
  HgImport *import = self->import;
  const char *question = hg_import_question(import);
  g_clear_pointer(&self->preview, hg_item_unref);
  if (question)
    adw_status_page_set_description(ADW_STATUS_PAGE(self->question), question);
  else
    self->preview = hg_import_preview(import);
  if (self->preview && !hg_scaling_find_factor(import->scaling, self->preview, &self->factor, NULL))
    self->factor = 1;
  hg_drop_show(HG_DROP(self->component), import->component ? import->component->name : _("Choose…"));
  gtk_widget_set_visible(self->with_others, hg_import_has_others(import));
  show_unit(self);
  show_name(self);
  show_preview(self);
}

static void choose_direction(HgMotionDialog *self, HgAxis direction) {
  self->direction = direction;
  hg_drop_show(HG_DROP(self->along), AXES[direction]);
}

static void offer_components(HgDrop *drop, gpointer data) {
  const GPtrArray *components = HG_MOTION_DIALOG(data)->import->record->components;
  for (guint k = 0; k < components->len; k++)
    hg_drop_offer(drop, (int)k, ((const HgRecordComponent *)components->pdata[k])->name);
}

static void on_component(int index, const char *text, gpointer data) {
  HgImport *import = HG_MOTION_DIALOG(data)->import;
  HgAxis before = hg_import_direction(import);
  import->component = import->record->components->pdata[index];
  if (hg_import_direction(import) != before)
    choose_direction(data, hg_import_direction(import));
  show_step(data);
  read_again(data);
}

static void offer_units(HgDrop *drop, gpointer data) {
  for (int k = 0; hg_import_units[k]; k++)
    hg_drop_offer(drop, k, hg_import_units[k]);
}

static void on_unit(int index, const char *text, gpointer data) {
  HG_MOTION_DIALOG(data)->import->unit = index;
  read_again(data);
}

static gboolean on_step(HgField *field, const char *text, gpointer data, GError **error) {
  double dt;
  gboolean read = hg_field_parse(field, text, &dt, error), good = read && dt > 0 && dt <= 1;
  if (read && !good)
    hg_refuse(error, _("must be above 0 and at most 1 s"));
  HG_MOTION_DIALOG(data)->import->dt = good ? dt : 0;
  read_again(data);
  return good;
}

static gboolean on_scaling(HgScaling scaling, gpointer data, GError **error) {
  HgMotionDialog *self = data;
  if (self->preview == NULL)
    return TRUE;
  if (!hg_scaling_find_factor(scaling, self->preview, &self->factor, error))
    return FALSE;
  self->import->scaling = scaling;
  show_preview(self);
  return TRUE;
}

static gboolean on_name(HgField *field, const char *text, gpointer data, GError **error) {
  if (!hg_id_parse(text, &HG_MOTION_DIALOG(data)->import->id, error))
    return FALSE;
  show_name(data);
  return TRUE;
}

static void offer_directions(HgDrop *drop, gpointer data) {
  for (HgAxis axis = HG_AXIS_X; axis <= HG_AXIS_Z; axis++)
    if (axis != HG_AXIS_Y || model_of(data)->space == HG_SPACE_3D)
      hg_drop_offer(drop, axis, AXES[axis]);
}

static void on_direction(int axis, const char *text, gpointer data) {
  choose_direction(data, axis);
}

/* The time history is part of the same edit, so that the modes still hold when its damping is fitted. */
static void commit(HgMotionDialog *self) {
  HgDocument *document = self->desk->document;
  HgModel *model = hg_document_begin(document);
  self->import->with_others = gtk_check_button_get_active(GTK_CHECK_BUTTON(self->with_others));
  g_autofree char *id = g_strdup(hg_import_add(self->import, self->factor, model)->item.id);
  g_autofree char *label = g_strdup_printf(_("Import %s"), id);
  g_autofree char *history = NULL;
  if (gtk_check_button_get_active(GTK_CHECK_BUTTON(self->with_history))) {
    hg_desk_notify(self->desk, _("Press F5 to shake the frame."));
    history = g_strdup(hg_dynamics_add_history(self->desk, model, id, self->direction)->id);
  }
  hg_document_commit(document, model, label);
  hg_document_select_one(document, HG_GROUP_MOTIONS, id);
  if (history)
    hg_display_choose_analysis(self->desk->display, history);
}

static void import(GtkWidget *widget, const char *action, GVariant *parameter) {
  HgMotionDialog *self = HG_MOTION_DIALOG(widget);
  if (!hg_fields_enter(widget, NULL) || self->preview == NULL) {
    gtk_widget_error_bell(widget);
    return;
  }
  commit(self);
  hg_toolbox_choose(hg_shell_toolbox(HG_SHELL(gtk_window_get_transient_for(GTK_WINDOW(self)))), "select");
  gtk_window_destroy(GTK_WINDOW(self));
}

static void finalize(GObject *object) {
  HgMotionDialog *self = HG_MOTION_DIALOG(object);
  g_clear_pointer(&self->preview, hg_item_unref);
  hg_import_free(self->import);
  g_object_unref(self->desk);
  G_OBJECT_CLASS(hg_motion_dialog_parent_class)->finalize(object);
}

static void hg_motion_dialog_class_init(HgMotionDialogClass *class) {
  GtkWidgetClass *widget = GTK_WIDGET_CLASS(class);
  G_OBJECT_CLASS(class)->finalize = finalize;
  gtk_widget_class_set_template_from_resource(widget, HG_RESOURCES "/motion-dialog.ui");
  gtk_widget_class_bind_template_child(widget, HgMotionDialog, heading);
  gtk_widget_class_bind_template_child(widget, HgMotionDialog, reading);
  gtk_widget_class_bind_template_child(widget, HgMotionDialog, strength);
  gtk_widget_class_bind_template_child(widget, HgMotionDialog, storing);
  gtk_widget_class_bind_template_child(widget, HgMotionDialog, shaking);
  gtk_widget_class_bind_template_child(widget, HgMotionDialog, stage);
  gtk_widget_class_bind_template_child(widget, HgMotionDialog, origin);
  gtk_widget_class_bind_template_child(widget, HgMotionDialog, notes);
  gtk_widget_class_bind_template_child(widget, HgMotionDialog, question);
  gtk_widget_class_bind_template_child(widget, HgMotionDialog, with_others);
  gtk_widget_class_bind_template_child(widget, HgMotionDialog, with_history);
  gtk_widget_class_install_action(widget, "motion.import", NULL, import);
}

static GtkWidget *add_drop(HgMotionDialog *self, GtkBox *box, const char *label, HgDropFill fill,
                           HgDropChosen chosen) {
  GtkWidget *drop = hg_drop_new(label, fill, chosen, self);
  gtk_box_append(box, hg_row_new(label, drop));
  return drop;
}

static GtkWidget *add_field(HgMotionDialog *self, GtkBox *box, const char *label, HgFieldTake take) {
  GtkWidget *field = hg_field_new(label, take, self);
  gtk_box_append(box, hg_row_new(label, field));
  return field;
}

static void hg_motion_dialog_init(HgMotionDialog *self) {
  gtk_widget_init_template(GTK_WIDGET(self));
  self->component = add_drop(self, self->reading, _("Component"), offer_components, on_component);
  self->unit = add_drop(self, self->reading, _("Unit"), offer_units, on_unit);
  self->step = add_field(self, self->reading, _("Time step"), on_step);
  self->name = add_field(self, self->storing, _("Name"), on_name);
  self->along = add_drop(self, self->shaking, _("Along"), offer_directions, on_direction);
  self->peaks = hg_motion_peaks_new(on_scaling, self);
  gtk_box_append(self->strength, self->peaks);
  self->plots = hg_motion_plots_new(GTK_ORIENTATION_HORIZONTAL);
  gtk_stack_add_child(self->stage, self->plots);
}

static void show_origin(HgMotionDialog *self) {
  const HgRecord *record = self->import->record;
  g_autoptr(GString) text = g_string_new(hg_record_format_name(record->format));
  if (*record->title)
    g_string_append_printf(text, " · %s", record->title);
  if (record->start != 0)
    g_string_append_printf(g_string_append_c(text, '\n'), _("It starts at %s s, which becomes 0."),
                           hg_number_field(record->start).text);
  hg_label_show(self->origin, text->str);
  adw_window_title_set_subtitle(self->heading, self->import->file_name);
}

static void show_notes(HgMotionDialog *self) {
  const HgRecord *record = self->import->record;
  g_autoptr(GStrvBuilder) builder = g_strv_builder_new();
  g_autofree char *step =
      g_strdup_printf(_("%s, above the values, is taken as the time step. Correct it if it is not."),
                      hg_number_field(record->likely_dt).text);
  if (record->likely_dt > 0 && hg_import_stated_step(self->import) == 0)
    g_strv_builder_add(builder, step);
  for (guint k = 0; k < record->notes->len; k++)
    g_strv_builder_add(builder, g_array_index(record->notes, HgRecordNote, k).message);
  g_auto(GStrv) notes = g_strv_builder_end(builder);
  g_autofree char *text = g_strjoinv("\n", notes);
  gtk_label_set_text(GTK_LABEL(self->notes), text);
  gtk_widget_set_visible(self->notes, *text != '\0');
}

static void show_record(HgMotionDialog *self) {
  const HgRecord *record = self->import->record;
  HgField *step = HG_FIELD_WIDGET(self->step);
  hg_field_set_quantity(step, model_of(self)->units, HG_Q_TIME);
  hg_field_set_eager(step);
  show_step(self);
  gtk_widget_set_sensitive(self->component, record->components->len > 1);
  choose_direction(self, hg_import_direction(self->import));
  show_origin(self);
  show_notes(self);
  read_again(self);
}

static void on_file_chosen(HgShell *window, const char *path, gpointer data) {
  if (path == NULL)
    return;
  g_autoptr(GError) error = NULL;
  HgImport *opened = hg_import_open(path, &error);
  if (opened == NULL) {
    hg_dialog_error(GTK_WINDOW(window), _("Could Not Read the Record"), error->message);
    return;
  }
  HgMotionDialog *self = g_object_new(HG_TYPE_MOTION_DIALOG, "transient-for", window, NULL);
  self->desk = g_object_ref(hg_shell_desk(window));
  self->import = opened;
  show_record(self);
  hg_dialog_present_roomy(GTK_WINDOW(self));
  gtk_widget_child_focus(gtk_widget_get_parent(GTK_WIDGET(self->reading)), GTK_DIR_TAB_FORWARD);
}

/* Records go by too many endings for a filter. */
void hg_motion_dialog_show(HgShell *window) {
  hg_dialog_choose_file(window, &(HgFileRequest){_("Import Ground Motion")}, on_file_chosen, NULL);
}
