#include "case/warnings.h"

#include "base/words.h"
#include "fbr/status.h"
#include <string.h>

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

const char *warning_codes(warning_set set, char *text, size_t size) {
    if (set == 0) {
        return "ok";
    }
    size_t length = 0;
    for (warning_set rest = set; rest; rest &= rest - 1) {
        if (length + NAME_SIZE / 2 < size) {
            const char *code = warning_code(first_warning(rest));
            memcpy(text + length, code, strlen(code) + 1);
            length += strlen(code) + 1;
            text[length - 1] = ' ';
        }
    }
    text[length - (length > 0)] = '\0';
    return text;
}
