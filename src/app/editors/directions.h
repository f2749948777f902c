/* A set of directions as a row of toggles, or as a check box where there is only one. */
#pragma once

#include <gtk/gtk.h>

#include "model/schema/items.h"

typedef void (*HgDirectionToggled)(HgDof dof, gboolean on, gpointer data);

/* `name` starts each toggle's accessible name: "Fixed ux". */
GtkWidget *hg_directions_new(const char *name, HgDirectionToggled toggled, gpointer data);

/* A direction that is in `some` but not in `all` shows as mixed. */
void hg_directions_show(GtkWidget *directions, guint offered, guint some, guint all);
