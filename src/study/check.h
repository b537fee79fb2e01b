/* --check: holds a student's values against the solved case. */
#ifndef FBR_STUDY_CHECK_H
#define FBR_STUDY_CHECK_H

#include "study/request.h"

typedef struct {
    bool agrees;
    message table; /* a line for each value */
    message text;
} verdict;

/* The case is left as it was. */
bool check_answers(job *j, verdict *v, message *why);

void put_verdict(output *o, const verdict *v);

#endif
