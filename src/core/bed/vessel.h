/* The vessel's section and its gas flow. */
#ifndef FBR_CORE_BED_VESSEL_H
#define FBR_CORE_BED_VESSEL_H

#include "core/common/check.h"
#include "fbr/bed.h"

bool fbr_vessel_check(const fbr_vessel *in, fbr_diagnosis *d);
bool fbr_vessel_find(const fbr_vessel *in, fbr_vessel *out, fbr_diagnosis *d);

#define FBR_VESSEL_UNSET \
    { FBR_UNSET, FBR_UNSET, FBR_UNSET, FBR_UNSET }

#endif
