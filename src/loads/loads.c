#include "loads/loads.h"

#include <glib/gi18n-lib.h>
#include <math.h>

#include "base/vec.h"
#include "loads/seismic.h"
#include "loads/tributary.h"
#include "mechanics/sections/section.h"
#include "model/schema/problem.h"

HgLoadSet *hg_load_set_new(void) {
  HgLoadSet *set = g_new(HgLoadSet, 1);
  set->nodal = g_array_new(FALSE, FALSE, sizeof(HgNodalLoad));
  set->lines = g_array_new(FALSE, FALSE, sizeof(HgLineLoad));
  set->points = g_array_new(FALSE, FALSE, sizeof(HgPointLoad));
  set->floors = g_array_new(FALSE, FALSE, sizeof(HgFloorLoad));
  set->settlements = g_array_new(FALSE, FALSE, sizeof(HgSettlement));
  set->temperatures = g_array_new(FALSE, FALSE, sizeof(HgTemperature));
  return set;
}

void hg_load_set_free(HgLoadSet *set) {
  if (set == NULL)
    return;
  g_array_unref(set->nodal);
  g_array_unref(set->lines);
  g_array_unref(set->points);
  g_array_unref(set->floors);
  g_array_unref(set->settlements);
  g_array_unref(set->temperatures);
  g_free(set);
}

/* Each entry has `count` magnitudes in a row, from the byte `offset` on. */
static GArray *blend_list(GArray *a, const GArray *b, double factor, gsize offset, int count) {
  if (b->len == 0 || factor == 0)
    return g_array_ref(a);
  GArray *sum = g_array_append_vals(g_array_copy(a), b->data, b->len);
  gsize size = g_array_get_element_size(sum);
  for (guint i = a->len; i < sum->len; i++) {
    double *magnitudes = G_STRUCT_MEMBER_P(sum->data, i * size + offset);
    for (int k = 0; k < count; k++)
      magnitudes[k] *= factor;
  }
  return sum;
}

HgLoadSet *hg_load_set_blend(const HgLoadSet *a, const HgLoadSet *b, double factor) {
  g_autoptr(HgLoadSet) none = hg_load_set_new();
  a = a ? a : none;
  b = b ? b : none;
  HgLoadSet *set = g_new(HgLoadSet, 1);
  set->nodal = blend_list(a->nodal, b->nodal, factor, offsetof(HgNodalLoad, force), 6);
  set->lines = blend_list(a->lines, b->lines, factor, offsetof(HgLineLoad, w), 6);
  set->points = blend_list(a->points, b->points, factor, offsetof(HgPointLoad, force), 6);
  set->floors = blend_list(a->floors, b->floors, factor, offsetof(HgFloorLoad, force), 3);
  set->settlements =
      blend_list(a->settlements, b->settlements, factor, offsetof(HgSettlement, displacement), 6);
  set->temperatures =
      blend_list(a->temperatures, b->temperatures, factor, offsetof(HgTemperature, change), 1);
  return set;
}

static void scale_six(const double value[6], double factor, double out[6]) {
  hg_vec_scale(value, factor, out);
  hg_vec_scale(value + 3, factor, out + 3);
}

static void make_global(const HgLayout *layout, int member, const HgLoad *load, double vector[3]) {
  if (load->axes == HG_AXES_LOCAL)
    hg_vec_to_global(layout->members[member].axes, vector, vector);
}

static void add_nodal(HgLoadSet *set, const HgLayout *layout, const HgLoad *load, double factor) {
  HgNodalLoad nodal = {.node = hg_model_index(layout->model, HG_GROUP_NODES, load->on)};
  scale_six(load->value, factor, nodal.force);
  g_array_append_val(set->nodal, nodal);
}

static void add_line(HgLoadSet *set, const HgLayout *layout, const HgLoad *load, double factor) {
  int member = hg_model_index(layout->model, HG_GROUP_MEMBERS, load->on);
  HgLineLoad line = {.member = member, .from = load->from, .to = load->to};
  for (int k = 0; k < 3; k++) {
    line.w[0][k] = factor * load->value[k];
    line.w[1][k] = factor * (isnan(load->end[k]) ? load->value[k] : load->end[k]);
  }
  make_global(layout, member, load, line.w[0]);
  make_global(layout, member, load, line.w[1]);
  g_array_append_val(set->lines, line);
}

