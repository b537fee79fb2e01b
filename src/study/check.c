#include "study/check.h"

#include "case/evaluate.h"
#include "case/plan.h"
#include "commands/commands.h"

#include <stdlib.h>
#include <string.h>

static double rounding_of(const char *typed) {
    const char *point = typed + strspn(typed, "+-0123456789");
    const size_t decimals = *point == '.' ? strspn(point + 1, "0123456789") : 0;

    const char *after = point + (*point == '.') + decimals;
    if (*after == '/' && is_digit(after[1])) {
        return 0; /* a fraction is exact */
    }
    const long exponent = lower_case(*after) == 'e' ? strtol(after + 1, NULL, 10) : 0;
    return 0.5 * pow(10, (double)exponent - (double)decimals);
}

static bool read_claim(const worksheet *s, char *text, claim *c, message *why) {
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
        return measure_read(q, c->typed, &c->number, &c->unit, why) &&
               (c->unit.mesh == MESH_NONE || REFUSE(why, "give %s as a length", q->name));
    }
    input_value word = value_of(NAN);
    const bool is_read = value_read(q, c->typed, unit_si(), &word, why);
    c->number = word.number;
    return is_read;
}

static bool read_claims(const cursor *at, claim_list *all, pool *memory, message *why) {
    worksheet s;
    worksheet_write(&s, at->c, true);
    char *list = pool_copy(memory, at->request->claims);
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
        size_t place = all->count++;
        for (; place > 0 && all->at[place - 1].step > next.step; place--) {
            all->at[place] = all->at[place - 1];
        }
        all->at[place] = next;
    }
    return true;
}

double claim_own_value(const case_state *c, const claim *each) {
    return case_in_unit(c, &each->unit, case_number(c, each->slot));
}

bool claim_agrees(const case_state *c, const claim *each) {
    const double own = claim_own_value(c, each);
    const double allowed =
        is_numeric(case_quantity(c, each->slot)) ? fmax(0.01 * fabs(own), fmin(each->rounding, 0.1 * fabs(own))) : 0;
    return fabs(each->number - own) <= allowed * (1 + 1e-12);
}

static const claim *first_miss(const case_state *c, const claim_list *all) {
    for (const claim *each = all->at; each < all->at + all->count; each++) {
        if (!claim_agrees(c, each)) {
            return each;
        }
    }
    return NULL;
}

/* A book is tried with all that it sets left to it. */
static void try_convention(const cursor *at, findings *found, claim_list *all, size_t slot) {
    const request *r = at->request;
    const quantity *q = quantity_at(r, slot);
    const bool is_book = !(q->traits & RESOLVED);
    for (size_t other = 0; is_book && other < r->schema->count; other++) {
        if (quantity_at(r, other)->traits & BY_BOOK) {
            case_unset(at->c, other);
        }
    }
    for (int word = first_word(q); is_word(q, word); word++) {
        case_set(at->c, slot, value_of(word));
        if (answer_nominal(at, found) == FBR_OK && !first_miss(at->c, all)) {
            say(&all->conventions, "%s%s %s", all->conventions.length > 0 ? " or " : "", flag_of(q->name).text,
                q->words[word]);
        }
    }
    for (size_t other = 0; other < r->schema->count; other++) {
        if ((quantity_at(r, other)->traits & (BY_BOOK | CONVENTION)) && !request_finds(r, other)) {
            cursor_restore(at, other);
        }
    }
}

bool check_claims(const cursor *at, findings *found, claim_list *all, pool *memory, message *why) {
    const request *r = at->request;
    all->count = 0;
    message_clear(&all->conventions);
    if (!read_claims(at, all, memory, why)) {
        return REFUSE_AT(why, "--check: ");
    }
    all->miss = first_miss(at->c, all);
    if (!all->miss) {
        return true;
    }
    const warning_set warnings = at->c->warnings;
    for (size_t slot = 0; slot < r->schema->count; slot++) {
        if ((quantity_at(r, slot)->traits & CONVENTION) && r->scope.used[slot]) {
            try_convention(at, found, all, slot);
        }
    }
    (void)answer_nominal(at, found);
    at->c->warnings = warnings;
    return true;
}
