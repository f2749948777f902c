#include "analysis/nonlinear/first-order.h"
#include "picture.h"

/* A cantilever 2 m long at kL = 1. In first order its tip drops by 3·8/(3·2000) and its moment is 3·2, which
 * second order multiplies by 3(tan 1 − 1) and tan 1. */
static Picture *beam_column(void) {
  Picture *picture =
      picture_of("xz", "<nodes><node id='A'/><node id='B' x='2'/></nodes>"
                       "<members><member id='G' i='A' j='B' section='s'/></members>"
                       "<supports><support node='A' fix='all'/></supports>"
                       "<loads><case id='c'><nodal node='B' fx='-500' fz='-3'/></case></loads>");
  g_autoptr(HgModel) model = hg_model_copy(picture->layout->model);
  ((HgAnalysis *)hg_model_add(model, hg_item_new(HG_TAG_NONLINEAR, "n")))->load = g_strdup("c");
  g_autoptr(HgLayout) layout = hg_layout_new(model);
  hg_results_unref(picture->results);
  picture->results = hg_run(layout, (const char *[]){"n", NULL}, NULL, NULL);
  picture->scene.state = hg_result_state(hg_results_find(picture->results, "n"));
  return picture;
}

static guint64 darkness(const Picture *picture) {
  const guint8 *bytes = cairo_image_surface_get_data(picture->image);
  gsize stride = cairo_image_surface_get_stride(picture->image),
        height = cairo_image_surface_get_height(picture->image);
  guint64 sum = 0;
  for (gsize k = stride * height / 4; k < stride * height; k++) /* below the legend */
    sum += 255 - bytes[k];
  return sum;
}

HG_TEST("/render/first-order/is-drawn-and-explained-when-shown") {
  g_autoptr(Picture) picture = beam_column();
  g_autoptr(HgState) first = hg_first_order_of(hg_results_find(picture->results, "n"), picture->scene.state);
  picture->scene.first_order = first;
  static const struct {
    HgDiagram diagram;
    const char *key;
  } CASES[] = {{HG_DIAGRAM_M, "First order: largest 6 kN·m, amplification 1.56"},
               {HG_DIAGRAM_DEFLECTED, "First order: largest 4"}};
  for (gsize k = 0; k < G_N_ELEMENTS(CASES); k++) {
    picture_draw(picture, CASES[k].diagram, 0);
    guint64 without = darkness(picture);
    g_assert_false(picture_legend_says(picture, "First order"));
    picture_draw(picture, CASES[k].diagram, HG_SHOW_FIRST_ORDER);
    g_assert_true(picture_legend_says(picture, CASES[k].key));
    g_assert_cmpuint(darkness(picture), >, without);
  }
}
