/* Keeps up the names that a new building has from its grid lines: node "2F-X1Y3", and members "2C4", "RG1".
 */
#include <math.h>

#include "model/edit/private.h"

static const char *line_name(const HgModel *model, HgAxis axis, const double at[3]) {
  int grid = hg_edit_grid_at(model, axis, at[axis]);
  return grid < 0 ? NULL : ((const HgItem *)hg_model_get(model, HG_GROUP_GRIDS, grid))->id;
}

/* NULL for a place that is not where three lines cross. */
static char *joint_name(const HgModel *model, const double at[3]) {
  const char *x = line_name(model, HG_AXIS_X, at), *y = x ? line_name(model, HG_AXIS_Y, at) : NULL,
             *z = y ? line_name(model, HG_AXIS_Z, at) : NULL;
  return z ? g_strconcat(z, "-", x, y, NULL) : NULL;
}

static gboolean has_joint_name(const HgModel *model, const HgNode *node) {
  g_autofree char *name = strchr(node->item.id, '-') ? joint_name(model, node->at) : NULL;
  return g_strcmp0(name, node->item.id) == 0;
}

/* "2" for a member that starts on "2F"; NULL where there is no such storey. */
static char *level_mark(const HgModel *model, const HgMember *member) {
  const double *i = hg_edit_node_at(model, member->node[0]), *j = hg_edit_node_at(model, member->node[1]);
  const char *storey = line_name(model, HG_AXIS_Z, i[2] <= j[2] ? i : j);
  return storey && storey[1] && g_str_has_suffix(storey, "F") ? g_strndup(storey, strlen(storey) - 1) : NULL;
}

/* The "C4" of "2C4"; NULL for any other kind of name. */
static const char *serial_of(const HgModel *model, const HgMember *member) {
  g_autofree char *mark = level_mark(model, member);
  const char *rest = mark && g_str_has_prefix(member->item.id, mark) ? member->item.id + strlen(mark) : "";
  return *rest && strchr("CGV", *rest) && g_ascii_isdigit(rest[1]) ? rest : NULL;
}

/* The same for members that stand one above another. */
static char *place_in_plan(const HgModel *model, const HgMember *member) {
  const double *i = hg_edit_node_at(model, member->node[0]), *j = hg_edit_node_at(model, member->node[1]);
  double step = hg_model_tolerance(model);
  return g_strdup_printf("%lld %lld %lld %lld %d", llround(i[0] / step), llround(i[1] / step),
                         llround(j[0] / step), llround(j[1] / step), (j[2] > i[2]) - (j[2] < i[2]));
}

typedef struct {
  HgModel *model;
  HgGroup group;
  GHashTable *names; /* old id → new id */
  GHashTable *given; /* the new ids */
} Renaming;

static Renaming begin(HgModel *model, HgGroup group) {
  return (Renaming){model, group, g_hash_table_new_full(g_str_hash, g_str_equal, g_free, g_free),
                    g_hash_table_new(g_str_hash, g_str_equal)};
}

/* Takes over `name`, which may be NULL. FALSE if something else has it. */
static gboolean give(Renaming *renaming, const HgItem *item, char *name) {
  gboolean is_free = name && !g_hash_table_contains(renaming->given, name) &&
                     (hg_model_index(renaming->model, renaming->group, name) < 0 ||
                      g_hash_table_contains(renaming->names, name));
  if (!is_free) {
    g_free(name);
    return FALSE;
  }
  g_hash_table_insert(renaming->names, g_strdup(item->id), name);
  g_hash_table_add(renaming->given, name);
  return TRUE;
}

static void finish(Renaming *renaming, HgSelection *selection) {
  g_autoptr(GHashTable) names = renaming->names;
  g_autoptr(GPtrArray) selected = g_ptr_array_new();
  HgGroup group = renaming->group;
  g_hash_table_unref(renaming->given);
  for (int k = 0; k < hg_model_count(renaming->model, group); k++) {
    const HgItem *item = hg_model_get(renaming->model, group, k);
    char *name = g_hash_table_lookup(names, item->id);
    if (name == NULL)
      continue;
    if (selection && hg_selection_has(selection, group, item->id)) {
      hg_selection_remove(selection, group, item->id);
      g_ptr_array_add(selected, name);
    }
    HgItem *renamed = hg_item_copy(item);
    hg_set_text(&renamed->id, name);
    hg_model_replace(renaming->model, k, renamed);
  }
  for (guint k = 0; k < selected->len; k++)
    hg_selection_add(selection, group, selected->pdata[k]);
  if (g_hash_table_size(names) > 0)
    hg_model_redirect(renaming->model, group, names);
}

/* Old things come first in a group, so the roof's names are free by the time that a new roof wants them. */
static void name_nodes(HgModel *model, const HgModel *before, HgSelection *selection) {
  Renaming renaming = begin(model, HG_GROUP_NODES);
  gboolean new_lines = !hg_model_same_group(model, before, HG_GROUP_GRIDS);
  for (int n = 0; n < hg_model_count(model, HG_GROUP_NODES); n++) {
    const HgNode *node = hg_model_get(model, HG_GROUP_NODES, n);
    const HgNode *old = hg_model_find(before, HG_GROUP_NODES, node->item.id);
    if (old == NULL || (new_lines && has_joint_name(before, old)))
      give(&renaming, &node->item, joint_name(model, node->at));
  }
  finish(&renaming, selection);
}

