#include "solving/slack.h"

#include "base/vec.h"

static const double MOST_PLAY = 0.02; /* of the structure's size */
static const double IDLE = 0.01;      /* of the largest force */
static const double OPPOSED = -0.01;  /* the product of two leans, below which they are opposite */

gboolean hg_slack_is_present(const HgStructure *structure) {
  for (int e = 0; e < structure->mesh->n_elements; e++)
    if (hg_basic_element_is_slack(structure->frame->basic_elements[e]))
      return TRUE;
  return FALSE;
}

gboolean hg_slack_is_crossed(const HgStructure *structure, const double *motion) {
  const HgLayout *layout = structure->mesh->layout;
  for (int e = 0; e < structure->mesh->n_elements; e++)
    if (hg_basic_element_is_slack(structure->frame->basic_elements[e]) !=
        hg_basic_element_was_slack(structure->frame->basic_elements[e]))
      return hg_motion_size(structure->equations, motion) <
             MOST_PLAY * hg_vec_distance(layout->low, layout->high);
  return FALSE;
}

static void add_brace(const HgStructure *structure, int e, double share, HgAssembly *assembly) {
  const HgFrameElement *element = &structure->mesh->elements[e];
  double k[6][6] = {{share * element->section->EA / element->chord.length}}, K[12][12];
  structure->frame->transform->stiffness(&structure->frame->poses[e], (double[6]){0}, k, K);
  hg_assembly_add_element(assembly, &structure->frame->set, e, (const double *)K);
}

static void add_taut_braces(const HgStructure *structure, HgAssembly *assembly) {
  for (int e = 0; e < structure->mesh->n_elements; e++)
    if (hg_basic_element_is_slack(structure->frame->basic_elements[e]))
      add_brace(structure, e, HG_ONE_WAY_SHARE, assembly);
}

gboolean hg_slack_take_up(HgTangent *tangent) {
  if (tangent->negatives == 0 || !hg_slack_is_present(tangent->structure))
    return FALSE;
  if (hg_tangent_update_adding(tangent, add_taut_braces) && tangent->negatives == 0)
    return TRUE;
  hg_tangent_update(tangent);
  return FALSE;
}

typedef struct {
  double low, high;
  double lean[2]; /* the plan of its upward unit vector */
} Slope;

static Slope slope_of(const HgLayout *layout, int m) {
  const HgLayoutMember *member = &layout->members[m];
  double i = layout->nodes[member->node[0]].at[2], j = layout->nodes[member->node[1]].at[2];
  double up = j > i ? 1 : -1;
  return (Slope){MIN(i, j), MAX(i, j), {up * member->axes[0][0], up * member->axes[0][1]}};
}

static gboolean is_opposed(const HgLayout *layout, Slope brace) {
  for (int m = 0; m < layout->n_members; m++) {
    Slope other = slope_of(layout, m);
    if (MIN(brace.high, other.high) - MAX(brace.low, other.low) > layout->tolerance &&
        brace.lean[0] * other.lean[0] + brace.lean[1] * other.lean[1] < OPPOSED)
      return TRUE;
  }
  return FALSE;
}

static gboolean is_lone_and_idle(const HgStructure *structure, int e, double force_scale) {
  const HgLayout *layout = structure->mesh->layout;
  const HgFrameElement *element = &structure->mesh->elements[e];
  const HgLayoutMember *member = &layout->members[element->member];
  if (!hg_frame_element_carries_only_tension(structure->mesh, element) || member->column ||
      hg_basic_element_forces(structure->frame->basic_elements[e])[HG_BASIC_N] > IDLE * force_scale)
    return FALSE;
  Slope brace = slope_of(layout, element->member);
  return brace.high - brace.low > layout->tolerance && !is_opposed(layout, brace);
}

static void remove_lone_braces(const HgStructure *structure, HgAssembly *assembly) {
  double force_scale = hg_structure_force_scale(structure);
  for (int e = 0; e < structure->mesh->n_elements; e++)
    if (!hg_basic_element_is_slack(structure->frame->basic_elements[e]) &&
        is_lone_and_idle(structure, e, force_scale))
      add_brace(structure, e, -1, assembly);
}

static gboolean needs_lone_braces(HgTangent *tangent) {
  gboolean falls = !hg_tangent_update_adding(tangent, remove_lone_braces) || tangent->negatives > 0;
  hg_tangent_update(tangent);
  return falls;
}

int hg_slack_find_unopposed(HgTangent *tangent, gboolean in_play) {
  const HgStructure *structure = tangent->structure;
  double force_scale = hg_structure_force_scale(structure);
  for (int e = 0; e < structure->mesh->n_elements; e++)
    if (is_lone_and_idle(structure, e, force_scale))
      return in_play || needs_lone_braces(tangent) ? structure->mesh->elements[e].member : -1;
  return -1;
}
