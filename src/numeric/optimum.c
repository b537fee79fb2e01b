#include "numeric/optimum.h"

#include "numeric/random.h"

#include <math.h>
#include <stdlib.h>

enum { MAX_STARTS = 16, MAX_MEMBERS = 44, MAX_GENERATIONS = 400, MAX_RESTARTS = 12 };
static const double ROUGH = 2e-3; /* enough to tell which dip is deepest, but for near ties */

static bool is_better(fbr_merit a, fbr_merit b) {
    if (isnan(a.cost) || isnan(b.cost)) {
        return !isnan(a.cost);
    }
    return a.violation != b.violation ? a.violation < b.violation : a.cost < b.cost;
}

static void judge(const fbr_optimum_problem *p, fbr_trial *t) {
    for (size_t i = 0; i < p->size; i++) {
        t->x[i] = fmax(0, fmin(1, t->x[i]));
    }
    t->merit = p->at(t->x, p->context);
}

/* A list of the best trials, in order. */
typedef struct {
    fbr_trial at[MAX_STARTS];
    size_t count, room;
} ranking;

static void rank(ranking *r, fbr_trial t) {
    size_t place = r->count;
    r->count += r->count < r->room;
    for (; place > 0 && is_better(t.merit, r->at[place - 1].merit); place--) {
        if (place < r->count) {
            r->at[place] = r->at[place - 1];
        }
    }
    if (place < r->count) {
        r->at[place] = t;
    }
}

typedef struct {
    size_t size, side, count;
    fbr_merit *merits;
} grid;

static fbr_trial grid_point(const grid *g, size_t index) {
    fbr_trial t = {.merit = g->merits[index]};
    for (size_t i = 0; i < g->size; i++, index /= g->side) {
        t.x[i] = (double)(index % g->side) / (double)(g->side - 1);
    }
    return t;
}

/* No neighbour is better, along an axis or a diagonal. Of equals, only the first counts. */
static bool is_dip(const grid *g, size_t index) {
    size_t ways = 1;
    for (size_t i = 0; i < g->size; i++) {
        ways *= 3;
    }
    for (size_t way = 0; way < ways; way++) {
        size_t other = index;
        for (size_t stride = 1, rest = way; stride < g->count; stride *= g->side, rest /= 3) {
            const size_t place = index / stride % g->side;
            other =
                other + (rest % 3 == 2 && place + 1 < g->side ? stride : 0) - (rest % 3 == 1 && place > 0 ? stride : 0);
        }
        if (other < index ? !is_better(g->merits[index], g->merits[other])
                          : is_better(g->merits[other], g->merits[index])) {
            return false;
        }
    }
    return !isnan(g->merits[index].cost);
}

static double spread_of(const fbr_trial *members, size_t count, size_t size, const fbr_trial *best) {
    double spread = 0;
    for (size_t n = 0; n < count; n++) {
        for (size_t i = 0; i < size; i++) {
            spread = fmax(spread, fabs(members[n].x[i] - best->x[i]));
        }
    }
    return spread;
}

/* As on a plateau, or along an input that has no effect. */
static bool is_level(const fbr_trial *members, size_t count, const fbr_trial *best) {
    for (size_t n = 0; n < count; n++) {
        if (members[n].merit.violation != best->merit.violation ||
            !(members[n].merit.cost - best->merit.cost <= 1e-15 * fabs(best->merit.cost))) {
            return false;
        }
    }
    return true;
}

static size_t pick(fbr_random *random, size_t count) {
    return (size_t)(fbr_random_bits(random) % count);
}

/* Differential evolution (Storn and Price 1997), from members within `reach` of the start. Its steps are differences
 * between members, so they turn and shrink to follow a ridge or a bound, and it needs no slopes. */
