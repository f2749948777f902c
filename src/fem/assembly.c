#include "fem/assembly.h"

#include "fem/assembly-staged.h"

/* A term of a block, which is an element or a node. */
typedef struct {
  double factor;
  int dof;  /* counting through both nodes of an element */
  int rank; /* of its equation, among the block's */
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
};

/* Adds a node's terms to the `count` that there are, keeping them in order of equation. */
static int insert_terms(HgEquationTerm *terms, int count, const HgEquations *equations, int node,
                        int offset) {
  for (int l = equations->first[node]; l < equations->first[node + 1]; l++) {
    HgEquationTerm term = equations->terms[l];
    int place = count++;
    for (; place > 0 && terms[place - 1].equation > term.equation; place--)
      terms[place] = terms[place - 1];
    term.dof += offset;
    terms[place] = term;
  }
  return count;
}

static int get_terms(const HgMesh *mesh, const HgEquations *equations, int index, HgEquationTerm *terms) {
  if (index >= mesh->n_elements)
    return insert_terms(terms, 0, equations, index - mesh->n_elements, 0);
  const int *ends = mesh->elements[index].node;
  return insert_terms(terms, insert_terms(terms, 0, equations, ends[0], 0), equations, ends[1], 6);
}

/* Fills in a term for each of T's, and lists their equations. Returns how many of those there are. */
static int list_block(const HgEquationTerm *given, int count, Term *terms, int *equations) {
  int n = 0;
  for (int l = 0; l < count; l++) {
    if (n == 0 || given[l].equation != equations[n - 1])
      equations[n++] = given[l].equation;
    terms[l] = (Term){given[l].factor, given[l].dof, n - 1};
  }
  return n;
}

static int count_terms(const HgMesh *mesh, const HgEquations *equations) {
  int count = equations->first[mesh->n_nodes];
  for (int p = 0; p < mesh->n_elements; p++)
    for (int end = 0; end < 2; end++)
      count +=
          equations->first[mesh->elements[p].node[end] + 1] - equations->first[mesh->elements[p].node[end]];
  return count;
}

enum { MOST_RANKS = 2 * HG_MOST_TERMS, MOST_PAIRS = MOST_RANKS * (MOST_RANKS + 1) / 2 };

/* The upper triangle of a block's Tᵀk·T, where `k` has `width` columns. */
G_ALWAYS_INLINE static inline void reduce_block(const HgAssembly *assembly, int index, const double *k,
                                                int width, double *restrict pairs) {
  const Block *block = &assembly->blocks[index];
  const Term *first = assembly->terms + block->term, *end = assembly->terms + block[1].term;
  double rows[MOST_RANKS][12]; /* Tᵀk */
  for (const Term *a = first; a < end; a++) {
    double *row = rows[a->rank];
    if (a == first || a[-1].rank != a->rank)
      memset(row, 0, width * sizeof *row);
#pragma GCC unroll 12
    for (int j = 0; j < width; j++)
      row[j] += a->factor * k[a->dof * width + j];
  }
  memset(pairs, 0, (block[1].slot - block->slot) * sizeof *pairs);
  for (const Term *b = first; b < end; b++) {
    double *column = pairs + hg_triangle(b->rank);
    for (int i = 0; i <= b->rank; i++)
      column[i] += rows[i][b->dof] * b->factor;
  }
}

/* Of the blocks from `first` up to `end`. */
static void add_pairs(HgAssembly *assembly, int first, int end, const double *pairs) {
  int from = assembly->blocks[first].slot, count = assembly->blocks[end].slot - from;
  const int *slots = assembly->slots + from;
  double *value = assembly->matrix->value;
  for (int i = 0; i < count; i++)
    value[slots[i]] += pairs[i];
}

G_ALWAYS_INLINE static inline void add_block(HgAssembly *assembly, int index, const double *k, int width) {
  double pairs[MOST_PAIRS];
  reduce_block(assembly, index, k, width, pairs);
  add_pairs(assembly, index, index + 1, pairs);
}

HgAssembly *hg_assembly_new(const HgMesh *mesh, const HgEquations *equations) {
  HgAssembly *assembly = g_new0(HgAssembly, 1);
  int n_blocks = mesh->n_elements + mesh->n_nodes;
  assembly->n_elements = mesh->n_elements;
  assembly->blocks = g_new0(Block, n_blocks + 1);
  int n_terms = count_terms(mesh, equations);
  assembly->terms = g_new(Term, n_terms + 1);
  g_autofree int *tied = g_new(int, n_terms + 1);
  g_autofree int *first = g_new0(int, n_blocks + 1);
  for (int b = 0; b < n_blocks; b++) {
    Block *block = &assembly->blocks[b];
    HgEquationTerm terms[2 * HG_MOST_TERMS];
    int count = get_terms(mesh, equations, b, terms);
    int size = list_block(terms, count, assembly->terms + block->term, tied + first[b]);
    first[b + 1] = first[b] + size;
    block[1] = (Block){block->term + count, block->slot + hg_triangle(size)};
  }
  assembly->slots = g_new(int, assembly->blocks[n_blocks].slot + 1);
  assembly->matrix = hg_sparse_new(equations->n, &(HgCliques){n_blocks, first, tied}, assembly->slots);
  return assembly;
}

void hg_assembly_free(HgAssembly *assembly) {
  hg_sparse_free(assembly->matrix);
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

void hg_assembly_add_element(HgAssembly *assembly, int element, const double k[12][12]) {
  add_block(assembly, element, (const double *)k, 12);
}

double *hg_assembly_new_stage(const HgAssembly *assembly) {
  return g_new(double, assembly->blocks[assembly->n_elements].slot + 1);
}

void hg_assembly_stage_element(const HgAssembly *assembly, int element, const double k[12][12],
                               double *stage) {
  reduce_block(assembly, element, (const double *)k, 12, stage + assembly->blocks[element].slot);
}

void hg_assembly_add_stage(HgAssembly *assembly, const double *stage) {
  add_pairs(assembly, 0, assembly->n_elements, stage);
}

void hg_assembly_add_node(HgAssembly *assembly, int node, const double k[6][6]) {
  add_block(assembly, assembly->n_elements + node, (const double *)k, 6);
}
