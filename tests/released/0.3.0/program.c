/* A program written against the headers of fbr 0.3.0. It holds what that release added to those of 0.2.0. */
#include <fbr/fbr.h>

#include <assert.h>

#define AT(member) offsetof(STRUCT, member)

static_assert(FBR_WARN_LONG_JETS == 8388608 && FBR_WARN_CROWDED_TUBES == 16777216 &&
                  FBR_WARN_PAST_EQUILIBRIUM == 33554432 && FBR_WARN_SHORT_OF_COOLING == 67108864 &&
                  FBR_WARN_NO_DENSE_ZONE == 134217728,
              "released values");
static_assert(FBR_RANGE_FLUIDIZED == 16777216 && FBR_RANGE_LOADING == 33554432 && FBR_RANGE_BUILT_IN == 67108864 &&
                  FBR_RANGE_NO_SLIP == 134217728,
              "released values");
static_assert(FBR_BRANCH_DRAG_CURVE == 0 && FBR_BRANCH_BUBBLES_AT_ONCE == 1 && FBR_BRANCH_SEPARATE_ORIFICES == 2 &&
                  FBR_BRANCH_CURVE_NOT_SHIFTED == 3 && FBR_BRANCH_LEAST_D_B_MAX == 4 && FBR_BRANCH_HELD_BY_TUBES == 5 &&
                  FBR_BRANCH_IMPOSSIBLE_FEED == 6 && FBR_BRANCH_LOW_DROP_RATIO == 7 &&
                  FBR_BRANCH_TUBES_STAND_OUT == 8 && FBR_BRANCH_GROWTH_STOPPED == 9 &&
                  FBR_BRANCH_STOPPED_AT_SURFACE == 10 && FBR_BRANCH_SLOWED_BY_WALL == 11 &&
                  FBR_BRANCH_NO_EMULSION == 12 && FBR_BRANCH_PLUG_RUNS_DRY == 13 && FBR_BRANCH_FIXED_BED == 14 &&
                  FBR_BRANCH_AT_REST == 15 && FBR_BRANCH_NOT_EXPANDED == 16 && FBR_BRANCH_ALL_CONVERTED == 17 &&
                  FBR_BRANCH_ROUND_BUBBLE == 18 && FBR_BRANCH_WIDEST_TDH == 19 && FBR_BRANCH_TDH_OF_BUBBLES == 20 &&
                  FBR_BRANCH_NOTHING_LIFTED == 21 && FBR_BRANCH_DILUTE_FLUX == 22 && FBR_BRANCH_HEAVY_LOAD == 23 &&
                  FBR_BRANCH_NO_CYCLONES == 24 && FBR_BRANCH_NO_DUTY == 25 && FBR_BRANCH_D_TE_PASSED_OVER == 26 &&
                  FBR_BRANCH_NO_BLOWER == 27 && FBR_BRANCH_NO_DENSE_ZONE == 28 && FBR_BRANCH_EVEN_RISER == 29 &&
                  FBR_BRANCH_TUBES_FILL_SHELL == 30 && FBR_BRANCH_DUMMY_TUBES == 31 && FBR_BRANCH_EARLY_EXPANSION == 32,
              "released values");
static_assert(FBR_TDH_DEFAULT == 0 && FBR_TDH_HORIO == 1 && FBR_TDH_CHAN_KNOWLTON == 2, "released values");
static_assert(FBR_STREAM_BED == 0 && FBR_STREAM_LOST == 1, "released values");
static_assert(FBR_CYCLONE_SWIFT_GENERAL == 3, "released values");
static_assert(FBR_RATE_PER_MASS == 0 && FBR_RATE_PER_VOLUME == 1, "released values");
static_assert(FBR_MODEL_PLUG == 6 && FBR_MODEL_MIXED == 7, "released values");

#define STRUCT fbr_diagnosis
static_assert(AT(outliers) < AT(branches), "released order");
#undef STRUCT

#define STRUCT fbr_species
static_assert(AT(is_liquid) < AT(formula) && AT(formula) < AT(enthalpy) && AT(enthalpy) < AT(entropy),
              "released order");
#undef STRUCT

#define STRUCT fbr_size_edges
static_assert(AT(low) < AT(high), "released order");
#undef STRUCT

#define STRUCT fbr_sizes
static_assert(AT(open_top) < AT(edges), "released order");
#undef STRUCT

#define STRUCT fbr_percentile
static_assert(AT(passing) < AT(size), "released order");
#undef STRUCT

#define STRUCT fbr_size_spread
static_assert(AT(d_10) < AT(d_50) && AT(d_50) < AT(d_60) && AT(d_60) < AT(d_90) && AT(d_90) < AT(uniformity),
              "released order");
