/* Reads a file of reactions and rate laws into a network for the library. */
#ifndef FBR_TEXT_KINETICS_KINETICS_FILE_H
#define FBR_TEXT_KINETICS_KINETICS_FILE_H

#include "text/kinetics/rate_set.h"
#include "text/notes.h"
#include "text/pool.h"

/* In the pool's memory. NULL after an error. */
const kinetics_file *kinetics_read(const char *path, pool *memory, note_list *notes, message *why);

#endif
