/* Reads a size table whose sizes run along a row, with one sample a row below, as a laser sizer's export does. */
#ifndef FBR_TEXT_FILES_SIZE_ROWS_H
#define FBR_TEXT_FILES_SIZE_ROWS_H

#include "text/files/size_classes.h"

/* The row of sizes; NULL if the table has another layout. */
const grid_row *size_row_of(const grid *g);

/* *stated is the Sauter mean that the file gives for the sample, in m, or NaN. */
bool size_rows_read(grid *g, const grid_row *size_row, const sieve_hints *hints, pool *memory, sieve_analysis *analysis,
                    double *stated, note_list *notes, message *why);

/* Is this the heading of a Sauter mean, such as D[3,2]? */
bool names_sauter_mean(const char *heading);

#endif
