/* A program written against the headers of fbr 0.2.0. It must build, link and get the same answer. */
#include <fbr/fbr.h>

#include <assert.h>

#define AT(member) offsetof(STRUCT, member)

static_assert(FBR_OK == 0 && FBR_BAD_INPUT == 1 && FBR_MISSING_INPUT == 2 && FBR_CONFLICT == 3 &&
                  FBR_UNSUPPORTED == 4 && FBR_NOT_FLUIDIZED == 5 && FBR_NO_EMULSION == 6 && FBR_BUBBLE_FRACTION == 7 &&
                  FBR_UNREACHABLE == 8 && FBR_NOT_CONVERGED == 9 && FBR_OVERFLOW == 10 && FBR_NO_MEMORY == 11 &&
                  FBR_WASHED_OUT == 12,
              "released values");
static_assert(FBR_WARN_LOW_VELOCITY == 1 && FBR_WARN_THICK_CLOUD == 2 && FBR_WARN_SLUGGING == 4 &&
                  FBR_WARN_BEATS_PLUG_FLOW == 8 && FBR_WARN_CARRYOVER == 16 && FBR_WARN_TURBULENT == 32 &&
                  FBR_WARN_CLOUDS_OVERLAP == 64 && FBR_WARN_GAS_BALANCE == 128 && FBR_WARN_OUT_OF_RANGE == 256 &&
                  FBR_WARN_OPEN_TOP == 512 && FBR_WARN_TALL_BED == 1024 && FBR_WARN_POORLY_MIXED == 2048 &&
                  FBR_WARN_COMPRESSIBLE == 4096 && FBR_WARN_FLUIDIZED == 8192 && FBR_WARN_JETTING == 16384 &&
                  FBR_WARN_IMPLAUSIBLE == 32768 && FBR_WARN_NON_IDEAL == 65536 && FBR_WARN_CONDENSES == 131072 &&
                  FBR_WARN_PAST_PEAK == 262144 && FBR_WARN_FAST_BUBBLES == 524288 && FBR_WARN_LOW_DROP == 1048576 &&
                  FBR_WARN_FAST_JETS == 2097152 && FBR_WARN_SHORT_FREEBOARD == 4194304,
              "released values");
static_assert(FBR_RANGE_VISCOSITY == 1 && FBR_RANGE_IDEAL_GAS == 2 && FBR_RANGE_EPS_MF == 4 && FBR_RANGE_LAMINAR == 8 &&
                  FBR_RANGE_U_MF == 16 && FBR_RANGE_U_T == 32 && FBR_RANGE_U_C == 64 && FBR_RANGE_MORI_WEN == 128 &&
                  FBR_RANGE_WERTHER == 256 && FBR_RANGE_LARGE_BED == 512 && FBR_RANGE_MIYAUCHI == 1024 &&
                  FBR_RANGE_J_WERTHER == 2048 && FBR_RANGE_ASPECT == 4096 && FBR_RANGE_GROWTH == 8192 &&
                  FBR_RANGE_CONDUCTIVITY == 16384 && FBR_RANGE_HEAT_CAPACITY == 32768 && FBR_RANGE_DECAY == 65536 &&
                  FBR_RANGE_FREEBOARD == 131072 && FBR_RANGE_WATER == 262144 && FBR_RANGE_ORIFICE == 524288 &&
                  FBR_RANGE_CYCLONE == 1048576 && FBR_RANGE_ZABRODSKY == 2097152 && FBR_RANGE_GAS_ALONE == 4194304 &&
                  FBR_RANGE_RISER == 8388608,
              "released values");
static_assert(FBR_EOS_IDEAL == 0 && FBR_EOS_PENG_ROBINSON == 1, "released values");
static_assert(FBR_UMF_DEFAULT == 0 && FBR_UMF_ERGUN == 1 && FBR_UMF_LAMINAR == 2 && FBR_UMF_WEN_YU == 3 &&
                  FBR_UMF_RICHARDSON == 4 && FBR_UMF_SAXENA == 5 && FBR_UMF_BABU == 6 && FBR_UMF_GRACE == 7 &&
                  FBR_UMF_CHITESTER == 8,
              "released values");
static_assert(FBR_GELDART_UNKNOWN == 0 && FBR_GELDART_A == 1 && FBR_GELDART_B == 2 && FBR_GELDART_C == 3 &&
                  FBR_GELDART_D == 4,
              "released values");
static_assert(FBR_REGIME_UNKNOWN == 0 && FBR_REGIME_FIXED == 1 && FBR_REGIME_BUBBLING == 2 &&
                  FBR_REGIME_TURBULENT == 3 && FBR_REGIME_SMOOTH == 4 && FBR_REGIME_FAST == 5 &&
                  FBR_REGIME_WASHED_OUT == 6,
              "released values");
static_assert(FBR_UT_DEFAULT == 0 && FBR_UT_EXPLICIT == 1 && FBR_UT_DRAG == 2, "released values");
static_assert(FBR_GROWTH_NONE == 0 && FBR_GROWTH_MORI_WEN == 1 && FBR_GROWTH_WERTHER == 2 && FBR_GROWTH_DARTON == 3,
              "released values");
static_assert(FBR_UB_DAVIDSON == 0 && FBR_UB_GELDART_A == 1 && FBR_UB_GELDART_B == 2, "released values");
static_assert(FBR_LAYOUT_TRIANGULAR == 0 && FBR_LAYOUT_SQUARE == 1, "released values");
static_assert(FBR_DELTA_DEFAULT == 0 && FBR_DELTA_FAST == 1 && FBR_DELTA_EXCESS == 2 && FBR_DELTA_SLOW == 3 &&
                  FBR_DELTA_INTERMEDIATE == 4 && FBR_DELTA_TWO_PHASE == 5 && FBR_DELTA_WAKE == 6,
              "released values");
static_assert(FBR_SHAPE_UNKNOWN == 0 && FBR_SHAPE_SPHERICAL == 1 && FBR_SHAPE_ELLIPSOIDAL == 2 &&
                  FBR_SHAPE_ELLIPSOIDAL_CAP == 3 && FBR_SHAPE_SPHERICAL_CAP == 4,
              "released values");
static_assert(FBR_CYCLONE_STAIRMAND == 0 && FBR_CYCLONE_LAPPLE == 1 && FBR_CYCLONE_SWIFT == 2, "released values");
static_assert(FBR_EXPANSION_DEFAULT == 0 && FBR_EXPANSION_BUBBLING == 1 && FBR_EXPANSION_RICHARDSON_ZAKI == 2 &&
                  FBR_EXPANSION_ERGUN == 3,
              "released values");
