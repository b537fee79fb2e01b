#include "numeric/linear.h"

#include <assert.h>
#include <math.h>
#include <string.h>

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

/* The diagonal is left holding the reciprocals of the pivots. */
bool fbr_lu_factor(size_t n, size_t stride, double *a, size_t *pivots) {
    for (size_t i = 0; i < n; i++) {
        size_t best = i;
        double largest = fabs(a[i * stride + i]);
        for (size_t row = i + 1; row < n; row++) {
            if (fabs(a[row * stride + i]) > largest) {
                largest = fabs(a[row * stride + i]);
                best = row;
            }
        }
        pivots[i] = best;
        double *const own = a + i * stride;
        for (size_t column = 0; best != i && column < n; column++) {
            swap(&own[column], &a[best * stride + column]);
        }
        own[i] = 1 / own[i];
        if (!isfinite(own[i])) {
            return false;
        }
        for (double *row = own + stride; row < a + n * stride; row += stride) {
            const double factor = row[i] *= own[i];
            for (size_t column = i + 1; factor != 0 && column < n; column++) {
                row[column] -= factor * own[column];
            }
        }
    }
    return true;
}

bool fbr_lu_has_digits(size_t n, size_t stride, const double *a) {
    for (size_t i = 1; i < n; i++) {
        double cancelled = 0;
        for (size_t k = 0; k < i; k++) {
            cancelled += fabs(a[i * stride + k] * a[k * stride + i]);
        }
        if (cancelled * fabs(a[i * stride + i]) > 3e14) {
            return false;
        }
    }
    return true;
}

void fbr_lu_solve(size_t n, size_t stride, const double *a, const size_t *pivots, double *b) {
    for (size_t i = 0; i < n; i++) {
        swap(&b[i], &b[pivots[i]]);
        double sum = b[i];
        for (size_t column = 0; column < i; column++) {
            sum -= a[i * stride + column] * b[column];
        }
        b[i] = sum;
    }
    for (size_t i = n; i-- > 0;) {
        double sum = b[i];
        /* The newest unknown comes last, so that the rest need not wait for it. */
        for (size_t column = n - 1; column > i; column--) {
            sum -= a[i * stride + column] * b[column];
        }
        b[i] = sum * a[i * stride + i];
    }
}

bool fbr_linear_solve(fbr_matrix a, double *b) {
    double flat[FBR_MATRIX_MAX * FBR_MATRIX_MAX];
    size_t pivots[FBR_MATRIX_MAX];
    memcpy(flat, a.at, sizeof flat);
    if (!fbr_lu_factor(a.size, FBR_MATRIX_MAX, flat, pivots)) {
        return false;
    }
    fbr_lu_solve(a.size, FBR_MATRIX_MAX, flat, pivots, b);
    double sum = 0;
    for (size_t i = 0; i < a.size; i++) {
        sum += b[i];
    }
    return isfinite(sum);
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
    fbr_matrix vectors = {.size = a.size};
    for (size_t i = 0; i < a.size; i++) {
        vectors.at[i][i] = 1;
    }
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
