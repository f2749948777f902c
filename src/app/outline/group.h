/* One foldable group of the outline: its items, its add button and their context menu. */
#pragma once

#include <adwaita.h>

#include "app/desk/desk.h"

#define HG_TYPE_OUTLINE_GROUP (hg_outline_group_get_type())
G_DECLARE_FINAL_TYPE(HgOutlineGroup, hg_outline_group, HG, OUTLINE_GROUP, GtkBox)

/* `add` names the add button. */
GtkWidget *hg_outline_group_new(HgDesk *desk, HgGroup group, const char *title, const char *add,
                                gboolean open);

/* What the outline does to the document (outline-edits.c). `extend` toggles the item in the selection. */
void hg_outline_choose(HgDesk *desk, HgGroup group, const char *id, gboolean extend);

/* A kind is a tag, or for grid lines an axis. */
void hg_outline_offer_kinds(HgDesk *desk, HgGroup group, GMenu *menu);
void hg_outline_add(HgDesk *desk, HgGroup group, int kind);

/* The context menu of one item. Its actions go by "item." and are put on `owner`. */
GMenuModel *hg_outline_menu_new(HgDesk *desk, HgGroup group, const char *id, GtkWidget *owner);
