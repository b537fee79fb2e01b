/* What must hold for every command, over seeded random cases. */
#include "random_cases.h"

#include "case/case.h"
#include "case/plan.h"
#include "commands/commands.h"
#include "run/arguments.h"
#include "units/arithmetic.h"

TEST(each_table_is_sound_and_its_example_runs) {
    for (size_t i = 0; command_at(i); i++) {
        schema s;
        schema_build(&s, command_at(i));
        assert_null(s.refused);
        for (size_t slot = 0; slot < s.count; slot++) {
            assert_int_equal(schema_find(&s, s.at[slot].q->name), slot);
            assert_int_equal(schema_find(&s, flag_of(s.at[slot].q->name).text + 2), slot);
            assert_true(!is_input(s.at[slot].q) || option_named(s.at[slot].q->name) == OPTION_COUNT);
        }
        const outcome o = run("%s %s --strict", s.command->name, s.command->example);
        assert_string_equal(o.err, "");
    }
}

static fbr_status library_status(const command *c, const command_input *in, command_result *out) {
    return c == &reactor_command ? fbr_reactor_solve(&in->reactor, &out->reactor) : c->solve(in, out);
}

/* Sets each input of the example in turn to a number, and asks whether the library calls that input out of range. */
static void compare_ranges(case_state *c, size_t slot) {
    const quantity *q = c->schema->at[slot].q;
    const fbr_limits *limits = fbr_limits_of(q->range);
    const double trials[] = {nextafter(limits->low, -INFINITY), limits->low, limits->high,
                             nextafter(limits->high, INFINITY)};
    const command_input before = c->input;
    if (strcmp(q->name, "molar_mass_r") == 0 || strcmp(q->name, "uptime") == 0) {
        return; /* they only convert units */
    }
    for (size_t i = 0; i < COUNT(trials); i++) {
        case_set(c, slot, value_of(trials[i]));
        (void)library_status(c->schema->command, &c->input, &c->result);
        const bool is_refused = strcmp(c->result.diagnosis.reason, "an input is outside its range") == 0;
        if (is_refused != (i == 0 || i == 3)) {
            fail_msg("%s and its library disagree on %s = %g", c->schema->command->name, q->name, trials[i]);
        }
    }
    c->input = before;
}

TEST(the_library_checks_the_ranges_that_the_tables_declare) {
    for (size_t i = 0; command_at(i); i++) {
        schema s;
        schema_build(&s, command_at(i));
        static case_state c;
        memset(&c, 0, sizeof c);
        case_start(&c, &s);
        static const char *const always_needed[] = {"time",     "z",     "height", "layer_from",
                                                    "layer_to", "rho_l", "mu_l",   "sigma"};
        for (size_t n = 0; n < COUNT(always_needed); n++) {
            if (schema_find(&s, always_needed[n]) != NO_SLOT) {
                case_set(&c, schema_find(&s, always_needed[n]), value_of(1));
            }
        }
        for (size_t slot = 0; slot < s.count; slot++) {
            if (s.at[slot].in && is_numeric(s.at[slot].q)) {
                compare_ranges(&c, slot);
            }
        }
    }
}

static void give_random_inputs(case_state *c, double chance) {
    for (size_t slot = 0; slot < c->schema->count; slot++) {
        const quantity *q = c->schema->at[slot].q;
        if (!is_input(q) || uniform(0, 1) > chance) {
            continue;
        }
        if (q->kind == WORD) {
            const size_t first = (size_t)first_word(q);
            size_t choices = 1;
            while (is_word(q, (int)(first + choices))) {
                choices++;
            }
            case_set(c, slot, value_of((double)(first + pick(choices))));
        } else if (is_text(q)) {
            c->given[slot] = true; /* a sheet asks only whether it is given */
        } else {
            case_set(c, slot, value_of(q->kind == SWITCH ? 1 : 1 + (double)pick(2)));
        }
    }
}

TEST(steps_name_only_their_commands_quantities_and_have_room_for_their_needs) {
    static case_state c;
    static worksheet written;
    for (size_t i = 0; command_at(i); i++) {
        schema s;
        schema_build(&s, command_at(i));
        for (int trial = 0; trial < 500; trial++) {
            memset(&c, 0, sizeof c);
            case_start(&c, &s);
            give_random_inputs(&c, uniform(0, 1));
            worksheet_write(&written, &c, false);
            if (written.plan.fault) {
                fail_msg("%s: %s", s.command->name, written.plan.fault);
            }
        }
    }
}

static const char *next_line(const char *text) {
    return text + strcspn(text, "\n") + (strchr(text, '\n') != NULL);
}

/* Evaluates each substituted line, and holds it and the printed value against the library's. Returns how many. */
static size_t check_arithmetic(const char *solution, const char *json) {
    size_t count = 0;
    for (const char *line = solution; *line; line = next_line(line)) {
        const char *numbers = skip_blanks(next_line(line));
        if (!is_letter(*skip_blanks(line)) || *numbers != '=') {
            continue;
        }
        char name[NAME_SIZE];
        char arithmetic[2000];
        const char *words = line;
        assert_true(next_word(&words, name) &&
                    copy_text(arithmetic, sizeof arithmetic, numbers + 1, strcspn(numbers + 1, "\n")));
        assert_close(arithmetic_value(arithmetic), json_number(json, name), 6e-6);
        assert_close(strtod(skip_blanks(next_line(numbers)) + 1, NULL), json_number(json, name), 6e-6);
        count++;
    }
    return count;
}

