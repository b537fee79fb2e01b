#include "core/vessel/cyclone.h"

#include "core/bed/bed.h"
#include "core/vessel/entrainment.h"

static const double USUAL_INLET = 18; /* m/s */

const fbr_cyclone_proportions *fbr_cyclone_proportions_of(fbr_cyclone_shape shape) {
#define AS_PROPORTIONS(constant, word, ...) {__VA_ARGS__},
    static const fbr_cyclone_proportions shapes[] = {FBR_CYCLONE_SHAPE_LIST(AS_PROPORTIONS)};
    return (unsigned)shape < FBR_CHOICE_COUNT(FBR_CYCLONE_SHAPE_LIST) ? &shapes[shape] : NULL;
}

fbr_cyclone_train fbr_cyclone_train_defaults(void) {
    return (fbr_cyclone_train){.d_dust = FBR_UNSET,
                               .solids_in = FBR_UNSET,
                               .d_cyclone = FBR_UNSET,
                               .u_inlet = USUAL_INLET,
                               .cyclones = 1,
                               .cyclone_stages = 1,
                               .turns = FBR_UNSET,
                               .d_cut = FBR_UNSET};
}

fbr_cyclone_input fbr_cyclone_defaults(void) {
    return (fbr_cyclone_input){fbr_bed_defaults(), fbr_cyclone_train_defaults()};
}

bool fbr_cyclone_train_check(const fbr_cyclone_train *in, fbr_diagnosis *d) {
    double total = 0;
    if (in->dust.count > 0 && !fbr_sizes_check(&in->dust, &total, d)) {
        d->about = "dust";
        return false;
    }
    return fbr_not_both(d, in->dust.count > 0, fbr_is_set(in->d_dust), "dust d_dust") && FBR_MAY(d, in, d_dust) &&
           FBR_MAY(d, in, solids_in) && FBR_MAY(d, in, d_cyclone) && FBR_MUST(d, in, u_inlet) &&
           fbr_not_both(d, fbr_is_set(in->d_cyclone), in->u_inlet != USUAL_INLET, "d_cyclone u_inlet") &&
           FBR_MAY(d, in, cyclones) && FBR_WHOLE(d, in, cyclones) && FBR_MUST(d, in, cyclone_stages) &&
           FBR_WHOLE(d, in, cyclone_stages) && FBR_CHOICE(d, in, cyclone_shape, FBR_CYCLONE_SHAPE_LIST) &&
           FBR_MAY(d, in, turns) && FBR_MAY(d, in, d_cut);
}

/* The inlet's area over the square of the diameter. */
static double inlet_shape(const fbr_cyclone_train *in) {
    const fbr_cyclone_proportions *shape = fbr_cyclone_proportions_of(in->cyclone_shape);
    return shape->inlet_height * shape->inlet_width;
}

double fbr_fewest_cyclones(const fbr_cyclone_train *in, double flow, double d_cyclone) {
    return fbr_round_up(flow / (in->u_inlet * inlet_shape(in) * d_cyclone * d_cyclone));
}

bool fbr_cyclones_size(const fbr_cyclone_train *in, double rho_s, const fbr_bed_properties *bed,
                       fbr_cyclone_train_result *out, fbr_diagnosis *d) {
    const fbr_cyclone_proportions *shape = fbr_cyclone_proportions_of(in->cyclone_shape);
    const double rho_g = bed->gas.rho_g;
    const double each_flow = bed->vessel.flow / in->cyclones;
    out->cyclones = in->cyclones;
    out->d_cyclone = fbr_given_or(in->d_cyclone, sqrt(each_flow / (in->u_inlet * inlet_shape(in))));
    out->u_inlet =
        fbr_is_set(in->d_cyclone) ? each_flow / (inlet_shape(in) * in->d_cyclone * in->d_cyclone) : in->u_inlet;
    out->cyclone_height = (shape->barrel + shape->cone) * out->d_cyclone;
    out->turns = fbr_given_or(in->turns, (shape->barrel + shape->cone / 2) / shape->inlet_height);
    /* Lapple (1951), for u_inlet from 15 to 27 m/s; the drop is Shepherd and Lapple's (1939). */
    out->d_cut = fbr_given_or(in->d_cut, sqrt(9 * bed->gas.mu * shape->inlet_width * out->d_cyclone /
                                              (2 * FBR_PI * out->turns * out->u_inlet * (rho_s - rho_g))));
    out->cyclone_drop = in->cyclone_stages * 16 * inlet_shape(in) / (shape->outlet * shape->outlet) * rho_g *
                        out->u_inlet * out->u_inlet / 2;
    fbr_warn_if_outside(d, FBR_RANGE_CYCLONE, "u_inlet, m/s", out->u_inlet, 15, 27);
    fbr_warn_if_liquid(&bed->gas, d);
    const double optional[] = {out->u_inlet, out->d_cyclone, out->cyclone_drop};
    return fbr_need(d, out->d_cut, "flow mu rho_g rho_s") && FBR_FINITE(d, out->d_cut, optional);
}

