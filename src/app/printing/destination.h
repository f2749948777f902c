/* Sending pages to a printer or to a file. */
#pragma once

#include "app/shell/dialogs.h"
#include "render/pages.h"

/* The paper that is usual where the user lives. */
HgPaper hg_destination_usual_paper(void);

/* Shows the print dialog over `parent`, and returns when the pages have been sent or the user has cancelled.
 * Printing to a file is offered under the model's name with `suffix`, in its folder. With `any_paper` the
 * user chooses the paper, which starts as landscape, and the pages are drawn to that size. */
void hg_destination_print(HgShell *window, GtkWindow *parent, HgPages pages, HgPaper paper,
                          gboolean any_paper, const char *suffix);

/* Asks where to save, offering the model's name with `suffix`. */
void hg_destination_choose_file(HgShell *window, GtkWindow *parent, HgPagesFormat format, const char *suffix,
                                HgFileChosen chosen, gpointer data);

/* Replaces the file in one step. Any thread may call it. */
gboolean hg_destination_save(const HgPages *pages, HgPagesFormat format, const char *path,
                             GCancellable *cancellable, GError **error);

/* Tells the user how that went; `error` is NULL if it went well. */
void hg_destination_tell(HgShell *window, GtkWindow *parent, const char *path, const GError *error);
