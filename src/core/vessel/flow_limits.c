/* How far a vessel's flow can go. The flows that are tried start from that of minimum fluidization, so that the limits
 * belong to the vessel and not to the case's own flow. */
#include "core/vessel/design_bed.h"

#include <math.h>

static const double FASTEST = 30; /* m/s */
static const double STRIDE = 1.3;
static const double CLOSE_ENOUGH = 2e-4;
enum { MAX_STRETCHES = 48 };

/* Flows with the same faults. */
typedef struct {
    double low, high; /* m3/s */
    fbr_status status;
    unsigned warnings;
} stretch;

typedef struct {
    fbr_design_input vessel;
    stretch at[MAX_STRETCHES];
    size_t count;
} flow_map;

static stretch try_flow(flow_map *map, double flow) {
    fbr_design_result trial;
    map->vessel.reactor.bed.vessel.flow = flow;
    const fbr_status status = fbr_design_solve_essentials(&map->vessel, &trial);
    const unsigned passed_over = (trial.diagnosis.out_of_range & FBR_RANGE_CYCLONE) ? 0 : FBR_WARN_OUT_OF_RANGE;
    return (stretch){flow, flow, status, status == FBR_OK ? trial.diagnosis.warnings & ~passed_over : 0};
}

static bool are_alike(stretch a, stretch b) {
    return a.status == b.status && a.warnings == b.warnings;
}

/* Maps the flows up to one that has been tried, and halves its way to each change. */
static void map_up_to(flow_map *map, stretch goal) {
    stretch *last = &map->at[map->count - 1];
    while (!are_alike(*last, goal) && map->count < MAX_STRETCHES) {
        stretch next = goal;
        while (log(next.low / last->high) > CLOSE_ENOUGH) {
            const stretch middle = try_flow(map, sqrt(next.low * last->high));
            if (are_alike(middle, *last)) {
                last->high = middle.high;
            } else {
                next = middle;
            }
        }
        last = &map->at[map->count++];
        *last = next;
    }
    last->high = are_alike(*last, goal) ? goal.high : last->high;
}

/* A warning that every working flow has does not depend on the flow. */
static void drop_constant_warnings(flow_map *map) {
    unsigned constant = ~0U;
    for (size_t i = 0; i < map->count; i++) {
        constant &= map->at[i].status == FBR_OK ? map->at[i].warnings : ~0U;
    }
    for (size_t i = 0; i < map->count; i++) {
        map->at[i].warnings &= ~constant;
    }
}

/* The faults that set in from one stretch on, down (-1) or up (1), nearest first. */
static void list_limits(const flow_map *map, size_t from, int side, fbr_flow_limit *limits) {
    unsigned known = 0;
    size_t count = 0;
    for (size_t i = from + (size_t)side; i < map->count && count < FBR_FLOW_LIMITS; i += (size_t)side) {
        const stretch *inner = &map->at[i - (size_t)side];
        const double edge = side > 0 ? inner->high : inner->low;
        if (map->at[i].status != FBR_OK) {
            limits[count] = (fbr_flow_limit){edge, map->at[i].status, 0};
            return;
        }
        for (unsigned fresh = map->at[i].warnings & ~known; fresh && count < FBR_FLOW_LIMITS; fresh &= fresh - 1) {
            limits[count++] = (fbr_flow_limit){edge, FBR_OK, fresh & (~fresh + 1)};
        }
        known |= map->at[i].warnings;
    }
}

/* With no free flow: of the faults of the least working flow, the one that lasts highest, and of those of the greatest,
 * the one that starts lowest. */
static fbr_flow_limit most_lasting(const flow_map *map, int side) {
    size_t i = side > 0 ? 0 : map->count - 1;
    while (i < map->count && map->at[i].status != FBR_OK) {
        i += (size_t)side;
    }
    fbr_flow_limit limit = {FBR_UNSET, FBR_OK, 0};
    unsigned lasting = ~0U;
    for (; i < map->count && (lasting & map->at[i].warnings); i += (size_t)side) {
        lasting &= map->at[i].warnings;
        limit = (fbr_flow_limit){side > 0 ? map->at[i].high : map->at[i].low, FBR_OK, lasting & (~lasting + 1)};
    }
    return limit;
}

bool fbr_is_rated(const fbr_design_input *in) {
    const bool has_hardware = fbr_is_set(in->bank.d_shell) || fbr_is_set(in->vessel_height) ||
                              fbr_is_set(in->plate.orifices) || fbr_is_set(in->bank.tube_count);
    return has_hardware && !fbr_is_set(in->reactor.size.conversion);
}

/* The vessel with its flow left free. Hardware that a rated one does not give is sized for each flow. */
static fbr_design_input free_of_flow(const fbr_design_input *in, const fbr_design_result *solved) {
    fbr_design_input vessel = fbr_is_rated(in) ? *in : fbr_design_as_built(in, solved);
    fbr_vessel *own = &vessel.reactor.bed.vessel;
    if (!fbr_is_set(vessel.bank.d_shell) && !fbr_is_set(own->d_t)) {
        own->area = solved->reactor.bed.vessel.area;
    }
    own->u_0 = vessel.reactor.production = FBR_UNSET;
    return vessel;
}

void fbr_design_find_limits(const fbr_design_input *in, fbr_design_result *solved) {
    const fbr_bed_properties *bed = &solved->reactor.bed;
    const double d_shell = in->bank.d_shell;
    const double area = fbr_given_or(FBR_PI / 4 * d_shell * d_shell, bed->vessel.area);
    flow_map map = {.vessel = free_of_flow(in, solved), .count = 1};
    map.at[0] = try_flow(&map, bed->powder.u_mf * area / 4);
    const int strides = (int)ceil(log(FASTEST * area / map.at[0].low) / log(STRIDE));
    for (int i = 1; i <= strides; i++) {
        map_up_to(&map, try_flow(&map, map.at[0].low * pow(STRIDE, i)));
    }
    drop_constant_warnings(&map);
    size_t widest = map.count;
    double width = -1;
    for (size_t i = 0; i < map.count; i++) {
        if (map.at[i].status == FBR_OK && map.at[i].warnings == 0 && map.at[i].high - map.at[i].low > width) {
            width = map.at[i].high - map.at[i].low;
            widest = i;
        }
    }
    if (widest < map.count) {
        list_limits(&map, widest, -1, solved->below);
        list_limits(&map, widest, 1, solved->above);
    } else {
        solved->clash_below = most_lasting(&map, 1);
        solved->clash_above = most_lasting(&map, -1);
    }
}
