#include "picture.h"
#include "results/envelopes/envelope.h"

static const char UNIFORM[] = "<line member='G' wz='-10'/>";

/* A cantilever 3 m high, pushed at the top by 5 kN along X and 2 kN along Y. */
static Picture *picture_of_column(const char *member) {
  g_autofree char *body = g_strdup_printf(
      "<nodes><node id='A'/><node id='B' z='3'/></nodes>"
      "<members><member id='C' section='s' %s/></members><supports><support node='A' fix='all'/></supports>"
      "<loads><case id='c'><nodal node='B' fx='5' fy='2'/></case></loads>",
      member);
  return picture_of("3d", body);
}

HG_TEST("/render/diagram/sagging-is-below") {
  g_autoptr(Picture) picture = picture_of_beam(UNIFORM);
  picture_draw(picture, HG_DIAGRAM_M, HG_SHOW_VALUES);
  g_assert_true(picture_is_painted(picture, picture_point(picture, 4, 0, -0.4)));
  g_assert_false(picture_is_painted(picture, picture_point(picture, 4, 0, 0.4)));
  hg_assert_near(picture_label_at(picture, "80").x, picture_point(picture, 4, 0, 0).x, 1); /* w·L²/8 */
  g_assert_cmpint(hg_labels_placed(picture->painter->labels)->len, ==, 1);
}

HG_TEST("/render/diagram/moment-in-the-plane-of-the-cut") {
  static const char *const MEMBERS[] = {"i='A' j='B'", "i='B' j='A'", "i='A' j='B' roll='90'",
                                        "i='A' j='B' roll='180'", "i='B' j='A' roll='30'"};
  for (gsize i = 0; i < G_N_ELEMENTS(MEMBERS); i++) {
    g_autoptr(Picture) picture = picture_of_column(MEMBERS[i]);
    for (int axis = HG_AXIS_X; axis <= HG_AXIS_Y; axis++) {
      picture_cut(picture, axis, 0);
      picture_draw(picture, HG_DIAGRAM_M, HG_SHOW_VALUES);
      /* Both loads push to the right, so the left face is stretched. */
      g_assert_true(picture_is_painted(picture, picture_point(picture, -0.1, -0.1, 1)));
      g_assert_false(picture_is_painted(picture, picture_point(picture, 0.1, 0.1, 1)));
      g_assert_nonnull(picture_label(picture, axis == HG_AXIS_Y ? "15" : "6"));
      g_assert_true(picture_legend_says(picture, "in the plane"));
    }
  }
}

HG_TEST("/render/diagram/weak-pair-is-out-of-the-plane") {
  g_autoptr(Picture) picture = picture_of_column("i='A' j='B'");
  picture_cut(picture, HG_AXIS_X, 0);
  picture_draw(picture, HG_DIAGRAM_M_WEAK, HG_SHOW_VALUES);
  /* The −X face is stretched, and +X is folded to the left. */
  g_assert_cmpfloat(picture_label_at(picture, "15").x, >, picture_point(picture, 0, 0, 0).x);
  g_assert_true(picture_legend_says(picture, "+X drawn up or to the left"));
}

HG_TEST("/render/diagram/weak-moment-in-space") {
  g_autoptr(Picture) picture = picture_of_column("i='A' j='B'");
  picture_draw(picture, HG_DIAGRAM_M_WEAK, 0);
  g_assert_true(picture_is_painted(picture, picture_point(picture, 0, -0.15, 1)));
  g_assert_false(picture_is_painted(picture, picture_point(picture, 0, 0.15, 1)));
}

HG_TEST("/render/diagram/both-sides-of-a-jump") {
  g_autoptr(Picture) picture = picture_of_beam("<point member='G' at='0.25' fz='-40'/>");
  picture_draw(picture, HG_DIAGRAM_V, HG_SHOW_VALUES);
  hg_assert_near(picture_label_at(picture, "−30").x, picture_point(picture, 1, 0, 0).x, 1);
  hg_assert_near(picture_label_at(picture, "10").x, picture_point(picture, 5, 0, 0).x, 1);
}

HG_TEST("/render/diagram/noise-is-not-drawn") {
  g_autoptr(Picture) picture = picture_of_beam("<temperature member='G' change='30'/>");
  picture_draw(picture, HG_DIAGRAM_N, HG_SHOW_VALUES | HG_SHOW_REACTIONS);
  g_assert_true(picture_legend_says(picture, "Zero in every member"));
  g_assert_cmpint(hg_labels_placed(picture->painter->labels)->len, ==, 0);
}

HG_TEST("/render/deflection/true-curve-at-stated-scale") {
  g_autoptr(Picture) picture = picture_of_beam("<line member='G' wz='-0.3'/>");
  picture_draw(picture, HG_DIAGRAM_DEFLECTED, HG_SHOW_VALUES);
  g_assert_nonnull(picture_label(picture, "8 mm")); /* 5·w·L⁴/(384·EI) */
  g_assert_true(picture_legend_says(picture, "× 100"));
  g_assert_true(picture_is_painted(picture, picture_point(picture, 2, 0, -0.8 * 57 / 80))); /* at a quarter */
  g_assert_false(picture_is_painted(picture, picture_point(picture, 2, 0, -0.4)));
}

