/* The factor is kept in square tiles, and its rows and columns are counted in those. */
#include "solver/skyline.h"

#include <math.h>

#include "base/clones.h"

static const double MOST_WORK = 2e7; /* Σ width² over the equations, beyond which a sparse factor wins */

enum {
  LEAST_EQUATIONS = 100, /* below which any factor is quick */
  MOST_FILL = 8,         /* times the entries of the matrix */
  SIDE = 4,              /* of a tile */
};

typedef double Vector __attribute__((vector_size(SIDE * sizeof(double))));

typedef struct {
  Vector columns[SIDE];
} Tile;

struct HgSkyline {
  int n, n_rows;
  gboolean reversed; /* the equations are taken from the last to the first */
  int *first;        /* [row], its first column */
  int *offset;       /* [row], the place in `tiles` that its column 0 would have */
  int *slots;        /* for each entry of the matrix, its place among the values of all tiles */
  Tile *tiles;       /* with 1/Lᵢᵢ in place of Lᵢᵢ */
  int n_tiles;
  Vector *x;  /* [row], scratch */
  Tile *sums; /* [row], scratch */
};

static int place_of(const HgSkyline *skyline, int equation) {
  return skyline->reversed ? skyline->n - 1 - equation : equation;
}

static HgSkyline *outline(const HgSparse *pattern, gboolean reversed) {
  int n_rows = (pattern->n + SIDE - 1) / SIDE;
  HgSkyline *skyline = g_new(HgSkyline, 1);
  *skyline = (HgSkyline){pattern->n, n_rows, reversed, .first = g_new(int, n_rows)};
  for (int i = 0; i < n_rows; i++)
    skyline->first[i] = i;
  for (int j = 0; j < pattern->n; j++)
    for (int k = pattern->start[j]; k < pattern->start[j + 1]; k++) {
      int a = place_of(skyline, pattern->row[k]) / SIDE, b = place_of(skyline, j) / SIDE;
      int *first = &skyline->first[MAX(a, b)];
      *first = MIN(*first, MIN(a, b));
    }
  return skyline;
}

/* Over the equations, each as wide as its row of tiles is on average. */
static double sum_widths(const HgSkyline *skyline, int power) {
  double sum = 0;
  for (int i = 0; i < skyline->n_rows; i++)
    sum += SIDE * pow(SIDE * (i - skyline->first[i] + 0.5), power);
  return sum;
}

static int slot_of(const HgSkyline *skyline, int a, int b) {
  int i = MAX(a, b), j = MIN(a, b);
  return (skyline->offset[i / SIDE] * SIDE + j) * SIDE + i % SIDE;
}

static void lay_out(HgSkyline *skyline, const HgSparse *pattern) {
  skyline->offset = g_new(int, skyline->n_rows);
  for (int i = 0; i < skyline->n_rows; i++) {
    skyline->offset[i] = skyline->n_tiles - skyline->first[i];
    skyline->n_tiles = skyline->offset[i] + i + 1;
  }
  skyline->slots = g_new(int, hg_sparse_count(pattern));
  for (int j = 0; j < pattern->n; j++)
    for (int k = pattern->start[j]; k < pattern->start[j + 1]; k++)
      skyline->slots[k] = slot_of(skyline, place_of(skyline, pattern->row[k]), place_of(skyline, j));
  skyline->tiles = g_aligned_alloc(skyline->n_tiles, sizeof(Tile), sizeof(Tile));
  skyline->sums = g_aligned_alloc(skyline->n_rows, sizeof(Tile), sizeof(Tile));
  skyline->x = g_aligned_alloc(skyline->n_rows, sizeof(Vector), sizeof(Vector));
}

/* The equations of floors make long rows, and cost little only when they come last. */
HgSkyline *hg_skyline_new(const HgSparse *pattern) {
  if (pattern->n < LEAST_EQUATIONS)
    return NULL;
  g_autoptr(HgSkyline) forwards = outline(pattern, FALSE);
  g_autoptr(HgSkyline) backwards = outline(pattern, TRUE);
  HgSkyline **best = sum_widths(forwards, 1) <= sum_widths(backwards, 1) ? &forwards : &backwards;
  if (sum_widths(*best, 2) > MOST_WORK || sum_widths(*best, 1) > (double)MOST_FILL * hg_sparse_count(pattern))
    return NULL;
  lay_out(*best, pattern);
  return g_steal_pointer(best);
}

void hg_skyline_free(HgSkyline *skyline) {
  if (skyline == NULL)
    return;
  g_free(skyline->first);
  g_free(skyline->offset);
  g_free(skyline->slots);
  g_aligned_free(skyline->tiles);
  g_aligned_free(skyline->sums);
  g_aligned_free(skyline->x);
  g_free(skyline);
}

static inline Tile *row_of(const HgSkyline *skyline, int i) {
  return skyline->tiles + skyline->offset[i];
}

/* The last tile is made up with equations that stand alone. */
static void fill(HgSkyline *skyline, const HgSparse *matrix, double shift, const double *weights) {
  double *values = memset(skyline->tiles, 0, skyline->n_tiles * sizeof(Tile));
  for (int k = 0; k < hg_sparse_count(matrix); k++)
    values[skyline->slots[k]] = matrix->value[k];
  for (int j = 0; j < matrix->n; j++)
    values[skyline->slots[hg_sparse_diagonal(matrix, j)]] += shift * weights[j];
  for (int j = matrix->n; j < skyline->n_rows * SIDE; j++)
    values[slot_of(skyline, j, j)] = 1;
}

