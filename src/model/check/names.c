/* Ids used twice, and names that nothing has. */
#include "base/words.h"
#include "model/check/check.h"
#include "model/schema/spelling.h"

enum { MOST_LISTED = 12, MOST_COMPARISONS = 1000000 };

typedef struct {
  const HgModel *model;
  const HgDamage *damage;
  GPtrArray *problems;
  int comparisons; /* spent on suggestions, which a huge file full of mistakes cannot all have */
  gboolean sound;
} Names;

static char *say_unknown(HgGroup group, const char *id) {
  switch (group) {
  case HG_GROUP_MATERIALS: return g_strdup_printf(_("There is no material “%s”."), id);
  case HG_GROUP_SECTIONS: return g_strdup_printf(_("There is no section “%s”."), id);
  case HG_GROUP_NODES: return g_strdup_printf(_("There is no node “%s”."), id);
  case HG_GROUP_MEMBERS: return g_strdup_printf(_("There is no member “%s”."), id);
  case HG_GROUP_FLOORS: return g_strdup_printf(_("There is no floor “%s”."), id);
  case HG_GROUP_LOADS: return g_strdup_printf(_("There is no load case or combination “%s”."), id);
  case HG_GROUP_MOTIONS: return g_strdup_printf(_("There is no ground motion “%s”."), id);
  case HG_GROUP_ANALYSES: return g_strdup_printf(_("There is no analysis “%s”."), id);
  default: return g_strdup_printf(_("Nothing has the id “%s”."), id);
  }
}

static char *advise(Names *names, HgGroup group, const char *id) {
  g_autoptr(GString) known = g_string_new(NULL);
  HgNearest nearest = {id};
  int count = hg_model_count(names->model, group);
  gboolean search = names->comparisons < MOST_COMPARISONS;
  names->comparisons += search ? count : 0;
  for (int k = 0; k < (search ? count : MIN(count, MOST_LISTED + 1)); k++) {
    const HgItem *item = hg_model_get(names->model, group, k);
    if (item->id != NULL && k <= MOST_LISTED)
      hg_list_append(known, k < MOST_LISTED ? item->id : "…");
    if (item->id != NULL && search)
      hg_nearest_offer(&nearest, item->id);
  }
  g_autofree char *unknown = say_unknown(group, id);
  g_autofree char *advice = hg_nearest_advice(&nearest, known->str);
  return g_strjoin(" ", unknown, advice, NULL);
}

char *hg_describe_unknown_id(const HgModel *model, HgGroup group, const char *id) {
  return advise(&(Names){model}, group, id);
}

static void check_name(Names *names, const HgItem *item, const HgAttr *attr, const char *id) {
  if (id == NULL || hg_model_index(names->model, attr->target, id) >= 0)
    return;
  names->sound = FALSE;
  if (names->damage != NULL && g_hash_table_contains(names->damage->ids, id))
    return;
  g_autofree char *subject = hg_item_describe(item);
  g_autofree char *quote = attr->type == HG_TYPE_NAME || names->comparisons < MOST_COMPARISONS
                               ? hg_item_quote(item, attr)
                               : g_strdup(attr->name);
  g_autofree char *advice = advise(names, attr->target, id);
  hg_problems_add(names->problems, HG_SEVERITY_ERROR, item, "%s, %s: %s", subject, quote, advice);
}

static void check_item(Names *names, const HgItem *item) {
  for (const HgAttr *attr = hg_item_type(item->tag)->attrs; attr->name != NULL; attr++) {
    if (attr->type == HG_TYPE_NAME)
      check_name(names, item, attr, HG_FIELD(char *, item, attr));
    else if (attr->type == HG_TYPE_NAMES)
      for (char **id = HG_FIELD(char **, item, attr); id != NULL && *id != NULL; id++)
        check_name(names, item, attr, *id);
  }
}

static void check_unique(Names *names, HgGroup group, const HgItem *item) {
  const HgItem *first = hg_model_find(names->model, group, item->id);
  if (first == NULL || first == item)
    return;
  names->sound = FALSE;
  g_autofree char *subject = hg_item_describe(item);
  g_autofree char *sentence = first->line > 0
                                  ? g_strdup_printf(_("This id is already used on line %d."), first->line)
                                  : g_strdup(_("This id is already used."));
  hg_problems_add(names->problems, HG_SEVERITY_ERROR, item, "%s, id=\"%s\": %s", subject, item->id, sentence);
}

gboolean hg_check_names(const HgModel *model, const HgDamage *damage, GPtrArray *problems) {
  Names names = {model, damage, problems, .sound = TRUE};
  for (HgGroup group = 0; group < HG_N_GROUPS; group++)
    for (int k = 0; k < hg_model_count(model, group); k++) {
      const HgItem *item = hg_model_get(model, group, k);
      check_unique(&names, group, item);
      check_item(&names, item);
      for (int child = 0; child < hg_item_count_children(item); child++)
        check_item(&names, hg_item_child(item, child));
    }
  return names.sound;
}
