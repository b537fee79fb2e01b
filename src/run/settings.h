/* Merges the case files and the flags into the request's settings. */
#ifndef FBR_RUN_SETTINGS_H
#define FBR_RUN_SETTINGS_H

#include "run/case_layers.h"
#include "study/request.h"

bool settings_read(const arguments *a, const filed_input filed[MAX_SLOTS], request *r, note_list *notes, pool *memory,
                   message *why);

#endif
