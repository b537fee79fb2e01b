#include "core/vessel/tubes.h"

#include "core/bed/bed.h"

static const double STEFAN_BOLTZMANN = 5.670374419e-8; /* W/m2 K4 */

fbr_tube_bank fbr_tube_bank_defaults(void) {
    return (fbr_tube_bank){.cp_s = FBR_UNSET,
                           .duty = FBR_UNSET,
                           .h_coolant = FBR_UNSET,
                           .d_tube = FBR_USUAL_TUBE,
                           .tube_length = FBR_UNSET,
                           .emissivity = 0.8,
                           .h_bed = FBR_UNSET,
                           .tube_count = FBR_UNSET,
                           .d_shell = FBR_UNSET};
}

fbr_tubes_input fbr_tubes_defaults(void) {
    return (fbr_tubes_input){fbr_bed_defaults(), fbr_tube_bank_defaults(), FBR_UNSET};
}

bool fbr_tube_bank_check(const fbr_tube_bank *in, fbr_diagnosis *d) {
    return FBR_MAY(d, in, cp_s) && FBR_MAY(d, in, duty) && FBR_MAY(d, in, h_coolant) && FBR_MUST(d, in, d_tube) &&
           FBR_MAY(d, in, tube_length) && FBR_MUST(d, in, emissivity) &&
           FBR_CHOICE(d, in, h_method, FBR_H_METHOD_LIST) && FBR_MAY(d, in, h_bed) && FBR_MAY(d, in, tube_count) &&
           FBR_WHOLE(d, in, tube_count) && FBR_MAY(d, in, d_shell);
}

/* Molerus, Burschka and Dietz (1995), W/m2 K, for a bubbling bed: the particles' part, and the gas's own. */
static double molerus(double cp_s, const fbr_bed_input *in, const fbr_bed_properties *bed, fbr_tube_bank_result *out) {
    const fbr_gas_properties *gas = &bed->gas;
    const double u_mf = bed->powder.u_mf;
    const double x = bed->vessel.u_0 - u_mf;
    const double R = in->powder.rho_s - gas->rho_g;
    const double solid = 1 - bed->powder.eps_mf;
    const double s = cbrt(in->powder.rho_s * cp_s / (gas->conductivity * in->g));
    out->thermal_slowness = s;
    out->Pr = gas->cp_g * gas->mu / gas->conductivity;
    out->motion_factor = 1 + 33.3 / (cbrt(x / u_mf) * s * x);
    out->contact_factor = 1 + gas->conductivity / (2 * cp_s * gas->mu) *
                                  (1 + 0.28 * solid * solid * sqrt(gas->rho_g / R) * s * s * x * u_mf);
    return gas->conductivity * pow(R * sqrt(in->g) / gas->mu, 2.0 / 3) *
           (0.125 * solid / (out->motion_factor * out->contact_factor) +
            0.165 * cbrt(out->Pr * gas->rho_g / R) / (1 + 0.05 * u_mf / x));
}

static bool find_coefficient(const fbr_tube_bank *in, double t_coolant, const fbr_bed_input *bed_in,
                             fbr_bed_properties *bed, fbr_tube_bank_result *out, fbr_diagnosis *d) {
    const double T = bed_in->gas.temperature;
    if (bed->vessel.u_0 <= bed->powder.u_mf && in->h_method == FBR_H_MOLERUS) {
        return fbr_fail_unfluidized(d);
    }
    fbr_warn_unless_fluidized(bed, d);
    fbr_gas_find_thermal(&bed_in->gas, &bed->gas, d);
    fbr_warn_if_liquid(&bed->gas, d);
    if (in->h_method == FBR_H_MOLERUS) {
        out->h_convection = molerus(in->cp_s, bed_in, bed, out);
    } else { /* Zabrodsky (1966), in SI, for a group B powder at its best velocity */
        out->h_convection =
            35.8 * pow(bed_in->powder.rho_s, 0.2) * pow(bed->gas.conductivity, 0.6) * pow(bed->powder.d_p, -0.36);
        fbr_warn_unless_group(d, FBR_RANGE_ZABRODSKY, bed->powder.geldart, FBR_GELDART_B);
    }
    out->h_radiation = in->emissivity * STEFAN_BOLTZMANN * (T * T + t_coolant * t_coolant) * (T + t_coolant);
    out->h_bed = out->h_convection + (fbr_is_set(t_coolant) ? out->h_radiation : 0);
    return true;
}

