#include "mechanics/sections/fiber-section-private.h"

#include <math.h>
#include <string.h>

#include "base/prefetch.h"
#include "base/vec.h"
#include "mechanics/laws/law.h"
#include "mechanics/sections/fiber-mesh-private.h"

/* In peak strains. Less tension than this is rounding error, and no crack. */
static const double LEAST_CRACK = 1e-9;

/* Of the yield strain, what a linear range may use. The rest keeps a fiber that is yielding out of it. */
static const double USABLE = 1 - 1e-9;

/* The fibers remember only the committed state, and a commit takes them to the strains of the trial. No
 * memory is touched while the section is elastic: it is zero. What a slide touches comes first. */
struct HgFiberSection {
  HgFiberMesh *mesh;
  double *memory;
  gboolean tried; /* or else the trial state is the committed one */
  gboolean slid;  /* it came to the committed state by a slide, so that D is the elastic one */
  HgSectionResponse committed, trial;
};

typedef struct {
  _Alignas(64) double strain[HG_BATCH_SIZE];
  double stress[HG_BATCH_SIZE], tangent[HG_BATCH_SIZE];
} Strands;

static gsize memory_size(const HgFiberMesh *mesh) {
  return sizeof(double) * mesh->memory;
}

static double strain_at_centroid(const HgBatch *batch, const HgSectionResponse *r) {
  return r->strains[0] - batch->law->alpha * r->temperature;
}

HG_VECTORISED static void find_strains(const HgBatch *batch, const HgSectionResponse *r, double *strain) {
  const double axial = strain_at_centroid(batch, r), about_y = r->strains[1], about_z = r->strains[2];
  const int n = batch->n;
#pragma omp simd
  for (int i = 0; i < n; i++)
    strain[i] = axial + batch->arm[0][i] * about_y + batch->arm[1][i] * about_z;
}

typedef struct {
  double low, high;
} Range;

HG_VECTORISED static Range strain_range(const HgBatch *batch, const HgSectionResponse *r) {
  const double axial = strain_at_centroid(batch, r), about_y = r->strains[1], about_z = r->strains[2];
  double low[HG_LANES], high[HG_LANES];
  for (int k = 0; k < HG_LANES; k++) {
    low[k] = INFINITY;
    high[k] = -INFINITY;
  }
  for (int i = 0; i < batch->n; i += HG_LANES)
#pragma omp simd
    for (int k = 0; k < HG_LANES; k++) {
      double bending = batch->arm[0][i + k] * about_y + batch->arm[1][i + k] * about_z;
      low[k] = hg_lane_min(low[k], bending);
      high[k] = hg_lane_max(high[k], bending);
    }
  for (int k = 1; k < HG_LANES; k++) {
    low[0] = hg_lane_min(low[0], low[k]);
    high[0] = hg_lane_max(high[0], high[k]);
  }
  return (Range){axial + low[0], axial + high[0]};
}

/* The box round the strands nearly always settles it, without a look at any of them. */
static gboolean is_below_yield(const HgBatch *batch, const HgSectionResponse *r) {
  const double *kappa = r->strains + 1, yield = batch->law->yield_strain;
  double middle = strain_at_centroid(batch, r) + batch->middle[0] * kappa[0] + batch->middle[1] * kappa[1];
  if (fabs(middle) + batch->half_size[0] * fabs(kappa[0]) + batch->half_size[1] * fabs(kappa[1]) <= yield)
    return TRUE;
  Range range = strain_range(batch, r);
  return -range.low <= yield && range.high <= yield;
}

static gboolean stays_elastic(const HgFiberMesh *mesh, const HgSectionResponse *r) {
  gboolean stays = mesh->starts_straight;
  for (int k = 0; k < mesh->n_batches && stays; k++)
    stays = is_below_yield(mesh->batches[k], r);
  return stays;
}

