/* What the readers of each record format share. Every token of a file is a value, a known part of its layout,
 * or a reason to stop. */
#pragma once

#include <glib/gi18n-lib.h>

#include "io/cells.h"
#include "io/records/record.h"
#include "model/limit.h"

#define HG_RECORD_DIGITS "0123456789"
#define HG_RECORD_NUMBER "([-+]?(?:\\d+(?:[.,]\\d+|\\.)?|[.,]\\d+)(?:[ed][-+]?\\d+)?)"

/* How a file writes its numbers. */
typedef struct {
  gboolean comma_separates; /* or else a comma between digits is part of a number */
  gboolean comma_in_doubt;  /* it separates, but each row could be one number with a decimal comma */
  gboolean quoted_lines;    /* each line is one cell of a spreadsheet, with all its numbers inside */
  gboolean parted;          /* by commas, semicolons, tabs or bars, and not by spaces alone */
  HgMarks marks;
  int field;             /* the width of fixed fields, or 0 */
  gboolean whole_fields; /* they hold whole numbers */
} HgRecordDialect;

typedef struct {
  int line;         /* from 1 */
  guint first, len; /* its place among the numbers */
} HgRecordRow;

/* The first line of each kind that stands between two rows, or 0. */
typedef struct {
  int words, empty_cells, blank, comment;
} HgRecordGaps;

typedef struct {
  char *file;
  GStringChunk *store; /* of all the lines */
  GPtrArray *raw;      /* the lines in UTF-8, without padding at their ends */
  GPtrArray *lines; /* the same without quotation marks, and without padding and empty cells at either end */
  gboolean ends_line;
  HgRecordDialect dialect;
  GArray *notes; /* of HgRecordNote */

  /* The rest is for a file of one head and one body, from hg_record_read_rows(). In a file of blocks,
   * `rows` and `numbers` are those of the last that was read. */
  int head;           /* how many lines come before the values */
  GArray *rows;       /* of HgRecordRow */
  GArray *numbers;    /* of double */
  GArray *forms;      /* of guint8: the form of each number's cell */
  GPtrArray *words;   /* what may be the unit after each number, or NULL; equal ones are one pointer */
  GArray *places;     /* of guint: which cells of a full row hold its numbers */
  guint cells;        /* in a full row, with its words */
  gboolean has_words; /* in most rows */
  gboolean unfolded;  /* the rows are no longer the file's lines */
  int stamp_column;   /* from 1, that of the times of day; or 0 */
  HgRecordGaps gaps;
  double count, step; /* as bare numbers above the values give them, or 0 */
} HgRecordText;

/* text.c */

HgRecordText *hg_record_text_load(const char *path, GError **error);
void hg_record_text_free(HgRecordText *text);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(HgRecordText, hg_record_text_free)

static inline int hg_record_length(const HgRecordText *text) {
  return (int)text->lines->len;
}

/* Empty outside the file. */
static inline const char *hg_record_line(const HgRecordText *text, int line) {
  return line >= 1 && line <= hg_record_length(text) ? text->lines->pdata[line - 1] : "";
}

static inline const HgRecordRow *hg_record_row(const HgRecordText *text, guint row) {
  return &g_array_index(text->rows, HgRecordRow, row);
}

static inline double hg_record_value(const GArray *values, guint k) {
  return g_array_index(values, double, k);
}

/* The nearest line that is not empty, from `line` on in steps of `direction`; or one outside the file. */
int hg_record_skip_empty(const HgRecordText *text, int line, int direction);

/* Set HG_ERROR_INVALID with the file and the line, and return FALSE. The second is for what may be a format
 * that is not read, and lists those that are. */
gboolean hg_record_refuse(const HgRecordText *text, int line, GError **error, const char *format, ...)
    G_GNUC_PRINTF(4, 5);
gboolean hg_record_refuse_format(const HgRecordText *text, int line, GError **error, const char *format, ...)
    G_GNUC_PRINTF(4, 5);

/* A note that was made before is not made again. */
void hg_record_note(const HgRecordText *text, int line, const char *format, ...) G_GNUC_PRINTF(3, 4);

/* As hg_limit_check(), with the file's name before the message. */
gboolean hg_record_check_limit(const HgRecordText *text, const char *what, double value, int most,
                               GError **error);

/* Patterns ignore letter case. A capture is the pattern's first group, or NULL. */
gboolean hg_record_matches(const char *pattern, const char *text);
char *hg_record_capture(const char *pattern, const char *text);

/* The capture in the first line from `first` to `last` that has one; as a number, 0 if none has. `line` may
 * be NULL. */
char *hg_record_find_text(const HgRecordText *text, int first, int last, const char *pattern, int *line);
double hg_record_find_number(const HgRecordText *text, int first, int last, const char *pattern, int *line);

/* tokens.c */

