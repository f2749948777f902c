/* What holds for any frame, tried on random ones: balance, reciprocity, and answers that do not depend on how
 * the frame is described. Under `-m thorough` there are a hundred times as many. */
#include "base/vec.h"
#include "frames.h"
#include "model/convert.h"
#include "model/edit/edit.h"
#include "random-frames.h"
#include "results/steps.h"

/* Relative errors. The manual promises 0.5 % where it cuts members itself, so two cuttings agree within 1 %.
 */
static const double ROUNDING = 1e-8, ITERATED = 1e-6, CUT = 0.01;
static const double ARM = 4; /* m: makes moments comparable with forces, and rotations with movements */

#define EACH(Type, item, array)                                                                              \
  for (const Type(*(item)) = (Type *)(array)->data, *end = (item) + (array)->len; (item) < end; (item)++)
#define IDS(...) ((const char *const[]){__VA_ARGS__, NULL})

static guint count_seeds(guint quick) {
  return g_test_thorough() ? 100 * quick : quick;
}

static void expect(guint seed, const char *subject, const char *property, double error, double tolerance) {
  if (error <= tolerance)
    return;
  g_test_message("Seed %u, %s: %s off by %.3g", seed, subject, property, error);
  g_test_fail();
}

static HgResults *run(guint seed, const HgModel *model, const char *const *ids) {
  g_autoptr(HgLayout) layout = hg_test_valid_layout(model);
  HgResults *results = hg_run(layout, ids, &(HgRunOptions){.threads = 1}, NULL);
  for (guint k = 0; k < results->results->len; k++) {
    const HgResult *result = results->results->pdata[k];
    if (!result->completed)
      g_error("Seed %u: %s", seed, hg_problems_describe(result->problems, NULL));
  }
  return results;
}

/* Balance and reciprocity */

/* Gauss's rule over each part of a member, where it is exact for a line load times a deflection. */
enum { N_SAMPLES = 4 * HG_TEST_PARTS };

static double sample(int index, double from, double to, double *weight) {
  static const double AT[] = {0.0694318442029737, 0.3300094782075719, 0.6699905217924281, 0.9305681557970263};
  static const double WEIGHT[] = {0.1739274225687269, 0.3260725774312731};
  int part = index / 4, k = index % 4;
  double low = CLAMP((double)part / HG_TEST_PARTS, from, to),
         high = CLAMP((part + 1.0) / HG_TEST_PARTS, from, to);
  *weight = WEIGHT[MIN(k, 3 - k)] * (high - low);
  return low + AT[k] * (high - low);
}

/* Of HgPointLoad: all that acts inside members. */
static GArray *member_loads(const HgState *state) {
  GArray *points = g_array_copy(state->loads->points);
  EACH(HgLineLoad, line, state->loads->lines) {
    for (int s = 0; s < N_SAMPLES; s++) {
      double weight;
      HgPointLoad point = {line->member, sample(s, line->from, line->to, &weight)};
      if (weight == 0)
        continue;
      hg_vec_mix(line->w[0], line->w[1], (point.at - line->from) / (line->to - line->from), point.force);
      hg_vec_scale(point.force, weight * state->layout->members[line->member].length, point.force);
      g_array_append_val(points, point);
    }
  }
  return points;
}

/* The free bodies are the nodes, the members, the floors and the whole. Moments are about the origin. */
typedef struct {
  double (*nodes)[6], (*members)[6], (*floors)[6], whole[6];
} Bodies;

static void act(double body[6], double factor, const double force[6], const double at[3]) {
  double moment[3];
  hg_vec_cross(at, force, moment);
  for (int k = 0; k < 3; k++) {
    body[k] += factor * force[k];
    body[3 + k] += factor * (force[3 + k] + moment[k]);
  }
}

static void add_nodes(Bodies *bodies, const HgState *state) {
  const HgLayoutNode *nodes = state->layout->nodes;
  EACH(HgNodalLoad, load, state->loads->nodal) {
    act(bodies->nodes[load->node], 1, load->force, nodes[load->node].at);
    act(bodies->whole, 1, load->force, nodes[load->node].at);
  }
  for (int n = 0; n < state->layout->n_nodes; n++) {
    const double *given = state->floor_force[n], of_floor[6] = {given[0], given[1], [HG_RZ] = given[2]};
    act(bodies->nodes[n], 1, state->reaction[n], nodes[n].at);
    act(bodies->whole, 1, state->reaction[n], nodes[n].at);
    act(bodies->nodes[n], 1, of_floor, nodes[n].at);
    if (nodes[n].floor >= 0)
      act(bodies->floors[nodes[n].floor], -1, of_floor, nodes[n].at);
  }
}

