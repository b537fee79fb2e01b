#include "fbr/solids.h"

#include "core/properties/particle.h"
#include "core/solids/flow.h"
#include "core/solids/shrinking_core.h"
#include "numeric/calculus.h"

fbr_solids_input fbr_solids_defaults(void) {
    return (fbr_solids_input){.tau = FBR_UNSET,
                              .tau_film = FBR_UNSET,
                              .tau_ash = FBR_UNSET,
                              .tau_reaction = FBR_UNSET,
                              .k_g = FBR_UNSET,
                              .D_e = FBR_UNSET,
                              .k_s = FBR_UNSET,
                              .rho_b = FBR_UNSET,
                              .c_a = FBR_UNSET,
                              .b = FBR_UNSET,
                              .d_p = FBR_UNSET,
                              .film_exponent = 2,
                              .conversion = FBR_UNSET,
                              .holdup = FBR_HOLDUP_UNSET,
                              .stages = 1,
                              .rho_s = FBR_UNSET,
                              .eps_m = FBR_UNSET,
                              .height_ratio = 1.5,
                              .fill = 0.1,
                              .time = FBR_UNSET,
                              .rho_bulk = FBR_UNSET,
                              .molar_mass_b = FBR_UNSET,
                              .y_a0 = FBR_UNSET,
                              .temperature = FBR_UNSET,
                              .pressure = FBR_ATMOSPHERE};
}

static bool check_ranges(const fbr_solids_input *in, fbr_diagnosis *d) {
    return FBR_CHOICE(d, in, control, FBR_CONTROL_LIST) && FBR_MAY(d, in, tau) && FBR_MAY(d, in, tau_film) &&
           FBR_MAY(d, in, tau_ash) && FBR_MAY(d, in, tau_reaction) && FBR_MAY(d, in, k_g) && FBR_MAY(d, in, D_e) &&
           FBR_MAY(d, in, k_s) && FBR_MAY(d, in, rho_b) && FBR_MAY(d, in, c_a) && FBR_MAY(d, in, b) &&
           FBR_MAY(d, in, d_p) && FBR_MUST(d, in, film_exponent) && FBR_MAY(d, in, conversion) &&
           fbr_holdup_check(&in->holdup, d) && FBR_CHOICE(d, in, contacting, FBR_CONTACTING_LIST) &&
           FBR_MAY(d, in, time) && FBR_MAY(d, in, rho_bulk) && FBR_EITHER(d, in, eps_m, rho_bulk) &&
           FBR_MUST(d, in, stages) && FBR_MAY(d, in, rho_s) && FBR_MAY(d, in, eps_m) && FBR_MUST(d, in, height_ratio) &&
           FBR_MUST(d, in, fill) && FBR_MAY(d, in, molar_mass_b) && FBR_MAY(d, in, y_a0) &&
           FBR_MAY(d, in, temperature) && FBR_MUST(d, in, pressure) && FBR_EITHER(d, in, rho_b, molar_mass_b) &&
           FBR_EITHER(d, in, c_a, y_a0) && FBR_WHOLE(d, in, stages);
}

/* The feed: its sizes, and the times of the size d_p. */
typedef struct {
    const fbr_solids_input *in;
    fbr_core_times times;
    double d_p, total_fraction;
} feed;

static fbr_core_times times_of_size(const feed *f, double size) {
    const double ratio = size / f->d_p;
    return (fbr_core_times){f->times.film * pow(ratio, f->in->film_exponent), f->times.ash * ratio * ratio,
                            f->times.reaction * ratio};
}

static fbr_progress progress_of(const fbr_solids_input *in, fbr_core_times times, double time) {
    if (time == 0) {
        return (fbr_progress){0, 1};
    }
    return in->contacting != FBR_CONTACTING_MIXED ? fbr_core_in_plug_flow(times, time)
                                                  : fbr_core_in_stages(times, time, in->stages);
}

static fbr_progress mean_progress(const feed *f, double time) {
    const fbr_sizes *sizes = &f->in->sizes;
    if (sizes->count == 0) {
        return progress_of(f->in, f->times, time);
    }
    fbr_progress sum = {0, 0};
    for (size_t i = 0; i < sizes->count; i++) {
        const fbr_progress each = progress_of(f->in, times_of_size(f, sizes->classes[i].size), time);
        sum.converted += sizes->classes[i].fraction * each.converted;
        sum.unconverted += sizes->classes[i].fraction * each.unconverted;
    }
    return (fbr_progress){sum.converted / f->total_fraction, sum.unconverted / f->total_fraction};
}

/* In log odds, which are nearly linear in the logarithm of time at both ends. */
static double odds_shortfall(double time, void *context) {
    const feed *f = context;
    const fbr_progress p = mean_progress(f, time);
    return log(p.converted / f->in->conversion * ((1 - f->in->conversion) / p.unconverted));
}

