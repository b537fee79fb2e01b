#include "commands/words.h"

#include <math.h>
#include <stdio.h>
#include <string.h>

static numeral in_unit(double number, int digits, const char *sign) {
    numeral n;
    (void)snprintf(n.text, sizeof n.text, "%.24s%.8s", numeral_for_reading(number, digits).text, sign);
    return n;
}

/* What is nearly all keeps the digits that tell it from all. */
numeral as_percent(double fraction) {
    return in_unit(100 * fraction, fraction > 0.999 && fraction < 1 ? (int)fmin(-floor(log10(1 - fraction)), 8) : 3,
                   "%");
}

numeral as_measure(dimension d, double number) {
    numeral n;
    (void)snprintf(n.text, sizeof n.text, "{%c%.16s}", 'A' + d, numeral_of(number, 6).text);
    return n;
}

numeral as_size(double metres) {
    numeral n = as_measure(LENGTH, metres);
    n.text[1] = '.';
    return n;
}

size_t mark_read(const char *text, marked_figure *figure) {
    if (*text != '{' || !text[1]) {
        return 0;
    }
    figure->is_grain = text[1] == '.';
    figure->dimension = figure->is_grain ? LENGTH : (dimension)(text[1] - 'A');
    const size_t length = 2 + number_read(text + 2, &figure->number);
    return length > 2 && text[length] == '}' ? length + 1 : 0;
}

numeral as_count(double count) {
    return in_unit(round(count), 9, "");
}
