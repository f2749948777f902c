#include "analysis/sections/strength.h"

#include <glib/gi18n-lib.h>
#include <math.h>

#include "analysis/sections/bending.h"
#include "model/schema/problem.h"

static const double CRUSHING_STRAIN = 0.003;

enum { HALVINGS = 12 };

/* Spent states are counted by a stage. From 0 to 1 the neutral axis crosses the section, and from 1 to 2 the
 * compression evens out. A fiber's strain is `at_centroid` + `curvature`·lever, or as great as can be. */
typedef struct {
  double at_centroid, curvature;
  gboolean plastic;
} Strains;

static double concrete_edge(const HgBending *bending) {
  double edge = INFINITY;
  for (guint k = 0; k < bending->bands->len; k++) {
    const HgBand *band = &g_array_index(bending->bands, HgBand, k);
    if (band->law->kind == HG_LAW_CONCRETE)
      edge = fmin(edge, band->low);
  }
  return edge;
}

static Strains strains_at(const HgStrength *strength, const HgBending *bending, double stage) {
  double edge = concrete_edge(bending);
  if (stage <= 1) {
    double neutral = bending->low + stage * (bending->high - bending->low);
    double curvature = neutral > edge ? strength->limit_strain / (neutral - edge) : 1;
    return (Strains){-curvature * neutral, curvature, neutral <= edge};
  }
  if (isinf(edge))
    return (Strains){-1, 0, TRUE};
  double far = -(stage - 1) * strength->peak_strain, near = far - (2 - stage) * strength->limit_strain;
  double curvature = bending->high > edge ? (far - near) / (bending->high - edge) : 0;
  return (Strains){near - curvature * edge, curvature, FALSE};
}

static double stress_of(HgStrength *strength, const HgFiberCell *cell, double strain, gboolean plastic) {
  const HgLaw *law = cell->law;
  if (law->kind == HG_LAW_CONCRETE)
    return plastic || strain >= 0 ? 0 : hg_specimen_try(&strength->specimens[cell->material], strain);
  if (plastic)
    return strain < 0 ? -law->strength : law->strength;
  return CLAMP(law->E * strain, -law->strength, law->strength);
}

static void sum_forces(HgStrength *strength, const HgBending *bending, double stage, double forces[3]) {
  Strains strains = strains_at(strength, bending, stage);
  forces[0] = forces[1] = forces[2] = 0;
  for (int f = 0, count = hg_fiber_mesh_count(strength->mesh); f < count; f++) {
    const HgFiberCell *cell = hg_fiber_mesh_cell(strength->mesh, f);
    double strain = strains.at_centroid + strains.curvature * hg_bending_lever(bending, cell->y, cell->z);
    double force = cell->area * stress_of(strength, cell, strain, strains.plastic);
    forces[0] += force;
    forces[1] += force * cell->z;
    forces[2] -= force * cell->y;
  }
}

/* The forces at two values of something, between which an answer lies. */
typedef struct {
  double at[2], forces[2][3];
} Bracket;

static void narrow(Bracket *bracket, int end, double at, const double forces[3]) {
  bracket->at[end] = at;
  memcpy(bracket->forces[end], forces, sizeof bracket->forces[end]);
}

/* Where an excess, given at both ends, vanishes. Across a jump this shares out the fibers on the neutral
 * axis, which is exact. */
static void interpolate(const Bracket *bracket, double first, double second, double forces[3]) {
  double t = first == second ? 0 : first / (first - second);
  for (int i = 0; i < 3; i++)
    forces[i] = bracket->forces[0][i] + t * (bracket->forces[1][i] - bracket->forces[0][i]);
}

