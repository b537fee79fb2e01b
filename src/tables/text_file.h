/* The one decoder: a file in any usual encoding and line ending, as lines of UTF-8. */
#ifndef FBR_TABLES_TEXT_FILE_H
#define FBR_TABLES_TEXT_FILE_H

#include "base/output.h"

#include <stdint.h>

enum { MAX_LINE_BYTES = 1 << 20 };

typedef enum { READ_DONE, READ_END, READ_FAILED } read_outcome;

typedef struct {
    uint64_t offset;
    unsigned long line; /* of the last line read, from 1 */
    bool is_after_cr;
} text_position;

typedef struct {
    char *bytes;
    size_t used, size;
} byte_buffer;

bool buffer_reserve(byte_buffer *b, size_t size);

typedef struct {
    const char *name; /* for messages */
    text_position at;
    bool has_windows_1252;
    output *waiting; /* flushed before each read, so that a pipe gets its answers; may be NULL */

    FILE *file;
    bool owns_file, is_started, is_ended;
    enum { BYTES, UTF16_LITTLE, UTF16_BIG } encoding;
    byte_buffer raw, decoded, line;
    uint64_t decoded_from; /* the offset of decoded.bytes */
    uint64_t kept_from;    /* text from here on stays, for text_return */
    int marks;
} text_file;

bool file_is_readable(const char *path);

/* "-" is standard input. Close the file whether or not it opened. */
bool text_open(text_file *f, const char *path, message *why);
void text_attach(text_file *f, FILE *file, const char *name);
void text_close(text_file *f);

/* The line is without its ending, and is the caller's to change until the next call. */
read_outcome text_read_line(text_file *f, char **line, message *why);

/* Looking ahead: each mark ends with one release, and until then the reader can return to it. */
text_position text_mark(text_file *f);
void text_return(text_file *f, text_position mark);
void text_release(text_file *f);

#endif
