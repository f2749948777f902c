#include "io/file.h"

#include <errno.h>
#include <fcntl.h>
#include <glib/gi18n-lib.h>
#include <glib/gstdio.h>
#include <sys/file.h>
#include <unistd.h>

#include "io/file-private.h"

/* In plain sight, in case one is ever left behind. Its writer holds a lock on it. */
#define TEMPORARY_START "honegumi-saving-"
#define TEMPORARY_END ".tmp"

enum { MOST_LINKS = 40 };

/* Unlike realpath(), this works where the last link's target does not exist yet. */
static char *follow_links(const char *path) {
  char *current = g_strdup(path);
  for (int k = 0; k < MOST_LINKS; k++) {
    g_autofree char *target = g_file_read_link(current, NULL);
    if (target == NULL)
      break;
    g_autofree char *folder = g_path_get_dirname(current);
    g_free(current);
    current = g_path_is_absolute(target) ? g_strdup(target) : g_build_filename(folder, target, NULL);
  }
  return current;
}

/* These return 0 or an errno. */
static int write_all(int descriptor, const char *data, gsize size) {
  for (gsize done = 0; done < size;) {
    gssize written = write(descriptor, data + done, size - done);
    if (written < 0 && errno != EINTR)
      return errno;
    done += MAX(written, 0);
  }
  return 0;
}

static int fill(int descriptor, const HgFileContents *contents) {
  int failure = write_all(descriptor, contents->data, contents->size);
  if (failure == 0 && contents->like != NULL)
    failure = hg_file_copy_access(descriptor, contents->like);
  return failure != 0 || fsync(descriptor) == 0 || errno == EINVAL ? failure : errno;
}

/* Private until it has the access of its original. */
static mode_t first_mode(const HgFileContents *contents) {
  return contents->like != NULL ? S_IRUSR | S_IWUSR : DEFFILEMODE;
}

static char *temporary_beside(const char *target) {
  g_autofree char *folder = g_path_get_dirname(target), *unique = g_uuid_string_random();
  return g_strconcat(folder, G_DIR_SEPARATOR_S TEMPORARY_START, unique, TEMPORARY_END, NULL);
}

static gboolean is_temporary(const char *name) {
  if (!g_str_has_prefix(name, TEMPORARY_START) || !g_str_has_suffix(name, TEMPORARY_END))
    return FALSE;
  g_autofree char *unique =
      g_strndup(name + strlen(TEMPORARY_START), strlen(name) - strlen(TEMPORARY_START TEMPORARY_END));
  return g_uuid_string_is_valid(unique);
}

/* An empty one may be so new that it has no lock yet, and some file systems have no locks. Age tells then. */
static gboolean is_abandoned(int descriptor) {
  enum { LONGEST_SAVE = 600 }; /* s */
  struct stat status;
  if (fstat(descriptor, &status) != 0 || !S_ISREG(status.st_mode))
    return FALSE;
  gboolean old = time(NULL) - status.st_mtime > LONGEST_SAVE;
  return flock(descriptor, LOCK_SH | LOCK_NB) == 0 ? status.st_size > 0 || old : errno != EWOULDBLOCK && old;
}

static void remove_abandoned(const char *folder) {
  g_autoptr(GDir) dir = g_dir_open(folder, 0, NULL);
  for (const char *name; dir != NULL && (name = g_dir_read_name(dir)) != NULL;) {
    g_autofree char *path = is_temporary(name) ? g_build_filename(folder, name, NULL) : NULL;
    int descriptor = path != NULL ? open(path, O_RDONLY | O_NOFOLLOW | O_NONBLOCK | O_CLOEXEC) : -1;
    if (descriptor < 0)
      continue;
    if (is_abandoned(descriptor))
      g_unlink(path);
    close(descriptor);
  }
}

static int move(const char *temporary, const char *target, gboolean exclusive) {
  if (exclusive && renameat2(AT_FDCWD, temporary, AT_FDCWD, target, RENAME_NOREPLACE) == 0)
    return 0;
  struct stat status;
  if (exclusive && lstat(target, &status) == 0)
    return EEXIST;
  return g_rename(temporary, target) == 0 ? 0 : errno;
}

