/* What each row of the output holds. Columns are chosen once; filling them needs no names. */
#ifndef FBR_REPORT_COLUMNS_H
#define FBR_REPORT_COLUMNS_H

#include "report/headings.h"
#include "study/study.h"

typedef enum {
    COLUMN_RESULT,
    COLUMN_INPUT, /* one that varies; it stays in a failed row */
    COLUMN_TARGET,
    COLUMN_CARRIED,
    COLUMN_PERCENTILE,
    COLUMN_SENSITIVITY,
    COLUMN_PROFILE,
    COLUMN_HOLDS,
    COLUMN_STATUS
} column_kind;

typedef struct {
    column_kind kind;
    const quantity *q; /* NULL for a carried column, a sensitivity, the holds and the status */
    size_t slot;
    size_t index; /* of the batch's column, the percentile or the sensitivity */
    unit unit;
    bool converts, has_chosen_unit;
    const double *source; /* of a number that needs no work; may be NULL */
} output_column;

typedef struct {
    size_t count;
    output_column *at;
    column_heading *headings;
    cell *cells;
    const plan *plan;  /* for which the sources hold, */
    size_t plans_made; /* while the case has made this many */
    char status[OWN_TEXT_SIZE];
    message holds;
} column_set;

typedef enum {
    COLUMNS_FOR_TABLE, /* what varies, the results, and the status */
    COLUMNS_FOR_LINE,  /* the results alone */
    COLUMNS_FOR_OBJECT /* every quantity, unless --get chooses */
} column_purpose;

/* The column of a sweep's axis, in a table. */
size_t column_of_axis(const request *r, const column_set *set, size_t axis);

/* Also tells the study which results to watch, and the case which are asked for by name. */
bool columns_choose(study *s, const style *look, column_purpose purpose, column_set *set, pool *memory, message *why);

/* point is the row of a profile, or NULL. */
void columns_fill(const study *s, column_set *set, const fbr_profile_point *point);

#endif