static inline void set_elastic_tangent(const HgElasticSection *s, double D[3][3]) {
  hg_vec_set(D[0], s->EA, 0, 0);
  for (int i = 0; i < 2; i++)
    hg_vec_set(D[1 + i], 0, s->EI[i][0], s->EI[i][1]);
}

static inline void find_elastic_forces(const HgElasticSection *s, const double strains[3], double temperature,
                                       double forces[3]) {
  double e[3];
  hg_vec_add(strains, -temperature, s->expansion, e);
  hg_vec_set(forces, s->EA * e[0], s->EI[0][0] * e[1] + s->EI[0][1] * e[2],
             s->EI[1][0] * e[1] + s->EI[1][1] * e[2]);
}

static inline void respond_elastically(const HgElasticSection *s, HgSectionResponse *r) {
  find_elastic_forces(s, r->strains, r->temperature, r->forces);
  set_elastic_tangent(s, r->D);
}

/* To the forces, and to the upper triangle of D. */
HG_VECTORISED static void add_sums(const HgBatch *batch, const Strands *strands, HgSectionResponse *r) {
  double N = 0, My = 0, Mz = 0, D00 = 0, D01 = 0, D02 = 0, D11 = 0, D12 = 0, D22 = 0;
#pragma omp simd reduction(+ : N, My, Mz, D00, D01, D02, D11, D12, D22)
  for (int i = 0; i < batch->n; i++) {
    double a1 = batch->arm[0][i], a2 = batch->arm[1][i];
    double force = strands->stress[i] * batch->area[i], stiffness = strands->tangent[i] * batch->area[i];
    N += force;
    My += force * a1;
    Mz += force * a2;
    D00 += stiffness;
    D01 += stiffness * a1;
    D02 += stiffness * a2;
    D11 += stiffness * a1 * a1;
    D12 += stiffness * a1 * a2;
    D22 += stiffness * a2 * a2;
  }
  r->forces[0] += N;
  r->forces[1] += My;
  r->forces[2] += Mz;
  r->D[0][0] += D00;
  r->D[0][1] += D01;
  r->D[0][2] += D02;
  r->D[1][1] += D11;
  r->D[1][2] += D12;
  r->D[2][2] += D22;
}

/* Takes a batch from the committed state to the trial strains. */
static void try_batch(const HgFiberSection *section, const HgBatch *batch, Strands *strands) {
  find_strains(batch, hg_fiber_section_trial(section), strands->strain);
  batch->law->class->try(batch->law, &(HgLawTrial){batch->n, strands->strain, section->memory + batch->memory,
                                                   strands->stress, strands->tangent});
}

static void respond_by_fibers(HgFiberSection *section, HgSectionResponse *r) {
  const HgFiberMesh *mesh = section->mesh;
  Strands strands;
  memset(r->forces, 0, sizeof r->forces);
  memset(r->D, 0, sizeof r->D);
  for (int k = 0; k < mesh->n_batches; k++) {
    try_batch(section, mesh->batches[k], &strands);
    add_sums(mesh->batches[k], &strands, r);
  }
  r->D[1][0] = r->D[0][1];
  r->D[2][0] = r->D[0][2];
  r->D[2][1] = r->D[1][2];
  if (mesh->plane) {
    r->D[2][2] = mesh->elastic.EI[1][1];
    r->forces[2] = r->D[2][2] * r->strains[2];
  }
}

void hg_fiber_sections_new(const HgFiberMesh *mesh, int count, HgFiberSection **sections) {
  for (int s = 0; s < count; s++) {
    sections[s] = g_aligned_alloc(1, sizeof(HgFiberSection), HG_CACHE_LINE);
    *sections[s] = (HgFiberSection){.mesh = hg_fiber_mesh_ref(mesh), .committed.elastic = TRUE};
    respond_elastically(&mesh->elastic, &sections[s]->committed);
  }
  for (int s = 0; s < count; s++)
    sections[s]->memory = g_aligned_alloc0(1, memory_size(mesh), HG_CACHE_LINE);
}