typedef enum {
  HG_CELL_NUMBER,
  HG_CELL_TIME, /* of day, in seconds */
  HG_CELL_EMPTY,
  HG_CELL_WORD,
  HG_CELL_FLAWED,   /* starts as a number does, or is one of the signs for a missing value */
  HG_CELL_OVERFLOW, /* the # or * that fill a field too narrow for its number */
} HgRecordCellKind;

typedef struct {
  HgRecordCellKind kind;
  double value;
  guint8 form; /* how many characters follow from the decimal mark or the exponent on; 0 for a whole number */
  const char *start;
  gsize length;
} HgRecordCell;

/* A spreadsheet's #N/A and ######## stand for values, and are no comments. */
gboolean hg_record_is_comment(const char *at);

/* Reads a number as Fortran may write it, with `mark` for its point. Returns where it ends, or NULL. */
const char *hg_record_scan(const char *text, char mark, double *value);

/* Fills `cells` with the HgRecordCell of a line, up to its comment and without empty ones at its end. */
void hg_record_split(const HgRecordText *text, int line, GArray *cells);

static inline const HgRecordCell *hg_record_cell(const GArray *cells, guint k) {
  return &g_array_index(cells, HgRecordCell, k);
}

static inline gboolean hg_record_is_number(const HgRecordCell *cell) {
  return cell->kind == HG_CELL_NUMBER || cell->kind == HG_CELL_TIME;
}

guint hg_record_count_cells(const GArray *cells, HgRecordCellKind kind);

/* Says why the cell is no value. */
gboolean hg_record_refuse_cell(const HgRecordText *text, int line, const HgRecordCell *cell, GError **error);

/* dialect.c */

HgRecordDialect hg_record_find_dialect(const HgRecordText *text);

/* layout.c */

/* Sets `places` and `cells` from the rows that most of the file has. FALSE if it has none. */
gboolean hg_record_find_layout(HgRecordText *text);

/* Whether the line has a number in each of the layout's places. */
gboolean hg_record_fits(const HgRecordText *text, const GArray *cells);

/* Whether the line is words with whole numbers among them, as "1000 points" is, and no row with a remark. */
gboolean hg_record_is_phrase(const HgRecordText *text, const GArray *cells);

/* Whether a line of # or * alone frames other words, and is no value that overflowed. */
gboolean hg_record_is_rule(const HgRecordText *text, int line, const GArray *cells);

/* preamble.c */

/* Sets `head`, `count` and `step`. */
gboolean hg_record_find_start(HgRecordText *text, GError **error);

/* Once the rows are read: fails if the first value is more likely a count that is wrong. */
gboolean hg_record_check_start(const HgRecordText *text, GError **error);

/* rows.c */

gboolean hg_record_read_rows(HgRecordText *text, GError **error);

/* counts.c */

gboolean hg_record_refuse_short(const HgRecordText *text, int line, guint found, double count,
                                GError **error);
gboolean hg_record_refuse_surplus(const HgRecordText *text, int line, guint found, double count,
                                  GError **error);

/* Whether the file stops within its last value, and whether it has `count` values before that. */
gboolean hg_record_ends_within_value(const HgRecordText *text);
gboolean hg_record_check_whole(const HgRecordText *text, double count, GError **error);

/* The `count` values that run along the rows, or NULL if there are more or fewer. */
GArray *hg_record_take_counted(const HgRecordText *text, double count, GError **error);

/* For values that neither times nor a count vouch for. */
gboolean hg_record_check_gaps(const HgRecordText *text, GError **error);

/* Says why `gaps.words` cannot be passed over. */
gboolean hg_record_refuse_words(const HgRecordText *text, GError **error);

/* Fails if one of the values, in the file's own unit, is a mark such as −9999. */
gboolean hg_record_check_fillers(const HgRecordText *text, const GArray *values, GError **error);

/* head.c */

/* As hg_record_find_text() and hg_record_find_number(), in the head. */
char *hg_record_head_text(const HgRecordText *text, const char *pattern, int *line);
double hg_record_head_number(const HgRecordText *text, const char *pattern, int *line);

/* What some words say of the values under them. */
typedef struct {
  gboolean acceleration, other; /* other: velocity or displacement */
  int units;                    /* how many different ones they name; only a single one is believed */
  HgMotionUnit unit;
  double factor;
} HgRecordLabel;

void hg_record_label_read(HgRecordLabel *label, const char *words);

/* The label of values in this unit, which may be NULL or unknown. */
HgRecordLabel hg_record_label_of(const char *unit);

/* The label of the first `lines` lines. Fails if they tell of velocities or displacements alone. */
gboolean hg_record_head_label(const HgRecordText *text, int lines, HgRecordLabel *label, GError **error);
gboolean hg_record_refuse_other(const HgRecordText *text, int line, GError **error);
gboolean hg_record_refuse_spectrum(const HgRecordText *text, int line, GError **error);

/* The time step and the number of values that the head states in words, or 0. */
double hg_record_head_step(const HgRecordText *text);
double hg_record_head_count(const HgRecordText *text);

