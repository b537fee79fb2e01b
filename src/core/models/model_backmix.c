/* Gas back-mixing at first order, solved exactly. The balances are Q C' = -M C, with Q diagonal and M positive
 * definite. Their three modes are written by decay length, which passes smoothly through 0 as the emulsion flow does,
 * and each is measured from the end at which it is largest, so nothing overflows. */
#include "core/models/backmix.h"
#include "core/models/closed_forms.h"
#include "numeric/linear.h"

enum { B = FBR_BUBBLE, C = FBR_CLOUD, E = FBR_EMULSION, MODES = FBR_REGION_COUNT };

typedef struct {
    fbr_backmix bed;
    double height;
    bool flows_down;
    double length[MODES];       /* m, descending, by size; the last mode decays downwards if flows_down */
    double shape[MODES][MODES]; /* by mode, then region; times the mode's amplitude once that is known */
} solution;

/* With M = L D L', the lengths are the eigenvalues of W Q W', where W = D^(-1/2) L^-1.
 * The pivots are sums of series conductances, which keep their digits however slow the reaction. */
static void find_modes(solution *s) {
    const fbr_backmix *b = &s->bed;
    const double to_cloud = b->bubble_cloud / (b->bubble_cloud + b->rate[B]);
    const double cloud_sink = b->rate[C] + to_cloud * b->rate[B];
    const double to_emulsion = b->cloud_emulsion / (b->cloud_emulsion + cloud_sink);
    const double scale[MODES] = {1 / sqrt(b->bubble_cloud + b->rate[B]), 1 / sqrt(b->cloud_emulsion + cloud_sink),
                                 1 / sqrt(b->rate[E] + to_emulsion * cloud_sink)};
    const double w[MODES][MODES] = {{scale[B], 0, 0},
                                    {scale[C] * to_cloud, scale[C], 0},
                                    {scale[E] * to_cloud * to_emulsion, scale[E] * to_emulsion, scale[E]}};
    fbr_matrix lengths = {.size = MODES};
    for (int i = 0; i < MODES; i++) {
        for (int j = 0; j < MODES; j++) {
            lengths.at[i][j] = w[i][B] * w[j][B] * b->q[B] + w[i][C] * w[j][C] * b->q[C] + w[i][E] * w[j][E] * b->q[E];
        }
    }
    const fbr_matrix vectors = fbr_symmetric_eigen(lengths, s->length);
    for (int mode = 0; mode < MODES; mode++) {
        s->length[mode] = fmax(fabs(s->length[mode]), 1e-300);
        for (int region = 0; region < MODES; region++) {
            const double *v = vectors.at[mode];
            s->shape[mode][region] = v[B] * w[B][region] + v[C] * w[C][region] + v[E] * w[E][region];
        }
    }
}

/* A mode's size at z, over the slowest mode's decay to z. */
static double relative_size(const solution *s, int mode, double z) {
    if (s->flows_down && mode == MODES - 1) {
        return exp(-(s->height - z) * (1 / s->length[mode] + 1 / s->length[0]));
    }
    return mode == 0 ? 1 : exp(z / s->length[0] - z / s->length[mode]);
}

static bool meet_boundaries(solution *s) {
    const fbr_backmix *b = &s->bed;
    fbr_matrix conditions = {.size = MODES};
    double amplitude[MODES] = {1, 1, 1};
    for (int mode = 0; mode < MODES; mode++) {
        const double *shape = s->shape[mode];
        const double at_bottom = relative_size(s, mode, 0);
        for (int region = 0; region < MODES; region++) {
            conditions.at[region][mode] = shape[region] * at_bottom;
        }
        if (s->flows_down) {
            conditions.at[C][mode] = (shape[C] + b->q[E] / b->q[C] * shape[E]) * at_bottom;
            conditions.at[E][mode] = (shape[E] - shape[C]) * relative_size(s, mode, s->height);
        }
    }
    if (s->flows_down) {
        amplitude[C] = fbr_backmix_cloud_feed(b) / b->q[C];
        amplitude[E] = 0;
    }
    const bool is_solved = fbr_linear_solve(conditions, amplitude);
    for (int mode = 0; mode < MODES; mode++) {
        for (int region = 0; region < MODES; region++) {
            s->shape[mode][region] *= amplitude[mode];
        }
    }
    return is_solved;
}

