/* Giving a section to members. */
#include <glib/gi18n-lib.h>

#include "app/editors/row.h"
#include "app/section-editor/editor.h"
#include "app/section-editor/panes.h"
#include "model/schema/schema.h"

typedef enum { SELECTED, COLUMNS, BEAMS, USERS, N_TARGETS } Target;

#define HG_TYPE_ASSIGN_POPOVER (hg_assign_popover_get_type())
G_DECLARE_FINAL_TYPE(HgAssignPopover, hg_assign_popover, HG, ASSIGN_POPOVER, GtkPopover)

struct _HgAssignPopover {
  GtkPopover parent;
  HgDraft *draft;
  GtkWidget *midpoint, *buttons[N_TARGETS];
};

G_DEFINE_FINAL_TYPE(HgAssignPopover, hg_assign_popover, GTK_TYPE_POPOVER)

static void set_model(HgMember *member, HgMemberModel model) {
  if (member->model == HG_MEMBER_TRUSS || member->model == model)
    return;
  member->model = model;
  hg_attr_clear(hg_schema_attr(HG_TAG_MEMBER, model == HG_MEMBER_FIBER ? "hinge" : "points"), &member->item);
}

void hg_section_assign(HgDesk *desk, const char *id, const HgSelection *members, const HgMemberModel *as) {
  HgModel *model = hg_document_begin(desk->document);
  g_autoptr(GArray) indices = hg_selection_indices(members, model, HG_GROUP_MEMBERS);
  for (guint k = 0; k < indices->len; k++) {
    HgMember *member = hg_model_edit(model, HG_GROUP_MEMBERS, g_array_index(indices, int, k));
    hg_set_text(&member->section, id);
    if (as)
      set_model(member, *as);
  }
  g_autofree char *label = g_strdup_printf(
      ngettext("Assign %s to %u member", "Assign %s to %u members", indices->len), id, indices->len);
  hg_document_commit(desk->document, model, label);
}

static gboolean is_target(HgDraft *draft, const HgLayoutMember *each, Target target) {
  const HgMember *member = each->member;
  switch (target) {
  case SELECTED:
    return hg_selection_has(hg_document_selection(draft->desk->document), HG_GROUP_MEMBERS, member->item.id);
  case USERS: return g_str_equal(member->section, draft->section->item.id);
  default: return member->model != HG_MEMBER_TRUSS && each->column == (target == COLUMNS);
  }
}

static HgSelection *members_of(HgDraft *draft, Target target) {
  const HgLayout *layout = hg_document_layout(draft->desk->document);
  HgSelection *members = hg_selection_new();
  for (const HgLayoutMember *each = layout->members; each < layout->members + layout->n_members; each++)
    if (is_target(draft, each, target))
      hg_selection_add(members, HG_GROUP_MEMBERS, each->member->item.id);
  return members;
}

static void on_clicked(HgAssignPopover *self, GtkWidget *button) {
  Target target = SELECTED;
  while (target < USERS && self->buttons[target] != button)
    target++;
  g_autoptr(HgSelection) members = members_of(self->draft, target);
  g_autofree char *id = g_strdup(self->draft->section->item.id);
  HgMemberModel as = gtk_check_button_get_active(GTK_CHECK_BUTTON(self->midpoint)) ? HG_MEMBER_FIBER_MIDPOINT
                                                                                   : HG_MEMBER_FIBER;
  gtk_popover_popdown(GTK_POPOVER(self));
  hg_section_assign(self->draft->desk, id, members, &as);
}

static void on_opening(HgAssignPopover *self) {
  static const char *const labels[] = {N_("Selected Members"), N_("All Columns"), N_("All Beams"),
                                       N_("Members That Use It")};
  for (Target target = 0; target < N_TARGETS; target++) {
    g_autoptr(HgSelection) members = members_of(self->draft, target);
    int count = hg_selection_count(members, HG_GROUP_MEMBERS);
    g_autofree char *label = g_strdup_printf("%s (%d)", _(labels[target]), count);
    gtk_button_set_label(GTK_BUTTON(self->buttons[target]), label);
    gtk_widget_set_sensitive(self->buttons[target], count > 0);
  }
}

static void hg_assign_popover_class_init(HgAssignPopoverClass *class) {
}

static void hg_assign_popover_init(HgAssignPopover *self) {
  GtkBox *box = GTK_BOX(gtk_box_new(GTK_ORIENTATION_VERTICAL, 4));
  GtkWidget *force = g_object_new(GTK_TYPE_CHECK_BUTTON, "label", _("As force-based fiber members"), "active",
                                  TRUE, "tooltip-text", _("One element serves a whole member"), NULL);
  self->midpoint = g_object_new(GTK_TYPE_CHECK_BUTTON, "label", _("As midpoint fiber members"), "group",
                                force, "tooltip-text", _("Short elements, each judged at its middle"), NULL);
  gtk_box_append(box, force);
  gtk_box_append(box, self->midpoint);
  for (Target target = 0; target < N_TARGETS; target++) {
    self->buttons[target] = gtk_button_new();
    g_signal_connect_swapped(self->buttons[target], "clicked", G_CALLBACK(on_clicked), self);
    gtk_box_append(box, self->buttons[target]);
  }
  gtk_box_append(box, hg_paragraph_new(_("A truss stays a truss."), "detail"));
  gtk_popover_set_child(GTK_POPOVER(self), GTK_WIDGET(box));
  g_signal_connect(self, "show", G_CALLBACK(on_opening), NULL);
}

GtkWidget *hg_assign_popover_new(HgDraft *draft) {
  HgAssignPopover *self = g_object_new(HG_TYPE_ASSIGN_POPOVER, NULL);
  self->draft = draft;
  return GTK_WIDGET(self);
}
