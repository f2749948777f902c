/* The colours of a section's materials and of its fibers' values, and the key to them. */
#include <glib/gi18n-lib.h>
#include <math.h>

#include "base/number.h"
#include "render/labels.h"
#include "render/sections/figure.h"
#include "tables/table.h"

/* In ems. */
static const double ENTRY_WIDTH = 9.5, ENTRY_HEIGHT = 1.5, BAR_HEIGHT = 2.7, WIDEST_BAR = 26, MARGIN = 0.7;

enum { BAR_BANDS = 48 };

/* From full compression to full tension it grows steadily lighter, so it reads in grey too. */
static const HgColour RAMP[] = {
    {0.08, 0.17, 0.42}, {0.22, 0.40, 0.70}, {0.60, 0.61, 0.63}, {0.92, 0.70, 0.30}, {1.00, 0.94, 0.58}};

static double reach(HgSectionScale scale) {
  return fmax(fabs(scale.low), fabs(scale.high));
}

HgColour hg_section_value_colour(HgSectionScale scale, double value) {
  int last = G_N_ELEMENTS(RAMP) - 1;
  double share = reach(scale) > 0 ? fmax(-1, fmin(value / reach(scale), 1)) : 0;
  double at = (share + 1) / 2 * last;
  int below = MIN((int)at, last - 1);
  return hg_colour_mix(RAMP[below], RAMP[below + 1], at - below);
}

/* Concrete is pale and steel strong, and those of one kind differ in lightness as well as in hue. */
HgColour hg_section_material_colour(const HgSectionMaterial *material, const HgTheme *theme) {
  const HgColour concretes[] = {theme->faint, theme->negative, theme->reaction, theme->floor_reaction};
  const HgColour steels[] = {theme->positive, theme->load, theme->member, theme->reaction};
  static const double PALE[] = {0.16, 0.34, 0.46, 0.24}, STRONG[] = {0.95, 0.7, 0.95, 0.75};
  int k = material->shade % (int)G_N_ELEMENTS(PALE);
  return material->concrete ? hg_colour_mix(theme->background, concretes[k], PALE[k])
                            : hg_colour_mix(theme->background, steels[k], STRONG[k]);
}

static int count_bars(const HgSectionDrawing *drawing, const HgSectionLook *look) {
  return look->quantity == HG_Q_STRESS && drawing->fc > 0 ? 2 : 1;
}

void hg_section_find_scales(const HgSectionDrawing *drawing, const HgSectionLook *look,
                            HgSectionScale scales[2]) {
  gboolean apart = count_bars(drawing, look) == 2;
  HgSectionScale scale = {fmin(look->range[0], 0), fmax(look->range[1], 0)};
  gboolean given = reach(scale) > 0;
  for (int f = 0; f < drawing->n_fibers && !given; f++)
    if (!apart || hg_fiber_mesh_cell(drawing->mesh, f)->law->kind != HG_LAW_CONCRETE)
      scale = (HgSectionScale){fmin(scale.low, look->values[f]), fmax(scale.high, look->values[f])};
  scales[0] = scale;
  scales[1] = apart ? (HgSectionScale){-drawing->fc, drawing->ft} : scale;
}

static int count_columns(const HgSectionDrawing *drawing, const HgSectionLook *look) {
  double em = look->theme->font_size;
  int fitting = (int)((look->width - 2 * MARGIN * em) / (ENTRY_WIDTH * em));
  return MAX(MIN(fitting, (int)drawing->materials->len), 1);
}

double hg_section_key_height(const HgSectionDrawing *drawing, const HgSectionLook *look) {
  if (!(look->show & HG_SECTION_SHOW_KEY))
    return 0;
  double rows = ceil((double)drawing->materials->len / count_columns(drawing, look));
  return look->theme->font_size *
         (0.3 + (look->values ? BAR_HEIGHT * count_bars(drawing, look) : ENTRY_HEIGHT * rows));
}