static_assert(FBR_ELUTRIATION_GELDART == 0 && FBR_ELUTRIATION_WEN_HASHINGER == 1 && FBR_ELUTRIATION_YAGI_AOCHI == 2 &&
                  FBR_ELUTRIATION_ZENZ_WEIL == 3,
              "released values");
static_assert(FBR_MODEL_KL == 0 && FBR_MODEL_INTERMEDIATE == 1 && FBR_MODEL_SLOW == 2 && FBR_MODEL_DAVIDSON_PLUG == 3 &&
                  FBR_MODEL_DAVIDSON_MIXED == 4 && FBR_MODEL_BACKMIX == 5,
              "released values");
static_assert(FBR_BOOK_LEVENSPIEL == 0 && FBR_BOOK_KL1968 == 1 && FBR_BOOK_FOGLER == 2, "released values");
static_assert(FBR_KCE_DEFAULT == 0 && FBR_KCE_UBR == 1 && FBR_KCE_UB == 2, "released values");
static_assert(FBR_LIMIT_UNKNOWN == 0 && FBR_LIMIT_REACTION == 1 && FBR_LIMIT_BUBBLE_CLOUD == 2 &&
                  FBR_LIMIT_CLOUD_EMULSION == 3,
              "released values");
static_assert(FBR_H_MOLERUS == 0 && FBR_H_ZABRODSKY == 1, "released values");
static_assert(FBR_PART_REACTOR == 0 && FBR_PART_DISTRIBUTOR == 1 && FBR_PART_ENTRAINMENT == 2 &&
                  FBR_PART_CYCLONE == 3 && FBR_PART_TUBES == 4 && FBR_PART_BLOWER == 5,
              "released values");
static_assert(FBR_LAW_UNKNOWN == 0 && FBR_LAW_KOZENY_CARMAN == 1 && FBR_LAW_ERGUN == 2 && FBR_LAW_BURKE_PLUMMER == 3,
              "released values");
static_assert(FBR_CONTROL_NONE == 0 && FBR_CONTROL_FILM == 1 && FBR_CONTROL_ASH == 2 && FBR_CONTROL_REACTION == 3,
              "released values");
static_assert(FBR_CONTACTING_MIXED == 0 && FBR_CONTACTING_PLUG == 1 && FBR_CONTACTING_BATCH == 2 &&
                  FBR_CONTACTING_BY_TIME == 3,
              "released values");
static_assert(FBR_LIMITED_BY_UNKNOWN == 0 && FBR_LIMITED_BY_GAS_SUPPLY == 1 && FBR_LIMITED_BY_BUBBLES == 2 &&
                  FBR_LIMITED_BY_PARTICLES == 3,
              "released values");
static_assert(FBR_TRACER_DISPERSION == 0 && FBR_TRACER_COUNTERFLOW == 1, "released values");

#define STRUCT fbr_outlier
static_assert(AT(correlation) == 0 && AT(correlation) < AT(name) && AT(name) < AT(value), "released order");
#undef STRUCT

#define STRUCT fbr_diagnosis
static_assert(AT(status) == 0 && AT(status) < AT(warnings) && AT(warnings) < AT(out_of_range) &&
                  AT(out_of_range) < AT(reason) && AT(reason) < AT(about) && AT(about) < AT(outlier_count) &&
                  AT(outlier_count) < AT(outliers),
              "released order");
#undef STRUCT

#define STRUCT fbr_species
static_assert(AT(name) == 0 && AT(name) < AT(other_name) && AT(other_name) < AT(molar_mass) &&
                  AT(molar_mass) < AT(diffusion_volume) && AT(diffusion_volume) < AT(c1) && AT(c1) < AT(c2) &&
                  AT(c2) < AT(c3) && AT(c3) < AT(c4) && AT(c4) < AT(t_min) && AT(t_min) < AT(t_max) &&
                  AT(t_max) < AT(t_critical) && AT(t_critical) < AT(p_critical) && AT(p_critical) < AT(acentric) &&
                  AT(acentric) < AT(k1) && AT(k1) < AT(k2) && AT(k2) < AT(k3) && AT(k3) < AT(k4) &&
                  AT(k4) < AT(k_min) && AT(k_min) < AT(k_max) && AT(k_max) < AT(cp) && AT(cp) < AT(is_liquid),
              "released order");
#undef STRUCT

#define STRUCT fbr_gas_part
static_assert(AT(species) == 0 && AT(species) < AT(fraction), "released order");
#undef STRUCT

#define STRUCT fbr_mixture
static_assert(AT(parts) == 0 && AT(parts) < AT(count), "released order");
#undef STRUCT

#define STRUCT fbr_gas_input
static_assert(AT(mixture) == 0 && AT(mixture) < AT(reactant) && AT(reactant) < AT(temperature) &&
                  AT(temperature) < AT(pressure) && AT(pressure) < AT(rho_g) && AT(rho_g) < AT(mu) &&
                  AT(mu) < AT(diffusivity) && AT(diffusivity) < AT(eos) && AT(eos) < AT(conductivity) &&
                  AT(conductivity) < AT(cp_g),
              "released order");
#undef STRUCT

#define STRUCT fbr_gas_properties
static_assert(AT(molar_mass) == 0 && AT(molar_mass) < AT(rho_g) && AT(rho_g) < AT(mu) && AT(mu) < AT(diffusivity) &&
                  AT(diffusivity) < AT(compressibility) && AT(compressibility) < AT(conductivity) &&
                  AT(conductivity) < AT(cp_g),
              "released order");
#undef STRUCT

#define STRUCT fbr_gas_result
static_assert(AT(diagnosis) == 0 && AT(diagnosis) < AT(gas), "released order");
#undef STRUCT

#define STRUCT fbr_size_class
static_assert(AT(size) == 0 && AT(size) < AT(fraction), "released order");
#undef STRUCT

#define STRUCT fbr_sizes
static_assert(AT(classes) == 0 && AT(classes) < AT(count) && AT(count) < AT(open_top), "released order");
#undef STRUCT

#define STRUCT fbr_sieve
static_assert(AT(aperture) == 0 && AT(aperture) < AT(retained), "released order");
#undef STRUCT

