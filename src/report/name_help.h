/* fbr help NAME: one quantity or option, the table of all symbols, or the correlations. */
#ifndef FBR_REPORT_NAME_HELP_H
#define FBR_REPORT_NAME_HELP_H

#include "base/output.h"
#include "case/schema.h"

/* With is_chosen, it tells of that command's quantity alone. */
bool put_help_on_name(output *o, const schema *s, bool is_chosen, const char *name, message *why);

#endif
