/* The attributes of analyses and their children. */
#include "model/limit.h"
#include "model/schema-private.h"

static const HgChoice geometries[] = {
    {"linear", N_("First order")},
    {"second-order", N_("Second order")},
    {"large", N_("Large displacement")},
    {NULL},
};
static const HgChoice controls[] = {
    {"load", N_("Load")},
    {"displacement", N_("Displacement")},
    {"arc-length", N_("Arc length")},
    {NULL},
};
static const HgChoice dofs[] = {
    {"ux", N_("Along X")},
    {"uy", N_("Along Y")},
    {"uz", N_("Along Z")},
    {"rx", N_("About X")},
    {"ry", N_("About Y")},
    {"rz", N_("About Z")},
    {NULL},
};
static const HgChoice masses[] = {{"lumped", N_("Lumped")}, {"consistent", N_("Consistent")}, {NULL}};
static const HgChoice rules[] = {{"cqc", "CQC"}, {"srss", "SRSS"}, {NULL}};
static const HgChoice stiffnesses[] = {{"initial", N_("Initial")}, {"tangent", N_("Tangent")}, {NULL}};

#define LOAD NAME("load", N_("Load"), HgAnalysis, load, LOADS), REQUIRED
#define PRELOAD NAME("preload", N_("Preload"), HgAnalysis, preload, LOADS)
#define GEOMETRY                                                                                             \
  CHOICE("geometry", N_("Geometry"), HgAnalysis, geometry, geometries), .fallback = HG_GEOMETRY_SECOND_ORDER
#define MODES(usual) COUNT("modes", N_("Modes"), HgAnalysis, modes, 1, HG_MOST_MODES), .fallback = (usual)
#define MASS CHOICE("mass", N_("Mass matrix"), HgAnalysis, mass, masses)

const HgAttr hg_linear_attrs[] = {{LOAD}, {NULL}};

const HgAttr hg_envelope_attrs[] = {
    {ROW(HG_TYPE_NAMES, "loads", N_("Loads"), HgAnalysis, loads), .target = HG_GROUP_LOADS, REQUIRED},
    {NULL},
};

const HgAttr hg_nonlinear_attrs[] = {
    {LOAD},
    {PRELOAD},
    {GEOMETRY},
    {CHOICE("control", N_("Control"), HgAnalysis, control, controls)},
    {COUNT("steps", N_("Steps"), HgAnalysis, steps, 1, HG_MOST_STEPS), .fallback = 10},
    {NUMBER("factor", N_("Final load factor"), HgAnalysis, factor, NUMBER, ANY), .fallback = 1},
    {NAME("node", N_("Watched node"), HgAnalysis, node, NODES)},
    {NAME("floor", N_("Watched floor"), HgAnalysis, floor, FLOORS)},
    {CHOICE("dof", N_("Watched direction"), HgAnalysis, dof, dofs), .fallback = -1},
    {ROW(HG_TYPE_NUMBERS, "target", N_("Target"), HgAnalysis, target), .quantity = HG_Q_DISPLACEMENT},
    {NULL},
};

const HgAttr hg_sway_attrs[] = {
    {CHOICE("direction", N_("Direction"), HgImperfection, direction, hg_level_axis_choices), REQUIRED},
    {NUMBER("slope", N_("Slope"), HgImperfection, slope, NUMBER, ANY), REQUIRED, .fallback = 0.005},
    {NULL},
};

const HgAttr hg_buckling_shape_attrs[] = {
    {NAME("analysis", N_("Buckling analysis"), HgImperfection, analysis, ANALYSES), REQUIRED},
    {COUNT("mode", N_("Mode"), HgImperfection, mode, 1, HG_MOST_MODES), .fallback = 1},
    {NUMBER("amplitude", N_("Largest offset"), HgImperfection, amplitude, DISPLACEMENT, ANY), REQUIRED},
    {NULL},
};

const HgAttr hg_buckling_attrs[] = {{LOAD}, {MODES(3)}, {NULL}};
const HgAttr hg_modal_attrs[] = {
    {MODES(6)},
    {MASS},
    {PRELOAD},
    {CHOICE("geometry", N_("Geometry of preload"), HgAnalysis, geometry, geometries), RARE,
     .least = HG_GEOMETRY_SECOND_ORDER, .fallback = HG_GEOMETRY_SECOND_ORDER},
    {NULL},
};

const HgAttr hg_spectrum_attrs[] = {
    {CHOICE("direction", N_("Direction"), HgAnalysis, direction, hg_axis_choices), REQUIRED},
    {MODES(6), REQUIRED},
    {NUMBER("damping", N_("Damping ratio"), HgAnalysis, damping, NUMBER, BELOW_ONE), .fallback = 0.05},
    {CHOICE("rule", N_("Combination rule"), HgAnalysis, rule, rules)},
    {MASS},
    {NAME("motion", N_("From record"), HgAnalysis, motion, MOTIONS)},
    {NUMBER("scale", N_("Scale"), HgAnalysis, scale, NUMBER, POSITIVE), .fallback = 1},
    {NULL},
};

const HgAttr hg_ordinate_attrs[] = {
    {NUMBER("period", N_("Period"), HgOrdinate, period, TIME, NOT_NEGATIVE), REQUIRED},
    {NUMBER("acceleration", N_("Acceleration"), HgOrdinate, acceleration, ACCELERATION, NOT_NEGATIVE),
     REQUIRED},
    {NULL},
};

const HgAttr hg_time_history_attrs[] = {
    {NUMBER("dt", N_("Time step"), HgAnalysis, dt, TIME, POSITIVE), REQUIRED},
    {NUMBER("duration", N_("Duration"), HgAnalysis, duration, TIME, POSITIVE),
     .absent = N_("longest motion")},
    {PRELOAD},
    {GEOMETRY},
    {MASS},
    {NUMBER("beta", N_("Newmark β"), HgAnalysis, beta, NUMBER, POSITIVE), RARE, .fallback = 0.25},
    {NUMBER("gamma", N_("Newmark γ"), HgAnalysis, gamma, NUMBER, POSITIVE), RARE, .fallback = 0.5},
    {ROW(HG_TYPE_NAMES, "watch", N_("Watched nodes"), HgAnalysis, watch), .target = HG_GROUP_NODES},
    {NULL},
};

const HgAttr hg_excitation_attrs[] = {
    {NAME("motion", N_("Motion"), HgExcitation, motion, MOTIONS), REQUIRED},
    {CHOICE("direction", N_("Direction"), HgExcitation, direction, hg_axis_choices), REQUIRED},
    {NUMBER("scale", N_("Scale"), HgExcitation, scale, NUMBER, ANY), .fallback = 1},
    {NULL},
};

const HgAttr hg_damping_attrs[] = {
    {NUMBER("ratio", N_("Damping ratio"), HgDamping, ratio, NUMBER, BELOW_ONE), REQUIRED},
    {NUMBER("period-1", N_("First period"), HgDamping, period[0], TIME, POSITIVE), REQUIRED},
    {NUMBER("period-2", N_("Second period"), HgDamping, period[1], TIME, POSITIVE), REQUIRED},
    {CHOICE("stiffness", N_("Stiffness"), HgDamping, stiffness, stiffnesses)},
    {NULL},
};
