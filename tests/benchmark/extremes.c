/* Usage: extremes COUNT   The slowest of that many seeded cases with extreme inputs. */
#include "../random_cases.h"

#include <time.h>

int main(int argc, char **argv) {
    const long count = argc > 1 ? strtol(argv[1], NULL, 10) : 1;
    message slowest = {0};
    double longest = 0;
    for (long i = 0; i < count; i++) {
        message line;
        random_case(i % 2 ? 0.1 : 0.3, &line);
        const clock_t start = clock();
        (void)run("%s", line.text);
        const double seconds = (double)(clock() - start) / CLOCKS_PER_SEC;
        if (seconds > longest) {
            longest = seconds;
            slowest = line;
        }
    }
    printf("slowest of %ld extreme cases: %.2f s, for fbr %s\n", count, longest, slowest.text);
    return 0;
}
