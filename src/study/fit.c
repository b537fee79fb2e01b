#include "study/fitting.h"

#include "case/evaluate.h"
#include "case/steps.h"
#include "commands/words.h"

/* The search takes the inputs in the order of their slots, so that the order in which they were named cannot matter. */
static size_t place_in_search(const request *r, size_t i) {
    size_t place = 0;
    for (size_t other = 0; other < r->fitted_count; other++) {
        place += r->fitted[other] < r->fitted[i];
    }
    return place;
}

static void set_parameters(const cursor *at, const double *parameter) {
    for (size_t i = 0; i < at->request->fitted_count; i++) {
        case_set_number(at->c, at->request->fitted[i], parameter[place_in_search(at->request, i)]);
    }
}

/* The first measured result that the evaluated case lacks; NO_SLOT if it has all. */
static size_t lacking_result(const cursor *at) {
    for (size_t n = 0; n < at->request->measured_count; n++) {
        if (!isnan(fit_measured(at, n)) && isnan(case_number(at->c, at->request->measured[n]))) {
            return at->request->measured[n];
        }
    }
    return NO_SLOT;
}

static bool residuals(const double *parameter, size_t row, double *out, void *context) {
    const fit_data *data = context;
    const cursor *at = data->at;
    fit_data_select(data, row);
    set_parameters(at, parameter);
    if (case_evaluate(at->c) != FBR_OK || lacking_result(at) != NO_SLOT) {
        return false;
    }
    for (size_t n = 0; n < at->request->measured_count; n++) {
        const double measured = fit_measured(at, n);
        out[n] = isnan(measured) ? 0 : (case_number(at->c, at->request->measured[n]) - measured) / data->scales[n];
    }
    return true;
}

/* Names the first row that fails at the values that suit the most rows. */
static bool refuse_fit(fit_data *data, const fbr_fit_problem *problem, message *why) {
    const cursor *at = data->at;
    size_t furthest = 0;
    for (int trial = 0; trial <= 16; trial++) {
        double parameter[MAX_FITTED] = {0};
        for (size_t i = 0; i < at->request->fitted_count; i++) {
            const double from = fbr_fold(problem->bounds[i], problem->likely[i].high);
            const double to = fbr_fold(problem->bounds[i], problem->likely[i].low);
            parameter[i] = fbr_unfold(problem->bounds[i], from + (to - from) * trial / 16);
        }
        size_t row = 0;
        double ignored[MAX_MEASURED];
        while (row < data->rows && residuals(parameter, row, ignored, data)) {
            row++;
        }
        if (row < data->rows && (why->length == 0 || row > furthest)) {
            furthest = row;
            message_clear(why);
            say(why, "no values of the fitted inputs give every row a solution; on line %lu, ",
                at->batch->table.row.line);
            if (case_is_solved(at->c)) {
                (void)describe_lack(at->c, lacking_result(at), why);
            } else {
                describe_error(at->c, why);
            }
        }
    }
    return why->length == 0 && FAIL(why, EXIT_NO_SOLUTION, "the fit did not converge; check the measured values");
}

static const char *judge_fit(const fbr_fit_problem *problem, const fbr_fit *fit) {
    if (problem->points == problem->parameters) {
        return "there are no more points than fitted inputs, so nothing shows how good the fit is; add rows";
    }
    if (fit->is_at_edge) {
        return "the best fit lies at the edge of what the inputs may be, so the model may not describe these data";
    }
    return fit->is_determined
               ? NULL
               : "other values would fit these data about as well; fit fewer inputs, or add rows at other conditions";
}

bool fit_find(fit_data *data, fit_outcome *fit, message *why) {
    const request *r = data->at->request;
    double start[MAX_FITTED] = {0};
    fit_data_select(data, 0);
    fbr_fit_problem problem = {.parameters = r->fitted_count,
                               .rows = data->rows,
                               .residuals = residuals,
                               .context = data,
                               .columns = r->measured_count,
                               .points = data->points,
                               .start = start,
                               .is_costly = case_plan(data->at->c)->effort != EFFORT_FORMULAS,
                               .noise = case_plan(data->at->c)->effort == EFFORT_MARCH ? 1e-7 : 0};
    for (size_t i = 0; i < r->fitted_count; i++) {
        problem.bounds[place_in_search(r, i)] = search_interval(quantity_at(r, r->fitted[i]));
        problem.likely[place_in_search(r, i)] = likely_interval(quantity_at(r, r->fitted[i]));
        start[place_in_search(r, i)] = r->fit_starts[i];
    }
    fbr_fit found;
    if (!fbr_least_squares(&problem, &found)) {
        return refuse_fit(data, &problem, why);
    }
    set_parameters(data->at, found.parameter);
    fit->best = found;
    for (size_t i = 0; i < r->fitted_count; i++) {
        fit->best.parameter[i] = found.parameter[place_in_search(r, i)];
        fit->best.standard_error[i] = found.standard_error[place_in_search(r, i)];
    }
    fit->why_ill_determined = judge_fit(&problem, &found);
    return true;
}
