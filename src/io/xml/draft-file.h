/* Copies of unsaved models, which outlive a crash.
 *
 * Each draft is a folder in a *store*, with the model as an ordinary file. Its owner holds a lock on it,
 * which the system lets go however the owner ends. A draft that nobody holds is an *orphan*. */
#pragma once

#include "model/model.h"

typedef struct HgDraftFile HgDraftFile;

/* Where a draft's model came from. */
typedef struct {
  char *name;  /* for people */
  char *path;  /* or NULL */
  char *stamp; /* of that file as it was last read or saved, or NULL */
} HgOrigin;

void hg_origin_clear(HgOrigin *origin);

typedef struct {
  char *folder;
  char *file;  /* the model */
  gint64 time; /* of the last write, in Unix seconds */
  HgOrigin origin;
} HgOrphan;

/* Of HgOrphan, the latest first. */
GPtrArray *hg_draft_file_orphans(const char *store);

/* Nothing is on disk before the first write. */
HgDraftFile *hg_draft_file_new(const char *store);

/* Becomes the owner of an orphan. NULL if somebody else was first. */
HgDraftFile *hg_draft_file_adopt(const HgOrphan *orphan);

/* On any one thread at a time. After a failure the draft is as it was. */
gboolean hg_draft_file_write(HgDraftFile *draft, const HgModel *model, const HgOrigin *origin,
                             GError **error);

/* Takes it off the disk, until the next write. */
void hg_draft_file_erase(HgDraftFile *draft);

/* What is on disk becomes an orphan. */
void hg_draft_file_free(HgDraftFile *draft);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(HgDraftFile, hg_draft_file_free)
