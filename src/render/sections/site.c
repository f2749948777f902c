#include "render/sections/site.h"

#include <glib/gi18n-lib.h>
#include <math.h>

#include "render/labels.h"
#include "render/plots/plot.h"
#include "render/yield-symbols.h"

enum { AXIAL, ABOUT_Y, ABOUT_Z }; /* in a section's strains and forces */

static const HgYieldSite *site_of(const HgSiteView *view) {
  return hg_yielding_site(view->yielding, view->site);
}

char *hg_site_name(const HgSiteView *view) {
  const HgLayoutMember *placed = &view->layout->members[site_of(view)->member];
  const HgMember *member = placed->member;
  if (site_of(view)->truss)
    return g_strdup_printf("%s · %s", member->item.id, member->section);
  HgNumberText distance = hg_number_with_unit(view->layout->model->units, HG_Q_LENGTH,
                                              site_of(view)->at * placed->length, placed->length);
  return g_strdup_printf(_("%s · %s · %s from %s"), member->item.id, member->section, distance.text,
                         member->node[0]);
}

/* "step 12", or "2.4 s". */
static char *name_step(const HgSiteView *view, int step) {
  return view->dt > 0 ? g_strdup_printf(_("%s s"), hg_number_field(step * view->dt).text)
                      : g_strdup_printf(_("step %d"), step);
}

char *hg_site_story(const HgSiteView *view) {
  const int *reached = site_of(view)->reached;
  GString *story = g_string_new(NULL);
  for (HgStage stage = HG_STAGE_YIELDED; stage < HG_N_STAGES; stage++)
    if (reached[stage] >= 0 && reached[stage] <= view->step) {
      g_autofree char *when = name_step(view, reached[stage]);
      g_string_append_printf(g_string_append(story, story->len ? " · " : ""), _("%s at %s"),
                             hg_stage_label(stage), when);
    }
  if (story->len == 0)
    g_string_append(story, _("Not yielded"));
  return g_string_free(story, FALSE);
}

/* Below this a force is the rounding of single precision, or what the iteration left over. */
static double denoise(double value, double largest) {
  return fabs(value) < 1e-6 * largest ? 0 : value;
}

char *hg_site_forces(const HgSiteView *view, const char *separator) {
  static const char *const NAMES[] = {"N", "My", "Mz"};
  const HgModel *model = view->layout->model;
  HgSectionPoint point = hg_yielding_point(view->yielding, view->site, view->step);
  double length = view->layout->members[site_of(view)->member].length;
  double size = fabsf(point.forces[AXIAL]) + hypotf(point.forces[ABOUT_Y], point.forces[ABOUT_Z]) / length;
  int last = site_of(view)->truss ? AXIAL : model->space == HG_SPACE_XZ ? ABOUT_Y : ABOUT_Z;
  GString *text = g_string_new(NULL);
  for (int k = AXIAL; k <= last; k++) {
    double force = denoise(point.forces[k], k == AXIAL ? 100 * size : size * length);
    g_string_append_printf(
        text, "%s%s %s", k == AXIAL ? "" : separator, NAMES[k],
        hg_number_typeset(hg_number_with_unit(model->units, k == AXIAL ? HG_Q_FORCE : HG_Q_MOMENT, force, 0))
            .text);
  }
  return g_string_free(text, FALSE);
}

static int most_bent_axis(const GArray *history) {
  float most[3] = {0};
  for (guint k = 0; k < history->len; k++)
    for (int axis = ABOUT_Y; axis <= ABOUT_Z; axis++)
      most[axis] = fmaxf(most[axis], fabsf(g_array_index(history, HgSectionPoint, k).strains[axis]));
  return most[ABOUT_Z] > most[ABOUT_Y] ? ABOUT_Z : ABOUT_Y;
}

HgChart *hg_site_chart(const HgSiteView *view) {
  static const char *const TITLES[][2] = {
      [AXIAL] = {N_("Strain"), N_("Axial force N")},
      [ABOUT_Y] = {N_("Curvature κy"), N_("Moment My")},
      [ABOUT_Z] = {N_("Curvature κz"), N_("Moment Mz")},
  };
  g_autoptr(GArray) history = hg_yielding_history(view->yielding, view->site);
  int axis = site_of(view)->truss ? AXIAL : most_bent_axis(history);
  HgChart *chart =
      hg_chart_new(axis == AXIAL ? _("Force–strain") : _("Moment–curvature"), view->layout->model->units);
  hg_chart_set_axis(chart, 0, _(TITLES[axis][0]), axis == AXIAL ? HG_Q_NUMBER : HG_Q_CURVATURE);
  hg_chart_set_axis(chart, 1, _(TITLES[axis][1]), axis == AXIAL ? HG_Q_FORCE : HG_Q_MOMENT);
  HgSeries *whole = hg_chart_add_series(chart, "", HG_SERIES_REFERENCE);
  HgSeries *past = hg_chart_add_series(chart, "", HG_SERIES_LINE);
  for (guint k = 0; k < history->len; k++) {
    const HgSectionPoint *point = &g_array_index(history, HgSectionPoint, k);
    hg_series_add(whole, point->strains[axis], point->forces[axis]);
    if (point->step <= view->step)
      hg_series_add(past, point->strains[axis], point->forces[axis]);
  }
  past->current = (int)past->points->len - 1;
  return chart;
}

static void draw_heading(const HgSiteView *view, const HgPen *pen, double width) {
  g_autofree char *name = hg_site_name(view), *forces = hg_site_forces(view, " · ");
  g_autofree char *story = hg_site_story(view), *when = name_step(view, view->step);
  g_autofree char *facts = g_strdup_printf(_("%s. At %s: %s"), story, when, forces);
  double em = pen->em;
  hg_stage_draw(pen, hg_yielding_stage(view->yielding, view->site, view->step), (HgXY){1.2 * em, 1.2 * em},
                0.42 * em);
  hg_pen_measure(pen, name, TRUE, width - 3 * em);
  hg_pen_write(pen, TRUE, (HgXY){2.2 * em, 1.2 * em}, pen->theme->text);
  hg_pen_measure(pen, facts, FALSE, width - 3 * em);
  hg_pen_write(pen, FALSE, (HgXY){2.2 * em, 2.6 * em}, pen->theme->text);
}

void hg_site_draw(const HgSiteView *view, const HgPen *pen, HgXY size) {
  double heading = 3.6 * pen->em;
  HgXY cell = {0.28 * size.x, size.y - heading};
  draw_heading(view, pen, size.x);
  cairo_save(pen->cr);
  cairo_translate(pen->cr, 0, heading);
  const HgFiberColouring colourings[] = {HG_FIBERS_BY_STRESS, HG_FIBERS_BY_STRAIN};
  for (gsize k = 0; k < G_N_ELEMENTS(colourings); k++) {
    g_autoptr(HgSiteFibers) fibers = hg_site_fibers_new(view, colourings[k]);
    hg_site_fibers_draw(fibers, pen->cr, pen->theme, cell);
    cairo_translate(pen->cr, cell.x, 0);
  }
  g_autoptr(HgChart) chart = hg_site_chart(view);
  hg_plot_draw(chart, pen->cr, size.x - 2 * cell.x, cell.y, pen->theme, NULL);
  cairo_restore(pen->cr);
}
