#include "support.h"

#include "numeric/random.h"
#include "run/run.h"

static fbr_random draws = {20260101};
static message last_command;

static void stop(const char *file, int line) {
    if (last_command.length > 0) {
        print_error("after: fbr %s\n", last_command.text);
    }
    _fail(file, line);
}

void check_within(double got, double wanted, double margin, const char *what, const char *file, int line) {
    if (!(fabs(got - wanted) <= margin)) {
        print_error("%s is %.17g, not %.17g within %g\n", what, got, wanted, margin);
        stop(file, line);
    }
}

void check_has(const char *text, const char *part, bool is_wanted, const char *file, int line) {
    if ((strstr(text, part) != NULL) != is_wanted) {
        print_error("\"%s\" is %s in: %.700s\n", part, is_wanted ? "not" : "wrongly", text);
        stop(file, line);
    }
}

double uniform(double low, double high) {
    return low + (high - low) * fbr_random_uniform(&draws);
}

double log_uniform(double low, double high) {
    return exp(uniform(log(low), log(high)));
}

double gaussian(void) {
    const double radius = sqrt(-2 * log(1 - uniform(0, 1)));
    return radius * cos(uniform(0, 2 * FBR_PI));
}

size_t pick(size_t count) {
    return (size_t)(fbr_random_bits(&draws) % count);
}

double simpson(fbr_function f, double a, double b, int pairs) {
    const double h = (b - a) / (2 * pairs);
    double sum = f.at(a, f.context) + f.at(b, f.context);
    for (int i = 1; i < 2 * pairs; i++) {
        sum += (i % 2 == 1 ? 4 : 2) * f.at(a + i * h, f.context);
    }
    return sum * h / 3;
}

fbr_reactor_input example_bed(void) {
    fbr_reactor_input in = fbr_reactor_defaults();
    in.bed.vessel.u_0 = 0.3;
    in.bed.vessel.d_t = 2;
    in.bed.powder.u_mf = 0.03;
    in.bed.powder.eps_mf = 0.5;
    in.bed.powder.rho_s = 2000;
    in.bed.gas.diffusivity = 2e-5;
    in.bed.bubble.d_b = 0.32;
    in.f_b = 0.001;
    in.kinetics.k = 0.8;
    return in;
}

fbr_reactor_input random_bed(void) {
    fbr_reactor_input in = example_bed();
    in.bed.powder.u_mf = log_uniform(0.002, 0.03);
    in.bed.vessel.u_0 = in.bed.powder.u_mf * log_uniform(1.5, 12);
    in.bed.powder.eps_mf = uniform(0.4, 0.6);
    in.bed.gas.diffusivity = log_uniform(5e-6, 1e-4);
    in.bed.bubble.d_b = log_uniform(0.08, 0.5);
    in.bed.bubble.alpha = uniform(0.2, 0.7);
    in.f_b = FBR_UNSET;
    in.gamma_b = log_uniform(0.001, 0.01);
    in.kinetics.k = log_uniform(0.02, 20);
    return in;
}

fbr_reactor_result solved_bed(fbr_reactor_input in) {
    fbr_reactor_result out;
    (void)fbr_reactor_solve(&in, &out);
    assert_string_equal(out.diagnosis.reason, "");
    return out;
}

static char *read_all(FILE *file) {
    assert_non_null(file);
    assert_int_equal(fseek(file, 0, SEEK_END), 0);
    const size_t size = (size_t)ftell(file);
    rewind(file);
    char *text = calloc(size + 1, 1);
    assert_non_null(text);
    assert_int_equal(fread(text, 1, size, file), size);
    assert_int_equal(fclose(file), 0);
    return text;
}

char *read_file(const char *name) {
    return read_all(fopen(name, "rb"));
}

char *copy_of(const char *text) {
    char *copy = malloc(strlen(text) + 1);
    if (!copy) {
        abort();
    }
    return memcpy(copy, text, strlen(text) + 1);
}

const char *write_file(const char *name, const char *bytes, size_t size) {
    FILE *file = fopen(name, "wb");
    assert_non_null(file);
    assert_int_equal(fwrite(bytes, 1, size, file), size);
    assert_int_equal(fclose(file), 0);
    return name;
}

static int split_words(char *line, const char **words) {
    int count = 0;
    for (char *at = line + strspn(line, " "); *at; at += strspn(at, " ")) {
        const char *ending = *at == '\'' ? "'" : " ";
        at += *at == '\'';
        words[count++] = at;
        at += strcspn(at, ending);
        if (*at) {
            *at++ = '\0';
        }
    }
    return count;
}

outcome run(const char *format, ...) {
    static char *texts[2];
    va_list values;
    va_start(values, format);
    last_command.length = (size_t)vsnprintf(last_command.text, sizeof last_command.text, format, values);
    va_end(values);
    assert_true(last_command.length < sizeof last_command.text);
    message line = last_command;
    const char *words[sizeof line.text / 2 + 2] = {"fbr"};
    const int count = 1 + split_words(line.text, words + 1);
    FILE *const files[2] = {tmpfile(), tmpfile()};
    const exit_status status = run_fbr(count, words, files[0], files[1]);
    for (int i = 0; i < 2; i++) {
        free(texts[i]);
        texts[i] = read_all(files[i]);
    }
    return (outcome){(int)status, texts[0], texts[1]};
}

double json_number(const char *json, const char *key) {
    char quoted[100];
    (void)snprintf(quoted, sizeof quoted, "\"%s\": ", key);
    const char *found = strstr(json, quoted);
    char *end = NULL;
    const double number = found ? strtod(found + strlen(quoted), &end) : NAN;
    return found && end > found + strlen(quoted) ? number : NAN;
}

double printed_number(outcome o) {
    if (o.status != 0) {
        print_error("%s", o.err);
        stop(__FILE__, __LINE__);
    }
    return strtod(o.out, NULL);
}

size_t count_of(const char *text, const char *part) {
    size_t count = 0;
    for (text = strstr(text, part); text; text = strstr(text + strlen(part), part)) {
        count++;
    }
    return count;
}

void check_refused(outcome o, int status, const char *words, const char *file, int line) {
    check_has(o.err, words, true, file, line);
    check_within(o.status, status, 0, "the exit status", file, line);
}

void check_worked_values(const worked_value *rows, size_t count, double tolerance) {
    for (const worked_value *row = rows; row < rows + count; row++) {
        assert_close(printed_number(run("%s" EXACT "%s", row->words, row->result)), row->value, tolerance);
    }
}
