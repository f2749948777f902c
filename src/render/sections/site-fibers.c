/* A section's fibers, coloured by what they carry. */
#include "render/sections/site.h"

#include <glib/gi18n-lib.h>

#include "render/labels.h"
#include "render/sections/figure.h"

struct HgSiteFibers {
  HgLayout *layout;          /* which owns the materials of `readings` */
  HgSectionDrawing *drawing; /* NULL for a general section */
  GArray *readings;          /* of HgFiberReading */
  HgFiberColouring colouring;
  double *values;
  double strains[3];
};

HgSiteFibers *hg_site_fibers_new(const HgSiteView *view, HgFiberColouring colouring) {
  const HgLayout *layout = view->layout;
  const HgLayoutMember *member = &layout->members[hg_yielding_site(view->yielding, view->site)->member];
  const HgSection *section = hg_model_get(layout->model, HG_GROUP_SECTIONS, member->section);
  HgSectionPoint point = hg_yielding_point(view->yielding, view->site, view->step);
  GArray *readings = hg_yielding_fibers(view->yielding, view->site, view->step);
  HgSiteFibers *self = g_new(HgSiteFibers, 1);
  *self = (HgSiteFibers){hg_layout_ref(layout),
                         section->item.tag == HG_TAG_GENERAL ? NULL
                                                             : hg_section_drawing_new(layout->model, section),
                         readings,
                         colouring,
                         g_new(double, readings->len),
                         {point.strains[0], point.strains[1], point.strains[2]}};
  for (guint k = 0; k < readings->len; k++) {
    const HgFiberReading *reading = &g_array_index(readings, HgFiberReading, k);
    self->values[k] = colouring == HG_FIBERS_BY_STRESS ? reading->stress : reading->strain;
  }
  return self;
}

void hg_site_fibers_free(HgSiteFibers *self) {
  g_clear_pointer(&self->drawing, hg_section_drawing_free);
  g_array_unref(self->readings);
  hg_layout_unref(self->layout);
  g_free(self->values);
  g_free(self);
}

/* In a low box the key stands beside the section, which needs all of the height. */
static HgSectionLook look_of(const HgSiteFibers *self, const HgTheme *theme, HgXY size) {
  gboolean low = size.x > 1.4 * size.y;
  return (HgSectionLook){theme,
                         low ? 0.45 * size.x : size.x,
                         size.y,
                         low ? 0 : HG_SECTION_SHOW_KEY,
                         self->values,
                         self->colouring == HG_FIBERS_BY_STRESS ? HG_Q_STRESS : HG_Q_NUMBER,
                         .strains = self->strains};
}

static void draw_key_beside(const HgSiteFibers *self, const HgPen *pen, HgSectionLook look, HgXY size) {
  cairo_translate(pen->cr, look.width, 0);
  look.show = HG_SECTION_SHOW_KEY;
  look.width = size.x - look.width;
  look.height = (size.y + hg_section_key_height(self->drawing, &look)) / 2;
  hg_section_draw_key(self->drawing, pen, &look);
}

void hg_site_fibers_draw(const HgSiteFibers *self, cairo_t *cr, const HgTheme *theme, HgXY size) {
  HgSectionLook look = look_of(self, theme, size);
  HgPen pen;
  hg_pen_start(&pen, cr, theme);
  if (self->drawing == NULL)
    hg_pen_text(&pen, _("No shape to draw"), hg_xy_scale(size, 0.5), 0.5, theme->faint);
  else
    hg_section_drawing_draw(self->drawing, cr, &look, hg_section_drawing_fit(self->drawing, &look));
  if (self->drawing && !(look.show & HG_SECTION_SHOW_KEY))
    draw_key_beside(self, &pen, look, size);
  hg_pen_finish(&pen);
}

char *hg_site_fibers_describe(const HgSiteFibers *self, const HgTheme *theme, HgXY size, HgXY at) {
  if (self->drawing == NULL)
    return NULL;
  HgSectionLook look = look_of(self, theme, size);
  int fiber = hg_section_drawing_fiber_at(self->drawing, hg_section_drawing_fit(self->drawing, &look), at,
                                          0.3 * theme->font_size);
  if (fiber < 0)
    return NULL;
  const HgFiberReading *reading = &g_array_index(self->readings, HgFiberReading, fiber);
  return g_strdup_printf(
      _("%s\nStress %s\nStrain %s"), reading->fiber.material->item.id,
      hg_number_typeset(hg_number_with_unit(self->layout->model->units, HG_Q_STRESS, reading->stress, 0))
          .text,
      hg_number_typeset(hg_number_short(reading->strain, 0)).text);
}
