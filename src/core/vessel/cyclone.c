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
                               .d_cut = FBR_UNSET,
                               .dimensions = {FBR_UNSET, FBR_UNSET, FBR_UNSET, FBR_UNSET, FBR_UNSET},
                               .euler = FBR_UNSET,
                               .stokes_50 = FBR_UNSET};
}

fbr_cyclone_input fbr_cyclone_defaults(void) {
    return (fbr_cyclone_input){fbr_bed_defaults(), fbr_cyclone_train_defaults()};
}

static bool check_dimensions(const fbr_cyclone_train *in, fbr_diagnosis *d) {
    const fbr_cyclone_proportions *own = &in->dimensions;
    const bool has_any = fbr_is_set(own->inlet_height) || fbr_is_set(own->inlet_width) || fbr_is_set(own->outlet) ||
                         fbr_is_set(own->barrel) || fbr_is_set(own->cone);
    return FBR_MAY(d, own, inlet_height) && FBR_MAY(d, own, inlet_width) && FBR_MAY_AS(d, own, outlet, d_outlet) &&
           FBR_MAY_AS(d, own, barrel, barrel_height) && FBR_MAY_AS(d, own, cone, cone_height) &&
           (!has_any || fbr_need(d, in->d_cyclone, "d_cyclone"));
}
bool fbr_cyclone_train_check(const fbr_cyclone_train *in, fbr_diagnosis *d) {
    double total = 0;
    if (in->dust.count > 0 && !fbr_sizes_check(&in->dust, &total, d)) {
        d->about = "dust";
        return false;
    }
    return fbr_not_both(d, in->dust.count > 0, fbr_is_set(in->d_dust), "dust d_dust") && FBR_MAY(d, in, d_dust) &&
           FBR_MAY(d, in, solids_in) && FBR_MAY(d, in, d_cyclone) && FBR_MUST(d, in, u_inlet) &&
           FBR_MAY(d, in, cyclones) && FBR_WHOLE(d, in, cyclones) && FBR_MUST(d, in, cyclone_stages) &&
           FBR_WHOLE(d, in, cyclone_stages) && FBR_CHOICE(d, in, cyclone_shape, FBR_CYCLONE_SHAPE_LIST) &&
           FBR_MAY(d, in, turns) && FBR_MAY(d, in, d_cut) && FBR_MAY(d, in, euler) && FBR_MAY(d, in, stokes_50) &&
           check_dimensions(in, d);
}

static fbr_cyclone_proportions dimensions_of(const fbr_cyclone_train *in, double d_cyclone) {
    const fbr_cyclone_proportions *shape = fbr_cyclone_proportions_of(in->cyclone_shape);
    const fbr_cyclone_proportions *own = &in->dimensions;
    return (fbr_cyclone_proportions){fbr_given_or(own->inlet_height, shape->inlet_height * d_cyclone),
                                     fbr_given_or(own->inlet_width, shape->inlet_width * d_cyclone),
                                     fbr_given_or(own->outlet, shape->outlet * d_cyclone),
                                     fbr_given_or(own->barrel, shape->barrel * d_cyclone),
                                     fbr_given_or(own->cone, shape->cone * d_cyclone)};
}

static double inlet_area(const fbr_cyclone_train *in, double d_cyclone) {
    const fbr_cyclone_proportions size = dimensions_of(in, d_cyclone);
    return size.inlet_height * size.inlet_width;
}

double fbr_fewest_cyclones(const fbr_cyclone_train *in, double flow, double d_cyclone) {
    return fbr_round_up(flow / (in->u_inlet * inlet_area(in, d_cyclone)));
}

static bool can_be_built(const fbr_cyclone_train_result *c, fbr_diagnosis *d) {
    const fbr_cyclone_proportions *size = &c->dimensions;
    const bool is_too_wide = size->outlet >= c->d_cyclone || 2 * size->inlet_width > c->d_cyclone;
    return !(is_too_wide || size->inlet_height > c->cyclone_height) ||
           fbr_fail(d, FBR_BAD_INPUT,
                    "the inlet or the outlet does not fit this cyclone; a bare number is in metres, so check the units",
                    "inlet_height inlet_width d_outlet d_cyclone");
}

