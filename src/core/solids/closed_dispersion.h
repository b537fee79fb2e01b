/* Dispersed plug flow between closed ends. */
#ifndef FBR_CORE_SOLIDS_CLOSED_DISPERSION_H
#define FBR_CORE_SOLIDS_CLOSED_DISPERSION_H

typedef struct {
    double E, F;
} fbr_distribution;

/* At theta = time over the mean. */
fbr_distribution fbr_closed_dispersion(double peclet, double theta);

#endif
