/* The tables and plots of a spectrum analysis. */
#pragma once

#include "analysis/outputs/outputs.h"

extern const HgOutput hg_peak_outputs[];
