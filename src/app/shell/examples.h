/* The models that come with the program. */
#pragma once

#include "render/scene/scene.h"

typedef struct {
  const char *name;  /* data/examples/NAME.frame.xml */
  const char *label; /* to translate */
  const char *about; /* to translate */
  HgDiagram diagram; /* that shows it best */
  gboolean slow;     /* its first analysis takes too long to wait for */
} HgExample;

/* Ends with a NULL name. */
extern const HgExample hg_examples[];

HgModel *hg_example_load(const char *name);
