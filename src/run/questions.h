/* Reads what the options ask for, and checks that they go together. */
#ifndef FBR_RUN_QUESTIONS_H
#define FBR_RUN_QUESTIONS_H

#include "report/style.h"
#include "run/arguments.h"
#include "study/request.h"

bool style_read(const arguments *a, bool is_terminal, style *look, message *why);

/* r->schema is set. */
bool questions_read(const arguments *a, const style *look, request *r, pool *memory, message *why);

#endif
