/* For the file that defines a kind of analysis: the attributes that several kinds have. */
#pragma once

#include "analysis/common/batch.h"
#include "model/check/check.h"
#include "model/edit/defaults.h"
#include "model/limit.h"
#include "model/schema/define.h"

extern const HgChoice hg_geometry_choices[], hg_mass_matrix_choices[];

#define LOAD NAME("load", N_("Load"), HgAnalysis, load, LOADS), REQUIRED
#define PRELOAD NAME("preload", N_("Preload"), HgAnalysis, preload, LOADS)
#define GEOMETRY                                                                                             \
  CHOICE("geometry", N_("Geometry"), HgAnalysis, geometry, hg_geometry_choices),                             \
      .fallback = HG_GEOMETRY_SECOND_ORDER
#define MODES(usual) COUNT("modes", N_("Modes"), HgAnalysis, modes, 1, HG_MOST_MODES), .fallback = (usual)
/* xgettext:no-c-format */
#define ENOUGH_MODES N_("Take enough for 90 % of the mass to take part")
#define MASS                                                                                                 \
  CHOICE("mass", N_("Mass matrix"), HgAnalysis, mass, hg_mass_matrix_choices),                               \
      TIP(N_("Lumped puts a member’s mass at its ends. Consistent spreads it, for members that vibrate "   \
             "themselves"))

/* The `within_limits` of a kind that has MODES. */
gboolean hg_modes_within_limits(const HgLimitSurvey *survey, const HgItem *item);
