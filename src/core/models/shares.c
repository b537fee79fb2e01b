/* Where in the bed the reaction happens, and which step holds it back. */
#include "core/models/model.h"

/* A region's rate per solid, over the stream's, is what is left there of the driving force. Each step's resistance is
 * the part of the flow that passes it, times the part of that force which it takes. At first order that is d ln K_f/d
 * ln of its coefficient. */
void fbr_add_shares(fbr_shares *sums, double weight, const double uptake[3], const double solids[3]) {
    const double total = uptake[0] + uptake[1] + uptake[2];
    double behind = 1;
    double force = 1;
    if (!(weight > 0 && uptake[0] > 0 && total > 0)) {
        return;
    }
    for (size_t i = 0; i < 3; i++) {
        const double share = uptake[i] / total;
        const double left =
            solids[i] > 0 ? fmax(fmin(uptake[i] / solids[i] * (solids[0] / uptake[0]), force), 0) : force;
        sums->share[i] += weight * share;
        sums->resistance[0] += weight * share * left;
        sums->resistance[i] += weight * behind * (force - left);
        behind -= share;
        force = left;
    }
    sums->weight += weight;
}

void fbr_report_shares(const fbr_shares *sums, fbr_reactor_result *out) {
    if (sums->weight > 0) {
        out->share_bubble = sums->share[0] / sums->weight;
        out->share_cloud = sums->share[1] / sums->weight;
        out->share_emulsion = sums->share[2] / sums->weight;
        out->resistance_reaction = sums->resistance[0] / sums->weight;
        out->resistance_bc = sums->resistance[1] / sums->weight;
        out->resistance_ce = sums->resistance[2] / sums->weight;
        fbr_find_limiting_step(out);
    }
}

void fbr_find_limiting_step(fbr_reactor_result *out) {
    if (out->resistance_reaction >= 0.5) {
        out->limiting_step = FBR_LIMIT_REACTION;
    } else {
        out->limiting_step =
            out->resistance_bc >= out->resistance_ce ? FBR_LIMIT_BUBBLE_CLOUD : FBR_LIMIT_CLOUD_EMULSION;
    }
}
