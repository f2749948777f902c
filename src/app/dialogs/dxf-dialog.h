/* Asks how to read a DXF drawing beside a preview of the frame that comes of it, and opens that. */
#pragma once

#include "app/shell/shell.h"

/* Starts by asking for the file. */
void hg_dxf_dialog_show(HgShell *window);
