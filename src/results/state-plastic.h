/* What yielding and cracking add to the deflected curves of a state's elements. */
#pragma once

#include "fem/structure.h"

typedef struct HgPlasticCurves HgPlasticCurves;

/* Of a structure that has just been committed. NULL while every section is elastic. */
HgPlasticCurves *hg_plastic_curves_new(const HgStructure *structure);
void hg_plastic_curves_free(HgPlasticCurves *curves);

gboolean hg_plastic_curves_has(const HgPlasticCurves *curves, int element);

/* No less than the farthest that the curve of an element which has one strays from its chord, along this
 * axis.
 */
double hg_plastic_curves_bound(const HgPlasticCurves *curves, int element, int axis);

/* Adds to the elastic displacement at a place of an element that is clamped at i. `curves` may be NULL. */
void hg_plastic_curves_add(const HgPlasticCurves *curves, int element, double place, double displacement[3]);
