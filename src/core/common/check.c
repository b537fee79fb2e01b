#include "core/common/check.h"

void fbr_note_outlier(fbr_diagnosis *d, fbr_correlation correlation, const char *name, double value) {
    d->warnings |= FBR_WARN_OUT_OF_RANGE;
    d->out_of_range |= (unsigned)FBR_FLAG(correlation);
    d->later_out_of_range |= (unsigned)(FBR_FLAG(correlation) >> 32);
    for (unsigned i = 0; i < d->outlier_count; i++) {
        if (d->outliers[i].correlation == correlation && d->outliers[i].name == name) {
            return;
        }
    }
    if (d->outlier_count < FBR_MAX_OUTLIERS) {
        d->outliers[d->outlier_count++] = (fbr_outlier){correlation, name, value};
    }
}

void fbr_add_warnings(fbr_diagnosis *d, const fbr_diagnosis *part) {
    for (unsigned i = 0; i < part->outlier_count; i++) {
        fbr_note_outlier(d, part->outliers[i].correlation, part->outliers[i].name, part->outliers[i].value);
    }
    d->warnings |= part->warnings;
    d->later_warnings |= part->later_warnings;
    d->out_of_range |= part->out_of_range;
    d->later_out_of_range |= part->later_out_of_range;
    d->branches |= part->branches;
}