/* The next number on its storey. `counts` holds where the search for each stem, such as "2G", has got to. */
static void number_member(Renaming *renaming, const HgMember *member, const char *mark, GHashTable *counts) {
  char kind = *hg_edit_member_stem(renaming->model, member->node[0], member->node[1]);
  char *stem = g_strdup_printf("%s%c", mark, kind == 'D' ? 'V' : kind);
  int number = GPOINTER_TO_INT(g_hash_table_lookup(counts, stem));
  while (!give(renaming, &member->item, g_strdup_printf("%s%d", stem, ++number)))
    continue;
  g_hash_table_insert(counts, stem, GINT_TO_POINTER(number));
}

static void name_members(HgModel *model, const HgModel *before, HgSelection *selection) {
  Renaming renaming = begin(model, HG_GROUP_MEMBERS);
  g_autoptr(GHashTable) serials = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
  g_autoptr(GHashTable) counts = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
  g_autoptr(GPtrArray) unlike = g_ptr_array_new();
  for (int m = 0; m < hg_model_count(model, HG_GROUP_MEMBERS); m++) {
    const HgMember *member = hg_model_get(model, HG_GROUP_MEMBERS, m);
    const HgMember *old = hg_model_find(before, HG_GROUP_MEMBERS, member->item.id);
    g_autofree char *mark = level_mark(model, member), *place = place_in_plan(model, member);
    const char *serial = old ? serial_of(before, old) : g_hash_table_lookup(serials, place);
    if (old && serial)
      g_hash_table_insert(serials, g_steal_pointer(&place), (gpointer)serial);
    if (mark && !(serial && give(&renaming, &member->item, g_strconcat(mark, serial, NULL))) && old == NULL)
      g_ptr_array_add(unlike, (gpointer)member);
  }
  for (guint k = 0; g_hash_table_size(serials) > 0 && k < unlike->len; k++) {
    g_autofree char *mark = level_mark(model, unlike->pdata[k]);
    number_member(&renaming, unlike->pdata[k], mark, counts);
  }
  finish(&renaming, selection);
}

void hg_edit_name_by_grids(HgModel *model, const HgModel *before, HgSelection *selection) {
  int n = 0, count = hg_model_count(before, HG_GROUP_NODES);
  while (n < count && !has_joint_name(before, hg_model_get(before, HG_GROUP_NODES, n)))
    n++;
  if (n == count)
    return;
  name_members(model, before, selection);
  name_nodes(model, before, selection);
}

/* Takes back each new name that its present holder is not giving up. Things may so swap names. */
static void withdraw_taken(Renaming *renaming) {
  for (gboolean again = TRUE; again;) {
    GHashTableIter iter;
    gpointer name;
    again = FALSE;
    g_hash_table_iter_init(&iter, renaming->names);
    while (g_hash_table_iter_next(&iter, NULL, &name))
      if (hg_model_index(renaming->model, renaming->group, name) >= 0 &&
          !g_hash_table_contains(renaming->names, name)) {
        g_hash_table_remove(renaming->given, name);
        g_hash_table_iter_remove(&iter);
        again = TRUE;
      }
  }
}

/* `name_of` gives the name that a thing has from its place, or NULL. */
static void rename_by_place(HgModel *model, const HgModel *before, HgGroup group,
                            char *(*name_of)(const HgModel *model, gconstpointer item),
                            HgSelection *selection) {
  Renaming renaming = begin(model, group);
  for (int k = 0; k < hg_model_count(model, group); k++) {
    const HgItem *item = hg_model_get(model, group, k), *old = hg_model_find(before, group, item->id);
    g_autofree char *was = old ? name_of(before, old) : NULL;
    g_autofree char *name = g_strcmp0(was, item->id) == 0 ? name_of(model, item) : NULL;
    if (name == NULL || g_str_equal(name, item->id) || g_hash_table_contains(renaming.given, name))
      continue;
    g_hash_table_add(renaming.given, name);
    g_hash_table_insert(renaming.names, g_strdup(item->id), g_steal_pointer(&name));
  }
  withdraw_taken(&renaming);
  finish(&renaming, selection);
}

static char *name_of_node(const HgModel *model, gconstpointer item) {
  const HgNode *node = item;
  return strchr(node->item.id, '-') ? joint_name(model, node->at) : NULL;
}

static char *name_of_floor(const HgModel *model, gconstpointer floor) {
  return g_strdup(line_name(model, HG_AXIS_Z, (double[]){0, 0, ((const HgFloor *)floor)->z}));
}

void hg_edit_rename_joints(HgModel *model, const HgModel *before, HgSelection *selection) {
  rename_by_place(model, before, HG_GROUP_NODES, name_of_node, selection);
}

void hg_edit_name_floors(HgModel *model, const HgModel *before, HgSelection *selection) {
  rename_by_place(model, before, HG_GROUP_FLOORS, name_of_floor, selection);
}
