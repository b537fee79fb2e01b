/* The three kinds of run. Each returns the exit status, and leaves the cause of a fatal error in why. */
#ifndef FBR_RUN_RUN_H
#define FBR_RUN_RUN_H

#include "study/request.h"

exit_status run_one_case(job *j, message *why);

/* A sweep, a batch or a profile. */
exit_status run_rows(job *j, message *why);

exit_status run_fit(job *j, message *why);

/* The format's own digits, unless --digits says otherwise. */
static inline int digits_for(const job *j, output_format format) {
    return j->digits > 0 ? j->digits : (format == FORMAT_TEXT ? 4 : 6);
}

static inline exit_status status_after_warnings(const job *j, unsigned warnings) {
    return warnings != 0 && has_option(j, OPT_STRICT) ? EXIT_FLAGGED : EXIT_DONE;
}

/* Answers a lone case. If it fails, tells of any input that looks like a slip, and leaves the cause in why. */
bool answer_lone_case(job *j, message *why);

/* One object of a "warnings" array. */
void put_json_warning(output *o, unsigned warning, const char *text, bool is_first);

#endif
