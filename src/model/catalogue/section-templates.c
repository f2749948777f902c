/* Each template's sizes, checks and parts. Sections are centred on their bounding box, and y and z stand for
 * half the width and half the depth. */
#include <glib/gi18n-lib.h>
#include <math.h>

#include "model/catalogue/section-template-work.h"
#include "model/schema/problem.h"

static gboolean require(const HgTemplateWork *work, gboolean holds, const char *message) {
  return holds || hg_refuse(work->error, "%s", message);
}

static HgSection outline(const HgTemplateWork *work, HgShapeType type) {
  if (type == HG_SHAPE_PIPE || type == HG_SHAPE_CIRCLE)
    return (HgSection){.type = type, .diameter = hg_template_size(work, "diameter")};
  return (HgSection){
      .type = type, .depth = hg_template_size(work, "depth"), .width = hg_template_size(work, "width")};
}

/* The solid that lies `margin` inside a rectangular or round outline. */
static HgSection inset(HgSection shape, double margin) {
  if (shape.diameter > 0)
    return (HgSection){.type = HG_SHAPE_CIRCLE, .diameter = shape.diameter - 2 * margin};
  return (HgSection){
      .type = HG_SHAPE_RECTANGLE, .depth = shape.depth - 2 * margin, .width = shape.width - 2 * margin};
}

static double shorter_side(HgSection shape) {
  return shape.diameter != 0 ? shape.diameter : fmin(shape.depth, shape.width);
}

static void add_solid(HgTemplateWork *work, const HgMaterial *material, HgSection shape) {
  if (shape.diameter > 0)
    hg_template_add_ring(work, material, shape.diameter / 2, 0);
  else
    hg_template_add_rectangle(work, material, -shape.width / 2, -shape.depth / 2, shape.width / 2,
                              shape.depth / 2);
}

static void add_shell(HgTemplateWork *work, const HgMaterial *material, HgSection shape, double wall) {
  if (shape.diameter > 0)
    hg_template_add_ring(work, material, shape.diameter / 2, shape.diameter / 2 - wall);
  else
    hg_template_add_walls(work, material, shape.width / 2, shape.depth / 2, wall);
}

/* Steel */

static gboolean read_plates(const HgTemplateWork *work, HgSection *shape) {
  shape->web = hg_template_size(work, "web");
  shape->flange = hg_template_size(work, "flange");
  return require(work, shape->web < shape->width, _("The web must be thinner than the width.")) &&
         require(work, 2 * shape->flange < shape->depth,
                 _("The flanges must be thinner than half the depth."));
}

static void add_plates(HgTemplateWork *work, HgSection shape) {
  const HgMaterial *steel = hg_template_grade(work, "steel");
  double y = shape.width / 2, z = shape.depth / 2, clear = z - shape.flange;
  double web = shape.type == HG_SHAPE_CHANNEL ? -y : -shape.web / 2;
  gboolean tee = shape.type == HG_SHAPE_TEE;
  hg_template_add_rectangle(work, steel, -y, clear, y, z);
  hg_template_add_rectangle(work, steel, web, tee ? -z : -clear, web + shape.web, clear);
  if (!tee)
    hg_template_add_rectangle(work, steel, -y, -z, y, -clear);
  hg_template_add_torsion(work, steel, shape);
}

static gboolean build_flanged(HgTemplateWork *work, HgShapeType type) {
  HgSection shape = outline(work, type);
  if (!read_plates(work, &shape))
    return FALSE;
  add_plates(work, shape);
  return TRUE;
}

static gboolean build_h(HgTemplateWork *work) {
  return build_flanged(work, HG_SHAPE_H);
}

static gboolean build_channel(HgTemplateWork *work) {
  return build_flanged(work, HG_SHAPE_CHANNEL);
}

static gboolean build_tee(HgTemplateWork *work) {
  return build_flanged(work, HG_SHAPE_TEE);
}

