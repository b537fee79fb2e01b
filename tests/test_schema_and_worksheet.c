/* The limits of a schema and a worksheet, and what the worked solution and the datasheet give to JSON. */
#include "case/evaluate.h"
#include "case/steps.h"
#include "commands/commands.h"
#include "support.h"
#include "units/arithmetic.h"

#include <stdio.h>

static const section place = {.title = "Added"};

TEST(a_schema_refuses_a_name_past_its_room) {
    static schema s;
    static quantity added[MAX_SLOTS];
    static char names[MAX_SLOTS][NAME_SIZE];
    schema_build(&s, &design_command);
    const size_t room = MAX_SLOTS - s.count;
    assert_true(room >= 128 + 5 * 32);
    for (size_t i = 0; i <= room; i++) {
        assert_null(s.refused);
        (void)snprintf(names[i], NAME_SIZE, "added%zu", i);
        added[i].name = names[i];
        schema_add(&s, &added[i], &place);
    }
    message why;
    message_clear(&why);
    assert_false(schema_is_sound(&s, &why));
    assert_has(why.text, names[room]);
}

TEST(names_that_fold_alike_enter_only_from_a_file_and_the_exact_one_wins) {
    static schema s;
    static const quantity twins[] = {{"kin_ka", .traits = OF_FILE}, {"kin_Ka", .traits = OF_FILE}, {.name = "UMF"}};
    schema_build(&s, &reactor_command);
    schema_add(&s, &twins[0], &place);
    schema_add(&s, &twins[1], &place);
    assert_null(s.refused);
    assert_ptr_equal(s.at[schema_find(&s, "kin-Ka")].q, &twins[1]);
    assert_ptr_equal(s.at[schema_find(&s, "kin_ka")].q, &twins[0]);
    assert_int_equal(schema_find(&s, "KIN_KA"), NO_SLOT);
    schema_add(&s, &twins[2], &place);
    assert_string_equal(s.refused, "UMF");
}

static void long_steps(worksheet *s, const command_input *in) {
    (void)in;
    formula(s, "E", "%*s", 100000, "time");
}

TEST(a_worksheet_that_overflows_fails_its_case) {
    static schema s;
    static case_state c;
    command wordy = rtd_command;
    wordy.steps = long_steps;
    schema_build(&s, &wordy);
    case_start(&c, &s);
    assert_int_not_equal(case_evaluate(&c), FBR_OK);
    assert_has(c.plan->fault, "more text");
}

TEST(rounding_is_told_apart_from_drift) {
    assert_true(arithmetic_rounded("1 - exp(-1e-20)").rounding > 1e-20);
    assert_true(arithmetic_rounded("0.711*sqrt(9.8*0.32)").rounding < 1e-14);
    assert_has(run(BED "--H 1e-14 --explain").out, "From 1 - unconverted, rearranged");
}

TEST(the_worked_solution_as_json_has_each_kind_of_step) {
    const char *json = run(BED "--H 2 --order 2 --ca0 1 --heat-of-reaction -1e5 --explain --format json").out;
    assert_has(json,
               "{\"name\": \"u_br\", \"formula\": \"0.711*sqrt(g*d_b)\", \"numbers\": \"0.711*sqrt(9.80665*0.32)\"");
    assert_has(json, "{\"name\": \"conversion\", \"solved_numerically\": \"-u_b*dC_b/dz");
    assert_has(json, "{\"name\": \"heat_to_gas\", \"rule\": ");
    assert_int_equal(count_of(json, "{"), count_of(json, "}"));
}

TEST(an_assumptions_effect_is_that_of_running_the_changed_case) {
    const double changed = printed_number(run("design %s --db-max 0.112" EXACT "weight", design_command.example));
    const char *json = run("design %s --db-max 0.08 --format json", design_command.example).out;
    assert_has(
        json,
        "\"assumptions\": [\n    {\"input\": \"d_b_max\", \"factor\": 1.4, \"status\": \"ok\", \"result\": \"weight\"");
    assert_close(json_number(json, "to"), changed, 1e-12);
}

RUN_TESTS(CASE(a_schema_refuses_a_name_past_its_room),
          CASE(names_that_fold_alike_enter_only_from_a_file_and_the_exact_one_wins),
          CASE(a_worksheet_that_overflows_fails_its_case), CASE(rounding_is_told_apart_from_drift),
          CASE(the_worked_solution_as_json_has_each_kind_of_step),
          CASE(an_assumptions_effect_is_that_of_running_the_changed_case))
