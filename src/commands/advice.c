#include "commands/words.h"

#include "case/evaluate.h"

#include <string.h>

static const struct {
    fbr_warning warning;
    const char *text;
} warning_texts[] = {
    {FBR_WARN_LOW_VELOCITY,
     "{u_0} is under 3 times {u_mf}; the model is meant for a vigorously bubbling bed, so compare with "
     "--model intermediate"},
    {FBR_WARN_THICK_CLOUD,
     "{u_b} is under 5 times {u_f}; the model assumes thin clouds, so compare with --model intermediate"},
    {FBR_WARN_SLUGGING, "{d_b} is over 0.6 of {d_t}; the bed will slug, which the bubble equations do not describe; "
                        "use --model slug, or in fbr bed --expansion slug"},
    {FBR_WARN_BEATS_PLUG_FLOW,
     "{conversion} is above {conversion_plug}, which no real bed achieves; with these conventions the "
     "model leaves out part of the gas, so take conversion_plug as the limit"},
    {FBR_WARN_CARRYOVER, "{u_0} is above {u_t}; particles will be carried out, and must be caught and returned"},
    {FBR_WARN_TURBULENT, "{u_0} is above {u_c}; the bed is turbulent, which the bubble equations do not describe; "
                         "compare with --model transfer-units, or with fbr riser if the solids are carried through"},
    {FBR_WARN_FINE_POWDER, "the bubbles of so fine a powder split and merge, and the model kl then converts under half "
                           "of what is measured; use --model transfer-units"},
    {FBR_WARN_DEEP_BED, "{height} and {pressure_drop} make a very deep bed, yet all of it is taken at one pressure; "
                        "use a wider vessel, a more active catalyst or several beds"},
    {FBR_WARN_ASSUMED_GAMMA_B,
     "the gas bypasses the bed, and over half of the reaction is on the solids inside the bubbles; that rests on the "
     "default {gamma_b}, which may be from 0.001 to 0.01, so give --gamma-b, or make the bubbles smaller"},
    {FBR_WARN_SEVERAL_ROOTS, "the mixed reactor has several steady states; {weight} can hold {conversion}, but started "
                             "from the feed it settles at another, so sweep the weight to see them"},
    {FBR_WARN_CLOUDS_OVERLAP,
     "in part of the bed the bubbles are too small to leave an emulsion; there, all solids outside the "
     "bubbles count as cloud"},
    {FBR_WARN_GAS_BALANCE,
     "{q_b} and {u_emulsion} do not add up to {u_0}, so even an empty bed seems to convert or make gas; "
     "--delta-form slow balances them"},
    {FBR_WARN_OPEN_TOP,
     "mass lies on the top sieve; its size is taken to span up to 1.41 times that aperture, so add a "
     "coarser sieve to be sure"},
    {FBR_WARN_TALL_BED, "{height_ratio} is above 2; so tall a bed tends to slug, and is not well mixed"},
    {FBR_WARN_POORLY_MIXED, "{turnover_ratio} is below 5; the solids leave before the bed has mixed them"},
    {FBR_WARN_COMPRESSIBLE,
     "{pressure_drop} is over a tenth of {pressure}, so the gas's density varies along the bed; if the flow "
     "and density are those at the outlet add --compressible, and if at the inlet give --inlet-pressure in "
     "place of --pressure"},
    {FBR_WARN_FLUIDIZED,
     "{pressure_drop} exceeds {lifting_drop}, the weight of the bed; with upward flow it would fluidize"},
    {FBR_WARN_JETTING, "{We} is 4 or more; the gas forms a jet, and the size of a single bubble does not apply"},
    {FBR_WARN_IMPLAUSIBLE,
     "{rho_g} fits no gas at {temperature} and {pressure}; is the molar mass left out of P M/(R T), or the "
     "pressure not given? --gas computes it"},
    {FBR_WARN_NON_IDEAL,
     "at {temperature} and {pressure} the gas's density is over 5% from that of an ideal gas; add --eos "
     "peng-robinson"},
    {FBR_WARN_CONDENSES,
     "at {temperature} and {pressure} part of {gas} would be liquid, but all of it is taken as a gas; check "
     "both"},
    {FBR_WARN_PAST_PEAK,
     "a bed shorter than {height} would convert more than {conversion}, since one bubble size stands for the "
     "whole bed; add --axial, or limit the bubbles with --db-max"},
    {FBR_WARN_FAST_BUBBLES,
     "{u_b} is over twice {u_f}; the slow model is far off for such bubbles, so use --model intermediate or "
     "kl"},
    {FBR_WARN_LOW_DROP, "{distributor_drop} is under the 2.5 kPa that a vessel of 1 m or more needs to spread its gas; "
                        "raise --drop-ratio, or use fewer or smaller holes"},
    {FBR_WARN_LONG_JETS, "{jet_length} is over half of the bed's height, so gas will pass without meeting the solids; "
                         "use more and smaller holes, or a deeper bed"},
    {FBR_WARN_CROWDED_TUBES, "{tube_pitch} is under 1.25 times {d_tube}, so the solids cannot move between the tubes; "
                             "use longer tubes, a colder coolant or a larger d_te"},
    {FBR_WARN_PAST_EQUILIBRIUM, "in the exit gas this reaction still runs, although it is well past its equilibrium; "
                                "give its law a reverse term, as with Kp"},
    {FBR_WARN_SHORT_OF_COOLING, "the tubes carry {duty_max}, short of {duty}, so the bed cannot hold its temperature; "
                                "it takes {tubes_needed}, or a coolant further from the bed's temperature"},
    {FBR_WARN_NO_DENSE_ZONE,
     "the solids are too few for a dense zone, so the lean zone starts at the plate, from {f_bottom} in place of "
     "{f_dense}; the solids' slip is left out, so a real riser holds more"},
    {FBR_WARN_FAST_JETS,
     "{u_or} is over 90 m/s, so the jets will grind the particles; lower the drop, or shroud the holes"},
    {FBR_WARN_SHORT_FREEBOARD, "{freeboard} is below {tdh}, so solids that the bubbles throw up leave too; raise it. "
                               "The carryover counts them only with --flux-surface"},
};

