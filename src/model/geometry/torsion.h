/* Saint-Venant's torsion constant of a `shape` section. */
#pragma once

#include "model/schema/items.h"

double hg_torsion_constant(const HgSection *shape);
