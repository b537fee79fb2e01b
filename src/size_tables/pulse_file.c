#include "size_tables/pulse_file.h"

#include "base/number.h"
#include "base/words.h"
#include "size_tables/size_headings.h"
#include "tables/record.h"

#include <string.h>

enum { MOST_READINGS = 100000 };

/* A cell's own unit is taken if a `usual` one is offered; a reading's unit does not matter. */
static bool read_figure(grid *g, const grid_row *row, size_t column, const unit *usual, double *number, message *why) {
    char scratch[CELL_NUMBER_SIZE];
    const char *plain = marks_plain_number(&g->marks, grid_cell(row, column), row->line, scratch, why);
    const size_t length = plain ? number_read(plain, number) : 0;
    if (plain && (length == 0 || !isfinite(*number) || !is_figure(plain))) {
        say(why, "this must be a number");
    } else if (plain && usual) {
        unit own = *usual;
        if (!*skip_blanks(plain + length) || unit_read(skip_blanks(plain + length), TIME, &own, why)) {
            *number = unit_to_si(&own, *number);
            return true;
        }
    } else if (plain) {
        return true;
    }
    return grid_blame(g, row, column, why);
}

/* The times are the first of two columns, unless only the second is headed so. Their unit may have a row of its own. */
static bool read_header(const grid *g, const grid_row *first, size_t *times, unit *u, note_list *notes, message *why) {
    *u = unit_si();
    *times = 0;
    if (grid_figures(first) > 2) {
        return REFUSE(why, "%.200s has more than two columns of numbers; keep the times and one column of readings",
                      g->name);
    }
    for (const grid_row *row = first; row > g->rows && row + 2 > first; row--) {
        for (size_t i = 0; i < 2 && row[-1].count >= 2; i++) {
            const char *heading = row[-1].cells[i];
            if ((i == 0 || !strchr(heading, '/')) && find_unit(heading, TIME, u)) {
                *times = i;
                return true;
            }
            *times = i == 1 && mentions(heading, "time") && !mentions(row[-1].cells[0], "time") ? 1 : *times;
        }
    }
    if (!strpbrk(first->cells[*times], "smh")) {
        note(notes, "%.200s gives its times no unit, so they are read as s; head them as \"time [min]\" for another",
             g->name);
    }
    return true;
}

static bool read_readings(grid *g, pool *memory, fbr_pulse *pulse, note_list *notes, message *why) {
    const grid_row *row = g->rows;
    const grid_row *end = g->rows + g->count;
    while (row < end && (row->is_hashed || row->count < 2 || !is_figure(row->cells[0]))) {
        row++;
    }
    /* A first reading with a slip in its time is still the first, and is refused as such. */
    if (row < end && row >= g->rows + 2 && !row[-1].is_hashed && is_figure(grid_cell(row - 1, 1)) &&
        grid_figures(row - 2) == 0) {
        row--;
    }
    size_t times = 0;
    unit u;
    fbr_reading *at = pool_take(memory, g->count + 1, sizeof *at);
    *pulse = (fbr_pulse){at, 0};
    if (!(at ? row == end || read_header(g, row, &times, &u, notes, why) : NO_MEMORY(why))) {
        return false;
    }
    for (; row < end; row++) {
        if (row->is_hashed || is_summary_label(row->cells[0]) || grid_figures(row) == 0) {
            note(notes, "%.200s, line %lu: this is no reading, so it is left out", g->name, row->line);
            continue;
        }
        if (!read_figure(g, row, times, &u, &at->time, why) ||
            !read_figure(g, row, 1 - times, NULL, &at->reading, why)) {
            return false;
        }
        if (at->time < 0 || (pulse->count > 0 && at->time <= at[-1].time)) {
            say(why, "the times must start at 0 or later, and rise; sort the rows, and keep one for each time");
            return grid_blame(g, row, times, why);
        }
        at++;
        pulse->count++;
    }
    return pulse->count >= 3 || REFUSE(why, "%.200s needs three or more rows of a time and a reading", g->name);
}

bool pulse_read(const char *path, pool *memory, fbr_pulse *pulse, note_list *notes, message *why) {
    text_file file;
    grid g = {0};
    const bool is_read = text_open(&file, path, why) && grid_read(&g, &file, MOST_READINGS, why) &&
                         read_readings(&g, memory, pulse, notes, why);
    if (is_read) {
        marks_note(&g.marks, g.name, notes);
    }
    text_close(&file);
    pool_free(&g.memory);
    return is_read;
}
