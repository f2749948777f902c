/* The consistent mass of an element, ∫NᵀρN dx, where N is the shape that moving its nodes gives an elastic
 * one: hinges and shear included. */
#pragma once

#include "mechanics/frame/basic-element.h"
#include "mechanics/frame/transform.h"

/* For the twelve global displacements. A bar stays straight, and its section does not turn. */
void hg_consistent_mass(const HgElasticSection *section, const HgPose *pose, guint releases,
                        double m[12][12]);
