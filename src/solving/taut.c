/* Newton's method has no first tangent to set out from. So each element is given the geometric stiffness of
 * an added tension, in proportion to the unbalance: it limits the early steps, and vanishes as they converge,
 * as in the method of Levenberg and Marquardt. */
#include "solving/taut.h"

#include <math.h>

#include "base/size.h"
#include "base/vec.h"
#include "solving/tangent.h"

static const double BALANCED = 1e-9;    /* of the acting forces */
static const double TENSION = 2;        /* times the sum of the unbalanced forces */
static const double LONGEST_TURN = 0.1; /* rad, of any chord in one step */
static const double FALLEN = 0.7;       /* rad: a chord that has turned so far has swung round, not sagged */

enum { MOST_STEPS = 300, MOST_STIFFENINGS = 12 };

typedef struct {
  const HgStructure *structure;
  double tension;
} Stay;

static void add_no_force(gpointer data, double *unbalance) {
}

static void add_tension(gpointer data, HgAssembly *assembly) {
  const Stay *stay = data;
  const HgFrameSet *frame = stay->structure->frame;
  for (int e = 0; e < frame->set.count; e++) {
    double K[12][12];
    frame->transform->stiffness(&frame->poses[e], (double[6]){[HG_BASIC_N] = stay->tension},
                                (double[6][6]){0}, K);
    hg_assembly_add_element(assembly, &frame->set, e, (const double *)K);
  }
}

/* The most that one end of an element moves from the other, over its length. */
static double largest_turn(const HgMesh *mesh, const double (*d)[6]) {
  double most = 0;
  for (const HgFrameElement *element = mesh->elements; element < mesh->elements + mesh->n_elements; element++)
    most = hg_larger(most, hg_vec_distance(d[element->node[0]], d[element->node[1]]) / element->chord.length);
  return most;
}

static double sum_of_forces(const HgEquations *equations, const double *forces) {
  double sum = 0;
  for (int e = 0; e < equations->n; e++)
    sum += fabs(forces[e]) / equations->lengths[e];
  return sum;
}

static gboolean factorise(HgTangent *tangent, Stay *stay) {
  for (int k = 0; k < MOST_STIFFENINGS && !hg_tangent_is_halted(tangent); k++) {
    if (hg_tangent_update(tangent) && tangent->negatives == 0)
      return TRUE;
    stay->tension *= 10;
  }
  return FALSE;
}

static void take_step(HgTangent *tangent, double *step) {
  HgStructure *structure = tangent->structure;
  g_autofree double(*d)[6] = hg_mesh_new_nodal(structure->mesh);
  hg_tangent_solve(tangent, step, step);
  hg_equations_expand(structure->equations, step, d);
  double share = fmin(1, LONGEST_TURN / largest_turn(structure->mesh, d));
  for (int e = 0; e < tangent->n; e++)
    step[e] *= share;
  hg_structure_move(structure, step);
  hg_structure_commit(structure);
}

gboolean hg_taut_balance(HgStructure *structure, GCancellable *cancellable, GError **error) {
  Stay stay = {structure};
  HgExtraForces extra = {add_no_force, add_tension, &stay};
  g_autoptr(HgTangent) tangent = hg_tangent_new(structure, &extra, cancellable);
  g_autofree double *forces = hg_tangent_new_vector(tangent);
  hg_structure_advance(structure, NULL, 1);
  hg_structure_commit(structure);
  for (int k = 0; k < MOST_STEPS && largest_turn(structure->mesh, structure->trial.d) < FALLEN; k++) {
    hg_structure_unbalance(structure, forces);
    double unbalance = sum_of_forces(structure->equations, forces);
    if (unbalance <= BALANCED * hg_structure_force_scale(structure) * tangent->n)
      return TRUE;
    stay.tension = fmin(TENSION * unbalance, k == 0 ? INFINITY : stay.tension / 2);
    if (!factorise(tangent, &stay))
      break;
    take_step(tangent, forces);
  }
  if (tangent->error != NULL)
    g_propagate_error(error, g_steal_pointer(&tangent->error));
  return FALSE;
}
