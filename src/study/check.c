#include "study/check.h"

#include "case/worksheet.h"
#include "report/warning_text.h"
#include "run/run.h"
#include "study/study.h"
#include "text/number.h"

#include <stdlib.h>
#include <string.h>

enum { MAX_CLAIMS = 30 };

typedef struct {
    size_t slot;
    size_t step; /* 0 for an input, else its place in the worksheet from 1 */
    const char *typed;
    double number;   /* as typed, or a word's index */
    double rounding; /* half a unit of the last digit typed */
    unit unit;
} claim;

typedef struct {
    job *j;
    size_t count;
    claim at[MAX_CLAIMS];
} claims;

static double rounding_of(const char *typed) {
    const char *point = typed + strspn(typed, "+-0123456789");
    const size_t decimals = *point == '.' ? strspn(point + 1, "0123456789") : 0;
    const char *after = point + (*point == '.') + decimals;
    const long exponent = lower_case(*after) == 'e' ? strtol(after + 1, NULL, 10) : 0;
    return 0.5 * pow(10, (double)exponent - (double)decimals);
}

static bool read_claim(const sheet *s, char *text, claim *c, message *why) {
    const char *name = next_item(&text, '=');
    if (!text) {
        return REFUSE(why, "\"%.40s\" has no value; write NAME=VALUE with decimal points, as in delta=0.177,K_ce=0.146",
                      name);
    }
    *c = (claim){.slot = schema_quantity(s->c->schema, name, why), .typed = trim(text), .unit = unit_si()};
    if (c->slot == NO_SLOT) {
        return false;
    }
    const quantity *q = s->c->schema->at[c->slot].q;
    if (isnan(case_number(s->c, c->slot))) {
        return describe_lack(s->c, c->slot, why);
    }
    c->step = s->step_of[c->slot] ? (size_t)(s->step_of[c->slot] - s->steps) + 1 : 0;
    if (is_numeric(q)) {
        c->rounding = rounding_of(c->typed);
        return measure_read(q, c->typed, &c->number, &c->unit, why);
    }
    input_value word = value_of(NAN);
    const bool is_read = value_read(q, c->typed, unit_si(), &word, why);
    c->number = word.number;
    return is_read;
}

/* In the order of the worksheet. */
static bool read_claims(claims *all, message *why) {
    sheet s;
    sheet_write(&s, &all->j->c, true);
    char *list = pool_copy(&all->j->memory, all->j->arguments.option[OPT_CHECK]);
    if (!list) {
        return NO_MEMORY(why);
    }
    while (list) {
        claim next;
        if (all->count == MAX_CLAIMS) {
            return REFUSE(why, "check at most %d values at a time", MAX_CLAIMS);
        }
        if (!read_claim(&s, next_item(&list, ','), &next, why)) {
            return false;
        }
        size_t at = all->count++;
        for (; at > 0 && all->at[at - 1].step > next.step; at--) {
            all->at[at] = all->at[at - 1];
        }
        all->at[at] = next;
    }
    return true;
}

/* fbr's value, in the claim's unit. */
static double own_value(const job *j, const claim *c) {
    return case_in_unit(&j->c, &c->unit, case_number(&j->c, c->slot));
}

static bool agrees(const job *j, const claim *c) {
    const double own = own_value(j, c);
    const double allowed = is_numeric(quantity_at(j, c->slot)) ? fmax(0.01 * fabs(own), c->rounding) : 0;
    return fabs(c->number - own) <= allowed * (1 + 1e-12);
}

/* The first claim that differs, or NULL. */
static const claim *first_miss(const claims *all) {
    for (const claim *c = all->at; c < all->at + all->count; c++) {
        if (!agrees(all->j, c)) {
            return c;
        }
    }
    return NULL;
}

/* A book sets the other conventions, so it is tried with those left to it. */
static void try_convention(const claims *all, size_t slot, message *text) {
    job *j = all->j;
    const quantity *q = quantity_at(j, slot);
    const bool is_book = !(q->traits & RESOLVED);
    for (size_t other = 0; is_book && other < j->schema.count; other++) {
        if ((quantity_at(j, other)->traits & RESOLVED) && other != schema_find(&j->schema, "umf_method")) {
            case_unset(&j->c, other);
        }
    }
    for (int word = first_word(q); q->words[word]; word++) {
        case_set(&j->c, slot, value_of(word));
        if (answer_nominal(j) == FBR_OK && !first_miss(all)) {
            say(text, "%s%s %s", text->length > 0 ? " or " : "", flag_of(q->name).text, q->words[word]);
        }
    }
    for (size_t other = 0; other < j->schema.count; other++) {
        if ((quantity_at(j, other)->traits & (RESOLVED | CONVENTION)) && !job_finds(j, other)) {
            job_restore(j, other);
        }
    }
}

static void name_agreeing_convention(const claims *all, message *text) {
    job *j = all->j;
    const unsigned warnings = j->c.warnings;
    message flags;
    message_clear(&flags);
    for (size_t slot = 0; slot < j->schema.count; slot++) {
        if ((quantity_at(j, slot)->traits & CONVENTION) && j->survey.used[slot]) {
            try_convention(all, slot, &flags);
        }
    }
    (void)answer_nominal(j);
    j->c.warnings = warnings;
    if (flags.length > 0) {
        say(text, " Your values agree with %s.", flags.text);
    } else {
        say(text, " No other convention explains your values; --explain shows each step.");
    }
}

static void tabulate(const claims *all, message *table) {
    const job *j = all->j;
    say(table, "  %-18s %14s %14s\n", "", "yours", "fbr");
    for (const claim *c = all->at; c < all->at + all->count; c++) {
        const quantity *q = quantity_at(j, c->slot);
        const double own = own_value(j, c);
        double number = 0;
        const char *typed_unit = is_numeric(q) ? c->typed + number_read(c->typed, &number) : "";
        char shown[NAME_SIZE];
        (void)snprintf(shown, sizeof shown, "%s%.20s",
                       is_numeric(q) ? numeral_for_reading(own, digits_for(j, FORMAT_TEXT)).text : word_of(q, own),
                       typed_unit);
        say(table, "  %-18s %14.30s %14s  %s\n", q->name, c->typed, shown, agrees(j, c) ? "agrees" : "differs");
    }
}

bool check_answers(job *j, verdict *v, message *why) {
    claims all = {.j = j};
    if (!read_claims(&all, why)) {
        return REFUSE_AT(why, "--check: ");
    }
    message_clear(&v->table);
    message_clear(&v->text);
    tabulate(&all, &v->table);
    const claim *miss = first_miss(&all);
    v->agrees = !miss;
    if (!miss) {
        say(&v->text, "All your values agree, to 1%% or to the digits that you gave.");
        return true;
    }
    sheet s;
    sheet_write(&s, &j->c, true);
    const step *found = s.step_of[miss->slot];
    const char *name = quantity_at(j, miss->slot)->name;
    say(&v->text, "Your %s is the first to differ", name);
    if (found && found->kind == STEP_FORMULA) {
        say(&v->text, "; here %s = %s", name, found->text);
    }
    say(&v->text, ".");
    name_agreeing_convention(&all, &v->text);
    return true;
}

void put_verdict(output *o, const verdict *v) {
    put(o, v->table.text);
    put_char(o, '\n');
    /* A line for each sentence, so that a flag is not split from its value. */
    message sentences = v->text;
    for (char *rest = sentences.text; rest;) {
        const char *sentence = rest;
        rest = strstr(rest, ". ");
        if (rest) {
            rest[1] = '\0';
            rest += 2;
        }
        put_wrapped(o, sentence, 0, 2);
    }
}
