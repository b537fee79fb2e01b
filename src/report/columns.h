/* What each row of the output holds. Columns are chosen once; filling them needs no names. */
#ifndef FBR_REPORT_COLUMNS_H
#define FBR_REPORT_COLUMNS_H

#include "study/request.h"

typedef enum {
    COLUMN_RESULT,
    COLUMN_INPUT, /* one that varies; it stays in a failed row */
    COLUMN_TARGET,
    COLUMN_CARRIED,
    COLUMN_PERCENTILE,
    COLUMN_SENSITIVITY,
    COLUMN_PROFILE,
    COLUMN_STATUS
} column_kind;

typedef struct {
    column_kind kind;
    const quantity *q; /* NULL for a carried column, a sensitivity and the status */
    size_t slot;
    size_t index; /* of the batch's column, the percentile or the sensitivity */
    unit unit;
    bool converts;
} output_column;

typedef struct {
    size_t count;
    output_column *at;
    column_heading *headings;
    cell *cells;
    char status[OWN_TEXT_SIZE];
} column_set;

typedef enum {
    COLUMNS_FOR_TABLE, /* what varies, the results, and the status */
    COLUMNS_FOR_LINE,  /* the results alone */
    COLUMNS_FOR_OBJECT /* every quantity, unless --get chooses */
} column_purpose;

/* Also chooses the results of j->study. */
bool columns_choose(job *j, column_purpose purpose, column_set *set, message *why);

/* From the job's present case; point is the row of a profile, or NULL. */
void columns_fill(const job *j, column_set *set, const fbr_profile_point *point);

/* A quantity's heading and unit in the job's system, or in unit_text if that is not NULL. */
bool column_units(const job *j, const quantity *q, const char *unit_text, column_heading *h, unit *u, message *why);

/* Splits "height[ft]" in place, and returns the unit or NULL. */
char *split_unit(char *name);

#endif