#define STRUCT fbr_powder_input
static_assert(AT(d_p) == 0 && AT(d_p) < AT(sieve) && AT(sieve) < AT(rho_s) && AT(rho_s) < AT(sphericity) &&
                  AT(sphericity) < AT(eps_mf) && AT(eps_mf) < AT(u_mf) && AT(u_mf) < AT(u_t) &&
                  AT(u_t) < AT(umf_method) && AT(umf_method) < AT(rho_bulk) && AT(rho_bulk) < AT(ut_method),
              "released order");
#undef STRUCT

#define STRUCT fbr_powder_properties
static_assert(AT(d_p) == 0 && AT(d_p) < AT(Ar) && AT(Ar) < AT(d_p_star) && AT(d_p_star) < AT(eps_mf) &&
                  AT(eps_mf) < AT(Re_mf) && AT(Re_mf) < AT(u_mf) && AT(u_mf) < AT(u_t) && AT(u_t) < AT(u_c) &&
                  AT(u_c) < AT(umf_method) && AT(umf_method) < AT(geldart) && AT(geldart) < AT(eps_m) &&
                  AT(eps_m) < AT(ut_method),
              "released order");
#undef STRUCT

#define STRUCT fbr_regime_bounds
static_assert(AT(u_mf_low) == 0 && AT(u_mf_low) < AT(u_mf_high) && AT(u_mf_high) < AT(fines) && AT(fines) < AT(u_mb) &&
                  AT(u_mb) < AT(u_se) && AT(u_se) < AT(u_star) && AT(u_star) < AT(entrainable),
              "released order");
#undef STRUCT

#define STRUCT fbr_particle_input
static_assert(AT(g) == 0 && AT(g) < AT(gas) && AT(gas) < AT(powder) && AT(powder) < AT(u_0) && AT(u_0) < AT(fines),
              "released order");
#undef STRUCT

#define STRUCT fbr_particle_result
static_assert(AT(diagnosis) == 0 && AT(diagnosis) < AT(gas) && AT(gas) < AT(powder) && AT(powder) < AT(regime) &&
                  AT(regime) < AT(bounds),
              "released order");
#undef STRUCT

#define STRUCT fbr_vessel
static_assert(AT(d_t) == 0 && AT(d_t) < AT(area) && AT(area) < AT(u_0) && AT(u_0) < AT(flow), "released order");
#undef STRUCT

#define STRUCT fbr_bubble_input
static_assert(AT(d_b) == 0 && AT(d_b) < AT(growth) && AT(growth) < AT(orifice_density) &&
                  AT(orifice_density) < AT(alpha) && AT(alpha) < AT(ub_method) && AT(ub_method) < AT(d_te) &&
                  AT(d_te) < AT(wall_effect) && AT(wall_effect) < AT(delta_form) && AT(delta_form) < AT(u_b) &&
                  AT(u_b) < AT(delta) && AT(delta) < AT(u_br) && AT(u_br) < AT(d_b_max) && AT(d_b_max) < AT(pitch) &&
                  AT(pitch) < AT(layout),
              "released order");
#undef STRUCT

#define STRUCT fbr_bubble_properties
static_assert(AT(z_bubble) == 0 && AT(z_bubble) < AT(d_b0) && AT(d_b0) < AT(d_bm) && AT(d_bm) < AT(d_b) &&
                  AT(d_b) < AT(u_f) && AT(u_f) < AT(u_br) && AT(u_br) < AT(u_b) && AT(u_b) < AT(delta) &&
                  AT(delta) < AT(f_total) && AT(f_total) < AT(eps_f) && AT(eps_f) < AT(delta_form) &&
                  AT(delta_form) < AT(d_b_growth) && AT(d_b_growth) < AT(d_b_max) && AT(d_b_max) < AT(u_t_coarse) &&
                  AT(u_t_coarse) < AT(orifice_density) && AT(orifice_density) < AT(z_origin) &&
                  AT(z_origin) < AT(growth_scale) && AT(growth_scale) < AT(growth),
              "released order");
#undef STRUCT

#define STRUCT fbr_bed_input
static_assert(AT(g) == 0 && AT(g) < AT(gas) && AT(gas) < AT(powder) && AT(powder) < AT(vessel) &&
                  AT(vessel) < AT(bubble),
              "released order");
#undef STRUCT

#define STRUCT fbr_bed_properties
static_assert(AT(gas) == 0 && AT(gas) < AT(powder) && AT(powder) < AT(vessel) && AT(vessel) < AT(bubble),
              "released order");
#undef STRUCT

#define STRUCT fbr_column_input
static_assert(AT(g) == 0 && AT(g) < AT(gas) && AT(gas) < AT(rho_l) && AT(rho_l) < AT(mu_l) && AT(mu_l) < AT(sigma) &&
                  AT(sigma) < AT(d_orifice) && AT(d_orifice) < AT(orifice_flow) && AT(orifice_flow) < AT(d_b) &&
                  AT(d_b) < AT(height) && AT(height) < AT(diffusivity),
              "released order");
#undef STRUCT

#define STRUCT fbr_column_result
static_assert(AT(diagnosis) == 0 && AT(diagnosis) < AT(gas) && AT(gas) < AT(We) && AT(We) < AT(d_b_static) &&
                  AT(d_b_static) < AT(d_b) && AT(d_b) < AT(Eo) && AT(Eo) < AT(Ar) && AT(Ar) < AT(Re_b) &&
                  AT(Re_b) < AT(C_D) && AT(C_D) < AT(u_rise) && AT(u_rise) < AT(u_cap) && AT(u_cap) < AT(aspect) &&
                  AT(aspect) < AT(axis_major) && AT(axis_major) < AT(axis_minor) &&
                  AT(axis_minor) < AT(residence_time) && AT(residence_time) < AT(k_l) && AT(k_l) < AT(shape),
              "released order");
#undef STRUCT

#define STRUCT fbr_cyclone_proportions
static_assert(AT(inlet_height) == 0 && AT(inlet_height) < AT(inlet_width) && AT(inlet_width) < AT(outlet) &&
                  AT(outlet) < AT(barrel) && AT(barrel) < AT(cone),
              "released order");
#undef STRUCT

#define STRUCT fbr_cyclone_train
static_assert(AT(dust) == 0 && AT(dust) < AT(d_dust) && AT(d_dust) < AT(solids_in) && AT(solids_in) < AT(d_cyclone) &&
                  AT(d_cyclone) < AT(u_inlet) && AT(u_inlet) < AT(cyclones) && AT(cyclones) < AT(cyclone_stages) &&
                  AT(cyclone_stages) < AT(cyclone_shape) && AT(cyclone_shape) < AT(turns) && AT(turns) < AT(d_cut),
              "released order");
