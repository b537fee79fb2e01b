/* What a person reads: the brief report, help, Markdown and US units, and the pointers for what people guess. */
#include "support.h"

#include "base/words.h"
#include "commands/commands.h"
#include "random_cases.h"

#include <string.h>

#define PLANT "'" SOURCE_DIR "/examples/plant.ini' "

static size_t widest_line(const char *text) {
    size_t widest = 0;
    for (; *text; text += strcspn(text, "\n") + 1) {
        widest = strcspn(text, "\n") > widest ? strcspn(text, "\n") : widest;
    }
    return widest;
}

TEST(a_brief_report_fits_one_screen) {
    for (int i = 0; i < 1000; i++) {
        message line;
        random_case(0, &line);
        const outcome o = run("%s --brief %s", line.text, i % 2 ? "--units us" : "");
        if (o.status == 0) {
            assert_in_range(count_of(o.out, "\n"), 4, starts_with(line.text, "design") ? 40 : 24);
            assert_in_range(widest_line(o.out), 1, 80);
            assert_has(strrchr(o.out, '-') - 40, "--full");
            assert_lacks(o.out, "{");
        }
    }
    assert_has(run(BED "--W 7t --brief").out, "This bed converts 31.9%");
    assert_has(run(BED "--W 7t --brief --full").out, "K_bc");
}

TEST(short_help_fits_one_screen) {
    assert_in_range(count_of(run("-h").out, "\n"), 18, 24);
    for (size_t i = 0; command_at(i); i++) {
        const outcome o = run("%s -h", command_at(i)->name);
        assert_in_range(count_of(o.out, "\n"), 8, 24);
        assert_in_range(widest_line(o.out), 1, 80);
    }
}

TEST(help_tells_of_one_name) {
    const char *text = run("help Kbc").out;
    assert_has(text, "interchange");
    assert_has(text, "4.5*u_mf/d_b");
    assert_has(text, "Davidson");
    assert_has(text, "transfer");
    assert_has(run("help db").out, "Darton");
    assert_has(run("help alpha").out, "0.33");
    assert_has(run("help X").out, "conversion: ");
    assert_has(run("help tdh").out, "Horio");
    assert_has(run("help riser decay").out, "dense zone");
    assert_has(run("help solve").out, "--target");
    assert_refused(run("help conversoin"), "conversion");
}

TEST(a_worked_solution_can_be_cut_to_what_is_asked_for) {
    const char *text = run(BED "--W 7t --explain --get u_b").out;
    assert_has(text, "(Davidson and Harrison)");
    assert_has(text, "Answers\n  u_b is 1.52952 m/s\n");
    assert_lacks(text, "K_ce");
    assert_int_equal(count_of(run(BED "--W 7t --explain --get u_b --format json").out, "\"source\""), 2);
    assert_has(run(BED "--W 7t --explain").out, "Answers\n  conversion is 0.318597\n");
}

TEST(a_report_in_us_units_has_no_si) {
    static const char *const si[] = {" m ", " m/s", " kg", " Pa", " kPa", " MW",
                                     " mm", " cm",  " m2", " W/", " t ",  " K "};
    const char *text = run(PLANT "--units us").out;
    for (size_t i = 0; i < COUNT(si); i++) {
        assert_lacks(text, si[i]);
    }
    assert_has(text, "psia");
    assert_has(text, "MMBtu/h");
    assert_has(text, " um ");
    assert_has(run(PLANT "--units us --plot -").out, "lb of solids");
    assert_has(run(PLANT "--units us --format csv --get duty,d_p").out, "duty [Btu/h],d_p [ft]");
}

TEST(a_report_and_rows_can_be_markdown) {
    const char *text = run(PLANT "--format markdown --k 2+-10%% --samples 20 --sensitivity").out;
    assert_has(text, "\n## Given\n\n| name | value | unit | meaning |\n| --- | ---: | --- | --- |\n");
    assert_has(text, "| cyclone_count | 4 |");
    assert_has(text, "| input | sensitivity |");
    assert_lacks(text, "\n  ");
    WRITE_TEXT("rows.csv", "label,k\na|b *c* <i>,1\n");
    assert_has(run(BED "--H 1 --batch rows.csv --get height --format markdown").out,
               "| label | k [1/s] | height [m] | status |\n| --- | ---: | ---: | --- |\n| a\\|b \\*c\\* \\<i> | 1 | 1 "
               "| ok |\n");
}

TEST(tables_can_have_tabs_and_no_header) {
    WRITE_TEXT("rows.csv", "label,k\n\"a,b\",1\n\"c\td\",2\n");
    assert_string_equal(run(BED "--H 1 --batch rows.csv --get height --format tsv").out,
                        "label\tk\theight\tstatus\na,b\t1\t1\tok\n\"c\td\"\t2\t1\tok\n");
    assert_string_equal(run(BED "--H 1 --get height,k --format csv --no-header").out, "1,0.8,ok\n");
}

