/* What a worksheet lacks, and why an input has no effect on it. */
#ifndef FBR_CASE_MISSING_H
#define FBR_CASE_MISSING_H

#include "case/worksheet.h"

/* Names the inputs that the slot lacks, or with NO_SLOT those that the command lacks. Returns how many. */
size_t say_missing(const worksheet *s, size_t slot, message *text);

/* The same in short: "needs --dt and --rho-s". */
void say_missing_flags(const worksheet *s, size_t slot, message *text);

/* Says why a given input has no effect. */
void say_unused(const worksheet *s, size_t slot, message *text);

#endif
