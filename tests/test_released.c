/* Holds this build to the flags, names, exit codes and saved cases of each release in tests/released.
 * A new release adds its own folder, and a line leaves one only for a correction that docs/upgrading.md lists. */
#include "support.h"

#include "base/words.h"

static void check_names(const char *help, const char *names) {
    char name[NAME_SIZE];
    while (next_word(&names, name)) {
        bool is_there = false;
        for (const char *at = strstr(help, name); at; at = strstr(at + 1, name)) {
            is_there = is_there || (at[-1] == ' ' && strchr(" \n", at[strlen(name)]));
        }
        if (!is_there) {
            fail_msg("%s is gone from the help", name);
        }
    }
}

static void check_claim(const char *words, outcome answer, const char *claim) {
    char kind[NAME_SIZE];
    char key[NAME_SIZE];
    message wanted;
    message_clear(&wanted);
    assert_true(next_word(&claim, kind));
    if (strcmp(kind, "exit") == 0) {
        assert_close(answer.status, strtod(claim, NULL), 0);
    } else if (strcmp(kind, "names") == 0) {
        check_names(answer.out, claim);
    } else if (strcmp(kind, "header") == 0) {
        say(&wanted, "%s\n", claim + 1);
        assert_true(starts_with(run("%s --format csv", words).out, wanted.text));
    } else if (next_word(&claim, key) && strcmp(kind, "word") == 0) {
        say(&wanted, "\"%s\": \"%s\"", key, claim + 1);
        assert_has(answer.out, wanted.text);
    } else {
        assert_close(json_number(answer.out, key), strtod(claim, NULL), 1e-6);
    }
}

static void check_release(const char *version) {
    message words;
    message_clear(&words);
    say(&words, SOURCE_DIR "/tests/released/%s/answers.txt", version);
    char *text = read_file(words.text);
    char *json = copy_of("");
    outcome answer = {0, json, ""};
    size_t claims = 0;
    for (char *rest = text; rest;) {
        const char *line = next_item(&rest, '\n');
        if (*line == '$') {
            const char *file = strstr(line, "--case ");
            file = file ? file + strlen("--case ") : line + strlen(line);
            const int length = (int)strcspn(file, " ");
            message_clear(&words);
            say(&words, "%.*s", (int)(file - line - 1), line + 1);
            if (length > 0) {
                say(&words, "'" SOURCE_DIR "/tests/released/%s/%.*s'%s", version, length, file, file + length);
            }
            answer = run("%s --format json", words.text);
            free(json);
            answer.out = json = copy_of(answer.out);
        } else if (*line && *line != '#') {
            check_claim(words.text, answer, line);
            claims++;
        }
    }
    assert_true(claims > 100);
    free(json);
    free(text);
}

TEST(what_worked_in_0_1_0_still_does) {
    check_release("0.1.0");
}

TEST(what_worked_in_0_2_0_still_does) {
    check_release("0.2.0");
}

TEST(what_worked_in_0_3_0_still_does) {
    check_release("0.3.0");
}

RUN_TESTS(CASE(what_worked_in_0_1_0_still_does), CASE(what_worked_in_0_2_0_still_does),
          CASE(what_worked_in_0_3_0_still_does))