#undef STRUCT

#define STRUCT fbr_particle_result
static_assert(AT(bounds) < AT(spread), "released order");
#undef STRUCT

#define STRUCT fbr_elutriation
static_assert(AT(d_surface) < AT(tdh_method), "released order");
#undef STRUCT

#define STRUCT fbr_elutriation_result
static_assert(AT(d_carried) < AT(tdh_method), "released order");
#undef STRUCT

#define STRUCT fbr_loss_rate
static_assert(AT(size) < AT(rate), "released order");
#undef STRUCT

#define STRUCT fbr_loss_rates
static_assert(AT(rates) < AT(count), "released order");
#undef STRUCT

#define STRUCT fbr_balance_input
static_assert(AT(bed) < AT(weight) && AT(weight) < AT(feed_rate) && AT(feed_rate) < AT(discharge) &&
                  AT(discharge) < AT(time) && AT(time) < AT(elutriation_method) &&
                  AT(elutriation_method) < AT(collection) && AT(collection) < AT(d_cut) &&
                  AT(d_cut) < AT(cyclone_stages) && AT(cyclone_stages) < AT(loss_rates) &&
                  AT(loss_rates) < AT(shrink_rate) && AT(shrink_rate) < AT(attrition) && AT(attrition) < AT(d_min),
              "released order");
#undef STRUCT

#define STRUCT fbr_balance_result
static_assert(AT(diagnosis) < AT(bed) && AT(bed) < AT(weight) && AT(weight) < AT(feed_rate) &&
                  AT(feed_rate) < AT(discharge) && AT(discharge) < AT(solids_lost) &&
                  AT(solids_lost) < AT(solids_lost_low) && AT(solids_lost_low) < AT(solids_lost_high) &&
                  AT(solids_lost_high) < AT(abraded) && AT(abraded) < AT(residence_time) &&
                  AT(residence_time) < AT(d_bed) && AT(d_bed) < AT(fines_bed) && AT(fines_bed) < AT(d_lost) &&
                  AT(d_lost) < AT(weight_left) && AT(weight_left) < AT(feed_rate_min) &&
                  AT(feed_rate_min) < AT(size_trapped) && AT(size_trapped) < AT(time_empty) &&
                  AT(time_empty) < AT(methods_failed),
              "released order");
#undef STRUCT

#define STRUCT fbr_cyclone_train
static_assert(AT(d_cut) < AT(dimensions) && AT(dimensions) < AT(euler) && AT(euler) < AT(stokes_50), "released order");
#undef STRUCT

#define STRUCT fbr_cyclone_train_result
static_assert(AT(cyclone_drop) < AT(dimensions) && AT(dimensions) < AT(u_barrel) && AT(u_barrel) < AT(d_cut_own) &&
                  AT(d_cut_own) < AT(cyclone_count),
              "released order");
#undef STRUCT

#define STRUCT fbr_fluidization_result
static_assert(AT(z_slug) < AT(spread) && AT(spread) < AT(u_loose), "released order");
#undef STRUCT

#define STRUCT fbr_plate
static_assert(AT(c_d) < AT(orifices), "released order");
#undef STRUCT

#define STRUCT fbr_reaction
static_assert(AT(name) < AT(heat) && AT(heat) < AT(coefficients), "released order");
#undef STRUCT

#define STRUCT fbr_rate_setting
static_assert(AT(network) < AT(constants) && AT(constants) < AT(temperature) && AT(temperature) < AT(pressure) &&
                  AT(pressure) < AT(concentration) && AT(concentration) < AT(Kp) && AT(Kp) < AT(work),
              "released order");
#undef STRUCT

#define STRUCT fbr_network
static_assert(AT(species_count) < AT(reaction_count) && AT(reaction_count) < AT(species) &&
                  AT(species) < AT(reactions) && AT(reactions) < AT(reactant) && AT(reactant) < AT(product) &&
                  AT(product) < AT(basis) && AT(basis) < AT(rates) && AT(rates) < AT(prepare) &&
                  AT(prepare) < AT(work_size) && AT(work_size) < AT(context),
              "released order");
#undef STRUCT

#define STRUCT fbr_species_result
static_assert(AT(species) < AT(y_feed) && AT(y_feed) < AT(y) && AT(y) < AT(flow) && AT(flow) < AT(conversion) &&
                  AT(conversion) < AT(yield) && AT(yield) < AT(selectivity),
              "released order");
#undef STRUCT

#define STRUCT fbr_reaction_result
static_assert(AT(rate) < AT(heat), "released order");
#undef STRUCT