/* Warnings that have a second cause, which the library tells by a branch. */
static const struct {
    fbr_warning warning;
    fbr_branch branch;
    const char *text;
} other_causes[] = {
    {FBR_WARN_SLUGGING, FBR_BRANCH_FINE_POWDER,
     "{d_b} is over 0.6 of {d_t}, which the bubble equations do not describe; in so fine a powder such bubbles split, "
     "so use --model transfer-units"},
    {FBR_WARN_TURBULENT, FBR_BRANCH_VELOCITY_CHANGES,
     "as the reactions change the gas, from {u_0} to {u_exit}, it is above {u_c}; the bed is turbulent there, so "
     "compare with --model transfer-units"},
    {FBR_WARN_CARRYOVER, FBR_BRANCH_VELOCITY_CHANGES,
     "as the reactions change the gas, from {u_0} to {u_exit}, it is above {u_t}; particles will be carried out, and "
     "must be caught and returned"},
    {FBR_WARN_LOW_VELOCITY, FBR_BRANCH_VELOCITY_CHANGES,
     "as the reactions change the gas, from {u_0} to {u_exit}, it is under 3 times {u_mf}; the model is meant for a "
     "vigorously bubbling bed, so compare with --model intermediate"},
    {FBR_WARN_CONDENSES, FBR_BRANCH_FEED_CONDENSES,
     "at {t_feed} and {pressure} part of the feed is liquid, and its latent heat is not counted; to count it, feed "
     "that part with --feed-rate and --w0-H2O-l, and add \"H2O(l) -> H2O : conversion = 100%\" to a kinetics file"},
    {FBR_WARN_CONDENSES, FBR_BRANCH_EXIT_CONDENSES,
     "at {temperature} and {pressure} part of the exit gas would be liquid, but all of it is taken as a gas; leave "
     "that part as H2O(l), or raise the temperature"},
    {FBR_WARN_LOW_DROP, FBR_BRANCH_LOW_DROP_RATIO,
     "{drop_ratio} is under 0.2, so the gas will not spread evenly; use fewer or smaller holes"},
    {FBR_WARN_IMPLAUSIBLE, FBR_BRANCH_IMPOSSIBLE_FEED,
     "{c_a0} is more than a pure gas holds at {temperature} and {pressure}; check its unit and the pressure, or give "
     "--ya0"},
};

