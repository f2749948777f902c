#include "io/paste/private.h"
#include "model/edit/defaults.h"
#include "model/limit.h"
#include "model/schema/attr-text.h"

typedef struct {
  int added, updated, cases;
} Tally;

/* A spreadsheet's row of sums would pass for a new node or load case. */
static gboolean is_total(const HgPaste *paste, const HgCellRow *row, HgGroup group, const char *cell) {
  static const char *const words[] = {"total", "totals", "sum", "σ", "合計", "総計", "小計", "計", NULL};
  g_autofree char *word = g_utf8_casefold(cell, -1);
  return g_strv_contains(words, word) && hg_model_index(paste->model, group, cell) < 0 &&
         row == hg_paste_row(paste, paste->rows->len - 1) && paste->rows->len > 1;
}

/* The id in the row's key, or `otherwise` where that is empty. */
static char *read_key(const HgPaste *paste, const HgCellRow *row, HgGroup group, const char *otherwise,
                      GError **error) {
  const char *cell = paste->key >= 0 ? hg_cells_get(row, paste->key) : "";
  g_autoptr(GError) rule = NULL;
  if (*cell == '\0' && otherwise != NULL)
    return g_strdup(otherwise);
  if (*cell == '\0')
    hg_refuse(error, _("Row %d has nothing under “%s”. Fill it in."), row->number, _(paste->kind->key));
  else if (is_total(paste, row, group, cell))
    hg_refuse(error, _("Row %d, “%s”, looks like a row of sums. Leave it out, or paste it by itself."),
              row->number, cell);
  else if (!hg_id_check(cell, &rule))
    hg_paste_refuse_value(row, paste->kind->key, cell, rule, error);
  else
    return hg_paste_spell_id(paste, group, cell);
  return NULL;
}

/* `seen` holds the number of the row for each id so far. */
static gboolean put_named(HgPaste *paste, const HgCellRow *row, GHashTable *seen, Tally *tally,
                          GError **error) {
  HgGroup group = hg_item_type(paste->kind->tag)->group;
  g_autofree char *id = read_key(paste, row, group, NULL, error);
  if (id == NULL)
    return FALSE;
  int earlier = GPOINTER_TO_INT(g_hash_table_lookup(seen, id));
  if (earlier > 0)
    return hg_refuse(error, _("Rows %d and %d both have the id “%s”. Rename or remove one of them."), earlier,
                     row->number, id);
  g_hash_table_insert(seen, g_strdup(id), GINT_TO_POINTER(row->number));

  int index = hg_model_index(paste->model, group, id);
  const HgItem *old = hg_model_find(paste->model, group, id);
  g_autoptr(HgItem) item = old != NULL ? hg_item_copy(old) : hg_item_new(paste->kind->tag, id);
  if (!hg_paste_read_item(paste, row, item, old == NULL, error))
    return FALSE;
  if (old == NULL) {
    hg_model_add(paste->model, g_steal_pointer(&item));
    tally->added++;
  } else if (!hg_item_equal(old, item)) {
    hg_model_replace(paste->model, index, g_steal_pointer(&item));
    tally->updated++;
  }
  return TRUE;
}

static gboolean put_all_named(HgPaste *paste, Tally *tally, GError **error) {
  g_autoptr(GHashTable) seen = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
  for (guint r = 0; r < paste->rows->len; r++)
    if (!put_named(paste, hg_paste_row(paste, r), seen, tally, error))
      return FALSE;
  return TRUE;
}

/* Loads have no ids. Those of one kind and case on one thing are matched with its rows in turn. */
typedef struct {
  GArray *children; /* of int: where in the case they are */
  guint matched;
} Spot;

static void spot_free(gpointer spot) {
  g_array_unref(((Spot *)spot)->children);
  g_free(spot);
}

static Spot *spot_at(GHashTable *spots, const char *case_id, const HgLoad *load) {
  g_autofree char *name = g_strjoin(" ", case_id, load->on, NULL);
  Spot *spot = g_hash_table_lookup(spots, name);
  if (spot == NULL) {
    spot = g_memdup2(&(Spot){g_array_new(FALSE, FALSE, sizeof(int))}, sizeof *spot);
    g_hash_table_insert(spots, g_steal_pointer(&name), spot);
  }
  return spot;
}

static GHashTable *find_spots(const HgModel *model, HgTag tag) {
  GHashTable *spots = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, spot_free);
  for (int c = 0; c < hg_model_count(model, HG_GROUP_LOADS); c++) {
    const HgItem *load_case = hg_model_get(model, HG_GROUP_LOADS, c);
    for (int k = 0; k < hg_item_count_children(load_case); k++) {
      const HgLoad *load = hg_item_child(load_case, k);
      if (load->item.tag == tag)
        g_array_append_val(spot_at(spots, load_case->id, load)->children, k);
    }
  }
  return spots;
}

