/* How the results are to be written. */
#ifndef FBR_REPORT_STYLE_H
#define FBR_REPORT_STYLE_H

#include "base/words.h"
#include "tables/rows.h"
#include "units/units.h"

#include <string.h>

enum { BRIEF_LINES = 24, BRIEF_SHEET_LINES = 40 };
typedef struct {
    output_format format;
    unit_system units;
    int digits;       /* 0 for the format's own */
    const char *get;  /* the text of --get, or NULL */
    const char *plot; /* the path of --plot, or NULL */
    bool explains;
    bool is_brief; /* the report fits one screen */
    bool lacks_header;
} style;

static inline bool asks_for_all(const style *look) {
    return look->get && same_name(look->get, "all");
}

static inline bool asks_by_name(const style *look) {
    return look->get && !asks_for_all(look);
}

static inline bool saves_case(const style *look) {
    return look->format == FORMAT_CASE || look->format == FORMAT_BUILT;
}
static inline bool plot_takes_terminal(const style *look) {
    return look->plot && strcmp(look->plot, "-") == 0;
}

/* The format's own digits, unless --digits says otherwise. */
static inline int digits_for(const style *look, output_format format) {
    return look->digits > 0 ? look->digits : (format == FORMAT_TEXT || format == FORMAT_MARKDOWN ? 4 : 6);
}

static inline row_writer writer_for(const style *look, output_format format, output *o, const column_heading *headings,
                                    size_t count) {
    return (row_writer){.out = o,
                        .format = format,
                        .digits = digits_for(look, format),
                        .headings = headings,
                        .count = count,
                        .lacks_header = look->lacks_header};
}

#endif
