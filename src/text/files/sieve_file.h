/* Reads a size table, as labs and instruments write them. */
#ifndef FBR_TEXT_FILES_SIEVE_FILE_H
#define FBR_TEXT_FILES_SIEVE_FILE_H

#include "text/files/size_classes.h"

bool sieve_read(const char *path, const sieve_hints *hints, pool *memory, sieve_analysis *analysis, note_list *notes,
                message *why);

#endif
