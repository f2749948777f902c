/* Drafts, and saves that are refused or cut short, in processes of their own. */
#include "io/xml/draft-file.h"

#include <glib/gstdio.h>
#include <signal.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include "io/file.h"
#include "io/stamp.h"
#include "io/xml/xml.h"
#include "support/test.h"

enum { NOBODY = 65534 };

static const HgOrigin origin = {"門形", "/somewhere/\xff.frame.xml", "stamp"};

static guint count_orphans(const char *store) {
  g_autoptr(GPtrArray) orphans = hg_draft_file_orphans(store);
  return orphans->len;
}

static void assert_holds(const char *path, const char *text) {
  g_autofree char *found = hg_stamp_of_file(path);
  g_autofree char *expected = hg_stamp_of_text(text);
  g_assert_cmpstr(found, ==, expected);
}

/* Returns how the process ended, as waitpid() has it. */
static int in_child(gboolean (*act)(const char *path), const char *path) {
  pid_t child = fork();
  if (child == 0)
    _exit(act(path) ? EXIT_SUCCESS : EXIT_FAILURE);
  int status = -1;
  g_assert_cmpint(waitpid(child, &status, 0), ==, child);
  return status;
}

static void die(int number) {
  (void)raise(SIGKILL);
}

static void die_after_writing(rlim_t bytes) {
  (void)signal(SIGXFSZ, die);
  setrlimit(RLIMIT_FSIZE, &(struct rlimit){bytes, bytes});
}

HG_TEST("/io/draft/has-one-owner-at-a-time") {
  const char *store = hg_test_scratch_path("state/drafts", NULL);
  g_autoptr(HgModel) model = hg_test_model_load(hg_test_example_path("portal"));
  HgDraftFile *first = hg_draft_file_new(store);
  g_autoptr(HgDraftFile) other = hg_draft_file_new(store);
  g_assert_true(hg_draft_file_write(first, model, &origin, NULL));
  g_assert_true(hg_draft_file_write(other, model, &origin, NULL));
  g_assert_cmpuint(count_orphans(store), ==, 0);
  hg_draft_file_erase(other);
  hg_draft_file_free(first);

  g_autoptr(GPtrArray) orphans = hg_draft_file_orphans(store);
  g_assert_cmpuint(orphans->len, ==, 1);
  const HgOrphan *orphan = orphans->pdata[0];
  g_assert_cmpstr(orphan->origin.name, ==, origin.name);
  g_assert_cmpstr(orphan->origin.path, ==, origin.path);
  g_assert_cmpstr(orphan->origin.stamp, ==, origin.stamp);
  g_autoptr(HgDraftFile) heir = hg_draft_file_adopt(orphan);
  g_assert_null(hg_draft_file_adopt(orphan));
  g_assert_cmpuint(count_orphans(store), ==, 0);
  hg_draft_file_erase(heir);
  g_assert_null(hg_draft_file_adopt(orphan));
  g_assert_no_errno(g_rmdir(store));
}

static gboolean die_in_second_draft(const char *store) {
  g_autoptr(HgDraftFile) draft = hg_draft_file_new(store);
  g_autoptr(HgModel) portal = hg_test_model_load(hg_test_example_path("portal"));
  g_autoptr(HgModel) office = hg_test_model_load(hg_test_example_path("office"));
  hg_draft_file_write(draft, portal, &origin, NULL);
  die_after_writing(1000);
  return hg_draft_file_write(draft, office, &origin, NULL);
}

HG_TEST("/io/draft/killed-in-mid-write-leaves-the-one-before") {
  const char *store = hg_test_scratch_path("drafts", NULL);
  g_assert_cmpint(WTERMSIG(in_child(die_in_second_draft, store)), ==, SIGKILL);
  g_autoptr(GPtrArray) orphans = hg_draft_file_orphans(store);
  g_assert_cmpuint(orphans->len, ==, 1);
  g_autoptr(HgModel) kept = hg_test_model_load(((HgOrphan *)orphans->pdata[0])->file);
  g_autoptr(HgModel) portal = hg_test_model_load(hg_test_example_path("portal"));
  g_assert_true(hg_model_equal(kept, portal));
}

static gboolean die_in_save(const char *path) {
  die_after_writing(4);
  return hg_file_replace(path, "far too long", 12, NULL);
}

HG_TEST("/io/save/killed-in-mid-write-leaves-the-old-file") {
  const char *path = hg_test_scratch_path("model", "old");
  g_assert_cmpint(WTERMSIG(in_child(die_in_save, path)), ==, SIGKILL);
  assert_holds(path, "old");
}

/* Nothing is read-only to root. */
static gboolean is_refused(const char *path) {
  g_autoptr(GError) error = NULL;
  return (getuid() != 0 || setuid(NOBODY) == 0) && !hg_file_replace(path, "new", 3, &error) &&
         g_error_matches(error, G_FILE_ERROR, G_FILE_ERROR_ACCES);
}

HG_TEST("/io/save/read-only-file-or-folder") {
  const char *path = hg_test_scratch_path("model", "old"), *folder = hg_test_scratch_path("", NULL);
  static const int modes[][2] = {{0666, 0555}, {0444, 0777}};
  for (gsize k = 0; k < G_N_ELEMENTS(modes); k++) {
    g_chmod(path, modes[k][0]);
    g_chmod(folder, modes[k][1]);
    g_assert_cmpint(in_child(is_refused, path), ==, 0);
    assert_holds(path, "old");
  }
}
