/* What the drawer and the view turn to as a run starts, goes on and ends. */
#include "app/drawer/drawer.h"
#include "results/steps.h"

typedef struct {
  HgDesk *desk;
  gboolean curve_offered; /* in this run */
} Follower;

static Follower *follower_of(GtkWidget *drawer) {
  return g_object_get_data(G_OBJECT(drawer), "hg-follower");
}

static void on_run_started(GtkWidget *drawer) {
  follower_of(drawer)->curve_offered = FALSE;
}

/* Once in a run, so that it can be folded away again. */
static void offer_curve(GtkWidget *drawer) {
  if (!follower_of(drawer)->curve_offered)
    follower_of(drawer)->curve_offered = hg_drawer_offer_plot(drawer);
}

/* A time history that was run along with others offers its plots when it is turned to. */
static void on_display_changed(GtkWidget *drawer) {
  if (hg_steps_are_instants(hg_display_steps(follower_of(drawer)->desk->display)))
    offer_curve(drawer);
}

static void on_run_advanced(GtkWidget *drawer) {
  if (hg_runner_interim(follower_of(drawer)->desk->runner,
                        hg_display_analysis(follower_of(drawer)->desk->display)))
    offer_curve(drawer);
}

static void offer_findings(GtkWidget *drawer, const HgSteps *steps) {
  if (hg_drawer_offer_table(drawer))
    return;
  if (steps && hg_steps_are_shapes(steps))
    hg_drawer_fold_plots(drawer);
  else
    offer_curve(drawer);
}

/* A run that stopped after some steps keeps its curve in view, and the banner says why it stopped. */
static void on_run_finished(GtkWidget *drawer) {
  HgDisplay *display = follower_of(drawer)->desk->display;
  const HgResult *result = hg_display_result(display);
  const HgSteps *steps = hg_display_steps(display);
  if (result && result->mechanism)
    hg_display_show_mechanism(display);
  if (result && !result->completed && !(steps && hg_steps_count(steps) > 1))
    hg_drawer_show(drawer, "problems");
  else
    offer_findings(drawer, steps);
  if (hg_display_yielding(display))
    hg_drawer_choose_plot(drawer, HG_OUTPUT_OPENS_WITH_FIBERS);
  if (steps && hg_display_is_fitted(display))
    hg_display_fit(display);
}

static void on_probed(GtkWidget *drawer) {
  hg_drawer_offer_fibers(drawer);
}

static void listen(gpointer source, const char *signal, void (*handler)(GtkWidget *), GtkWidget *drawer) {
  g_signal_connect_object(source, signal, G_CALLBACK(handler), drawer, G_CONNECT_SWAPPED);
}

void hg_drawer_follow_runs(GtkWidget *drawer, HgDesk *desk) {
  g_object_set_data_full(G_OBJECT(drawer), "hg-follower", g_memdup2(&(Follower){desk}, sizeof(Follower)),
                         g_free);
  listen(desk->runner, "started", on_run_started, drawer);
  listen(desk->runner, "advanced", on_run_advanced, drawer);
  listen(desk->runner, "finished", on_run_finished, drawer);
  listen(desk->display, "changed", on_display_changed, drawer);
  listen(desk->display, "probed", on_probed, drawer);
}
