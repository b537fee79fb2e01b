#include "study/answer.h"

#include "study/solve.h"

fbr_status answer_nominal(const cursor *at, findings *found) {
    return seeks_optimum(at->request) ? optimize(at, &found->solved, &found->held)
                                      : solve_or_evaluate(at, &found->solved);
}

size_t result_list_add(result_list *list, size_t slot) {
    size_t i = 0;
    while (i < list->count && list->slots[i] != slot) {
        i++;
    }
    list->slots[i] = slot;
    list->count += i == list->count;
    return i;
}
