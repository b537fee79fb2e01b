#include "tables/text_file.h"

#include "base/platform.h"
#include "base/words.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>

enum { CHUNK = 1 << 15 };

bool buffer_reserve(byte_buffer *b, size_t size) {
    if (size <= b->size && b->bytes) {
        return true;
    }
    const size_t grown = size + size / 2 + 64;
    char *bytes = b->bytes ? realloc(b->bytes, grown) : calloc(grown, 1);
    if (bytes) {
        b->bytes = bytes;
        b->size = grown;
    }
    return bytes != NULL;
}

bool file_is_readable(const char *path) {
    FILE *file = fopen(path, "rb");
    return file && fclose(file) == 0;
}

void text_attach(text_file *f, FILE *file, const char *name) {
    *f = (text_file){.name = name, .file = file};
}

bool text_open(text_file *f, const char *path, message *why) {
    if (strcmp(path, "-") == 0) {
        platform_use_binary(stdin);
        text_attach(f, stdin, "standard input");
        return true;
    }
    text_attach(f, fopen(path, "rb"), path);
    f->owns_file = f->file != NULL;
    return f->file || FAIL(why, EXIT_FILE, "cannot read %.200s: %s; check the path", path, strerror(errno));
}

void text_close(text_file *f) {
    if (f->owns_file) {
        (void)fclose(f->file);
    }
    free(f->raw.bytes);
    free(f->decoded.bytes);
    free(f->line.bytes);
    *f = (text_file){.name = f->name};
}

text_position text_mark(text_file *f) {
    f->kept_from = f->marks++ == 0 ? f->at.offset : f->kept_from;
    return f->at;
}

void text_return(text_file *f, text_position mark) {
    f->at = mark;
}

void text_release(text_file *f) {
    f->marks--;
}

static bool read_raw(text_file *f, message *why) {
    if (f->waiting) {
        (void)output_flush(f->waiting);
    }
    if (!buffer_reserve(&f->raw, f->raw.used + CHUNK)) {
        return NO_MEMORY(why);
    }
    int error = 0;
    const size_t count = platform_read(f->file, f->raw.bytes + f->raw.used, CHUNK, &error);
    f->raw.used += count;
    f->is_ended = count == 0;
    return error == 0 || FAIL(why, EXIT_FILE, "cannot read %.200s: %s", f->name, strerror(error));
}

static void drop_front(byte_buffer *b, size_t count) {
    if (count > 0) {
        memmove(b->bytes, b->bytes + count, b->used - count);
        b->used -= count;
    }
}

static bool begins(const byte_buffer *b, const char *mark, size_t length) {
    return b->used >= length && memcmp(b->bytes, mark, length) == 0;
}

/* A byte-order mark stays in the text, where it counts as a blank. */
static bool detect_encoding(text_file *f, message *why) {
    const byte_buffer *raw = &f->raw;
    if (begins(raw, "PK\3\4", 4) || begins(raw, "\xd0\xcf\x11\xe0", 4)) {
        return REFUSE(why, "%.200s is a spreadsheet workbook (.xlsx, .xls or .ods); save it as CSV", f->name);
    }
    if (begins(raw, "\xff\xfe\0\0", 4) || begins(raw, "\0\0\xfe\xff", 4)) {
        return REFUSE(why, "%.200s is in UTF-32; save it as UTF-8", f->name);
    }
    if (begins(raw, "\xff\xfe", 2) || (raw->used >= 4 && raw->bytes[0] && (!raw->bytes[1] || !raw->bytes[3]))) {
        f->encoding = UTF16_LITTLE;
    } else if (begins(raw, "\xfe\xff", 2) || (raw->used >= 4 && raw->bytes[1] && !raw->bytes[0])) {
        f->encoding = UTF16_BIG;
    }
    f->is_started = true;
    return true;
}

static unsigned long code_unit(const text_file *f, size_t at) {
    const unsigned char *pair = (const unsigned char *)f->raw.bytes + at;
    return f->encoding == UTF16_BIG ? pair[0] * 256UL + pair[1] : pair[1] * 256UL + pair[0];
}

/* Returns the bytes consumed; half of a character waits for the rest. */
static size_t decode_utf16(text_file *f) {
    size_t at = 0;
    while (at + 2 <= f->raw.used) {
        unsigned long code = code_unit(f, at);
        const bool is_high = code >= 0xd800 && code < 0xdc00;
        if (is_high && at + 4 > f->raw.used && !f->is_ended) {
            break;
        }
        at += 2;
        if (is_high && at + 2 <= f->raw.used && code_unit(f, at) >> 10 == 0xdc00 >> 10) {
            code = 0x10000 + ((code - 0xd800) << 10) + (code_unit(f, at) - 0xdc00);
            at += 2;
        } else if ((code >= 0xd800 && code < 0xe000) || code >= 0xfffe) {
            code = 0xfffd;
        }
        f->decoded.used += utf8_encode(code, f->decoded.bytes + f->decoded.used);
    }
    return at;
}

