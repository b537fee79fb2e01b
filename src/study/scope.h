/* Looks over the shapes that a run's cases can take, before the first row. */
#ifndef FBR_STUDY_SCOPE_H
#define FBR_STUDY_SCOPE_H

#include "study/cursor.h"

/* Fills in the scope of the cursor's request, and refuses a run in which no case could have what it needs. */
bool scope_find(const cursor *at, plan *scope, message *why);

/* Does the library refuse the inputs that the batch's first row gives, whatever their values? */
bool scope_has_conflict(const cursor *at);

#endif
