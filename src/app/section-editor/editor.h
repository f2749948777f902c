/* The section editor: a window in which a `fibers` section is drawn, or a `shape` sized, beside its curves.
 */
#pragma once

#include <gtk/gtk.h>

#include "app/desk/desk.h"

/* Opens it over the window of `owner`: on a section that is not `general`, or on one that it adds. */
void hg_section_editor_open(GtkWidget *owner, HgDesk *desk, const char *id);
void hg_section_editor_open_new(GtkWidget *owner, HgDesk *desk);

/* Gives the members this section, as one edit. Unless `as` is NULL, those that are no truss get that model.
 */
void hg_section_assign(HgDesk *desk, const char *id, const HgSelection *members, const HgMemberModel *as);
