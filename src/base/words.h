/* Names and UTF-8 text, whatever the locale. */
#ifndef FBR_BASE_WORDS_H
#define FBR_BASE_WORDS_H

#include <stdbool.h>
#include <stddef.h>

enum { NAME_SIZE = 64 };

static inline bool is_digit(char c) {
    return c >= '0' && c <= '9';
}

static inline char lower_case(char c) {
    return (char)(c >= 'A' && c <= 'Z' ? c - 'A' + 'a' : c);
}

static inline bool is_letter(char c) {
    return lower_case(c) >= 'a' && lower_case(c) <= 'z';
}

bool starts_with(const char *text, const char *prefix);
bool ends_with_any_case(const char *text, const char *suffix);

/* The bytes of the blank at the start of text, counting no-break and thin spaces; 0 if there is none. */
size_t blank_length(const char *text);
const char *skip_blanks(const char *text);

/* Cuts the blanks from both ends, in place. */
char *trim(char *text);

/* Copies `length` bytes and a terminator. False, with the text cut, if they do not fit. */
bool copy_text(char *to, size_t size, const char *from, size_t length);

/* Lower case, without `_`, `-` and spaces: the form in which names are compared. */
void fold_name(const char *name, char folded[NAME_SIZE]);
bool same_name(const char *a, const char *b);

/* Writes out Greek letters and subscripts, so that a symbol copied from a book becomes a name. */
void spell_in_latin(const char *name, char latin[NAME_SIZE]);

/* Edits between the folded names: insertions, deletions, changes, and swaps of neighbours. 0 passes for o. */
size_t name_distance(const char *a, const char *b);

/* Could someone who meant `own` well have typed this: a letter or two off, or its first letters? */
bool is_likely_slip(const char *typed, const char *own);

/* Steps through a list with spaces between. False at its end. */
bool next_word(const char **list, char word[NAME_SIZE]);
bool list_has(const char *list, const char *name);

/* Splits off the text before the next separator, in place. NULL once *rest is used up. */
char *next_item(char **rest, char separator);

/* The bytes of the well-formed UTF-8 character at the start of text; 0 if it is malformed. */
size_t utf8_length(const char *text);
size_t utf8_encode(unsigned long code, char *to);

/* Characters, as an estimate of terminal columns. */
size_t text_width(const char *text);

#endif
