#include "app/section-editor/draft.h"

#include <glib/gi18n-lib.h>
#include <math.h>

#include "app/section-editor/parts.h"
#include "base/number.h"
#include "mechanics/sections/fibers.h"
#include "model/check/section-fault.h"

enum { MOST_FIBERS = 50000 }; /* that can be drawn at each move of the pointer */

G_DEFINE_FINAL_TYPE(HgDraft, hg_draft, G_TYPE_OBJECT)

enum { CHANGED, CHOSEN, REBUILT, N_SIGNALS };
static guint signals[N_SIGNALS];

static gboolean is_too_fine(const HgSection *section) {
  double fibers = 0;
  for (int k = 0; k < hg_item_count_children(section); k++) {
    const HgPart *part = hg_item_child(section, k);
    fibers += MAX(MAX(part->ny * part->nz, part->nr * part->nt), part->count);
  }
  return fibers > MOST_FIBERS;
}

static void examine(HgDraft *self) {
  gboolean too_fine = is_too_fine(self->section);
  g_clear_pointer(&self->drawing, hg_section_drawing_free);
  g_free(self->fault);
  self->fault = too_fine ? g_strdup(_("There are too many fibers to show. A few hundred are usually enough."))
                         : hg_section_find_fault(self->model, self->section);
  if (!too_fine && (self->fault == NULL || self->section->item.tag == HG_TAG_FIBERS))
    self->drawing = hg_section_drawing_new(self->model, self->section);
}

/* Once parts have come or gone, their numbers no longer tell which were chosen. */
static void take(HgDraft *self, HgModel *model, gboolean previewing) {
  g_autoptr(HgModel) old = self->model;
  int before = self->section ? hg_item_count_children(self->section) : 0;
  self->model = model;
  self->section = hg_model_get(model, HG_GROUP_SECTIONS, self->index);
  self->previewing = previewing;
  examine(self);
  if (hg_item_count_children(self->section) != before)
    hg_draft_choose_range(self, 0, 0);
  g_signal_emit(self, signals[CHANGED], 0);
}

static void follow_document(HgDraft *self) {
  self->latest = MAX(self->latest, hg_document_depth(self->desk->document));
  take(self, hg_document_begin(self->desk->document), FALSE);
}

static void hg_draft_finalize(GObject *object) {
  HgDraft *self = HG_DRAFT(object);
  g_object_unref(self->desk);
  hg_model_free(self->model);
  g_clear_pointer(&self->drawing, hg_section_drawing_free);
  g_free(self->fault);
  gtk_bitset_unref(self->chosen);
  G_OBJECT_CLASS(hg_draft_parent_class)->finalize(object);
}

static void hg_draft_class_init(HgDraftClass *class) {
  static const char *const names[] = {"changed", "chosen", "rebuilt"};
  G_OBJECT_CLASS(class)->finalize = hg_draft_finalize;
  for (int k = 0; k < N_SIGNALS; k++)
    signals[k] =
        g_signal_new(names[k], HG_TYPE_DRAFT, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 0);
}

static void hg_draft_init(HgDraft *self) {
  self->chosen = gtk_bitset_new_empty();
}

HgDraft *hg_draft_new(HgDesk *desk, int index) {
  HgDraft *self = g_object_new(HG_TYPE_DRAFT, NULL);
  self->desk = g_object_ref(desk);
  self->index = index;
  self->earliest = hg_document_depth(desk->document);
  follow_document(self);
  g_signal_connect_object(desk->document, "changed", G_CALLBACK(follow_document), self, G_CONNECT_SWAPPED);
  return self;
}

void hg_draft_bind(HgDraft *self, gpointer follower, GCallback show) {
  g_object_set_data_full(follower, "draft", g_object_ref(self), g_object_unref);
  g_signal_connect_object(self, "changed", show, follower, G_CONNECT_SWAPPED);
  ((void (*)(gpointer))show)(follower);
}

void hg_draft_detach(HgDraft *self) {
  g_signal_handlers_disconnect_by_data(self->desk->document, self);
}

const HgSection *hg_draft_settled(HgDraft *self) {
  return hg_model_get(hg_document_model(self->desk->document), HG_GROUP_SECTIONS, self->index);
}

/* J ≈ A⁴/(4π²·Ip), with each area weighted by its G. */
double hg_draft_estimate_torsion(const HgModel *model, const HgSection *section) {
  if (section->item.tag != HG_TAG_FIBERS || is_too_fine(section))
    return 0;
  g_autoptr(GArray) fibers = hg_fibers_new(model, section);
  double A = 0, GA = 0, second = 0;
  HgXY first = {0, 0};
  for (guint k = 0; k < fibers->len; k++) {
    const HgFiber *fiber = &g_array_index(fibers, HgFiber, k);
    HgXY at = {fiber->y, fiber->z};
    A += fiber->area;
    GA += fiber->material->G * fiber->area;
    first = hg_xy_add(first, fiber->area, at);
    second += fiber->area * hg_xy_dot(at, at);
  }
  double polar = A > 0 ? fmax(second - hg_xy_dot(first, first) / A, A * A / (2 * G_PI)) : 0, GJ = 0;
  if (polar > 0)
    hg_number_parse(hg_number_short(GA * A * A * A / (4 * G_PI * G_PI * polar), 0).text, &GJ);
  return GJ;
}

