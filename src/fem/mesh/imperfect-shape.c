#include "fem/mesh/imperfect-shape.h"

HgImperfectShape *hg_imperfect_shape_new(const HgMesh *mesh, const double (*d)[6]) {
  HgImperfectShape *imperfection = g_atomic_rc_box_new(HgImperfectShape);
  imperfection->d = memcpy(hg_mesh_new_nodal(mesh), d, mesh->n_nodes * sizeof *d);
  imperfection->slopes = g_malloc0_n(mesh->n_elements, sizeof(double[4]));
  return imperfection;
}

static void clear(gpointer data) {
  HgImperfectShape *imperfection = data;
  g_free(imperfection->d);
  g_free(imperfection->slopes);
}

void hg_imperfect_shape_unref(HgImperfectShape *imperfection) {
  if (imperfection != NULL)
    g_atomic_rc_box_release_full(imperfection, clear);
}
