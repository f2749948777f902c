/* The ground. The seismic forces that follow from it are in reference/ground. */
#include <math.h>

#include "frames.h"
#include "io/xml/xml.h"
#include "model/convert.h"
#include "model/geometry/period.h"
#include "results/storeys/storeys.h"

#define STICK(ground, roof)                                                                                  \
  "<frame version='1' " ground " force='kN' length='m' space='xz'>"                                          \
  "<materials><elastic id='m' E='2e8' G='8e7'/></materials>"                                                 \
  "<sections><general id='s' material='m' A='0.01' Iy='2e-3'/></sections>"                                   \
  "<nodes><node id='A' z='-4'/><node id='B'/><node id='C' z='5'/><node id='D' z='8'/></nodes>"               \
  "<members>" BEAM("A", "B") BEAM("B", "C") BEAM("C", "D") "</members><supports>" FIXED(                     \
      "A") "</supports>"                                                                                     \
           "<floors><floor id='G' z='0' mass='20'/><floor id='R' z='5' " roof "/>"                           \
           "<floor id='P' z='8' mass='1' penthouse='yes'/></floors>"                                         \
           "<loads><case id='a'><seismic direction='x' period='0.15'/></case></loads>"                       \
           "<analyses><linear id='a' load='a'/></analyses></frame>"

HG_TEST("/analysis/ground/only-ordinary-storeys-have-rs") {
  g_autoptr(HgModel) model = hg_test_model(STICK("ground='0'", "mass='10'"));
  g_autoptr(HgState) state = hg_test_solve(model);
  g_autoptr(HgStoreys) all = hg_storeys_new(state);
  g_assert_true(isnan(all->storeys[0].Rs[0]) && isnan(all->storeys[0].Fs[0]) && isnan(all->storeys[2].Rs[0]));
  hg_assert_close(all->storeys[1].Rs[0], 1, 1e-12);
  hg_assert_close(hg_design_period(state->layout), 0.03 * 5, 1e-12);
}

HG_TEST("/analysis/ground/a-weightless-roof-takes-back-the-penthouses-excess") {
  g_autoptr(HgModel) model = hg_test_model(STICK("ground='0'", ""));
  g_autoptr(HgState) state = hg_test_solve(model);
  g_autoptr(HgStoreys) all = hg_storeys_new(state);
  hg_assert_close(all->storeys[2].shear[0], 9.80665, 1e-9);
  hg_assert_close(all->storeys[1].shear[0], 0.2 * 9.80665, 1e-9);
  hg_assert_close(all->storeys[0].shear[0], (0.2 + 0.1 * 20) * 9.80665, 1e-9);
}

HG_TEST("/analysis/ground/is-saved-converted-and-taken-away") {
  g_autoptr(HgModel) model = hg_test_model(STICK("ground='0.30'", ""));
  g_autofree char *kept = hg_xml_format(model);
  hg_assert_contains(kept, "ground='0.30'");
  g_autoptr(HgModel) other = hg_model_copy(model);
  other->ground = NAN;
  g_assert_false(hg_model_equal(model, other));
  g_autofree char *without = hg_xml_format(other);
  g_assert_null(strstr(without, "ground"));
  hg_model_convert(model, (HgUnits){HG_FORCE_N, HG_LENGTH_MM});
  g_autofree char *converted = hg_xml_format(model);
  g_autoptr(HgModel) again = hg_test_model(converted);
  hg_assert_close(again->ground, 300, 0);
}
