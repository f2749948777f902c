/* The section that the display looks into, on paper or in a file. There must be one. */
#pragma once

#include "app/printing/destination.h"

void hg_section_sheet_print(HgShell *window);

/* Asks where. */
void hg_section_sheet_save(HgShell *window, HgPagesFormat format);
