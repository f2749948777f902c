#include "analysis/common/script.h"

const char *hg_script_choice_name(gconstpointer item, const char *attribute) {
  const HgAttr *attr = hg_schema_attr(((const HgItem *)item)->tag, attribute);
  return attr->choices[HG_FIELD(int, item, attr)].name;
}

void hg_script_text(GString *source, const char *key, const char *text) {
  if (text != NULL)
    hg_python_append(source, ", %s=%q", key, text);
}

void hg_script_choice(GString *source, const HgAnalysis *analysis, const char *attribute) {
  hg_script_text(source, attribute, hg_script_choice_name(analysis, attribute));
}
