#include "model/convert.h"

#include <math.h>

#include "model/schema/schema.h"

/* Fifteen digits drop the noise of the factor, so that 0.013 m becomes 13 mm and not 13.000000000000002. */
static double scaled(double value, double factor) {
  char text[G_ASCII_DTOSTR_BUF_SIZE];
  if (!isfinite(value))
    return value;
  return g_ascii_strtod(g_ascii_formatd(text, sizeof text, "%.15g", value * factor), NULL);
}

/* The array is shared with other copies of the model, so it is replaced. */
static void scale_list(GArray **list, double factor) {
  if (*list == NULL)
    return;
  GArray *values = g_array_copy(*list);
  for (guint k = 0; k < values->len; k++)
    g_array_index(values, double, k) = scaled(g_array_index(values, double, k), factor);
  g_array_unref(*list);
  *list = values;
}

void hg_item_convert(HgItem *item, HgUnits from, HgUnits to) {
  for (const HgAttr *attr = hg_item_type(item->tag)->attrs; attr->name; attr++) {
    HgQuantity quantity = hg_attr_quantity(attr, item);
    double factor = hg_units_si(from, quantity) / hg_units_si(to, quantity);
    if (factor != 1 && attr->type == HG_TYPE_NUMBER)
      HG_FIELD(double, item, attr) = scaled(HG_FIELD(double, item, attr), factor);
    else if (factor != 1 && attr->type == HG_TYPE_NUMBERS)
      scale_list(&HG_FIELD(GArray *, item, attr), factor);
  }
  for (int k = 0; k < hg_item_count_children(item); k++)
    hg_item_convert(hg_item_edit_child(item, k), from, to);
}

void hg_model_convert(HgModel *model, HgUnits units) {
  for (int group = 0; group < HG_N_GROUPS; group++)
    for (int k = 0; k < hg_model_count(model, group); k++)
      hg_item_convert(hg_model_edit(model, group, k), model->units, units);
  if (model->units.length != units.length)
    model->ground =
        scaled(model->ground, hg_units_si(model->units, HG_Q_LENGTH) / hg_units_si(units, HG_Q_LENGTH));
  model->units = units;
}
