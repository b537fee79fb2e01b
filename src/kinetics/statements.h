/* A kinetics file as statements in plain characters, each of which remembers where it was typed. */
#ifndef FBR_KINETICS_STATEMENTS_H
#define FBR_KINETICS_STATEMENTS_H

#include <stdint.h>

#include "base/message.h"
#include "base/pool.h"
#include "kinetics/kinetics_file.h"

typedef struct {
    uint32_t line, column;
} typed_place;

/* The statements stand one after another, each with its terminator. An empty one ends them. */
typedef struct {
    const char *path;
    char *text;
    typed_place *places; /* one for each byte of the text */
    size_t length;
    const typed_line *typed;
} statements;

/* Drops comments, joins continued lines, and writes pasted signs as they would be typed. */
bool statements_read(const char *path, pool *memory, statements *all, message *why);

static inline unsigned long line_at(const statements *all, const char *at) {
    return all->places[at - all->text].line;
}

/* Puts the file, line and column of a place in the text before the cause in `why`. Always false. */
bool blame_place(const statements *all, const char *at, message *why);

/* An expression that gives the cause with its place, and is false. */
#define REFUSE_PLACE(all, at, why, ...) (say(why, __VA_ARGS__), (void)blame_place(all, at, why), as_failure())

/* The length of the name at the start of text: a letter, and then letters, digits and _. */
size_t name_length(const char *text);

#endif
