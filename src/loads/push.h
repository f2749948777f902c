/* The forces of a load, roughly: enough to tell which way it acts, and where most. */
#pragma once

#include "model/geometry/layout.h"

typedef struct {
  double sum[3];
  double (*at_node)[3];
} HgPush;

HgPush hg_push_find(const HgLayout *layout, const char *load);
void hg_push_clear(HgPush *push);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(HgPush, hg_push_clear)

/* HG_UX or HG_UY if it pushes sideways at all, or else HG_UZ. */
HgDof hg_push_direction(const HgPush *push);

/* Whether the load acts more sideways than up or down. */
gboolean hg_push_is_lateral(const HgLayout *layout, const char *load);

/* The heaviest service load that acts straight down; failing that a case that pushes too; or NULL. */
const char *hg_push_gravity(const HgLayout *layout);
