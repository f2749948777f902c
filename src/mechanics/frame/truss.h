/* What can be asked of an element from hg_truss_new(), so that it can stand for one that carries only
 * tension.
 */
#pragma once

#include "mechanics/frame/basic-element.h"

/* The same truss, but slack whenever it is shortened, until it is given a share. */
HgBasicElement *hg_truss_new_tension_only(const HgElasticSection *section, double length, guint releases);

/* Gives it this share of its stiffness, in tension and compression alike, from the next trial on. Loads along
 * it reach its ends as before. */
void hg_truss_set_share(HgBasicElement *element, double share);

/* EA/L, whatever its share. */
double hg_truss_stiffness(const HgBasicElement *element);

/* Its trial elongation, less that from heat. */
double hg_truss_stretch(const HgBasicElement *element);