/* Closed before it is renamed, since a network file system may report a failed write only then. */
int hg_file_write_named(const char *target, const HgFileContents *contents) {
  g_autofree char *temporary = temporary_beside(target);
  int descriptor = open(temporary, O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, first_mode(contents));
  if (descriptor < 0)
    return errno;
  int lock = fcntl(descriptor, F_DUPFD_CLOEXEC, 0);
  flock(descriptor, LOCK_EX | LOCK_NB);
  int failure = fill(descriptor, contents);
  if (close(descriptor) != 0 && failure == 0)
    failure = errno;
  if (failure == 0)
    failure = move(temporary, target, contents->exclusive);
  if (failure != 0)
    g_unlink(temporary);
  if (lock >= 0)
    close(lock);
  return failure;
}

/* A link cannot replace a file, so the finished one then has a temporary name between two calls. */
static int give_name(int descriptor, const char *target, gboolean exclusive) {
  g_autofree char *source = g_strdup_printf("/proc/self/fd/%d", descriptor);
  if (linkat(AT_FDCWD, source, AT_FDCWD, target, AT_SYMLINK_FOLLOW) == 0)
    return 0;
  if (errno != EEXIST || exclusive)
    return errno == EEXIST ? EEXIST : ENOTSUP;
  g_autofree char *temporary = temporary_beside(target);
  flock(descriptor, LOCK_EX | LOCK_NB);
  if (linkat(AT_FDCWD, source, AT_FDCWD, temporary, AT_SYMLINK_FOLLOW) != 0)
    return ENOTSUP;
  int failure = move(temporary, target, FALSE);
  if (failure != 0)
    g_unlink(temporary);
  return failure;
}

/* A file without a name goes with the process, however that ends. ENOTSUP where there can be none. */
static int write_unnamed(const char *folder, const char *target, const HgFileContents *contents) {
  int descriptor = open(folder, O_TMPFILE | O_WRONLY | O_CLOEXEC, first_mode(contents));
  if (descriptor < 0)
    return ENOTSUP;
  int failure = fill(descriptor, contents);
  if (failure == 0)
    failure = give_name(descriptor, target, contents->exclusive);
  close(descriptor);
  return failure;
}

static int write_file(const char *target, const HgFileContents *contents) {
  g_autofree char *folder = g_path_get_dirname(target);
  remove_abandoned(folder);
  int failure = write_unnamed(folder, target, contents);
  return failure == ENOTSUP ? hg_file_write_named(target, contents) : failure;
}

static int replace(const char *target, const char *data, gsize size) {
  struct stat old;
  gboolean exists = stat(target, &old) == 0;
  if (exists ? access(target, W_OK) != 0 : errno != ENOENT)
    return errno;
  if (exists && !S_ISREG(old.st_mode))
    return S_ISDIR(old.st_mode) ? EISDIR : ENOTSUP;
  return write_file(target, &(HgFileContents){data, size, .like = exists ? target : NULL});
}

static gboolean report(int failure, const char *path, GError **error) {
  if (failure != 0) {
    g_autofree char *name = g_filename_display_name(path);
    g_set_error(error, G_FILE_ERROR, g_file_error_from_errno(failure), _("\"%s\" could not be saved: %s"),
                name, g_strerror(failure));
  }
  return failure == 0;
}

gboolean hg_file_replace(const char *path, const char *data, gsize size, GError **error) {
  g_autofree char *target = follow_links(path);
  return report(replace(target, data, size), path, error);
}

gboolean hg_file_back_up(const char *path, char **backup, GError **error) {
  g_autofree char *original = follow_links(path), *data = NULL;
  struct stat status;
  HgFileContents contents = {.like = original, .exclusive = TRUE};
  *backup = NULL;
  if (stat(original, &status) != 0 || !S_ISREG(status.st_mode) || status.st_size == 0)
    return TRUE;
  if (!hg_file_read(original, &data, &contents.size, error))
    return FALSE;
  contents.data = data;
  for (int number = 1;; number++) {
    g_autofree char *name =
        number == 1 ? g_strconcat(original, ".bak", NULL) : g_strdup_printf("%s.%d.bak", original, number);
    int failure = lstat(name, &status) == 0 ? EEXIST : write_file(name, &contents);
    if (failure == 0)
      *backup = g_strdup(name);
    if (failure != EEXIST)
      return report(failure, name, error);
  }
}
