#include "kinetics/statements.h"

#include <string.h>

#include "base/words.h"
#include "tables/text_file.h"

enum { MAX_TEXT = 1 << 18, LONGEST_SPELLING = 8 };

/* What papers and scripts print, and how it is typed. */
/* clang-format off */
static const char *const signs[][2] = {
    {"**", "^"}, {"\xe2\x88\x92", "-"}, {"\xe2\x80\x93", "-"}, {"\xe2\x80\x91", "-"},
    {"\xe2\x80\x90", "-"}, {"\xc3\x97", "*"}, {"\xc2\xb7", "*"}, {"\xe2\x8b\x85", "*"},
    {"\xe2\x88\x99", "*"}, {"\xe2\x88\x97", "*"}, {"\xc3\xb7", "/"}, {"\xe2\x88\x95", "/"},
    {"\xe2\x81\x84", "/"}, {"\xe2\x88\x9a", "sqrt "}, {"\xc2\xbc", "0.25"}, {"\xc2\xbe", "0.75"},
    {"\xe2\x88\x86", "delta"}, {"<-->", "<=>"}, {"<==>", "<=>"}, {"==>", "->"},
    {"\xe2\x9f\xb7", "<=>"}, {"\xe2\x9f\xba", "<=>"}, {"\xe2\x87\x86", "<=>"}, {"\xe2\xa5\x82", "<=>"},
    {"\xe2\xa5\x84", "<=>"}, {"\xe2\xa5\xa8", "<=>"}, {"\xe2\x87\xbf", "<=>"}, {"\xe2\x9f\xb9", "->"},
    {"\xe2\x9e\x94", "->"}, {"\xe2\x9e\x9c", "->"}, {"\xe2\x9e\x9d", "->"}, {"\xe2\x9e\x9e", "->"},
    {"\xe2\x87\x80", "->"}, {"\xe2\xad\xa2", "->"}, {"\xe2\x87\xbe", "->"}, {"\xc2\xbd", "0.5"},
    {"\xe2\x86\x92", "->"}, {"\xe2\x9f\xb6", "->"}, {"\xe2\x87\x92", "->"}, {"-->", "->"},
    {"\xe2\x87\x8c", "<=>"}, {"\xe2\x87\x84", "<=>"}, {"\xe2\x86\x94", "<=>"}, {"\xe2\x87\x94", "<=>"},
    {"\xe2\x87\x8b", "<=>"}, {"\xc2\xb5mol", "umol"}, {"\xce\xbcmol", "umol"}, {"\xe2\x80\x8b", ""},
    {"[", "("}, {"]", ")"}, {"{", "("}, {"}", ")"},
};
/* clang-format on */

typedef struct {
    statements *all;
    typed_place place;
    size_t start;          /* of the present statement */
    size_t depth, opening; /* its open brackets, and where the outermost stands */
    bool is_raised;        /* within a run of superscripts */
} reader;

static void append(reader *r, const char *text) {
    for (; *text; text++) {
        r->opening = *text == '(' && r->depth == 0 ? r->all->length : r->opening;
        r->depth += *text == '(';
        r->depth -= *text == ')' && r->depth > 0;
        r->all->places[r->all->length] = r->place;
        r->all->text[r->all->length++] = *text;
    }
}

/* The plain form of a superscript digit or sign; 0 for anything else. */
static char superscript(const char *text) {
    static const char *const raised[] = {"\xe2\x81\xb0", "\xc2\xb9",     "\xc2\xb2",     "\xc2\xb3",
                                         "\xe2\x81\xb4", "\xe2\x81\xb5", "\xe2\x81\xb6", "\xe2\x81\xb7",
                                         "\xe2\x81\xb8", "\xe2\x81\xb9", "\xe2\x81\xbb", "\xe2\x81\xba"};
    for (size_t i = 0; i < COUNT(raised); i++) {
        if (starts_with(text, raised[i])) {
            return "0123456789-+"[i];
        }
    }
    return 0;
}

