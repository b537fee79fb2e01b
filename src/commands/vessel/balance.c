/* fbr balance: the sizes and losses of a bed that is fed. */
#include "commands/commands.h"
#include "commands/shared.h"
#include "commands/vessel/parts.h"
#include "commands/words.h"

#define INPUT fbr_balance_input
#define RESULT fbr_balance_result

static fbr_sizes bed_sizes(const command_input *in, const command_result *out, fbr_size_class *room) {
    return fbr_balance_sizes(&in->balance, &out->balance, FBR_STREAM_BED, room);
}

static fbr_sizes lost_sizes(const command_input *in, const command_result *out, fbr_size_class *room) {
    return fbr_balance_sizes(&in->balance, &out->balance, FBR_STREAM_LOST, room);
}

static const quantity loss_table[] = {
    {Q_ELUTRIATION_METHOD, IN(elutriation_method)},
    {TAKES(collection), "part of the carryover that the cyclones return", PURE, IN(collection), .one_of = ONE_RETURN},
    {Q_D_CUT, IN(d_cut), OUT(train.d_cut), .traits = OF_GRAIN, .one_of = ONE_RETURN},
    {Q_CYCLONE_STAGES, BOTH(cyclone_stages)},
    {"loss_rates", "rate at which each size leaves with the gas: 30um:0.8/min+400um:0/min", .kind = RATES,
     IN(loss_rates), .traits = PINNED},
    {TAKES(shrink_rate), "fall of a particle's diameter, as in burning", VELOCITY, IN(shrink_rate),
     .usual = {0, 1e-3, "um/s mm/min"}},
    {TAKES(attrition), "part of its mass that a large particle loses by wear; it must be measured", FREQUENCY,
     IN(attrition), .usual = {0, 5e-3, "%/h 1/h 1/day"}},
    {TAKES(d_min), "size at which particles stop shrinking", LENGTH, IN(d_min), .traits = OF_GRAIN,
     .usual = {0, 0.02, "um"}},
    {Q_G, IN(bed.g)},
    {0},
};

static const quantity stream_table[] = {
    {Q_SOLIDS_WEIGHT, BOTH(weight)},
    {Q_FEED_RATE, BOTH(feed_rate)},
    {TAKES(discharge), "solids that are drawn off; may be 0", MASS_FLOW, BOTH(discharge),
     .supply = "--discharge or --feed-rate, or --time for a batch"},
    {TAKES(time), "time since the start of a batch with no feed", TIME, IN(time)},
    {"weight_left", "solids left at that time", MASS, OUT(weight_left)},
    {"solids_lost", "solids that leave with the gas", MASS_FLOW, OUT(solids_lost)},
    {"solids_lost_low", "least loss of four correlations", MASS_FLOW, OUT(solids_lost_low), .traits = OF_RANGE},
    {"solids_lost_high", "greatest of them", MASS_FLOW, OUT(solids_lost_high), .traits = OF_RANGE},
    {"abraded", "mass that is worn or burnt away", MASS_FLOW, OUT(abraded)},
    {"residence_time", "mean residence time of solids", TIME, OUT(residence_time)},
    {"feed_rate_min", "least feed that would do, if less is given", MASS_FLOW, OUT(feed_rate_min), .traits = DETAIL},
    {"size_trapped", "a size that has no way out, if there is one", LENGTH, OUT(size_trapped), .traits = DETAIL},
    {"time_empty", "time at which a batch is gone, if a later one is given", TIME, OUT(time_empty), .traits = DETAIL},
    {0},
};

static const quantity size_table[] = {
    {"d_bed", "mean size in the bed", LENGTH, OUT(d_bed), .traits = OF_GRAIN},
    {"fines_bed", "its mass fraction under 45 um", PURE, OUT(fines_bed)},
    {"d_lost", "mean size of the solids that are lost", LENGTH, OUT(d_lost), .traits = OF_GRAIN},
    {"bed_sizes", "sizes in the bed, as --sizes takes them", .kind = SIZES, OUT(d_bed), .distribution = bed_sizes,
     .traits = DETAIL},
    {"lost_sizes", "sizes that are lost, as --dust takes them", .kind = SIZES, OUT(d_lost), .distribution = lost_sizes,
     .traits = DETAIL},
    {0},
};

static const quantity carryover_table[] = {
    {"carryover", "solids that the gas takes to the cyclones", MASS_FLOW, OUT(train.solids_in), .since = RELEASE_0_4},
    {0},
};
static const section train_sections[] = {{.title = "Cyclones", .quantities = cyclone_quantities}, {0}};

