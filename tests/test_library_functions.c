/* The public functions that no command calls, against closed forms. */
#include "support.h"

TEST(the_single_formulas_give_levenspiels_example) {
    /* Example 20.1 prints 1.26 m/s and 0.614/s. */
    assert_close(fbr_bubble_rise_velocity(0.32, 9.8), 1.26, 1e-3);
    assert_close(fbr_bubble_cloud_exchange(0.32, 0.03, 2e-5, 9.8), 0.614, 1e-3);
}

TEST(a_normal_flow_follows_the_ideal_gas_law) {
    assert_close(fbr_actual_flow(3, 546.3, 4 * 101325.0), 1.5, 1e-14);
}

TEST(a_stack_of_sieves_becomes_classes) {
    const fbr_sieve stack[] = {{0, 1}, {100e-6, 3}, {300e-6, 0}};
    fbr_size_class classes[3];
    fbr_sizes sizes;
    assert_int_equal(fbr_sizes_from_sieves(stack, 3, classes, &sizes), FBR_OK);
    assert_int_equal(sizes.count, 2);
    assert_false(sizes.open_top);
    assert_close(fbr_sauter_mean(&sizes), 1 / (0.25 / 50e-6 + 0.75 / 200e-6), 1e-14);
    assert_int_equal(fbr_sizes_from_sieves(stack, 2, classes, &sizes), FBR_OK);
    assert_true(sizes.open_top);
    assert_int_equal(fbr_sizes_from_sieves((const fbr_sieve[]){{2, 1}, {1, 1}}, 2, classes, &sizes), FBR_BAD_INPUT);
}

TEST(codes_have_words_and_unknown_ones_say_so) {
    assert_string_equal(fbr_status_code(FBR_WASHED_OUT), "washed-out");
    assert_has(fbr_status_meaning(FBR_NOT_FLUIDIZED), "too slow");
    assert_true(fbr_status_is_bad_input(FBR_CONFLICT) && !fbr_status_is_bad_input(FBR_UNREACHABLE));
    assert_string_equal(fbr_warning_code(FBR_WARN_SLUGGING), "slugging");
    assert_has(fbr_warning_meaning(FBR_WARN_SLUGGING), "0.6 d_t");
    assert_has(fbr_correlation_name(FBR_RANGE_U_C), "Grace");
    assert_has(fbr_correlation_range(FBR_RANGE_U_C), "Ar");
    assert_string_equal(fbr_status_code((fbr_status)99), "unknown");
    assert_null(fbr_cyclone_proportions_of((fbr_cyclone_shape)99));
    assert_null(fbr_species_named("unobtainium"));
}

TEST(a_result_records_its_branch) {
    fbr_reactor_input in = example_bed();
    in.size.height = 2;
    in.bed.bubble.d_b = FBR_UNSET;
    in.bed.bubble.growth = FBR_GROWTH_DARTON;
    in.bed.bubble.d_b_max = 0.1; /* Darton's bubble is 0.2 m at mid-height */
    fbr_reactor_result out = solved_bed(in);
    assert_true(fbr_took(&out.diagnosis, FBR_BRANCH_GROWTH_STOPPED));
    in.bed.bubble.d_b_max = 0.3;
    out = solved_bed(in);
    assert_false(fbr_took(&out.diagnosis, FBR_BRANCH_GROWTH_STOPPED));
}

RUN_TESTS(CASE(the_single_formulas_give_levenspiels_example), CASE(a_normal_flow_follows_the_ideal_gas_law),
          CASE(a_stack_of_sieves_becomes_classes), CASE(codes_have_words_and_unknown_ones_say_so),
          CASE(a_result_records_its_branch))