/* Takes one character or sign, and returns its bytes. */
static size_t take_sign(reader *r, const char *text) {
    const size_t length = utf8_length(text) > 0 ? utf8_length(text) : 1;
    const bool was_raised = r->is_raised;
    const bool is_raised_point =
        was_raised && (*text == '.' || starts_with(text, "\xc2\xb7")) && superscript(text + length);
    char plain[NAME_SIZE] = {superscript(text)};
    if (is_raised_point) {
        plain[0] = '.';
    }
    r->is_raised = *plain != 0;
    if (r->is_raised) {
        append(r, was_raised ? "" : "^");
        append(r, plain);
        return length;
    }
    for (size_t i = 0; i < COUNT(signs); i++) {
        if (starts_with(text, signs[i][0])) {
            append(r, signs[i][1]);
            return strlen(signs[i][0]);
        }
    }
    if (blank_length(text) > 0) {
        append(r, r->all->length > r->start ? " " : "");
        return blank_length(text);
    }
    char own[LONGEST_SPELLING];
    (void)copy_text(own, sizeof own, text, length);
    if (starts_with(text, "\xe2\x82") && (unsigned char)text[2] <= 0x89) {
        *plain = (char)('0' + (text[2] & 0xf));
    } else {
        spell_in_latin(own, plain);
    }
    append(r, plain);
    return length;
}

static void end_line(reader *r) {
    statements *all = r->all;
    while (all->length > r->start && strchr(" ;", all->text[all->length - 1])) {
        all->text[--all->length] = '\0';
    }
    if (all->length == r->start) {
        return;
    }
    if (r->depth > 0 || strchr("+-*/^=:>,", all->text[all->length - 1])) {
        append(r, " ");
        return;
    }
    all->places[all->length] = all->places[all->length - 1];
    all->places[all->length++].column++;
    r->start = all->length;
}

/* Does the statement so far end in a number, and not in the digits of a name? */
static bool follows_number(const reader *r) {
    const char *start = r->all->text + r->start;
    const char *at = r->all->text + r->all->length;
    while (at > start && at[-1] == ' ') {
        at--;
    }
    const char *end = at;
    while (at > start && (is_digit(at[-1]) || at[-1] == '.')) {
        at--;
    }
    return at < end && !(at > start && (is_letter(at[-1]) || at[-1] == '_'));
}

/* The bytes of a multiplication sign, or of a minus; 0 for anything else. */
static size_t sign_length(const char *text, char plain) {
    for (size_t i = 0; i < COUNT(signs); i++) {
        if (starts_with(text, signs[i][0])) {
            return signs[i][1][0] == plain && !signs[i][1][1] ? strlen(signs[i][0]) : 0;
        }
    }
    return *text == plain;
}

/* Text that is copied from a page loses its superscripts, and would then read as another number. */
static bool is_pasted_whole(const reader *r, const char *text, message *why) {
    const size_t times = sign_length(text, '*');
    const char *ten = skip_blanks(text + times);
    const bool is_close = r->all->length > r->start && is_digit(r->all->text[r->all->length - 1]);
    if (r->is_raised || !follows_number(r)) {
        return true;
    }
    if (starts_with(text, "\xc2\xbd") || starts_with(text, "\xc2\xbc") || starts_with(text, "\xc2\xbe")) {
        return REFUSE(why, "a digit before a fraction sign could be a sum or a product; write 1.5, or 1*0.5");
    }
    if (times > 0 && starts_with(ten, "10")) {
        const size_t minus = sign_length(ten + 2, '-');
        const char *power = ten + 2 + minus + (!minus && ten[2] == '+' && times > 1);
        const int digits = (int)strspn(power, "0123456789");
        const bool is_bare =
            power == ten + 2 && times > 1 && digits <= 2 && (int)strspn(power, "0") < digits && power[digits] != '.';
        if (digits > 0 && (power > ten + 2 || is_bare)) {
            return REFUSE(why,
                          "10%s%.*s could be a power of ten that has lost its superscript, or plain arithmetic; write "
                          "10^%s%.*s for the power, or else put brackets around the %s",
                          minus ? "-" : (is_bare ? "" : "+"), digits, power, minus ? "-" : "", digits, power,
                          is_bare ? "number" : "10");
        }
        if (digits == 0 && (ten[2] == '^' || starts_with(ten + 2, "**") || superscript(ten + 2))) {
            return true;
        }
    }
    return !(is_close && times > 1 && !starts_with(text, "\xc3\x97") && is_digit(text[times])) ||
           REFUSE(why, "a raised dot between digits could be a decimal point or a product; write 2.5, or 2*5");
}

