#include "run/case_layers.h"

#include "base/number.h"
#include "base/platform.h"
#include "case/rivals.h"
#include "case/value.h"
#include "commands/commands.h"
#include "commands/reactor/reactor.h"

#include <string.h>

static bool find_command(case_entry *entries, const command **found, message *why) {
    for (const case_entry *e = entries; e; e = e->next) {
        if (same_name(e->name, "command") && !(*found = command_named(e->value))) {
            return REFUSE(why, "%.200s, line %lu: there is no command \"%.40s\"; fbr --help lists them", e->file,
                          e->line, e->value);
        }
    }
    return true;
}

bool layers_read(const opening *o, case_layers *layers, note_list *notes, pool *memory, message *why) {
    for (size_t i = 0; i < o->file_count; i++) {
        layers->at[i].path = o->files[i];
        if (!case_file_read(o->files[i], memory, &layers->at[i].entries, notes, why) ||
            !find_command(layers->at[i].entries, &layers->at[i].command, why)) {
            return false;
        }
    }
    layers->count = o->file_count;
    return true;
}

const command *layers_command(const case_layers *layers) {
    const command *last = NULL;
    for (size_t i = 0; i < layers->count; i++) {
        last = layers->at[i].command ? layers->at[i].command : last;
    }
    return last;
}

/* "Kinetics of run 3" is a title, but "kinetics: rates.kin" is a setting. */
static bool names_kinetics(const case_entry *e) {
    return same_name(e->name, "kinetics") && *e->value && !takes_back(e->value) &&
           (!e->may_be_title || (strchr(e->value, '.') && !e->is_spaced));
}
/* A title has no value in it: "Trial 3" is one, but "Velocity: 0.3" and "modle: backmix" are settings gone wrong. */
static bool is_title(const schema *s, const case_entry *e) {
    const size_t slot = schema_find(s, e->name);
    /* A title of a released case file may start with a word that has since become a name. */
    const bool is_new_name = slot != NO_SLOT && release_of_name(s, slot, e->name) > RELEASE_0_2;
    if (!e->may_be_title || (slot != NO_SLOT && !is_new_name) || same_name(e->name, "command") || names_kinetics(e)) {
        return false;
    }
    double number = 0;
    const size_t length = fraction_read(e->value, &number);
    const char *rest = e->value + length + strspn(e->value + length, ",.0123456789");
    const bool is_measure = length > 0 && (unit_is_known(rest) || (!*rest && !e->is_spaced));
    const bool is_one_word = *e->value && !strchr(e->value, ' ');
    if (is_new_name) {
        return !(length > 0 && (!*rest || is_measure)) && !(is_one_word && !e->is_spaced && s->kinetics);
    }
    const bool is_slip = schema_nearest(s, e->name, true) != NO_SLOT || is_input_anywhere(e->name);
    return !is_measure && !(is_slip && (length > 0 || (is_one_word && !e->is_spaced)));
}

typedef struct {
    const schema *own, *lender; /* the second is NULL unless the file is for another command */
    arguments *a;
    filed_input *filed;
    unsigned char layer;
    note_list *notes;
    message left_over;
} sorter;

/* One name can be an input here and another thing there, such as `model`. */
static bool can_borrow(const sorter *s, const case_entry *e, size_t slot) {
    message ignored;
    message_clear(&ignored);
    input_value v;
    if (slot == NO_SLOT || !is_input(s->own->at[slot].q)) {
        return false;
    }
    const quantity *q = s->own->at[slot].q;
    const quantity *theirs = s->lender->at[schema_find(s->lender, e->name)].q;
    return q->dimension == theirs->dimension && same_name(q->name, theirs->name) &&
           (q->kind != WORD || strchr(e->value, ',') || value_read(q, e->value, unit_si(), &v, &ignored));
}

