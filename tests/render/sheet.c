#include "report/sheet.h"
#include "picture.h"

#include <cairo-pdf.h>
#include <math.h>

HG_TEST("/render/sheet/stated-scale-is-true") {
  g_autoptr(Picture) picture = picture_of_example("portal", NULL);
  double ratio = hg_sheet_frame_scene(&picture->scene, 842, 595, FALSE);
  double points = picture_point(picture, 8, 0, 0).x - picture_point(picture, 0, 0, 0).x;
  hg_assert_close(points * 25.4 / 72, 8000 / ratio, 1e-12);
  g_assert_true(ratio == 40 || ratio == 50 || ratio == 60);
}

HG_TEST("/render/sheet/as-framed-keeps-the-view") {
  g_autoptr(Picture) picture = picture_of_example("portal", NULL);
  HgCamera *camera = &picture->scene.view.camera;
  hg_camera_zoom(camera, 4, 200, 100);
  HgCamera screen = *camera;
  hg_sheet_frame_scene(&picture->scene, 842, 595, TRUE);
  hg_assert_all_close(camera->centre, screen.centre, 3, 0);
  double more =
      fmin(camera->width / screen.width, camera->height / screen.height) * screen.scale / camera->scale;
  g_assert_true(more >= 1 && more < 1.5);
}

HG_TEST("/render/sheet/subject") {
  g_autoptr(Picture) picture = picture_of_example("office", "gravity");
  picture_cut(picture, HG_AXIS_Z, 4.2);
  picture->scene.view.diagram = HG_DIAGRAM_DEFLECTED;
  g_autofree char *subject = hg_sheet_subject(&picture->scene);
  g_assert_cmpstr(subject, ==, "Plan 2F · Deflected shape");
}

static cairo_status_t append(void *bytes, const unsigned char *data, unsigned int length) {
  g_byte_array_append(bytes, data, length);
  return CAIRO_STATUS_SUCCESS;
}

HG_TEST("/render/sheet/is-vector") {
  g_autoptr(Picture) picture = picture_of_example("office", "gravity+X");
  picture_draw(picture, HG_DIAGRAM_M, 2 * HG_SHOW_DIMMED - 1);
  g_autoptr(GByteArray) pdf = g_byte_array_new();
  cairo_surface_t *surface = cairo_pdf_surface_create_for_stream(append, pdf, 595, 842);
  cairo_t *cr = cairo_create(surface);
  hg_sheet_draw_scene(cr, 595, 842, &(HgTitleBlock){.project = "Office", .page = 1, .pages = 1},
                      &picture->scene, FALSE);
  g_assert_cmpint(cairo_status(cr), ==, CAIRO_STATUS_SUCCESS);
  cairo_destroy(cr);
  cairo_surface_destroy(surface);
  g_assert_nonnull(memmem(pdf->data, pdf->len, "/FontFile", 9));
  g_assert_null(memmem(pdf->data, pdf->len, "/Subtype /Image", 15));
}
