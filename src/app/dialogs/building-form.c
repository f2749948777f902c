#include "app/dialogs/building-form.h"

#include <glib/gi18n-lib.h>

#include "app/editors/catalogue-picker.h"
#include "app/editors/drop.h"
#include "app/editors/field.h"
#include "app/editors/row.h"
#include "model/edit/building.h"
#include "model/edit/spacings.h"

/* What the form starts with in each system of units. Weights are as shown. */
static const struct {
  const char *label;
  HgUnits units;
  const char *steps[3], *sections[HG_N_ROLES], *weights[3];
} systems[] = {
    {"kN, m",
     {HG_FORCE_KN, HG_LENGTH_M},
     {"3*6", "6 6", "4 3.5 3.5"},
     {"BCR-400x400x16", "H-500x200x10x16", "STK-165.2x6"},
     {"7", "6", "1.8"}},
    {"kip, ft",
     {HG_FORCE_KIP, HG_LENGTH_FT},
     {"3*20", "20 20", "14 12 12"},
     {"W14x132", "W21x62", "W8x31"},
     {"140", "120", "50"}},
};

static const char *const bases[] = {N_("Fixed"), N_("Pinned"), NULL};
static const char *const bays[] = {
    [HG_BAYS_FIRST] = N_("First"),         [HG_BAYS_MIDDLE] = N_("Middle"), [HG_BAYS_LAST] = N_("Last"),
    [HG_BAYS_ENDS] = N_("First and last"), [HG_BAYS_ALL] = N_("All"),       NULL,
};

/* One of several controls that are alike. */
typedef struct {
  HgBuildingForm *form;
  int index;
  GtkWidget *widget;
} Control;

struct _HgBuildingForm {
  GtkBox parent;
  HgUnits units;
  HgBuilding building;
  const HgCatalogueEntry *section[HG_N_ROLES], *grade[HG_N_ROLES];
  HgItem *seismic;
  Control steps[3], sections[HG_N_ROLES], weights[3], sides[4];
  GtkWidget *system, *base, *bays;
};

G_DEFINE_FINAL_TYPE(HgBuildingForm, hg_building_form, GTK_TYPE_BOX)

static guint changed_signal;

static void show_sides(HgBuildingForm *self) {
  gboolean any = FALSE;
  for (int k = 0; k < 4; k++) {
    const GArray *steps = self->building.steps[k / 2];
    g_autofree char *name = g_strdup_printf("%c%u", "XY"[k / 2], k % 2 ? steps->len + 1 : 1);
    g_autofree char *tip = g_strdup_printf(_("Crossed braces on grid line %s, in every storey"), name);
    gtk_button_set_label(GTK_BUTTON(self->sides[k].widget), name);
    gtk_widget_set_tooltip_text(self->sides[k].widget, tip);
    any = any || self->building.braced[k / 2][k % 2];
  }
  gtk_widget_set_sensitive(gtk_widget_get_parent(self->bays), any);
  gtk_widget_set_sensitive(gtk_widget_get_parent(self->sections[HG_ROLE_BRACE].widget), any);
}

static void announce(HgBuildingForm *self) {
  show_sides(self);
  hg_drop_show(HG_DROP(self->base), _(bases[self->building.base != HG_DOFS_ALL]));
  hg_drop_show(HG_DROP(self->bays), _(bays[self->building.bays]));
  for (int role = 0; role < HG_N_ROLES; role++) {
    g_autofree char *text = g_strjoin(" · ", self->section[role]->name, self->grade[role]->name, NULL);
    hg_label_show(gtk_widget_get_first_child(gtk_button_get_child(GTK_BUTTON(self->sections[role].widget))),
                  text);
  }
  g_signal_emit(self, changed_signal, 0);
}

static gboolean on_steps(HgField *field, const char *text, gpointer data, GError **error) {
  const Control *control = data;
  GArray *steps = hg_steps_parse(control->form->units, text, error);
  if (steps == NULL)
    return FALSE;
  g_array_unref(control->form->building.steps[control->index]);
  control->form->building.steps[control->index] = steps;
  announce(control->form);
  return TRUE;
}

static gboolean on_weight(HgField *field, const char *text, gpointer data, GError **error) {
  const Control *control = data;
  HgBuilding *building = &control->form->building;
  double weight = 0;
  if (!hg_field_parse(field, text, &weight, error))
    return FALSE;
  if (weight < 0)
    return hg_refuse(error, _("A weight cannot be negative."));
  double *weights[] = {&building->floor_weight, &building->roof_weight, &building->live_load};
  *weights[control->index] = weight;
  announce(control->form);
  return TRUE;
}

static void on_section(const HgCatalogueEntry *entry, const HgCatalogueEntry *grade, gpointer data) {
  const Control *control = data;
  control->form->section[control->index] = entry;
  control->form->grade[control->index] = grade;
  announce(control->form);
}

