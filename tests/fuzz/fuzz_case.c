/* Case files. `column` takes no file as an input, so the fuzzer cannot name one, and --format case runs no sweep. */
#include "harness.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    static const char *const words[] = {"fbr",         "column",        "--rho-l=998", "--mu-l=1cP",
                                        "--samples=2", "--format=case", "--case"};
    run_on_file(words, COUNT(words), data, size);
    return 0;
}
