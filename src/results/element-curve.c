#include "results/element-curve.h"

#include "base/vec.h"

HgLoadPart hg_load_part(const HgMemberStates *members, int element, double place) {
  const HgLoadedSpan *span = &members->spans[element];
  const HgElasticSection *section = members->mesh->elements[element].section;
  double none[6] = {0}, here[6], tip[6];
  hg_span_deflection(span, section, none, place, here);
  hg_span_deflection(span, section, none, 1, tip);
  HgLoadPart part = {place, .elongation = tip[0]};
  hg_span_forces(span, none, place, HG_SIDE_I, part.forces);
  hg_vec_add(here, -place, tip, part.offset);
  return part;
}

/* w″ = −κy and v″ = κz, with both curvatures linear from end to end. */
static void bend(HgElementCurve *curve, const HgElasticSection *section, const double start[6],
                 double length) {
  double change[6] = {[HG_MY] = curve->moments[0][1], [HG_MZ] = curve->moments[1][1]}, at_i[6], gain[6];
  hg_elastic_section_strains(section, start, at_i);
  hg_elastic_section_strains(section, change, gain);
  for (int a = 0; a < 2; a++) {
    double factor = (a == 0 ? 1 : -1) * length * length / 6;
    curve->bows[a][0] = factor * (3 * at_i[HG_MY + a] + gain[HG_MY + a]);
    curve->bows[a][1] = factor * gain[HG_MY + a];
  }
  curve->elongation = at_i[HG_N] * length;
}

static void add_second_order(HgElementCurve *curve, const HgSecondOrder *second) {
  curve->axial = second->axial;
  for (gsize a = 0; a < 2; a++) {
    curve->uniform[HG_VY + a] += second->shears[a];
    curve->moments[a][0] -= second->moments[2 * a];
    curve->moments[a][1] += second->moments[2 * a] + second->moments[2 * a + 1];
  }
}

void hg_element_curve_init(HgElementCurve *curve, const HgMemberStates *members, int element) {
  const double *start = members->start[element];
  double length = members->spans[element].length;
  curve->element = element;
  memcpy(curve->uniform, start, sizeof curve->uniform);
  curve->moments[0][0] = start[HG_MY];
  curve->moments[0][1] = length * start[HG_VZ];
  curve->moments[1][0] = start[HG_MZ];
  curve->moments[1][1] = -length * start[HG_VY];
  curve->axial = 0;
  bend(curve, members->mesh->elements[element].section, start, length);
  if (members->second != NULL)
    add_second_order(curve, &members->second[element]);
  curve->plastic = hg_plastic_curves_has(members->plastic, element) ? members->plastic : NULL;
  hg_vec_set(curve->plastic_tip, 0, 0, 0);
  if (curve->plastic != NULL)
    hg_plastic_curves_add(curve->plastic, element, 1, curve->plastic_tip);
}

double hg_element_curve_stray(const HgElementCurve *curve, int a) {
  double offset = (fabs(curve->bows[a][0]) + fabs(curve->bows[a][1])) / 4;
  if (curve->plastic != NULL)
    offset += hg_plastic_curves_bound(curve->plastic, curve->element, 2 - a);
  return fabs(curve->axial) * offset;
}

void hg_element_curve_displacement(const HgElementCurve *curve, const HgState *state, const HgLoadPart *part,
                                   double out[3]) {
  const HgFrameElement *element = &state->members->mesh->elements[curve->element];
  const double *from = state->displacement[element->node[0]], *to = state->displacement[element->node[1]];
  double offset[3], apart[3];
  hg_element_curve_offset(curve, part, offset);
  hg_vec_sub(to, from, apart);
  if (element->truss)
    offset[1] = offset[2] = 0;
  if (element->releases & HG_RELEASE_N)
    offset[0] += part->place * (curve->elongation + part->elongation + curve->plastic_tip[0] -
                                hg_vec_dot(element->chord.axes[0], apart));
  hg_vec_to_global(element->chord.axes, offset, out);
  for (int k = 0; k < 3; k++)
    out[k] += from[k] + part->place * apart[k];
}