static void lay_out(const fbr_tube_bank *in, double wanted_d_te, const fbr_vessel *vessel, fbr_tube_bank_result *out) {
    out->d_te_bank = out->tube_count > 0 ? 4 * vessel->area / (out->tube_count * FBR_PI * in->d_tube) : FBR_UNSET;
    out->d_te = fbr_is_set(out->tube_count) ? fmin(wanted_d_te, out->d_te_bank) : FBR_UNSET;
    out->tube_pitch = sqrt(FBR_PI * in->d_tube * (out->d_te + in->d_tube) / 4);
    out->d_shell = sqrt(4 * vessel->area * (1 + in->d_tube / out->d_te) / FBR_PI);
    if (out->tube_count == 0 && !fbr_is_set(wanted_d_te)) {
        out->d_shell = vessel->d_t;
    }
    out->d_shell = fbr_given_or(in->d_shell, out->d_shell);
}

/* `difference` is the bed's temperature less the coolant's. */
static void count_tubes(const fbr_tube_bank *in, const fbr_tube_setting *at, double difference,
                        fbr_tube_bank_result *out, fbr_diagnosis *d) {
    const bool is_rated = fbr_is_set(in->tube_count);
    out->tube_surface = fabs(in->duty / (out->U * (in->duty == 0 && difference == 0 ? 1 : difference)));
    out->tube_length = is_rated || fbr_is_set(out->tube_surface) ? in->tube_length : FBR_UNSET;
    const bool stand_out = fbr_branch_if(d, out->tube_length > at->height, FBR_BRANCH_TUBES_STAND_OUT);
    out->covered_length = stand_out ? at->height : out->tube_length;
    const double each_surface = FBR_PI * in->d_tube * out->covered_length;
    out->tube_count_exact = out->tube_surface / each_surface;
    if (!is_rated) {
        const double count = fbr_round_up(out->tube_count_exact);
        out->tube_count = count < at->least_count ? at->least_count : count;
        return;
    }
    out->tube_count = in->tube_count;
    out->tubes_needed = ceil(out->tube_count_exact * (1 - FBR_ROUNDING));
    out->tube_surface = in->tube_count * each_surface;
    out->duty_max = out->U * out->tube_surface * difference + 0.0;
    out->cooling_margin = in->duty != 0 ? out->duty_max / in->duty - 1 : FBR_UNSET;
    fbr_warn_if(d, out->tubes_needed > in->tube_count, FBR_WARN_SHORT_OF_COOLING);
}
static bool has_room(const fbr_tube_bank *in, const fbr_tube_bank_result *out, fbr_diagnosis *d) {
    fbr_warn_if(d, out->tube_pitch < 1.25 * in->d_tube, FBR_WARN_CROWDED_TUBES);
    return !(out->tube_pitch < in->d_tube) || fbr_fail(d, FBR_UNREACHABLE,
                                                       "the tubes would overlap; use longer or thinner tubes, a colder "
                                                       "coolant, a wider vessel or a larger d_te",
                                                       "tube_pitch d_tube tube_count");
}

bool fbr_tube_bank_find(const fbr_tube_bank *in, const fbr_tube_setting *at, fbr_bed_properties *bed,
                        fbr_tube_bank_result *out, fbr_diagnosis *d) {
    const fbr_bed_input *bed_in = at->in;
    const double difference = bed_in->gas.temperature - at->t_coolant;
    const bool is_correlated = !fbr_is_set(in->h_bed) && (fbr_is_set(in->cp_s) || in->h_method == FBR_H_ZABRODSKY);
    out->h_bed = in->h_bed;
    out->duty = in->duty;
    if (is_correlated && !find_coefficient(in, at->t_coolant, bed_in, bed, out, d)) {
        return false;
    }
    out->U = fbr_is_set(in->h_coolant) ? 1 / (1 / out->h_bed + 1 / in->h_coolant) : out->h_bed;
    if (in->duty != 0 && in->duty * difference <= 0 && fbr_is_set(out->U)) {
        return fbr_fail(d, FBR_UNREACHABLE,
                        in->duty > 0 ? "heat must leave the bed, and cannot flow from cold to hot; take t_coolant "
                                       "below the bed's temperature"
                                     : "heat must enter the bed, and cannot flow from cold to hot; take t_coolant "
                                       "above the bed's temperature, or a hotter feed",
                        "duty temperature t_coolant");
    }
    count_tubes(in, at, difference, out, d);
    lay_out(in, bed_in->bubble.d_te, &bed->vessel, out);
    (void)fbr_branch_if(d, in->duty == 0, FBR_BRANCH_NO_DUTY);
    (void)fbr_branch_if(d, bed_in->bubble.d_te > out->d_te_bank, FBR_BRANCH_D_TE_PASSED_OVER);
    const double optional[] = {out->h_bed,        out->motion_factor, out->contact_factor, out->Pr,
                               out->tube_surface, out->tube_count,    out->d_te_bank,      out->d_shell,
                               out->tubes_needed, out->duty_max,      out->cooling_margin};
    return FBR_FINITE(d, 0, optional) && has_room(in, out, d);
}

