/* The drawing area. It shows the display's scene, moves its camera, and passes the rest on to the toolbox. */
#pragma once

#include <gtk/gtk.h>

#include "app/tools/toolbox.h"

#define HG_TYPE_CANVAS (hg_canvas_get_type())
G_DECLARE_FINAL_TYPE(HgCanvas, hg_canvas, HG, CANVAS, GtkWidget)

GtkWidget *hg_canvas_new(HgDesk *desk, HgToolbox *toolbox);

/* Gives the toolbox an event at the pointer's last place. `text` is for HG_EVENT_TEXT. */
void hg_canvas_send(HgCanvas *self, HgEventKind kind, const char *text);

/* Of the scene as it is now. */
const HgPicker *hg_canvas_picker(HgCanvas *self);

/* Whether an earlier picture is still in view while that of a large model is being drawn. */
gboolean hg_canvas_is_drawing(HgCanvas *self);