/* The cut is Lapple's (1951) and the drop Shepherd and Lapple's (1939), both for u_inlet from 15 to 27 m/s. */
static void find_cut_and_drop(const fbr_cyclone_train *in, double rho_s, const fbr_gas_properties *gas,
                              fbr_cyclone_train_result *out, fbr_diagnosis *d) {
    const fbr_cyclone_proportions *size = &out->dimensions;
    const double u = out->u_inlet;
    double cut = sqrt(9 * gas->mu * size->inlet_width / (2 * FBR_PI * out->turns * u * (rho_s - gas->rho_g)));
    double drop = 16 * size->inlet_height * size->inlet_width / (size->outlet * size->outlet) * gas->rho_g * u * u / 2;
    if (fbr_is_set(in->stokes_50)) {
        cut = sqrt(18 * in->stokes_50 * gas->mu * out->d_cyclone / (rho_s * out->u_barrel));
    }
    if (fbr_is_set(in->euler)) {
        drop = in->euler * gas->rho_g * out->u_barrel * out->u_barrel / 2;
    }
    if (!fbr_is_set(in->stokes_50 + in->euler)) {
        fbr_warn_if_outside(d, FBR_RANGE_CYCLONE, "u_inlet, m/s", u, 15, 27);
    }
    out->d_cut = fbr_given_or(in->d_cut, cut);
    out->d_cut_own = fbr_is_set(in->d_cut) ? cut : FBR_UNSET;
    out->cyclone_drop = in->cyclone_stages * drop;
}

bool fbr_cyclones_size(const fbr_cyclone_train *in, double rho_s, const fbr_bed_properties *bed,
                       fbr_cyclone_train_result *out, fbr_diagnosis *d) {
    const double each_flow = bed->vessel.flow / in->cyclones;
    out->cyclones = in->cyclones;
    out->cyclone_count = in->cyclones * in->cyclone_stages;
    out->d_cyclone = fbr_given_or(in->d_cyclone, sqrt(each_flow / (in->u_inlet * inlet_area(in, 1))));
    out->dimensions = dimensions_of(in, out->d_cyclone);
    out->u_inlet = fbr_is_set(in->d_cyclone) ? each_flow / inlet_area(in, in->d_cyclone) : in->u_inlet;
    out->cyclone_height = out->dimensions.barrel + out->dimensions.cone;
    out->turns =
        fbr_given_or(in->turns, (out->dimensions.barrel + out->dimensions.cone / 2) / out->dimensions.inlet_height);
    if (fbr_is_set(in->euler) || fbr_is_set(in->stokes_50)) {
        out->u_barrel = 4 * each_flow / (FBR_PI * out->d_cyclone * out->d_cyclone);
    }
    find_cut_and_drop(in, rho_s, &bed->gas, out, d);
    fbr_warn_if_liquid(&bed->gas, d);
    fbr_warn_if(d, in->dust.open_top, FBR_WARN_OPEN_TOP);
    const double optional[] = {out->u_inlet, out->d_cyclone, out->cyclone_drop,
                               out->turns,   out->u_barrel,  out->d_cut_own};
    return can_be_built(out, d) && fbr_need(d, out->d_cut, "flow mu rho_g rho_s") &&
           FBR_FINITE(d, out->d_cut, optional);
}

bool fbr_cyclone_takes_flow(const fbr_cyclone_train *in, fbr_diagnosis *d) {
    return fbr_not_both(d, fbr_is_set(in->d_cyclone), in->u_inlet != USUAL_INLET, "d_cyclone u_inlet flow");
}

/* With no flow, the cyclones' diameter and inlet velocity give it. */
static bool find_setting(const fbr_cyclone_input *in, fbr_bed_properties *bed, fbr_diagnosis *d) {
    const fbr_cyclone_train *train = &in->train;
    fbr_bed_input setting = in->bed;
    fbr_vessel vessel;
    if (!fbr_bed_vessel_find(&setting, &vessel, d) || (fbr_is_set(vessel.flow) && !fbr_cyclone_takes_flow(train, d))) {
        return false;
    }
    if (!fbr_is_set(vessel.flow)) {
        setting.vessel.flow = train->cyclones * train->u_inlet * inlet_area(train, train->d_cyclone);
    }
    return fbr_bed_find_setting(&setting, FBR_UMF_DEFAULT, bed, d);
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
        find_setting(in, &out->bed, d) &&
        fbr_cyclones_size(&in->train, in->bed.powder.rho_s, &out->bed, &out->train, d)) {
        const fbr_passage passage = fbr_passage_begin(&in->train, out->train.d_cut);
        (void)fbr_cyclones_collect(&passage, in->train.solids_in, in->bed.powder.rho_s, &out->bed, &out->train, d);
    }
    return d->status;
}