TEST(two_like_numbers_are_a_list_with_a_note) {
    const outcome o = run(BED "--X 80,90%% --get conversion --no-header");
    assert_string_equal(o.out, "0.8,ok\n0.9,ok\n");
    assert_has(o.err, "list");
    assert_has(run(BED "--H 1 --T 400,420C --get T").out, "693.15");
    static const char *const doubtful[] = {"--P 101,325", "--k 10,05", "--k 1,5", "--k 12,5", "--W 7,000"};
    for (size_t i = 0; i < COUNT(doubtful); i++) {
        assert_refused(run(BED "%s", doubtful[i]), "one number or a list");
    }
}

TEST(guesses_point_to_the_real_thing) {
    static const char *const rows[][2] = {{"--json", "--format json"}, {"--csv", "--format csv"},
                                          {"--steps", "--explain"},    {"--verbose", "--full"},
                                          {"-o out.txt", "> FILE"},    {"--book kunii", "--book levenspiel"},
                                          {"--kcat 1", "--k-mass"},    {"--Kr 1", "the rate constant is --k"},
                                          {"--Kbe 1", "--Kbc"}};
    for (size_t i = 0; i < COUNT(rows); i++) {
        assert_refused(run(BED "--H 1 %s", rows[i][0]), rows[i][1]);
    }
    assert_has(run(BED "--H 1 --get k --get height").err, "--get k is dropped");
    assert_has(run(BED "--H 1 --get 'height[ft]' --format json").err, "stay in SI");
}

TEST(all_unknown_names_come_in_one_message) {
    WRITE_TEXT("odd.ini", "k = 1\nsmell = 3\nshade = 4\n");
    const outcome o = run("odd.ini --colour red --flavour mint");
    static const char *const names[] = {"colour", "flavour", "smell", "shade"};
    for (size_t i = 0; i < COUNT(names); i++) {
        assert_refused(o, names[i]);
    }
    assert_int_equal(count_of(o.err, "fbr: error"), 1);
    assert_refused(run(BED "--H 1 --get colour,flavour"), "flavour");
}

TEST(a_plot_marks_the_rows_that_have_a_warning) {
    assert_has(run(BED "--H 1 --u0 0.05..0.3@9 --plot -").out, "has a warning");
    assert_lacks(run(BED "--H 1 --u0 0.2..0.3@9 --plot -").out, "has a warning");
}

TEST(a_saved_report_keeps_its_warnings_and_version) {
    assert_has(run(BED "--dt 0.4 --H 2 --format text").out, "- [slugging] ");
    assert_has(run(BED "--dt 0.4 --H 2 --brief").out, "[slugging]");
    const char *sheet = run(SOURCE_DIR "/examples/kinetics/methanator.ini --format markdown").out;
    assert_has(strstr(sheet, "# Appendix"), "arrhenius(");
    assert_has(sheet, "\nfbr " FBR_VERSION "\n");
    sheet = run(SOURCE_DIR "/examples/kinetics/methanator.ini --format markdown --brief").out;
    assert_has(sheet, "## Duty");
    assert_lacks(sheet, "Appendix");
}

TEST(what_could_mislead_gets_a_note) {
    assert_close(json_number(run(BED "--H 3.048 --get 'height[ft]' --format json").out, "height [ft]"), 10, 1e-14);
    assert_has(run(BED "--W 15432 --units us --get X").err, "weight in kg");
    assert_lacks(run(BED "--W 15432lb --units us --get X").err, "weight in kg");
    WRITE_TEXT("targets.csv", "X,u0\n0.5,0.3\n,0.2\n");
    assert_has(run(BED "--W 7t --batch targets.csv").err, "line 3: the cell of conversion is empty");
    assert_refused(run(BED "--W 7t --k 1L/kg.s"), "--k-mass 1L/kg.s");
    assert_has(run(BED "--W 7t --k2 0.1 --brief").out, "selectivity");
}

TEST(messages_are_true) {
    assert_lacks(run(FINE_PLANT "--u0 300umf").err, "implausible");
    assert_has(run(BED "--W 7t --umf 2 --u0 20umf --db 9 --model slow").err, "u_0 = 40 m/s is unusually large");
    assert_lacks(run("particle --dp 1mm --rho-s 2000 --gas N2 --T 600 --P 80bar --eos peng-robinson").err, "ideal");
    assert_lacks(run(BED "--W 7t --k 1e308+-1000%%").err, "inf");
}

TEST(help_gives_each_commands_own_meaning) {
    assert_has(run("help weight_low").out, "riser       weight where the dense zone vanishes");
}

RUN_TESTS(CASE(a_brief_report_fits_one_screen), CASE(short_help_fits_one_screen), CASE(help_tells_of_one_name),
          CASE(a_worked_solution_can_be_cut_to_what_is_asked_for), CASE(a_report_in_us_units_has_no_si),
          CASE(a_report_and_rows_can_be_markdown), CASE(tables_can_have_tabs_and_no_header),
          CASE(two_like_numbers_are_a_list_with_a_note), CASE(guesses_point_to_the_real_thing),
          CASE(all_unknown_names_come_in_one_message), CASE(a_plot_marks_the_rows_that_have_a_warning),
          CASE(a_saved_report_keeps_its_warnings_and_version), CASE(what_could_mislead_gets_a_note),
          CASE(messages_are_true), CASE(help_gives_each_commands_own_meaning))
