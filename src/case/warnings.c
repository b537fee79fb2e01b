#include "case/warnings.h"

#include "fbr/status.h"

const char *warning_code(warning_set warning) {
    static const char *const own[] = {"unused", "several-roots", "ill-determined", "failed-samples"};
    for (unsigned i = 0; i < sizeof own / sizeof *own; i++) {
        if (warning == WARN_UNUSED << i) {
            return own[i];
        }
    }
    return fbr_warning_code((fbr_warning)warning);
}
