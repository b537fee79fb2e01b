#include "core/vessel/entrainment.h"

#include "core/bed/bed.h"
#include "core/bed/freeboard.h"

enum { METHODS = FBR_CHOICE_COUNT(FBR_ELUTRIATION_METHOD_LIST) };

fbr_entrainment_input fbr_entrainment_defaults(void) {
    return (fbr_entrainment_input){fbr_bed_defaults(), FBR_ELUTRIATION_DEFAULTS, FBR_UNSET, FBR_UNSET};
}

bool fbr_elutriation_check(const fbr_elutriation *in, fbr_diagnosis *d) {
    return FBR_CHOICE(d, in, elutriation_method, FBR_ELUTRIATION_METHOD_LIST) && FBR_MAY(d, in, flux) &&
           FBR_MAY(d, in, flux_surface) && FBR_MAY(d, in, d_surface) &&
           FBR_CHOICE(d, in, tdh_method, FBR_TDH_METHOD_LIST);
}

/* Horio (1983), fitted to group A powders in vessels up to 10 m; in SI. */
static double horio(double u_0, double d_t, fbr_diagnosis *d) {
    const double D = fbr_branch_if(d, d_t > 10, FBR_BRANCH_WIDEST_TDH) ? 10 : d_t;
    return (2.7 * pow(D, -0.36) - 0.7) * D * exp(0.74 * u_0 * pow(D, -0.23));
}

/* Chan and Knowlton (1984), AIChE Symp. Ser. 80 (241), from sand in a column of 0.3 m; in SI. */
static double chan_knowlton(double u_0) {
    return 0.85 * pow(u_0, 1.2) * (7.33 - 1.2 * log10(u_0));
}

void fbr_tdh_find(const fbr_elutriation *in, const fbr_vessel *vessel, fbr_elutriation_result *out, fbr_diagnosis *d) {
    out->tdh_method = in->tdh_method;
    if (in->tdh_method == FBR_TDH_DEFAULT) {
        out->tdh_method = fbr_is_set(vessel->d_t) ? FBR_TDH_HORIO : FBR_TDH_CHAN_KNOWLTON;
    }
    const double of_gas =
        out->tdh_method == FBR_TDH_HORIO ? horio(vessel->u_0, vessel->d_t, d) : chan_knowlton(vessel->u_0);
    const double of_bubbles = 4.47 * sqrt(in->d_surface); /* Horio and others (1980) */
    out->d_surface = in->d_surface;
    out->tdh = fbr_branch_if(d, of_bubbles >= of_gas, FBR_BRANCH_TDH_OF_BUBBLES) ? of_bubbles : of_gas;
}

static size_t class_count(const fbr_bed_input *in) {
    return in->powder.sieve.count > 0 ? in->powder.sieve.count : 1;
}

static fbr_size_class bed_class(const fbr_bed_input *in, size_t index) {
    return in->powder.sieve.count > 0 ? in->powder.sieve.classes[index] : (fbr_size_class){in->powder.d_p, 1};
}

static double class_velocity(const fbr_bed_input *in, const fbr_bed_properties *bed, double size) {
    return class_count(in) == 1 ? bed->powder.u_t : fbr_terminal_velocity(&in->powder, &bed->gas, &bed->powder, size);
}

/* Zenz and Weil's abscissa, m6/kg2. Their curve has a corner at DILUTE. */
static const double DILUTE = 3e-4;
static double zenz_group(const fbr_bed_input *in, double u_0, double size) {
    return u_0 * u_0 / (in->g * size * in->powder.rho_s * in->powder.rho_s);
}
double fbr_elutriation_constant(fbr_elutriation_method method, const fbr_bed_input *in, const fbr_bed_properties *bed,
                                double size, double u_t) {
    const double u_0 = bed->vessel.u_0;
    const double rho_g = bed->gas.rho_g;
    const double rho_s = in->powder.rho_s;
    const double slip = (u_0 - u_t) * (u_0 - u_t);
    const double Re_t = rho_g * u_t * size / bed->gas.mu;
    if (u_t > u_0) {
        return 0;
    }
    if (method == FBR_ELUTRIATION_GELDART) {
        return 23.7 * rho_g * u_0 * exp(-5.4 * u_t / u_0);
    }
    if (method == FBR_ELUTRIATION_WEN_HASHINGER) {
        return 1.52e-5 * rho_g * slip / sqrt(in->g * size) * pow(Re_t, 0.725) * pow((rho_s - rho_g) / rho_g, 1.15);
    }
    if (method == FBR_ELUTRIATION_YAGI_AOCHI) {
        return bed->gas.mu * slip / (in->g * size * size) * (0.0015 * sqrt(Re_t) + 0.01 * pow(Re_t, 1.2));
    }
    const double Y = zenz_group(in, u_0, size);
    return rho_g * u_0 * (Y < DILUTE ? 1.26e7 * pow(Y, 1.88) : 4.31e4 * pow(Y, 1.18));
}

fbr_size_class fbr_dust_class(const fbr_dust *dust, size_t index) {
    fbr_size_class each = bed_class(dust->in, index);
    if (dust->is_lifted) {
        each.fraction *= fbr_elutriation_constant(dust->method, dust->in, dust->bed, each.size,
                                                  class_velocity(dust->in, dust->bed, each.size));
    }
    return each;
}

fbr_dust fbr_dust_of(const fbr_bed_input *in, const fbr_bed_properties *bed, fbr_elutriation_method method) {
    fbr_dust dust = {in, bed, method, class_count(in), true};
    size_t first = 0;
    while (first < dust.count && !(fbr_dust_class(&dust, first).fraction > 0)) {
        first++;
    }
    dust.is_lifted = first < dust.count;
    return dust;
}

