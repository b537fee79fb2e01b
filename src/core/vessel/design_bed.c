#include "core/vessel/design_bed.h"

#include "core/bed/bed.h"
#include "core/bed/fluidization.h"
#include "core/reactor/reactor.h"
#include "core/vessel/distributor.h"
#include "numeric/calculus.h"

#include <math.h>

static const double FINEST_PLATE = 1e7; /* holes per m2 */
enum { MAX_SPACINGS = 2000 };

/* It fills in as much of the reactor's result as it has. A network without rates is a balance, whose gas the bed starts
 * from. */
static fbr_status solve_plain_bed(const fbr_reactor_input *in, fbr_reactor_result *out) {
    fbr_fluidization_input plain = fbr_fluidization_defaults();
    fbr_fluidization_result found;
    plain.bed = in->bed;
    plain.size = (fbr_inventory){in->size.weight, in->size.height_mf, in->size.height_settled, in->size.height};
    plain.eps_m = in->eps_m;
    if (in->size.weight == 0 || in->size.height == 0 || in->size.height_mf == 0 || in->size.height_settled == 0) {
        (void)fbr_fail(&out->diagnosis, FBR_UNREACHABLE, "an empty bed has no vessel to design; give it some solids",
                       "");
        return FBR_UNREACHABLE;
    }
    plain.expansion = FBR_EXPANSION_BUBBLING;
    fbr_reactor_begin(out);
    if (in->network && fbr_reactor_solve_in_range(in, out) != FBR_OK) {
        return out->diagnosis.status;
    }
    const fbr_vessel fed = out->bed.vessel;
    if (in->network) {
        plain.bed.vessel = (fbr_vessel){FBR_UNSET, fed.area, out->u_bottom, FBR_UNSET};
    }
    const fbr_status status = fbr_fluidization_solve_essentials(&plain, &found);
    fbr_add_warnings(&found.diagnosis, &out->diagnosis);
    out->diagnosis = found.diagnosis;
    out->bed = found.bed;
    out->bed.vessel = in->network ? fed : found.bed.vessel;
    out->bed_density = in->bed.powder.rho_s * found.bed.bubble.f_total;
    out->residence_time = out->discharge > 0 ? found.size.weight / out->discharge : FBR_UNSET;
    out->size = (fbr_reactor_size){out->size.conversion, found.size.height, found.size.weight, found.size.height_mf,
                                   found.size.height_settled};
    out->solids = found.solids;
    out->pressure_drop = found.pressure_drop;
    if (status == FBR_OK && found.bed.vessel.u_0 <= found.bed.powder.u_mf) {
        (void)fbr_fail_unfluidized(&out->diagnosis);
    } else if (status == FBR_OK) {
        (void)fbr_need(&out->diagnosis, found.bed.vessel.u_0 + found.size.height, "u_0 weight height");
    }
    return out->diagnosis.status;
}

typedef struct {
    fbr_reactor_input *reactor;
    double vessel_height;
    fbr_reactor_result *out;
    fbr_scope scope;
} height_search;

static double height_of_bed(double height, void *context) {
    const height_search *s = context;
    s->reactor->freeboard = fmax(s->vessel_height - height, 0);
    return fbr_reactor_solve_within(s->reactor, s->scope, s->out) == FBR_OK ? s->out->size.height : NAN;
}

/* In a vessel of given height, a freeboard that reacts is what the bed leaves. */
static fbr_status solve_bed(const fbr_plant *p, fbr_reactor_input *reactor) {
    fbr_reactor_result *out = &p->out->reactor;
    if (!fbr_has_reaction(reactor)) {
        return solve_plain_bed(reactor, out);
    }
    if (!reactor->freeboard_reaction || !fbr_is_set(p->in->vessel_height)) {
        return fbr_reactor_solve_within(reactor, p->scope, out);
    }
    height_search s = {reactor, p->in->vessel_height, out, p->scope};
    (void)fbr_fixed_point((fbr_function){height_of_bed, &s}, 1e-3 * s.vessel_height, FBR_HUGE, 1e-12);
    return out->diagnosis.status;
}
/* The bed over a plate of this many holes per m2, or of the input's own if that is unset; then the plate for that bed.
 */
