/* What gives way where a picture is short of room. */
#include "picture.h"
#include "render/floors/floors.h"
#include "results/envelopes/envelope.h"

static double scale_when_low(Picture *picture, HgThemeKind theme) {
  picture->scene.theme = hg_theme_get(theme);
  picture->scene.view.camera.width = 720;
  picture->scene.view.camera.height = 310;
  hg_scene_fit(&picture->scene);
  return picture->scene.view.camera.scale;
}

HG_TEST("/render/room/a-low-view-has-its-legend-aside") {
  g_autoptr(Picture) picture = picture_of_example("office", "quake-X");
  double scale = scale_when_low(picture, HG_THEME_LIGHT);
  picture_draw(picture, HG_DIAGRAM_DEFLECTED, HG_SHOW_VALUES | HG_SHOW_REACTIONS);
  HgBox frame = picture->painter->bounds;
  g_assert_cmpfloat(frame.x0, >, hg_scene_legend_aside(&picture->scene));
  g_assert_cmpfloat(frame.y1 - frame.y0, >, 0.6 * 310);
  g_assert_cmpfloat(scale_when_low(picture, HG_THEME_DARK), ==, scale);
  scale_when_low(picture, HG_THEME_PAPER);
  g_assert_cmpfloat(hg_scene_legend_aside(&picture->scene), ==, 0);
}

HG_TEST("/render/room/a-narrow-legend-wraps") {
  g_autoptr(Picture) picture = picture_of_beam("<line member='G' wz='-1'/>");
  picture_draw(picture, HG_DIAGRAM_NONE, 0);
  const char *note = "Peaks come at different times, so they make no deflected shape";
  double heights[2];
  for (int narrow = 0; narrow < 2; narrow++) {
    HgLegend *legend = hg_legend_new(&picture->painter->pen, narrow ? 260 : 720, 400);
    hg_legend_note(legend, note);
    hg_legend_note(legend, note);
    heights[narrow] = hg_legend_draw(legend, picture->painter->labels);
    hg_legend_free(legend);
  }
  hg_assert_near(heights[1] - heights[0], 1.5 * picture->painter->em, 1e-9);
}

HG_TEST("/render/room/a-crowded-envelope-has-the-extreme-supports") {
  g_autoptr(Picture) picture = picture_of_example("office", "envelope");
  picture->scene.envelope = hg_result_envelope(hg_results_find(picture->results, "envelope"));
  picture_draw(picture, HG_DIAGRAM_M, HG_SHOW_VALUES | HG_SHOW_REACTIONS);
  const GArray *placed = hg_labels_placed(picture->painter->labels);
  int supports = 0;
  for (guint k = 0; k < placed->len; k++)
    supports += g_array_index(placed, HgPlacedLabel, k).rank == HG_RANK_REACTION;
  g_assert_cmpint(supports, ==, 2);
  g_assert_true(picture_legend_says(picture, "Extreme support reactions Fz: −"));
}

HG_TEST("/render/room/a-printed-envelope-has-every-value-or-says-so") {
  g_autoptr(Picture) picture = picture_of_example("office", "envelope");
  picture->scene.envelope = hg_result_envelope(hg_results_find(picture->results, "envelope"));
  HgTheme small = *hg_theme_get(HG_THEME_PAPER);
  small.font_size = 6.4;
  picture->scene.theme = &small;
  picture_cut(picture, HG_AXIS_Y, picture->layout->high[HG_AXIS_Y]);
  for (int ratio = 150; ratio <= 450; ratio += 300) {
    picture->scene.view.camera.scale = 72 / 0.0254 / ratio;
    picture_draw(picture, HG_DIAGRAM_M, HG_SHOW_VALUES);
    g_assert_cmpint(picture_legend_says(picture, "Some values left out"), ==, ratio > 150);
  }
}
