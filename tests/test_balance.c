/* A bed that is fed, a batch that loses its fines, and a catalyst that decays. */
#include "support.h"

#include "fbr/balance.h"

#include <stdlib.h>
#include <string.h>

enum { MOST_SIZES = 20 };

static fbr_balance_input draw_bed(fbr_size_class classes[MOST_SIZES], bool shrinks) {
    fbr_balance_input in = fbr_balance_defaults();
    const size_t count = 1 + pick(MOST_SIZES);
    for (size_t i = 0; i < count; i++) {
        classes[i] = (fbr_size_class){log_uniform(15e-6, 400e-6), 1 / (double)count};
    }
    in.bed.powder.sieve = (fbr_sizes){classes, count, false, NULL};
    in.bed.powder.rho_s = uniform(1000, 2600);
    in.bed.gas.rho_g = 1.2;
    in.bed.gas.mu = 1.8e-5;
    in.bed.vessel.u_0 = uniform(0.2, 0.9);
    in.bed.vessel.area = 2;
    in.elutriation_method = (fbr_elutriation_method)pick(4);
    in.d_cut = pick(2) ? log_uniform(3e-6, 2e-5) : FBR_UNSET;
    in.weight = log_uniform(500, 50000);
    in.discharge = in.weight * log_uniform(1e-7, 1e-3);
    in.attrition = shrinks && pick(3) > 0 ? log_uniform(1e-8, 1e-4) : 0;
    in.shrink_rate = shrinks && (in.attrition == 0 || pick(3) == 0) ? log_uniform(1e-11, 1e-7) : 0;
    in.d_min = pick(2) ? 0 : uniform(5e-6, 30e-6);
    return in;
}

static fbr_balance_result solved(const fbr_balance_input *in) {
    fbr_balance_result out;
    assert_int_equal(fbr_balance_solve(in, &out), FBR_OK);
    return out;
}

TEST(the_feed_is_accounted_for_and_each_direction_gives_the_others) {
    static fbr_size_class room[FBR_MAX_SIZE_CLASSES];
    for (int trial = 0; trial < 300; trial++) {
        fbr_size_class classes[MOST_SIZES];
        const fbr_balance_input in = draw_bed(classes, trial % 3 > 0);
        const fbr_balance_result out = solved(&in);
        assert_close(out.discharge + out.solids_lost + out.abraded, out.feed_rate, 1e-11);
        const fbr_sizes sizes = fbr_balance_sizes(&in, &out, FBR_STREAM_BED, room);
        assert_close(fbr_sauter_mean(&sizes), out.d_bed, 1e-9);
        assert_true(sizes.count < 100);
        fbr_balance_input other = in;
        other.feed_rate = out.feed_rate;
        other.discharge = FBR_UNSET;
        assert_within(solved(&other).discharge, in.discharge, 1e-9 * out.feed_rate);
        if (out.abraded > 1e-4 * out.feed_rate) {
            other.discharge = in.discharge;
            other.weight = FBR_UNSET;
            assert_close(solved(&other).weight, in.weight, 1e-7);
        }
    }
}

/* Geldart's constant and Lapple's cyclone, with the explicit terminal velocity, written out afresh. */
static double kappa_at(const fbr_balance_input *in, double d) {
    const double star = d * cbrt(1.2 * (in->bed.powder.rho_s - 1.2) * 9.80665 / (1.8e-5 * 1.8e-5));
    const double u_t = star * 1.8e-5 / (1.2 * d) / (18 / (star * star) + 0.591 / sqrt(star));
    const double u_0 = in->bed.vessel.u_0;
    return u_t > u_0 ? 0 : 2 * 23.7 * 1.2 * u_0 * exp(-5.4 * u_t / u_0) / (1 + pow(d / in->d_cut, 2)) / in->weight;
}