/* The row's case, which is added if it is new; or NULL. */
static HgItem *edit_case(HgPaste *paste, const HgCellRow *row, Tally *tally, GError **error) {
  const char *otherwise = paste->key < 0 ? paste->place->load : NULL;
  g_autofree char *id = read_key(paste, row, HG_GROUP_LOADS, otherwise, error);
  if (id == NULL)
    return NULL;
  int index = hg_model_index(paste->model, HG_GROUP_LOADS, id);
  if (index < 0) {
    tally->cases++;
    index = hg_model_count(paste->model, HG_GROUP_LOADS);
    hg_model_add_with_analysis(paste->model, hg_item_new(HG_TAG_CASE, id));
  }
  HgItem *load_case = hg_model_edit(paste->model, HG_GROUP_LOADS, index);
  if (load_case->tag == HG_TAG_CASE)
    return load_case;
  hg_paste_refuse(row, paste->kind->key, id, _("A combination holds no loads. Name a load case."), error);
  return NULL;
}

/* Returns where the load went, or NULL. */
static Spot *put_load(HgPaste *paste, const HgCellRow *row, GHashTable *spots, Tally *tally, GError **error) {
  g_autoptr(HgItem) load = hg_item_new(paste->kind->tag, NULL);
  HgItem *load_case = edit_case(paste, row, tally, error);
  if (load_case == NULL || !hg_paste_read_item(paste, row, load, TRUE, error))
    return NULL;
  Spot *spot = spot_at(spots, load_case->id, (const HgLoad *)load);
  if (spot->matched == spot->children->len) {
    g_ptr_array_add(load_case->children, g_steal_pointer(&load));
    tally->added++;
    return spot;
  }
  int child = g_array_index(spot->children, int, spot->matched++);
  g_autoptr(HgItem) old = hg_item_ref(hg_item_child(load_case, child));
  HgItem *edited = hg_item_edit_child(load_case, child);
  if (!hg_paste_read_item(paste, row, edited, FALSE, error))
    return NULL;
  tally->updated += !hg_item_equal(old, edited);
  return spot;
}

static gboolean put_loads(HgPaste *paste, Tally *tally, GError **error) {
  g_autoptr(GHashTable) spots = find_spots(paste->model, paste->kind->tag);
  g_autofree Spot **taken = g_new(Spot *, paste->rows->len);
  for (guint r = 0; r < paste->rows->len; r++)
    if ((taken[r] = put_load(paste, hg_paste_row(paste, r), spots, tally, error)) == NULL)
      return FALSE;
  for (guint r = 0; r < paste->rows->len; r++)
    if (taken[r]->matched < taken[r]->children->len)
      return hg_refuse(error,
                       _("Row %d could stand for any of %u loads that its case has there. Paste the rows of "
                         "all of them together."),
                       hg_paste_row(paste, r)->number, taken[r]->children->len);
  return TRUE;
}

/* The one for rows that name none, or NULL. */
static const char *usual_spectrum(const HgPaste *paste) {
  const char *only = NULL;
  int count = 0;
  for (int k = 0; k < hg_model_count(paste->model, HG_GROUP_ANALYSES); k++) {
    const HgItem *analysis = hg_model_get(paste->model, HG_GROUP_ANALYSES, k);
    if (analysis->tag == HG_TAG_SPECTRUM && count++ == 0)
      only = analysis->id;
  }
  return paste->place->spectrum != NULL ? paste->place->spectrum : count == 1 ? only : NULL;
}

static HgAnalysis *edit_spectrum(HgPaste *paste, const HgCellRow *row, GError **error) {
  const char *chosen = paste->place->spectrum;
  if (paste->key < 0 && usual_spectrum(paste) == NULL) {
    hg_refuse(error, _("These rows need a response spectrum analysis. Add or select one, and paste them with "
                       "the button in its panel."));
    return NULL;
  }
  g_autofree char *id = chosen != NULL
                            ? g_strdup(chosen)
                            : read_key(paste, row, HG_GROUP_ANALYSES, usual_spectrum(paste), error);
  const HgItem *analysis = hg_model_find(paste->model, HG_GROUP_ANALYSES, id);
  if (analysis != NULL && analysis->tag == HG_TAG_SPECTRUM)
    return hg_model_edit(paste->model, HG_GROUP_ANALYSES,
                         hg_model_index(paste->model, HG_GROUP_ANALYSES, id));
  if (id != NULL)
    hg_paste_refuse(row, paste->kind->key, id, _("No spectrum analysis has this id. Add one first."), error);
  return NULL;
}

/* Keeps the periods rising. */
static gboolean insert_ordinate(GPtrArray *ordinates, const HgCellRow *row, const HgOrdinate *ordinate,
                                GError **error) {
  guint place = ordinates->len;
  while (place > 0 && ((const HgOrdinate *)ordinates->pdata[place - 1])->period > ordinate->period)
    place--;
  if (place > 0 && ((const HgOrdinate *)ordinates->pdata[place - 1])->period == ordinate->period)
    return hg_refuse(error, _("Row %d repeats the period of an earlier row. Remove one of them."),
                     row->number);
  g_ptr_array_insert(ordinates, (int)place, hg_item_ref(ordinate));
  return TRUE;
}

