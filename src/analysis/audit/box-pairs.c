#include "analysis/audit/box-pairs.h"

enum { LEAF = 6, MOST_UNEVEN_DEPTH = 60 };

typedef struct {
  HgBounds3 box;
  int first, end;  /* of the boxes in it */
  int left, right; /* 0 in a leaf */
} Branch;

typedef struct {
  HgBounds3 *boxes;
  GArray *branches;
  gint64 left_to_compare;
  HgBoxPairFunc *func;
  gpointer data;
} Tree;

/* Twice the centre. */
static double centre(const HgBounds3 *box, int axis) {
  return box->low[axis] + box->high[axis];
}

/* At the middle of the longest spread of the centres. Returns where the second part begins. */
static int split(HgBounds3 *boxes, int first, int end) {
  double low[3], high[3];
  int axis = 0;
  for (int k = 0; k < 3; k++) {
    low[k] = high[k] = centre(&boxes[first], k);
    for (int b = first + 1; b < end; b++) {
      low[k] = MIN(low[k], centre(&boxes[b], k));
      high[k] = MAX(high[k], centre(&boxes[b], k));
    }
    axis = high[k] - low[k] > high[axis] - low[axis] ? k : axis;
  }
  int middle = first;
  for (int b = first; b < end; b++)
    if (centre(&boxes[b], axis) < (low[axis] + high[axis]) / 2) {
      HgBounds3 moved = boxes[b];
      boxes[b] = boxes[middle];
      boxes[middle++] = moved;
    }
  return middle;
}

static void widen(HgBounds3 *box, const HgBounds3 *by) {
  for (int k = 0; k < 3; k++) {
    box->low[k] = MIN(box->low[k], by->low[k]);
    box->high[k] = MAX(box->high[k], by->high[k]);
  }
}

static Branch *branch_at(const Tree *tree, int index) {
  return &g_array_index(tree->branches, Branch, index);
}

static int grow(Tree *tree, int first, int end, int depth) {
  int index = (int)tree->branches->len;
  Branch branch = {tree->boxes[first], first, end};
  g_array_append_val(tree->branches, branch);
  if (end - first <= LEAF) {
    for (int b = first + 1; b < end; b++)
      widen(&branch.box, &tree->boxes[b]);
  } else {
    int middle = depth < MOST_UNEVEN_DEPTH ? split(tree->boxes, first, end) : first;
    if (middle == first || middle == end)
      middle = first + (end - first) / 2;
    branch.left = grow(tree, first, middle, depth + 1);
    branch.right = grow(tree, middle, end, depth + 1);
    branch.box = branch_at(tree, branch.left)->box;
    widen(&branch.box, &branch_at(tree, branch.right)->box);
  }
  *branch_at(tree, index) = branch;
  return index;
}

static inline gboolean overlap(const HgBounds3 *a, const HgBounds3 *b) {
  return a->low[0] <= b->high[0] && b->low[0] <= a->high[0] && a->low[1] <= b->high[1] &&
         b->low[1] <= a->high[1] && a->low[2] <= b->high[2] && b->low[2] <= a->high[2];
}

static void pair_leaves(Tree *tree, const Branch *a, const Branch *b) {
  tree->left_to_compare -= (gint64)(a->end - a->first) * (b->end - b->first);
  for (int i = a->first; i < a->end; i++)
    for (int j = a == b ? i + 1 : b->first; j < b->end; j++)
      if (overlap(&tree->boxes[i], &tree->boxes[j]))
        tree->func(tree->boxes[i].index, tree->boxes[j].index, tree->data);
}

static void pair(Tree *tree, const Branch *a, const Branch *b) {
  if (tree->left_to_compare < 0 || !overlap(&a->box, &b->box))
    return;
  if (a->left == 0 && b->left == 0) {
    pair_leaves(tree, a, b);
  } else if (a == b) {
    pair(tree, branch_at(tree, a->left), branch_at(tree, a->left));
    pair(tree, branch_at(tree, a->right), branch_at(tree, a->right));
    pair(tree, branch_at(tree, a->left), branch_at(tree, a->right));
  } else if (a->end - a->first < b->end - b->first) {
    pair(tree, b, a);
  } else {
    pair(tree, branch_at(tree, a->left), b);
    pair(tree, branch_at(tree, a->right), b);
  }
}

gboolean hg_box_pairs(HgBounds3 *boxes, int count, gint64 most, HgBoxPairFunc *func, gpointer data) {
  if (count == 0)
    return TRUE;
  g_autoptr(GArray) branches = g_array_sized_new(FALSE, FALSE, sizeof(Branch), count / 2);
  Tree tree = {boxes, branches, most, func, data};
  grow(&tree, 0, count, 0);
  pair(&tree, branch_at(&tree, 0), branch_at(&tree, 0));
  return tree.left_to_compare >= 0;
}