static void balance(HgStrength *strength, const HgBending *bending, double axial, double forces[3]) {
  Bracket stages;
  narrow(&stages, 0, 0, strength->tension);
  narrow(&stages, 1, 2, strength->compression);
  for (int k = 0; k < HALVINGS && axial < stages.forces[0][0] && axial > stages.forces[1][0]; k++) {
    double middle = (stages.at[0] + stages.at[1]) / 2;
    sum_forces(strength, bending, middle, forces);
    narrow(&stages, forces[0] < axial, middle, forces);
  }
  interpolate(&stages, stages.forces[0][0] - axial, stages.forces[1][0] - axial, forces);
}

void hg_strength_find(HgStrength *strength, double angle, int count, const double *axial,
                      double (*forces)[3]) {
  g_auto(HgBending) bending;
  hg_bending_init(&bending, strength->mesh, angle);
  for (int k = 0; k < count; k++)
    balance(strength, &bending, axial[k], forces[k]);
}

/* The moment turns the same way as the neutral axis, and is never a right angle from it. */
double hg_strength_pure_moment(HgStrength *strength, double angle) {
  const double none = 0;
  double forces[3];
  hg_strength_find(strength, angle, 1, &none, &forces);
  if (fabs(hg_moment_across(forces, angle)) <= 1e-9 * hg_moment_about(forces, angle))
    return hg_moment_about(forces, angle);

  Bracket angles = {{angle - G_PI_2, angle + G_PI_2}};
  for (int end = 0; end < 2; end++)
    hg_strength_find(strength, angles.at[end], 1, &none, &angles.forces[end]);
  for (int k = 0; k < HALVINGS; k++) {
    double middle = (angles.at[0] + angles.at[1]) / 2;
    hg_strength_find(strength, middle, 1, &none, &forces);
    narrow(&angles, hg_moment_across(forces, angle) > 0, middle, forces);
  }
  interpolate(&angles, hg_moment_across(angles.forces[0], angle), hg_moment_across(angles.forces[1], angle),
              forces);
  return hg_moment_about(forces, angle);
}

HgFiberMesh *hg_section_mesh_new(const HgModel *model, const HgSection *section, GError **error) {
  HgFiberMesh *mesh = hg_fiber_mesh_new(model, section, HG_SPACE_3D);
  if (mesh == NULL)
    hg_refuse(error, _("The section has no fibers."));
  return mesh;
}

static gboolean read_materials(HgStrength *strength, const HgModel *model, GError **error) {
  double peak = INFINITY;
  for (int f = 0; f < hg_fiber_mesh_count(strength->mesh); f++) {
    const HgFiberCell *cell = hg_fiber_mesh_cell(strength->mesh, f);
    const HgMaterial *material = hg_model_get(model, HG_GROUP_MATERIALS, cell->material);
    if (cell->law->kind == HG_LAW_ELASTIC)
      return hg_refuse(error, _("Material “%s” is elastic, so the section’s strength has no limit."),
                       material->item.id);
    if (cell->law->kind == HG_LAW_CONCRETE) {
      hg_specimen_init(&strength->specimens[cell->material], material);
      peak = fmin(peak, cell->law->yield_strain);
    }
  }
  if (isfinite(peak)) {
    strength->peak_strain = peak;
    strength->limit_strain = fmax(peak, CRUSHING_STRAIN);
  }
  return TRUE;
}

HgStrength *hg_strength_new(const HgModel *model, const HgSection *section, GError **error) {
  g_autoptr(HgStrength) strength = g_new0(HgStrength, 1);
  strength->mesh = hg_section_mesh_new(model, section, error);
  strength->specimens = g_new(HgSpecimen, hg_model_count(model, HG_GROUP_MATERIALS));
  if (strength->mesh == NULL || !read_materials(strength, model, error))
    return NULL;
  g_auto(HgBending) bending;
  hg_bending_init(&bending, strength->mesh, 0);
  sum_forces(strength, &bending, 0, strength->tension);
  sum_forces(strength, &bending, 2, strength->compression);
  return g_steal_pointer(&strength);
}

void hg_strength_free(HgStrength *strength) {
  g_clear_pointer(&strength->mesh, hg_fiber_mesh_unref);
  g_free(strength->specimens);
  g_free(strength);
}
