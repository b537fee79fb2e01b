#include "harness.h"

#include <string.h>

const quantity *quantity_and_text(const uint8_t *data, size_t size, pool *memory, const char **text) {
    static schema s;
    if (!s.command) {
        schema_build(&s, &reactor_command);
    }
    const quantity *q = size > 0 ? s.at[data[0] % s.count].q : NULL;
    if (!q || !is_input(q) || is_text(q)) {
        return NULL;
    }
    char *copy = pool_take(memory, size, 1);
    require(copy != NULL);
    *text = memcpy(copy, data + 1, size - 1);
    return q;
}

void run_on_file(const char *const *words, size_t count, const uint8_t *data, size_t size) {
    static FILE *sink;
    sink = sink ? sink : tmpfile();
    FILE *file = fopen("input", "wb");
    require(sink && file && fwrite(data, 1, size, file) == size);
    require(fclose(file) == 0);
    const char *line[32] = {0};
    memcpy(line, words, count * sizeof *words);
    line[count] = "input";
    rewind(sink);
    const exit_status status = run_fbr((int)count + 1, line, sink, sink);
    require(status == EXIT_DONE || status == EXIT_BAD_INPUT || status == EXIT_NO_SOLUTION);
}
