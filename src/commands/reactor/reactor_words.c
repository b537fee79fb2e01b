#include "commands/reactor/reactor.h"

#include "commands/words.h"
#include "core/common/check.h"
#include "core/models/model.h"
#include "core/reactor/reactor.h"
#include "kinetics/kinetics_file.h"
#include <string.h>

static void name_duty(const fbr_heat_balance *h, message *text) {
    if (h->duty > 0) {
        say(text, " To hold its temperature, %s must be taken out.", as_measure(HEAT_FLOW, h->duty).text);
    } else if (h->duty < 0) {
        say(text, " To hold its temperature, %s must be put in.", as_measure(HEAT_FLOW, -h->duty).text);
    }
}

static void say_rival(const fbr_reactor_result *r, message *text) {
    const fbr_reactor_size *other = &r->by_transfer_units;
    numeral answer = as_percent(other->conversion);
    if (!fbr_is_set(r->low.conversion)) {
        answer = fbr_is_set(other->weight) ? as_measure(MASS, other->weight) : as_measure(LENGTH, other->height);
    }
    if (fbr_is_set(other->height)) {
        say(text, " For so fine a powder --model transfer-units is closer to measurements, and gives %s.", answer.text);
    }
}

void say_range(const fbr_reactor_input *in, const fbr_reactor_result *r, message *text) {
    const bool has_htu = fbr_model_of(in->model)->has_htu;
    const char *source = has_htu ? "Half to twice the htu" : "The correlations";
    const char *least = r->is_range_cut ? "at least " : "";
    say_rival(r, text);
    if (strcmp(as_percent(r->low.conversion).text, as_percent(r->high.conversion).text) == 0 &&
        fbr_is_set(r->low.conversion)) {
        return;
    }
    if (fbr_is_set(r->low.conversion)) {
        say(text, " %s give from %s to %s", source, as_percent(r->low.conversion).text,
            as_percent(r->high.conversion).text);
    } else if (fbr_is_set(r->low.weight)) {
        say(text, " %s ask for %s to %s%s of catalyst", source, as_measure(MASS, r->low.weight).text, least,
            as_measure(MASS, r->high.weight).text);
    } else if (fbr_is_set(r->low.height)) {
        say(text, " %s ask for a bed of %s to %s%s", source, as_measure(LENGTH, r->low.height).text, least,
            as_measure(LENGTH, r->high.height).text);
    } else {
        return;
    }
    if (fbr_is_set(r->yield_low)) {
        say(text, ", with a yield of %s to %s", numeral_for_reading(r->yield_low, 3).text,
            numeral_for_reading(r->yield_high, 3).text);
    }
    say(text, "; a pilot run and --fit%s narrow that.", has_htu ? " htu_factor" : "");
}

static void say_network(const fbr_reactor_input *in, const fbr_reactor_result *r, message *text) {
    const kinetics_file *f = file_of_network(in->network);
    const fbr_network_result *n = &r->network;
    if (fbr_is_set(r->selectivity)) {
        say(text, " Each mole of that gives %s of %s.", numeral_for_reading(r->selectivity, 3).text,
            n->species[n->product].species->name);
    }
    if (fbr_is_set(r->size.height) && fabs(n->mole_ratio - 1) > 0.01) {
        say(text, " The gas %s by %s, and no measurement has checked the bed's model with such a change.",
            n->mole_ratio > 1 ? "swells" : "shrinks", as_percent(fabs(n->mole_ratio - 1)).text);
    }
    for (size_t i = 0; i < f->own_species_count; i++) {
        if (f->is_in_a_rate[i] && !fbr_is_set(n->species[i].w)) {
            say(text, " A rate names %s, which is neither fed nor made, so it counts as 0.", f->species[i]->name);
        }
    }
    if (first_without_heat(f) < n->reaction_count) {
        say(text,
            " There is no heat balance, since the reaction on line %lu needs a heat, as in \": heat = -100 kJ/%s\".",
            f->lines[first_without_heat(f)].line, f->reactions[first_without_heat(f)].is_by_mass ? "kg" : "mol");
    }
}

void name_reaction(const fbr_reactor_result *r, unsigned warning, message *text) {
    const bool is_about_it = !warning || warning == FBR_WARN_PAST_EQUILIBRIUM;
    if (is_about_it && r->network.culprit && (warning || r->diagnosis.status == FBR_BAD_INPUT || r->network.lacking)) {
        say(text, "kinetics, %s: ", r->network.culprit->name);
    }
    if (!warning && r->network.lacking) {
        say(text, "%s runs out: ", r->network.lacking->name);
    }
}

void say_chemistry(const fbr_reactor_input *in, const fbr_reactor_result *r, message *text) {
    if (in->network) {
        say_network(in, r, text);
    }
    name_duty(&r->heat, text);
}

void reactor_verdict(const fbr_reactor_input *in, const fbr_reactor_result *r, message *text) {
    const model_sheet *model = sheet_of(in);
    const bool is_balance = in->network && !fbr_has_rates(in->network);
    const char *subject = model->subject ? model->subject : "This bed";
    say(text, "%s converts %s", is_balance ? "This balance" : subject, as_percent(r->size.conversion).text);
    if (in->network) {
        say(text, " of the %s", r->network.species[r->network.reactant].species->name);
    }
    say(text, fbr_is_set(r->conversion_plug) ? ", where plug flow over the same catalyst would convert %s." : ".",
        as_percent(r->conversion_plug).text);
    if (in->network) {
        say_network(in, r, text);
    }
    if (model->verdict && !is_balance) {
        model->verdict(in, r, text);
    }
    if (fbr_is_set(in->regeneration.k_decay)) {
        say(text, " The catalyst keeps %s of its fresh activity.", as_percent(r->activity).text);
    }
    if (fbr_took(&r->diagnosis, FBR_BRANCH_GROWTH_STOPPED)) {
        say(text, fbr_took(&r->diagnosis, FBR_BRANCH_HELD_BY_TUBES)
                      ? " The tubes' spacing stops the bubbles at d_b_max."
                      : " The bubbles stop growing at d_b_max, which is the figure to check.");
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
        return "the gas is too fast for a bubbling bed, so use --model transfer-units, fbr riser, or a lower velocity";
    }

    return status == FBR_NO_EMULSION ? "try --model intermediate or --model slow, or a lower velocity"
                                     : usual_advice(status);
}
