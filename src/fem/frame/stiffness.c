/* How the forces on frame elements change as their nodes move. */
#include <math.h>

#include "base/vec.h"
#include "fem/frame/frame-private.h"

static const double ROUNDING = 1e-12; /* of a pivot, beside the entry that it began as */

typedef double Matrix[12][12];

int hg_frame_stiffened_axes(const HgElementSet *set, int element, int corner, double axes[3][3]) {
  const HgFrameSet *frame = (const HgFrameSet *)set;
  const int about[3] = {HG_BASIC_T, HG_BASIC_YI + corner, HG_BASIC_ZI + corner};
  double k[6][6];
  int count = 0;
  hg_basic_element_tangent(frame->basic_elements[element], k);
  for (int a = 0; a < 3; a++)
    if (k[about[a]][about[a]] > 0)
      hg_vec_copy(frame->elements[element].chord.axes[a], axes[count++]);
  return count;
}

/* As if its basic element carried the forces q and had the tangent k. Both are overwritten. */
static inline void to_nodes(const HgFrameSet *frame, int e, double q[6], double k[6][6], Matrix K) {
  const HgPose *pose = &frame->poses[e];
  if (frame->bowings != NULL) {
    hg_bowing_forces(&frame->bowings[e], pose->bend, q);
    hg_bowing_stiffness(&frame->bowings[e], pose->bend, q[HG_BASIC_N], k);
  }
  frame->transform->stiffness(pose, q, k, K);
}

void hg_frame_stiffness(const HgElementSet *set, int first, int end, double *matrices) {
  const HgFrameSet *frame = (const HgFrameSet *)set;
  for (int e = first; e < end; e++) {
    double q[6], k[6][6];
    memcpy(q, hg_basic_element_forces(frame->basic_elements[e]), sizeof q);
    hg_basic_element_tangent(frame->basic_elements[e], k);
    if (frame->bowings != NULL)
      q[HG_BASIC_N] = hg_frame_axial_force(frame, e);
    to_nodes(frame, e, q, k, ((Matrix *)matrices)[e - first]);
  }
}

void hg_frame_material_stiffness(const HgElementSet *set, int first, int end, double *matrices) {
  const HgFrameSet *frame = (const HgFrameSet *)set;
  for (int e = first; e < end; e++) {
    double k[6][6];
    hg_basic_element_tangent(frame->basic_elements[e], k);
    to_nodes(frame, e, (double[6]){0}, k, ((Matrix *)matrices)[e - first]);
  }
}

void hg_frame_initial_stiffness(const HgElementSet *set, int first, int end, double *matrices) {
  const HgFrameSet *frame = (const HgFrameSet *)set;
  for (int e = first; e < end; e++) {
    double k[6][6];
    memcpy(k, frame->initial[e], sizeof k);
    to_nodes(frame, e, (double[6]){0}, k, ((Matrix *)matrices)[e - first]);
  }
}

/* From each element's mean axial force. */
void hg_frame_geometric_stiffness(const HgElementSet *set, int first, int end, double *matrices) {
  const HgFrameSet *frame = (const HgFrameSet *)set;
  const HgTransform *transform = hg_transform_get(HG_GEOMETRY_SECOND_ORDER);
  for (int e = first; e < end; e++) {
    HgPose pose = hg_frame_element_pose(&frame->elements[e]);
    HgBowing bowing = hg_frame_element_bowing(&frame->elements[e]);
    double axial = hg_frame_axial_force(frame, e), k[6][6] = {0};
    hg_bowing_stiffness(&bowing, pose.bend, axial, k);
    transform->stiffness(&pose, (double[6]){[HG_BASIC_N] = axial}, k, ((Matrix *)matrices)[e - first]);
  }
}

/* By Sylvester's law of inertia there are as many negative pivots. A released force has none. */
static int count_negative(double k[6][6]) {
  double least[6];
  int count = 0;
  for (int p = 0; p < 6; p++)
    least[p] = ROUNDING * fabs(k[p][p]);
  for (int p = 0; p < 6; p++) {
    if (fabs(k[p][p]) <= least[p])
      continue;
    count += k[p][p] < 0;
    for (int i = p + 1; i < 6; i++)
      for (int j = p + 1; j < 6; j++)
        k[i][j] -= k[i][p] * k[p][j] / k[p][p];
  }
  return count;
}

int hg_frame_count_softening(const HgElementSet *set) {
  int count = 0;
  for (int e = 0; e < set->count; e++) {
    double k[6][6];
    hg_basic_element_tangent(((const HgFrameSet *)set)->basic_elements[e], k);
    count += count_negative(k);
  }
  return count;
}