static void add_floor_loads(Bodies *bodies, const HgState *state) {
  EACH(HgFloorLoad, load, state->loads->floors) {
    const double force[6] = {load->force[0], load->force[1], [HG_RZ] = load->force[2]};
    const double at[3] = {load->at[0], load->at[1], state->layout->floors[load->floor].at[2]};
    act(bodies->floors[load->floor], 1, force, at);
    act(bodies->whole, 1, force, at);
  }
}

/* A truss hands what acts across it straight to its nodes. */
static void add_member_loads(Bodies *bodies, const HgState *state) {
  g_autoptr(GArray) loads = member_loads(state);
  EACH(HgPointLoad, load, loads) {
    const HgLayoutMember *member = &state->layout->members[load->member];
    double at[3], across[6] = {0};
    hg_layout_member_point(state->layout, load->member, load->at, at);
    if (member->member->model == HG_MEMBER_TRUSS)
      hg_vec_add(load->force, -hg_vec_dot(load->force, member->axes[0]), member->axes[0], across);
    act(bodies->whole, 1, load->force, at);
    act(bodies->members[load->member], 1, load->force, at);
    act(bodies->members[load->member], -1, across, at);
    for (int k = 0; k < 2; k++)
      act(bodies->nodes[member->node[k]], k ? load->at : 1 - load->at, across,
          state->layout->nodes[member->node[k]].at);
  }
}

static void global_forces(const HgState *state, int m, double at, double out[6]) {
  hg_state_member_forces(state, m, at, out);
  for (int half = 0; half < 6; half += 3)
    hg_vec_to_global(state->layout->members[m].axes, out + half, out + half);
}

static void add_member_ends(Bodies *bodies, const HgState *state) {
  for (int m = 0; m < state->layout->n_members; m++)
    for (int end = 0; end < 2; end++) {
      int node = state->layout->members[m].node[end];
      double force[6];
      global_forces(state, m, end, force);
      act(bodies->members[m], end ? 1 : -1, force, state->layout->nodes[node].at);
      act(bodies->nodes[node], end ? -1 : 1, force, state->layout->nodes[node].at);
    }
}

/* Of the first `components` in each row. NaN is the largest of all. */
static double largest(double (*rows)[6], int count, int components) {
  double most = 0;
  for (int r = 0; r < count; r++)
    for (int k = 0; k < components; k++)
      most = isnan(rows[r][k]) ? INFINITY : fmax(most, fabs(rows[r][k]) / (k < 3 ? 1 : ARM));
  return most;
}

/* In second order the moments balance on the deformed shape, so only the forces are summed. */
static void expect_balance(guint seed, const HgResult *result) {
  const HgState *state = hg_result_state(result);
  const char *id = result->analysis->item.id;
  int n_nodes = state->layout->n_nodes, n_members = state->layout->n_members;
  int n_floors = state->layout->n_floors, count = n_nodes + n_members + n_floors;
  g_autofree double(*sums)[6] = g_malloc0_n(count, sizeof *sums);
  Bodies bodies = {sums, sums + n_nodes, sums + n_nodes + n_members};
  add_nodes(&bodies, state);
  add_floor_loads(&bodies, state);
  add_member_loads(&bodies, state);
  add_member_ends(&bodies, state);
  gboolean linear = result->analysis->item.tag == HG_TAG_LINEAR;
  int components = linear ? 6 : 3;
  double scale = largest(state->reaction, n_nodes, 6), tolerance = linear ? ROUNDING : ITERATED;
  expect(seed, id, "the whole's balance", largest(&bodies.whole, 1, components) / scale, tolerance);
  expect(seed, id, "a floor's balance", largest(bodies.floors, n_floors, components) / scale, tolerance);
  if (linear) {
    expect(seed, id, "a node's balance", largest(bodies.nodes, n_nodes, 6) / scale, tolerance);
    expect(seed, id, "a member's balance", largest(bodies.members, n_members, 6) / scale, tolerance);
  }
}

HG_TEST("/analysis/property/nodes-members-floors-and-the-whole-are-in-balance") {
  for (guint seed = 1; seed <= count_seeds(30); seed++) {
    g_autoptr(HgModel) model = hg_test_random_frame(seed);
    g_autoptr(HgResults) results = run(seed, model, IDS("p", "all", "quake", "second"));
    for (guint k = 0; k < results->results->len; k++)
      expect_balance(seed, results->results->pdata[k]);
  }
}

