/* Kinetics files, and the reactor that runs them. */
#include "harness.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    static const char *const words[] = {"fbr",      "--model=plug", "--gas=CO:0.3+H2O:0.7", "--T=600",
                                        "--flow=1", "--weight=1",   "--rho-s=2000",         "--kinetics"};
    run_on_file(words, COUNT(words), data, size);
    return 0;
}
