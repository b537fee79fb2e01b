#include "commands/vessel/parts.h"
#include "commands/words.h"

#define INPUT fbr_tube_bank
#define RESULT fbr_tube_bank_result

const quantity tube_quantities[] = {
    {TAKES(cp_s), "heat capacity of the solid", HEAT_CAPACITY, IN(cp_s), .usual = {50, 0, "kJ/kg.K"}},
    {"h_method", "correlation for h_convection", IN(h_method), WORDS_OF(FBR_H_METHOD_LIST), .traits = CONVENTION},
    {"thermal_slowness", "Molerus's scale for the particles' motion", SLOWNESS, OUT(thermal_slowness),
     .traits = DETAIL},
    {"motion_factor", "how slow renewal lowers the transfer", PURE, OUT(motion_factor), .traits = DETAIL},
    {"contact_factor", "how short contact lowers it", PURE, OUT(contact_factor), .traits = DETAIL},
    {"Pr", "Prandtl number", PURE, OUT(Pr), .traits = DETAIL},
    {"h_convection", "heat transfer by particles and gas", HEAT_TRANSFER, OUT(h_convection)},
    {TAKES(emissivity), "emissivity between bed and tube", PURE, IN(emissivity)},
    {"h_radiation", "heat transfer by radiation", HEAT_TRANSFER, OUT(h_radiation)},
    {TAKES(h_bed), "heat transfer from bed to tube", HEAT_TRANSFER, BOTH(h_bed), .traits = PINNED},
    {TAKES(h_coolant), "heat transfer inside the tubes; no resistance if not given", HEAT_TRANSFER, IN(h_coolant)},
    {"U", "heat transfer from bed to coolant", HEAT_TRANSFER, OUT(U)},
    {TAKES(duty), "heat to take out of the bed; negative to put in", HEAT_FLOW, BOTH(duty)},
    {"tube_surface", "outer surface of the tubes", AREA, OUT(tube_surface)},
    {Q_D_TUBE, IN(d_tube)},
    {TAKES(tube_length), "length of a tube in the bed", LENGTH, BOTH(tube_length)},
    {"tube_count_exact", "tubes for the duty, before rounding up", PURE, OUT(tube_count_exact), .traits = DETAIL},
    {TAKES(tube_count), "vertical tubes; give them to rate a bank that exists", PURE, .kind = WHOLE, BOTH(tube_count),
     .since = RELEASE_0_3},
    {"tubes_needed", "tubes that the duty needs", PURE, .kind = WHOLE, OUT(tubes_needed)},
    {"duty_max", "heat that these tubes can carry", HEAT_FLOW, OUT(duty_max)},
    {"cooling_margin", "that over the duty, less 1", PURE, OUT(cooling_margin)},
    {"d_te_bank", "diameter between these tubes alone", LENGTH, OUT(d_te_bank), .traits = DETAIL},
    {"tube_pitch", "distance between tubes, on a square", LENGTH, OUT(tube_pitch)},
    {Q_D_SHELL, BOTH(d_shell), .since = RELEASE_0_3},
    {0},
};

#undef INPUT
#undef RESULT
#define INPUT fbr_tubes_input
#define RESULT fbr_tubes_result

static const quantity coolant_table[] = {
    {Q_T_COOLANT, IN(t_coolant)},
    {Q_D_TE, IN(bed.bubble.d_te), OUT(bank.d_te)},
    {Q_G, IN(bed.g)},
    {0},
};

static const section sections[] = {FLUID_SECTIONS(bed.gas),
                                   SECTION_AT("Gas", heat_capacity_quantities, bed.gas),
                                   SECTION_AT("Gas", conductivity_quantities, bed.gas),
                                   POWDER_SECTIONS(bed.powder),
                                   SECTION_AT("Vessel", vessel_quantities, bed.vessel),
                                   SECTION_AT("Tubes", tube_quantities, bank),
                                   SECTION("Tubes", coolant_table),
                                   {0}};

