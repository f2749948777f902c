#include "mechanics/sections/section.h"

#include <math.h>

#include "support/test.h"

/* Of fibers in "soft" (E = 1, density 2) and "hard" (E = 3, density 5). */
static HgElasticSection of_fibers(const char *parts) {
  g_autoptr(HgModel) model = hg_test_model_printf(
      "<frame version='1' force='kN' length='m'><materials><elastic id='soft' E='1' G='1' density='2'/>"
      "<elastic id='hard' E='3' G='1' density='5'/></materials>"
      "<sections><fibers id='s' GJ='7'>%s</fibers></sections></frame>",
      parts);
  HgElasticSection section;
  hg_elastic_section_init(&section, model, hg_model_get(model, HG_GROUP_SECTIONS, 0));
  return section;
}

HG_TEST("/section/fibers/centroid-is-weighted-by-modulus") {
  HgElasticSection s =
      of_fibers("<fiber material='soft' y='0' z='0' area='1'/><fiber material='hard' y='4' z='8' area='1'/>");
  double centroid[2] = {3, 6}, EI[4] = {48, -24, -24, 12};
  hg_assert_all_close(s.centroid, centroid, 2, 1e-14);
  hg_assert_all_close((double *)s.EI, EI, 4, 1e-14);
  hg_assert_close(s.mass, 7, 1e-14);
  g_assert_false(hg_elastic_section_is_solid(&s));
}

HG_TEST("/section/fibers/cells-count-as-points") {
  HgElasticSection s =
      of_fibers("<rectangle material='soft' y='1' z='2' width='2' depth='6' ny='2' nz='3'/>");
  hg_assert_close(s.EI[0][0], 2 * 216 / 12.0 * (1 - 1 / 9.0), 1e-14);
  hg_assert_close(s.EI[1][1], 6 * 8 / 12.0 * (1 - 1 / 4.0), 1e-14);
}

HG_TEST("/section/fibers/a-fine-ring-tends-to-a-pipe") {
  HgElasticSection s = of_fibers("<ring material='soft' y='0' z='0' outer='2' inner='1' nr='20' nt='180'/>");
  hg_assert_close(s.EA, 3 * G_PI, 1e-12);
  hg_assert_close(s.EI[0][0], 15 * G_PI / 4, 1e-3);
}

HG_TEST("/section/fibers/bars-reach-both-ends") {
  HgElasticSection s = of_fibers("<bars material='soft' count='3' area='2' y1='0' z1='-1' y2='0' z2='1'/>");
  hg_assert_close(s.EI[0][0], 4, 1e-14);
}