#undef STRUCT

#define STRUCT fbr_cyclone_train_result
static_assert(AT(d_dust) == 0 && AT(d_dust) < AT(solids_in) && AT(solids_in) < AT(cyclones) &&
                  AT(cyclones) < AT(d_cyclone) && AT(d_cyclone) < AT(cyclone_height) &&
                  AT(cyclone_height) < AT(u_inlet) && AT(u_inlet) < AT(turns) && AT(turns) < AT(d_cut) &&
                  AT(d_cut) < AT(dust_load) && AT(dust_load) < AT(load_limit) && AT(load_limit) < AT(penetration) &&
                  AT(penetration) < AT(collection) && AT(collection) < AT(solids_lost) &&
                  AT(solids_lost) < AT(cyclone_drop),
              "released order");
#undef STRUCT

#define STRUCT fbr_cyclone_input
static_assert(AT(bed) == 0 && AT(bed) < AT(train), "released order");
#undef STRUCT

#define STRUCT fbr_cyclone_result
static_assert(AT(diagnosis) == 0 && AT(diagnosis) < AT(bed) && AT(bed) < AT(train), "released order");
#undef STRUCT

#define STRUCT fbr_inventory
static_assert(AT(weight) == 0 && AT(weight) < AT(height_mf) && AT(height_mf) < AT(height_settled) &&
                  AT(height_settled) < AT(height),
              "released order");
#undef STRUCT

#define STRUCT fbr_fluidization_input
static_assert(AT(bed) == 0 && AT(bed) < AT(size) && AT(size) < AT(eps_m) && AT(eps_m) < AT(fines) &&
                  AT(fines) < AT(expansion) && AT(expansion) < AT(z) && AT(z) < AT(bed_drop) &&
                  AT(bed_drop) < AT(expansion_index),
              "released order");
#undef STRUCT

#define STRUCT fbr_fluidization_result
static_assert(AT(diagnosis) == 0 && AT(diagnosis) < AT(bed) && AT(bed) < AT(bounds) && AT(bounds) < AT(regime) &&
                  AT(regime) < AT(expansion) && AT(expansion) < AT(size) && AT(size) < AT(solids) &&
                  AT(solids) < AT(bed_drop) && AT(bed_drop) < AT(pressure_drop) && AT(pressure_drop) < AT(flow_mf) &&
                  AT(flow_mf) < AT(mass_flow) && AT(mass_flow) < AT(velocity_ratio) &&
                  AT(velocity_ratio) < AT(inertia) && AT(inertia) < AT(expansion_index) &&
                  AT(expansion_index) < AT(K_bc) && AT(K_bc) < AT(K_ce) && AT(K_ce) < AT(K_be) &&
                  AT(K_be) < AT(cloud_thickness) && AT(cloud_thickness) < AT(u_slug) && AT(u_slug) < AT(z_slug),
              "released order");
#undef STRUCT

#define STRUCT fbr_plate
static_assert(AT(d_or) == 0 && AT(d_or) < AT(drop_ratio) && AT(drop_ratio) < AT(distributor_drop) &&
                  AT(distributor_drop) < AT(u_or) && AT(u_or) < AT(holes) && AT(holes) < AT(c_d),
              "released order");
#undef STRUCT

#define STRUCT fbr_plate_result
static_assert(AT(rho_plenum) == 0 && AT(rho_plenum) < AT(Re_vessel) && AT(Re_vessel) < AT(c_d) &&
                  AT(c_d) < AT(drop_ratio) && AT(drop_ratio) < AT(distributor_drop) &&
                  AT(distributor_drop) < AT(u_or) && AT(u_or) < AT(open_area) && AT(open_area) < AT(d_or) &&
                  AT(d_or) < AT(pitch) && AT(pitch) < AT(orifice_density) && AT(orifice_density) < AT(orifices) &&
                  AT(orifices) < AT(jet_length),
              "released order");
#undef STRUCT

#define STRUCT fbr_distributor_input
static_assert(AT(bed) == 0 && AT(bed) < AT(plate) && AT(plate) < AT(t_feed), "released order");
#undef STRUCT

#define STRUCT fbr_distributor_result
static_assert(AT(diagnosis) == 0 && AT(diagnosis) < AT(bed) && AT(bed) < AT(plate), "released order");
#undef STRUCT

#define STRUCT fbr_elutriation
static_assert(AT(elutriation_method) == 0 && AT(elutriation_method) < AT(flux) && AT(flux) < AT(flux_surface) &&
                  AT(flux_surface) < AT(d_surface),
              "released order");
#undef STRUCT

#define STRUCT fbr_elutriation_result
static_assert(AT(d_surface) == 0 && AT(d_surface) < AT(tdh) && AT(tdh) < AT(freeboard) && AT(freeboard) < AT(decay) &&
                  AT(decay) < AT(flux) && AT(flux) < AT(flux_low) && AT(flux_low) < AT(flux_high) &&
                  AT(flux_high) < AT(flux_exit) && AT(flux_exit) < AT(carryover) && AT(carryover) < AT(carryover_low) &&
                  AT(carryover_low) < AT(carryover_high) && AT(carryover_high) < AT(loading) &&
                  AT(loading) < AT(d_carried),
              "released order");
#undef STRUCT

#define STRUCT fbr_entrainment_input
static_assert(AT(bed) == 0 && AT(bed) < AT(elutriation) && AT(elutriation) < AT(freeboard) && AT(freeboard) < AT(decay),
              "released order");
#undef STRUCT

#define STRUCT fbr_entrainment_result
static_assert(AT(diagnosis) == 0 && AT(diagnosis) < AT(bed) && AT(bed) < AT(elutriation), "released order");
#undef STRUCT

#define STRUCT fbr_reactor_size
static_assert(AT(conversion) == 0 && AT(conversion) < AT(height) && AT(height) < AT(weight) &&
                  AT(weight) < AT(height_mf) && AT(height_mf) < AT(height_settled),
              "released order");
#undef STRUCT

#define STRUCT fbr_kinetics
static_assert(AT(k) == 0 && AT(k) < AT(k_mass) && AT(k_mass) < AT(order) && AT(order) < AT(c_a0) && AT(c_a0) < AT(ea) &&
                  AT(ea) < AT(t_ref) && AT(t_ref) < AT(x_eq) && AT(x_eq) < AT(k2) && AT(k2) < AT(k_side) &&
                  AT(k_side) < AT(diffusivity_r),
              "released order");
