#include "fem/equations.h"

static int add_unknown(HgEquations *equations, const HgMesh *mesh, gboolean turn) {
  equations->lengths[equations->n] = turn ? mesh->characteristic_length : 1;
  return equations->n++;
}

static void add_term(HgEquations *equations, int node, int dof, int equation, double factor) {
  if (equation >= 0 && factor != 0)
    equations->terms[equations->first[node + 1]++] = (HgEquationTerm){dof, equation, factor};
}

static void link_own(HgEquations *equations, const HgMesh *mesh, int node) {
  for (int half = 0; half < 2; half++) {
    const HgBasis *basis = &equations->freedoms[node].basis[half];
    for (int a = basis->free; a < basis->unstiffened; a++) {
      int equation = add_unknown(equations, mesh, half);
      for (int k = 0; k < 3; k++)
        add_term(equations, node, 3 * half + k, equation, basis->axes[a][k]);
    }
  }
}

static void link_floor(HgEquations *equations, const HgLayout *layout, int node) {
  int floor = layout->nodes[node].floor;
  const int *c = equations->floors[floor];
  const double *at = layout->nodes[node].at, *centre = layout->floors[floor].at;
  add_term(equations, node, HG_UX, c[0], 1); /* u = u_c − Ly·θc */
  add_term(equations, node, HG_UX, c[2], centre[1] - at[1]);
  add_term(equations, node, HG_UY, c[1], 1); /* v = v_c + Lx·θc */
  add_term(equations, node, HG_UY, c[2], at[0] - centre[0]);
  add_term(equations, node, HG_RZ, c[2], 1);
}

HgEquations *hg_equations_new(const HgMesh *mesh, HgBasicElement *const *basics) {
  const HgLayout *layout = mesh->layout;
  HgEquations *equations = g_new0(HgEquations, 1);
  equations->n_nodes = mesh->n_nodes;
  equations->n_floors = layout->n_floors;
  equations->freedoms = hg_freedoms_new(mesh, basics);
  equations->terms = g_new(HgEquationTerm, (gsize)HG_MOST_TERMS * mesh->n_nodes);
  equations->first = g_new0(int, mesh->n_nodes + 1);
  equations->floors = g_malloc_n(layout->n_floors, sizeof(int[3]));
  equations->lengths = g_new(double, 6 * mesh->n_nodes + 3 * layout->n_floors);

  for (int f = 0; f < layout->n_floors; f++)
    for (int k = 0; k < 3; k++)
      equations->floors[f][k] =
          k == 0 || layout->model->space == HG_SPACE_3D ? add_unknown(equations, mesh, k == 2) : -1;
  for (int n = 0; n < mesh->n_nodes; n++) {
    equations->first[n + 1] = equations->first[n];
    link_own(equations, mesh, n);
    if (n < layout->n_nodes && layout->nodes[n].floor >= 0)
      link_floor(equations, layout, n);
  }
  equations->terms = g_renew(HgEquationTerm, equations->terms, equations->first[mesh->n_nodes]);
  return equations;
}

void hg_equations_free(HgEquations *equations) {
  g_free(equations->freedoms);
  g_free(equations->terms);
  g_free(equations->first);
  g_free(equations->floors);
  g_free(equations->lengths);
  g_free(equations);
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
