#include "case/schema.h"

#include <assert.h>
#include <stdint.h>
#include <string.h>

static_assert(sizeof(fbr_model) == sizeof(int), "words are read and written as int");

static size_t hash_of(const char *name) {
    size_t hash = 0;
    for (; *name; name++) {
        hash = *name == '_' || *name == '-' || *name == ' ' ? hash : hash * 37 + (unsigned char)lower_case(*name);
    }
    return hash % NAME_TABLE_SIZE;
}

size_t schema_find_own(const schema *s, const char *name) {
    for (size_t at = hash_of(name); s->by_name[at] != NO_SLOT; at = (at + 1) % NAME_TABLE_SIZE) {
        const char *own = s->at[s->by_name[at]].q->name;
        if (strcmp(own, name) == 0 || same_name(own, name)) {
            return s->by_name[at];
        }
    }
    return NO_SLOT;
}

/* Other names that people use. The first that the command has is meant. */
static const char *const aliases[][2] = {
    {"x", "conversion"},          {"h", "height"},       {"w", "weight"},         {"d", "diffusivity"},
    {"t", "temperature"},         {"p", "pressure"},     {"fluid", "gas"},        {"rho_f", "rho_l"},
    {"rho_f", "rho_g"},           {"rho_l", "rho_g"},    {"rho_p", "rho_s"},      {"viscosity", "mu"},
    {"viscosity", "mu_l"},        {"mu_g", "mu"},        {"mu_l", "mu"},          {"mu_f", "mu"},
    {"bulk_density", "rho_bulk"}, {"phi", "sphericity"}, {"phi_s", "sphericity"}, {"delta_p", "pressure_drop"}};

size_t schema_find(const schema *s, const char *name) {
    size_t slot = schema_find_own(s, name);
    char latin[NAME_SIZE];
    if (slot == NO_SLOT) {
        spell_in_latin(name, latin);
        slot = schema_find_own(s, latin);
    }
    for (size_t i = 0; slot == NO_SLOT && i < COUNT(aliases); i++) {
        if (lower_case(*latin) == *aliases[i][0] && same_name(aliases[i][0], latin)) {
            slot = schema_find_own(s, aliases[i][1]);
        }
    }
    return slot;
}

static void add_quantity(schema *s, const quantity *q, const section *table) {
    size_t at = hash_of(q->name);
    for (; s->by_name[at] != NO_SLOT; at = (at + 1) % NAME_TABLE_SIZE) {
        if (strcmp(s->at[s->by_name[at]].q->name, q->name) == 0) {
            return;
        }
    }
    s->by_name[at] = (unsigned char)s->count;
    slot_entry *e = &s->at[s->count];
    *e = (slot_entry){q, table->title, (unsigned short)(q->in ? table->in + q->in : 0),
                      (unsigned short)(q->out ? table->out + q->out : 0), (unsigned char)s->count};
    if (q->one_of != ALONE && s->first_of[q->one_of] != NO_SLOT) {
        e->next_rival = s->at[s->first_of[q->one_of]].next_rival;
        s->at[s->first_of[q->one_of]].next_rival = (unsigned char)s->count;
    } else if (q->one_of != ALONE) {
        s->first_of[q->one_of] = (unsigned char)s->count;
    }
    s->count++;
}

/* NOLINTNEXTLINE(misc-no-recursion): as deep as commands are made of commands */
static void add_sections(schema *s, const section *sections, size_t in, size_t out, const char *except) {
    for (; sections->title; sections++) {
        const section placed = {
            sections->title, sections->quantities, in + sections->in, out + sections->out, NULL, NULL};
        if (sections->parts) {
            add_sections(s, sections->parts, placed.in, placed.out, sections->except);
        }
        for (const quantity *q = placed.quantities; q && q->name && s->count < MAX_SLOTS; q++) {
            if (!except || !list_has(except, q->name)) {
                add_quantity(s, q, &placed);
            }
        }
    }
}

void schema_build(schema *s, const command *c) {
    s->command = c;
    s->count = 0;
    memset(s->by_name, NO_SLOT, sizeof s->by_name);
    memset(s->first_of, NO_SLOT, sizeof s->first_of);
    add_sections(s, c->sections, 0, 0, NULL);
    c->defaults(&s->defaults);
    s->gas = schema_find_own(s, "gas");
    s->inlet_pressure = schema_find_own(s, "inlet_pressure");
    s->gravity = schema_find_own(s, "g");
    s->u_mf = schema_find_own(s, "u_mf");
    s->pressure = schema_find_own(s, "pressure");
    s->order = schema_find_own(s, "order");
    s->fluid_density = schema_find_own(s, "rho_g");
    s->profile_top = c->profile ? schema_find_own(s, c->profile_top) : NO_SLOT;
}

double read_field(const quantity *q, const unsigned char *field) {
    double number = NAN;
    if (is_numeric(q)) {
        memcpy(&number, field, sizeof number);
    } else if (q->kind == WORD) {
        int index = 0;
        memcpy(&index, field, sizeof index);
        number = *q->words[index] ? (double)index : NAN;
    } else if (q->kind == SWITCH) {
        number = *field != 0;
    }
    return number;
}

double schema_default(const schema *s, size_t slot) {
    const slot_entry *e = &s->at[slot];
    return e->in ? read_field(e->q, (const unsigned char *)&s->defaults + e->in - 1) : NAN;
}

int short_meaning_length(const quantity *q) {
    return (int)strcspn(q->meaning, ":;");
}

const char *word_of(const quantity *q, double number) {
    if (isnan(number) || (q->kind != WORD && q->kind != SWITCH)) {
        return NULL;
    }
    if (q->kind == WORD) {
        return q->words[(int)number];
    }
    return number != 0 ? "true" : "false";
}

fbr_interval valid_interval(const quantity *q) {
    const fbr_limits *limits = fbr_limits_of(q->range);
    fbr_interval valid = {limits->low, limits->high == FBR_HUGE ? INFINITY : limits->high};
    if (limits->low == FBR_TINY) {
        valid.low = 0;
    } else if (limits->low == -FBR_HUGE) {
        valid.low = -INFINITY;
    }
    return valid;
}

fbr_interval likely_interval(const quantity *q) {
    const fbr_interval valid = valid_interval(q);
    if (isfinite(valid.high)) {
        return (fbr_interval){fbr_unfold(valid, valid.high > 10 ? -9 : -6), fbr_unfold(valid, 3)};
    }
    const double high = q->usual.high > 0 ? q->usual.high : 1e6;
    if (isinf(valid.low)) {
        return (fbr_interval){-high, high};
    }
    return (fbr_interval){valid.low + (q->usual.low > 0 ? q->usual.low : fmin(1e-6 * high, 1e-5)), valid.low + high};
}

flag_name flag_of(const char *name) {
    flag_name flag = {"--"};
    const bool is_symbol = name[1] == '_' && strlen(name) <= 4 && name[0] != 'x';
    char *to = flag.text + 2;
    for (const char *at = name; *at; at++) {
        if (*at != '_' || !is_symbol) {
            *to++ = (char)(*at == '_' ? '-' : *at);
        }
    }
    return flag;
}
