/* Sections whose values do not fit together. */
#include "base/number.h"
#include "model/check/check.h"
#include "model/extent.h"
#include "model/geometry/slab.h"

/* Results stop changing long before a section has this many fibers. */
enum { MANY_FIBERS = 20000 };

static void check_radius(const HgCheck *check, const HgSection *shape, double room) {
  if (room > 0 && shape->radius > room * (1 + 1e-9))
    hg_check_error(check, shape, "radius", _("The corner does not fit: its radius can be at most %s."),
                   hg_number_field(room).text);
}

static void check_flanged(const HgCheck *check, const HgSection *shape) {
  int flanges = shape->type == HG_SHAPE_TEE ? 1 : 2;
  int outstands = shape->type == HG_SHAPE_CHANNEL ? 1 : 2;
  if (shape->web >= shape->width)
    hg_check_error(check, shape, "width web", _("The web must be thinner than the width."));
  if (flanges * shape->flange >= shape->depth)
    hg_check_error(check, shape, "depth flange",
                   flanges == 1 ? _("The flange must be thinner than the depth.")
                                : _("The flanges must be thinner than half the depth."));
  check_radius(check, shape,
               MIN((shape->width - shape->web) / outstands, shape->depth / flanges - shape->flange));
}

static void check_shape(const HgCheck *check, const HgSection *shape) {
  double side = MIN(shape->depth, shape->width);
  switch (shape->type) {
  case HG_SHAPE_H:
  case HG_SHAPE_CHANNEL:
  case HG_SHAPE_TEE: check_flanged(check, shape); break;
  case HG_SHAPE_BOX:
    if (2 * shape->thickness >= side)
      hg_check_error(check, shape, "depth width thickness",
                     _("The wall must be thinner than half the shorter side."));
    check_radius(check, shape, side / 2);
    break;
  case HG_SHAPE_ANGLE:
    if (shape->thickness >= side)
      hg_check_error(check, shape, "depth width thickness",
                     _("The thickness must be less than the length of each leg."));
    check_radius(check, shape, side - shape->thickness);
    break;
  case HG_SHAPE_PIPE:
    if (2 * shape->thickness >= shape->diameter)
      hg_check_error(check, shape, "diameter thickness",
                     _("The wall must be thinner than half the diameter."));
    break;
  case HG_SHAPE_RECTANGLE:
  case HG_SHAPE_CIRCLE: break;
  }
}

static void check_polygon(const HgCheck *check, const HgSection *section, const HgPart *part) {
  if (part->corners == NULL) /* the reader has said so */
    return;
  double largest = 0;
  for (guint k = 0; k < part->corners->len; k++)
    largest = MAX(largest, ABS(g_array_index(part->corners, double, k)));
  const char *fault = part->corners->len % 2 != 0
                          ? _("Each corner needs two numbers, its y and its z.")
                          : hg_outline_fault(hg_polygon_view(part->corners), 1e-7 * largest);
  if (fault)
    /* Translators: the second %s is a whole sentence that says what is wrong. */
    hg_check_error(check, part, "corners", _("A polygon of section “%s” cannot be divided into fibers. %s"),
                   section->item.id, fault);
}

static void check_fibers(const HgCheck *check, const HgSection *section) {
  if (hg_item_count_children(section) == 0)
    hg_check_error(check, section, "",
                   _("A fiber section needs at least one rectangle, ring, polygon, bar or fiber."));
  for (int k = 0; k < hg_item_count_children(section); k++) {
    const HgPart *part = hg_item_child(section, k);
    if (part->item.tag == HG_TAG_RING && part->inner >= part->outer)
      hg_check_error(check, part, "outer inner",
                     _("In section “%s”, the inner radius must be less than the outer."), section->item.id);
    if (part->item.tag == HG_TAG_POLYGON)
      check_polygon(check, section, part);
  }
  double fibers = hg_section_count_cells(section);
  if (fibers > MANY_FIBERS)
    hg_check_warn(check, section, "",
                  _("The section is divided into %.0f cells, which makes a nonlinear run slow. A few hundred "
                    "are enough."),
                  fibers);
}

void hg_check_sections(const HgCheck *check) {
  for (int k = 0; k < hg_model_count(check->model, HG_GROUP_SECTIONS); k++) {
    const HgSection *section = hg_model_get(check->model, HG_GROUP_SECTIONS, k);
    if (section->item.tag == HG_TAG_SHAPE)
      check_shape(check, section);
    else if (section->item.tag == HG_TAG_FIBERS)
      check_fibers(check, section);
  }
}