void hg_load_set_add_point(HgLoadSet *set, const HgLayout *layout, const HgPointLoad *point) {
  if (point->at > 0 && point->at < 1) {
    g_array_append_vals(set->points, point, 1);
    return;
  }
  HgNodalLoad nodal = {.node = layout->members[point->member].node[point->at > 0]};
  memcpy(nodal.force, point->force, sizeof nodal.force);
  g_array_append_val(set->nodal, nodal);
}

static void add_point(HgLoadSet *set, const HgLayout *layout, const HgLoad *load, double factor) {
  int member = hg_model_index(layout->model, HG_GROUP_MEMBERS, load->on);
  HgPointLoad point = {.member = member, .at = load->at};
  scale_six(load->value, factor, point.force);
  make_global(layout, member, load, point.force);
  make_global(layout, member, load, point.force + 3);
  hg_load_set_add_point(set, layout, &point);
}

static void add_floor_load(HgLoadSet *set, const HgLayout *layout, const HgLoad *load, double factor) {
  int floor = hg_model_index(layout->model, HG_GROUP_FLOORS, load->on);
  const double *reference = layout->floors[floor].at;
  HgFloorLoad on_floor = {
      .floor = floor,
      .at = {isnan(load->x) ? reference[0] : load->x, isnan(load->y) ? reference[1] : load->y},
      .force = {factor * load->value[HG_UX], factor * load->value[HG_UY], factor * load->value[HG_RZ]},
  };
  g_array_append_val(set->floors, on_floor);
}

static void add_settlement(HgLoadSet *set, const HgLayout *layout, const HgLoad *load, double factor) {
  HgSettlement settlement = {.node = hg_model_index(layout->model, HG_GROUP_NODES, load->on)};
  scale_six(load->value, factor, settlement.displacement);
  g_array_append_val(set->settlements, settlement);
}

static void add_temperature(HgLoadSet *set, const HgLayout *layout, const HgLoad *load, double factor) {
  HgTemperature heat = {hg_model_index(layout->model, HG_GROUP_MEMBERS, load->on), factor * load->change};
  g_array_append_val(set->temperatures, heat);
}

static void add_self_weight(HgLoadSet *set, const HgLayout *layout, double factor) {
  g_autofree HgElasticSection *sections = hg_elastic_sections_new(layout->model);
  double gravity = hg_units_gravity(layout->model->units);
  for (int m = 0; m < layout->n_members; m++) {
    double w = -factor * gravity * sections[layout->members[m].section].mass;
    HgLineLoad line = {m, 0, 1, {{0, 0, w}, {0, 0, w}}, HG_ORIGIN_SELF_WEIGHT};
    if (w != 0)
      g_array_append_val(set->lines, line);
  }
}

void hg_load_set_add_one(HgLoadSet *set, const HgLayout *layout, const HgLoad *load, double factor) {
  switch (load->item.tag) {
  case HG_TAG_NODAL: add_nodal(set, layout, load, factor); break;
  case HG_TAG_LINE: add_line(set, layout, load, factor); break;
  case HG_TAG_POINT: add_point(set, layout, load, factor); break;
  case HG_TAG_FLOOR_LOAD: add_floor_load(set, layout, load, factor); break;
  case HG_TAG_PRESSURE: break; /* see add_area_loads() */
  case HG_TAG_SETTLEMENT: add_settlement(set, layout, load, factor); break;
  case HG_TAG_TEMPERATURE: add_temperature(set, layout, load, factor); break;
  case HG_TAG_SEISMIC: hg_seismic_add(set, layout, load, factor); break;
  default: g_assert_not_reached();
  }
}

static void add_case(HgLoadSet *set, const HgLayout *layout, const HgCase *load_case, double factor) {
  for (int i = 0; i < hg_item_count_children(load_case); i++)
    hg_load_set_add_one(set, layout, hg_item_child(load_case, i), factor);
  if (load_case->self_weight != 0)
    add_self_weight(set, layout, factor * load_case->self_weight);
}

/* A case or a combination on the way from the one asked for down to plain cases. */
typedef struct {
  double factor;
  int waiting; /* terms that name it and have not yet passed their factor on */
  gboolean reached;
} Share;

static int count_terms(const HgItem *item) {
  return item->tag == HG_TAG_COMBINATION ? hg_item_count_children(item) : 0;
}

