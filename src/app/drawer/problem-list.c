/* What is wrong with the model and its results, in words. A click shows the culprit. */
#include "app/drawer/drawer.h"

#include <glib/gi18n.h>

#include "analysis/audit/audit.h"
#include "app/desk/problems.h"
#include "app/editors/row.h"
#include "model/edit/edit.h"

enum { MOST_ROWS = 200 };

#define HG_TYPE_PROBLEM_LIST (hg_problem_list_get_type())
G_DECLARE_FINAL_TYPE(HgProblemList, hg_problem_list, HG, PROBLEM_LIST, AdwBin)

struct _HgProblemList {
  AdwBin parent;
  HgDesk *desk;
  GtkListBox *rows;
  char *listed; /* the rows' texts, to tell when they must be made anew */
  guint count;
};

G_DEFINE_FINAL_TYPE(HgProblemList, hg_problem_list, ADW_TYPE_BIN)

static GParamSpec *title_property;

static gboolean find_entry(HgProblemList *self, GtkWidget *within_row, HgListedProblem *entry) {
  GtkWidget *row = gtk_widget_get_ancestor(within_row, GTK_TYPE_LIST_BOX_ROW);
  guint index = gtk_list_box_row_get_index(GTK_LIST_BOX_ROW(row));
  g_autoptr(GArray) entries = hg_desk_problems(self->desk);
  if (index < entries->len)
    *entry = g_array_index(entries, HgListedProblem, index);
  return index < entries->len;
}

static void on_row(HgProblemList *self, GtkWidget *row) {
  HgListedProblem entry;
  if (!find_entry(self, row, &entry))
    return;
  g_autofree char *id = g_strdup(entry.problem->id);
  HgGroup group = entry.problem->group;
  gboolean mechanism = entry.result && entry.result->mechanism;
  if (entry.result)
    hg_display_choose_analysis(self->desk->display, entry.result->analysis->item.id);
  if (mechanism)
    hg_display_show_mechanism(self->desk->display);
  if (id == NULL || group == HG_GROUP_NONE)
    return;
  hg_document_select_one(self->desk->document, group, id);
  hg_display_reveal(self->desk->display, group, id);
  gtk_widget_activate_action(GTK_WIDGET(self), "win.tool-select", NULL);
}

static void on_fix(HgProblemList *self, GtkWidget *button) {
  HgListedProblem entry;
  if (!find_entry(self, button, &entry))
    return;
  HgModel *model = hg_document_begin(self->desk->document);
  hg_audit_apply_fix(model, entry.problem);
  hg_edit_follow_height(model, hg_document_model(self->desk->document));
  hg_document_commit(self->desk->document, model, hg_fix_deed(entry.problem->fix));
}

static GtkWidget *row_new(HgProblemList *self, const HgListedProblem *entry, const char *text) {
  gboolean error = entry->problem->severity == HG_SEVERITY_ERROR;
  GtkWidget *box = gtk_box_new(GTK_ORIENTATION_HORIZONTAL, 8);
  GtkWidget *icon = gtk_image_new_from_icon_name(error ? "dialog-error-symbolic" : "dialog-warning-symbolic");
  gtk_widget_add_css_class(icon, error ? "error" : "warning");
  gtk_box_append(GTK_BOX(box), icon);
  gtk_box_append(GTK_BOX(box), g_object_new(GTK_TYPE_LABEL, "label", text, "wrap", TRUE, "wrap-mode",
                                            PANGO_WRAP_WORD_CHAR, "xalign", 0.0F, "hexpand", TRUE, NULL));
  if (entry->problem->fix != HG_FIX_NONE) {
    GtkWidget *fix = gtk_button_new_with_label(hg_fix_label(entry->problem->fix));
    gtk_widget_set_tooltip_text(fix, hg_fix_deed(entry->problem->fix));
    gtk_widget_set_valign(fix, GTK_ALIGN_CENTER);
    g_signal_connect_swapped(fix, "clicked", G_CALLBACK(on_fix), self);
    gtk_box_append(GTK_BOX(box), fix);
  }
  GtkWidget *row = g_object_new(GTK_TYPE_LIST_BOX_ROW, "child", box, NULL);
  hg_widget_describe(row, text, NULL);
  return row;
}