HgModel *hg_draft_begin(HgDraft *self, HgSection **section) {
  HgModel *model = hg_document_begin(self->desk->document);
  *section = hg_model_edit(model, HG_GROUP_SECTIONS, self->index);
  return model;
}

static HgModel *with_torsion(HgDraft *self, HgModel *model) {
  const HgSection *before = hg_draft_settled(self);
  HgSection *section = hg_model_edit(model, HG_GROUP_SECTIONS, self->index);
  double was = hg_draft_estimate_torsion(hg_document_model(self->desk->document), before);
  if (section->GJ == before->GJ && (before->GJ == was || hg_item_count_children(before) == 0)) {
    double estimate = hg_draft_estimate_torsion(model, section);
    section->GJ = estimate > 0 ? estimate : section->GJ;
  }
  return model;
}

void hg_draft_commit(HgDraft *self, HgModel *model, const char *label) {
  hg_document_commit(self->desk->document, with_torsion(self, model), label);
  hg_draft_revert(self);
}

void hg_draft_preview(HgDraft *self, HgModel *model) {
  if (hg_model_equal(with_torsion(self, model), self->model))
    hg_model_free(model);
  else
    take(self, model, TRUE);
}

void hg_draft_revert(HgDraft *self) {
  if (self->previewing)
    follow_document(self);
}

void hg_draft_rebuild(HgDraft *self, HgModel *model, const char *label) {
  hg_draft_choose_range(self, 0, 0);
  hg_document_commit(self->desk->document, model, label);
  g_signal_emit(self, signals[REBUILT], 0);
}

const char *hg_draft_undo_label(HgDraft *self) {
  HgDocument *document = self->desk->document;
  return hg_document_depth(document) > self->earliest ? hg_document_undo_label(document) : NULL;
}

const char *hg_draft_redo_label(HgDraft *self) {
  HgDocument *document = self->desk->document;
  return hg_document_depth(document) < self->latest ? hg_document_redo_label(document) : NULL;
}

void hg_draft_choose(HgDraft *self, GtkBitset *parts) {
  gboolean same = gtk_bitset_equals(parts, self->chosen);
  gtk_bitset_unref(self->chosen);
  self->chosen = parts;
  if (!same)
    g_signal_emit(self, signals[CHOSEN], 0);
}

void hg_draft_choose_range(HgDraft *self, int first, int count) {
  hg_draft_choose(self, gtk_bitset_new_range(first, count));
}

int hg_draft_count_chosen(HgDraft *self) {
  return (int)gtk_bitset_get_size(self->chosen);
}

int hg_draft_nth_chosen(HgDraft *self, int n) {
  return (int)gtk_bitset_get_nth(self->chosen, n);
}

HgModel *hg_draft_begin_move(HgDraft *self, HgXY shift) {
  HgSection *section;
  HgModel *model = hg_draft_begin(self, &section);
  for (int n = 0; n < hg_draft_count_chosen(self); n++)
    hg_part_transform(hg_item_edit_child(section, hg_draft_nth_chosen(self, n)), (HgXY){1, 1}, shift);
  return model;
}

void hg_draft_copy_chosen(HgDraft *self, HgXY factor, HgXY shift, const char *label) {
  HgSection *section;
  HgModel *model = hg_draft_begin(self, &section);
  int first = hg_item_count_children(section), count = hg_draft_count_chosen(self);
  for (int n = 0; n < count; n++) {
    HgPart *copy = hg_item_copy(hg_item_child(section, hg_draft_nth_chosen(self, n)));
    hg_part_transform(copy, factor, shift);
    g_ptr_array_add(section->item.children, copy);
  }
  hg_draft_commit(self, model, label);
  hg_draft_choose_range(self, first, count);
}

void hg_draft_delete_chosen(HgDraft *self) {
  HgSection *section;
  HgModel *model = hg_draft_begin(self, &section);
  int count = hg_draft_count_chosen(self);
  for (int n = count - 1; n >= 0; n--)
    g_ptr_array_remove_index(section->item.children, hg_draft_nth_chosen(self, n));
  g_autofree char *label = g_strdup_printf(ngettext("Delete %d part of %s", "Delete %d parts of %s", count),
                                           count, section->item.id);
  hg_draft_commit(self, model, label);
}
