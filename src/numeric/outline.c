#include "numeric/outline.h"

#include "numeric/calculus.h"

#include <math.h>

static const double PROBE_DEPTH = 0.3; /* from the end of a piece, in folded units */
static const double SLOPE_SPAN = 0.02; /* the least that a slope is taken over, likewise */

typedef struct {
    fbr_outline *o;
    const fbr_scan *scan;
    const fbr_point *points;
    double level, noise;
    size_t stride, next; /* between guides in the trail, and the first point that is not yet passed */
    bool is_full;
} outline_builder;

static double folded(const outline_builder *p, size_t i) {
    return fbr_fold(p->scan->interval, p->points[i].x);
}

static void add_guide(outline_builder *p, fbr_point at) {
    fbr_outline *o = p->o;
    p->is_full = p->is_full || o->guide_count == FBR_OUTLINE_GUIDES;
    if (!p->is_full && (o->guide_count == 0 || at.x > o->guides[o->guide_count - 1].x)) {
        o->guides[o->guide_count++] = (fbr_point){at.x, at.y + p->level};
    }
}

/* At about point i of the trail, after the guides that lead there. `flat` is in the scan's own terms. */
static void add_landmark(outline_builder *p, size_t i, fbr_point at, fbr_interval flat) {
    fbr_outline *o = p->o;
    for (; p->next < i; p->next++) {
        if (p->next % p->stride == 0 && p->points[p->next].x < at.x) {
            add_guide(p, p->points[p->next]);
        }
    }
    p->next = i + 1;
    add_guide(p, at);
    p->is_full = p->is_full || o->landmark_count == FBR_OUTLINE_LANDMARKS;
    if (!p->is_full) {
        o->landmarks[o->landmark_count++] =
            (fbr_landmark){o->guide_count - 1,
                           o->guide_count - 1,
                           {fmin(flat.low, flat.high) + p->level, fmax(flat.low, flat.high) + p->level},
                           false};
    }
}

static void add_point(outline_builder *p, size_t i, fbr_point at) {
    add_landmark(p, i, at, (fbr_interval){at.y, at.y});
}

/* Where a run is less than half as steep as before and after, a turn may be about to form. */
static void add_flats(outline_builder *p, size_t first, size_t last) {
    double steepest = 0;
    double least = INFINITY;
    size_t start = first;
    size_t lowest = first;
    double from = folded(p, first);
    for (size_t before = first, i = first + 1; i <= last; i++) {
        const double to = folded(p, i);
        if (to - from < SLOPE_SPAN) {
            continue;
        }
        const double rise = fabs(p->points[i].y - p->points[before].y);
        const double slope = rise / (to - from);
        if (least < steepest / 2 && slope > fmin(steepest / 2, 8 * least) && slope > 2 * least &&
            rise > p->noise * fabs(p->points[i].y + p->level)) {
            add_landmark(p, lowest, p->points[lowest], (fbr_interval){p->points[start].y, p->points[i].y});
            steepest = 0;
        }
        if (slope >= steepest / 2) {
            steepest = fmax(steepest, slope);
            least = INFINITY;
            start = before;
        } else if (slope < least) {
            least = slope;
            lowest = before;
        }
        before = i;
        from = to;
    }
}

/* The ends of a piece can move, so a like function is probed some way inside them. */
static void place_probes(const outline_builder *p, size_t first_landmark) {
    fbr_outline *o = p->o;
    fbr_landmark *ends[] = {&o->landmarks[first_landmark], &o->landmarks[o->landmark_count - 1]};
    ends[1]->ends_piece = true;
    for (size_t side = 0; side < 2 && ends[0] != ends[1]; side++) {
        fbr_landmark *end = ends[side];
        const double edge = fbr_fold(p->scan->interval, o->guides[end->guide].x);
        const size_t limit = side == 0 ? end[1].probe : end[-1].probe;
        while (end->probe != limit &&
               !(fabs(fbr_fold(p->scan->interval, o->guides[end->probe].x) - edge) >= PROBE_DEPTH)) {
            end->probe = side == 0 ? end->probe + 1 : end->probe - 1;
        }
    }
}

static void add_piece(outline_builder *p, size_t first, size_t last) {
    const fbr_point *points = p->points;
    const size_t first_landmark = p->o->landmark_count;
    size_t start = first;
    size_t furthest = first;
    double sign = 0;
    p->next = first;
    add_point(p, first, points[first]);
    for (size_t i = first + 1; i <= last; i++) {
        const double change = points[i].y - points[furthest].y;
        const bool is_clear = fabs(change) > p->noise * (fabs(points[i].y + p->level) + fabs(p->level));
        if (sign * change < 0 && is_clear) {
            add_flats(p, start, furthest);
            add_point(p, furthest,
                      fbr_peak_between(p->scan->f, sign, points[furthest - 1].x, points[furthest],
                                       points[furthest + 1].x, fmax(p->scan->tolerance, 1e-9)));
            start = furthest;
        }
        sign = is_clear ? copysign(1, change) : sign;
        furthest = sign * change > 0 ? i : furthest;
    }
    add_flats(p, start, last);
    if (last > first) {
        add_point(p, last, points[last]);
    }
    if (!p->is_full) {
        place_probes(p, first_landmark);
    }
}

