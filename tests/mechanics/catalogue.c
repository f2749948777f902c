/* The catalogue: its sizes against published properties, its search, and what it adds to a model. */
#include "support/test.h"

#include "mechanics/sections/shape.h"
#include "model/catalogue/catalogue.h"
#include "model/check/validate.h"
#include "model/convert.h"
#include "model/schema/law-class.h"

static const HgUnits KN_M = {HG_FORCE_KN, HG_LENGTH_M}, KIP_IN = {HG_FORCE_KIP, HG_LENGTH_IN};

static void assert_published(const char *name, HgUnits units, const double row[3], double tolerance) {
  g_test_message("%s", name);
  g_autoptr(HgItem) item = hg_catalogue_item(hg_catalogue_find(name), units);
  HgShapeProperties of;
  hg_shape_properties((const HgSection *)item, &of);
  hg_assert_close(of.A / row[0], 1, tolerance);
  hg_assert_close(of.Iy / row[1], 1, tolerance);
  hg_assert_close(of.Iz / row[2], 1, tolerance);
}

typedef struct {
  const char *name;
  double row[3]; /* A, Iy, Iz */
} Published;

/* In cm. Three significant digits are within 0.5 %. */
HG_TEST("/catalogue/metric-tables") {
  static const Published table[] = {
      {"H-400x200x8x13", {83.37, 23500, 1740}},
      {"H-200x100x5.5x8", {26.67, 1810, 134}},
      {"H-600x200x11x17", {131.7, 75600, 2270}},
      {"H-588x300x12x20", {187.2, 114000, 9010}},
      {"H-918x303x19x37", {387.4, 535000, 17200}},
      {"H-300x300x10x15", {118.5, 20200, 6750}},
      {"H-400x400x13x21", {218.7, 66600, 22400}},
      {"STKR-100x100x3.2", {12.13, 187, 187}},
      {"STKR-200x100x6", {33.63, 1700, 577}},
      {"STKR-350x350x12", {158.5, 29800, 29800}},
      {"BCR-300x300x19", {201.2, 25500, 25500}},
      {"BCP-550x550x12", {250.8, 119000, 119000}},
      {"BCR-400x400x16", {237.0, 57100, 57100}},
      {"BCP-500x500x22", {395.7, 145000, 145000}},
      {"STK-165.2x5", {25.16, 808, 808}},
      {"IPE300", {53.81, 8356, 603.8}},
      {"HEA200", {53.83, 3692, 1336}},
      {"HEB300", {149.1, 25170, 8563}},
      {"HEM300", {303.1, 59200, 19400}},
  };
  for (gsize k = 0; k < G_N_ELEMENTS(table); k++)
    assert_published(table[k].name, (HgUnits){HG_FORCE_N, HG_LENGTH_CM}, table[k].row, 0.005);
}

/* The AISC Manual rounds the dimensions to three digits as well, and I goes as their square or cube. */
HG_TEST("/catalogue/aisc-tables") {
  static const Published table[] = {
      {"W8x31", {9.13, 110, 37.1}},
      {"W14x90", {26.5, 999, 362}},
      {"W24x68", {20.1, 1830, 70.4}},
      {"W36x150", {44.3, 9040, 270}},
  };
  for (gsize k = 0; k < G_N_ELEMENTS(table); k++)
    assert_published(table[k].name, KIP_IN, table[k].row, 0.01);
}

static void assert_grade(const char *name, HgUnits units, double modulus, double strength) {
  g_autoptr(HgItem) item = hg_catalogue_item(hg_catalogue_find(name), units);
  const HgMaterial *material = (const HgMaterial *)item;
  hg_assert_close(hg_material_modulus(material) / modulus, 1, 5e-4);
  hg_assert_close(hg_material_law(material).strength / strength, 1, 1e-12);
}

HG_TEST("/catalogue/grades") {
  assert_grade("SN490", KN_M, 2.05e8, 325e3);
  assert_grade("S355", KN_M, 2.1e8, 355e3);
  assert_grade("A992", KIP_IN, 29000, 50);
  assert_grade("Fc24", KN_M, 2.267e7, 24e3);
  assert_grade("C30/37", KN_M, 3.3e7, 30e3);
  assert_grade("4ksi", KIP_IN, 3605, 4);
  g_assert_cmpstr(hg_catalogue_usual_grade(hg_catalogue_find("H-458x417x30x50"))->name, ==, "SN400-thick");
}

