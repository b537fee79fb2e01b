/* Each correlation, and each word of each choice, against a value that was worked out apart from fbr, in Python, from
 * the source's formula. A mistyped constant fails here. */
#include "support.h"

#define AIR "--rho-g 1.2 --mu 1.8e-5 "
#define SAND AIR "--dp 500um --rho-s 2500 --sphericity 0.8 "
#define FLOWING "--u0 0.3 --umf 0.03 --eps-mf 0.5 --rho-s 2000 --dt 0.8 "
#define REACTOR FLOWING "--D 2e-5 --k 0.8 --H 2 "
#define COLUMN "column --rho-l 1000 --mu-l 1e-3 --sigma 0.07 --rho-g 1.2 "
#define FINES "entrainment " AIR "--dp 40um --rho-s 1500 "
#define CYCLONE "cyclone " AIR "--rho-s 1500 --flow 2 --d-cyclone 1 "
#define TUBES "tubes " FLOWING AIR "--dp 200um --conductivity 0.05 --cp-g 1000 --T 800 --t-coolant 500 "

static const worked_value powders[] = {
    {"particle " SAND "--umf-method wen-yu", "u_mf", 0.188459698923},
    {"particle " SAND "--umf-method richardson", "u_mf", 0.212422103598},
    {"particle " SAND "--umf-method saxena", "u_mf", 0.317611531581},
    {"particle " SAND "--umf-method babu", "u_mf", 0.354900914205},
    {"particle " SAND "--umf-method grace", "u_mf", 0.224403080224},
    {"particle " SAND "--umf-method chitester", "u_mf", 0.255114976303},
    {"particle " SAND "--eps-mf 0.45 --umf-method ergun", "u_mf", 0.21455402897},
    {"particle " SAND "--eps-mf 0.45 --umf-method laminar", "u_mf", 0.240593141651},
    {"particle " SAND "--ut-method explicit", "eps_mf", 0.447084627232},
    {"particle " SAND "--ut-method explicit", "u_t", 2.88183619883},
    {"particle " SAND "--ut-method explicit", "u_c", 2.48428964789},
    {"particle " SAND "--ut-method explicit", "u_se", 4.88890835626},
    {"particle " SAND "--ut-method drag", "u_t", 3.27747597878},
    {"particle " AIR "--dp 60um --rho-s 1500 --fines 0.2", "u_mb", 0.00641924396014},
    {"particle --fluid water --T 80C --dp 1mm --rho-s 2500", "mu", 0.000350993312673},
    {"particle --fluid water --T 80C --dp 1mm --rho-s 2500", "rho_g", 971.797782692},
};

TEST(the_correlations_for_powders_give_the_worked_values) {
    check_worked_values(powders, COUNT(powders), 1e-9);
}

