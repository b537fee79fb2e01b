#include "kinetics/rate_program.h"
#include "numeric/calculus.h"

#include <math.h>
#include <string.h>

/* Rate laws are full of small whole and half powers, which a root and a few products give faster than pow does. */
static double power(double base, double exponent) {
    const double halves = fabs(2 * exponent);
    if (!(halves <= 12) || halves != (int)halves) {
        return pow(base, exponent);
    }
    double value = (int)halves % 2 == 1 ? sqrt(base) : 1;
    for (int i = 0; i < (int)halves / 2; i++) {
        value *= base;
    }
    return exponent < 0 ? 1 / value : value;
}

static double gas_mass(const fbr_network *network, const double *y) {
    double mass = 0;
    for (size_t i = 0; i < network->species_count; i++) {
        mass += network->species[i]->is_solid ? 0 : y[i] * network->species[i]->molar_mass;
    }
    return mass;
}

static inline double value_of_operation(const operation *o, const fbr_rate_setting *at, const double *y) {
    const double *v = at->work;
    switch (o->kind) {
    case OP_NUMBER:
        return o->number;
    case OP_CONSTANT:
        return at->constants[o->a];
    case OP_KP:
        return at->Kp[o->a];
    case OP_FRACTION:
        return y[o->a];
    case OP_GAS_MASS:
        return gas_mass(at->network, y);
    case OP_AGE:
        return at->age;
    case OP_TEMPERATURE:
        return at->temperature;
    case OP_PRESSURE:
        return at->pressure;
    case OP_CONCENTRATION:
        return at->concentration;
    case OP_NEGATE:
        return -v[o->a];
    case OP_EXP:
        return exp(v[o->a]);
    case OP_LN:
        return log(v[o->a]);
    case OP_LOG10:
        return log10(v[o->a]);
    case OP_SQRT:
        return sqrt(v[o->a]);
    case OP_ADD:
        return v[o->a] + v[o->b];
    case OP_SUBTRACT:
        return v[o->a] - v[o->b];
    case OP_MULTIPLY:
        return v[o->a] * v[o->b];
    case OP_DIVIDE:
        return v[o->a] / v[o->b];
    case OP_POWER:
        return power(v[o->a], v[o->b]);
    case OP_MIN:
        return v[o->a] < v[o->b] || isnan(v[o->a]) ? v[o->a] : v[o->b];
    case OP_MAX:
        return v[o->a] > v[o->b] || isnan(v[o->a]) ? v[o->a] : v[o->b];
    }
    return NAN;
}

void rate_program_prepare(const fbr_rate_setting *at) {
    static const double no_gas[FBR_MAX_SPECIES];
    const rate_program *p = at->network->context;
    for (size_t i = 0; i < p->count; i++) {
        at->work[i] = p->operations[i].varies ? 0 : value_of_operation(&p->operations[i], at, no_gas);
    }
}

void rate_program_run(const fbr_rate_setting *at, const double *y, double *rates) {
    const rate_program *p = at->network->context;
    for (const uint32_t *place = p->varying; place < p->varying + p->varying_count; place++) {
        at->work[*place] = value_of_operation(&p->operations[*place], at, y);
    }
    for (size_t j = 0; j < at->network->reaction_count; j++) {
        rates[j] = at->work[p->rates[j]];
    }
}

/* The slopes of an operation's value by its two operands. */
static inline fbr_point slopes_of_operation(const operation *o, const double *v, double value) {
    switch (o->kind) {
    case OP_NEGATE:
        return (fbr_point){-1, 0};
    case OP_EXP:
        return (fbr_point){value, 0};
    case OP_LN:
        return (fbr_point){1 / v[o->a], 0};
    case OP_LOG10:
        return (fbr_point){1 / (log(10) * v[o->a]), 0};
    case OP_SQRT:
        return (fbr_point){0.5 / value, 0};
    case OP_ADD:
        return (fbr_point){1, 1};
    case OP_SUBTRACT:
        return (fbr_point){1, -1};
    case OP_MULTIPLY:
        return (fbr_point){v[o->b], v[o->a]};
    case OP_DIVIDE:
        return (fbr_point){1 / v[o->b], -value / v[o->b]};
    case OP_POWER:
        return (fbr_point){v[o->b] * value / v[o->a], o->has_varying_exponent ? value * log(v[o->a]) : 0};
    default:
        return (fbr_point){value == v[o->a], value != v[o->a]}; /* min and max */
    }
}

/* After the values come the slopes of each operation that varies, and a row of zeros for all others. A slope that is no
 * number belongs to a gas that is not there. */
void rate_program_slopes(const fbr_rate_setting *at, const size_t *species, size_t count, double *slopes) {
    const rate_program *p = at->network->context;
    double *rows = at->work + p->count;
    memset(rows, 0, count * sizeof *rows);
    for (const uint32_t *place = p->varying; place < p->varying + p->varying_count; place++) {
        const operation *o = &p->operations[*place];
        double *row = rows + o->row * count;
        if (o->kind < OP_NEGATE) {
            for (size_t k = 0; k < count; k++) {
                const bool is_own = species[k] < at->network->species_count;
                row[k] = o->kind == OP_FRACTION ? species[k] == o->a
                                                : (is_own ? at->network->species[species[k]]->molar_mass : 0);
            }
            continue;
        }
        fbr_point by = slopes_of_operation(o, at->work, at->work[*place]);
        const double *a = rows + p->operations[o->a].row * count;
        const double *b = rows + p->operations[o->b].row * count;
        by = isfinite(by.x + by.y) ? by : (fbr_point){isfinite(by.x) ? by.x : 0, isfinite(by.y) ? by.y : 0};
        for (size_t k = 0; k < count; k++) {
            row[k] = by.x * a[k] + by.y * b[k];
        }
    }
    for (size_t j = 0; j < at->network->reaction_count; j++) {
        memcpy(slopes + j * count, rows + p->operations[p->rates[j]].row * count, count * sizeof *slopes);
    }
}
