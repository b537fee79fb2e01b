/* What `solids` shares with `rtd`. */
#ifndef FBR_CORE_SOLIDS_RTD_H
#define FBR_CORE_SOLIDS_RTD_H

#include "core/common/check.h"

#define FBR_HOLDUP_UNSET \
    { FBR_UNSET, FBR_UNSET, FBR_UNSET }

bool fbr_holdup_check(const fbr_holdup *in, fbr_diagnosis *d);

/* Fills in the third member from the two that are set. */
fbr_holdup fbr_holdup_completed(fbr_holdup holdup);

#endif
