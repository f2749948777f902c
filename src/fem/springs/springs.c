#include "fem/springs/springs.h"

#include "base/size.h"
#include "base/vec.h"

typedef struct {
  double axes[3][3];
  const double *stiffness; /* six, along and about the axes */
} Spring;

typedef struct {
  HgElementSet set;
  Spring *springs; /* [element] */
} Springs;

static const Spring *spring_of(const HgElementSet *set, int element) {
  return &((const Springs *)set)->springs[element];
}

static HgElementSet *create(const HgElementContext *context) {
  const HgLayout *layout = context->mesh->layout;
  int most = hg_model_count(layout->model, HG_GROUP_SUPPORTS);
  Springs *self = hg_element_set_new(&hg_spring_family, context, sizeof *self, most, 1);
  self->springs = g_new(Spring, most);
  for (int n = 0; n < layout->n_nodes; n++) {
    const HgSupport *support = layout->nodes[n].support;
    if (support == NULL || hg_size(support->spring, 6, 6, 1) == 0)
      continue;
    Spring *spring = &self->springs[self->set.count];
    hg_support_axes(support, spring->axes);
    spring->stiffness = support->spring;
    hg_element_set_add(&self->set, &n, 1);
  }
  return &self->set;
}

static void clear(HgElementSet *set) {
  g_free(((Springs *)set)->springs);
}

static int stiffened_axes(const HgElementSet *set, int element, int corner, double axes[3][3]) {
  const Spring *spring = spring_of(set, element);
  int count = 0;
  for (int k = 0; k < 3; k++)
    if (spring->stiffness[HG_RX + k] > 0)
      hg_vec_copy(spring->axes[k], axes[count++]);
  return count;
}

/* In the spring's own axes, so that a very stiff one adds no rounding across itself. */
double hg_spring_force(const HgElementSet *set, int element, const double d[6], double force[6]) {
  const Spring *spring = spring_of(set, element);
  double work = 0;
  for (int half = 0; half < 6; half += 3) {
    double local[3];
    hg_vec_to_local(spring->axes, d + half, local);
    for (int k = 0; k < 3; k++) {
      work += spring->stiffness[half + k] * local[k] * local[k];
      local[k] *= spring->stiffness[half + k];
    }
    hg_vec_to_global(spring->axes, local, force + half);
  }
  return work;
}

static void forces(HgElementSet *set, int first, int end) {
  for (int e = first; e < end; e++) {
    hg_spring_force(set, e, set->context.position->d[set->nodes[e]], set->forces[e]);
    set->scales[e] = hg_size(set->forces[e], 6, 3, 1 / set->context.mesh->characteristic_length);
  }
}

/* k = Σ kₐ·a·aᵀ over the support's axes a. */
static void stiffness(const HgElementSet *set, int first, int end, double *matrices) {
  double(*k)[6][6] = memset(matrices, 0, (end - first) * sizeof *k);
  for (int e = first; e < end; e++, k++)
    for (int dof = 0; dof < 6; dof++) {
      const Spring *spring = spring_of(set, e);
      const double *a = spring->axes[dof % 3];
      int block = dof - dof % 3;
      for (int i = 0; i < 3; i++)
        hg_vec_add(&(*k)[block + i][block], spring->stiffness[dof] * a[i], a, &(*k)[block + i][block]);
    }
}

static double multiply(const HgElementSet *set, const double (*step)[6], double (*sum)[6]) {
  double work = 0;
  for (int e = 0; e < set->count; e++) {
    double force[6];
    work += hg_spring_force(set, e, step[set->nodes[e]], force);
    for (int k = 0; k < 6; k++)
      sum[set->nodes[e]][k] += force[k];
  }
  return work;
}

const HgElementFamily hg_spring_family = {
    .create = create,
    .clear = clear,
    .stiffened_axes = stiffened_axes,
    .forces = forces,
    .stiffness = stiffness,
    .multiply = multiply,
    .on_rotation_vectors = TRUE,
};
