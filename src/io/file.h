/* Reading a file, and writing one without ever putting the old one at risk. */
#pragma once

#include <glib.h>

/* As g_file_get_contents(), but input past HG_MOST_FILE_BYTES is refused with HG_ERROR_INVALID. */
gboolean hg_file_read(const char *path, char **data, gsize *size, GError **error);

/* Writes beside the file and then takes its place in one step, keeping its permissions, its access list and,
 * where allowed, its owner and other extended attributes. A symbolic link is followed. What a killed writer
 * has left in the folder is removed. Fails with a G_FILE_ERROR. */
gboolean hg_file_replace(const char *path, const char *data, gsize size, GError **error);

/* Copies the file, with its access, to the first of PATH.bak, PATH.2.bak… that is free. `backup` is that
 * name, or NULL where there is nothing to keep. */
gboolean hg_file_back_up(const char *path, char **backup, GError **error);