static bool decode_more(text_file *f, message *why) {
    const uint64_t needed_from = f->marks > 0 ? f->kept_from : f->at.offset;
    drop_front(&f->decoded, (size_t)(needed_from - f->decoded_from));
    f->decoded_from = needed_from;
    do {
        if (!read_raw(f, why)) {
            return false;
        }
    } while (!f->is_started && f->raw.used < 4 && !f->is_ended);
    if (!f->is_started && !detect_encoding(f, why)) {
        return false;
    }
    if (!buffer_reserve(&f->decoded, f->decoded.used + 2 * f->raw.used)) {
        return NO_MEMORY(why);
    }
    if (f->encoding == BYTES) {
        memcpy(f->decoded.bytes + f->decoded.used, f->raw.bytes, f->raw.used);
        f->decoded.used += f->raw.used;
        f->raw.used = 0;
    } else {
        drop_front(&f->raw, decode_utf16(f));
    }
    return !f->is_ended || f->raw.used == 0 ||
           REFUSE(why, "%.200s ends in the middle of a UTF-16 character; save it again", f->name);
}

/* Keeps what is UTF-8, and takes any other byte as Windows-1252. Returns whether there was one. */
static bool copy_as_utf8(const char *from, size_t length, char *to) {
    static const unsigned short from_0x80[32] = {0x20ac, 0xfffd, 0x201a, 0x0192, 0x201e, 0x2026, 0x2020, 0x2021,
                                                 0x02c6, 0x2030, 0x0160, 0x2039, 0x0152, 0xfffd, 0x017d, 0xfffd,
                                                 0xfffd, 0x2018, 0x2019, 0x201c, 0x201d, 0x2022, 0x2013, 0x2014,
                                                 0x02dc, 0x2122, 0x0161, 0x203a, 0x0153, 0xfffd, 0x017e, 0x0178};
    bool has_other_bytes = false;
    for (size_t i = 0; i < length;) {
        char character[5];
        (void)copy_text(character, sizeof character, from + i, length - i);
        const size_t kept = utf8_length(character);
        const unsigned char byte = (unsigned char)*character;
        memcpy(to, character, kept);
        to += kept > 0 ? kept : utf8_encode(byte < 0xa0 ? from_0x80[byte & 0x1f] : byte, to);
        i += kept > 0 ? kept : 1;
        has_other_bytes = has_other_bytes || kept == 0;
    }
    *to = '\0';
    return has_other_bytes;
}

static bool take_line(text_file *f, size_t length, bool is_ascii, message *why) {
    const char *start = f->decoded.bytes + (f->at.offset - f->decoded_from);
    if (!buffer_reserve(&f->line, (is_ascii ? length : 3 * length) + 1)) {
        return NO_MEMORY(why);
    }
    const bool ends_in_dos_mark = length > 0 && start[length - 1] == '\x1a';
    if (is_ascii) {
        (void)copy_text(f->line.bytes, f->line.size, start, length - ends_in_dos_mark);
    } else if (copy_as_utf8(start, length - ends_in_dos_mark, f->line.bytes)) {
        f->has_windows_1252 = true;
    }
    const bool has_ending = start + length < f->decoded.bytes + f->decoded.used;
    f->at = (text_position){f->at.offset + length + has_ending, f->at.line + 1, has_ending && start[length] == '\r'};
    return true;
}

/* Some instruments end their files with a NUL. Cuts that off, if nothing of meaning follows it. */
static bool drop_closing_nul(text_file *f, size_t line_length, message *why) {
    enum { MOST_PADDING = 4096 };
    while (!f->is_ended && f->decoded.used - (size_t)(f->at.offset - f->decoded_from) < line_length + MOST_PADDING) {
        if (!decode_more(f, why)) {
            return false;
        }
    }
    const size_t from = (size_t)(f->at.offset - f->decoded_from);
    const size_t nul = from + strlen(f->decoded.bytes + from);
    bool is_end = f->is_ended && f->at.line > 0;
    for (size_t i = nul; is_end && i < f->decoded.used; i++) {
        is_end = strchr("\r\n\t \x1a", f->decoded.bytes[i]) != NULL;
    }
    f->decoded.used = is_end ? nul : f->decoded.used;
    return is_end || REFUSE(why, "%.200s, line %lu: this is not text; save the file as CSV or plain text", f->name,
                            f->at.line + 1);
}
read_outcome text_read_line(text_file *f, char **line, message *why) {
    size_t length = 0;
    unsigned all_bits = 0;
    for (;;) {
        size_t from = (size_t)(f->at.offset - f->decoded_from);
        const char *bytes = f->decoded.bytes;
        if (f->at.is_after_cr && from < f->decoded.used) {
            f->at.offset += bytes[from] == '\n';
            from += bytes[from] == '\n';
            f->at.is_after_cr = false;
        }
        const size_t available = f->decoded.used - from;
        for (; length < available && bytes[from + length] != '\n' && bytes[from + length] != '\r'; length++) {
            all_bits |= bytes[from + length] == '\0' ? 0x100U : (unsigned char)bytes[from + length];
        }
        if (all_bits >= 0x100) {
            if (!drop_closing_nul(f, length, why)) {
                return READ_FAILED;
            }
            length = all_bits = 0;
            continue;
        }
        if (length >= MAX_LINE_BYTES) {
            (void)REFUSE(why,
                         "%.200s, line %lu: the line reaches the limit of 1 MiB; check that this is the right file",
                         f->name, f->at.line + 1);
            return READ_FAILED;
        }
        if (length < available || (f->is_ended && length > 0)) {
            const bool is_taken = take_line(f, length, all_bits < 0x80, why);
            *line = f->line.bytes;
            return is_taken ? READ_DONE : READ_FAILED;
        }
        if (f->is_ended) {
            return READ_END;
        }
        if (!decode_more(f, why)) {
            return READ_FAILED;
        }
    }
}