static bool solve(const fbr_reactor *r, double height, solution *s) {
    s->bed = fbr_backmix_of(r);
    s->height = height;
    s->flows_down = s->bed.q[E] < 0;
    find_modes(s);
    return meet_boundaries(s);
}

/* Over the slowest mode's decay to z. */
static double relative_concentration(const solution *s, int region, double z) {
    double sum = 0;
    for (int mode = 0; mode < MODES; mode++) {
        sum += s->shape[mode][region] * relative_size(s, mode, z);
    }
    return sum;
}

/* What has reacted below z, which keeps the digits of a small conversion. */
static double conversion_below(const solution *s, double z) {
    double sum = 0;
    for (int mode = 0; mode < MODES; mode++) {
        const double *shape = s->shape[mode];
        const double rate = s->bed.rate[B] * shape[B] + s->bed.rate[C] * shape[C] + s->bed.rate[E] * shape[E];
        const bool is_from_top = s->flows_down && mode == MODES - 1;
        const double peak = is_from_top ? relative_size(s, mode, z) * exp(-z / s->length[0]) : 1;
        sum -= rate * peak * s->length[mode] * expm1(-z / s->length[mode]);
    }
    return sum / s->bed.u_0;
}

static double extent_below(const solution *s, double z) {
    const double conversion = conversion_below(s, z);
    if (conversion < 0.5) {
        return -log1p(-conversion);
    }
    double outflow = 0;
    for (int region = 0; region < MODES; region++) {
        outflow += s->bed.q[region] * relative_concentration(s, region, z);
    }
    return z / s->length[0] - log(outflow / s->bed.u_0);
}

static double extent_at(fbr_reactor *r, double height) {
    solution s;
    if (r->k == 0 || height == 0) {
        return 0;
    }
    return solve(r, height, &s) ? extent_below(&s, height) : NAN;
}

static bool profile(fbr_reactor *r, double height, fbr_profile_point *points, size_t count) {
    solution s;
    const bool reacts = r->k > 0 && height > 0;
    if (reacts && !solve(r, height, &s)) {
        return false;
    }
    for (fbr_profile_point *p = points; p < points + count; p++) {
        fbr_bubble_point(p, 0, (fbr_uptake){.cloud = 1, .emulsion = 1});
        if (reacts) {
            const double decay = exp(-p->z / s.length[0]);
            p->c_b = p->z > 0 ? decay * relative_concentration(&s, B, p->z) : 1;
            p->c_c = decay * relative_concentration(&s, C, p->z);
            p->c_e = decay * relative_concentration(&s, E, p->z);
            p->conversion = -expm1(-extent_below(&s, p->z));
        }
    }
    return true;
}

static bool place(fbr_reactor *r, double z) {
    fbr_reactor_result *out = r->out;
    const double u_0 = out->bed.vessel.u_0;
    if (!fbr_place_clouds(r, z, true) ||
        !fbr_need(&out->diagnosis, u_0 + out->bed.bubble.f_total + out->cloud, "u_0 u_mf eps_mf d_b")) {
        return false;
    }
    out->q_b = out->bed.bubble.delta * out->bed.bubble.u_b;
    out->q_c = out->q_b * out->bed.powder.eps_mf * out->cloud;
    out->u_emulsion = u_0 - out->q_b - out->q_c;
    return out->q_b <= u_0 * (1 + 1e-12) ||
           fbr_fail(&out->diagnosis, FBR_BUBBLE_FRACTION, "the bubbles alone would carry more gas than is fed",
                    "q_b u_0 delta");
}

static const fbr_method *closed_form(const fbr_reactor_input *in) {
    static const fbr_method first_order = {.extent = extent_at, .profile = profile};
    return in->kinetics.order == 1 ? &first_order : &fbr_by_backmix_orders;
}

/* Gas that flows down ties the two ends together, so this bed is no zone that a march could pass through. */
static const char *refusal(const fbr_reactor_input *in) {
    if (in->network || fbr_has_products(&in->kinetics)) {
        return "the model backmix takes one reaction, of any order; for several, davidson-plug and davidson-mixed span "
               "its range";
    }
    return NULL;
}

const fbr_flow_model fbr_model_backmix = {.delta_form = FBR_DELTA_EXCESS,
                                          .refusal = refusal,
                                          .begin = fbr_begin_clouds,
                                          .place = place,
                                          .closed_form = closed_form,
                                          .finish = fbr_finish_clouds};
