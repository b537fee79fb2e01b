/* The plate under a bed that is already known. */
#ifndef FBR_CORE_VESSEL_DISTRIBUTOR_H
#define FBR_CORE_VESSEL_DISTRIBUTOR_H

#include "core/common/check.h"
#include "fbr/distributor.h"
#include "numeric/calculus.h"

#define FBR_PLATE_DEFAULTS \
    { FBR_UNSET, FBR_UNSET, FBR_UNSET, FBR_UNSET, 1, FBR_UNSET, FBR_UNSET }

/* The points of Re_vessel and c_d between which the coefficient is linear; both the same beyond the table's ends. */
typedef struct {
    fbr_point below, above;
} fbr_orifice_span;
fbr_orifice_span fbr_orifice_span_at(double Re_vessel);

bool fbr_plate_check(const fbr_plate *in, fbr_diagnosis *d);

static inline bool fbr_has_spacing(const fbr_bubble_input *in) {
    return fbr_is_set(in->orifice_density) || fbr_is_set(in->pitch);
}

/* Gives the bed the spacing of a plate whose holes are counted. */
bool fbr_space_orifices(const fbr_plate *in, fbr_bed_input *bed, fbr_diagnosis *d);
/* What stands on either side of the plate. */
typedef struct {
    const fbr_bed_input *in;
    const fbr_bed_properties *bed;
    double bed_drop, t_feed;
    double height; /* m, of the bed; may be unset */
    double rise;   /* Pa by which the gas at the plate stands above its given pressure */
} fbr_plate_setting;

bool fbr_plate_find(const fbr_plate *in, const fbr_plate_setting *at, fbr_plate_result *out, fbr_diagnosis *d);

#endif
