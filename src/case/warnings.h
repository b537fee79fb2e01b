/* A set of warnings: the library's, and those that only the program gives. */
#ifndef FBR_CASE_WARNINGS_H
#define FBR_CASE_WARNINGS_H

#include "fbr/status.h"
#include <stddef.h>

typedef fbr_flags warning_set;

enum { WARNING_BITS = 64 };

#define WARNING_BIT(index) ((warning_set)1 << (index))
#define WARN_UNUSED WARNING_BIT(32)
#define WARN_SEVERAL_ROOTS FBR_FLAG(FBR_WARN_SEVERAL_ROOTS)
#define WARN_ILL_DETERMINED WARNING_BIT(62)
#define WARN_FAILED_SAMPLES WARNING_BIT(63)

/* The lowest member; 0 if there is none. `set &= set - 1` then drops it. */
static inline warning_set first_warning(warning_set set) {
    return set & (~set + 1);
}

/* The bit of the lowest member, of a set that has one. */
static inline unsigned warning_index(warning_set set) {
    unsigned index = 0;
    for (; (set & 0xf) == 0; set >>= 4) {
        index += 4;
    }
    return index + ((set & 1) == 0) + ((set & 3) == 0) + ((set & 7) == 0);
}

/* For a set of one. */
const char *warning_code(warning_set warning);

/* As a status column has them: the codes with a space between, written in `text`, or "ok" if there are none. */
const char *warning_codes(warning_set set, char *text, size_t size);

#endif
