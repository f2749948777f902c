#include "mechanics/frame/consistent-mass.h"

#include "base/vec.h"
#include "mechanics/frame/bowing.h"

/* Gauss's rule, exact for the square of a cubic. */
static const struct {
  double at, weight;
} POINTS[] = {{0.06943184420297371, 0.17392742256872693},
              {0.33000947820757187, 0.32607257743127307},
              {0.66999052179242813, 0.32607257743127307},
              {0.93056815579702629, 0.17392742256872693}};

/* How an element moves, in its own axes. Pairs are for bending about y and about z. */
typedef struct {
  double move[2][3], twist[2]; /* of its ends, within any release */
  double chord[2];             /* its turn */
  double slopes[2][2];         /* of its axis from the chord, at each end */
  double shear[2];             /* by which its sections turn farther than its axis */
} Motion;

/* Shear turns the sections by φ = 12EI/GAL² times the slope that the two ends have in common. */
static void bend(const HgElasticSection *section, const HgPose *pose, guint releases, const double d[12],
                 Motion *motion) {
  double L = pose->chord.length, v[6];
  hg_transform_get(HG_GEOMETRY_LINEAR)->rate(pose, d, v);
  hg_bowing_slopes(section, L, releases, v + HG_BASIC_YI, (double *)motion->slopes);
  for (int a = 0; a < 2; a++)
    if (section->GA[1 - a] > 0)
      motion->shear[a] = 12 * section->EI[a][a] / (section->GA[1 - a] * L * L) *
                         (motion->slopes[a][0] + motion->slopes[a][1]) / 2;
}

static Motion find_motion(const HgElasticSection *section, const HgPose *pose, guint releases,
                          const double d[12]) {
  const HgChord *chord = &pose->chord;
  Motion motion = {0};
  hg_vec_to_local(chord->axes, d, motion.move[0]);
  hg_vec_to_local(chord->axes, d + 6, motion.move[1]);
  if (releases & HG_RELEASE_N)
    motion.move[1][0] = motion.move[0][0];
  if (pose->bar)
    return motion;
  motion.twist[0] = hg_vec_dot(chord->axes[0], releases & HG_RELEASE_TI ? d + 9 : d + 3);
  motion.twist[1] = hg_vec_dot(chord->axes[0], releases & HG_RELEASE_TJ ? d + 3 : d + 9);
  motion.chord[0] = (motion.move[0][2] - motion.move[1][2]) / chord->length;
  motion.chord[1] = (motion.move[1][1] - motion.move[0][1]) / chord->length;
  bend(section, pose, releases, d, &motion);
  return motion;
}

/* The displacement and the rotation of the section at the fraction t. */
static void sample(const Motion *motion, double length, double t, double out[6]) {
  double bulge[2];
  for (int a = 0; a < 2; a++) {
    const double *slopes = motion->slopes[a];
    bulge[a] = length * t * (1 - t) * ((1 - t) * slopes[0] - t * slopes[1]);
    out[4 + a] =
        motion->chord[a] + motion->shear[a] + (1 - t) * (1 - 3 * t) * slopes[0] - t * (2 - 3 * t) * slopes[1];
  }
  hg_vec_mix(motion->move[0], motion->move[1], t, out);
  out[1] += bulge[1];
  out[2] -= bulge[0];
  out[3] = (1 - t) * motion->twist[0] + t * motion->twist[1];
}

/* aᵀρ·b for a unit length. */
static double product(const HgElasticSection *section, const double a[6], const double b[6]) {
  double sum = section->mass * hg_vec_dot(a, b) + hg_elastic_section_polar_mass(section) * a[3] * b[3];
  for (int i = 0; i < 2; i++)
    for (int j = 0; j < 2; j++)
      sum += a[4 + i] * section->rotary[i][j] * b[4 + j];
  return sum;
}

void hg_consistent_mass(const HgElasticSection *section, const HgPose *pose, guint releases,
                        double m[12][12]) {
  double L = pose->chord.length, N[12][G_N_ELEMENTS(POINTS)][6];
  for (int i = 0; i < 12; i++) {
    double d[12] = {0};
    d[i] = 1;
    Motion motion = find_motion(section, pose, releases, d);
    for (gsize g = 0; g < G_N_ELEMENTS(POINTS); g++)
      sample(&motion, L, POINTS[g].at, N[i][g]);
    for (int j = 0; j <= i; j++) {
      double sum = 0;
      for (gsize g = 0; g < G_N_ELEMENTS(POINTS); g++)
        sum += POINTS[g].weight * product(section, N[i][g], N[j][g]);
      m[i][j] = m[j][i] = sum * L;
    }
  }
}
