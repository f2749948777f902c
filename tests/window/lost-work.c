/* Crashes, signals, closing, failed saves, files that others change, and what the next window remembers. */
#include <glib/gstdio.h>
#include <sys/inotify.h>
#include <sys/resource.h>

#include "app/application.h"
#include "app/shell/files.h"
#include "app/window.h"
#include "io/xml/xml.h"
#include "window/driver.h"

static HgShell *start(const char *path) {
  return HG_SHELL(hg_drive_start(GTK_APPLICATION(hg_application_new()), path));
}

static HgDocument *document_of(HgShell *window) {
  return hg_shell_desk(window)->document;
}

static int count_members(HgShell *window) {
  return hg_model_count(hg_document_model(document_of(window)), HG_GROUP_MEMBERS);
}

static guint count_orphans(void) {
  g_autoptr(GPtrArray) orphans = hg_keeper_orphans();
  return orphans->len;
}

/* Live ones too. */
static int count_drafts(void) {
  g_autofree char *store = g_build_filename(g_get_user_state_dir(), "honegumi", "drafts", NULL);
  g_autoptr(GDir) dir = g_dir_open(store, 0, NULL);
  int count = 0;
  for (const char *name; dir && (name = g_dir_read_name(dir));) {
    g_autofree char *file = g_build_filename(store, name, "model.frame.xml", NULL);
    count += g_file_test(file, G_FILE_TEST_EXISTS);
  }
  return count;
}

static const char *write_portal(const char *title) {
  g_autoptr(HgModel) model = hg_test_model_load(hg_test_example_path("portal"));
  const char *path = hg_test_scratch_path("a.frame.xml", NULL);
  hg_set_text(&model->title, title);
  g_assert_true(hg_xml_save(model, path, NULL));
  return path;
}

static void assert_file_title(const char *path, const char *title) {
  g_autoptr(HgModel) model = hg_test_model_load(path);
  g_assert_cmpstr(model->title, ==, title);
}

static void retitle(HgShell *window, const char *title) {
  HgModel *model = hg_document_begin(document_of(window));
  hg_set_text(&model->title, title);
  hg_document_commit(document_of(window), model, "Title");
}

static void await_title(const char *pattern) {
  g_autoptr(GSubprocess) search =
      g_subprocess_new(G_SUBPROCESS_FLAGS_STDOUT_SILENCE, NULL, "timeout", "30", "xdotool", "search",
                       "--sync", "--onlyvisible", "--name", pattern, "windowactivate", "--sync", NULL);
  g_assert_true(g_subprocess_wait_check(search, NULL, NULL));
}

/* The real program, in which the portal's members have just been deleted. */
static GSubprocess *edit_in_program(const char *path) {
  GSubprocess *program =
      g_subprocess_new(G_SUBPROCESS_FLAGS_NONE, NULL, hg_test_build_path("src/honegumi"), path, NULL);
  await_title("^a.frame.xml$");
  g_assert_true(g_spawn_command_line_sync("xdotool key ctrl+a Delete", NULL, NULL, NULL, NULL));
  await_title("^a.frame.xml .+$");
  return program;
}

static void end_program(GSubprocess *program, int signal) {
  g_subprocess_send_signal(program, signal);
  g_assert_true(g_subprocess_wait(program, NULL, NULL));
}

HG_TEST("/window/lost-work/a-killed-program's-edit-comes-back") {
  const char *path = write_portal("old");
  g_autoptr(GSubprocess) program = edit_in_program(path);
  hg_drive_until(count_drafts() == 1);
  g_assert_cmpuint(count_orphans(), ==, 0);
  end_program(program, SIGKILL);

  HgShell *window = start(path);
  g_assert_cmpint(count_members(window), ==, 3);
  hg_drive_audit(hg_drive_find("bars"));
  hg_drive_click("Recover");
  g_assert_cmpint(count_members(window), ==, 0);
  g_assert_true(hg_document_is_modified(document_of(window)));
  g_assert_cmpuint(count_orphans(), ==, 0);
  g_assert_cmpint(count_drafts(), ==, 1);
  hg_drive_keys("ctrl+s");
  g_assert_false(hg_document_is_modified(document_of(window)));
  g_assert_cmpint(count_drafts(), ==, 0);
}

