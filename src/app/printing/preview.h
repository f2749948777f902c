/* A report's sheets, one at a time. They are planned and drawn in a worker thread.
 *
 * Signal: "changed" when hg_preview_report() does. */
#pragma once

#include <adwaita.h>

#include "report/report.h"

#define HG_TYPE_PREVIEW (hg_preview_get_type())
G_DECLARE_FINAL_TYPE(HgPreview, hg_preview, HG, PREVIEW, GtkBox)

/* Takes over a report that is not yet planned, or NULL while there is none to show. */
void hg_preview_show(HgPreview *self, HgReport *report);

/* That report once it is planned, or NULL. */
const HgReport *hg_preview_report(HgPreview *self);
