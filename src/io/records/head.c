/* What the words above a record's numbers say: their kind, their unit, their step and their count. */
#include "io/records/reader.h"

#define LENGTH "(?:[cm]?m|in|inch|inches|ft)"
#define SECOND "s(?:ec)?"
#define PER_SECOND_SQUARED "(?:/" SECOND "(?:(?:\\^|\\*\\*)?2|/" SECOND "|s)|[ .*·]?s\\^?-2)"
#define UNIT "(gals?|m?g|" LENGTH PER_SECOND_SQUARED ")"

/* A unit counts where it is set off as one, so that neither "Station G" nor "0.1 gal" is taken for it. */
#define BEFORE_UNIT "(?:^|[(\\[_]|\\bunits?(?: of| are)?\\W|\\bin |単位:?|\\bacc[a-z]*\\W)[\\s=:,;]*"
#define AFTER_UNIT "(?=\\s*(?:$|[()\\],;]|\\.(?!\\d))|\\s+[a-z]{2})"

char *hg_record_head_text(const HgRecordText *text, const char *pattern, int *line) {
  return hg_record_find_text(text, 1, text->head, pattern, line);
}

double hg_record_head_number(const HgRecordText *text, const char *pattern, int *line) {
  return hg_record_find_number(text, 1, text->head, pattern, line);
}

gboolean hg_record_parse_unit(const char *text, HgMotionUnit *unit, double *factor) {
  static const struct {
    const char *start;
    HgMotionUnit unit;
    double factor;
  } known[] = {
      {"gal", HG_MOTION_GAL, 1},    {"g", HG_MOTION_G, 1},        {"mg", HG_MOTION_G, 1e-3},
      {"cm", HG_MOTION_GAL, 1},     {"mm", HG_MOTION_SI, 1e-3},   {"m", HG_MOTION_SI, 1},
      {"in", HG_MOTION_SI, 0.0254}, {"ft", HG_MOTION_SI, 0.3048},
  };
  g_autofree char *plain =
      g_utf8_validate(text, -1, NULL) ? g_utf8_normalize(text, -1, G_NORMALIZE_NFKC) : NULL;
  if (plain == NULL || !hg_record_matches("^" UNIT "$", g_strstrip(plain)))
    return FALSE;
  gsize k = 0;
  while (g_ascii_strncasecmp(plain, known[k].start, strlen(known[k].start)) != 0)
    k++;
  *unit = known[k].unit;
  *factor = known[k].factor;
  return TRUE;
}

static void read_units(HgRecordLabel *label, const char *words) {
  g_autoptr(GRegex) regex = g_regex_new(BEFORE_UNIT UNIT AFTER_UNIT, G_REGEX_CASELESS, 0, NULL);
  g_autoptr(GMatchInfo) match = NULL;
  for (g_regex_match(regex, words, 0, &match); g_match_info_matches(match); g_match_info_next(match, NULL)) {
    g_autofree char *name = g_match_info_fetch(match, 1);
    HgRecordLabel before = *label;
    if (hg_record_parse_unit(name, &label->unit, &label->factor))
      label->units += before.units == 0 || before.unit != label->unit || before.factor != label->factor;
    label->acceleration = TRUE;
  }
}

void hg_record_label_read(HgRecordLabel *label, const char *words) {
  /* A peak may be quoted in any unit, and of any quantity. */
  if (hg_record_matches("\\b(peak|max|pg[avd]|vs30|shear.wave)|最大", words))
    return;
  label->acceleration |= hg_record_matches("\\bacc|加速度", words);
  label->other |=
      hg_record_matches("\\b(vel|disp?|displ)(\\b|_)|\\bveloc|\\bdisplacem|(?<!加)速度|変位|\\bkine\\b|"
                        "(^|[(\\[]|\\bunits?( of)?\\W+)" LENGTH "/" SECOND "($|[)\\]])|"
                        "\\bunits?( of)?\\W+" LENGTH "$",
                        words);
  read_units(label, words);
  /* With a multiplier, the values are in some other unit than the one named. */
  if (hg_record_matches("(\\bx|[×*])\\s*(10|1e|0\\.0*1)|\\bmultipl|\\bscale factor", words))
    label->units += 2;
}

HgRecordLabel hg_record_label_of(const char *unit) {
  HgRecordLabel label = {.acceleration = TRUE};
  label.units = unit != NULL && hg_record_parse_unit(unit, &label.unit, &label.factor);
  return label;
}

gboolean hg_record_refuse_spectrum(const HgRecordText *text, int line, GError **error) {
  return hg_record_refuse(text, line, error, _("The file holds a spectrum, not accelerations against time."));
}

gboolean hg_record_refuse_other(const HgRecordText *text, int line, GError **error) {
  return hg_record_refuse(text, line, error,
                          _("The file holds velocities or displacements. Use the record’s file of "
                            "accelerations."));
}

/* Above values with decimals, a scale factor apart from the unit tells how the record was made. Above whole
 * numbers it may have still to be applied. */
