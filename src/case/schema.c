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

static size_t find_name(const schema *s, const char *name) {
    for (size_t at = hash_of(name); s->by_name[at] != NO_SLOT; at = (at + 1) % NAME_TABLE_SIZE) {
        const char *own = s->at[s->by_name[at]].q->name;
        if (strcmp(own, name) == 0 || same_name(own, name)) {
            return s->by_name[at];
        }
    }
    return NO_SLOT;
}

size_t schema_find(const schema *s, const char *name) {
    static const char letters[] = "xhwdtp";
    static const char *const meant[] = {"conversion", "height", "weight", "diffusivity", "temperature", "pressure"};
    const char *letter = name[0] && !name[1] ? strchr(letters, lower_case(name[0])) : NULL;
    return find_name(s, letter ? meant[letter - letters] : name);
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
static void add_sections(schema *s, const section *sections, size_t in, size_t out) {
    for (; sections->title; sections++) {
        const section placed = {sections->title, sections->quantities, in + sections->in, out + sections->out, NULL};
        if (sections->parts) {
            add_sections(s, sections->parts, placed.in, placed.out);
        }
        for (const quantity *q = placed.quantities; q && q->name && s->count < MAX_SLOTS; q++) {
            add_quantity(s, q, &placed);
        }
    }
}

void schema_build(schema *s, const command *c) {
    s->command = c;
    s->count = 0;
    memset(s->by_name, NO_SLOT, sizeof s->by_name);
    memset(s->first_of, NO_SLOT, sizeof s->first_of);
    add_sections(s, c->sections, 0, 0);
    c->defaults(&s->defaults);
    s->gas = find_name(s, "gas");
    s->inlet_pressure = find_name(s, "inlet_pressure");
    s->gravity = find_name(s, "g");
    s->u_mf = find_name(s, "u_mf");
    s->pressure = find_name(s, "pressure");
    s->order = find_name(s, "order");
    s->fluid_density = find_name(s, "rho_g");
    s->height = find_name(s, "height");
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
    return q->kind == WORD ? q->words[(int)number] : (number != 0 ? "true" : "false");
}

fbr_interval valid_interval(const quantity *q) {
    const fbr_limits *limits = fbr_limits_of(q->range);
    return (fbr_interval){limits->low == FBR_TINY ? 0 : limits->low,
                          limits->high == FBR_HUGE ? INFINITY : limits->high};
}

fbr_interval likely_interval(const quantity *q) {
    const fbr_interval valid = valid_interval(q);
    if (isfinite(valid.high)) {
        return (fbr_interval){fbr_unfold(valid, valid.high > 10 ? -9 : -6), fbr_unfold(valid, 3)};
    }
    const double high = q->usual.high > 0 ? q->usual.high : 1e6;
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
