#include "report/warning_text.h"

#include "base/number.h"
#include "case/evaluate.h"
#include "commands/words.h"

#include <string.h>

static const char *sentence_joint(const message *text, size_t start) {
    return text->length == start ? "" : (text->text[text->length - 1] == '?' ? " " : ". ");
}

static void describe_implausible(const case_state *c, message *text) {
    const size_t start = text->length;
    for (size_t slot = 0; slot < c->schema->count; slot++) {
        const quantity *q = case_quantity(c, slot);
        if (case_is_implausible(c, slot)) {
            say(text, "%s", sentence_joint(text, start));
            if (is_text(q)) {
                say(text, "%s: %s", q->name, case_material(c, slot)->why_implausible);
            } else {
                say_implausible(q, case_input(c, slot), c->values[slot].basis == BASIS_SI, text);
            }
        }
    }
    if (text->length == start) {
        say_template(c, warning_text(FBR_WARN_IMPLAUSIBLE, &c->result.diagnosis), text);
    }
}

static void say_outliers(const fbr_diagnosis *d, unsigned correlation, message *text) {
    const char *joint = ", but here ";
    for (const fbr_outlier *each = d->outliers; each < d->outliers + d->outlier_count; each++) {
        if (each->correlation == correlation) {
            const int length = (int)strcspn(each->name, ",");
            say(text, "%s%.*s", joint, length, each->name);
            if (isfinite(each->value)) {
                say(text, " = %s%s", numeral_for_reading(each->value, 4).text,
                    each->name + length + (each->name[length] == ','));
            }
            joint = " and ";
        }
    }
}

/* With a diagnosis, also the values that lie outside. */
static void describe_ranges(fbr_flags correlations, const fbr_diagnosis *d, message *text) {
    for (fbr_flags rest = correlations; rest; rest &= rest - 1) {
        const fbr_correlation each = (fbr_correlation)fbr_first_in(rest);
        say(text, "%s%s holds for %s", rest == correlations ? "" : "; ", fbr_correlation_name(each),
            fbr_correlation_range(each));
        if (d) {
            say_outliers(d, each, text);
        }
    }
    say(text, "; measure that value if it matters");
}

/* A warning that the case itself lacks. */
static void describe_draws(const study *s, warning_set warning, message *text) {
    const size_t count = s->percentiles.warned[warning_index(warning)];
    const size_t samples = s->at.request->samples;
    say(text, "in %zu of %zu draws (%s%%), ", count, samples,
        numeral_for_reading(100 * (double)count / (double)samples, 2).text);
    if (warning == FBR_WARN_OUT_OF_RANGE) {
        say(text, "a value is out of range: ");
        describe_ranges(s->percentiles.out_of_range, NULL, text);
    } else {
        say(text, "%s; sweep the uncertain input to see where",
            warning == WARN_SEVERAL_ROOTS ? "the target is met more than once"
                                          : fbr_warning_meaning((fbr_warning)fbr_first_in(warning)));
    }
}

static void describe_roots(const quantity *q, const fbr_scan_result *found, message *text) {
    say(text, "the target is met at %s = ", q->name);
    for (size_t i = 0; i < found->count; i++) {
        say(text, "%s", list_joint(i, found->count, " and "));
        say_measure(q, found->roots[i], text);
    }
    say(text, "%s; the smallest is reported, and --within chooses another",
        found->count == FBR_SCAN_MAX_ROOTS ? ", and perhaps more" : "");
}

void describe_warning(const study *s, warning_set warning, message *text) {
    const request *r = s->at.request;
    const case_state *c = s->at.c;
    const size_t start = text->length;
    if (warning & s->percentiles.of_draws_alone) {
        describe_draws(s, warning, text);
    } else if (warning == WARN_UNUSED) {
        for (size_t slot = 0; slot < c->schema->count; slot++) {
            if (request_is_unused(r, slot)) {
                say(text, "%s", sentence_joint(text, start));
                describe_unused(c, slot, text);
            }
        }
    } else if (warning == WARN_SEVERAL_ROOTS && r->goal.slot != NO_SLOT && s->found.solved.roots.count > 1) {
        describe_roots(quantity_at(r, r->goal.slot), &s->found.solved.roots, text);
    } else if (warning == WARN_FAILED_SAMPLES) {
        say(text, "%zu of %zu draws have no solution (the first: %s); the percentiles are of the rest",
            s->percentiles.failed, r->samples, fbr_status_meaning(s->percentiles.first_failure));
    } else if (warning == FBR_WARN_IMPLAUSIBLE) {
        describe_implausible(c, text);
    } else if (warning == FBR_WARN_OUT_OF_RANGE) {
        say_part(c, FBR_WARN_OUT_OF_RANGE, text);
        describe_ranges(case_ranges_left(c), &c->result.diagnosis, text);
    } else {
        say_part(c, (unsigned)fbr_first_in(warning), text);
        say_template(c, warning_text((fbr_warning)fbr_first_in(warning), &c->result.diagnosis), text);
    }
}

void warning_list_add(warning_list *list, warning_set warning, const char *text) {
    list->set |= warning;
    list->text[warning_index(warning)] = text ? text : "there is no memory to say more";
}

void warning_list_describe(warning_list *list, const study *s, warning_set warnings, pool *memory) {
    for (; warnings; warnings &= warnings - 1) {
        message text;
        message_clear(&text);
        describe_warning(s, first_warning(warnings), &text);
        warning_list_add(list, first_warning(warnings), pool_copy(memory, text.text));
    }
}

void complain_of_warnings(FILE *errors, const warning_list *list) {
    for (warning_set rest = list->set; rest; rest &= rest - 1) {
        char kind[NAME_SIZE];
        (void)snprintf(kind, sizeof kind, "warning [%s]", warning_code(first_warning(rest)));
        complain(errors, kind, list->text[warning_index(rest)]);
    }
}

void put_json_warnings(output *o, const warning_list *list) {
    put(o, ",\n  \"warnings\": [");
    for (warning_set rest = list->set; rest; rest &= rest - 1) {
        put_format(o, "%s\n    {\"code\": \"%s\", \"message\": ", rest == list->set ? "" : ",",
                   warning_code(first_warning(rest)));
        put_json_string(o, list->text[warning_index(rest)]);
        put_char(o, '}');
    }
    put(o, list->set ? "\n  ]\n}\n" : "]\n}\n");
}
