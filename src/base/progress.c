#include "base/progress.h"

#include "base/message.h"
#include "base/platform.h"

enum { WIDTH = 70 };

progress *progress_start(progress *p, FILE *errors) {
    if (!platform_is_terminal(errors)) {
        return NULL;
    }
    *p = (progress){.terminal = errors, .start = platform_seconds()};
    p->next = p->start + 1;
    return p;
}

static void say_tally(tally t, const char *noun, message *line) {
    if (t.all > 1) {
        say(line, "%.0f %s (%.0f%%), ", t.done, noun, 100 * t.done / t.all);
    } else if (t.done > 1) {
        say(line, "%.0f %s, ", t.done, noun);
    }
}

void progress_show(progress *p) {
    const double now = platform_seconds();
    if (now < p->next) {
        return;
    }
    message line;
    message_clear(&line);
    say_tally(p->rows, "rows", &line);
    say_tally(p->draws, "draws", &line);
    say(&line, "%s%.0f s", line.length > 0 ? "" : "working, ", now - p->start);
    (void)fprintf(p->terminal, "fbr: %-*s\r", WIDTH - 5, line.text);
    p->next = now + 0.25;
    p->is_shown = true;
}

void progress_clear(progress *p) {
    if (p->is_shown) {
        (void)fprintf(p->terminal, "%*s\r", WIDTH, "");
    }
    p->is_shown = false;
}
