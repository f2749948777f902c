/* Going through the steps or shapes of a result. */
#include "app/commands/command.h"

#include <glib/gi18n.h>

#include "model/edit/defaults.h"

enum { ALL_THE_WAY = G_MAXINT / 2 };

static HgDisplay *display_of(HgShell *window) {
  return hg_shell_desk(window)->display;
}

static gboolean can_play(HgShell *window, const HgCommand *command) {
  const HgSteps *steps = hg_display_steps(display_of(window));
  return steps && (hg_steps_are_shapes(steps) || hg_steps_count(steps) > 1);
}

static gboolean is_playing(HgShell *window, const HgCommand *command) {
  return hg_display_is_playing(display_of(window));
}

static void toggle_play(HgShell *window, const HgCommand *command) {
  hg_display_set_playing(display_of(window), !is_playing(window, command));
}

/* The command's value is how many steps it goes on by. */
static void go(HgShell *window, const HgCommand *command) {
  hg_display_choose_step(display_of(window), hg_display_step(display_of(window)) + command->value);
}

static gboolean can_go(HgShell *window, const HgCommand *command) {
  const HgSteps *steps = hg_display_steps(display_of(window));
  return steps && hg_display_step(display_of(window)) != (command->value < 0 ? 0 : hg_steps_count(steps) - 1);
}

static gboolean has_states(HgShell *window, const HgCommand *command) {
  const HgSteps *steps = hg_display_steps(display_of(window));
  return steps && !hg_steps_are_shapes(steps);
}

static void go_to_peak(HgShell *window, const HgCommand *command) {
  hg_display_choose_peak(display_of(window));
}

static gboolean has_envelope(HgShell *window, const HgCommand *command) {
  return has_states(window, command) && hg_result_envelope(hg_display_result(display_of(window)));
}

static gboolean shows_envelope(HgShell *window, const HgCommand *command) {
  return has_states(window, command) && hg_display_envelope(display_of(window));
}

static void toggle_envelope(HgShell *window, const HgCommand *command) {
  hg_display_show_envelope(display_of(window), !shows_envelope(window, command));
}

static gboolean shows_buckling(HgShell *window, const HgCommand *command) {
  const HgSteps *steps = hg_display_steps(display_of(window));
  return steps && hg_steps_kind(steps) == HG_STEPS_BUCKLING;
}

static void use_as_imperfection(HgShell *window, const HgCommand *command) {
  HgDesk *desk = hg_shell_desk(window);
  const HgAnalysis *buckling = hg_display_result(desk->display)->analysis;
  int mode = hg_steps_get(hg_display_steps(desk->display), hg_display_step(desk->display))->number;
  HgModel *model = hg_document_begin(desk->document);
  g_autofree char *id = g_strdup(hg_model_use_as_imperfection(model, buckling, mode)->id);
  hg_document_commit(desk->document, model, _("Use a buckling shape as an imperfection"));
  hg_display_choose_analysis(desk->display, id);
  hg_document_select_one(desk->document, HG_GROUP_ANALYSES, id);
  gtk_widget_activate_action(GTK_WIDGET(window), "win.tool-select", NULL);
  hg_desk_notify(desk, _("“%s” now starts from buckling shape %d. Check its largest offset."), id, mode);
}

const HgCommand hg_step_commands[] = {
    {"play", N_("Play"), "media-playback-start-symbolic", "p", toggle_play, can_play, is_playing,
     .tip = N_("Play or pause")},
    {"step-previous", N_("Previous Step or Shape"), "go-previous-symbolic", "comma", go, can_go, .value = -1},
    {"step-next", N_("Next Step or Shape"), "go-next-symbolic", "period", go, can_go, .value = 1},
    {"step-first", N_("First Step or Shape"), NULL, "<Control>Home", go, can_go, .value = -ALL_THE_WAY},
    {"step-last", N_("Last Step or Shape"), NULL, "<Control>End", go, can_go, .value = ALL_THE_WAY},
    {"step-peak", N_("Peak"), NULL, "k", go_to_peak, has_states,
     .tip = N_("Go to where the diagram that is shown is greatest")},
    {"show-envelope", N_("Envelope"), NULL, "b", toggle_envelope, has_envelope, shows_envelope,
     .tip = N_("Show the bounds over the whole time history, in place of one instant")},
    {"use-as-imperfection", N_("Use as Imperfection"), NULL, NULL, use_as_imperfection, shows_buckling,
     .tip = N_("Start a nonlinear analysis of this load from the buckling shape that is shown"),
     .starts_section = TRUE},
    {NULL},
};
