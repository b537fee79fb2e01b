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
    double height;       /* m; only for a growing bubble */
    double gamma_b, f_b; /* solids in bubbles, per bubble (default 0.005) or per bed volume; set at most one */
    double K_bc;         /* 1/s. A given value replaces the computed one. */
    double y_inert;      /* mole fraction of gas that does not diffuse; default 1 */
    double conductivity; /* W/m K, of the gas */
    double cp_g;         /* J/kg K */
} fbr_transfer_input;

typedef struct {
    fbr_diagnosis diagnosis;
    fbr_bed_properties bed;
    double gamma_b, Re_t;
    double Sc, Sh_single, K_bc, Sh_bed;
    double k_transfer; /* m/s */
    double Pr, Nu_single, Nu_bed;
    double H_bc;       /* W/m3 K, per bubble volume */
    double h_transfer; /* W/m2 K */
} fbr_transfer_result;

fbr_transfer_input fbr_transfer_defaults(void);
fbr_status fbr_transfer_solve(const fbr_transfer_input *in, fbr_transfer_result *out);

#ifdef __cplusplus
}
#endif

#endif