void fbr_passage_add(fbr_passage *p, fbr_size_class dust) {
    const double passes = 1 / (1 + (dust.size / p->d_cut) * (dust.size / p->d_cut));
    for (size_t stage = 0; stage <= p->stages; stage++) {
        p->mass[stage] += dust.fraction;
        p->surface[stage] += dust.fraction / dust.size;
        dust.fraction *= passes;
    }
}

fbr_passage fbr_passage_begin(const fbr_cyclone_train *in, double d_cut) {
    fbr_passage p = {.d_cut = d_cut, .stages = (size_t)in->cyclone_stages};
    for (size_t i = 0; i < in->dust.count; i++) {
        fbr_passage_add(&p, in->dust.classes[i]);
    }
    if (fbr_is_set(in->d_dust)) {
        fbr_passage_add(&p, (fbr_size_class){in->d_dust, 1});
    }
    return p;
}

static const double HEAVY_LOAD = 0.1; /* kg per kg of gas */

/* Muschelknautz's limit, kg per kg of gas. What is above it drops out at the inlet, all sizes alike. */
static double load_limit(const fbr_passage *p, size_t stage, double load) {
    return 0.025 * p->d_cut * p->surface[stage] / p->mass[stage] * pow(10 * load, load > HEAVY_LOAD ? 0.15 : 0.4);
}

bool fbr_cyclones_collect(const fbr_passage *p, double solids_in, double rho_s, const fbr_bed_properties *bed,
                          fbr_cyclone_train_result *out, fbr_diagnosis *d) {
    out->solids_in = solids_in;
    out->dust_load = solids_in / (bed->gas.rho_g * bed->vessel.flow);
    if (fbr_is_set(solids_in) && !fbr_need(d, out->dust_load, "rho_g flow")) {
        return false;
    }
    fbr_warn_if_choked(solids_in / bed->vessel.flow, rho_s, d);
    if (p->mass[0] == 0) {
        return true;
    }
    out->d_dust = p->mass[0] / p->surface[0];
    out->load_limit = load_limit(p, 0, out->dust_load);
    (void)fbr_branch_if(d, out->dust_load > HEAVY_LOAD, FBR_BRANCH_HEAVY_LOAD);
    out->penetration = 1;
    for (size_t stage = 0; stage < p->stages && out->penetration > 0; stage++) {
        const double load = out->dust_load * out->penetration;
        out->penetration *=
            (load > 0 ? fmin(1, load_limit(p, stage, load) / load) : 1) * p->mass[stage + 1] / p->mass[stage];
    }
    out->collection = 1 - out->penetration;
    out->solids_lost = solids_in * out->penetration;
    const double optional[] = {out->dust_load, out->load_limit};
    return FBR_FINITE(d, out->penetration, optional);
}

fbr_status fbr_cyclone_solve(const fbr_cyclone_input *in, fbr_cyclone_result *out) {
    FBR_BEGIN_RESULT(out);
    fbr_bed_begin(&out->bed);
    fbr_diagnosis *d = &out->diagnosis;
    if (fbr_bed_check(&in->bed, d) && fbr_cyclone_train_check(&in->train, d) && FBR_MUST(d, &in->train, cyclones) &&
        fbr_bed_find_setting(&in->bed, FBR_UMF_DEFAULT, &out->bed, d) &&
        fbr_cyclones_size(&in->train, in->bed.powder.rho_s, &out->bed, &out->train, d)) {
        const fbr_passage passage = fbr_passage_begin(&in->train, out->train.d_cut);
        (void)fbr_cyclones_collect(&passage, in->train.solids_in, in->bed.powder.rho_s, &out->bed, &out->train, d);
    }
    return d->status;
}
