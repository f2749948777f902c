/* The list at the left: the model's materials, sections, floors, loads and analyses. */
#pragma once

#include <gtk/gtk.h>

#include "app/desk/desk.h"

GtkWidget *hg_outline_new(HgDesk *desk);
