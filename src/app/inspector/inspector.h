/* The pane at the right that shows and edits the selection. */
#pragma once

#include <gtk/gtk.h>

#include "app/desk/desk.h"

GtkWidget *hg_inspector_new(HgDesk *desk);
