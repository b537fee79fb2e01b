#include "commands/shared.h"

#include "commands/reactor/reactor.h"
#include "commands/words.h"
#include "core/models/model.h"

#define INPUT fbr_roaster_input
#define RESULT fbr_roaster_result

static const quantity balance_table[] = {
    {"conversion", "fraction of the gas A converted", PURE, OUT(reactor.size.conversion)},
    {"solids_conversion", "mean fraction of the solid B converted", PURE, OUT(solids.conversion)},
    {"solids_conversion_low", "least solids_conversion of the correlations", PURE, OUT(solids_conversion_low),
     .traits = OF_RANGE},
    {"solids_conversion_high", "greatest of them", PURE, OUT(solids_conversion_high), .traits = OF_RANGE},
    {Q_SOLIDS_WEIGHT, BOTH(reactor.size.weight), .one_of = ONE_BED_SIZE},
    {Q_FEED_RATE, IN(feed_rate)},
    {Q_B, IN(b)},
    {Q_RHO_B, BOTH(rho_b), .one_of = ONE_REACTANT},
    {Q_MOLAR_MASS_B, IN(molar_mass_b)},
    {"feed_a", "A that is fed", MOLAR_FLOW, OUT(reactor.heat.feed_a)},
    {"feed_b", "B that is fed", MOLAR_FLOW, OUT(feed_b)},
    {"gas_ratio", "A fed over what all of B needs", PURE, OUT(gas_ratio)},
    {"k", "apparent rate constant of the bed", RATE_CONSTANT, OUT(reactor.k)},
    {"limited_by", "what limits the rate", OUT(limited_by), WORDS_OF(FBR_ROASTER_LIMIT_LIST), .traits = DETAIL},
    {0},
};

static const quantity core_table[] = {
    {Q_K_G, IN(k_g)},
    {Q_D_E, IN(D_e)},
    {Q_SURFACE_RATE, IN(k_s), .supply = "at least one of --ks, --De and --kg"},
    {Q_FILM_EXPONENT, IN(film_exponent)},
    {"c_a", "concentration of A at the particles", CONCENTRATION, OUT(c_a)},
    {Q_TAU_FILM, OUT(solids.tau_film)},
    {Q_TAU_ASH, OUT(solids.tau_ash)},
    {Q_TAU_REACTION, OUT(solids.tau_reaction)},
    {Q_TAU, OUT(solids.tau)},
    {Q_RESIDENCE_TIME, OUT(solids.holdup.residence_time)},
    {"solids_unconverted", "mean fraction of B left", PURE, OUT(solids.unconverted)},
    {0},
};

static const section sections[] = {SECTION("Balance", balance_table),
                                   SECTION("Shrinking core", core_table),
                                   SECTIONS_OF(contact_sections, reactor, "stages"),
                                   {"Heat", heat_capacity_quantities, offsetof(INPUT, reactor.bed.gas),
                                    offsetof(RESULT, reactor.bed.gas), NULL, NULL, RELEASE_0_4},
                                   LATER_SECTIONS_OF(heat_sections, reactor, "production", RELEASE_0_4),
                                   {0}};

static void solid_steps(worksheet *s) {
    const fbr_solids_input mixed = fbr_solids_defaults();
    formula(s, "c_a", "c_a0*c_mean");
    mean_size_steps(s);
    formula(s, "residence_time", "weight/feed_rate");
    if (given(s, "molar_mass_b")) {
        formula(s, "rho_b", "rho_s/molar_mass_b");
    }
    core_time_steps(s, &mixed);
    core_integral_step(s, &mixed, "solids_unconverted", "tau residence_time");
    formula(s, "solids_conversion", "1 - solids_unconverted");
    uses(s, given(s, "k_g") && given(s, "sizes sieve") ? "film_exponent" : "");

    if (known(s, "conversion_low")) {
        rule(s, "solids_conversion_low", "solids_conversion conversion_low", "the least over the same correlations");
        rule(s, "solids_conversion_high", "solids_conversion_low", "the greatest");
    }
    formula(s, "feed_b", "feed_rate*rho_b/rho_s");
    formula(s, "gas_ratio", "b*feed_a/feed_b");
    rule(s, "limited_by", "solids_conversion",
         "the largest of 1 - c, c - c_mean and c_mean, where c = conversion/-ln(unconverted) is the mean concentration "
         "in plug flow");
    requires_result(s, given(s, "k_g D_e") ? "solids_conversion gas_ratio d_p" : "solids_conversion gas_ratio d_p k_s");
}

