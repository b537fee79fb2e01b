#include "case/material.h"

#include "base/number.h"
#include "core/common/check.h"
#include "size_tables/pulse_file.h"
#include "size_tables/sieve_file.h"

#include <stdlib.h>
#include <string.h>

static const double LARGEST_LIKELY_SIZE = 0.15; /* m */
static const char *const TOO_LARGE = "a size is over 15 cm; a bare number is in metres, so did you mean um?";

size_t material_size(quantity_kind kind) {
    if (kind == KINETICS || kind == RATES) {
        return kind == RATES ? sizeof(fbr_loss_rates) : sizeof(const fbr_network *);
    }
    if (kind == MIXTURE || kind == SPECIES) {
        return kind == MIXTURE ? sizeof(fbr_mixture) : sizeof(const fbr_species *);
    }
    if (kind == CURVE) {
        return sizeof(fbr_pulse);
    }
    return kind == LABEL ? 0 : sizeof(fbr_sizes);
}

/* Among a file's species the exact spelling wins, and another must fit only one. */
static const fbr_species *species_of_file(const kinetics_file *f, const char *name) {
    const fbr_species *found = NULL;
    size_t matches = 0;
    for (size_t i = 0; f && i < f->own_species_count; i++) {
        if (strcmp(f->species[i]->name, name) == 0 || strcmp(f->symbols[i], name) == 0) {
            return f->species[i];
        }
        if ((same_name(f->species[i]->name, name) || same_name(f->symbols[i], name)) && matches++ == 0) {
            found = f->species[i];
        }
    }
    return matches == 1 ? found : NULL;
}

static bool read_species(const char *name, const kinetics_file *f, const fbr_species **species, message *why) {
    *species = species_of_file(f, name);
    *species = *species ? *species : fbr_species_named(name);
    if (*species) {
        return true;
    }
    (void)REFUSE(why, "\"%.40s\" is not a gas that fbr knows; %s, or use", name,
                 f ? "declare it in the kinetics file" : "give its properties instead");
    for (size_t i = 0; f && i < f->own_species_count; i++) {
        say(why, fbr_species_named(f->species[i]->name) ? "%.0s" : " %s", f->species[i]->name);
    }
    for (size_t i = 0; fbr_species_at(i); i++) {
        say(why, " %s", fbr_species_at(i)->name);
    }
    return false;
}

/* Splits at a + that is not the sign of an exponent. */
static char *next_part(char **rest) {
    char *part = *rest;
    char *plus = strchr(part, '+');
    while (plus && plus - part >= 2 && lower_case(plus[-1]) == 'e' && is_digit(plus[-2])) {
        plus = strchr(plus + 1, '+');
    }
    *rest = plus ? plus + 1 : NULL;
    if (plus) {
        *plus = '\0';
    }
    return part;
}

static size_t most_parts(const char *text) {
    size_t count = 1;
    for (; *text; text++) {
        count += *text == '+';
    }
    return count;
}

static bool read_in_range(const quantity *q, const char *text, double *number, message *why) {
    input_value v;
    if (!value_read(q, text, unit_si(), &v, why)) {
        return false;
    }
    *number = v.number;
    return value_check_range(q, v.number, why);
}

static bool read_fraction(const char *text, double *fraction, message *why) {
    static const quantity part = {"each fraction", "", PURE, .range = FBR_FRACTION};
    return read_in_range(&part, text, fraction, why);
}

static bool check_sum(double sum, message *why) {
    return fbr_sums_to_one(sum) ||
           REFUSE(why, "the fractions add up to %s%%; make them add up to 100%%", numeral_of(100 * sum, 6).text);
}

static bool load_mixture(material *m, char *text, const kinetics_file *kinetics, message *why) {
    const size_t most = most_parts(text);
    fbr_gas_part *parts = pool_take(&m->memory, most, sizeof *parts);
    if (!parts) {
        return NO_MEMORY(why);
    }
    size_t count = 0;
    double sum = 0;
    for (; text; count++) {
        char *fraction = next_part(&text);
        fbr_gas_part *part = &parts[count];
        part->fraction = 1;
        if (!read_species(next_item(&fraction, ':'), kinetics, &part->species, why) ||
            (fraction && !read_fraction(fraction, &part->fraction, why))) {
            return false;
        }
        if (!fraction && most > 1) {
            return REFUSE(why, "each gas of a mixture needs its mole fraction, as in N2:0.79+O2:0.21");
        }
        for (size_t i = 0; i < count; i++) {
            if (parts[i].species == part->species) {
                return REFUSE(why, "%s is named twice; give it once", part->species->name);
            }
        }
        sum += part->fraction;
    }
    m->loaded.mixture = (fbr_mixture){parts, count};
    return check_sum(sum, why);
}

