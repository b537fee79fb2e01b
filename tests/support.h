/* What the tests share: comparisons that NaN cannot pass, seeded draws, and fbr run in this process. */
#ifndef FBR_TESTS_SUPPORT_H
#define FBR_TESTS_SUPPORT_H

#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>

#include <cmocka.h>

#include "base/message.h"
#include "fbr/fbr.h"
#include "numeric/calculus.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define TEST(name) static void name(void **state __attribute__((unused)))
#define CASE(name) cmocka_unit_test(name)
#define RUN_TESTS(...) \
    int main(void) { \
        const struct CMUnitTest tests[] = {__VA_ARGS__}; \
        return cmocka_run_group_tests(tests, NULL, NULL); \
    }

/* Levenspiel, Chemical Reaction Engineering, 3rd edition, Example 20.1, less its size. */
#define FLOW "--u0 0.3 --umf 0.03 --eps-mf 0.5 --diffusivity 2e-5 --fb 0.001 --rho-s 2000 --dt 2 "
#define BED FLOW "--db 0.32 --k 0.8 "
fbr_reactor_input example_bed(void);

/* A whole vessel with a fine powder, and a bed of a coarse one. */
#define FINE_PLANT \
    "design --sizes 20um:5%%+40um:20%%+60um:35%%+80um:25%%+120um:15%% --rho-s 1500 --cp-s 800 --gas " \
    "C3H6:0.08+NH3:0.09+air:0.83 --reactant C3H6 --T 450C --P 2bar --flow 34000Nm3/h --u0 0.46 --k 2 --X 95%% " \
    "--heat-of-reaction -515kJ/mol --t-feed 200C --t-coolant 253.4C "
#define COARSE_BED FLOW "--k 0.8 --X 0.6 "

/* A first-order bed with no size, which the default model can describe. */
fbr_reactor_input random_bed(void);

/* Fails the test unless the bed solves. */
fbr_reactor_result solved_bed(fbr_reactor_input in);

#define assert_within(got, wanted, margin) check_within(got, wanted, margin, #got, __FILE__, __LINE__)
#define assert_close(got, wanted, tolerance) assert_within(got, wanted, (tolerance)*fabs((double)(wanted)))
#define assert_has(text, part) check_has(text, part, true, __FILE__, __LINE__)
#define assert_lacks(text, part) check_has(text, part, false, __FILE__, __LINE__)
void check_within(double got, double wanted, double margin, const char *what, const char *file, int line);
void check_has(const char *text, const char *part, bool is_wanted, const char *file, int line);

/* One fixed sequence for each test program. */
double uniform(double low, double high);
double log_uniform(double low, double high);
double gaussian(void);
size_t pick(size_t count);

/* Simpson's rule, as a check on the library's own quadrature. */
double simpson(fbr_function f, double a, double b, int pairs);

/* The texts last until the next run. */
typedef struct {
    int status;
    const char *out, *err;
} outcome;

/* Words are split at spaces, except inside 'quotes'. */
outcome run(const char *format, ...) PRINTF_LIKE(1);

/* The number after "key": in JSON text; NaN if there is none. */
double json_number(const char *json, const char *key);

/* The first number that a successful run prints. */
double printed_number(outcome o);

size_t count_of(const char *text, const char *part);

/* Writes a file in the working directory, and returns its name. */
const char *write_file(const char *name, const char *bytes, size_t size);
#define WRITE_TEXT(name, literal) write_file(name, literal, sizeof(literal) - 1)

/* In memory from malloc. */
char *read_file(const char *name);
char *copy_of(const char *text);

#define EXACT " --digits 17 --get "
#define assert_refused(o, words) check_refused(o, 2, words, __FILE__, __LINE__)
#define assert_unsolvable(o, words) check_refused(o, 3, words, __FILE__, __LINE__)
void check_refused(outcome o, int status, const char *words, const char *file, int line);

/* A command line, one of its results, and the value that this must have. */
typedef struct {
    const char *words, *result;
    double value;
} worked_value;

void check_worked_values(const worked_value *rows, size_t count, double tolerance);

#endif
