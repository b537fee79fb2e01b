/* Values as plants and older books write them. */
#include "support.h"

#define STILL "--umf 0.03 --eps-mf 0.5 --D 2e-5 --fb 0.001 --rho-s 2000 --db 0.32 --k 0.8 --weight 7t "

/* The factors are those of NIST Special Publication 811, appendix B. */
TEST(plant_units_have_their_published_sizes) {
    static const struct {
        const char *name, *typed;
        double si;
    } values[] = {{"pressure-drop", "1mmH2O", 9.80665},
                  {"pressure-drop", "1cmH2O", 98.0665},
                  {"pressure-drop", "1inH2O", 249.0889},
                  {"pressure-drop", "1inHg", 3386.389},
                  {"pressure-drop", "1psf", 47.88026},
                  {"pressure", "100kPag", 201325},
                  {"pressure", "1bar(g)", 201325},
                  {"flow", "1cfm", 4.719474e-4},
                  {"flow", "1gpm", 6.309020e-5},
                  {"flow", "60LPM", 1e-3},
                  {"mu", "0.02mNs/m2", 2e-5},
                  {"mu", "180uP", 1.8e-5},
                  {"mu", "2e-5kg/m-s", 2e-5},
                  {"mu", "2e-5Pa-s", 2e-5},
                  {"mu", "0.1lb/ft-hr", 4.133789e-5},
                  {"temperature", "540degR", 300},
                  {"rho-s", "2.6sg", 2600},
                  {"eps", "2/5", 0.4},
                  {"eps", "'0.4 -'", 0.4},
                  {"dp", "1/4in", 0.00635},
                  {"dp", "60mesh", 250e-6},
                  {"dp", "65tyler", 212e-6}};
    for (size_t i = 0; i < COUNT(values); i++) {
        assert_close(printed_number(
                         run("packed --flow 1e-3 --dt 1 --dp 3mm --eps 0.4 --H 1 --gas air --T 300 --%s %s" EXACT "%s",
                             values[i].name, values[i].typed, values[i].name)),
                     values[i].si, 1e-6);
    }
}

TEST(a_flow_can_be_by_mass_by_moles_or_at_a_reference_state) {
    assert_close(printed_number(run(STILL "--dt 2 --flow 3600kg/h --rho-g 1.25" EXACT "flow")), 0.8, 1e-12);
    assert_close(printed_number(run(STILL "--dt 2 --flow 36kmol/h --T 600 --P 1bar" EXACT "flow")),
                 10 * 8.314462618 * 600 / 1e5, 1e-9);
    assert_close(printed_number(run(STILL "--dt 2 --flow 3600Sm3/h --T 15C" EXACT "flow")), 1, 1e-12);
    assert_close(printed_number(run(STILL "--dt 2 --flow 1000scfm --T 60F" EXACT "flow")), 0.4719474, 1e-6);
    static const char *const units[] = {"kg/h", "kmol/h", "Nm3/h", "scfm", "lb/hr"};
    for (size_t i = 0; i < COUNT(units); i++) {
        assert_close(printed_number(run(STILL "--u0 0.3 --flow 900%s --gas N2 --T 700 --P 3bar" EXACT "flow[%s]",
                                        units[i], units[i])),
                     900, 1e-12);
    }
    assert_has(run(STILL "--dt 2 --flow 3600kg/h --rho-g 1.0,2.0 --get flow").out, "1,1,ok\n2,0.5,ok");
    assert_refused(run(STILL "--dt 2 --flow 3600kg/h"), "--rho-g");
    assert_refused(run(STILL "--dt 2 --u0 0.3 --get flow[kmol/h]"), "--temperature");
}

TEST(a_velocity_can_be_a_multiple_of_the_cases_own_u_mf) {
    assert_close(printed_number(run(STILL "--dt 2 --u0 10umf" EXACT "u0")), 0.3, 1e-15);
    const outcome o = run("particle --dp 200um --rho-s 2600 --gas air --T 20C --u0 3umf --format json");
    assert_close(json_number(o.out, "u_0"), 3 * json_number(o.out, "u_mf"), 1e-15);
    assert_refused(run("packed --u0 3umf --dp 3mm --eps 0.4 --H 1 --gas air --T 300"), "umf");
    assert_refused(run(BED "--W 7t --umf 2umf"), "itself");
}

TEST(a_value_with_two_readings_is_refused_with_both) {
    assert_refused(run(BED "--weight 4t+-0.5"), "0.5t or 0.5kg");
    assert_refused(run(BED "--weight 2t..4@3"), "4t or 4kg");
    assert_refused(run(BED "--weight 1t:1:4"), "1t or 1kg");
    assert_refused(run(BED "--W 7t --T 400C,450"), "450C or 450K");
    assert_refused(run(STILL "--dt 2 --T 600 --flow 500nm3/h"), "Nm3");
    assert_refused(run(BED "--W 7t --P 900Mbar"), "write mbar");
    assert_refused(run(BED "--W 7t --dp 61mesh"), "60 and 70");
    assert_close(run(BED "--W 7t --T 500C+-50 --samples 9").status, 0, 0);
    assert_has(run(BED "--X 50%%,0.9 --get X").out, "0.5,ok\n0.9,ok");
}

TEST(velocity_and_flow_together_size_the_vessel) {
    assert_close(printed_number(run(STILL "--u0 0.25 --flow 0.5" EXACT "area")), 2, 1e-15);
    assert_refused(run(STILL "--u0 0.25 --flow 0.5 --dt 2"), "both given");
    WRITE_TEXT("both.ini", "u0 = 0.25\nflow = 0.5\n");
    assert_close(printed_number(run(STILL "--case both.ini --area 1" EXACT "u0")), 0.5, 1e-15);
    assert_close(printed_number(run(STILL "--case both.ini --u0 0.2" EXACT "area")), 2.5, 1e-15);
    assert_close(printed_number(run(STILL "--case both.ini --u0 0.2 --area 1" EXACT "flow")), 0.2, 1e-15);
    assert_close(printed_number(run(STILL "--case both.ini --solve u0 --target area=4" EXACT "u0")), 0.125, 1e-9);
    WRITE_TEXT("areas.csv", "run,area\na,1\nb,\n");
    assert_has(run(STILL "--case both.ini --batch areas.csv --get u0").out, "a,1,0.5,ok\nb,2,0.25,ok");
}

RUN_TESTS(CASE(plant_units_have_their_published_sizes), CASE(a_flow_can_be_by_mass_by_moles_or_at_a_reference_state),
          CASE(a_velocity_can_be_a_multiple_of_the_cases_own_u_mf),
          CASE(a_value_with_two_readings_is_refused_with_both), CASE(velocity_and_flow_together_size_the_vessel))
