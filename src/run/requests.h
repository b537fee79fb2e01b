/* Turns arguments and case files into a request. */
#ifndef FBR_RUN_REQUESTS_H
#define FBR_RUN_REQUESTS_H

#include "report/style.h"
#include "run/arguments.h"
#include "run/case_layers.h"
#include "study/request.h"

/* The inputs that they free are read with the other settings. */
bool objective_read(const arguments *a, request *r, pool *memory, message *why);

/* Reads what the options ask for, and checks that they go together. */
bool style_read(const arguments *a, bool is_terminal, style *look, message *why);

/* r->schema is set. */
bool questions_read(const arguments *a, const style *look, request *r, pool *memory, message *why);

/* Merges the case files and the flags into the request's settings. */
bool settings_read(const arguments *a, const filed_input filed[MAX_SLOTS], request *r, note_list *notes, pool *memory,
                   message *why);

#endif
