/* Text that is built up for a person to read, with the exit status that goes with it. */
#ifndef FBR_BASE_MESSAGE_H
#define FBR_BASE_MESSAGE_H

#include <stdbool.h>
#include <stddef.h>

#define COUNT(array) (sizeof(array) / sizeof *(array))

#if defined(__GNUC__) && !defined(_WIN32)
#define PRINTF_LIKE(format_at) __attribute__((format(printf, format_at, (format_at) + 1)))
#else
#define PRINTF_LIKE(format_at)
#endif

typedef enum { EXIT_DONE, EXIT_FILE, EXIT_BAD_INPUT, EXIT_NO_SOLUTION, EXIT_FLAGGED } exit_status;

/* Text beyond the capacity is cut. */
typedef struct {
    size_t length;
    exit_status status;
    char text[3000];
} message;

void message_clear(message *m);

/* Each appends. */
void say(message *m, const char *format, ...) PRINTF_LIKE(2);
void say_with_status(message *m, exit_status status, const char *format, ...) PRINTF_LIKE(3);

/* Adds another fault, on a line of its own. */
void say_also(message *m, const message *other);
/* Puts the place of a fault in front of its cause. */
void say_first(message *m, const char *format, ...) PRINTF_LIKE(2);

/* ", " or " or " before item `index` of `count`. */
const char *list_joint(size_t index, size_t count, const char *last_joint);

static inline bool as_failure(void) {
    return false;
}

/* Expressions that append the cause and are false. */
#define FAIL(m, status, ...) (say_with_status(m, status, __VA_ARGS__), as_failure())
#define REFUSE(m, ...) FAIL(m, EXIT_BAD_INPUT, __VA_ARGS__)
#define REFUSE_AT(m, ...) (say_first(m, __VA_ARGS__), as_failure())
#define NO_MEMORY(m) FAIL(m, EXIT_FILE, "out of memory")

#endif
