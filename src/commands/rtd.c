#include "commands/shared.h"

#define INPUT fbr_rtd_input
#define RESULT fbr_rtd_result

static const quantity flow_of_solids_table[] = {
    {Q_RESIDENCE_TIME, BOTH(holdup.residence_time), .one_of = ONE_HOLDUP,
     .supply = "--residence-time, or --weight with --feed-rate"},
    {Q_SOLIDS_WEIGHT, BOTH(holdup.weight), .one_of = ONE_HOLDUP},
    {Q_FEED_RATE, BOTH(holdup.feed_rate)},
    {Q_STAGES, BOTH(stages), .one_of = ONE_SPREAD},
    {TAKES(peclet), "Peclet number of dispersed plug flow", PURE, BOTH(peclet), .one_of = ONE_SPREAD},
    {"curve", "table of times and the readings after a pulse", .kind = CURVE, IN(curve), .one_of = ONE_SPREAD,
     .since = RELEASE_0_4},
    {Q_G, .traits = IGNORED},
    {0},
};

static const quantity distribution_table[] = {
    {Q_TIME, IN(time)},
    {"E", "density of residence times", FREQUENCY, OUT(E)},
    {"F", "fraction that has left by then", PURE, OUT(F)},
    {"variance", "variance of residence times", TIME_SQUARED, OUT(variance)},
    {0},
};

static const section sections[] = {
    SECTION("Flow of solids", flow_of_solids_table),
    SECTION("Distribution", distribution_table),
    {0},
};

void holdup_steps(worksheet *s) {
    if (known(s, "weight") && known(s, "feed_rate")) {
        formula(s, "residence_time", "weight/feed_rate");
    } else if (known(s, "residence_time")) {
        formula(s, given(s, "weight") ? "feed_rate" : "weight",
                given(s, "weight") ? "weight/residence_time" : "residence_time*feed_rate");
    }
}

static void steps(worksheet *s, const command_input *input) {
    if (given(s, "curve")) {
        rule(s, "residence_time", "curve", "the integral of time*reading over that of reading, by trapezoids");
        has_valid_range(s, FBR_FLAG(FBR_RANGE_PULSE));
        rule(s, "variance", "residence_time", "the same of (time - residence_time)^2*reading");
        formula(s, "stages", "residence_time^2/variance");
        numerical(s, "peclet", "stages", "2/peclet - 2*(1 - exp(-peclet))/peclet^2 = 1/stages");
        headline(s, given(s, "time") ? NULL : "residence_time variance stages peclet");
    }
    holdup_steps(s);
    if (given(s, "peclet")) {
        numerical(s, "E", "time residence_time peclet",
                  "the inverse Laplace transform, in time/residence_time, of 4*a*exp(peclet*(1 - a)/2)/((1 + a)^2 - "
                  "(1 - a)^2*exp(-a*peclet)), where a = sqrt(1 + 4*s/peclet)");
        numerical(s, "F", "E", "F = the integral of E from 0 to time");
        formula(s, "variance", "residence_time^2*(2/peclet - 2*(1 - exp(-peclet))/peclet^2)");
    } else {
        if (input->rtd.stages == 1 && !given(s, "curve")) {
            formula(s, "E", "exp(-time/residence_time)/residence_time");
            formula(s, "F", "1 - exp(-time/residence_time)");
        } else {
            numerical(
                s, "E", "time residence_time stages",
                "E = x^(stages - 1)*exp(-x)/Gamma(stages)*stages/residence_time, where x = stages*time/residence_time");
            numerical(s, "F", "E", "F = the integral of E from 0 to time");
        }
        formula(s, "variance", "residence_time^2/stages");
    }
    requires_result(s, given(s, "curve") ? "variance" : "E");
}

CALLS_LIBRARY(rtd)

const command rtd_command = {
    .name = "rtd",
    .title = "Residence times of solids",
    .headline = "E F",
    .essential = "residence_time time stages peclet curve",
    .example = "--residence-time 10min --stages 3 --time 0:5:30min",
    .sections = sections,
    .defaults = defaults,
    .solve = solve,
    .steps = steps,
    .picture = PICTURE_OF_PULSE,
};
