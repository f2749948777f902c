#pragma once

#include "app/shell/shell.h"

/* Asks for a record's file, and then shows it in a dialog that imports it. */
void hg_motion_dialog_show(HgShell *window);
