#include "report/warning_text.h"

#include "case/worksheet.h"
#include "study/batch.h"

#include <string.h>

exit_status exit_status_of(fbr_status status) {
    if (status == FBR_OK || status == FBR_NO_MEMORY) {
        return status == FBR_OK ? EXIT_DONE : EXIT_FILE;
    }
    return fbr_status_is_bad_input(status) ? EXIT_BAD_INPUT : EXIT_NO_SOLUTION;
}

const char *warning_code(unsigned warning) {
    switch (warning) {
    case WARN_UNUSED:
        return "unused";
    case WARN_SEVERAL_ROOTS:
        return "several-roots";
    case WARN_ILL_DETERMINED:
        return "ill-determined";
    case WARN_FAILED_SAMPLES:
        return "failed-samples";
    default:
        return fbr_warning_code((fbr_warning)warning);
    }
}

void say_quantity(const case_state *c, size_t slot, double number, message *text) {
    const quantity *q = c->schema->at[slot].q;
    const char *word = case_text(c, slot, number);
    say(text, "%s = %.60s", q->name, word ? word : "");
    if (!word) {
        say_measure(q, number, text);
    }
}

/* Appends "name = value" if the case has one for that name. */
static bool say_named(const case_state *c, const char *name, const char *joint, message *text) {
    const size_t slot = schema_find(c->schema, name);
    if (slot == NO_SLOT) {
        return false;
    }
    const double number = case_number(c, slot);
    if (!isfinite(number) && !case_text(c, slot, number)) {
        return false;
    }
    say(text, "%s", joint);
    say_quantity(c, slot, number, text);
    return true;
}

static void say_template(const case_state *c, const char *template, message *text) {
    while (*template) {
        const size_t length = *template == '{' ? strcspn(template, "}") + 1 : strcspn(template, "{");
        char name[NAME_SIZE];
        (void)copy_text(name, sizeof name, template + 1, length > 2 ? length - 2 : 0);
        if (*template != '{') {
            say(text, "%.*s", (int)length, template);
        } else if (!say_named(c, name, "", text)) {
            say(text, "%s", name);
        }
        template += length;
    }
}

bool describe_lack(const case_state *c, size_t slot, message *text) {
    sheet s;
    sheet_write(&s, c, false);
    message inputs;
    message_clear(&inputs);
    const size_t count = say_missing(&s, slot, &inputs);
    if (slot == NO_SLOT) {
        return REFUSE(text, "%s needs %zu more input%s:%s", c->schema->command->name, count, count == 1 ? "" : "s",
                      inputs.text);
    }
    const quantity *q = c->schema->at[slot].q;
    if (count > 0) {
        return REFUSE(text, "%s cannot be found without:%s", q->name, inputs.text);
    }
    if (s.plan.available[slot]) {
        return FAIL(text, EXIT_NO_SOLUTION, "%s has no value for these inputs; leave it out", q->name);
    }
    if (is_input(q)) {
        return REFUSE(text, "%s is not given, and does not follow from the other inputs; give %s", q->name,
                      q->supply ? q->supply : flag_of(q->name).text);
    }
    return REFUSE(text, "%s does not apply with the chosen model and options; --get all lists what does", q->name);
}

static void describe_diagnosis(const case_state *c, message *text) {
    const fbr_diagnosis *d = &c->result.diagnosis;
    const command *cmd = c->schema->command;
    const char *names = d->about;
    char name[NAME_SIZE];
    bool has_values = false;
    say(text, "%s", d->reason);
    while (next_word(&names, name)) {
        has_values = say_named(c, name, has_values ? ", " : " (", text) || has_values;
    }
    if (has_values || *d->about) {
        say(text, has_values ? ")" : " (%s)", d->about);
    }
    const char *advice = cmd->advice ? cmd->advice(c->status) : usual_advice(c->status);
    say(text, "%s%s", advice ? "; " : "", advice ? advice : "");
}

void describe_error(case_state *c, message *text) {
    if (c->fault == FAULT_DESCRIBED) {
        say(text, "%s", c->problem.text);
    } else if (c->fault == FAULT_MISSING) {
        (void)describe_lack(c, NO_SLOT, text);
    } else if (c->fault == FAULT_RANGE) {
        const unsigned char *outside = memchr(c->doubt, DOUBT_OUTSIDE, sizeof c->doubt);
        const size_t slot = outside ? (size_t)(outside - c->doubt) : 0;
        (void)value_check_range(c->schema->at[slot].q, c->values[slot].number, text);
    } else {
        describe_diagnosis(c, text);
    }
    text->status =
        c->fault == FAULT_DESCRIBED && c->problem.status == EXIT_FILE ? EXIT_FILE : exit_status_of(c->status);
}