/* A spectrum is one curve, so its rows take the place of all that it had, and of its record. */
static gboolean put_ordinates(HgPaste *paste, GError **error) {
  g_autoptr(GHashTable) emptied = g_hash_table_new(NULL, NULL);
  for (guint r = 0; r < paste->rows->len; r++) {
    const HgCellRow *row = hg_paste_row(paste, r);
    g_autoptr(HgItem) ordinate = hg_item_new(HG_TAG_ORDINATE, NULL);
    HgAnalysis *spectrum = edit_spectrum(paste, row, error);
    if (spectrum == NULL || !hg_paste_read_item(paste, row, ordinate, TRUE, error))
      return FALSE;
    if (g_hash_table_add(emptied, spectrum)) {
      g_ptr_array_set_size(spectrum->item.children, 0);
      g_clear_pointer(&spectrum->motion, g_free);
    }
    if (!insert_ordinate(spectrum->item.children, row, (const HgOrdinate *)ordinate, error))
      return FALSE;
  }
  return TRUE;
}

static char *summarise(const HgPaste *paste, const Tally *tally) {
  int rows = (int)paste->rows->len;
  if (paste->kind->tag == HG_TAG_ORDINATE)
    return g_strdup_printf(
        ngettext("Replaced the spectrum with %d row", "Replaced the spectrum with %d rows", rows), rows);
  const char *title = _(paste->kind->title);
  int same = rows - tally->added - tally->updated;
  if (tally->cases == 0)
    /* Translators: %s is a table's title, such as "Nodes". */
    return g_strdup_printf(_("%s: %d added, %d updated, %d unchanged"), title, tally->added, tally->updated,
                           same);
  return g_strdup_printf(ngettext("%s: %d added, %d updated, %d unchanged; %d new load case",
                                  "%s: %d added, %d updated, %d unchanged; %d new load cases", tally->cases),
                         title, tally->added, tally->updated, same, tally->cases);
}

static gboolean put_rows(HgPaste *paste, Tally *tally, GError **error) {
  if (paste->kind->tag == HG_TAG_ORDINATE)
    return put_ordinates(paste, error);
  return hg_item_type(paste->kind->tag)->has_id ? put_all_named(paste, tally, error)
                                                : put_loads(paste, tally, error);
}

/* A model past the limits could be saved, but not opened again. */
static gboolean check_limits(const HgModel *model, GError **error) {
  g_autoptr(GPtrArray) problems = hg_problems_new();
  return hg_model_within_limits(model, problems) ||
         hg_refuse(error, "%s", ((const HgProblem *)problems->pdata[0])->message);
}

static gboolean has_number(const HgCellRow *row) {
  double value = 0;
  for (int c = 0; c < row->count; c++)
    if (hg_marks_read(&(HgMarks){.point = TRUE, .grouped = TRUE}, row->cells[c], &value, NULL))
      return TRUE;
  return FALSE;
}

/* Headings that were not recognised may have been taken for a row. */
static void offer_headings(const HgPaste *paste, GError **error) {
  if (paste->headed || error == NULL || has_number(hg_paste_row(paste, 0)))
    return;
  g_autoptr(GError) cause = g_steal_pointer(error);
  g_autofree char *known = hg_paste_list_headings(paste->kind);
  hg_refuse(error, _("%s\n\nThe rows were read as having no headings. Those of this table are: %s."),
            cause->message, known);
}

HgPasted *hg_paste_rows(const HgModel *model, const char *text, const HgPastePlace *place, GError **error) {
  g_autoptr(HgModel) copy = hg_model_copy(model);
  g_autoptr(GArray) columns = g_array_new(FALSE, FALSE, sizeof(HgPasteColumn));
  HgPaste paste = {copy, place, .columns = columns, .key = -1};
  g_autoptr(GArray) rows = hg_cells_split(text, &paste.separator, error);
  paste.rows = rows;
  if (rows != NULL && rows->len == 0)
    hg_refuse(error, _("The clipboard holds no rows. Copy some cells in a spreadsheet first."));
  if (rows == NULL || rows->len == 0 || !hg_paste_find_columns(&paste, error))
    return NULL;
  hg_paste_find_marks(&paste);
  Tally tally = {0};
  if (!put_rows(&paste, &tally, error)) {
    offer_headings(&paste, error);
    return NULL;
  }
  if (!check_limits(copy, error))
    return NULL;
  HgPasted pasted = {g_steal_pointer(&copy), hg_item_type(paste.kind->tag), summarise(&paste, &tally)};
  return g_memdup2(&pasted, sizeof pasted);
}

void hg_pasted_free(HgPasted *pasted) {
  g_clear_pointer(&pasted->model, hg_model_free);
  g_free(pasted->summary);
  g_free(pasted);
}
