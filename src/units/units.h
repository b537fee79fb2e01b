/* Units of measure, and the kinds of quantity that they measure. */
#ifndef FBR_UNITS_UNITS_H
#define FBR_UNITS_UNITS_H

#include "base/message.h"

/* Sieve numbers. */
typedef enum { MESH_NONE, MESH_US, MESH_TYLER } sieve_standard;

/* The aperture in m. A number that is no sieve of the series is refused. */
bool sieve_aperture(sieve_standard series, double number, double *aperture, message *why);
bool is_standard_sieve(double aperture); /* m */

/* X(constant, what it is, SI, cgs, US). The rate constants stay in SI, because their unit follows the order. */
#define DIMENSION_LIST(X) \
    X(PURE, "a pure number", "", "", "") \
    X(LENGTH, "a length", "m", "cm", "ft") \
    X(AREA, "an area", "m2", "cm2", "ft2") \
    X(VOLUME, "a volume", "m3", "cm3", "ft3") \
    X(MASS, "a mass", "kg", "g", "lb") \
    X(TIME, "a time", "s", "s", "s") \
    X(TIME_SQUARED, "a time squared", "s2", "s2", "s2") \
    X(TEMPERATURE, "a temperature", "K", "K", "degF") \
    X(VELOCITY, "a velocity", "m/s", "cm/s", "ft/s") \
    X(SLOWNESS, "a time per length", "s/m", "s/cm", "s/ft") \
    X(ACCELERATION, "an acceleration", "m/s2", "cm/s2", "ft/s2") \
    X(FREQUENCY, "a rate per unit time", "1/s", "1/s", "1/s") \
    X(PER_AREA, "a number per area", "1/m2", "1/cm2", "1/ft2") \
    X(DIFFUSIVITY, "a diffusivity", "m2/s", "cm2/s", "ft2/s") \
    X(VOLUME_FLOW, "a volume flow", "m3/s", "cm3/s", "ft3/s") \
    X(MASS_FLOW, "a mass flow", "kg/s", "g/s", "lb/s") \
    X(MOLAR_FLOW, "a molar flow", "mol/s", "mol/s", "lbmol/s") \
    X(MASS_FLUX, "a mass flux", "kg/m2.s", "g/cm2.s", "lb/ft2.s") \
    X(DENSITY, "a density", "kg/m3", "g/cm3", "lb/ft3") \
    X(VISCOSITY, "a viscosity", "Pa.s", "g/cm.s", "lb/ft.s") \
    X(PRESSURE, "a pressure", "Pa", "dyn/cm2", "psi") \
    X(PRESSURE_DROP, "a pressure difference", "Pa", "dyn/cm2", "psi") \
    X(TENSION, "a surface tension", "N/m", "dyn/cm", "lbf/ft") \
    X(POWER, "a power", "W", "erg/s", "hp") \
    X(CONCENTRATION, "a molar concentration", "mol/m3", "mol/cm3", "lbmol/ft3") \
    X(MOLAR_MASS, "a molar mass", "kg/mol", "g/mol", "lb/lbmol") \
    X(MOLAR_ENERGY, "an energy per mole", "J/mol", "cal/mol", "Btu/lbmol") \
    X(HEAT_CAPACITY, "a heat capacity", "J/kg.K", "cal/g.K", "Btu/lb.F") \
    X(CONDUCTIVITY, "a thermal conductivity", "W/m.K", "cal/cm.s.K", "Btu/h.ft.F") \
    X(HEAT_FLOW, "a heat flow", "W", "cal/s", "Btu/h") \
    X(CONDUCTANCE, "a thermal conductance", "W/K", "cal/s.K", "Btu/h.F") \
    X(HEAT_TRANSFER, "a heat transfer coefficient", "W/m2.K", "cal/cm2.s.K", "Btu/h.ft2.F") \
    X(HEAT_EXCHANGE, "a heat exchange per volume", "W/m3.K", "cal/cm3.s.K", "Btu/h.ft3.F") \
    X(MOLES_PER_MASS_TIME, "a rate per mass of catalyst", "mol/kg.s", "mol/g.s", "lbmol/lb.h") \
    X(MOLES_PER_VOLUME_TIME, "a rate per volume", "mol/m3.s", "mol/cm3.s", "lbmol/ft3.h") \
    X(RATE_CONSTANT, "a rate constant per solid volume", "1/s", "1/s", "1/s") \
    X(RATE_PER_MASS, "a rate constant per mass", "m3/kg.s", "m3/kg.s", "m3/kg.s") \
    X(MASS_PER_MASS_TIME, "a rate by mass, per mass of catalyst", "kg/kg.s", "g/g.s", "lb/lb.h") \
    X(MASS_PER_VOLUME_TIME, "a rate by mass, per volume", "kg/m3.s", "g/cm3.s", "lb/ft3.h") \
    X(SPECIFIC_ENERGY, "an energy per mass", "J/kg", "cal/g", "Btu/lb")

#define AS_CONSTANT(constant, ...) constant,
typedef enum { DIMENSION_LIST(AS_CONSTANT) } dimension;
#undef AS_CONSTANT

typedef enum { UNITS_SI, UNITS_CGS, UNITS_US } unit_system;

/* What a number is measured against. All but the first depend on the rest of the case. */
typedef enum {
    BASIS_SI,
    BASIS_NORMAL,       /* a gas flow in m3/s at 0 C and 1 atm */
    BASIS_MOLES,        /* a gas flow in mol/s */
    BASIS_MASS,         /* a gas flow in kg/s */
    BASIS_UMF,          /* a velocity over u_mf */
    BASIS_PRODUCT_MASS, /* a molar flow as kg/s of what flows */
    BASIS_COUNT,
    BASIS_YEARLY = 8 /* added to any of those: a flow is per year of uptime, not per second */
} unit_basis;

static inline unit_basis basis_without_year(unit_basis basis) {
    return (unit_basis)(basis & (BASIS_YEARLY - 1));
}

static inline bool is_flow(dimension d) {
    return d == VOLUME_FLOW || d == MASS_FLOW || d == MOLAR_FLOW;
}

/* SI = (x + offset) times/over. The ratio is kept apart so that 7 cm is exactly the double nearest 0.07. */
typedef struct {
    double times, over, offset;
    double order; /* the reaction order that a rate constant's unit implies; NaN for other units */
    unit_basis basis;
    sieve_standard mesh; /* if there is one, the number is a sieve's, and the rest does not apply */
} unit;

unit unit_si(void);

/* Reads a unit that must measure this dimension. Empty text is SI. */
bool unit_read(const char *text, dimension wanted, unit *u, message *why);

/* Is this a unit of anything? A year, a day or a kilotonne alone does not count: a title or a heading may end so. */
bool unit_is_known(const char *text);

const char *unit_label(dimension d, unit_system system);

/* The unit in which a number of this basis is held. */
const char *basis_label(unit_basis basis, dimension d);

static inline bool dimension_follows_order(dimension d) {
    return d == RATE_CONSTANT || d == RATE_PER_MASS;
}

static inline double unit_to_si(const unit *u, double x) {
    return (x + u->offset) * u->times / u->over;
}

static inline double unit_from_si(const unit *u, double x) {
    return x * u->over / u->times - u->offset;
}

#endif
