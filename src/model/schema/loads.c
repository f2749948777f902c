/* The attributes of load cases, loads, combinations and ground motions. */
#include <math.h>

#include "model/schema/define.h"

static const HgAttr case_attrs[] = {
    {NUMBER("self-weight", N_("Self-weight factor"), HgCase, self_weight, NUMBER, ANY),
     TIP(N_("1 loads every member with its own weight"))},
    {NUMBER("floor-weight", N_("Floor weight factor"), HgCase, floor_weight, NUMBER, ANY),
     TIP(N_("1 loads the beams with each floor’s weight per area"))},
    {NULL},
};

#define ON_NODE NAME("node", N_("Node"), HgLoad, on, NODES), REQUIRED
#define ON_MEMBER NAME("member", N_("Member"), HgLoad, on, MEMBERS), REQUIRED
#define VALUE(xml, text, dof, q) NUMBER(xml, text, HgLoad, value[dof], q, ANY)
// clang-format off
#define FORCES \
  {VALUE("fx", "Fx", HG_UX, FORCE)}, \
  {VALUE("fy", "Fy", HG_UY, FORCE), SPATIAL}, \
  {VALUE("fz", "Fz", HG_UZ, FORCE)}, \
  {VALUE("mx", "Mx", HG_RX, MOMENT), SPATIAL}, \
  {VALUE("my", "My", HG_RY, MOMENT)}, \
  {VALUE("mz", "Mz", HG_RZ, MOMENT), SPATIAL}
// clang-format on

static const HgChoice load_axes[] = {{"global", N_("Global")}, {"local", N_("Member’s")}, {NULL}};
#define AXES CHOICE("axes", N_("Axes"), HgLoad, axes, load_axes)

static const HgAttr nodal_attrs[] = {{ON_NODE}, FORCES, {NULL}};

#define AT_END(xml, text, axis)                                                                              \
  NUMBER(xml, text, HgLoad, end[axis], LINE_LOAD, ANY), .fallback = NAN, .absent = N_("the same")

static const HgAttr line_attrs[] = {
    {ON_MEMBER},
    {VALUE("wx", "wx", HG_UX, LINE_LOAD)},
    {VALUE("wy", "wy", HG_UY, LINE_LOAD), SPATIAL},
    {VALUE("wz", "wz", HG_UZ, LINE_LOAD)},
    {AT_END("wx2", N_("wx at the end"), 0), RARE},
    {AT_END("wy2", N_("wy at the end"), 1), RARE_SPATIAL},
    {AT_END("wz2", N_("wz at the end"), 2), RARE},
    {NUMBER("from", N_("From (0 to 1)"), HgLoad, from, NUMBER, FRACTION), RARE},
    {NUMBER("to", N_("To (0 to 1)"), HgLoad, to, NUMBER, FRACTION), RARE, .fallback = 1},
    {AXES},
    {NULL},
};

static const HgAttr point_attrs[] = {
    {ON_MEMBER}, {NUMBER("at", N_("At (0 to 1)"), HgLoad, at, NUMBER, FRACTION), REQUIRED, .fallback = 0.5},
    FORCES,      {AXES},
    {NULL},
};

