/* The support of the selected nodes. A node without one shows as a support that holds nothing, and a support
 * that comes to hold nothing is removed. */
#include <glib/gi18n-lib.h>
#include <math.h>

#include "app/editors/drop.h"
#include "app/editors/field.h"
#include "app/editors/row.h"
#include "app/inspector/pane.h"
#include "base/vec.h"
#include "base/words.h"

enum { NONE, FIXED, PINNED, ROLLER, N_PRESETS };

static const struct {
  const char *label;
  guint fix;
} presets[N_PRESETS] = {
    [NONE] = {N_("None"), 0},
    [FIXED] = {N_("Fixed"), HG_DOFS_ALL},
    [PINNED] = {N_("Pinned"), HG_DOFS_MOVES},
    [ROLLER] = {N_("Roller"), 1 << HG_UZ},
};

typedef struct {
  HgPane pane;
  GtkWidget *preset, *angle, *form;
} Supports;

typedef void (*Change)(HgSupport *support, const HgModel *model, gconstpointer data);

static gboolean has_springs(const HgSupport *support) {
  return hg_vec_norm(support->spring) + hg_vec_norm(support->spring + 3) > 0;
}

static gboolean is_void(const HgItem *item, gpointer subject) {
  const HgSupport *support = (const HgSupport *)item;
  return !support->fix && !has_springs(support) && hg_vec_norm(support->x_axis) == 0 &&
         hg_selection_has(((HgSubject *)subject)->selection, HG_GROUP_NODES, support->node);
}

static void change_all(const HgSubject *subject, Change change, gconstpointer data) {
  HgModel *model = hg_document_begin(subject->desk->document);
  g_autoptr(HgSelection) bare = hg_selection_copy(subject->selection);
  for (int k = 0; k < hg_model_count(model, HG_GROUP_SUPPORTS); k++) {
    const char *node = ((const HgSupport *)hg_model_get(model, HG_GROUP_SUPPORTS, k))->node;
    if (!hg_selection_has(subject->selection, HG_GROUP_NODES, node))
      continue;
    hg_selection_remove(bare, HG_GROUP_NODES, node);
    change(hg_model_edit(model, HG_GROUP_SUPPORTS, k), model, data);
  }
  g_autoptr(GArray) nodes = hg_selection_indices(bare, model, HG_GROUP_NODES);
  for (guint k = 0; k < nodes->len; k++) {
    HgSupport *support = hg_model_add(model, hg_item_new(HG_TAG_SUPPORT, NULL));
    support->node =
        g_strdup(((const HgItem *)hg_model_get(model, HG_GROUP_NODES, g_array_index(nodes, int, k)))->id);
    change(support, model, data);
  }
  hg_model_remove_if(model, HG_GROUP_SUPPORTS, is_void, (gpointer)subject);
  hg_subject_commit(subject, model, _("Support"));
}

static void set_preset(HgSupport *support, const HgModel *model, gconstpointer data) {
  int preset = *(const int *)data;
  support->fix = preset == FIXED ? HG_DOFS_ALL : presets[preset].fix & hg_model_dofs(model);
  memset(support->spring, 0, sizeof support->spring);
  if (preset == NONE) {
    hg_vec_set(support->x_axis, 0, 0, 0);
    hg_vec_set(support->y_axis, 0, 0, 0);
  }
}

static void offer_presets(HgDrop *drop, gpointer data) {
  for (int k = 0; k < N_PRESETS; k++)
    hg_drop_offer(drop, k, _(presets[k].label));
}

static void on_preset(int preset, const char *text, gpointer data) {
  change_all(((HgPane *)data)->subject, set_preset, &preset);
}

/* Anticlockwise, as the elevation shows it. */
static void set_angle(HgSupport *support, const HgModel *model, gconstpointer data) {
  double degrees = remainder(*(const double *)data, 360), turn = degrees * G_PI / 180;
  hg_vec_set(support->x_axis, fabs(degrees) == 90 ? 0 : cos(turn), 0, fabs(degrees) == 180 ? 0 : sin(turn));
  hg_vec_set(support->y_axis, 0, degrees != 0, 0);
  if (degrees == 0)
    hg_vec_set(support->x_axis, 0, 0, 0);
}

static double angle_of(const HgSupport *support) {
  return atan2(support->x_axis[2], support->x_axis[0]) * 180 / G_PI;
}

static gboolean on_angle(HgField *field, const char *text, gpointer data, GError **error) {
  double degrees = 0;
  if (*hg_skip_space(text) && !hg_field_parse(field, text, &degrees, error))
    return FALSE;
  hg_field_show_number(field, remainder(degrees, 360));
  change_all(((HgPane *)data)->subject, set_angle, &degrees);
  return TRUE;
}

