/* The main window: it lays out the panels around the canvas, and is their HgShell. */
#pragma once

#include "app/shell/shell.h"

#define HG_TYPE_WINDOW (hg_window_get_type())
G_DECLARE_FINAL_TYPE(HgWindow, hg_window, HG, WINDOW, AdwApplicationWindow)

/* On the first screen. */
HgShell *hg_window_new(GtkApplication *application);

/* For a program that ends without asking: destroys the window, and leaves its unsaved work as a draft. */
void hg_window_abandon(HgShell *window);
