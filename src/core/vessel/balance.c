#include "fbr/balance.h"

#include "core/bed/bed.h"
#include "core/properties/powder.h"
#include "core/vessel/cyclone.h"
#include "core/vessel/particle_path.h"
#include "numeric/calculus.h"
#include "numeric/decay.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

static const double TOLERANCE = 1e-13;

fbr_balance_input fbr_balance_defaults(void) {
    return (fbr_balance_input){.bed = fbr_bed_defaults(),
                               .weight = FBR_UNSET,
                               .feed_rate = FBR_UNSET,
                               .discharge = FBR_UNSET,
                               .time = FBR_UNSET,
                               .collection = FBR_UNSET,
                               .d_cut = FBR_UNSET,
                               .cyclone_stages = FBR_UNSET,
                               .train = fbr_cyclone_train_defaults()};
}

static bool check_ranges(const fbr_balance_input *in, fbr_diagnosis *d) {
    bool has_sound_rates = in->loss_rates.count == 0 || in->loss_rates.rates;
    for (size_t i = 0; has_sound_rates && i < in->loss_rates.count; i++) {
        const fbr_loss_rate each = in->loss_rates.rates[i];
        has_sound_rates = each.size > 0 && each.rate >= 0 && each.size + each.rate < FBR_HUGE;
    }
    return fbr_bed_check(&in->bed, d) && FBR_MAY(d, in, weight) && FBR_MAY(d, in, feed_rate) &&
           FBR_MAY(d, in, discharge) && FBR_MAY(d, in, time) &&
           FBR_CHOICE(d, in, elutriation_method, FBR_ELUTRIATION_METHOD_LIST) && FBR_MAY(d, in, collection) &&
           FBR_MAY(d, in, d_cut) && FBR_MUST(d, in, cyclone_stages) && FBR_WHOLE(d, in, cyclone_stages) &&
           fbr_valid_if(d, has_sound_rates, "loss_rates") && FBR_MUST(d, in, shrink_rate) &&
           FBR_MUST(d, in, attrition) && FBR_MUST(d, in, d_min) && FBR_EITHER(d, in, collection, d_cut) &&
           fbr_cyclone_train_check(&in->train, d);
}

static bool shrinks(const fbr_balance_input *in) {
    return in->shrink_rate + in->attrition > 0;
}

static bool check_rules(const fbr_balance_input *in, fbr_diagnosis *d) {
    const int given = fbr_is_set(in->weight) + fbr_is_set(in->feed_rate) + fbr_is_set(in->discharge);
    const bool is_computed = in->loss_rates.count == 0;
    if (is_computed && fbr_is_set(in->bed.powder.u_t) && (in->bed.powder.sieve.count > 1 || shrinks(in))) {
        return fbr_fail(d, FBR_CONFLICT,
                        "each size has its own terminal velocity; pin u_t only with one d_p that does not shrink",
                        "u_t");
    }
    if (fbr_is_set(in->time)) {
        const bool is_batch = !fbr_is_set(in->feed_rate) && !(in->discharge > 0) && !shrinks(in);
        return fbr_need(d, in->weight, "weight") &&
               (is_batch ||
                fbr_fail(d, FBR_UNSUPPORTED,
                         "a time is for a batch, with no feed, discharge or shrinking; drop it for the steady bed",
                         "time feed_rate discharge shrink_rate attrition"));
    }
    if (given != 2) {
        return fbr_fail(d, given > 2 ? FBR_CONFLICT : FBR_MISSING_INPUT,
                        "any two of the weight, the feed and the discharge give the third; give two",
                        "weight feed_rate discharge");
    }
    return fbr_is_set(in->weight) || !is_computed || shrinks(in) ||
           fbr_fail(d, FBR_MISSING_INPUT,
                    "where nothing shrinks, the gas carries as much out of a bed of any weight; give the weight, and "
                    "leave out the feed or the discharge",
                    "weight");
}

typedef struct {
    const fbr_balance_input *in;
    fbr_path path;
    fbr_balance_result *out;
    fbr_balance_input settled; /* what `in` points to, once the cyclones are known */
    bool has_train;
} fed_bed;

