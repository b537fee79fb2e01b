#include "fbr/transfer.h"

#include "core/bed/bed.h"

fbr_transfer_input fbr_transfer_defaults(void) {
    return (fbr_transfer_input){.bed = fbr_bed_defaults(),
                                .height = FBR_UNSET,
                                .gamma_b = FBR_DEFAULT_GAMMA_B,
                                .f_b = FBR_UNSET,
                                .K_bc = FBR_UNSET,
                                .y_inert = 1,
                                .conductivity = FBR_UNSET,
                                .cp_g = FBR_UNSET};
}

static bool check(const fbr_transfer_input *in, fbr_diagnosis *d) {
    return fbr_bed_check(&in->bed, d) && FBR_MAY(d, in, height) && fbr_bubble_solids_check(in->gamma_b, in->f_b, d) &&
           FBR_MAY(d, in, K_bc) && FBR_MUST(d, in, y_inert) && FBR_MAY(d, in, conductivity) && FBR_MAY(d, in, cp_g) &&
           (in->bed.bubble.growth == FBR_GROWTH_NONE || fbr_need(d, in->height, "height"));
}

/* Sh of a lone sphere from Sc, or Nu from Pr (Ranz and Marshall 1952). */
static double single_sphere(double Re, double diffusion_ratio) {
    return 2 + 0.6 * sqrt(Re) * cbrt(diffusion_ratio);
}

/* Particles inside the bubbles act as lone spheres; all the others take up whatever crosses into the cloud.
 * exchange: that crossing per bubble volume, over the diffusivity or conductivity, 1/m2. */
static double whole_bed(const fbr_transfer_input *in, const fbr_transfer_result *out, double single, double exchange) {
    const double d_p = out->bed.powder.d_p;
    return out->bed.bubble.delta / out->bed.bubble.f_total *
           (out->gamma_b * single + in->bed.powder.sphericity * d_p * d_p * exchange / 6);
}

static void find_mass_transfer(const fbr_transfer_input *in, fbr_transfer_result *out) {
    const fbr_bed_properties *bed = &out->bed;
    const double D = bed->gas.diffusivity;
    out->Sc = bed->gas.mu / (bed->gas.rho_g * D);
    out->Sh_single = single_sphere(out->Re_t, out->Sc);
    out->K_bc = fbr_given_or(in->K_bc, fbr_bubble_cloud_exchange(bed->bubble.d_b, bed->powder.u_mf, D, in->bed.g));
    out->Sh_bed = whole_bed(in, out, out->Sh_single, in->y_inert * out->K_bc / D);
    out->k_transfer = out->Sh_bed * D / (bed->powder.d_p * in->y_inert);
}

static void find_heat_transfer(const fbr_transfer_input *in, fbr_transfer_result *out) {
    const fbr_bed_properties *bed = &out->bed;
    const double heat_capacity = bed->gas.rho_g * bed->gas.cp_g; /* J/m3 K */
    out->Pr = bed->gas.cp_g * bed->gas.mu / bed->gas.conductivity;
    out->Nu_single = single_sphere(out->Re_t, out->Pr);
    out->H_bc = heat_capacity * fbr_bubble_cloud_exchange(bed->bubble.d_b, bed->powder.u_mf,
                                                          bed->gas.conductivity / heat_capacity, in->bed.g);
    out->Nu_bed = whole_bed(in, out, out->Nu_single, out->H_bc / bed->gas.conductivity);
    out->h_transfer = out->Nu_bed * bed->gas.conductivity / bed->powder.d_p;
}

fbr_status fbr_transfer_solve(const fbr_transfer_input *in, fbr_transfer_result *out) {
    FBR_BEGIN_RESULT(out);
    fbr_bed_begin(&out->bed);
    fbr_diagnosis *d = &out->diagnosis;
    const fbr_bed_properties *bed = &out->bed;
    if (!check(in, d) || !fbr_bed_prepare(&in->bed, FBR_PLAIN_BED, &out->bed, d)) {
        return d->status;
    }
    fbr_gas_input gas = in->bed.gas;
    gas.conductivity = out->bed.gas.conductivity = fbr_given_or(in->conductivity, gas.conductivity);
    gas.cp_g = fbr_given_or(in->cp_g, gas.cp_g);
    fbr_gas_find_thermal(&gas, &out->bed.gas, d);
    out->Re_t = bed->gas.rho_g * bed->powder.u_t * bed->powder.d_p / bed->gas.mu;
    if (fbr_need(d, out->Re_t, "d_p rho_g mu u_t") &&
        fbr_need(d, fbr_given_or(bed->gas.diffusivity, bed->gas.conductivity + bed->gas.cp_g),
                 "diffusivity conductivity cp_g") &&
        fbr_bed_bubbles(&in->bed, in->height / 2, false, &out->bed, d) && fbr_bed_finish(bed, d)) {
        out->gamma_b = fbr_given_or(in->f_b / bed->bubble.delta, in->gamma_b);
        find_mass_transfer(in, out);
        find_heat_transfer(in, out);
        const double optional[] = {out->Sh_bed, out->k_transfer, out->Nu_bed, out->h_transfer};
        (void)FBR_FINITE(d, out->Re_t + out->gamma_b + fbr_given_or(out->Sh_bed, out->Nu_bed), optional);
    }
    return d->status;
}
