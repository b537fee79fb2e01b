/* Errors and warnings in words, with the numbers of the case. */
#ifndef FBR_REPORT_WARNING_TEXT_H
#define FBR_REPORT_WARNING_TEXT_H

#include "study/request.h"

exit_status exit_status_of(fbr_status status);
const char *warning_code(unsigned warning);

/* Why the last evaluation failed. */
void describe_error(case_state *c, message *text);

/* One warning of the job's present case. */
void describe_warning(job *j, unsigned warning, message *text);
void describe_unused(const case_state *c, size_t slot, message *text);

/* Why a result has no value, or with NO_SLOT, which inputs the command lacks. Always false. */
bool describe_lack(const case_state *c, size_t slot, message *text);

/* WARN_UNUSED if a given input has no effect on any case of the run. */
unsigned unused_warning(const job *j);

/* "u_0 = 0.3 m/s" */
void say_quantity(const case_state *c, size_t slot, double number, message *text);

/* Prints each of the warnings on the error stream. */
void complain_of_warnings(job *j, unsigned warnings);
void complain_of_warning(const job *j, unsigned warning, const char *text);

#endif