/* The part of the carryover that reaches the vortex of every stage, and does not drop out at an inlet. The legs' fates
 * give the bed's sizes; their losses, over `scale`, are kg/s for each kg of the fates' bed. */
static double part_in_vortex(const fed_bed *b, double scale) {
    const fbr_balance_input *in = b->in;
    fbr_passage passage = {.d_cut = in->d_cut, .stages = (size_t)in->cyclone_stages};
    for (const fbr_leg *leg = b->path.legs; leg < b->path.legs + b->path.count; leg++) {
        if (leg->fate.lost_surface > 0) {
            const double size = leg->fate.lost / leg->fate.lost_surface;
            fbr_passage_add(&passage, (fbr_size_class){size, leg->fate.lost / fbr_path_passes(in, size)});
        }
    }
    fbr_cyclone_train_result *train = &b->out->train;
    fbr_diagnosis ignored = {.status = FBR_OK};
    const double carryover = passage.mass[0] / scale / fbr_path_total(&b->path).held;
    (void)fbr_cyclones_collect(&passage, carryover, in->bed.powder.rho_s, &b->out->bed, train, &ignored);
    return carryover > 0 ? train->penetration * passage.mass[0] / passage.mass[passage.stages] : 1;
}

typedef struct {
    fed_bed *bed;
    double weight, discharge;
} trial_bed;

static double excess_in_vortex(double part, void *context) {
    const trial_bed *t = context;
    (void)fbr_path_walk(&t->bed->path, t->discharge / t->weight, part / t->weight);
    return log(part / part_in_vortex(t->bed, part / t->weight));
}

/* The feed that keeps this weight at this discharge; 0 if some size has no way out. The cyclones' load follows the
 * bed's sizes, which follow what the cyclones return. */
static double feed_for(fed_bed *b, double weight, double discharge) {
    trial_bed trial = {b, weight, discharge};
    double part = 1;
    if (b->has_train && excess_in_vortex(1, &trial) > 1e-14) {
        part = fbr_root_of_rising((fbr_function){excess_in_vortex, &trial}, 1, 10, TOLERANCE);
        (void)excess_in_vortex(part, &trial);
    }
    return weight / fbr_path_walk(&b->path, discharge / weight, b->in->loss_rates.count > 0 ? 1 : part / weight).held;
}

static double surplus_at_discharge(double discharge, void *context) {
    fed_bed *b = context;
    return feed_for(b, b->in->weight, discharge) - b->in->feed_rate;
}

static double surplus_at_weight(double weight, void *context) {
    fed_bed *b = context;
    return feed_for(b, weight, b->in->discharge) - b->in->feed_rate;
}

static bool has_way_out(const fed_bed *b) {
    for (const fbr_leg *leg = b->path.legs; leg < b->path.legs + b->path.count; leg++) {
        if (isinf(leg->fate.held)) {
            b->out->size_trapped = leg->at[0].size;
            return fbr_fail(&b->out->diagnosis, FBR_UNREACHABLE,
                            "particles of one size have no way out, and would fill the bed; give a discharge above 0",
                            "size_trapped discharge");
        }
    }
    return true;
}

static bool find_discharge(fed_bed *b) {
    const fbr_function surplus = {surplus_at_discharge, b};
    const fbr_point none = fbr_sample(surplus, 0);
    if (none.y > 1e-9 * b->in->feed_rate) {
        b->out->feed_rate_min = none.y + b->in->feed_rate;
        return fbr_fail(
            &b->out->diagnosis, FBR_UNREACHABLE,
            "the bed loses more than is fed, even with no discharge; feed at least the least value, or lose less",
            "feed_rate feed_rate_min");
    }
    const fbr_point all = fbr_sample(surplus, b->in->feed_rate);
    b->out->discharge = none.y >= 0 ? 0 : all.x;
    if (none.y < 0 && all.y > 0) {
        b->out->discharge = fbr_root_between(surplus, none, all, TOLERANCE).x;
    }
    return true;
}

