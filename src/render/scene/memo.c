#include "render/scene/memo.h"

typedef struct {
  guint first, count; /* none until they are asked for */
} Stretch;

struct HgMemo {
  HgLayout *layout;
  HgSlabs *slabs;

  HgState *loaded;
  GArray *stations;      /* of all its diagrams */
  Stretch *stretches[6]; /* [force][member], or NULL */

  HgState *moved;
  HgView view;
  HgPeak peak;
};

HgMemo *hg_memo_new(void) {
  HgMemo *memo = g_rc_box_new0(HgMemo);
  memo->stations = g_array_new(FALSE, FALSE, sizeof(HgStation));
  return memo;
}

HgMemo *hg_memo_ref(HgMemo *memo) {
  return g_rc_box_acquire(memo);
}

static void forget_slabs(HgMemo *memo) {
  g_clear_pointer(&memo->slabs, hg_slabs_free);
  g_clear_pointer(&memo->layout, hg_layout_unref);
}

static void forget_diagrams(HgMemo *memo) {
  g_clear_pointer(&memo->loaded, hg_state_unref);
  g_array_set_size(memo->stations, 0);
  for (HgForce force = HG_N; force <= HG_MZ; force++)
    g_clear_pointer(&memo->stretches[force], g_free);
}

static void clear(gpointer data) {
  HgMemo *memo = data;
  forget_slabs(memo);
  forget_diagrams(memo);
  g_array_unref(memo->stations);
  hg_state_unref(memo->moved);
}

void hg_memo_unref(HgMemo *memo) {
  g_rc_box_release_full(memo, clear);
}

const HgSlab *hg_memo_slab(HgMemo *memo, const HgLayout *layout, int floor) {
  if (layout != memo->layout) {
    forget_slabs(memo);
    memo->layout = hg_layout_ref(layout);
    memo->slabs = hg_slabs_new(layout);
  }
  return hg_slabs_get(memo->slabs, floor);
}

void hg_memo_diagram(HgMemo *memo, const HgState *state, int member, HgForce force, GArray *stations) {
  if (state != memo->loaded) {
    forget_diagrams(memo);
    memo->loaded = hg_state_ref(state);
  }
  if (memo->stretches[force] == NULL)
    memo->stretches[force] = g_new0(Stretch, state->layout->n_members);
  Stretch *stretch = &memo->stretches[force][member];
  if (stretch->count > 0) {
    g_array_set_size(stations, stretch->count);
    memcpy(stations->data, &g_array_index(memo->stations, HgStation, stretch->first),
           stretch->count * sizeof(HgStation));
    return;
  }
  hg_state_member_diagram(state, member, force, stations);
  *stretch = (Stretch){memo->stations->len, stations->len};
  g_array_append_vals(memo->stations, stations->data, stations->len);
}

const HgPeak *hg_memo_peak(const HgMemo *memo, const HgScene *scene) {
  const HgView *then = &memo->view, *now = &scene->view;
  gboolean same_cut = then->cut == now->cut && then->axis == now->axis && then->at == now->at;
  return scene->state == memo->moved && same_cut ? &memo->peak : NULL;
}

void hg_memo_note_peak(HgMemo *memo, const HgScene *scene, HgPeak peak) {
  g_autoptr(HgState) old = memo->moved;
  memo->moved = hg_state_ref(scene->state);
  memo->view = scene->view;
  memo->peak = peak;
}
