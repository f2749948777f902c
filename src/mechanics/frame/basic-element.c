#include "mechanics/frame/basic-element-class.h"

void hg_basic_element_free(HgBasicElement *element) {
  if (element->class->free != NULL)
    element->class->free(element);
  g_free(element);
}

void hg_basic_element_load(HgBasicElement *element, const HgLoadedSpan *span) {
  element->class->load(element, span);
}

void hg_basic_element_load_rate(const HgBasicElement *element, const HgLoadedSpan *span, double dq[6]) {
  element->class->load_rate(element, span, dq);
}

void hg_basic_element_try(HgBasicElement *element, const double v[6]) {
  for (int i = 0; i < 6; i++)
    element->trial.v[i] = v[i];
  element->class->respond(element, element->trial.v, element->trial.q);
}

void hg_basic_element_commit(HgBasicElement *element) {
  element->committed = element->trial;
  if (element->class->commit != NULL)
    element->class->commit(element);
}

void hg_basic_element_revert(HgBasicElement *element) {
  element->trial = element->committed;
  if (element->class->revert != NULL)
    element->class->revert(element);
}

gboolean hg_basic_element_can_yield(const HgBasicElement *element) {
  return element->class->commit != NULL;
}

gboolean hg_basic_element_has_left_elastic(const HgBasicElement *element) {
  return element->left_elastic;
}

const double *hg_basic_element_deformations(const HgBasicElement *element) {
  return element->trial.v;
}

const double *hg_basic_element_forces(const HgBasicElement *element) {
  return element->trial.q;
}

void hg_basic_element_tangent(const HgBasicElement *element, double k[6][6]) {
  element->class->tangent(element, k);
}

gboolean hg_basic_element_is_slack(const HgBasicElement *element) {
  return element->trial.slack;
}

gboolean hg_basic_element_was_slack(const HgBasicElement *element) {
  return element->committed.slack;
}

int hg_basic_element_count_sections(const HgBasicElement *element) {
  return element->n_sections;
}

void hg_basic_element_section(const HgBasicElement *element, int index, HgBasicElementSection *out) {
  element->class->section(element, index, out);
}
