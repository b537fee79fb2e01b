/* The bubbling bed's formulas (Kunii and Levenspiel 1968), which several calculations share. */
#ifndef FBR_CORE_BED_FORMULAS_H
#define FBR_CORE_BED_FORMULAS_H

#include "core/common/check.h"
#include "fbr/bed.h"

/* Davidson and Harrison (1963), for d_b below 0.125 d_t; Kunii and Levenspiel (1968), for bubbles with clouds. */
static inline double fbr_u_br(double d_b, double g) {
    return 0.711 * sqrt(g * d_b);
}

static inline double fbr_K_bc(double d_b, double u_mf, double diffusivity, double g) {
    return (4.5 * u_mf + 5.85 * sqrt(diffusivity * sqrt(g / d_b))) / d_b;
}

/* Exchange between cloud and emulsion, 1/s per bubble volume, by Higbie's penetration model.
 * c and u are the book's constant and velocity. */
static inline double fbr_K_ce(double c, double eps_mf, double diffusivity, double u, double d_b) {
    return c * sqrt(eps_mf * diffusivity * u / d_b) / d_b;
}

/* Bubbles per bed volume. Valid between 0 and 1. */
static inline double fbr_delta(fbr_delta_form form, double u_0, double u_mf, double u_b, double alpha) {
#define AS_SHIFT(constant, word, shift, formula) shift,
    static const double shifts[] = {FBR_DELTA_FORM_LIST(AS_SHIFT)};
#undef AS_SHIFT
    if (form == FBR_DELTA_FAST) {
        return u_0 / u_b;
    }
    return (u_0 - u_mf) / (u_b + (shifts[form] - (form == FBR_DELTA_WAKE ? alpha : 0)) * u_mf);
}

/* Cloud and wake per bubble volume (Davidson's bubble). Holds for u_br > u_f. */
static inline double fbr_cloud(double u_br, double u_f, double alpha) {
    return 3 * u_f / (u_br - u_f) + alpha;
}

/* The cloud's thickness over the bubble's radius. Holds for u_br > u_f. */
static inline double fbr_cloud_reach(double u_br, double u_f) {
    return expm1(log1p(3 * u_f / (u_br - u_f)) / 3);
}

typedef struct {
    double gamma_b, gamma_c, gamma_e;
} fbr_solids_split;

typedef struct {
    double K_bc, K_ce;
} fbr_exchange;

/* Bubble to emulsion, 1/s: the two exchanges in series. */
static inline double fbr_K_be(double K_bc, double K_ce) {
    return K_bc / (K_bc + K_ce) * K_ce;
}

/* What the bubble gas loses, 1/s per bubble volume and concentration, and the other regions' part in that. */
typedef struct {
    double rate;
    double cloud, emulsion; /* concentrations over the bubble's */
    double K_R;             /* first order only */
} fbr_uptake;

/* The book's nested fraction, written with concentration ratios so that k or gamma_e may be 0. */
static inline fbr_uptake fbr_first_order_uptake(fbr_solids_split solids, double k, fbr_exchange exchange) {
    const double emulsion_over_cloud = exchange.K_ce / (exchange.K_ce + k * solids.gamma_e);
    const double behind_cloud = solids.gamma_c + solids.gamma_e * emulsion_over_cloud;
    const double cloud = exchange.K_bc / (exchange.K_bc + k * behind_cloud);
    const double K_R = solids.gamma_b + behind_cloud * cloud;
    return (fbr_uptake){k * K_R, cloud, cloud * emulsion_over_cloud, K_R};
}

#endif