/* Whether the head has a Fortran format, such as 8F10.5, with several values to a line. */
gboolean hg_record_head_wraps(const HgRecordText *text);

/* units.c */

gboolean hg_record_is_unit(const char *word);

/* The word in the number's own cell, or a unit in the next; or NULL. The text owns it. */
const char *hg_record_word_after(const HgRecordText *text, const HgRecordCell *cell);

/* The seconds in the unit of a column of times, by its heading (which may be NULL), its cells or the head; 0
 * if none states it. Fails for a unit that is unknown or that changes. */
gboolean hg_record_time_unit(const HgRecordText *text, guint column, const char *heading, int heading_line,
                             double *seconds, GError **error);

/* Whether the column's cells have a unit of velocity or displacement. */
gboolean hg_record_holds_other(const HgRecordText *text, guint column);

/* Gives `label` the unit in the column's cells, if it has none. Fails if they disagree. */
gboolean hg_record_value_unit(const HgRecordText *text, guint column, HgRecordLabel *label, GError **error);

/* times.c */

/* Every `stride`th number from `first` on. */
GArray *hg_record_column(const HgRecordText *text, guint first, guint stride);

/* No ground motion climbs from start to end, so such values are times, even if a few are out of order. */
gboolean hg_record_climbs(const GArray *values);

/* Whether the column holds a channel's number, a part of a date or the like, beside one that may be a motion.
 */
gboolean hg_record_is_tag(const HgRecordText *text, guint column, guint width);

/* The step of a column of times, one in each row, which must be even. */
gboolean hg_record_even_step(const HgRecordText *text, const GArray *times, double *step, GError **error);

/* Where times and values alternate along the rows, or each has a row of its own, makes a row of each time. */
void hg_record_unfold(HgRecordText *text);

/* headings.c */

/* One for each of `width` columns, or NULL. `line` is their first line, or else that of the numbers. */
GStrv hg_record_find_headings(const HgRecordText *text, guint width, int *line);

/* Whether the heading is the symbol of a velocity or a displacement, as in "t, v, d, a". */
gboolean hg_record_is_other_symbol(GStrv headings, guint column);

/* blocks.c */

/* Reads the `count` numbers from `line` on, in fields of `width`, and moves `line` past them. */
GArray *hg_record_read_block(HgRecordText *text, int *line, double count, int width, GError **error);
gboolean hg_record_skip_block(HgRecordText *text, int *line, double count, int width, GError **error);

/* The same for accelerations, among which no value may mark a gap. */
GArray *hg_record_read_values(HgRecordText *text, int *line, double count, int width, GError **error);

/* Whether the line has numbers and nothing else. */
gboolean hg_record_is_numbers(const HgRecordText *text, int line);

gboolean hg_record_refuse_header(const HgRecordText *text, int line, const char *field, GError **error);

/* The line near the top that matches `start`, since someone may have added a title; or else the first. */
int hg_record_first_channel(const HgRecordText *text, const char *start);

/* Reads one channel after another up to the end of the file. Each starts at a line that matches `start`, and
 * `read` moves `line` past it. */
typedef gboolean (*HgRecordReadChannel)(HgRecord *record, HgRecordText *text, int *line, GError **error);
gboolean hg_record_read_channels(HgRecord *record, HgRecordText *text, const char *start,
                                 HgRecordReadChannel read, GError **error);

/* Notes where the largest value is not the peak that the header states, unless that is 0. */
void hg_record_compare_peak(const HgRecordText *text, int line, const GArray *values, double stated);
void hg_record_note_uncorrected(const HgRecordText *text, int line);

/* record.c */

/* Takes over `values`, which are in the label's unit. */
void hg_record_add(HgRecord *record, const char *name, GArray *values, double dt, const HgRecordLabel *label);

/* The formats. Those that are given a constant text read its rows. */

gboolean hg_record_is_csmip(const HgRecordText *text);
gboolean hg_record_is_cosmos(const HgRecordText *text);
gboolean hg_record_is_smc(const HgRecordText *text);
gboolean hg_record_is_geonet(const HgRecordText *text);
gboolean hg_record_is_peer(const HgRecordText *text);
gboolean hg_record_is_knet(const HgRecordText *text);
gboolean hg_record_is_esm(const HgRecordText *text);
gboolean hg_record_read_csmip(HgRecord *record, HgRecordText *text, GError **error);
gboolean hg_record_read_cosmos(HgRecord *record, HgRecordText *text, GError **error);
gboolean hg_record_read_smc(HgRecord *record, HgRecordText *text, GError **error);
gboolean hg_record_read_geonet(HgRecord *record, HgRecordText *text, GError **error);
gboolean hg_record_read_peer(HgRecord *record, const HgRecordText *text, GError **error);
gboolean hg_record_read_knet(HgRecord *record, const HgRecordText *text, GError **error);
gboolean hg_record_read_esm(HgRecord *record, const HgRecordText *text, GError **error);
gboolean hg_record_read_columns(HgRecord *record, const HgRecordText *text, GError **error);