/* The count follows what the last bed needed. Where that goes back and forth, it may soon only rise. */
bool fbr_solve_in_shell(fbr_shell *shell) {
    enum { FREE_TRIALS = 8, MAX_TRIALS = 200 };
    const fbr_tube_bank *bank = shell->bank;
    const fbr_vessel *vessel = &shell->bed->vessel;
    fbr_diagnosis *d = shell->diagnosis;
    if (!fbr_is_set(bank->d_shell)) {
        return shell->solve(shell, FBR_UNSET, FBR_UNSET);
    }
    if (!fbr_not_both(d, true, fbr_is_set(vessel->d_t) || fbr_is_set(vessel->area), "d_shell d_t area")) {
        return false;
    }
    double count = bank->tube_count;
    for (int trial = 0; trial < MAX_TRIALS; trial++) {
        const fbr_vessel_shell built = {bank->d_shell, count, bank->d_tube};
        const double area = fbr_open_area(built, shell->bed->bubble.d_te, d);
        if (!(area > 0)) {
            break;
        }
        if (fbr_is_outside(area, FBR_VALID(area))) {
            return fbr_fail(d, FBR_OVERFLOW, "the shell is absurdly narrow or wide; check its unit", "d_shell");
        }
        if (!shell->solve(shell, area, trial < FREE_TRIALS ? FBR_UNSET : count)) {
            return false;
        }
        if (!fbr_is_set(shell->found->tube_count) || shell->found->tube_count == count) {
            (void)fbr_open_area(built, shell->bed->bubble.d_te, d); /* the solve began the diagnosis anew */
            (void)fbr_branch_if(d, count > 0 && !fbr_is_set(bank->tube_count), FBR_BRANCH_TUBES_FILL_SHELL);
            return true;
        }
        count = shell->found->tube_count;
    }
    return fbr_fail(d, FBR_UNREACHABLE,
                    "the tubes do not fit into the shell; use fewer or thinner ones, or a wider shell",
                    "d_shell tube_count d_tube");
}

typedef struct {
    fbr_shell shell; /* first, so that it leads back to its task */
    const fbr_tubes_input *in;
    fbr_tubes_result *out;
} tubes_task;

static bool solve_with_area(fbr_shell *shell, double area, double least_count) {
    const tubes_task *t = (tubes_task *)shell;
    fbr_tubes_result *out = t->out;
    fbr_bed_input bed = t->in->bed;
    bed.vessel.area = fbr_given_or(area, bed.vessel.area);
    const fbr_tube_setting at = {&bed, t->in->t_coolant, FBR_UNSET, least_count};
    fbr_diagnosis_begin(&out->diagnosis);
    return fbr_bed_find_setting(&bed, FBR_UMF_DEFAULT, &out->bed, &out->diagnosis) &&
           fbr_tube_bank_find(&t->in->bank, &at, &out->bed, &out->bank, &out->diagnosis);
}

fbr_status fbr_tubes_solve(const fbr_tubes_input *in, fbr_tubes_result *out) {
    FBR_BEGIN_RESULT(out);
    fbr_bed_begin(&out->bed);
    fbr_diagnosis *d = &out->diagnosis;
    tubes_task task = {{solve_with_area, &in->bank, &in->bed, &out->bank, d}, in, out};
    (void)(fbr_bed_check(&in->bed, d) && fbr_tube_bank_check(&in->bank, d) && FBR_MAY(d, in, t_coolant) &&
           fbr_solve_in_shell(&task.shell) && fbr_need(d, out->bank.h_bed, "h_bed"));
    return d->status;
}