static double time_for_conversion(feed *f) {
    const fbr_sizes *sizes = &f->in->sizes;
    const double conversion = f->in->conversion;
    double longest = sizes->count == 0 ? fbr_core_tau(f->times) : 0;
    for (size_t i = 0; i < sizes->count; i++) {
        longest =
            fmax(longest, sizes->classes[i].fraction > 0 ? fbr_core_tau(times_of_size(f, sizes->classes[i].size)) : 0);
    }
    if (conversion == 1) {
        return longest;
    }
    const double odds = conversion / (1 - conversion);
    const bool is_one_bed = f->in->contacting == FBR_CONTACTING_MIXED && f->in->stages == 1;
    return fbr_root_of_rising((fbr_function){odds_shortfall, f}, longest * (is_one_bed ? odds / 4 : conversion / 2), 2,
                              1e-10);
}

static bool has_coefficient(const fbr_solids_input *in) {
    return fbr_is_set(in->k_g) || fbr_is_set(in->D_e) || fbr_is_set(in->k_s);
}

static bool has_step(const fbr_solids_input *in) {
    return has_coefficient(in) || fbr_is_set(in->tau_film) || fbr_is_set(in->tau_ash) || fbr_is_set(in->tau_reaction);
}

static bool check_givens(const fbr_solids_input *in, double residence_time, fbr_diagnosis *d) {
    const bool has_control = in->control != FBR_CONTROL_NONE;
    const int givens = (has_step(in) || fbr_is_set(in->tau)) + fbr_is_set(residence_time) + fbr_is_set(in->conversion);
    if (has_step(in) && (has_control || fbr_is_set(in->tau))) {
        return fbr_fail(d, FBR_CONFLICT, "give the kinetics either as control and tau, or step by step, not both",
                        "control tau tau_film tau_ash tau_reaction k_g D_e k_s");
    }
    const bool is_kinetics_alone = givens == 1 && (has_step(in) || fbr_is_set(in->tau));
    if (givens != 2 && !is_kinetics_alone) {
        return fbr_fail(d, givens > 2 ? FBR_CONFLICT : FBR_MISSING_INPUT,
                        givens > 2
                            ? "too many givens: drop the kinetics (tau), the residence time or the conversion"
                            : "too few givens: give two of the kinetics (tau), the residence time and the conversion",
                        "tau residence_time conversion");
    }
    if (in->time == 0 && fbr_is_set(in->conversion)) {
        return fbr_fail(d, FBR_BAD_INPUT, "nothing is converted in no time; give a time above 0", "time conversion");
    }
    if (in->conversion == 1 && in->contacting == FBR_CONTACTING_MIXED) {
        return fbr_fail(d, FBR_BAD_INPUT, "a mixed bed never converts everything; ask for less, such as 99.9%",
                        "conversion");
    }
    return (has_step(in) || has_control || fbr_need(d, FBR_UNSET, "control")) && FBR_EITHER(d, in, tau_film, k_g) &&
           FBR_EITHER(d, in, tau_ash, D_e) && FBR_EITHER(d, in, tau_reaction, k_s) &&
           (!has_coefficient(in) || fbr_need(d, in->rho_b + in->b + in->c_a, "rho_b b c_a"));
}

static bool find_reference_size(feed *f, fbr_diagnosis *d) {
    const fbr_solids_input *in = f->in;
    f->d_p = in->d_p;
    if (in->sizes.count == 0) {
        return !has_coefficient(in) || fbr_need(d, in->d_p, "d_p");
    }
    if (!fbr_sizes_check(&in->sizes, &f->total_fraction, d)) {
        return false;
    }
    /* D_e and k_s hold for every size, so any size can stand as the reference. */
    const bool is_any_size = has_coefficient(in) && !fbr_is_set(in->k_g) && !fbr_is_set(in->tau_film) &&
                             !fbr_is_set(in->tau_ash) && !fbr_is_set(in->tau_reaction);
    f->d_p = is_any_size ? fbr_given_or(in->d_p, fbr_sauter_mean(&in->sizes)) : in->d_p;
    return fbr_need(d, f->d_p, "d_p");
}

static void find_times(const fbr_solids_input *in, double tau, fbr_solids_result *out) {
    const double q = in->rho_b / (in->b * in->c_a);
    const double R = out->d_p / 2;
    out->tau_film = in->control == FBR_CONTROL_FILM ? tau : fbr_given_or(in->tau_film, q * R / (3 * in->k_g));
    out->tau_ash = in->control == FBR_CONTROL_ASH ? tau : fbr_given_or(in->tau_ash, q * R * R / (6 * in->D_e));
    out->tau_reaction = in->control == FBR_CONTROL_REACTION ? tau : fbr_given_or(in->tau_reaction, q * R / in->k_s);
}

static fbr_core_times known_times(const fbr_solids_result *out) {
    return (fbr_core_times){fbr_given_or(out->tau_film, 0), fbr_given_or(out->tau_ash, 0),
                            fbr_given_or(out->tau_reaction, 0)};
}

