/* The answer over all the correlations that could stand for the bed's contact. */
#include "core/reactor/reactor.h"

#include "core/bed/hydrodynamics.h"

static const double SMALLEST_BUBBLE = 0.03; /* m: the least in Kunii and Levenspiel's examples */
static const double WIDEST_FITTED_BED = 1;  /* m, of the large-bed u_b */
static const double TALLEST_BED = 100;      /* m: a correlation that needs more counts as this */

enum { GROWTHS = FBR_CHOICE_COUNT(FBR_GROWTH_LIST) - 1, BUBBLES = 2 * GROWTHS };

static bool varies_bubbles(const fbr_reactor_input *in, const fbr_reactor_result *solved) {
    const fbr_bubble_input *b = &in->bed.bubble;
    return solved->bed.bubble.growth != FBR_GROWTH_NONE && !fbr_model_of(in->model)->has_htu && !fbr_is_set(b->u_br) &&
           !fbr_is_set(b->u_b) && !fbr_is_set(b->delta);
}

static bool has_rival(const fbr_reactor_input *in, const fbr_reactor_result *solved) {
    return varies_bubbles(in, solved) && fbr_model_of(in->model)->has_rivals && fbr_is_fine(&solved->bed.powder);
}

static fbr_reactor_input by_transfer_units(const fbr_reactor_input *in, double htu_factor) {
    fbr_reactor_input trial = *in;
    const fbr_bubble_input usual = fbr_bed_defaults().bubble;
    trial.model = FBR_MODEL_TRANSFER_UNITS;
    trial.axial = false;
    trial.htu = FBR_UNSET;
    trial.htu_factor = htu_factor;
    trial.bed.bubble = usual;
    trial.bed.bubble.d_te = in->bed.bubble.d_te;
    return trial;
}

/* Pinning d_b_max frees d_te to stand for the large-bed u_b alone. */
bool fbr_alternative(const fbr_reactor_input *in, const fbr_reactor_result *solved, size_t index,
                     fbr_reactor_input *trial) {
    const bool is_fine = fbr_is_fine(&solved->bed.powder);
    const size_t limits = is_fine && !fbr_is_set(in->bed.bubble.d_b_max) ? 2 : 1;
    const size_t bubbles = varies_bubbles(in, solved) ? limits * BUBBLES : 0;
    const double d_te = fbr_given_or(in->bed.bubble.d_te, solved->bed.vessel.d_t);
    *trial = *in;
    if (index < bubbles) {
        const double d_b_max = fbr_given_or(solved->bed.bubble.d_b_max, FBR_HUGE);
        const fbr_ub_method large_bed = is_fine ? FBR_UB_GELDART_A : FBR_UB_GELDART_B;
        trial->bed.bubble.d_b_max = index < BUBBLES ? d_b_max : fmin(SMALLEST_BUBBLE, d_b_max);
        trial->bed.bubble.d_te = d_te > WIDEST_FITTED_BED ? WIDEST_FITTED_BED : d_te;
        trial->bed.bubble.growth = (fbr_growth)(1 + index / 2 % GROWTHS);
        trial->bed.bubble.ub_method = index % 2 == 0 ? FBR_UB_DAVIDSON : large_bed;
        return true;
    }
    const double factor = index == bubbles ? 0.5 : 2;
    if (has_rival(in, solved)) {
        *trial = by_transfer_units(in, factor);
    } else {
        trial->htu_factor *= factor;
    }
    return index < bubbles + 2 && (has_rival(in, solved) || (fbr_model_of(in->model)->has_htu && !fbr_is_set(in->htu)));
}

static void widen(double value, double *low, double *high) {
    *low = fmin(*low, value);
    *high = fmax(*high, value);
}

static void include(const fbr_reactor_input *in, const fbr_reactor_result *found, fbr_reactor_result *out) {
    if (fbr_is_set(in->size.conversion)) {
        widen(found->size.height, &out->low.height, &out->high.height);
        widen(found->size.weight, &out->low.weight, &out->high.weight);
    } else {
        widen(found->size.conversion, &out->low.conversion, &out->high.conversion);
    }
    widen(found->yield, &out->yield_low, &out->yield_high);
}

/* Is there an answer, if need be that of the tallest bed? */
static bool solve_trial(fbr_reactor_input *trial, fbr_reactor_result *found, bool *is_cut) {
    const fbr_scope scope = {false, TALLEST_BED};
    const fbr_status status = fbr_reactor_solve_within(trial, scope, found);
    if (!fbr_is_set(trial->size.conversion) ||
        !(status == FBR_UNREACHABLE || (status == FBR_OK && found->size.height > TALLEST_BED))) {
        return status == FBR_OK;
    }
    const double conversion = trial->size.conversion;
    trial->size.conversion = FBR_UNSET;
    trial->size.height = TALLEST_BED;
    const bool is_solved = fbr_reactor_solve_within(trial, scope, found) == FBR_OK &&
                           (found->size.conversion < conversion || !trial->freeboard_reaction);
    *is_cut = *is_cut || is_solved;
    return is_solved;
}

void fbr_reactor_find_range(const fbr_reactor_input *in, fbr_reactor_result *solved) {
    fbr_reactor_input room;
    in = fbr_with_book_growth(in, &room);
    fbr_reactor_input trial;
    fbr_reactor_result found;
    fbr_diagnosis *d = &solved->diagnosis;
    for (size_t i = 0; d->status == FBR_OK && fbr_alternative(in, solved, i, &trial); i++) {
        include(in, solved, solved);
        if (solve_trial(&trial, &found, &solved->is_range_cut)) {
            include(in, &found, solved);
        }
    }
    if (solved->is_range_cut) {
        const unsigned warnings = d->warnings;
        fbr_note_outlier(d, FBR_RANGE_TALLEST, "a correlation needs more, so this end is only a lower bound",
                         FBR_UNSET);
        d->warnings = warnings;
    }
    trial = by_transfer_units(in, 1);
    if (d->status == FBR_OK && has_rival(in, solved) && fbr_reactor_solve_essentials(&trial, &found) == FBR_OK) {
        solved->by_transfer_units = found.size;
    }
}
