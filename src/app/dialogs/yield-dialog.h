/* Telling the user that the frame cannot yield, with an offer to mend that. */
#pragma once

#include "app/shell/shell.h"

/* Does nothing where it can. */
void hg_yield_dialog_offer(HgShell *window);