#undef STRUCT

#define STRUCT fbr_heat_input
static_assert(AT(heat_of_reaction) == 0 && AT(heat_of_reaction) < AT(t_feed) && AT(t_feed) < AT(ua) &&
                  AT(ua) < AT(t_coolant),
              "released order");
#undef STRUCT

#define STRUCT fbr_heat_balance
static_assert(AT(y_a0) == 0 && AT(y_a0) < AT(c_a0) && AT(c_a0) < AT(feed_a) && AT(feed_a) < AT(production) &&
                  AT(production) < AT(cp_mean) && AT(cp_mean) < AT(heat_made) && AT(heat_made) < AT(heat_to_gas) &&
                  AT(heat_to_gas) < AT(duty) && AT(duty) < AT(heat_removed) && AT(heat_removed) < AT(heat_surplus),
              "released order");
#undef STRUCT

#define STRUCT fbr_reactor_input
static_assert(AT(bed) == 0 && AT(bed) < AT(kinetics) && AT(kinetics) < AT(size) && AT(size) < AT(eps_m) &&
                  AT(eps_m) < AT(gamma_b) && AT(gamma_b) < AT(f_b) && AT(f_b) < AT(K_bc) && AT(K_bc) < AT(K_ce) &&
                  AT(K_ce) < AT(model) && AT(model) < AT(book) && AT(book) < AT(kce_velocity) &&
                  AT(kce_velocity) < AT(kce_constant) && AT(kce_constant) < AT(axial) && AT(axial) < AT(gamma_c) &&
                  AT(gamma_c) < AT(gamma_e) && AT(gamma_e) < AT(y_a0) && AT(y_a0) < AT(heat) &&
                  AT(heat) < AT(freeboard_reaction) && AT(freeboard_reaction) < AT(freeboard) &&
                  AT(freeboard) < AT(decay) && AT(decay) < AT(stages) && AT(stages) < AT(D_axial),
              "released order");
#undef STRUCT

#define STRUCT fbr_reactor_result
static_assert(AT(diagnosis) == 0 && AT(diagnosis) < AT(bed) && AT(bed) < AT(size) && AT(size) < AT(unconverted) &&
                  AT(unconverted) < AT(solids) && AT(solids) < AT(pressure_drop) && AT(pressure_drop) < AT(k) &&
                  AT(k) < AT(k_bed) && AT(k_bed) < AT(cloud) && AT(cloud) < AT(gamma_b) && AT(gamma_b) < AT(gamma_c) &&
                  AT(gamma_c) < AT(gamma_e) && AT(gamma_e) < AT(f_b) && AT(f_b) < AT(f_c) && AT(f_c) < AT(f_e) &&
                  AT(f_e) < AT(K_bc) && AT(K_bc) < AT(K_ce) && AT(K_ce) < AT(K_be) && AT(K_be) < AT(q_b) &&
                  AT(q_b) < AT(q_c) && AT(q_c) < AT(u_emulsion) && AT(u_emulsion) < AT(kce_velocity) &&
                  AT(kce_velocity) < AT(kce_constant) && AT(kce_constant) < AT(K_R) && AT(K_R) < AT(K_f) &&
                  AT(K_f) < AT(K_o) && AT(K_o) < AT(efficiency) && AT(efficiency) < AT(ratio_cloud) &&
                  AT(ratio_cloud) < AT(ratio_emulsion) && AT(ratio_emulsion) < AT(share_bubble) &&
                  AT(share_bubble) < AT(share_cloud) && AT(share_cloud) < AT(share_emulsion) &&
                  AT(share_emulsion) < AT(resistance_reaction) && AT(resistance_reaction) < AT(resistance_bc) &&
                  AT(resistance_bc) < AT(resistance_ce) && AT(resistance_ce) < AT(limiting_step) &&
                  AT(limiting_step) < AT(damkohler) && AT(damkohler) < AT(conversion_plug) &&
                  AT(conversion_plug) < AT(conversion_mixed) && AT(conversion_mixed) < AT(conversion_limit) &&
                  AT(conversion_limit) < AT(c_mean) && AT(c_mean) < AT(yield) && AT(yield) < AT(selectivity) &&
                  AT(selectivity) < AT(height_best) && AT(height_best) < AT(yield_best) &&
                  AT(yield_best) < AT(K_bc_r) && AT(K_bc_r) < AT(K_ce_r) && AT(K_ce_r) < AT(ratio_cloud_r) &&
                  AT(ratio_cloud_r) < AT(K_f_r) && AT(K_f_r) < AT(K_f_ar) && AT(K_f_ar) < AT(heat) &&
                  AT(heat) < AT(decay) && AT(decay) < AT(solids_freeboard) &&
                  AT(solids_freeboard) < AT(contact_freeboard) && AT(contact_freeboard) < AT(weight_freeboard) &&
                  AT(weight_freeboard) < AT(conversion_bed),
              "released order");
#undef STRUCT

#define STRUCT fbr_profile_point
static_assert(AT(z) == 0 && AT(z) < AT(c_b) && AT(c_b) < AT(c_c) && AT(c_c) < AT(c_e) && AT(c_e) < AT(conversion) &&
                  AT(conversion) < AT(d_b) && AT(d_b) < AT(yield),
              "released order");
#undef STRUCT

#define STRUCT fbr_tube_bank
static_assert(AT(cp_s) == 0 && AT(cp_s) < AT(duty) && AT(duty) < AT(h_coolant) && AT(h_coolant) < AT(d_tube) &&
                  AT(d_tube) < AT(tube_length) && AT(tube_length) < AT(emissivity) && AT(emissivity) < AT(h_method) &&
                  AT(h_method) < AT(h_bed),
              "released order");
#undef STRUCT

#define STRUCT fbr_tube_bank_result
static_assert(AT(thermal_slowness) == 0 && AT(thermal_slowness) < AT(motion_factor) &&
                  AT(motion_factor) < AT(contact_factor) && AT(contact_factor) < AT(Pr) && AT(Pr) < AT(h_convection) &&
                  AT(h_convection) < AT(h_radiation) && AT(h_radiation) < AT(h_bed) && AT(h_bed) < AT(U) &&
                  AT(U) < AT(duty) && AT(duty) < AT(tube_surface) && AT(tube_surface) < AT(tube_length) &&
                  AT(tube_length) < AT(tube_count_exact) && AT(tube_count_exact) < AT(tube_count) &&
                  AT(tube_count) < AT(d_te_bank) && AT(d_te_bank) < AT(d_te) && AT(d_te) < AT(tube_pitch) &&
                  AT(tube_pitch) < AT(d_shell),
              "released order");