static double dot6(const double a[6], const double b[6]) {
  return hg_vec_dot(a, b) + hg_vec_dot(a + 3, b + 3);
}

/* What the forces of `acting` do along the displacements of `moved`, less what its axial forces do along the
 * thermal strains of `moved`. */
static double work(const HgState *acting, const HgState *moved) {
  const HgLayout *layout = acting->layout;
  g_autoptr(GArray) inside = member_loads(acting);
  double sum = 0, move[3];
  for (int n = 0; n < layout->n_nodes; n++)
    sum += dot6(acting->reaction[n], moved->displacement[n]);
  EACH(HgNodalLoad, load, acting->loads->nodal) {
    sum += dot6(load->force, moved->displacement[load->node]);
  }
  EACH(HgPointLoad, load, inside) {
    hg_state_member_displacement(moved, load->member, load->at, move);
    sum += hg_vec_dot(load->force, move);
  }
  EACH(HgFloorLoad, load, acting->loads->floors) {
    const double *u = moved->floors[load->floor].displacement, *centre = layout->floors[load->floor].at;
    hg_vec_set(move, u[0] - (load->at[1] - centre[1]) * u[2], u[1] + (load->at[0] - centre[0]) * u[2], u[2]);
    sum += hg_vec_dot(load->force, move);
  }
  EACH(HgTemperature, heat, moved->loads->temperatures) {
    for (int s = 0; s < N_SAMPLES; s++) {
      double weight, force = hg_test_force(acting, heat->member, sample(s, 0, 1, &weight), HG_N);
      sum -= force * ALPHA * heat->change * weight * layout->members[heat->member].length;
    }
  }
  return sum;
}

HG_TEST("/analysis/property/two-cases-do-the-same-work-on-each-other") {
  for (guint seed = 1; seed <= count_seeds(40); seed++) {
    g_autoptr(HgModel) model = hg_test_random_frame(seed);
    g_autoptr(HgResults) results = run(seed, model, IDS("p", "q"));
    const HgState *p = hg_result_state(hg_results_find(results, "p")),
                  *q = hg_result_state(hg_results_find(results, "q"));
    expect(seed, "p and q", "reciprocity", fabs(work(p, q) - work(q, p)) / sqrt(work(p, p) * work(q, q)),
           ROUNDING);
  }
}

/* Other descriptions of the same frame. Each changes a model, which the layout has as it was. */

static gboolean is_any(const HgItem *item, gpointer unused) {
  return TRUE;
}

static void renumber(HgModel *model, const HgLayout *layout, GRand *dice) {
  for (HgGroup group = HG_GROUP_SECTIONS; group <= HG_GROUP_LOADS; group++) {
    g_autoptr(GPtrArray) shuffled = g_ptr_array_new();
    for (int k = 0; k < hg_model_count(model, group); k++)
      g_ptr_array_insert(shuffled, g_rand_int_range(dice, 0, k + 1),
                         hg_item_ref(hg_model_get(model, group, k)));
    hg_model_remove_if(model, group, is_any, NULL);
    for (guint k = 0; k < shuffled->len; k++)
      hg_model_add(model, shuffled->pdata[k]);
  }
}

/* `kept` is the one local axis that points as before. */
static void reverse_load(HgLoad *load, int kept) {
  HgLoad old = *load;
  if (load->item.tag == HG_TAG_POINT) {
    load->at = 1 - old.at;
  } else {
    load->from = 1 - old.to;
    load->to = 1 - old.from;
    hg_vec_copy(old.end, load->value);
    hg_vec_copy(old.value, load->end);
    for (int k = 0; k < 3; k++)
      if (isnan(old.end[k]))
        load->value[k] = old.value[k];
  }
  for (int k = 0; load->axes == HG_AXES_LOCAL && k < 3; k++)
    if (k != kept) {
      load->value[k] *= -1;
      load->value[3 + k] *= -1;
      load->end[k] *= -1;
    }
}