fbr_sizes fbr_entrained_dust(const fbr_bed_input *in, const fbr_bed_properties *bed, fbr_elutriation_method method,
                             fbr_size_class *classes) {
    const fbr_dust dust = fbr_dust_of(in, bed, method);
    size_t count = 0;
    double total = 0;
    for (size_t i = 0; i < dust.count; i++) {
        const fbr_size_class each = fbr_dust_class(&dust, i);
        if (each.fraction > 0) {
            classes[count++] = each;
            total += each.fraction;
        }
    }
    for (size_t i = 0; i < count; i++) {
        classes[i].fraction /= total;
    }
    return (fbr_sizes){classes, count, false, NULL};
}

static void find_fluxes(const fbr_elutriation *in, const fbr_bed_input *bed_in, const fbr_bed_properties *bed,
                        fbr_elutriation_result *out) {
    double flux[METHODS] = {0};
    double total = 0;
    double surface = 0;
    for (size_t i = 0; i < class_count(bed_in); i++) {
        const fbr_size_class each = bed_class(bed_in, i);
        const double u_t = class_velocity(bed_in, bed, each.size);
        total += each.fraction;
        for (fbr_elutriation_method method = FBR_ELUTRIATION_GELDART; (int)method < METHODS; method++) {
            const double part = each.fraction * fbr_elutriation_constant(method, bed_in, bed, each.size, u_t);
            flux[method] += part;
            surface += method == in->elutriation_method ? part / each.size : 0;
        }
    }
    for (size_t method = 0; method < METHODS; method++) {
        out->flux_low = fmin(out->flux_low, flux[method] / total);
        out->flux_high = fmax(out->flux_high, flux[method] / total);
    }
    out->flux = flux[in->elutriation_method] / total;
    out->d_carried = out->flux > 0 ? flux[in->elutriation_method] / surface : bed->powder.d_p;
}

/* `splash` is the part of the surface's flux that gets to the top; unset for a freeboard that stops it all. */
static double at_exit(const fbr_elutriation *in, double flux, double splash) {
    return fbr_is_set(splash) ? flux + (in->flux_surface - flux) * splash : flux;
}

bool fbr_elutriation_find(const fbr_elutriation *in, const fbr_bed_input *bed_in, const fbr_bed_properties *bed,
                          fbr_elutriation_result *out, fbr_diagnosis *d) {
    const double u_0 = bed->vessel.u_0;
    const bool splashes = fbr_is_set(in->flux_surface);
    if (fbr_is_set(bed_in->powder.u_t) && class_count(bed_in) > 1) {
        return fbr_fail(d, FBR_CONFLICT, "each size class has its own terminal velocity; pin u_t only with one d_p",
                        "u_t");
    }
    if (fbr_is_set(bed->powder.Ar + u_0)) {
        find_fluxes(in, bed_in, bed, out);
        (void)fbr_branch_if(d, out->flux_high == 0, FBR_BRANCH_NOTHING_LIFTED);
        (void)fbr_branch_if(d, zenz_group(bed_in, u_0, bed->powder.d_p) < DILUTE, FBR_BRANCH_DILUTE_FLUX);
    }
    out->flux = fbr_given_or(in->flux, out->flux);

    if (splashes) {
        out->decay = fbr_thinning_rate(out->decay, bed->powder.d_p, u_0, d);
    }
    if (!fbr_need(d, u_0, "u_0") || (out->tdh_method == FBR_TDH_HORIO && !fbr_need(d, bed->vessel.d_t, "d_t")) ||
        (splashes && !fbr_need(d, out->flux + out->freeboard + out->decay, "flux freeboard decay"))) {
        return false;
    }
    const double splash = splashes ? exp(-out->decay * out->freeboard / u_0) : FBR_UNSET;
    const double leaving = at_exit(in, out->flux, splash);
    out->flux_exit = splashes ? leaving : FBR_UNSET;
    out->d_carried = leaving > 0 ? out->d_carried : FBR_UNSET;
    out->loading = leaving / u_0;
    out->carryover = bed->vessel.area * leaving;
    out->carryover_low = bed->vessel.area * at_exit(in, out->flux_low, splash);
    out->carryover_high = bed->vessel.area * at_exit(in, out->flux_high, splash);
    fbr_warn_if(d, out->freeboard < out->tdh * (1 - FBR_ROUNDING), FBR_WARN_SHORT_FREEBOARD);
    fbr_warn_unless_fluidized(bed, d);
    fbr_warn_if_choked(out->loading, bed_in->powder.rho_s, d);
    fbr_warn_if_liquid(&bed->gas, d);
    const double optional[] = {out->flux_high, out->loading, out->carryover, out->carryover_high, out->d_carried};
    return FBR_FINITE(d, sqrt(out->tdh), optional);
}

fbr_status fbr_entrainment_solve(const fbr_entrainment_input *in, fbr_entrainment_result *out) {
    FBR_BEGIN_RESULT(out);
    fbr_bed_begin(&out->bed);
    fbr_diagnosis *d = &out->diagnosis;
    out->elutriation.freeboard = in->freeboard;
    out->elutriation.decay = in->decay;
    out->elutriation.tdh_method = FBR_TDH_DEFAULT;
    if (fbr_bed_check(&in->bed, d) && fbr_elutriation_check(&in->elutriation, d) && FBR_MAY(d, in, freeboard) &&
        FBR_MAY(d, in, decay) && fbr_bed_find_setting(&in->bed, FBR_UMF_DEFAULT, &out->bed, d)) {
        fbr_tdh_find(&in->elutriation, &out->bed.vessel, &out->elutriation, d);
        (void)fbr_elutriation_find(&in->elutriation, &in->bed, &out->bed, &out->elutriation, d);
    }
    return d->status;
}
