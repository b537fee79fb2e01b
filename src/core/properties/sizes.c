#include "core/properties/powder.h"

static bool is_ascending_stack(const fbr_sieve *sieves, size_t count, double *total) {
    *total = 0;
    for (size_t i = 0; i < count; i++) {
        const bool is_in_order = i == 0 ? sieves[i].aperture >= 0 : sieves[i].aperture > sieves[i - 1].aperture;
        if (!is_in_order || !isfinite(sieves[i].aperture) || !(sieves[i].retained >= 0)) {
            return false;
        }
        *total += sieves[i].retained;
    }
    return *total > 0 && isfinite(*total) && sieves[count - 1].aperture > 0;
}

fbr_status fbr_sizes_from_sieves(const fbr_sieve *sieves, size_t count, fbr_size_class *classes, fbr_sizes *sizes) {
    double total = 0;
    *sizes = (fbr_sizes){classes, 0, false, NULL};
    if (!is_ascending_stack(sieves, count, &total)) {
        return FBR_BAD_INPUT;
    }
    for (size_t i = 0; i < count; i++) {
        if (sieves[i].retained > 0) {
            sizes->open_top = i + 1 == count;
            const double above = sizes->open_top ? sqrt(2) * sieves[i].aperture : sieves[i + 1].aperture;
            classes[sizes->count++] = (fbr_size_class){(sieves[i].aperture + above) / 2, sieves[i].retained / total};
        }
    }
    return FBR_OK;
}

double fbr_sauter_mean(const fbr_sizes *sizes) {
    double total = 0;
    double surface = 0;
    for (size_t i = 0; i < sizes->count; i++) {
        total += sizes->classes[i].fraction;
        surface += sizes->classes[i].fraction / sizes->classes[i].size;
    }
    return total / surface;
}

bool fbr_sizes_check(const fbr_sizes *sizes, double *total, fbr_diagnosis *d) {
    if (!sizes->classes || sizes->count > FBR_MAX_SIZE_CLASSES) {
        return fbr_fail(d, FBR_BAD_INPUT, "a distribution has from 1 to 10000 size classes", "sizes sieve");
    }
    *total = 0;
    for (size_t i = 0; i < sizes->count; i++) {
        const fbr_size_class each = sizes->classes[i];
        if (!fbr_is_set(each.size) || fbr_is_outside(each.size, FBR_POSITIVE) || !(each.fraction >= 0)) {
            return fbr_fail(d, FBR_BAD_INPUT, "each size must be above 0, and each fraction 0 or more", "sizes sieve");
        }
        *total += each.fraction;
    }
    fbr_warn_if(d, sizes->open_top, FBR_WARN_OPEN_TOP);
    return fbr_sums_to_one(*total) ||
           fbr_fail(d, FBR_BAD_INPUT, "the mass fractions must add up to 100%", "sizes sieve");
}

bool fbr_mean_size(double given, const fbr_sizes *sieve, double *d_p, fbr_diagnosis *d) {
    *d_p = given;
    if (sieve->count == 0) {
        return true;
    }
    double total = 0;
    if (!fbr_not_both(d, fbr_is_set(given), true, "d_p sieve") || !fbr_sizes_check(sieve, &total, d)) {
        return false;
    }
    *d_p = fbr_sauter_mean(sieve);
    return true;
}