static gboolean build_angle(HgTemplateWork *work) {
  const HgMaterial *steel = hg_template_grade(work, "steel");
  HgSection shape = outline(work, HG_SHAPE_ANGLE);
  double y = shape.width / 2, z = shape.depth / 2, t = hg_template_size(work, "thickness");
  if (!require(work, t < shorter_side(shape), _("The thickness must be less than the length of each leg.")))
    return FALSE;
  shape.thickness = t;
  hg_template_add_rectangle(work, steel, -y, -z, y, t - z);
  hg_template_add_rectangle(work, steel, -y, t - z, t - y, z);
  hg_template_add_torsion(work, steel, shape);
  return TRUE;
}

/* `filling` may be NULL. */
static gboolean build_tube(HgTemplateWork *work, HgShapeType type, const HgMaterial *filling) {
  const HgMaterial *steel = hg_template_grade(work, "steel");
  HgSection shape = outline(work, type);
  shape.thickness = hg_template_size(work, "thickness");
  if (!require(work, 2 * shape.thickness < shorter_side(shape),
               type == HG_SHAPE_PIPE ? _("The wall must be thinner than half the diameter.")
                                     : _("The wall must be thinner than half the shorter side.")))
    return FALSE;
  if (filling) {
    add_solid(work, filling, inset(shape, shape.thickness));
    hg_template_add_torsion(work, filling, inset(shape, shape.thickness));
  }
  add_shell(work, steel, shape, shape.thickness);
  hg_template_add_torsion(work, steel, shape);
  return TRUE;
}

static gboolean build_box(HgTemplateWork *work) {
  return build_tube(work, HG_SHAPE_BOX, NULL);
}

static gboolean build_pipe(HgTemplateWork *work) {
  return build_tube(work, HG_SHAPE_PIPE, NULL);
}

static gboolean build_filled_box(HgTemplateWork *work) {
  return build_tube(work, HG_SHAPE_BOX, hg_template_grade(work, "concrete"));
}

static gboolean build_filled_pipe(HgTemplateWork *work) {
  return build_tube(work, HG_SHAPE_PIPE, hg_template_grade(work, "concrete"));
}

/* Reinforced concrete */

typedef struct {
  HgSection whole, core; /* the core reaches the outside of the hoops */
  HgSection bars;        /* through their centres */
  double cover, hoop, bar;
} Cage;

static gboolean read_cage(const HgTemplateWork *work, HgShapeType type, Cage *cage) {
  *cage = (Cage){outline(work, type), .cover = hg_template_size(work, "cover"),
                 .hoop = hg_template_size(work, "hoop"), .bar = hg_template_size(work, "bar")};
  cage->core = inset(cage->whole, cage->cover);
  cage->bars = inset(cage->whole, cage->cover + cage->hoop + cage->bar / 2);
  gboolean can_confine = hg_law_class(hg_template_grade(work, "concrete"))->confine != NULL &&
                         hg_law_class(hg_template_grade(work, "hoops"))->kind == HG_LAW_STEEL;
  return require(work, shorter_side(cage->bars) >= cage->bar,
                 _("The cover, the hoops and the bars leave no room for a core.")) &&
         require(work, hg_template_size(work, "spacing") >= cage->hoop,
                 _("The hoops must be at least their own diameter apart.")) &&
         require(work, cage->hoop == 0 || can_confine,
                 _("Only hoops with a yield stress confine, and only a concrete. Choose such materials, or "
                   "give the hoops a diameter of 0."));
}

/* Adds the cover, and returns a new item for the concrete inside it. */
static HgItem *add_cover(HgTemplateWork *work, const Cage *cage) {
  const HgMaterial *concrete = hg_template_grade(work, "concrete");
  add_shell(work, concrete, cage->whole, cage->cover);
  hg_template_add_torsion(work, concrete, cage->whole);
  if (cage->hoop == 0)
    return hg_item_copy(concrete);
  HgSection core = cage->core, hoop = inset(core, cage->hoop / 2);
  double length_per_area = core.diameter > 0 ? 4 * hoop.diameter / pow(core.diameter, 2)
                                             : 2 * (hoop.width + hoop.depth) / (core.width * core.depth);
  double spacing = hg_template_size(work, "spacing");
  double ratio = G_PI / 4 * pow(cage->hoop, 2) * length_per_area / spacing;
  double fy = hg_material_law(hg_template_grade(work, "hoops")).strength;
  return (HgItem *)hg_template_confine(concrete, (HgHoops){fy, ratio, shorter_side(core), spacing});
}