static const section sections[] = {
    SETTING_SECTIONS,
    SECTION("Losses", loss_table),
    LATER_SECTIONS_OF(train_sections, train, "dust d_dust solids_in dust_load load_limit penetration solids_lost",
                      RELEASE_0_4),
    SECTION("Cyclones", carryover_table),
    SECTION("Streams", stream_table),
    SECTION("Sizes", size_table),
    {0}};

static bool has_train(const worksheet *s) {
    return given(s, "d_cyclone") && !given(s, "loss_rates collection d_cut");
}

/* What the last step needs for kappa, the rate at which each size leaves with the gas. */
static void needs_losses(worksheet *s) {
    also_needs(s, "d_p");
    if (given(s, "loss_rates")) {
        also_needs(s, "loss_rates");
        return;
    }
    also_needs(s, "elutriation_method area u_0 u_t Ar");
    also_needs(s, given(s, "d_cut") || has_train(s) ? "d_cut cyclone_stages" : "");
    also_needs(s, given(s, "collection") ? "collection" : "");
    also_needs(s, has_train(s) ? "flow rho_g" : "");
    has_valid_range(s, FBR_RANGE_FLUIDIZED | FBR_RANGE_GAS_ALONE);
}

static void say_kappa(const worksheet *s, fbr_elutriation_method method, const char *weight, message *text) {
    if (given(s, "loss_rates")) {
        say(text, "kappa is the loss rate of the nearest size that is listed");
        return;
    }
    say(text, "kappa = area*K%s%s/%s, and K = %s at each size's own d_p and u_t, or 0 where u_t > u_0",
        given(s, "d_cut") || has_train(s) ? "/(1 + (d/d_cut)^2)^cyclone_stages" : "",
        given(s, "collection") ? "*(1 - collection)" : "", weight, elutriation_constant(s, method));
    say(text,
        has_train(s) ? "; kappa is less by what drops out at the cyclones' inlets, above Muschelknautz's limit" : "");
}

static void steady_steps(worksheet *s, const fbr_balance_input *in) {
    const bool shrinks = given(s, "shrink_rate attrition");
    const bool finds_weight = !given(s, "weight") && given(s, "feed_rate") && given(s, "discharge") &&
                              given(s, "loss_rates shrink_rate attrition");
    const char *unknown = given(s, "feed_rate") ? "discharge" : "feed_rate";
    message equation;
    message_clear(&equation);
    say(&equation, shrinks ? "weight = feed_rate*sum(fraction*integral of (d/d_0)^3*exp(-integral of (discharge/weight "
                             "+ kappa) dt) dt), where -dd/dt = shrink_rate + attrition*(d - d_min)/3, "
                           : "weight = feed_rate*sum(fraction/(discharge/weight + kappa)), where ");
    say_kappa(s, in->elutriation_method, "weight", &equation);
    if (finds_weight) {
        numerical(s, "weight", "feed_rate discharge", kept_text(s, equation.text));
    } else {
        numerical(s, unknown, given(s, "feed_rate") ? "weight feed_rate" : "weight discharge",
                  kept_text(s, equation.text));
    }
    needs_losses(s);
    also_needs(s, shrinks ? "shrink_rate attrition d_min" : "");
    formula(s, "residence_time", "weight/feed_rate");
    rule(s, "solids_lost", "weight feed_rate discharge", "the sum over the bed's sizes of kappa times their mass");
    rule(s, "abraded", "solids_lost",
         shrinks ? "the sum over the bed's sizes of 3/d*(-dd/dt) times their mass" : "nothing shrinks");
    takes_effort(s, shrinks ? EFFORT_MARCH : EFFORT_INTEGRAL);
}

static void batch_steps(worksheet *s, const fbr_balance_input *in) {
    message equation;
    message_clear(&equation);
    say(&equation, "the mass of each size falls at kappa times itself, where ");
    say_kappa(s, in->elutriation_method, "weight_left", &equation);
    numerical(s, "weight_left", "weight time", kept_text(s, equation.text));
    needs_losses(s);
    rule(s, "solids_lost", "weight_left", "the sum over the sizes of kappa times their mass, at that time");
    headline(s, "weight_left solids_lost d_bed");
}

