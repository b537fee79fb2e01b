/* The aligned lines of a report: name, value, unit and meaning. */
#ifndef FBR_REPORT_PAGE_H
#define FBR_REPORT_PAGE_H

#include "base/number.h"
#include "case/worksheet.h"
#include "report/headings.h"
#include "units/units.h"

typedef struct {
    output *o;
    const cursor *at;
    const case_state *c;
    const style *look;
    int digits;
    size_t name_width, value_width, unit_width;
    const char *title;    /* to print before the next line, or NULL */
    bool has_handy_units; /* such as MW and mm, in place of W and m */
    bool is_markdown;
    bool is_brief; /* each quantity gets one line */
} page;

/* A datasheet has handy units, and so has any report in US units. */
page page_for(output *o, const cursor *at, const style *look, int digits);

/* The same in plain SI, as a worked solution is. */
page page_in_si(output *o, const cursor *at, int digits);

typedef struct {
    numeral number;
    const char *text, *unit; /* text is NULL for a number */
} shown_value;

/* A number of this quantity, in the page's units. */
shown_value page_show(const page *p, size_t slot, double number);

/* The same in the unit that `like` would have. */
shown_value page_show_like(const page *p, size_t slot, double number, double like);

void page_put_heading(const page *p, const char *heading);

/* The header that Markdown needs above lines of quantities. */
void page_start_table(const page *p);

/* A paragraph, or an item of a list if it starts with a dash. */
void page_put_words(const page *p, const char *words);
/* `remark` follows the meaning in brackets, and may be NULL. */
void page_put_line(page *p, size_t slot, const char *remark);

/* A line under that of a result: "weight_low to weight_high: 36 to 280 t". */
void page_put_range(const page *p, size_t slot, const char *label, double low, double high);
/* The remark for an input that a design question finds. */
const char *page_how_found(const page *p, size_t slot);

/* The given inputs, and then the defaults that were used. is_wanted picks some by slot, or is NULL for all. */
void page_put_inputs(page *p, const worksheet *s, const bool *is_wanted);

/* The units in which people read figures: MW and mm on a datasheet, or in and psia in the United States. */
typedef enum { ON_SHEET = 1, IN_SENTENCE = 2 } unit_place;

/* NULL for the system's plain unit. */
const char *handy_unit(unit_system system, unit_place place, dimension d, bool is_grain, double number);

/* Appends the words with each of their marked figures to three digits, in a handy unit. */
void say_with_units(const char *words, unit_system system, message *text);

#endif
