#include "run/run.h"

int main(int argc, char **argv) {
    return (int)run_fbr(argc, (const char *const *)argv, stdout, stderr);
}
