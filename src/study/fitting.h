/* Least squares of inputs on a batch's measured columns. */
#ifndef FBR_STUDY_FITTING_H
#define FBR_STUDY_FITTING_H

#include "numeric/least_squares.h"
#include "study/cursor.h"

/* The measured rows of a fit, held in memory. */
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

/* --fit: least squares of a few inputs on measured columns. */
typedef struct {
    fbr_fit best;
    const char *why_ill_determined; /* NULL if the fit is well determined */
} fit_outcome;

/* Leaves the fitted inputs at their best values. */
bool fit_find(fit_data *data, fit_outcome *fit, message *why);

#endif
