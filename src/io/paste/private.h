/* Pasting has three parts: paste-columns.c finds what each column is, paste-values.c reads a row into an
 * item, and paste.c finds each item its place in the model. */
#pragma once

#include <glib/gi18n-lib.h>

#include "io/cells.h"
#include "io/paste/paste.h"
#include "model/schema/problem.h"
#include "model/schema/schema.h"

/* A table that takes rows. Its key is an item's id, or that of the case or analysis that holds it. */
typedef struct {
  HgTag tag;
  const char *title, *key; /* to translate: the output's title, and the heading of the key */
} HgPasteKind;

typedef struct {
  const HgAttr *attr; /* NULL for the key, and under an empty heading */
  double unit;        /* of its numbers, in the file's units */
} HgPasteColumn;

typedef struct {
  HgModel *model;
  const HgPastePlace *place;
  GArray *rows; /* of HgCellRow; once the columns are known, without headings */
  char separator;
  const HgPasteKind *kind;
  GArray *columns; /* of HgPasteColumn */
  int key;         /* its column, or -1 */
  gboolean headed;
  HgMarks marks;
} HgPaste;

static inline const HgCellRow *hg_paste_row(const HgPaste *paste, guint index) {
  return &g_array_index(paste->rows, HgCellRow, index);
}

gboolean hg_paste_find_columns(HgPaste *paste, GError **error);
int hg_paste_column_of(const HgPaste *paste, const HgAttr *attr); /* or -1 */

/* The headings that the table can have, for a message. */
char *hg_paste_list_headings(const HgPasteKind *kind);

/* Whether `text` is the file's `name` or its `label`, in English or translated, however it is typed. */
gboolean hg_paste_word_is(const char *text, const char *name, const char *label);

/* Looks through all the numbers for their decimal mark. */
void hg_paste_find_marks(HgPaste *paste);

/* Sets what the row has columns for, and checks that nothing required is then missing. */
gboolean hg_paste_read_item(const HgPaste *paste, const HgCellRow *row, HgItem *item, gboolean is_new,
                            GError **error);

/* The id in a cell: as the group spells it where the two differ only as full-width and plain. A new one gets
 * narrow letters and digits, so that later rows find it however they are typed. */
char *hg_paste_spell_id(const HgPaste *paste, HgGroup group, const char *cell);

/* Sets an error that names the row, the column and the value before `sentence`, and returns FALSE. */
gboolean hg_paste_refuse(const HgCellRow *row, const char *label, const char *cell, const char *sentence,
                         GError **error);

/* The same for a `rule` that the value breaks, such as "must be greater than 0". */
gboolean hg_paste_refuse_value(const HgCellRow *row, const char *label, const char *cell, const GError *rule,
                               GError **error);
