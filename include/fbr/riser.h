/* A circulating bed. Without f_dense it is one zone of plug flow, whose solids slip (Patience and others 1992). With
 * it, it is a dense zone under a lean one (Kunii and Levenspiel 1991, chapter 8). */
#ifndef FBR_RISER_H
#define FBR_RISER_H

#include "fbr/bed.h"
#include "fbr/reactor.h"

#ifdef __cplusplus
extern "C" {
#endif

typedef struct {
    double solids_flux; /* solids that circulate, per area, kg/m2.s */
    double weight;      /* solids held in the bed, kg */
    double height_mf;   /* height at minimum fluidization, m */
} fbr_riser_size;

typedef struct {
    fbr_bed_input bed;    /* its bubbles are not used */
    double vessel_height; /* height of the vessel above the plate, m */
    double f_dense;       /* solids per volume in the dense zone */
    double f_star;        /* solids per volume that the gas carries; default 0.01 */
    double decay;         /* how fast solids thin out above the dense zone, 1/s; default 3 */
    fbr_riser_size size;  /* exactly one, or the circulation */
    double k;             /* 1/s per solid volume, first order; unset for no reaction */
    double core;          /* lean core per volume of the dense zone; default 0.7 */
    double K_cw;          /* exchange, core to wall, 1/s; default 10 */
    double efficiency;    /* of the dense zone. A given value replaces the computed one. */
    double k_mass;        /* rate constant per solid mass, m3/kg.s; in place of k */

    double circulation; /* solids that circulate, kg/s; in place of the size */
    double slip;        /* the gas's velocity between the solids over theirs; replaces the computed one */
    bool adiabatic;     /* the gas's temperature is that at the foot, and follows the reactions from there */
    /* The rest of the kinetics, with any network, and the heat and the solids' composition. Its bed, size, k, model and
     * feed_rate are not used. */
    fbr_reactor_input reaction;
} fbr_riser_input;

typedef struct {
    fbr_diagnosis diagnosis;
    fbr_bed_properties bed;
    fbr_riser_size size;
    fbr_riser_size low, high; /* where the dense zone vanishes, and the lean one; set after FBR_UNREACHABLE too */
    double height_lean;       /* height of the lean zone, m */
    double height_dense;      /* height of the dense zone, m */
    double f_exit;            /* solids per volume at the exit */
    double circulation;       /* solids that circulate, kg/s */
    double solids;            /* solid volume per bed area, m */
    double solids_lean;       /* solid volume in the lean zone, per area, m */
    double contact_lean;      /* as much of the lean zone's solids as the gas meets, m */
    double pressure_drop;     /* pressure drop across the bed, Pa */
    /* For the next three: not checked against a published figure. */
    double efficiency;      /* rate in the dense zone over that of plug flow */
    double conversion;      /* fraction of A converted */
    double unconverted;     /* fraction of A left */
    double damkohler;       /* Damkohler number */
    double conversion_plug; /* conversion in plug flow */
    double f_bottom;        /* solids per volume at the plate: f_dense, or less if there is no dense zone */
    double k;               /* rate constant per solid volume, 1/s */

    double slip;                 /* at the foot */
    double residence_time;       /* of the solids, s */
    double temperature, t_exit;  /* K at the foot and at the top, if adiabatic */
    double weight_by_slip;       /* with f_dense: what the other model holds at this flux, kg */
    fbr_reactor_result reaction; /* the yield, a network's results and the heat */
} fbr_riser_result;

fbr_riser_input fbr_riser_defaults(void);
fbr_status fbr_riser_solve(const fbr_riser_input *in, fbr_riser_result *out);

typedef struct {
    double z;          /* m above the distributor */
    double f;          /* solids per volume */
    double conversion; /* fraction of A converted */
} fbr_riser_point;

/* At a height from 0 to vessel_height. `solved` is what fbr_riser_solve gave for `in`. */
fbr_riser_point fbr_riser_at(const fbr_riser_input *in, const fbr_riser_result *solved, double z);

/* Fills in points whose z the caller has set, in ascending order from 0 to vessel_height. */
fbr_status fbr_riser_profile(const fbr_riser_input *in, const fbr_riser_result *solved, fbr_profile_point *points,
                             size_t count);

/* The temperature at which the gas from t_feed and the solids from t_solids meet, less any heat_loss; unset if there is
 * none. It needs the circulation or the flux, and takes the gas's mass flow from its flow at the input's own
 * temperature. */
double fbr_riser_foot_temperature(const fbr_riser_input *in);

#ifdef __cplusplus
}
#endif

#endif
