/* A fine catalyst, from lively bubbling through turbulent, by the height of a transfer unit. Its bubbles only set the
 * bed's density. The correlations are from memory of the literature, and are checked against measured conversions in
 * narrow columns alone. */
#include "core/models/closed_forms.h"

#include "core/bed/hydrodynamics.h"
#include "core/properties/regime.h"

static double schmidt_number(const fbr_gas_properties *gas) {
    return gas->mu / (gas->rho_g * gas->diffusivity);
}

/* Foka and others' (1996) height for turbulent beds, m, and the diameter's part in van Swaaij and Zuiderweg's (1972),
 * which is for vessels up to 3 m. */
static fbr_htu_terms terms_of(const fbr_reactor_input *in, const fbr_bed_properties *bed) {
    const double D =
        in->bed.bubble.d_te < bed->vessel.d_t || !fbr_is_set(bed->vessel.d_t) ? in->bed.bubble.d_te : bed->vessel.d_t;
    return (fbr_htu_terms){0.613 / pow(fbr_given_or(schmidt_number(&bed->gas), 0.75), 0.37), 1.8 - 1.06 / cbrt(D)};
}

static double larger_of(fbr_htu_terms terms, double height, fbr_diagnosis *d) {
    const double L = fbr_branch_if(d, height < 1, FBR_BRANCH_SHALLOW_BED) ? 1 : height;
    const double bubbling = terms.of_diameter * (3.5 - 2.5 / sqrt(sqrt(L)));
    return fbr_branch_if(d, terms.turbulent >= bubbling, FBR_BRANCH_LEAST_HTU) ? terms.turbulent : bubbling;
}

double fbr_htu(const fbr_reactor_input *in, const fbr_bed_properties *bed, double height, fbr_diagnosis *d) {
    return larger_of(terms_of(in, bed), height, d);
}

static bool begin(fbr_reactor *r) {
    r->out->Sc = fbr_is_set(r->in->htu) ? FBR_UNSET : schmidt_number(&r->out->bed.gas);

    return fbr_begin_bubbles(r, false);
}

/* The height changes only the htu, unless the bubbles grow or the solver has changed the velocity. */
static bool place(fbr_reactor *r, double z) {
    fbr_reactor_result *out = r->out;
    fbr_diagnosis *d = &out->diagnosis;
    const bool is_first = r->htu_terms.turbulent == 0;
    if ((is_first || r->solver || out->bed.bubble.growth != FBR_GROWTH_NONE) &&
        !(fbr_bed_bubbles(&r->in->bed, z, false, &out->bed, d) && fbr_find_bubble_solids(r, false) &&
          fbr_need(d, out->bed.vessel.u_0 + out->bed.bubble.f_total, "u_0 u_mf eps_mf"))) {
        return false;
    }
    if (is_first) {
        r->htu_terms = terms_of(r->in, &out->bed);
    }
    out->htu = fbr_is_set(r->in->htu) ? r->in->htu : r->in->htu_factor * larger_of(r->htu_terms, 2 * z, d);
    return fbr_need(d, out->htu, "d_t");
}

static fbr_zone zone(const fbr_reactor *r) {
    const fbr_reactor_result *out = r->out;
    const double f_total = out->bed.bubble.f_total;
    return fbr_with_stream_gas(
        (fbr_zone){{.solids = out->f_b},
                   1,
                   {fbr_emulsion_region(r, f_total - out->f_b, out->bed.vessel.u_0 / out->htu, 0)},
                   f_total,
                   1});
}

/* Such a bed has cyclones, and is meant to be turbulent. */
static bool finish(fbr_reactor *r, const fbr_bed_top *top) {
    const fbr_bed_properties *bed = &r->out->bed;
    fbr_diagnosis *d = &r->out->diagnosis;
    const double u_0 = bed->vessel.u_0;
    r->out->transfer_units = top->height / r->out->htu;
    if (!fbr_is_fine(&bed->powder) && fbr_is_set(bed->powder.u_mf)) {
        fbr_note_outlier(d, FBR_RANGE_TRANSFER_UNITS, "the powder is not fine", FBR_UNSET);
    }
    fbr_warn_if_outside(d, FBR_RANGE_TRANSFER_UNITS, "u, m/s", u_0 * top->least_flow, 0.1, INFINITY);
    fbr_warn_if_outside(d, FBR_RANGE_TRANSFER_UNITS, "u/u_se", u_0 * top->most_flow / fbr_u_se(&bed->gas, &bed->powder),
                        0, 1);
    return true;
}

const fbr_flow_model fbr_model_transfer_units = {.delta_form = FBR_DELTA_FAST,
                                                 .d_b = 0.08,
                                                 .takes_freeboard = true,
                                                 .follows_velocity = true,
                                                 .depends_on_height = true,
                                                 .has_htu = true,
                                                 .begin = begin,
                                                 .place = place,
                                                 .zone = zone,
                                                 .closed_form = fbr_chain_if_linear,
                                                 .finish = finish};
