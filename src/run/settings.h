/* Merges the case files and the flags into the request's settings. */
#ifndef FBR_RUN_SETTINGS_H
#define FBR_RUN_SETTINGS_H

#include "run/arguments.h"
#include "study/request.h"

/* A case file can add --samples and --seed to the arguments. */
bool settings_read(arguments *a, request *r, pool *memory, message *why);

#endif
