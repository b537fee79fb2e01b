/* Cyclones on a gas that is already known: size them, pass each class of dust through, and add up. */
#ifndef FBR_CORE_VESSEL_CYCLONE_H
#define FBR_CORE_VESSEL_CYCLONE_H

#include "core/common/check.h"
#include "fbr/cyclone.h"

fbr_cyclone_train fbr_cyclone_train_defaults(void);
bool fbr_cyclone_train_check(const fbr_cyclone_train *in, fbr_diagnosis *d);

/* For a flow that is known: its diameter and its inlet velocity may not both be given. */
bool fbr_cyclone_takes_flow(const fbr_cyclone_train *in, fbr_diagnosis *d);
/* The fewest of this diameter that keep the inlet's velocity at u_inlet or below. */
double fbr_fewest_cyclones(const fbr_cyclone_train *in, double flow, double d_cyclone);

bool fbr_cyclones_size(const fbr_cyclone_train *in, double rho_s, const fbr_bed_properties *bed,
                       fbr_cyclone_train_result *out, fbr_diagnosis *d);

/* The dust that would be left after each number of stages, from none on, if it all met the vortex. */
typedef struct {
    double d_cut;
    size_t stages;
    double mass[FBR_MAX_CYCLONE_STAGES + 1],
        surface[FBR_MAX_CYCLONE_STAGES + 1]; /* sums of fraction, and of fraction/size */
} fbr_passage;

/* Starts with the input's own dust, if it has any. */
fbr_passage fbr_passage_begin(const fbr_cyclone_train *in, double d_cut);
void fbr_passage_add(fbr_passage *p, fbr_size_class dust);

bool fbr_cyclones_collect(const fbr_passage *p, double solids_in, double rho_s, const fbr_bed_properties *bed,
                          fbr_cyclone_train_result *out, fbr_diagnosis *d);

#endif
