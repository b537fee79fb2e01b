/* A quantity's name and unit, as the output shows them. */
#ifndef FBR_REPORT_HEADINGS_H
#define FBR_REPORT_HEADINGS_H

#include "report/style.h"
#include "study/cursor.h"

/* In the style's system, or in unit_text if that is not NULL. */
bool heading_of(const cursor *at, const style *look, const quantity *q, const char *unit_text, column_heading *h,
                unit *u, message *why);

/* Splits "height[ft]" in place, and returns the unit or NULL. */
char *split_unit(char *name);

/* Marks as used the inputs that convert what --get asks for, such as the temperature for a flow in Nm3/h. */
void use_inputs_of_units(const style *look, request *r);

#endif
