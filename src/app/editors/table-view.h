/* One table of any length, which sorts by a click on a heading. It knows nothing of the desk.
 *
 * Signals: "picked" when the user selects rows; "activated" (int row) on a double click or Enter. */
#pragma once

#include <adwaita.h>

#include "model/selection.h"
#include "tables/table.h"

#define HG_TYPE_TABLE_VIEW (hg_table_view_get_type())
G_DECLARE_FINAL_TYPE(HgTableView, hg_table_view, HG, TABLE_VIEW, AdwBin)

GtkWidget *hg_table_view_new(void);

/* Takes over `table`. One with the title and headings of the last keeps the sorting and the scrolling.
 * Returns whether its rows stand for the same things too, in which case it keeps the selection. */
gboolean hg_table_view_show(HgTableView *self, HgTable *table);
const HgTable *hg_table_view_table(HgTableView *self); /* or NULL */

/* All rows, or the selected ones, in the order shown, as a GArray of int. */
GArray *hg_table_view_rows(HgTableView *self, gboolean only_selected);

/* Selects that row alone, and scrolls to it. */
void hg_table_view_select_row(HgTableView *self, int row);

/* Selects the rows of these things, and with `reveal` scrolls to the first. */
void hg_table_view_select(HgTableView *self, const HgSelection *selection, gboolean reveal);
