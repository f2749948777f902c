#include "base/number.h"
#include "picture.h"

HG_TEST("/render/loads/each-has-its-value") {
  g_autoptr(Picture) picture = picture_of_beam(
      "<nodal node='B' fx='-7' my='3'/><line member='G' wz='-2' wz2='-6' from='0.1' to='0.4'/>"
      "<point member='G' at='0.7' fz='-12'/><settlement node='A' uz='-0.005'/><temperature member='G' "
      "change='25'/>");
  picture_draw(picture, HG_DIAGRAM_NONE, HG_SHOW_VALUES | HG_SHOW_LOADS);
  static const char *const TEXTS[] = {"7 kN", "3 kN·m", "2 kN/m", "6 kN/m", "12 kN", "5 mm", "ΔT +25 °C"};
  for (gsize i = 0; i < G_N_ELEMENTS(TEXTS); i++)
    g_assert_nonnull(picture_label(picture, TEXTS[i]));
}

HG_TEST("/render/loads/add-up-at-one-place") {
  g_autoptr(Picture) picture = picture_of_beam("<line member='G' wz='-2'/><line member='G' wz='-3'/>"
                                               "<nodal node='B' fx='4'/><nodal node='B' fx='7'/>");
  picture_draw(picture, HG_DIAGRAM_NONE, HG_SHOW_VALUES | HG_SHOW_LOADS);
  g_assert_cmpfloat(picture_label_at(picture, "5 kN/m").y, <, picture_point(picture, 0, 0, 0).y);
  g_assert_nonnull(picture_label(picture, "11 kN"));
}

HG_TEST("/render/loads/self-weight-is-a-note") {
  g_autoptr(Picture) picture = picture_of_example("portal", "dead");
  picture_draw(picture, HG_DIAGRAM_NONE, HG_SHOW_VALUES | HG_SHOW_LOADS);
  g_assert_nonnull(picture_label(picture, "18 kN/m"));
  g_assert_true(picture_legend_says(picture, "Self-weight"));
}

HG_TEST("/render/reactions/under-their-supports") {
  g_autoptr(Picture) picture = picture_of_beam("<point member='G' at='0.25' fz='-40'/>");
  picture_draw(picture, HG_DIAGRAM_NONE, HG_SHOW_VALUES | HG_SHOW_REACTIONS);
  hg_assert_near(picture_label_at(picture, "30").x, picture_point(picture, 0, 0, 0).x, 1);
  hg_assert_near(picture_label_at(picture, "10").x, picture_point(picture, 8, 0, 0).x, 1);
  g_assert_cmpfloat(picture_label_at(picture, "10").y, >, picture_point(picture, 8, 0, 0).y);
}

HG_TEST("/render/reactions/floor-balance-in-a-plan") {
  g_autoptr(Picture) picture = picture_of_example("office", "quake-X");
  picture_cut(picture, HG_AXIS_Z, 8);
  picture_draw(picture, HG_DIAGRAM_NONE, HG_SHOW_FLOOR_REACTIONS);
  g_assert_true(picture_legend_says(picture, "ΣMz"));
  g_assert_true(picture_legend_says(picture, "Load on 3F"));
  double load = picture->scene.state->floors[1].load[0];
  g_assert_cmpfloat(load, >, 0);
  g_autofree char *signed_load = g_strconcat("+", hg_number_short(load, 0).text, NULL);
  g_assert_true(picture_legend_says(picture, signed_load));
}

/* Y points away from the viewer, so a positive My turns clockwise. The value stands near the arc's head. */
HG_TEST("/render/loads/arc-turns-with-its-moment") {
  g_autoptr(Picture) picture =
      picture_of_beam("<point member='G' at='0.25' my='5'/><point member='G' at='0.75' my='-4'/>");
  picture_draw(picture, HG_DIAGRAM_NONE, HG_SHOW_VALUES | HG_SHOW_LOADS);
  g_assert_cmpfloat(picture_label_at(picture, "5 kN·m").x, >, picture_point(picture, 2, 0, 0).x);
  g_assert_cmpfloat(picture_label_at(picture, "4 kN·m").x, <, picture_point(picture, 6, 0, 0).x);
}

HG_TEST("/render/loads/left-out-only-with-a-note") {
  g_autoptr(Picture) picture = picture_of_example("office", "gravity");
  picture_draw(picture, HG_DIAGRAM_NONE, HG_SHOW_LOADS);
  g_assert_false(picture_legend_says(picture, "further loads"));
  picture_draw(picture, HG_DIAGRAM_M, HG_SHOW_LOADS);
  g_assert_true(picture_legend_says(picture, "further loads"));
}
