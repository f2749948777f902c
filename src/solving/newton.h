/* Newton's method, which brings a structure's trial state into balance. Its tests are relative, and so the
 * same in any units. An element that cannot find its forces gives NAN, and the attempt then fails. */
#pragma once

#include "solving/tangent.h"
#include "solving/watch.h"

/* The equation that decides the load factor: what it is that must come to equal `goal`. */
typedef struct {
  HgControl control;
  double goal;
  const HgWatch *watch;    /* displacement control */
  const double *direction; /* arc-length control: a unit motion, along which the step is measured */
} HgControlEquation;

/* Three for elastic structures and two for yielding ones, each from the quickest to the most robust. */
typedef enum {
  HG_STRATEGY_NEWTON,      /* whole corrections; a large factor is kept while it converges fast */
  HG_STRATEGY_LINE_SEARCH, /* corrections are shortened until they lessen the unbalance */
  HG_STRATEGY_FIRST,       /* many corrections with the first tangent, which no kink or softening misleads */
  HG_STRATEGY_DESCENT,     /* a correction stops short where the unbalance begins to work against it */
  HG_STRATEGY_SETTLING,    /* the same, stiffened until it is stable: it comes to rest beyond a snap */
  HG_N_STRATEGIES
} HgStrategy;

typedef struct HgNewton HgNewton;

/* The tangent must outlive it. */
HgNewton *hg_newton_new(HgTangent *tangent);
void hg_newton_free(HgNewton *newton);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(HgNewton, hg_newton_free)

/* Starts with the factor that the tangent holds, and if it converges leaves that of the state in balance.
 * Either way, it is for the caller to commit or revert the structure. */
gboolean hg_newton_balance(HgNewton *newton, const HgControlEquation *equation, HgStrategy strategy);

/* From a trial state that is in balance but unstable, it moves a little along the unstable modes and settles
 * from there. It ends as hg_newton_balance() does. */
gboolean hg_newton_unsettle(HgNewton *newton, const HgControlEquation *equation);

/* For one of many short steps at a fixed load factor, which inertia keeps near to linear. It keeps whatever
 * factor the tangent holds for as long as that converges fast, asks for two digits fewer, and soon gives up.
 */
gboolean hg_newton_balance_quasi(HgNewton *newton);

/* The least motion that is more than rounding. */
double hg_newton_resolution(const HgNewton *newton);
