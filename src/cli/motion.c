#include <math.h>

#include "base/json.h"
#include "base/number.h"
#include "cli/command.h"
#include "io/cells.h"
#include "io/records/record.h"
#include "loads/motions/oscillator.h"
#include "model/schema/problem.h"

typedef struct {
  char *dt, *unit, *component, *damping;
  GStrv periods;
} Options;

static void options_clear(Options *options) {
  g_free(options->dt);
  g_free(options->unit);
  g_free(options->component);
  g_free(options->damping);
  g_strfreev(options->periods);
}
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Options, options_clear)

/* The options as numbers. */
typedef struct {
  double dt;        /* or 0 */
  double unit_size; /* in m/s², or 0 */
  double damping;
  GArray *periods;
} Request;

static gboolean complain(const char *rule, const char *given) {
  g_autofree char *readable = g_utf8_make_valid(given, -1);
  hg_cli_say("%s: “%s”: %s", g_get_prgname(), readable, rule);
  return FALSE;
}

/* A decimal comma will do, where it cannot be taken to group thousands. */
static gboolean read_number(const char *text, double *value) {
  g_autofree char *readable = g_utf8_make_valid(text, -1);
  return hg_marks_read(&(HgMarks){'.'}, readable, value, NULL);
}

static gboolean read_request(const Options *options, Request *request) {
  if (options->dt != NULL && !(read_number(options->dt, &request->dt) && request->dt > 0))
    return complain(_("--dt takes a positive number of seconds."), options->dt);
  if (options->damping != NULL &&
      !(read_number(options->damping, &request->damping) && request->damping >= 0 && request->damping < 1))
    return complain(_("--damping takes a ratio from 0 to below 1, such as 0.05."), options->damping);
  for (GStrv text = options->periods; text != NULL && *text != NULL; text++) {
    double period = 0;
    if (!read_number(*text, &period) || period < 0 || period > 1000)
      return complain(_("--period takes from 0 to 1000 seconds."), *text);
    g_array_append_val(request->periods, period);
  }
  HgMotionUnit unit = HG_MOTION_SI;
  if (options->unit != NULL && !hg_record_parse_unit(options->unit, &unit, &request->unit_size))
    return complain(_("--unit takes g, gal, m/s2, mm/s2, in/s2 or ft/s2."), options->unit);
  request->unit_size *= hg_motion_unit_size(unit);
  return TRUE;
}

/* Says all that the file leaves open and the call does not settle, and where the two disagree. */
static gboolean is_settled(const char *path, const HgRecord *record, const HgRecordComponent *component,
                           const Options *options, const Request *request) {
  g_autoptr(GPtrArray) problems = hg_problems_new();
  if (record->must_choose && options->component == NULL)
    hg_problems_add(
        problems, HG_SEVERITY_ERROR, NULL,
        _("The file does not say how its numbers run. Give --component with a column from 1 to %u, "
          "or with “rows” for one series along the rows."),
        record->components->len - 1);
  if (component->dt == 0 && request->dt == 0 && record->likely_dt == 0)
    hg_problems_add(problems, HG_SEVERITY_ERROR, NULL, _("The file states no time step. Give it with --dt."));
  if (component->dt == 0 && record->likely_dt > 0 && request->dt != record->likely_dt)
    hg_problems_add(
        problems, HG_SEVERITY_WARNING, NULL,
        request->dt == 0
            ? _("%s, above the values, is taken as the time step. If it is not, give the step with --dt.")
            : _("%s, above the values, looks like the time step, but --dt is used."),
        hg_number_field(record->likely_dt).text);
  if (component->dt > 0 && request->dt > 0 && fabs(request->dt - component->dt) > 1e-3 * component->dt)
    hg_problems_add(problems, HG_SEVERITY_WARNING, NULL,
                    _("The file states a time step of %s s, so --dt is not used."),
                    hg_number_field(component->dt).text);
  if (!component->has_unit && request->unit_size == 0)
    hg_problems_add(problems, HG_SEVERITY_ERROR, NULL,
                    _("The file states no unit. Give it with --unit: g, gal or m/s2."));
  if (component->has_unit && request->unit_size > 0 &&
      request->unit_size != hg_motion_unit_size(component->unit))
    hg_problems_add(problems, HG_SEVERITY_WARNING, NULL,
                    _("The file states its unit, so --unit is not used."));
  for (guint k = 0; k < problems->len; k++)
    ((HgProblem *)problems->pdata[k])->line = 1;
  for (guint k = 0; k < record->notes->len; k++) {
    const HgRecordNote *note = &g_array_index(record->notes, HgRecordNote, k);
    hg_problems_add(problems, HG_SEVERITY_WARNING, NULL, "%s", note->message)->line = note->line;
  }
  hg_cli_report(problems, path);
  return !hg_problems_have_error(problems);
}

