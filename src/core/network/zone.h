/* The bed at one height, as a flow model describes it and the solver takes it. */
#ifndef FBR_CORE_NETWORK_ZONE_H
#define FBR_CORE_NETWORK_ZONE_H

#include <stddef.h>

enum { FBR_MAX_BEHIND = 2 };

/* All per volume of bed, but for the flow. */
typedef struct {
    double solids, gas;
    double exchange; /* 1/s, with the region before it */
    double flow;     /* m/s up the bed; 0 for a region that is steady */
} fbr_region;

/* A stream of gas, and a chain of regions behind it. The stream takes up any change of moles. */
typedef struct {
    fbr_region stream; /* its flow is that at the bottom */
    size_t count;
    fbr_region behind[FBR_MAX_BEHIND];
    double f_total; /* all the solids, met or not */
    double contact; /* multiplies every region, for a model that counts the gas's time in its own way; 1 for most */
} fbr_zone;

#endif
