#include "run/run.h"

#include "base/platform.h"
#include "commands/commands.h"
#include "commands/reactor/reactor.h"
#include "report/headings.h"
#include "report/help_pages.h"
#include "report/reports.h"
#include "run/requests.h"
#include "run/runs.h"
#include "study/batch.h"
#include "study/derived.h"

#include <stdlib.h>

/* The memory of a run. Only this file sees it whole; each floor below gets the parts that it needs. */
typedef struct {
    schema schema;
    case_layers layers;
    filed_input filed[MAX_SLOTS];
    arguments arguments;
    style look;
    request request;
    batch batch;
    study study;
    case_state c;
    console io;
} run_parts;

/* True if the options ask about fbr itself. */
static bool print_about(output *o, const opening *asked, const arguments *a, const schema *s, bool is_chosen,
                        message *why) {
    int shell = 0;
    if (asked->topic) {
        (void)put_help_on_name(o, s, is_chosen, asked->topic, why);
    } else if (asked->is_help_short ||
               (asked->asks_for_help && !asked->is_help_full && platform_is_terminal(o->file))) {
        put_short_help(o, s, is_chosen);
    } else if (has_option(a, OPT_HELP)) {
        put_help(o, s, is_chosen);
    } else if (has_option(a, OPT_VERSION)) {
        put(o, "fbr " FBR_VERSION "\n");
    } else if (has_option(a, OPT_MANUAL)) {
        put_manual(o);
    } else if (!has_option(a, OPT_COMPLETION)) {
        return false;
    } else if (option_choice(a, OPT_COMPLETION, "bash zsh", &shell, why)) {
        (shell == 0 ? put_bash_completion : put_zsh_completion)(o);
    }
    return true;
}

static bool check_kind_of_run(const request *r, const style *look, message *why) {
    if (r->axis_count > 0 && (look->explains || r->claims)) {
        return REFUSE(why, "--explain and --check work on one case; give each input one value");
    }
    for (size_t axis = 0; r->fitted_count > 0 && axis < r->axis_count; axis++) {
        if (quantity_at(r, axis_slot(r, axis))->kind != WORD || look->plot || saves_case(look)) {
            return REFUSE(why, "--fit works on one case, or prints a row for each word of a list; give each number one "
                               "value, and plot or save one fit");
        }
    }
    if (r->axis_count > 0 && look->format == FORMAT_BUILT) {
        return REFUSE(why, "--format built saves one vessel; give each input one value, and sweep the saved file");
    }
    if (r->uncertain_count > 0 && r->fitted_count > 0) {
        return REFUSE(why, "--fit takes no uncertain inputs; give each input one value");
    }
    if (r->axis_count > 0 && look->format == FORMAT_CASE && request_unknown(r, 0) != NO_SLOT) {
        return REFUSE(why, "a case file holds one solved value; give each input and the target one value");
    }
    return !look->plot || has_many_cases(r) || r->profile_points > 0 || r->schema->command->picture != NO_PICTURE ||
           REFUSE(why,
                  "one case gives nothing to draw; sweep an input, as in --db 0.1..0.4@31, or use --profile or --fit");
}

/* Someone who reads pounds may well have typed them. */
static void note_bare_numbers(const request *r, unit_system units, note_list *notes) {
    message names;
    message_clear(&names);
    for (size_t slot = 0; units != UNITS_SI && slot < r->schema->count; slot++) {
        const setting *s = r->settings[slot];
        const quantity *q = quantity_at(r, slot);
        const char *si = unit_label(q->dimension, UNITS_SI);
        if (s && is_numeric(q) && !*s->usual_unit && !*s->sweep.unit_text &&
            strcmp(si, unit_label(q->dimension, units)) != 0) {
            say(&names, "%s%s in %s", names.length > 0 ? ", " : "", q->name, si);
        }
    }
    if (names.length > 0) {
        note(notes, "--units sets the output alone, so bare numbers are read as SI: %s", names.text);
    }
}

