#include "io/xml/xml.h"
#include "support/mistakes.h"

#define ROOT "<frame version='1' force='kN' length='m'>"
#define POST_TO(id) "<members><member id='post' i='A' j='" id "' section='s'/></members>"

/* Each row also shows that nothing else is reported as a consequence. */
static const HgTestMistake mistakes[] = {
    {"misspelt-element", "<nodes><nod id='E' x='-1'/></nodes>" POST_TO("E"),
     "<nod>: There is no such element. Did you mean “node”?"},
    {"unknown-element", "<nodes><joint id='E'/></nodes>" POST_TO("E"), "Choose from: node."},
    {"misspelt-group", "<Nodes><node id='E' x='-1'/></Nodes>" POST_TO("E"), "Did you mean “nodes”?"},
    {"unknown-group", "<points><node id='E' x='-1'/></points>" POST_TO("E"), "<points>"},
    {"misplaced-item", "<node id='E' x='-1'/>" POST_TO("E"), "belongs in <nodes>, and not in <frame>"},
    {"misplaced-child", "<loads><nodal node='B'/></loads>", "belongs in <case>"},
    {"child-of-a-leaf", "<nodes><node id='E'><x>1</x></node></nodes>", "<node> holds no elements"},
    {"misspelt-attribute", "<analyses><linear id='a' laod='q'/></analyses>",
     "laod=\"q\": There is no such attribute. Did you mean “load”?"},
    {"misspelt-id", "<nodes><node ID='E' x='-1'/></nodes>" POST_TO("E"), "Did you mean “id”?"},
    {"attribute-of-a-group", "<nodes unit='mm'/>", "unit=\"mm\""},
    {"id-where-there-is-none", "<supports><support id='S' node='B'/></supports>", "id=\"S\""},
    {"attribute-of-another-shape",
     "<sections><shape id='t' material='steel' type='circle' diameter='1' web='1'/></sections>", "web=\"1\""},
    {"misspelt-shape", "<sections><shape id='t' material='steel' type='circel' diameter='1'/></sections>",
     "the nearest is \"circle\""},
    {"no-shape-type", "<sections><shape id='t' material='steel' diameter='1'/></sections>", "attribute type"},
    {"missing-attribute", "<materials><elastic id='m' E='1'/></materials>", "Material m: The attribute G"},
    {"missing-id", "<nodes><node x='1'/></nodes>", "attribute id is missing"},
    {"missing-name", "<members><member id='m' i='A' section='s'/></members>", "attribute j"},
    {"id-with-space", "<nodes><node id='E 1'/></nodes>", "id=\"E 1\""},
    {"decimal-comma", "<nodes><node id='E' x='0,5'/></nodes>" POST_TO("E"),
     "Node E, x=\"0,5\": The value must be a number with a point"},
    {"bad-level", "<nodes><node id='E' z='9m'/></nodes><floors><floor id='F' z='9'/></floors>", "z=\"9m\""},
    {"bad-fix",
     "<supports><support node='B' fix='uz,ux'/></supports>"
     "<loads><case id='p'><settlement node='B' uz='1'/></case></loads>",
     "fix=\"uz,ux\""},
    {"load-on-a-broken-member", POST_TO("E") "<loads><case id='p'><line member='post'/></case></loads>",
     "j=\"E\""},
    {"bad-motion", "<motions><motion id='m' dt='1' unit='g'>0 1,5 2</motion></motions>", "\"1,5\""},
    {"empty-motion", "<motions><motion id='m' dt='1' unit='g'/></motions>", "at least one number"},
    {"stray-text", "<nodes>node id='E'/></nodes>", "does not belong here"},
    {"two-titles", "<title>a</title><title>b</title>", "already has a title"},
    {"mismatched-tags", "<nodes></members>", "not well-formed"},
    {"attribute-twice", "<nodes><node id='E' x='1' x='2'/></nodes>", "not well-formed"},
    {"unknown-entity", "<title>&secret;</title>", "not well-formed"},
    {NULL},
};

HG_TEST_REGISTER(add_mistakes) {
  hg_test_add_mistakes("/io/read/mistake", mistakes);
}

