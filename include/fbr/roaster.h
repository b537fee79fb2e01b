/* A(gas) + b B(solid), converted together in one mixed bubbling bed (Kunii and Levenspiel 1991, chapter 18). */
#ifndef FBR_ROASTER_H
#define FBR_ROASTER_H

#include "fbr/reactor.h"
#include "fbr/solids.h"

#ifdef __cplusplus
extern "C" {
#endif

typedef struct {
    /* Its size is anything but a conversion, and its powder is the feed. Of its kinetics, give only c_a0 or y_a0. Its
     * heat balance takes the feed_rate below. */
    fbr_reactor_input reactor;
    double feed_rate; /* feed of solids, kg/s */
    /* rho_b and molar_mass_b: one of them. */
    double rho_b;         /* reactant in the solid, mol/m3 */
    double molar_mass_b;  /* molar mass of a solid that is all B, kg/mol */
    double b;             /* moles of solid per mole of gas */
    double k_g;           /* film mass transfer coefficient, m/s */
    double D_e;           /* diffusivity in the ash, m2/s */
    double k_s;           /* surface rate constant, m/s */
    double film_exponent; /* as for fbr_solids_input */
} fbr_roaster_input;

#define FBR_ROASTER_LIMIT_LIST(X) \
    X(FBR_LIMITED_BY_UNKNOWN, "") \
    X(FBR_LIMITED_BY_GAS_SUPPLY, "gas-supply") \
    X(FBR_LIMITED_BY_BUBBLES, "bubbles") \
    X(FBR_LIMITED_BY_PARTICLES, "particles")
typedef enum { FBR_ROASTER_LIMIT_LIST(FBR_CHOICE_CONSTANT) } fbr_roaster_limit;

typedef struct {
    fbr_diagnosis diagnosis;
    fbr_reactor_result reactor; /* the gas, at the bed's apparent rate constant k */
    fbr_solids_result solids;
    double rho_b;     /* reactant in the solid, mol/m3 */
    double c_a;       /* concentration of A at the particles, mol/m3 */
    double feed_b;    /* B that is fed, mol/s */
    double gas_ratio; /* the A that is fed, over what all of B needs */
    /* The parts of the feed's concentration that are spent: because plug flow too would use the gas up, on getting out
     * of the bubbles, and in the particles. They add up to 1, and the largest is the limit. */
    double share_supply;                                  /* spent because plug flow too would use the gas up */
    double share_bubbles;                                 /* spent in getting out of the bubbles */
    double share_particles;                               /* left to drive the particles */
    fbr_roaster_limit limited_by;                         /* what limits the rate */
    double solids_conversion_low, solids_conversion_high; /* set by fbr_roaster_find_range */
} fbr_roaster_result;

fbr_roaster_input fbr_roaster_defaults(void);
fbr_status fbr_roaster_solve(const fbr_roaster_input *in, fbr_roaster_result *out);

/* As fbr_reactor_find_range, for both conversions. */
void fbr_roaster_find_range(const fbr_roaster_input *in, fbr_roaster_result *solved);

#ifdef __cplusplus
}
#endif

#endif
