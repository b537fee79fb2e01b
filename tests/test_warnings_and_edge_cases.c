/* Verdicts that must not pass in silence, and warnings that must not be idle. */
#include "support.h"

TEST(a_rounded_answer_agrees_only_within_a_tenth) {
    assert_close(run(BED "--W 20t --check conversion=1").status, 4, 0);
    assert_close(run(BED "--W 7t --check conversion=0.3").status, 0, 0);
    assert_close(run(BED "--W 7t --check delta=0.9 --check conversion=0.319").status, 4, 0);
}

/* d_b is uniform from 10 to 30 cm, and slugs above 0.6 of 40 cm: in 30% of the draws. */
TEST(a_warning_of_some_draws_is_given_with_their_share) {
    const outcome o = run(BED "--dt 0.4 --db 20cm+-50%% --W 0.4t --strict");
    assert_close(o.status, 4, 0);
    const char *count = strstr(o.err, "[slugging]: in ");
    assert_close(count ? strtod(count + strlen("[slugging]: in "), NULL) : NAN, 3000, 0.05);
}

TEST(out_of_range_names_the_value_and_only_where_it_matters) {
    const char *const fine = "particle --dp 20um --rho-s 1000 --gas air --T 20C";
    assert_string_equal(run("%s --get u_t", fine).err, "");
    const outcome o = run("%s --get u_c", fine);
    assert_has(o.err, "Bi and Grace's u_c holds for Ar from 2 to 1e8, but here Ar = 0.28");
    assert_lacks(o.err, "Broadhurst");
    assert_has(run("%s", fine).err, "Broadhurst");
    assert_has(run(FLOW "--k 0.8 --growth mori-wen --W 7t --get X").err, "d_t = 2 m");
    assert_string_equal(run(FLOW "--k 0.8 --growth mori-wen --W 7t --get area").err, "");
}

/* A layer of width w spreads as (H/2w) erfc((edge - z)/(2 sqrt(D t))), and erfc(0.304570) is 2/3. */
TEST(a_root_on_a_narrow_peak_is_found) {
    const char *const layer = "tracer --H 3 --layer-from 2.3 --time 1 --solve z";
    assert_close(printed_number(run("%s --layer-to 2.4 --Dsv 1e-4 --target concentration=10" EXACT "z", layer)),
                 2.3 - 0.304570 * 0.02, 1e-7);
    assert_close(printed_number(run("%s --layer-to 2.303 --Dsv 1e-9 --target concentration=500" EXACT "z", layer)), 2.3,
                 1e-7);
    assert_unsolvable(run("%s --layer-to 2.4 --Dsv 1e-4 --target concentration=40", layer), "values tried");
}

/* For an ideal gas at one temperature, P_in^2 - P_out^2 is the same from whichever end the flow is stated. */
TEST(a_packed_bed_gives_one_drop_from_either_end) {
    const char *const bed = "packed --dp 6mm --eps 0.45 --H 18 --gas air --T 500 --dt 1 --flow 7kg/s --format json";
    const char *json = run("%s --inlet-pressure 10atm", bed).out;
    const double outlet = json_number(json, "pressure");
    const double power = json_number(json, "power");
    assert_true(outlet < 0.7 * 10 * FBR_ATMOSPHERE);
    json = run("%s --compressible --P %.17g", bed, outlet).out;
    assert_close(json_number(json, "inlet_pressure"), 10 * FBR_ATMOSPHERE, 1e-12);
    assert_close(json_number(json, "power"), power, 1e-12);
    assert_unsolvable(run("%s --inlet-pressure 5atm", bed), "cannot drive");
    assert_has(run("%s --P 10atm", bed).err, "--inlet-pressure");
}

/* Levenspiel, chapter 25: under ash control 7/8 is converted in half of tau. */
TEST(a_batch_of_solids_takes_a_time) {
    assert_close(printed_number(run("solids --control ash --X 7/8 --time 42min" EXACT "tau")), 2 * 42 * 60, 1e-9);
    assert_has(run("solids --control reaction --tau 60 --time 0:30:60 --get X").out, "0,0,ok\n30,0.875,ok\n60,1,ok");
    assert_close(printed_number(run("solids --control ash --tau 60 --X 7/8 --contacting batch" EXACT "time")), 30,
                 1e-9);
    assert_refused(run("solids --control ash --tau 60 --time 30 --contacting mixed"), "residence time");
    assert_has(run("solids --dp 2mm --rho-b 4e4 --b 1 --ca 1 --ks 0.02 --format csv").out, "tau,status\n2000,ok");
}

TEST(an_old_column_of_times_is_still_carried) {
    WRITE_TEXT("log.csv", "time,tau\n5,60\n");
    const outcome o = run("solids --control film --X 0.5 --batch log.csv --get tau");
    assert_string_equal(o.out, "time,tau,status\n5,60,ok\n");
    assert_has(o.err, "clashes");
}

TEST(a_slow_bubble_stays_round) {
    assert_string_equal(
        run("column --rho-l 1260 --mu-l 1.4 --sigma 63mN/m --rho-g 1.2 --db 10mm --get aspect,shape").out,
        "1 spherical\n");
}

TEST(back_mixing_at_order_zero_has_no_gaps) {
    const outcome o =
        run("--model backmix --umf 0.0127 --eps-mf 0.5 --D 3e-5 --k 8.84 --order 0 --ca0 1 --db 0.0465 --u0 0.14 "
            "--X 0.997:0.0005:0.9995 --get height");
    assert_int_equal(count_of(o.out, ",ok"), 6);
}

RUN_TESTS(CASE(a_rounded_answer_agrees_only_within_a_tenth), CASE(a_warning_of_some_draws_is_given_with_their_share),
          CASE(out_of_range_names_the_value_and_only_where_it_matters), CASE(a_root_on_a_narrow_peak_is_found),
          CASE(a_packed_bed_gives_one_drop_from_either_end), CASE(a_batch_of_solids_takes_a_time),
          CASE(an_old_column_of_times_is_still_carried), CASE(a_slow_bubble_stays_round),
          CASE(back_mixing_at_order_zero_has_no_gaps))