static const quantity class_size = {"each size", "", LENGTH, .range = FBR_POSITIVE};

/* The percentage in d10, D_50 or x90, and in a d(0.1) as a laser sizer writes it; NaN for other text. */
static double percent_named(const char *name) {
    const char *at = skip_blanks(name);
    double number = NAN;
    if (lower_case(*at) != 'd' && lower_case(*at) != 'x') {
        return NAN;
    }
    at += 1 + strspn(at + 1, "vx_ (");
    const char *rest = at + number_read(at, &number);
    if (rest == at || !strchr(":)", *skip_blanks(rest))) {
        return NAN;
    }
    return number < 1 && at[-1] == '(' ? 100 * number : number;
}

static int by_passing(const void *a, const void *b) {
    const double difference = ((const fbr_percentile *)a)->passing - ((const fbr_percentile *)b)->passing;
    return (difference > 0) - (difference < 0);
}

static bool load_percentiles(material *m, char *text, message *why) {
    const size_t most = most_parts(text);
    fbr_percentile *points = pool_take(&m->memory, most, sizeof *points);
    fbr_size_class *classes = pool_take(&m->memory, most + FBR_PERCENTILE_CLASSES, sizeof *classes);
    fbr_size_edges *edges = pool_take(&m->memory, most + FBR_PERCENTILE_CLASSES, sizeof *edges);
    if (!points || !classes || !edges) {
        return NO_MEMORY(why);
    }
    size_t count = 0;
    for (; text; count++) {
        char *size = next_part(&text);
        const double percent = percent_named(next_item(&size, ':'));
        if (!size || !(percent > 0 && percent < 100)) {
            return REFUSE(why,
                          "write each percentile as d10:30um, above d0 and below d100, and put no classes among them");
        }
        if (!read_in_range(&class_size, size, &points[count].size, why)) {
            return false;
        }
        points[count].passing = percent / 100;
        m->why_implausible = points[count].size > LARGEST_LIKELY_SIZE ? TOO_LARGE : m->why_implausible;
    }
    if (count < 2) {
        return REFUSE(why,
                      "one percentile says nothing of the spread; add another, as in d10:30um+d50:70um, or give --dp");
    }
    qsort(points, count, sizeof *points, by_passing);
    const fbr_status status = fbr_sizes_from_percentiles(points, count, classes, edges, &m->loaded.sizes);
    if (status == FBR_OK && fbr_sauter_mean(&m->loaded.sizes) < points->size / 10) {
        m->why_implausible =
            "these percentiles are so far apart that the unmeasured fines set the mean size; check their units";
    }
    return status == FBR_OK ||
           REFUSE(why, "each percentile must stand once, and a higher one must be a larger size; check their units");
}
static bool load_sizes(material *m, char *text, message *why) {
    const size_t most = most_parts(text);
    fbr_size_class *classes = pool_take(&m->memory, most, sizeof *classes);
    if (!classes) {
        return NO_MEMORY(why);
    }
    size_t count = 0;
    double sum = 0;
    for (; text; count++) {
        char *fraction = next_part(&text);
        const char *diameter = next_item(&fraction, ':');
        if (count == FBR_MAX_SIZE_CLASSES) {
            return REFUSE(why, "there are more size classes than the limit of 10000");
        }
        if (!fraction || strchr(fraction, ',')) {
            return REFUSE(why, "write each class as SIZE:FRACTION, with + between, as in 100um:30%%+200um:70%%");
        }
        if (!read_in_range(&class_size, diameter, &classes[count].size, why) ||
            !read_fraction(fraction, &classes[count].fraction, why)) {
            return false;
        }
        sum += classes[count].fraction;
        if (classes[count].size > LARGEST_LIKELY_SIZE) {
            m->why_implausible = TOO_LARGE;
        }
    }
    m->loaded.sizes = (fbr_sizes){classes, count, false, NULL};
    return check_sum(sum, why);
}

