/* The shells' completion scripts. */
#ifndef FBR_REPORT_COMPLETION_H
#define FBR_REPORT_COMPLETION_H

#include "base/output.h"

void put_bash_completion(output *o);
void put_zsh_completion(output *o);

#endif