void bed_coefficient_steps(worksheet *s, fbr_h_method method) {
    if (method == FBR_H_ZABRODSKY) {
        formula(s, "h_convection", "35.8*rho_s^0.2*conductivity^0.6*d_p^(-0.36)");
    } else {
        formula(s, "thermal_slowness", "(rho_s*cp_s/(conductivity*g))^(1/3)");
        formula(s, "Pr", "cp_g*mu/conductivity");
        also_needs(s, "cp_s");
        formula(s, "motion_factor", "1 + 33.3/(((u_0 - u_mf)/u_mf)^(1/3)*thermal_slowness*(u_0 - u_mf))");
        formula(s, "contact_factor",
                "1 + conductivity/(2*cp_s*mu)*(1 + 0.28*(1 - eps_mf)^2*sqrt(rho_g/(rho_s - "
                "rho_g))*thermal_slowness^2*(u_0 - u_mf)*u_mf)");
        formula(s, "h_convection",
                "conductivity*((rho_s - rho_g)*sqrt(g)/mu)^(2/3)*(0.125*(1 - eps_mf)/(motion_factor*contact_factor) + "
                "0.165*(Pr*rho_g/(rho_s - rho_g))^(1/3)/(1 + 0.05*u_mf/(u_0 - u_mf)))");
    }
    also_needs(s, "h_method");
    cite(s, (const char *const[]){FBR_H_METHOD_LIST(FBR_CHOICE_AUTHORS)}[method]);
    has_valid_range(s, FBR_RANGE_ZABRODSKY | FBR_RANGE_GAS_ALONE | FBR_RANGE_FLUIDIZED);
    if (given(s, "t_coolant")) {
        formula(s, "h_radiation", "emissivity*5.670374419e-8*(temperature^2 + t_coolant^2)*(temperature + t_coolant)");
        also_needs(s, method == FBR_H_ZABRODSKY ? "" : "cp_s");
    }
    formula(s, "h_bed", given(s, "t_coolant") ? "h_convection + h_radiation" : "h_convection");
}

static void count_steps(worksheet *s, const char *length) {
    if (took(s, FBR_BRANCH_NO_DUTY)) {
        rule(s, "tube_surface", "duty U temperature t_coolant", "there is no heat to move");
    } else {
        formula(s, "tube_surface", "duty/(U*(temperature - t_coolant))");
    }
    formula(s, "tube_count_exact", "tube_surface/(pi*d_tube*%s)", length);
    rule(s, "tube_count", "tube_count_exact", "that, rounded up");
}

static void rating_steps(worksheet *s, const char *length) {
    formula(s, "tube_surface", "tube_count*pi*d_tube*%s", length);
    formula(s, "duty_max", "U*tube_surface*(temperature - t_coolant)");
    if (took(s, FBR_BRANCH_NO_DUTY)) {
        rule(s, "tube_count_exact", "duty duty_max", "there is no heat to move");
    } else {
        formula(s, "tube_count_exact", "duty/(U*(temperature - t_coolant)*pi*d_tube*%s)", length);
    }
    rule(s, "tubes_needed", "tube_count_exact", "that, rounded up");
    formula(s, "cooling_margin", "duty_max/duty - 1");
}

void tube_steps(worksheet *s) {
    const char *const between = took(s, FBR_BRANCH_D_TE_PASSED_OVER) ? "d_te_bank" : "d_te";
    formula(s, "U", given(s, "h_coolant") ? "1/(1/h_bed + 1/h_coolant)" : "h_bed");
    (given(s, "tube_count") ? rating_steps : count_steps)(s, known(s, "covered_length") ? "covered_length"
                                                                                        : "tube_length");
    formula(s, "d_te_bank", "4*area/(tube_count*pi*d_tube)");
    formula(s, "d_te", "d_te_bank");
    formula(s, "tube_pitch", "sqrt(pi*d_tube*(%s + d_tube)/4)", between);
    also_needs(s, "d_te tube_count");
    if (solved(s, "tube_count") == 0 && !given(s, "d_te")) {
        formula(s, "d_shell", "d_t");
    } else {
        formula(s, "d_shell", "sqrt(4*area*(1 + d_tube/%s)/pi)", between);
        also_needs(s, "tube_count");
    }
}

