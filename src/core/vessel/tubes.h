/* Tubes in a bed that is already known. */
#ifndef FBR_CORE_VESSEL_TUBES_H
#define FBR_CORE_VESSEL_TUBES_H

#include "core/common/check.h"
#include "fbr/tubes.h"

fbr_tube_bank fbr_tube_bank_defaults(void);
bool fbr_tube_bank_check(const fbr_tube_bank *in, fbr_diagnosis *d);

typedef struct {
    const fbr_bed_input *in;
    double t_coolant;
    double height;      /* m, of the bed; may be unset */
    double least_count; /* of tubes that are being sized; may be unset */
} fbr_tube_setting;

/* Finds all that the inputs allow, and adds the gas's thermal properties to `bed` if it needs them. */
bool fbr_tube_bank_find(const fbr_tube_bank *in, const fbr_tube_setting *at, fbr_bed_properties *bed,
                        fbr_tube_bank_result *out, fbr_diagnosis *d);

/* A bed and its tubes, which can be solved for any open area. */
typedef struct fbr_shell {
    bool (*solve)(struct fbr_shell *self, double area, double least_count);
    const fbr_tube_bank *bank;
    const fbr_bed_input *bed;
    const fbr_tube_bank_result *found;
    fbr_diagnosis *diagnosis;
} fbr_shell;

/* Solves it once with an unset area if d_shell is not given. Otherwise, tubes that are sized take their room from the
 * bed. */
bool fbr_solve_in_shell(fbr_shell *shell);

#endif