const char *warning_text(fbr_warning warning, const fbr_diagnosis *d) {
    for (size_t i = 0; i < COUNT(other_causes); i++) {
        if (other_causes[i].warning == warning && fbr_took(d, other_causes[i].branch)) {
            return other_causes[i].text;
        }
    }
    for (size_t i = 0; i < COUNT(warning_texts); i++) {
        if (warning_texts[i].warning == warning) {
            return warning_texts[i].text;
        }
    }
    return fbr_warning_meaning(warning);
}

const char *usual_advice(fbr_status status) {
    switch (status) {
    case FBR_NOT_FLUIDIZED:
        return "raise --u0 or --flow, or check the units of both";
    case FBR_NO_EMULSION:
        return "try larger bubbles, smaller wakes or a lower velocity";
    case FBR_BUBBLE_FRACTION:
        return "try a lower velocity, larger bubbles or another --delta-form";
    default:
        return NULL;
    }
}

static exit_status exit_status_of(fbr_status status) {
    if (status == FBR_OK || status == FBR_NO_MEMORY) {
        return status == FBR_OK ? EXIT_DONE : EXIT_FILE;
    }
    return fbr_status_is_bad_input(status) ? EXIT_BAD_INPUT : EXIT_NO_SOLUTION;
}

void say_part(const case_state *c, unsigned warning, message *text) {
    if (c->schema->command->name_parts) {
        c->schema->command->name_parts(&c->result, warning, text);
    }
}

static void describe_diagnosis(const case_state *c, message *text) {
    const fbr_diagnosis *d = &c->result.diagnosis;
    const command *cmd = c->schema->command;
    const char *names = d->about;
    char name[NAME_SIZE];
    bool has_values = false;
    say_part(c, 0, text);
    say(text, "%s", d->reason);
    while (next_word(&names, name)) {
        has_values = say_named(c, name, has_values ? ", " : " (", text) || has_values;
    }
    if (has_values || *d->about) {
        say(text, has_values ? ")" : " (%s)", d->about);
    }
    if (c->status == FBR_BAD_INPUT && case_network(c) && case_network(c)->network.culprit &&
        c->given[c->schema->temperature]) {
        say_undefined_name(c->schema->kinetics, case_reactor(c)->constants, case_input(c, c->schema->temperature),
                           case_input(c, c->schema->pressure), text);
    }
    const char *advice = cmd->advice ? cmd->advice(&c->result) : usual_advice(c->status);
    say(text, "%s%s", advice ? "; " : "", advice ? advice : "");
}

void describe_error(const case_state *c, message *text) {
    if (c->fault == FAULT_DESCRIBED) {
        say(text, "%s", c->problem.text);
    } else if (c->fault == FAULT_MISSING) {
        (void)describe_lack(c, NO_SLOT, text);
    } else if (c->fault == FAULT_RANGE) {
        const unsigned char *outside = memchr(c->validity, VALUE_OUT_OF_RANGE, sizeof c->validity);
        const size_t slot = outside ? (size_t)(outside - c->validity) : 0;
        (void)value_check_range(c->schema->at[slot].q, c->values[slot].number, text);
    } else {
        describe_diagnosis(c, text);
    }
    text->status =
        c->fault == FAULT_DESCRIBED && c->problem.status == EXIT_FILE ? EXIT_FILE : exit_status_of(c->status);
}
