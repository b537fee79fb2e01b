/* Each numerical method alone, against closed forms. */
#include "support.h"

#include "numeric/calculus.h"
#include "numeric/least_squares.h"
#include "numeric/ode.h"
#include "numeric/random.h"
#include "numeric/special.h"

#define FUNCTION(name, expression) \
    static double name##_at(double x, void *context) { \
        (void)context; \
        return expression; \
    } \
    static const fbr_function name = {name##_at, NULL};

FUNCTION(cube_less_two, x *x *x - 2)
FUNCTION(tiny_root, x - 1e-200)
FUNCTION(always_negative, -1 / (1 + x))
FUNCTION(three_roots, (x - 0.001) * (x - 2) * (x - 5e6))
FUNCTION(close_pair, (x - 3) * (x - 3) - 1e-8)
FUNCTION(near_miss, (x - 3) * (x - 3) + 1e-3)
FUNCTION(root_by_edge, x < 2 ? NAN : sqrt(x - 2) - 1e-5)
FUNCTION(root_past_hole, x > 2.01 && x < 2.1 ? NAN : x - 2.1001)
FUNCTION(root_in_hole, x > 2.01 && x < 2.1 ? NAN : x - 2.05)
FUNCTION(jump, x < 7 ? -1 : 1)
FUNCTION(pole, 1 / (x - 7))
FUNCTION(bell, exp(-x *x))
FUNCTION(cusp, sqrt(fabs(x)))
FUNCTION(divergent, 1 / x)

static fbr_scan_result scan(fbr_function f) {
    return fbr_scan_roots(&(fbr_scan){.f = f,
                                      .interval = {0, INFINITY},
                                      .from = -35,
                                      .to = 35,
                                      .step = 0.25,
                                      .zero = 1e-3,
                                      .wanted = FBR_SCAN_MAX_ROOTS});
}

TEST(roots_reach_the_last_digit) {
    assert_close(fbr_root_between(cube_less_two, fbr_sample(cube_less_two, 0), fbr_sample(cube_less_two, 9), 0).x,
                 cbrt(2), 5e-16);
    assert_close(fbr_root_of_rising(cube_less_two, 1e-30, 2, 0), cbrt(2), 5e-16);
    assert_close(fbr_root_between(tiny_root, fbr_sample(tiny_root, 0), fbr_sample(tiny_root, 1), 0).x, 1e-200, 1e-15);
    assert_true(isinf(fbr_root_of_rising(always_negative, 1, 2, 0)));
}

TEST(scan_finds_every_root_in_order) {
    fbr_scan_result found =
        fbr_scan_roots(&(fbr_scan){three_roots, {0, INFINITY}, -35, 35, 0.25, .zero = 1e6, .wanted = 8});
    assert_int_equal(found.count, 3);
    assert_close(found.roots[0], 0.001, 1e-14);
    assert_close(found.roots[2], 5e6, 1e-14);
    found = scan(close_pair);
    assert_int_equal(found.count, 2);
    assert_close(found.roots[0], 2.9999, 1e-12);
}

TEST(scan_finds_roots_beside_holes) {
    assert_close(scan(root_by_edge).roots[0] - 2, 1e-10, 1e-4);
    assert_close(scan(root_past_hole).roots[0], 2.1001, 1e-14);
    assert_int_equal(scan(root_in_hole).count, 0);
}

TEST(scan_takes_no_jump_pole_or_turn_for_a_root) {
    assert_int_equal(scan(jump).count, 0);
    assert_close(scan(jump).jump, 7, 1e-12);
    assert_int_equal(scan(pole).count, 0);
    const fbr_scan_result found =
        fbr_scan_roots(&(fbr_scan){near_miss, {0, INFINITY}, -5, 5, 0.25, .zero = INFINITY, .wanted = 1});
    assert_int_equal(found.count, 0);
    assert_close(found.least.y, 1e-3, 1e-9);
}

TEST(quadrature_meets_its_tolerance_or_says_so) {
    assert_close(fbr_integrate(bell, -6, 6, 1e-12), sqrt(FBR_PI), 1e-12);
    assert_close(fbr_integrate(cusp, -1, 4, 1e-10), 6, 1e-10);
    assert_true(isnan(fbr_integrate(divergent, 0, 1, 1e-8)));
}

static bool oscillator(const fbr_ode_state *at, double *slope, void *context) {
    (void)context;
    slope[0] = at->y[1];
    slope[1] = -at->y[0];
    return at->x < 20;
}

static double past_half(const fbr_ode_state *at, void *context) {
    (void)context;
    return at->y[0] - 0.5;
}

TEST(ode_follows_a_sine_and_stops_at_events) {
    fbr_ode ode = {2, oscillator, past_half, NULL, 1e-11, 1e-14, 0.1};
    fbr_ode_state at = {0, {0, 1}};
    assert_int_equal(fbr_ode_integrate(&ode, &at, 10), FBR_ODE_AT_EVENT);
    assert_close(at.x, FBR_PI / 6, 1e-10);
    ode.event = NULL;
    assert_int_equal(fbr_ode_integrate(&ode, &at, 10), FBR_ODE_AT_END);
    assert_close(at.y[0], sin(10), 1e-9);
    assert_int_equal(fbr_ode_integrate(&ode, &at, 30), FBR_ODE_UNDEFINED);
}

TEST(small_matrices) {
    double x[3] = {7, 4, 5};
    assert_true(fbr_linear_solve((fbr_matrix){3, {{0, 2, 1}, {1, 0, 1}, {3, 1, 0}}}, x));
    assert_close(x[0] + 10 * x[1] + 100 * x[2], 321, 1e-14);
    assert_false(fbr_linear_solve((fbr_matrix){2, {{1, 2}, {2, 4}}}, x));
    const fbr_matrix vectors = fbr_symmetric_eigen((fbr_matrix){3, {{2, -1, 0}, {-1, 2, -1}, {0, -1, 2}}}, x);
    assert_close(x[0], 2 + sqrt(2), 1e-15);
    assert_close(x[2], 2 - sqrt(2), 1e-15);
    assert_close(fabs(vectors.at[2][1]), sqrt(0.5), 1e-15);
}

static const double line_y[] = {3.1, 4.9, 7.2, 8.8, 11.3};

static bool off_line(const double *p, size_t row, double *out, void *context) {
    (void)context;
    *out = p[0] + p[1] * (double)(row + 1) - line_y[row];
    return true;
}

static bool off_product(const double *p, size_t row, double *out, void *context) {
    (void)context;
    *out = p[0] * p[1] * (double)(row + 1) - line_y[row];
    return true;
}

TEST(least_squares_gives_the_textbook_regression) {
    fbr_fit_problem problem = {
        2, 5, {{0, INFINITY}, {0, INFINITY}}, {{1e-5, 1e5}, {1e-5, 1e5}}, off_line, .columns = 1, .points = 5};
    fbr_fit fit;
    assert_true(fbr_least_squares(&problem, &fit));
    /* Sxx = 10 and Sxy = 20.3 give the line 0.97 + 2.03 x, which leaves 0.163. */
    assert_close(fit.parameter[0], 0.97, 1e-7);
    assert_close(fit.parameter[1], 2.03, 1e-7);
    assert_close(fit.standard_error[1], sqrt(0.163 / 3 / 10), 1e-6);
    assert_close(fit.standard_error[0], sqrt(0.163 / 3 * (0.2 + 0.9)), 1e-6);
    assert_true(fit.is_determined && !fit.is_at_edge);
    problem.residuals = off_product;
    assert_true(fbr_least_squares(&problem, &fit));
    assert_false(fit.is_determined);
}

TEST(least_squares_stays_within_bounds) {
    const fbr_fit_problem problem = {
        2, 5, {{0, INFINITY}, {0, 1}}, {{1e-5, 1e5}, {0.01, 0.9}}, off_line, .columns = 1, .points = 5};
    fbr_fit fit;
    assert_true(fbr_least_squares(&problem, &fit));
    assert_true(fit.parameter[1] <= 1 && fit.is_at_edge);
    assert_close(fit.parameter[0], 4.06, 1e-4);
}

TEST(special_functions) {
    assert_close(fbr_incomplete_gamma(fbr_gamma_of(3), 2).above, 5 * exp(-2), 1e-14);
    assert_close(fbr_incomplete_gamma(fbr_gamma_of(3), 100).above, 5101 * exp(-100), 1e-13);
    assert_close(fbr_incomplete_gamma(fbr_gamma_of(2), 1e-10).below, 5e-21, 1e-9);
    assert_close(fbr_incomplete_gamma(fbr_gamma_of(1.5), 4).below, erf(2) - 4 / sqrt(FBR_PI) * exp(-4), 1e-14);
    /* Abramowitz and Stegun, table 9.8. */
    assert_close(fbr_scaled_bessel(1).i0, 0.4657596076, 1e-9);
    assert_close(fbr_scaled_bessel(1).i1_over_x, 0.2079104154, 1e-9);
    assert_close(fbr_scaled_bessel(20).i0, 0.0897803119, 1e-9);
    assert_close(fbr_scaled_bessel(20 - 1e-12).i1_over_x, fbr_scaled_bessel(20).i1_over_x, 1e-12);
}

TEST(draws_match_the_reference_generator) {
    /* SplitMix64 from the seed 1234567, as Vigna's reference code gives it. */
    fbr_random random = {1234567};
    assert_true(fbr_random_bits(&random) == UINT64_C(6457827717110365317));
    assert_true(fbr_random_bits(&random) == UINT64_C(3203168211198807973));
}

TEST(quantiles_interpolate_between_ranks) {
    double values[101];
    for (int i = 0; i < 101; i++) {
        values[i] = i * 37 % 101;
    }
    assert_close(fbr_quantile(values, 101, 0.955), 95.5, 1e-14);
    assert_close(fbr_quantile(values, 101, 0.05), 5, 1e-14);
    assert_close(fbr_quantile((double[]){4}, 1, 0.95), 4, 0);
}

TEST(the_logarithm_of_gamma_is_that_of_the_factorial) {
    double sum = 0;
    for (int n = 1; n <= 1000; n++) {
        assert_within(fbr_gamma_of(n).log_gamma, sum, 1e-14 * (1 + sum));
        sum += log(n);
    }
    assert_close(fbr_gamma_of(1.5).log_gamma, log(sqrt(FBR_PI) / 2), 1e-14);
}

RUN_TESTS(CASE(roots_reach_the_last_digit), CASE(scan_finds_every_root_in_order), CASE(scan_finds_roots_beside_holes),
          CASE(scan_takes_no_jump_pole_or_turn_for_a_root), CASE(quadrature_meets_its_tolerance_or_says_so),
          CASE(ode_follows_a_sine_and_stops_at_events), CASE(small_matrices),
          CASE(least_squares_gives_the_textbook_regression), CASE(least_squares_stays_within_bounds),
          CASE(special_functions), CASE(draws_match_the_reference_generator), CASE(quantiles_interpolate_between_ranks),
          CASE(the_logarithm_of_gamma_is_that_of_the_factorial))