/* y −= A·x, for an x whose values lie `stride` apart. */
static inline void subtract_product(const Tile *A, const double *x, gsize stride, Vector *y) {
  const Vector *a = A->columns;
  *y -= a[0] * x[0] + a[1] * x[stride] + a[2] * x[2 * stride] + a[3] * x[3 * stride];
}

/* C −= A·Bᵀ */
static inline void subtract_tiles(const Tile *A, const Tile *B, Tile *C) {
#pragma GCC unroll 4
  for (int c = 0; c < SIDE; c++)
    subtract_product(A, (const double *)B + c, SIDE, &C->columns[c]);
}

/* Column c of A becomes that of A·L⁻ᵀ, as those before it have; it still lacks the factor 1/L_cc. */
static inline void eliminate(const Tile *L, int c, Tile *A) {
#pragma GCC unroll 4
  for (int k = 0; k < c; k++)
    A->columns[c] -= A->columns[k] * L->columns[k][c];
}

/* A = A·L⁻ᵀ */
static inline void divide_tile(const Tile *L, Tile *A) {
#pragma GCC unroll 4
  for (int c = 0; c < SIDE; c++) {
    eliminate(L, c, A);
    A->columns[c] *= L->columns[c][c];
  }
}

/* What it leaves above the diagonal is never used. */
static inline gboolean factor_tile(Tile *A) {
  for (int c = 0; c < SIDE; c++) {
    eliminate(A, c, A);
    if (!(A->columns[c][c] > 0))
      return FALSE;
    double scale = 1 / sqrt(A->columns[c][c]);
    A->columns[c] *= scale;
    A->columns[c][c] = scale;
  }
  return TRUE;
}

/* Lᵢⱼ = (Aᵢⱼ − Σ Lᵢₖ·Lⱼₖᵀ)·Lⱼⱼ⁻ᵀ */
HG_VECTORISED static gboolean factor_row(HgSkyline *skyline, int i) {
  Tile *row = row_of(skyline, i);
  for (int j = skyline->first[i]; j <= i; j++) {
    const Tile *above = row_of(skyline, j);
    Tile tile = row[j];
    for (int k = MAX(skyline->first[i], skyline->first[j]); k < j; k++)
      subtract_tiles(&row[k], &above[k], &tile);
    if (j < i)
      divide_tile(&above[j], &tile);
    row[j] = tile;
  }
  return factor_tile(&row[i]);
}

gboolean hg_skyline_factor(HgSkyline *skyline, const HgSparse *matrix, double shift, const double *weights) {
  fill(skyline, matrix, shift, weights);
  for (int i = 0; i < skyline->n_rows; i++)
    if (!factor_row(skyline, i))
      return FALSE;
  return TRUE;
}

/* x = L⁻¹·x */
HG_VECTORISED static void solve_forwards(HgSkyline *skyline) {
  for (int i = 0; i < skyline->n_rows; i++) {
    const Tile *row = row_of(skyline, i);
    Vector rest = skyline->x[i];
    for (int j = skyline->first[i]; j < i; j++)
      subtract_product(&row[j], (const double *)&skyline->x[j], 1, &rest);
#pragma GCC unroll 4
    for (int c = 0; c < SIDE; c++) {
      double found = skyline->x[i][c] = rest[c] * row[i].columns[c][c];
      rest -= row[i].columns[c] * found;
    }
  }
}

/* x = L⁻ᵀ·x. A column's products stay side by side in `sums`, and are added across only once. */
HG_VECTORISED static void solve_backwards(HgSkyline *skyline) {
  Tile *sums = memset(skyline->sums, 0, skyline->n_rows * sizeof(Tile));
  for (int i = skyline->n_rows - 1; i >= 0; i--) {
    const Tile *row = row_of(skyline, i);
    Vector x = skyline->x[i];
#pragma GCC unroll 4
    for (int c = SIDE - 1; c >= 0; c--) {
      const double *sum = (const double *)&sums[i].columns[c];
      double rest = x[c] - ((sum[0] + sum[1]) + (sum[2] + sum[3]));
#pragma GCC unroll 4
      for (int r = SIDE - 1; r > c; r--)
        rest -= row[i].columns[c][r] * x[r];
      x[c] = rest * row[i].columns[c][c];
    }
    skyline->x[i] = x;
    for (int j = i - 1, first = skyline->first[i]; j >= first; j--)
#pragma GCC unroll 4
      for (int c = 0; c < SIDE; c++)
        sums[j].columns[c] += row[j].columns[c] * x;
  }
}

void hg_skyline_solve(HgSkyline *skyline, const double *b, double *x) {
  double *values = (double *)skyline->x;
  skyline->x[skyline->n_rows - 1] = (Vector){0};
  for (int e = 0; e < skyline->n; e++)
    values[place_of(skyline, e)] = b[e];
  solve_forwards(skyline);
  solve_backwards(skyline);
  for (int e = 0; e < skyline->n; e++)
    x[e] = values[place_of(skyline, e)];
}
