/* It stays straight, so all its fibers take the one strain, and their force is the mean along it. */
#include "mechanics/frame/bar.h"

#include <math.h>

#include "mechanics/frame/basic-element-class.h"

static const double TANGENT_FLOOR = 1e-6; /* of the elastic stiffness */
static const double RELAXED = 1e-12;      /* of the force before it went slack */

enum { MOST_RELAXATIONS = 30 };

typedef struct {
  HgBasicElement element;
  HgFiberSection *fibers;
  const HgElasticSection *elastic;
  HgBasicElement *truss; /* cold, and never stretched: it gives the fixed-end forces */
  HgCarries carries;
  double length, temperature;
} Bar;

static void bar_load(HgBasicElement *element, const HgLoadedSpan *span) {
  Bar *bar = (Bar *)element;
  HgLoadedSpan cold = hg_span_without_heat(span);
  hg_basic_element_load(bar->truss, &cold);
  hg_basic_element_try(bar->truss, (double[6]){0});
  bar->temperature = span->temperature;
}

static double try_strain(Bar *bar, double strain) {
  return hg_fiber_section_try(bar->fibers, (double[3]){strain}, bar->temperature)->forces[0];
}

/* Unloads the fibers to no force, and no further: the rest of the shortening is sag. No law unloads more
 * steeply than it starts, so elastic steps never overshoot. */
static void relax(Bar *bar) {
  const HgSectionResponse *last = hg_fiber_section_committed(bar->fibers);
  double strain = last->strains[0] + bar->elastic->expansion[0] * (bar->temperature - last->temperature);
  double force = try_strain(bar, strain), small = RELAXED * fabs(force);
  for (int k = 0; k < MOST_RELAXATIONS && force > small; k++) {
    strain -= force / bar->elastic->EA;
    force = try_strain(bar, strain);
  }
}

static void bar_respond(HgBasicElement *element, const double v[6], double q[6]) {
  Bar *bar = (Bar *)element;
  double force = try_strain(bar, v[HG_BASIC_N] / bar->length);
  element->trial.slack = bar->carries == HG_CARRIES_TENSION && force < 0;
  memcpy(q, hg_basic_element_forces(bar->truss), sizeof(double[6]));
  if (element->trial.slack)
    relax(bar);
  else
    q[HG_BASIC_N] += force;
}

/* ∂N/∂ε */
static double rigidity(const Bar *bar) {
  return bar->element.trial.slack ? 0 : hg_fiber_section_trial(bar->fibers)->D[0][0];
}

static void bar_tangent(const HgBasicElement *element, double k[6][6]) {
  const Bar *bar = (const Bar *)element;
  double least = TANGENT_FLOOR * bar->elastic->EA, EA = rigidity(bar);
  memset(k, 0, sizeof(double[6][6]));
  k[HG_BASIC_N][HG_BASIC_N] = (fabs(EA) < least ? least : EA) / bar->length;
}

static void bar_load_rate(const HgBasicElement *element, const HgLoadedSpan *span, double dq[6]) {
  const Bar *bar = (const Bar *)element;
  HgLoadedSpan cold = hg_span_without_heat(span);
  hg_basic_element_load_rate(bar->truss, &cold, dq);
  dq[HG_BASIC_N] -= rigidity(bar) * bar->elastic->expansion[0] * span->temperature;
}

static void bar_commit(HgBasicElement *element) {
  hg_basic_element_commit_section(element, ((Bar *)element)->fibers);
}

static void bar_revert(HgBasicElement *element) {
  hg_fiber_section_revert(((Bar *)element)->fibers);
}

static void bar_free(HgBasicElement *element) {
  Bar *bar = (Bar *)element;
  hg_basic_element_free(bar->truss);
  hg_fiber_section_free(bar->fibers);
}

static void bar_section(const HgBasicElement *element, int index, HgBasicElementSection *out) {
  *out = (HgBasicElementSection){.at = 0.5, .share = 1, .fibers = ((const Bar *)element)->fibers};
}

HgFiberMesh *hg_bar_mesh_new(const HgModel *model, const HgSection *section, HgSpace space) {
  if (section->item.tag != HG_TAG_GENERAL)
    return hg_fiber_mesh_new(model, section, space);
  g_autoptr(HgItem) lone = hg_item_new(HG_TAG_FIBERS, section->item.id);
  HgPart *fiber = hg_item_add_child(lone, HG_TAG_FIBER);
  fiber->material = g_strdup(section->material);
  fiber->area = section->A;
  return hg_fiber_mesh_new(model, (const HgSection *)lone, space);
}

HgBasicElement *hg_bar_new(const HgFiberMesh *mesh, double length, HgCarries carries) {
  static const HgBasicElementClass class = {.load = bar_load,
                                            .respond = bar_respond,
                                            .tangent = bar_tangent,
                                            .load_rate = bar_load_rate,
                                            .commit = bar_commit,
                                            .revert = bar_revert,
                                            .free = bar_free,
                                            .section = bar_section};
  Bar *bar = g_new0(Bar, 1);
  bar->element = (HgBasicElement){.class = &class, .n_sections = 1};
  bar->fibers = hg_fiber_section_new(mesh);
  bar->elastic = hg_fiber_mesh_elastic(mesh);
  bar->truss = hg_truss_new(bar->elastic, length, 0);
  bar->carries = carries;
  bar->length = length;
  return &bar->element;
}