static void assert_says(const char *xml, const char *part) {
  g_autofree char *said = hg_test_problems(xml);
  hg_assert_contains(said, part);
}

HG_TEST("/io/read/root") {
  assert_says("", "f:1: The file is empty");
  assert_says("x,y\n", "not XML");
  assert_says("<svg/>", "starts with <svg>");
  assert_says("<frame version='1' length='m'/>", "force is missing");
  assert_says("<frame version='1' force='t' length='m'/>", "one of N, kN, lbf, kip");
  assert_says("<frame version='0' force='N' length='m'/>", "version=\"0\"");
  assert_says(ROOT "\n<nodes>\n", "f:3: The file ends before <nodes> of line 2");
  assert_says(ROOT "</frame>\n<frame/>", "f:2: This is not well-formed");
}

HG_TEST("/io/read/newer-version-is-the-only-complaint") {
  g_autofree char *said = hg_test_problems("<frame version='2' colour='red'><shells/></frame>");
  g_assert_cmpstr(
      said, ==,
      "f:1: <frame>, version=\"2\": The file is from a newer Honegumi. This one reads versions up to 1.");
}

HG_TEST("/io/read/doctype") {
  assert_says("<?xml version='1.0'?>\n<!DOCTYPE frame [<!ENTITY a 'b'>]>" ROOT "</frame>",
              "f:2: A model file cannot have a DOCTYPE");
}

HG_TEST("/io/read/deep-nesting") {
  g_autoptr(GString) xml = g_string_new(ROOT);
  for (int k = 0; k < 1000; k++)
    g_string_append(xml, "<a>");
  assert_says(xml->str, "nested more than");
}

HG_TEST("/io/read/lists-all-mistakes-in-order") {
  g_autofree char *xml = hg_test_portal(NULL, "<members><member id='BB' i='B' j='B' section='s'/></members>\n"
                                              "<materials><elastic id='m' E='-1' G='nan'/></materials>\n"
                                              "<analyses><linear id='a' load='snow'/></analyses>");
  g_autofree char *said = hg_test_problems(xml);
  g_assert_true(
      g_regex_match_simple("^f:2:.*no length.*\nf:3:.*E=.*\nf:3:.*G=.*\nf:4:.*snow.*$", said, 0, 0));
}

HG_TEST("/io/read/line-of-the-start-beyond-65535") {
  g_autofree char *blank = g_strnfill(70000, '\n');
  g_autofree char *xml =
      g_strconcat(ROOT "<nodes><!-- <node> -->", blank, "<node\nid='A>'\nx='?'/></nodes></frame>", NULL);
  assert_says(xml, "f:70001: Node A>");
}

HG_TEST("/io/read/invalid-but-sound-model-is-returned") {
  g_autofree char *xml = hg_test_portal(NULL, POST_TO("A"));
  g_autoptr(GPtrArray) problems = hg_problems_new();
  g_autoptr(HgModel) model = hg_xml_parse(xml, strlen(xml), "f", problems, NULL);
  g_assert_nonnull(model);
  g_assert_true(hg_problems_have_error(problems));
}

HG_TEST("/io/read/errors") {
  g_autoptr(GError) missing = NULL;
  g_autoptr(GError) invalid = NULL;
  g_assert_null(hg_xml_load(hg_test_scratch_path("none", NULL), NULL, &missing));
  g_assert_error(missing, G_FILE_ERROR, G_FILE_ERROR_NOENT);
  g_assert_null(hg_xml_load(hg_test_scratch_path("bad", "<frame/>"), NULL, &invalid));
  g_assert_error(invalid, HG_ERROR, HG_ERROR_INVALID);
  hg_assert_contains(invalid->message, "bad:1: ");
}

