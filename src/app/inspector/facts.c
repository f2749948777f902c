/* What follows from the input, before any analysis: lengths, counts and total loads. */
#include <glib/gi18n-lib.h>
#include <math.h>

#include "app/editors/readout.h"
#include "app/editors/row.h"
#include "app/inspector/pane.h"
#include "base/vec.h"
#include "loads/loads.h"
#include "model/schema/law-class.h"

static void add_counts(GtkWidget *readout, const HgModel *model) {
  hg_readout_heading(readout, C_("of a model", "Contents"), NULL, NULL);
  hg_readout_count(readout, _("Nodes"), hg_model_count(model, HG_GROUP_NODES));
  hg_readout_count(readout, _("Members"), hg_model_count(model, HG_GROUP_MEMBERS));
  hg_readout_count(readout, _("Supports"), hg_model_count(model, HG_GROUP_SUPPORTS));
  if (hg_model_count(model, HG_GROUP_FLOORS) > 0)
    hg_readout_count(readout, _("Floors"), hg_model_count(model, HG_GROUP_FLOORS));
}

/* Of the selected members, or of those that have a selected section. */
static void add_length(GtkWidget *readout, const HgSubject *subject, const HgLayout *layout) {
  gboolean by_section = subject->group == HG_GROUP_SECTIONS;
  double length = 0;
  int count = 0;
  for (const HgLayoutMember *each = layout->members; each < layout->members + layout->n_members; each++)
    if (hg_selection_has(subject->selection, subject->group,
                         by_section ? each->member->section : each->member->item.id)) {
      length += each->length;
      count++;
    }
  if (by_section)
    hg_readout_count(readout, _("Members that use it"), count);
  if (count > 0)
    hg_readout_value(readout, count > 1 ? _("Total length") : _("Length"), HG_Q_LENGTH, length, 0);
}

static void add_force(double total[3], double *largest, const double force[3], double factor) {
  hg_vec_add(total, factor, force, total);
  *largest = fmax(*largest, factor * hg_vec_norm(force));
}

static void add_total_load(GtkWidget *readout, const HgLayout *layout, const char *id) {
  g_autoptr(HgLoadSet) set = hg_load_set_new();
  if (!hg_load_set_add(set, layout, id, 1, NULL))
    return;
  double total[3] = {0}, largest = 0;
  for (guint k = 0; k < set->nodal->len; k++)
    add_force(total, &largest, g_array_index(set->nodal, HgNodalLoad, k).force, 1);
  for (guint k = 0; k < set->points->len; k++)
    add_force(total, &largest, g_array_index(set->points, HgPointLoad, k).force, 1);
  for (guint k = 0; k < set->floors->len; k++) {
    const double *force = g_array_index(set->floors, HgFloorLoad, k).force;
    add_force(total, &largest, (double[3]){force[0], force[1], 0}, 1);
  }
  for (guint k = 0; k < 2 * set->lines->len; k++) { /* (w₁ + w₂)·l/2 */
    const HgLineLoad *line = &g_array_index(set->lines, HgLineLoad, k / 2);
    add_force(total, &largest, line->w[k % 2],
              (line->to - line->from) * layout->members[line->member].length / 2);
  }
  static const char *const labels[] = {"ΣFx", "ΣFy", "ΣFz"};
  hg_readout_heading(readout, _("Total load"), NULL, NULL);
  for (int axis = 0; axis < 3; axis++)
    if (hg_model_dofs(layout->model) & 1U << axis)
      hg_readout_value(readout, labels[axis], HG_Q_FORCE, total[axis], largest);
}

static void add_load_counts(GtkWidget *readout, const HgItem *owner) {
  int counts[HG_N_TAGS] = {0};
  for (int k = 0; k < hg_item_count_children(owner); k++)
    counts[((const HgItem *)hg_item_child(owner, k))->tag]++;
  if (hg_item_count_children(owner) > 0)
    hg_readout_heading(readout, _("Number of loads"), NULL, NULL);
  for (int tag = 0; tag < HG_N_TAGS; tag++)
    if (counts[tag] > 0)
      hg_readout_count(readout, _(hg_item_type(tag)->label), counts[tag]);
}

static void add_facts_of_one(GtkWidget *readout, const HgLayout *layout, const HgItem *item, int index) {
  if (hg_item_type(item->tag)->law && !hg_schema_attr(item->tag, "E"))
    hg_readout_value(readout, _("Initial modulus E"), HG_Q_STRESS,
                     hg_material_modulus((const HgMaterial *)item), 0);
  if (item->tag == HG_TAG_FLOOR)
    hg_readout_count(readout, _("Nodes held"), layout->floors[index].n_nodes);
  if (item->tag == HG_TAG_CASE)
    add_load_counts(readout, item);
  if (item->tag == HG_TAG_CASE || item->tag == HG_TAG_COMBINATION)
    add_total_load(readout, layout, item->id);
}

/* What to do next with a load case that is still empty, or NULL. */
static const char *next_step(const HgSubject *subject) {
  if (subject->tag != HG_TAG_CASE || subject->items->len != 1 ||
      hg_item_count_children(subject->items->pdata[0]) > 0)
    return NULL;
  return _("To put loads in this case, press L and click nodes, members or floors.");
}

static void show_facts(HgPane *pane) {
  const HgSubject *subject = pane->subject;
  const HgLayout *layout = hg_document_layout(subject->desk->document);
  GtkWidget *readout = gtk_widget_get_last_child(pane->widget);
  gtk_widget_set_visible(pane->widget, subject->tag != HG_TAG_CASE || subject->items->len == 1);
  hg_label_show(gtk_widget_get_prev_sibling(readout), next_step(subject));
  hg_readout_begin(readout, layout->model->units);
  if (subject->group == HG_GROUP_NONE)
    add_counts(readout, layout->model);
  else if (subject->group == HG_GROUP_MEMBERS || subject->group == HG_GROUP_SECTIONS)
    add_length(readout, subject, layout);
  else if (subject->items->len == 1)
    add_facts_of_one(readout, layout, subject->items->pdata[0], hg_subject_single(subject));
  hg_readout_end(readout);
}

HgPane *hg_facts_pane_new(const HgSubject *subject) {
  HgPane *pane =
      hg_pane_new(sizeof *pane, subject, subject->tag == HG_TAG_CASE ? _("Loads") : NULL, show_facts);
  hg_pane_add(pane, hg_paragraph_new(NULL, "note"));
  hg_pane_add(pane, hg_readout_new());
  return pane;
}
