/* The forces of the nodes on frame elements, and how they change with the load factor. */
#include <math.h>

#include "base/size.h"
#include "base/vec.h"
#include "fem/frame/frame-private.h"

static const HgSpanShare *blend_share(const HgFrameSet *frame, int e, HgSpanShare *share) {
  const HgSpanShare *held = &frame->held->shares[e], *varied = &frame->varied->shares[e];
  double factor = frame->set.context.position->factor;
  hg_vec_add(held->at_j, factor, varied->at_j, share->at_j);
  hg_vec_add(held->moment, factor, varied->moment, share->moment);
  return share;
}

/* Returns NULL for an element without loads. */
static inline const HgSpanShare *get_share(const HgFrameSet *frame, int e, HgSpanShare *share) {
  return frame->spans[e].n_loads > 0 ? blend_share(frame, e, share) : NULL;
}

static double mean_axial_force(const HgPose *pose, const double q[6], const HgSpanShare *share) {
  return q[HG_BASIC_N] + (share ? hg_vec_dot(pose->chord.axes[0], share->at_j) : 0);
}

double hg_frame_axial_force(const HgFrameSet *frame, int element) {
  HgSpanShare share;
  return mean_axial_force(&frame->poses[element], hg_basic_element_forces(frame->basic_elements[element]),
                          get_share(frame, element, &share));
}

/* The basic system holds a moment by a pair of forces across the chord, and by a torque at i. */
static void hold_moment(const HgChord *chord, const double moment[3], double f[12]) {
  double pair[3];
  hg_vec_cross(chord->axes[0], moment, pair);
  hg_vec_add(f, -1 / chord->length, pair, f);
  hg_vec_add(f + 6, 1 / chord->length, pair, f + 6);
  hg_vec_add(f + 3, -hg_vec_dot(chord->axes[0], moment), chord->axes[0], f + 3);
}

/* Those that go with the basic forces q, and with the share (or NULL) of the element's loads. */
static inline void find_end_forces(const HgFrameSet *frame, int e, const double q[6],
                                   const HgSpanShare *share, double f[12]) {
  const HgPose *pose = &frame->poses[e];
  double on_chord[6];
  memcpy(on_chord, q, sizeof on_chord);
  on_chord[HG_BASIC_N] = mean_axial_force(pose, q, share);
  if (frame->bowings != NULL)
    hg_bowing_forces(&frame->bowings[e], pose->bend, on_chord);
  frame->transform->forces(pose, on_chord, f);
  if (share != NULL && hg_vec_dot(share->moment, share->moment) != 0)
    hold_moment(&pose->chord, share->moment, f);
}

static void add_end_forces(const HgFrameSet *frame, int e, const double q[6], const HgSpanShare *share,
                           double (*sum)[6]) {
  double f[12];
  find_end_forces(frame, e, q, share, f);
  hg_frame_element_scatter(&frame->elements[e], f, sum);
}

void hg_frame_forces(HgElementSet *set, int first, int end) {
  const HgFrameSet *frame = (HgFrameSet *)set;
  double per_length = 1 / set->context.mesh->characteristic_length;
  double(*ends)[12] = (double(*)[12])set->forces;
  for (int e = first; e < end; e++) {
    HgSpanShare room;
    const HgSpanShare *share = get_share(frame, e, &room);
    const double *q = hg_basic_element_forces(frame->basic_elements[e]);
    find_end_forces(frame, e, q, share, ends[e]);
    double scale = hg_size(q, 6, 1, per_length);
    set->scales[e] = share ? hg_larger(scale, hg_size(share->moment, 3, 0, per_length)) : scale;
  }
}

void hg_frame_probe(const HgFrameSet *frame, int element, const double (*step)[6], double v[6], double q[6]) {
  const HgPose *pose = &frame->poses[element];
  double moved[12], k[6][6];
  hg_frame_element_gather(&frame->elements[element], step, moved);
  frame->transform->rate(pose, moved, v);
  if (frame->bowings != NULL)
    hg_bowing_rate(&frame->bowings[element], pose->bend, v);
  hg_basic_element_tangent(frame->basic_elements[element], k);
  hg_basic_multiply(k, v, q);
}

double hg_frame_multiply(const HgElementSet *set, const double (*step)[6], double (*sum)[6]) {
  const HgFrameSet *frame = (const HgFrameSet *)set;
  double work = 0;
  for (int e = 0; e < set->count; e++) {
    double v[6], q[6];
    hg_frame_probe(frame, e, step, v, q);
    add_end_forces(frame, e, q, NULL, sum);
    work += hg_vec_dot(v, q) + hg_vec_dot(v + 3, q + 3);
  }
  return work;
}

/* Of an element that the varied loads act on. */
static void find_load_rate(HgFrameSet *frame, int e, double dq[6]) {
  HgLoadedSpan *span = &frame->varied_spans[e];
  if (frame->set.context.geometry == HG_GEOMETRY_LARGE) {
    hg_spans_blend(span, &frame->varied->spans[e], NULL, 0);
    hg_spans_turn(span, frame->elements[e].chord.axes, frame->poses[e].chord.axes);
  }
  hg_basic_element_load_rate(frame->basic_elements[e], span, dq);
}

void hg_frame_add_load_rate(HgElementSet *set, double (*sum)[6]) {
  HgFrameSet *frame = (HgFrameSet *)set;
  const HgLoading *varied = frame->varied;
  for (int e = 0; varied->on_spans && e < set->count; e++)
    if (hg_spans_is_loaded(&varied->spans[e])) {
      double dq[6];
      find_load_rate(frame, e, dq);
      add_end_forces(frame, e, dq, &varied->shares[e], sum);
    }
}

double hg_frame_locked_force(HgElementSet *set, const double (*settlement)[6]) {
  HgFrameSet *frame = (HgFrameSet *)set;
  double largest = 0, per_length = 1 / set->context.mesh->characteristic_length;
  for (int e = 0; e < set->count; e++) {
    double v[6], q[6];
    hg_frame_probe(frame, e, settlement, v, q);
    largest = fmax(largest, hg_size(q, 6, 1, per_length));
    if (hg_spans_is_loaded(&frame->varied->spans[e])) {
      find_load_rate(frame, e, q);
      largest = fmax(largest, hg_size(q, 6, 1, per_length));
    }
  }
  return largest;
}

void hg_frame_add_p_delta(const HgElementSet *set, double moment[3]) {
  const HgFrameSet *frame = (const HgFrameSet *)set;
  for (int e = 0; e < set->count; e++) {
    const HgPose *pose = &frame->poses[e];
    double offset[3] = {0, pose->sway[0] * pose->chord.length, pose->sway[1] * pose->chord.length};
    double pull[3], couple[3];
    hg_vec_to_global(pose->chord.axes, offset, offset);
    hg_vec_scale(pose->chord.axes[0], hg_frame_axial_force(frame, e), pull);
    hg_vec_cross(offset, pull, couple);
    hg_vec_add(moment, 1, couple, moment);
  }
}
