/* Forward and back substitution, with the two branches side by side. To BLAS, a block is a matrix of HG_BLOCK
 * rows. */
#include <cblas.h>

#include "base/together.h"
#include "solver/strips-private.h"

enum { PANEL = 16 /* columns, so few that BLAS reads them where they lie, with no copy */ };

static void forward(const HgStrip *strip, double *x, double *work) {
  int width = strip->width, height = strip->height;
  double *own = x + strip->rows[0];
  cblas_dtrsv(CblasColMajor, CblasLower, CblasNoTrans, CblasNonUnit, width, strip->values, height, own, 1);
  for (int i = width; i < height; i++)
    work[i] = x[strip->rows[i]];
  cblas_dgemv(CblasColMajor, CblasNoTrans, height - width, width, -1, strip->values + width, height, own, 1,
              1, work + width, 1);
  for (int i = width; i < height; i++)
    x[strip->rows[i]] = work[i];
}

static void back(const HgStrip *strip, double *x, double *work) {
  int width = strip->width, height = strip->height;
  double *own = x + strip->rows[0];
  for (int i = width; i < height; i++)
    work[i] = x[strip->rows[i]];
  cblas_dgemv(CblasColMajor, CblasTrans, height - width, width, -1, strip->values + width, height,
              work + width, 1, 1, own, 1);
  cblas_dtrsv(CblasColMajor, CblasLower, CblasTrans, CblasNonUnit, width, strip->values, height, own, 1);
}

static void gather(const HgStrip *strip, const HgBlockRow *x, HgBlockRow *rows) {
  for (int i = 0; i < strip->height; i++)
    memcpy(rows[i], x[strip->rows[i]], sizeof *x);
}

static void scatter(const HgStrip *strip, int count, const HgBlockRow *rows, HgBlockRow *x) {
  for (int i = 0; i < count; i++)
    memcpy(x[strip->rows[i]], rows[i], sizeof *x);
}

static void forward_block(const HgStrip *strip, double *x, double *work) {
  HgBlockRow *rows = (HgBlockRow *)work;
  int height = strip->height;
  gather(strip, (HgBlockRow *)x, rows);
  for (int j = 0; j < strip->width; j += PANEL) {
    int width = MIN(PANEL, strip->width - j);
    const double *L = strip->values + (gsize)j * height + j;
    cblas_dtrsm(CblasColMajor, CblasRight, CblasLower, CblasTrans, CblasNonUnit, HG_BLOCK, width, 1, L,
                height, rows[j], HG_BLOCK);
    cblas_dgemm(CblasColMajor, CblasNoTrans, CblasTrans, HG_BLOCK, height - j - width, width, -1, rows[j],
                HG_BLOCK, L + width, height, 1, rows[j + width], HG_BLOCK);
  }
  scatter(strip, height, rows, (HgBlockRow *)x);
}

static void back_block(const HgStrip *strip, double *x, double *work) {
  HgBlockRow *rows = (HgBlockRow *)work;
  int height = strip->height;
  gather(strip, (HgBlockRow *)x, rows);
  for (int j = (strip->width - 1) / PANEL * PANEL; j >= 0; j -= PANEL) {
    int width = MIN(PANEL, strip->width - j);
    const double *L = strip->values + (gsize)j * height + j;
    cblas_dgemm(CblasColMajor, CblasNoTrans, CblasNoTrans, HG_BLOCK, width, height - j - width, -1,
                rows[j + width], HG_BLOCK, L + width, height, 1, rows[j], HG_BLOCK);
    cblas_dtrsm(CblasColMajor, CblasRight, CblasLower, CblasNoTrans, CblasNonUnit, HG_BLOCK, width, 1, L,
                height, rows[j], HG_BLOCK);
  }
  scatter(strip, strip->width, rows, (HgBlockRow *)x);
}

typedef struct {
  HgStrips *strips;
  void (*substitute)(const HgStrip *strip, double *x, double *work);
  gboolean backwards;
  double *x[2]; /* for each branch; the trunk has the first */
  int next;     /* atomic */
} Sweep;

static void sweep_part(const Sweep *sweep, HgStripPart part) {
  const HgStrips *strips = sweep->strips;
  int first = strips->parts[part], last = strips->parts[part + 1] - 1, own = part == HG_STRIPS_RIGHT;
  for (int k = 0; k <= last - first; k++)
    sweep->substitute(&strips->strips[sweep->backwards ? last - k : first + k], sweep->x[own],
                      strips->work[own]);
}

static gpointer take_branches(gpointer data) {
  Sweep *sweep = data;
  for (int part; (part = g_atomic_int_add(&sweep->next, 1)) < HG_STRIPS_TRUNK;)
    sweep_part(sweep, part);
  return NULL;
}

static void sweep_branches(Sweep *sweep) {
  const HgStrips *strips = sweep->strips;
  hg_together(strips->parts[HG_STRIPS_TRUNK] > 0 ? MIN(strips->threads, 2) : 1, take_branches, sweep);
}

static gsize first_row(const HgStrips *strips, HgStripPart part) {
  return strips->parts[part] < strips->count ? strips->strips[strips->parts[part]].rows[0] : strips->n;
}

/* Both branches subtract from the trunk's rows, so the right one has a copy of its own. */
void hg_strips_solve_lower(HgStrips *strips, int vectors, double *x) {
  Sweep sweep = {strips, vectors == 1 ? forward : forward_block, FALSE, {x, strips->spare}};
  gsize right = vectors * first_row(strips, HG_STRIPS_RIGHT),
        trunk = vectors * first_row(strips, HG_STRIPS_TRUNK);
  gsize end = vectors * (gsize)strips->n;
  if (trunk > 0) {
    memcpy(strips->spare + right, x + right, (trunk - right) * sizeof *x);
    memset(strips->spare + trunk, 0, (end - trunk) * sizeof *x);
    sweep_branches(&sweep);
    memcpy(x + right, strips->spare + right, (trunk - right) * sizeof *x);
    for (gsize i = trunk; i < end; i++)
      x[i] += strips->spare[i];
  }
  sweep_part(&sweep, HG_STRIPS_TRUNK);
}

void hg_strips_solve_upper(HgStrips *strips, int vectors, double *x) {
  Sweep sweep = {strips, vectors == 1 ? back : back_block, TRUE, {x, x}};
  sweep_part(&sweep, HG_STRIPS_TRUNK);
  sweep_branches(&sweep);
}
