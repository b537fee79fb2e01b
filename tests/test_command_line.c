/* Flags, output formats, sweeps and exit statuses. */
#include "support.h"

#define SIZED BED "--weight 7t "

static size_t widest_line(const char *text) {
    size_t widest = 0;
    for (; *text; text += strcspn(text, "\n") + 1) {
        widest = strcspn(text, "\n") > widest ? strcspn(text, "\n") : widest;
    }
    return widest;
}

TEST(bad_input_names_cause_and_cure_and_prints_nothing) {
    static const struct {
        const char *flags, *cause, *cure;
        int status;
    } cases[] = {{SIZED "--u0 0.02", "0.03 m/s", "raise --u0", 3},
                 {SIZED "--umf 0.2 --db 0.02", "no clouds", "--model intermediate", 3},
                 {BED "--conversion 90", "from 0 to 1", "90%", 2},
                 {BED "--conversion 1", "infinite", "99.9%", 2},
                 {SIZED "--conversion 0.9", "--weight", "only one", 2},
                 {SIZED "--difusivity 1", "difusivity", "--diffusivity", 2},
                 {SIZED "--diff 1", "diff", "--diffusivity", 2},
                 {SIZED "--Kr 1", "is a result", "the rate constant is --k", 2},
                 {SIZED "--formt json", "formt", "--format", 2},
                 {SIZED "--u0 30 cm/s", "stands alone", "30cm/s", 2},
                 {SIZED "--db", "needs a value", "bubble diameter", 2},
                 {SIZED "--book foggler", "foggler", "fogler", 2},
                 {SIZED "--digits 18", "18", "17", 2},
                 {SIZED "--k 48/min --order 2 --ca0 1", "order 1", "--order", 2},
                 {SIZED "--get height_settled", "height_settled", "--eps-m", 2},
                 {SIZED "--get height[kg]", "a mass", "m", 2},
                 {SIZED "--model slow --get K_R", "does not apply", "--get all", 2},
                 {"--u0 0.3 --weight 7t", "--db or --growth", "--diffusivity, or --gas", 2},
                 {"partcle", "partcle", "particle", 2},
                 {SIZED "--case absent.ini", "absent.ini", "path", 1}};
    for (size_t i = 0; i < COUNT(cases); i++) {
        const outcome o = run("%s", cases[i].flags);
        assert_has(o.err, "fbr: error: ");
        assert_has(o.err, cases[i].cause);
        assert_has(o.err, cases[i].cure);
        assert_int_equal(o.status, cases[i].status);
        assert_string_equal(o.out, "");
    }
}

TEST(the_report_leads_with_the_answers_and_shows_its_assumptions) {
    const outcome o = run(SIZED);
    assert_string_equal(o.err, "");
    assert_true(strstr(o.out, "0.3186") < strstr(o.out, "2.772 m") &&
                strstr(o.out, "7000 kg") < strstr(o.out, "Bubbles"));
    assert_has(o.out, "Gas exchange limits the rate");
    assert_has(strstr(o.out, "Assumed"), "levenspiel");
    assert_has(strstr(o.out, "Assumed"), "0.33");
    assert_lacks(strstr(o.out, "Assumed"), "gamma_b");
    assert_has(run(SIZED "--k 0.001").out, "The reaction itself limits");
    assert_has(run(BED "--X 0.9 --units us").out, "54.59 ft");
    assert_has(run("particle --dp 160um --rho-s 2600 --gas air --T 20C").out, "(Wen and Yu)");
}

TEST(text_fits_eighty_columns) {
    static const char *const cases[] = {
        SIZED "--units cgs --sensitivity --db 0.3+-10% --samples 50",
        SIZED "--digits 17",
        "--help",
        "solids --help",
        "transfer --help",
        "packed --help",
        "transfer --u0 0.3 --db 2cm --dp 280um --rho-s 1500 --gas N2:0.7+O2:0.2+CO2:0.1 "
        "--T 300 --conductivity 0.026 --cp-g 1005 --units us"};
    for (size_t i = 0; i < COUNT(cases); i++) {
        assert_in_range(widest_line(run("%s", cases[i]).out), 60, 80);
    }
    assert_int_equal(run("%s", "").status, 2);
    assert_string_equal(run("--version").out, "fbr " FBR_VERSION "\n");
}

TEST(json_is_si_and_reads_back_exactly) {
    fbr_reactor_input in = example_bed();
    in.size.weight = 7000;
    const char *json = run(SIZED "--format json --units us --digits 3").out;
    assert_true(json_number(json, "height") == solved_bed(in).size.height);
    assert_has(json, "\"warnings\": []");
    assert_lacks(json, "yield");
    assert_lacks(json, "sphericity");
    assert_has(run(SIZED "--dt 0.5 --format json").out, "{\"code\": \"slugging\", \"message\": \"d_b = 0.32 m");
}

