/* Opening, saving and closing, with the questions and messages that go with them. */
#pragma once

#include "app/shell/shell.h"

void hg_files_open(HgShell *window, const char *path);

/* The same, but where there is no such file yet, an empty plane frame to be saved under that name. */
void hg_files_open_or_begin(HgShell *window, const char *path);

void hg_files_begin(HgShell *window, HgSpace space, const char *path);
void hg_files_choose_and_open(HgShell *window);

void hg_files_reload(HgShell *window);

/* Opens a draft as unsaved changes to its file. Does nothing if another window was first. */
void hg_files_recover(HgShell *window, const HgOrphan *orphan);

/* With `ask`, or when the model has no file yet, the user chooses one. */
void hg_files_save(HgShell *window, gboolean ask);

/* Returns whether the window must stay open, because the user is being asked about unsaved changes. */
gboolean hg_files_hold_close(HgShell *window);

/* The paths of the models used last that still exist, the latest first. */
GStrv hg_files_recent(void);
