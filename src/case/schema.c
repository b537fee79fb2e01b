#include "case/schema.h"

#include <assert.h>
#include <stdint.h>
#include <string.h>

#include "tables/text_file.h"

static_assert(sizeof(fbr_model) == sizeof(int), "words are read and written as int");

static size_t hash_of(const char *name) {
    size_t hash = 0;
    for (; *name; name++) {
        hash = *name == '_' || *name == '-' || *name == ' ' ? hash : hash * 37 + (unsigned char)lower_case(*name);
    }
    return hash % NAME_TABLE_SIZE;
}

static bool is_spelled_exactly(const char *own, const char *typed) {
    while (*own && (*own == *typed || (*own == '_' && *typed == '-'))) {
        own++;
        typed++;
    }
    return !*own && !*typed;
}

size_t schema_find_own(const schema *s, const char *name) {
    size_t found = NO_SLOT;
    size_t matches = 0;
    for (size_t at = hash_of(name); s->by_name[at] != NO_SLOT; at = (at + 1) % NAME_TABLE_SIZE) {
        const char *own = s->at[s->by_name[at]].q->name;
        if (is_spelled_exactly(own, name)) {
            return s->by_name[at];
        }
        if (same_name(own, name) && matches++ == 0) {
            found = s->by_name[at];
        }
    }
    /* The command's own names entered first, and a file's cannot take their spellings away. */
    return matches > 1 && (s->at[found].q->traits & OF_FILE) ? NO_SLOT : found;
}

/* Other names that people use. The first that the command has is meant. */
static const struct {
    const char *alias, *name;
    release since;
} aliases[] = {{"x", "conversion", RELEASE_0_1},
               {"h", "height", RELEASE_0_1},
               {"w", "weight", RELEASE_0_1},
               {"d", "diffusivity", RELEASE_0_1},
               {"t", "temperature", RELEASE_0_1},
               {"p", "pressure", RELEASE_0_1},
               {"fluid", "gas", RELEASE_0_2},
               {"rho_f", "rho_l", RELEASE_0_2},
               {"rho_f", "rho_g", RELEASE_0_2},
               {"rho_l", "rho_g", RELEASE_0_2},
               {"rho_p", "rho_s", RELEASE_0_2},
               {"viscosity", "mu", RELEASE_0_2},
               {"viscosity", "mu_l", RELEASE_0_2},
               {"mu_g", "mu", RELEASE_0_2},
               {"mu_l", "mu", RELEASE_0_2},
               {"mu_f", "mu", RELEASE_0_2},
               {"bulk_density", "rho_bulk", RELEASE_0_2},
               {"phi", "sphericity", RELEASE_0_2},
               {"phi_s", "sphericity", RELEASE_0_2},
               {"delta_p", "pressure_drop", RELEASE_0_2},
               {"psi", "sphericity", RELEASE_0_3},
               {"porosity", "eps_mf", RELEASE_0_3},
               {"porosity", "eps", RELEASE_0_3},
               {"voidage", "eps_mf", RELEASE_0_3},
               {"voidage", "eps", RELEASE_0_3},
               {"mass", "weight", RELEASE_0_3},
               {"d_ab", "diffusivity", RELEASE_0_3}};

release release_of_name(const schema *s, size_t slot, const char *typed) {
    char latin[NAME_SIZE];
    spell_in_latin(typed, latin);
    release since = schema_find_own(s, typed) == slot || strlen(typed) == 1 ? RELEASE_0_1 : RELEASE_0_2;
    for (size_t i = 0; since > RELEASE_0_1 && i < COUNT(aliases); i++) {
        since = same_name(aliases[i].alias, latin) ? aliases[i].since : since;
    }
    return since > s->at[slot].since ? since : s->at[slot].since;
}

