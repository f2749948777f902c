/* The level of the ground, and the kinds of floor that follow from it. */
#pragma once

#include "model/geometry/layout.h"

/* A storey is of the kind of the floor at its top. */
typedef enum { HG_FLOOR_ORDINARY, HG_FLOOR_BASEMENT, HG_FLOOR_PENTHOUSE } HgFloorKind;

/* The model's `ground`; or else the level of its lowest support; or else that of its lowest node. */
double hg_ground_level(const HgLayout *layout);

/* A floor below the level `ground`, or within 1 mm of it, is a basement floor. */
HgFloorKind hg_floor_kind(const HgLayout *layout, double ground, int floor);

const char *hg_floor_kind_name(HgFloorKind kind);  /* as in results */
const char *hg_floor_kind_label(HgFloorKind kind); /* translated */
