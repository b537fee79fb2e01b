/* Tubes in a bed that is already known. */
#ifndef FBR_CORE_VESSEL_TUBES_H
#define FBR_CORE_VESSEL_TUBES_H

#include "core/common/check.h"
#include "fbr/tubes.h"

fbr_tube_bank fbr_tube_bank_defaults(void);
bool fbr_tube_bank_check(const fbr_tube_bank *in, fbr_diagnosis *d);

/* Finds all that the inputs allow, and adds the gas's thermal properties to `bed` if it needs them. The bed's height
 * may be unset. */
bool fbr_tube_bank_find(const fbr_tube_bank *in, double t_coolant, double height, const fbr_bed_input *bed_in,
                        fbr_bed_properties *bed, fbr_tube_bank_result *out, fbr_diagnosis *d);

#endif
