/* What a new window takes over from the last one that was closed: its size, its panes and Live. It is a key
 * file rather than GSettings, which would need an installed schema. */
#pragma once

#include <gtk/gtk.h>

#include "app/desk/runner.h"

typedef struct {
  GtkWindow *window;
  GtkPaned *left, *right, *bottom;
  HgRunner *runner;
} HgWindowParts;

/* Before the window is shown. Whatever is missing or damaged keeps its default. */
void hg_window_state_restore(const HgWindowParts *parts);

void hg_window_state_save(const HgWindowParts *parts);
