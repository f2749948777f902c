/* The pane that takes the inspector's place while a tool other than "select" is in hand. */
#pragma once

#include <gtk/gtk.h>

#include "app/tools/toolbox.h"

GtkWidget *hg_tool_options_new(HgDesk *desk, HgToolbox *toolbox);
