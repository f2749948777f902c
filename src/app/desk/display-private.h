/* What the files of HgDisplay share. */
#pragma once

#include "app/desk/centres.h"
#include "app/desk/display.h"

typedef struct {
  HgDiagram diagram;
  HgShow show, put_aside;
  double gain;
  gboolean crowded;
} HgViewChoices;

/* Zeroed, it shows the last step, or the first shape swinging. */
typedef struct {
  gboolean chosen;
  int number;       /* of the chosen step or shape */
  gboolean still;   /* a shape does not swing */
  gboolean bounded; /* a time history shows its envelope */
  guint ticker;     /* while steps are played */
  gint64 origin;    /* when the first of them was due */
} HgPlayback;

typedef struct {
  char *member; /* or NULL */
  double at;    /* a fraction of it, or NAN for its worst section */
} HgProbe;

struct _HgDisplay {
  GObject parent;
  HgDocument *document;
  HgRunner *runner;
  HgCentres *centres;
  HgView view;
  HgViewChoices before_floor; /* while the view has HG_SHOW_FLOOR_VIEW */
  HgShow put_aside;
  gboolean crowded; /* see hg_display_make_room() */
  HgThemeKind theme;
  gboolean fitted;
  double low[3], high[3]; /* the bounds that were fitted: while they stand, a change of size fits again */
  gboolean mechanism;
  HgUnits units;
  HgSpace space;

  HgPlayback playback;
  double speed;
  HgProbe probe;
  char *analysis, *load, *caption;
  HgLayout *known;                 /* the layout that the choice and `loads` were last brought in line with */
  HgLoadSet *loads;                /* NULL until drawn */
  HgState *compared, *first_order; /* a step and its counterpart, or NULL */
};

/* Returns the document's layout, having brought the choices in line with it. Every way in calls this, so that
 * it does not matter who hears of a change first. */
const HgLayout *hg_display_catch_up(HgDisplay *self);

/* Loads and floor reactions crowd a force diagram and the marks of yielding, so they have one setting with
 * those and one without. This changes over when it is due. */
void hg_display_make_room(HgDisplay *self);

/* Emits "changed". */
void hg_display_announce(HgDisplay *self);

void hg_display_forget_step(HgDisplay *self);

/* Turns to the selected member, if there is just one. */
void hg_display_probe_selection(HgDisplay *self);
