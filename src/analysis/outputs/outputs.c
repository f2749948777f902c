#include "analysis/outputs/outputs.h"

#include "results/steps.h"

static const HgOutput *const families[] = {
#define HG_OUTPUT_FAMILY(name) hg_##name##_outputs,
#include "analysis/outputs/families.h"
#undef HG_OUTPUT_FAMILY
};

GPtrArray *hg_outputs_list(const HgSubject *subject) {
  GPtrArray *list = g_ptr_array_new();
  for (gsize k = 0; k < G_N_ELEMENTS(families); k++)
    for (const HgOutput *output = families[k]; output->name; output++)
      if (output->applies(subject))
        g_ptr_array_add(list, (gpointer)output);
  return list;
}

int hg_subject_step(const HgSubject *subject) {
  const HgSteps *steps = subject->result->steps;
  for (int k = 0; steps && k < hg_steps_count(steps); k++)
    if (hg_steps_get(steps, k)->state == subject->state)
      return hg_steps_get(steps, k)->number;
  return -1;
}