static fbr_trial evolve(const fbr_optimum_problem *p, fbr_trial best, double reach, double tolerance,
                        fbr_random *random) {
    const size_t count = 12 * p->size - 4;
    fbr_trial members[MAX_MEMBERS] = {best};
    for (size_t n = 1; n < count; n++) {
        for (size_t i = 0; i < p->size; i++) {
            members[n].x[i] = members[0].x[i] + reach * (2 * fbr_random_uniform(random) - 1);
        }
        judge(p, &members[n]);
        best = is_better(members[n].merit, best.merit) ? members[n] : best;
    }
    for (int generation = 0; generation < MAX_GENERATIONS && spread_of(members, count, p->size, &best) > tolerance;
         generation++) {
        for (size_t n = 0; n < count; n++) {
            const size_t from = pick(random, count);
            const size_t to = (from + 1 + pick(random, count - 1)) % count;
            const double stride = 0.4 + 0.6 * fbr_random_uniform(random);
            fbr_trial next = members[n];
            for (size_t i = 0; i < p->size; i++) {
                next.x[i] += stride * (best.x[i] - next.x[i] + members[to].x[i] - members[from].x[i]);
            }
            judge(p, &next);
            members[n] = is_better(members[n].merit, next.merit) ? members[n] : next;
            best = is_better(members[n].merit, best.merit) ? members[n] : best;
        }
        if (is_level(members, count, &best)) {
            break;
        }
    }
    return best;
}

/* Members can draw together short of the dip, so the search starts afresh until that no longer moves it. */
static fbr_trial descend(const fbr_optimum_problem *p, fbr_trial best, double reach, double tolerance,
                         fbr_random *random) {
    for (int restart = 0; restart < MAX_RESTARTS; restart++) {
        const fbr_trial before = best;
        best = evolve(p, best, reach, tolerance, random);
        const double moved = spread_of(&before, 1, p->size, &best);
        const bool has_gained =
            before.merit.violation > best.merit.violation * (1 + tolerance) ||
            before.merit.cost - best.merit.cost > (tolerance * tolerance + 1e-13) * fabs(best.merit.cost);
        if (p->size == 1 || !has_gained || moved <= tolerance) {
            break;
        }
        reach = fmax(moved, 30 * tolerance);
    }
    return best;
}

/* A best point that lies on a face of the box is put exactly there. */
static fbr_trial settle_on_faces(const fbr_optimum_problem *p, fbr_trial best) {
    for (size_t i = 0; i < p->size; i++) {
        fbr_trial next = best;
        next.x[i] = round(best.x[i]);
        if (next.x[i] != best.x[i] && fabs(next.x[i] - best.x[i]) < sqrt(p->tolerance)) {
            judge(p, &next);
            best = is_better(best.merit, next.merit) ? best : next;
        }
    }
    return best;
}

bool fbr_optimum_find(const fbr_optimum_problem *problem, fbr_trial *best) {
    grid g = {problem->size, (size_t)fmax(3, round(pow((double)problem->grid_points, 1 / (double)problem->size))), 1,
              NULL};
    for (size_t i = 0; i < g.size; i++) {
        g.count *= g.side;
    }
    g.merits = calloc(g.count, sizeof *g.merits);
    if (!g.merits) {
        return false;
    }
    for (size_t n = 0; n < g.count; n++) {
        g.merits[n] = problem->at(grid_point(&g, n).x, problem->context);
    }
    ranking dips = {.room = problem->starts < MAX_STARTS ? problem->starts : MAX_STARTS};
    for (size_t n = 0; n < g.count; n++) {
        if (is_dip(&g, n)) {
            rank(&dips, grid_point(&g, n));
        }
    }
    free(g.merits);
    const double cell = 1 / (double)(g.side - 1);
    const double rough = fmax(fmin(ROUGH, ROUGH * 16 * cell), problem->tolerance);
    fbr_random random = {1};
    ranking deepest = {.room = dips.room > 2 ? 3 : 1};
    for (size_t n = 0; n < dips.count; n++) {
        rank(&deepest, descend(problem, dips.at[n], cell, rough, &random));
    }
    *best = (fbr_trial){.merit = {NAN, 0}};
    for (size_t n = 0; n < deepest.count; n++) {
        const fbr_trial found =
            settle_on_faces(problem, rough > problem->tolerance
                                         ? descend(problem, deepest.at[n], 4 * rough, problem->tolerance, &random)
                                         : deepest.at[n]);
        *best = is_better(found.merit, best->merit) ? found : *best;
    }
    return true;
}