static gboolean check_room(const HgTemplateWork *work, const Cage *cage, double pitch) {
  return require(work, pitch >= cage->bar, _("There is no room for so many bars side by side."));
}

static gboolean read_rectangular_cage(const HgTemplateWork *work, Cage *cage) {
  double across = fmax(hg_template_size(work, "top-bars"), hg_template_size(work, "bottom-bars"));
  return read_cage(work, HG_SHAPE_RECTANGLE, cage) &&
         check_room(work, cage, cage->bars.width / fmax(across - 1, 1)) &&
         check_room(work, cage, cage->bars.depth / (hg_template_size(work, "side-bars") + 1));
}

static void add_rows_of_bars(HgTemplateWork *work, const Cage *cage) {
  double y = cage->bars.width / 2, z = cage->bars.depth / 2;
  int between = (int)hg_template_size(work, "side-bars");
  double reach = z * (between - 1) / (between + 1);
  hg_template_add_bars(work, (int)hg_template_size(work, "top-bars"), -y, z, y, z);
  hg_template_add_bars(work, (int)hg_template_size(work, "bottom-bars"), -y, -z, y, -z);
  for (int side = -1; side <= 1; side += 2)
    hg_template_add_bars(work, between, side * y, -reach, side * y, reach);
}

static gboolean build_concrete_rectangle(HgTemplateWork *work) {
  Cage cage;
  if (!read_rectangular_cage(work, &cage))
    return FALSE;
  g_autoptr(HgItem) core = add_cover(work, &cage);
  add_solid(work, (HgMaterial *)core, cage.core);
  add_rows_of_bars(work, &cage);
  return TRUE;
}

static gboolean build_concrete_circle(HgTemplateWork *work) {
  Cage cage;
  int count = (int)hg_template_size(work, "count");
  if (!read_cage(work, HG_SHAPE_CIRCLE, &cage) ||
      !check_room(work, &cage, cage.bars.diameter * sin(G_PI / MAX(count, 2))))
    return FALSE;
  g_autoptr(HgItem) core = add_cover(work, &cage);
  add_solid(work, (HgMaterial *)core, cage.core);
  double radius = cage.bars.diameter / 2;
  for (int k = 0; k < count; k++)
    hg_template_add_bar(work, radius * sin(2 * G_PI * k / count), radius * cos(2 * G_PI * k / count));
  return TRUE;
}

/* Above and below the H, beside it, and between its flanges. */
static void add_around_h(HgTemplateWork *work, const HgMaterial *concrete, HgSection core, HgSection h) {
  double y = core.width / 2, z = core.depth / 2, u = h.width / 2, v = h.depth / 2;
  for (int side = -1; side <= 1; side += 2) {
    hg_template_add_rectangle(work, concrete, -y, side * v, y, side * z);
    hg_template_add_rectangle(work, concrete, side * u, -v, side * y, v);
    hg_template_add_rectangle(work, concrete, side * h.web / 2, h.flange - v, side * u, v - h.flange);
  }
}

static gboolean build_encased_h(HgTemplateWork *work) {
  Cage cage;
  HgSection h = {.type = HG_SHAPE_H,
                 .depth = hg_template_size(work, "h-depth"),
                 .width = hg_template_size(work, "h-width")};
  if (!read_rectangular_cage(work, &cage) || !read_plates(work, &h) ||
      !require(work, h.depth <= cage.bars.depth - cage.bar && h.width <= cage.bars.width - cage.bar,
               _("The H must fit inside the bars.")))
    return FALSE;
  g_autoptr(HgItem) core = add_cover(work, &cage);
  add_around_h(work, (HgMaterial *)core, cage.core, h);
  add_plates(work, h);
  add_rows_of_bars(work, &cage);
  return TRUE;
}