#undef STRUCT

#define STRUCT fbr_tubes_input
static_assert(AT(bed) == 0 && AT(bed) < AT(bank) && AT(bank) < AT(t_coolant), "released order");
#undef STRUCT

#define STRUCT fbr_tubes_result
static_assert(AT(diagnosis) == 0 && AT(diagnosis) < AT(bed) && AT(bed) < AT(bank), "released order");
#undef STRUCT

#define STRUCT fbr_design_input
static_assert(AT(reactor) == 0 && AT(reactor) < AT(bed_drop) && AT(bed_drop) < AT(plate) &&
                  AT(plate) < AT(elutriation) && AT(elutriation) < AT(train) && AT(train) < AT(bank) &&
                  AT(bank) < AT(supply_pressure) && AT(supply_pressure) < AT(kappa) &&
                  AT(kappa) < AT(blower_efficiency),
              "released order");
#undef STRUCT

#define STRUCT fbr_design_result
static_assert(AT(diagnosis) == 0 && AT(diagnosis) < AT(failed_part) && AT(failed_part) < AT(warnings_of) &&
                  AT(warnings_of) < AT(reactor) && AT(reactor) < AT(bed_drop) && AT(bed_drop) < AT(plate) &&
                  AT(plate) < AT(elutriation) && AT(elutriation) < AT(train) && AT(train) < AT(bank) &&
                  AT(bank) < AT(vessel_height) && AT(vessel_height) < AT(total_drop) && AT(total_drop) < AT(power),
              "released order");
#undef STRUCT

#define STRUCT fbr_mixing_input
static_assert(AT(bed) == 0 && AT(bed) < AT(height_mf) && AT(height_mf) < AT(wake_width) && AT(wake_width) < AT(y) &&
                  AT(y) < AT(beta_w) && AT(beta_w) < AT(beta_d) && AT(beta_d) < AT(feed_rate),
              "released order");
#undef STRUCT

#define STRUCT fbr_mixing_result
static_assert(AT(diagnosis) == 0 && AT(diagnosis) < AT(bed) && AT(bed) < AT(K_s) && AT(K_s) < AT(D_sv) &&
                  AT(D_sv) < AT(D_sv_small) && AT(D_sv_small) < AT(D_sv_large) && AT(D_sv_large) < AT(D_sv_miyauchi) &&
                  AT(D_sv_miyauchi) < AT(D_sh) && AT(D_sh) < AT(D_sh_fast) && AT(D_sh_fast) < AT(D_sr) &&
                  AT(D_sr) < AT(J_geldart) && AT(J_geldart) < AT(J_werther) && AT(J_werther) < AT(turnover_time) &&
                  AT(turnover_time) < AT(residence_time) && AT(residence_time) < AT(turnover_ratio),
              "released order");
#undef STRUCT

#define STRUCT fbr_packed_input
static_assert(AT(g) == 0 && AT(g) < AT(gas) && AT(gas) < AT(vessel) && AT(vessel) < AT(d_p) && AT(d_p) < AT(sieve) &&
                  AT(sieve) < AT(sphericity) && AT(sphericity) < AT(rho_s) && AT(rho_s) < AT(eps) &&
                  AT(eps) < AT(height) && AT(height) < AT(pressure_drop) && AT(pressure_drop) < AT(blower_efficiency) &&
                  AT(blower_efficiency) < AT(compressible) && AT(compressible) < AT(kappa) &&
                  AT(kappa) < AT(inlet_pressure) && AT(inlet_pressure) < AT(rho_bulk),
              "released order");
#undef STRUCT

#define STRUCT fbr_packed_result
static_assert(AT(diagnosis) == 0 && AT(diagnosis) < AT(gas) && AT(gas) < AT(vessel) && AT(vessel) < AT(d_p) &&
                  AT(d_p) < AT(d_h) && AT(d_h) < AT(Re_p) && AT(Re_p) < AT(viscous_drop) &&
                  AT(viscous_drop) < AT(inertial_drop) && AT(inertial_drop) < AT(pressure_drop) &&
                  AT(pressure_drop) < AT(inlet_pressure) && AT(inlet_pressure) < AT(lifting_drop) &&
                  AT(lifting_drop) < AT(power) && AT(power) < AT(law) && AT(law) < AT(pressure) &&
                  AT(pressure) < AT(eps),
              "released order");
#undef STRUCT

#define STRUCT fbr_riser_size
static_assert(AT(solids_flux) == 0 && AT(solids_flux) < AT(weight) && AT(weight) < AT(height_mf), "released order");
#undef STRUCT

#define STRUCT fbr_riser_input
static_assert(AT(bed) == 0 && AT(bed) < AT(vessel_height) && AT(vessel_height) < AT(f_dense) &&
                  AT(f_dense) < AT(f_star) && AT(f_star) < AT(decay) && AT(decay) < AT(size) && AT(size) < AT(k) &&
                  AT(k) < AT(core) && AT(core) < AT(K_cw) && AT(K_cw) < AT(efficiency),
              "released order");
#undef STRUCT

#define STRUCT fbr_riser_result
static_assert(AT(diagnosis) == 0 && AT(diagnosis) < AT(bed) && AT(bed) < AT(size) && AT(size) < AT(low) &&
                  AT(low) < AT(high) && AT(high) < AT(height_lean) && AT(height_lean) < AT(height_dense) &&
                  AT(height_dense) < AT(f_exit) && AT(f_exit) < AT(circulation) && AT(circulation) < AT(solids) &&
                  AT(solids) < AT(solids_lean) && AT(solids_lean) < AT(contact_lean) &&
                  AT(contact_lean) < AT(pressure_drop) && AT(pressure_drop) < AT(efficiency) &&
                  AT(efficiency) < AT(conversion) && AT(conversion) < AT(unconverted) &&
                  AT(unconverted) < AT(damkohler) && AT(damkohler) < AT(conversion_plug),
              "released order");
#undef STRUCT

#define STRUCT fbr_riser_point
static_assert(AT(z) == 0 && AT(z) < AT(f) && AT(f) < AT(conversion), "released order");
#undef STRUCT

