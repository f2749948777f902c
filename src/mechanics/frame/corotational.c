/* The corotational frame has its x axis, e, along the chord. The section at each end is that frame twisted
 * about e and then swung by θ, a rotation vector across e. The frame rolls so that the two twists, weighted,
 * cancel. Unlike the mean of the nodes' axes, this holds however far a hinge opens, in either plane.
 *
 * Vectors are in the frame unless noted, so e = (1, 0, 0). */
#include "mechanics/frame/corotational.h"

#include <math.h>

#include "base/clones.h"
#include "base/vec.h"
#include "mechanics/frame/rotation.h"

static const double E[3] = {1, 0, 0};

/* A small spin Ω of an end against the frame swings it by A·Ω + B·θ(θ·Ω) − (θ × e)Ωx, and twists it by h·Ω,
 * with h = e + C·θ × e. With t = |θ|, A = t·cot t, B = (1 − A)/t² and C = tan(t/2)/t. */
typedef struct {
  double theta[3], h[3];
  double A, B, C;
  double dA, dB, dC; /* by t² */
  double roll;
  double M[3], torque,
      moment[3]; /* the basic moments, and the node's: `torque` times h is its twisting part */
} End;

typedef struct {
  double length;
  End ends[2];
  double force[3]; /* of node j */
} Frame;

/* Out of four values in the order of the basic system. */
static void get_bending(const double four[4], int end, double out[3]) {
  hg_vec_set(out, 0, four[end], four[2 + end]);
}

static void frame_init(Frame *frame, const HgPose *pose) {
  frame->length = pose->chord.length;
  for (int k = 0; k < 2; k++) {
    End *end = &frame->ends[k];
    get_bending(pose->bend, k, end->theta);
    HgStumpff s = hg_stumpff(hg_vec_dot(end->theta, end->theta));
    end->A = s.c[0] / s.c[1];
    end->B = (s.c[2] - s.c[3]) / s.c[1];
    end->C = s.c[2] / s.c[1];
    end->dA = (s.slope[0] - end->A * s.slope[1]) / s.c[1];
    end->dB = (s.slope[2] - s.slope[3] - end->B * s.slope[1]) / s.c[1];
    end->dC = (s.slope[2] - end->C * s.slope[1]) / s.c[1];
    end->roll = k ? pose->roll : 1 - pose->roll;
    hg_vec_set(end->h, 1, end->C * end->theta[2], -end->C * end->theta[1]);
  }
}

/* A step in the frame: how j moves from i, and the two spins. */
typedef struct {
  double move[3], spin[2][3];
} Step;

static Step to_frame(const HgPose *pose, const double step[12]) {
  Step local;
  hg_vec_sub(step + 6, step, local.move);
  hg_vec_to_local(pose->chord.axes, local.move, local.move);
  hg_vec_to_local(pose->chord.axes, step + 3, local.spin[0]);
  hg_vec_to_local(pose->chord.axes, step + 9, local.spin[1]);
  return local;
}

static void to_global(const HgPose *pose, const double force[3], const double at_i[3], const double at_j[3],
                      double f[12]) {
  hg_vec_to_global(pose->chord.axes, force, f + 6);
  hg_vec_scale(f + 6, -1, f);
  hg_vec_to_global(pose->chord.axes, at_i, f + 3);
  hg_vec_to_global(pose->chord.axes, at_j, f + 9);
}

/* Splits q into a twist and then a swing θ. Returns the twist that is nearest to `near`. */
static double split(HgQuaternion q, double near, double theta[3]) {
  double twist = 2 * atan2(q.v[0], q.w);
  twist += 2 * G_PI * round((near - twist) / (2 * G_PI));
  HgQuaternion swing = hg_quaternion_multiply(q, hg_quaternion_from_vector((double[3]){-twist, 0, 0}));
  hg_vec_set(theta, 0, swing.v[1], swing.v[2]);
  double sine = hg_vec_normalise(theta);
  hg_vec_scale(theta, 2 * atan2(sine, swing.w), theta);
  return twist;
}

/* Stretches the chord by `move`, and returns the least rotation that turns e onto it. */
static HgQuaternion move_chord(HgChord *chord, const double move[3], double *elongation) {
  double before = chord->length, to[3] = {before + move[0], move[1], move[2]}, after = hg_vec_norm(to);
  *elongation = (2 * before * move[0] + hg_vec_dot(move, move)) / (before + after);
  chord->length += *elongation;
  double across = to[1] * to[1] + to[2] * to[2], w = to[0] > 0 ? after + to[0] : across / (after - to[0]);
  double size = sqrt(w * w + across);
  if (size == 0) /* a bar that has been pushed through itself */
    return (HgQuaternion){0, {0, 1, 0}};
  return (HgQuaternion){w / size, {0, -to[2] / size, to[1] / size}};
}