static void write_spectrum(HgJson *json, const HgMotion *motion, double scale, const Request *request) {
  hg_json_number(json, "damping", request->damping);
  hg_json_array(json, "spectrum");
  for (guint k = 0; k < request->periods->len; k++) {
    double period = g_array_index(request->periods, double, k);
    HgOscillatorPeaks peaks = hg_oscillator_peaks(motion, period, request->damping);
    hg_json_row(json, NULL);
    hg_json_number(json, "period", period);
    hg_json_number(json, "displacement", scale * peaks.displacement);
    hg_json_number(json, "velocity", scale * peaks.velocity);
    hg_json_number(json, "acceleration", scale * peaks.acceleration);
    hg_json_number(json, "pseudo_acceleration", scale * peaks.pseudo_acceleration);
    hg_json_end(json);
  }
  hg_json_end(json);
}

static HgExit print_facts(const HgRecord *record, const HgRecordComponent *component,
                          const Request *request) {
  HgMotion motion = {.dt = component->dt > 0 ? component->dt
                           : request->dt > 0 ? request->dt
                                             : record->likely_dt,
                     .unit = component->has_unit ? component->unit : HG_MOTION_SI,
                     .values = component->values};
  double scale = component->has_unit ? 1 : request->unit_size;
  HgJson *json = hg_json_new(stdout);
  hg_json_object(json, NULL);
  hg_json_number(json, "points", motion.values->len);
  hg_json_number(json, "dt", motion.dt);
  hg_json_number(json, "peak", scale * hg_motion_peak_acceleration(&motion));
  hg_json_number(json, "peak_velocity", scale * hg_motion_peak_velocity(&motion));
  hg_json_string(json, "component", component->name);
  hg_json_array(json, "components");
  for (guint k = 0; k < record->components->len; k++)
    hg_json_string(json, NULL, ((const HgRecordComponent *)record->components->pdata[k])->name);
  hg_json_end(json);
  if (request->periods->len > 0)
    write_spectrum(json, &motion, scale, request);
  hg_json_end(json);
  g_autoptr(GError) error = NULL;
  return hg_json_finish(json, &error) ? HG_EXIT_DONE : hg_cli_fail(error);
}

static HgExit describe(const char *path, const Options *options, const Request *request) {
  g_autoptr(GError) error = NULL;
  g_autoptr(HgRecord) record = hg_record_load(path, &error);
  if (record == NULL && error->domain == HG_ERROR) {
    hg_cli_say("%s", error->message);
    return HG_EXIT_INVALID;
  }
  if (record == NULL)
    return hg_cli_fail(error);
  const HgRecordComponent *component = options->component != NULL
                                           ? hg_record_find(record, options->component, &error)
                                           : record->components->pdata[0];
  if (component == NULL)
    return hg_cli_fail(error);
  return is_settled(path, record, component, options, request) ? print_facts(record, component, request)
                                                               : HG_EXIT_INVALID;
}

static HgExit motion(const HgCliCommand *command, char ***arguments) {
  g_auto(Options) options = {0};
  /* As file names, the values come through unconverted, whatever the locale. */
  const GOptionEntry entries[] = {
      {"dt", 0, 0, G_OPTION_ARG_FILENAME, &options.dt, N_("The time step, where the file states none"), "S"},
      {"unit", 0, 0, G_OPTION_ARG_FILENAME, &options.unit,
       N_("The unit, where the file states none: g, gal, m/s2…"), "U"},
      {"component", 0, 0, G_OPTION_ARG_FILENAME, &options.component,
       N_("The component; by default the first"), "NAME"},
      {"period", 0, 0, G_OPTION_ARG_FILENAME_ARRAY, &options.periods,
       N_("Add the peaks of an oscillator of this period; may be repeated"), "S"},
      {"damping", 0, 0, G_OPTION_ARG_FILENAME, &options.damping,
       N_("The oscillators’ damping ratio; by default 0.05"), "RATIO"},
      {NULL},
  };
  g_autoptr(GArray) periods = g_array_new(FALSE, FALSE, sizeof(double));
  Request request = {.damping = 0.05, .periods = periods};
  if (!hg_cli_parse(command, entries, arguments) || !read_request(&options, &request))
    return HG_EXIT_WRONG_CALL;
  return describe((*arguments)[1], &options, &request);
}

const HgCliCommand hg_cli_motion = {
    "motion", "FILE", N_("Print the length, step and peak of a ground motion record as JSON"), motion};
