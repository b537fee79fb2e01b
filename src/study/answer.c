#include "study/answer.h"

#include "case/evaluate.h"
#include "study/solve.h"

fbr_status answer_nominal(const cursor *at, findings *found) {
    const goal *g = &at->request->goal;
    return g->slot == NO_SLOT ? case_evaluate(at->c) : solve_for_target(g, at->wanted, at->c, &found->roots);
}

size_t watch(watch_list *list, size_t slot) {
    size_t i = 0;
    while (i < list->count && list->slots[i] != slot) {
        i++;
    }
    list->slots[i] = slot;
    list->count += i == list->count;
    return i;
}
