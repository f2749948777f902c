/* A record on its way into the model, with the user's answers so far. It knows nothing of widgets. */
#pragma once

#include "io/records/record.h"
#include "loads/motions/scaling.h"
#include "model/model.h"

typedef struct {
  HgRecord *record;
  char *file_name;
  const HgRecordComponent *component; /* NULL until chosen */
  int unit;                           /* an index of hg_import_units; -1 until chosen */
  double dt;                          /* for a component that states none; 0 until known */
  HgScaling scaling;
  char *id;             /* NULL: hg_import_name() makes one up */
  gboolean with_others; /* the other components come too, by the same factor */
} HgImport;

/* What values may be in where the file does not say; ends with NULL. */
extern const char *const hg_import_units[];

/* Answers only what the file itself states. */
HgImport *hg_import_open(const char *path, GError **error);
void hg_import_free(HgImport *import);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(HgImport, hg_import_free)

/* That of the chosen component, or until then of the first; 0 where the file states none. */
double hg_import_stated_step(const HgImport *import);

/* What has still to be answered, as a translated sentence; or NULL. */
const char *hg_import_question(const HgImport *import);

/* Whether the chosen component has others that can come with it. */
gboolean hg_import_has_others(const HgImport *import);

/* Z where the chosen component is named as the vertical one, or else X. */
HgAxis hg_import_direction(const HgImport *import);

/* The id that a component will get. */
char *hg_import_name(const HgImport *import, const HgRecordComponent *component, const HgModel *model);

/* These two need every question answered. The first gives the chosen component as recorded. The second adds
 * what is to be imported, times `factor`, and returns the chosen one. */
HgMotion *hg_import_preview(const HgImport *import);
const HgMotion *hg_import_add(const HgImport *import, double factor, HgModel *model);
