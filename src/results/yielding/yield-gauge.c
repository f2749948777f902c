#include "results/yielding/yield-gauge.h"

#include <math.h>

#include "model/geometry/polygon.h"

static const double USUAL_YIELD_STRAIN = 0.002; /* scales a section that has none below it */

typedef double Weights[4];

/* Each fiber's strain under a unit κz: −y, or 0 in a mesh that yields in one plane only. */
static double *z_arms_new(const HgFiberMesh *mesh) {
  g_autoptr(HgFiberSection) section = hg_fiber_section_new(mesh);
  double *arms = g_new(double, hg_fiber_mesh_count(mesh));
  hg_fiber_section_try(section, (double[3]){0, 0, 1}, 0);
  hg_fiber_section_read(section, arms, NULL);
  return arms;
}

/* The corners of the hull of a material's fibers, where its strain is greatest and least. */
static GArray *outermost(const HgFiberMesh *mesh, int material, const double *z_arms) {
  GArray *places = hg_corners_new();
  for (int f = 0; f < hg_fiber_mesh_count(mesh); f++) {
    const HgFiberCell *cell = hg_fiber_mesh_cell(mesh, f);
    if (cell->material == material)
      g_array_append_vals(places, (double[2]){-z_arms[f], cell->z}, 1);
  }
  GArray *hull = hg_plan_hull(places);
  if (hull->len == 0)
    g_array_append_vals(hull, places->data, 1);
  g_array_unref(places);
  return hull;
}

static void add_material(HgYieldGauge *gauge, const HgFiberCell *sample, const double *z_arms) {
  const HgLaw *law = sample->law;
  if (law->kind == HG_LAW_ELASTIC)
    return;
  gboolean concrete = law->kind == HG_LAW_CONCRETE;
  double unit = concrete ? -law->ultimate_strain : law->yield_strain;
  g_autoptr(GArray) hull = outermost(gauge->mesh, sample->material, z_arms);
  HgPolygon outline = hg_polygon_view(hull);
  for (int k = 0; k < outline.n_corners; k++) {
    Weights weights = {1 / unit, outline.corners[k][1] / unit, -outline.corners[k][0] / unit,
                       -law->alpha / unit};
    g_array_append_vals(concrete ? gauge->concrete : gauge->steel, weights, 1);
  }
}

static void find_scales(HgYieldGauge *gauge) {
  const HgElasticSection *elastic = hg_fiber_mesh_elastic(gauge->mesh);
  const double stiffness[3] = {elastic->EA, elastic->EI[0][0], elastic->EI[1][1]};
  double reach[3] = {1, 0, 0}, alpha = 0, unit = USUAL_YIELD_STRAIN;
  for (int f = 0; f < hg_fiber_mesh_count(gauge->mesh); f++) {
    const HgFiberCell *cell = hg_fiber_mesh_cell(gauge->mesh, f);
    reach[1] = fmax(reach[1], fabs(cell->z));
    reach[2] = fmax(reach[2], fabs(cell->y));
    alpha = fmax(alpha, fabs(cell->law->alpha));
    unit = fmin(unit, cell->law->yield_strain);
  }
  for (int k = 0; k < 3; k++) {
    gauge->scales[k] = (float)(reach[k] / unit);
    gauge->scales[3 + k] = stiffness[k] > 0 ? (float)(reach[k] / unit / stiffness[k]) : 0;
  }
  gauge->scales[6] = (float)(alpha / unit);
}

HgYieldGauge *hg_yield_gauge_new(const HgFiberMesh *mesh) {
  HgYieldGauge *gauge = g_new(HgYieldGauge, 1);
  *gauge = (HgYieldGauge){hg_fiber_mesh_ref(mesh), g_array_new(FALSE, FALSE, sizeof(Weights)),
                          g_array_new(FALSE, FALSE, sizeof(Weights))};
  g_autofree double *z_arms = z_arms_new(mesh);
  g_autoptr(GHashTable) seen = g_hash_table_new(NULL, NULL);
  for (int f = 0; f < hg_fiber_mesh_count(mesh); f++)
    if (g_hash_table_add(seen, GINT_TO_POINTER(hg_fiber_mesh_cell(mesh, f)->material)))
      add_material(gauge, hg_fiber_mesh_cell(mesh, f), z_arms);
  find_scales(gauge);
  return gauge;
}

void hg_yield_gauge_free(HgYieldGauge *gauge) {
  hg_fiber_mesh_unref(gauge->mesh);
  g_array_unref(gauge->steel);
  g_array_unref(gauge->concrete);
  g_free(gauge);
}

static double weigh(const GArray *fibers, guint fiber, const HgSectionResponse *response) {
  const double *w = g_array_index(fibers, Weights, fiber), *e = response->strains;
  return w[0] * e[0] + w[1] * e[1] + w[2] * e[2] + w[3] * response->temperature;
}

HgYieldReading hg_yield_gauge_read(const HgYieldGauge *gauge, const HgSectionResponse *response) {
  HgYieldReading reading = {0};
  for (guint f = 0; f < gauge->steel->len; f++) {
    double ratio = fabs(weigh(gauge->steel, f, response));
    reading.steel = MAX(reading.steel, ratio);
  }
  for (guint f = 0; f < gauge->concrete->len; f++) {
    double ratio = weigh(gauge->concrete, f, response);
    reading.concrete = MAX(reading.concrete, ratio);
  }
  return reading;
}
