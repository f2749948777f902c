/* Pasting a spreadsheet's rows from the clipboard, as one step of undo. */
#pragma once

#include "app/shell/shell.h"
#include "io/paste/paste.h"

/* Says what was done in a notice, or why nothing was in a dialog over `widget`'s window. Fills in the
 * locale's decimal mark. Returns the type of the items pasted, or NULL. */
const HgItemType *hg_paste_clipboard(GtkWidget *widget, GAsyncResult *reading, HgPastePlace place);
