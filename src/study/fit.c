#include "study/fit.h"

#include "case/describe.h"
#include "commands/advice.h"

static void set_parameters(const cursor *at, const double *parameter) {
    for (size_t i = 0; i < at->request->fitted_count; i++) {
        case_set_number(at->c, at->request->fitted[i], parameter[i]);
    }
}

static double residual(const double *parameter, size_t point, void *context) {
    const fit_data *data = context;
    fit_data_select(data, point);
    set_parameters(data->at, parameter);
    return fit_predicted(data->at) - fit_measured(data->at);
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
        while (row + 1 < data->rows && !isnan(residual(parameter, row, data))) {
            row++;
        }
        if (isnan(residual(parameter, row, data)) && (why->length == 0 || row > furthest)) {
            furthest = row;
            message_clear(why);
            say(why, "no values of the fitted inputs give every row a solution; on line %lu, ",
                at->batch->table.row.line);
            if (case_is_solved(at->c)) {
                (void)describe_lack(at->c, at->request->measured_slot, why);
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
    fbr_fit_problem problem = {
        .parameters = r->fitted_count, .points = data->rows, .residual = residual, .context = data};
    for (size_t i = 0; i < r->fitted_count; i++) {
        problem.bounds[i] = valid_interval(quantity_at(r, r->fitted[i]));
        problem.likely[i] = likely_interval(quantity_at(r, r->fitted[i]));
    }
    if (!fbr_least_squares(&problem, &fit->best)) {
        return refuse_fit(data, &problem, why);
    }
    set_parameters(data->at, fit->best.parameter);
    fit->why_ill_determined = judge_fit(&problem, &fit->best);
    return true;
}