#define ACTS_AT(field, text)                                                                                 \
  NUMBER(#field, text, HgLoad, field, LENGTH, ANY), .fallback = NAN, .absent = N_("reference point")

static const HgAttr floor_load_attrs[] = {
    {NAME("floor", N_("Floor"), HgLoad, on, FLOORS), REQUIRED},
    {VALUE("fx", "Fx", HG_UX, FORCE)},
    {VALUE("fy", "Fy", HG_UY, FORCE), SPATIAL},
    {VALUE("mz", "Mz", HG_RZ, MOMENT), SPATIAL},
    {ACTS_AT(x, N_("At X")), RARE},
    {ACTS_AT(y, N_("At Y")), RARE_SPATIAL},
    {NULL},
};

static const HgAttr pressure_attrs[] = {
    {NAME("floor", N_("Floor"), HgLoad, on, FLOORS), REQUIRED},
    {VALUE("pz", "pz", HG_UZ, PRESSURE), REQUIRED},
    {NULL},
};

static const HgAttr settlement_attrs[] = {
    {ON_NODE},
    {VALUE("ux", "ux", HG_UX, DISPLACEMENT)},
    {VALUE("uy", "uy", HG_UY, DISPLACEMENT), SPATIAL},
    {VALUE("uz", "uz", HG_UZ, DISPLACEMENT)},
    {VALUE("rx", "rx", HG_RX, ROTATION), SPATIAL},
    {VALUE("ry", "ry", HG_RY, ROTATION)},
    {VALUE("rz", "rz", HG_RZ, ROTATION), SPATIAL},
    {NULL},
};

static const HgAttr temperature_attrs[] = {
    {ON_MEMBER},
    {NUMBER("change", N_("Change"), HgLoad, change, TEMPERATURE, ANY), REQUIRED, USUAL(20, 20)},
    {NULL},
};

const HgChoice hg_level_axis_choices[] = {{"x", "X"}, {"y", "Y"}, {NULL}};

static const HgAttr seismic_attrs[] = {
    {CHOICE("direction", N_("Direction"), HgLoad, direction, hg_level_axis_choices), REQUIRED},
    {NUMBER("period", N_("Design period"), HgLoad, period, TIME, POSITIVE), REQUIRED},
    {NUMBER("Z", N_("Zone factor Z"), HgLoad, Z, NUMBER, POSITIVE), .fallback = 1},
    {COUNT("soil", N_("Soil type (1 to 3)"), HgLoad, soil, 1, 3), .fallback = 2},
    {NUMBER("C0", N_("Shear factor C0"), HgLoad, C0, NUMBER, POSITIVE), .fallback = 0.2},
    {NULL},
};

static const HgAttr term_attrs[] = {
    {NAME("case", N_("Case"), HgTerm, load, LOADS), REQUIRED},
    {NUMBER("factor", N_("Factor"), HgTerm, factor, NUMBER, ANY), REQUIRED, .fallback = 1},
    {NULL},
};

static const HgChoice motion_units[] = {{"g", "g"}, {"gal", "gal"}, {"m/s2", "m/s²"}, {NULL}};

static const HgAttr motion_attrs[] = {
    {NUMBER("dt", N_("Time step"), HgMotion, dt, TIME, POSITIVE), REQUIRED, USUAL(0.01, 0.01)},
    {CHOICE("unit", N_("Unit"), HgMotion, unit, motion_units), REQUIRED},
    {ROW(HG_TYPE_NUMBERS, "values", N_("Accelerations"), HgMotion, values),
     .flags = HG_ATTR_REQUIRED | HG_ATTR_CONTENT},
    {NULL},
};

const HgItemType hg_case_type = {NAMED("case", N_("Load case"), LOADS, HgCase), .attrs = case_attrs,
                                 .has_children = TRUE};

const HgItemType hg_nodal_type = {CHILD("nodal", N_("Nodal load"), CASE, HgLoad), .attrs = nodal_attrs};

const HgItemType hg_line_type = {CHILD("line", N_("Line load"), CASE, HgLoad), .attrs = line_attrs};

const HgItemType hg_point_type = {CHILD("point", N_("Point load"), CASE, HgLoad), .attrs = point_attrs};

const HgItemType hg_floor_load_type = {CHILD("floor-load", N_("Floor load"), CASE, HgLoad),
                                       .attrs = floor_load_attrs};

const HgItemType hg_pressure_type = {CHILD("pressure", N_("Area load"), CASE, HgLoad),
                                     .attrs = pressure_attrs};

const HgItemType hg_settlement_type = {CHILD("settlement", N_("Settlement"), CASE, HgLoad),
                                       .attrs = settlement_attrs};

const HgItemType hg_temperature_type = {CHILD("temperature", N_("Temperature"), CASE, HgLoad),
                                        .attrs = temperature_attrs};

const HgItemType hg_seismic_type = {CHILD("seismic", N_("Seismic load"), CASE, HgLoad),
                                    .attrs = seismic_attrs};

const HgItemType hg_combination_type = {NAMED("combination", N_("Combination"), LOADS, HgCase),
                                        .attrs = (const HgAttr[]){{NULL}}, .has_children = TRUE};

const HgItemType hg_term_type = {CHILD("term", N_("Term"), COMBINATION, HgTerm), .attrs = term_attrs};

const HgItemType hg_motion_type = {NAMED("motion", N_("Ground motion"), MOTIONS, HgMotion),
                                   .attrs = motion_attrs};
