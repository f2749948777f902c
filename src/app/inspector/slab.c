/* A floor's slab: its area and mass, and the corners of its outline. */
#include <glib/gi18n-lib.h>

#include "app/editors/field.h"
#include "app/editors/readout.h"
#include "app/editors/row.h"
#include "app/inspector/pane.h"
#include "base/vec.h"
#include "loads/mass.h"
#include "model/edit/edit.h"
#include "model/geometry/slab.h"

typedef struct {
  HgPane pane;
  GtkWidget *readout, *source, *rows, *toggle;
  int n_rows;
} SlabPane;

/* What a control of a corner's row stands for. */
typedef struct {
  SlabPane *pane;
  int corner, axis;
} Spot;

/* A copy of the corners of the subject's own outline, as a GArray of double[2]. */
static GArray *own_corners(const SlabPane *self) {
  int f = hg_subject_single(self->pane.subject);
  const HgFloor *floor =
      f < 0 ? NULL : hg_model_get(hg_subject_model(self->pane.subject), HG_GROUP_FLOORS, f);
  GArray *corners = hg_corners_new();
  return floor && floor->outline ? g_array_append_vals(corners, floor->outline->data, floor->outline->len / 2)
                                 : corners;
}

static void commit(const SlabPane *self, HgPolygon outline) {
  const HgSubject *subject = self->pane.subject;
  HgModel *model = hg_document_begin(subject->desk->document);
  hg_edit_set_outline(hg_model_edit(model, HG_GROUP_FLOORS, hg_subject_single(subject)), outline);
  hg_subject_commit(subject, model, _("Outline"));
}

static gboolean take_coordinate(HgField *field, const char *text, gpointer data, GError **error) {
  const Spot *spot = data;
  g_autoptr(GArray) corners = own_corners(spot->pane);
  HgPolygon outline = hg_polygon_view(corners);
  if (spot->corner >= outline.n_corners)
    return TRUE;
  if (!hg_field_parse(field, text, &outline.corners[spot->corner][spot->axis], error))
    return FALSE;
  commit(spot->pane, outline);
  return TRUE;
}

static void on_insert(const Spot *spot) {
  g_autoptr(GArray) corners = own_corners(spot->pane);
  HgPolygon outline = hg_polygon_view(corners);
  const double *a = outline.corners[spot->corner],
               *b = outline.corners[(spot->corner + 1) % outline.n_corners];
  double middle[2] = {(a[0] + b[0]) / 2, (a[1] + b[1]) / 2};
  commit(spot->pane, hg_polygon_view(g_array_insert_vals(corners, spot->corner + 1, middle, 1)));
}

static void on_remove(const Spot *spot) {
  g_autoptr(GArray) corners = own_corners(spot->pane);
  if (corners->len > 3)
    commit(spot->pane, hg_polygon_view(g_array_remove_index(corners, spot->corner)));
  else
    hg_desk_notify(spot->pane->pane.subject->desk, _("An outline needs at least three corners."));
}

static void on_toggle(const SlabPane *self) {
  const HgSubject *subject = self->pane.subject;
  g_autoptr(HgSlab) slab =
      hg_slab_new(hg_document_layout(subject->desk->document), hg_subject_single(subject));
  if (slab->source == HG_SLAB_OUTLINE)
    commit(self, (HgPolygon){0});
  else if (slab->n_polygons == 1)
    commit(self, slab->polygons[0]);
  else
    hg_desk_notify(subject->desk,
                   _("The beams enclose no single area. Draw the outline with the Floor tool."));
}

static void add_button(GtkWidget *row, const char *icon, const char *name, GCallback clicked, Spot *spot) {
  GtkWidget *button = gtk_button_new_from_icon_name(icon);
  gtk_widget_add_css_class(button, "flat");
  hg_widget_describe(button, name, name);
  g_signal_connect_swapped(button, "clicked", clicked, spot);
  gtk_box_append(GTK_BOX(row), button);
}

static GtkWidget *corner_row_new(SlabPane *self, int corner) {
  GtkWidget *row = gtk_box_new(GTK_ORIENTATION_HORIZONTAL, 4);
  Spot *spots = g_new(Spot, 2);
  g_object_set_data_full(G_OBJECT(row), "hg-spots", spots, g_free);
  for (int axis = 0; axis < 2; axis++) {
    spots[axis] = (Spot){self, corner, axis};
    g_autofree char *name = g_strdup_printf(axis ? _("Y of corner %d") : _("X of corner %d"), corner + 1);
    GtkWidget *field = hg_field_new(name, take_coordinate, &spots[axis]);
    gtk_widget_set_hexpand(field, TRUE);
    gtk_widget_set_valign(field, GTK_ALIGN_CENTER);
    gtk_box_append(GTK_BOX(row), field);
  }
  add_button(row, "list-add-symbolic", _("Add a corner after this one"), G_CALLBACK(on_insert), spots);
  add_button(row, "list-remove-symbolic", _("Remove this corner"), G_CALLBACK(on_remove), spots);
  return row;
}

