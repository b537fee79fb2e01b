/* Shares a long sweep among the processors. The output is the same, byte for byte. */
#ifndef FBR_RUN_THREAD_POOL_H
#define FBR_RUN_THREAD_POOL_H

#include "run/row_runner.h"

/* In place of runner_run over the whole grid. False, with nothing done, if this run or this platform does not suit. */
bool run_in_threads(runner *r, const style *look, output *out);

#endif
