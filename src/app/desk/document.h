/* The model being edited, with its file, its undo history and the selection. It knows nothing of widgets.
 *
 * Signals: "changed" after each commit, preview, undo and redo; "replaced" before "changed" when another
 * model is opened; "selection-changed"; "saved" when the model and its file have been made the same;
 * "file-changed" when the file is found to be other than it was, or is marked as lacking the model. */
#pragma once

#include <glib-object.h>

#include "model/geometry/layout.h"
#include "model/schema/problem.h"
#include "model/selection.h"

#define HG_TYPE_DOCUMENT (hg_document_get_type())
G_DECLARE_FINAL_TYPE(HgDocument, hg_document, HG, DOCUMENT, GObject)

/* With an empty model. */
HgDocument *hg_document_new(void);

/* Starts afresh, taking over `model`. `path` is NULL for a model that has no file yet. */
void hg_document_replace(HgDocument *self, HgModel *model, const char *path);

/* What is shown now, a preview included. These last until the next "changed". */
const HgModel *hg_document_model(HgDocument *self);
const HgLayout *hg_document_layout(HgDocument *self);
const GPtrArray *hg_document_problems(HgDocument *self);

/* An edit: change the copy that hg_document_begin() gives, and hand it back, still sound. `label`
 * (translated) completes "Undo: …". A commit that changes nothing leaves no undo step. */
HgModel *hg_document_begin(HgDocument *self);
void hg_document_commit(HgDocument *self, HgModel *model, const char *label);

/* Further commits become part of the last undo step, until the event in hand has been dealt with. */
void hg_document_join_commits(HgDocument *self);

/* Shows an edit that is under way, such as a drag, until the next preview, commit or revert. */
void hg_document_preview(HgDocument *self, HgModel *model);
void hg_document_revert(HgDocument *self);
gboolean hg_document_is_previewing(HgDocument *self);

/* NULL when there is nothing to undo or redo. */
const char *hg_document_undo_label(HgDocument *self);
const char *hg_document_redo_label(HgDocument *self);
int hg_document_depth(HgDocument *self); /* how many steps can be undone */
void hg_document_undo(HgDocument *self);
void hg_document_redo(HgDocument *self);

/* Outside a preview it holds only what the model has. hg_document_select() takes over `selection`; NULL
 * selects nothing. */
const HgSelection *hg_document_selection(HgDocument *self);
void hg_document_select(HgDocument *self, HgSelection *selection);
void hg_document_select_one(HgDocument *self, HgGroup group, const char *id);

const char *hg_document_path(HgDocument *self); /* or NULL */
char *hg_document_name(HgDocument *self);       /* the file's name, or else the title, or else "Untitled" */
gboolean hg_document_is_modified(HgDocument *self);
gboolean hg_document_save(HgDocument *self, const char *path, GError **error);

/* The model counts as modified until it is saved, whatever is undone. */
void hg_document_mark_unsaved(HgDocument *self);

/* The stamp (io/stamp.h) of the file that the model was read from or saved as. NULL while there is none. */
const char *hg_document_stamp(HgDocument *self);
void hg_document_set_stamp(HgDocument *self, const char *stamp);

typedef enum { HG_FILE_SAME, HG_FILE_CHANGED, HG_FILE_GONE } HgFileState;

/* How the file compares with that stamp: as last seen, and by reading it now. */
HgFileState hg_document_file_state(HgDocument *self);
HgFileState hg_document_check_file(HgDocument *self);

/* Reads the file again, as an edit that can be undone. */
gboolean hg_document_reload(HgDocument *self, GError **error);
