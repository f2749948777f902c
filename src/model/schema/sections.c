/* The attributes of materials, sections and the parts of a fiber section. */
#include "model/schema/define.h"
#include "model/schema/limits.h"

#define MODULUS NUMBER("E", N_("Young’s modulus E"), HgMaterial, E, STRESS, POSITIVE), REQUIRED
// clang-format off
#define SHEAR_AND_MASS \
  {NUMBER("G", N_("Shear modulus G"), HgMaterial, G, STRESS, POSITIVE), REQUIRED}, \
  {NUMBER("density", N_("Density"), HgMaterial, density, DENSITY, NOT_NEGATIVE)}, \
  {NUMBER("alpha", N_("Thermal expansion"), HgMaterial, alpha, EXPANSION, ANY)}
#define YIELD \
  {NUMBER("fy", N_("Yield stress"), HgMaterial, fy, STRESS, POSITIVE), REQUIRED}, \
  {NUMBER("hardening", N_("Hardening ratio"), HgMaterial, hardening, NUMBER, BELOW_ONE), REQUIRED}
// clang-format on

static const HgAttr elastic_attrs[] = {{MODULUS}, SHEAR_AND_MASS, {NULL}};
static const HgAttr bilinear_attrs[] = {{MODULUS}, SHEAR_AND_MASS, YIELD, {NULL}};

static const HgAttr menegotto_pinto_attrs[] = {
    {MODULUS},
    SHEAR_AND_MASS,
    YIELD,
    {NUMBER("R0", N_("Sharpness of yield R0"), HgMaterial, R0, NUMBER, POSITIVE), RARE, .fallback = 20},
    {NUMBER("cR1", N_("Rounding cR1"), HgMaterial, cR1, NUMBER, BELOW_ONE), RARE, .fallback = 0.925},
    {NUMBER("cR2", N_("Rounding cR2"), HgMaterial, cR2, NUMBER, POSITIVE), RARE, .fallback = 0.15},
    {NULL},
};

static const HgAttr concrete_attrs[] = {
    {NUMBER("fc", N_("Strength fc"), HgMaterial, fc, STRESS, POSITIVE), REQUIRED},
    {NUMBER("peak-strain", N_("Strain at peak"), HgMaterial, peak_strain, NUMBER, POSITIVE), REQUIRED},
    {NUMBER("residual", N_("Residual strength"), HgMaterial, residual, STRESS, NOT_NEGATIVE), REQUIRED},
    {NUMBER("ultimate-strain", N_("Ultimate strain"), HgMaterial, ultimate_strain, NUMBER, POSITIVE),
     REQUIRED},
    SHEAR_AND_MASS,
    {NULL},
};

#define MATERIAL(Struct) NAME("material", N_("Material"), Struct, material, MATERIALS), REQUIRED

static const HgAttr general_attrs[] = {
    {MATERIAL(HgSection)},
    {NUMBER("A", N_("Area A"), HgSection, A, SECTION_AREA, POSITIVE), REQUIRED},
    {NUMBER("Iy", N_("Strong axis Iy"), HgSection, Iy, SECOND_MOMENT, POSITIVE)},
    {NUMBER("Iz", N_("Weak axis Iz"), HgSection, Iz, SECOND_MOMENT, POSITIVE), SPATIAL},
    {NUMBER("J", N_("Torsion constant J"), HgSection, J, SECOND_MOMENT, POSITIVE), SPATIAL},
    {NUMBER("Ay", N_("Shear area Ay"), HgSection, Ay, SECTION_AREA, POSITIVE), SPATIAL,
     .absent = N_("rigid in shear")},
    {NUMBER("Az", N_("Shear area Az"), HgSection, Az, SECTION_AREA, POSITIVE),
     .absent = N_("rigid in shear")},
    {NULL},
};

static const HgChoice shape_types[] = {
    {"h", N_("H")},
    {"channel", N_("Channel")},
    {"tee", N_("Tee")},
    {"box", N_("Box")},
    {"angle", N_("Angle")},
    {"pipe", N_("Pipe")},
    {"rectangle", N_("Rectangle")},
    {"circle", N_("Circle")},
    {NULL},
};

static gboolean is_round(const HgItem *item) {
  HgShapeType type = ((const HgSection *)item)->type;
  return type == HG_SHAPE_PIPE || type == HG_SHAPE_CIRCLE;
}

static gboolean has_sides(const HgItem *item) {
  return !is_round(item);
}

static gboolean has_flanges(const HgItem *item) {
  HgShapeType type = ((const HgSection *)item)->type;
  return type == HG_SHAPE_H || type == HG_SHAPE_CHANNEL || type == HG_SHAPE_TEE;
}

static gboolean has_one_thickness(const HgItem *item) {
  HgShapeType type = ((const HgSection *)item)->type;
  return type == HG_SHAPE_BOX || type == HG_SHAPE_ANGLE || type == HG_SHAPE_PIPE;
}

static gboolean has_radius(const HgItem *item) {
  return has_sides(item) && ((const HgSection *)item)->type != HG_SHAPE_RECTANGLE;
}

#define SIZE(Struct, field, text) NUMBER(#field, text, Struct, field, SECTION_LENGTH, POSITIVE), REQUIRED