static gboolean is_past_scaling(const HgRecordText *text, int line) {
  const char *words = hg_record_line(text, line);
  HgRecordLabel own = {0};
  read_units(&own, words);
  double factor = hg_record_find_number(text, line, line, "\\bscale factor[\\s=:]*" HG_RECORD_NUMBER, NULL);
  if (factor == 0 || own.units > 0 || (factor != 1 && text->dialect.whole_fields))
    return FALSE;
  if (factor != 1)
    hg_record_note(text, line,
                   _("The values are taken as they stand: the scale factor of %g is not applied."), factor);
  return TRUE;
}

/* Velocities are often said to come from an acceleration, but then their unit tells. */
gboolean hg_record_head_label(const HgRecordText *text, int lines, HgRecordLabel *label, GError **error) {
  int other_line = 0;
  *label = (HgRecordLabel){0};
  for (int line = 1; line <= lines; line++) {
    if (*hg_record_line(text, line) != '\0' && !is_past_scaling(text, line))
      hg_record_label_read(label, hg_record_line(text, line));
    if (label->other && other_line == 0)
      other_line = line;
  }
  g_autofree char *other_unit = hg_record_find_text(text, 1, lines,
                                                    "^(?!.*(?:peak|max|pg[vd]|vs|wave|initial|最大)).*(?:"
                                                    "\\bunits?(?: of)?|\\b(?:veloc|displ)\\w*(?: in)?)\\W+"
                                                    "(" LENGTH "(?:/" SECOND ")?)(?:$|[)\\],;])",
                                                    NULL);
  gboolean other = label->other && (!label->acceleration || (other_unit != NULL && label->units == 0));
  return !other || hg_record_refuse_other(text, other_line, error);
}

#define STEP                                                                                                 \
  "(?:\\b(?:dt|delta[ _]?t|time[ _]?(?:step|interval|increment)|sampling[ "                                  \
  "_](?:interval|period))|\\b(?:equal spacing|spaced at|intervals of)|Δt|時間刻み|時間間隔)"
#define RATE "(?:\\bsampl(?:e|ing)[ _]?(?:rate|freq[a-z.]*)|サンプリング周波数)"
#define RARE_TIME_UNIT "(?:min(?:utes?)?|hours?|[uμ]s(?:ec)?|microsec\\w*|分)(?![a-z]|\\s*[-=:\\d])"
#define IS "(?:[\\s=:,;]| of | is )*"

double hg_record_head_step(const HgRecordText *text) {
  static const struct {
    const char *pattern;
    double seconds; /* or 0 for a rate */
  } ways[] = {
      {STEP IS "(?>" HG_RECORD_NUMBER ")\\s*(?:ms|milli)", 1e-3},
      {STEP "\\s*[(\\[_]ms(?:ec)?[)\\]]?" IS HG_RECORD_NUMBER, 1e-3},
      {STEP "(?:\\s*[(\\[_]" SECOND "[)\\]]?)?" IS "(?>" HG_RECORD_NUMBER ")(?!\\s*(?:/|" RARE_TIME_UNIT "))",
       1},
      {RATE IS HG_RECORD_NUMBER "\\s*(?:Hz|sps)", 0},
      {RATE "\\s*[(\\[_]Hz[)\\]]?" IS HG_RECORD_NUMBER, 0},
  };
  for (gsize k = 0; k < G_N_ELEMENTS(ways); k++) {
    double value = hg_record_head_number(text, ways[k].pattern, NULL);
    if (value > 0)
      return ways[k].seconds > 0 ? value * ways[k].seconds : 1 / value;
  }
  return 0;
}

#define POINTS "(?:data[ _]?)?(?:points|pts|samples|values)"
#define WHOLE "([1-9]\\d*)(?![\\d.]?\\d|\\s*(?:/|per\\b|hz))"

double hg_record_head_count(const HgRecordText *text) {
  static const char *const ways[] = {
      "(?:\\b(?:npts|ndata|nsamples|n_samples|(?:number|no\\.?|num)[ _]?(?:of[ _])?(?:data|" POINTS
      "))|データ個?数)" IS WHOLE,
      "^[#%!/\\s]*" POINTS "\\s*[=:]\\s*" WHOLE,
      "^(\\d+)[\\s,;].*NPTS\\W+DT",
      "(?:^[#%!/\\s]*|[,;(] *)([1-9]\\d+) +" POINTS
      "\\b(?! *(?:/|per\\b|across|a\\b|each|to\\b|in\\b|on\\b|were|before))",
      "^(?=.*\\bdt\\b).*\\bn *= *" WHOLE,
  };
  for (gsize k = 0; k < G_N_ELEMENTS(ways); k++) {
    double count = hg_record_head_number(text, ways[k], NULL);
    if (count >= 2)
      return count;
  }
  return 0;
}

gboolean hg_record_head_wraps(const HgRecordText *text) {
  return hg_record_head_number(text, "(?:[(\\s=]|\\dp,?)(\\d+)\\(?[efg]\\d+\\.\\d", NULL) ==
         text->places->len;
}
