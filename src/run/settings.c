#include "run/requests.h"

#include "base/platform.h"

#include <string.h>

typedef struct {
    const arguments *a;
    request *r;
    pool *memory;
    note_list *notes;
    strengths strength;
    const filed_input *filed;
} merger;

/* Of inputs that exclude each other, the stronger source wins, and two from one source are an error. */
static void say_source(const merger *m, size_t slot, message *text) {
    const char *name = quantity_at(m->r, slot)->name;
    const case_entry *e = m->filed[slot].entry;
    if (m->strength[slot] < FROM_FLAG) {
        say(text, "%s (%.200s, line %lu)", name, e->file, e->line);
    } else {
        say(text, "%s", flag_of(name).text);
    }
}

/* Of inputs that exclude each other, the stronger source wins, and two from one source are an error. */
static bool settle_rivals(const merger *m, size_t slot, bool *wins, message *why) {
    const schema *s = m->r->schema;
    const unsigned own = m->strength[slot];
    const size_t rival = own == 0 || own == FROM_QUESTION ? NO_SLOT : rival_of(s, m->strength, slot);
    *wins = own != 0 && own != FROM_QUESTION && rival == NO_SLOT;
    if (rival == NO_SLOT || m->strength[rival] != own || rival_of(s, m->strength, rival) == NO_SLOT) {
        return true;
    }
    const size_t third = third_of_clash(s, m->strength, slot, rival);
    say_source(m, slot, why);
    say(why, " and ");
    say_source(m, rival, why);
    say(why, " are both given, but ");
    if (third != NO_SLOT) {
        say(why, "with %s, ", slot == s->velocity || rival == s->velocity ? "the vessel's size" : "the gas");
        say_source(m, third, why);
        say(why, ", ");
    }
    return REFUSE(why, "one follows from the other; %s only one", own == FROM_FLAG ? "give" : "keep");
}

static bool read_usual_unit(const quantity *q, const char *text, unit *usual, message *why) {
    *usual = unit_si();
    return !*text ||
           (is_numeric(q) ? unit_read(text, q->dimension, usual, why)
                          : REFUSE(why, "%s is not a number, so it takes no unit such as %.40s", q->name, text));
}

static bool read_setting(const merger *m, size_t slot, message *why) {
    const quantity *q = quantity_at(m->r, slot);
    const case_entry *e = m->strength[slot] < FROM_FLAG ? m->filed[slot].entry : NULL;
    setting *s = pool_take(m->memory, 1, sizeof *s);
    m->r->settings[slot] = s;
    if (!s) {
        return NO_MEMORY(why);
    }
    *s = (setting){.typed = e ? e->value : m->a->input[slot],
                   .usual_unit = e ? e->unit : "",
                   .is_lent = e && m->filed[slot].is_lent};
    unit usual;
    if (!read_usual_unit(q, s->usual_unit, &usual, why) || !sweep_read(q, s->typed, usual, m->memory, &s->sweep, why) ||
        (s->sweep.is_free ? !seeks_optimum(m->r) && !refuse_free(why)
                          : s->sweep.kind == SWEEP_ONE && !value_check_range(q, s->sweep.first.number, why))) {
        return e ? REFUSE_AT(why, "%.200s, line %lu, column %zu, %s = %.60s: ", e->file, e->line, e->column, q->name,
                             s->typed)
                 : REFUSE_AT(why, "%s %.60s: ", flag_of(q->name).text, s->typed);
    }
    for (size_t i = 0; e && is_text(q) && i < s->sweep.count; i++) {
        input_value *v = s->sweep.kind == SWEEP_ONE ? &s->sweep.first : &s->sweep.items[i];
        v->path = names_a_file(q, v->text) ? beside_case_file(e, v->text, m->notes, m->memory) : NULL;
    }
    return true;
}

/* The file's sweeps come first, in its order, and then the flags'. */
static double place_in_grid(const merger *m, size_t slot) {
    if (slot == NO_SLOT) {
        return m->a->target_position;
    }
    return m->strength[slot] == FROM_FLAG
               ? m->a->position[slot]
               : m->filed[slot].layer - MAX_CASE_FILES - 1 / (double)(m->filed[slot].entry->line + 1);
}