static void steps(worksheet *s, const command_input *input) {
    const fbr_balance_input *in = &input->balance;
    setting_steps(s, &in->bed);
    drop_unless_needed(s);
    if (has_train(s)) {
        rule(s, "cyclone_stages", "", "as in a design");
        cyclone_size_steps(s, &in->train);
    } else if (given(s, "d_cut") && !given(s, "loss_rates")) {
        rule(s, "cyclone_stages", "", "one, unless more are given");
    }
    (given(s, "time") ? batch_steps : steady_steps)(s, in);
    if (!given(s, "loss_rates")) {
        rule(s, "solids_lost_low", "solids_lost",
             "the least by the geldart, wen-hashinger, yagi-aochi and zenz-weil methods");
        rule(s, "solids_lost_high", "solids_lost", "the greatest by the same");
    }
    if (has_train(s)) {
        rule(s, "carryover", "solids_lost", "the sum over the bed's sizes of area*K times their fraction");
    } else if (!given(s, "loss_rates collection d_cut")) {
        remark(s, "no cyclones are counted, so all that the gas carries out is lost; give --d-cyclone, --d-cut or "
                  "--collection");
    }
    rule(s, "d_bed", "solids_lost", "1/sum(fraction/size), over the bed");
    rule(s, "fines_bed", "d_bed", "the bed's mass under 45 um");
    rule(s, "bed_sizes", "d_bed", "each size's part of the bed's weight");
    rule(s, "d_lost", "solids_lost", "1/sum(fraction/size), over the lost solids");
    rule(s, "lost_sizes", "d_lost", "each size's part of solids_lost");
    requires_result(s, "solids_lost");
}

static void say_doubts(const fbr_balance_input *in, const fbr_balance_result *r, message *text) {
    if (r->solids_lost_high > 0) {
        say(text, " The loss is an order of magnitude: the correlations put it between %s and %s",
            as_measure(MASS_FLOW, r->solids_lost_low).text, as_measure(MASS_FLOW, r->solids_lost_high).text);
        say(text, r->methods_failed > 0 ? ", and by %u of the four this bed cannot be kept at all." : ".",
            r->methods_failed);
    }
    if (in->loss_rates.count == 0 && !fbr_is_set(in->collection) && !fbr_is_set(in->d_cut) &&
        !fbr_is_set(r->train.d_cut)) {
        say(text, " No cyclones are counted.");
    }
    if (in->attrition + in->shrink_rate == 0 && !fbr_is_set(in->time)) {
        say(text, " Attrition is left out, although it often makes most of a plant's loss; measure it, and give "
                  "--attrition.");
    }
}

static void verdict(const command_input *in, const command_result *out, message *text) {
    const fbr_balance_result *r = &out->balance;
    if (fbr_is_set(r->weight_left)) {
        say(text, "By then %s of the bed is gone, and it is losing %s.",
            as_percent(fmax(1 - r->weight_left / r->weight, 0)).text, as_measure(MASS_FLOW, r->solids_lost).text);
    } else {
        say(text, "Of a feed of %s, %s is drawn off, %s leaves with the gas, and %s is worn or burnt away.",
            as_measure(MASS_FLOW, r->feed_rate).text, as_percent(r->discharge / r->feed_rate).text,
            as_percent(r->solids_lost / r->feed_rate).text, as_percent(r->abraded / r->feed_rate).text);
    }
    say(text, " The mean size goes from %s to %s; --get bed_sizes gives the bed's sizes for other commands.",
        as_size(r->bed.powder.d_p).text, as_size(r->d_bed).text);
    say_doubts(&in->balance, r, text);
}

static void find_range(const command_input *in, command_result *out) {
    fbr_balance_find_range(&in->balance, &out->balance);
}

CALLS_LIBRARY(balance)

const command balance_command = {
    .name = "balance",
    .since = RELEASE_0_2,
    .title = "Make-up, losses and sizes of a bed that is fed",
    .headline = "feed_rate solids_lost d_bed",
    .essential = "sizes rho_s gas temperature u_0 d_t weight discharge feed_rate d_cut attrition time",
    .example = "--sizes 40um:25%+60um:35%+100um:40% --rho-s 1500 --gas air --T 20C --u0 0.4 --dt 2 --weight 5t "
               "--discharge 2kg/h --d-cut 5um --cyclone-stages 2 --attrition 2%/day",
    .sections = sections,
    .defaults = defaults,
    .solve = solve,
    .find_range = find_range,
    .steps = steps,
    .verdict = verdict,
    .picture = PICTURE_OF_SIZES,
};
