/* Keeps a draft of a document while it has unsaved changes. The writing is done on another thread. */
#pragma once

#include "app/desk/desk.h"
#include "io/xml/draft-file.h"

typedef struct HgKeeper HgKeeper;

/* The user's drafts that no window holds, as hg_draft_file_orphans() lists them. */
GPtrArray *hg_keeper_orphans(void);

HgKeeper *hg_keeper_new(HgDesk *desk);

/* Goes on in a draft that has been recovered, which it takes over. */
void hg_keeper_adopt(HgKeeper *self, HgDraftFile *draft);

/* Starts now on a write that is due. */
void hg_keeper_hurry(HgKeeper *self);

/* Returns once the draft is up to date. */
void hg_keeper_flush(HgKeeper *self);

/* Both free the keeper. The first leaves the draft to be recovered, and the second erases it. */
void hg_keeper_leave(HgKeeper *self);
void hg_keeper_dismiss(HgKeeper *self);