static bool load_rates(material *m, char *text, message *why) {
    static const quantity loss = {"each rate", "", FREQUENCY, .range = FBR_NOT_NEGATIVE};
    fbr_loss_rate *rates = pool_take(&m->memory, most_parts(text), sizeof *rates);
    if (!rates) {
        return NO_MEMORY(why);
    }
    size_t count = 0;
    for (; text; count++) {
        char *rate = next_part(&text);
        const char *size = next_item(&rate, ':');
        fbr_loss_rate own = {0, 0};
        if (!rate || count == FBR_MAX_SIZE_CLASSES) {
            return REFUSE(why, "write up to 10000 of SIZE:RATE, with + between, as in 30um:0.8/min+400um:0/min");
        }
        if (!read_in_range(&class_size, size, &own.size, why) || !read_in_range(&loss, rate, &own.rate, why)) {
            return false;
        }
        for (size_t i = 0; i < count; i++) {
            if (rates[i].size == own.size) {
                return REFUSE(why, "%.40s is listed twice; give it one rate", size);
            }
        }
        rates[count] = own;
        m->why_implausible = own.size > LARGEST_LIKELY_SIZE ? TOO_LARGE : m->why_implausible;
    }
    m->loaded.rates = (fbr_loss_rates){rates, count};
    return true;
}
static bool load_sieve(material *m, const char *path, note_list *notes, message *why) {
    sieve_analysis analysis = {0};
    const bool is_read = sieve_read(path, &m->hints, &m->memory, &analysis, notes, why);
    m->loaded.sizes = analysis.sizes;
    m->why_implausible = analysis.why_implausible;
    m->reading = analysis.reading;
    return is_read;
}

static bool same_text(const char *a, const char *b) {
    return a && b ? strcmp(a, b) == 0 : a == b;
}

static bool load(material *m, quantity_kind kind, char *text, material_context with, message *why) {
    switch (kind) {
    case MIXTURE:
        return load_mixture(m, text, with.kinetics, why);
    case SPECIES:
        return read_species(text, with.kinetics, &m->loaded.species, why);
    case KINETICS:
        m->loaded.network = with.kinetics ? &with.kinetics->network : NULL;
        return with.kinetics || REFUSE(why, "a run has one kinetics file, from --kinetics or a case file");
    case SIZES:

        return isnan(percent_named(text)) ? load_sizes(m, text, why) : load_percentiles(m, text, why);
    case RATES:
        return load_rates(m, text, why);
    case CURVE:
        return pulse_read(text, &m->memory, &m->loaded.pulse, with.notes, why);
    case SIEVE:
        return load_sieve(m, text, with.notes, why);
    default:
        return true;
    }
}

bool material_load(material *m, quantity_kind kind, const char *text, material_context with, message *why) {
    const sieve_hints wanted = with.hints && kind == SIEVE ? *with.hints : (sieve_hints){0};
    if (same_text(m->text, text) && same_text(m->hints.column, wanted.column) && m->hints.amounts == wanted.amounts &&
        m->hints.sizes == wanted.sizes && same_text(m->hints.size_column, wanted.size_column) &&
        same_text(m->hints.unit, wanted.unit)) {
        return true;
    }
    pool_free(&m->memory);
    *m = (material){.hints = wanted};
    char *scratch = pool_copy(&m->memory, text);
    if (!(scratch ? load(m, kind, scratch, with, why) : NO_MEMORY(why))) {
        m->hints = (sieve_hints){0};
        return false;
    }
    m->text = pool_copy(&m->memory, text);
    m->hints.column = wanted.column ? pool_copy(&m->memory, wanted.column) : NULL;
    m->hints.size_column = wanted.size_column ? pool_copy(&m->memory, wanted.size_column) : NULL;
    m->hints.unit = wanted.unit ? pool_copy(&m->memory, wanted.unit) : NULL;
    return true;
}

const char *sizes_as_text(fbr_sizes sizes, pool *memory) {
    enum { DIGITS = 13 };
    char *text = pool_take(memory, sizes.count + 1, 2 * (size_t)NUMBER_SIZE + 4);
    char *end = text;
    for (size_t i = 0; text && i < sizes.count; i++) {
        end += number_write(end, 1e6 * sizes.classes[i].size, DIGITS);
        memcpy(end, "um:", 4);
        end += 3;
        end += number_write(end, sizes.classes[i].fraction, DIGITS);
        *end++ = i + 1 < sizes.count ? '+' : '\0';
    }
    return text;
}
