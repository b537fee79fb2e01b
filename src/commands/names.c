#include "commands/commands.h"

#include <stdint.h>
#include <string.h>

size_t schema_nearest(const schema *s, const char *name, bool only_inputs) {
    size_t nearest = NO_SLOT;
    size_t fewest = SIZE_MAX;
    for (size_t slot = 0; slot < s->count; slot++) {
        const quantity *q = s->at[slot].q;
        if ((is_input(q) || !only_inputs) && is_likely_slip(name, q->name) && name_distance(name, q->name) < fewest) {
            nearest = slot;
            fewest = name_distance(name, q->name);
        }
    }
    return nearest;
}

/* Lists the commands that have the name, and returns how many do. */
static size_t say_owners(const char *name, bool only_inputs, message *text) {
    size_t count = 0;
    for (size_t i = 0; command_at(i); i++) {
        schema other;
        schema_build(&other, command_at(i));
        const size_t slot = schema_find(&other, name);
        if (slot != NO_SLOT && (is_input(other.at[slot].q) || !only_inputs) && count++ < 3) {
            say(text, "%sfbr %s", count > 1 ? ", " : "", other.command->name);
        }
    }
    return count;
}

bool is_input_anywhere(const char *name) {
    message ignored;
    message_clear(&ignored);
    return say_owners(name, true, &ignored) > 0;
}

/* False unless the name fits several of a file's. */
static bool say_spellings(const schema *s, const char *name, message *why) {
    size_t count = 0;
    for (size_t slot = 0; slot < s->count; slot++) {
        if (same_name(s->at[slot].q->name, name)) {
            (void)REFUSE(why, count++ == 0 ? "\"%.40s\" could be %s" : "%.0s or %s", name, s->at[slot].q->name);
        }
    }
    say(why, "%s", count > 0 ? "; spell it exactly" : "");
    return count > 0;
}
static void refuse_unknown(const schema *s, const char *name, bool only_inputs, message *why) {
    if (say_spellings(s, name, why)) {
        return;
    }
    message owners;
    message_clear(&owners);
    const size_t count = say_owners(name, only_inputs, &owners);
    const size_t nearest = schema_nearest(s, name, only_inputs);
    (void)REFUSE(why, "%s has no %s \"%.40s\"", s->command->name, only_inputs ? "input" : "quantity", name);
    if (count > 0) {
        say(why, " (%s%s)", owners.text, count == 1 ? " has" : (count > 3 ? " and others have" : " have"));
    }
    if (nearest != NO_SLOT && (count == 0 || strlen(name) > 3)) {
        say(why, "; did you mean %s?", only_inputs ? flag_of(s->at[nearest].q->name).text : s->at[nearest].q->name);
    } else {
        say(why, "; fbr %s --help lists them", s->command->name);
    }
}

size_t schema_quantity(const schema *s, const char *name, message *why) {
    const size_t slot = schema_find(s, name);
    if (slot == NO_SLOT) {
        refuse_unknown(s, name, false, why);
    }
    return slot;
}

/* What someone who gives this result probably wants to give; NULL if there is no telling. */
static const char *nearest_input(const schema *s, const char *result) {
    static const char *const near[][3] = {
        {"K_be", "K_bc", "the exchange is --Kbc and --Kce"},
        {"K_R K_f K_o K_f_ar k_bed damkohler", "k", "the rate constant is --k"},
        {"unconverted conversion_bed conversion_plug", "conversion", "the target is --conversion"},
        {"eps_f f_total", "delta", "the bubbles' part of the bed is --delta"},
        {"u_f Re_mf flow_mf", "u_mf", "the least velocity is --umf"},
        {"velocity_ratio u_star", "u_0", "the velocity is --u0, as in 3umf"},
        {"mass_flow feed_a", "flow", "--flow takes a mass or moles too"},
        {"pressure_drop", "bed_drop", "the bed's drop is --bed-drop"},
        {"d_10 d_50 d_60 d_90 uniformity", "sizes", "percentiles go in --sizes, as in d10:30um+d50:70um"},
        {"d_b0 d_bm", "d_b", "the bubble size is --db"},
        {"f_c f_e", "gamma_c", "the regions' solids are --gamma-c and --gamma-e"},
        {"tdh", "freeboard", "the height above the bed is --freeboard"},
        {"carryover loading", "flux", "the solids that are carried out are --flux"},
        {"h_convection U", "h_bed", "the heat transfer is --h-bed"},
        {"heat_made duty", "heat_of_reaction", "the heat is --heat-of-reaction"},
        {"tubes_needed tube_surface", "tube_count", "existing tubes are --tube-count"}};
    for (size_t i = 0; i < COUNT(near); i++) {
        const size_t slot = schema_find_own(s, near[i][1]);
        if (list_has(near[i][0], result) && slot != NO_SLOT && is_input(s->at[slot].q)) {
            return near[i][2];
        }
    }
    return NULL;
}
size_t schema_input(const schema *s, const char *name, message *why) {
    const size_t slot = schema_find(s, name);
    if (slot != NO_SLOT && is_input(s->at[slot].q)) {
        return slot;
    }
    if (slot == NO_SLOT) {
        refuse_unknown(s, name, true, why);
    } else {
        const char *own = s->at[slot].q->name;
        const char *nearest = nearest_input(s, own);
        (void)REFUSE(why, "%s is a result, not an input; %s%sto aim at it, use --solve INPUT --target %s=VALUE", own,
                     nearest ? nearest : "", nearest ? ", and " : "", own);
    }
    return NO_SLOT;
}

size_t schema_number_input(const schema *s, const char *name, bool may_be_whole, message *why) {
    const size_t slot = schema_input(s, name, why);
    if (slot != NO_SLOT && !(may_be_whole ? is_numeric(s->at[slot].q) : s->at[slot].q->kind == NUMBER)) {
        const quantity *q = s->at[slot].q;
        (void)REFUSE(why, "%s does not vary smoothly; sweep it instead, as in %s %s", q->name, flag_of(q->name).text,
                     q->kind == WHOLE ? "1:1:10" : "a,b,c");
        return NO_SLOT;
    }
    return slot;
}
