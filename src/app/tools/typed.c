#include "app/tools/typed.h"

#include <glib/gi18n.h>
#include <math.h>

#include "base/number.h"
#include "base/vec.h"
#include "base/words.h"
#include "model/edit/edit.h"

static gboolean along_band(double length, const double *anchor, const double *towards, double out[3],
                           GError **error) {
  double along[3] = {0};
  if (anchor == NULL)
    return hg_refuse(error, _("Click the first point, or type its coordinates with spaces between them"));
  if (towards)
    hg_vec_sub(towards, anchor, along);
  if (hg_vec_normalise(along) == 0)
    return hg_refuse(error, _("Point in the direction of the member, and then type its length"));
  hg_vec_add(anchor, length, along, out);
  return TRUE;
}

gboolean hg_typed_point(const HgModel *model, const HgView *view, const char *text, const double *anchor,
                        const double *towards, double out[3], GError **error) {
  g_autofree char *plain = g_strstrip(g_utf8_normalize(text, -1, G_NORMALIZE_NFKC));
  gboolean relative = plain[0] == '@';
  g_auto(GStrv) words = hg_split_numbers(g_strchug(plain + relative));
  guint count = g_strv_length(words), most = model->space == HG_SPACE_XZ ? 2 : 3;
  if (count == 0 || count > most)
    return hg_refuse(error, most == 2 ? _("Type a length, “x z”, or “@dx dz”")
                                      : _("Type a length, “x y z”, or “@dx dy dz”"));
  double values[3] = {0};
  for (guint k = 0; k < count; k++)
    if (!hg_units_parse(model->units, HG_Q_LENGTH, words[k], &values[k], error))
      return FALSE;
  if (count == 1)
    return along_band(values[0], anchor, towards, out, error);
  if (relative && anchor == NULL)
    return hg_refuse(error, _("An offset needs a first point to start from"));

  int left_out = count == 3 ? -1 : view->cut ? (int)view->axis : HG_AXIS_Z;
  double level = view->cut ? view->at : anchor ? anchor[2] : 0;
  for (int k = 0, next = 0; k < 3; k++)
    out[k] = k == left_out ? (relative ? anchor[k] : level) : values[next++] + (relative ? anchor[k] : 0);
  return TRUE;
}

char *hg_point_text(const HgModel *model, const double point[3]) {
  GString *text = g_string_new(NULL);
  for (int k = 0; k < 3; k++)
    if (k != HG_AXIS_Y || model->space == HG_SPACE_3D) {
      double shown = point[k] * hg_units_shown(model->units, HG_Q_LENGTH);
      g_string_append_printf(text, "%s%c %s", k ? "   " : "", "xyz"[k],
                             hg_number_field(round(shown * 1000) / 1000 + 0.0).text);
    }
  g_string_append_printf(text, " %s", hg_units_symbol(model->units, HG_Q_LENGTH));
  return g_string_free(text, FALSE);
}