/* Conversion depends on the times only through their ratios, so one search serves for either unknown. */
static bool find_third(feed *f, fbr_solids_result *out) {
    const fbr_solids_input *in = f->in;
    fbr_diagnosis *d = &out->diagnosis;
    find_times(in, fbr_given_or(in->tau, 1), out);
    f->times = known_times(out);
    if (!(fbr_core_tau(f->times) > 0)) {
        return fbr_fail(d, FBR_BAD_INPUT, "at least one step must take time", "tau_film tau_ash tau_reaction");
    }
    fbr_progress progress = {in->conversion, 1 - in->conversion};
    if (!fbr_is_set(in->conversion) && !fbr_is_set(out->holdup.residence_time)) {
        out->tau = fbr_core_tau(f->times);
        return true;
    }
    if (!fbr_is_set(in->conversion)) {
        progress = mean_progress(f, out->holdup.residence_time);
    } else if (fbr_is_set(out->holdup.residence_time)) {
        find_times(in, out->holdup.residence_time / time_for_conversion(f), out);
    } else {
        out->holdup.residence_time = time_for_conversion(f);
        out->holdup = fbr_holdup_completed(out->holdup);
    }
    out->conversion = progress.converted;
    out->unconverted = progress.unconverted;
    out->tau = fbr_core_tau(known_times(out));
    return (out->tau > 0 && (out->holdup.residence_time > 0 || in->time == 0) && fbr_is_set(out->conversion)) ||
           fbr_fail(d, FBR_NOT_CONVERGED, "the conversion integral did not converge; check the units of the times", "");
}

static void size_vessel(const fbr_solids_input *in, fbr_solids_result *out) {
    out->eps_m = fbr_given_or(in->eps_m, out->eps_m);
    const double settled_volume = out->holdup.weight / (in->rho_s * (1 - out->eps_m));
    if (in->contacting != FBR_CONTACTING_MIXED) {
        out->kiln_volume = in->contacting == FBR_CONTACTING_PLUG ? settled_volume / in->fill : FBR_UNSET;
        return;
    }
    out->d_t = cbrt(4 * settled_volume / (in->stages * FBR_PI * in->height_ratio));
    out->height_settled = in->height_ratio * out->d_t;
    fbr_warn_if(&out->diagnosis, in->height_ratio > 2, FBR_WARN_TALL_BED);
}

/* A batch is plug flow in time. */
static bool take_time(fbr_solids_input *in, fbr_diagnosis *d) {
    if (in->contacting == FBR_CONTACTING_BY_TIME) {
        in->contacting = fbr_is_set(in->time) ? FBR_CONTACTING_BATCH : FBR_CONTACTING_MIXED;
    }
    if (!fbr_is_set(in->time)) {
        return true;
    }
    const bool has_residence_time = fbr_is_set(fbr_holdup_completed(in->holdup).residence_time);
    in->holdup.residence_time = in->time;
    return fbr_not_both(d, true, has_residence_time, "time residence_time weight feed_rate") &&
           (in->contacting != FBR_CONTACTING_MIXED ||
            fbr_fail(d, FBR_CONFLICT, "time is that of a batch; for a mixed bed give the residence time",
                     "time contacting"));
}

fbr_status fbr_solids_solve(const fbr_solids_input *in, fbr_solids_result *out) {
    FBR_BEGIN_RESULT(out);
    fbr_diagnosis *d = &out->diagnosis;
    fbr_solids_input own = *in;
    feed f = {.in = &own};
    out->rho_b = own.rho_b = fbr_given_or(in->rho_b, in->rho_s / in->molar_mass_b);
    out->c_a = own.c_a = fbr_given_or(in->c_a, in->y_a0 * in->pressure / (FBR_GAS_CONSTANT * in->temperature));
    const bool is_valid =
        check_ranges(in, d) && take_time(&own, d) && fbr_bulk_voidage(in->rho_bulk, in->rho_s, &out->eps_m, d);
    out->contacting = is_valid ? own.contacting : FBR_CONTACTING_BY_TIME;
    out->holdup = fbr_holdup_completed(own.holdup);
    if (!is_valid || !check_givens(&own, out->holdup.residence_time, d) || !find_reference_size(&f, d)) {
        return d->status;
    }
    out->d_p = f.d_p;
    if (find_third(&f, out)) {
        (void)fbr_branch_if(d, own.contacting != FBR_CONTACTING_MIXED && out->unconverted == 0,
                            FBR_BRANCH_ALL_CONVERTED);
        size_vessel(&own, out);
        out->time = own.contacting == FBR_CONTACTING_BATCH ? out->holdup.residence_time : FBR_UNSET;
        const double optional[] = {out->holdup.residence_time, out->holdup.weight, out->holdup.feed_rate,
                                   out->height_settled, out->kiln_volume};
        (void)FBR_FINITE(d, out->tau, optional);
    }
    return d->status;
}
