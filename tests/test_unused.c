/* The warning `unused` must be true: over seeded cases of every command, taking such an input away changes no result.
 */
#include "case/schema.h"
#include "commands/commands.h"
#include "random_cases.h"
#include "support.h"

#include <stdlib.h>
#include <string.h>

/* The line without any flag that means this slot. */
static void drop_flag(const schema *s, size_t slot, const char *line, message *shorter) {
    message_clear(shorter);
    while (line) {
        char name[NAME_SIZE];
        const char *next = strstr(line + 1, " --");
        (void)copy_text(name, sizeof name, line + 3, strcspn(line + 3, " "));
        if (*line != ' ' || schema_find(s, name) != slot) {
            say(shorter, "%.*s", (int)(next ? (size_t)(next - line) : strlen(line)), line);
        }
        line = next;
    }
}

static void add_stray_input(const schema *s, message *line) {
    const quantity *q = s->at[pick(s->count)].q;
    if (is_input(q) && q->kind == WORD) {
        say(line, " %s %s", flag_of(q->name).text, q->words[is_word(q, 2) ? 1 + pick(2) : 1]);
    } else if (is_input(q) && q->kind == WHOLE) {
        say(line, " %s 3", flag_of(q->name).text);
    } else if (is_input(q) && q->kind == NUMBER) {
        say(line, " %s %g", flag_of(q->name).text, q->dimension == TEMPERATURE ? 450 : 0.45);
    }
}

static void check_all_else_is_the_same(const char *with, const char *without, const char *name, const char *words) {
    for (const char *row = strstr(with, "\n  \""); row; row = strstr(row + 1, "\n  \"")) {
        char own[200];
        (void)copy_text(own, sizeof own, row, strcspn(row + 1, ",\n") + 1);
        const bool is_echo = starts_with(own + 4, name) && own[4 + strlen(name)] == '"';
        if (!is_echo && !strchr(own, '[') && !strstr(without, own)) {
            fail_msg("%s is called unused, but it changes%s in: %s", name, own, words);
        }
    }
}

TEST(an_input_that_is_called_unused_changes_nothing) {
    size_t checked = 0;
    for (int i = 0; i < 4000; i++) {
        message line;
        char name[NAME_SIZE];
        static schema s;
        random_case(0, &line);
        (void)copy_text(name, sizeof name, line.text, strcspn(line.text, " "));
        schema_build(&s, command_named(name));
        for (int strays = 0; strays < 3; strays++) {
            add_stray_input(&s, &line);
        }
        const outcome o = run("%s --format json", line.text);
        char *with = copy_of(o.out);
        for (const char *at = strstr(with, " has no effect"); at; at = strstr(at + 1, " has no effect")) {
            const char *start = at;
            while (start[-1] != ' ' && start[-1] != '"') {
                start--;
            }
            (void)copy_text(name, sizeof name, start, (size_t)(at - start));
            message shorter;
            drop_flag(&s, schema_find(&s, name), line.text, &shorter);
            const outcome without = run("%s --format json", shorter.text);
            /* The stray inputs that are left may be at odds with each other, as a solid that floats is. */
            if (without.status == 0 || !strstr(without.err, "rho_s")) {
                check_all_else_is_the_same(with, without.out, name, line.text);
            }
            checked++;
        }
        free(with);
    }
    assert_true(checked > 500);
}

TEST(what_converts_a_result_is_used) {
    assert_string_equal(run(BED "--W 7t --T 546.3 --get 'flow[Nm3/s]'").err, "");
}

RUN_TESTS(CASE(an_input_that_is_called_unused_changes_nothing), CASE(what_converts_a_result_is_used))