static void draw_materials(const HgSectionDrawing *drawing, const HgPen *pen, const HgSectionLook *look,
                           double top) {
  int columns = count_columns(drawing, look);
  double em = pen->em, width = fmin((look->width - 2 * MARGIN * em) / columns, 1.3 * ENTRY_WIDTH * em);
  double left = (look->width - columns * width) / 2;
  for (int k = 0; k < (int)drawing->materials->len; k++) {
    const HgSectionMaterial *material = &g_array_index(drawing->materials, HgSectionMaterial, k);
    int row = k / columns;
    HgXY at = {left + (k % columns) * width + 0.5 * em, top + (row + 0.5) * ENTRY_HEIGHT * em};
    double name = hg_pen_measure(pen, material->name, FALSE, width - 1.6 * em);
    hg_colour_set(pen->cr, pen->theme->background, 0.9); /* a zoomed drawing runs under the key */
    hg_pen_box(pen, (HgBox){at.x - 0.75 * em, at.y - 0.7 * em, at.x + 1.15 * em + name, at.y + 0.7 * em});
    cairo_fill(pen->cr);
    hg_pen_set(pen, pen->theme->member, 0.06);
    hg_pen_box(pen, hg_box_around(at, 0.45 * em, 0.45 * em));
    hg_pen_shape(pen, hg_section_material_colour(material, pen->theme), 1);
    hg_pen_write(pen, FALSE, (HgXY){at.x + 0.85 * em, at.y}, pen->theme->text);
  }
}

/* The title stands between the values of the two ends, and a tick marks zero. */
static void draw_bar(const HgPen *pen, const HgSectionLook *look, HgUnits units, HgSectionScale scale,
                     const char *subject, double top) {
  double em = pen->em, half = fmin(look->width - 2 * MARGIN * em, WIDEST_BAR * em) / 2;
  double span = scale.high - scale.low, line = top + 1.85 * em;
  HgBox bar = hg_box_around((HgXY){look->width / 2, top + 0.7 * em}, half, 0.35 * em);
  for (int k = 0; k < BAR_BANDS; k++) {
    hg_colour_set(pen->cr, hg_section_value_colour(scale, scale.low + span * (k + 0.5) / BAR_BANDS), 1);
    hg_pen_box(pen, (HgBox){bar.x0 + 2 * half * k / BAR_BANDS, bar.y0, bar.x1, bar.y1});
    cairo_fill(pen->cr);
  }
  hg_pen_set(pen, pen->theme->member, 0.06);
  hg_pen_box(pen, bar);
  cairo_stroke(pen->cr);
  if (scale.low < 0 && scale.high > 0) {
    double zero = bar.x0 - 2 * half * scale.low / span;
    hg_pen_line(pen, (HgXY){zero, bar.y0 - 0.2 * em}, (HgXY){zero, bar.y1 + 0.2 * em});
  }
  double widest = 0;
  for (int end = 0; end < 2; end++) {
    HgNumberText value =
        hg_number_typeset(hg_number_shown(units, look->quantity, end ? scale.high : scale.low, reach(scale)));
    widest = fmax(widest, hg_pen_measure(pen, value.text, FALSE, 0));
    hg_pen_text(pen, value.text, (HgXY){end ? bar.x1 : bar.x0, line}, end, pen->theme->text);
  }
  g_autofree char *title = hg_title_with_unit(subject, units, look->quantity);
  hg_pen_measure(pen, title, FALSE, fmax(2 * (half - widest) - em, em));
  hg_pen_write_centred(pen, FALSE, (HgXY){look->width / 2, line}, FALSE, pen->theme->faint);
}

void hg_section_draw_key(const HgSectionDrawing *drawing, const HgPen *pen, const HgSectionLook *look) {
  double top = look->height - hg_section_key_height(drawing, look);
  if (look->values == NULL) {
    draw_materials(drawing, pen, look, top);
    return;
  }
  HgSectionScale scales[2];
  hg_section_find_scales(drawing, look, scales);
  if (count_bars(drawing, look) == 2) {
    draw_bar(pen, look, drawing->units, scales[0], _("Steel"), top);
    draw_bar(pen, look, drawing->units, scales[1], _("Concrete"), top + BAR_HEIGHT * pen->em);
  } else {
    draw_bar(pen, look, drawing->units, scales[0], look->quantity == HG_Q_STRESS ? _("Stress") : _("Strain"),
             top);
  }
}
