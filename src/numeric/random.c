#include "numeric/random.h"

#include <math.h>

uint64_t fbr_random_bits(fbr_random *random) {
    random->state += UINT64_C(0x9e3779b97f4a7c15);
    uint64_t z = random->state;
    z = (z ^ (z >> 30)) * UINT64_C(0xbf58476d1ce4e5b9);
    z = (z ^ (z >> 27)) * UINT64_C(0x94d049bb133111eb);
    return z ^ (z >> 31);
}

double fbr_random_uniform(fbr_random *random) {
    return (double)(fbr_random_bits(random) >> 11) * 0x1p-53;
}

/* Hoare's selection: puts the value of that rank in its place, with none smaller after it. */
static void select_rank(double *values, ptrdiff_t count, ptrdiff_t rank) {
    ptrdiff_t first = 0;
    ptrdiff_t last = count - 1;
    while (first < last) {
        const double pivot = values[rank];
        ptrdiff_t left = first;
        ptrdiff_t right = last;
        while (left <= right) {
            if (values[left] < pivot) {
                left++;
            } else if (values[right] > pivot) {
                right--;
            } else {
                const double kept = values[left];
                values[left++] = values[right];
                values[right--] = kept;
            }
        }
        first = right < rank ? left : first;
        last = rank < left ? right : last;
    }
}

double fbr_quantile(double *values, size_t count, double p) {
    const double position = p * (double)(count - 1);
    const size_t rank = (size_t)position;
    select_rank(values, (ptrdiff_t)count, (ptrdiff_t)rank);
    double next = rank + 1 < count ? values[rank + 1] : values[rank];
    for (size_t i = rank + 2; i < count; i++) {
        next = fmin(next, values[i]);
    }
    return values[rank] + (position - (double)rank) * (next - values[rank]);
}
