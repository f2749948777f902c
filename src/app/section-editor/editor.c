#include "app/section-editor/editor.h"

#include <adwaita.h>
#include <glib/gi18n-lib.h>

#include "app/editors/field.h"
#include "app/editors/row.h"
#include "app/section-editor/board.h"
#include "app/section-editor/panes.h"
#include "app/shell/dialogs.h"
#include "app/shell/resources.h"

enum { DUPLICATE_STEPS = 3 }; /* of the grid, from a part to its copy */

#define HG_TYPE_SECTION_EDITOR (hg_section_editor_get_type())
G_DECLARE_FINAL_TYPE(HgSectionEditor, hg_section_editor, HG, SECTION_EDITOR, AdwWindow)

struct _HgSectionEditor {
  AdwWindow parent;
  HgDraft *draft;
  HgBoard *board;
  GtkWidget *heading, *undo, *redo, *assign, *pages, *template_page, *part_page, *properties, *stage, *tools,
      *hint;
};

G_DEFINE_FINAL_TYPE(HgSectionEditor, hg_section_editor, ADW_TYPE_WINDOW)

static void show_history(HgSectionEditor *self) {
  const char *undo = hg_draft_undo_label(self->draft), *redo = hg_draft_redo_label(self->draft);
  g_autofree char *undo_tip = undo ? g_strdup_printf(_("Undo: %s"), undo) : g_strdup(_("Undo"));
  g_autofree char *redo_tip = redo ? g_strdup_printf(_("Redo: %s"), redo) : g_strdup(_("Redo"));
  hg_widget_describe(self->undo, _("Undo"), undo_tip);
  hg_widget_describe(self->redo, _("Redo"), redo_tip);
  gtk_widget_action_set_enabled(GTK_WIDGET(self), "section.undo", undo != NULL);
  gtk_widget_action_set_enabled(GTK_WIDGET(self), "section.redo", redo != NULL);
}

static void show_use(HgSectionEditor *self) {
  const HgModel *model = self->draft->model;
  const char *id = self->draft->section->item.id;
  int count = 0, elastic = 0;
  for (int k = 0; k < hg_model_count(model, HG_GROUP_MEMBERS); k++) {
    const HgMember *member = hg_model_get(model, HG_GROUP_MEMBERS, k);
    gboolean uses = g_str_equal(member->section, id);
    count += uses;
    elastic += uses && member->model == HG_MEMBER_ELASTIC;
  }
  g_autofree char *title = g_strdup_printf(_("Section %s"), id);
  g_autofree char *use =
      count == 0     ? g_strdup(_("No member uses it yet"))
      : elastic == 0 ? g_strdup_printf(ngettext("Used by %d member", "Used by %d members", count), count)
                     : g_strdup_printf(ngettext("Used by %d member, %d of them elastic",
                                                "Used by %d members, %d of them elastic", count),
                                       count, elastic);
  gtk_window_set_title(GTK_WINDOW(self), title);
  g_object_set(self->heading, "title", title, "subtitle", use, NULL);
}

static void show(HgSectionEditor *self) {
  if (self->draft->previewing)
    return;
  show_history(self);
  show_use(self);
  gboolean drawn = self->draft->section->item.tag == HG_TAG_FIBERS;
  gtk_widget_set_visible(self->tools, drawn);
  gtk_stack_page_set_title(
      gtk_stack_get_page(GTK_STACK(self->pages), gtk_stack_get_child_by_name(GTK_STACK(self->pages), "part")),
      drawn ? _("Part") : _("Shape"));
}

static void on_chosen(HgSectionEditor *self) {
  static const char *const actions[] = {"section.delete", "section.duplicate", "section.mirror"};
  gboolean any = hg_draft_count_chosen(self->draft) > 0;
  for (gsize k = 0; k < G_N_ELEMENTS(actions); k++)
    gtk_widget_action_set_enabled(GTK_WIDGET(self), actions[k], any);
  if (any)
    gtk_stack_set_visible_child_name(GTK_STACK(self->pages), "part");
}

