/* Going along a member's sections, and putting one on paper. */
#include "app/commands/command.h"

#include <glib/gi18n.h>

#include "app/printing/section-sheet.h"
#include "results/yielding/yielding.h"

static gboolean has_site(HgShell *window, const HgCommand *command) {
  return hg_display_site(hg_shell_desk(window)->display) >= 0;
}

/* The next site of the same member, the way that the command's value says; or NULL. */
static const HgYieldSite *neighbour(HgShell *window, const HgCommand *command) {
  HgDisplay *display = hg_shell_desk(window)->display;
  const HgYieldRecord *yielding = hg_display_yielding(display);
  int site = hg_display_site(display), next = site + command->value;
  if (site < 0 || next < 0 || next >= hg_yielding_n_sites(yielding))
    return NULL;
  const HgYieldSite *found = hg_yielding_site(yielding, next);
  return found->member == hg_yielding_site(yielding, site)->member ? found : NULL;
}

static gboolean can_go(HgShell *window, const HgCommand *command) {
  return neighbour(window, command) != NULL;
}

static void go(HgShell *window, const HgCommand *command) {
  const HgYieldSite *site = neighbour(window, command);
  hg_display_probe(hg_shell_desk(window)->display, site->member, site->at);
}

static void print(HgShell *window, const HgCommand *command) {
  hg_section_sheet_print(window);
}

static void save(HgShell *window, const HgCommand *command) {
  hg_section_sheet_save(window, command->value);
}

const HgCommand hg_site_commands[] = {
    {"section-previous", N_("Previous Section"), "go-previous-symbolic", "bracketleft", go, can_go,
     .value = -1, .tip = N_("The next section towards the member’s start")},
    {"section-next", N_("Next Section"), "go-next-symbolic", "bracketright", go, can_go, .value = 1,
     .tip = N_("The next section towards the member’s end")},
    {NULL},
};

const HgCommand hg_site_export_commands[] = {
    {"print-section", N_("Print Section…"), NULL, NULL, print, has_site},
    {"export-section-pdf", N_("Save Section as PDF…"), NULL, NULL, save, has_site, .value = HG_PAGES_PDF},
    {"export-section-svg", N_("Save Section as SVG…"), NULL, NULL, save, has_site, .value = HG_PAGES_SVG},
    {"export-section-png", N_("Save Section as PNG…"), NULL, NULL, save, has_site, .value = HG_PAGES_PNG},
    {NULL},
};
