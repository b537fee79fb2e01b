/* Linear algebra on matrices of at most three rows. */
#ifndef FBR_NUMERIC_LINEAR_H
#define FBR_NUMERIC_LINEAR_H

#include <stdbool.h>
#include <stddef.h>

enum { FBR_MATRIX_MAX = 3 };

typedef struct {
    size_t size;
    double at[FBR_MATRIX_MAX][FBR_MATRIX_MAX];
} fbr_matrix;

/* Solves a x = b and leaves x in b. False if a is singular. */
bool fbr_linear_solve(fbr_matrix a, double *b);

/* Eigenvalues of a symmetric matrix, in descending order. Row i of the result is the unit vector of values[i].
 * Small eigenvalues of a graded matrix keep their digits. */
fbr_matrix fbr_symmetric_eigen(fbr_matrix a, double *values);

#endif
