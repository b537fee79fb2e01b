/* What the fuzzers share. */
#ifndef FBR_TESTS_FUZZ_HARNESS_H
#define FBR_TESTS_FUZZ_HARNESS_H

#include "commands/commands.h"
#include "run/run.h"
#include "study/sweep.h"

#include <stdint.h>
#include <stdlib.h>

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

static inline void require(bool condition) {
    if (!condition) {
        abort();
    }
}

/* The input after its first byte as text, and a numeric or word input of the reactor chosen by that byte.
 * NULL if the byte chooses something else. */
const quantity *quantity_and_text(const uint8_t *data, size_t size, pool *memory, const char **text);

/* Runs fbr with the input saved in a file, whose name is added to the words. */
void run_on_file(const char *const *words, size_t count, const uint8_t *data, size_t size);

#endif
