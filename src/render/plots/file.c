#include "render/plots/plot.h"

#include <cairo-svg.h>

enum { ACROSS = 3, LONE_WIDTH = 720, WIDTH = 380, HEIGHT = 400, PNG_SCALE = 2 };

static int width_of_each(const GPtrArray *charts) {
  return charts->len == 1 ? LONE_WIDTH : WIDTH;
}

static int whole_width(const GPtrArray *charts) {
  return width_of_each(charts) * CLAMP((int)charts->len, 1, ACROSS);
}

static int whole_height(const GPtrArray *charts) {
  return HEIGHT * MAX(((int)charts->len + ACROSS - 1) / ACROSS, 1);
}

static void draw_all(const GPtrArray *charts, cairo_surface_t *surface) {
  const HgTheme *theme = hg_theme_get(HG_THEME_LIGHT);
  cairo_t *cr = cairo_create(surface);
  hg_colour_set(cr, theme->background, 1);
  cairo_paint(cr);
  for (int k = 0; k < (int)charts->len; k++) {
    int left = k % ACROSS * WIDTH, top = k / ACROSS * HEIGHT;
    cairo_identity_matrix(cr);
    cairo_translate(cr, left, top);
    hg_plot_draw(charts->pdata[k], cr, width_of_each(charts), HEIGHT, theme, NULL);
  }
  cairo_destroy(cr);
}

static cairo_status_t collect(void *bytes, const unsigned char *data, unsigned int length) {
  g_byte_array_append(bytes, data, length);
  return CAIRO_STATUS_SUCCESS;
}

GBytes *hg_plots_to_svg(const GPtrArray *charts) {
  GByteArray *bytes = g_byte_array_new();
  cairo_surface_t *surface =
      cairo_svg_surface_create_for_stream(collect, bytes, whole_width(charts), whole_height(charts));
  draw_all(charts, surface);
  cairo_surface_finish(surface);
  cairo_surface_destroy(surface);
  return g_byte_array_free_to_bytes(bytes);
}

GBytes *hg_plots_to_png(const GPtrArray *charts) {
  GByteArray *bytes = g_byte_array_new();
  cairo_surface_t *surface = cairo_image_surface_create(CAIRO_FORMAT_RGB24, PNG_SCALE * whole_width(charts),
                                                        PNG_SCALE * whole_height(charts));
  cairo_surface_set_device_scale(surface, PNG_SCALE, PNG_SCALE);
  draw_all(charts, surface);
  cairo_surface_write_to_png_stream(surface, collect, bytes);
  cairo_surface_destroy(surface);
  return g_byte_array_free_to_bytes(bytes);
}