static void update(HgProblemList *self) {
  /* A fix would drop the edit that is under way. */
  gtk_widget_set_sensitive(GTK_WIDGET(self->rows), !hg_document_is_previewing(self->desk->document));
  if (hg_runner_is_catching_up(self->desk->runner))
    return;
  g_autoptr(GArray) entries = hg_desk_problems(self->desk);
  if (entries->len != self->count) {
    self->count = entries->len;
    g_object_notify_by_pspec(G_OBJECT(self), title_property);
  }
  g_autoptr(GPtrArray) texts = g_ptr_array_new_null_terminated(1, g_free, TRUE);
  for (guint k = 0; k < MIN(entries->len, MOST_ROWS); k++)
    g_ptr_array_add(texts, hg_listed_problem_text(&g_array_index(entries, HgListedProblem, k)));
  g_autofree char *listed = g_strjoinv("\n", (char **)texts->pdata);
  if (!gtk_widget_get_mapped(GTK_WIDGET(self)) || g_strcmp0(listed, self->listed) == 0)
    return;
  hg_set_text(&self->listed, listed);
  for (GtkListBoxRow *row; (row = gtk_list_box_get_row_at_index(self->rows, 0));)
    gtk_list_box_remove(self->rows, GTK_WIDGET(row));
  for (guint k = 0; k < texts->len; k++)
    gtk_list_box_append(self->rows,
                        row_new(self, &g_array_index(entries, HgListedProblem, k), texts->pdata[k]));
}

static void get_property(GObject *object, guint id, GValue *value, GParamSpec *property) {
  guint count = HG_PROBLEM_LIST(object)->count;
  g_value_take_string(value, count ? g_strdup_printf(_("Problems (%u)"), count) : g_strdup(_("Problems")));
}

static void finalize(GObject *object) {
  g_free(HG_PROBLEM_LIST(object)->listed);
  g_object_unref(HG_PROBLEM_LIST(object)->desk);
  G_OBJECT_CLASS(hg_problem_list_parent_class)->finalize(object);
}

static void hg_problem_list_class_init(HgProblemListClass *class) {
  G_OBJECT_CLASS(class)->get_property = get_property;
  G_OBJECT_CLASS(class)->finalize = finalize;
  title_property = g_param_spec_string("title", NULL, NULL, NULL, G_PARAM_READABLE | G_PARAM_STATIC_STRINGS);
  g_object_class_install_property(G_OBJECT_CLASS(class), 1, title_property);
}

static void hg_problem_list_init(HgProblemList *self) {
  GtkWidget *none = gtk_label_new(_("No problems found"));
  gtk_widget_add_css_class(none, "dim-label");
  gtk_widget_set_vexpand(none, TRUE);
  self->rows =
      g_object_new(GTK_TYPE_LIST_BOX, "selection-mode", GTK_SELECTION_NONE, "show-separators", TRUE, NULL);
  hg_widget_describe(GTK_WIDGET(self->rows), _("Problems"), NULL);
  gtk_list_box_set_placeholder(self->rows, none);
  gtk_widget_add_css_class(GTK_WIDGET(self->rows), "problems");
  adw_bin_set_child(ADW_BIN(self), g_object_new(GTK_TYPE_SCROLLED_WINDOW, "hscrollbar-policy",
                                                GTK_POLICY_NEVER, "child", self->rows, NULL));
  g_signal_connect_swapped(self->rows, "row-activated", G_CALLBACK(on_row), self);
  g_signal_connect_after(self, "map", G_CALLBACK(update), NULL);
}

GtkWidget *hg_problem_list_new(HgDesk *desk) {
  HgProblemList *self = g_object_new(HG_TYPE_PROBLEM_LIST, NULL);
  self->desk = g_object_ref(desk);
  g_signal_connect_object(desk->display, "changed", G_CALLBACK(update), self, G_CONNECT_SWAPPED);
  return GTK_WIDGET(self);
}
