/* What one picture works out that the next can use, from wherever it is seen. A memo keeps the latest of each
 * kind, and holds on to the layout or the state that it came from. */
#pragma once

#include "render/scene/scene.h"
#include "render/scene/slabs.h"

typedef struct HgMemo HgMemo;

HgMemo *hg_memo_new(void);
HgMemo *hg_memo_ref(HgMemo *memo);
void hg_memo_unref(HgMemo *memo);

const HgSlab *hg_memo_slab(HgMemo *memo, const HgLayout *layout, int floor);

/* As hg_state_member_diagram(). */
void hg_memo_diagram(HgMemo *memo, const HgState *state, int member, HgForce force, GArray *stations);

typedef struct {
  int member; /* -1 when nothing moves */
  double at, size;
  double displacement[3];
} HgPeak;

/* The point inside the scene's cut that its state moves farthest, or NULL if that has not been noted. */
const HgPeak *hg_memo_peak(const HgMemo *memo, const HgScene *scene);
void hg_memo_note_peak(HgMemo *memo, const HgScene *scene, HgPeak peak);
