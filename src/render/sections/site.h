/* One section of a member at one step: its fibers, and the loop that it has gone through. */
#pragma once

#include "model/geometry/layout.h"
#include "render/pen.h"
#include "results/yielding/yielding.h"
#include "tables/chart.h"

typedef struct {
  const HgLayout *layout;
  const HgYieldRecord *yielding;
  int site, step;
  double dt; /* of a time history, whose steps are told by their times; or 0 */
} HgSiteView;

/* "G1 · H-400x200 · 6 m from B", and what has happened to it by then: "First yield at step 12". */
char *hg_site_name(const HgSiteView *view);
char *hg_site_story(const HgSiteView *view);

/* "N −120 kN" and the moments, with `separator` between them. */
char *hg_site_forces(const HgSiteView *view, const char *separator);

/* Moment against curvature about the axis that is bent most, or for a truss N against strain. Point k of each
 * series is point k of hg_yielding_history(). */
HgChart *hg_site_chart(const HgSiteView *view);

typedef enum { HG_FIBERS_BY_STRESS, HG_FIBERS_BY_STRAIN } HgFiberColouring;

/* Its fibers, ready to draw. It keeps nothing of the view. */
typedef struct HgSiteFibers HgSiteFibers;

HgSiteFibers *hg_site_fibers_new(const HgSiteView *view, HgFiberColouring colouring);
void hg_site_fibers_free(HgSiteFibers *fibers);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(HgSiteFibers, hg_site_fibers_free)

/* With the neutral axis and a colour bar, into the box from 0, 0 to `size`. */
void hg_site_fibers_draw(const HgSiteFibers *fibers, cairo_t *cr, const HgTheme *theme, HgXY size);

/* The material, strain and stress of the fiber at a point of such a drawing, or NULL. */
char *hg_site_fibers_describe(const HgSiteFibers *fibers, const HgTheme *theme, HgXY size, HgXY at);

/* All of it for paper: a heading, and under it the stresses, the strains and the loop. */
void hg_site_draw(const HgSiteView *view, const HgPen *pen, HgXY size);
