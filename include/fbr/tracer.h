/* A marked layer of solids spreading through a closed bed. */
#ifndef FBR_TRACER_H
#define FBR_TRACER_H

#include "fbr/bed.h"

#ifdef __cplusplus
extern "C" {
#endif

#define FBR_TRACER_MODEL_LIST(X) \
    X(FBR_TRACER_DISPERSION, "dispersion") \
    X(FBR_TRACER_COUNTERFLOW, "counterflow")
typedef enum { FBR_TRACER_MODEL_LIST(FBR_CHOICE_CONSTANT) } fbr_tracer_model;

typedef struct {
    fbr_tracer_model model; /* how the solids move */
    double height;          /* height of the bed, m */
    double layer_from;      /* bottom of the marked layer, m */
    double layer_to;        /* top of the marked layer, m */
    double z;               /* height of the sample, m */
    double time;            /* time since the start, s */
    double D_sv;            /* vertical dispersion of solids, m2/s; for dispersion */
    fbr_bed_input bed;      /* for counterflow */
    double K_s;             /* solids exchange, emulsion to wake, 1/s; replaces the computed one */
} fbr_tracer_input;

typedef struct {
    fbr_diagnosis diagnosis;
    double concentration; /* 1 is fully mixed */
    fbr_bed_properties bed;
    double f_u;  /* rising solids per bed volume */
    double f_d;  /* sinking solids per bed volume */
    double K_s;  /* solids exchange, emulsion to wake, 1/s */
    double D_sv; /* for counterflow, the coefficient that a tall bed tends to */
} fbr_tracer_result;

fbr_tracer_input fbr_tracer_defaults(void);
fbr_status fbr_tracer_solve(const fbr_tracer_input *in, fbr_tracer_result *out);

#ifdef __cplusplus
}
#endif

#endif
