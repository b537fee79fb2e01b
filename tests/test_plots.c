/* What plots say, and the contour map. */
#include "support.h"

static char *drawn(const char *flags) {
    (void)run("%s --plot words.svg", flags);
    return read_file("words.svg");
}

TEST(a_plot_has_words_and_the_units_that_were_typed) {
    char *svg = drawn(BED "--db 10..40cm@16 --W 1,2,4t --get conversion");
    assert_has(svg, "<title>Fraction of A converted against bubble diameter</title>");
    assert_has(svg, ">bubble diameter, d_b [cm]<");
    assert_has(svg, ">40<");
    assert_has(svg, ">weight = 4 t<");
    free(svg);
    svg = drawn("--umf 0.03 --eps-mf 0.5 --D 2e-5 --db 0.2 --k 1 --dt 1 --H 2 --T 200..600C@9 --flow 300,400,500Nm3/h "
                "--get conversion");
    assert_has(svg, ">flow = 400 Nm3/h<");
    assert_has(svg, "temperature [C]<");
    assert_lacks(svg, "bed conditions");
    free(svg);
    svg = drawn(BED "--db 10..40cm@16 --X 0.5 --get db[mm],height --units us");
    assert_has(svg, "d_b [mm]<");
    assert_has(svg, "height [ft]<");
    free(svg);
}

TEST(two_long_sweeps_make_a_map_with_their_failures_and_warnings) {
    char *svg = drawn(BED "--X 0.9 --db 5..40cm@40 --u0 0.01..1.5@300 --get weight");
    assert_has(svg, ">no solution: not-fluidized, no-emulsion<");
    assert_has(svg, ">warning: low-velocity");
    assert_lacks(svg, "nan");
    assert_true(strlen(svg) < 200000);
    free(svg);
    svg = drawn(BED "--X 0.9 --db 5..40cm@40 --u0 0.1..0.5@8 --get weight");
    assert_has(svg, ">u_0 = 0.5 m/s<");
    free(svg);
    assert_has(run(BED "--X 0.9 --db 40..5cm@9 --k 0.1..10@9log --plot -").out, " < A < ");
}

/* The area of a path of straight pieces, each closed with Z. */
static double area_of(const char *path) {
    double twice = 0;
    fbr_point first = {0, 0};
    fbr_point last = first;
    for (char *at = (char *)path; *at != '"';) {
        const char move = *at++;
        fbr_point next = move == 'Z' ? first : last;
        next.x = strchr("MLH", move) ? strtod(at, &at) : next.x;
        next.y = strchr("MLV", move) ? strtod(at, &at) : next.y;
        twice += move == 'M' ? 0 : last.x * next.y - next.x * last.y;
        first = move == 'M' ? next : first;
        last = next;
    }
    return fabs(twice) / 2;
}

/* Over 1 m2 the flow is u_0, so the part above each level is a strip. */
TEST(each_band_of_a_map_covers_its_share_of_the_plane) {
    char *svg =
        drawn("--umf 0.03 --eps-mf 0.5 --D 2e-5 --db 0.2 --H 1 --area 1 --u0 0.1..0.5@23 --k 1..2@11 --get flow");
    const char *region = strstr(svg, "<path d=\"M0 0");
    const double whole = area_of(region + 9);
    assert_close(whole, 520 * 360, 1e-9);
    assert_has(svg, ">0.45<");
    for (int band = 1; band < 8; band++) {
        region = strstr(region + 1, "<path d=\"M0 0");
        assert_within(area_of(region + 9) / whole, 1 - band / 8.0, 1e-3);
    }
    free(svg);
}

RUN_TESTS(CASE(a_plot_has_words_and_the_units_that_were_typed),
          CASE(two_long_sweeps_make_a_map_with_their_failures_and_warnings),
          CASE(each_band_of_a_map_covers_its_share_of_the_plane))