static bool solve_with_spacing(const fbr_plant *p, double orifice_density) {
    fbr_design_result *out = p->out;
    fbr_diagnosis *d = &out->diagnosis;
    const fbr_bed_properties *bed = &out->reactor.bed;
    fbr_reactor_input reactor = p->reactor;
    reactor.bed.bubble.orifice_density = fbr_given_or(orifice_density, reactor.bed.bubble.orifice_density);
    const bool is_solved = solve_bed(p, &reactor) == FBR_OK;
    *d = out->reactor.diagnosis;
    d->warnings &= ~(unsigned)FBR_WARN_CARRYOVER; /* the cyclones return the solids */
    out->bed_drop = fbr_given_or(p->in->bed_drop, out->reactor.pressure_drop);
    const fbr_plate_setting at = {
        &p->reactor.bed, bed, out->bed_drop, reactor.heat.t_feed, out->reactor.size.height, out->reactor.pressure_drop};
    return fbr_end_part(out, FBR_PART_REACTOR,
                        is_solved && fbr_need(d, bed->powder.Ar, "d_p rho_s rho_g mu") &&
                            fbr_need(d, bed->vessel.area, "d_t")) &&
           fbr_end_part(out, FBR_PART_DISTRIBUTOR, fbr_plate_find(&p->in->plate, &at, &out->plate, d));
}

static double surplus_holes(double orifice_density, void *context) {
    const fbr_plant *p = context;
    return solve_with_spacing(p, orifice_density) ? log(orifice_density / p->out->plate.orifice_density) : NAN;
}

/* The greatest root of surplus_holes below a point at which it is positive. Fewer holes make larger bubbles, a heavier
 * bed, and so fewer holes still. Going to the number that the plate asks for therefore never passes a root. */
static double most_holes(fbr_plant *p, fbr_point above) {
    const fbr_function surplus = {surplus_holes, p};
    for (int i = 0; i < MAX_SPACINGS && above.y > 1e-14; i++) {
        const fbr_point next = fbr_sample(surplus, above.x * exp(-above.y));
        if (next.y < -1e-14) {
            return fbr_root_between(surplus, above, next, 1e-14).x;
        }
        /* Close to a root, a look a little beyond where the steps are heading brackets it. */
        const double remaining = next.y * above.y / (above.y - next.y);
        const fbr_point beyond =
            remaining > 1e-14 && remaining < 0.01 ? fbr_sample(surplus, next.x * exp(-2 * remaining)) : next;
        if (beyond.y < -1e-14) {
            return fbr_root_between(surplus, next, beyond, 1e-14).x;
        }
        above = next;
    }
    return above.x;
}

/* With d_or alone, the spacing sets the first bubbles, they set the bed's weight, and that sets the spacing. Several
 * beds may give one conversion. The shortest has the most holes, so the search comes down from a very fine plate. */
bool fbr_find_bed_and_plate(fbr_plant *p) {
    const fbr_bubble_input *bubble = &p->reactor.bed.bubble;
    if (fbr_has_spacing(bubble) || bubble->growth == FBR_GROWTH_NONE ||
        (fbr_has_reaction(&p->reactor) && fbr_model_of(p->reactor.model)->has_no_bubbles)) {
        return solve_with_spacing(p, FBR_UNSET);
    }
    const fbr_function surplus = {surplus_holes, p};
    fbr_point first = fbr_sample(surplus, FINEST_PLATE);
    while (isnan(first.y) && first.x > 1) {
        first = fbr_sample(surplus, first.x / 10);
    }
    if (isnan(first.y)) {
        return false;
    }
    const double density = first.y >= 0 ? most_holes(p, first) : fbr_root_of_rising(surplus, first.x, 1.1, 1e-14);
    if (density > 0 && isfinite(density) && fabs(surplus_holes(density, p)) < 1e-6) {
        return true;
    }
    return p->out->diagnosis.status == FBR_OK &&
           fbr_fail(&p->out->diagnosis, FBR_NOT_CONVERGED,
                    "no spacing of these holes agrees with the bed that it gives; give pitch too", "d_or");
}
