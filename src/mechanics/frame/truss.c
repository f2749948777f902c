/* The elastic bar. The basic system takes loads across it to its ends; a torque goes there by the lever rule.
 */
#include "mechanics/frame/truss.h"

#include "mechanics/frame/basic-element-class.h"

static const double TANGENT_FLOOR = 1e-6; /* of the stiffness, while it is slack */

typedef struct {
  HgBasicElement element;
  const HgElasticSection *section;
  double stiffness, share;
  gboolean goes_slack;
  double loaded_elongation, heated_elongation, torque;
} Truss;

static void truss_load(HgBasicElement *element, const HgLoadedSpan *span) {
  Truss *truss = (Truss *)element;
  HgElasticSection shaft = *truss->section;
  shaft.GJ = span->length; /* a twist of one radian for a unit torque */
  HgLoadedSpan cold = hg_span_without_heat(span);
  double v0[6];
  hg_span_deformations(&cold, &shaft, v0);
  truss->loaded_elongation = v0[HG_BASIC_N];
  truss->heated_elongation = shaft.expansion[0] * span->temperature * span->length;
  truss->torque = -v0[HG_BASIC_T];
}

static void find_forces(const Truss *truss, double elongation, double q[6]) {
  double share = truss->element.trial.slack ? 0 : truss->share;
  memset(q, 0, sizeof(double[6]));
  q[HG_BASIC_N] =
      truss->stiffness * (share * (elongation - truss->heated_elongation) - truss->loaded_elongation);
  q[HG_BASIC_T] = truss->torque;
}

static void truss_respond(HgBasicElement *element, const double v[6], double q[6]) {
  const Truss *truss = (const Truss *)element;
  element->trial.slack = truss->goes_slack && v[HG_BASIC_N] < truss->heated_elongation;
  find_forces(truss, v[HG_BASIC_N], q);
}

static void truss_tangent(const HgBasicElement *element, double k[6][6]) {
  const Truss *truss = (const Truss *)element;
  memset(k, 0, sizeof(double[6][6]));
  k[HG_BASIC_N][HG_BASIC_N] = (element->trial.slack ? TANGENT_FLOOR : truss->share) * truss->stiffness;
}

static void truss_load_rate(const HgBasicElement *element, const HgLoadedSpan *span, double dq[6]) {
  Truss held = *(const Truss *)element;
  truss_load(&held.element, span);
  find_forces(&held, 0, dq);
}

/* It remembers nothing, but having a commit marks it as not linear: see hg_basic_element_can_yield(). */
static void tension_only_commit(HgBasicElement *element) {
}

HgBasicElement *hg_truss_new(const HgElasticSection *section, double length, guint releases) {
  static const HgBasicElementClass class = {
      .load = truss_load, .respond = truss_respond, .tangent = truss_tangent, .load_rate = truss_load_rate};
  Truss *truss = g_new0(Truss, 1);
  truss->element.class = &class;
  truss->section = section;
  truss->stiffness = releases & HG_RELEASE_N ? 0 : section->EA / length;
  truss->share = 1;
  return &truss->element;
}

HgBasicElement *hg_truss_new_tension_only(const HgElasticSection *section, double length, guint releases) {
  static const HgBasicElementClass class = {.load = truss_load,
                                            .respond = truss_respond,
                                            .tangent = truss_tangent,
                                            .load_rate = truss_load_rate,
                                            .commit = tension_only_commit};
  Truss *truss = (Truss *)hg_truss_new(section, length, releases);
  truss->element.class = &class;
  truss->goes_slack = truss->stiffness > 0;
  return &truss->element;
}

void hg_truss_set_share(HgBasicElement *element, double share) {
  Truss *truss = (Truss *)element;
  truss->share = share;
  truss->goes_slack = element->trial.slack = FALSE;
}

double hg_truss_stiffness(const HgBasicElement *element) {
  return ((const Truss *)element)->stiffness;
}

double hg_truss_stretch(const HgBasicElement *element) {
  return element->trial.v[HG_BASIC_N] - ((const Truss *)element)->heated_elongation;
}
