/* From the words of a command line to an exit status. */
#ifndef FBR_RUN_RUN_H
#define FBR_RUN_RUN_H

#include "base/message.h"

#include <stdio.h>

/* Runs fbr on these words, of which the first is the program's name. */
exit_status run_fbr(int count, const char *const *words, FILE *out, FILE *errors);

#endif
