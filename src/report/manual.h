/* The manual page, in roff. */
#ifndef FBR_REPORT_MANUAL_H
#define FBR_REPORT_MANUAL_H

#include "base/output.h"

void put_manual(output *o);

#endif
