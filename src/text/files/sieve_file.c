#include "text/files/sieve_file.h"

#include "text/files/size_columns.h"
#include "text/files/size_rows.h"
#include "text/number.h"

enum { ROWS_BESIDE_CLASSES = 500 };

static const double LARGEST_LIKELY_MEAN = 0.075; /* m */

/* From a line such as "D[3,2],58.1 um" beside the table; NaN if there is none. */
static double stated_mean(grid *g) {
    for (const grid_row *row = g->rows; row < g->rows + g->count; row++) {
        for (size_t i = 0; i + 1 < row->count; i++) {
            if (!names_sauter_mean(row->cells[i]) || !is_figure(row->cells[i + 1])) {
                continue;
            }
            message ignored;
            message_clear(&ignored);
            size_heading h = size_heading_of(row->cells[i]);
            size_span size;
            h = h.has_unit ? h : size_heading_of(grid_cell(row, i + 2));
            h = h.has_unit ? h : size_heading_of("um");
            return size_cell_read(g, row, i + 1, &h, &size, &ignored) ? size.low : NAN;
        }
    }
    return NAN;
}

static void judge(sieve_analysis *analysis, double stated, pool *memory) {
    const double own = fbr_sauter_mean(&analysis->sizes);
    if (own > LARGEST_LIKELY_MEAN) {
        analysis->why_implausible = "the mean size is over 7 cm; check the unit of the apertures";
    } else if (fabs(own / stated - 1) > 0.05) {
        message text;
        message_clear(&text);
        say(&text,
            "the file gives D[3,2] as %s um, but its classes as read give %s um; check --sieve-sizes and "
            "--sieve-amounts",
            numeral_of(1e6 * stated, 4).text, numeral_of(1e6 * own, 4).text);
        analysis->why_implausible = pool_copy(memory, text.text);
    }
}

bool sieve_read(const char *path, const sieve_hints *hints, pool *memory, sieve_analysis *analysis, note_list *notes,
                message *why) {
    text_file file;
    grid g = {0};
    double stated = NAN;
    const bool has_grid =
        text_open(&file, path, why) && grid_read(&g, &file, FBR_MAX_SIZE_CLASSES + ROWS_BESIDE_CLASSES, why);
    const grid_row *size_row = has_grid ? size_row_of(&g) : NULL;
    const bool is_read = size_row ? size_rows_read(&g, size_row, hints, memory, analysis, &stated, notes, why)
                                  : has_grid && size_columns_read(&g, hints, memory, analysis, notes, why);
    if (is_read) {
        marks_note(&g.marks, g.name, notes);
        judge(analysis, isnan(stated) ? stated_mean(&g) : stated, memory);
    }
    if (is_read && analysis->caution) {
        note(notes, "%.200s: %s", g.name, analysis->caution);
    }
    text_close(&file);
    pool_free(&g.memory);
    return is_read;
}
