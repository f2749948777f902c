#include "picture.h"

enum { WIDTH = 900, HEIGHT = 600 };

Picture *picture_new(const HgModel *model, const char *analysis) {
  Picture *picture = g_new0(Picture, 1);
  picture->layout = hg_layout_new(model);
  picture->scene = (HgScene){picture->layout,
                             {{.width = WIDTH, .height = HEIGHT}, .gain = 1},
                             hg_theme_get(HG_THEME_LIGHT),
                             .swing = 1};
  if (analysis) {
    picture->results =
        hg_run(picture->layout, (const char *[]){analysis, NULL}, &(HgRunOptions){.threads = 1}, NULL);
    const HgResult *result = hg_results_find(picture->results, analysis);
    picture->scene.state = hg_result_state(result) ? hg_result_state(result) : result->mechanism;
    picture->scene.loads = picture->scene.state ? picture->scene.state->loads : NULL;
  }
  if (model->space == HG_SPACE_3D)
    hg_camera_face_corner(&picture->scene.view.camera);
  hg_scene_fit(&picture->scene);
  picture->picker = hg_picker_new();
  picture->image = cairo_image_surface_create(CAIRO_FORMAT_RGB24, WIDTH, HEIGHT);
  picture->cr = cairo_create(picture->image);
  return picture;
}

Picture *picture_of_example(const char *name, const char *analysis) {
  g_autoptr(HgModel) model = hg_test_model_load(hg_test_example_path(name));
  return picture_new(model, analysis);
}

Picture *picture_of(const char *space, const char *body) {
  gboolean loaded = strstr(body, "<loads>") != NULL;
  g_autoptr(HgModel) model = hg_test_model_printf(
      "<frame version='1' force='kN' length='m' space='%s'>"
      "<materials><elastic id='steel' E='2e8' G='8e7' density='8' alpha='1e-5'/></materials>"
      "<sections><general id='s' material='steel' A='0.01' Iy='1e-5' Iz='5e-6' "
      "J='1e-6'/></sections>%s%s</frame>",
      space, body, loaded ? "<analyses><linear id='c' load='c'/></analyses>" : "");
  return picture_new(model, loaded ? "c" : NULL);
}

Picture *picture_of_beam(const char *loads) {
  g_autofree char *body =
      g_strdup_printf("<nodes><node id='A'/><node id='B' x='8'/></nodes>"
                      "<members><member id='G' i='A' j='B' section='s'/></members>"
                      "<supports><support node='A' fix='ux uz'/><support node='B' fix='uz'/></supports>"
                      "<loads><case id='c'>%s</case></loads>",
                      loads);
  return picture_of("xz", body);
}

void picture_free(Picture *picture) {
  g_clear_pointer(&picture->painter, hg_painter_free);
  cairo_destroy(picture->cr);
  cairo_surface_destroy(picture->image);
  hg_picker_free(picture->picker);
  g_clear_pointer(&picture->results, hg_results_unref);
  hg_layout_unref(picture->layout);
  g_free(picture);
}

void picture_cut(Picture *picture, HgAxis axis, double at) {
  HgView *view = &picture->scene.view;
  view->cut = TRUE;
  view->axis = axis;
  view->at = at;
  hg_camera_face(&view->camera, axis);
  hg_scene_fit(&picture->scene);
}

void picture_draw(Picture *picture, HgDiagram diagram, HgShow show) {
  picture->scene.view.diagram = diagram;
  picture->scene.view.show = show;
  g_clear_pointer(&picture->painter, hg_painter_free);
  picture->painter = hg_painter_new(&picture->scene, picture->cr, picture->picker, NULL);
  hg_painter_paint(picture->painter);
  g_assert_cmpint(cairo_status(picture->cr), ==, CAIRO_STATUS_SUCCESS);
  cairo_surface_flush(picture->image);
}

HgXY picture_point(const Picture *picture, double x, double y, double z) {
  double at[2];
  hg_camera_project(&picture->scene.view.camera, (double[]){x, y, z}, at);
  return (HgXY){at[0], at[1]};
}

gboolean picture_is_painted(const Picture *picture, HgXY at) {
  g_assert_true(hg_box_holds((HgBox){0, 0, WIDTH - 1, HEIGHT - 1}, at));
  const guint32 *pixels = (const guint32 *)cairo_image_surface_get_data(picture->image);
  return (pixels[(int)at.y * WIDTH + (int)at.x] & 0xffffff) != 0xffffff;
}

const HgPlacedLabel *picture_label(const Picture *picture, const char *text) {
  const GArray *placed = hg_labels_placed(picture->painter->labels);
  for (guint i = 0; i < placed->len; i++)
    if (g_str_equal(g_array_index(placed, HgPlacedLabel, i).text, text))
      return &g_array_index(placed, HgPlacedLabel, i);
  return NULL;
}

HgXY picture_label_at(const Picture *picture, const char *text) {
  const HgPlacedLabel *label = picture_label(picture, text);
  if (!label)
    g_error("No label reads “%s”", text);
  return hg_box_centre(label->box);
}
