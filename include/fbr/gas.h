/* Properties of gases and their mixtures. */
#ifndef FBR_GAS_H
#define FBR_GAS_H

#include "fbr/status.h"

#include <stddef.h>

#ifdef __cplusplus
extern "C" {
#endif

#define FBR_GAS_CONSTANT 8.31446261815324 /* J/mol K */
#define FBR_ATMOSPHERE 101325.0           /* Pa */
#define FBR_ZERO_CELSIUS 273.15           /* K */
#define FBR_LIGHTEST_LIQUID 300.0         /* kg/m3; from here on a fluid is a liquid to the particles */

/* NOLINTNEXTLINE(clang-analyzer-optin.performance.Padding): released fields keep their order */
typedef struct {
    const char *name, *other_name;
    double molar_mass;                   /* molar mass of the gas, kg/mol */
    double diffusion_volume;             /* Fuller's, without a unit; 0 if it is not known */
    double c1, c2, c3, c4;               /* mu = c1 T^c2/(1 + c3/T + c4/T^2), in Pa s; 0 if it is not known */
    double t_min;                        /* lowest temperature of that fit, K */
    double t_max;                        /* highest temperature of that fit, K */
                                         /* The rest is 0 if it is not known. */
    double t_critical;                   /* critical temperature, K */
    double p_critical;                   /* critical pressure, Pa */
    double acentric;                     /* Pitzer's acentric factor */
    double k1, k2, k3, k4, k_min, k_max; /* conductivity in W/m K, in the form of mu, and its range in K */
    double cp[5];   /* cp/R = cp[0] + cp[1] t + cp[2] t^2 + cp[3] t^3 + cp[4]/t^2, t = T/1000 K, from 250 to 1500 K */
    bool is_liquid; /* water, which has formulas of its own and mixes with nothing */
    const char *formula;        /* such as "CH4O"; NULL for a mixture or a lump */
    double enthalpy;            /* of formation of the ideal gas at 298.15 K, J/mol */
    double entropy;             /* absolute, at 298.15 K and 1 bar, J/mol K; 0 if it and the enthalpy are not known */
    bool is_solid;              /* a solid or a liquid in a network: it stays with the solids, and takes up no gas */
    const double *heat_content; /* of that: H(T) - H(298.15 K) in J/mol at 400, 600 and so on to 1400 K, 0 past its
                                   source's range; or NULL */
} fbr_species;

/* The built-in gases, and liquid water: by either name in any letter case, or by index. NULL if there is no such gas.
 */
const fbr_species *fbr_species_named(const char *name);
const fbr_species *fbr_species_at(size_t index);

/* The solids that have thermochemistry, and liquid water, by a name such as "CaCO3(s)" or "H2O(l)". NULL for any other.
 */
const fbr_species *fbr_solid_named(const char *name);

typedef struct {
    const fbr_species *species;
    double fraction; /* by moles. The sum must be 1 to within 1%, and is scaled to 1. */
} fbr_gas_part;

/* The caller owns the parts. A count of 0 means not given. */
typedef struct {
    const fbr_gas_part *parts;
    size_t count;
} fbr_mixture;

#define FBR_EOS_LIST(X) \
    X(FBR_EOS_IDEAL, "ideal") \
    X(FBR_EOS_PENG_ROBINSON, "peng-robinson")
typedef enum { FBR_EOS_LIST(FBR_CHOICE_CONSTANT) } fbr_eos;

typedef struct {
    fbr_mixture mixture;
    const fbr_species *reactant; /* the gas that diffuses, or NULL */
    double temperature;          /* temperature in the bed, K */
    double pressure;             /* absolute pressure in the bed, Pa; default 101325 */
    double rho_g;                /* density of the gas, kg/m3; replaces the computed one */
    double mu;                   /* viscosity of the gas, Pa.s; replaces the computed one */
    double diffusivity;          /* diffusivity of the reactant, m2/s; replaces the computed one */
    fbr_eos eos;                 /* equation of state */
    double conductivity;         /* thermal conductivity of the gas, W/m.K; replaces the computed one */
    double cp_g;                 /* heat capacity of the gas, J/kg.K; replaces the computed one */
} fbr_gas_input;

typedef struct {
    double molar_mass;      /* molar mass of the gas, kg/mol */
    double rho_g;           /* density of the gas, kg/m3 */
    double mu;              /* viscosity of the gas, Pa.s */
    double diffusivity;     /* diffusivity of the reactant, m2/s */
    double compressibility; /* P V/(R T) of the gas; set for Peng and Robinson's equation */
    /* conductivity and cp_g: set by the calculations that need them. */
    double conductivity; /* thermal conductivity of the gas, W/m.K */
    double cp_g;         /* heat capacity of the gas, J/kg.K */
} fbr_gas_properties;

typedef struct {
    fbr_diagnosis diagnosis;
    fbr_gas_properties gas;
} fbr_gas_result;

fbr_gas_input fbr_gas_defaults(void);
fbr_status fbr_gas_solve(const fbr_gas_input *in, fbr_gas_result *out);

/* The flow in m3/s at a temperature and pressure, of an ideal gas whose flow at 0 C and 1 atm is normal_flow. */
double fbr_actual_flow(double normal_flow, double temperature, double pressure);

#ifdef __cplusplus
}
#endif

#endif
