#include "fem/equations/assembly.h"

/* A term of a block, which is an element or a node. */
typedef struct {
  const double *factor; /* in T itself */
  int dof;              /* counting through all the nodes of an element */
  int rank;             /* of its equation, among the block's */
} Term;

typedef struct {
  int term, slot; /* its first of each */
} Block;

struct HgAssembly {
  int n_elements;
  HgSparse *matrix;
  Block *blocks; /* the elements, then the nodes, then one that marks the end */
  Term *terms;   /* by rank within a block */
  int *slots;    /* for each block's upper triangle, column by column, the places in the matrix */
  double *pairs; /* scratch for the largest of those triangles */
};

/* The blocks so far, as HgCliques wants them. */
typedef struct {
  const HgEquations *equations;
  HgAssembly *assembly;
  int count, most_ranks;
  int *first, *tied;
} Listing;

/* Adds a node's terms to the `count` that there are, in order of equation, which they hold as their rank. */
static int insert_terms(Term *terms, int count, const HgEquations *equations, int node, int offset) {
  for (int l = equations->first[node]; l < equations->first[node + 1]; l++) {
    const HgEquationTerm *term = &equations->terms[l];
    int place = count++;
    for (; place > 0 && terms[place - 1].rank > term->equation; place--)
      terms[place] = terms[place - 1];
    terms[place] = (Term){&term->factor, term->dof + offset, term->equation};
  }
  return count;
}

static void list_block(Listing *listing, const int *nodes, int n_nodes) {
  int b = listing->count++, count = 0, ranks = 0;
  Block *block = &listing->assembly->blocks[b];
  Term *terms = listing->assembly->terms + block->term;
  int *tied = listing->tied + listing->first[b];
  for (int corner = 0; corner < n_nodes; corner++)
    count = insert_terms(terms, count, listing->equations, nodes[corner], 6 * corner);
  for (int l = 0; l < count; l++) {
    if (ranks == 0 || terms[l].rank != tied[ranks - 1])
      tied[ranks++] = terms[l].rank;
    terms[l].rank = ranks - 1;
  }
  listing->first[b + 1] = listing->first[b] + ranks;
  listing->most_ranks = MAX(listing->most_ranks, ranks);
  block[1] = (Block){block->term + count, block->slot + hg_triangle(ranks)};
}

static int count_terms(const HgElements *elements, const HgEquations *equations) {
  int count = equations->first[equations->n_nodes];
  HG_FOR_EACH_SET (set, elements)
    for (int c = 0; c < set->first[set->count]; c++)
      count += equations->first[set->nodes[c] + 1] - equations->first[set->nodes[c]];
  return count;
}

HgAssembly *hg_assembly_new(const HgElements *elements, const HgEquations *equations) {
  HgAssembly *assembly = g_new0(HgAssembly, 1);
  int n_blocks = elements->count + equations->n_nodes, n_terms = count_terms(elements, equations);
  assembly->n_elements = elements->count;
  assembly->blocks = g_new0(Block, n_blocks + 1);
  assembly->terms = g_new(Term, n_terms + 1);
  g_autofree int *tied = g_new(int, n_terms + 1);
  g_autofree int *first = g_new0(int, n_blocks + 1);
  Listing listing = {equations, assembly, .first = first, .tied = tied};
  HG_FOR_EACH_SET (set, elements)
    for (int e = 0; e < set->count; e++)
      list_block(&listing, hg_element_nodes(set, e), hg_element_count_nodes(set, e));
  for (int n = 0; n < equations->n_nodes; n++)
    list_block(&listing, &n, 1);
  assembly->pairs = g_new(double, hg_triangle(listing.most_ranks) + 1);
  assembly->slots = g_new(int, assembly->blocks[n_blocks].slot + 1);
  assembly->matrix = hg_sparse_new(equations->n, &(HgCliques){n_blocks, first, tied}, assembly->slots);
  return assembly;
}

void hg_assembly_free(HgAssembly *assembly) {
  hg_sparse_free(assembly->matrix);
  g_free(assembly->pairs);
  g_free(assembly->slots);
  g_free(assembly->terms);
  g_free(assembly->blocks);
  g_free(assembly);
}

const HgSparse *hg_assembly_matrix(const HgAssembly *assembly) {
  return assembly->matrix;
}