/* A heavier bed wears more, and needs more feed. */
static bool find_weight(fed_bed *b) {
    const fbr_balance_input *in = b->in;
    fbr_diagnosis *d = &b->out->diagnosis;
    const double guess = 3600 * in->feed_rate;
    (void)feed_for(b, guess, in->discharge);
    if (!has_way_out(b)) {
        return false;
    }
    const double least = fmax(feed_for(b, 1e-15 * guess, in->discharge), in->discharge);
    if (in->feed_rate <= least * (1 + 1e-9)) {
        b->out->feed_rate_min = least;
        return fbr_fail(d, FBR_UNREACHABLE,
                        "even the smallest bed gives up that much at this discharge; feed more than the least value, "
                        "or draw off less",
                        "feed_rate feed_rate_min discharge");
    }
    b->out->weight = fbr_root_of_rising((fbr_function){surplus_at_weight, b}, guess, 4, TOLERANCE);
    return (b->out->weight > 0 && isfinite(b->out->weight)) ||
           fbr_fail(d, FBR_UNREACHABLE,
                    "the bed would grow without end, since some sizes leave only with the discharge; draw off more",
                    "feed_rate discharge");
}

static bool solve_steady(fed_bed *b) {
    const fbr_balance_input *in = b->in;
    fbr_balance_result *out = b->out;
    out->discharge = in->discharge;
    if ((!fbr_is_set(in->discharge) && !find_discharge(b)) || (!fbr_is_set(in->weight) && !find_weight(b))) {
        return false;
    }
    const double feed_rate = feed_for(b, out->weight, out->discharge);
    const fbr_fate all = fbr_path_total(&b->path);
    out->feed_rate = fbr_given_or(in->feed_rate, feed_rate);
    out->residence_time = out->weight / out->feed_rate;
    out->solids_lost = out->feed_rate * all.lost;
    out->abraded = out->feed_rate * all.worn;
    return has_way_out(b);
}

/* With computed rates each class falls as exp(-loss exposure), where the exposure adds up dt over the weight left,
 * times the part in the vortex. */
static fbr_fate expose(const fed_bed *b, double exposure) {
    for (fbr_leg *leg = b->path.legs; leg < b->path.legs + b->path.count; leg++) {
        const fbr_path_point *at = leg->at;
        const double held = b->in->weight * leg->feed * exp(-at->loss * exposure);
        leg->fate = (fbr_fate){held, held * at->loss, 0, held / at->size, held * at->loss / at->size};
    }
    return fbr_path_total(&b->path);
}

/* What the cyclones' inlets add to the time, for each unit of ln(exposure). */
static double delay_at(double log_exposure, void *context) {
    const fed_bed *b = context;
    const double held = expose(b, exp(log_exposure)).held;
    return held > 1e-200 ? held * exp(log_exposure) * (1 / part_in_vortex(b, 1) - 1) : 0;
}

static double time_to_spare(double exposure, void *context) {
    const fed_bed *b = context;
    double time = 0;
    double slowest = INFINITY;
    double fastest = 0;
    for (const fbr_leg *leg = b->path.legs; leg < b->path.legs + b->path.count; leg++) {
        const double loss = leg->at[0].loss;
        time += b->in->weight * leg->feed * (loss > 0 ? fbr_one_less_exp(loss * exposure) / loss : exposure);
        slowest = loss > 0 ? fmin(slowest, loss) : slowest;
        fastest = fmax(fastest, loss);
    }
    if (b->has_train && isfinite(time) && fastest > 0) {
        const double last = log(fmin(exposure, 40 / slowest));
        const double first = fmin(last, -log(fastest)) - 25;
        const int pieces = (int)ceil((last - first) / 4);
        for (int i = 0; i < pieces; i++) {
            const double width = (last - first) / pieces;
            time += fbr_integrate((fbr_function){delay_at, context}, first + i * width, first + (i + 1) * width, 1e-7);
        }
    }
    return time - b->in->time;
}

