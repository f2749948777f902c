/* Every table and plot that there is of a model and its results. The window and the report both go through
 * these lists, so an entry added here appears in both. */
#pragma once

#include "analysis/run.h"
#include "model/selection.h"
#include "tables/chart.h"

typedef struct {
  const HgLayout *layout;
  const char *load;                 /* or NULL: the case or combination in view */
  const HgResult *result;           /* or NULL */
  const HgState *state;             /* or NULL: the one of the result's states that is in view */
  const HgSelection *selection;     /* or NULL */
  const struct HgRigidity *centres; /* or NULL: of rigidity, for the floor views */
} HgSubject;

/* The number of the step of its result that is in view, or -1. */
int hg_subject_step(const HgSubject *subject);

typedef enum {
  HG_ABOUT_MODEL,   /* needs no result */
  HG_ABOUT_SUMMARY, /* of a result: a few rows */
  HG_ABOUT_DETAIL,  /* of a result: a row for each node or member */
} HgAbout;

typedef struct {
  const char *name;  /* never translated */
  const char *title; /* to translate */
  HgAbout about;
  gboolean (*applies)(const HgSubject *subject); /* quick */

  /* One of these: a table, or HgCharts that stand side by side in an array that frees them. */
  HgTable *(*table)(const HgSubject *subject);
  GPtrArray *(*charts)(const HgSubject *subject);

  gboolean of_step; /* it shows the subject's state, and not the whole run */
} HgOutput;

/* A family is an array `const HgOutput hg_NAME_outputs[]` that ends with a NULL name, and a line in
 * output-families.h. */
#define HG_OUTPUT_FAMILY(name) extern const HgOutput hg_##name##_outputs[];
#include "analysis/outputs/families.h"
#undef HG_OUTPUT_FAMILY

/* Those that apply, as an array of const HgOutput in the order in which to offer them. */
GPtrArray *hg_outputs_list(const HgSubject *subject);
