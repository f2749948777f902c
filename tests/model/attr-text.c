#include "model/schema/attr-text.h"

#include "base/words.h"
#include "support/test.h"

/* The value as it would be written, or the complaint about it. */
static void assert_read(HgTag tag, const char *name, const char *text, const char *expected) {
  g_autoptr(HgItem) item = hg_item_new(tag, NULL);
  g_autoptr(GError) error = NULL;
  const HgAttr *attr = hg_schema_attr(tag, name);
  gboolean read = hg_attr_parse(attr, item, text, &error);
  g_autofree char *found = read ? hg_attr_format(attr, item) : g_strdup(error->message);
  g_assert_cmpstr(found, ==, expected);
  g_assert_true(read || hg_attr_is_absent(attr, item));
}

HG_TEST("/model/attr-text/number") {
  assert_read(HG_TAG_GENERAL, "A", " 5.0E-3", "0.005");
  assert_read(HG_TAG_GENERAL, "A", "0", "must be greater than 0");
  assert_read(HG_TAG_LINE, "to", "1.01", "must be from 0 to 1");
}

HG_TEST("/model/attr-text/count") {
  assert_read(HG_TAG_SEISMIC, "soil", "3.0", "3");
  assert_read(HG_TAG_SEISMIC, "soil", "1.5", "must be a whole number from 1 to 3");
  assert_read(HG_TAG_SEISMIC, "soil", "1e30", "must be a whole number from 1 to 3");
}

HG_TEST("/model/attr-text/choice") {
  assert_read(HG_TAG_LINE, "axes", " LOCAL ", "local");
  assert_read(HG_TAG_LINE, "axes", "lokal", "must be one of global, local (the nearest is \"local\")");
}

HG_TEST("/model/attr-text/directions") {
  assert_read(HG_TAG_SUPPORT, "fix", "RY  ux", "ux ry");
  assert_read(HG_TAG_SUPPORT, "fix", "ux uy uz rx ry rz", "all");
  assert_read(HG_TAG_MEMBER, "release-i", "ry ux", "must be a list out of rx ry rz with spaces between");
}

HG_TEST("/model/attr-text/vector") {
  assert_read(HG_TAG_MEMBER, "up", "0\n1.0 -2", "0 1 -2");
  assert_read(HG_TAG_MEMBER, "up", "0 0 0", "must point somewhere: its three numbers cannot all be 0");
}

HG_TEST("/model/attr-text/names") {
  assert_read(HG_TAG_FLOOR, "nodes", " 甲\u3000乙 ", "甲 乙");
  assert_read(HG_TAG_MEMBER, "i", "A B", "must be one id, with no white space in it");
}

HG_TEST("/model/attr-text/id") {
  g_assert_true(hg_id_check("柱<1>&\"", NULL));
  const char *const wrong[] = {"", "a b", "a\u3000b", "a\001", "\xff", "\xef\xbf\xbf"};
  for (gsize k = 0; k < G_N_ELEMENTS(wrong); k++)
    g_assert_false(hg_id_check(wrong[k], NULL));
}

HG_TEST("/model/words/nearest") {
  HgNearest nearest = {"iy"};
  g_assert_false(hg_nearest_offer(&nearest, "material"));
  g_assert_true(hg_nearest_offer(&nearest, "Ay"));
  g_assert_true(hg_nearest_offer(&nearest, "Iy"));
  g_assert_false(hg_nearest_offer(&nearest, "Iz"));
  g_assert_cmpstr(nearest.best, ==, "Iy");
}