static void turn_axes(double axes[3][3], HgQuaternion turn) {
  double x[3], y[3];
  hg_vec_to_global(axes, turn.v, turn.v);
  hg_quaternion_rotate(turn, axes[0], x);
  hg_quaternion_rotate(turn, axes[1], y);
  hg_vec_normalise(x);
  hg_vec_copy(x, axes[0]);
  hg_vec_cross(x, y, axes[2]);
  hg_vec_normalise(axes[2]);
  hg_vec_cross(axes[2], x, axes[1]);
}

/* Spins the ends against a frame that has swung, and returns the roll that the frame must then make. */
static HgQuaternion turn_ends(HgPose *pose, const Step *step, HgQuaternion swung, double dv[6]) {
  double theta[2][3], twist[2];
  for (int k = 0; k < 2; k++) {
    get_bending(pose->bend, k, theta[k]);
    HgQuaternion spin =
        hg_quaternion_multiply(hg_quaternion_invert(swung), hg_quaternion_from_vector(step->spin[k]));
    twist[k] =
        split(hg_quaternion_multiply(spin, hg_quaternion_from_vector(theta[k])), step->spin[k][0], theta[k]);
  }
  dv[HG_BASIC_T] = twist[1] - twist[0];
  HgQuaternion roll = hg_quaternion_from_vector((double[3]){twist[0] + pose->roll * dv[HG_BASIC_T], 0, 0});
  for (int k = 0; k < 2; k++) {
    hg_quaternion_rotate(hg_quaternion_invert(roll), theta[k], theta[k]);
    for (int axis = 0; axis < 2; axis++) {
      int b = 2 * axis + k;
      dv[HG_BASIC_YI + b] = theta[k][1 + axis] - pose->bend[b];
      pose->bend[b] = theta[k][1 + axis];
    }
  }
  return roll;
}

static void advance(HgPose *pose, const double step[12], double dv[6]) {
  Step local = to_frame(pose, step);
  memset(dv, 0, sizeof(double[6]));
  HgQuaternion turn = move_chord(&pose->chord, local.move, &dv[HG_BASIC_N]);
  if (!pose->bar)
    turn = hg_quaternion_multiply(turn, turn_ends(pose, &local, turn, dv));
  turn_axes(pose->chord.axes, turn);
}

/* For a small step. Also gives the frame's own spin. */
static void deform(const Frame *frame, const Step *step, double dv[6], double spin[3]) {
  double against[2][3], twist[2];
  hg_vec_set(spin, 0, -step->move[2] / frame->length, step->move[1] / frame->length);
  for (int k = 0; k < 2; k++) {
    hg_vec_sub(step->spin[k], spin, against[k]);
    twist[k] = hg_vec_dot(frame->ends[k].h, against[k]);
  }
  spin[0] = frame->ends[0].roll * twist[0] + frame->ends[1].roll * twist[1];
  dv[HG_BASIC_N] = step->move[0];
  dv[HG_BASIC_T] = twist[1] - twist[0];
  for (int k = 0; k < 2; k++) {
    const End *end = &frame->ends[k];
    double along = end->B * hg_vec_dot(end->theta, against[k]), about = against[k][0] - spin[0];
    dv[HG_BASIC_YI + k] = end->A * against[k][1] + along * end->theta[1] - about * end->theta[2];
    dv[HG_BASIC_ZI + k] = end->A * against[k][2] + along * end->theta[2] + about * end->theta[1];
  }
}

static void rate(const HgPose *pose, const double step[12], double dv[6]) {
  Frame frame;
  Step local = to_frame(pose, step);
  double spin[3];
  frame_init(&frame, pose);
  deform(&frame, &local, dv, spin);
}

/* The moment that works on Ω as M does on θ: A·M + B·θ(θ·M) + θ × M. */
static void bending_moment(const End *end, const double M[3], double out[3]) {
  hg_vec_cross(end->theta, M, out);
  hg_vec_add(out, end->A, M, out);
  hg_vec_add(out, end->B * hg_vec_dot(end->theta, M), end->theta, out);
}

/* Adds to two bending moments the torque T, and that which balances them about e. Gives the force at j that
 * balances the rest. */