HG_TEST("/window/lost-work/sigterm-keeps-the-last-edit") {
  const char *path = write_portal("old");
  g_autoptr(GSubprocess) program = edit_in_program(path);
  end_program(program, SIGTERM);
  g_assert_true(g_subprocess_get_successful(program));
  write_portal("changed meanwhile");

  HgShell *window = start(NULL);
  hg_drive_click("Recover");
  g_assert_cmpint(count_members(window), ==, 0);
  hg_drive_find("“a.frame.xml” has been changed by another program.");
  hg_drive_audit(hg_drive_find("bars"));
}

/* The kill follows the save's first touch of the folder. Either side may win, and no work may be lost. */
HG_TEST("/window/lost-work/killed-in-mid-save") {
  const char *path = write_portal("old");
  g_autoptr(GSubprocess) program = edit_in_program(path);
  hg_drive_until(count_drafts() == 1);
  int watch = inotify_init1(IN_CLOEXEC);
  inotify_add_watch(watch, hg_test_scratch_path("", NULL), IN_CREATE | IN_MODIFY);
  g_assert_true(g_spawn_command_line_async("xdotool key ctrl+s", NULL));
  g_assert_cmpint(g_poll(&(GPollFD){watch, G_IO_IN}, 1, 30000), ==, 1);
  end_program(program, SIGKILL);
  g_close(watch, NULL);

  HgShell *window = start(path);
  g_assert_true(hg_shell_has_model(window));
  if (count_orphans() > 0)
    hg_drive_click("Recover");
  g_assert_cmpint(count_members(window), ==, 0);
}

static void abandon_new_invalid_model(HgShell *window) {
  HgShell *other = hg_shell_show_model(window, hg_test_model_load(hg_test_example_path("portal")), NULL);
  HgModel *model = hg_document_begin(document_of(other));
  ((HgNode *)hg_model_edit(model, HG_GROUP_NODES, 1))->at[2] = 0; /* a column of no length */
  hg_document_commit(document_of(other), model, "Move");
  hg_window_abandon(other);
}

HG_TEST("/window/lost-work/untitled-and-invalid-models-are-recovered-or-discarded") {
  HgShell *first = start(write_portal("old"));
  abandon_new_invalid_model(first);
  abandon_new_invalid_model(first);
  gtk_window_destroy(GTK_WINDOW(first));
  HgShell *window = start(NULL);
  hg_drive_click("Discard…");
  hg_drive_click("Discard");
  g_assert_cmpint(count_drafts(), ==, 1);
  hg_drive_click("Recover");
  g_assert_null(hg_document_path(document_of(window)));
  g_assert_true(hg_problems_have_error(hg_document_problems(document_of(window))));

  hg_drive_keys("ctrl+q");
  hg_drive_click("Cancel");
  g_assert_cmpint(count_drafts(), ==, 1);
  gtk_window_close(GTK_WINDOW(window));
  hg_drive_click("Discard");
  g_assert_cmpint(count_drafts(), ==, 0);
}

HG_TEST("/window/lost-work/a-failed-save-says-why-and-closes-nothing") {
  const char *path = write_portal("old");
  HgShell *window = start(path);
  retitle(window, "mine");
  struct rlimit usual;
  getrlimit(RLIMIT_FSIZE, &usual);
  (void)signal(SIGXFSZ, SIG_IGN);
  gtk_window_close(GTK_WINDOW(window));
  GtkWidget *question = gtk_widget_get_ancestor(hg_drive_find("Discard"), ADW_TYPE_MESSAGE_DIALOG);
  setrlimit(RLIMIT_FSIZE, &(struct rlimit){1000, usual.rlim_max});
  adw_message_dialog_response(ADW_MESSAGE_DIALOG(question), "save");
  setrlimit(RLIMIT_FSIZE, &usual);

  GtkRoot *report = gtk_widget_get_root(hg_drive_find("Could Not Save “a.frame.xml”"));
  hg_assert_contains(adw_message_dialog_get_body(ADW_MESSAGE_DIALOG(report)), g_strerror(EFBIG));
  assert_file_title(path, "old");
  g_assert_true(hg_document_is_modified(document_of(window)));
}

