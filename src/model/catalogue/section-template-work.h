/* What a template builds its section with. It makes all its checks first, since a part adds its material to
 * the model. */
#pragma once

#include "model/catalogue/section-templates.h"
#include "model/schema/law-class.h"

struct HgTemplateWork {
  const HgTemplate *template;
  const HgTemplateValues *values;
  HgModel *model;
  HgSection *section;
  HgMaterial *grades[HG_TEMPLATE_MOST_GRADES]; /* copies, in the model's units */
  GError **error;
};

/* A size, and a grade, by its name in the template. */
double hg_template_size(const HgTemplateWork *work, const char *name);
const HgMaterial *hg_template_grade(const HgTemplateWork *work, const char *name);

/* The concrete of a core inside hoops. Its law must be one that can be confined. */
HgMaterial *hg_template_confine(const HgMaterial *concrete, HgHoops hoops);

/* Between the corners (y0, z0) and (y1, z1), in cells that suit the template's width and depth. */
void hg_template_add_rectangle(HgTemplateWork *work, const HgMaterial *material, double y0, double z0,
                               double y1, double z1);

/* The four sides of a centred rectangle of these half sizes. */
void hg_template_add_walls(HgTemplateWork *work, const HgMaterial *material, double y, double z, double wall);
void hg_template_add_ring(HgTemplateWork *work, const HgMaterial *material, double outer, double inner);

/* Bars of the grade "bars" and the size "bar". */
void hg_template_add_bars(HgTemplateWork *work, int count, double y1, double z1, double y2, double z2);
void hg_template_add_bar(HgTemplateWork *work, double y, double z);

/* Adds a shape's Saint-Venant rigidity to the section's. */
void hg_template_add_torsion(HgTemplateWork *work, const HgMaterial *material, HgSection shape);
