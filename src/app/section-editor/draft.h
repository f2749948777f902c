/* The section that an editor works on, and which of its parts are chosen. Every edit goes straight into the
 * document, so there is nothing to apply or to lose. It knows nothing of widgets.
 *
 * Signals: "changed" when the model or a preview does; "chosen" when other parts are chosen; "rebuilt" after
 * the whole section has been replaced. */
#pragma once

#include <gtk/gtk.h>

#include "app/desk/desk.h"
#include "render/sections/drawing.h"

#define HG_TYPE_DRAFT (hg_draft_get_type())
G_DECLARE_FINAL_TYPE(HgDraft, hg_draft, HG, DRAFT, GObject)

/* To be read only. What they point to lasts until the next "changed". */
struct _HgDraft {
  GObject parent;
  HgDesk *desk;
  int index;      /* of the section, which outlasts a change of name */
  HgModel *model; /* as shown, a preview included */
  const HgSection *section;
  HgSectionDrawing *drawing; /* NULL where it cannot be drawn */
  char *fault;               /* why it cannot be analysed, or NULL */
  GtkBitset *chosen;         /* of parts */
  gboolean previewing;
  int earliest, latest; /* the depths of the document's history between which the editor may travel */
};

HgDraft *hg_draft_new(HgDesk *desk, int index);

/* Keeps the draft for as long as `follower` lives, and calls `show` with that now and after each change. */
void hg_draft_bind(HgDraft *self, gpointer follower, GCallback show);

/* Stops following the document, which may then lose the section. */
void hg_draft_detach(HgDraft *self);

/* The section without any preview. */
const HgSection *hg_draft_settled(HgDraft *self);

/* An edit, as with the document: change `section`, and hand the model back. A torsional rigidity that was the
 * estimate goes on being so. */
HgModel *hg_draft_begin(HgDraft *self, HgSection **section);
void hg_draft_commit(HgDraft *self, HgModel *model, const char *label);
void hg_draft_preview(HgDraft *self, HgModel *model);
void hg_draft_revert(HgDraft *self);

/* Commits a model in which the section is another altogether. */
void hg_draft_rebuild(HgDraft *self, HgModel *model, const char *label);

/* Saint-Venant's estimate of GJ, which suits a solid section. 0 where there is none. */
double hg_draft_estimate_torsion(const HgModel *model, const HgSection *section);

/* NULL where there is no such step, or it was made outside the editor. */
const char *hg_draft_undo_label(HgDraft *self);
const char *hg_draft_redo_label(HgDraft *self);

/* Takes over `parts`. */
void hg_draft_choose(HgDraft *self, GtkBitset *parts);
void hg_draft_choose_range(HgDraft *self, int first, int count);
int hg_draft_count_chosen(HgDraft *self);
int hg_draft_nth_chosen(HgDraft *self, int n);

/* Edits of the chosen parts. Copies are placed as by hg_part_transform(), and become the chosen ones. */
HgModel *hg_draft_begin_move(HgDraft *self, HgXY shift);
void hg_draft_copy_chosen(HgDraft *self, HgXY factor, HgXY shift, const char *label);
void hg_draft_delete_chosen(HgDraft *self);
