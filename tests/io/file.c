#include "io/file.h"

#include <errno.h>
#include <fcntl.h>
#include <glib/gstdio.h>
#include <signal.h>
#include <sys/file.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <sys/xattr.h>
#include <unistd.h>

#include "io/file-private.h"
#include "support/test.h"

static void assert_holds(const char *path, const char *expected) {
  g_autofree char *text = NULL;
  g_assert_true(g_file_get_contents(path, &text, NULL, NULL));
  g_assert_cmpstr(text, ==, expected);
}

static int count_files(void) {
  g_autoptr(GDir) dir = g_dir_open(hg_test_scratch_path("", NULL), 0, NULL);
  int count = 0;
  while (g_dir_read_name(dir) != NULL)
    count++;
  return count;
}

HG_TEST("/io/file/keeps-permissions") {
  const char *path = hg_test_scratch_path("model", "old");
  g_chmod(path, 0662);
  g_assert_true(hg_file_replace(path, "new", 3, NULL));
  assert_holds(path, "new");
  GStatBuf status;
  g_stat(path, &status);
  g_assert_cmpint(status.st_mode & 0777, ==, 0662);
}

HG_TEST("/io/file/follows-a-link") {
  const char *link = hg_test_scratch_path("link", NULL);
  g_assert_no_errno(symlink("target", link));
  g_assert_true(hg_file_replace(link, "new", 3, NULL));
  g_assert_true(g_file_test(link, G_FILE_TEST_IS_SYMLINK));
  assert_holds(hg_test_scratch_path("target", NULL), "new");
}

HG_TEST("/io/file/missing-folder") {
  g_autoptr(GError) error = NULL;
  g_assert_false(hg_file_replace(hg_test_scratch_path("none/model", NULL), "new", 3, &error));
  g_assert_error(error, G_FILE_ERROR, G_FILE_ERROR_NOENT);
  hg_assert_contains(error->message, "none/model");
}

/* A limit on the size of files stands in for a full disk. */
HG_TEST("/io/file/failed-write-leaves-only-the-old-file") {
  const char *path = hg_test_scratch_path("model", "old");
  struct rlimit usual;
  getrlimit(RLIMIT_FSIZE, &usual);
  sighandler_t handler = signal(SIGXFSZ, SIG_IGN);
  setrlimit(RLIMIT_FSIZE, &(struct rlimit){4, usual.rlim_max});
  gboolean saved = hg_file_replace(path, "far too long", 12, NULL);
  setrlimit(RLIMIT_FSIZE, &usual);
  signal(SIGXFSZ, handler);

  g_assert_false(saved);
  assert_holds(path, "old");
  g_assert_cmpint(count_files(), ==, 1);
}

#define ACCESS "system.posix_acl_access"

/* user::rw- user:4660:rw- group::--- mask::rw- other::---, as the kernel stores it. */
static const char LIST[44] = "\2\0\0\0"
                             "\1\0\6\0\377\377\377\377\2\0\6\0\64\22\0\0\4\0\0\0\377\377\377\377"
                             "\20\0\6\0\377\377\377\377\40\0\0\0\377\377\377\377";

static gboolean set_or_skip(const char *path, const char *name, const char *value, gsize size) {
  if (setxattr(path, name, value, size, 0) == 0)
    return TRUE;
  g_test_skip_printf("The file system does not take %s.", name);
  return FALSE;
}

static void assert_attribute(const char *path, const char *name, const char *expected, gsize size) {
  char value[100];
  gssize found = getxattr(path, name, value, sizeof value);
  g_assert_cmpmem(value, MAX(found, 0), expected, size);
}

