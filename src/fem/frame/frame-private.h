/* The functions of hg_frame_family, as family.h describes them, that are not in frame.c. */
#pragma once

#include "fem/frame/frame.h"

/* forces.c */
void hg_frame_forces(HgElementSet *set, int first, int end);
double hg_frame_multiply(const HgElementSet *set, const double (*step)[6], double (*sum)[6]);
void hg_frame_add_load_rate(HgElementSet *set, double (*sum)[6]);
double hg_frame_locked_force(HgElementSet *set, const double (*settlement)[6]);
void hg_frame_add_p_delta(const HgElementSet *set, double moment[3]);

/* stiffness.c */
int hg_frame_stiffened_axes(const HgElementSet *set, int element, int corner, double axes[3][3]);
HgMatrixFunc hg_frame_stiffness, hg_frame_material_stiffness, hg_frame_initial_stiffness,
    hg_frame_geometric_stiffness;
int hg_frame_count_softening(const HgElementSet *set);

/* mass.c */
HgMatrixFunc hg_frame_mass;
void hg_frame_lump(const HgElementSet *set, const HgMasses *masses, gboolean consistent, double (*lumps)[6]);