static void steps(worksheet *s, const command_input *in) {
    if (!given(s, "weight height height_mf height_settled")) {
        requires_result(s, "weight feed_rate b");
        return;
    }
    takes_effort(s, EFFORT_INTEGRAL);
    numerical(s, "k", "",
              "feed_b*solids_conversion = b*feed_a*conversion, where both conversions depend on k as below");
    coupled_with(s, "solids_conversion");
    reactor_steps(s, &in->roaster.reactor);
    solid_steps(s);
}

static void verdict(const command_input *in, const command_result *out, message *text) {
    static const char *const limits[] = {
        [FBR_LIMITED_BY_UNKNOWN] = "",
        [FBR_LIMITED_BY_GAS_SUPPLY] = "The gas supply limits the rate, so more or richer gas helps most",
        [FBR_LIMITED_BY_BUBBLES] = "The bubbles limit the rate, so smaller bubbles or a deeper bed help most",
        [FBR_LIMITED_BY_PARTICLES] =
            "The particles' own kinetics limit the rate, so finer particles or a longer stay help most"};
    const fbr_roaster_result *r = &out->roaster;
    say(text, "This bed converts %s of the solids and %s of the gas, with %s of the gas that the solids need. ",
        as_percent(r->solids.conversion).text, as_percent(r->reactor.size.conversion).text,
        as_percent(r->gas_ratio).text);
    say(text,
        "%s. Of the feed's concentration, %s goes as the gas is used up, %s in getting out of the bubbles, and %s is "
        "left to drive the particles.",
        limits[r->limited_by], as_percent(r->share_supply).text, as_percent(r->share_bubbles).text,
        as_percent(r->share_particles).text);
    if (r->solids.conversion > 0.99) {
        say(text, " The solids are nearly spent, so only a larger feed of them would use more gas.");
    }
    say_range(&in->roaster.reactor, &r->reactor, text);
    say_chemistry(&in->roaster.reactor, &r->reactor, text);
}

static const char *advice(const command_result *out) {
    return reactor_advice(&out->roaster.reactor);
}

static void find_range(const command_input *in, command_result *out) {
    fbr_roaster_find_range(&in->roaster, &out->roaster);
}

static fbr_umf_method umf_method(const command_input *in) {
    return fbr_reactor_conventions(&in->roaster.reactor).umf_method;
}

CALLS_LIBRARY(roaster)

const command roaster_command = {
    .name = "roaster",
    .since = RELEASE_0_2,
    .title = "Gas and solids converted together in a bubbling bed",
    .headline = "conversion solids_conversion weight",
    .essential = "feed_rate molar_mass_b b y_a0 temperature d_p k_s rho_s u_0 d_t u_mf eps_mf d_b diffusivity weight",
    .example = "--feed-rate 2.5 --molar-mass-b 97.4g/mol --b 2/3 --ya0 21% --T 900C --dp 150um --ks 0.015 --rho-s 4130 "
               "--u0 0.6 --dt 6.7 --umf 0.025 --eps-mf 0.5 --db 0.2 --D 2.3e-4 --weight 80t",
    .sections = sections,
    .lender = reactor_sections,
    .find_range = find_range,
    .defaults = defaults,
    .solve = solve,
    .steps = steps,
    .umf_method = umf_method,
    .verdict = verdict,
    .advice = advice,
};
