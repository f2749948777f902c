/* Polynomials of degree five at most, such as the moment along a loaded beam-column. */
#pragma once

/* From its values at 0, 1/5, … 1, the places strictly between 0 and 1 where it peaks, ascending. Returns how
 * many there are. */
int hg_quintic_peaks(const double values[6], double peaks[4]);
