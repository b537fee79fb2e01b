#include "case/value.h"

#include "base/number.h"

#include <string.h>

bool measure_read(const quantity *q, const char *text, double *number, unit *u, message *why) {
    text = skip_blanks(text);
    const size_t length = fraction_read(text, number);
    if (length == 0) {
        const char *si = unit_label(q->dimension, UNITS_SI);
        return REFUSE(why, "\"%.40s\" is not a number; write one such as 0.3%s%s", text, *si ? " or 0.3" : "",
                      si + (*si == '1'));
    }
    if (isnan(*number)) {
        return REFUSE(why, "%.40s is beyond the range of numbers", text);
    }
    const char *rest = text + length;
    const bool has_unit = *rest && *skip_blanks(rest);
    if (has_unit && is_digit(*skip_blanks(rest)) && !unit_is_known(rest)) {
        return REFUSE(why, "\"%.40s\" is not one number; write it without spaces", text);
    }
    return !has_unit || strcmp(skip_blanks(rest), "-") == 0 || unit_read(rest, q->dimension, u, why);
}

input_value value_in_unit(double number, const unit *u) {
    return (input_value){unit_to_si(u, number), NULL, NULL, u->order, u->basis};
}

void say_words(const quantity *q, message *text) {
    const int first = first_word(q);
    for (int i = first; is_word(q, i); i++) {
        say(text, "%s%s", i == first ? "" : (is_word(q, i + 1) ? ", " : " or "), q->words[i]);
    }
}

static bool is_synonym(const quantity *q, const char *text, const char *word) {
    const char *rest = q->synonym;
    char other[NAME_SIZE];
    return rest && next_word(&rest, other) && same_name(other, text) && strcmp(skip_blanks(rest), word) == 0;
}

static bool read_word(const quantity *q, const char *text, input_value *v, message *why) {
    for (int i = first_word(q); is_word(q, i); i++) {
        if (same_name(q->words[i], text) || is_synonym(q, text, q->words[i])) {
            *v = value_of(i);
            return true;
        }
    }
    (void)REFUSE(why, "\"%.40s\" is not a choice for %s; use ", text, q->name);
    say_words(q, why);
    return REFUSE(why, q->hint ? ". %s" : "%s", q->hint ? q->hint : "");
}

static void point_to_k_mass(const quantity *q, const char *text, message *why) {
    if (strcmp(q->name, "k") == 0 && strstr(why->text, "per mass")) {
        say(why, ", or give it as --k-mass %.40s", text);
    }
}

bool value_read(const quantity *q, const char *text, unit usual, input_value *v, message *why) {
    if (is_numeric(q)) {
        double number = 0;
        if (!measure_read(q, text, &number, &usual, why)) {
            point_to_k_mass(q, text, why);
            return false;
        }
        *v = value_in_unit(number, &usual);
        if (usual.mesh != MESH_NONE) {
            return sieve_aperture(usual.mesh, number, &v->number, why);
        }
        if (usual.basis == BASIS_UMF && strcmp(q->name, "u_mf") == 0) {
            return REFUSE(why, "u_mf cannot be a multiple of itself; give it in m/s");
        }
        return isfinite(v->number) || REFUSE(why, "%.40s is beyond the range of numbers", text);
    }
    if (q->kind == WORD) {
        return read_word(q, text, v, why);
    }
    if (q->kind == SWITCH) {
        const bool is_true = list_has("true yes on 1", text);
        *v = value_of(is_true);
        if (*text == '-' || (!is_true && !list_has("false no off 0", text))) {
            return REFUSE(why, "\"%.40s\" is neither true nor false", text);
        }
        return true;
    }
    *v = value_of(NAN);
    v->text = text;
    return *text || REFUSE(why, "the value is empty");
}

void say_measure(const quantity *q, double number, message *text) {
    if (!isfinite(number)) {
        say(text, "a value beyond the range of numbers");
        return;
    }
    const char *si = dimension_follows_order(q->dimension) ? "" : unit_label(q->dimension, UNITS_SI);
    say(text, "%s%s%s", numeral_for_reading(number, 6).text, *si ? " " : "", si);
}

bool value_check_range(const quantity *q, double number, message *why) {
    if (!is_outside_range(q, number)) {
        return true;
    }
    const fbr_limits *limits = fbr_limits_of(q->range);
    const bool is_extreme = (number > 0 && number < FBR_TINY) || number > FBR_HUGE;
    (void)REFUSE(why, "%s must be %s%s, not ", q->name, q->kind == WHOLE ? "a whole number " : "",
                 is_extreme && limits->low < 1e-3 && (number < 1 || limits->high == FBR_HUGE)
                     ? "within 1e-50 to 1e50 in SI"
                     : limits->words);
    say_measure(q, number, why);
    if (limits->high <= 1 && number > 1 && number <= 100) {
        say(why, "; for a percentage, write %s%%", numeral_of(number, 15).text);
    }
    return false;
}

void say_implausible(const quantity *q, double number, bool may_be_bare, message *text) {
    say(text, "%s = ", q->name);
    say_measure(q, number, text);
    say(text, " is unusually %s", fabs(number) < q->usual.low ? "small" : "large");
    const char *slips = may_be_bare ? q->usual.slips : "";
    char slip[NAME_SIZE];
    size_t offered = 0;
    while (next_word(&slips, slip)) {
        unit u;
        if (unit_read(slip, q->dimension, &u, text) && !is_implausible(q, unit_to_si(&u, number))) {
            say(text, "%s %s%s?", offered++ == 0 ? "; a bare number is SI, so did you mean" : " Or",
                numeral_of(number, 15).text, slip);
        }
    }
    say(text, "%s", offered == 0 ? "; check its unit" : "");
}
