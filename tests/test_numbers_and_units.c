/* Numbers, units and sweeps, from text and back. */
#include "support.h"

#include "base/number.h"
#include "numeric/random.h"
#include "study/sweep.h"
#include "units/arithmetic.h"

#include <float.h>

static void assert_written_as_printf(double number, int digits) {
    char wanted[NUMBER_SIZE];
    (void)snprintf(wanted, sizeof wanted, "%.*g", digits, number);
    if (strcmp(numeral_of(number, digits).text, wanted) != 0) {
        fail_msg("%a to %d digits is %s, not %s", number, digits, numeral_of(number, digits).text, wanted);
    }
}

TEST(numbers_are_written_byte_for_byte_as_printf_does) {
    for (int i = 0; i < 1000000; i++) {
        const int digits = i % 2 == 0 ? 6 : 1 + (int)pick(i % 16 == 1 ? 17 : 9);
        assert_written_as_printf((pick(4) ? 1 : -1) * pow(10, i % 50 == 0 ? uniform(-320, 308) : uniform(-27, 27)),
                                 digits);
        /* A decimal tie, or its neighbour on either side. */
        const double tie = (floor(pow(10, digits - uniform(0, 1))) + 0.5) * pow(10, (double)pick(30) - 20);
        assert_written_as_printf(i % 3 == 0 ? tie : nextafter(tie, i % 3 == 1 ? 0 : INFINITY), digits);
    }
    for (int power = -30; power <= 30; power++) {
        for (int digits = 1; digits <= 17; digits++) {
            for (int i = 0; i <= 20; i++) {
                assert_written_as_printf(pow(10, power) * (1 - i * 0.05 * pow(10, -digits)), digits);
                assert_written_as_printf(ldexp(2 * i + 1, power), digits);
            }
        }
    }
    assert_written_as_printf(0, 6);
}

TEST(numbers_are_read_as_strtod_does_and_read_back_exactly) {
    for (int i = 0; i < 100000; i++) {
        const double number = pow(10, uniform(-40, 40));
        const numeral text = numeral_of(number, 1 + (int)pick(17));
        double got = 0;
        assert_int_equal(number_read(text.text, &got), strlen(text.text));
        assert_true(got == strtod(text.text, NULL));
        assert_true(strtod(numeral_exact(number).text, NULL) == number);
    }
}

static bool read_as(dimension d, const char *text, sweep *s, pool *memory, message *why) {
    const quantity q = {"x", "", d, .range = FBR_NOT_NEGATIVE};
    message_clear(why);
    return sweep_read(&q, text, unit_si(), memory, s, why);
}

TEST(units_compose) {
    static const struct {
        dimension d;
        const char *text;
        double si;
    } cases[] = {{VELOCITY, "3cm/s", 0.03},
                 {VELOCITY, "1 ft / min", 0.00508},
                 {VELOCITY, "2 m s^-1", 2},
                 {VELOCITY, "2 m·s⁻¹", 2},
                 {DIFFUSIVITY, "0.2 cm²/s", 2e-5},
                 {FREQUENCY, "48/min", 0.8},
                 {FREQUENCY, "48 1/min", 0.8},
                 {PURE, "90 %", 0.9},
                 {LENGTH, "160µm", 160e-6},
                 {LENGTH, "160 micron", 160e-6},
                 {LENGTH, "2in", 0.0508},
                 {MASS, "7t", 7000},
                 {DENSITY, "2.6g/cc", 2600},
                 {DENSITY, "1 lb/ft3", 16.01846337396},
                 {VISCOSITY, "1 g/cm s", 0.1},
                 {VISCOSITY, "1 kg/m/s", 1},
                 {VISCOSITY, "18uPa.s", 18e-6},
                 {VISCOSITY, "1cP", 1e-3},
                 {VISCOSITY, "1 N*s/m^2", 1},
                 {TEMPERATURE, "500°C", 773.15},
                 {TEMPERATURE, "-40degF", 233.15},
                 {HEAT_CAPACITY, "1 cal/(g C)", 4184},
                 {HEAT_CAPACITY, "1 Btu/lb.F", 4186.8},
                 {PRESSURE, "1barg", 201325},
                 {PRESSURE, "760 torr", 101325},
                 {PRESSURE, "1 psig", 108219.757293168},
                 {TENSION, "72 dyn/cm", 0.072},
                 {MOLAR_ENERGY, "80 kJ/mol", 8e4},
                 {VOLUME_FLOW, "60 L/min", 1e-3},
                 {RATE_PER_MASS, "0.4cm3/g.s", 4e-4},
                 {RATE_CONSTANT, "8 L/mol s", 8e-3},
                 {RATE_CONSTANT, "1 (mol/L)^0.5/s", 31.6227766016838}};
    pool memory = {0};
    for (size_t i = 0; i < COUNT(cases); i++) {
        sweep s;
        message why;
        (void)read_as(cases[i].d, cases[i].text, &s, &memory, &why);
        assert_string_equal(why.text, "");
        assert_close(s.first.number, cases[i].si, 1e-12);
    }
    pool_free(&memory);
}

