#include "commands/vessel/design_words.h"

#include "commands/phrases.h"
#include "commands/reactor_words.h"
#include "commands/vessel/parts.h"
#include "text/words.h"

enum { NAMED_ASSUMPTIONS = 3 };

static void say_missing_tubes(const fbr_design_input *in, const fbr_design_result *r, message *text) {
    const char *lacking[4];
    size_t count = 0;
    if (!fbr_is_set(r->bank.duty)) {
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
    say(text, "\n- There are no tubes. To size them, give ");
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
    if (!fbr_is_set(r->bank.tube_count)) {
        say_missing_tubes(in, r, text);
    }
    say_spacing_of_tubes(&r->bank, in->reactor.bed.bubble.d_te, r->reactor.bed.vessel.d_t, &sentences);
    say_item(&sentences, text);
    say(text, r->train.cyclones == 0 ? "\n- Nothing is carried over, so there are no cyclones. If the powder has "
                                       "fines, give them with --sizes or --sieve."
                                     : "\n- The cyclones stand outside the vessel, and add nothing to its height.");
}

static void say_trust(const fbr_design_result *r, message *text) {
    const bool has_tubes = r->bank.tube_count > 0;
    say(text, "\n\nHow far to trust it\n- Firm, from balances and geometry: the diameter, and the production and duty "
              "at this conversion.");
    say(text,
        "\n- From correlations, so tens of percent: the catalyst for a conversion, the bed's height,%s the pressure "
        "drops and the power. The tdh is a lower bound that ignores the diameter.",
        has_tubes ? " the tubes," : "");
    if (r->train.cyclones > 0) {
        say(text, "\n- Orders of magnitude: the carryover and the solids lost, which leave out attrition.");
        say_carryover(&r->elutriation, text);
    }
}

/* An assumption, changed by about as much as it is in doubt. */
typedef struct {
    const char *name, *change;
    numeral value;
    fbr_design_input trial;
} doubt;

typedef enum {
    BUBBLES,
    RATE,
    MINIMUM_VELOCITY,
    VOIDAGE,
    BUBBLE_SOLIDS,
    COEFFICIENT,
    FREEBOARD,
    DOUBT_COUNT
} doubt_kind;

static doubt doubt_of_bubbles(const fbr_design_input *in, const fbr_design_result *r) {
    const fbr_bubble_properties *b = &r->reactor.bed.bubble;
    doubt d = {"bubble size", "40% more", as_length(b->d_b), *in};
    fbr_bubble_input *bubble = &d.trial.reactor.bed.bubble;
    if (b->d_b == b->d_b_max) {
        d.name = "largest bubble, d_b_max";
        bubble->d_b_max = 1.4 * b->d_b_max;
    } else {
        d.trial.reactor.axial = false;
        d.trial.elutriation.d_surface = 1.4 * r->elutriation.d_surface;
        bubble->growth = FBR_GROWTH_NONE;
        bubble->d_b = 1.4 * b->d_b;
    }
    return d;
}

/* Its name is NULL if the design does not assume that. */
static doubt doubt_of(doubt_kind kind, const fbr_design_input *in, const fbr_design_result *r) {
    const fbr_powder_properties *found = &r->reactor.bed.powder;
    doubt d = {.trial = *in};
    fbr_reactor_input *reactor = &d.trial.reactor;
    if (kind == BUBBLES) {
        return doubt_of_bubbles(in, r);
    }
    if (kind == RATE) {
        d = (doubt){"rate constant", "30% less", {"as given"}, *in};
        reactor->kinetics.k *= 0.7;
        reactor->kinetics.k_mass *= 0.7;
    } else if (kind == MINIMUM_VELOCITY && !fbr_is_set(reactor->bed.powder.u_mf)) {
        d = (doubt){"estimate of u_mf", "40% more", as_velocity(found->u_mf), *in};
        reactor->bed.powder.u_mf = 1.4 * found->u_mf;
    } else if (kind == VOIDAGE && !fbr_is_set(reactor->bed.powder.eps_mf)) {
        d = (doubt){"estimate of eps_mf", "10% less", numeral_for_reading(found->eps_mf, 3), *in};
        reactor->bed.powder.eps_mf = 0.9 * found->eps_mf;
        reactor->bed.powder.u_mf = found->u_mf;
    } else if (kind == BUBBLE_SOLIDS && !fbr_is_set(reactor->f_b)) {
        d = (doubt){"catalyst in the bubbles, gamma_b", "half", numeral_for_reading(reactor->gamma_b, 3), *in};
        reactor->gamma_b /= 2;
    } else if (kind == COEFFICIENT && r->bank.tube_count > 0 && !fbr_is_set(in->bank.h_bed)) {
        d = (doubt){"heat transfer to the tubes", "30% less", {"h_bed"}, *in};
        d.trial.bank.h_bed = 0.7 * r->bank.h_bed;
    } else if (kind == FREEBOARD && !fbr_is_set(reactor->freeboard)) {
        d = (doubt){"freeboard", "50% more", as_length(r->elutriation.freeboard), *in};
        reactor->freeboard = 1.5 * r->elutriation.freeboard;
    }
    return d;
}

/* How much the figure that moves most moves, as the size of a logarithm; and that in words. */
static double effect_of(const doubt *d, const fbr_design_result *r, message *text) {
    fbr_design_result moved;
    say(text, "\n- The %s (%s). With %s, ", d->name, d->value.text, d->change);
    if (fbr_design_solve(&d->trial, &moved) != FBR_OK) {
        say(text, "%s.", fbr_status_meaning(moved.diagnosis.status));
        return INFINITY;
    }
    const struct {
        const char *name;
        double was, is;
        numeral (*write)(double);
    } figures[] = {{"catalyst", r->reactor.size.weight, moved.reactor.size.weight, as_mass},
                   {"conversion", r->reactor.size.conversion, moved.reactor.size.conversion, as_percent},
                   {"unconverted gas", r->reactor.unconverted, moved.reactor.unconverted, as_percent},
                   {"vessel's height", r->vessel_height, moved.vessel_height, as_length},
                   {"tubes' surface", r->bank.tube_surface, moved.bank.tube_surface, as_area}};
    size_t most = 0;
    double effect = 0;
    for (size_t i = 0; i < COUNT(figures); i++) {
        const double own = fabs(log(figures[i].is / figures[i].was));
        most = own > effect ? i : most;
        effect = fmax(effect, own);
    }
    say(text, "the %s goes from %s to %s.", figures[most].name, figures[most].write(figures[most].was).text,
        figures[most].write(figures[most].is).text);
    return effect;
}

static void say_assumptions(const fbr_design_input *in, const fbr_design_result *r, message *text) {
    message words[DOUBT_COUNT];
    double effects[DOUBT_COUNT];
    for (doubt_kind kind = BUBBLES; kind < DOUBT_COUNT; kind++) {
        const doubt d = doubt_of(kind, in, r);
        message_clear(&words[kind]);
        effects[kind] = d.name ? effect_of(&d, r, &words[kind]) : 0;
    }
    say(text, "\n\nThe assumptions that matter most");
    for (size_t n = 0; n < NAMED_ASSUMPTIONS; n++) {
        size_t most = 0;
        for (size_t i = 1; i < DOUBT_COUNT; i++) {
            most = effects[i] > effects[most] ? i : most;
        }
        say(text, "%s", effects[most] > 0 ? words[most].text : "");
        effects[most] = 0;
    }
}

void say_design(const fbr_design_input *in, const fbr_design_result *r, message *text) {
    reactor_verdict(&r->reactor, text);
    say_notes(in, r, text);
    say_trust(r, text);
    say_assumptions(in, r, text);
}