/* Turns `other` square to the axis that was typed, starting from its global direction if it has none. */
static void square_up(const double typed[3], double other[3], HgAxis usual) {
  double unit[3], start[3];
  hg_vec_copy(typed, unit);
  hg_vec_copy(other, start);
  if (hg_vec_normalise(unit) == 0) {
    hg_vec_set(other, 0, 0, 0);
    return;
  }
  if (hg_vec_normalise(start) > 0 && fabs(hg_vec_dot(start, unit)) < 1e-12)
    return;
  for (int k = 0; k < 3; k++) {
    hg_vec_add(start, -hg_vec_dot(start, unit), unit, other);
    if (hg_vec_normalise(other) > 1e-6)
      return;
    hg_vec_set(start, 0, 0, 0);
    start[(usual + 2 * k) % 3] = 1;
  }
}

typedef struct {
  HgForm *form;
  const HgAttr *attr;
  const HgItem *sample;
} Edit;

static void set_attr(HgSupport *support, const HgModel *model, gconstpointer data) {
  const Edit *edit = data;
  hg_form_apply(edit->form, edit->attr, edit->sample, &support->item);
  if (g_str_equal(edit->attr->name, "fix") && support->fix != HG_DOFS_ALL)
    support->fix &= hg_model_dofs(model);
  if (g_str_equal(edit->attr->name, "x-axis"))
    square_up(support->x_axis, support->y_axis, HG_AXIS_Y);
  if (g_str_equal(edit->attr->name, "y-axis"))
    square_up(support->y_axis, support->x_axis, HG_AXIS_X);
}

static void on_edited(HgForm *form, const HgAttr *attr, const HgItem *sample, HgPane *pane) {
  change_all(pane->subject, set_attr, &(Edit){form, attr, sample});
}

static const char *preset_label(const HgModel *model, const HgSupport *support) {
  for (int k = 0; k < N_PRESETS && !has_springs(support); k++)
    if (((support->fix ^ presets[k].fix) & hg_model_dofs(model)) == 0)
      return _(presets[k].label);
  return _("Custom");
}

static void show_supports(HgPane *pane) {
  Supports *self = (Supports *)pane;
  const HgLayout *layout = hg_document_layout(pane->subject->desk->document);
  g_autoptr(HgItem) nothing = hg_item_new(HG_TAG_SUPPORT, NULL);
  g_autoptr(GArray) nodes = hg_selection_indices(pane->subject->selection, layout->model, HG_GROUP_NODES);
  g_autoptr(GPtrArray) supports = g_ptr_array_sized_new(nodes->len);
  gboolean plane = layout->model->space == HG_SPACE_XZ, any = FALSE, same_preset = TRUE, same_angle = TRUE;
  for (guint k = 0; k < nodes->len; k++) {
    const HgSupport *support = layout->nodes[g_array_index(nodes, int, k)].support;
    g_ptr_array_add(supports, support ? (gpointer)support : nothing);
    const HgSupport *first = supports->pdata[0], *last = supports->pdata[k];
    any = any || support;
    same_preset = same_preset && preset_label(layout->model, first) == preset_label(layout->model, last);
    same_angle = same_angle && angle_of(first) == angle_of(last);
  }
  hg_drop_show(HG_DROP(self->preset), same_preset ? preset_label(layout->model, supports->pdata[0]) : NULL);
  gtk_widget_set_visible(gtk_widget_get_parent(self->angle), plane && any);
  hg_field_set_quantity(HG_FIELD_WIDGET(self->angle), layout->model->units, HG_Q_ANGLE);
  if (same_angle)
    hg_field_show_number(HG_FIELD_WIDGET(self->angle), angle_of(supports->pdata[0]));
  else
    hg_field_show_mixed(HG_FIELD_WIDGET(self->angle));
  hg_form_set_hidden(HG_FORM(self->form), plane ? "node x-axis y-axis" : "node");
  hg_form_show(HG_FORM(self->form), (const HgItem *const *)supports->pdata, supports->len);
}

HgPane *hg_support_pane_new(const HgSubject *subject) {
  Supports *self = hg_pane_new(sizeof *self, subject, _("Support"), show_supports);
  self->preset =
      hg_pane_add_row(self, _("Kind"), hg_drop_new(_("Kind of support"), offer_presets, on_preset, self));
  self->angle = hg_pane_add_row(self, _("Inclination"), hg_field_new(_("Inclination"), on_angle, self));
  gtk_widget_set_tooltip_text(self->angle, _("From global X to the support’s own x axis, anticlockwise"));
  self->form = hg_pane_add(self, hg_form_new(subject->desk, HG_TAG_SUPPORT, NULL));
  g_signal_connect(self->form, "edited", G_CALLBACK(on_edited), self);
  return &self->pane;
}