size_t schema_find(const schema *s, const char *name) {
    size_t slot = schema_find_own(s, name);
    char latin[NAME_SIZE];
    if (slot == NO_SLOT) {
        spell_in_latin(name, latin);
        slot = schema_find_own(s, latin);
    }
    for (size_t i = 0; slot == NO_SLOT && i < COUNT(aliases); i++) {
        if (lower_case(*latin) == *aliases[i].alias && same_name(aliases[i].alias, latin)) {
            slot = schema_find_own(s, aliases[i].name);
        }
    }
    return slot;
}

bool schema_lacks(const schema *s, const char *name) {
    for (const section *each = s->command->lender; each && each->title; each++) {
        for (const quantity *q = each->quantities; q && q->name; q++) {
            if (strcmp(q->name, name) == 0) {
                return true;
            }
        }
    }
    return s->command->lacks && list_has(s->command->lacks, name);
}

static const char *why_not_added(const schema *s, const quantity *q) {
    const size_t twin = schema_find_own(s, q->name);
    if (twin != NO_SLOT && (!(q->traits & OF_FILE) || strcmp(s->at[twin].q->name, q->name) == 0)) {
        return "it would be taken for another name";
    }
    if (s->count == MAX_SLOTS || (is_text(q) && s->material_count == MAX_MATERIALS)) {
        return "there is no room for more names";
    }
    return NULL;
}

void schema_add(schema *s, const quantity *q, const section *place) {
    const char *why = why_not_added(s, q);
    if (why) {
        s->why_refused = s->refused ? s->why_refused : why;
        s->refused = s->refused ? s->refused : q->name;
        return;
    }
    const slot_index slot = (slot_index)s->count++;
    size_t at = hash_of(q->name);
    while (s->by_name[at] != NO_SLOT) {
        at = (at + 1) % NAME_TABLE_SIZE;
    }
    s->by_name[at] = slot;
    slot_entry *e = &s->at[slot];
    *e = (slot_entry){
        .q = q, .group = place->title, .next_rival = slot, .since = q->since > place->since ? q->since : place->since};
    e->in = (unsigned short)(q->in ? place->in + q->in : 0);
    e->out = (unsigned short)(q->out ? place->out + q->out : 0);
    e->material = (unsigned char)(is_text(q) ? s->material_count++ : 0);
    if (q->one_of != ALONE && s->first_of[q->one_of] != NO_SLOT) {
        e->next_rival = s->at[s->first_of[q->one_of]].next_rival;
        s->at[s->first_of[q->one_of]].next_rival = slot;
    } else if (q->one_of != ALONE) {
        s->first_of[q->one_of] = slot;
    }
}

bool schema_is_sound(const schema *s, message *why) {
    return !s->refused || REFUSE(why, "%s cannot have the name %s, since %s; choose another", s->command->name,
                                 s->refused, s->why_refused);
}

/* NOLINTNEXTLINE(misc-no-recursion): as deep as commands are made of commands */
static void add_sections(schema *s, const section *sections, size_t in, size_t out, const char *except, release since) {
    for (; sections->title; sections++) {
        const section placed = {sections->title,
                                sections->quantities,
                                in + sections->in,
                                out + sections->out,
                                NULL,
                                NULL,
                                sections->since > since ? sections->since : since};
        if (sections->parts) {
            add_sections(s, sections->parts, placed.in, placed.out, sections->except, placed.since);
        }
        for (const quantity *q = placed.quantities; q && q->name; q++) {
            const size_t earlier = schema_find_own(s, q->name);
            const bool is_repeated = earlier != NO_SLOT && strcmp(s->at[earlier].q->name, q->name) == 0;
            if (!is_repeated && (!except || !list_has(except, q->name))) {
                schema_add(s, q, &placed);
            }
        }
    }
}

#define INPUT command_input
static const double USUAL_UPTIME = 8000 * 3600.0; /* s */

