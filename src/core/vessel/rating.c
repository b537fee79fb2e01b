/* A vessel as it is built, and how far its flow can go. */
#include "core/vessel/design_bed.h"

#include "core/common/check.h"

#include <math.h>

static const double LEAST_FLOW = 0.1; /* of the present one, as far as limits are looked for */
static const double MOST_FLOW = 4;
static const double STRIDE = 1.15;
static const double CLOSE_ENOUGH = 1e-3;

static void give_bed(const fbr_design_result *solved, fbr_design_input *built) {
    fbr_reactor_input *reactor = &built->reactor;
    reactor->bed.vessel =
        (fbr_vessel){.d_t = FBR_UNSET, .area = FBR_UNSET, .u_0 = FBR_UNSET, .flow = solved->reactor.bed.vessel.flow};
    reactor->size = fbr_reactor_defaults().size;
    reactor->size.weight = solved->reactor.size.weight;
    reactor->production = reactor->freeboard = FBR_UNSET;
    reactor->bed.bubble.orifice_density = reactor->bed.bubble.pitch = FBR_UNSET;
    built->vessel_height = solved->vessel_height;
}

static void give_tubes_and_cyclones(const fbr_design_result *solved, fbr_design_input *built) {
    built->bank.d_shell = solved->bank.d_shell;
    built->bank.tube_count = solved->bank.tube_count;
    built->bank.tube_length = solved->bank.tube_count > 0 ? solved->bank.tube_length : built->bank.tube_length;
    if (solved->train.cyclones > 0) {
        built->train.cyclones = solved->train.cyclones;
        built->train.d_cyclone = solved->train.d_cyclone;
        built->train.u_inlet = fbr_design_defaults().train.u_inlet;
    }
}

/* A whole number of holes gives other bubbles and so a slightly different bed,
 * which a freeboard that was sized must still cover. False if the built vessel has a warning that the design lacks. */
static bool give_plate(const fbr_design_input *in, const fbr_design_result *solved, double orifices,
                       fbr_design_input *built) {
    fbr_plate *plate = &built->plate;
    fbr_design_result trial;
    plate->orifices = orifices;
    plate->d_or = solved->plate.d_or;
    plate->drop_ratio = plate->distributor_drop = plate->u_or = FBR_UNSET;
    built->vessel_height = solved->vessel_height;
    if (fbr_design_solve_essentials(built, &trial) != FBR_OK) {
        return false;
    }
    unsigned new_warnings = trial.diagnosis.warnings & ~solved->diagnosis.warnings;
    if ((new_warnings & FBR_WARN_SHORT_FREEBOARD) && !fbr_is_set(in->reactor.freeboard) &&
        !fbr_is_set(in->vessel_height)) {
        built->vessel_height = trial.reactor.size.height + trial.elutriation.tdh;
        new_warnings &= ~(unsigned)FBR_WARN_SHORT_FREEBOARD;
    }
    return new_warnings == 0;
}

fbr_design_input fbr_design_as_built(const fbr_design_input *in, const fbr_design_result *solved) {
    const double exact = solved->plate.orifices;
    const double nearest = fmax(round(exact), 1);
    const double other = fmax(nearest > exact ? nearest - 1 : nearest + 1, 1);
    fbr_design_input built = *in;
    give_bed(solved, &built);
    give_tubes_and_cyclones(solved, &built);
    if (!give_plate(in, solved, nearest, &built) && !give_plate(in, solved, other, &built)) {
        (void)give_plate(in, solved, nearest, &built);
    }
    return built;
}

/* What is amiss at a flow. */
static fbr_flow_limit try_flow(fbr_design_input *built, double flow) {
    fbr_design_result trial;
    built->reactor.bed.vessel.flow = flow;
    const fbr_status status = fbr_design_solve_essentials(built, &trial);
    const unsigned passed_over = (trial.diagnosis.out_of_range & FBR_RANGE_CYCLONE) ? 0 : FBR_WARN_OUT_OF_RANGE;
    return (fbr_flow_limit){flow, status, status == FBR_OK ? trial.diagnosis.warnings & ~passed_over : 0};
}

static bool is_new(fbr_flow_limit found, unsigned known) {
    return found.status != FBR_OK || (found.warning & ~known) != 0;
}

/* Narrows the stretch from *clear to a flow with a new fault, and gives the first such fault. */
static fbr_flow_limit close_in(fbr_design_input *built, double *clear, fbr_flow_limit found, unsigned known) {
    while (fabs(log(found.flow / *clear)) > CLOSE_ENOUGH) {
        const fbr_flow_limit middle = try_flow(built, sqrt(found.flow * *clear));
        if (is_new(middle, known)) {
            found = middle;
        } else {
            *clear = middle.flow;
        }
    }
    const unsigned fresh = found.warning & ~known;
    return (fbr_flow_limit){*clear, found.status, fresh & (~fresh + 1)};
}

static void look_along(fbr_design_input *built, fbr_flow_limit start, double stride, fbr_flow_limit *limits) {
    unsigned known = start.warning;
    double clear = start.flow;
    size_t count = 0;
    while (count < FBR_FLOW_LIMITS && clear > LEAST_FLOW * start.flow && clear < MOST_FLOW * start.flow) {
        const fbr_flow_limit next = try_flow(built, clear * stride);
        if (!is_new(next, known)) {
            clear = next.flow;
            continue;
        }
        const fbr_flow_limit limit = limits[count++] = close_in(built, &clear, next, known);
        if (limit.status != FBR_OK) {
            return;
        }
        known |= limit.warning;
    }
}

void fbr_design_find_limits(const fbr_design_input *in, fbr_design_result *solved) {
    fbr_design_input built = fbr_design_as_built(in, solved);
    const fbr_flow_limit start = try_flow(&built, built.reactor.bed.vessel.flow);
    if (start.status == FBR_OK) {
        look_along(&built, start, 1 / STRIDE, solved->below);
        look_along(&built, start, STRIDE, solved->above);
    }
}
