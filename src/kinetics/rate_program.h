/* Rate laws as a list of operations, each of which uses the values of earlier ones. */
#ifndef FBR_KINETICS_RATE_PROGRAM_H
#define FBR_KINETICS_RATE_PROGRAM_H

#include <stdint.h>

#include "fbr/network.h"

typedef enum {
    OP_NUMBER,
    OP_CONSTANT, /* `a` is its place among the constants */
    OP_KP,       /* `a` is the reaction */
    OP_FRACTION, /* `a` is the species */
    OP_GAS_MASS, /* the mean molar mass of the gas */
    OP_AGE,
    OP_TEMPERATURE,
    OP_PRESSURE,
    OP_CONCENTRATION,
    OP_NEGATE,
    OP_EXP,
    OP_LN,
    OP_LOG10,
    OP_SQRT, /* from here on, `a` and `b` are earlier operations */
    OP_ADD,
    OP_SUBTRACT,
    OP_MULTIPLY,
    OP_DIVIDE,
    OP_POWER,
    OP_MIN,
    OP_MAX
} operation_kind;

typedef struct {
    operation_kind kind;
    uint32_t a, b;
    uint32_t row; /* of its slopes; 0 if it does not vary */
    bool has_varying_exponent;
    bool varies; /* with the mole fractions */
    double number;
    const char *name;   /* of the definition that it is part of; NULL in a law itself */
    unsigned long line; /* of that */

} operation;

typedef struct {
    size_t count, varying_count;
    operation *operations;
    uint32_t *varying; /* the places of those that vary */
    uint32_t rates[FBR_MAX_REACTIONS];
} rate_program;

/* The functions of a network whose context is a rate_program. */
void rate_program_prepare(const fbr_rate_setting *at);
void rate_program_run(const fbr_rate_setting *at, const double *y, double *rates);

void rate_program_slopes(const fbr_rate_setting *at, const size_t *species, size_t count, double *slopes);

#endif
