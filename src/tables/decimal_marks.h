/* Decimal marks and thousands separators in a file's cells. */
#ifndef FBR_TABLES_DECIMAL_MARKS_H
#define FBR_TABLES_DECIMAL_MARKS_H

#include "base/notes.h"

enum { CELL_NUMBER_SIZE = 128 };

/* What a file's numbers have shown of its decimal mark. Start it as {0}. */
typedef struct {
    char separator; /* between cells; 0 if there is one column */
    bool has_points, has_commas;
    unsigned long grouped_line;   /* where a mark was first read as a thousands separator; 0 if never */
    unsigned long ambiguous_line; /* where 1.180 was first read as a decimal with nothing to go by */
} decimal_marks;

/* Could this be a whole number with one thousands separator, such as 7,000 or 7.000? */
bool looks_grouped(const char *text, char mark);

static inline bool mark_is_ambiguous(const char *text) {
    return looks_grouped(text, '.') || looks_grouped(text, ',');
}

void marks_learn(decimal_marks *m, const char *text);

/* The cell with its number as fbr's flags write it: a decimal point, and no grouping. NULL if it is ambiguous. */
const char *marks_plain_number(decimal_marks *m, const char *text, unsigned long line, char scratch[CELL_NUMBER_SIZE],
                               message *why);

/* Tells of what was read as grouped, or might have been. */
void marks_note(const decimal_marks *m, const char *file_name, note_list *notes);

#endif
