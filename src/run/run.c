/* From the words of a command line to an exit status. */
#include "run/run.h"
#include "report/case_writer.h"
#include "report/help.h"
#include "study/batch.h"
#include "text/platform.h"

#include <stdlib.h>
#include <string.h>

static bool choose_command(job *j, const char *word, int *skipped, message *why) {
    const command *chosen = *word == '-' ? &reactor_command : command_named(word);
    *skipped = *word == '-' ? 1 : 2;
    if (!chosen) {
        chosen = command_at(0);
        for (size_t i = 1; command_at(i); i++) {
            chosen =
                name_distance(word, command_at(i)->name) < name_distance(word, chosen->name) ? command_at(i) : chosen;
        }
        return REFUSE(why, "there is no command \"%.40s\"; did you mean %s? fbr --help lists them", word, chosen->name);
    }
    schema_build(&j->schema, chosen);
    case_start(&j->c, &j->schema);
    return true;
}

/* True if the options ask about fbr itself. */
static bool print_about(job *j, message *why) {
    int shell = 0;
    if (has_option(j, OPT_HELP)) {
        put_help(&j->out, &j->schema);
    } else if (has_option(j, OPT_VERSION)) {
        put(&j->out, "fbr " FBR_VERSION "\n");
    } else if (has_option(j, OPT_MANUAL)) {
        put_manual(&j->out);
    } else if (!has_option(j, OPT_COMPLETION)) {
        return false;
    } else if (option_choice(&j->arguments, OPT_COMPLETION, "bash zsh", &shell, why)) {
        (shell == 0 ? put_bash_completion : put_zsh_completion)(&j->out);
    }
    return true;
}

static bool check_kind_of_run(const job *j, message *why) {
    if (j->axis_count > 0 && (has_option(j, OPT_EXPLAIN) || has_option(j, OPT_CHECK) || has_option(j, OPT_FIT))) {
        return REFUSE(why, "--explain, --check and --fit work on one case; give each input one value");
    }
    if (j->study.uncertain_count > 0 && has_option(j, OPT_FIT)) {
        return REFUSE(why, "--fit takes no uncertain inputs; give each input one value");
    }
    if (j->axis_count > 0 && j->format == FORMAT_CASE && has_option(j, OPT_SOLVE)) {
        return REFUSE(why, "a case file holds one solved value; give each input and the target one value");
    }
    return !has_option(j, OPT_PLOT) || has_many_cases(j) || j->profile_points > 0 ||
           REFUSE(why,
                  "one case gives nothing to draw; sweep an input, as in --db 0.1..0.4@31, or use --profile or --fit");
}

static exit_status run_job(job *j, int count, const char *const *words, message *why) {
    int skipped = 0;
    if (!choose_command(j, words[1], &skipped, why) ||
        !arguments_read(&j->schema, count - skipped, words + skipped, &j->arguments, why) || print_about(j, why) ||
        !job_read_options(j, why) || !job_read_settings(j, why) || (has_option(j, OPT_BATCH) && !batch_open(j, why)) ||
        !check_kind_of_run(j, why) || !job_survey(j, why)) {
        return why->status;
    }
    if (has_option(j, OPT_FIT)) {
        return run_fit(j, why);
    }
    if (j->format == FORMAT_CASE && has_many_cases(j)) {
        put_case_file(j);
        return EXIT_DONE;
    }
    return has_many_cases(j) || j->profile_points > 0 ? run_rows(j, why) : run_one_case(j, why);
}

exit_status run_fbr(int count, const char *const *words, FILE *out, FILE *errors) {
    job *j = calloc(1, sizeof *j);
    if (!j) {
        complain(errors, "error", "out of memory");
        return EXIT_FILE;
    }
    message why;
    message_clear(&why);
    j->errors = errors;
    output_start(&j->out, count < 2 ? errors : out);
    exit_status status = EXIT_BAD_INPUT;
    if (count < 2) {
        put_usage(&j->out);
    } else {
        status = run_job(j, count, words, &why);
    }
    if (!output_flush(&j->out)) {
        message_clear(&why);
        status = platform_is_closed_pipe(j->out.error) ? EXIT_DONE : EXIT_FILE;
        if (status == EXIT_FILE) {
            say(&why, "cannot write the output: %s", strerror(j->out.error));
        }
    }
    if (why.length > 0) {
        complain(errors, "error", why.text);
    }
    if (j->batch) {
        batch_close(j->batch);
    }
    case_free(&j->c);
    pool_free(&j->memory);
    free(j);
    return status;
}
