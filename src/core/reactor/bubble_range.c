/* The answer over all the bubble correlations. */
#include "core/common/check.h"
#include "core/reactor/reactor.h"

static const double SMALLEST_BUBBLE = 0.03; /* m: the least in Kunii and Levenspiel's examples */
static const double WIDEST_FITTED_BED = 1;  /* m, of the large-bed u_b */
static const double FINE_U_MF = 0.01;       /* m/s */

static bool is_fine(const fbr_powder_properties *powder) {
    if (powder->geldart == FBR_GELDART_UNKNOWN) {
        return powder->u_mf < FINE_U_MF;
    }
    return powder->geldart == FBR_GELDART_A || powder->geldart == FBR_GELDART_C;
}

static void widen(double value, double *low, double *high) {
    *low = fmin(*low, value);
    *high = fmax(*high, value);
}

static void include(const fbr_reactor_input *in, fbr_reactor_size size, fbr_reactor_result *out) {
    if (fbr_is_set(in->size.conversion)) {
        widen(size.height, &out->low.height, &out->high.height);
        widen(size.weight, &out->low.weight, &out->high.weight);
    } else {
        widen(size.conversion, &out->low.conversion, &out->high.conversion);
    }
}

/* Pinning d_b_max frees d_te to stand for the large-bed u_b alone. */
static void try_correlations(const fbr_reactor_input *in, double d_b_max, fbr_reactor_result *out) {
    const fbr_ub_method methods[] = {FBR_UB_DAVIDSON, is_fine(&out->bed.powder) ? FBR_UB_GELDART_A : FBR_UB_GELDART_B};
    const double d_te = fbr_given_or(in->bed.bubble.d_te, out->bed.vessel.d_t);
    fbr_reactor_input trial = *in;
    trial.bed.bubble.d_b_max = fbr_given_or(d_b_max, FBR_HUGE);
    trial.bed.bubble.d_te = d_te > WIDEST_FITTED_BED ? WIDEST_FITTED_BED : d_te;
    for (int growth = FBR_GROWTH_MORI_WEN; growth < FBR_CHOICE_COUNT(FBR_GROWTH_LIST); growth++) {
        for (size_t i = 0; i < sizeof methods / sizeof *methods; i++) {
            fbr_reactor_result found;
            trial.bed.bubble.growth = (fbr_growth)growth;
            trial.bed.bubble.ub_method = methods[i];
            if (fbr_reactor_solve_essentials(&trial, &found) == FBR_OK) {
                include(in, found.size, out);
            }
        }
    }
}

void fbr_reactor_find_range(const fbr_reactor_input *in, fbr_reactor_result *solved) {
    const fbr_bubble_input *b = &in->bed.bubble;
    if (solved->diagnosis.status != FBR_OK || solved->bed.bubble.growth == FBR_GROWTH_NONE || fbr_is_set(b->u_br) ||
        fbr_is_set(b->u_b) || fbr_is_set(b->delta)) {
        return;
    }
    include(in, solved->size, solved);
    try_correlations(in, solved->bed.bubble.d_b_max, solved);
    if (is_fine(&solved->bed.powder) && !fbr_is_set(b->d_b_max)) {
        try_correlations(in, fmin(SMALLEST_BUBBLE, solved->bed.bubble.d_b_max), solved);
    }
}
