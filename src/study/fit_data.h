/* The measured rows of a fit, held in memory. */
#ifndef FBR_STUDY_FIT_DATA_H
#define FBR_STUDY_FIT_DATA_H

#include "study/cursor.h"

typedef struct {
    const cursor *at;
    size_t rows, width; /* width: the batch's columns that are inputs or measured */
    size_t column_of[MAX_SLOTS];
    size_t points;               /* measured cells */
    double scales[MAX_MEASURED]; /* what each column's residuals are divided by: its root mean square, or 1 if it is
                                    alone */
    byte_buffer storage;         /* each row's cells, then its line */
} fit_data;

/* Reads every row that has a measured value. Free the data whether or not this succeeds. */
bool fit_data_read(fit_data *data, const cursor *at, note_list *notes, message *why);
void fit_data_free(fit_data *data);

/* Makes a row the batch's present one, and sets the case from it. */
void fit_data_select(const fit_data *data, size_t row);

/* The selected row's n-th measured value; NaN for an empty cell. */
double fit_measured(const cursor *at, size_t n);

/* Evaluates that row, and gives the model's n-th value; NaN if the case fails. */
double fit_predicted(const cursor *at, size_t n);

#endif