static void steps(worksheet *s, const command_input *in) {
    if (!given(s, "h_bed")) {
        thermal_steps(s);
    }
    open_area_step(s);
    setting_steps(s, &in->tubes.bed);
    if (!given(s, "h_bed")) {
        bed_coefficient_steps(s, in->tubes.bank.h_method);
    }
    tube_steps(s);
    requires_result(s, "h_bed");
}

void say_spacing_of_tubes(const fbr_tube_bank_result *r, double wanted_d_te, double d_t, message *text) {
    if (wanted_d_te > r->d_te_bank) {
        say(text, " The given d_te is passed over for the tubes, which by themselves stand closer: %s.",
            as_measure(LENGTH, r->d_te_bank).text);
    } else if (wanted_d_te < r->d_te_bank) {
        say(text, " To bring d_te down from %s to %s, about %s dummy tubes are needed too.",
            as_measure(LENGTH, r->d_te_bank).text, as_measure(LENGTH, wanted_d_te).text,
            as_count(ceil(r->tube_count * (r->d_te_bank / wanted_d_te - 1))).text);
    } else if (r->d_te > d_t) {
        say(text, " So few tubes leave a d_te above d_t, which is no value for the bubbles.");
    }
}

void say_cooling(const fbr_tube_bank_result *r, message *text) {
    if (fbr_is_set(r->cooling_margin)) {
        say(text, " The %s tubes can carry %s, which is %s %s than the duty. The duty needs %s.",
            as_count(r->tube_count).text, as_measure(HEAT_FLOW, fabs(r->duty_max)).text,
            as_percent(fabs(r->cooling_margin)).text, r->cooling_margin < 0 ? "less" : "more",
            as_count(r->tubes_needed).text);
    }
}
static void verdict(const command_input *in, const command_result *out, message *text) {
    const fbr_tubes_input *given_tubes = &in->tubes;
    const fbr_tube_bank_result *r = &out->tubes.bank;
    if (fbr_is_set(given_tubes->bank.tube_count)) {
        say(text, "The tubes are rated as plain and clean.");
        say_cooling(r, text);
    } else if (fbr_is_set(r->tube_surface)) {
        say(text, "To %s %s, the bed needs %s of plain tube, with no allowance for its wall or for fouling.",
            r->duty < 0 ? "put in" : "take out", as_measure(HEAT_FLOW, fabs(r->duty)).text,
            as_measure(AREA, r->tube_surface).text);
    }
    say_spacing_of_tubes(r, given_tubes->bed.bubble.d_te, out->tubes.bed.vessel.d_t, text);
    if (fbr_is_set(r->h_convection)) {
        say(text, "%s%s", text->length > 0 ? " " : "",
            given_tubes->bank.h_method == FBR_H_ZABRODSKY
                ? "Zabrodsky's coefficient is for the powder's best velocity. Measured ones lie on both sides of it."
                : "In cold beds, Molerus's coefficient is mostly within a third of measurements.");
    }
}

CALLS_LIBRARY(tubes)

const command tubes_command = {
    .name = "tubes",
    .since = RELEASE_0_2,
    .title = "Heat transfer in a bed, and the tubes for a duty",
    .headline = "h_bed tube_surface tube_count",
    .essential = "duty temperature t_coolant tube_length d_t d_p rho_s cp_s gas u_0 h_bed",
    .example = "--dp 400um --rho-s 2600 --cp-s 1100 --u0 0.4 --gas air --T 600C --t-coolant 250C --duty 2MW "
               "--tube-length 1.5 --dt 3",
    .sections = sections,
    .defaults = defaults,
    .solve = solve,
    .steps = steps,
    .verdict = verdict,
};