static void on_pick(GtkWidget *button, Control *control) {
  const HgBuildingForm *self = control->form;
  GtkWidget *picker = hg_catalogue_pick(button, HG_GROUP_SECTIONS, self->units, on_section, control);
  hg_catalogue_start_from(picker, self->section[control->index]->name, self->grade[control->index]);
}

static void on_side(GtkToggleButton *button, const Control *control) {
  control->form->building.braced[control->index / 2][control->index % 2] =
      gtk_toggle_button_get_active(button);
  announce(control->form);
}

static void offer_choices(HgDrop *drop, gpointer data) {
  HgBuildingForm *self = data;
  const char *const *labels = GTK_WIDGET(drop) == self->base ? bases : bays;
  for (int k = 0; labels[k]; k++)
    hg_drop_offer(drop, k, _(labels[k]));
}

static void on_base(int pinned, const char *text, gpointer data) {
  HG_BUILDING_FORM(data)->building.base = pinned ? HG_DOFS_MOVES : HG_DOFS_ALL;
  announce(data);
}

static void on_bays(int which, const char *text, gpointer data) {
  HG_BUILDING_FORM(data)->building.bays = which;
  announce(data);
}

static void on_seismic(HgForm *form, const HgAttr *attr, const HgItem *sample, HgBuildingForm *self) {
  hg_attr_copy(attr, sample, self->seismic);
  hg_form_show(form, (const HgItem *[]){self->seismic}, 1);
}

/* The fields are eager, so emptying and filling one sets its value. */
static void fill(HgBuildingForm *self, const Control *control, HgQuantity quantity, const char *text) {
  HgField *field = HG_FIELD_WIDGET(control->widget);
  hg_field_set_quantity(field, self->units, quantity);
  hg_field_show_text(field, "", NULL);
  hg_field_show_text(field, text, NULL);
}

static void use_system(HgBuildingForm *self, int system) {
  self->units = systems[system].units;
  for (int role = 0; role < HG_N_ROLES; role++) {
    self->section[role] = hg_catalogue_find(systems[system].sections[role]);
    self->grade[role] = hg_catalogue_usual_grade(self->section[role]);
  }
  hg_drop_show(HG_DROP(self->system), systems[system].label);
  hg_fields_restore(GTK_WIDGET(self));
  for (int axis = 0; axis < 3; axis++)
    fill(self, &self->steps[axis], HG_Q_LENGTH, systems[system].steps[axis]);
  for (int k = 0; k < (int)G_N_ELEMENTS(self->weights); k++)
    fill(self, &self->weights[k], HG_Q_PRESSURE, systems[system].weights[k]);
}

static void offer_systems(HgDrop *drop, gpointer data) {
  for (int k = 0; k < (int)G_N_ELEMENTS(systems); k++)
    hg_drop_offer(drop, k, systems[k].label);
}

static void on_system(int system, const char *text, gpointer data) {
  if (systems[system].units.length != HG_BUILDING_FORM(data)->units.length)
    use_system(data, system);
}

static GtkWidget *add_row(HgBuildingForm *self, const char *label, const char *tip, GtkWidget *control) {
  GtkWidget *row = hg_row_new(label, control);
  gtk_widget_set_tooltip_text(row, tip);
  gtk_box_append(GTK_BOX(self), row);
  return control;
}

static void add_heading(HgBuildingForm *self, const char *text) {
  gtk_box_append(GTK_BOX(self), hg_line_new(text, "heading"));
}

static void add_field(HgBuildingForm *self, Control *controls, int index, const char *label, const char *tip,
                      HgFieldTake take) {
  controls[index] =
      (Control){self, index, add_row(self, label, tip, hg_field_new(label, take, controls + index))};
  hg_field_set_eager(HG_FIELD_WIDGET(controls[index].widget));
}

static void add_section(HgBuildingForm *self, HgRole role, const char *label) {
  GtkWidget *face = gtk_box_new(GTK_ORIENTATION_HORIZONTAL, 4);
  gtk_box_append(GTK_BOX(face), hg_line_new("", NULL));
  gtk_box_append(GTK_BOX(face), gtk_image_new_from_icon_name("system-search-symbolic"));
  GtkWidget *button = g_object_new(GTK_TYPE_BUTTON, "child", face, NULL);
  hg_widget_describe(button, label, NULL);
  self->sections[role] = (Control){self, role, add_row(self, label, _("Choose from the catalogue"), button)};
  g_signal_connect(button, "clicked", G_CALLBACK(on_pick), &self->sections[role]);
}

