#include "commands/shared.h"

#include "base/number.h"

#define INPUT fbr_packed_input
#define RESULT fbr_packed_result

static const quantity packing_table[] = {
    {Q_D_P, BOTH(d_p), .one_of = ONE_PARTICLE_SIZE},
    {Q_SIEVE, IN(sieve)},
    {Q_SIZES, IN(sieve), .since = RELEASE_0_2},
    {Q_SPHERICITY, IN(sphericity)},
    {TAKES(eps), "voidage of the bed", PURE, BOTH(eps), .one_of = ONE_VOIDAGE},
    {Q_RHO_BULK, IN(rho_bulk), .one_of = ONE_VOIDAGE},
    {TAKES(height), "height of the bed", LENGTH, IN(height)},
    {Q_RHO_S, IN(rho_s)},
    {Q_G, IN(g)},
    {"d_h", "hydraulic diameter of the voids", LENGTH, OUT(d_h)},
    {"Re_p", "particle Reynolds number", PURE, OUT(Re_p)},
    {"law", "simplest law that holds", OUT(law), WORDS_OF(FBR_PACKED_LAW_LIST)},
    {0},
};

static const quantity pressure_table[] = {
    {"viscous_drop", "viscous part of the drop", PRESSURE_DROP, OUT(viscous_drop)},
    {"inertial_drop", "inertial part of the drop", PRESSURE_DROP, OUT(inertial_drop)},
    {TAKES(pressure_drop), "pressure drop across the bed", PRESSURE_DROP, BOTH(pressure_drop), .traits = PINNED},
    {"compressible", "u_0, rho_g and pressure hold at the outlet", .kind = SWITCH, IN(compressible)},
    {TAKES(inlet_pressure), "absolute pressure at the inlet; if given, u_0, flow and rho_g hold there", PRESSURE,
     BOTH(inlet_pressure), .one_of = ONE_PRESSURE, .since = RELEASE_0_2, USUAL_PRESSURE},
    {"lifting_drop", "drop that would lift the bed", PRESSURE_DROP, OUT(lifting_drop)},
    {Q_KAPPA, IN(kappa)},
    {Q_BLOWER_EFFICIENCY, IN(blower_efficiency)},
    {Q_POWER, OUT(power)},
    {0},
};

static const quantity outlet_table[] = {
    {TAKES(pressure), "absolute pressure at the outlet", PRESSURE, IN(gas.pressure), OUT(pressure),
     .one_of = ONE_PRESSURE, USUAL_PRESSURE},
    {0},
};

static const section sections[] = {
    SECTION("Gas", outlet_table),
    FLUID_SECTIONS(gas),
    SECTION_AT("Vessel", vessel_quantities, vessel),
    SECTION("Packing", packing_table),
    SECTION("Packing", sieve_options),
    SECTION("Pressure", pressure_table),
    {0},
};

static void drop_steps(worksheet *s, const fbr_packed_input *in) {
    const bool is_from_inlet = given(s, "inlet_pressure");
    if (is_from_inlet) {
        formula(s, "pressure_drop",
                "inlet_pressure - sqrt(inlet_pressure^2 - 2*inlet_pressure*(viscous_drop + inertial_drop))");
    } else {
        formula(s, "pressure_drop",
                in->compressible ? "sqrt(pressure^2 + 2*pressure*(viscous_drop + inertial_drop)) - pressure"
                                 : "viscous_drop + inertial_drop");
    }
    cite(s, "Ergun");
    if (!is_from_inlet && !in->compressible) {
        formula(s, "power", "flow*pressure_drop/blower_efficiency");
        return;
    }
    formula(s, is_from_inlet ? "pressure" : "inlet_pressure",
            is_from_inlet ? "inlet_pressure - pressure_drop" : "pressure + pressure_drop");
    formula(s, "power",
            "kappa/(kappa - 1)*%s*flow*((inlet_pressure/pressure)^((kappa - 1)/kappa) - 1)/blower_efficiency",
            pressure_name(s));
}

static void steps(worksheet *s, const command_input *input) {
    const fbr_packed_input *in = &input->packed;
    density_steps(s, &in->gas);
    viscosity_steps(s, &in->gas);
    vessel_steps(s);
    mean_size_steps(s);
    bulk_voidage_step(s, "eps");
    formula(s, "d_h", "2/3*sphericity*d_p*eps/(1 - eps)");
    formula(s, "Re_p", "rho_g*u_0*d_p/mu");
    rule(s, "law", "Re_p", "Kozeny-Carman below an Re_p of 10, Burke-Plummer above 1000, and Ergun between");
    formula(s, "viscous_drop", "150*mu*u_0*height*(1 - eps)^2/((sphericity*d_p)^2*eps^3)");
    cite(s, "Kozeny-Carman");
    formula(s, "inertial_drop", "1.75*rho_g*u_0^2*height*(1 - eps)/(sphericity*d_p*eps^3)");
    cite(s, "Burke-Plummer");
    drop_steps(s, in);
    formula(s, "lifting_drop", "height*(1 - eps)*(rho_s - rho_g)*g");
    uses(s, "compressible pressure");
    requires_result(s, "pressure_drop");
}

static void verdict(const command_input *in, const command_result *out, message *text) {
    (void)in;
    const fbr_packed_result *r = &out->packed;
    const double viscous_part = r->viscous_drop / (r->viscous_drop + r->inertial_drop);
    static const char *const laws[] = {[FBR_LAW_UNKNOWN] = "",
                                       [FBR_LAW_KOZENY_CARMAN] = "Kozeny-Carman alone would do",
                                       [FBR_LAW_ERGUN] = "both of Ergun's terms are needed",
                                       [FBR_LAW_BURKE_PLUMMER] = "Burke-Plummer alone would do"};
    if (fbr_is_set(viscous_part)) {
        say(text, "Viscosity makes %s%% of the drop; at this Re_p, %s.", numeral_of(100 * viscous_part, 3).text,
            laws[r->law]);
    }
}

CALLS_LIBRARY(packed)

const command packed_command = {
    .name = "packed",
    .title = "Pressure drop and blower power of a fixed bed",
    .headline = "pressure_drop power",
    .essential = "u_0 d_p eps height rho_g mu d_t",
    .example = "--u0 0.5 --dp 3mm --eps 0.42 --height 2 --dt 1 --gas air --T 20C",
    .sections = sections,
    .defaults = defaults,
    .solve = solve,
    .steps = steps,
    .verdict = verdict,
};