/* It is turned about an axis of symmetry of its section. */
static void reverse_member(HgModel *model, const HgLayout *layout, int m, int kept) {
  HgMember *member = hg_model_edit(model, HG_GROUP_MEMBERS, m), old = *member;
  hg_vec_scale(layout->members[m].axes[2], kept == HG_AXIS_Z ? 1 : -1, member->up);
  member->roll = 0;
  for (int end = 0; end < 2; end++) {
    member->node[end] = old.node[1 - end];
    member->release[end] = old.release[1 - end];
  }
  for (int c = 0; c < hg_model_count(model, HG_GROUP_LOADS); c++) {
    HgItem *load_case = hg_model_edit(model, HG_GROUP_LOADS, c);
    for (int k = 0; k < hg_item_count_children(load_case); k++) {
      HgLoad *load = hg_item_edit_child(load_case, k);
      if ((load->item.tag == HG_TAG_POINT || load->item.tag == HG_TAG_LINE) &&
          g_str_equal(load->on, member->item.id))
        reverse_load(load, kept);
    }
  }
}

static const HgFloor *floor_holding(const HgLayout *layout, int m) {
  int i = layout->nodes[layout->members[m].node[0]].floor,
      j = layout->nodes[layout->members[m].node[1]].floor;
  return i >= 0 && i == j ? layout->floors[i].floor : NULL;
}

/* An angle would become its mirror image, and a free beam would slide at its other end. */
static void reverse(HgModel *model, const HgLayout *layout, GRand *dice) {
  for (int m = 0; m < layout->n_members; m++) {
    const HgSection *section = hg_model_get(model, HG_GROUP_SECTIONS, layout->members[m].section);
    const HgFloor *floor = floor_holding(layout, m);
    if (section->type != HG_SHAPE_ANGLE && (floor == NULL || floor->beams == HG_BEAMS_HELD))
      reverse_member(model, layout, m, section->type == HG_SHAPE_CHANNEL ? HG_AXIS_Y : HG_AXIS_Z);
  }
}

/* A new node in a truss would be loose, and one in a floor would be held by it. */
static void split(HgModel *model, const HgLayout *layout, GRand *dice) {
  g_autoptr(HgSelection) chosen = hg_selection_new();
  for (int m = 0; m < layout->n_members; m++)
    if (layout->members[m].member->model != HG_MEMBER_TRUSS && floor_holding(layout, m) == NULL)
      hg_selection_add(chosen, HG_GROUP_MEMBERS, layout->members[m].member->item.id);
  hg_edit_divide(model, chosen, g_rand_int_range(dice, 2, 4));
}

static void divide(HgModel *model, const HgLayout *layout, GRand *dice) {
  for (int m = 0; m < layout->n_members; m++)
    if (layout->members[m].member->model != HG_MEMBER_TRUSS)
      ((HgMember *)hg_model_edit(model, HG_GROUP_MEMBERS, m))->divisions = g_rand_int_range(dice, 2, 6);
}

static void to_millimetres(HgModel *model, const HgLayout *layout, GRand *dice) {
  hg_model_convert(model, (HgUnits){HG_FORCE_N, HG_LENGTH_MM});
}

static void to_feet(HgModel *model, const HgLayout *layout, GRand *dice) {
  hg_model_convert(model, (HgUnits){HG_FORCE_KIP, HG_LENGTH_FT});
}

typedef struct {
  const char *name;
  void (*change)(HgModel *model, const HgLayout *layout, GRand *dice);
  double kilonewtons, metres; /* in its units */
  gboolean recut;             /* so that lumped mass lies elsewhere */
  double kinks; /* the error from new nodes, which lie on whole nanometres: 1 nm over a radius of gyration */
} Description;

static const Description RENUMBERED = {"renumbered", renumber, 1, 1}, REVERSED = {"reversed", reverse, 1, 1},
                         SPLIT = {"split", split, 1, 1, TRUE, 1e-9 / 0.05},
                         DIVIDED = {"divided", divide, 1, 1, TRUE},
                         MILLIMETRES = {"in N and mm", to_millimetres, 1e-3, 1e-3},
                         FEET = {"in kip and ft", to_feet, 4.4482216152605, 0.3048};

typedef struct {
  double difference, size;
} Gap;

/* Both in kN and m, once the halves of `other` are multiplied by `first` and `second`. */
static void widen(Gap *gap, const double original[6], const double other[6], double first, double second,
                  double arm) {
  for (int k = 0; k < 6; k++) {
    double weight = k < 3 ? 1 : arm, difference = other[k] * (k < 3 ? first : second) - original[k];
    gap->difference = isnan(difference) ? INFINITY : fmax(gap->difference, weight * fabs(difference));
    gap->size = fmax(gap->size, weight * fabs(original[k]));
  }
}

