/* Worked solutions, checked answers, profiles and plots. */
#include "support.h"

#include "drawing/chart.h"

#define SIZED BED "--weight 7t "

TEST(a_solution_follows_the_conventions_and_pins_of_its_run) {
    assert_has(run(SIZED "--explain").out,
               "    u_br = 0.711*sqrt(g*d_b)\n         = 0.711*sqrt(9.80665*0.32)\n         = 1.25952 m/s\n");
    const char *text = run(SIZED "--explain --book fogler --ub 2").out;
    assert_has(text, "delta = (u_0 - u_mf)/(u_b - (1 + alpha)*u_mf)");
    assert_lacks(text, "u_b = ");
    assert_has(run(SIZED "--explain --order 2 --ca0 1").out, "solved numerically, conversion is");
    assert_has(run(SIZED "--explain --u0 0.0300001 --book kl1968").out, "= (0.0300001 - 0.03)/");
}

TEST(check_names_the_first_miss_and_the_book_behind_it) {
    outcome o = run(SIZED "--check K_ce=0.146,delta=0.177");
    assert_int_equal(o.status, 4);
    assert_has(o.out, "Your delta is the first to differ");
    assert_has(o.out, "agree with --book kl1968.");
    assert_has(run(SIZED "--check K_ce=0.133,delta=0.170").out, "--delta-form slow");
    assert_has(run(SIZED "--check K_bc=0.7,delta=0.196").out, "No other convention");
    assert_int_equal(run(SIZED "--check delta=0.2,X=32%%,H=277cm,K_bc=0.620").status, 0);
    assert_int_equal(run(SIZED "--check delta=0.200").status, 4);
    o = run(SIZED "--check yield=0.5");
    assert_true(o.status == 2 && !*o.out);
}

TEST(a_profile_has_the_columns_of_its_model) {
    assert_has(run(SIZED "--profile 3").out, "z,c_b,c_c,c_e,conversion\n0,1,");
    assert_has(run(SIZED "--profile 3 --model davidson-plug").out, "z,c_b,c_e,conversion\n0,1,1,0\n");
    assert_has(run(FLOW "--k 1 --k2 1 --H 2 --growth werther --axial --profile 3").out, "conversion,d_b,yield\n");
    assert_string_equal(run(BED "--H 2 --profile 3 --get z[cm]").out, "z [cm]\n0\n100\n200\n");
    assert_int_equal(count_of(run(SIZED "--profile 5000 --db 0.2,0.3").out, "\n"), 10001);
    assert_has(run(SIZED "--profile 2 --solve k --target X=0.3,0.4").out, "conversion_in,z,");
    const outcome o = run(SIZED "--profile 3 --u0 0.01");
    assert_true(o.status == 3 && !*o.out);
}

static char *plot_of(const char *flags) {
    assert_in_range(run("%s --plot plot.svg", flags).status, 0, 3);
    return read_file("plot.svg");
}

TEST(a_plot_has_panels_units_and_a_legend) {
    char *svg = plot_of(BED "--X 0.1..0.9@30 --db 10,20,30cm");
    assert_has(svg, ">height [m]<");
    assert_has(svg, ">catalyst in the bed, weight [kg]<");
    assert_int_equal(count_of(svg, ">d_b = 20 cm<"), 2);
    free(svg);
    svg = plot_of(SIZED "--k 0.01..100@30log --get X");
    assert_has(svg, ">0.01<");
    assert_has(svg, ">10<");
    free(svg);
    assert_has(run(SIZED "--profile 20 --plot -").out, "z [m]");
}

TEST(a_plot_of_many_points_is_small_and_keeps_peaks_and_gaps) {
    static curve c;
    static fbr_point points[3 * CURVE_BUCKETS];
    for (int i = 0; i < 1000000; i++) {
        curve_add(&c, (fbr_point){i, i > 500000 && i < 600000 ? NAN : (i == 123457 ? 9 : sin(i * 1e-5))});
    }
    const size_t count = curve_points(&c, points);
    size_t peaks = 0;
    size_t gaps = 0;
    for (size_t i = 0; i < count; i++) {
        peaks += points[i].y == 9 && points[i].x == 123457;
        gaps += isnan(points[i].y) ? 1 : 0;
    }
    assert_true(peaks == 1 && gaps == 1);
    char *svg = plot_of(SIZED "--db 0.1..0.5@25000 --k 0.1..5@8 --get X");
    assert_in_range(strlen(svg), 1000, 20000);
    free(svg);
}

TEST(a_plot_escapes_text_and_replaces_a_file_only_when_whole) {
    WRITE_TEXT("a&b.csv", "aperture [um],mass\n200,0\n100,1\n");
    char *svg = plot_of("particle --sieve a&b.csv,./a&b.csv --rho-s 1000..2000@3 --gas air --T 300 --get umf");
    assert_has(svg, "sieve = a&amp;b.csv");
    assert_int_equal(run(BED "--db 0.1,0.2 --plot plot.svg").status, 2);
    char *after = read_file("plot.svg");
    assert_string_equal(after, svg);
    free(after);
    free(svg);
    const outcome o = run(SIZED "--db 0.1,0.2 --plot no-such-folder/plot.svg");
    assert_true(o.status == 1 && !*o.out);
}

TEST(a_rounded_answer_agrees_only_within_a_tenth) {
    assert_close(run(BED "--W 20t --check conversion=1").status, 4, 0);
    assert_close(run(BED "--W 7t --check conversion=0.3").status, 0, 0);
    assert_close(run(BED "--W 7t --check delta=0.9 --check conversion=0.319").status, 4, 0);
}

RUN_TESTS(CASE(a_solution_follows_the_conventions_and_pins_of_its_run),
          CASE(check_names_the_first_miss_and_the_book_behind_it), CASE(a_profile_has_the_columns_of_its_model),
          CASE(a_plot_has_panels_units_and_a_legend), CASE(a_plot_of_many_points_is_small_and_keeps_peaks_and_gaps),
          CASE(a_plot_escapes_text_and_replaces_a_file_only_when_whole),
          CASE(a_rounded_answer_agrees_only_within_a_tenth))
