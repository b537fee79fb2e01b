/* Ranges, lists and uncertainties. */
#include "harness.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    pool memory = {0};
    const char *text = NULL;
    const quantity *q = quantity_and_text(data, size, &memory, &text);
    message why;
    message_clear(&why);
    sweep s;
    if (q && sweep_read(q, text, unit_si(), &memory, &s, &why)) {
        require(s.count >= 1 && (double)s.count <= MAX_CASES && isfinite(s.spread));
        require(isfinite(sweep_number(&s, s.count / 2)) && isfinite(sweep_number(&s, s.count - 1)));
    } else {
        require(!q || why.status == EXIT_BAD_INPUT);
    }
    pool_free(&memory);
    return 0;
}
