/* Every "Printed:" figure of the case files in examples/textbook, and its row on the page of published figures. */
#include "support.h"

#include "base/words.h"

static size_t check_case_file(const char *name, const char *page) {
    message path;
    message_clear(&path);
    say(&path, SOURCE_DIR "/examples/textbook/%s", name);
    char *text = read_file(path.text);
    assert_has(text, "# Source: ");
    size_t figures = 0;
    for (const char *at = strstr(text, "# Printed: "); at; at = strstr(at, "# Printed: "), figures++) {
        char result[NAME_SIZE];
        char printed[NAME_SIZE];
        at += strlen("# Printed: ");
        assert_true(next_word(&at, result) && next_word(&at, printed) && next_word(&at, printed));
        const double tolerance = strtod(strstr(at, "within ") + strlen("within "), NULL) / 100;
        assert_close(printed_number(run("'%s' --get %s --digits 17", path.text, result)), strtod(printed, NULL),
                     tolerance);
        const char *own = run("'%s' --get %s", path.text, result).out;
        message row;
        message_clear(&row);
        say(&row, "| %s | %s | %.*s |", result, printed, (int)strcspn(own, "\n"), own);
        assert_has(page, row.text);
    }
    free(text);
    return figures;
}

TEST(fbr_reproduces_each_published_figure) {
    char *page = read_file(SOURCE_DIR "/docs/published.md");
    const char *names = TEXTBOOK_CASES;
    char name[NAME_SIZE];
    size_t cases = 0;
    for (; next_word(&names, name); cases++) {
        assert_true(check_case_file(name, page) > 0);
    }
    assert_int_equal(cases, count_of(page, ".ini)"));
    free(page);
}

RUN_TESTS(CASE(fbr_reproduces_each_published_figure))
