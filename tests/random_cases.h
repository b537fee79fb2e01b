/* Seeded command lines that reach every command, model and convention. */
#ifndef FBR_TESTS_RANDOM_CASES_H
#define FBR_TESTS_RANDOM_CASES_H

#include "support.h"

/* Each number is ordinary, or with the chance `wildness` comes from anywhere in the range of doubles. */
void random_case(double wildness, message *line);

#endif