void fbr_outline_draw(fbr_outline *o, const fbr_scan *scan, double level, double noise) {
    const fbr_trail *trail = scan->trail;
    outline_builder p = {o, scan, trail->points, level, noise, 1, 0, trail->count > FBR_TRAIL_ROOM};
    size_t defined = 0;
    for (size_t i = 0; !p.is_full && i < trail->count; i++) {
        defined += isnan(trail->points[i].y) ? 0 : 1;
    }
    p.stride += defined / (FBR_OUTLINE_GUIDES - 2 * FBR_OUTLINE_LANDMARKS);
    o->guide_count = o->landmark_count = 0;
    for (size_t first = 0; !p.is_full && first < trail->count; first++) {
        size_t end = first;
        while (end < trail->count && !isnan(trail->points[end].y)) {
            end++;
        }
        if (end > first) {
            add_piece(&p, first, end - 1);
        }
        first = end;
    }
    if (p.is_full) {
        o->guide_count = o->landmark_count = 0;
    }
}

typedef struct {
    const fbr_outline *o;
    const fbr_scan *scan;
    double level;
    bool is_same;
} reading;

static fbr_point guide_at(const reading *r, size_t i) {
    const fbr_point guide = r->o->guides[i];
    return r->is_same ? (fbr_point){guide.x, guide.y - r->level} : fbr_sample(r->scan->f, guide.x);
}

/* A guide and the function's value there. */
typedef struct {
    size_t guide;
    fbr_point at;
    bool is_presumed;
} bracket_end;

/* The value is NaN if the level comes too near the landmark to tell on which side it lies. */
static bracket_end bracket_end_at(const reading *r, const fbr_landmark *mark) {
    const size_t guide = r->is_same ? mark->guide : mark->probe;
    const fbr_point at = guide_at(r, guide);
    const double was = r->o->guides[guide].y;
    const double shift = at.y + r->level - was;
    const fbr_interval near = {fmin(mark->flat.low, was), fmax(mark->flat.high, was)};
    const double margin =
        fabs(shift) + 1e-6 * fabs(was) + (r->is_same ? 0 : 0.25 * fmin(near.high - near.low, fabs(was)));
    const bool is_clear = r->level < near.low + shift - margin || r->level > near.high + shift + margin;
    return (bracket_end){guide, {at.x, is_clear ? at.y : NAN}, false};
}

/* Narrows the bracket to the guides about the old root, or else to those beyond, and closes in. */
static fbr_point root_between(const reading *r, bracket_end a, bracket_end b) {
    size_t low = a.guide;
    for (size_t high = b.guide; high - low > 1;) {
        const size_t middle = (low + high) / 2;
        *((r->o->guides[middle].y < r->level) == (a.at.y < 0) ? &low : &high) = middle;
    }
    size_t next = low > a.guide ? low : low + 1;
    for (size_t stride = 1; next > a.guide && next < b.guide; stride *= 2) {
        const bracket_end found = {next, guide_at(r, next), false};
        if (isnan(found.at.y)) {
            return found.at;
        }
        const bool is_before = (found.at.y < 0) == (a.at.y < 0);
        *(is_before ? &a : &b) = found;
        next = is_before ? next + stride : next - (stride < next ? stride : next);
    }
    a.at = a.is_presumed ? guide_at(r, a.guide) : a.at;
    b.at = b.is_presumed ? guide_at(r, b.guide) : b.at;
    return a.at.y * b.at.y <= 0 ? fbr_root_between(r->scan->f, a.at, b.at, r->scan->tolerance)
                                : (fbr_point){a.at.x, NAN};
}

/* The end of a piece need not be probed if its run holds a root, since the run can hold no other. */
static bool can_be_presumed(const reading *r, size_t i) {
    const fbr_landmark *mark = &r->o->landmarks[i];
    const bool starts_piece = i == 0 || mark[-1].ends_piece;
    if (r->is_same || starts_piece == mark->ends_piece) {
        return false;
    }
    const fbr_point *guides = r->o->guides;
    return (guides[mark->probe].y < r->level) != (guides[mark[starts_piece ? 1 : -1].probe].y < r->level);
}

bool fbr_outline_roots(const fbr_outline *o, const fbr_scan *scan, double level, bool is_same, fbr_scan_result *found) {
    const reading r = {o, scan, level, is_same};
    bracket_end marks[FBR_OUTLINE_LANDMARKS];
    for (size_t i = 0; i < o->landmark_count; i++) {
        const fbr_point old = o->guides[o->landmarks[i].probe];
        marks[i] = can_be_presumed(&r, i) ? (bracket_end){o->landmarks[i].probe, {old.x, old.y - level}, true}
                                          : bracket_end_at(&r, &o->landmarks[i]);
        if (isnan(marks[i].at.y)) {
            return false;
        }
    }
    found->count = 0;
    for (size_t i = 0; i + 1 < o->landmark_count; i++) {
        const bool crosses = (marks[i].at.y < 0) != (marks[i + 1].at.y < 0);
        if (!o->landmarks[i].ends_piece && !crosses && (marks[i].is_presumed || marks[i + 1].is_presumed)) {
            return false;
        }
        if (!o->landmarks[i].ends_piece && crosses) {
            const fbr_point root = root_between(&r, marks[i], marks[i + 1]);
            const double allowed =
                scan->zero > 0 ? scan->zero : 1e-9 * fmin(fabs(marks[i].at.y), fabs(marks[i + 1].at.y));
            if (!(fabs(root.y) <= allowed) || found->count == scan->wanted) {
                return false;
            }
            found->roots[found->count++] = root.x;
        }
    }
    return o->landmark_count > 0;
}
