/* How much solid a bed holds, as the commands declare it. */
#include "commands/shared.h"

#define INPUT fbr_inventory
#define RESULT fbr_inventory

const quantity inventory_quantities[] = {
    {TAKES(height), "height of the bed at u_0", LENGTH, BOTH(height), .one_of = ONE_BED_SIZE},
    {Q_SOLIDS_WEIGHT, BOTH(weight), .one_of = ONE_BED_SIZE},
    {Q_HEIGHT_MF, BOTH(height_mf), .one_of = ONE_BED_SIZE},
    {TAKES(height_settled), "height of the settled bed", LENGTH, BOTH(height_settled), .one_of = ONE_BED_SIZE},
    {0},
};

bool solids_from_size_step(worksheet *s) {
    if (given(s, "weight")) {
        formula(s, "solids", "weight/(rho_s*area)");
    } else if (given(s, "height_mf height_settled")) {
        formula(s, "solids", given(s, "height_mf") ? "height_mf*(1 - eps_mf)" : "height_settled*(1 - eps_m)");
    }
    return given(s, "weight height_mf height_settled");
}

void inventory_steps(worksheet *s, const char *drop) {
    formula(s, "weight", "solids*rho_s*area");
    formula(s, "height_mf", "solids/(1 - eps_mf)");
    formula(s, "height_settled", "solids/(1 - eps_m)");
    formula(s, drop, "solids*%s*g", available(s, "rho_g") ? "(rho_s - rho_g)" : "rho_s");
}
