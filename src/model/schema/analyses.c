/* The attributes of analyses and their children. */
#include "model/schema/define.h"
#include "model/schema/limits.h"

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

static const HgAttr linear_attrs[] = {{LOAD}, {NULL}};

static const HgAttr envelope_attrs[] = {
    {ROW(HG_TYPE_NAMES, "loads", N_("Loads"), HgAnalysis, loads), .target = HG_GROUP_LOADS, REQUIRED},
    {NULL},
};

static const HgAttr nonlinear_attrs[] = {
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

static const HgAttr sway_attrs[] = {
    {CHOICE("direction", N_("Direction"), HgImperfection, direction, hg_level_axis_choices), REQUIRED},
    {NUMBER("slope", N_("Slope"), HgImperfection, slope, NUMBER, ANY), REQUIRED, .fallback = 0.005},
    {NULL},
};

static const HgAttr buckling_shape_attrs[] = {
    {NAME("analysis", N_("Buckling analysis"), HgImperfection, analysis, ANALYSES), REQUIRED},
    {COUNT("mode", N_("Mode"), HgImperfection, mode, 1, HG_MOST_MODES), .fallback = 1},
    {NUMBER("amplitude", N_("Largest offset"), HgImperfection, amplitude, DISPLACEMENT, ANY), REQUIRED},
    {NULL},
};

static const HgAttr buckling_attrs[] = {{LOAD}, {MODES(3)}, {NULL}};
static const HgAttr modal_attrs[] = {
    {MODES(6)},
    {MASS},
    {PRELOAD},
    {CHOICE("geometry", N_("Geometry of preload"), HgAnalysis, geometry, geometries), RARE,
     .least = HG_GEOMETRY_SECOND_ORDER, .fallback = HG_GEOMETRY_SECOND_ORDER},
    {NULL},
};

static const HgAttr spectrum_attrs[] = {
    {CHOICE("direction", N_("Direction"), HgAnalysis, direction, hg_axis_choices), REQUIRED},
    {MODES(6), REQUIRED},
    {NUMBER("damping", N_("Damping ratio"), HgAnalysis, damping, NUMBER, BELOW_ONE), .fallback = 0.05},
    {CHOICE("rule", N_("Combination rule"), HgAnalysis, rule, rules)},
    {MASS},
    {NAME("motion", N_("From record"), HgAnalysis, motion, MOTIONS)},
    {NUMBER("scale", N_("Scale"), HgAnalysis, scale, NUMBER, POSITIVE), .fallback = 1},
    {NULL},
};

static const HgAttr ordinate_attrs[] = {
    {NUMBER("period", N_("Period"), HgOrdinate, period, TIME, NOT_NEGATIVE), REQUIRED},
    {NUMBER("acceleration", N_("Acceleration"), HgOrdinate, acceleration, ACCELERATION, NOT_NEGATIVE),
     REQUIRED},
    {NULL},
};

static const HgAttr time_history_attrs[] = {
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

static const HgAttr excitation_attrs[] = {
    {NAME("motion", N_("Motion"), HgExcitation, motion, MOTIONS), REQUIRED},
    {CHOICE("direction", N_("Direction"), HgExcitation, direction, hg_axis_choices), REQUIRED},
    {NUMBER("scale", N_("Scale"), HgExcitation, scale, NUMBER, ANY), .fallback = 1},
    {NULL},
};

static const HgAttr damping_attrs[] = {
    {NUMBER("ratio", N_("Damping ratio"), HgDamping, ratio, NUMBER, BELOW_ONE), REQUIRED},
    {NUMBER("period-1", N_("First period"), HgDamping, period[0], TIME, POSITIVE), REQUIRED},
    {NUMBER("period-2", N_("Second period"), HgDamping, period[1], TIME, POSITIVE), REQUIRED},
    {CHOICE("stiffness", N_("Stiffness"), HgDamping, stiffness, stiffnesses)},
    {NULL},
};

const HgItemType hg_linear_type = {NAMED("linear", N_("Linear"), ANALYSES, HgAnalysis),
                                   .attrs = linear_attrs};

const HgItemType hg_envelope_type = {NAMED("envelope", N_("Envelope"), ANALYSES, HgAnalysis),
                                     .attrs = envelope_attrs};

const HgItemType hg_nonlinear_type = {NAMED("nonlinear", N_("Nonlinear"), ANALYSES, HgAnalysis),
                                      .attrs = nonlinear_attrs, .has_children = TRUE};

const HgItemType hg_sway_type = {CHILD("sway", N_("Initial sway"), NONLINEAR, HgImperfection),
                                 .attrs = sway_attrs};

const HgItemType hg_buckling_shape_type = {
    CHILD("buckling-shape", N_("Initial buckling shape"), NONLINEAR, HgImperfection),
    .attrs = buckling_shape_attrs};

const HgItemType hg_buckling_type = {NAMED("buckling", N_("Buckling"), ANALYSES, HgAnalysis),
                                     .attrs = buckling_attrs};

const HgItemType hg_modal_type = {NAMED("modal", N_("Modal"), ANALYSES, HgAnalysis), .attrs = modal_attrs};

const HgItemType hg_spectrum_type = {NAMED("spectrum", N_("Response spectrum"), ANALYSES, HgAnalysis),
                                     .attrs = spectrum_attrs, .has_children = TRUE};

const HgItemType hg_ordinate_type = {CHILD("ordinate", N_("Ordinate"), SPECTRUM, HgOrdinate),
                                     .attrs = ordinate_attrs};

const HgItemType hg_time_history_type = {NAMED("time-history", N_("Time history"), ANALYSES, HgAnalysis),
                                         .attrs = time_history_attrs, .has_children = TRUE};

const HgItemType hg_excitation_type = {CHILD("excitation", N_("Excitation"), TIME_HISTORY, HgExcitation),
                                       .attrs = excitation_attrs};

const HgItemType hg_damping_type = {CHILD("damping", N_("Damping"), TIME_HISTORY, HgDamping),
                                    .attrs = damping_attrs};

const HgItemType hg_rigidity_type = {NAMED("rigidity", N_("Rigidity"), ANALYSES, HgAnalysis),
                                     .attrs = (const HgAttr[]){{NULL}}};
