#include "base/message.h"

#include <stdarg.h>
#include <stdio.h>
#include <string.h>

void message_clear(message *m) {
    m->length = 0;
    m->status = EXIT_DONE;
    m->text[0] = '\0';
}

static void append(message *m, const char *format, va_list arguments) {
    const size_t room = sizeof m->text - m->length;
    const int wanted = vsnprintf(m->text + m->length, room, format, arguments);
    if (wanted > 0) {
        m->length += (size_t)wanted < room ? (size_t)wanted : room - 1;
    }
}

void say(message *m, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    append(m, format, arguments);
    va_end(arguments);
}

void say_with_status(message *m, exit_status status, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    append(m, format, arguments);
    va_end(arguments);
    m->status = status;
}

void say_first(message *m, const char *format, ...) {
    char cause[sizeof m->text];
    memcpy(cause, m->text, m->length + 1);
    m->length = 0;
    va_list arguments;
    va_start(arguments, format);
    append(m, format, arguments);
    va_end(arguments);
    say(m, "%s", cause);
}

const char *list_joint(size_t index, size_t count, const char *last_joint) {
    if (index == 0) {
        return "";
    }
    return index + 1 == count ? last_joint : ", ";
}

void say_also(message *m, const message *other) {
    say_with_status(m, m->length > 0 ? m->status : other->status, "%s%s", m->length > 0 ? "\n  " : "", other->text);
}
