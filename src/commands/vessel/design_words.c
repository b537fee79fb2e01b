#include "commands/vessel/parts.h"

#include "base/words.h"
#include "commands/reactor/reactor.h"
#include "commands/words.h"
#include "core/vessel/design_bed.h"

static void say_missing_tubes(const fbr_design_input *in, const fbr_design_result *r, message *text) {
    const char *lacking[4];
    size_t count = 0;
    if (!fbr_is_set(r->bank.duty) && !fbr_has_reaction(&in->reactor) && !in->reactor.network) {
        lacking[count++] = "--duty";
    } else if (!fbr_is_set(r->bank.duty) && in->reactor.network) {
        lacking[count++] = "--duty or each reaction's heat";
    } else if (!fbr_is_set(r->bank.duty)) {
        lacking[count++] = fbr_is_set(in->reactor.heat.heat_of_reaction)
                               ? (fbr_is_set(r->reactor.heat.c_a0) ? "--cp-g" : "--ya0")
                               : "--heat-of-reaction";
    }
    if (!fbr_is_set(in->reactor.bed.gas.temperature)) {
        lacking[count++] = "--temperature";
    }
    if (!fbr_is_set(in->reactor.heat.t_coolant)) {
        lacking[count++] = "--t-coolant";
    }
    if (!fbr_is_set(r->bank.h_bed)) {
        lacking[count++] =
            fbr_is_set(in->bank.cp_s) || in->bank.h_method == FBR_H_ZABRODSKY ? "--gas or --h-bed" : "--cp-s";
    }
    say(text, fbr_is_set(r->bank.tube_count) ? "\n- To rate the tubes, give "
                                             : "\n- There are no tubes. To size them, give ");
    for (size_t i = 0; i < count; i++) {
        say(text, "%s%s", list_joint(i, count, " and "), lacking[i]);
    }
    say(text, ".");
}

/* Sentences that start with a space become an item of the list. */
static void say_item(message *sentences, message *text) {
    say(text, sentences->length > 0 ? "\n-%s" : "%s", sentences->text);
    message_clear(sentences);
}

static void say_notes(const fbr_design_input *in, const fbr_design_result *r, message *text) {
    message sentences;
    message_clear(&sentences);
    say(text, "\n\nNotes");
    if (!fbr_is_set(in->supply_pressure)) {
        say(text, "\n- The power is only what the vessel's own resistance costs; --supply-pressure adds the "
                  "compression of the feed.");
    } else if (r->power == 0) {
        say(text, "\n- The supply's pressure is enough, so no blower is needed.");
    }
    say_jets(&r->plate, &sentences);
    say_item(&sentences, text);
    if (!fbr_is_set(r->bank.tube_count_exact)) {
        say_missing_tubes(in, r, text);
    }
    if (r->bank.covered_length < 0.999 * r->bank.tube_length && r->bank.tube_count > 0) {
        say(text, "\n- The tubes stand above the bed, so only %s of each counts.",
            as_measure(LENGTH, r->bank.covered_length).text);
    }
    say_spacing_of_tubes(&r->bank, in->reactor.bed.bubble.d_te, r->reactor.bed.vessel.d_t, &sentences);
    say_item(&sentences, text);
    say(text, r->train.cyclones == 0 ? "\n- Nothing is carried over, so there are no cyclones. If the powder has "
                                       "fines, give them with --sizes or --sieve."
                                     : "\n- The cyclones stand outside the vessel, and add nothing to its height.");
}

