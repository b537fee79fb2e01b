/* Reads --minimize, --maximize and --subject-to. */
#ifndef FBR_RUN_OBJECTIVE_H
#define FBR_RUN_OBJECTIVE_H

#include "run/arguments.h"
#include "study/request.h"

/* The inputs that they free are read with the other settings. */
bool objective_read(const arguments *a, request *r, pool *memory, message *why);

#endif
