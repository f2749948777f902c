#include "app/editors/form-tips.h"

#include <glib/gi18n-lib.h>

/* For attributes that have no tip of their own. A row holds for those that it lists, in each of its tags. */
static const struct {
  const HgTag *tags;
  const char *attrs, *tip;
} tips[] = {
    {HG_TAGS(HG_TAG_NONLINEAR), "load", N_("The case or combination that the load factor multiplies")},
    {HG_TAGS(HG_TAG_NONLINEAR), "preload",
     N_("Put on first and then held, such as gravity before a sideways push")},
    {HG_TAGS(HG_TAG_NONLINEAR), "geometry",
     N_("Second order adds P-Δ and P-δ, for frames that turn by a few degrees at most. Large displacement "
        "holds for any rotation")},
    {HG_TAGS(HG_TAG_NONLINEAR), "control",
     N_("What rises from step to step: the load, the watched displacement, or the distance along the curve")},
    {HG_TAGS(HG_TAG_NONLINEAR), "steps",
     N_("The points on the curve, for each target. Steps are cut finer by themselves where need be")},
    {HG_TAGS(HG_TAG_NONLINEAR), "factor", N_("1 ends at the load as it is given")},
    {HG_TAGS(HG_TAG_NONLINEAR), "node floor",
     N_("The curve plots the load factor against its displacement. With none, the program chooses")},
    {HG_TAGS(HG_TAG_NONLINEAR), "dof", N_("In global axes. Z is up")},
    {HG_TAGS(HG_TAG_NONLINEAR), "target",
     N_("From the end of the preload. Under displacement control several, with spaces between, make a "
        "cycle")},
    {HG_TAGS(HG_TAG_SWAY), "slope", N_("The offset for each unit of height, such as 1/200")},
    {HG_TAGS(HG_TAG_BUCKLING_SHAPE), "amplitude", N_("A negative one turns the shape the other way")},
    /* xgettext:no-c-format */
    {HG_TAGS(HG_TAG_MODAL, HG_TAG_SPECTRUM), "modes", N_("Take enough for 90 % of the mass to take part")},
    {HG_TAGS(HG_TAG_MODAL, HG_TAG_SPECTRUM, HG_TAG_TIME_HISTORY), "mass",
     N_("Lumped puts a member’s mass at its ends. Consistent spreads it, for members that vibrate "
        "themselves")},
    {HG_TAGS(HG_TAG_MODAL), "preload", N_("Its axial forces soften or stiffen the frame. It adds no mass")},
    {HG_TAGS(HG_TAG_SPECTRUM), "damping",
     N_("0.05 is 5 %. It enters CQC and a record’s spectrum, and does not scale the rows")},
    {HG_TAGS(HG_TAG_SPECTRUM), "rule", N_("CQC allows for modes with close periods, and SRSS does not")},
    {HG_TAGS(HG_TAG_SPECTRUM), "motion", N_("Takes the spectrum of this record in place of the rows")},
    {HG_TAGS(HG_TAG_SPECTRUM, HG_TAG_EXCITATION), "scale", N_("Multiplies every acceleration")},
    {HG_TAGS(HG_TAG_TIME_HISTORY), "dt",
     N_("At most the record’s own step, and a twentieth of the shortest period that matters")},
    {HG_TAGS(HG_TAG_TIME_HISTORY), "preload", N_("Put on before the shaking and held. It adds no mass")},
    {HG_TAGS(HG_TAG_TIME_HISTORY), "watch",
     N_("Kept at every step, as floors are. Type their names, or select nodes and tick the box on their "
        "page")},
    {HG_TAGS(HG_TAG_DAMPING), "ratio", N_("0.02 is 2 %, usual for steel; 0.03 to 0.05 for concrete")},
    {HG_TAGS(HG_TAG_DAMPING), "period-1 period-2",
     N_("Modes at these two periods get the ratio. Those between get less, and the others more")},
    {HG_TAGS(HG_TAG_DAMPING), "stiffness", N_("Tangent lets the damping fall as members yield")},
    {HG_TAGS(HG_TAG_ENVELOPE), "loads", N_("The largest and the least results are taken over these")},
};

const char *hg_form_tip(HgTag tag, const HgAttr *attr) {
  if (attr->tip != NULL)
    return _(attr->tip);
  for (gsize k = 0; k < G_N_ELEMENTS(tips); k++) {
    if (!hg_tag_is_among(tag, tips[k].tags))
      continue;
    g_auto(GStrv) names = g_strsplit(tips[k].attrs, " ", -1);
    if (g_strv_contains((const char *const *)names, attr->name))
      return _(tips[k].tip);
  }
  return NULL;
}
