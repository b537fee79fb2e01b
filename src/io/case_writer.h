/* --format case: the inputs, as a case file that gives the same result. */
#ifndef FBR_IO_CASE_WRITER_H
#define FBR_IO_CASE_WRITER_H

#include "engine/job.h"

void put_case_file(job *j);

#endif
