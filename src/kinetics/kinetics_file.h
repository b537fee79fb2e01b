/* Reads a file of reactions and rate laws into a network for the library. */
#ifndef FBR_KINETICS_KINETICS_FILE_H
#define FBR_KINETICS_KINETICS_FILE_H

#include "base/notes.h"
#include "base/pool.h"
#include "kinetics/rate_set.h"

/* In the pool's memory. NULL after an error. */
const kinetics_file *kinetics_read(const char *path, pool *memory, note_list *notes, message *why);

#endif
