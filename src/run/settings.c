/* Merges the case file and the flags. */
#include "study/request.h"

#include "text/case_file.h"

#include <string.h>

typedef struct {
    job *j;
    const char *file_name;
    case_entry entry[MAX_SLOTS]; /* with no value where the file has none */
} merger;

static bool is_title(const schema *s, const case_entry *e) {
    size_t distance = 0;
    (void)schema_nearest(s, e->name, true, &distance);
    return e->may_be_title && schema_find(s, e->name) == NO_SLOT && !(distance <= 2 && is_digit(*e->value));
}

static bool take_entries(merger *m, case_entry *entries, message *why) {
    job *j = m->j;
    while (entries && is_title(&j->schema, entries)) {
        entries = entries->next;
    }
    if (!entries) {
        return REFUSE(why, "%.200s holds no name = value lines; a table goes with --batch", m->file_name);
    }
    case_file_mend_commas(entries);
    for (const case_entry *e = entries; e; e = e->next) {
        const option_id id = option_named(e->name);
        if (id == OPT_SAMPLES || id == OPT_SEED) {
            j->arguments.option[id] = has_option(j, id) ? j->arguments.option[id] : e->value;
            continue;
        }
        const size_t slot = id == OPTION_COUNT ? schema_input(&j->schema, e->name, why) : NO_SLOT;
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
        text_open(&file, m->j->arguments.option[OPT_CASE], why) && case_file_read(&file, &m->j->memory, &entries, why);
    m->file_name = file.name;
    text_close(&file);
    return is_read && take_entries(m, entries, why);
}

static input_source source_of(const merger *m, size_t slot) {
    if (job_displaces(m->j, slot)) {
        return FROM_NOWHERE;
    }
    return m->j->arguments.input[slot] ? FROM_FLAG : (m->entry[slot].value ? FROM_FILE : FROM_NOWHERE);
}

/* Of inputs that exclude each other, the stronger source wins, and two from one source are an error. */
static bool settle_rivals(const merger *m, size_t slot, bool *wins, message *why) {
    const schema *s = &m->j->schema;
    const input_source own = source_of(m, slot);
    *wins = own != FROM_NOWHERE;
    for (size_t other = 0; own != FROM_NOWHERE && other < s->count; other++) {
        if (!are_rivals(s, slot, other)) {
            continue;
        }
        *wins = *wins && source_of(m, other) < own;
        if (source_of(m, other) == own && own == FROM_FLAG) {
            return REFUSE(why, "%s and %s are both given, but one follows from the other; give only one",
                          flag_of(s->at[slot].q->name).text, flag_of(s->at[other].q->name).text);
        }
        if (source_of(m, other) == own) {
            return REFUSE(why,
                          "%.200s, line %lu and line %lu: %s and %s are both given, but one follows from the other; "
                          "keep only one",
                          m->file_name, m->entry[slot].line, m->entry[other].line, s->at[slot].q->name,
                          s->at[other].q->name);
        }
    }
    return true;
}

/* A file that a case file names is looked for beside it first. */
static const char *beside_case_file(job *j, const char *name) {
    const char *case_path = j->arguments.option[OPT_CASE];
    size_t folder = strlen(case_path);
    while (folder > 0 && case_path[folder - 1] != '/' && case_path[folder - 1] != '\\') {
        folder--;
    }
    char *path = folder > 0 && *name != '/' ? pool_take(&j->memory, folder + strlen(name) + 1, 1) : NULL;
    if (!path) {
        return NULL;
    }
    (void)copy_text(path, folder + 1, case_path, folder);
    memcpy(path + folder, name, strlen(name) + 1);
    return file_is_readable(path) ? path : NULL;
}

static bool read_setting(const merger *m, size_t slot, message *why) {
    job *j = m->j;
    const quantity *q = quantity_at(j, slot);
    const case_entry *e = source_of(m, slot) == FROM_FILE ? &m->entry[slot] : NULL;
    setting *s = j->settings[slot] = pool_take(&j->memory, 1, sizeof *s);
    if (!s) {
        return NO_MEMORY(why);
    }
    *s = (setting){.source = source_of(m, slot), .typed = e ? e->value : j->arguments.input[slot]};
    if (!sweep_read(q, s->typed, &j->memory, &s->sweep, why) ||
        (s->sweep.kind == SWEEP_ONE && !value_check_range(q, s->sweep.first.number, why))) {
        return e ? REFUSE_AT(why, "%.200s, line %lu, column %zu, %s = %.60s: ", m->file_name, e->line, e->column,
                             q->name, s->typed)
                 : REFUSE_AT(why, "%s %.60s: ", flag_of(q->name).text, s->typed);
    }
    for (size_t i = 0; e && q->kind == SIEVE && i < s->sweep.count; i++) {
        input_value *v = s->sweep.kind == SWEEP_ONE ? &s->sweep.first : &s->sweep.items[i];
        v->path = beside_case_file(j, v->text);
    }
    return true;
}

/* The file's sweeps come first, in its order, and then the flags'. */
static double place_in_grid(const merger *m, size_t slot) {
    if (slot == NO_SLOT) {
        return m->j->arguments.target_position;
    }
    return m->j->settings[slot]->source == FROM_FLAG ? m->j->arguments.position[slot]
                                                     : -1 / (double)m->entry[slot].line;
}

static bool add_axis(const merger *m, size_t slot, double *cases, message *why) {
    job *j = m->j;
    size_t at = j->axis_count++;

    for (; at > 0 && place_in_grid(m, j->axes[at - 1]) > place_in_grid(m, slot); at--) {
        j->axes[at] = j->axes[at - 1];
    }
    j->axes[at] = slot;
    *cases *= (double)axis_setting(j, at)->sweep.count;
    return *cases <= MAX_CASES ||
           REFUSE(why, "the sweeps make %g cases, more than the limit of 10^9; use fewer points", *cases);
}

static bool read_sampling(job *j, message *why) {
    double samples = 10000;
    double seed = 1;
    const bool is_read = option_count(&j->arguments, OPT_SAMPLES, 1, 1e7, &samples, why) &&
                         option_count(&j->arguments, OPT_SEED, 0, 0x1p53, &seed, why);
    j->study.samples = is_read ? (size_t)samples : 0;
    j->study.seed = is_read ? (uint64_t)seed : 0;
    return is_read;
}

void job_restore(job *j, size_t slot) {
    const setting *s = j->settings[slot];
    if (s) {
        case_set(&j->c, slot, sweep_value(&s->sweep, s->index));
    } else {
        case_unset(&j->c, slot);
    }
}

bool job_read_settings(job *j, message *why) {
    merger m = {.j = j};
    if ((has_option(j, OPT_CASE) && !read_case_file(&m, why)) || !read_sampling(j, why)) {
        return false;
    }
    double cases = 1;
    for (size_t slot = 0; slot < j->schema.count; slot++) {
        bool wins = false;
        if (!settle_rivals(&m, slot, &wins, why) || (wins && !read_setting(&m, slot, why))) {
            return false;
        }
        const sweep *s = wins ? &j->settings[slot]->sweep : NULL;
        if (s && s->kind != SWEEP_ONE && !add_axis(&m, slot, &cases, why)) {
            return false;
        }
        if (s && s->is_uncertain) {
            j->study.uncertain[j->study.uncertain_count++] = slot;
        }
        job_restore(j, slot);
        if (job_finds(j, slot)) {
            case_set(&j->c, slot,
                     slot == j->goal.slot ? j->goal.unknown : value_of(likely_interval(quantity_at(j, slot)).high));
        }
    }
    return j->goal.target.sweep.kind == SWEEP_ONE || add_axis(&m, NO_SLOT, &cases, why);
}
