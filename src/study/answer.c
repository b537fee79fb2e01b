#include "study/answer.h"

#include "study/solve.h"

fbr_status answer_nominal(const cursor *at, findings *found) {
    return seeks_optimum(at->request) ? optimize(at, &found->solved, &found->held)
                                      : solve_or_evaluate(at, &found->solved);
}

size_t result_list_add(result_list *list, size_t slot, unit_basis basis) {
    size_t i = 0;
    while (i < list->count && (list->slots[i] != slot || list->bases[i] != basis)) {
        i++;
    }
    list->slots[i] = slot;
    list->bases[i] = basis;
    list->count += i == list->count;
    return i;
}

double result_list_value(const result_list *list, size_t i, const case_state *c) {
    const double number = case_number(c, list->slots[i]);
    return list->bases[i] == BASIS_SI ? number : number / case_basis(c, list->bases[i]);
}