static void balance(const Frame *frame, const double q[6], double *moments[2], double torques[2],
                    double force[3]) {
  double left = moments[0][0] + moments[1][0];
  for (int k = 0; k < 2; k++) {
    torques[k] = (k ? 1 : -1) * q[HG_BASIC_T] - frame->ends[k].roll * left;
    hg_vec_add(moments[k], torques[k], frame->ends[k].h, moments[k]);
  }
  hg_vec_set(force, q[HG_BASIC_N], -(moments[0][2] + moments[1][2]) / frame->length,
             (moments[0][1] + moments[1][1]) / frame->length);
}

static void frame_load(Frame *frame, const double q[6]) {
  End *ends = frame->ends;
  double torques[2];
  for (int k = 0; k < 2; k++) {
    get_bending(q + HG_BASIC_YI, k, ends[k].M);
    bending_moment(&ends[k], ends[k].M, ends[k].moment);
  }
  balance(frame, q, (double *[2]){ends[0].moment, ends[1].moment}, torques, frame->force);
  ends[0].torque = torques[0];
  ends[1].torque = torques[1];
}

HG_VECTORISED __attribute__((flatten)) static void forces(const HgPose *pose, const double q[6],
                                                          double f[12]) {
  Frame frame;
  frame_init(&frame, pose);
  frame_load(&frame, q);
  to_global(pose, frame.force, frame.ends[0].moment, frame.ends[1].moment, f);
}

/* The change of an end's moment when θ and M change, its torque staying as it is. */
static void moment_change(const End *end, const double dtheta[3], const double dM[3], double out[3]) {
  double dz = 2 * hg_vec_dot(end->theta, dtheta), along = hg_vec_dot(end->theta, end->M), turned[3], dh[3];
  bending_moment(end, dM, out);
  hg_vec_cross(dtheta, end->M, turned);
  hg_vec_add(out, 1, turned, out);
  hg_vec_add(out, end->dA * dz, end->M, out);
  hg_vec_add(out, end->dB * dz * along + end->B * hg_vec_dot(dtheta, end->M), end->theta, out);
  hg_vec_add(out, end->B * along, dtheta, out);
  hg_vec_scale(dtheta, end->C, dh);
  hg_vec_add(dh, end->dC * dz, end->theta, dh);
  hg_vec_cross(dh, E, dh);
  hg_vec_add(out, end->torque, dh, out);
}

static void add_carried(const double spin[3], const double vector[3], double change[3]) {
  double turned[3];
  hg_vec_cross(spin, vector, turned);
  hg_vec_add(change, 1, turned, change);
}

/* The change of the twelve forces in a small step: within the frame, and by being carried round with it. */
static void force_change(const HgPose *pose, const Frame *frame, const double k[6][6], const Step *step,
                         double df[12]) {
  double dv[6], dq[6], spin[3], moments[2][3], torques[2], force[3];
  deform(frame, step, dv, spin);
  hg_basic_multiply(k, dv, dq);
  for (int end = 0; end < 2; end++) {
    double dtheta[3], dM[3];
    get_bending(dv + HG_BASIC_YI, end, dtheta);
    get_bending(dq + HG_BASIC_YI, end, dM);
    moment_change(&frame->ends[end], dtheta, dM, moments[end]);
  }
  balance(frame, dq, (double *[2]){moments[0], moments[1]}, torques, force);
  for (int axis = 1; axis < 3; axis++)
    force[axis] -= frame->force[axis] * dv[HG_BASIC_N] / frame->length;
  add_carried(spin, frame->force, force);
  for (int end = 0; end < 2; end++)
    add_carried(spin, frame->ends[end].moment, moments[end]);
  to_global(pose, force, moments[0], moments[1], df);
}

HG_VECTORISED __attribute__((flatten)) static void stiffness(const HgPose *pose, const double q[6],
                                                             const double k[6][6], double K[12][12]) {
  Frame frame;
  frame_init(&frame, pose);
  frame_load(&frame, q);
  for (int j = 3; j < 12; j++) {
    Step unit = {0};
    double *part = j < 6 ? unit.spin[0] : j < 9 ? unit.move : unit.spin[1];
    for (int axis = 0; axis < 3; axis++)
      part[axis] = pose->chord.axes[axis][j % 3];
    force_change(pose, &frame, k, &unit, K[j]);
  }
  for (int j = 0; j < 3; j++)
    for (int i = 0; i < 12; i++)
      K[j][i] = -K[6 + j][i];
  for (int j = 0; j < 12; j++)
    for (int i = 0; i < j; i++)
      K[i][j] = K[j][i] = (K[i][j] + K[j][i]) / 2;
}

const HgTransform *hg_transform_corotational(void) {
  static const HgTransform corotational = {advance, rate, forces, stiffness};
  return &corotational;
}