static bool solve_batch(fed_bed *b) {
    const fbr_balance_input *in = b->in;
    fbr_balance_result *out = b->out;
    const bool is_computed = in->loss_rates.count == 0;
    double exposure = in->time;
    if (is_computed && time_to_spare(INFINITY, b) <= 0) {
        out->time_empty = time_to_spare(INFINITY, b) + in->time;
        return fbr_fail(&out->diagnosis, FBR_WASHED_OUT,
                        "the bed is empty before that time; take a shorter one, less gas, or cyclones",
                        "time time_empty");
    }
    if (is_computed && in->time > 0) {
        exposure = fbr_root_of_rising((fbr_function){time_to_spare, b}, in->time / in->weight, 2, TOLERANCE);
    }
    const fbr_fate all = expose(b, exposure);
    out->weight_left = all.held;
    out->solids_lost = is_computed ? all.lost / all.held : all.lost;
    out->solids_lost *= b->has_train ? part_in_vortex(b, 1) : 1;
    return all.held > 0 || fbr_fail(&out->diagnosis, FBR_WASHED_OUT,
                                    "nothing is left of the bed at that time; take a shorter one", "time");
}

static bool describe_bed(const fed_bed *b) {
    fbr_balance_result *out = b->out;
    const fbr_fate all = fbr_path_total(&b->path);
    out->d_bed = all.held / all.held_surface;
    out->d_lost = all.lost > 0 ? all.lost / all.lost_surface : FBR_UNSET;
    out->fines_bed = 0;
    for (const fbr_leg *leg = b->path.legs; leg < b->path.legs + b->path.count; leg++) {
        out->fines_bed += leg->at[leg->width > 0].size < FBR_FINE_SIZE ? leg->fate.held / all.held : 0;
    }
    const double optional[] = {out->feed_rate, out->residence_time, out->abraded, out->d_lost};
    return FBR_FINITE(&out->diagnosis, out->weight + out->solids_lost + out->d_bed + out->fines_bed, optional);
}

/* The correlations hold for a dense fluidized bed, which this one must be at the sizes that it comes to have. */
static void warn_of_regime(const fbr_balance_input *in, fbr_balance_result *out) {
    fbr_powder_input powder = in->bed.powder;
    fbr_bed_properties bed = out->bed;
    fbr_diagnosis ignored = {.status = FBR_OK};
    powder.sieve.count = 0;
    powder.d_p = out->d_bed;
    if (fbr_powder_find(&powder, &bed.gas, in->bed.g, FBR_UMF_DEFAULT, &bed.powder, &ignored)) {
        fbr_warn_unless_fluidized(&bed, &out->diagnosis);
    }
    fbr_warn_if_liquid(&bed.gas, &out->diagnosis);
}

/* Cyclones of known size give the cut, unless it or the collection is given. */
static bool settle_cyclones(fed_bed *b) {
    fbr_balance_input *in = &b->settled;
    fbr_diagnosis *d = &b->out->diagnosis;
    in->train.cyclone_stages = in->cyclone_stages;
    in->train.d_cut = FBR_UNSET;
    if (!b->has_train) {
        return true;
    }
    const bool is_sized = FBR_MUST(d, &in->train, cyclones) && fbr_cyclone_takes_flow(&in->train, d) &&
                          fbr_cyclones_size(&in->train, in->bed.powder.rho_s, &b->out->bed, &b->out->train, d);
    in->d_cut = b->out->train.d_cut;
    return is_sized;
}