#define STRUCT fbr_holdup
static_assert(AT(residence_time) == 0 && AT(residence_time) < AT(weight) && AT(weight) < AT(feed_rate),
              "released order");
#undef STRUCT

#define STRUCT fbr_rtd_input
static_assert(AT(time) == 0 && AT(time) < AT(holdup) && AT(holdup) < AT(stages) && AT(stages) < AT(peclet),
              "released order");
#undef STRUCT

#define STRUCT fbr_rtd_result
static_assert(AT(diagnosis) == 0 && AT(diagnosis) < AT(holdup) && AT(holdup) < AT(E) && AT(E) < AT(F) &&
                  AT(F) < AT(variance),
              "released order");
#undef STRUCT

#define STRUCT fbr_solids_input
static_assert(AT(control) == 0 && AT(control) < AT(tau) && AT(tau) < AT(tau_film) && AT(tau_film) < AT(tau_ash) &&
                  AT(tau_ash) < AT(tau_reaction) && AT(tau_reaction) < AT(k_g) && AT(k_g) < AT(D_e) &&
                  AT(D_e) < AT(k_s) && AT(k_s) < AT(rho_b) && AT(rho_b) < AT(c_a) && AT(c_a) < AT(b) &&
                  AT(b) < AT(d_p) && AT(d_p) < AT(sizes) && AT(sizes) < AT(film_exponent) &&
                  AT(film_exponent) < AT(conversion) && AT(conversion) < AT(holdup) && AT(holdup) < AT(contacting) &&
                  AT(contacting) < AT(stages) && AT(stages) < AT(rho_s) && AT(rho_s) < AT(eps_m) &&
                  AT(eps_m) < AT(height_ratio) && AT(height_ratio) < AT(fill) && AT(fill) < AT(time) &&
                  AT(time) < AT(rho_bulk),
              "released order");
#undef STRUCT

#define STRUCT fbr_solids_result
static_assert(AT(diagnosis) == 0 && AT(diagnosis) < AT(conversion) && AT(conversion) < AT(unconverted) &&
                  AT(unconverted) < AT(holdup) && AT(holdup) < AT(d_p) && AT(d_p) < AT(tau) && AT(tau) < AT(tau_film) &&
                  AT(tau_film) < AT(tau_ash) && AT(tau_ash) < AT(tau_reaction) && AT(tau_reaction) < AT(d_t) &&
                  AT(d_t) < AT(height_settled) && AT(height_settled) < AT(kiln_volume) && AT(kiln_volume) < AT(time) &&
                  AT(time) < AT(contacting) && AT(contacting) < AT(eps_m),
              "released order");
#undef STRUCT

#define STRUCT fbr_roaster_input
static_assert(AT(reactor) == 0 && AT(reactor) < AT(feed_rate) && AT(feed_rate) < AT(rho_b) &&
                  AT(rho_b) < AT(molar_mass_b) && AT(molar_mass_b) < AT(b) && AT(b) < AT(k_g) && AT(k_g) < AT(D_e) &&
                  AT(D_e) < AT(k_s) && AT(k_s) < AT(film_exponent),
              "released order");
#undef STRUCT

#define STRUCT fbr_roaster_result
static_assert(AT(diagnosis) == 0 && AT(diagnosis) < AT(reactor) && AT(reactor) < AT(solids) && AT(solids) < AT(rho_b) &&
                  AT(rho_b) < AT(c_a) && AT(c_a) < AT(feed_b) && AT(feed_b) < AT(gas_ratio) &&
                  AT(gas_ratio) < AT(share_supply) && AT(share_supply) < AT(share_bubbles) &&
                  AT(share_bubbles) < AT(share_particles) && AT(share_particles) < AT(limited_by),
              "released order");
#undef STRUCT

#define STRUCT fbr_tracer_input
static_assert(AT(model) == 0 && AT(model) < AT(height) && AT(height) < AT(layer_from) &&
                  AT(layer_from) < AT(layer_to) && AT(layer_to) < AT(z) && AT(z) < AT(time) && AT(time) < AT(D_sv) &&
                  AT(D_sv) < AT(bed) && AT(bed) < AT(K_s),
              "released order");
#undef STRUCT

#define STRUCT fbr_tracer_result
static_assert(AT(diagnosis) == 0 && AT(diagnosis) < AT(concentration) && AT(concentration) < AT(bed) &&
                  AT(bed) < AT(f_u) && AT(f_u) < AT(f_d) && AT(f_d) < AT(K_s) && AT(K_s) < AT(D_sv),
              "released order");
#undef STRUCT

#define STRUCT fbr_transfer_input
static_assert(AT(bed) == 0 && AT(bed) < AT(height) && AT(height) < AT(gamma_b) && AT(gamma_b) < AT(f_b) &&
                  AT(f_b) < AT(K_bc) && AT(K_bc) < AT(y_inert) && AT(y_inert) < AT(conductivity) &&
                  AT(conductivity) < AT(cp_g),
              "released order");
#undef STRUCT

#define STRUCT fbr_transfer_result
static_assert(AT(diagnosis) == 0 && AT(diagnosis) < AT(bed) && AT(bed) < AT(gamma_b) && AT(gamma_b) < AT(Re_t) &&
                  AT(Re_t) < AT(Sc) && AT(Sc) < AT(Sh_single) && AT(Sh_single) < AT(K_bc) && AT(K_bc) < AT(Sh_bed) &&
                  AT(Sh_bed) < AT(k_transfer) && AT(k_transfer) < AT(Pr) && AT(Pr) < AT(Nu_single) &&
                  AT(Nu_single) < AT(Nu_bed) && AT(Nu_bed) < AT(H_bc) && AT(H_bc) < AT(h_transfer),
              "released order");
#undef STRUCT