TEST(bad_values_name_their_cause) {
    static const char *const cases[][2] = {{"3kg", "a mass, not a length"},
                                           {"3 ton", "write t"},
                                           {"3mx", "not a unit"},
                                           {"3m/", "incomplete"},
                                           {"3 (m", "incomplete"},
                                           {"3Mm", "not a unit"},
                                           {"nan", "not a number"},
                                           {"inf", "not a number"},
                                           {"0x10", "not a unit"},
                                           {"1e999", "range"},
                                           {"1e-999", "range"},
                                           {"", "not a number"},
                                           {"1.2.3", "not a unit"},
                                           {"7 000", "one number"},
                                           {"0,3", "0.3"},
                                           {"7,000", "7000"},
                                           {"16,5cm", "16.5cm"},
                                           {"1,000,000", "1000000"},
                                           {"1.234,5", "1234.5"},
                                           {"1..1", "two different ends"},
                                           {"1..2@0", "points"},
                                           {"1..2@1", "2 points"},
                                           {"0..2@3log", "above 0"},
                                           {"1:0:2", "step"},
                                           {"1:2", "START:STEP:STOP"},
                                           {"2:1:1", "step"},
                                           {"1,,2", "not a number"},
                                           {"0:1e-12:1", "10^9"},
                                           {"1+-2", "too wide"},
                                           {"1+--2", "0 or more"}};
    pool memory = {0};
    for (size_t i = 0; i < COUNT(cases); i++) {
        sweep s;
        message why;
        assert_false(read_as(LENGTH, cases[i][0], &s, &memory, &why));
        assert_has(why.text, cases[i][1]);
    }
    pool_free(&memory);
}

TEST(sweeps_hit_their_round_values) {
    static const struct {
        dimension d;
        const char *text;
        size_t count;
        double second, last;
    } cases[] = {{PURE, "0.5:0.05:0.95", 10, 0.55, 0.95},  {PURE, "0:0.3:1", 4, 0.3, 0.9},
                 {PURE, "0.3:-0.1:0", 4, 0.2, 0},          {LENGTH, "5..40cm@8", 8, 0.1, 0.4},
                 {LENGTH, "1mm..1m@4log", 4, 0.01, 1},     {LENGTH, "8,16mm,32cm", 3, 0.016, 0.32},
                 {LENGTH, "100,200,400um", 3, 2e-4, 4e-4}, {TEMPERATURE, "400:50:600C", 5, 723.15, 873.15}};
    pool memory = {0};
    for (size_t i = 0; i < COUNT(cases); i++) {
        sweep s;
        message why;
        assert_true(read_as(cases[i].d, cases[i].text, &s, &memory, &why));
        assert_int_equal(s.count, cases[i].count);
        assert_within(sweep_number(&s, 1), cases[i].second, 0);
        assert_within(sweep_number(&s, s.count - 1), cases[i].last, 0);
    }
    sweep s;
    message why;
    assert_true(read_as(TEMPERATURE, "500±10C", &s, &memory, &why) && s.spread == 10 && s.first.number == 773.15);
    pool_free(&memory);
}

TEST(the_same_bed_in_other_units_gives_the_same_answer) {
    for (int i = 0; i < 200; i++) {
        fbr_reactor_input in = random_bed();
        in.size.weight = uniform(100, 9000);
        const outcome o =
            run("--U0 '%.17g ft/min' --u-mf=%.17gmm/s --EPS_MF %.17g%% --db %.17gin --D %.17gcm^2/h --alpha %.17g "
                "--gamma-b %.17g --k %.17g/h --rho-s 2g/cm³ --dt 200cm --W %.17glb --get X --digits 17",
                in.bed.vessel.u_0 / 0.00508, in.bed.powder.u_mf * 1e3, in.bed.powder.eps_mf * 100,
                in.bed.bubble.d_b / 0.0254, in.bed.gas.diffusivity * 3.6e7, in.bed.bubble.alpha, in.gamma_b,
                in.kinetics.k * 3600, in.size.weight / 0.45359237);
        assert_close(printed_number(o), solved_bed(in).size.conversion, 1e-13);
    }
}

TEST(arithmetic_follows_the_usual_precedence) {
    assert_close(arithmetic_value("1 + 2*3^2/6 - 4/2/2"), 3, 1e-15);
    assert_close(arithmetic_value("-2^2*2^(-1)"), -2, 1e-15);
    assert_close(arithmetic_value("ln(exp(2e-1))*sqrt(16)^3*pi"), 12.8 * FBR_PI, 1e-14);
    assert_true(isnan(arithmetic_value("2*u_b")) && isnan(arithmetic_value("(1")) && isnan(arithmetic_value("1 2")));
}

TEST(long_and_exact_numbers_are_the_c_librarys) {
    fbr_random random = {7};
    for (int i = 0; i < 200000; i++) {
        const uint64_t bits = fbr_random_bits(&random);
        double number = 0;
        memcpy(&number, &bits, sizeof number);
        const double kinds[] = {number,
                                log_uniform(1e-9, 1e20),
                                round(uniform(0, 1e6)) / pow(10, (double)pick(12)),
                                ldexp(1, (int)pick(2098) - 1074),
                                nextafter(pow(10, (double)pick(60) - 30), (double)pick(2) * 1e300),
                                round(uniform(0, 1e17)) / 8};
        number = kinds[(size_t)i % COUNT(kinds)];
        if (!isfinite(number)) {
            continue;
        }
        char wanted[NUMBER_SIZE];
        const int digits = 1 + (int)pick(17);
        (void)snprintf(wanted, sizeof wanted, "%.*g", digits, number);
        assert_string_equal(numeral_of(number, digits).text, wanted);
        int fewest = fabs(number) < DBL_MIN ? 1 : 15;
        do {
            (void)snprintf(wanted, sizeof wanted, "%.*g", fewest++, number);
        } while (strtod(wanted, NULL) != number);
        assert_string_equal(numeral_exact(number).text, wanted);
    }
}

RUN_TESTS(CASE(numbers_are_written_byte_for_byte_as_printf_does),
          CASE(numbers_are_read_as_strtod_does_and_read_back_exactly), CASE(units_compose),
          CASE(bad_values_name_their_cause), CASE(sweeps_hit_their_round_values),
          CASE(the_same_bed_in_other_units_gives_the_same_answer), CASE(arithmetic_follows_the_usual_precedence),
          CASE(long_and_exact_numbers_are_the_c_librarys))