/* Free the path's legs afterwards. */
static bool solve(fed_bed *b) {
    b->settled = *b->in;
    const fbr_balance_input *in = b->in = &b->settled;
    fbr_balance_result *out = b->out;
    fbr_diagnosis *d = &out->diagnosis;
    FBR_BEGIN_RESULT(out);
    fbr_bed_begin(&out->bed);
    out->methods_failed = 0;
    out->weight = in->weight;
    const bool is_computed = in->loss_rates.count == 0;
    b->has_train = is_computed && in->train.d_cyclone > 0 && !fbr_is_set(in->d_cut) && !fbr_is_set(in->collection);
    b->settled.cyclone_stages = fbr_given_or(in->cyclone_stages, b->has_train ? 2 : 1);
    out->cyclone_stages = is_computed && (b->has_train || fbr_is_set(in->d_cut)) ? in->cyclone_stages : FBR_UNSET;
    if (!b->has_train && !fbr_is_set(in->train.d_cyclone)) {
        b->settled.train.d_cyclone = 1; /* its other dimensions then count for nothing, and need none */
    }
    if (!check_ranges(in, d) || !check_rules(in, d) || !fbr_bed_find_setting(&in->bed, FBR_UMF_DEFAULT, &out->bed, d) ||
        !fbr_need(d, out->bed.powder.d_p, "d_p") ||
        (is_computed &&
         !fbr_need(d, out->bed.powder.Ar + out->bed.vessel.u_0 + out->bed.vessel.area, "rho_s rho_g mu u_0 d_t")) ||
        !settle_cyclones(b)) {
        return false;
    }
    if (!fbr_path_lay(in, &out->bed, &b->path)) {
        return fbr_fail(d, FBR_NO_MEMORY, "out of memory", "");
    }
    if (!(fbr_is_set(in->time) ? solve_batch(b) : solve_steady(b)) || !describe_bed(b)) {
        return false;
    }
    if (is_computed) {
        warn_of_regime(in, out);
    }
    return true;
}

fbr_status fbr_balance_solve(const fbr_balance_input *in, fbr_balance_result *out) {
    fed_bed b = {.in = in, .out = out};
    (void)solve(&b);
    free(b.path.legs);
    return out->diagnosis.status;
}

void fbr_balance_find_range(const fbr_balance_input *in, fbr_balance_result *solved) {
    fbr_balance_input other = *in;
    solved->methods_failed = 0;
    for (int method = 0; in->loss_rates.count == 0 && method < FBR_CHOICE_COUNT(FBR_ELUTRIATION_METHOD_LIST);
         method++) {
        fbr_balance_result trial = *solved;
        other.elutriation_method = (fbr_elutriation_method)method;
        if (other.elutriation_method != in->elutriation_method && fbr_balance_solve(&other, &trial) != FBR_OK) {
            solved->methods_failed++;
            continue;
        }
        solved->solids_lost_low = fmin(solved->solids_lost_low, trial.solids_lost);
        solved->solids_lost_high = fmax(solved->solids_lost_high, trial.solids_lost);
    }
}

/* Legs join into classes a tenth wide in ln d, none of which straddles the fines' limit. Sizes that stay as they are
 * keep a class each. A trace joins the class before it. */
static size_t gather(const fbr_path *path, fbr_stream stream, fbr_size_class *classes) {
    const fbr_fate all = fbr_path_total(path);
    const double total = stream == FBR_STREAM_BED ? all.held : all.lost;
    size_t count = 0;
    double band = NAN;
    double surface = 0;
    double left = 1;
    for (const fbr_leg *leg = path->legs; total > 0 && leg < path->legs + path->count; leg++) {
        const double mass = (stream == FBR_STREAM_BED ? leg->fate.held : leg->fate.lost) / total;
        const double own_band = leg->width > 0 ? floor(10 * log(leg->at[1].size / FBR_FINE_SIZE)) : NAN;
        if (!(mass > 1e-30)) {
            continue;
        }
        if (count == 0 || (own_band != band && count < FBR_MAX_SIZE_CLASSES && (left > 1e-6 || leg->feed > 0) &&
                           (leg->feed > 0 || mass > 1e-9))) {
            classes[count++].fraction = surface = 0;
            band = own_band;
        }
        surface += (stream == FBR_STREAM_BED ? leg->fate.held_surface : leg->fate.lost_surface) / total;
        classes[count - 1].fraction += mass;
        classes[count - 1].size = classes[count - 1].fraction / surface;
        left -= mass;
    }
    return count;
}

fbr_sizes fbr_balance_sizes(const fbr_balance_input *in, const fbr_balance_result *solved, fbr_stream stream,
                            fbr_size_class *classes) {
    fbr_balance_input known = *in;
    fbr_balance_result again;
    fed_bed b = {.in = &known, .out = &again};
    known.weight = solved->weight;
    known.discharge = solved->discharge;
    known.feed_rate = FBR_UNSET;
    const size_t count = solve(&b) ? gather(&b.path, stream, classes) : 0;
    free(b.path.legs);
    return (fbr_sizes){classes, count, false, NULL};
}
