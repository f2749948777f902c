/* Who may read and write a file, carried over to the one that replaces it. */
#include <errno.h>
#include <sys/stat.h>
#include <sys/xattr.h>
#include <unistd.h>

#include <linux/limits.h>
#include <linux/posix_acl.h>
#include <linux/posix_acl_xattr.h>

#include "io/file-private.h"

#define ACCESS_LIST "system.posix_acl_access"

/* These vouch for the old contents. */
static gboolean is_outdated(const char *name) {
  return g_strv_contains((const char *const[]){"security.capability", "security.ima", "security.evm", NULL},
                         name);
}

/* One that this user may not read or set is no reason to lose a save, but a full disk is. */
static int copy_attributes(int descriptor, const char *original) {
  g_autofree char *names = g_malloc(XATTR_LIST_MAX), *value = g_malloc(XATTR_SIZE_MAX);
  gssize length = listxattr(original, names, XATTR_LIST_MAX);
  for (gssize at = 0; at < length; at += (gssize)strlen(names + at) + 1) {
    const char *name = names + at;
    if (g_str_equal(name, ACCESS_LIST) || is_outdated(name))
      continue;
    gssize size = getxattr(original, name, value, XATTR_SIZE_MAX);
    if (size >= 0 && fsetxattr(descriptor, name, value, size, 0) != 0 &&
        (errno == ENOSPC || errno == EDQUOT || errno == EIO))
      return errno;
  }
  return 0;
}

static void limit_owning_group(char *list, gsize size, mode_t allowed) {
  struct posix_acl_xattr_entry entry;
  for (gsize at = sizeof(struct posix_acl_xattr_header); at + sizeof entry <= size; at += sizeof entry) {
    memcpy(&entry, list + at, sizeof entry);
    if (GUINT16_FROM_LE(entry.e_tag) == ACL_GROUP_OBJ)
      entry.e_perm &= GUINT16_TO_LE(allowed);
    memcpy(list + at, &entry, sizeof entry);
  }
}

/* With an access list, the group's bits of the mode are the list's mask, so the mode alone would give the
 * whole group what only named users had. Without one, the list that the folder handed down must go. */
static int copy_permissions(int descriptor, const char *original, mode_t mode, gboolean same_group) {
  mode_t group_may = same_group ? S_IRWXO : mode & S_IRWXO;
  g_autofree char *list = g_malloc(XATTR_SIZE_MAX);
  gssize size = getxattr(original, ACCESS_LIST, list, XATTR_SIZE_MAX);
  if (size < 0 && errno != ENODATA && errno != ENOTSUP)
    return errno;
  if (size >= 0) {
    limit_owning_group(list, size, group_may);
    if (fsetxattr(descriptor, ACCESS_LIST, list, size, 0) != 0)
      return errno;
  } else {
    if (fgetxattr(descriptor, ACCESS_LIST, NULL, 0) >= 0 && fremovexattr(descriptor, ACCESS_LIST) != 0)
      return errno;
    mode &= ~S_IRWXG | group_may << 3;
  }
  fchmod(descriptor, mode);
  return 0;
}

/* Some file systems have neither owners nor permissions, and a save must still work there. A group that the
 * file did not have before gets no more than everyone had. */
int hg_file_copy_access(int descriptor, const char *original) {
  struct stat old, now;
  if (stat(original, &old) != 0 || fstat(descriptor, &now) != 0)
    return errno;
  int failure = copy_attributes(descriptor, original);
  gboolean same_group = fchown(descriptor, old.st_uid, old.st_gid) == 0 ||
                        fchown(descriptor, (uid_t)-1, old.st_gid) == 0 || now.st_gid == old.st_gid;
  return failure != 0 ? failure : copy_permissions(descriptor, original, old.st_mode & ALLPERMS, same_group);
}
