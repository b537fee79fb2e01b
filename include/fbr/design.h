/* The whole vessel: a reactor with its distributor, freeboard, cyclones, tubes and blower. */
#ifndef FBR_DESIGN_H
#define FBR_DESIGN_H

#include "fbr/cyclone.h"
#include "fbr/distributor.h"
#include "fbr/entrainment.h"
#include "fbr/reactor.h"
#include "fbr/tubes.h"

#ifdef __cplusplus
extern "C" {
#endif

/* What one part takes from another may be given instead. The particle, the gas and the vessel must be known. */
typedef struct {
    /* Its bubbles grow as Mori and Wen's do, unless d_b is given; its freeboard is the tdh.
     * With no kinetics and a given size, it is a bubbling bed without a reaction. */
    fbr_reactor_input reactor;
    double bed_drop; /* weight of the bed less buoyancy, per area, Pa; unset for the reactor's */
    fbr_plate plate; /* with neither a spacing nor d_or, the pitch is 0.1 m */
    fbr_elutriation elutriation;
    fbr_cyclone_train train;  /* two stages; unset `cyclones` for the fewest of at most 1.5 m, or of d_cyclone */
    fbr_tube_bank bank;       /* as long as the bed is high */
    double supply_pressure;   /* Pa at the blower's intake; unset for that of the bed */
    double kappa;             /* cp/cv of the gas; default 1.4 */
    double blower_efficiency; /* efficiency of the blower; default 1 */
    double vessel_height;     /* m, of a vessel that exists; in place of the freeboard */
} fbr_design_input;

typedef enum {
    FBR_PART_REACTOR,
    FBR_PART_DISTRIBUTOR,
    FBR_PART_ENTRAINMENT,
    FBR_PART_CYCLONE,
    FBR_PART_TUBES,
    FBR_PART_BLOWER
} fbr_part;
enum { FBR_PARTS = FBR_PART_BLOWER + 1 };

/* A flow from which a built vessel has a warning that it lacks now, or has no solution. */
typedef struct {
    double flow;       /* m3/s at bed conditions; unset if there is no such limit */
    fbr_status status; /* FBR_OK for a warning */
    unsigned warning;  /* one fbr_warning; FBR_WARN_OUT_OF_RANGE stands for the cyclones' inlet velocity */
} fbr_flow_limit;
enum { FBR_FLOW_LIMITS = 3 };
typedef struct {
    fbr_diagnosis diagnosis; /* of all the parts */
    fbr_part failed_part;    /* after an error */
    unsigned warnings_of[FBR_PARTS];
    fbr_reactor_result reactor;
    double bed_drop; /* weight of the bed less buoyancy, per area, Pa */
    fbr_plate_result plate;
    fbr_elutriation_result elutriation;
    fbr_cyclone_train_result train; /* with nothing carried over, `cyclones` is 0 */
    fbr_tube_bank_result bank;      /* without what the tubes need, tube_count is unset and d_shell is d_t */
    double vessel_height;           /* m, from the plate up */
    double total_drop;              /* pressure drop from plenum to exit, Pa */
    double power;                   /* shaft power of the blower, W */
    fbr_bed_properties above_bed;   /* the gas and the powder as the entrainment and the cyclones take them */
    double u_t_exit;                /* with a network: the terminal velocity in its exit gas, m/s */
    fbr_flow_limit below[FBR_FLOW_LIMITS],
        above[FBR_FLOW_LIMITS]; /* set by fbr_design_find_limits; the nearest first */
    /* If no flow is free of warnings: one holds below the first flow, and another above the second, which is less. */
    fbr_flow_limit clash_below, clash_above;
} fbr_design_result;

fbr_design_input fbr_design_defaults(void);
fbr_status fbr_design_solve(const fbr_design_input *in, fbr_design_result *out);

/* The reactor's input as the design runs it, for fbr_reactor_profile. `solved` is NULL before the plate is known. */
fbr_reactor_input fbr_design_reactor(const fbr_design_input *in, const fbr_design_result *solved);

/* A solved design's input with its hardware given, and without what sized that. It has a whole number of orifices. */
fbr_design_input fbr_design_as_built(const fbr_design_input *in, const fbr_design_result *solved);

/* Finds the widest stretch of flows with no warning that depends on the flow, and the limits at its ends. It runs the
 * vessel some hundreds of times. A design that gives none of its hardware is taken as built. */
void fbr_design_find_limits(const fbr_design_input *in, fbr_design_result *solved);

#ifdef __cplusplus
}
#endif

#endif
