/* Remarks on how the input was read, kept until there is a place to print them. */
#ifndef FBR_BASE_NOTES_H
#define FBR_BASE_NOTES_H

#include "base/message.h"
#include "base/pool.h"

#include <stdio.h>

enum { MAX_NOTES = 32 };

/* Start it as {0}. */
typedef struct {
    size_t count, printed;
    const char *text[MAX_NOTES];
    pool memory;
} note_list;

/* A note that is there already is not added again. With NULL for the list, it is not kept. */
void note(note_list *notes, const char *format, ...) PRINTF_LIKE(2);

/* Those that are not yet printed. */
void notes_print(note_list *notes, FILE *errors);

#endif
