#include "fem/equations/equations.h"

#include "fem/equations/constraint.h"

int hg_equations_add_unknown(HgEquations *equations, double length) {
  if (equations->n == equations->room_for_unknowns) {
    equations->room_for_unknowns *= 2;
    equations->lengths = g_renew(double, equations->lengths, equations->room_for_unknowns);
  }
  equations->lengths[equations->n] = length;
  return equations->n++;
}

static int append_term(HgEquations *equations, int node, HgEquationTerm term) {
  int place = equations->first[node + 1]++;
  if (place == equations->room_for_terms) {
    equations->room_for_terms *= 2;
    equations->terms = g_renew(HgEquationTerm, equations->terms, equations->room_for_terms);
  }
  equations->terms[place] = term;
  return place;
}

int hg_equations_add_term(HgEquations *equations, const HgConstraint *constraint, int node,
                          HgEquationTerm term) {
  return term.equation >= 0 && (term.factor != 0 || constraint->nonlinear)
             ? append_term(equations, node, term)
             : -1;
}

static void add_own_unknowns(HgEquations *equations, const HgMesh *mesh, int node) {
  for (int half = 0; half < 2; half++) {
    const HgBasis *basis = &equations->freedoms[node].basis[half];
    for (int a = basis->free; a < basis->unstiffened; a++) {
      int equation = hg_equations_add_unknown(equations, half ? mesh->characteristic_length : 1);
      for (int k = 0; k < 3; k++)
        if (basis->axes[a][k] != 0)
          append_term(equations, node, (HgEquationTerm){3 * half + k, equation, basis->axes[a][k]});
    }
  }
}

HgEquations *hg_equations_new(const HgMesh *mesh, const HgElements *elements, HgConstraint **constraints) {
  int n_floors = mesh->layout->n_floors, room = 6 * mesh->n_nodes + 1;
  HgEquations *equations = g_new(HgEquations, 1);
  *equations = (HgEquations){.n_nodes = mesh->n_nodes,
                             .n_floors = n_floors,
                             .constraints = constraints,
                             .freedoms = hg_freedoms_new(mesh, elements, constraints),
                             .terms = g_new(HgEquationTerm, room),
                             .first = g_new0(int, mesh->n_nodes + 1),
                             .floors = g_malloc_n(n_floors, sizeof(int[3])),
                             .lengths = g_new(double, room),
                             .room_for_unknowns = room,
                             .room_for_terms = room};
  for (int f = 0; f < n_floors; f++)
    equations->floors[f][0] = equations->floors[f][1] = equations->floors[f][2] = -1;
  HG_FOR_EACH_CONSTRAINT (constraint, constraints) {
    equations->nonlinear |= constraint->nonlinear;
    if (constraint->class->add_unknowns != NULL)
      constraint->class->add_unknowns(constraint, equations);
  }
  for (int n = 0; n < mesh->n_nodes; n++) {
    equations->first[n + 1] = equations->first[n];
    add_own_unknowns(equations, mesh, n);
    HG_FOR_EACH_CONSTRAINT (constraint, constraints)
      if (constraint->class->add_terms != NULL)
        constraint->class->add_terms(constraint, n, equations);
  }
  return equations;
}

void hg_equations_free(HgEquations *equations) {
  HG_FOR_EACH_CONSTRAINT (constraint, equations->constraints)
    g_free(constraint);
  g_free(equations->constraints);
  g_free(equations->freedoms);
  g_free(equations->terms);
  g_free(equations->first);
  g_free(equations->floors);
  g_free(equations->lengths);
  g_free(equations);
}

void hg_equations_update(HgEquations *equations, const double *u) {
  HG_FOR_EACH_CONSTRAINT (constraint, equations->constraints)
    if (constraint->nonlinear)
      constraint->class->update(constraint, u, equations);
}

void hg_equations_expand_step(const HgEquations *equations, const double *u, const double *step,
                              double (*moved)[6]) {
  hg_equations_expand(equations, step, moved);
  HG_FOR_EACH_CONSTRAINT (constraint, equations->constraints)
    if (constraint->nonlinear)
      constraint->class->complete_step(constraint, u, step, moved);
}

void hg_equations_expand(const HgEquations *equations, const double *u, double (*d)[6]) {
  for (int n = 0; n < equations->n_nodes; n++) {
    memset(d[n], 0, sizeof d[n]);
    for (int l = equations->first[n]; l < equations->first[n + 1]; l++) {
      const HgEquationTerm *term = &equations->terms[l];
      d[n][term->dof] += term->factor * u[term->equation];
    }
  }
}

void hg_equations_reduce(const HgEquations *equations, const double (*f)[6], double *r) {
  for (int e = 0; e < equations->n; e++)
    r[e] = 0;
  hg_equations_add_reduced(equations, f, r);
}

void hg_equations_add_reduced(const HgEquations *equations, const double (*f)[6], double *r) {
  for (int n = 0; n < equations->n_nodes; n++)
    for (int l = equations->first[n]; l < equations->first[n + 1]; l++) {
      const HgEquationTerm *term = &equations->terms[l];
      r[term->equation] += term->factor * f[n][term->dof];
    }
}
