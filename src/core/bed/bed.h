/* The hydrodynamics that every bubbling-bed calculation shares. */
#ifndef FBR_CORE_BED_BED_H
#define FBR_CORE_BED_BED_H

#include "core/bed/formulas.h"
#include "core/bed/hydrodynamics.h"
#include "core/properties/particle.h"
#include "fbr/reactor.h"
#include "numeric/calculus.h"

#define FBR_DEFAULT_GAMMA_B 0.005

/* Sets the enums, after FBR_BEGIN_RESULT. */
static inline void fbr_bed_begin(fbr_bed_properties *bed) {
    fbr_powder_begin(&bed->powder);
    bed->bubble.delta_form = FBR_DELTA_DEFAULT;
    bed->bubble.growth = FBR_GROWTH_NONE;
}

bool fbr_bed_check(const fbr_bed_input *in, fbr_diagnosis *d);

static inline bool fbr_fail_unfluidized(fbr_diagnosis *d) {
    return fbr_fail(d, FBR_NOT_FLUIDIZED, "the bed is not fluidized, since u_0 does not exceed u_mf", "u_0 u_mf");
}

/* What a calculation or a book takes where the input leaves it open. */
typedef struct {
    fbr_delta_form delta_form;
    fbr_umf_method umf_method;
    bool has_own_first_bubble; /* see fbr_growth_prepare */
    bool is_lenient;           /* inputs may be missing, and leave results unset; the caller checks for what it needs */
    double d_b;                /* m, where neither it nor growth is given; 0 if one must be */
} fbr_bed_conventions;

typedef struct {
    fbr_delta_form delta_form;
    fbr_kce_velocity kce_velocity;
    double kce_constant;
} fbr_book_row;

fbr_book_row fbr_book_row_of(fbr_book book);

/* `usual` is the calculation's own form, which Levenspiel's book leaves as it is. */
fbr_bed_conventions fbr_book_conventions(fbr_book book, fbr_delta_form usual, double d_b, bool is_lenient);

#define FBR_PLAIN_BED (&(const fbr_bed_conventions){.delta_form = FBR_DELTA_EXCESS})

/* The gas, the powder and the vessel. */
bool fbr_bed_find_setting(const fbr_bed_input *in, fbr_umf_method usual, fbr_bed_properties *bed, fbr_diagnosis *d);

/* After that, all else that does not depend on the height. */
bool fbr_bed_prepare_bubbles(const fbr_bed_input *in, const fbr_bed_conventions *usual, fbr_bed_properties *bed,
                             fbr_diagnosis *d);

static inline bool fbr_bed_prepare(const fbr_bed_input *in, const fbr_bed_conventions *usual, fbr_bed_properties *bed,
                                   fbr_diagnosis *d) {
    return fbr_bed_find_setting(in, usual->umf_method, bed, d) && fbr_bed_prepare_bubbles(in, usual, bed, d);
}

/* Finds the bubbles at height z. With needs_cloud, a bubble no faster than the gas is an error. */
bool fbr_bed_bubbles(const fbr_bed_input *in, double z, bool needs_cloud, fbr_bed_properties *bed, fbr_diagnosis *d);

/* Finds the bubbles at half the height of a bed that holds these solids, in m3 per m2. */
bool fbr_bed_bubbles_for_solids(const fbr_bed_input *in, double solids, bool needs_cloud, fbr_bed_properties *bed,
                                fbr_diagnosis *d);

/* A height that the bubbles depend on, and that depends on them. */
typedef struct {
    fbr_function
        needed; /* the height that is needed with the bubbles of this one; NaN, with a cause, if it has no bed */
    double guess, highest; /* the first is at or below the answer, as a rule */
    double tolerance;
} fbr_height_search;

/* The least height that needs itself; unset if there is none. `d` is where `needed` leaves its causes. */
double fbr_least_height(const fbr_height_search *search, fbr_diagnosis *d);
/* The same by a scan alone, which is slower and finds roots beside holes and turns. */
double fbr_scan_heights(const fbr_height_search *search, fbr_diagnosis *d);

/* Warns of a gas velocity beyond bubbling. */
void fbr_warn_of_regime(const fbr_bed_properties *bed, double u, fbr_diagnosis *d);

/* Adds the warnings that depend on the final bubble, and checks that the bed's results are finite. */
bool fbr_bed_finish(const fbr_bed_properties *bed, fbr_diagnosis *d);

/* Warns of a bed that is fixed or fast, for a correlation that needs a dense fluidized one. */
void fbr_warn_unless_fluidized(const fbr_bed_properties *bed, fbr_diagnosis *d);
/* Checks the two ways to give the solids in the bubbles. */
static inline bool fbr_bubble_solids_check(double gamma_b, double f_b, fbr_diagnosis *d) {
    return fbr_valid_if(d, !fbr_is_outside(gamma_b, FBR_VALID(gamma_b)), "gamma_b") &&
           fbr_valid_if(d, !fbr_is_outside(f_b, FBR_VALID(f_b)), "f_b") &&
           (fbr_is_set(f_b)
                ? fbr_not_both(d, true, fbr_is_set(gamma_b) && gamma_b != FBR_DEFAULT_GAMMA_B, "gamma_b f_b")
                : fbr_need(d, gamma_b, "gamma_b"));
}

/* K_s: exchange of solids between emulsion and wake, 1/s per bubble volume (Kunii and Levenspiel 1991, chapter 9). */
static inline double fbr_wake_exchange(const fbr_bed_properties *bed) {
    const double eps_mf = bed->powder.eps_mf;
    return 3 * (1 - eps_mf) * bed->powder.u_mf / ((1 - bed->bubble.delta) * eps_mf * bed->bubble.d_b);
}

#endif
