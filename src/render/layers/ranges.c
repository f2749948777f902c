/* An envelope's reactions, and the displacements of one of peaks. They have no one direction to draw, so each
 * is written as a range. */
#include <glib/gi18n-lib.h>

#include "render/floors/floors.h"
#include "render/scene/layers.h"
#include "results/envelopes/envelope.h"

typedef struct {
  const char *name;
  HgLabelRank rank;
  HgColour colour;
  guint dofs;
  double drop;    /* from the node to its label, in symbol sizes */
  double flank;   /* above 0, the label may go above the node, by this many ems */
  gboolean moves; /* displacements, and not forces */
} Style;

static HgNumberText bound_text(const HgPainter *p, HgQuantity quantity, double value) {
  return hg_number_typeset(hg_number_shown(p->units, quantity, hg_number_trim(p->units, quantity, value),
                                           hg_envelope_scale(p->scene->envelope, quantity)));
}

static char *range_text(const HgPainter *p, const char *name, HgQuantity quantity, HgBounds bounds) {
  if (p->scene->envelope->of_peaks)
    return g_strconcat(name, "±", bound_text(p, quantity, bounds.max).text, NULL);
  return g_strdup_printf(_("%s%s to %s"), name, bound_text(p, quantity, bounds.min).text,
                         bound_text(p, quantity, bounds.max).text);
}

/* The components of one node stay together, as the lines of one label. */
static gboolean write_ranges(const HgPainter *p, const Style *style, int node, const HgBounds bounds[6]) {
  static const char *const NAMES[2][6] = {{"Fx ", "Fy ", "Fz ", "Mx ", "My ", "Mz "}, {"ux ", "uy ", "uz "}};
  g_autoptr(GString) lines = g_string_new("");
  double weight = 0;
  for (int dof = 0; dof < 6; dof++) {
    HgQuantity quantity = style->moves ? HG_Q_DISPLACEMENT : dof < HG_RX ? HG_Q_FORCE : HG_Q_MOMENT;
    if (!(style->dofs & 1U << dof) || hg_envelope_is_zero(p->scene->envelope, quantity, bounds[dof]))
      continue;
    g_autofree char *text =
        range_text(p, style->dofs == 1U << HG_UZ && !style->moves ? "" : NAMES[style->moves][dof], quantity,
                   bounds[dof]);
    g_string_append_printf(lines, "%s%s", lines->len ? "\n" : "", text);
    weight = fmax(weight, hg_bounds_size(bounds[dof]) / hg_envelope_scale(p->scene->envelope, quantity));
  }
  if (lines->len == 0)
    return FALSE;
  HgXY down = {0, 1}, at = hg_xy_add(p->nodes[node].at, style->drop * hg_painter_symbol_size(p), down);
  hg_painter_value(p, &(HgLabel){style->rank, weight, at, down, .colour = style->colour,
                                 .text = hg_labels_keep(p->labels, lines->str), .common = style->moves,
                                 .flank = style->flank * p->em});
  return TRUE;
}

static void explain(const HgPainter *p, const Style *style) {
  const char *force = hg_units_symbol(p->units, HG_Q_FORCE);
  HgKey key = {HG_KEY_LINE, style->colour};
  if (style->dofs & ~HG_DOFS_MOVES)
    hg_legend_add(p->legend, key, _("%s, global axes (%s, %s)"), style->name, force,
                  hg_units_symbol(p->units, HG_Q_MOMENT));
  else
    hg_legend_add(p->legend, key, _("%s, global axes (%s)"), style->name, force);
}

/* Only the supports with the least and the greatest Fz. The legend has both, should a label find no room. */
static void write_extreme_supports(const HgPainter *p, const Style *style) {
  const HgEnvelope *envelope = p->scene->envelope;
  int least = -1, greatest = -1;
  for (int n = 0; n < p->layout->n_nodes; n++) {
    if (!p->layout->nodes[n].support)
      continue;
    if (least < 0 || envelope->reaction[n][HG_UZ].min < envelope->reaction[least][HG_UZ].min)
      least = n;
    if (greatest < 0 || envelope->reaction[n][HG_UZ].max > envelope->reaction[greatest][HG_UZ].max)
      greatest = n;
  }
  if (least < 0)
    return;
  write_ranges(p, style, greatest, envelope->reaction[greatest]);
  if (least != greatest)
    write_ranges(p, style, least, envelope->reaction[least]);
  HgBounds all = {.min = envelope->reaction[least][HG_UZ].min,
                  .max = envelope->reaction[greatest][HG_UZ].max};
  g_autofree char *range = range_text(p, "", HG_Q_FORCE, all);
  hg_legend_add(p->legend, (HgKey){HG_KEY_LINE, style->colour}, _("Extreme support reactions Fz: %s %s"),
                range, hg_units_symbol(p->units, HG_Q_FORCE));
}