HgFiberSection *hg_fiber_section_new(const HgFiberMesh *mesh) {
  HgFiberSection *section;
  hg_fiber_sections_new(mesh, 1, &section);
  return section;
}

HgFiberSection *hg_fiber_section_copy(const HgFiberSection *section) {
  HgFiberSection *copy = hg_fiber_section_new(section->mesh);
  double *memory = memcpy(copy->memory, section->memory, memory_size(section->mesh));
  *copy = *section;
  copy->memory = memory;
  return copy;
}

void hg_fiber_section_free(HgFiberSection *section) {
  if (section == NULL)
    return;
  hg_fiber_mesh_unref(section->mesh);
  g_aligned_free(section->memory);
  g_aligned_free(section);
}

const HgFiberMesh *hg_fiber_section_mesh(const HgFiberSection *section) {
  return section->mesh;
}

static gboolean is_at(const HgSectionResponse *r, const double strains[3], double temperature) {
  return r->strains[0] == strains[0] && r->strains[1] == strains[1] && r->strains[2] == strains[2] &&
         r->temperature == temperature;
}

const HgSectionResponse *hg_fiber_section_try(HgFiberSection *section, const double strains[3],
                                              double temperature) {
  const HgSectionResponse *committed = hg_fiber_section_committed(section);
  if (is_at(committed, strains, temperature)) { /* where the tangent that it came by still holds */
    hg_fiber_section_revert(section);
    return committed;
  }
  HgSectionResponse *r = &section->trial;
  section->tried = TRUE;
  hg_vec_copy(strains, r->strains);
  r->temperature = temperature;
  r->elastic = committed->elastic && stays_elastic(section->mesh, r);
  if (r->elastic)
    respond_elastically(&section->mesh->elastic, r);
  else
    respond_by_fibers(section, r);
  return r;
}

void hg_fiber_section_prefetch(const HgFiberSection *section) {
  hg_prefetch(section, offsetof(HgFiberSection, committed.D));
}

void hg_fiber_section_slide(HgFiberSection *section, const double strains[3], double temperature) {
  const HgElasticSection *elastic = &section->mesh->elastic;
  HgSectionResponse *r = &section->committed;
  if (r->elastic) {
    find_elastic_forces(elastic, strains, temperature, r->forces);
  } else {
    double gain[3];
    hg_vec_sub(strains, r->strains, gain);
    find_elastic_forces(elastic, gain, temperature - r->temperature, gain);
    hg_vec_add(r->forces, 1, gain, r->forces);
  }
  hg_vec_copy(strains, r->strains);
  r->temperature = temperature;
  if (!section->slid)
    set_elastic_tangent(elastic, r->D);
  section->slid = TRUE;
  section->tried = FALSE;
}

void hg_fiber_section_commit(HgFiberSection *section) {
  if (!section->tried)
    return;
  section->committed = section->trial;
  section->tried = section->slid = FALSE;
  for (int k = 0; !section->committed.elastic && k < section->mesh->n_batches; k++) {
    const HgBatch *batch = section->mesh->batches[k];
    _Alignas(64) double strain[HG_BATCH_SIZE];
    find_strains(batch, &section->committed, strain);
    batch->law->class->commit(batch->law, batch->n, strain, section->memory + batch->memory);
  }
}

void hg_fiber_section_revert(HgFiberSection *section) {
  section->tried = FALSE;
}

const HgSectionResponse *hg_fiber_section_trial(const HgFiberSection *section) {
  return section->tried ? &section->trial : &section->committed;
}

const HgSectionResponse *hg_fiber_section_committed(const HgFiberSection *section) {
  return &section->committed;
}

