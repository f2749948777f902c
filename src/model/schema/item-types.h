/* Every type of item, one for each XML element, in the order in which menus offer them.
 *
 * X(TAG, name) stands for the tag HG_TAG_TAG and the table hg_name_type, which the type's own file defines.
 */
#pragma once

// clang-format off
#define HG_ITEM_TYPES(X) \
  X(GRID, grid) \
  X(ELASTIC, elastic) \
  X(BILINEAR, bilinear) \
  X(MENEGOTTO_PINTO, menegotto_pinto) \
  X(CONCRETE, concrete) \
  X(GENERAL, general) \
  X(SHAPE, shape) \
  X(FIBERS, fibers) \
  X(RECTANGLE, rectangle) \
  X(RING, ring) \
  X(POLYGON, polygon) \
  X(BARS, bars) \
  X(FIBER, fiber) \
  X(NODE, node) \
  X(MEMBER, member) \
  X(SUPPORT, support) \
  X(FLOOR, floor) \
  X(MASS, mass) \
  X(MASS_FROM, mass_from) \
  X(CASE, case) \
  X(NODAL, nodal) \
  X(LINE, line) \
  X(POINT, point) \
  X(FLOOR_LOAD, floor_load) \
  X(PRESSURE, pressure) \
  X(SETTLEMENT, settlement) \
  X(TEMPERATURE, temperature) \
  X(SEISMIC, seismic) \
  X(COMBINATION, combination) \
  X(TERM, term) \
  X(MOTION, motion) \
  X(LINEAR, linear) \
  X(ENVELOPE, envelope) \
  X(NONLINEAR, nonlinear) \
  X(SWAY, sway) \
  X(BUCKLING_SHAPE, buckling_shape) \
  X(BUCKLING, buckling) \
  X(MODAL, modal) \
  X(SPECTRUM, spectrum) \
  X(ORDINATE, ordinate) \
  X(TIME_HISTORY, time_history) \
  X(EXCITATION, excitation) \
  X(DAMPING, damping) \
  X(RIGIDITY, rigidity)
// clang-format on