static void write_supports(const HgPainter *p) {
  guint dofs = p->facing == HG_AXIS_Z || p->facing < 0 ? HG_DOFS_MOVES : hg_painter_plane_dofs(p);
  gboolean brief = p->crowded || (p->facing < 0 && p->n_inside > HG_FEW_MEMBERS);
  Style style = {brief ? _("Support reaction Fz") : _("Support reaction"), HG_RANK_REACTION,
                 p->theme->reaction, brief ? 1U << HG_UZ : dofs, 1.2};
  if (hg_painter_is_cramped(p) && (hg_painter_shows_forces(p) || p->span < 8 * p->em)) {
    write_extreme_supports(p, &style);
    return;
  }
  gboolean written = FALSE;
  for (int n = 0; n < p->layout->n_nodes; n++)
    if (p->layout->nodes[n].support && hg_painter_sees_node(p, n))
      written |= write_ranges(p, &style, n, p->scene->envelope->reaction[n]);
  if (written)
    explain(p, &style);
}

static gboolean is_on_floor(const HgPainter *p, int node) {
  return p->layout->nodes[node].floor >= 0 && p->nodes[node].inside;
}

static guint floor_dofs(const HgPainter *p) {
  double force = 0, moment = 0;
  for (int n = 0; n < p->layout->n_nodes; n++) {
    const HgBounds *bounds = p->scene->envelope->floor_force[n];
    if (!is_on_floor(p, n))
      continue;
    force = fmax(force, fmax(hg_bounds_size(bounds[0]), hg_bounds_size(bounds[1])));
    moment = fmax(moment, hg_bounds_size(bounds[2]));
  }
  return hg_floor_moments_matter(p, force, moment) ? HG_DOFS_FLOOR : HG_DOFS_FLOOR & HG_DOFS_MOVES;
}

static void write_floors(const HgPainter *p) {
  Style style = {_("Floor reaction"), HG_RANK_FLOOR_REACTION, p->theme->floor_reaction, floor_dofs(p),
                 .flank = 0.3};
  gboolean written = FALSE;
  for (int n = 0; n < p->layout->n_nodes; n++) {
    const HgBounds *force = p->scene->envelope->floor_force[n];
    if (is_on_floor(p, n) && hg_painter_sees_node(p, n))
      written |= write_ranges(p, &style, n, (HgBounds[6]){force[0], force[1], [HG_RZ] = force[2]});
  }
  if (written)
    explain(p, &style);
}

/* Each node has its largest component alone, which leaves room for the others. */
static void write_displacements(const HgPainter *p) {
  Style style = {.rank = HG_RANK_RESULT, .colour = p->theme->deflected, .drop = 0.5, .moves = TRUE};
  for (int n = 0; n < p->layout->n_nodes; n++) {
    const HgBounds *moves = p->scene->envelope->displacement[n];
    int most = moves[HG_UY].max > moves[HG_UX].max ? HG_UY : HG_UX;
    style.dofs = 1U << (moves[HG_UZ].max > moves[most].max ? HG_UZ : most);
    if (hg_painter_sees_node(p, n))
      write_ranges(p, &style, n, moves);
  }
  hg_legend_add(p->legend, (HgKey){HG_KEY_LINE, style.colour},
                _("Largest peak displacement of each node (%s)"),
                hg_units_symbol(p->units, HG_Q_DISPLACEMENT));
}

void hg_paint_ranges(HgPainter *p) {
  gboolean moves =
      p->scene->envelope && p->scene->envelope->of_peaks && p->view->diagram == HG_DIAGRAM_DEFLECTED;
  if (moves)
    hg_legend_note(p->legend, _("Peaks come at different times, so they make no deflected shape"));
  if (p->scene->envelope == NULL || !hg_painter_shows(p, HG_SHOW_VALUES) || hg_painter_rushes(p))
    return;
  if (moves)
    write_displacements(p);
  if (hg_painter_shows(p, HG_SHOW_REACTIONS))
    write_supports(p);
  if (hg_painter_shows(p, HG_SHOW_FLOOR_REACTIONS) && p->view->cut && p->view->axis == HG_AXIS_Z)
    write_floors(p);
}