static bool add_axis(const merger *m, size_t slot, double *cases, message *why) {
    size_t at = m->r->axis_count++;

    for (; at > 0 && place_in_grid(m, m->r->axes[at - 1]) > place_in_grid(m, slot); at--) {
        m->r->axes[at] = m->r->axes[at - 1];
    }
    m->r->axes[at] = slot;
    *cases *= (double)axis_sweep(m->r, at)->count;
    return *cases <= MAX_CASES ||
           REFUSE(why, "the sweeps make %g cases, more than the limit of 10^9; use fewer points", *cases);
}

static bool read_sampling(const merger *m, message *why) {
    double samples = 10000;
    double seed = 1;
    const bool is_read =
        option_count(m->a, OPT_SAMPLES, 1, 1e7, &samples, why) && option_count(m->a, OPT_SEED, 0, 0x1p53, &seed, why);
    m->r->samples = is_read ? (size_t)samples : 0;
    m->r->seed = is_read ? (uint64_t)seed : 0;
    return is_read;
}

static bool set_free(request *r, size_t slot, message *why) {
    const quantity *q = quantity_at(r, slot);
    const sweep *s = &r->settings[slot]->sweep;
    const fbr_interval valid = valid_interval(q);
    if (r->objective.freed_count == MAX_FREED) {
        return REFUSE(why, "an optimum frees at most four inputs; give the others one value, or sweep them");
    }
    r->objective.freed[r->objective.freed_count++] = slot;
    r->strength[slot] = FROM_QUESTION;
    return (s->first.number >= valid.low && s->last <= valid.high) ||
           REFUSE(why, "%s %.60s: %s must be %s; narrow the range", flag_of(q->name).text, r->settings[slot]->typed,
                  q->name, fbr_limits_of(q->range)->words);
}

static unsigned char strength_of_source(const merger *m, size_t slot) {
    if (m->a->input[slot]) {
        return takes_back(m->a->input[slot]) ? 0 : FROM_FLAG;
    }
    const filed_input *filed = &m->filed[slot];
    return (unsigned char)(filed->entry && !takes_back(filed->entry->value) ? FROM_FILE + filed->layer : 0);
}
/* A value that a fitted input has anyway, if it is one number in SI. */
static double start_of_fit(const merger *m, size_t slot) {
    const case_entry *e = m->a->input[slot] ? NULL : m->filed[slot].entry;
    const char *typed = e ? e->value : m->a->input[slot];
    message ignored;
    message_clear(&ignored);
    unit usual;
    input_value v;
    const bool is_read = typed && read_usual_unit(quantity_at(m->r, slot), e ? e->unit : "", &usual, &ignored) &&
                         value_read(quantity_at(m->r, slot), typed, usual, &v, &ignored) && v.basis == BASIS_SI;
    return is_read ? v.number : schema_default(m->r->schema, slot);
}
bool settings_read(const arguments *a, const filed_input filed[MAX_SLOTS], request *r, note_list *notes, pool *memory,
                   message *why) {
    merger *m = &(merger){.a = a, .r = r, .memory = memory, .notes = notes, .filed = filed};
    if (!read_sampling(m, why)) {
        return false;
    }
    for (size_t slot = 0; slot < r->schema->count; slot++) {
        m->strength[slot] =
            request_finds(r, slot) || request_measures(r, slot) ? r->strength[slot] : strength_of_source(m, slot);
    }
    for (size_t i = 0; i < r->fitted_count; i++) {
        r->fit_starts[i] = start_of_fit(m, r->fitted[i]);
    }
    double cases = 1;
    for (size_t slot = 0; slot < m->r->schema->count; slot++) {
        bool wins = false;
        if (!settle_rivals(m, slot, &wins, why) || (wins && !read_setting(m, slot, why))) {
            return false;
        }
        const sweep *s = wins ? &m->r->settings[slot]->sweep : NULL;
        if (s && s->kind != SWEEP_ONE && !add_axis(m, slot, &cases, why)) {
            return false;
        }
        r->strength[slot] = wins ? m->strength[slot] : r->strength[slot];
        if (s && s->is_free && !set_free(r, slot, why)) {
            return false;
        }
        if (s && s->is_uncertain) {
            m->r->uncertain[m->r->uncertain_count++] = slot;
        }
    }
    if (seeks_optimum(r) && r->objective.freed_count == 0) {
        return REFUSE(
            why, "an optimum needs inputs to vary; give one to four as a range with no count, as in --u0 0.1..0.8");
    }
    return m->r->goal.target.sweep.kind == SWEEP_ONE || add_axis(m, NO_SLOT, &cases, why);
}
