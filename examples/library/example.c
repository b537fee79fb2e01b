/* Levenspiel's Example 20.1, through the library. */
#include <fbr/fbr.h>

#include <stdio.h>

int main(void) {
    fbr_reactor_input in = fbr_reactor_defaults();
    in.bed.vessel.u_0 = 0.3;
    in.bed.vessel.d_t = 2;
    in.bed.powder.u_mf = 0.03;
    in.bed.powder.eps_mf = 0.5;
    in.bed.powder.rho_s = 2000;
    in.bed.gas.diffusivity = 2e-5;
    in.bed.bubble.d_b = 0.32;
    in.f_b = 0.001;
    in.kinetics.k = 0.8;
    in.size.weight = 7000;

    fbr_reactor_result out;
    if (fbr_reactor_solve(&in, &out) != FBR_OK) {
        (void)fprintf(stderr, "%s: %s\n", out.diagnosis.about, out.diagnosis.reason);
        return 1;
    }
    if (out.diagnosis.warnings & FBR_WARN_SLUGGING) {
        (void)fprintf(stderr, "warning: %s\n", fbr_warning_meaning(FBR_WARN_SLUGGING));
    }
    printf("conversion %.4f in a bed %.3f m tall\n", out.size.conversion, out.size.height);
    return 0;
}