// clang-format off
#define LENGTH(name, label, usual) {name, label, HG_Q_SECTION_LENGTH, usual}
#define SIDES(depth, width) LENGTH("depth", N_("Depth"), depth), LENGTH("width", N_("Width"), width)
#define DIAMETER(usual) LENGTH("diameter", N_("Diameter"), usual)
#define WALL(usual) LENGTH("thickness", N_("Thickness"), usual)
#define PLATES(web, flange) \
  LENGTH("web", N_("Web thickness"), web), LENGTH("flange", N_("Flange thickness"), flange)
#define CAGE \
  LENGTH("cover", N_("Cover to hoops"), 40), {"hoop", N_("Hoop diameter"), HG_Q_SECTION_LENGTH, 10, TRUE}, \
  LENGTH("spacing", N_("Hoop spacing"), 100), LENGTH("bar", N_("Bar diameter"), 25)
#define ROWS(across, between) \
  {"top-bars", N_("Top bars"), HG_Q_NUMBER, across}, {"bottom-bars", N_("Bottom bars"), HG_Q_NUMBER, across}, \
  {"side-bars", N_("Bars on each side"), HG_Q_NUMBER, between, TRUE}
#define STEEL(usual) {"steel", N_("Steel"), usual}
#define CONCRETE(usual) {"concrete", N_("Concrete"), usual}
#define REINFORCED CONCRETE("Fc24"), {"bars", N_("Bars"), "SD345"}, {"hoops", N_("Hoops"), "SD295"}

static const HgTemplate templates[] = {
    {"h", N_("Steel H"), "H", 4, 1, {SIDES(400, 200), PLATES(8, 13)}, {STEEL("SN400")}, build_h},
    {"box", N_("Steel box"), "Box", 3, 1, {SIDES(400, 400), WALL(16)}, {STEEL("BCR295")}, build_box},
    {"pipe", N_("Steel pipe"), "Pipe", 2, 1, {DIAMETER(400), WALL(12)}, {STEEL("STK400")}, build_pipe},
    {"channel", N_("Steel channel"), "C", 4, 1, {SIDES(300, 90), PLATES(9, 13)}, {STEEL("SS400")},
     build_channel},
    {"tee", N_("Steel tee"), "T", 4, 1, {SIDES(200, 200), PLATES(8, 13)}, {STEEL("SS400")}, build_tee},
    {"angle", N_("Steel angle"), "L", 3, 1, {SIDES(150, 100), WALL(12)}, {STEEL("SS400")}, build_angle},
    {"concrete-rectangle", N_("Rectangular concrete"), "RC", 9, 3, {SIDES(600, 600), CAGE, ROWS(4, 2)},
     {REINFORCED}, build_concrete_rectangle},
    {"concrete-circle", N_("Round concrete"), "RC", 6, 3,
     {DIAMETER(700), CAGE, {"count", N_("Number of bars"), HG_Q_NUMBER, 12}}, {REINFORCED},
     build_concrete_circle},
    {"filled-box", N_("Concrete-filled box"), "CFT", 3, 2, {SIDES(500, 500), WALL(19)},
     {STEEL("BCR295"), CONCRETE("Fc36")}, build_filled_box},
    {"filled-pipe", N_("Concrete-filled pipe"), "CFT", 2, 2, {DIAMETER(500), WALL(12)},
     {STEEL("STK490"), CONCRETE("Fc36")}, build_filled_pipe},
    {"encased-h", N_("Encased H"), "SRC", 13, 4,
     {SIDES(700, 700), CAGE, ROWS(4, 2), LENGTH("h-depth", N_("Depth of the H"), 400),
      LENGTH("h-width", N_("Width of the H"), 200), PLATES(9, 16)},
     {REINFORCED, STEEL("SN490")}, build_encased_h},
};
// clang-format on

int hg_templates_count(void) {
  return G_N_ELEMENTS(templates);
}

const HgTemplate *hg_template_get(int index) {
  return &templates[index];
}

const HgTemplate *hg_template_find(const char *name) {
  for (int k = 0; k < hg_templates_count(); k++)
    if (g_str_equal(templates[k].name, name))
      return &templates[k];
  return NULL;
}