static bool take_line(reader *r, const char *line, message *why) {
    for (r->place.column = 1; *line && *line != '#';) {
        if (r->all->length + 2 * (size_t)LONGEST_SPELLING > MAX_TEXT) {
            return REFUSE(why, "%.200s is longer than the limit of 256 KiB; is it a kinetics file?", r->all->path);
        }
        if (!is_pasted_whole(r, line, why)) {
            why->status = EXIT_BAD_INPUT;
            return REFUSE_AT(why, "%.200s, line %lu, column %lu: ", r->all->path, (unsigned long)r->place.line,
                             (unsigned long)r->place.column);
        }
        for (size_t bytes = take_sign(r, line); bytes > 0; bytes--, line++) {
            r->place.column += ((unsigned char)*line & 0xc0) != 0x80;
        }
    }
    r->is_raised = false;
    end_line(r);
    return true;
}

static bool take_lines(reader *r, text_file *f, pool *memory, message *why) {
    const typed_line **link = &r->all->typed;
    char *line = NULL;
    read_outcome outcome = READ_DONE;
    while ((outcome = text_read_line(f, &line, why)) == READ_DONE) {
        r->place.line = (uint32_t)f->at.line;
        if (!take_line(r, line, why)) {
            return false;
        }
        if (*skip_blanks(line) && *skip_blanks(line) != '#') {
            typed_line *kept = pool_take(memory, 1, sizeof *kept);
            if (!kept || !(kept->text = pool_copy(memory, line))) {
                return NO_MEMORY(why);
            }
            *link = kept;
            link = &kept->next;
        }
    }
    if (outcome == READ_FAILED || r->all->length == r->start) {
        return outcome != READ_FAILED;
    }
    if (r->depth > 0) {
        return REFUSE_PLACE(r->all, r->all->text + r->opening, why, "this bracket is never closed; add a )");
    }
    return REFUSE_PLACE(r->all, r->all->text + r->all->length - 2, why,
                        "the file ends in the middle of a statement; finish it");
}

bool statements_read(const char *path, pool *memory, statements *all, message *why) {
    *all =
        (statements){path, pool_take(memory, MAX_TEXT, 1), pool_take(memory, MAX_TEXT, sizeof *all->places), 0, NULL};
    if (!all->text || !all->places) {
        return NO_MEMORY(why);
    }
    text_file f = {0};
    reader r = {.all = all};
    const bool is_read = text_open(&f, path, why) && take_lines(&r, &f, memory, why);
    text_close(&f);
    return is_read;
}

bool blame_place(const statements *all, const char *at, message *why) {
    const typed_place place = all->places[at - all->text];
    why->status = EXIT_BAD_INPUT;
    return REFUSE_AT(why, "%.200s, line %lu, column %lu: ", all->path, (unsigned long)place.line,
                     (unsigned long)place.column);
}

size_t name_length(const char *text) {
    size_t length = 0;
    while (is_letter(text[length]) || (length > 0 && (is_digit(text[length]) || text[length] == '_'))) {
        length++;
    }
    return length;
}
