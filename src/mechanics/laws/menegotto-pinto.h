/* Menegotto–Pinto's steel, as law-batch.h describes a law. */
#pragma once

#include "mechanics/laws/law-batch.h"

void hg_menegotto_pinto_try(const HgLaw *law, const HgLawTrial *trial);
void hg_menegotto_pinto_commit(const HgLaw *law, int n, const double *strain, double *memory);
double hg_menegotto_pinto_reach(const double *memory, int n, int i);
