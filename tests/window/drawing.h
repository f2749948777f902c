/* A window on a model, and the pointer on its drawing, by the model's own coordinates. */
#pragma once

#include "app/shell/shell.h"
#include "window/driver.h"

/* An example by its name, or a model from its text. */
HgShell *drawing_open_example(const char *name);
HgShell *drawing_open_text(const char *xml);

const HgLayout *drawing_layout(HgShell *window);
gconstpointer drawing_find(HgShell *window, HgGroup group, const char *id);

void drawing_project(HgShell *window, const double point[3], double out[2]);
void drawing_click(HgShell *window, double x, double y, double z);
void drawing_drag(HgShell *window, const double from[3], const double to[3]);

/* A command that has no key. */
void drawing_command(HgShell *window, const char *name);

/* The Move command on the selection, with the offset typed. */
void drawing_move(const char *offset);

/* The texts that the drawing has now, as a GArray of HgPlacedLabel. It lasts until the next call. */
const GArray *drawing_labels(HgShell *window);
gboolean drawing_says(HgShell *window, const char *text);
