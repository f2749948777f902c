/* The `seismic` load: the storey shears Qi = Z·Rt·Ai·C0·Wi of Japanese practice, as forces on the floors,
 * with the rules for basements and penthouses. */
#pragma once

#include "loads/loads.h"
#include "model/schema/problem.h"

/* Adds a force at each floor's centre of mass. Floors on one level share that level's by their weights. */
void hg_seismic_add(HgLoadSet *set, const HgLayout *layout, const HgLoad *load, double factor);

/* `set` may be NULL. */
gboolean hg_seismic_is_in(const HgLoadSet *set);

/* Warns of mass that is on no floor and no support, and of floors that have no mass at all. */
void hg_seismic_review(const HgLayout *layout, GPtrArray *problems);

/* Rt, for a soil type from 1 to 3. */
double hg_seismic_vibration_factor(int soil, double period);
