/* An envelope's values on the drawing. */
#include "render/labels.h"
#include "window/drawing.h"

/* A rafter 10 m long at 3 in 4, fixed at both ends, under 7.5 kN/m of its length: 6 kN/m across it, taken 0.1
 * to 2 times. The ends hog by w·L²/12 = 5 to 100 kN·m, and the middle sags by half of that. */
static HgShell *open_rafter(const char *ends) {
  g_autofree char *xml = g_strdup_printf(
      "<frame version='1' force='kN' length='m' space='xz'><materials><elastic id='steel' E='2e8' "
      "G='8e7'/></materials>"
      "<sections><general id='s' material='steel' A='0.01' Iy='1e-4' Iz='1e-4' J='1e-4'/></sections>"
      "<nodes><node id='A'/><node id='B' x='8' z='6'/></nodes><members><member id='R' %s "
      "section='s'/></members>"
      "<supports><support node='A' fix='all'/><support node='B' fix='all'/></supports>"
      "<loads><case id='once'><line member='R' wz='-7.5'/></case>"
      "<combination id='twice'><term case='once' factor='2'/></combination>"
      "<combination id='little'><term case='once' factor='0.1'/></combination></loads>"
      "<analyses><envelope id='all' loads='once twice little'/></analyses></frame>",
      ends);
  HgShell *window = drawing_open_text(xml);
  hg_drive_until(hg_display_result(hg_shell_desk(window)->display));
  return window;
}

static void assert_sides(const char *ends) {
  HgShell *window = open_rafter(ends);
  hg_drive_click("win.diagram-m");
  double a[2], b[2];
  drawing_project(window, (double[]){0, 0, 0}, a);
  drawing_project(window, (double[]){8, 0, 6}, b);
  const GArray *labels = drawing_labels(window);
  int count = 0;
  for (guint k = 0; k < labels->len; k++) {
    const HgPlacedLabel *label = &g_array_index(labels, HgPlacedLabel, k);
    HgXY at = hg_box_centre(label->box);
    if (label->rank != HG_RANK_RESULT)
      continue;
    gboolean above = at.y < a[1] + (b[1] - a[1]) * (at.x - a[0]) / (b[0] - a[0]);
    g_assert_cmpstr(label->text, ==, !above ? "50" : label->text[0] == '5' ? "5" : "100");
    count++;
  }
  g_assert_cmpint(count, ==, 5);

  hg_drive_click("win.diagram-v");
  g_assert_true(drawing_says(window, "−60")); /* w·L/2; a shear has its sign */
}

HG_TEST("/envelope/both-bounds-stand-on-the-tension-side-of-a-rafter") {
  assert_sides("i='A' j='B'");
}

HG_TEST("/envelope/and-of-one-drawn-downhill") {
  assert_sides("i='B' j='A'");
}
