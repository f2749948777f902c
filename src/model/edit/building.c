#include "model/edit/building.h"

#include <glib/gi18n-lib.h>

#include "model/edit/defaults.h"
#include "model/edit/private.h"
#include "model/edit/spacings.h"

enum { MOST_MEMBERS = 100000 };
static const char *const QUAKES[] = {"quake-X", "quake-Y"};

typedef struct {
  const HgBuilding *building;
  HgModel *model;
  int count[3];           /* of bays and storeys */
  int serial[HG_N_ROLES]; /* of the members of the storey being raised */
} Site;

/* A crossing of grid lines on a level, each counted from 0. */
typedef struct {
  int line[3];
} Joint;

static Joint beyond(Joint joint, HgAxis axis, int lines) {
  joint.line[axis] += lines;
  return joint;
}

/* "1" on the ground, "2" above it, and "R" for the roof. */
static char *level_mark(const Site *site, int level) {
  return level == site->count[HG_AXIS_Z] ? g_strdup("R") : g_strdup_printf("%d", level + 1);
}

static char *line_id(const Site *site, HgAxis axis, int line) {
  if (axis != HG_AXIS_Z)
    return g_strdup_printf("%c%d", "XY"[axis], line + 1);
  g_autofree char *mark = level_mark(site, line);
  return g_strconcat(mark, "F", NULL);
}

static char *node_id(const Site *site, Joint joint) {
  g_autofree char *level = line_id(site, HG_AXIS_Z, joint.line[HG_AXIS_Z]);
  return g_strdup_printf("%s-X%dY%d", level, joint.line[HG_AXIS_X] + 1, joint.line[HG_AXIS_Y] + 1);
}

/* Takes over `id`. */
static gpointer add(Site *site, HgTag tag, char *id) {
  g_autofree char *own = id;
  return hg_model_add(site->model, hg_item_new(tag, own));
}

static void add_grids(Site *site) {
  for (HgAxis axis = HG_AXIS_X; axis <= HG_AXIS_Z; axis++)
    for (int line = 0; line <= site->count[axis]; line++) {
      HgGrid *grid = add(site, HG_TAG_GRID, line_id(site, axis, line));
      grid->axis = axis;
      grid->at = hg_steps_sum(site->building->steps[axis], line);
    }
}

static void take_from_stock(HgModel *model, const HgModel *stock, HgGroup group, const char *id) {
  if (id && hg_model_index(model, group, id) < 0)
    hg_model_add(model, hg_item_ref(hg_model_find(stock, group, id)));
}

static void add_sections(Site *site, const HgModel *stock) {
  const gboolean(*braced)[2] = site->building->braced;
  for (int role = 0; role < HG_N_ROLES; role++) {
    const HgSection *section = hg_model_find(stock, HG_GROUP_SECTIONS, site->building->sections[role]);
    if (role == HG_ROLE_BRACE && !(braced[0][0] || braced[0][1] || braced[1][0] || braced[1][1]))
      continue;
    take_from_stock(site->model, stock, HG_GROUP_MATERIALS, section->material);
    take_from_stock(site->model, stock, HG_GROUP_SECTIONS, section->item.id);
  }
}

/* Named after the level of its node i: "1C4", "RG2". */
static void add_member(Site *site, HgRole role, Joint i, Joint j) {
  g_autofree char *mark = level_mark(site, i.line[HG_AXIS_Z]);
  HgMember *member =
      add(site, HG_TAG_MEMBER, g_strdup_printf("%s%c%d", mark, "CGV"[role], ++site->serial[role]));
  member->node[0] = node_id(site, i);
  member->node[1] = node_id(site, j);
  member->section = g_strdup(site->building->sections[role]);
  member->model = role == HG_ROLE_BRACE ? HG_MEMBER_TRUSS : HG_MEMBER_ELASTIC;
}

static void add_node(Site *site, Joint joint) {
  HgNode *node = add(site, HG_TAG_NODE, node_id(site, joint));
  for (int axis = 0; axis < 3; axis++)
    node->at[axis] = hg_steps_sum(site->building->steps[axis], joint.line[axis]);
  if (joint.line[HG_AXIS_Z] > 0)
    return;
  HgSupport *support = add(site, HG_TAG_SUPPORT, NULL);
  support->node = g_strdup(node->item.id);
  support->fix = site->building->base;
}

static void add_column(Site *site, Joint top) {
  add_member(site, HG_ROLE_COLUMN, beyond(top, HG_AXIS_Z, -1), top);
}

static void add_beams(Site *site, Joint from) {
  for (HgAxis axis = HG_AXIS_X; axis <= HG_AXIS_Y; axis++)
    if (from.line[axis] < site->count[axis])
      add_member(site, HG_ROLE_BEAM, from, beyond(from, axis, 1));
}

static gboolean is_among(HgBracedBays bays, int bay, int count) {
  switch (bays) {
  case HG_BAYS_FIRST: return bay == 0;
  case HG_BAYS_MIDDLE: return bay == count / 2 || bay == (count - 1) / 2;
  case HG_BAYS_LAST: return bay == count - 1;
  case HG_BAYS_ENDS: return bay == 0 || bay == count - 1;
  default: return bay < count;
  }
}

static void add_braces(Site *site, Joint top) {
  for (HgAxis along = HG_AXIS_X; along <= HG_AXIS_Y; along++) {
    int across = 1 - (int)along, line = top.line[across];
    const gboolean *braced = site->building->braced[across];
    gboolean on_line = (braced[0] && line == 0) || (braced[1] && line == site->count[across]);
    if (!on_line || !is_among(site->building->bays, top.line[along], site->count[along]))
      continue;
    Joint foot = beyond(top, HG_AXIS_Z, -1);
    add_member(site, HG_ROLE_BRACE, foot, beyond(top, along, 1));
    add_member(site, HG_ROLE_BRACE, beyond(foot, along, 1), top);
  }
}