static const worked_value bubbles[] = {
    {REACTOR "--db 0.2 --book levenspiel --ub-method davidson --model kl", "u_br", 0.995737667727},
    {REACTOR "--db 0.2 --book levenspiel --ub-method davidson --model kl", "u_b", 1.26573766773},
    {REACTOR "--db 0.2 --book levenspiel --ub-method davidson --model kl", "delta", 0.237015937543},
    {REACTOR "--db 0.2 --book levenspiel --ub-method davidson --model kl", "K_bc", 1.02114936419},
    {REACTOR "--db 0.2 --book levenspiel --ub-method davidson --model kl", "K_ce", 0.238844994063},
    {REACTOR "--db 0.2 --delta-form fast", "delta", 0.237015937543},
    {REACTOR "--db 0.2 --delta-form excess", "delta", 0.213314343789},
    {REACTOR "--db 0.2 --delta-form slow", "delta", 0.203660201089},
    {REACTOR "--db 0.2 --delta-form intermediate", "delta", 0.208375512054},
    {REACTOR "--db 0.2 --delta-form two-phase", "delta", 0.218492975533},
    {REACTOR "--db 0.2 --delta-form wake", "delta", 0.220257548865},
    {REACTOR "--db 0.2 --book kl1968", "delta", 0.213314343789},
    {REACTOR "--db 0.2 --book kl1968", "K_ce", 0.269684851737},
    {REACTOR "--db 0.2 --book fogler", "delta", 0.220257548865},
    {REACTOR "--db 0.2 --book fogler", "K_ce", 0.269684851737},
    {REACTOR "--db 0.2 --kce-velocity ub", "K_ce", 0.269287086469},
    {REACTOR "--db 0.2 --kce-velocity ubr", "K_ce", 0.238844994063},
    {REACTOR "--db 0.2 --ub-method geldart-a", "u_b", 5.55690797733},
    {REACTOR "--db 0.2 --ub-method geldart-b", "u_b", 1.91362636006},
    {REACTOR "--db 0.099 --wall-effect", "u_br", 0.700563547403},
    {REACTOR "--db 0.101 --wall-effect", "u_br", 0.703518708046},
    {REACTOR "--growth mori-wen", "d_b", 0.244582855184},
    {REACTOR "--growth mori-wen --book fogler", "d_b", 0.249218365206},
    {REACTOR "--growth mori-wen --pitch 0.1 --layout square", "d_b", 0.283507592071},
    {REACTOR "--growth mori-wen --pitch 0.1 --layout triangular", "d_b", 0.280537067729},
    {REACTOR "--growth werther", "d_b", 0.209024037431},
    {REACTOR "--growth werther --orifice-density 100", "d_b", 0.290321032368},
    {REACTOR "--growth darton --orifice-density 100", "d_b", 0.265178041594},
    {REACTOR AIR "--growth darton --dp 100um", "d_b_max", 0.789792707212},
    {REACTOR AIR "--growth darton --dp 30um", "d_b_max", 0.08},
    {REACTOR "--db 0.2 --dp 100um --freeboard 2 --freeboard-reaction", "decay", 0.814187502193},
    {REACTOR "--db 0.2 --dp 100um --freeboard 2 --freeboard-reaction", "unconverted", 0.47091550684},
    {REACTOR "--db 0.2 --model intermediate", "unconverted", 0.480007849799},
    {REACTOR "--db 0.2 --model slow", "unconverted", 0.844417234031},
    {REACTOR "--db 0.2 --model davidson-plug", "unconverted", 0.379401902585},
    {REACTOR "--db 0.2 --model davidson-mixed", "unconverted", 0.410065988727},
    {"bed " FLOWING "--D 2e-5 --db 0.2 --expansion bubbling", "eps_f", 0.606657171894},
    {"bed " FLOWING "--D 2e-5 --db 0.2 --expansion bubbling", "K_ce", 0.238844994063},
    {"bed " FLOWING "--D 2e-5 --db 0.2 --expansion bubbling", "u_slug", 1.25033244361},
    {"bed " FLOWING "--D 2e-5 --db 0.2 --expansion bubbling", "z_slug", 1.29156646554},
    {"bed " SAND "--eps-mf 0.45 --umf 0.2 --u0 0.1 --bed-drop 1000", "pressure_drop", 474.591651543},
    {"bed " SAND "--eps-mf 0.45 --u0 1 --expansion ergun", "eps_f", 0.734855867652},
    {"bed " SAND "--eps-mf 0.45 --u0 2 --expansion richardson-zaki", "eps_f", 0.870999890383},
};

TEST(the_correlations_for_bubbles_give_the_worked_values) {
    check_worked_values(bubbles, COUNT(bubbles), 1e-9);
}

