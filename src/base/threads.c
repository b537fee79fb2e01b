#include "base/threads.h"

#include "base/platform.h"

#ifdef FBR_HAS_THREADS
#include <threads.h>

size_t worker_count(void) {
    const size_t processors = platform_processors();
    return processors < MAX_WORKERS ? processors : MAX_WORKERS;
}

void run_workers(int (*work)(void *context), void *contexts, size_t size, size_t count) {
    thrd_t threads[MAX_WORKERS];
    size_t started = 1;
    while (started < count && thrd_create(&threads[started], work, (char *)contexts + started * size) == thrd_success) {
        started++;
    }
    (void)work(contexts);
    for (size_t i = 1; i < count; i++) {
        if (i < started) {
            (void)thrd_join(threads[i], NULL);
        } else {
            (void)work((char *)contexts + i * size);
        }
    }
}
#else
size_t worker_count(void) {
    return 1;
}

void run_workers(int (*work)(void *context), void *contexts, size_t size, size_t count) {
    for (size_t i = 0; i < count; i++) {
        (void)work((char *)contexts + i * size);
    }
}
#endif
