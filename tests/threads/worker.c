/* The window's threads at work, while the main one edits the model and reads what they hand in. */
#include "app/desk/keeper.h"
#include "results/series/curve.h"
#include "results/series/history.h"
#include "support/test.h"

enum { EDITS = 6 };

#define UNTIL(condition)                                                                                     \
  while (!(condition))                                                                                       \
  g_main_context_iteration(NULL, TRUE)

/* A plane frame of this many columns and storeys, whose members yield. */
static HgDesk *open_frame(int size, const char *analyses) {
  g_autoptr(GString) nodes = g_string_new(NULL), members = g_string_new(NULL), supports = g_string_new(NULL);
  for (int n = 0; n < size * size; n++) {
    g_string_append_printf(nodes, "<node id='%d' x='%d' z='%d'/>", n, n % size * 6, n / size * 4);
    if (n < size)
      g_string_append_printf(supports, "<support node='%d' fix='all'/>", n);
    for (int beam = 0; n >= size && beam <= (n % size > 0); beam++)
      g_string_append_printf(members, "<member id='%c%d' i='%d' j='%d' section='s' model='fiber'/>",
                             "CG"[beam], n, beam ? n - 1 : n - size, n);
  }
  HgModel *model = hg_test_model_printf(
      "<frame version='1' force='kN' length='m' space='xz'>"
      "<materials><bilinear id='m' E='2e8' G='8e7' density='800' fy='2e5' hardening='0.05'/></materials>"
      "<sections><fibers id='s' GJ='1'><bars material='m' count='3' area='0.002' y1='0' y2='0' z1='-0.2' "
      "z2='0.2'/></fibers></sections><nodes>%s</nodes><members>%s</members><supports>%s</supports>"
      "<loads><case id='side'><nodal node='%d' fx='500' fz='-100'/></case></loads>"
      "<motions><motion id='g' dt='100' unit='m/s2'>5 5</motion></motions><analyses>%s</analyses></frame>",
      nodes->str, members->str, supports->str, size * size - 1, analyses);
  HgDesk *desk = hg_desk_new();
  hg_runner_set_live(desk->runner, FALSE);
  hg_document_replace(desk->document, model, NULL);
  return desk;
}

/* Each job holds the runner until it has handed in. */
static void close_frame(HgDesk *desk) {
  gpointer runner = desk->runner;
  g_object_add_weak_pointer(runner, &runner);
  g_object_unref(desk);
  UNTIL(runner == NULL);
}

static void push(HgDesk *desk, double force) {
  HgModel *model = hg_document_begin(desk->document);
  ((HgLoad *)hg_item_edit_child(hg_model_edit(model, HG_GROUP_LOADS, 0), 0))->value[HG_UX] = force;
  ((HgNode *)hg_model_edit(model, HG_GROUP_NODES, 0))->at[HG_UZ] -= 0.01;
  hg_document_commit(desk->document, model, "Push");
}

/* Reads it as the canvas and the plot do, and returns how many steps it has. */
static guint look_at(const HgResult *result) {
  if (result == NULL || hg_result_state(result) == NULL)
    return 0;
  for (int m = 0; m < hg_result_state(result)->layout->n_members; m++) {
    HgExtremes extremes;
    double middle[3];
    hg_state_member_extremes(hg_result_state(result), m, &extremes);
    hg_state_member_displacement(hg_result_state(result), m, 0.5, middle);
    g_assert_cmpfloat(extremes.min[HG_MY], <=, extremes.max[HG_MY]);
  }
  return hg_result_curve(result)     ? hg_result_curve(result)->points->len
         : hg_result_history(result) ? hg_result_history(result)->points->len
                                     : 1;
}

