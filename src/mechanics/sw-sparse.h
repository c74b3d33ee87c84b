/* A sparse symmetric matrix with a block of seven freedoms for each pair of joined nodes, and its
 * Cholesky factor. Vectors have each node's freedoms together, in the nodes' own order. */
#pragma once

#include "mechanics/sw-elimination.h"

#define SW_BLOCK_SIZE 7
/* A block's columns are padded to this, which is also how many vectors are solved in one pass. */
#define SW_SOLVED_TOGETHER 8
#define SW_BLOCK_BYTES (sizeof(double) * SW_BLOCK_SIZE * SW_SOLVED_TOGETHER)

typedef struct SwSparse SwSparse;

/* Zero, with room for its factor. It borrows the elimination. */
SwSparse *sw_sparse_new(const SwElimination *elimination);
/* Turns a matrix, or NULL, into one of another elimination, in the same memory if that is enough.
 * It must then be set to zero or unpacked into. */
SwSparse *sw_sparse_reuse(SwSparse *matrix, const SwElimination *elimination);
void sw_sparse_set_zero(SwSparse *matrix);
void sw_sparse_free(SwSparse *matrix);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(SwSparse, sw_sparse_free)

/* A copy that takes less memory, since it has no room for a factor. It can only be unpacked, into a
 * matrix of the same elimination. */
typedef struct SwPacked SwPacked;
SwPacked *sw_sparse_pack(const SwSparse *matrix);
void sw_sparse_unpack(SwSparse *matrix, const SwPacked *packed);
void sw_packed_free(SwPacked *packed);

/* Adds `factor` times a symmetric matrix on the freedoms of two nodes, which are joined or the
 * same.
 */
void sw_sparse_add(SwSparse *matrix, const guint node[2],
                   double part[2 * SW_BLOCK_SIZE][2 * SW_BLOCK_SIZE], double factor);

/* Between two freedoms, by their places in a vector. Their nodes are joined or the same. */
double *sw_sparse_entry(SwSparse *matrix, size_t one, size_t other);

static inline double *sw_sparse_diagonal(SwSparse *matrix, size_t freedom)
{
    return sw_sparse_entry(matrix, freedom, freedom);
}

/* Replaces the matrix A by L, where A = L Lᵀ. FALSE if A is not positive definite or not finite;
 * `failed`, if given, then gets the freedom at which that showed. */
gboolean sw_sparse_factor(SwSparse *matrix, size_t *failed);

/* In place: x ← L⁻¹ x, and x ← L⁻ᵀ x. One after the other, they solve A x = b. */
void sw_sparse_forward(const SwSparse *factor, double *vector);
void sw_sparse_backward(const SwSparse *factor, double *vector);

/* Both of those for each vector, with the very same numbers, in less time. */
void sw_sparse_solve_many(const SwSparse *factor, double *const *vectors, guint n);

/* The same for only the nodes whose flag is set, which is quicker where they lie together. The rest
 * of each vector becomes NaN. */
void sw_sparse_solve_at(const SwSparse *factor, double *const *vectors, guint n,
                        const guint8 *wanted);