/* What is under way goes first, and alone. */
static void undo(GtkWidget *widget, const char *action, GVariant *parameter) {
  HgSectionEditor *self = HG_SECTION_EDITOR(widget);
  hg_fields_restore(widget);
  if (!hg_board_cancel(self->board))
    hg_document_undo(self->draft->desk->document);
}

static HgDraft *interrupt(GtkWidget *widget) {
  hg_fields_restore(widget);
  hg_board_cancel(HG_SECTION_EDITOR(widget)->board);
  return HG_SECTION_EDITOR(widget)->draft;
}

static void redo(GtkWidget *widget, const char *action, GVariant *parameter) {
  hg_document_redo(interrupt(widget)->desk->document);
}

static void delete_parts(GtkWidget *widget, const char *action, GVariant *parameter) {
  hg_draft_delete_chosen(interrupt(widget));
}

static void duplicate(GtkWidget *widget, const char *action, GVariant *parameter) {
  HgDraft *draft = interrupt(widget);
  double offset = DUPLICATE_STEPS * hg_board_grid_step(HG_SECTION_EDITOR(widget)->board);
  g_autofree char *label = g_strdup_printf(_("Duplicate parts of %s"), draft->section->item.id);
  hg_draft_copy_chosen(draft, (HgXY){1, 1}, (HgXY){offset, -offset}, label);
}

/* The parameter names the coordinate that changes sign. */
static void mirror(GtkWidget *widget, const char *action, GVariant *parameter) {
  HgDraft *draft = interrupt(widget);
  double sign = g_str_equal(g_variant_get_string(parameter, NULL), "y") ? -1 : 1;
  g_autofree char *label = g_strdup_printf(_("Mirror parts of %s"), draft->section->item.id);
  hg_draft_copy_chosen(draft, (HgXY){sign, -sign}, (HgXY){0, 0}, label);
}

static void select_all(GtkWidget *widget, const char *action, GVariant *parameter) {
  HgDraft *draft = interrupt(widget);
  hg_draft_choose_range(draft, 0, hg_item_count_children(draft->section));
}

static void fit(GtkWidget *widget, const char *action, GVariant *parameter) {
  hg_board_fit(HG_SECTION_EDITOR(widget)->board);
}

static void stop(GtkWidget *widget, const char *action, GVariant *parameter) {
  HgBoard *board = HG_SECTION_EDITOR(widget)->board;
  gtk_widget_grab_focus(GTK_WIDGET(board));
  hg_board_stop(board);
}

static gboolean close_request(GtkWindow *window) {
  HgDraft *draft = HG_SECTION_EDITOR(window)->draft;
  g_autoptr(GError) error = NULL;
  if (!hg_fields_enter(GTK_WIDGET(window), &error))
    hg_desk_notify(draft->desk, _("Not changed. %s"), error->message);
  hg_fields_restore(GTK_WIDGET(window));
  return GTK_WINDOW_CLASS(hg_section_editor_parent_class)->close_request(window);
}

/* The window may outlive its closing, and the section may not. */
static void unmap(GtkWidget *widget) {
  GTK_WIDGET_CLASS(hg_section_editor_parent_class)->unmap(widget);
  if (!gtk_widget_get_visible(widget))
    hg_draft_detach(HG_SECTION_EDITOR(widget)->draft);
}