static void at_each_joint(Site *site, int level, void (*build)(Site *site, Joint joint)) {
  for (int y = 0; y <= site->count[HG_AXIS_Y]; y++)
    for (int x = 0; x <= site->count[HG_AXIS_X]; x++)
      build(site, (Joint){{x, y, level}});
}

/* The storey that carries `level`. */
static void add_storey(Site *site, int level) {
  const HgBuilding *building = site->building;
  memset(site->serial, 0, sizeof site->serial);
  at_each_joint(site, level, add_node);
  at_each_joint(site, level, add_column);
  at_each_joint(site, level, add_beams);
  at_each_joint(site, level, add_braces);
  HgFloor *floor = add(site, HG_TAG_FLOOR, line_id(site, HG_AXIS_Z, level));
  floor->z = hg_steps_sum(building->steps[HG_AXIS_Z], level);
  floor->weight = level == site->count[HG_AXIS_Z] ? building->roof_weight : building->floor_weight;
  floor->beams = HG_BEAMS_FREE;
}

static gpointer add_analysed(Site *site, HgTag tag, const char *id) {
  ((HgAnalysis *)add(site, HG_TAG_LINEAR, g_strdup(id)))->load = g_strdup(id);
  return add(site, tag, g_strdup(id));
}

static void add_term(HgItem *combination, const char *load, double factor) {
  HgTerm *term = hg_item_add_child(combination, HG_TAG_TERM);
  term->load = g_strdup(load);
  term->factor = factor;
}

static void add_live_load(Site *site) {
  HgItem *live = add_analysed(site, HG_TAG_CASE, "live");
  for (int level = 1; level <= site->count[HG_AXIS_Z]; level++) {
    HgLoad *pressure = hg_item_add_child(live, HG_TAG_PRESSURE);
    pressure->on = line_id(site, HG_AXIS_Z, level);
    pressure->value[HG_UZ] = -site->building->live_load;
  }
  HgItem *both = add_analysed(site, HG_TAG_COMBINATION, "dead+live");
  add_term(both, "dead", 1);
  add_term(both, "live", 1);
}

/* Gravity with each earthquake both ways, and the envelope of those and of gravity alone. */
static void add_combinations(Site *site) {
  gboolean live = site->building->live_load > 0;
  char **enveloped = g_new0(char *, 1 + 4 + 1);
  enveloped[0] = g_strdup(live ? "dead+live" : "dead");
  for (int k = 0; k < 4; k++) {
    enveloped[k + 1] = g_strdup_printf("%s%c%c", enveloped[0], "+-"[k % 2], "XY"[k / 2]);
    HgItem *combination = add_analysed(site, HG_TAG_COMBINATION, enveloped[k + 1]);
    add_term(combination, "dead", 1);
    if (live)
      add_term(combination, "live", 1);
    add_term(combination, QUAKES[k / 2], k % 2 ? -1 : 1);
  }
  ((HgAnalysis *)add(site, HG_TAG_ENVELOPE, g_strdup("envelope")))->loads = enveloped;
}

static void add_loads(Site *site) {
  const HgLoad *sample = site->building->seismic;
  for (HgAxis axis = HG_AXIS_X; axis <= HG_AXIS_Y; axis++) {
    HgLoad *seismic = sample ? hg_edit_clone(sample, NULL) : hg_item_new(HG_TAG_SEISMIC, NULL);
    seismic->direction = axis;
    seismic->period = hg_model_design_period(site->model);
    g_ptr_array_add(((HgItem *)add_analysed(site, HG_TAG_CASE, QUAKES[axis]))->children, seismic);
  }
  HgCase *dead = add_analysed(site, HG_TAG_CASE, "dead");
  dead->self_weight = dead->floor_weight = 1;
  ((HgMassFrom *)add(site, HG_TAG_MASS_FROM, NULL))->load = g_strdup(dead->item.id);
  if (site->building->live_load > 0)
    add_live_load(site);
  add_combinations(site);
  add(site, HG_TAG_RIGIDITY, g_strdup("rigidity"));
}

static gboolean check_size(const int count[3], GError **error) {
  int x = count[HG_AXIS_X], y = count[HG_AXIS_Y];
  double members = count[HG_AXIS_Z] * ((x + 1.0) * (y + 1) + x * (y + 1.0) + y * (x + 1.0));
  if (x == 0 || y == 0 || count[HG_AXIS_Z] == 0)
    return hg_refuse(error, _("A building needs at least one span each way, and one storey."));
  if (members > MOST_MEMBERS)
    return hg_refuse(error, _("That makes %.0f columns and beams, and at most %d can be made at once."),
                     members, MOST_MEMBERS);
  return TRUE;
}

HgModel *hg_building_raise(const HgBuilding *building, const HgModel *stock, GError **error) {
  Site site = {building};
  for (int axis = 0; axis < 3; axis++)
    site.count[axis] = (int)building->steps[axis]->len;
  if (!check_size(site.count, error))
    return NULL;
  site.model = hg_model_new(stock->units, HG_SPACE_3D);
  add_grids(&site);
  add_sections(&site, stock);
  at_each_joint(&site, 0, add_node);
  for (int level = 1; level <= site.count[HG_AXIS_Z]; level++)
    add_storey(&site, level);
  add_loads(&site);
  return site.model;
}
