/* The supernodal factor, on a cube of nodes with three equations each, and one equation that all are tied to.
 */
#include <math.h>

#include "pairs.h"
#include "solver/cholesky.h"
#include "support/test.h"

enum { SIDE = 12, N = 3 * SIDE * SIDE * SIDE + 1, MOST_PAIRS = 14 * N };

typedef struct {
  int count, rows[MOST_PAIRS], columns[MOST_PAIRS], slots[MOST_PAIRS];
} Pairs;

static void tie(Pairs *pairs, int first, int last, int column) {
  for (int row = first; row <= last; row++) {
    pairs->rows[pairs->count] = row;
    pairs->columns[pairs->count++] = column;
  }
}

/* Its diagonal outweighs the rest, so it is positive definite. */
static HgSparse *assemble(void) {
  g_autofree Pairs *pairs = g_new0(Pairs, 1);
  for (int j = 0; j < N - 1; j++) {
    int node = j / 3;
    tie(pairs, 3 * node, j, j);
    for (int stride = 1; stride <= SIDE * SIDE; stride *= SIDE)
      if (node / stride % SIDE > 0)
        tie(pairs, 3 * (node - stride), 3 * (node - stride) + 2, j);
  }
  tie(pairs, 0, N - 1, N - 1);
  HgSparse *A = hg_test_sparse_new(N, pairs->count, pairs->rows, pairs->columns, pairs->slots);
  for (int k = 0; k < pairs->count; k++)
    A->value[pairs->slots[k]] = pairs->rows[k] == pairs->columns[k] ? 22 : sin(k);
  A->value[hg_sparse_diagonal(A, N - 1)] = N;
  return A;
}

/* Vector b of the block is b + 1 times the exact one. */
static void assert_solves_block(HgCholesky *factor, const HgSparse *A, const double *exact) {
  g_autofree HgBlockRow *block = g_new(HgBlockRow, N);
  g_autofree HgBlockRow *x = g_new(HgBlockRow, N);
  for (int i = 0; i < N; i++)
    for (int b = 0; b < HG_BLOCK; b++)
      block[i][b] = (b + 1) * exact[i];
  hg_sparse_multiply_block(A, block, x);
  hg_cholesky_solve_lower_block(factor, x);
  hg_cholesky_solve_upper_block(factor, x);
  hg_assert_all_close(*x, *block, N * HG_BLOCK, 1e-12);
}

HG_TEST("/solver/cholesky/a-lattice-on-one-thread-and-on-several") {
  g_autoptr(HgSparse) A = assemble();
  g_autoptr(HgCholesky) factor = hg_cholesky_new(A, NULL, NULL);
  double exact[N], x[2][N];
  for (int i = 0; i < N; i++)
    exact[i] = 2 + cos(i);
  for (int threads = 0; threads < 2; threads++) {
    hg_cholesky_set_threads(factor, threads == 0 ? 3 : 1);
    g_assert_true(hg_cholesky_factor(factor, A, 0, NULL, NULL, NULL));
    hg_sparse_multiply(A, exact, x[threads]);
    hg_cholesky_solve(factor, x[threads], x[threads]);
  }
  hg_assert_all_close(x[0], exact, N, 1e-12);
  g_assert_cmpmem(x[0], sizeof x[0], x[1], sizeof x[1]);
  assert_solves_block(factor, A, exact);

  g_autoptr(GError) error = NULL;
  A->value[hg_sparse_diagonal(A, N / 2)] = -1;
  hg_cholesky_set_threads(factor, 3);
  g_assert_false(hg_cholesky_factor(factor, A, 0, NULL, NULL, &error));
  g_assert_error(error, HG_CHOLESKY_ERROR, HG_CHOLESKY_ERROR_INDEFINITE);
}
