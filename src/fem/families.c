#include "fem/families.h"

#include "fem/constraints/floors.h"
#include "fem/constraints/supports.h"
#include "fem/frame/frame.h"
#include "fem/springs/springs.h"

const HgElementFamily *const hg_element_families[] = {&hg_frame_family, &hg_spring_family, NULL};

const HgConstraintClass *const hg_constraint_classes[] = {&hg_support_constraint, &hg_floor_constraint, NULL};