HG_TEST("/window/lost-work/another-program's-change-is-never-lost-in-silence") {
  const char *path = write_portal("old");
  HgShell *window = start(path);
  HgDocument *document = document_of(window);
  retitle(window, "mine");
  write_portal("theirs");
  hg_drive_click("Reload");
  g_assert_cmpstr(hg_document_model(document)->title, ==, "theirs");
  g_assert_false(hg_document_is_modified(document));
  hg_document_undo(document);
  g_assert_cmpstr(hg_document_model(document)->title, ==, "mine");

  write_portal("again");
  hg_drive_click("Keep Mine");
  hg_files_save(window, FALSE);
  assert_file_title(path, "again");
  hg_drive_click("Replace");
  assert_file_title(path, "mine");

  g_assert_no_errno(g_unlink(path));
  hg_drive_until(hg_document_is_modified(document));
  hg_drive_click("Save Again");
  assert_file_title(path, "mine");
  g_assert_null(hg_drive_lookup(NULL, "Keep Mine"));
}

HG_TEST("/window/lost-work/a-bare-name-gets-its-ending-and-replaces-nothing-unasked") {
  const char *path = write_portal("old"), *other = hg_test_scratch_path("b.frame.xml", "theirs");
  HgShell *window = start(path);
  hg_files_save(window, TRUE);
  hg_drive_await_dialog("Cancel");
  hg_drive_keys("ctrl+a b Return");
  hg_drive_await_dialog("Replace the File?");
  g_assert_cmpstr(hg_document_path(document_of(window)), ==, path);
  hg_drive_click("Replace");
  assert_file_title(other, "old");
  g_auto(GStrv) recent = hg_files_recent();
  g_assert_true(g_strv_contains((const char *const *)recent, other));

  const char *report = hg_test_scratch_path("a.pdf", "");
  g_autofree char *uri = g_filename_to_uri(report, NULL, NULL);
  GtkRecentData chosen = {.mime_type = "application/pdf", .app_name = "Honegumi", .app_exec = "honegumi"};
  gtk_recent_manager_add_full(gtk_recent_manager_get_default(), uri, &chosen);
  g_auto(GStrv) later = hg_files_recent();
  g_assert_false(g_strv_contains((const char *const *)later, report));
}

HG_TEST("/window/lost-work/keys-work-after-a-dialog-from-the-menu") {
  const char *path = write_portal("old");
  HgShell *window = start(path);
  retitle(window, "new");
  hg_drive_click("Main menu");
  hg_drive_click("File");
  hg_drive_click("Import DXF…");
  hg_drive_await_dialog("Cancel");
  hg_drive_keys("Escape");
  hg_drive_until(gtk_window_is_active(GTK_WINDOW(window)));
  hg_drive_keys("ctrl+s");
  assert_file_title(path, "new");
}

static GtkPaned *paned(HgShell *window, const char *id) {
  return GTK_PANED(gtk_widget_get_template_child(GTK_WIDGET(window), HG_TYPE_WINDOW, id));
}

HG_TEST("/window/lost-work/the-next-window-remembers") {
  static const struct {
    const char *id;
    int position;
  } panes[] = {{"left", 240}, {"right", 720}, {"bottom", 300}};
  HgShell *window = start(write_portal("old"));
  gtk_window_set_default_size(GTK_WINDOW(window), 1350, 700);
  hg_drive_until(gtk_widget_get_width(GTK_WIDGET(window)) > 1300);
  hg_shell_show_page(window, "tables");
  for (gsize k = 0; k < G_N_ELEMENTS(panes); k++) {
    gtk_paned_set_position(paned(window, panes[k].id), panes[k].position);
    hg_drive_settle();
  }
  hg_drive_keys("ctrl+l");
  gtk_window_close(GTK_WINDOW(window));

  window = start(NULL);
  hg_drive_click("a.frame.xml"); /* among the recent files */
  g_assert_cmpint(count_members(window), ==, 3);
  g_assert_false(hg_runner_is_live(hg_shell_desk(window)->runner));
  hg_shell_show_page(window, "tables");
  hg_drive_settle();
  for (gsize k = 0; k < G_N_ELEMENTS(panes); k++)
    g_assert_cmpint(gtk_paned_get_position(paned(window, panes[k].id)), ==, panes[k].position);

  gtk_window_maximize(GTK_WINDOW(window));
  hg_drive_until(gtk_window_is_maximized(GTK_WINDOW(window)));
  gtk_window_close(GTK_WINDOW(window));
  window = start(NULL);
  hg_drive_until(gtk_window_is_maximized(GTK_WINDOW(window)));
}
