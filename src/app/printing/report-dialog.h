/* The dialog in which the report is put together, looked through, and printed or saved. */
#pragma once

#include "app/shell/shell.h"

#define HG_TYPE_REPORT_DIALOG (hg_report_dialog_get_type())
G_DECLARE_FINAL_TYPE(HgReportDialog, hg_report_dialog, HG, REPORT_DIALOG, AdwWindow)

/* It runs those of the chosen analyses that have no result for the model as it is. */
void hg_report_dialog_show(HgShell *window);