static bool take_entry(sorter *s, const case_entry *e, message *why) {
    const option_id id = option_named(e->name);
    if (id == OPT_SAMPLES || id == OPT_SEED) {
        s->a->filed_option[id] = e->value;
    }
    if (id == OPT_SAMPLES || id == OPT_SEED || same_name(e->name, "command")) {
        return true;
    }
    if (id != OPTION_COUNT) {
        return REFUSE(why, "--%s is an option, so it goes on the command line", options[id].name);
    }
    if (schema_input(s->lender ? s->lender : s->own, e->name, why) == NO_SLOT) {
        return false;
    }
    const size_t slot = schema_find(s->own, e->name);
    if (s->lender && !can_borrow(s, e, slot)) {
        say(&s->left_over, "%s%.40s", s->left_over.length > 0 ? ", " : "", e->name);
        return true;
    }
    const case_entry *earlier = s->filed[slot].entry;
    if (earlier && s->filed[slot].layer == s->layer) {
        note(s->notes, "%.200s: %s is set on line %lu and again on line %lu, which counts", e->file,
             s->own->at[slot].q->name, earlier->line, e->line);
    }
    s->filed[slot] = (filed_input){e, s->layer, s->lender != NULL};
    return true;
}

static bool take_entries(sorter *s, const char *path, case_entry *entries, message *why) {
    for (; entries && is_title(s->lender ? s->lender : s->own, entries); entries = entries->next) {
        if (strpbrk(entries->value, "0123456789")) {
            note(s->notes, "%.200s, line %lu: this is taken as a title", entries->file, entries->line);
        }
    }
    if (!entries) {
        return REFUSE(why, "%.200s holds no name = value lines; a table goes with --batch", path);
    }
    case_file_mend_commas(entries, s->notes);
    enum { MOST_FAULTS = 10 };
    size_t faults = 0;
    for (const case_entry *e = entries; e && faults < MOST_FAULTS; e = e->next) {
        message fault;
        message_clear(&fault);
        if (!take_entry(s, e, &fault)) {
            say_first(&fault, "%.200s, line %lu, column 1: ", e->file, e->line);
            say_also(why, &fault);
            faults++;
        }
    }
    if (faults > 0) {
        return false;
    }
    if (s->lender && s->left_over.length > 0) {
        note(s->notes, "%.200s is for %s; %s does not take its %s", path, s->lender->command->name,
             s->own->command->name, s->left_over.text);
    }
    return true;
}

bool layers_sort(const case_layers *layers, const schema *s, arguments *a, filed_input filed[MAX_SLOTS],
                 note_list *notes, pool *memory, message *why) {
    for (size_t i = 0; i < layers->count; i++) {
        schema lender;
        sorter each = {.own = s, .a = a, .filed = filed, .layer = (unsigned char)i, .notes = notes};
        if (layers->at[i].command && layers->at[i].command != s->command) {
            schema_build(&lender, layers->at[i].command);
            each.lender = &lender;
            if (!add_network_names(&lender, s->kinetics, memory, why)) {
                return false;
            }
        }
        if (!take_entries(&each, layers->at[i].path, layers->at[i].entries, why)) {
            return false;
        }
    }
    return true;
}

const char *beside_case_file(const case_entry *e, const char *name, note_list *notes, pool *memory) {
    size_t folder = strlen(e->file);
    while (folder > 0 && e->file[folder - 1] != '/' && e->file[folder - 1] != '\\') {
        folder--;
    }
    char *path = folder > 0 && !platform_is_absolute(name) ? pool_take(memory, folder + strlen(name) + 1, 1) : NULL;
    if (!path) {
        return NULL;
    }
    (void)copy_text(path, folder + 1, e->file, folder);
    memcpy(path + folder, name, strlen(name) + 1);
    if (file_is_readable(path) || !file_is_readable(name)) {
        return path;
    }
    note(notes, "%.200s is not beside %.200s, so the one in the working folder is read", name, e->file);
    return NULL;
}

const char *layers_kinetics(const case_layers *layers, const opening *o, note_list *notes, pool *memory) {
    const case_entry *last = NULL;
    if (o->kinetics && !takes_back(o->kinetics)) {
        return o->kinetics;
    }
    for (size_t i = 0; i < layers->count; i++) {
        for (const case_entry *e = layers->at[i].entries; e; e = e->next) {
            last = names_kinetics(e) ? e : last;
        }
    }
    const char *beside = last ? beside_case_file(last, last->value, notes, memory) : NULL;
    return beside || !last ? beside : last->value;
}
