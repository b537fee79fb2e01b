/* The few things that ISO C cannot do. Each has a fallback that is correct, if less pleasant. */
#ifndef FBR_BASE_PLATFORM_H
#define FBR_BASE_PLATFORM_H

#include <stdbool.h>
#include <stdio.h>

bool platform_is_terminal(FILE *file);

/* Reads what is there without waiting for a full buffer. Returns 0 at the end, and sets *error to errno on failure. */
size_t platform_read(FILE *file, char *buffer, size_t size, int *error);

/* Stops the system from translating the file's bytes. */
void platform_use_binary(FILE *file);

/* Opens a new file for writing; NULL if it exists. */
FILE *platform_create(const char *path);

/* Renames over an existing file. */
bool platform_replace(const char *from, const char *to);

/* Did a write fail because the reader has gone, as `head` does? */
bool platform_is_closed_pipe(int error);

bool platform_is_absolute(const char *path);

/* The working folder; false if it does not fit or cannot be known. */
bool platform_working_folder(char *folder, size_t size);

/* Is there something at the path that a rename would sever or destroy: a link, a device or a pipe? */
bool platform_is_shared(const char *path);

/* How many threads can run at once; 1 if that is not known. */
size_t platform_processors(void);

/* Seconds since some fixed time. */
double platform_seconds(void);

#endif