static void add_frame(HgBuildingForm *self) {
  const char *spans = _("As in 6 6 8, or 3*6 for three of 6"), *weight = _("Per area, without the members");
  add_heading(self, _("Size"));
  self->system = add_row(self, _("Units"), _("Changing them resets the sizes, sections and weights"),
                         hg_drop_new(_("Units"), offer_systems, on_system, self));
  add_field(self, self->steps, HG_AXIS_X, _("Spans along X"), spans, on_steps);
  add_field(self, self->steps, HG_AXIS_Y, _("Spans along Y"), spans, on_steps);
  add_field(self, self->steps, HG_AXIS_Z, _("Storey heights"), _("From the ground up, as in 4 2*3.5"),
            on_steps);
  add_heading(self, _("Frame"));
  add_section(self, HG_ROLE_COLUMN, _("Columns"));
  add_section(self, HG_ROLE_BEAM, _("Beams"));
  self->base =
      add_row(self, _("Column bases"), NULL, hg_drop_new(_("Column bases"), offer_choices, on_base, self));
  add_field(self, self->weights, 0, _("Floor weight"), weight, on_weight);
  add_field(self, self->weights, 1, _("Roof weight"), weight, on_weight);
  add_field(self, self->weights, 2, _("Live load"),
            _("Per area, on every floor and the roof. It adds nothing to the seismic weight"), on_weight);
}

static void add_bracing(HgBuildingForm *self) {
  GtkWidget *sides = g_object_new(GTK_TYPE_BOX, "homogeneous", TRUE, NULL);
  gtk_widget_add_css_class(sides, "linked");
  gtk_widget_add_css_class(sides, "directions");
  for (int k = 0; k < 4; k++) {
    self->sides[k] = (Control){self, k, gtk_toggle_button_new()};
    g_signal_connect(self->sides[k].widget, "toggled", G_CALLBACK(on_side), &self->sides[k]);
    gtk_box_append(GTK_BOX(sides), self->sides[k].widget);
  }
  add_heading(self, _("Bracing"));
  add_row(self, _("Braced lines"), _("Bracing one side alone makes the building eccentric"), sides);
  self->bays =
      add_row(self, _("Braced bays"), NULL, hg_drop_new(_("Braced bays"), offer_choices, on_bays, self));
  add_section(self, HG_ROLE_BRACE, _("Braces"));
}

static void add_earthquake(HgBuildingForm *self, HgDesk *desk) {
  GtkWidget *form = hg_form_new(desk, HG_TAG_SEISMIC, "direction period");
  add_heading(self, _("Earthquake, by the Ai distribution"));
  gtk_box_append(GTK_BOX(self), form);
  g_signal_connect(form, "edited", G_CALLBACK(on_seismic), self);
  hg_form_show(HG_FORM(form), (const HgItem *[]){self->seismic}, 1);
}

static void hg_building_form_finalize(GObject *object) {
  HgBuildingForm *self = HG_BUILDING_FORM(object);
  for (int axis = 0; axis < 3; axis++)
    g_array_unref(self->building.steps[axis]);
  hg_item_unref(self->seismic);
  G_OBJECT_CLASS(hg_building_form_parent_class)->finalize(object);
}

static void hg_building_form_class_init(HgBuildingFormClass *class) {
  G_OBJECT_CLASS(class)->finalize = hg_building_form_finalize;
  changed_signal =
      g_signal_new("changed", HG_TYPE_BUILDING_FORM, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 0);
}

static void hg_building_form_init(HgBuildingForm *self) {
  self->seismic = hg_item_new(HG_TAG_SEISMIC, NULL);
  self->building = (HgBuilding){.base = HG_DOFS_ALL, .seismic = (const HgLoad *)self->seismic};
  for (int axis = 0; axis < 3; axis++)
    self->building.steps[axis] = g_array_new(FALSE, FALSE, sizeof(double));
  gtk_widget_add_css_class(GTK_WIDGET(self), "building-form");
}

GtkWidget *hg_building_form_new(HgDesk *desk) {
  HgBuildingForm *self = g_object_new(HG_TYPE_BUILDING_FORM, "orientation", GTK_ORIENTATION_VERTICAL, NULL);
  add_frame(self);
  add_bracing(self);
  add_earthquake(self, desk);
  use_system(self, 0);
  return GTK_WIDGET(self);
}

void hg_building_form_focus(HgBuildingForm *self) {
  gtk_widget_child_focus(self->steps[HG_AXIS_X].widget, GTK_DIR_TAB_FORWARD);
}

HgModel *hg_building_form_raise(HgBuildingForm *self, GError **error) {
  g_autoptr(HgModel) stock = hg_model_new(self->units, HG_SPACE_3D);
  HgBuilding building = self->building;
  for (int role = 0; role < HG_N_ROLES; role++) {
    const HgItem *material = hg_catalogue_add(stock, self->grade[role], NULL);
    building.sections[role] = hg_catalogue_add(stock, self->section[role], material->id)->id;
  }
  return hg_building_raise(&building, stock, error);
}