static void show_corners(SlabPane *self, HgUnits units) {
  g_autoptr(GArray) corners = own_corners(self);
  HgPolygon outline = hg_polygon_view(corners);
  if (self->n_rows != outline.n_corners)
    hg_fields_restore(self->rows); /* a row may now stand for its neighbour */
  for (; self->n_rows > outline.n_corners; self->n_rows--)
    gtk_box_remove(GTK_BOX(self->rows), gtk_widget_get_last_child(self->rows));
  for (; self->n_rows < outline.n_corners; self->n_rows++)
    gtk_box_append(GTK_BOX(self->rows), corner_row_new(self, self->n_rows));
  GtkWidget *row = gtk_widget_get_first_child(self->rows);
  for (int k = 0; k < outline.n_corners; k++, row = gtk_widget_get_next_sibling(row)) {
    GtkWidget *field = gtk_widget_get_first_child(row);
    for (int axis = 0; axis < 2; axis++, field = gtk_widget_get_next_sibling(field)) {
      hg_field_set_quantity(HG_FIELD_WIDGET(field), units, HG_Q_LENGTH);
      hg_field_show_number(HG_FIELD_WIDGET(field), outline.corners[k][axis]);
    }
  }
}

static void show_figures(GtkWidget *readout, const HgLayout *layout, int f, const HgSlab *slab) {
  g_autoptr(HgMasses) masses = hg_masses_new(layout);
  const HgFloorMass *own = &masses->own[f], *all = &masses->floors[f];
  double size = hg_vec_distance(layout->low, layout->high);
  hg_readout_begin(readout, layout->model->units);
  hg_readout_value(readout, C_("of a slab", "Area"), HG_Q_AREA, slab->area, 0);
  hg_readout_value(readout, _("Weight on it"), HG_Q_FORCE, slab->area * layout->floors[f].floor->weight, 0);
  hg_readout_heading(readout, "", _("Floor"), _("With frame"));
  hg_readout_pair(readout, _("Mass"), HG_Q_MASS, own->mass, all->mass, 0);
  hg_readout_pair(readout, _("Centre X"), HG_Q_LENGTH, own->centre[0], all->centre[0], size);
  hg_readout_pair(readout, _("Centre Y"), HG_Q_LENGTH, own->centre[1], all->centre[1], size);
  hg_readout_pair(readout, _("Inertia"), HG_Q_ROTARY_INERTIA, own->inertia, all->inertia, 0);
  hg_readout_end(readout);
}

static void show_slab(HgPane *pane) {
  static const char *const sources[] = {
      [HG_SLAB_OUTLINE] = N_("The corners of its outline, X and Y:"),
      [HG_SLAB_BEAMS] = N_("The slab is the area that the beams enclose."),
      [HG_SLAB_HULL] = N_("The beams enclose no area, so the slab spans the floor’s outermost nodes."),
  };
  SlabPane *self = (SlabPane *)pane;
  const HgLayout *layout = hg_document_layout(pane->subject->desk->document);
  int f = hg_subject_single(pane->subject);
  gboolean shown = f >= 0 && layout->model->space == HG_SPACE_3D;
  gtk_widget_set_visible(pane->widget, shown);
  if (!shown)
    return;
  g_autoptr(HgSlab) slab = hg_slab_new(layout, f);
  show_figures(self->readout, layout, f, slab);
  hg_label_show(self->source, _(sources[slab->source]));
  show_corners(self, layout->model->units);
  gtk_button_set_label(GTK_BUTTON(self->toggle),
                       slab->source == HG_SLAB_OUTLINE ? _("Follow the Beams") : _("Edit the Outline"));
}

HgPane *hg_slab_pane_new(const HgSubject *subject) {
  SlabPane *self = hg_pane_new(sizeof *self, subject, _("Slab"), show_slab);
  self->readout = hg_pane_add(self, hg_readout_new());
  self->source = hg_pane_add(self, hg_paragraph_new("", "note"));
  self->rows = hg_pane_add(self, gtk_box_new(GTK_ORIENTATION_VERTICAL, 2));
  self->toggle = hg_pane_add(self, gtk_button_new());
  g_signal_connect_swapped(self->toggle, "clicked", G_CALLBACK(on_toggle), self);
  return &self->pane;
}
