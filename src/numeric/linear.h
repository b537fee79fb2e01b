/* Dense linear algebra. */
#ifndef FBR_NUMERIC_LINEAR_H
#define FBR_NUMERIC_LINEAR_H

#include <stdbool.h>
#include <stddef.h>

/* Factors the n by n matrix whose rows start `stride` apart, in place, with row exchanges. False if it is singular. */
bool fbr_lu_factor(size_t n, size_t stride, double *a, size_t *pivots);

/* False if a pivot of those factors is no more than the rounding of the terms that cancelled to leave it. */
bool fbr_lu_has_digits(size_t n, size_t stride, const double *a);

/* Solves a x = b from those factors, and leaves x in b. */
void fbr_lu_solve(size_t n, size_t stride, const double *a, const size_t *pivots, double *b);

enum { FBR_MATRIX_MAX = 8 };

typedef struct {
    size_t size;
    double at[FBR_MATRIX_MAX][FBR_MATRIX_MAX];
} fbr_matrix;

/* Both of those for a small matrix. False if x is not finite. */
bool fbr_linear_solve(fbr_matrix a, double *b);

/* Eigenvalues of a symmetric matrix, in descending order. Row i of the result is the unit vector of values[i].
 * Small eigenvalues of a graded matrix keep their digits. */
fbr_matrix fbr_symmetric_eigen(fbr_matrix a, double *values);

#endif