/* NOLINTBEGIN(readability-redundant-declaration) */
const char *fbr_status_code(fbr_status status);
const char *fbr_status_meaning(fbr_status status);
const char *fbr_warning_code(fbr_warning warning);
const char *fbr_warning_meaning(fbr_warning warning);
const char *fbr_correlation_name(fbr_correlation correlation);
const char *fbr_correlation_range(fbr_correlation correlation);
bool fbr_status_is_bad_input(fbr_status status);
const fbr_species *fbr_species_named(const char *name);
const fbr_species *fbr_species_at(size_t index);
fbr_gas_input fbr_gas_defaults(void);
fbr_status fbr_gas_solve(const fbr_gas_input *in, fbr_gas_result *out);
double fbr_actual_flow(double normal_flow, double temperature, double pressure);
fbr_status fbr_sizes_from_sieves(const fbr_sieve *sieves, size_t count, fbr_size_class *classes, fbr_sizes *sizes);
double fbr_sauter_mean(const fbr_sizes *sizes);
fbr_particle_input fbr_particle_defaults(void);
fbr_status fbr_particle_solve(const fbr_particle_input *in, fbr_particle_result *out);
fbr_bed_input fbr_bed_defaults(void);
double fbr_bubble_rise_velocity(double d_b, double g);
double fbr_bubble_cloud_exchange(double d_b, double u_mf, double diffusivity, double g);
fbr_column_input fbr_column_defaults(void);
fbr_status fbr_column_solve(const fbr_column_input *in, fbr_column_result *out);
const fbr_cyclone_proportions *fbr_cyclone_proportions_of(fbr_cyclone_shape shape);
fbr_cyclone_input fbr_cyclone_defaults(void);
fbr_status fbr_cyclone_solve(const fbr_cyclone_input *in, fbr_cyclone_result *out);
fbr_fluidization_input fbr_fluidization_defaults(void);
fbr_status fbr_fluidization_solve(const fbr_fluidization_input *in, fbr_fluidization_result *out);
fbr_distributor_input fbr_distributor_defaults(void);
fbr_status fbr_distributor_solve(const fbr_distributor_input *in, fbr_distributor_result *out);
fbr_entrainment_input fbr_entrainment_defaults(void);
fbr_status fbr_entrainment_solve(const fbr_entrainment_input *in, fbr_entrainment_result *out);
fbr_sizes fbr_entrained_dust(const fbr_bed_input *in, const fbr_bed_properties *bed, fbr_elutriation_method method,
                             fbr_size_class *classes);
fbr_reactor_input fbr_reactor_defaults(void);
fbr_status fbr_reactor_solve(const fbr_reactor_input *in, fbr_reactor_result *out);
fbr_status fbr_reactor_profile(const fbr_reactor_input *in, const fbr_reactor_result *solved, fbr_profile_point *points,
                               size_t count);
fbr_tubes_input fbr_tubes_defaults(void);
fbr_status fbr_tubes_solve(const fbr_tubes_input *in, fbr_tubes_result *out);
fbr_design_input fbr_design_defaults(void);
fbr_status fbr_design_solve(const fbr_design_input *in, fbr_design_result *out);
fbr_reactor_input fbr_design_reactor(const fbr_design_input *in, const fbr_design_result *solved);
fbr_mixing_input fbr_mixing_defaults(void);
fbr_status fbr_mixing_solve(const fbr_mixing_input *in, fbr_mixing_result *out);
fbr_packed_input fbr_packed_defaults(void);
fbr_status fbr_packed_solve(const fbr_packed_input *in, fbr_packed_result *out);
fbr_riser_input fbr_riser_defaults(void);
fbr_status fbr_riser_solve(const fbr_riser_input *in, fbr_riser_result *out);
fbr_riser_point fbr_riser_at(const fbr_riser_input *in, const fbr_riser_result *solved, double z);
fbr_rtd_input fbr_rtd_defaults(void);
fbr_status fbr_rtd_solve(const fbr_rtd_input *in, fbr_rtd_result *out);
fbr_solids_input fbr_solids_defaults(void);
fbr_status fbr_solids_solve(const fbr_solids_input *in, fbr_solids_result *out);
fbr_roaster_input fbr_roaster_defaults(void);
fbr_status fbr_roaster_solve(const fbr_roaster_input *in, fbr_roaster_result *out);
fbr_tracer_input fbr_tracer_defaults(void);
fbr_status fbr_tracer_solve(const fbr_tracer_input *in, fbr_tracer_result *out);
fbr_transfer_input fbr_transfer_defaults(void);
fbr_status fbr_transfer_solve(const fbr_transfer_input *in, fbr_transfer_result *out);
/* NOLINTEND(readability-redundant-declaration) */

typedef void (*function)(void);
#define F(name) (function) fbr_##name
const function linked[] = {F(status_code),
                           F(status_meaning),
                           F(warning_code),
                           F(warning_meaning),
                           F(correlation_name),
                           F(correlation_range),
                           F(status_is_bad_input),
                           F(species_named),
                           F(species_at),
                           F(gas_defaults),
                           F(gas_solve),
                           F(actual_flow),
                           F(sizes_from_sieves),
                           F(sauter_mean),
                           F(particle_defaults),
                           F(particle_solve),
                           F(bed_defaults),
                           F(bubble_rise_velocity),
                           F(bubble_cloud_exchange),
                           F(column_defaults),
                           F(column_solve),
                           F(cyclone_proportions_of),
                           F(cyclone_defaults),
                           F(cyclone_solve),
                           F(fluidization_defaults),
                           F(fluidization_solve),
                           F(distributor_defaults),
                           F(distributor_solve),
                           F(entrainment_defaults),
                           F(entrainment_solve),
                           F(entrained_dust),
                           F(reactor_defaults),
                           F(reactor_solve),
                           F(reactor_profile),
                           F(tubes_defaults),
                           F(tubes_solve),
                           F(design_defaults),
                           F(design_solve),
                           F(design_reactor),
                           F(mixing_defaults),
                           F(mixing_solve),
                           F(packed_defaults),
                           F(packed_solve),
                           F(riser_defaults),
                           F(riser_solve),
                           F(riser_at),
                           F(rtd_defaults),
                           F(rtd_solve),
                           F(solids_defaults),
                           F(solids_solve),
                           F(roaster_defaults),
                           F(roaster_solve),
                           F(tracer_defaults),
                           F(tracer_solve),
                           F(transfer_defaults),
                           F(transfer_solve)};

/* A cyclone of Lapple's shape, 1 m wide at 16 m/s: 16 velocity heads times an inlet of half the outlet's square. */
int main(void) {
    fbr_cyclone_input in = fbr_cyclone_defaults();
    in.bed.gas.rho_g = 1;
    in.bed.gas.mu = 2e-5;
    in.bed.powder.rho_s = 2000;
    in.bed.vessel.flow = 2;
    in.train.cyclone_shape = FBR_CYCLONE_LAPPLE;
    in.train.d_cyclone = 1;
    fbr_cyclone_result out;
    return !(fbr_cyclone_solve(&in, &out) == FBR_OK && fabs(out.train.cyclone_drop - 1024) < 1e-9);
}
