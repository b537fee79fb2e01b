#include "commands/reactor_words.h"

#include "commands/advice.h"
#include "commands/phrases.h"
#include "core/common/check.h"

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
        say(text, " To hold its temperature, %s must be taken out.", as_power(h->duty).text);
    } else if (h->duty < 0) {
        say(text, " To hold its temperature, %s must be put in.", as_power(-h->duty).text);
    }
}

void say_range(const fbr_reactor_result *r, message *text) {
    if (fbr_is_set(r->low.conversion)) {
        say(text, " The bubble correlations give from %s to %s", as_percent(r->low.conversion).text,
            as_percent(r->high.conversion).text);
    } else if (fbr_is_set(r->low.weight)) {
        say(text, " The bubble correlations ask for %s to %s of catalyst", as_mass(r->low.weight).text,
            as_mass(r->high.weight).text);
    } else if (fbr_is_set(r->low.height)) {
        say(text, " The bubble correlations ask for a bed of %s to %s", as_length(r->low.height).text,
            as_length(r->high.height).text);
    } else {
        return;
    }
    say(text, "; a pilot run and --fit narrow that.");
}
void reactor_verdict(const fbr_reactor_result *r, message *text) {
    say(text, "This bed converts %s", as_percent(r->size.conversion).text);
    say(text, fbr_is_set(r->conversion_plug) ? ", where plug flow over the same catalyst would convert %s." : ".",
        as_percent(r->conversion_plug).text);
    name_limit(r, text);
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
    return status == FBR_NO_EMULSION ? "try --model intermediate or --model slow, or a lower velocity"
                                     : usual_advice(status);
}