HG_TEST("/io/read/values") {
  g_autoptr(HgModel) model = hg_test_model(
      "<frame version='1' force='KIP' length=' ft ' space='XZ'><title> A &amp; <![CDATA[<B>]]>\n</title>"
      "<nodes><node id='&#x67F1;&amp;' z=' 2.5 '/></nodes>"
      "<motions><motion id='m' dt='0.01' unit='gal'>1 <!-- 2 -->\n-3e0</motion></motions></frame>");
  g_assert_cmpstr(model->title, ==, "A & <B>");
  g_assert_cmpint(model->units.force, ==, HG_FORCE_KIP);
  g_assert_cmpint(model->units.length, ==, HG_LENGTH_FT);
  g_assert_cmpint(model->space, ==, HG_SPACE_XZ);
  g_assert_cmpfloat(((const HgNode *)hg_model_find(model, HG_GROUP_NODES, "柱&"))->at[2], ==, 2.5);
  const GArray *values = ((const HgMotion *)hg_model_get(model, HG_GROUP_MOTIONS, 0))->values;
  g_assert_cmpint(values->len, ==, 2);
  g_assert_cmpfloat(g_array_index(values, double, 1), ==, -3);
}

static void assert_decodes(const char *mark, const char *declared, const char *actual) {
  g_autofree char *xml = g_strdup_printf(
      "%s<?xml version='1.0' encoding='%s'?>\r\n" ROOT "<title>柱①</title></frame>", mark, declared);
  gsize size = 0;
  g_autofree char *bytes = g_convert(xml, -1, actual, "UTF-8", NULL, &size, NULL);
  g_autoptr(HgModel) model = hg_xml_parse(bytes, size, "f", NULL, NULL);
  g_assert_nonnull(model);
  g_assert_cmpstr(model->title, ==, "柱①");
  g_autofree char *saved = hg_xml_format(model);
  hg_assert_contains(saved, "encoding='UTF-8'?>\r\n" ROOT "<title>柱①<");
}

HG_TEST("/io/read/encodings") {
  assert_decodes("\uFEFF", "UTF-8", "UTF-8");
  assert_decodes("\n ", "UTF-16", "UTF-8");
  assert_decodes("\uFEFF", "UTF-8", "UTF-16LE");
  assert_decodes("\uFEFF", "UTF-16", "UTF-16BE");
  assert_decodes("", "UTF-16", "UTF-16LE");
  assert_decodes("", "Shift_JIS", "CP932");
  assert_decodes("", "Shift_JIS", "UTF-8");
  assert_decodes("", "UTF-8", "CP932");
  assert_decodes("", "MS_Kanji", "CP932");
}

/* The bytes are from Microsoft's table of code page 932. 表 ends in the byte of a backslash. */
HG_TEST("/io/read/shift-jis-as-windows-writes-it") {
  static const char *const titles[][2] = {{"\x87\x40", "①"},
                                          {"\x87\x6f", "㎜"},
                                          {"\xfb\xfc", "髙"},
                                          {"\x95\x5c\\~\x81\x60\x81\x7c", "表\\~～－"}};
  for (gsize k = 0; k < 2 * G_N_ELEMENTS(titles); k++) {
    g_autoptr(HgModel) model =
        hg_test_model_printf("%s" ROOT "<title>%s</title></frame>",
                             k % 2 ? "<?xml version='1.0' encoding='Shift_JIS'?>" : "", titles[k / 2][0]);
    g_assert_cmpstr(model->title, ==, titles[k / 2][1]);
  }
}

HG_TEST("/io/read/doubtful-encoding-is-not-guessed") {
  assert_says(ROOT "\n<title>Tr\xe4ger</title></frame>", "f:2: The text is not in the UTF-8 encoding");
  assert_says(ROOT "\n<title>Owner\x92s</title></frame>", "f:2: The text is not in the UTF-8 encoding");
  assert_says(ROOT "\n<title>あいうえ\xb1</title></frame>", "f:2: The text is not in the UTF-8 encoding");
}

HG_TEST("/io/read/every-truncation-is-refused") {
  g_autofree char *xml = hg_test_portal(NULL, "<!-- 柱 --><title>a&amp;<![CDATA[b]]></title>");
  for (gsize size = 0; size < strlen(xml); size++)
    g_assert_null(hg_xml_parse(xml, size, "f", NULL, NULL));
}
