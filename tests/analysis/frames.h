/* Small frames to analyse, in kN and m. */
#pragma once

#include "analysis/run.h"
#include "solving/statics.h"
#include "support/test.h"

/* Material "m", and the sections "s" and "deep", which is "s" with shear areas. */
#define EA 2e6
#define EIY 4e4
#define EIZ 1e4
#define GJ 8e3
#define GAY 1.6e5
#define GAZ 3.2e5
#define ALPHA 1e-5
#define MASS 0.08

/* The XML inside each group, or NULL for none. */
typedef struct {
  gboolean plane;
  const char *materials, *sections; /* besides the above */
  const char *nodes;                /* NULL: A at the origin and B at x = 4 */
  const char *members;              /* NULL: AB, of section "s" */
  const char *supports, *floors;
  const char *loads;    /* inside case "a" */
  const char *cases;    /* besides that */
  const char *analyses; /* NULL: "a", linear under case "a" */
} HgTestFrame;

#define FIXED(node) "<support node='" node "' fix='all'/>"
#define MEMBER(i, j, rest) "<member id='" i j "' i='" i "' j='" j "' " rest "/>"
#define BEAM(i, j) MEMBER(i, j, "section='s'")
#define BAR(i, j) MEMBER(i, j, "section='s' model='truss'")

HgModel *hg_test_frame(const HgTestFrame *frame);

/* Of a model that must be valid. */
HgLayout *hg_test_valid_layout(const HgModel *model);
HgResults *hg_test_results(const HgModel *model);

/* The first analysis, which must complete in balance and without a warning. */
HgState *hg_test_solve(const HgModel *model);

HgState *hg_test_solve_frame(const HgTestFrame *frame);
HgResults *hg_test_run_frame(const HgTestFrame *frame);
#define SOLVE(...) hg_test_solve_frame(&(HgTestFrame){__VA_ARGS__})
#define RUN(...) hg_test_run_frame(&(HgTestFrame){__VA_ARGS__})

/* The one problem of the first result, which must have this severity. */
const HgProblem *hg_test_problem(const HgResults *results, HgSeverity severity);

double hg_test_force(const HgState *state, int member, double at, HgForce force);
double hg_test_deflection(const HgState *state, int member, double at, HgDof dof);

/* The state of a structure, cut in any way, under case "a". */
HgState *hg_test_solve_statics(HgStatics *statics);