static const worked_value solids[] = {
    {"mixing " FLOWING AIR "--db 0.2 --dp 200um --height-mf 1 --y 0.7 --beta-w 0.3 --beta-d 0.5", "D_sv_small", 0.09},
    {"mixing " FLOWING AIR "--db 0.2 --dp 200um --height-mf 1 --y 0.7 --beta-w 0.3 --beta-d 0.5", "D_sv_large",
     0.259495449369},
    {"mixing " FLOWING AIR "--db 0.2 --dp 200um --height-mf 1 --y 0.7 --beta-w 0.3 --beta-d 0.5", "D_sv_miyauchi",
     0.339252347658},
    {"mixing " FLOWING AIR "--db 0.2 --dp 200um --height-mf 1 --y 0.7 --beta-w 0.3 --beta-d 0.5", "K_s",
     0.572020090168},
    {"mixing " FLOWING AIR "--db 0.2 --dp 200um --height-mf 1 --y 0.7 --beta-w 0.3 --beta-d 0.5", "D_sv",
     0.0413516496046},
    {"mixing " FLOWING AIR "--db 0.2 --dp 200um --height-mf 1 --y 0.7 --beta-w 0.3 --beta-d 0.5", "D_sh",
     0.000611540324862},
    {"mixing " FLOWING AIR "--db 0.2 --dp 200um --height-mf 1 --y 0.7 --beta-w 0.3 --beta-d 0.5", "D_sr",
     0.0301833883117},
    {"mixing " FLOWING AIR "--db 0.2 --dp 200um --height-mf 1 --y 0.7 --beta-w 0.3 --beta-d 0.5", "J_geldart", 92.61},
    {"mixing " FLOWING AIR "--db 0.2 --dp 200um --height-mf 1 --y 0.7 --beta-w 0.3 --beta-d 0.5", "J_werther",
     77.484385694},
    {"transfer " FLOWING AIR "--D 2e-5 --db 0.2 --dp 200um --ut 2 --conductivity 0.03 --cp-g 1000", "Sh_bed",
     0.0132409361727},
    {"transfer " FLOWING AIR "--D 2e-5 --db 0.2 --dp 200um --ut 2 --conductivity 0.03 --cp-g 1000", "Nu_bed",
     0.0126627592996},
    {"solids --control film --tau 100 --X 0.6 --contacting plug", "residence_time", 60},
    {"solids --control ash --tau 100 --X 0.6 --contacting plug", "residence_time", 17.1349430043},
    {"solids --control reaction --tau 100 --X 0.6 --contacting plug", "residence_time", 26.3193700272},
    {"solids --control film --tau 100 --X 0.6 --contacting batch", "time", 60},
    {"solids --control film --tau 100 --residence-time 50 --contacting mixed", "conversion", 0.432332358382},
    {"packed " AIR "--dp 3mm --eps 0.4 --H 2 --u0 1", "pressure_drop", 16500},
    {COLUMN "--d-orifice 2mm --orifice-flow 2e-6", "d_b", 0.00517583370358},
    {COLUMN "--db 0.0005", "Re_b", 27.5917297732},
    {COLUMN "--db 0.0005", "aspect", 0.987284955188},
    {COLUMN "--db 0.008", "Re_b", 1904.59701699},
    {COLUMN "--db 0.008", "aspect", 0.538541754391},
};

TEST(the_correlations_for_solids_give_the_worked_values) {
    check_worked_values(solids, COUNT(solids), 1e-9);
}

static const worked_value vessels[] = {
    {FINES "--u0 0.4 --elutriation-method geldart", "flux", 4.51863405322},
    {FINES "--u0 0.4 --elutriation-method wen-hashinger", "flux", 0.107334190702},
    {FINES "--u0 0.4 --elutriation-method yagi-aochi", "flux", 0.244510437757},
    {FINES "--u0 0.4 --elutriation-method zenz-weil", "flux", 0.558885139471},
    {FINES "--u0 0.8 --elutriation-method zenz-weil", "flux", 8.16658175633},
    {FINES "--u0 0.8 --elutriation-method zenz-weil", "tdh", 4.84247038864},
    {FINES "--u0 0.1 --d-surface 0.5", "tdh", 3.1607673119},
    {CYCLONE "--cyclone-shape stairmand", "d_cut", 5.59260808415e-06},
    {CYCLONE "--cyclone-shape stairmand", "cyclone_drop", 1536},
    {CYCLONE "--cyclone-shape stairmand", "cyclone_height", 4},
    {CYCLONE "--cyclone-shape lapple", "d_cut", 6.69314322853e-06},
    {CYCLONE "--cyclone-shape lapple", "cyclone_drop", 1228.8},
    {CYCLONE "--cyclone-shape lapple", "cyclone_height", 4},
    {CYCLONE "--cyclone-shape swift", "d_cut", 5.26416832066e-06},
    {CYCLONE "--cyclone-shape swift", "cyclone_drop", 2597.4025974},
    {CYCLONE "--cyclone-shape swift", "cyclone_height", 3.9},
    {CYCLONE "--d-cut 5um --d-dust 20um --solids-in 0.1", "load_limit", 0.00440347485408},
    {CYCLONE "--d-cut 5um --d-dust 20um --solids-in 1", "load_limit", 0.00774191379284},
    {"distributor " FLOWING AIR "--dp 200um --bed-drop 10kPa --d-or 4mm", "u_or", 42.4264068712},
    {"distributor " FLOWING AIR "--dp 200um --bed-drop 10kPa --d-or 4mm", "jet_length", 0.0558717961991},
    {TUBES "--h-method molerus --cp-s 800", "h_convection", 581.430124084},
    {TUBES "--h-method molerus --cp-s 800", "h_radiation", 52.4849856223},
    {TUBES "--h-method zabrodsky", "h_convection", 582.237575691},
};

