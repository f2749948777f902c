/* Whether a model's members can yield, and letting them. */
#pragma once

#include "model/model.h"

/* Whether a member that bends can; in a model that is all truss, whether any can. */
gboolean hg_model_can_yield(const HgModel *model);

typedef struct {
  int members;      /* that were elastic, and now are `fiber` */
  int steels;       /* that were elastic, and now are `bilinear` */
  double fy;        /* which those were given */
  int left_elastic; /* members that still cannot yield */
} HgYieldChanges;

/* An elastic material counts as steel by its modulus. A general section, and any other elastic material, has
 * no strength that could be guessed, so its members stay as they are. */
HgYieldChanges hg_model_let_yield(HgModel *model);