HG_TEST("/catalogue/every-entry-is-valid") {
  g_autoptr(HgModel) model = hg_model_new(KIP_IN, HG_SPACE_3D);
  for (HgGroup group = HG_GROUP_MATERIALS; group <= HG_GROUP_SECTIONS; group++) {
    g_autoptr(GPtrArray) all = hg_catalogue_search(group, NULL, "");
    for (guint k = 0; k < all->len; k++)
      hg_catalogue_add(model, all->pdata[k], NULL);
    g_assert_cmpint(hg_model_count(model, group), ==, all->len);
  }
  g_autoptr(GPtrArray) problems = hg_problems_new();
  g_autoptr(HgLayout) layout = hg_layout_new(model);
  hg_validate(layout, problems);
  for (guint k = 0; k < problems->len; k++) {
    const HgProblem *problem = problems->pdata[k];
    if (problem->severity == HG_SEVERITY_ERROR)
      g_assert_null(problem->id);
  }
}

HG_TEST("/catalogue/search") {
  static const struct {
    const char *text, *first;
    guint count;
  } queries[] = {
      {"h400", "H-400x200x8x13", 2},
      {"H-400×200", "H-400x200x8x13", 1},
      {"Ｈ－４００ｘ２００", "H-400x200x8x13", 1},
      {"h 400 x 2", "H-400x200x8x13", 1},
      {"ipe 300", "IPE300", 1},
      {"HE 100 B", "HEB100", 1},
      {"w14x9", "W14x90", 2},
      {"□-550*550*22", "BCR-550x550x22", 2},
      {"pip 165.2x5.0", "STK-165.2x5", 1},
      {"ipe 301", NULL, 0},
      {"q\xff", NULL, 0},
  };
  for (gsize k = 0; k < G_N_ELEMENTS(queries); k++) {
    g_autoptr(GPtrArray) found = hg_catalogue_search(HG_GROUP_SECTIONS, NULL, queries[k].text);
    g_assert_cmpstr(found->len ? ((HgCatalogueEntry *)found->pdata[0])->name : NULL, ==, queries[k].first);
    g_assert_cmpuint(found->len, ==, queries[k].count);
  }
}

HG_TEST("/catalogue/adding-reuses-and-never-overwrites") {
  g_autoptr(HgModel) model = hg_model_new(KN_M, HG_SPACE_3D);
  const HgCatalogueEntry *entry = hg_catalogue_find("IPE300");
  hg_catalogue_add(model, entry, NULL);
  hg_model_convert(model, KIP_IN);
  hg_model_convert(model, (HgUnits){HG_FORCE_N, HG_LENGTH_MM});
  g_assert_cmpstr(hg_catalogue_add(model, entry, NULL)->id, ==, "IPE300");
  HgItem *changed = hg_model_edit(model, HG_GROUP_MATERIALS, 0);
  HG_TEST_NUMBER(changed, "fy") = 300;
  const HgSection *second = (const HgSection *)hg_catalogue_add(model, entry, NULL);
  g_assert_cmpstr(second->item.id, ==, "IPE300-2");
  g_assert_cmpstr(second->material, ==, "S355-2");
  g_assert_cmpfloat(second->depth, ==, 300);
}

HG_TEST("/catalogue/changed-sizes-belie-the-name") {
  g_autoptr(HgItem) item = hg_catalogue_item(hg_catalogue_find("IPE300"), KIP_IN);
  HgSection *section = (HgSection *)item;
  hg_set_text(&section->material, "aluminium");
  g_assert_false(hg_catalogue_is_misnamed(section, KIP_IN));
  section->depth *= 1.2;
  g_assert_true(hg_catalogue_is_misnamed(section, KIP_IN));
  hg_set_text(&item->id, "G1");
  g_assert_false(hg_catalogue_is_misnamed(section, KIP_IN));
}