static void count_uses(const HgModel *model, int root, Share *shares, int *stack) {
  int n = 0;
  stack[n++] = root;
  shares[root].reached = TRUE;
  while (n > 0) {
    const HgItem *item = hg_model_get(model, HG_GROUP_LOADS, stack[--n]);
    for (int i = 0; i < count_terms(item); i++) {
      const HgTerm *term = hg_item_child(item, i);
      int named = hg_model_index(model, HG_GROUP_LOADS, term->load);
      shares[named].waiting++;
      if (!shares[named].reached)
        stack[n++] = named;
      shares[named].reached = TRUE;
    }
  }
}

/* In topological order, so that each term is visited once however the combinations nest. Whatever lies on or
 * below a cycle is left waiting. */
static void pass_factors_down(const HgModel *model, int root, Share *shares, int *stack) {
  int n = 0;
  if (shares[root].waiting == 0)
    stack[n++] = root;
  while (n > 0) {
    int index = stack[--n];
    const HgItem *item = hg_model_get(model, HG_GROUP_LOADS, index);
    for (int i = 0; i < count_terms(item); i++) {
      const HgTerm *term = hg_item_child(item, i);
      int named = hg_model_index(model, HG_GROUP_LOADS, term->load);
      shares[named].factor += shares[index].factor * term->factor;
      if (--shares[named].waiting == 0)
        stack[n++] = named;
    }
  }
}

static void sum_pressures(const HgLayout *layout, const HgCase *load_case, double factor, double *pressures) {
  for (int f = 0; f < layout->n_floors; f++)
    pressures[f] -= factor * load_case->floor_weight * layout->floors[f].floor->weight;
  for (int i = 0; i < hg_item_count_children(load_case); i++) {
    const HgLoad *load = hg_item_child(load_case, i);
    if (load->item.tag == HG_TAG_PRESSURE)
      pressures[hg_model_index(layout->model, HG_GROUP_FLOORS, load->on)] += factor * load->value[HG_UZ];
  }
}

/* The weights and pressures of all the cases together, so that each floor is shared out once. */
static gboolean add_area_loads(HgLoadSet *set, const HgLayout *layout, const double *factors,
                               GError **error) {
  g_autofree double *pressures = g_new0(double, layout->n_floors + 1);
  for (int i = 0; i < hg_model_count(layout->model, HG_GROUP_LOADS); i++) {
    const HgCase *load_case = hg_model_get(layout->model, HG_GROUP_LOADS, i);
    if (factors[i] != 0)
      sum_pressures(layout, load_case, factors[i], pressures);
  }
  for (int f = 0; f < layout->n_floors; f++)
    if (pressures[f] != 0 && !hg_tributary_add(set, layout, f, pressures[f], error))
      return FALSE;
  return TRUE;
}

double *hg_case_factors(const HgModel *model, const char *id, double factor, GError **error) {
  int n = hg_model_count(model, HG_GROUP_LOADS), root = hg_model_index(model, HG_GROUP_LOADS, id);
  if (root < 0) {
    g_set_error(error, HG_ERROR, HG_ERROR_NOT_FOUND, _("There is no load case or combination “%s”."),
                id ? id : "");
    return NULL;
  }
  g_autofree Share *shares = g_new0(Share, n);
  g_autofree int *stack = g_new(int, n);
  shares[root].factor = factor;
  count_uses(model, root, shares, stack);
  pass_factors_down(model, root, shares, stack);

  g_autofree double *factors = g_new(double, n);
  for (int i = 0; i < n; i++) {
    const HgItem *load = hg_model_get(model, HG_GROUP_LOADS, i);
    if (shares[i].waiting > 0) {
      g_set_error(error, HG_ERROR, HG_ERROR_INVALID, _("The terms of combination “%s” go round in a circle."),
                  id);
      return NULL;
    }
    factors[i] = load->tag == HG_TAG_CASE ? shares[i].factor : 0;
  }
  return g_steal_pointer(&factors);
}

gboolean hg_load_set_add(HgLoadSet *set, const HgLayout *layout, const char *id, double factor,
                         GError **error) {
  g_autofree double *factors = hg_case_factors(layout->model, id, factor, error);
  if (factors == NULL)
    return FALSE;
  for (int i = 0; i < hg_model_count(layout->model, HG_GROUP_LOADS); i++)
    if (factors[i] != 0)
      add_case(set, layout, hg_model_get(layout->model, HG_GROUP_LOADS, i), factors[i]);
  return add_area_loads(set, layout, factors, error);
}
