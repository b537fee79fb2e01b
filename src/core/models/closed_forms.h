/* The closed forms that several models share. They are the fast paths, and the tests of the solver. */
#ifndef FBR_CORE_MODELS_CLOSED_FORMS_H
#define FBR_CORE_MODELS_CLOSED_FORMS_H

#include "core/bed/formulas.h"
#include "core/models/model.h"

static inline fbr_solids_split fbr_solids_split_of(const fbr_reactor_result *out) {
    return (fbr_solids_split){out->gamma_b, out->gamma_c, out->gamma_e};
}

/* A first-order reaction in a zone whose regions are steady; prepares any freeboard. NULL for other kinetics. */
const fbr_method *fbr_chain_if_linear(const fbr_reactor_input *in);
/* The rate of such a zone per bed volume and concentration, over k; *last gets its last region's concentration over the
 * stream's. */
double fbr_working_solids(const fbr_zone *zone, double k, double *last);
/* solids_freeboard and contact_freeboard, and what they add to the extent. */
bool fbr_prepare_freeboard(const fbr_reactor *r, double efficiency);

static inline double fbr_freeboard_extent(const fbr_reactor *r) {
    return r->in->freeboard_reaction ? fbr_damkohler(r, r->out->contact_freeboard) : 0;
}

/* The cloud and emulsion balances around a bubble, for any order. Concentrations are over the feed's. */

/* The balances around the present bubbles, in logarithms. */
typedef struct {
    const fbr_reactor *r;
    double K_bc, K_ce, cloud_rate, emulsion_rate;
    double extent, c_e, slope; /* the last solution and d ln C_b/d ln C_e there, from which the next one starts */
} fbr_bubble_logs;

fbr_bubble_logs fbr_bubble_logs_of(const fbr_reactor *r);

/* For any order, where the bubble holds exp(-extent) of the feed's concentration. */
fbr_uptake fbr_uptake_at(fbr_bubble_logs *balances, double extent);

/* Fills in a point's concentrations and conversion from the bubble's extent. */
void fbr_bubble_point(fbr_profile_point *point, double extent, fbr_uptake uptake);

/* The extent at which the bubble gas has run dry, below first order. INFINITY if it never does. */
double fbr_dry_extent(const fbr_reactor *r);

/* A to R to S, and A to T, at first order in the bubbling bed (Kunii and Levenspiel 1991, chapter 12). */

/* Finds K_f_ar and K_f_r, with the present bubbles and A's ratios. */
void fbr_product_prepare(const fbr_reactor *r);

double fbr_product_yield(const fbr_reactor *r, double z);

/* The kl model at any order, and with the local bubble. */
extern const fbr_method fbr_by_kl, fbr_by_kl_orders, fbr_by_kl_axial;

/* A stream and one flowing region at first order, both entering at the feed's concentration:
 *
 *   q_b dC_b/dz = -e (C_b - C_e) - s_b C_b      q_e dC_e/dz = e (C_b - C_e) - s_e C_e */
typedef struct {
    double q_b, q_e;    /* m/s */
    double e, s_b, s_e; /* 1/s per bed volume */
    double u_0;         /* m/s; the outflow is measured against it */
} fbr_two_streams;

fbr_two_streams fbr_streams_of(const fbr_reactor *r);
/* As `closed_form`, for a model whose zone is that. */
const fbr_method *fbr_two_streams_form(const fbr_reactor_input *in);

/* Davidson's two streams with an emulsion that mixes: in equal cells, or by dispersion. Empty bubbles, first order. */

/* Each gives the extent at the top, and fills in the points, of which there may be none. */
double fbr_mix_in_cells(fbr_two_streams s, double stages, double height, fbr_profile_point *points, size_t count);

/* E: the dispersion coefficient times the emulsion's gas per bed volume, m2/s. NaN if there is no solution. */
double fbr_mix_by_dispersion(fbr_two_streams s, double E, double height, fbr_profile_point *points, size_t count);

#endif