#define STRUCT fbr_network_result
static_assert(AT(culprit) < AT(species_count) && AT(species_count) < AT(reaction_count) &&
                  AT(reaction_count) < AT(reactant) && AT(reactant) < AT(product) && AT(product) < AT(molar_feed) &&
                  AT(molar_feed) < AT(mole_ratio) && AT(mole_ratio) < AT(u_exit) && AT(u_exit) < AT(flow_exit) &&
                  AT(flow_exit) < AT(rho_exit) && AT(rho_exit) < AT(conversion_max) &&
                  AT(conversion_max) < AT(z_stopped) && AT(z_stopped) < AT(reactions) && AT(reactions) < AT(species),
              "released order");
#undef STRUCT

#define STRUCT fbr_regeneration
static_assert(AT(k_decay) < AT(circulation) && AT(circulation) < AT(k_regen) && AT(k_regen) < AT(weight_regen),
              "released order");
#undef STRUCT

#define STRUCT fbr_reactor_input
static_assert(AT(D_axial) < AT(activity) && AT(activity) < AT(regeneration) && AT(regeneration) < AT(production) &&
                  AT(production) < AT(network) && AT(network) < AT(product) && AT(product) < AT(constants),
              "released order");
#undef STRUCT

#define STRUCT fbr_reactor_result
static_assert(AT(conversion_bed) < AT(low) && AT(low) < AT(high) && AT(high) < AT(activity) &&
                  AT(activity) < AT(circulation_min) && AT(circulation_min) < AT(network),
              "released order");
#undef STRUCT

#define STRUCT fbr_profile_point
static_assert(AT(yield) < AT(y), "released order");
#undef STRUCT

#define STRUCT fbr_tube_bank
static_assert(AT(h_bed) < AT(tube_count) && AT(tube_count) < AT(d_shell), "released order");
#undef STRUCT

#define STRUCT fbr_tube_bank_result
static_assert(AT(d_shell) < AT(covered_length) && AT(covered_length) < AT(tubes_needed) &&
                  AT(tubes_needed) < AT(duty_max) && AT(duty_max) < AT(cooling_margin),
              "released order");
#undef STRUCT

#define STRUCT fbr_design_input
static_assert(AT(blower_efficiency) < AT(vessel_height), "released order");
#undef STRUCT

#define STRUCT fbr_flow_limit
static_assert(AT(flow) < AT(status) && AT(status) < AT(warning), "released order");
#undef STRUCT

#define STRUCT fbr_design_result
static_assert(AT(power) < AT(above_bed) && AT(above_bed) < AT(u_t_exit) && AT(u_t_exit) < AT(below) &&
                  AT(below) < AT(above),
              "released order");
#undef STRUCT

#define STRUCT fbr_riser_input
static_assert(AT(efficiency) < AT(k_mass), "released order");
#undef STRUCT

#define STRUCT fbr_riser_result
static_assert(AT(conversion_plug) < AT(f_bottom) && AT(f_bottom) < AT(k), "released order");
#undef STRUCT

typedef void (*function)(void);
#define F(name) (function) fbr_##name
const function linked[] = {F(size_passing),       F(sizes_from_percentiles), F(balance_defaults),
                           F(balance_solve),      F(balance_find_range),     F(balance_sizes),
                           F(reactor_find_range), F(design_as_built),        F(design_find_limits)};

static void first_order(const fbr_rate_setting *at, const double *y, double *rates) {
    rates[0] = at->constants[0] * y[0];
}

/* A to R in mixed flow, with a Damkohler number of 3, converts three quarters. */
int main(void) {
    static const fbr_species a = {.name = "A", .molar_mass = 0.04};
    static const fbr_species r = {.name = "R", .molar_mass = 0.04};
    const fbr_species *const species[] = {&a, &r};
    const fbr_reaction reaction = {"A to R", -1000, {-1, 1}};
    const fbr_network network = {2, 1, species, &reaction, 0, 1, FBR_RATE_PER_MASS, first_order, NULL, 0, NULL};
    const fbr_gas_part feed = {&a, 1};
    fbr_reactor_input in = fbr_reactor_defaults();
    in.model = FBR_MODEL_MIXED;
    in.network = &network;
    in.constants[0] = 0.3;
    in.bed.gas.mixture = (fbr_mixture){&feed, 1};
    in.bed.gas.temperature = 600;
    in.bed.vessel.flow = FBR_GAS_CONSTANT * 600 / FBR_ATMOSPHERE;
    in.size.weight = 10;
    fbr_reactor_result out;
    const unsigned *warnings = &out.diagnosis.warnings;
    return !(fbr_reactor_solve(&in, &out) == FBR_OK && *warnings == 0 && fabs(out.size.conversion - 0.75) < 1e-7);
}
