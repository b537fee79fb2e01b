/* Gas-solid mass and heat transfer in a bubbling bed (Kunii and Levenspiel 1968). */
#ifndef FBR_TRANSFER_H
#define FBR_TRANSFER_H

#include "fbr/bed.h"

#ifdef __cplusplus
extern "C" {
#endif

/* Mass transfer needs the gas's diffusivity; heat transfer needs conductivity and cp_g, given or from the gas. */
typedef struct {
    fbr_bed_input bed;
    double height; /* height of the bed, for growth, m; only for a growing bubble */
    /* gamma_b and f_b: set at most one. */
    double gamma_b;      /* bubble solids per bubble volume; default 0.005 */
    double f_b;          /* bubble solids per bed volume */
    double K_bc;         /* exchange, bubble to cloud, 1/s; replaces the computed one */
    double y_inert;      /* mole fraction of gas that does not diffuse; default 1 */
    double conductivity; /* thermal conductivity of the gas, W/m.K */
    double cp_g;         /* heat capacity of the gas, J/kg.K */
} fbr_transfer_input;

typedef struct {
    fbr_diagnosis diagnosis;
    fbr_bed_properties bed;
    double gamma_b;    /* bubble solids per bubble volume */
    double Re_t;       /* Reynolds number at u_t */
    double Sc;         /* Schmidt number */
    double Sh_single;  /* Sherwood number of a lone particle */
    double K_bc;       /* exchange, bubble to cloud, 1/s */
    double Sh_bed;     /* Sherwood number of the bed */
    double k_transfer; /* mass transfer coefficient, m/s */
    double Pr;         /* Prandtl number */
    double Nu_single;  /* Nusselt number of a lone particle */
    double Nu_bed;     /* Nusselt number of the bed */
    double H_bc;       /* W/m3 K, per bubble volume */
    double h_transfer; /* heat transfer coefficient, W/m2.K */
} fbr_transfer_result;

fbr_transfer_input fbr_transfer_defaults(void);
fbr_status fbr_transfer_solve(const fbr_transfer_input *in, fbr_transfer_result *out);

#ifdef __cplusplus
}
#endif

#endif
