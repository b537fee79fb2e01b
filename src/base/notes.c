#include "base/notes.h"

#include "base/output.h"

#include <stdarg.h>
#include <string.h>

void note(note_list *notes, const char *format, ...) {
    if (!notes) {
        return;
    }
    message line;
    va_list arguments;
    va_start(arguments, format);
    (void)vsnprintf(line.text, sizeof line.text, format, arguments);
    va_end(arguments);
    for (size_t i = 0; i < notes->count; i++) {
        if (strcmp(notes->text[i], line.text) == 0) {
            return;
        }
    }
    if (notes->count < MAX_NOTES) {
        notes->text[notes->count] =
            notes->count + 1 == MAX_NOTES ? "there are more notes than fit here" : pool_copy(&notes->memory, line.text);
        notes->count += notes->text[notes->count] != NULL;
    }
}

void notes_print(note_list *notes, FILE *errors) {
    while (notes->printed < notes->count) {
        complain(errors, "note", notes->text[notes->printed++]);
    }
}
