#include "commands/reactor/reactor.h"

#include "commands/words.h"
#include "core/common/check.h"
#include "core/models/conventions.h"
#include "kinetics/kinetics_file.h"

static void name_limit(const fbr_reactor_result *r, message *text) {
    if (r->limiting_step == FBR_LIMIT_REACTION) {
        say(text, " The reaction itself limits the rate (%s of the resistance), so a more active catalyst helps most.",
            as_percent(r->resistance_reaction).text);
    } else if (r->limiting_step != FBR_LIMIT_UNKNOWN) {
        say(text, " Gas exchange limits the rate (%s of the resistance, mostly from %s), so smaller bubbles help most.",
            as_percent(r->resistance_bc + r->resistance_ce).text,
            r->limiting_step == FBR_LIMIT_BUBBLE_CLOUD ? "bubble to cloud" : "cloud to emulsion");
    } else if (r->size.conversion < 0.9 * r->conversion_plug) {
        say(text, " Poor contact between gas and solids, more than the reaction, limits the rate.");
    }
}

static void name_duty(const fbr_heat_balance *h, message *text) {
    if (h->duty > 0) {
        say(text, " To hold its temperature, %s must be taken out.", as_measure(HEAT_FLOW, h->duty).text);
    } else if (h->duty < 0) {
        say(text, " To hold its temperature, %s must be put in.", as_measure(HEAT_FLOW, -h->duty).text);
    }
}

void say_range(const fbr_reactor_result *r, message *text) {
    if (fbr_is_set(r->low.conversion)) {
        say(text, " The bubble correlations give from %s to %s", as_percent(r->low.conversion).text,
            as_percent(r->high.conversion).text);
    } else if (fbr_is_set(r->low.weight)) {
        say(text, " The bubble correlations ask for %s to %s of catalyst", as_measure(MASS, r->low.weight).text,
            as_measure(MASS, r->high.weight).text);
    } else if (fbr_is_set(r->low.height)) {
        say(text, " The bubble correlations ask for a bed of %s to %s", as_measure(LENGTH, r->low.height).text,
            as_measure(LENGTH, r->high.height).text);
    } else {
        return;
    }
    say(text, "; a pilot run and --fit narrow that.");
}
static void say_conversion(const fbr_reactor_input *in, const fbr_reactor_result *r, message *text) {
    const char *reactor = in->model == FBR_MODEL_PLUG ? "Ideal plug flow" : "Ideal mixed flow";
    say(text, "%s converts %s", fbr_is_ideal(in) ? reactor : "This bed", as_percent(r->size.conversion).text);
    if (in->network) {
        say(text, " of the %s", r->network.species[r->network.reactant].species->name);
    }
}

static void say_network(const fbr_reactor_input *in, const fbr_reactor_result *r, message *text) {
    const kinetics_file *f = file_of_network(in->network);
    const fbr_network_result *n = &r->network;
    if (fbr_is_set(r->selectivity)) {
        say(text, " Each mole of that gives %s of %s.", numeral_for_reading(r->selectivity, 3).text,
            n->species[n->product].species->name);
    }
    if (!fbr_is_ideal(in) && fabs(n->mole_ratio - 1) > 0.01) {
        say(text, " The gas %s by %s, and no measurement has checked the bed's model with such a change.",
            n->mole_ratio > 1 ? "swells" : "shrinks", as_percent(fabs(n->mole_ratio - 1)).text);
    }
    for (size_t i = 0; i < f->own_species_count; i++) {
        if (f->is_in_a_rate[i] && !fbr_is_set(n->species[i].y)) {
            say(text, " A rate names %s, which is neither fed nor made, so it counts as 0.", f->species[i]->name);
        }
    }
    if (first_without_heat(f) < n->reaction_count) {
        say(text,
            " There is no heat balance, since the reaction on line %lu needs a heat, as in \": heat = -100 kJ/mol\".",
            f->lines[first_without_heat(f)].line);
    }
}

void name_reaction(const fbr_reactor_result *r, unsigned warning, message *text) {
    const bool is_about_it = warning ? warning == FBR_WARN_PAST_EQUILIBRIUM : r->diagnosis.status == FBR_BAD_INPUT;
    if (is_about_it && r->network.culprit) {
        say(text, "kinetics, %s: ", r->network.culprit->name);
    }
}

void reactor_verdict(const fbr_reactor_input *in, const fbr_reactor_result *r, message *text) {
    say_conversion(in, r, text);
    say(text, fbr_is_set(r->conversion_plug) ? ", where plug flow over the same catalyst would convert %s." : ".",
        as_percent(r->conversion_plug).text);
    if (in->network) {
        say_network(in, r, text);
    }
    name_limit(r, text);
    if (fbr_is_set(in->regeneration.k_decay)) {
        say(text, " The catalyst keeps %s of its fresh activity.", as_percent(r->activity).text);
    }
    if (fbr_took(&r->diagnosis, FBR_BRANCH_GROWTH_STOPPED)) {
        say(text, fbr_took(&r->diagnosis, FBR_BRANCH_HELD_BY_TUBES)
                      ? " The tubes' spacing stops the bubbles at d_b_max."
                      : " The bubbles stop growing at d_b_max, which is the figure to check.");
    }
    if (r->q_b > 0 && !fbr_is_set(r->K_bc) && r->bed.bubble.u_b > 5 * r->bed.bubble.u_f) {
        say(text, " These bubbles are over 5 times as fast as the emulsion gas, so --model kl suits them better.");
    }
    if (fbr_is_set(r->conversion_bed)) {
        say(text, " At the bed's surface the conversion is %s; the freeboard does the rest.",
            as_percent(r->conversion_bed).text);
    }
    name_duty(&r->heat, text);
}

/* Without the particle there is no u_c; that of a fine powder is about 1 m/s. */
static bool is_too_fast(const fbr_bed_properties *bed) {
    return bed->vessel.u_0 > fbr_given_or(bed->powder.u_c, fmax(1, 20 * bed->powder.u_mf));
}

const char *reactor_advice(const fbr_reactor_result *r) {
    const fbr_status status = r->diagnosis.status;
    if ((status == FBR_NO_EMULSION || status == FBR_BUBBLE_FRACTION) && is_too_fast(&r->bed)) {
        return "the gas is too fast for a bubbling bed, so use fbr riser, or a lower velocity";
    }
    if (status == FBR_NO_EMULSION && r->network.species_count > 0) {
        return "try larger bubbles, a lower velocity, or --growth with --axial";
    }
    return status == FBR_NO_EMULSION ? "try --model intermediate or --model slow, or a lower velocity"
                                     : usual_advice(status);
}
