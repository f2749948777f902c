/* Model files. */
#pragma once

#include "model/model.h"
#include "model/schema/problem.h"

/* Adds every mistake and warning to `problems`, those of validate.h included. A sound model is returned even
 * when it is not valid, so that the window can open it and mend it. Otherwise the result is NULL, and `error`
 * is HG_ERROR_INVALID with the whole list as "name:line: message" lines. */
HgModel *hg_xml_parse(const char *data, gsize size, const char *name, GPtrArray *problems, GError **error);

/* The same from a file; one that cannot be read, or is too large, fails as in hg_file_read(). */
HgModel *hg_xml_load(const char *path, GPtrArray *problems, GError **error);

/* The file's text, in UTF-8. What was read and not changed since is written as it was spelt. */
char *hg_xml_format(const HgModel *model);

/* Atomic: on failure the old file is whole. A file too large to be read again is not written. */
gboolean hg_xml_save(const HgModel *model, const char *path, GError **error);