HG_TEST("/io/file/keeps-access-list-and-attributes") {
  const char *path = hg_test_scratch_path("model", "old");
  if (!set_or_skip(path, ACCESS, LIST, sizeof LIST) || !set_or_skip(path, "user.job", "A\0B", 3))
    return;
  g_autofree char *backup = NULL;
  g_assert_true(hg_file_replace(path, "new", 3, NULL));
  g_assert_cmpint(hg_file_write_named(path, &(HgFileContents){"newer", 5, .like = path}), ==, 0);
  g_assert_true(hg_file_back_up(path, &backup, NULL));
  for (const char *const *file = (const char *[]){path, backup, NULL}; *file != NULL; file++) {
    assert_holds(*file, "newer");
    assert_attribute(*file, ACCESS, LIST, sizeof LIST);
    assert_attribute(*file, "user.job", "A\0B", 3);
  }
}

HG_TEST("/io/file/default-list-is-for-new-files-only") {
  const char *old = hg_test_scratch_path("old", "old"), *fresh = hg_test_scratch_path("new", NULL);
  g_chmod(old, 0640);
  if (!set_or_skip(hg_test_scratch_path("", NULL), "system.posix_acl_default", LIST, sizeof LIST))
    return;
  g_assert_true(hg_file_replace(old, "new", 3, NULL));
  g_assert_true(hg_file_replace(fresh, "new", 3, NULL));
  assert_attribute(old, ACCESS, "", 0);
  assert_attribute(fresh, ACCESS, LIST, sizeof LIST);
}

/* The signal for a file that is too large ends the writer in mid-write. */
static void kill_a_save(const char *path, gboolean named) {
  pid_t child = fork();
  if (child == 0) {
    signal(SIGXFSZ, SIG_DFL);
    setrlimit(RLIMIT_CORE, &(struct rlimit){0, 0});
    setrlimit(RLIMIT_FSIZE, &(struct rlimit){4, 4});
    _exit(named ? hg_file_write_named(path, &(HgFileContents){"far too long", 12})
                : hg_file_replace(path, "far too long", 12, NULL));
  }
  int status = 0;
  waitpid(child, &status, 0);
  g_assert_true(WIFSIGNALED(status));
}

HG_TEST("/io/file/killed-save-leaves-nothing") {
  const char *path = hg_test_scratch_path("model", "old");
  int unnamed = open(hg_test_scratch_path("", NULL), O_TMPFILE | O_WRONLY, 0600);
  if (unnamed < 0) {
    g_test_skip("The file system has no files without a name.");
    return;
  }
  close(unnamed);
  kill_a_save(path, FALSE);
  assert_holds(path, "old");
  g_assert_cmpint(count_files(), ==, 1);
}

HG_TEST("/io/file/next-save-removes-only-what-was-abandoned") {
  const char *path = hg_test_scratch_path("model", "old");
  kill_a_save(path, TRUE);
  assert_holds(path, "old");
  g_assert_cmpint(count_files(), ==, 2);

  const char *own = hg_test_scratch_path("honegumi-saving-notes.tmp", "mine");
  const char *busy = hg_test_scratch_path("honegumi-saving-f81d4fae-7dec-41d0-a765-00a0c91e6bf6.tmp", "half");
  int writer = open(busy, O_WRONLY);
  g_assert_no_errno(flock(writer, LOCK_EX));
  g_assert_true(hg_file_replace(path, "new", 3, NULL));
  close(writer);
  assert_holds(own, "mine");
  assert_holds(busy, "half");
  g_assert_cmpint(count_files(), ==, 3);
}

HG_TEST("/io/file/backup-replaces-nothing") {
  const char *path = hg_test_scratch_path("model", "second"),
             *taken = hg_test_scratch_path("model.bak", "first");
  g_autofree char *backup = NULL, *none = NULL;
  g_assert_true(hg_file_back_up(path, &backup, NULL));
  g_assert_cmpstr(backup, ==, hg_test_scratch_path("model.2.bak", NULL));
  g_assert_cmpint(hg_file_write_named(taken, &(HgFileContents){"x", 1, .exclusive = TRUE}), ==, EEXIST);
  assert_holds(backup, "second");
  assert_holds(taken, "first");
  g_assert_true(hg_file_back_up(hg_test_scratch_path("absent", NULL), &none, NULL));
  g_assert_null(none);
  g_assert_cmpint(count_files(), ==, 3);
}
