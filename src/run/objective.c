#include "run/requests.h"

#include "commands/commands.h"

#include <string.h>

static size_t number_named(const request *r, const char *name, message *why) {
    const size_t slot = schema_quantity(r->schema, name, why);
    if (slot != NO_SLOT && !is_numeric(quantity_at(r, slot))) {
        (void)REFUSE(why, "%s is not a number; name one such as those that --help lists", quantity_at(r, slot)->name);
        return NO_SLOT;
    }
    return slot;
}

static bool read_bound(const request *r, char *text, bound *b, message *why) {
    static const struct {
        const char *text;
        double sign;
    } signs[] = {{"<=", 1}, {">=", -1}, {"=<", 1},           {"=>", -1},
                 {"<", 1},  {">", -1},  {"\xe2\x89\xa4", 1}, {"\xe2\x89\xa5", -1}};
    for (size_t i = 0; i < COUNT(signs); i++) {
        char *sign = strstr(text, signs[i].text);
        if (!sign) {
            continue;
        }
        const char *limit = trim(sign + strlen(signs[i].text));
        *sign = '\0';
        if (strpbrk(limit, "<>") || strpbrk(text, "<>")) {
            return REFUSE(why, "write each limit by itself, as in 'height>=1m,height<=5m'");
        }
        b->sign = signs[i].sign;
        b->slot = number_named(r, trim(text), why);
        return b->slot != NO_SLOT && value_read(quantity_at(r, b->slot), limit, unit_si(), &b->limit, why);
    }
    return REFUSE(why, strchr(text, '=') ? "a bound takes <= or >=; to meet a value exactly, use --solve with --target"
                                         : "write a bound as 'height<=5m', in quotes so that the shell leaves < and > "
                                           "alone, and with a point for decimals");
}

static bool read_bounds(const char *typed, request *r, pool *memory, message *why) {
    objective *o = &r->objective;
    char *rest = pool_copy(memory, typed);
    if (!rest) {
        return NO_MEMORY(why);
    }
    while (rest) {
        char *text = next_item(&rest, ',');
        if (o->bound_count == MAX_BOUNDS) {
            return REFUSE(why, "--subject-to takes at most %d bounds", MAX_BOUNDS);
        }
        bound *b = &o->bounds[o->bound_count++];
        b->typed = pool_copy(memory, text);
        if (!b->typed) {
            return NO_MEMORY(why);
        }
        if (!read_bound(r, text, b, why)) {
            return REFUSE_AT(why, "--subject-to %.60s: ", b->typed);
        }
    }
    return true;
}

bool objective_read(const arguments *a, request *r, pool *memory, message *why) {
    const option_id asked = has_option(a, OPT_MINIMIZE) ? OPT_MINIMIZE : OPT_MAXIMIZE;
    r->objective.slot = NO_SLOT;
    if (!has_option(a, asked)) {
        return !has_option(a, OPT_SUBJECT_TO) || REFUSE(why, "--subject-to needs --minimize NAME or --maximize NAME");
    }
    r->objective.sign = asked == OPT_MINIMIZE ? 1 : -1;
    r->objective.slot = number_named(r, a->option[asked], why);
    if (r->objective.slot == NO_SLOT) {
        return REFUSE_AT(why, "--%s: ", options[asked].name);
    }
    return !has_option(a, OPT_SUBJECT_TO) || read_bounds(a->option[OPT_SUBJECT_TO], r, memory, why);
}
