/* Conversion of solids by the shrinking-core model, in a gas of uniform composition. */
#ifndef FBR_SOLIDS_H
#define FBR_SOLIDS_H

#include "fbr/particle.h"
#include "fbr/rtd.h"

#ifdef __cplusplus
extern "C" {
#endif

#define FBR_CONTROL_LIST(X) \
    X(FBR_CONTROL_NONE, "") \
    X(FBR_CONTROL_FILM, "film") \
    X(FBR_CONTROL_ASH, "ash") \
    X(FBR_CONTROL_REACTION, "reaction")
typedef enum { FBR_CONTROL_LIST(FBR_CHOICE_CONSTANT) } fbr_control;

#define FBR_CONTACTING_LIST(X) \
    X(FBR_CONTACTING_MIXED, "mixed") \
    X(FBR_CONTACTING_PLUG, "plug") \
    X(FBR_CONTACTING_BATCH, "batch") /* plug flow, with `time` for the residence time */ \
    X(FBR_CONTACTING_BY_TIME, "")    /* batch if `time` is given, else mixed */
typedef enum { FBR_CONTACTING_LIST(FBR_CHOICE_CONSTANT) } fbr_contacting;

/* Give two of the kinetics, the residence time and the conversion, or the kinetics alone for tau.
 * The kinetics are control with tau, or for each step that counts its time or its coefficient. */
typedef struct {
    fbr_control control; /* the one step that controls */
    double tau;          /* time to convert a whole particle, s */
    double tau_film;     /* tau of the gas film alone, s */
    double tau_ash;      /* tau of the ash layer alone, s */
    double tau_reaction; /* tau of the reaction alone, s */
    /* For the next three: they need d_p, rho_b, b and c_a. */
    double k_g;   /* film mass transfer coefficient, m/s */
    double D_e;   /* diffusivity in the ash, m2/s */
    double k_s;   /* surface rate constant, m/s */
    double rho_b; /* reactant in the solid, mol/m3 */
    double c_a;   /* reactant in the gas, mol/m3 */
    double b;     /* moles of solid per mole of gas */
    double d_p;   /* particle diameter, m */
    fbr_sizes sizes;
    double film_exponent; /* tau_film goes as the size to this power, 1 to 2; default 2 */
    double conversion;    /* mean fraction of solid converted */
    fbr_holdup holdup;
    fbr_contacting contacting; /* how the solids flow */
    double stages;             /* a whole number of equal mixed beds; default 1 */
    double rho_s;              /* density of a particle, kg/m3 */
    double eps_m;              /* voidage of the settled bed */
    double height_ratio;       /* settled height over diameter; default 1.5 */
    double fill;               /* of a kiln; default 0.1 */
    double time;               /* s, of a batch */
    double rho_bulk;           /* density of the poured powder, kg/m3; with rho_s, instead of eps_m */
    double molar_mass_b;       /* of a solid that is all reactant, kg/mol; with rho_s, instead of rho_b */
    double y_a0;               /* mole fraction of the reactant in the gas; with the next two, instead of c_a */
    double temperature;        /* K */
    double pressure;           /* Pa; default 1 atm */
} fbr_solids_input;

typedef struct {
    fbr_diagnosis diagnosis;
    double conversion;  /* mean fraction of solid converted */
    double unconverted; /* mean fraction left */
    fbr_holdup holdup;
    double d_p;                /* m, the size that the times belong to */
    double tau;                /* time to convert a whole particle, s */
    double tau_film;           /* tau of the gas film alone, s */
    double tau_ash;            /* tau of the ash layer alone, s */
    double tau_reaction;       /* tau of the reaction alone, s */
    double d_t;                /* diameter of each stage, m */
    double height_settled;     /* settled height of each stage, m */
    double kiln_volume;        /* m3, in plug flow */
    double time;               /* s, of a batch */
    fbr_contacting contacting; /* the one used */
    double eps_m;              /* voidage of the settled bed */
    double rho_b, c_a;         /* mol/m3 of reactant in the solid and in the gas */
} fbr_solids_result;

fbr_solids_input fbr_solids_defaults(void);
fbr_status fbr_solids_solve(const fbr_solids_input *in, fbr_solids_result *out);

#ifdef __cplusplus
}
#endif

#endif
