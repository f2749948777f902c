/* Tables for a spreadsheet. Numbers are in the units of the headings, at full precision. Text that a
 * spreadsheet would take for a formula gets an apostrophe in front. */
#pragma once

#include "tables/table.h"

/* `rows` is a GArray of int, or NULL for all in their order. */

/* A file as RFC 4180 has it, with the byte order mark by which Excel knows UTF-8. */
char *hg_csv_format(const HgTable *table, const GArray *rows);

/* The points of each HgChart in turn, under its title. */
char *hg_csv_format_charts(const GPtrArray *charts);

/* For the clipboard: separated by tabs, and with the decimal mark that the user's spreadsheet expects. */
char *hg_csv_format_tabbed(const HgTable *table, const GArray *rows, const char *decimal_mark);
