/* The small dialogs that many commands need. */
#pragma once

#include "app/shell/shell.h"

/* `body` is plain text of any length. */
void hg_dialog_error(GtkWindow *parent, const char *heading, const char *body);

typedef struct {
  const char *id, *label;
  AdwResponseAppearance look; /* a suggested answer is also that of Enter */
} HgAnswer;

/* A question with Cancel and `answers`, which end with a NULL id. `answered` is called with `object`, if that
 * is still there, and the id or "cancel". */
GtkWidget *hg_dialog_ask(GtkWindow *parent, const char *heading, const char *body, const HgAnswer *answers,
                         GCallback answered, gpointer object);

/* Presents a dialog whose drawing gains from room: over a large window it takes more than its default size.
 */
void hg_dialog_present_roomy(GtkWindow *dialog);

typedef struct {
  const char *title;
  const char *kind;    /* "Frame models"; NULL shows every file */
  const char *pattern; /* "*.xml"; several have spaces between, and the first gives a saved file its ending */
  const char *name;    /* to save under; NULL asks for a file to open */
  GtkWindow *parent;   /* a dialog that asks, or NULL */
} HgFileRequest;

typedef void (*HgFileChosen)(HgShell *window, const char *path, gpointer data);

/* Starts in the model's folder. `chosen` is called once, with a NULL path if the user cancels. */
void hg_dialog_choose_file(HgShell *window, const HgFileRequest *request, HgFileChosen chosen, gpointer data);

/* The model's name with `suffix` in place of ".frame.xml". */
char *hg_dialog_suggest_name(HgShell *window, const char *suffix);
