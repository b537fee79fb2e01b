/* Size tables, and the readings after a pulse. */
#include "harness.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    static const char *const words[] = {"fbr",     "particle", "--rho-s=2000", "--gas=air",
                                        "--T=300", "--get=dp", "--sieve"};
    run_on_file(words, COUNT(words), data, size);
    static const char *const pulse[] = {"fbr", "rtd", "--curve"};
    run_on_file(pulse, COUNT(pulse), data, size);
    return 0;
}