/* One particle's life in many small steps of time, each at its middle. */
TEST(the_legs_agree_with_a_march_in_time) {
    for (int trial = 0; trial < 12; trial++) {
        fbr_size_class classes[MOST_SIZES];
        fbr_balance_input in = draw_bed(classes, true);
        in.bed.powder.sieve.count = 0;
        in.bed.powder.d_p = log_uniform(40e-6, 300e-6);
        in.elutriation_method = FBR_ELUTRIATION_GELDART;
        in.d_cut = 5e-6;
        double d = in.bed.powder.d_p;
        double mass = 1;
        double held = 0;
        double surface = 0;
        double lost = 0;
        while (mass > 1e-12) {
            const double shrinking = d > in.d_min ? in.shrink_rate + in.attrition * (d - in.d_min) / 3 : 0;
            const double dt = fmin(1e-4 * d / shrinking, 1e-3 / (in.discharge / in.weight + kappa_at(&in, d)));
            const double middle = fmax(d - shrinking * dt / 2, in.d_min);
            const double falls = shrinking > 0 ? in.shrink_rate + in.attrition * (middle - in.d_min) / 3 : 0;
            const double rate = in.discharge / in.weight + kappa_at(&in, middle) + 3 * falls / middle;
            const double stay = mass * -expm1(-rate * dt) / rate;
            held += stay;
            surface += stay / middle;
            lost += stay * kappa_at(&in, middle);
            mass *= exp(-rate * dt);
            d = fmax(d - falls * dt, in.d_min);
        }
        const fbr_balance_result out = solved(&in);
        assert_close(out.residence_time, held, 2e-4);
        assert_close(out.d_bed, held / surface, 2e-5);
        assert_within(out.solids_lost / out.feed_rate, lost, 1e-4);
    }
}

#define RATES "balance --sizes 30um:0.25+100um:0.75 --loss-rates 20um:0.02+110um:0.001 "
#define BURNT "balance --dp 100um --loss-rates 1mm:0 --feed-rate 1 "

TEST(simple_beds_have_their_closed_forms) {
    const worked_value rows[] = {
        {RATES "--weight 100 --discharge 0.4", "feed_rate", 100 / (0.25 / 0.024 + 0.75 / 0.005)},
        {RATES "--feed-rate 1 --discharge 0", "weight", 762.5},
        {RATES "--feed-rate 1 --discharge 0", "fines_bed", 12.5 / 762.5},
        {RATES "--weight 100 --time 50", "weight_left", 25 * exp(-1) + 75 * exp(-0.05)},
        {RATES "--weight 100 --time 50", "solids_lost", 0.5 * exp(-1) + 0.075 * exp(-0.05)},
        {BURNT "--discharge 0 --shrink-rate 1um/s", "weight", 25},
        {BURNT "--discharge 0 --shrink-rate 1um/s", "d_bed", 75e-6},
        {BURNT "--discharge 0 --shrink-rate 1um/s", "fines_bed", pow(0.45, 4)},
        {BURNT "--discharge 0.5 --attrition 1e-3", "weight", 500},
        {BURNT "--discharge 0.5 --attrition 1e-3", "d_bed", 100e-6 * 5 / 6}};
    check_worked_values(rows, COUNT(rows), 1e-6);
}

#define LIFTED "--dp 50um --rho-s 1500 --rho-g 1.2 --mu 1.8e-5 --u0 0.5 --dt 1 "

TEST(one_size_is_lost_as_entrainment_carries_it_out) {
    const double carryover = printed_number(run("entrainment " LIFTED EXACT "carryover"));
    const double least = printed_number(run("entrainment " LIFTED EXACT "carryover_low"));
    const worked_value rows[] = {
        {"balance " LIFTED "--weight 900 --discharge 0", "feed_rate", carryover},
        {"balance " LIFTED "--weight 900 --discharge 0", "solids_lost_low", least},
        {"balance " LIFTED "--weight 900 --discharge 0 --collection 90%", "feed_rate", carryover / 10},
        {"balance " LIFTED "--weight 900 --discharge 0 --d-cut 25um --cyclone-stages 2", "feed_rate", carryover / 25},
        {"balance " LIFTED "--weight 900 --time 20", "weight_left", 900 - 20 * carryover}};
    check_worked_values(rows, COUNT(rows), 1e-11);
    assert_has(run("balance " LIFTED "--weight 900 --time 20").err, "no cyclones are counted");
}

