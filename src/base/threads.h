/* Work for several threads, where the C library has them. */
#ifndef FBR_BASE_THREADS_H
#define FBR_BASE_THREADS_H

#include <stddef.h>

enum { MAX_WORKERS = 4 };

/* How many are worth starting; 1 without threads. */
size_t worker_count(void);

/* Calls `work` on each of `count` contexts that lie `size` bytes apart, and returns when all are done. This thread
 * takes the first, and any that no other can. */
void run_workers(int (*work)(void *context), void *contexts, size_t size, size_t count);

#endif
