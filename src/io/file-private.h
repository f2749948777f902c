/* What the parts of the file writer share. Each function returns 0 or an errno. */
#pragma once

#include <glib.h>

typedef struct {
  const char *data;
  gsize size;
  const char *like;   /* the file whose access it gets, or NULL for that of any new file */
  gboolean exclusive; /* EEXIST rather than replace a file */
} HgFileContents;

/* Writes a file under a temporary name, and then renames it. This is the way on a file system that cannot
 * hold a file without a name. */
int hg_file_write_named(const char *target, const HgFileContents *contents);

/* Gives an open file the owner, permissions, access list and extended attributes of `original`. */
int hg_file_copy_access(int descriptor, const char *original);
