/* Numbers and units. */
#include "harness.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    pool memory = {0};
    const char *text = NULL;
    const quantity *q = quantity_and_text(data, size, &memory, &text);
    message why;
    message_clear(&why);
    input_value v;
    if (q) {
        require(value_read(q, text, unit_si(), &v, &why) ? isfinite(v.number) : why.status == EXIT_BAD_INPUT);
    }
    pool_free(&memory);
    return 0;
}