void hg_assembly_clear(HgAssembly *assembly) {
  for (int i = 0; i < hg_sparse_count(assembly->matrix); i++)
    assembly->matrix->value[i] = 0;
}

void hg_assembly_add(HgAssembly *assembly, double factor, const HgAssembly *other) {
  for (int i = 0; i < hg_sparse_count(assembly->matrix); i++)
    assembly->matrix->value[i] += factor * other->matrix->value[i];
}

/* The upper triangle of a block's Tᵀk·T. `k` has `width` columns, and so has the scratch `rows`, for Tᵀk. */
G_ALWAYS_INLINE static inline void reduce_terms(const Term *first, const Term *end, const double *restrict k,
                                                gsize width, double *restrict rows, double *restrict pairs) {
  for (const Term *a = first; a < end; a++) {
    double *row = rows + a->rank * width, factor = *a->factor;
    const double *from = k + a->dof * width;
    if (a == first || a[-1].rank != a->rank) {
#pragma GCC unroll 12
      for (gsize j = 0; j < width; j++)
        row[j] = factor * from[j];
    } else {
#pragma GCC unroll 12
      for (gsize j = 0; j < width; j++)
        row[j] += factor * from[j];
    }
  }
  memset(pairs, 0, hg_triangle(end[-1].rank + 1) * sizeof *pairs);
  for (const Term *b = first; b < end; b++) {
    double *column = pairs + hg_triangle(b->rank), factor = *b->factor;
    for (int i = 0; i <= b->rank; i++)
      column[i] += rows[i * width + b->dof] * factor;
  }
}

enum { SMALL = 24 * 24 }; /* values of Tᵀk, which are kept on the stack */

/* The commonest widths are named, so that their loops are unrolled. */
static void reduce_block(const HgAssembly *assembly, int index, const double *k, int width, double *pairs) {
  const Block *block = &assembly->blocks[index];
  const Term *first = assembly->terms + block->term, *end = assembly->terms + block[1].term;
  if (first == end)
    return;
  double small[SMALL];
  int size = (end[-1].rank + 1) * width;
  double *rows = size > SMALL ? g_new(double, size) : small;
  if (width == 12)
    reduce_terms(first, end, k, 12, rows, pairs);
  else if (width == 6)
    reduce_terms(first, end, k, 6, rows, pairs);
  else
    reduce_terms(first, end, k, width, rows, pairs);
  if (rows != small)
    g_free(rows);
}

/* Of the blocks from `first` up to `end`. */
static void add_pairs(HgAssembly *assembly, int first, int end, const double *pairs) {
  int from = assembly->blocks[first].slot, count = assembly->blocks[end].slot - from;
  const int *slots = assembly->slots + from;
  double *value = assembly->matrix->value;
  for (int i = 0; i < count; i++)
    value[slots[i]] += pairs[i];
}

static void add_block(HgAssembly *assembly, int index, const double *k, int width) {
  reduce_block(assembly, index, k, width, assembly->pairs);
  add_pairs(assembly, index, index + 1, assembly->pairs);
}

void hg_assembly_add_element(HgAssembly *assembly, const HgElementSet *set, int element, const double *k) {
  add_block(assembly, set->offset + element, k, hg_element_width(set, element));
}

void hg_assembly_add_node(HgAssembly *assembly, int node, const double k[6][6]) {
  add_block(assembly, assembly->n_elements + node, (const double *)k, 6);
}

void hg_assembly_add_entry(HgAssembly *assembly, int row, int column, double value) {
  const HgSparse *matrix = assembly->matrix;
  int upper = MIN(row, column), right = MAX(row, column), slot = hg_sparse_diagonal(matrix, right);
  while (slot > matrix->start[right] && matrix->row[slot] > upper)
    slot--;
  g_assert(matrix->row[slot] == upper);
  matrix->value[slot] += value;
}

double *hg_assembly_new_stage(const HgAssembly *assembly) {
  return g_new(double, assembly->blocks[assembly->n_elements].slot + 1);
}

void hg_assembly_stage_element(const HgAssembly *assembly, const HgElementSet *set, int element,
                               const double *k, double *stage) {
  int index = set->offset + element;
  reduce_block(assembly, index, k, hg_element_width(set, element), stage + assembly->blocks[index].slot);
}

void hg_assembly_add_stage(HgAssembly *assembly, const double *stage) {
  add_pairs(assembly, 0, assembly->n_elements, stage);
}
