#include "case/warnings.h"

#include "fbr/status.h"

const char *warning_code(warning_set warning) {
    switch (warning) {
    case WARN_UNUSED:
        return "unused";
    case WARN_ILL_DETERMINED:
        return "ill-determined";
    case WARN_FAILED_SAMPLES:
        return "failed-samples";
    default:
        return fbr_warning_code((fbr_warning)fbr_first_in(warning));
    }
}
