/* A spectrum analysis: the plot of its spectrum, and pasting its ordinates. */
#include <glib/gi18n-lib.h>

#include "app/editors/adder.h"
#include "app/editors/plot-view.h"
#include "app/inspector/pane.h"
#include "app/shell/paste-rows.h"
#include "loads/motions/oscillator.h"

enum { PLOT_HEIGHT = 170 };

typedef enum { PASTE_G, PASTE_GAL, PASTE_SI, PASTE_OWN, REMOVE_ALL } Choice;

typedef struct {
  HgPane pane;
  GtkWidget *plot;
} Spectrum;

typedef struct {
  GtkWidget *window;
  char *analysis;
  double unit;
} Paste;

/* Or NULL, where it has gone. */
static HgAnalysis *edit_spectrum(HgModel *model, const char *id) {
  const HgItem *item = hg_model_find(model, HG_GROUP_ANALYSES, id);
  if (item == NULL || item->tag != HG_TAG_SPECTRUM)
    return NULL;
  return hg_model_edit(model, HG_GROUP_ANALYSES, hg_model_index(model, HG_GROUP_ANALYSES, id));
}

static double unit_size(Choice unit, HgUnits units) {
  static const HgMotionUnit known[] = {
      [PASTE_G] = HG_MOTION_G, [PASTE_GAL] = HG_MOTION_GAL, [PASTE_SI] = HG_MOTION_SI};
  return unit == PASTE_OWN ? 1 : hg_motion_unit_size(known[unit]) / hg_units_si(units, HG_Q_ACCELERATION);
}

static void on_clipboard(GObject *clipboard, GAsyncResult *result, gpointer data) {
  g_autofree Paste *paste = data;
  hg_paste_clipboard(paste->window, result,
                     (HgPastePlace){.spectrum = paste->analysis, .acceleration = paste->unit});
  g_object_unref(paste->window);
  g_free(paste->analysis);
}

static void remove_rows(HgDesk *desk, const char *id) {
  g_autoptr(HgModel) model = hg_document_begin(desk->document);
  HgAnalysis *spectrum = edit_spectrum(model, id);
  if (spectrum == NULL)
    return;
  g_ptr_array_set_size(spectrum->item.children, 0);
  hg_document_commit(desk->document, g_steal_pointer(&model), _("Remove a spectrum’s rows"));
}

static void on_choice(int choice, gpointer data) {
  const HgPane *pane = data;
  HgDesk *desk = pane->subject->desk;
  const char *id = ((const HgItem *)pane->subject->items->pdata[0])->id;
  if (choice == REMOVE_ALL) {
    remove_rows(desk, id);
    return;
  }
  Paste paste = {g_object_ref(GTK_WIDGET(gtk_widget_get_root(pane->widget))), g_strdup(id),
                 unit_size(choice, hg_subject_model(pane->subject)->units)};
  gdk_clipboard_read_text_async(gtk_widget_get_clipboard(pane->widget), NULL, on_clipboard,
                                g_memdup2(&paste, sizeof paste));
}

static void offer_choices(GMenu *menu, gpointer data) {
  const HgSubject *subject = ((HgPane *)data)->subject;
  HgLengthUnit length = hg_subject_model(subject)->units.length;
  g_autofree char *own = g_strdup_printf(_("Paste Rows in %s/s²"), hg_length_unit_name(length));
  hg_adder_offer(menu, PASTE_G, _("Paste Rows in g"));
  hg_adder_offer(menu, PASTE_GAL, _("Paste Rows in gal"));
  hg_adder_offer(menu, PASTE_SI, _("Paste Rows in m/s²"));
  if (length != HG_LENGTH_M)
    hg_adder_offer(menu, PASTE_OWN, own);
  if (hg_item_count_children(subject->items->pdata[0]) > 0)
    hg_adder_offer(menu, REMOVE_ALL, _("Remove All Rows"));
}

static HgChart *ordinates_chart(const HgAnalysis *spectrum, HgUnits units) {
  HgChart *chart = hg_chart_new(_("From the rows"), units);
  hg_chart_set_axis(chart, 0, _("Period"), HG_Q_TIME);
  hg_chart_set_axis(chart, 1, _("Acceleration"), HG_Q_ACCELERATION);
  HgSeries *series = hg_chart_add_series(chart, spectrum->item.id, HG_SERIES_DOTTED_LINE);
  for (int k = 0; k < hg_item_count_children(spectrum); k++) {
    const HgOrdinate *ordinate = hg_item_child(spectrum, k);
    hg_series_add(series, ordinate->period, spectrum->scale * ordinate->acceleration);
  }
  return chart;
}

static void show_spectrum(HgPane *pane) {
  Spectrum *self = (Spectrum *)pane;
  const HgModel *model = hg_subject_model(pane->subject);
  const HgAnalysis *spectrum = pane->subject->items->pdata[0];
  const HgMotion *motion = hg_model_find(model, HG_GROUP_MOTIONS, spectrum->motion);
  gtk_widget_set_visible(pane->widget, pane->subject->items->len == 1);
  hg_plot_view_show(HG_PLOT_VIEW(self->plot),
                    motion ? hg_motion_spectrum_chart(motion, spectrum->scale, spectrum->damping,
                                                      HG_SPECTRUM_ACCELERATION, model->units)
                           : ordinates_chart(spectrum, model->units));
}

HgPane *hg_spectrum_pane_new(const HgSubject *subject) {
  Spectrum *self = hg_pane_new(sizeof *self, subject, _("Spectrum"), show_spectrum);
  GtkWidget *paste =
      hg_adder_menu_new(_("Paste rows of period and acceleration"), offer_choices, on_choice, self);
  gtk_menu_button_set_icon_name(GTK_MENU_BUTTON(paste), "edit-paste-symbolic");
  gtk_box_append(GTK_BOX(self->pane.header), paste);
  self->plot = hg_pane_add(self, hg_plot_view_new());
  gtk_widget_set_size_request(self->plot, -1, PLOT_HEIGHT);
  gtk_widget_set_vexpand(self->pane.widget, FALSE);
  return &self->pane;
}
