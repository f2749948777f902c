/* A law applied to many fibers at once. What they remember is `hg_law_memory()` rows of n doubles, which are
 * all zero before the first strain. */
#pragma once

#include "mechanics/laws/law.h"

/* The most fibers at once: few enough that their strains, stresses and tangents fit on the stack. */
enum { HG_BATCH_SIZE = 128 };

int hg_law_memory(const HgLaw *law);

/* Whether the stress is E times the strain, and the memory stays zero, until the yield strain is passed. Such
 * a law remembers one row: the middle of its elastic range, which is two yield strains wide. */
gboolean hg_law_starts_straight(const HgLaw *law);

typedef struct {
  int n;
  const double *strain;
  double *memory;
  double *stress, *tangent;
} HgLawTrial;

/* Starts from what is committed, and leaves that as it is. No two of the arrays may overlap. */
void hg_law_try(const HgLaw *law, const HgLawTrial *trial);

/* Makes them remember the strains, which are those of their latest trial. */
void hg_law_commit(const HgLaw *law, int n, const double *strain, double *memory);

/* How far fiber i of n has been strained, once it has gone on to `strain`. It is above the yield strain only
 * if the fiber has yielded; for concrete it is the largest compression. */
double hg_law_reach(const HgLaw *law, const double *memory, int n, int i, double strain);
