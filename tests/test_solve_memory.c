/* A solve that has learnt from earlier rows finds what a lone one does. */
#include "support.h"

#include "base/words.h"

#define HOT "--case " SOURCE_DIR "/examples/exothermic.ini "

/* `sweep` is a flag with its range, whose value the table has first; `alone` is how to give one such value. */
static void compare_rows(const char *question, const char *sweep, const char *alone, size_t least_with_several) {
    char *table = copy_of(run("%s %s --digits 17", question, sweep).out);
    assert_true(count_of(table, "several-roots") >= least_with_several && count_of(table, "\n") > 100);
    for (char *line = strchr(table, '\n') + 1; *line; line = strchr(line, '\n') + 1) {
        char row[400];
        assert_true(copy_text(row, sizeof row, line, strcspn(line, "\n")));
        const outcome o = run("%s %s%.17g --digits 17", question, alone, strtod(row, NULL));
        assert_int_equal(strstr(row, "several-roots") != NULL, strstr(o.err, "several-roots") != NULL);
        assert_int_equal(strchr(row, ',')[1] == ',', o.status != 0);
        if (o.status == 0) {
            assert_close(strtod(strchr(row, ',') + 1, NULL), printed_number(o), 1e-8);
        }
    }
    free(table);
}

TEST(over_a_sweep_of_targets) {
    compare_rows(BED "--W 7t --solve db --get db", "--target conversion=0.01..0.99@150", "--target conversion=", 0);
    compare_rows(BED "--k2 0.1 --solve height --get height", "--target yield=0.3..0.4@150", "--target yield=", 10);
    compare_rows(HOT "--solve T --get T", "--target heat_surplus=-1e5..1e5@150", "--target heat_surplus=", 10);
}

TEST(as_roots_appear_and_merge) {
    compare_rows(HOT "--solve T --target heat_surplus=0 --get T", "--ya0 0.001..0.2@300", "--ya0 ", 10);
    compare_rows(HOT "--solve T --target heat_surplus=0 --get T", "--t-feed 250..900@200", "--t-feed ", 10);
    compare_rows(HOT "--solve T --target heat_surplus=0 --get T", "--ea 2e5..1e4@300", "--ea ", 10);
    compare_rows(BED "--solve height --target yield=0.35 --get height", "--k2 0.2..0.05@200", "--k2 ", 10);
}

TEST(as_the_edge_of_what_has_a_solution_moves) {
    compare_rows(BED "--W 7t --solve db --target conversion=0.9 --get db", "--umf 0.01..0.09@200", "--umf ", 0);
    compare_rows(BED "--W 7t --solve u0 --target conversion=0.3 --get u0", "--db 0.05..0.6@200", "--db ", 0);
}

RUN_TESTS(CASE(over_a_sweep_of_targets), CASE(as_roots_appear_and_merge),
          CASE(as_the_edge_of_what_has_a_solution_moves))