static void hg_section_editor_class_init(HgSectionEditorClass *class) {
  GtkWidgetClass *widget = GTK_WIDGET_CLASS(class);
  widget->unmap = unmap;
  GTK_WINDOW_CLASS(class)->close_request = close_request;
  g_type_ensure(HG_TYPE_BOARD);
  gtk_widget_class_set_template_from_resource(widget, HG_RESOURCES "/section-editor.ui");
  gtk_widget_class_bind_template_child(widget, HgSectionEditor, board);
  gtk_widget_class_bind_template_child(widget, HgSectionEditor, heading);
  gtk_widget_class_bind_template_child(widget, HgSectionEditor, undo);
  gtk_widget_class_bind_template_child(widget, HgSectionEditor, redo);
  gtk_widget_class_bind_template_child(widget, HgSectionEditor, assign);
  gtk_widget_class_bind_template_child(widget, HgSectionEditor, pages);
  gtk_widget_class_bind_template_child(widget, HgSectionEditor, template_page);
  gtk_widget_class_bind_template_child(widget, HgSectionEditor, part_page);
  gtk_widget_class_bind_template_child(widget, HgSectionEditor, properties);
  gtk_widget_class_bind_template_child(widget, HgSectionEditor, stage);
  gtk_widget_class_bind_template_child(widget, HgSectionEditor, tools);
  gtk_widget_class_bind_template_child(widget, HgSectionEditor, hint);
  gtk_widget_class_install_action(widget, "section.undo", NULL, undo);
  gtk_widget_class_install_action(widget, "section.redo", NULL, redo);
  gtk_widget_class_install_action(widget, "section.delete", NULL, delete_parts);
  gtk_widget_class_install_action(widget, "section.duplicate", NULL, duplicate);
  gtk_widget_class_install_action(widget, "section.mirror", "s", mirror);
  gtk_widget_class_install_action(widget, "section.select-all", NULL, select_all);
  gtk_widget_class_install_action(widget, "section.fit", NULL, fit);
  gtk_widget_class_install_action(widget, "section.stop", NULL, stop);
}

static void hg_section_editor_init(HgSectionEditor *self) {
  gtk_widget_init_template(GTK_WIDGET(self));
}

static void start_board(HgSectionEditor *self) {
  hg_board_start(self->board, self->draft, GTK_LABEL(self->hint));
  g_autoptr(GSimpleActionGroup) actions = g_simple_action_group_new();
  g_autoptr(GPropertyAction) tool = g_property_action_new("tool", self->board, "tool");
  g_action_map_add_action(G_ACTION_MAP(actions), G_ACTION(tool));
  gtk_widget_insert_action_group(GTK_WIDGET(self), "board", G_ACTION_GROUP(actions));
  gtk_window_set_focus(GTK_WINDOW(self), GTK_WIDGET(self->board));
}

static void present(GtkWidget *owner, HgDesk *desk, int index, int first_new_material, const char *page) {
  HgSectionEditor *self =
      g_object_new(HG_TYPE_SECTION_EDITOR, "transient-for", gtk_widget_get_root(owner), NULL);
  g_autoptr(HgDraft) draft = hg_draft_new(desk, index);
  self->draft = draft;
  start_board(self);
  gtk_viewport_set_child(GTK_VIEWPORT(self->template_page), hg_template_pane_new(draft, first_new_material));
  gtk_viewport_set_child(GTK_VIEWPORT(self->part_page), hg_part_pane_new(draft));
  gtk_viewport_set_child(GTK_VIEWPORT(self->properties), hg_property_pane_new(draft));
  gtk_paned_set_end_child(GTK_PANED(self->stage), hg_curve_pane_new(draft));
  gtk_menu_button_set_popover(GTK_MENU_BUTTON(self->assign), hg_assign_popover_new(draft));
  gtk_stack_set_visible_child_name(GTK_STACK(self->pages), page);
  hg_draft_bind(draft, self, G_CALLBACK(show));
  g_signal_connect_object(draft, "chosen", G_CALLBACK(on_chosen), self, G_CONNECT_SWAPPED);
  g_signal_connect_object(desk->document, "replaced", G_CALLBACK(gtk_window_destroy), self,
                          G_CONNECT_SWAPPED);
  on_chosen(self);
  hg_dialog_present_roomy(GTK_WINDOW(self));
}

void hg_section_editor_open(GtkWidget *owner, HgDesk *desk, const char *id) {
  const HgModel *model = hg_document_model(desk->document);
  present(owner, desk, hg_model_index(model, HG_GROUP_SECTIONS, id),
          hg_model_count(model, HG_GROUP_MATERIALS), "part");
}

void hg_section_editor_open_new(GtkWidget *owner, HgDesk *desk) {
  int materials = hg_model_count(hg_document_model(desk->document), HG_GROUP_MATERIALS);
  present(owner, desk, hg_template_pane_add_section(desk->document), materials, "template");
}
