#include "base/words.h"

#include <string.h>

bool starts_with(const char *text, const char *prefix) {
    return strncmp(text, prefix, strlen(prefix)) == 0;
}

bool ends_with_any_case(const char *text, const char *suffix) {
    const size_t length = strlen(text);
    return length >= strlen(suffix) && same_name(text + length - strlen(suffix), suffix);
}

size_t blank_length(const char *text) {
    static const char *const wide[] = {"\xc2\xa0",     "\xe2\x80\x89", "\xe2\x80\xaf",
                                       "\xe2\x80\x8b", "\xef\xbb\xbf", "\xe3\x80\x80"};
    if ((unsigned char)*text < 0x80) {
        return *text == ' ' || *text == '\t';
    }
    for (size_t i = 0; i < sizeof wide / sizeof *wide; i++) {
        if (starts_with(text, wide[i])) {
            return strlen(wide[i]);
        }
    }
    return 0;
}

const char *skip_blanks(const char *text) {
    for (size_t blank = blank_length(text); blank > 0; blank = blank_length(text)) {
        text += blank;
    }
    return text;
}

char *trim(char *text) {
    text += skip_blanks(text) - text;
    char *end = text;
    for (char *at = text; *at;) {
        const size_t blank = *at > ' ' && *at < 0x7f ? 0 : blank_length(at);
        at += blank > 0 ? blank : 1;
        end = blank > 0 ? end : at;
    }
    *end = '\0';
    return text;
}

bool copy_text(char *to, size_t size, const char *from, size_t length) {
    const size_t kept = length < size ? length : size - 1;
    memmove(to, from, kept);
    to[kept] = '\0';
    return kept == length;
}

void fold_name(const char *name, char folded[NAME_SIZE]) {
    size_t length = 0;
    for (; *name && length + 1 < NAME_SIZE; name++) {
        if (*name != '_' && *name != '-' && *name != ' ') {
            folded[length++] = lower_case(*name);
        }
    }
    folded[length] = '\0';
}

bool same_name(const char *a, const char *b) {
    char folded_a[NAME_SIZE];
    char folded_b[NAME_SIZE];
    fold_name(a, folded_a);
    fold_name(b, folded_b);
    return strcmp(folded_a, folded_b) == 0;
}

void spell_in_latin(const char *name, char latin[NAME_SIZE]) {
    static const char *const letters[][2] = {
        {"\xce\xb7", "eta"},   {"\xce\xb8", "theta"}, {"\xce\xbb", "lambda"}, {"\xce\xbd", "nu"},
        {"\xcf\x88", "psi"},   {"\xce\xb1", "alpha"}, {"\xce\xb2", "beta"},   {"\xce\xb3", "gamma"},
        {"\xce\xb4", "delta"}, {"\xce\x94", "delta"}, {"\xce\xb5", "eps"},    {"\xcf\xb5", "eps"},
        {"\xce\xba", "kappa"}, {"\xce\xbc", "mu"},    {"\xc2\xb5", "mu"},     {"\xcf\x81", "rho"},
        {"\xcf\x83", "sigma"}, {"\xcf\x84", "tau"},   {"\xcf\x86", "phi"},    {"\xcf\x95", "phi"},
        {"\xce\xa6", "phi"},   {"\xe2\x82\x80", "0"}, {"\xe2\x82\x82", "2"},  {"\xe2\x82\x90", "a"},
        {"\xe2\x82\x91", "e"}, {"\xe2\x82\x92", "0"}, {"\xe2\x82\x97", "l"},  {"\xe2\x82\x98", "m"},
        {"\xe2\x82\x9a", "p"}, {"\xe2\x82\x9b", "s"}, {"\xe2\x82\x9c", "t"},  {"\xe1\xb5\xa3", "r"},
        {"\xe1\xb5\xa6", "b"}};
    const size_t count = sizeof letters / sizeof *letters;
    size_t length = 0;
    while (*name && length + sizeof "lambda" < NAME_SIZE) {
        size_t i = (unsigned char)*name < 0x80 ? count : 0;
        while (i < count && !starts_with(name, letters[i][0])) {
            i++;
        }
        const size_t written = i < count ? strlen(letters[i][1]) : 1;
        memcpy(latin + length, i < count ? letters[i][1] : name, written);
        length += written;
        name += i < count ? strlen(letters[i][0]) : 1;
    }
    latin[length] = '\0';
}

