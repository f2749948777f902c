#include "results/yielding/trace.h"

#include <math.h>

static const float FINEST = 1e-3F; /* the first tolerance */

enum { FIRST_SIZE = 16 };

typedef struct {
  float at[HG_TRACE_VALUES];
} Place;

/* Whether the point is the last of a kept step, given the step of the one after it. */
static gboolean is_pinned(const HgSectionPoint *point, int next, const HgSteps *steps) {
  return hg_steps_wants_any(steps, point->step, next);
}

static Place place_of(const HgSectionPoint *point, const float *scales) {
  Place place;
  for (int k = 0; k < 3; k++) {
    place.at[k] = point->strains[k] * scales[k];
    place.at[3 + k] = point->forces[k] * scales[3 + k];
  }
  place.at[6] = point->temperature * scales[6];
  return place;
}

static double distance_squared(const Place *a, const Place *b) {
  double sum = 0;
  for (int k = 0; k < HG_TRACE_VALUES; k++)
    sum += (double)(a->at[k] - b->at[k]) * (a->at[k] - b->at[k]);
  return sum;
}

/* The path sets out from a point along a ray. Returns the farthest point that it reaches before it strays
 * from the ray, or comes back along it, by more than the tolerance. */
static int find_corner(const Place *places, int count, int start, double tolerance) {
  const Place *from = &places[start];
  int corner = start + 1;
  while (corner < count - 1 && distance_squared(from, &places[corner]) <= tolerance * tolerance)
    corner++;
  const Place *aim = &places[corner];
  double farthest = sqrt(distance_squared(from, aim)), per_length = 1 / farthest, ray[HG_TRACE_VALUES];
  for (int v = 0; v < HG_TRACE_VALUES; v++)
    ray[v] = (aim->at[v] - from->at[v]) * per_length;
  for (int k = corner + 1; k < count; k++) {
    double along = 0, squared = 0;
    for (int v = 0; v < HG_TRACE_VALUES; v++) {
      double offset = places[k].at[v] - from->at[v];
      along += offset * ray[v];
      squared += offset * offset;
    }
    if (along < farthest - tolerance || squared - along * along > tolerance * tolerance)
      break;
    if (along >= farthest) {
      farthest = along;
      corner = k;
    }
  }
  return corner;
}

/* Marks the corners of the path, or gives up once it has found `most` after its start. */
static gboolean mark_corners(const Place *places, int count, double tolerance, int most, guint8 *corners) {
  memset(corners, FALSE, count);
  corners[0] = TRUE;
  for (int k = 0, found = 0; k < count - 1; found++) {
    if (found == most)
      return FALSE;
    k = find_corner(places, count, k, tolerance);
    corners[k] = TRUE;
  }
  return TRUE;
}

/* Leaves half of the room free. */
static void thin_out(HgTrace *trace, const HgTraceRule *rule) {
  int count = trace->count;
  g_autofree Place *places = g_new(Place, count);
  g_autofree guint8 *corners = g_malloc(count);
  for (int k = 0; k < count; k++)
    places[k] = place_of(&trace->points[k], rule->scales);
  trace->tolerance = fmaxf(trace->tolerance, FINEST);
  while (!mark_corners(places, count, trace->tolerance, rule->room / 2, corners) &&
         isfinite(trace->tolerance))
    trace->tolerance *= 1.5F;

  trace->count = trace->pinned = 0;
  for (int k = 0; k < count; k++) {
    gboolean pinned = k + 1 < count && is_pinned(&trace->points[k], trace->points[k + 1].step, rule->steps);
    trace->pinned += pinned;
    if (pinned || corners[k])
      trace->points[trace->count++] = trace->points[k];
  }
}

static void resize(HgTrace *trace, int size) {
  trace->size = size;
  trace->points = g_renew(HgSectionPoint, trace->points, size);
}

/* Pinned points take up to a quarter of the room before they add to it. So the size seldom changes, which
 * would riddle the heap with holes as large as the traces. */
static int capacity(const HgTrace *trace, const HgTraceRule *rule) {
  return rule->room + MAX(trace->pinned - rule->room / 4, 0);
}

HgTrace hg_trace_of(GArray *points) {
  int count = (int)points->len;
  return (HgTrace){(HgSectionPoint *)g_array_free(points, FALSE), count, count, count};
}

void hg_trace_add(HgTrace *trace, const HgSectionPoint *point, const HgTraceRule *rule) {
  if (trace->count >= capacity(trace, rule)) {
    thin_out(trace, rule);
    resize(trace, MAX(capacity(trace, rule), trace->count + 1));
  } else if (trace->count == trace->size) {
    resize(trace, MIN(MAX(2 * trace->size, FIRST_SIZE), capacity(trace, rule)));
  }
  trace->points[trace->count++] = *point;
}

void hg_trace_move(HgTrace *trace, const HgSectionPoint *point, const HgTraceRule *rule) {
  if (trace->count > 1 && !is_pinned(&trace->points[trace->count - 1], point->step, rule->steps))
    trace->count--;
  hg_trace_add(trace, point, rule);
}

int hg_trace_count_to(const HgTrace *trace, int step) {
  int low = 0, high = trace->count;
  while (low < high) {
    int middle = (low + high) / 2;
    if (trace->points[middle].step <= step)
      low = middle + 1;
    else
      high = middle;
  }
  return low;
}

void hg_trace_clear(HgTrace *trace) {
  g_free(trace->points);
  *trace = (HgTrace){0};
}
