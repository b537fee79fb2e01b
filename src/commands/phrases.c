#include "commands/phrases.h"

#include <math.h>
#include <stdio.h>

static numeral in_unit(double number, int digits, const char *unit) {
    numeral n;
    (void)snprintf(n.text, sizeof n.text, "%.24s%.8s", numeral_for_reading(number, digits).text, unit);
    return n;
}

/* What is nearly all keeps the digits that tell it from all. */
numeral as_percent(double fraction) {
    return in_unit(100 * fraction, fraction > 0.999 && fraction < 1 ? (int)fmin(-floor(log10(1 - fraction)), 8) : 3,
                   "%");
}

numeral as_power(double watts) {
    return fabs(watts) >= 1e6 ? in_unit(watts / 1e6, 3, " MW")
                              : (fabs(watts) >= 1e3 ? in_unit(watts / 1e3, 3, " kW") : in_unit(watts, 3, " W"));
}

numeral as_velocity(double metres_per_second) {
    return metres_per_second >= 0.1 ? in_unit(metres_per_second, 3, " m/s")
                                    : in_unit(100 * metres_per_second, 3, " cm/s");
}

numeral as_length(double metres) {
    if (metres < 1e-2) {
        return metres < 1e-3 ? in_unit(1e6 * metres, 3, " um") : in_unit(1e3 * metres, 3, " mm");
    }
    return metres < 1 ? in_unit(100 * metres, 3, " cm") : in_unit(metres, 3, " m");
}

numeral as_area(double square_metres) {
    return in_unit(square_metres, 3, " m2");
}

numeral as_mass(double kilograms) {
    return kilograms >= 1e3 ? in_unit(kilograms / 1e3, 3, " t") : in_unit(kilograms, 3, " kg");
}

numeral as_mass_flow(double kilograms_per_second) {
    const double hourly = 3600 * kilograms_per_second;
    if (kilograms_per_second >= 0.1 || hourly == 0) {
        return in_unit(kilograms_per_second, 3, " kg/s");
    }
    return hourly >= 0.1 ? in_unit(hourly, 3, " kg/h") : in_unit(1e3 * hourly, 3, " g/h");
}

numeral as_pressure(double pascals) {
    return pascals >= 1e3 ? in_unit(pascals / 1e3, 3, " kPa") : in_unit(pascals, 3, " Pa");
}

numeral as_count(double count) {
    return in_unit(round(count), 9, "");
}

numeral as_heat_transfer(double coefficient) {
    return in_unit(coefficient, 3, " W/m2.K");
}