static size_t least(size_t a, size_t b) {
    return a < b ? a : b;
}

static bool looks_alike(char a, char b) {
    return a == b || (a == '0' && b == 'o') || (a == 'o' && b == '0');
}

size_t name_distance(const char *a, const char *b) {
    char x[NAME_SIZE];
    char y[NAME_SIZE];
    fold_name(a, x);
    fold_name(b, y);
    size_t rows[3][NAME_SIZE] = {{0}};
    size_t result = 0;
    for (size_t i = 0; i == 0 || x[i - 1]; i++) {
        size_t *row = rows[i % 3];
        const size_t *above = rows[(i + 2) % 3];
        row[0] = result = i;
        for (size_t j = 1; y[j - 1]; j++) {
            row[j] =
                i == 0 ? j : least(least(above[j], row[j - 1]) + 1, above[j - 1] + !looks_alike(x[i - 1], y[j - 1]));
            if (i > 1 && j > 1 && x[i - 1] == y[j - 2] && x[i - 2] == y[j - 1]) {
                row[j] = least(row[j], rows[(i + 1) % 3][j - 2] + 1);
            }
            result = row[j];
        }
    }
    return result;
}

bool is_likely_slip(const char *typed, const char *own) {
    char x[NAME_SIZE];
    char y[NAME_SIZE];
    fold_name(typed, x);
    fold_name(own, y);
    const size_t length = least(strlen(x), strlen(y));
    const size_t edits = name_distance(x, y);
    if (length >= 3 && (starts_with(y, x) || (length >= 5 && starts_with(x, y)))) {
        return true;
    }
    return length >= 5 ? edits <= (length >= 7 ? 2U : 1U) : length >= 2 && edits <= 1 && x[0] == y[0];
}

bool next_word(const char **list, char word[NAME_SIZE]) {
    const char *start = *list + strspn(*list, " ");
    const size_t length = strcspn(start, " ");
    (void)copy_text(word, NAME_SIZE, start, length);
    *list = start + length;
    return length > 0;
}

bool list_has(const char *list, const char *name) {
    char word[NAME_SIZE];
    while (next_word(&list, word)) {
        if (same_name(word, name)) {
            return true;
        }
    }
    return false;
}

char *next_item(char **rest, char separator) {
    char *item = *rest;
    if (!item) {
        return NULL;
    }
    *rest = strchr(item, separator);
    if (*rest) {
        *(*rest)++ = '\0';
    }
    return trim(item);
}

size_t utf8_length(const char *text) {
    const unsigned char *bytes = (const unsigned char *)text;
    if (bytes[0] < 0x80) {
        return 1;
    }
    if (bytes[0] < 0xc2 || bytes[0] > 0xf4) {
        return 0;
    }
    const size_t length = 2U + (bytes[0] >= 0xe0) + (bytes[0] >= 0xf0);
    unsigned long code = bytes[0] & (0x7fU >> length);
    for (size_t i = 1; i < length; i++) {
        if ((bytes[i] & 0xc0) != 0x80) {
            return 0;
        }
        code = code << 6 | (bytes[i] & 0x3fU);
    }
    const bool is_shortest = length == 2 || code >= (length == 3 ? 0x800UL : 0x10000UL);
    const bool is_character = code <= 0x10ffff && (code < 0xd800 || code > 0xdfff) && code != 0xfffe && code != 0xffff;
    return is_shortest && is_character ? length : 0;
}

size_t utf8_encode(unsigned long code, char *to) {
    static const unsigned long lead[] = {0, 0, 0xc0, 0xe0, 0xf0};
    const size_t length = 1U + (code >= 0x80) + (code >= 0x800) + (code >= 0x10000);
    for (size_t i = length - 1; i > 0; i--) {
        to[i] = (char)(0x80 | (code & 0x3f));
        code >>= 6;
    }
    to[0] = (char)(lead[length] | code);
    return length;
}

size_t text_width(const char *text) {
    size_t width = 0;
    for (; *text; text++) {
        width += (*text & 0xc0) != 0x80;
    }
    return width;
}
