#include "run/settings.h"

#include "commands/names.h"
#include "text/case_file.h"

#include <string.h>

typedef struct {
    arguments *a;
    request *r;
    pool *memory;
    const char *file_name;
    strengths strength;
    case_entry entry[MAX_SLOTS]; /* with no value where the file has none */
} merger;

static bool is_title(const schema *s, const case_entry *e) {
    size_t distance = 0;
    (void)schema_nearest(s, e->name, true, &distance);
    return e->may_be_title && schema_find(s, e->name) == NO_SLOT && !(distance <= 2 && is_digit(*e->value));
}

static bool take_entries(merger *m, case_entry *entries, message *why) {
    while (entries && is_title(m->r->schema, entries)) {
        entries = entries->next;
    }
    if (!entries) {
        return REFUSE(why, "%.200s holds no name = value lines; a table goes with --batch", m->file_name);
    }
    case_file_mend_commas(entries);
    for (const case_entry *e = entries; e; e = e->next) {
        const option_id id = option_named(e->name);
        if (id == OPT_SAMPLES || id == OPT_SEED) {
            m->a->option[id] = has_option(m->a, id) ? m->a->option[id] : e->value;
            continue;
        }
        const size_t slot = id == OPTION_COUNT ? schema_input(m->r->schema, e->name, why) : NO_SLOT;
        if (slot == NO_SLOT) {
            if (id != OPTION_COUNT) {
                (void)REFUSE(why, "--%s is an option, so it goes on the command line", options[id].name);
            }
            return REFUSE_AT(why, "%.200s, line %lu, column 1: ", m->file_name, e->line);
        }
        m->entry[slot] = *e;
    }
    return true;
}

static bool read_case_file(merger *m, message *why) {
    text_file file;
    case_entry *entries = NULL;
    const bool is_read =
        text_open(&file, m->a->option[OPT_CASE], why) && case_file_read(&file, m->memory, &entries, why);
    m->file_name = file.name;
    text_close(&file);
    return is_read && take_entries(m, entries, why);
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
    const char *const cause = s->at[slot].q->one_of == ONE_FLOW ? "with the vessel's size one follows from the other"
                                                                : "one follows from the other";
    if (own == FROM_FLAG) {
        return REFUSE(why, "%s and %s are both given, but %s; give only one", flag_of(s->at[slot].q->name).text,
                      flag_of(s->at[rival].q->name).text, cause);
    }
    return REFUSE(why, "%.200s, line %lu and line %lu: %s and %s are both given, but %s; keep only one", m->file_name,
                  m->entry[slot].line, m->entry[rival].line, s->at[slot].q->name, s->at[rival].q->name, cause);
}

/* A file that a case file names is looked for beside it first. */
static const char *beside_case_file(const merger *m, const char *name) {
    const char *case_path = m->a->option[OPT_CASE];
    size_t folder = strlen(case_path);
    while (folder > 0 && case_path[folder - 1] != '/' && case_path[folder - 1] != '\\') {
        folder--;
    }
    char *path = folder > 0 && *name != '/' ? pool_take(m->memory, folder + strlen(name) + 1, 1) : NULL;
    if (!path) {
        return NULL;
    }
    (void)copy_text(path, folder + 1, case_path, folder);
    memcpy(path + folder, name, strlen(name) + 1);
    return file_is_readable(path) ? path : NULL;
}

static bool read_setting(const merger *m, size_t slot, message *why) {
    const quantity *q = quantity_at(m->r, slot);
    const case_entry *e = m->strength[slot] == FROM_FILE ? &m->entry[slot] : NULL;
    setting *s = pool_take(m->memory, 1, sizeof *s);
    m->r->settings[slot] = s;
    if (!s) {
        return NO_MEMORY(why);
    }
    *s = (setting){.typed = e ? e->value : m->a->input[slot]};
    if (!sweep_read(q, s->typed, unit_si(), m->memory, &s->sweep, why) ||
        (s->sweep.kind == SWEEP_ONE && !value_check_range(q, s->sweep.first.number, why))) {
        return e ? REFUSE_AT(why, "%.200s, line %lu, column %zu, %s = %.60s: ", m->file_name, e->line, e->column,
                             q->name, s->typed)
                 : REFUSE_AT(why, "%s %.60s: ", flag_of(q->name).text, s->typed);
    }
    for (size_t i = 0; e && q->kind == SIEVE && i < s->sweep.count; i++) {
        input_value *v = s->sweep.kind == SWEEP_ONE ? &s->sweep.first : &s->sweep.items[i];
        v->path = beside_case_file(m, v->text);
    }
    return true;
}

/* The file's sweeps come first, in its order, and then the flags'. */
static double place_in_grid(const merger *m, size_t slot) {
    if (slot == NO_SLOT) {
        return m->a->target_position;
    }
    return m->strength[slot] == FROM_FLAG ? m->a->position[slot] : -1 / (double)m->entry[slot].line;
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

bool settings_read(arguments *a, request *r, pool *memory, message *why) {
    merger *m = &(merger){.a = a, .r = r, .memory = memory};
    if ((has_option(m->a, OPT_CASE) && !read_case_file(m, why)) || !read_sampling(m, why)) {
        return false;
    }
    for (size_t slot = 0; slot < r->schema->count; slot++) {
        const unsigned char typed = a->input[slot] ? FROM_FLAG : (m->entry[slot].value ? FROM_FILE : 0);
        m->strength[slot] = request_finds(r, slot) || slot == r->measured_slot ? r->strength[slot] : typed;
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
        if (s && s->is_uncertain) {
            m->r->uncertain[m->r->uncertain_count++] = slot;
        }
    }
    return m->r->goal.target.sweep.kind == SWEEP_ONE || add_axis(m, NO_SLOT, &cases, why);
}
