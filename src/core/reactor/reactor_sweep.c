/* The plain first-order bed for many values of one input. The loop holds nothing but the formulas, so a processor
 * works on several rows at once. Any row that needs a decision is left to fbr_reactor_solve. */
#include "core/reactor/reactor_sweep.h"
#include "core/reactor/model.h"
#include "numeric/quick.h"

enum { U_0, D_B, K, CONVERSION, HEIGHT, WEIGHT, VARIABLES };

static bool is_plain(const fbr_reactor_input *in) {
    const fbr_bubble_input *bubble = &in->bed.bubble;
    const fbr_kinetics *kinetics = &in->kinetics;
    return in->model == FBR_MODEL_KL && !in->freeboard_reaction && kinetics->order == 1 && !fbr_is_set(kinetics->ea) &&
           !fbr_is_set(kinetics->x_eq) && !fbr_has_products(kinetics) && bubble->growth == FBR_GROWTH_NONE &&
           bubble->ub_method == FBR_UB_DAVIDSON && !bubble->wall_effect && !fbr_is_set(bubble->u_b) &&
           !fbr_is_set(bubble->delta) && !fbr_is_set(bubble->u_br) && !fbr_is_set(in->gamma_c) &&
           !fbr_is_set(in->gamma_e) && !fbr_is_set(in->K_bc) && !fbr_is_set(in->K_ce) &&
           !fbr_is_set(in->size.height_mf) && !fbr_is_set(in->size.height_settled);
}

typedef struct {
    double u_b, f_total, K_f;
    bool is_valid;
} plain_bed;

static inline plain_bed bed_at(const fbr_reactor_input *in, const fbr_reactor_result *solved,
                               const double x[VARIABLES]) {
    const double u_mf = solved->bed.powder.u_mf;
    const double eps_mf = solved->bed.powder.eps_mf;
    const double u_f = solved->bed.bubble.u_f;
    const double D = solved->bed.gas.diffusivity;
    const double u_br = fbr_u_br(x[D_B], in->bed.g);
    const double u_b = x[U_0] - u_mf + u_br;
    const double delta = fbr_delta(solved->bed.bubble.delta_form, x[U_0], u_mf, u_b, in->bed.bubble.alpha);
    const double f_total = (1 - eps_mf) * (1 - delta);
    const double gamma_b = fbr_is_set(in->f_b) ? in->f_b / delta : in->gamma_b;
    const double gamma_c = (1 - eps_mf) * fbr_cloud(u_br, u_f, in->bed.bubble.alpha);
    const fbr_solids_split solids = {gamma_b, gamma_c, f_total / delta - gamma_b - gamma_c};
    const fbr_exchange exchange = {
        fbr_K_bc(x[D_B], u_mf, D, in->bed.g),
        fbr_K_ce(solved->kce_constant, eps_mf, D, solved->kce_velocity == FBR_KCE_UB ? u_b : u_br, x[D_B])};
    return (plain_bed){u_b, f_total, fbr_first_order_uptake(solids, x[K], exchange).rate,
                       x[U_0] > u_mf && u_br > u_f && delta > 0 && delta < 1 && solids.gamma_e > 0};
}

size_t fbr_reactor_sweep(const fbr_reactor_input *in, const fbr_reactor_result *solved, const double *varied,
                         const double *values, size_t count, double (*sizes)[3]) {
    const double *const fields[VARIABLES] = {&in->bed.vessel.u_0,  &in->bed.bubble.d_b, &in->kinetics.k,
                                             &in->size.conversion, &in->size.height,    &in->size.weight};
    size_t which = 0;
    while (which < VARIABLES && fields[which] != varied) {
        which++;
    }
    if (which == VARIABLES || (which == U_0 && fbr_is_set(in->bed.vessel.flow)) || !is_plain(in) ||
        (solved->diagnosis.warnings & FBR_WARN_BEATS_PLUG_FLOW)) {
        return 0;
    }
    const fbr_bed_properties *bed = &solved->bed;
    const double rho_s = in->bed.powder.rho_s;
    const unsigned warnings = fbr_regime_warnings(bed, bed->vessel.u_0, bed->bubble.d_b) |
                              fbr_cloud_warnings(bed, bed->vessel.u_0, bed->bubble.u_b);
    double x[VARIABLES] = {bed->vessel.u_0,     bed->bubble.d_b, solved->k,
                           in->size.conversion, in->size.height, in->size.weight};
    const double fixed_extent = fbr_decay_for(x[CONVERSION]);
    for (size_t i = 0; i < count; i++) {
        x[which] = values[i];
        const plain_bed b = bed_at(in, solved, x);
        double extent = which == CONVERSION ? fbr_decay_for(x[CONVERSION]) : fixed_extent;
        double height = fbr_is_set(x[CONVERSION]) ? extent * b.u_b / b.K_f : x[HEIGHT];
        const double solids = fbr_is_set(x[WEIGHT]) ? x[WEIGHT] / (rho_s * bed->vessel.area) : height * b.f_total;
        height = fbr_is_set(x[WEIGHT]) ? solids / b.f_total : height;
        extent = fbr_is_set(x[CONVERSION]) ? extent : b.K_f * height / b.u_b;
        const double reaction = x[K] * solids; /* the Damkohler number times u_0 */
        if (!(b.is_valid && height < FBR_HUGE && reaction < FBR_HUGE && extent * x[U_0] <= reaction) ||
            (fbr_regime_warnings(bed, x[U_0], x[D_B]) | fbr_cloud_warnings(bed, x[U_0], b.u_b)) != warnings) {
            return i;
        }
        sizes[i][0] = fbr_is_set(x[CONVERSION]) ? x[CONVERSION] : fbr_decayed(extent);
        sizes[i][1] = height;
        sizes[i][2] = fbr_given_or(x[WEIGHT], solids * rho_s * bed->vessel.area);
    }
    return count;
}
