/* Asks for a building's spans, sections and weights beside a preview of it, and opens it. */
#pragma once

#include "app/shell/shell.h"

void hg_building_dialog_show(HgShell *window);