TEST(the_correlations_for_vessels_give_the_worked_values) {
    check_worked_values(vessels, COUNT(vessels), 1e-9);
}

TEST(the_estimate_of_decay_warns_beyond_its_chart) {
    assert_lacks(run(BED "--db 2 --dp 100um --H 9 --freeboard 1 --freeboard-reaction --u0 1.24").err, "decay");
    assert_has(run(BED "--db 2 --dp 100um --H 9 --freeboard 1 --freeboard-reaction --u0 1.26").err, "decay");
}

TEST(complete_conversion_is_refused_with_one_that_would_do) {
    assert_refused(run(BED "--X 1"), "99.9%");
}

TEST(out_of_range_names_the_value_and_only_where_it_matters) {
    const char *const fine = "particle --dp 20um --rho-s 1000 --gas air --T 20C";
    assert_string_equal(run("%s --get u_t", fine).err, "");
    const outcome o = run("%s --get u_c", fine);
    assert_has(o.err, "Bi and Grace's u_c holds for Ar from 2 to 1e8, but here Ar = 0.28");
    assert_lacks(o.err, "Broadhurst");
    assert_has(run("%s", fine).err, "Broadhurst");
    assert_has(run(FLOW "--k 0.8 --growth mori-wen --W 7t --get X").err, "d_t = 2 m");
    assert_string_equal(run(FLOW "--k 0.8 --growth mori-wen --W 7t --get area").err, "");
}

TEST(tdh_and_bubble_correlations_give_their_worked_values) {
    /* The first is as the chemics package prints it. The others are from the formulas, by hand. */
    assert_close(printed_number(run("entrainment --u0 0.3 --dt 5cm --get tdh")), 0.563, 1e-3);
    static const worked_value values[] = {{"entrainment --u0 0.5 --dt 2 --tdh-method horio", "tdh", 3.848815},
                                          {"entrainment --u0 0.5 --dt 14", "tdh", 5.950957},
                                          {FLOW "--k 1 --H 3 --growth mori-wen --dte 0.1", "d_b", 0.125},
                                          {BED "--W 7t --gas air:0.9+O2:0.1 --reactant O2 --T 600", "y_a0", 0.28855},
                                          {BED "--W 7t --gas air --reactant N2 --T 600", "y_a0", 0.7809},
                                          {BED "--W 7t --gas air --reactant Ar --T 600", "y_a0", 0.0096}};
    check_worked_values(values, COUNT(values), 1e-5);
    /* The steam tables give 47.41 kPa at 80 C. */
    assert_lacks(run("particle --dp 1mm --rho-s 2000 --gas H2O --T 80C --P 47.2kPa").err, "condenses");
    assert_has(run("particle --dp 1mm --rho-s 2000 --gas H2O --T 80C --P 47.6kPa").err, "condenses");
}

RUN_TESTS(CASE(the_correlations_for_powders_give_the_worked_values),
          CASE(the_correlations_for_bubbles_give_the_worked_values),
          CASE(the_correlations_for_solids_give_the_worked_values),
          CASE(the_correlations_for_vessels_give_the_worked_values), CASE(the_estimate_of_decay_warns_beyond_its_chart),
          CASE(complete_conversion_is_refused_with_one_that_would_do),
          CASE(out_of_range_names_the_value_and_only_where_it_matters),
          CASE(tdh_and_bubble_correlations_give_their_worked_values))