/* The farthest that a strand is from the middle of its elastic range. */
HG_VECTORISED static double find_excursion(const HgBatch *batch, const double *middles, double axial,
                                           const double kappa[2]) {
  const double about_y = kappa[0], about_z = kappa[1];
  double farthest[HG_LANES] = {0}, most = 0;
  for (int i = 0; i < batch->n; i += HG_LANES)
#pragma omp simd
    for (int k = 0; k < HG_LANES; k++) {
      double strain = axial + batch->arm[0][i + k] * about_y + batch->arm[1][i + k] * about_z;
      double away = fabs(strain - middles[i + k]);
      farthest[k] = MAX(farthest[k], away);
    }
  for (int k = 0; k < HG_LANES; k++)
    most = MAX(most, farthest[k]);
  return most;
}

gboolean hg_fiber_section_find_range(const HgFiberSection *section, const double strains[3],
                                     double temperature, HgLinearRange *range) {
  const HgFiberMesh *mesh = section->mesh;
  double room = INFINITY;
  for (int k = 0; k < mesh->n_batches; k++) {
    const HgBatch *batch = mesh->batches[k];
    const double *middles = section->memory + batch->memory;
    double left = USABLE * batch->law->yield_strain -
                  find_excursion(batch, middles, strains[0] - batch->law->alpha * temperature, strains + 1);
    if (!(left > 0))
      return FALSE;
    room = MIN(room, left);
  }
  *range = (HgLinearRange){{strains[0], strains[1], strains[2]}, {mesh->reach[0], mesh->reach[1]}, room};
  return TRUE;
}

void hg_fiber_section_read(const HgFiberSection *section, double *strains, double *stresses) {
  const HgFiberMesh *mesh = section->mesh;
  Strands *batches = g_aligned_alloc(mesh->n_batches, sizeof(Strands), _Alignof(Strands));
  for (int k = 0; k < mesh->n_batches; k++)
    try_batch(section, mesh->batches[k], &batches[k]);
  for (int k = 0; k < mesh->n_cells; k++) {
    const Strands *strands = &batches[mesh->strands[k] / HG_BATCH_SIZE];
    if (strains)
      strains[k] = strands->strain[mesh->strands[k] % HG_BATCH_SIZE];
    if (stresses)
      stresses[k] = strands->stress[mesh->strands[k] % HG_BATCH_SIZE];
  }
  g_aligned_free(batches);
}

static void add_history(const HgFiberSection *section, const HgBatch *batch, HgSectionYield *yielding) {
  const HgLaw *law = batch->law;
  double strain[HG_BATCH_SIZE];
  find_strains(batch, hg_fiber_section_trial(section), strain);
  for (int i = 0; i < batch->n; i++) {
    double reach = law->class->reach(law, section->memory + batch->memory, batch->n, i, strain[i]);
    if (reach > law->yield_strain) {
      yielding->yielded = TRUE;
      yielding->yielded_share += batch->area[i] / section->mesh->area;
      yielding->crushed |= law->kind == HG_LAW_CONCRETE && reach > law->ultimate_strain;
    }
  }
}

HgSectionYield hg_fiber_section_yielding(const HgFiberSection *section) {
  const HgFiberMesh *mesh = section->mesh;
  const HgSectionResponse *r = hg_fiber_section_trial(section);
  HgSectionYield yielding = {.yielded = mesh->starts_straight && !r->elastic};
  for (int k = 0; k < mesh->n_batches; k++) {
    const HgBatch *batch = mesh->batches[k];
    Range range = strain_range(batch, r);
    gboolean concrete = batch->law->kind == HG_LAW_CONCRETE;
    double largest = concrete ? -range.low : MAX(-range.low, range.high);
    yielding.ductility = MAX(yielding.ductility, largest / batch->law->yield_strain);
    yielding.cracked |=
        concrete && range.high > batch->law->cracking_strain + LEAST_CRACK * batch->law->yield_strain;
    if (!r->elastic)
      add_history(section, batch, &yielding);
  }
  yielding.yielded_share = MIN(yielding.yielded_share, 1);
  return yielding;
}
