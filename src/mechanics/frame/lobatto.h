/* Legendre polynomials, and the Gauss–Lobatto rule that comes from them. */
#pragma once

/* P[m] = Pₘ(x) for m below `count`, which is at least 2. */
void hg_legendre(double x, int count, double *P);

enum { HG_LOBATTO_MOST = 20 };

/* n ascending places from 0 to 1, and weights that add up to 1. They are exact to the degree 2n − 3. */
void hg_lobatto(int n, double *places, double *weights);