static bool is_unused(const job *j, size_t slot) {
    const bool is_given = j->settings[slot] || (j->batch && batch_has_input(j->batch, slot));
    /* A setting that the batch's cells displace is a fallback, not a mistake. */
    return is_given && !j->survey.used[slot] && j->survey.shape[slot] > 0;
}

unsigned unused_warning(const job *j) {
    for (size_t slot = 0; slot < j->schema.count; slot++) {
        if (is_unused(j, slot)) {
            return WARN_UNUSED;
        }
    }
    return 0;
}

void describe_unused(const case_state *c, size_t slot, message *text) {
    sheet s;
    sheet_write(&s, c, false);
    say_unused(&s, slot, text);
}

static const char *sentence_joint(const message *text, size_t start) {
    return text->length == start ? "" : (text->text[text->length - 1] == '?' ? " " : ". ");
}

static void describe_doubts(const job *j, message *text) {
    const case_state *c = &j->c;
    const size_t start = text->length;
    for (size_t slot = 0; slot < j->schema.count; slot++) {
        const quantity *q = quantity_at(j, slot);
        if (case_doubts(c, slot)) {
            say(text, "%s", sentence_joint(text, start));
            if (is_text(q)) {
                say(text, "%s: %s", q->name, c->materials[q->kind - MIXTURE].doubt);
            } else {
                say_implausible(q, c->values[slot].number, text);
            }
        }
    }
    if (text->length == start) {
        say_template(c, warning_text(FBR_WARN_IMPLAUSIBLE), text);
    }
}

static void describe_ranges(const case_state *c, message *text) {
    const size_t start = text->length;
    for (unsigned bit = 1; bit <= c->result.diagnosis.out_of_range; bit <<= 1) {
        if (c->result.diagnosis.out_of_range & bit) {
            say(text, "%s%s holds for %s", text->length > start ? "; " : "", fbr_correlation_name((fbr_correlation)bit),
                fbr_correlation_range((fbr_correlation)bit));
        }
    }
    say(text, "; this case lies outside, so measure that value if it matters");
}

static void describe_roots(const job *j, message *text) {
    const fbr_scan_result *found = &j->goal.found;
    const quantity *q = quantity_at(j, j->goal.slot);
    say(text, "the target is met at %s = ", q->name);
    for (size_t i = 0; i < found->count; i++) {
        say(text, "%s", list_joint(i, found->count, " and "));
        say_measure(q, found->roots[i], text);
    }
    say(text, "%s; the smallest is reported, and --within chooses another",
        found->count == FBR_SCAN_MAX_ROOTS ? ", and perhaps more" : "");
}

void describe_warning(job *j, unsigned warning, message *text) {
    const size_t start = text->length;
    if (warning == WARN_UNUSED) {
        for (size_t slot = 0; slot < j->schema.count; slot++) {
            if (is_unused(j, slot)) {
                say(text, "%s", sentence_joint(text, start));
                describe_unused(&j->c, slot, text);
            }
        }
    } else if (warning == WARN_SEVERAL_ROOTS) {
        describe_roots(j, text);
    } else if (warning == WARN_FAILED_SAMPLES) {
        say(text, "%zu of %zu draws have no solution (the first: %s); the percentiles are of the rest",
            j->study.failed_samples, j->study.samples, fbr_status_meaning(j->study.sample_failure));
    } else if (warning == FBR_WARN_IMPLAUSIBLE) {
        describe_doubts(j, text);
    } else if (warning == FBR_WARN_OUT_OF_RANGE) {
        describe_ranges(&j->c, text);
    } else {
        say_template(&j->c, warning_text((fbr_warning)warning), text);
    }
}

void complain_of_warning(const job *j, unsigned warning, const char *text) {
    char kind[NAME_SIZE];
    (void)snprintf(kind, sizeof kind, "warning [%s]", warning_code(warning));
    complain(j->errors, kind, text);
}

void complain_of_warnings(job *j, unsigned warnings) {
    for (unsigned bit = 1; bit != 0 && bit <= warnings; bit <<= 1) {
        if (warnings & bit) {
            message text;
            message_clear(&text);
            describe_warning(j, bit, &text);
            complain_of_warning(j, bit, text.text);
        }
    }
}
