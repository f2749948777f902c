/* Loads follow their members through a cut, a merge or a reversal, and stay where they were in space. */
#include <math.h>

#include "model/edit/private.h"

/* Fractions nearer than this are the same. */
static const double SLIVER = 1e-9;

GHashTable *hg_routes_new(void) {
  return g_hash_table_new_full(g_str_hash, g_str_equal, g_free, (GDestroyNotify)g_array_unref);
}

static void clear_stretch(gpointer stretch) {
  g_free(((HgStretch *)stretch)->onto);
}

GArray *hg_routes_list(GHashTable *routes, const char *member) {
  GArray *route = g_hash_table_lookup(routes, member);
  if (route == NULL) {
    route = g_array_new(FALSE, FALSE, sizeof(HgStretch));
    g_array_set_clear_func(route, clear_stretch);
    g_hash_table_insert(routes, g_strdup(member), route);
  }
  return route;
}

HgStretch *hg_routes_add(GHashTable *routes, const char *member, const char *onto) {
  GArray *route = hg_routes_list(routes, member);
  HgStretch whole = {g_strdup(onto), {0, 1}, {0, 1}, {{1, 0, 0}, {0, 1, 0}, {0, 0, 1}}};
  g_array_append_val(route, whole);
  return &g_array_index(route, HgStretch, route->len - 1);
}

void hg_stretch_turn(HgStretch *stretch, const double from[3][3], const double to[3][3]) {
  for (int i = 0; i < 3; i++)
    for (int j = 0; j < 3; j++) {
      double cosine = hg_vec_dot(to[i], from[j]);
      stretch->turn[i][j] = fabs(cosine - round(cosine)) < SLIVER ? round(cosine) : cosine;
    }
}

/* To fourteen digits, so that a third of 18 is written as 6. */
static double tidy(double value) {
  char text[G_ASCII_DTOSTR_BUF_SIZE];
  return g_ascii_strtod(g_ascii_formatd(text, sizeof text, "%.14g", value), NULL) + 0.0;
}

static double new_fraction(const HgStretch *s, double at) {
  double t = s->is[0] + (s->is[1] - s->is[0]) * (at - s->was[0]) / (s->was[1] - s->was[0]);
  return t < SLIVER ? 0 : t > 1 - SLIVER ? 1 : tidy(t);
}

static void turn(const HgStretch *s, const HgLoad *load, double vector[3]) {
  if (load->axes == HG_AXES_LOCAL)
    hg_vec_to_local(s->turn, vector, vector);
  hg_vec_set(vector, tidy(vector[0]), tidy(vector[1]), tidy(vector[2]));
}

void hg_line_intensity(const HgLoad *line, double at, double out[3]) {
  double t = (at - line->from) / (line->to - line->from);
  for (int k = 0; k < 3; k++)
    out[k] = isnan(line->end[k]) ? line->value[k] : line->value[k] + t * (line->end[k] - line->value[k]);
}

static HgLoad *carry(const HgLoad *load, const HgStretch *s, GPtrArray *loads) {
  HgLoad *carried = hg_edit_clone(load, NULL);
  hg_set_text(&carried->on, s->onto);
  g_ptr_array_add(loads, carried);
  return carried;
}

static void carry_line(const HgLoad *line, const HgStretch *s, GPtrArray *loads) {
  double range[2] = {MAX(line->from, s->was[0]), MIN(line->to, s->was[1])};
  if (range[1] - range[0] < SLIVER)
    return;
  int first = s->is[0] > s->is[1];
  HgLoad *piece = carry(line, s, loads);
  piece->from = new_fraction(s, range[first]);
  piece->to = new_fraction(s, range[!first]);
  hg_line_intensity(line, range[first], piece->value);
  hg_line_intensity(line, range[!first], piece->end);
  turn(s, line, piece->value);
  turn(s, line, piece->end);
  for (int k = 0; k < 3; k++)
    if (piece->end[k] == piece->value[k])
      piece->end[k] = NAN;
}

static void carry_along(const HgLoad *load, const GArray *route, GPtrArray *loads) {
  for (guint k = 0; k < route->len; k++) {
    const HgStretch *s = &g_array_index(route, HgStretch, k);
    if (load->item.tag == HG_TAG_LINE)
      carry_line(load, s, loads);
    else if (load->item.tag == HG_TAG_TEMPERATURE && !s->cold)
      carry(load, s, loads);
    else if (load->item.tag == HG_TAG_POINT && load->at <= s->was[1] + SLIVER) {
      HgLoad *point = carry(load, s, loads);
      point->at = new_fraction(s, load->at);
      turn(s, load, point->value);
      turn(s, load, point->value + 3);
      return;
    }
  }
}

void hg_edit_carry_loads(HgModel *model, GHashTable *routes) {
  for (int c = 0; g_hash_table_size(routes) > 0 && c < hg_model_count(model, HG_GROUP_LOADS); c++) {
    const HgItem *old = hg_model_get(model, HG_GROUP_LOADS, c);
    g_autoptr(GPtrArray) loads = g_ptr_array_new_with_free_func(hg_item_unref);
    gboolean touched = FALSE;
    for (int k = 0; k < hg_item_count_children(old); k++) {
      const HgLoad *load = hg_item_child(old, k);
      const GArray *route =
          hg_load_target(load->item.tag) == HG_GROUP_MEMBERS ? g_hash_table_lookup(routes, load->on) : NULL;
      if (route)
        carry_along(load, route, loads);
      else
        g_ptr_array_add(loads, hg_item_ref(load));
      touched |= route != NULL;
    }
    if (!touched)
      continue;
    HgItem *own = hg_model_edit(model, HG_GROUP_LOADS, c);
    g_ptr_array_unref(own->children);
    own->children = g_steal_pointer(&loads);
  }
}
