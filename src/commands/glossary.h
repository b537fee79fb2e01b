/* What the books call the quantities, and where their formulas come from. */
#ifndef FBR_COMMANDS_GLOSSARY_H
#define FBR_COMMANDS_GLOSSARY_H

#include <stdbool.h>

/* NULL if the books have no other words for it. */
const char *book_words(const char *name);

/* The source of a step. `cited` is what the step says of itself, and may be NULL. */
const char *source_of(const char *name, const char *cited);

/* Does such a source name authors, and not just say how the step follows? */
bool is_from_literature(const char *source);

#endif