static void note_how_it_was_read(const arguments *a, const request *r, const style *look, note_list *notes) {
    for (size_t axis = 0; axis < r->axis_count; axis++) {
        const char *name = quantity_at(r, axis_slot(r, axis))->name;
        if (axis_sweep(r, axis)->is_doubtful_list) {
            note(notes, "the value of %s is read as a list of two; one number with decimals takes a point", name);
        }
    }
    const bool asks_for_units =
        (look->get && strchr(look->get, '[')) || (has_option(a, OPT_UNITS) && !same_name(a->option[OPT_UNITS], "si"));
    if (look->format == FORMAT_JSON && asks_for_units) {
        note(notes, "JSON's own keys stay in SI; a unit in --get adds a second key, such as \"weight [lb]\"");
    }
    note_bare_numbers(r, look->units, notes);
    if (r->scope.remark) {
        note(notes, "%s", r->scope.remark);
    }
}
static bool read_request(run_parts *p, message *why) {
    request *r = &p->request;
    r->schema = &p->schema;
    if (!style_read(&p->arguments, platform_is_terminal(p->io.out.file), &p->look, why) ||
        !questions_read(&p->arguments, &p->look, r, &p->io.memory, why) ||
        !layers_sort(&p->layers, &p->schema, &p->arguments, p->filed, &p->io.notes, &p->io.memory, why) ||
        !settings_read(&p->arguments, p->filed, r, &p->io.notes, &p->io.memory, why) ||
        (r->has_batch && !batch_open(&p->batch, p->arguments.option[OPT_BATCH], r, &p->io.notes, why))) {
        return false;
    }
    p->batch.table.file.waiting = &p->io.out;
    case_start(&p->c, &p->schema);
    cursor_start(&p->study.at, r, &p->c, r->has_batch ? &p->batch : NULL);
    p->c.notes = &p->io.notes;
    p->c.is_asked_by_name = asks_by_name(&p->look) && !p->look.plot;
    p->c.progress = progress_start(&p->io.progress, p->io.errors);
    if (r->has_batch && batch_has_added_columns(&p->batch) && scope_has_conflict(&p->study.at)) {
        batch_carry_added_columns(&p->batch, r, &p->io.notes);
    }
    use_inputs_of_units(&p->look, r);
    if (!check_kind_of_run(r, &p->look, why) || !scope_find(&p->study.at, &r->scope, why)) {
        return false;
    }
    note_how_it_was_read(&p->arguments, r, &p->look, &p->io.notes);
    return true;
}

/* The command's names, and those that a kinetics file adds. */
static bool build_schema(run_parts *p, const opening *o, const command *c, message *why) {
    schema_build(&p->schema, c);
    const char *path = layers_kinetics(&p->layers, o, &p->io.notes, &p->io.memory);
    const kinetics_file *kinetics = path ? kinetics_read(path, &p->io.memory, &p->io.notes, why) : NULL;
    if (path && !kinetics) {
        say(why, "%s",
            why->status == EXIT_FILE && strchr(path, ',') ? "; a run takes one kinetics file, so run each by itself"
                                                          : "");
        return false;
    }
    return add_network_names(&p->schema, kinetics, &p->io.memory, why) && schema_is_sound(&p->schema, why);
}
/* Where a flag is refused, the case files' unknown names are told too. */
static bool read_flags(run_parts *p, int count, const char *const *words, message *why) {
    if (arguments_read(&p->schema, count, words, &p->arguments, &p->io.notes, &p->io.memory, why)) {
        return true;
    }
    message more;
    message_clear(&more);
    if (!layers_sort(&p->layers, &p->schema, &p->arguments, p->filed, NULL, &p->io.memory, &more)) {
        say_also(why, &more);
    }
    return false;
}
static exit_status run_words(run_parts *p, int count, const char *const *words, message *why) {
    const request *r = &p->request;
    opening o = {0};
    if (!opening_read(count, words, &o, why) || !layers_read(&o, &p->layers, &p->io.notes, &p->io.memory, why)) {
        return why->status;
    }
    const command *chosen = o.command ? o.command : layers_command(&p->layers);
    if (!build_schema(p, &o, chosen ? chosen : &reactor_command, why)) {
        return why->status;
    }
    p->arguments.option[OPT_HELP] = o.asks_for_help ? "" : NULL;
    if ((!o.asks_for_help && !read_flags(p, count - o.first_flag, words + o.first_flag, why)) ||
        print_about(&p->io.out, &o, &p->arguments, &p->schema, chosen != NULL, why) || !read_request(p, why)) {
        return why->status;
    }
    if (r->fitted_count > 0) {
        return run_fit(&p->study, &p->look, &p->io, why);
    }
    if (p->look.format == FORMAT_CASE && has_many_cases(r)) {
        put_case_file(&p->io.out, r, &p->c);
        return EXIT_DONE;
    }
    sensitivities_choose(&p->study.sensitivities, &p->study.at);
    return (has_many_cases(r) || r->profile_points > 0 ? run_rows : run_one_case)(&p->study, &p->look, &p->io, why);
}

exit_status run_fbr(int count, const char *const *words, FILE *out, FILE *errors) {
    run_parts *p = calloc(1, sizeof *p);
    if (!p) {
        complain(errors, "error", "out of memory");
        return EXIT_FILE;
    }
    console *io = &p->io;
    message why;
    message_clear(&why);
    io->errors = errors;
    output_start(&io->out, count < 2 ? errors : out);
    exit_status status = EXIT_BAD_INPUT;
    if (count < 2) {
        put_usage(&io->out);
    } else {
        status = run_words(p, count - 1, words + 1, &why);
    }
    progress_clear(&io->progress);
    if (!output_flush(&io->out)) {
        message_clear(&why);
        status = platform_is_closed_pipe(io->out.error) ? EXIT_DONE : EXIT_FILE;
        if (status == EXIT_FILE) {
            say(&why, "cannot write the output: %s", strerror(io->out.error));
        }
    }
    notes_print(&io->notes, errors);
    if (why.length > 0) {
        complain(errors, "error", why.text);
    }
    batch_close(&p->batch);
    case_free(&p->c);
    pool_free(&io->notes.memory);
    pool_free(&io->memory);
    free(p);
    return status;
}
