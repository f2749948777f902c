/* While slack members keep a small share of their stiffness, the energy is strictly convex and piecewise
 * quadratic. Newton's method on the set of taut members can cycle, but with an exact line search it ends in a
 * finite number of steps. Iterating with the last factor then takes out the small share. */
#include "solving/one-way.h"

#include <glib/gi18n-lib.h>
#include <math.h>

#include "mechanics/frame/truss.h"
#include "model/schema/problem.h"
#include "solving/tangent.h"

/* The second is for braces that are vastly stiffer than the frame round them. */
static const double SLACK_SHARES[] = {1e-7, 1e-12};

static const double NO_STRETCH = 1e-10; /* of the largest displacement */
static const double NO_FORCE = 1e-9;    /* of the acting forces */

/* Taking out the share changes the displacements by far less than this part of them, unless only the share
 * carries the load. */
static const double HELD_BY_SHARE = 0.01;

enum { WHOLE_STEPS = 6, SPARE_STEPS = 100, BISECTIONS = 100, MOST_CORRECTIONS = 6 };

typedef struct {
  HgBasicElement *basic;
  int member;
  gboolean taut;
  double factored; /* its share in the factor */
  double stretch;  /* at `u` */
} Brace;

struct HgOneWay {
  HgStatics *halved, *statics;
  HgAssembly *assembly;
  GCancellable *cancellable;
  int n_braces;
  Brace *braces;
  double slack_share;
  double *u;             /* the best unknowns so far */
  double *step, *forces; /* scratch */
  double *motion;        /* of a mechanism */
  int pushed;            /* the member that it shortens most */
};

HgOneWay *hg_one_way_new(HgStatics *halved, int threads, GCancellable *cancellable, GError **error) {
  const HgMesh *mesh = halved->structure->mesh;
  HgStatics *statics = hg_statics_new(mesh, threads, cancellable, error);
  if (statics == NULL)
    return NULL;
  GArray *braces = g_array_new(FALSE, FALSE, sizeof(Brace));
  for (int e = 0; e < mesh->n_elements; e++)
    if (hg_frame_element_carries_only_tension(mesh, &mesh->elements[e])) {
      Brace brace = {statics->structure->frame->basic_elements[e], mesh->elements[e].member,
                     .factored = HG_ONE_WAY_SHARE};
      g_array_append_val(braces, brace);
    }
  int n = statics->stiffness.n + 1;
  HgOneWay *self = g_new(HgOneWay, 1);
  *self = (HgOneWay){halved,
                     statics,
                     hg_structure_new_assembly(statics->structure),
                     cancellable,
                     (int)braces->len,
                     .u = g_new(double, n),
                     .step = g_new(double, n),
                     .forces = g_new(double, n),
                     .motion = g_new(double, n)};
  self->braces = (Brace *)g_array_free(braces, FALSE);
  return self;
}

void hg_one_way_free(HgOneWay *self) {
  hg_assembly_free(self->assembly);
  hg_statics_free(self->statics);
  g_free(self->braces);
  g_free(self->u);
  g_free(self->step);
  g_free(self->forces);
  g_free(self->motion);
  g_free(self);
}

HgStructure *hg_one_way_structure(const HgOneWay *self) {
  return self->statics->structure;
}

const double *hg_one_way_motion(const HgOneWay *self, int *member) {
  *member = self->pushed;
  return self->motion;
}

static double share_of(const HgOneWay *self, gboolean taut) {
  return taut ? 1 : self->slack_share;
}

/* With the braces that are now taken for taut. */
static gboolean solve_set(HgOneWay *self, const HgLoading *loading, double *doubt, GError **error) {
  gboolean changed = FALSE;
  for (Brace *brace = self->braces; brace < self->braces + self->n_braces; brace++) {
    double share = share_of(self, brace->taut);
    changed |= brace->factored != share;
    hg_truss_set_share(brace->basic, brace->factored = share);
  }
  if (changed && !hg_statics_refactorise(self->statics, self->assembly, self->cancellable, error)) {
    self->braces->factored = NAN;
    return FALSE;
  }
  return hg_statics_solve(self->statics, loading, doubt, self->cancellable, error);
}

/* How far from zero a stretch must be, either way, for its sign to be more than rounding. */
typedef struct {
  double stretch, force;
} Margins;

static Margins find_margins(const HgStructure *structure) {
  return (Margins){NO_STRETCH * hg_motion_size(structure->equations, structure->trial.u),
                   NO_FORCE * hg_structure_force_scale(structure)};
}

static gboolean is_wrong(const Brace *brace, double stretch, Margins margins) {
  return brace->taut ? hg_truss_stiffness(brace->basic) * stretch < -margins.force
                     : stretch > margins.stretch;
}

static gboolean is_settled(const HgOneWay *self) {
  Margins margins = find_margins(self->statics->structure);
  for (const Brace *brace = self->braces; brace < self->braces + self->n_braces; brace++)
    if (is_wrong(brace, hg_truss_stretch(brace->basic), margins))
      return FALSE;
  return TRUE;
}

