#include "app/editors/readout.h"

#include <glib/gi18n-lib.h>

#include "app/editors/row.h"
#include "base/number.h"

enum { LABEL, FIRST, SECOND, UNIT, N_COLUMNS };
typedef enum { ROW_PLAIN, ROW_HEADING, ROW_FAILING } RowKind;

typedef struct {
  HgUnits units;
  int used, made; /* rows */
} Readout;

static Readout *state_of(GtkWidget *readout) {
  return g_object_get_data(G_OBJECT(readout), "readout");
}

GtkWidget *hg_readout_new(void) {
  GtkWidget *grid = gtk_grid_new();
  gtk_widget_add_css_class(grid, "readout");
  g_object_set_data_full(G_OBJECT(grid), "readout", g_new0(Readout, 1), g_free);
  return grid;
}

static GtkWidget *cell_new(int column) {
  static const char *const styles[N_COLUMNS] = {"name", "value", "value", "unit"};
  GtkWidget *cell = column == LABEL
                        ? hg_line_new("", NULL)
                        : g_object_new(GTK_TYPE_LABEL, "xalign", column == UNIT ? 0.0 : 1.0, NULL);
  gtk_widget_add_css_class(cell, styles[column]);
  return cell;
}

/* With a true minus sign, and the digits of a long whole number in threes. */
static char *typeset(const char *number) {
  GString *text = g_string_new(*number == '-' ? "−" : "");
  const char *rest = number + (*number == '-');
  gsize digits = strspn(rest, "0123456789");
  for (gsize left = digits; left > 0; left--, rest++)
    g_string_append_printf(text, "%s%c", digits > 4 && left < digits && left % 3 == 0 ? "\u202F" : "", *rest);
  return g_string_free(g_string_append(text, rest), FALSE);
}

/* Without a first value, the label has that room too. */
static void add_row(GtkWidget *readout, const char *const texts[N_COLUMNS], RowKind kind) {
  Readout *self = state_of(readout);
  GtkGrid *grid = GTK_GRID(readout);
  int row = self->used++;
  for (int column = 0; column < N_COLUMNS && row == self->made; column++)
    gtk_grid_attach(grid, cell_new(column), column, row, 1, 1);
  self->made = MAX(self->made, self->used);
  GtkWidget *label = gtk_grid_get_child_at(grid, LABEL, row), *cell = label;
  GtkLayoutChild *place = gtk_layout_manager_get_layout_child(gtk_widget_get_layout_manager(readout), label);
  gtk_grid_layout_child_set_column_span(GTK_GRID_LAYOUT_CHILD(place), texts[FIRST]    ? 1
                                                                      : texts[SECOND] ? 2
                                                                                      : 4);
  gtk_widget_set_hexpand(label, texts[SECOND] != NULL);
  for (int column = 0; column < N_COLUMNS; column++, cell = gtk_widget_get_next_sibling(cell)) {
    g_autofree char *number =
        texts[column] && (column == FIRST || column == SECOND) ? typeset(texts[column]) : NULL;
    hg_label_show(cell, number ? number : texts[column]);
    if (column == UNIT && texts[SECOND])
      gtk_widget_show(cell); /* its room keeps the values of neighbouring tables in line */
    hg_widget_set_style(cell, "head", kind == ROW_HEADING);
    hg_widget_set_style(cell, "error", kind == ROW_FAILING);
  }
}

void hg_readout_begin(GtkWidget *readout, HgUnits units) {
  state_of(readout)->units = units;
  state_of(readout)->used = 0;
}

void hg_readout_end(GtkWidget *readout) {
  Readout *self = state_of(readout);
  for (; self->made > self->used; self->made--)
    gtk_grid_remove_row(GTK_GRID(readout), self->made - 1);
  gtk_widget_set_visible(readout, self->used > 0);
}

void hg_readout_heading(GtkWidget *readout, const char *label, const char *first, const char *second) {
  add_row(readout, (const char *[]){label, first, second, NULL}, ROW_HEADING);
}

void hg_readout_text(GtkWidget *readout, const char *label, const char *text, const char *unit) {
  add_row(readout, (const char *[]){label, NULL, text, unit}, ROW_PLAIN);
}

void hg_readout_check(GtkWidget *readout, const char *label, const char *text, gboolean passes) {
  add_row(readout, (const char *[]){label, NULL, text, passes ? NULL : _("fails")},
          passes ? ROW_PLAIN : ROW_FAILING);
}

void hg_readout_count(GtkWidget *readout, const char *label, int count) {
  hg_readout_text(readout, label, hg_number_field(count).text, NULL);
}

void hg_readout_value(GtkWidget *readout, const char *label, HgQuantity quantity, double value,
                      double largest) {
  HgUnits units = state_of(readout)->units;
  hg_readout_text(readout, label, hg_number_shown(units, quantity, value, largest).text,
                  hg_units_symbol(units, quantity));
}

void hg_readout_pair(GtkWidget *readout, const char *label, HgQuantity quantity, double first, double second,
                     double largest) {
  HgUnits units = state_of(readout)->units;
  HgNumberText a = hg_number_shown(units, quantity, first, largest);
  HgNumberText b = hg_number_shown(units, quantity, second, largest);
  add_row(readout, (const char *[]){label, a.text, b.text, hg_units_symbol(units, quantity)}, ROW_PLAIN);
}