HG_TEST("/render/deflection/mechanism") {
  g_autoptr(Picture) picture =
      picture_of("xz", "<nodes><node id='A'/><node id='B' z='3'/></nodes>"
                       "<members><member id='C' i='A' j='B' section='s'/></members><supports><support "
                       "node='A' fix='ux uz'/></supports>"
                       "<loads><case id='c'/></loads>");
  picture_draw(picture, HG_DIAGRAM_M, HG_SHOW_VALUES | HG_SHOW_REACTIONS | HG_SHOW_LOADS);
  g_assert_true(picture_legend_says(picture, "Shape only"));
  g_assert_cmpint(hg_labels_placed(picture->painter->labels)->len, ==, 0);
}

HG_TEST("/render/diagram/a-knee-is-labelled-once") {
  g_autoptr(Picture) picture = picture_of(
      "xz", "<nodes><node id='A'/><node id='B' z='3'/><node id='C' x='4' z='3'/></nodes>"
            "<members><member id='C' i='A' j='B' section='s'/><member id='G' i='B' j='C' section='s'/>"
            "</members><supports><support node='A' fix='all'/></supports>"
            "<loads><case id='c'><nodal node='C' fx='1' fz='-5'/></case></loads>");
  picture_draw(picture, HG_DIAGRAM_M, HG_SHOW_VALUES);
  g_assert_nonnull(picture_label(picture, "20"));
  g_assert_nonnull(picture_label(picture, "23"));
  g_assert_cmpint(hg_labels_placed(picture->painter->labels)->len, ==, 2);
}

HG_TEST("/render/diagram/an-envelope-has-both-bounds") {
  g_autoptr(Picture) picture = picture_of_beam(UNIFORM);
  g_autoptr(Picture) lifted = picture_of_beam("<line member='G' wz='5'/>");
  g_autoptr(HgEnvelope) envelope = hg_envelope_new(picture->layout, HG_ENVELOPE_EXACT);
  hg_envelope_add(envelope, g_steal_pointer(&picture->scene.state), "down");
  hg_envelope_add(envelope, lifted->scene.state, "up");
  picture->scene.envelope = envelope;
  picture_draw(picture, HG_DIAGRAM_M, HG_SHOW_VALUES | HG_SHOW_REACTIONS);
  g_assert_cmpfloat(picture_label_at(picture, "80").y, >, picture_point(picture, 4, 0, 0).y);
  g_assert_cmpfloat(picture_label_at(picture, "40").y, <, picture_point(picture, 4, 0, 0).y);
  g_assert_nonnull(picture_label(picture, "Fz −20 to 40"));
  picture_draw(picture, HG_DIAGRAM_DEFLECTED, 0);
  g_assert_true(picture_legend_says(picture, "“down”"));
}

HG_TEST("/render/diagram/a-value-steps-aside-from-an-arrow") {
  g_autoptr(Picture) picture =
      picture_of("xz", "<nodes><node id='A'/><node id='B' z='3'/></nodes>"
                       "<members><member id='C' i='A' j='B' section='s'/></members>"
                       "<supports><support node='A' fix='all'/></supports>"
                       "<loads><case id='c'><nodal node='B' fx='10' my='2'/></case></loads>");
  picture_draw(picture, HG_DIAGRAM_M, HG_SHOW_VALUES | HG_SHOW_LOADS | HG_SHOW_REACTIONS);
  g_assert_nonnull(picture_label(picture, "2"));
  g_assert_nonnull(picture_label(picture, "32"));
}

/* A cantilever 4 m long, at every slope and drawn either way, is pushed across by 1 and by 10 kN. */
HG_TEST("/render/diagram/both-bounds-stand-on-the-tension-side") {
  for (int k = 0; k < 24 * 4; k++) {
    double slope = floor(k / 4.0) * G_PI / 12, along[2] = {cos(slope), sin(slope)};
    Picture *pictures[2];
    for (int hard = 0; hard < 2; hard++) {
      double force = hard ? 10 : 1;
      g_autofree char *body =
          g_strdup_printf("<nodes><node id='A'/><node id='B' x='%.12f' z='%.12f'/></nodes>"
                          "<members><member id='G' %s section='s'/></members><supports><support node='A' "
                          "fix='all'/></supports>"
                          "<loads><case id='c'><nodal node='B' fx='%.12f' fz='%.12f'/></case></loads>",
                          4 * along[0], 4 * along[1], k % 2 ? "i='A' j='B'" : "i='B' j='A'", force * along[1],
                          -force * along[0]);
      pictures[hard] = picture_of("xz", body);
    }
    g_autoptr(Picture) picture = pictures[0], other = pictures[1];
    g_autoptr(HgEnvelope) envelope = hg_envelope_new(picture->layout, HG_ENVELOPE_EXACT);
    hg_envelope_add(envelope, g_steal_pointer(&picture->scene.state), "soft");
    hg_envelope_add(envelope, other->scene.state, "hard");
    picture->scene.envelope = envelope;
    picture->scene.theme = hg_theme_get(k & 2 ? HG_THEME_PAPER : HG_THEME_LIGHT);
    picture_draw(picture, HG_DIAGRAM_M, HG_SHOW_VALUES);
    HgXY root = picture_point(picture, 0, 0, 0);
    HgXY stretched = hg_xy_sub(picture_point(picture, -along[1], 0, along[0]), root);
    g_assert_cmpfloat(hg_xy_dot(hg_xy_sub(picture_label_at(picture, "40"), root), stretched), >, 0);
    g_assert_cmpfloat(hg_xy_dot(hg_xy_sub(picture_label_at(picture, "4"), root), stretched), >, 0);
  }
}
