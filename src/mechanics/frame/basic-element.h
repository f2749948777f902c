/* An element: basic forces as a function of basic deformations (basic.h), whatever the geometry around it.
 *
 * It has a trial and a committed state. Elements share nothing that changes, so different ones may be worked
 * on in different threads. */
#pragma once

#include "mechanics/frame/span.h"
#include "mechanics/sections/fiber-section.h"

typedef struct HgBasicElement HgBasicElement;

/* What makes a basic force known: a hinge, or a slide along the axis. */
typedef enum {
  HG_RELEASE_N = 1 << HG_BASIC_N, /* at j */
  HG_RELEASE_TJ = 1 << HG_BASIC_T,
  HG_RELEASE_YI = 1 << HG_BASIC_YI,
  HG_RELEASE_YJ = 1 << HG_BASIC_YJ,
  HG_RELEASE_ZI = 1 << HG_BASIC_ZI,
  HG_RELEASE_ZJ = 1 << HG_BASIC_ZJ,
  HG_RELEASE_TI = 1 << 6,
} HgRelease;

/* The section must outlive the element. `releases` is a set of HgRelease. */
HgBasicElement *hg_beam_new(const HgElasticSection *section, double length, guint releases);
HgBasicElement *hg_truss_new(const HgElasticSection *section, double length, guint releases);
void hg_basic_element_free(HgBasicElement *element);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(HgBasicElement, hg_basic_element_free)

/* Replaces the loads along it, from the next trial on. */
void hg_basic_element_load(HgBasicElement *element, const HgLoadedSpan *span);

/* What its forces gain, at the trial deformations, for each unit of `span` that is added to its loads. */
void hg_basic_element_load_rate(const HgBasicElement *element, const HgLoadedSpan *span, double dq[6]);

/* Makes the total deformations `v` its trial state, reached from the committed one. Where it finds no such
 * state, its forces are NaN until the next trial. */
void hg_basic_element_try(HgBasicElement *element, const double v[6]);
void hg_basic_element_commit(HgBasicElement *element);
void hg_basic_element_revert(HgBasicElement *element);

/* Whether its forces can be other than linear in its deformations. */
gboolean hg_basic_element_can_yield(const HgBasicElement *element);

/* Whether the committed state of any of its sections is no longer `elastic`. It looks at none of them. */
gboolean hg_basic_element_has_left_elastic(const HgBasicElement *element);

/* Of the trial state: v, q (six each, the element's own) and ∂q/∂v. */
const double *hg_basic_element_deformations(const HgBasicElement *element);
const double *hg_basic_element_forces(const HgBasicElement *element);
void hg_basic_element_tangent(const HgBasicElement *element, double k[6][6]);

/* Whether a brace that carries only tension hangs loose: in the trial state, and in the committed one. */
gboolean hg_basic_element_is_slack(const HgBasicElement *element);
gboolean hg_basic_element_was_slack(const HgBasicElement *element);

/* A place at which an element judges its fibers. After another trial, ask again for their trial state. Their
 * committed state keeps up by itself only once the element has left elastic or been loaded along its length:
 * until then it follows from the basic forces, and must be asked for again too. */
typedef struct {
  double at, share;             /* fractions of its length: where it stands, and how much it stands for */
  const HgFiberSection *fibers; /* the element's own */
} HgBasicElementSection;

/* From i to j. An element without fibers has none. */
int hg_basic_element_count_sections(const HgBasicElement *element);
void hg_basic_element_section(const HgBasicElement *element, int index, HgBasicElementSection *out);