TEST(what_cannot_be_says_what_would_do) {
    assert_unsolvable(run(RATES "--weight 762.5 --feed-rate 0.5"), "feed_rate_min = 1 kg/s");
    assert_unsolvable(run(RATES "--discharge 2 --feed-rate 1"), "feed_rate_min = 2 kg/s");
    assert_unsolvable(run(BURNT "--discharge 0"), "size_trapped = 0.0001 m");
    assert_unsolvable(run(BURNT "--discharge 0 --attrition 1e-3 --d-min 20um"), "size_trapped = 2e-05 m");
    assert_unsolvable(run("balance " LIFTED "--weight 900 --time 1day"), "time_empty");
    assert_refused(run("balance " LIFTED "--feed-rate 9 --discharge 1"), "--weight");
    assert_refused(run(RATES "--weight 1 --feed-rate 9 --discharge 1"), "give two");
    assert_refused(run(RATES "--weight 1 --time 9 --attrition 1e-5"), "batch");
    assert_refused(run(RATES "--weight 1 --time 9 --loss-rates 30um"), "SIZE:RATE");
}

TEST(the_beds_sizes_can_be_handed_on_and_drawn) {
    const char *const bed = RATES "--weight 100 --discharge 0.4 --attrition 1e-3 ";
    const double d_bed = printed_number(run("%s" EXACT "d_bed", bed));
    char *sizes = copy_of(run("%s --get bed_sizes", bed).out);
    sizes[strcspn(sizes, "\n")] = '\0';
    assert_close(printed_number(run("particle --rho-s 1500 --gas air --T 300 --sizes %s" EXACT "dp", sizes)), d_bed,
                 1e-9);
    free(sizes);
    assert_has(run("%s --plot -", bed).out, "lost with the gas");
}

TEST(a_catalyst_that_decays_is_found_with_the_weight) {
    const double fresh = printed_number(run(BED "--X 0.3" EXACT "weight"));
    const char *json =
        run(BED "--X 0.3 --k-decay 0.01 --circulation 50 --k-regen 0.1 --weight-regen 4t --format json").out;
    const double A = 0.01 * json_number(json, "weight") / 50;
    const double activity = json_number(json, "activity");
    const double weight = json_number(json, "weight");
    assert_close(activity, 1 / (1 + A + A / 8), 1e-10);
    assert_true(weight > fresh);
    assert_close(printed_number(run(FLOW "--db 0.32 --k %.17g --W %.17g" EXACT "conversion", 0.8 * activity, weight)),
                 0.3, 1e-10);
    assert_close(printed_number(run(BED "--X 0.3 --activity %.17g" EXACT "weight", activity)), weight, 1e-10);
    assert_unsolvable(run(BED "--X 0.3 --k-decay 0.01 --circulation 1"), "circulation_min");
}

/* The time over the weight underflows to 0, from which no search could climb by multiplying. */
TEST(the_shortest_time_leaves_the_whole_batch) {
    assert_close(printed_number(
                     run("balance --dp 55um --rho-s 2500 --gas air --T 300 --dt 1 --u0 0.5 --W 500 --time 5e-324" EXACT
                         "weight_left")),
                 500, 1e-12);
}

RUN_TESTS(CASE(the_feed_is_accounted_for_and_each_direction_gives_the_others),
          CASE(the_legs_agree_with_a_march_in_time), CASE(simple_beds_have_their_closed_forms),
          CASE(one_size_is_lost_as_entrainment_carries_it_out), CASE(what_cannot_be_says_what_would_do),
          CASE(the_beds_sizes_can_be_handed_on_and_drawn), CASE(a_catalyst_that_decays_is_found_with_the_weight),
          CASE(the_shortest_time_leaves_the_whole_batch))
