/* A -> R by k and A -> T by k_side, with R -> S by k2: the kinetics of the flags, for a model that has no closed form
 * for them. */
#include "core/reactor/reactor.h"

enum { A, R, S, T, SPECIES };

/* The concentration is 1 at the temperature of the constants, which only an adiabatic riser leaves. */
static void rates(const fbr_rate_setting *at, const double *y, double *rate) {
    const double *k = at->constants;
    const double a = at->concentration * y[A];
    const double arrhenius = at->temperature == k[5] ? 1 : exp(k[4] * (1 / k[5] - 1 / at->temperature));
    rate[0] = arrhenius * k[0] * (k[3] == 1 ? a : pow(a, k[3]));
    rate[1] = k[1] * a;
    rate[2] = k[2] * at->concentration * y[R];
}

static const fbr_species lumps[] = {{.name = "A", .molar_mass = 1},
                                    {.name = "R", .molar_mass = 1},
                                    {.name = "S", .molar_mass = 1},
                                    {.name = "T", .molar_mass = 1}};
static const fbr_species *const species[] = {&lumps[A], &lumps[R], &lumps[S], &lumps[T]};
static const fbr_reaction reactions[] = {{.coefficients = {[A] = -1, [R] = 1}},
                                         {.coefficients = {[A] = -1, [T] = 1}},
                                         {.coefficients = {[R] = -1, [S] = 1}}};

const fbr_network fbr_simple_network = {.species_count = SPECIES,
                                        .reaction_count = 3,
                                        .species = species,
                                        .reactions = reactions,
                                        .reactant = A,
                                        .product = R,
                                        .basis = FBR_RATE_PER_VOLUME,
                                        .rates = rates};
