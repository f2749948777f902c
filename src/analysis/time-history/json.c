/* A time history's series, each on one line, and their peaks. */
#include "analysis/time-history/time-history.h"
#include "results/json/writers.h"

static const char *const AXES[] = {"x", "y", "z"};
static const HgDof FLOOR_DOFS[] = {HG_UX, HG_UY, HG_RZ};

/* The same keys are written twice: with every step, and with the peak alone. */
typedef struct {
  HgJson *json;
  const HgHistory *history;
  gboolean peaks;
} Writer;

static void write_signal(const Writer *writer, const char *key, HgSignal signal) {
  int count = hg_history_count(writer->history);
  if (writer->peaks) {
    int step = hg_signal_peak_step(signal);
    hg_json_row(writer->json, key);
    hg_json_number(writer->json, "value", hg_signal_at(signal, step));
    hg_json_number(writer->json, "time", hg_history_point(writer->history, step)->time);
    hg_json_end(writer->json);
    return;
  }
  g_autofree double *values = g_new(double, count);
  for (int step = 0; step < count; step++)
    values[step] = hg_signal_at(signal, step);
  hg_json_numbers(writer->json, key, values, count);
}

static gboolean has_dof(const Writer *writer, HgDof dof) {
  return (hg_model_dofs(writer->history->layout->model) & 1U << dof) != 0;
}

/* `first` is the signal along X, and those along the other axes follow it. */
static void write_along_axes(const Writer *writer, const char *key, HgSignal first, int n_axes) {
  hg_json_object(writer->json, key);
  for (int axis = 0; axis < n_axes; axis++) {
    HgSignal signal = first;
    signal.offset += axis * sizeof(double);
    signal.axis = axis;
    if (has_dof(writer, axis))
      write_signal(writer, AXES[axis], signal);
  }
  hg_json_end(writer->json);
}

static void write_accelerations(const Writer *writer, HgSignal relative, int n_axes) {
  write_along_axes(writer, "relative_acceleration", relative, n_axes);
  write_along_axes(writer, "absolute_acceleration", hg_signal_absolute(relative, writer->history, 0), n_axes);
}

static void write_floors(const Writer *writer) {
  const HgLayout *layout = writer->history->layout;
  hg_json_object(writer->json, "floors");
  for (int f = 0; f < layout->n_floors; f++) {
    const GArray *motion = writer->history->floors[f];
    hg_json_object(writer->json, layout->floors[f].floor->item.id);
    for (int k = 0; k < 3; k++)
      write_signal(writer, hg_dof_name(FLOOR_DOFS[k]), HG_SIGNAL(motion, HgFloorMotion, displacement, k));
    write_accelerations(writer, HG_SIGNAL(motion, HgFloorMotion, acceleration, 0), 2);
    if (has_dof(writer, HG_RZ))
      write_signal(writer, "angular_acceleration", HG_SIGNAL(motion, HgFloorMotion, acceleration, 2));
    hg_json_end(writer->json);
  }
  hg_json_end(writer->json);
}

static void write_nodes(const Writer *writer) {
  hg_json_object(writer->json, "nodes");
  for (int w = 0; w < writer->history->n_watched; w++) {
    const HgWatchedNode *watched = &writer->history->watched[w];
    hg_json_object(writer->json, writer->history->layout->nodes[watched->node].node->item.id);
    for (HgDof dof = HG_UX; dof <= HG_RZ; dof++)
      write_signal(writer, hg_dof_name(dof), HG_SIGNAL(watched->motion, HgNodeMotion, displacement, dof));
    write_accelerations(writer, HG_SIGNAL(watched->motion, HgNodeMotion, acceleration, 0), 3);
    hg_json_end(writer->json);
  }
  hg_json_end(writer->json);
}

static void write_motion(const Writer *writer) {
  write_along_axes(writer, "ground_acceleration",
                   HG_SIGNAL(writer->history->points, HgHistoryPoint, ground, 0), 3);
  write_floors(writer);
  write_nodes(writer);
}

static void write_sway_peaks(const Writer *writer, const HgSway *sway) {
  write_along_axes(writer, "base_shear", HG_SIGNAL(sway->whole, HgSwayPoint, shear, 0), 2);
  hg_json_object(writer->json, "storeys");
  for (const HgSwayStorey *storey = sway->storeys; storey < sway->storeys + sway->n_storeys; storey++) {
    hg_json_object(writer->json, sway->layout->floors[storey->floor].floor->item.id);
    write_along_axes(writer, "shear", HG_SIGNAL(storey->points, HgSwayPoint, shear, 0), 2);
    write_along_axes(writer, "drift", HG_SIGNAL(storey->points, HgSwayPoint, displacement, 0), 2);
    write_along_axes(writer, "drift_angle", hg_signal_centre_drift_angle(storey, 0), 2);
    write_along_axes(writer, "largest_drift_angle", hg_signal_drift_angle(storey, 0), 2);
    hg_json_end(writer->json);
  }
  hg_json_end(writer->json);
}

static void write_energy(const Writer *writer) {
  const GArray *points = writer->history->points;
  hg_json_object(writer->json, "energy");
  write_signal(writer, "input", HG_SIGNAL(points, HgHistoryPoint, energy.input, 0));
  write_signal(writer, "kinetic", HG_SIGNAL(points, HgHistoryPoint, energy.kinetic, 0));
  write_signal(writer, "damped", HG_SIGNAL(points, HgHistoryPoint, energy.damped, 0));
  write_signal(writer, "strain", HG_SIGNAL(points, HgHistoryPoint, energy.strain, 0));
  hg_json_number(writer->json, "error", hg_history_energy_error(writer->history));
  hg_json_end(writer->json);
}

void hg_time_history_write_json(HgJson *json, const HgResult *result) {
  const HgHistory *history = hg_result_history(result);
  if (history == NULL)
    return;
  Writer series = {json, history, FALSE}, peaks = {json, history, TRUE};
  write_signal(&series, "time", HG_SIGNAL(history->points, HgHistoryPoint, time, 0));
  hg_json_object(json, "history");
  write_motion(&series);
  hg_json_end(json);
  hg_json_sway(json, history->sway);
  write_energy(&series);
  hg_json_object(json, "peaks");
  write_motion(&peaks);
  write_sway_peaks(&peaks, history->sway);
  hg_json_end(json);
}