/* dΠ/dt at u + t·step, where `work` is stepᵀK·step with the present set. */
static double energy_slope(const HgOneWay *self, double work, double t) {
  double slope = (t - 1) * work;
  for (const Brace *brace = self->braces; brace < self->braces + self->n_braces; brace++) {
    double change = hg_truss_stretch(brace->basic) - brace->stretch, stretch = brace->stretch + t * change;
    slope +=
        (share_of(self, stretch > 0) - brace->factored) * hg_truss_stiffness(brace->basic) * stretch * change;
  }
  return slope;
}

/* The share of the step at which the energy is least. */
static double search_line(HgOneWay *self) {
  double work = hg_structure_multiply(self->statics->structure, self->step, self->forces), low = 0, high = 1;
  for (int k = 0; k < BISECTIONS && energy_slope(self, work, high) > 0; k++) {
    double middle = (low + high) / 2;
    *(energy_slope(self, work, middle) < 0 ? &low : &high) = middle;
  }
  return high;
}

/* Goes towards the structure's state, and takes the braces that are stretched there for taut. */
static void advance(HgOneWay *self, gboolean whole) {
  const HgStructure *structure = self->statics->structure;
  int n = structure->equations->n;
  for (int e = 0; !whole && e < n; e++)
    self->step[e] = structure->trial.u[e] - self->u[e];
  double t = whole ? 1 : search_line(self);
  for (int e = 0; e < n; e++)
    self->u[e] = whole ? structure->trial.u[e] : self->u[e] + t * self->step[e];
  for (Brace *brace = self->braces; brace < self->braces + self->n_braces; brace++) {
    brace->stretch = (whole ? 0 : (1 - t) * brace->stretch) + t * hg_truss_stretch(brace->basic);
    brace->taut = brace->stretch > 0;
  }
}

/* From the state with half of each brace. */
static gboolean set_out(HgOneWay *self, const HgLoading *loading, GError **error) {
  double doubt;
  if (!hg_statics_solve(self->halved, loading, &doubt, self->cancellable, error))
    return FALSE;
  hg_structure_restart(self->statics->structure, loading);
  hg_structure_move(self->statics->structure, self->halved->structure->trial.u);
  advance(self, TRUE);
  return TRUE;
}

/* Whole steps come first, since they settle most frames in two or three. */
static gboolean find_set(HgOneWay *self, const HgLoading *loading, double *doubt, GError **error) {
  if (!set_out(self, loading, error))
    return FALSE;
  for (int k = 0; k < SPARE_STEPS + 2 * self->n_braces; k++) {
    if (!solve_set(self, loading, doubt, error))
      return FALSE;
    if (is_settled(self))
      return TRUE;
    advance(self, k < WHOLE_STEPS);
  }
  g_set_error_literal(
      error, HG_ERROR, HG_ERROR_STOPPED,
      _("It could not be found which tension-only members are taut under this load. Look for one "
        "that is far stiffer than the frame round it."));
  return FALSE;
}

/* Leaves in `step` what the factor makes of the unbalance, and returns its size. */
static double find_correction(HgOneWay *self) {
  HgStructure *structure = self->statics->structure;
  hg_structure_unbalance(structure, self->forces);
  hg_cholesky_solve(self->statics->stiffness.factor, self->forces, self->step);
  return hg_motion_size(structure->equations, self->step);
}

/* Plain corrections, because conjugate gradients would wander along any motion that the slack members leave
 * free. FALSE where the share was carrying the load. */
static gboolean remove_share(HgOneWay *self) {
  HgStructure *structure = self->statics->structure;
  for (Brace *brace = self->braces; brace < self->braces + self->n_braces; brace++)
    hg_truss_set_share(brace->basic, brace->taut);
  hg_structure_move(structure, NULL);
  double size = find_correction(self), last = INFINITY;
  if (size > HELD_BY_SHARE * hg_motion_size(structure->equations, structure->trial.u))
    return FALSE;
  for (int k = 0; k < MOST_CORRECTIONS && size < last / 2; k++) {
    hg_structure_move(structure, self->step);
    last = size;
    size = find_correction(self);
  }
  hg_structure_commit(structure);
  return TRUE;
}

static void note_mechanism(HgOneWay *self) {
  const Brace *most = self->braces;
  for (const Brace *brace = self->braces; brace < self->braces + self->n_braces; brace++)
    if (hg_truss_stretch(brace->basic) < hg_truss_stretch(most->basic))
      most = brace;
  self->pushed = most->member;
  memcpy(self->motion, self->step, self->statics->stiffness.n * sizeof(double));
}

HgOneWayOutcome hg_one_way_solve(HgOneWay *self, const HgLoading *loading, double *doubt, GError **error) {
  self->slack_share = SLACK_SHARES[0];
  if (!find_set(self, loading, doubt, error))
    return HG_ONE_WAY_FAILED;
  if (remove_share(self))
    return HG_ONE_WAY_BALANCED;
  note_mechanism(self);
  self->slack_share = SLACK_SHARES[1];
  if (find_set(self, loading, doubt, NULL) && remove_share(self))
    return HG_ONE_WAY_BALANCED;
  return g_cancellable_set_error_if_cancelled(self->cancellable, error) ? HG_ONE_WAY_FAILED
                                                                        : HG_ONE_WAY_MECHANISM;
}