static void add_converters(schema *s) {
    static const quantity uptime = {"uptime",
                                    "time on stream in the yr of a flow, such as 50kt/yr",
                                    TIME,
                                    .range = FBR_POSITIVE,
                                    IN(uptime),
                                    .since = RELEASE_0_3,
                                    .usual = {1e5, 366 * 86400.0, "h d"}};
    static const quantity molar_mass_r = {"molar_mass_r",
                                          "molar mass of the product, for a production by mass",
                                          MOLAR_MASS,
                                          .range = FBR_POSITIVE,
                                          IN(molar_mass_r),
                                          .since = RELEASE_0_3,
                                          .usual = {0, 2, "g/mol"}};
    static const section place = {.title = "Units"};
    bool has_flow = false;
    for (size_t slot = 0; slot < s->count; slot++) {
        has_flow = has_flow || is_flow(s->at[slot].q->dimension);
    }
    if (schema_find_own(s, "production") != NO_SLOT) {
        schema_add(s, &molar_mass_r, &place);
    }
    if (has_flow) {
        schema_add(s, &uptime, &place);
    }
    s->defaults.uptime = USUAL_UPTIME;
    s->defaults.molar_mass_r = NAN;
    for (size_t i = 0; i < FBR_MAX_SPECIES; i++) {
        s->defaults.y0[i] = NAN;
    }
}
void schema_build(schema *s, const command *c) {
    s->command = c;
    s->count = s->material_count = 0;
    s->refused = s->why_refused = NULL;
    for (size_t i = 0; i < NAME_TABLE_SIZE; i++) {
        s->by_name[i] = NO_SLOT;
    }
    for (size_t i = 0; i < ONE_OF_COUNT; i++) {
        s->first_of[i] = NO_SLOT;
    }
    add_sections(s, c->sections, 0, 0, NULL, RELEASE_0_1);
    c->defaults(&s->defaults);
    add_converters(s);
    s->kinetics = NULL;
    s->profile_columns = c->profile_columns;
    s->velocity = schema_find_own(s, "u_0");
    s->temperature = schema_find_own(s, "temperature");
    s->flow = schema_find_own(s, "flow");
    s->gas = schema_find_own(s, "gas");
    s->inlet_pressure = schema_find_own(s, "inlet_pressure");
    s->gravity = schema_find_own(s, "g");
    s->u_mf = schema_find_own(s, "u_mf");
    s->pressure = schema_find_own(s, "pressure");
    s->order = schema_find_own(s, "order");
    s->fluid_density = schema_find_own(s, "rho_g");
    s->profile_top = c->profile ? schema_find_own(s, c->profile_top) : NO_SLOT;
}

/* Typed sizes have a digit after a colon, and a file has an extension or is there to be read. */
bool names_a_file(const quantity *q, const char *text) {
    if (!(q->traits & MAY_BE_FILE)) {
        return is_file(q->kind) || q->kind == KINETICS;
    }
    const char *colon = strchr(text, ':');
    const char *dot = strrchr(text, '.');
    const bool is_typed = colon && (is_digit(*skip_blanks(colon + 1)) || *skip_blanks(colon + 1) == '.');
    return !is_typed && ((dot && is_letter(dot[1])) || file_is_readable(text));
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

fbr_interval search_interval(const quantity *q) {
    if (strcmp(q->name, "temperature") == 0) {
        return (fbr_interval){valid_interval(q).low, 2500}; /* K: no bed is hotter, and no property holds there */
    }
    if (q->typical == 0 || q->dimension != PURE) {
        return valid_interval(q);
    }
    return q->typical > 0 ? (fbr_interval){0, INFINITY} : (fbr_interval){-INFINITY, 0};
}

fbr_interval likely_interval(const quantity *q) {
    if (q->typical != 0) {
        const double reach = q->dimension == PURE ? 100 : 2; /* what has a unit stands in an exponent */
        return (fbr_interval){fmin(q->typical / reach, q->typical * reach),
                              fmax(q->typical / reach, q->typical * reach)};
    }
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
