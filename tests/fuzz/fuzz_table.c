/* Batch tables, into each format. `column` takes no file as an input, so the fuzzer cannot name one. */
#include "harness.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    static const char *const formats[] = {"--format=csv", "--format=json", "--format=text"};
    const char *const words[] = {"fbr",        "column",       "--rho-l=998",
                                 "--mu-l=1cP", "--sigma=0.07", "--gas=air",
                                 "--T=300",    "--db=1mm",     formats[size % COUNT(formats)],
                                 "--batch"};
    run_on_file(words, COUNT(words), data, size);
    return 0;
}
