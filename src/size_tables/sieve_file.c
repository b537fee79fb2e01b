#include "size_tables/sieve_file.h"

#include "base/number.h"
#include "size_tables/size_columns.h"
#include "size_tables/size_header.h"
#include "size_tables/size_rows.h"

#include <string.h>

enum { ROWS_BESIDE_CLASSES = 500 };

static const double LARGEST_LIKELY_MEAN = 0.075; /* m */

/* Lines of figures about the sample can look like a row of sizes, but then a table with a header stands below them. */
static const grid_row *row_of_sizes(grid *g) {
    const grid_row *row = size_row_of(g);
    size_header *h = row ? pool_take(&g->memory, 1, sizeof *h) : NULL;
    message ignored;
    message_clear(&ignored);
    return h && size_header_find(g, &(sieve_hints){0}, h, &ignored) && h->line > row->line ? NULL : row;
}

static bool read_layout(grid *g, sieve_hints hints, pool *memory, sieve_analysis *analysis, note_list *notes,
                        message *why) {
    if (!size_turns_unfold(g, &hints, notes, why)) {
        return false;
    }
    const grid_row *size_row = hints.size_column ? NULL : row_of_sizes(g);
    const grid_row *percentiles = hints.size_column ? NULL : percentile_row_of(g);
    g->series = MESH_NONE;
    g->has_radii = false;
    if (size_row) {
        return size_rows_read(g, size_row, &hints, memory, analysis, notes, why);
    }
    return percentiles ? percentile_row_read(g, percentiles, &hints, memory, analysis, notes, why)
                       : size_columns_read(g, &hints, memory, analysis, notes, why);
}

static bool finish(const grid *g, pool *memory, sieve_analysis *analysis, message *why) {
    if (fbr_sauter_mean(&analysis->sizes) > LARGEST_LIKELY_MEAN) {
        analysis->why_implausible = "the mean size is over 7 cm; check the unit of the apertures";
    }
    message words;
    message_clear(&words);
    say(&words, "%s%s", analysis->reading, g->has_radii ? " Its radii are doubled." : "");
    if (g->series != MESH_NONE) {
        say(&words, " Sieve numbers are those of the %s series.", g->series == MESH_US ? "US" : "Tyler");
    }
    analysis->reading = pool_copy(memory, words.text);
    return analysis->reading || NO_MEMORY(why);
}

bool sieve_read(const char *path, const sieve_hints *hints, pool *memory, sieve_analysis *analysis, note_list *notes,
                message *why) {
    text_file file;
    grid g = {0};
    const bool has_grid =
        text_open(&file, path, why) && grid_read(&g, &file, FBR_MAX_SIZE_CLASSES + ROWS_BESIDE_CLASSES, why);
    const bool is_read =
        has_grid && read_layout(&g, *hints, memory, analysis, notes, why) && finish(&g, memory, analysis, why);
    if (is_read) {
        marks_note(&g.marks, g.name, notes);
    }
    if (is_read && analysis->caution) {
        note(notes, "%.200s: %s", g.name, analysis->caution);
    }
    if (is_read && analysis->assumption) {
        note(notes, "%.200s: it is assumed that %s; --sieve-sizes aperture, upper or mean settles it", g.name,
             analysis->assumption);
    }
    text_close(&file);
    pool_free(&g.memory);
    return is_read;
}
