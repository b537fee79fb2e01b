/* The plain arithmetic of a worked solution. */
#ifndef FBR_TEXT_ARITHMETIC_H
#define FBR_TEXT_ARITHMETIC_H

/* Numbers, + - * / ^, brackets, sqrt, exp, ln and pi. NaN for anything else. */
double arithmetic_value(const char *text);

#endif
