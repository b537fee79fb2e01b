#include "core/models/closed_forms.h"

/* In sqrt(q) C the system is symmetric. It then has two orthogonal modes that only decay, so nothing overflows
 * however fast the reaction, and the outflow is a sum of positive terms. */
typedef struct {
    double decay[2];     /* 1/m, the slow mode first */
    double amplitude[2]; /* the square is the mode's part of the inflow, m/s */
    double cosine, sine; /* the slow mode's direction */
} modes;

static modes modes_of(fbr_two_streams s) {
    const double root_b = sqrt(s.q_b);
    const double root_e = sqrt(s.q_e);
    const double bubble = (s.e + s.s_b) / s.q_b;
    const double emulsion = (s.e + s.s_e) / s.q_e;
    const double coupling = s.e / (root_b * root_e);
    const double half_gap = (emulsion - bubble) / 2;
    const double radius = hypot(half_gap, coupling);
    const double fast = (bubble + emulsion) / 2 + radius;
    const double slow = (s.e * (s.s_b + s.s_e) + s.s_b * s.s_e) / (s.q_b * s.q_e) / fast;
    const double along = half_gap >= 0 ? radius + half_gap : coupling;
    const double across = half_gap >= 0 ? coupling : radius - half_gap;
    const double cosine = along / hypot(along, across);
    const double sine = across / hypot(along, across);
    return (modes){{slow, fast},
                   {root_b * cosine + root_e * sine, (cosine * s.s_e / root_e - sine * s.s_b / root_b) / fast},
                   cosine,
                   sine};
}

static double extent_of(fbr_two_streams s, const modes *m, double z) {
    const double imbalance = 1 - (s.q_b + s.q_e) / s.u_0;
    double conversion = fabs(imbalance) > 1e-14 ? imbalance : 0;
    double left_over_slow_decay = 0;
    for (int i = 0; i < 2; i++) {
        const double part = m->amplitude[i] * m->amplitude[i] / s.u_0;
        conversion -= part * expm1(-m->decay[i] * z);
        left_over_slow_decay += part * exp((m->decay[0] - m->decay[i]) * z);
    }
    return conversion < 0.5 ? -log1p(-conversion) : m->decay[0] * z - log(left_over_slow_decay);
}

fbr_two_streams fbr_streams_of(const fbr_reactor *r) {
    const fbr_zone zone = r->model->zone(r);
    const fbr_region *emulsion = &zone.behind[0];
    return (fbr_two_streams){zone.stream.flow,          emulsion->flow,          emulsion->exchange,
                             zone.stream.solids * r->k, emulsion->solids * r->k, r->out->bed.vessel.u_0};
}

static double extent_at(fbr_reactor *r, double height) {
    const fbr_two_streams streams = fbr_streams_of(r);
    const modes m = modes_of(streams);
    return extent_of(streams, &m, height);
}

static bool profile(fbr_reactor *r, double height, fbr_profile_point *points, size_t count) {
    (void)height;
    const fbr_two_streams streams = fbr_streams_of(r);
    const modes m = modes_of(streams);
    for (fbr_profile_point *p = points; p < points + count; p++) {
        const double slow = m.amplitude[0] * exp(-m.decay[0] * p->z);
        const double fast = m.amplitude[1] * exp(-m.decay[1] * p->z);
        p->c_b = p->z > 0 ? (slow * m.cosine - fast * m.sine) / sqrt(streams.q_b) : 1;
        p->c_e = p->z > 0 ? (slow * m.sine + fast * m.cosine) / sqrt(streams.q_e) : 1;
        p->conversion = -expm1(-extent_of(streams, &m, p->z));
    }
    return true;
}

const fbr_method *fbr_two_streams_form(const fbr_reactor_input *in) {
    static const fbr_method method = {.extent = extent_at, .profile = profile};
    return fbr_is_linear(in) ? &method : NULL;
}
