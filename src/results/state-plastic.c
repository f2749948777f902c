/* The strains that an element's sections have beyond the elastic ones are made a Legendre series by the
 * element's own rule of integration, so that the curve meets its nodes at their slopes. */
#include "results/state-plastic.h"

#include "base/vec.h"
#include "fem/sharing.h"
#include "mechanics/frame/lobatto.h"

enum { MOST_TERMS = HG_LOBATTO_MOST + 1 };

struct HgPlasticCurves {
  int *first;         /* [n_elements + 1], each element's first term */
  double (*terms)[3]; /* the series of u, v and w */
};

static void find_excess(const HgElasticSection *elastic, const HgSectionResponse *response,
                        double excess[3]) {
  const double *forces = response->forces;
  double strains[6];
  hg_elastic_section_strains(elastic, (double[6]){forces[0], 0, 0, 0, forces[1], forces[2]}, strains);
  hg_vec_sub(response->strains, (double[3]){strains[0], strains[4], strains[5]}, excess);
  hg_vec_add(excess, -response->temperature, elastic->expansion, excess);
}

/* Of the series of its strains. That of its curve has two more. */
static int count_terms(const HgBasicElement *basic) {
  int n = hg_basic_element_count_sections(basic);
  return n > 2 ? n - 1 : n;
}

/* Adds to the series of u′ = ε, v″ = κz and w″ = −κy. */
static void fit_strains(const HgFrameElement *element, const HgBasicElement *basic, int count,
                        double (*series)[3]) {
  for (int s = 0, n = hg_basic_element_count_sections(basic); s < n; s++) {
    HgBasicElementSection section;
    double excess[3], P[MOST_TERMS];
    hg_basic_element_section(basic, s, &section);
    find_excess(element->section, hg_fiber_section_trial(section.fibers), excess);
    hg_legendre(2 * section.at - 1, MAX(count, 2), P);
    const double rates[3] = {excess[0], excess[2], -excess[1]};
    for (int m = 0; m < count; m++)
      hg_vec_add(series[m], (2 * m + 1) * section.share * P[m], rates, series[m]);
  }
}

/* From i, which makes it one term longer: ∫Pₘ = (Pₘ₊₁ − Pₘ₋₁)/(2m + 1), with P₋₁ = −1. */
static void integrate(const double (*series)[3], int count, double length, double (*sum)[3]) {
  hg_vec_scale(series[0], length / 2, sum[0]);
  for (int m = 0; m < count; m++) {
    hg_vec_scale(series[m], length / (4 * m + 2), sum[m + 1]);
    if (m > 0)
      hg_vec_sub(sum[m - 1], sum[m + 1], sum[m - 1]);
  }
}

/* `curve` comes zeroed, and first serves for the strains. */
static void find_curve(const HgFrameElement *element, const HgBasicElement *basic, double (*curve)[3]) {
  double once[MOST_TERMS][3];
  int count = count_terms(basic);
  fit_strains(element, basic, count, curve);
  integrate(curve, count, element->chord.length, once);
  integrate(once, count + 1, element->chord.length, curve);
  for (int m = 0; m < count + 2; m++)
    curve[m][0] = m <= count ? once[m][0] : 0;
}

typedef struct {
  HgPlasticCurves *curves;
  const HgStructure *structure;
} Fitting;

static void find_curves(gpointer data, int first, int end) {
  const HgPlasticCurves *curves = ((Fitting *)data)->curves;
  const HgStructure *structure = ((Fitting *)data)->structure;
  for (int e = first; e < end; e++)
    if (hg_plastic_curves_has(curves, e))
      find_curve(&structure->mesh->elements[e], structure->frame->basic_elements[e],
                 curves->terms + curves->first[e]);
}

HgPlasticCurves *hg_plastic_curves_new(const HgStructure *structure) {
  int n_elements = structure->mesh->n_elements;
  g_autofree int *first = g_new0(int, n_elements + 1);
  for (int e = 0; e < n_elements; e++) {
    const HgBasicElement *basic = structure->frame->basic_elements[e];
    first[e + 1] = first[e] + (hg_basic_element_has_left_elastic(basic) ? count_terms(basic) + 2 : 0);
  }
  if (first[n_elements] == 0)
    return NULL;
  HgPlasticCurves *curves = g_new(HgPlasticCurves, 1);
  curves->terms = g_malloc0_n(first[n_elements], sizeof *curves->terms);
  curves->first = g_steal_pointer(&first);
  hg_structure_share_elements(structure, find_curves, &(Fitting){curves, structure});
  return curves;
}

void hg_plastic_curves_free(HgPlasticCurves *curves) {
  g_free(curves->first);
  g_free(curves->terms);
  g_free(curves);
}

gboolean hg_plastic_curves_has(const HgPlasticCurves *curves, int element) {
  return curves != NULL && curves->first[element + 1] > curves->first[element];
}

/* P₀ and P₁ are straight, and any other lies within 2 of its chord. */
double hg_plastic_curves_bound(const HgPlasticCurves *curves, int element, int axis) {
  double sum = 0;
  for (int m = curves->first[element] + 2; m < curves->first[element + 1]; m++)
    sum += fabs(curves->terms[m][axis]);
  return 2 * sum;
}

void hg_plastic_curves_add(const HgPlasticCurves *curves, int element, double place, double displacement[3]) {
  if (!hg_plastic_curves_has(curves, element))
    return;
  int count = curves->first[element + 1] - curves->first[element];
  const double(*terms)[3] = curves->terms + curves->first[element];
  /* Summed as the polynomials are found, and with no division in their chain: every step asks this often. */
  double x = 2 * place - 1, before = 0, P = 1, u = 0, v = 0, w = 0;
  for (int m = 0; m < count; m++) {
    u += P * terms[m][0];
    v += P * terms[m][1];
    w += P * terms[m][2];
    double ratio = m / (m + 1.0), next = (1 + ratio) * x * P - ratio * before;
    before = P;
    P = next;
  }
  hg_vec_add(displacement, 1, (double[3]){u, v, w}, displacement);
}
