#include "base/pool.h"

#include <stdint.h>
#include <stdlib.h>
#include <string.h>

struct pool_block {
    struct pool_block *older;
    max_align_t memory[];
};

void *pool_take(pool *p, size_t count, size_t size) {
    if (count > (SIZE_MAX - sizeof(struct pool_block)) / size) {
        return NULL;
    }
    struct pool_block *block = calloc(1, sizeof *block + count * size);
    if (!block) {
        return NULL;
    }
    block->older = p->newest;
    p->newest = block;
    return block->memory;
}

char *pool_copy(pool *p, const char *text) {
    const size_t size = strlen(text) + 1;
    char *copy = pool_take(p, size, 1);
    return copy ? memcpy(copy, text, size) : NULL;
}

void pool_free(pool *p) {
    while (p->newest) {
        struct pool_block *older = p->newest->older;
        free(p->newest);
        p->newest = older;
    }
}
