/* Memory that lives for a whole run and is freed together. */
#ifndef FBR_BASE_POOL_H
#define FBR_BASE_POOL_H

#include <stddef.h>

/* Start it as {0}. */
typedef struct {
    struct pool_block *newest;
} pool;

/* Zeroed memory, or a copy of the text. NULL if there is no memory. */
void *pool_take(pool *p, size_t count, size_t size);
char *pool_copy(pool *p, const char *text);

void pool_free(pool *p);

#endif