HG_TEST("/threads/live-runs-and-drafts-follow-the-edits-of-a-large-frame") {
  HgDesk *desk = open_frame(38, "<linear id='a' load='side'/>");
  HgKeeper *keeper = hg_keeper_new(desk);
  hg_runner_set_live(desk->runner, TRUE);
  for (int k = 1; k <= EDITS; k++) {
    push(desk, k);
    hg_keeper_hurry(keeper);
    if (k % 3 == 0)
      hg_document_undo(desk->document);
    g_main_context_iteration(NULL, k % 2 == 0);
    look_at(hg_runner_last_result(desk->runner, "a"));
  }
  UNTIL(hg_runner_result(desk->runner, "a"));
  hg_assert_close(hg_result_state(hg_runner_result(desk->runner, "a"))->equilibrium.reaction[HG_UX],
                  1 - EDITS, 1e-6);
  hg_keeper_leave(keeper);
  g_autoptr(GPtrArray) drafts = hg_keeper_orphans();
  g_assert_cmpuint(drafts->len, ==, 1);
  g_autoptr(HgDraftFile) draft = hg_draft_file_adopt(drafts->pdata[0]);
  hg_draft_file_erase(draft);
  close_frame(desk);
}

HG_TEST("/threads/every-kind-of-analysis-runs-side-by-side") {
  HgDesk *desk = open_frame(
      7,
      "<linear id='a' load='side'/><modal id='b'/><buckling id='c' load='side' modes='1'/>"
      "<nonlinear id='d' load='side' steps='4'/><spectrum id='e' direction='x' modes='4' motion='g'/>"
      "<time-history id='f' dt='0.02' duration='0.2'><excitation motion='g' direction='x'/></time-history>");
  g_assert_true(hg_runner_start(desk->runner, NULL));
  UNTIL(!hg_runner_is_running(desk->runner));
  for (const char *id = "abcdef"; *id != '\0'; id++)
    g_assert_true(hg_runner_result(desk->runner, (char[]){*id, '\0'})->completed);
  close_frame(desk);
}

/* The first run is overtaken by an edit and by a second, which is cancelled. */
static void watch_and_cancel(const char *analysis) {
  HgDesk *desk = open_frame(7, analysis);
  HgKeeper *keeper = hg_keeper_new(desk);
  for (int run = 0; run < 2; run++) {
    push(desk, 1e6 + run);
    hg_keeper_hurry(keeper);
    g_assert_true(hg_runner_start(desk->runner, NULL));
    for (guint seen = 0, look = 0; look < 4; look++) {
      UNTIL(look_at(hg_runner_interim(desk->runner, "a")) > seen + 2);
      seen = look_at(hg_runner_interim(desk->runner, "a"));
    }
  }
  hg_runner_cancel(desk->runner);
  UNTIL(hg_runner_result(desk->runner, "a"));
  g_assert_false(hg_runner_result(desk->runner, "a")->completed);
  g_assert_cmpuint(look_at(hg_runner_result(desk->runner, "a")), >, 8);
  hg_keeper_dismiss(keeper);
  close_frame(desk);
}

HG_TEST("/threads/a-push-is-watched-and-cancelled") {
  watch_and_cancel("<nonlinear id='a' load='side' geometry='linear' steps='20000'/>");
}

HG_TEST("/threads/an-earthquake-is-watched-and-cancelled") {
  watch_and_cancel("<time-history id='a' dt='0.02' duration='2000' geometry='linear' watch='48'>"
                   "<excitation motion='g' direction='x'/></time-history>");
}

static gpointer count_under_own_lock(gpointer count) {
  GMutex own = {0};
  g_mutex_lock(&own);
  ++*(int *)count;
  g_mutex_unlock(&own);
  return NULL;
}

/* Or silence would prove nothing. */
HG_TEST("/threads/a-race-is-caught") {
  if (g_test_subprocess()) {
    static int count;
    GThread *other = g_thread_new("other", count_under_own_lock, &count);
    count_under_own_lock(&count);
    g_thread_join(other);
    return;
  }
  g_test_trap_subprocess(NULL, 0, G_TEST_SUBPROCESS_DEFAULT);
  g_test_trap_assert_stderr("*data race*count_under_own_lock*");
}
