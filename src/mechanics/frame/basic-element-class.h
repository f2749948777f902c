/* For the files that define a kind of element. */
#pragma once

#include "mechanics/frame/basic-element.h"

typedef struct {
  void (*load)(HgBasicElement *element, const HgLoadedSpan *span);
  void (*respond)(HgBasicElement *element, const double v[6], double q[6]);
  void (*tangent)(const HgBasicElement *element, double k[6][6]);
  void (*load_rate)(const HgBasicElement *element, const HgLoadedSpan *span, double dq[6]);

  /* For an element whose materials remember; each may be NULL. `free` releases what the block points to. */
  void (*commit)(HgBasicElement *element);
  void (*revert)(HgBasicElement *element);
  void (*free)(HgBasicElement *element);
  void (*section)(const HgBasicElement *element, int index, HgBasicElementSection *out);
} HgBasicElementClass;

typedef struct {
  double v[6], q[6];
  gboolean slack;
} HgBasicElementState;

/* The head of every element, which is one block from g_new0(). */
struct HgBasicElement {
  const HgBasicElementClass *class;
  int n_sections;
  gboolean left_elastic;
  HgBasicElementState trial, committed;
};

/* How an element commits each of its sections. */
static inline void hg_basic_element_commit_section(HgBasicElement *element, HgFiberSection *fibers) {
  hg_fiber_section_commit(fibers);
  element->left_elastic |= !hg_fiber_section_committed(fibers)->elastic;
}
