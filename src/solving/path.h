/* Following a structure's path of equilibrium. A step counts only if it converges and acceptance.h lets it;
 * else it is halved. So the path is never left for another, and each critical point is closed in on. */
#pragma once

#include "solving/newton.h"

typedef enum {
  HG_PATH_STEP,        /* nothing special */
  HG_PATH_LIMIT,       /* stability is lost where the load peaks */
  HG_PATH_BIFURCATION, /* stability is lost where another path branches off */
  HG_PATH_BUCKLED,     /* the same in a yielding structure, which has taken that other path */
  HG_PATH_SNAP_BACK,   /* a driven displacement had to go back before it could go on */
  HG_PATH_GAP,         /* a section has snapped within its member, and the path has been driven across */
  HG_PATH_PEAK,        /* the load on a yielding structure has fallen from its peak; told only once */
} HgPathEvent;

/* What is kept of a yielding structure's path. */
typedef struct {
  double way;     /* in which the watched displacement is driven; 0 before it is */
  double sense;   /* 1 or −1: the way in which that takes the factor, while the structure is strong */
  double peak;    /* the farthest that the factor has gone that way, until `peaked` */
  double largest; /* size of the factor */
  gboolean peaked, buckled;
  gboolean resisted; /* the factor has had the sign of `sense` since the displacement last turned back */
} HgPathRecord;

/* Told of each step, however short, once it is committed. It returns FALSE to stop the path. */
typedef gboolean HgPathListener(HgPathEvent event, gpointer data);

typedef struct {
  HgTangent *tangent; /* factorised at the committed state between calls */
  HgNewton *newton;
  HgPathListener *listener;
  gpointer data;
  gboolean stopped; /* by the listener */
  double farthest;  /* that anything may move before the driven displacement has got there */
  gboolean astray;  /* something has: a mechanism leaves that displacement behind */
  gboolean stable, yields;
  gboolean in_play;            /* only slack braces make the latest tangent unstable (slack.h) */
  gboolean on_unstable_branch; /* a yielding structure is, and could not leave it (branch.h) */
  HgPathRecord record;
  double share;   /* of a whole step, to be tried next */
  int successes;  /* since the share was last cut */
  double *rate;   /* ∂u/∂factor */
  double *motion; /* of the last step */
  double *trial;  /* of the step being tried */
} HgPath;

HgPath *hg_path_new(HgTangent *tangent, HgPathListener *listener, gpointer data);
void hg_path_free(HgPath *path);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(HgPath, hg_path_free)

/* Sets out from the committed state, after each hg_structure_vary(). */
gboolean hg_path_begin(HgPath *path);

/* These leave the structure at the last state in balance. They fail when the tangent is halted, when the
 * listener stops them, and when no step however short will do. */
gboolean hg_path_load_to(HgPath *path, double factor);
gboolean hg_path_drive_to(HgPath *path, const HgWatch *watch, double value);

/* One step onwards, in which the watched displacement changes by about `stride` or less. Where a section
 * snaps within its member the path has a gap, and the displacement is driven across it by `stride`. */
gboolean hg_path_follow(HgPath *path, const HgWatch *watch, double stride);