static void say_trust(const fbr_design_input *in, const fbr_design_result *r, message *text) {
    say(text, "\n\nHow far to trust it");
    if (fbr_has_reaction(&in->reactor)) {
        say(text, fbr_is_set(r->reactor.htu)
                      ? "\n- The bed rests on the htu, which no conversion in a wide vessel has checked."
                      : "\n- The bed rests on the size of its bubbles, and correlations for that differ widely.");
        say_range(&in->reactor, &r->reactor, text);
        say(text, " The heights, the drops and the power follow the bed.");
    } else {

        say(text, "\n- The bed's expansion rests on the bubble size, and correlations for that differ widely.");
    }
    if (r->bank.tube_count > 0 && fbr_is_set(r->bank.h_convection)) {
        say(text,
            "\n- The tubes rest on h_bed. Kunii and Levenspiel design with %s, about half of Molerus's figure for a "
            "hot fine catalyst; --h-bed pins it.",
            as_measure(HEAT_TRANSFER, 300).text);
    }
    if (r->train.cyclones > 0) {
        say(text, "\n- Orders of magnitude: the carryover and the solids lost, which leave out attrition.");
        say_carryover(&r->elutriation, text);
    }
    /* Last, so that a report that is cut short never gives the good news alone. */
    say(text, "\n- Firm, from balances and geometry: the diameter, and %s.",
        fbr_is_set(r->reactor.size.conversion) ? "the production and duty at this conversion"
                                               : "the drop of a given weight of solids");
}

static void say_warning(fbr_warning warning, message *text) {
    if (warning == FBR_WARN_FAST_JETS) {
        say(text, "the jets are faster than %s", as_measure(VELOCITY, 90).text);
    } else {
        say(text, "%s", fbr_warning_meaning(warning));
    }
    say(text, " (%s).", fbr_warning_code(warning));
}
static void say_limit(const fbr_flow_limit *limit, const char *side, double flow, message *text) {
    if (!fbr_is_set(limit->flow)) {
        return;
    }
    const double part = limit->flow / flow;
    say(text, fabs(part - 1) < 0.005 ? "\n- %s this flow, " : "\n- %s %s of this flow, ", side, as_percent(part).text);
    if (limit->status == FBR_UNREACHABLE) {
        say(text, "the vessel cannot work; run it at that flow to see why.");
    } else if (limit->status != FBR_OK) {
        say(text, "%s.", fbr_status_meaning(limit->status));
    } else if (limit->warning == FBR_WARN_OUT_OF_RANGE) {
        say(text, "the cyclones' inlet leaves their range of %s to %s.", as_measure(VELOCITY, 15).text,
            as_measure(VELOCITY, 27).text);
    } else {
        say_warning((fbr_warning)limit->warning, text);
    }
}

static void say_limits(const fbr_design_result *r, message *text) {
    message sentences;
    message_clear(&sentences);
    say(text, "\n\nWhat limits it");
    for (unsigned rest = r->diagnosis.warnings & ~(unsigned)(FBR_WARN_OUT_OF_RANGE | FBR_WARN_FINE_POWDER); rest;
         rest &= rest - 1) {
        const fbr_warning each = (fbr_warning)(rest & ~(rest - 1));
        say(text, "\n- Already at this flow, ");
        say_warning(each, text);
    }
    if (r->diagnosis.out_of_range & FBR_RANGE_CYCLONE) {
        say(text, "\n- Already at this flow, the cyclones' inlet is out of their range, at %s.",
            as_measure(VELOCITY, r->train.u_inlet).text);
    }
    say_cooling(&r->bank, &sentences);
    say_item(&sentences, text);
    const double flow = r->reactor.bed.vessel.flow;
    for (size_t i = 0; i < FBR_FLOW_LIMITS; i++) {
        say_limit(&r->below[i], "Below", flow, text);
    }
    for (size_t i = 0; i < FBR_FLOW_LIMITS; i++) {
        say_limit(&r->above[i], "Above", flow, text);
    }
    if (fbr_is_set(r->clash_below.flow) || fbr_is_set(r->clash_above.flow)) {
        say(text, "\n- No flow is free of warnings, since these limits clash:");
        say_limit(&r->clash_below, "Below", flow, text);
        say_limit(&r->clash_above, "Above", flow, text);
    }
}

void say_design(const fbr_design_input *in, const fbr_design_result *r, message *text) {
    if (fbr_has_reaction(&in->reactor) || in->reactor.network) {
        reactor_verdict(&in->reactor, &r->reactor, text);
    } else {
        say(text, "No kinetics are given, so this is a bubbling bed of %s with no reaction.",
            as_measure(MASS, r->reactor.size.weight).text);
    }
    if (fbr_is_rated(in)) {
        say_limits(r, text);
    }
    say_notes(in, r, text);
    say_trust(in, r, text);
}
