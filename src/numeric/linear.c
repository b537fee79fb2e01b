#include "numeric/linear.h"

#include <assert.h>
#include <math.h>

static void swap(double *a, double *b) {
    const double kept = *a;
    *a = *b;
    *b = kept;
}

static void swap_rows(fbr_matrix *m, double *side, size_t i, size_t j) {
    for (size_t column = 0; column < m->size; column++) {
        swap(&m->at[i][column], &m->at[j][column]);
    }
    swap(&side[i], &side[j]);
}

bool fbr_linear_solve(fbr_matrix a, double *b) {
    for (size_t i = 0; i < a.size; i++) {
        for (size_t row = i + 1; row < a.size; row++) {
            if (fabs(a.at[row][i]) > fabs(a.at[i][i])) {
                swap_rows(&a, b, i, row);
            }
        }
        for (size_t row = i + 1; row < a.size; row++) {
            const double factor = a.at[row][i] / a.at[i][i];
            for (size_t column = i; column < a.size; column++) {
                a.at[row][column] -= factor * a.at[i][column];
            }
            b[row] -= factor * b[i];
        }
    }
    for (size_t i = a.size; i-- > 0;) {
        for (size_t column = i + 1; column < a.size; column++) {
            b[i] -= a.at[i][column] * b[column];
        }
        b[i] /= a.at[i][i];
        if (!isfinite(b[i])) {
            return false;
        }
    }
    return true;
}

static void turn(double *x, double *y, double cosine, double sine) {
    const double kept = *x;
    *x = cosine * kept - sine * *y;
    *y = sine * kept + cosine * *y;
}

/* One Jacobi rotation, which zeroes a[p][q]. */
static void rotate(fbr_matrix *a, fbr_matrix *vectors, size_t p, size_t q) {
    const double cotangent = (a->at[q][q] - a->at[p][p]) / (2 * a->at[p][q]);
    const double tangent = copysign(1, cotangent) / (fabs(cotangent) + hypot(cotangent, 1));
    const double cosine = 1 / sqrt(1 + tangent * tangent);
    a->at[p][p] -= tangent * a->at[p][q];
    a->at[q][q] += tangent * a->at[p][q];
    a->at[p][q] = a->at[q][p] = 0;
    for (size_t i = 0; i < a->size; i++) {
        if (i != p && i != q) {
            turn(&a->at[i][p], &a->at[i][q], cosine, tangent * cosine);
            a->at[p][i] = a->at[i][p];
            a->at[q][i] = a->at[i][q];
        }
        turn(&vectors->at[p][i], &vectors->at[q][i], cosine, tangent * cosine);
    }
}

fbr_matrix fbr_symmetric_eigen(fbr_matrix a, double *values) {
    assert(a.size <= FBR_MATRIX_MAX);
    fbr_matrix vectors = {a.size, {{1, 0, 0}, {0, 1, 0}, {0, 0, 1}}};
    for (int sweep = 0; sweep < 10; sweep++) {
        for (size_t p = 0; p < a.size; p++) {
            for (size_t q = p + 1; q < a.size; q++) {
                if (fabs(a.at[p][q]) > 1e-30 * fmin(fabs(a.at[p][p]), fabs(a.at[q][q]))) {
                    rotate(&a, &vectors, p, q);
                }
            }
        }
    }
    for (size_t i = 0; i < a.size; i++) {
        values[i] = a.at[i][i];
        for (size_t j = i; j > 0 && values[j] > values[j - 1]; j--) {
            swap_rows(&vectors, values, j, j - 1);
        }
    }
    return vectors;
}
