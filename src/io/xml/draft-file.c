#include "io/xml/draft-file.h"

#include <errno.h>
#include <fcntl.h>
#include <glib/gi18n-lib.h>
#include <glib/gstdio.h>
#include <sys/file.h>
#include <unistd.h>

#include "io/file.h"
#include "io/xml/xml.h"

#define MODEL_FILE "model.frame.xml"
#define ORIGIN_FILE "origin.ini"
#define LOCK_FILE "lock"
#define GROUP "Origin"

struct HgDraftFile {
  char *store;
  char *folder; /* NULL while nothing is on disk */
  int lock;     /* a descriptor, while there is a folder */
};

void hg_origin_clear(HgOrigin *origin) {
  g_clear_pointer(&origin->name, g_free);
  g_clear_pointer(&origin->path, g_free);
  g_clear_pointer(&origin->stamp, g_free);
}

/* A URI, because a path need not be UTF-8. */
static gboolean write_origin(const char *folder, const HgOrigin *origin, GError **error) {
  g_autoptr(GKeyFile) keys = g_key_file_new();
  g_autofree char *uri = origin->path ? g_filename_to_uri(origin->path, NULL, NULL) : NULL;
  g_key_file_set_string(keys, GROUP, "name", origin->name);
  if (uri)
    g_key_file_set_string(keys, GROUP, "uri", uri);
  if (origin->stamp)
    g_key_file_set_string(keys, GROUP, "stamp", origin->stamp);
  g_autofree char *text = g_key_file_to_data(keys, NULL, NULL);
  g_autofree char *path = g_build_filename(folder, ORIGIN_FILE, NULL);
  return hg_file_replace(path, text, strlen(text), error);
}

/* A model whose origin is lost is still worth having. */
static HgOrigin read_origin(const char *folder) {
  g_autoptr(GKeyFile) keys = g_key_file_new();
  g_autofree char *path = g_build_filename(folder, ORIGIN_FILE, NULL);
  g_key_file_load_from_file(keys, path, G_KEY_FILE_NONE, NULL);
  g_autofree char *uri = g_key_file_get_string(keys, GROUP, "uri", NULL);
  char *name = g_key_file_get_string(keys, GROUP, "name", NULL);
  return (HgOrigin){name ? name : g_strdup(_("Untitled")), uri ? g_filename_from_uri(uri, NULL, NULL) : NULL,
                    g_key_file_get_string(keys, GROUP, "stamp", NULL)};
}

/* A descriptor that holds the lock, or −1. flock() also keeps two windows of one process apart, which fcntl()
 * would not. A file system without locks must still take drafts. */
static int take_lock(const char *folder, int kind) {
  g_autofree char *path = g_build_filename(folder, LOCK_FILE, NULL);
  int lock = open(path, O_RDWR | O_CREAT | O_CLOEXEC, S_IRUSR | S_IWUSR);
  if (lock >= 0 && flock(lock, kind | LOCK_NB) != 0 && errno == EWOULDBLOCK) {
    close(lock);
    return -1;
  }
  return lock;
}

static void orphan_free(gpointer data) {
  HgOrphan *orphan = data;
  g_free(orphan->folder);
  g_free(orphan->file);
  hg_origin_clear(&orphan->origin);
  g_free(orphan);
}

/* A new folder is locked before it has a model, so one without a model is left alone. */
static HgOrphan *find_orphan(const char *folder) {
  g_autofree char *file = g_build_filename(folder, MODEL_FILE, NULL);
  GStatBuf status;
  int lock = g_stat(file, &status) == 0 ? take_lock(folder, LOCK_SH) : -1;
  if (lock < 0)
    return NULL;
  close(lock);
  HgOrphan orphan = {g_strdup(folder), g_steal_pointer(&file), status.st_mtime, read_origin(folder)};
  return g_memdup2(&orphan, sizeof orphan);
}

static int later_first(gconstpointer a, gconstpointer b) {
  const HgOrphan *first = *(HgOrphan *const *)a, *second = *(HgOrphan *const *)b;
  return (first->time < second->time) - (first->time > second->time);
}

GPtrArray *hg_draft_file_orphans(const char *store) {
  GPtrArray *orphans = g_ptr_array_new_with_free_func(orphan_free);
  g_autoptr(GDir) dir = g_dir_open(store, 0, NULL);
  for (const char *name; dir && (name = g_dir_read_name(dir));) {
    g_autofree char *folder = g_build_filename(store, name, NULL);
    HgOrphan *orphan = find_orphan(folder);
    if (orphan)
      g_ptr_array_add(orphans, orphan);
  }
  g_ptr_array_sort(orphans, later_first);
  return orphans;
}

HgDraftFile *hg_draft_file_new(const char *store) {
  return g_memdup2(&(HgDraftFile){.store = g_strdup(store)}, sizeof(HgDraftFile));
}

HgDraftFile *hg_draft_file_adopt(const HgOrphan *orphan) {
  int lock = take_lock(orphan->folder, LOCK_EX);
  if (lock < 0)
    return NULL;
  HgDraftFile draft = {g_path_get_dirname(orphan->folder), g_strdup(orphan->folder), lock};
  return g_memdup2(&draft, sizeof draft);
}

static void let_go(HgDraftFile *draft) {
  if (draft->folder)
    close(draft->lock);
  g_clear_pointer(&draft->folder, g_free);
}

static gboolean make_folder(HgDraftFile *draft, GError **error) {
  let_go(draft);
  g_autofree char *folder = g_build_filename(draft->store, "XXXXXX", NULL);
  gboolean made = g_mkdir_with_parents(draft->store, S_IRWXU) == 0 && g_mkdtemp(folder);
  draft->lock = made ? take_lock(folder, LOCK_EX) : -1;
  if (draft->lock < 0) {
    int failure = errno;
    g_autofree char *name = g_filename_display_name(draft->store);
    g_set_error(error, G_FILE_ERROR, g_file_error_from_errno(failure), _("\"%s\" could not be saved: %s"),
                name, g_strerror(failure));
    return FALSE;
  }
  draft->folder = g_steal_pointer(&folder);
  return TRUE;
}

gboolean hg_draft_file_write(HgDraftFile *draft, const HgModel *model, const HgOrigin *origin,
                             GError **error) {
  gboolean housed = draft->folder && g_file_test(draft->folder, G_FILE_TEST_IS_DIR);
  if (!housed && !make_folder(draft, error))
    return FALSE;
  g_autofree char *file = g_build_filename(draft->folder, MODEL_FILE, NULL);
  return write_origin(draft->folder, origin, error) && hg_xml_save(model, file, error);
}

static void remove_from(const char *folder, const char *name) {
  g_autofree char *path = g_build_filename(folder, name, NULL);
  g_unlink(path);
}

/* The model goes first, so that nobody takes what is left for an orphan. */
void hg_draft_file_erase(HgDraftFile *draft) {
  if (draft->folder == NULL)
    return;
  remove_from(draft->folder, MODEL_FILE);
  g_autoptr(GDir) dir = g_dir_open(draft->folder, 0, NULL);
  for (const char *name; dir && (name = g_dir_read_name(dir));)
    remove_from(draft->folder, name);
  g_rmdir(draft->folder);
  let_go(draft);
}

void hg_draft_file_free(HgDraftFile *draft) {
  let_go(draft);
  g_free(draft->store);
  g_free(draft);
}
