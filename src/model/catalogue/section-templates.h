/* Usual fiber sections, each made from a few named sizes and grades. No two parts overlap, but for bars,
 * which take nothing away from the concrete. */
#pragma once

#include "model/model.h"

enum { HG_TEMPLATE_MOST_SIZES = 13, HG_TEMPLATE_MOST_GRADES = 4 };

typedef struct {
  const char *name;    /* "depth" */
  const char *label;   /* untranslated */
  HgQuantity quantity; /* HG_Q_NUMBER for a count */
  double usual;        /* in millimetres */
  gboolean optional;   /* it may be 0 */
} HgTemplateSize;

typedef struct {
  const char *name;  /* "core" */
  const char *label; /* untranslated */
  const char *usual; /* an entry of the catalogue */
} HgTemplateGrade;

typedef struct HgTemplateWork HgTemplateWork;

typedef struct {
  const char *name;  /* "concrete-rectangle" */
  const char *title; /* untranslated */
  const char *stem;  /* for the id of a new section */
  int n_sizes, n_grades;
  HgTemplateSize sizes[HG_TEMPLATE_MOST_SIZES];
  HgTemplateGrade grades[HG_TEMPLATE_MOST_GRADES];
  gboolean (*build)(HgTemplateWork *work);
} HgTemplate;

typedef struct {
  double sizes[HG_TEMPLATE_MOST_SIZES];        /* in the model's units */
  const char *grades[HG_TEMPLATE_MOST_GRADES]; /* each a material of the model, or else of the catalogue */
} HgTemplateValues;

int hg_templates_count(void);
const HgTemplate *hg_template_get(int index);
const HgTemplate *hg_template_find(const char *name); /* or NULL */

HgTemplateValues hg_template_usual_values(const HgTemplate *template, HgUnits units);

/* A new `fibers` section, for hg_model_add() or hg_model_replace(). Grades that the model lacks are added to
 * it. Where the values do not fit together it says why, and changes nothing. */
HgSection *hg_template_build(const HgTemplate *template, const HgTemplateValues *values, HgModel *model,
                             const char *id, GError **error);