static const HgAttr shape_attrs[] = {
    {MATERIAL(HgSection)},
    {CHOICE("type", N_("Shape"), HgSection, type, shape_types), REQUIRED},
    {SIZE(HgSection, depth, N_("Depth")), .applies = has_sides},
    {SIZE(HgSection, width, N_("Width")), .applies = has_sides},
    {SIZE(HgSection, diameter, N_("Diameter")), .applies = is_round},
    {SIZE(HgSection, web, N_("Web thickness")), .applies = has_flanges},
    {SIZE(HgSection, flange, N_("Flange thickness")), .applies = has_flanges},
    {SIZE(HgSection, thickness, N_("Thickness")), .applies = has_one_thickness},
    {NUMBER("radius", N_("Corner radius"), HgSection, radius, SECTION_LENGTH, NOT_NEGATIVE),
     .applies = has_radius},
    {NULL},
};

static const HgAttr fibers_attrs[] = {
    {NUMBER("GJ", N_("Torsional rigidity GJ"), HgSection, GJ, RIGIDITY, POSITIVE), REQUIRED},
    {NULL},
};

#define PLACE(field, text) NUMBER(#field, text, HgPart, field, SECTION_LENGTH, ANY), ALWAYS
#define CELLS(field, text)                                                                                   \
  COUNT(#field, text, HgPart, field, 1, HG_MOST_CELLS_ACROSS), REQUIRED, .fallback = 1

static const HgAttr rectangle_attrs[] = {
    {MATERIAL(HgPart)},
    {PLACE(y, N_("Centre y"))},
    {PLACE(z, N_("Centre z"))},
    {SIZE(HgPart, width, N_("Width"))},
    {SIZE(HgPart, depth, N_("Depth"))},
    {CELLS(ny, N_("Cells across"))},
    {CELLS(nz, N_("Cells in depth"))},
    {NULL},
};

static const HgAttr ring_attrs[] = {
    {MATERIAL(HgPart)},
    {PLACE(y, N_("Centre y"))},
    {PLACE(z, N_("Centre z"))},
    {SIZE(HgPart, outer, N_("Outer radius"))},
    {NUMBER("inner", N_("Inner radius"), HgPart, inner, SECTION_LENGTH, NOT_NEGATIVE), ALWAYS},
    {CELLS(nr, N_("Cells outwards"))},
    {CELLS(nt, N_("Cells around"))},
    {NULL},
};

static const HgAttr polygon_attrs[] = {
    {MATERIAL(HgPart)},
    {ROW(HG_TYPE_NUMBERS, "corners", N_("Corners"), HgPart, corners), .quantity = HG_Q_SECTION_LENGTH,
     REQUIRED},
    {CELLS(ny, N_("Cells across"))},
    {CELLS(nz, N_("Cells in depth"))},
    {NULL},
};

static const HgAttr bars_attrs[] = {
    {MATERIAL(HgPart)},
    {CELLS(count, N_("Number of bars"))},
    {NUMBER("area", N_("Area of one bar"), HgPart, area, SECTION_AREA, POSITIVE), REQUIRED},
    {PLACE(y1, N_("First bar y"))},
    {PLACE(z1, N_("First bar z"))},
    {PLACE(y2, N_("Last bar y"))},
    {PLACE(z2, N_("Last bar z"))},
    {NULL},
};

static const HgAttr fiber_attrs[] = {
    {MATERIAL(HgPart)},
    {PLACE(y, N_("Centre y"))},
    {PLACE(z, N_("Centre z"))},
    {NUMBER("area", N_("Area A"), HgPart, area, SECTION_AREA, POSITIVE), REQUIRED},
    {NULL},
};

const HgItemType hg_elastic_type = {NAMED("elastic", N_("Elastic"), MATERIALS, HgMaterial),
                                    .attrs = elastic_attrs};

const HgItemType hg_bilinear_type = {NAMED("bilinear", N_("Bilinear"), MATERIALS, HgMaterial),
                                     .attrs = bilinear_attrs};

const HgItemType hg_menegotto_pinto_type = {
    NAMED("menegotto-pinto", N_("Menegotto–Pinto"), MATERIALS, HgMaterial), .attrs = menegotto_pinto_attrs};

const HgItemType hg_concrete_type = {NAMED("concrete", N_("Concrete"), MATERIALS, HgMaterial),
                                     .attrs = concrete_attrs};

const HgItemType hg_general_type = {NAMED("general", N_("General section"), SECTIONS, HgSection),
                                    .attrs = general_attrs};

const HgItemType hg_shape_type = {NAMED("shape", N_("Shape"), SECTIONS, HgSection), .attrs = shape_attrs};

const HgItemType hg_fibers_type = {NAMED("fibers", N_("Fiber section"), SECTIONS, HgSection),
                                   .attrs = fibers_attrs, .has_children = TRUE};

const HgItemType hg_rectangle_type = {CHILD("rectangle", N_("Rectangle"), FIBERS, HgPart),
                                      .attrs = rectangle_attrs};

const HgItemType hg_ring_type = {CHILD("ring", N_("Ring"), FIBERS, HgPart), .attrs = ring_attrs};

const HgItemType hg_polygon_type = {CHILD("polygon", N_("Polygon"), FIBERS, HgPart), .attrs = polygon_attrs};

const HgItemType hg_bars_type = {CHILD("bars", N_("Row of bars"), FIBERS, HgPart), .attrs = bars_attrs};

const HgItemType hg_fiber_type = {CHILD("fiber", N_("Single fiber"), FIBERS, HgPart), .attrs = fiber_attrs};
