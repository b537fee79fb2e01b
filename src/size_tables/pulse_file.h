/* Reads a table of times and a tracer's readings after a pulse. */
#ifndef FBR_SIZE_TABLES_PULSE_FILE_H
#define FBR_SIZE_TABLES_PULSE_FILE_H

#include "fbr/rtd.h"
#include "size_tables/grid.h"

bool pulse_read(const char *path, pool *memory, fbr_pulse *pulse, note_list *notes, message *why);

#endif
