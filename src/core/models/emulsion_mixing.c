#include "core/models/closed_forms.h"

#include "numeric/calculus.h"
#include "numeric/linear.h"
#include "numeric/special.h"

enum { MODES = 3, GROWING = MODES - 1 };

/* The conversion at a point counts the gas that passes it, with the emulsion's at its cell's concentration. */
double fbr_mix_in_cells(fbr_two_streams s, double stages, double height, fbr_profile_point *points, size_t count) {
    const double h = height / stages;
    const double swapped = -expm1(-s.e * h / s.q_b);
    const double kept = exp(-s.e * h / s.q_b);
    const double through = s.q_e + s.q_b * swapped;
    double c_b = 1;
    double c_e = 1;
    double gone_b = 0; /* 1 - c_b and 1 - c_e, with their own digits */
    double gone_e = 0;
    for (int cell = 1; cell <= (int)stages; cell++) {
        c_e = (s.q_e * c_e + s.q_b * swapped * c_b) / (through + s.s_e * h);
        gone_e = (s.q_e * gone_e + s.q_b * swapped * gone_b + s.s_e * h) / (through + s.s_e * h);
        for (; count > 0 && (points->z <= cell * h || cell == (int)stages); points++, count--) {
            const double met = -expm1(-s.e * (points->z - (cell - 1) * h) / s.q_b);
            points->c_e = c_e;
            points->c_b = c_b + (c_e - c_b) * met;
            points->conversion = (s.q_b * (gone_b + (gone_e - gone_b) * met) + s.q_e * gone_e) / s.u_0;
        }
        c_b = c_e * swapped + c_b * kept;
        gone_b = gone_e * swapped + gone_b * kept;
    }
    return fbr_extent_of((s.q_b * gone_b + s.q_e * gone_e) / s.u_0, (s.q_b * c_b + s.q_e * c_e) / s.u_0);
}

/* C goes as exp(rate z) in three modes: slow, fast, and one that grows and so is measured from the top. */
typedef struct {
    fbr_two_streams s;
    double E, height;
    double rate[MODES], bubble[MODES],
        emulsion[MODES]; /* the last two times the mode's amplitude, once that is known */
} dispersion;

static double emulsion_term(const dispersion *d, double rate) {
    return (d->E * rate - d->s.q_e) * rate - d->s.s_e;
}

static double characteristic(double rate, void *context) {
    const dispersion *d = context;
    return emulsion_term(d, rate) * (d->s.e + d->s.q_b * rate) - d->s.e * d->s.q_b * rate;
}

/* One root lies on each side of -e/q_b and one above 0; their product gives the last without cancellation. */
static void find_modes(dispersion *d) {
    const fbr_two_streams *s = &d->s;
    const fbr_function f = {characteristic, d};
    d->rate[0] = fbr_root_between(f, (fbr_point){0, -s->s_e * s->e}, (fbr_point){-s->e / s->q_b, s->e * s->e}, 0).x;
    d->rate[GROWING] = fbr_root_of_rising(f, s->q_e / d->E + sqrt(s->s_e / d->E), 2, 0);
    d->rate[1] = s->s_e / d->rate[0] * (s->e / s->q_b) / (d->E * d->rate[GROWING]);
    for (int i = 0; i < MODES; i++) {
        const double direct = 1 + s->q_b * d->rate[i] / s->e;
        const double ratio = fabs(direct) > 0.1 ? direct : s->q_b * d->rate[i] / emulsion_term(d, d->rate[i]);
        d->bubble[i] = 1 / fmax(fabs(ratio), 1);
        d->emulsion[i] = ratio * d->bubble[i];
    }
}

/* A mode's size at z, over the slow mode's decay to z. */
static double relative_size(const dispersion *d, int mode, double z) {
    return exp((d->rate[mode] - d->rate[0]) * (mode == GROWING ? z - d->height : z));
}

/* The bubbles enter at 1, the emulsion has Danckwerts's (1953) inlet, and it has no slope at the top. */
static bool meet_boundaries(dispersion *d) {
    fbr_matrix conditions = {.size = MODES};
    double amplitude[MODES] = {1, 1, 0};
    for (int i = 0; i < MODES; i++) {
        conditions.at[0][i] = d->bubble[i] * relative_size(d, i, 0);
        conditions.at[1][i] = d->emulsion[i] * (1 - d->E * d->rate[i] / d->s.q_e) * relative_size(d, i, 0);
        conditions.at[2][i] = d->emulsion[i] * d->rate[i] / d->rate[GROWING] * relative_size(d, i, d->height);
    }
    const bool is_solved = fbr_linear_solve(conditions, amplitude);
    for (int i = 0; i < MODES; i++) {
        d->bubble[i] *= amplitude[i];
        d->emulsion[i] *= amplitude[i];
    }
    return is_solved;
}

/* The concentrations are over the slow mode's decay. The conversion is what has reacted below z. */
static fbr_profile_point point_at(const dispersion *d, double z) {
    fbr_profile_point p = {.z = z};
    for (int i = 0; i < MODES; i++) {
        const double peak = i == GROWING ? relative_size(d, i, z) * exp(d->rate[0] * z) : 1;
        p.c_b += d->bubble[i] * relative_size(d, i, z);
        p.c_e += d->emulsion[i] * relative_size(d, i, z);
        p.conversion += d->s.s_e * d->emulsion[i] * peak * z * fbr_mean_decay(fabs(d->rate[i]) * z) / d->s.u_0;
    }
    return p;
}

double fbr_mix_by_dispersion(fbr_two_streams s, double E, double height, fbr_profile_point *points, size_t count) {
    /* The modes run together as the emulsion becomes one cell, which it then is to nine digits. */
    if (s.s_e == 0 || (s.s_e * height + s.u_0) * height < 1e-9 * E) {
        return fbr_mix_in_cells(s, 1, height, points, count);
    }
    dispersion d = {.s = s, .E = E, .height = height};
    find_modes(&d);
    if (!meet_boundaries(&d)) {
        return NAN;
    }
    for (fbr_profile_point *p = points; count > 0; p++, count--) {
        const fbr_profile_point own = point_at(&d, p->z);
        p->c_b = p->z > 0 ? own.c_b * exp(d.rate[0] * p->z) : 1;
        p->c_e = own.c_e * exp(d.rate[0] * p->z);
        p->conversion = own.conversion;
    }
    const fbr_profile_point top = point_at(&d, height);
    const double extent = top.conversion < 0.5 ? -log1p(-top.conversion)
                                               : -d.rate[0] * height - log((s.q_b * top.c_b + s.q_e * top.c_e) / s.u_0);
    return extent >= 0 ? extent : NAN;
}