/* Each member is looked at where no load begins, and within the first element of one that is split. */
static double compare_states(const HgState *a, const HgState *b, const Description *how) {
  const double near = 0.3, force = how->kilonewtons, moment = force * how->metres;
  const HgModel *model = b->layout->model;
  Gap moves = {0}, forces = {0};
  for (int n = 0; n < a->layout->n_nodes; n++) {
    int same = hg_model_index(model, HG_GROUP_NODES, a->layout->nodes[n].node->item.id);
    widen(&moves, a->displacement[n], b->displacement[same], how->metres, 1, ARM);
    widen(&forces, a->reaction[n], b->reaction[same], force, moment, 1 / ARM);
  }
  for (int m = 0; m < a->layout->n_members; m++) {
    const HgLayoutMember *member = &a->layout->members[m];
    int same = hg_model_index(model, HG_GROUP_MEMBERS, member->member->item.id);
    const HgLayoutMember *other = &b->layout->members[same];
    double sense = copysign(1, hg_vec_dot(member->axes[0], other->axes[0])), values[2][6] = {0};
    double at = sense < 0 ? 1 - near : near * member->length / (other->length * how->metres);
    hg_state_member_displacement(a, m, near, values[0]);
    hg_state_member_displacement(b, same, at, values[1]);
    widen(&moves, values[0], values[1], how->metres, 1, ARM);
    global_forces(a, m, near, values[0]);
    global_forces(b, same, at, values[1]);
    if (!how->recut || a->geometry == HG_GEOMETRY_LINEAR)
      widen(&forces, values[0], values[1], sense * force, sense * moment, 1 / ARM);
  }
  return fmax(moves.difference / moves.size, forces.difference / forces.size);
}

/* Their periods, or their buckling factors. */
static double compare_shapes(const HgSteps *a, const HgSteps *b) {
  double error = hg_steps_count(a) == hg_steps_count(b) ? 0 : INFINITY;
  for (int k = 0; isfinite(error) && k < hg_steps_count(a); k++)
    error = fmax(error, fabs(hg_steps_get(b, k)->value / hg_steps_get(a, k)->value - 1));
  return error;
}

static void expect_same(guint seed, const HgResults *original, const Description *how,
                        const char *const *ids) {
  g_autoptr(GRand) dice = g_rand_new_with_seed(seed);
  g_autoptr(HgModel) model = hg_model_copy(original->layout->model);
  how->change(model, original->layout, dice);
  g_autoptr(HgResults) other = run(seed, model, ids);
  for (; *ids != NULL; ids++) {
    const HgResult *a = hg_results_find(original, *ids), *b = hg_results_find(other, *ids);
    double tolerance = a->analysis->item.tag == HG_TAG_LINEAR ? ROUNDING + how->kinks
                       : how->recut                           ? CUT
                                                              : ITERATED;
    gboolean shapes = a->analysis->item.tag == HG_TAG_MODAL || a->analysis->item.tag == HG_TAG_BUCKLING;
    expect(seed, how->name, *ids,
           shapes ? compare_shapes(hg_result_steps(a), hg_result_steps(b))
                  : compare_states(hg_result_state(a), hg_result_state(b), how),
           tolerance);
  }
}

/* `unlumped` are those of the analyses in which no lumped mass takes part. */
static void expect_all_same(guint seed, const char *const *ids, const char *const *unlumped,
                            const Description *const *descriptions) {
  g_autoptr(HgModel) model = hg_test_random_frame(seed);
  g_autoptr(HgResults) original = run(seed, model, ids);
  for (; *descriptions != NULL; descriptions++)
    expect_same(seed, original, *descriptions, (*descriptions)->recut ? unlumped : ids);
}

HG_TEST("/analysis/property/linear-answers-outlast-the-description") {
  for (guint seed = 1; seed <= count_seeds(30); seed++) {
    expect_all_same(
        seed, IDS("all", "quake"), IDS("all"),
        (const Description *[]){&RENUMBERED, &REVERSED, &SPLIT, &DIVIDED, &MILLIMETRES, &FEET, NULL});
  }
}

HG_TEST("/analysis/property/periods-buckling-and-second-order-outlast-the-description") {
  for (guint seed = 1; seed <= count_seeds(6); seed++) {
    expect_all_same(seed, IDS("second", "buckling", "lumped", "consistent"),
                    IDS("second", "buckling", "consistent"),
                    (const Description *[]){&RENUMBERED, &REVERSED, &SPLIT, &MILLIMETRES, NULL});
  }
}

/* In this frame a member's greatest axial force lies just beyond a point load. */
HG_TEST("/analysis/property/members-are-cut-alike-from-either-end") {
  expect_all_same(27, IDS("buckling"), NULL, (const Description *[]){&REVERSED, NULL});
}
