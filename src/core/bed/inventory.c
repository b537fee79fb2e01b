#include "core/bed/inventory.h"

bool fbr_inventory_check(const fbr_inventory *in, fbr_diagnosis *d) {
    const int given =
        fbr_is_set(in->weight) + fbr_is_set(in->height_mf) + fbr_is_set(in->height_settled) + fbr_is_set(in->height);
    return FBR_MAY(d, in, weight) && FBR_MAY(d, in, height_mf) && FBR_MAY(d, in, height_settled) &&
           FBR_MAY(d, in, height) && fbr_not_both(d, true, given > 1, "weight height_mf height_settled height");
}
