#include "app/dialogs/yield-dialog.h"

#include <glib/gi18n.h>

#include "app/shell/dialogs.h"
#include "base/number.h"
#include "model/edit/plasticity.h"

static char *explain(HgYieldChanges changes, HgUnits units) {
  GString *text = g_string_new(_("If you let it yield:"));
  g_string_append_c(text, '\n');
  if (changes.members > 0)
    g_string_append_printf(g_string_append_c(text, '\n'),
                           ngettext("%d elastic member becomes a fiber member.",
                                    "%d elastic members become fiber members.", changes.members),
                           changes.members);
  if (changes.steels > 0)
    g_string_append_printf(
        g_string_append_c(text, '\n'),
        ngettext("%d elastic steel gets a yield stress of %s. Check that against its grade.",
                 "%d elastic steels get a yield stress of %s. Check that against their grades.",
                 changes.steels),
        changes.steels, hg_number_with_unit(units, HG_Q_STRESS, changes.fy, 0).text);
  if (changes.left_elastic > 0)
    g_string_append_printf(g_string_append_c(text, '\n'),
                           ngettext("%d member stays elastic, since its strength is not known.",
                                    "%d members stay elastic, since their strength is not known.",
                                    changes.left_elastic),
                           changes.left_elastic);
  return g_string_free(text, FALSE);
}

static void let_yield(HgDocument *document) {
  HgModel *model = hg_document_begin(document);
  hg_model_let_yield(model);
  hg_document_commit(document, model, _("Let the members yield"));
}

void hg_yield_dialog_offer(HgShell *window) {
  HgDocument *document = hg_shell_desk(window)->document;
  if (hg_model_can_yield(hg_document_model(document)))
    return;
  g_autoptr(HgModel) trial = hg_model_copy(hg_document_model(document));
  HgYieldChanges changes = hg_model_let_yield(trial);
  const char *heading = _("The Frame Cannot Yield");
  if (changes.members + changes.steels == 0) {
    hg_dialog_error(
        GTK_WINDOW(window), heading,
        _("Give its members shapes or fiber sections of a steel or a concrete that has a strength, and "
          "set their model to Fiber."));
    return;
  }
  g_autofree char *body = explain(changes, trial->units);
  AdwMessageDialog *dialog = ADW_MESSAGE_DIALOG(adw_message_dialog_new(GTK_WINDOW(window), heading, body));
  adw_message_dialog_add_responses(dialog, "close", _("_Keep It Elastic"), "yield", _("_Let It Yield"), NULL);
  adw_message_dialog_set_response_appearance(dialog, "yield", ADW_RESPONSE_SUGGESTED);
  adw_message_dialog_set_default_response(dialog, "yield");
  g_signal_connect_object(dialog, "response::yield", G_CALLBACK(let_yield), document, G_CONNECT_SWAPPED);
  gtk_window_present(GTK_WINDOW(dialog));
}