TEST(get_prints_values_alone) {
    assert_string_equal(run(SIZED "--get u0,db[cm],W[t],book,db").out, "0.3 32 7 levenspiel 0.32\n");
    assert_string_equal(run(SIZED "--get db,W --units cgs").out, "32 7e+06\n");
    assert_string_equal(run(SIZED "--get db[mm],W --format csv").out, "d_b [mm],weight,status\n320,7000,ok\n");
    assert_string_equal(run(SIZED "--db 1 --db 0.2 --get db").out, "0.2\n");
}

TEST(warnings_go_to_stderr_and_count_under_strict) {
    outcome o = run(SIZED "--orifice-density 100 --get W");
    assert_true(o.status == 0 && strcmp(o.out, "7000\n") == 0);
    assert_has(o.err, "fbr: warning [unused]: orifice_density");
    o = run(SIZED "--diffusivity 0.2 --strict");
    assert_has(o.err, "0.2cm2/s?");
    assert_int_equal(o.status, 4);
    assert_int_equal(run(SIZED "--strict --model kl,davidson-plug").status, 0);
    assert_has(run(SIZED "--umf 3").err, "3cm/s?");
}

TEST(a_grid_changes_its_last_flag_fastest) {
    assert_string_equal(run(BED "--W 1..2t@2 --db 10cm,20cm --get W,u0").out,
                        "weight,d_b,u_0,status\n1000,0.1,0.3,ok\n1000,0.2,0.3,ok\n2000,0.1,0.3,ok\n2000,0.2,0.3,ok\n");
    assert_string_equal(
        run(SIZED "--book levenspiel,fogler --get kce_constant --format text").out,
        "book        kce_constant  status\nlevenspiel          6.77  ok\nfogler              6.78  ok\n");
}

TEST(a_failed_row_keeps_its_place) {
    outcome o = run(SIZED "--u0 0.01,0.02,0.05,0.3 --get u_f");
    assert_string_equal(
        o.out, "u_0,u_f,status\n0.01,,not-fluidized\n0.02,,not-fluidized\n0.05,0.06,low-velocity\n0.3,0.06,ok\n");
    assert_int_equal(o.status, 3);
    assert_int_equal(count_of(o.err, "\n"), 2);
    assert_has(o.err, "2 of 4 rows");
    o = run(SIZED "--u0 0.01,-1,0.3 --get u_f --format json");
    assert_int_equal(o.status, 2);
    assert_has(o.out, "{\"u_0\": -1, \"u_f\": null, \"status\": \"bad-input\"}");
}

/* A batch is never shared among threads, so its rows stand for those of one. */
TEST(a_sweep_that_is_shared_out_equals_a_batch_of_the_same_cases) {
    static const char *const formats[] = {"csv", "json"};
    outcome o = run(BED "--H 2 --model kl,slow --u0 0.01..6@15000 --get H --digits 17");
    char *table = copy_of(o.out);
    FILE *file = fopen("shared.csv", "wb");
    assert_non_null(file);
    for (const char *line = table; *line; line = strchr(line, '\n') + 1) {
        (void)fprintf(file, "%.*s\n", (int)(strchr(strchr(line, ',') + 1, ',') - line), line);
    }
    assert_int_equal(fclose(file), 0);
    free(table);
    for (size_t i = 0; i < COUNT(formats); i++) {
        o = run(BED "--H 2 --model kl,slow --u0 0.01..6@15000 --get X,K_o --format %s", formats[i]);
        char *rows = copy_of(o.out);
        assert_int_equal(o.status, 3);
        assert_has(o.err, "[not-fluidized] 102 of 30000 rows; the first is row 1: ");
        assert_has(o.err, "[fast-bubbles]: 14949 of 30000 rows; the first is row 15052: ");
        assert_true(strcmp(run(BED "--H 2 --batch shared.csv --get X,K_o --format %s", formats[i]).out, rows) == 0);
        free(rows);
    }
}

RUN_TESTS(CASE(bad_input_names_cause_and_cure_and_prints_nothing),
          CASE(the_report_leads_with_the_answers_and_shows_its_assumptions), CASE(text_fits_eighty_columns),
          CASE(json_is_si_and_reads_back_exactly), CASE(get_prints_values_alone),
          CASE(warnings_go_to_stderr_and_count_under_strict), CASE(a_grid_changes_its_last_flag_fastest),
          CASE(a_failed_row_keeps_its_place), CASE(a_sweep_that_is_shared_out_equals_a_batch_of_the_same_cases))
