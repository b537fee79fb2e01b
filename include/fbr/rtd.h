/* Residence time distributions of solids. */
#ifndef FBR_RTD_H
#define FBR_RTD_H

#include "fbr/status.h"

#include <stddef.h>

#ifdef __cplusplus
extern "C" {
#endif

enum { FBR_MAX_STAGES = 1000 };

/* residence_time = weight/feed_rate: any two give the third. */
typedef struct {
    double residence_time; /* mean residence time of solids, s */
    double weight;         /* solids held in the bed, kg */
    double feed_rate;      /* feed of solids, kg/s */
} fbr_holdup;

typedef struct {
    double time;    /* since the pulse, s */
    double reading; /* in any unit */
} fbr_reading;

/* The caller owns the readings, whose times rise. A count of 0 means not given. */
typedef struct {
    const fbr_reading *readings;
    size_t count;
} fbr_pulse;

typedef struct {
    double time; /* time since the start, s */
    fbr_holdup holdup;
    double stages;   /* any real number from 1 to FBR_MAX_STAGES; default 1 */
    double peclet;   /* 0.01 to 1000: dispersed plug flow between closed ends, instead of stages */
    fbr_pulse curve; /* measured at the exit; it gives residence_time, stages and peclet, and needs no time */
} fbr_rtd_input;

typedef struct {
    fbr_diagnosis diagnosis;
    fbr_holdup holdup;
    double E;              /* 1/s, the density of residence times at `time` */
    double F;              /* the fraction that stays less than `time` */
    double variance;       /* variance of residence times, s2 */
    double stages, peclet; /* as given, or of the curve's variance; a curve wider than one stage's has no peclet */
    double curve_area;     /* under the curve, in s times its unit */
} fbr_rtd_result;

fbr_rtd_input fbr_rtd_defaults(void);
fbr_status fbr_rtd_solve(const fbr_rtd_input *in, fbr_rtd_result *out);

#ifdef __cplusplus
}
#endif

#endif