static void check_each_number_is_accounted_for(const char *solution, const char *json) {
    for (const char *key = strstr(json, "\n  \""); key; key = strstr(key + 1, "\n  \"")) {
        const int length = (int)strcspn(key + 4, "\"");
        bool is_there = starts_with(key + 4, "warnings") || starts_with(key + 4, "assumptions");
        static const char *const forms[] = {"\n  %.*s ", "\n    %.*s = ", " %.*s is "};
        for (size_t i = 0; i < COUNT(forms); i++) {
            char wanted[100];
            (void)snprintf(wanted, sizeof wanted, forms[i], length, key + 4);
            is_there = is_there || strstr(solution, wanted);
        }
        if (!is_there && !starts_with(key + 4 + length, "\": false")) {
            (void)fprintf(stderr, "%s\n", solution);
            fail_msg("%.*s has no step", length, key + 4);
        }
    }
}

TEST(every_line_of_a_worked_solution_gives_the_librarys_value) {
    size_t lines = 0;
    size_t solved_cases = 0;
    for (int i = 0; i < 2500; i++) {
        message line;
        random_case(0, &line);
        outcome o = run("%s --format json", line.text);
        if (o.status != 0) {
            assert_close(o.status, 3, 0);
            continue;
        }
        char *json = copy_of(o.out);
        o = run("%s --explain", line.text);
        const char *inexact = strstr(o.out, "    From ") ? strstr(o.out, "    From ") : strstr(o.out, "The formula ");
        if (inexact) {
            fail_msg("%.150s in: %s", inexact, line.text);
        }
        lines += check_arithmetic(o.out, json);
        check_each_number_is_accounted_for(o.out, json);
        free(json);
        solved_cases++;
    }
    assert_true(solved_cases > 2000 && lines > 30000);
}

TEST(a_saved_case_reads_back_to_identical_json) {
    for (int i = 0; i < 400; i++) {
        message line;
        random_case(0, &line);
        outcome o = run("%s --format case", line.text);
        if (o.status == 0) {
            write_file("saved.ini", o.out, strlen(o.out));
            char *json = copy_of(run("%s --format json", line.text).out);
            o = run("%.*s --case saved.ini --format json", (int)strcspn(line.text, " "), line.text);
            assert_string_equal(o.out, json);
            free(json);
        }
    }
}

static void assert_no_word(const char *text, const char *word) {
    for (const char *at = strstr(text, word); at; at = strstr(at + 1, word)) {
        if ((at == text || !is_letter(at[-1])) && !is_letter(at[strlen(word)])) {
            assert_lacks(text, word);
        }
    }
}

TEST(extreme_inputs_give_finite_numbers_or_a_named_error) {
    static const char *const outputs[] = {"--format json", "--explain", "", "--units us", "--profile 3"};
    size_t solved_cases = 0;
    for (int i = 0; i < 6000; i++) {
        message line;
        random_case(i % 2 ? 0.1 : 0.3, &line);
        const size_t form = pick(starts_with(line.text, "reactor") ? 5 : 4);
        const outcome o = run("%s %s", line.text, outputs[form]);
        assert_no_word(o.out, "nan");
        if (strstr(o.out, "The formula ")) {
            fail_msg("%s\n%.300s", line.text, strstr(o.out, "The formula "));
        }
        assert_no_word(o.out, "inf");
        assert_no_word(o.err, "nan");
        assert_no_word(o.err, "inf");
        assert_close(o.status == 0 ? *o.out != '\0'
                                   : (o.status == 2 || o.status == 3) && !*o.out && strstr(o.err, "fbr: error: "),
                     1, 0);
        assert_lacks(o.err, "error: \n");
        const double conversion = form == 0 ? json_number(o.out, "conversion") : NAN;
        if (!isnan(conversion) && !strstr(o.err, "gas-balance")) {
            assert_within(conversion, 0.5, 0.5);
        }
        solved_cases += o.status == 0;
    }
    assert_true(solved_cases > 1000);
}

TEST(a_table_that_leaves_results_out_keeps_the_rest_and_the_warnings) {
    for (int i = 0; i < 1500; i++) {
        message line;
        random_case(0, &line);
        outcome o = run("%s --format csv --get all --digits 17", line.text);
        if (o.status == 0 && starts_with(line.text, "reactor")) {
            char *whole = copy_of(strchr(o.out, '\n') + 1);
            char *warnings = copy_of(o.err);
            o = run("%s --format csv --digits 17", line.text);
            const char *brief = strchr(o.out, '\n') + 1;
            assert_memory_equal(brief, whole, (size_t)(strrchr(brief, ',') - brief));
            assert_string_equal(o.err, warnings);
            free(whole);
            free(warnings);
        }
    }
}

RUN_TESTS(CASE(each_table_is_sound_and_its_example_runs), CASE(the_library_checks_the_ranges_that_the_tables_declare),
          CASE(steps_name_only_their_commands_quantities_and_have_room_for_their_needs),
          CASE(every_line_of_a_worked_solution_gives_the_librarys_value),
          CASE(a_saved_case_reads_back_to_identical_json), CASE(extreme_inputs_give_finite_numbers_or_a_named_error),
          CASE(a_table_that_leaves_results_out_keeps_the_rest_and_the_warnings))
