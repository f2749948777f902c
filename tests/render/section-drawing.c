#include "render/sections/figure.h"
#include "support/test.h"

HG_TEST("/section-drawing/picks-what-it-places") {
  g_autoptr(HgModel) model = hg_test_model(
      "<frame version='1' force='N' length='mm'><materials><elastic id='e' E='1' G='1'/></materials>"
      "<sections><fibers id='f' GJ='1'><fiber material='e' y='100' z='250' area='300'/>"
      "<rectangle material='e' y='100' z='200' width='100' depth='200' ny='2' nz='2'/>"
      "<ring material='e' y='300' z='200' outer='50' inner='30' nr='1' "
      "nt='16'/></fibers></sections></frame>");
  g_autoptr(HgSectionDrawing) drawing =
      hg_section_drawing_new(model, hg_model_get(model, HG_GROUP_SECTIONS, 0));
  HgSectionLook look = {hg_theme_get(HG_THEME_LIGHT), 400, 300, HG_SECTION_SHOW_ALL};
  HgSectionMap map = hg_section_drawing_fit(drawing, &look);
  static const double POINTS[][3] = {{100, 250, 0}, {60, 110, 1}, {340, 205, 2}, {300, 200, -1}};
  for (gsize k = 0; k < G_N_ELEMENTS(POINTS); k++) {
    HgXY at = hg_section_map_project(map, POINTS[k][0], POINTS[k][1]);
    g_assert_true(hg_box_holds((HgBox){0, 0, look.width, look.height}, at));
    g_assert_cmpint(hg_section_drawing_part_at(drawing, map, at, 2), ==, (int)POINTS[k][2]);
  }
}

HG_TEST("/section-drawing/colours-survive-grey") {
  double last = 0;
  for (int value = -10; value <= 10; value++) {
    HgColour colour = hg_section_value_colour((HgSectionScale){-10, 10}, value);
    double grey = 0.3 * colour.red + 0.59 * colour.green + 0.11 * colour.blue;
    g_assert_cmpfloat(grey, >, last + 0.02);
    last = grey;
  }
}
