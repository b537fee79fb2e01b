/* Vessels, tubes and cyclones that exist, and plants that are ordered by their output. */
#include "base/words.h"
#include "support.h"

#include <stdlib.h>
#include <string.h>

#define PLANT "'" SOURCE_DIR "/examples/plant.ini' "
#define BANK "tubes --h-bed 300 --T 600 --t-coolant 500 --tube-length 2 "
#define DUST "cyclone --rho-g 1.2 --mu 1.8e-5 --rho-s 1500 "

static const char *save(const char *name, outcome o) {
    assert_int_equal(o.status, 0);
    return write_file(name, o.out, strlen(o.out));
}

TEST(given_tubes_are_rated) {
    const double most = 300 * 50 * FBR_PI * 0.08 * 2 * 100;
    const worked_value rows[] = {
        {BANK "--tube-count 50", "duty_max", most},
        {BANK "--tube-count 50 --duty 1MW", "cooling_margin", most / 1e6 - 1},
        {BANK "--tube-count 50 --duty 1MW", "tubes_needed", 67},
        {BANK "--tube-count 50 --duty -0.5MW --t-coolant 700", "cooling_margin", most / 0.5e6 - 1},
        {BANK "--tube-count 50 --d-shell 2", "area", FBR_PI / 4 * (4 - 50 * 0.0064)},
        {BANK "--tube-count 50 --d-shell 2 --dte 0.32", "area", FBR_PI / 1.25},
        {BANK "--duty 1MW --d-shell 2", "area", FBR_PI / 4 * (4 - 67 * 0.0064)},
        {BANK "--duty 1MW --solve tube_count --target cooling_margin=0.2", "tube_count", 80}};
    check_worked_values(rows, COUNT(rows), 1e-12);
    assert_has(run(BANK "--tube-count 66 --duty 1MW").err, "[short-of-cooling]");
    assert_string_equal(run(BANK "--tube-count 67 --duty 1MW").err, "");
    assert_unsolvable(run(BANK "--tube-count 700 --d-shell 2"), "do not fit");
}

TEST(a_cyclone_takes_its_own_dimensions_and_numbers) {
    const double u_barrel = 4 / (FBR_PI * 0.25);
    const worked_value rows[] = {
        {DUST "--d-cyclone 0.4 --u-inlet 20 --cyclones 3", "flow", 3 * 0.2 * 0.08 * 20},
        {DUST "--d-cyclone 1 --flow 2 --inlet-height 0.4 --inlet-width 0.25", "u_inlet", 20},
        {DUST "--d-cyclone 1 --flow 2 --barrel-height 2 --cone-height 3", "turns", 7},
        {DUST "--d-cyclone 1 --flow 2 --d-outlet 0.4", "cyclone_drop", 16 * 0.1 / 0.16 * 0.6 * 400},
        {DUST "--d-cyclone 1 --flow 2 --cyclone-shape swift-general", "turns", 5.5},
        {DUST "--d-cyclone 1 --flow 2 --cyclone-shape swift-general", "cyclone_height", 3.75},
        {DUST "--d-cyclone 1 --flow 2 --cyclone-shape swift-general", "cyclone_drop", 8 * 0.6 * 256},
        {DUST "--d-cyclone 0.5 --flow 1 --euler 320 --cyclone-stages 2", "cyclone_drop",
         640 * 0.6 * u_barrel * u_barrel},
        {DUST "--d-cyclone 0.5 --flow 1 --stokes-50 1.4e-4", "d_cut",
         sqrt(18 * 1.4e-4 * 1.8e-5 * 0.5 / (1500 * u_barrel))},
        {DUST "--d-cyclone 1 --flow 2 --d-cut 1um", "d_cut_own",
         sqrt(9 * 1.8e-5 * 0.2 / (2 * FBR_PI * 5.5 * 20 * 1498.8))}};
    check_worked_values(rows, COUNT(rows), 1e-12);
    assert_has(run(DUST "--d-cyclone 1 --flow 2 --d-cut 1um").out, "--solve");
    assert_refused(run(DUST "--d-cyclone 1"), "flow");
    assert_refused(run(DUST "--flow 2 --inlet-width 0.1"), "d_cyclone");
    assert_refused(run(DUST "--flow 2 --d-cyclone 1 --u-inlet 18"), "give only one");
    assert_refused(run(DUST "--flow 2 --d-cyclone 1 --inlet-width 0.51"), "does not fit");
    assert_int_equal(run(DUST "--flow 2 --d-cyclone 1 --inlet-width 0.49").status, 0);
}

TEST(a_size_table_can_be_the_dust) {
    WRITE_TEXT("dust.csv", "size [um],mass [g]\n0-10,1\n10-30,3\n");
    const double typed = printed_number(run(DUST "--flow 2 --dust 5um:25%%+20um:75%%" EXACT "collection"));
    assert_close(printed_number(run(DUST "--flow 2 --dust dust.csv" EXACT "collection")), typed, 1e-13);
    assert_string_equal(run(DUST "--flow 2 --dust dust.csv --sieve-column mass").err, "");
    assert_has(run(DUST "--flow 2 --sieve dust.csv").err, "--dust");
    assert_int_equal(run(DUST "--flow 2 --dust missing.csv").status, 1);
    assert_refused(run(DUST "--flow 2 --dust 1.5um"), "SIZE:FRACTION");
}

/* At one inlet velocity the cut size goes as the count to the power -1/4. */
TEST(solve_finds_the_least_whole_number) {
    const double alone = printed_number(run(DUST "--flow 3" EXACT "d_cut"));
    const double counts[] = {0.3, 1.5, 26.2, 4321.5};
    for (size_t i = 0; i < COUNT(counts); i++) {
        const outcome o =
            run(DUST "--flow 3 --solve cyclones --target d_cut=%.17g --get cyclones", alone / pow(counts[i], 0.25));
        assert_close(printed_number(o), ceil(counts[i]), 0);
    }
    assert_unsolvable(run(DUST "--flow 3 --solve cyclones --target d_cut=1um --within 1..20"), "can only go from");
    assert_unsolvable(run(DUST "--flow 3 --solve cyclones --target u_inlet=20"), "no whole number");
}

static void draw_plant(message *line) {
    static const char *const sizes[] = {"--conversion 0.7", "--height 3", "--height-mf 2"};
    static const char *const plates[] = {
        "", "--pitch 0.2", "--d-or 4mm", "--drop-ratio 0.2", "--u-or 90", "--d-or 8mm --pitch 0.12"};
    static const char *const others[] = {"",
                                         "--dte 0.3",
                                         "--freeboard 3 --freeboard-reaction",
                                         "--t-coolant none",
                                         "--u-inlet 20",
                                         "--db 0.1",
                                         "--growth darton",
                                         "--tube-length 1.5",
                                         "--production 20kt/yr --molar-mass-r 53g/mol"};
    const char *other = others[pick(COUNT(others))];
    message_clear(line);
    say(line, PLANT "--u0 %g --k %g %s %s %s", uniform(0.25, 0.6), uniform(1, 5), sizes[pick(COUNT(sizes))],
        plates[pick(COUNT(plates))], other);
    if (!strstr(other, "production")) {
        say(line, " --flow %gNm3/h", log_uniform(2000, 50000));
    }
}

static void assert_no_new_warning(const char *built, const char *design) {
    for (const char *code = strstr(built, "\"code\""); code; code = strstr(code + 1, "\"code\"")) {
        char own[NAME_SIZE];
        assert_true(copy_text(own, sizeof own, code, strcspn(code, ",")));
        assert_has(design, own);
    }
}

TEST(a_built_file_gives_its_design_back) {
    static const char *const exact[] = {"weight",    "d_shell",  "d_t",     "u_0", "d_or",
                                        "d_cyclone", "cyclones", "u_inlet", "flow"};
    static const char *const near[] = {"conversion", "height", "freeboard", "distributor_drop",
                                       "duty",       "power",  "carryover"};
    size_t solved = 0;
    for (int trial = 0; trial < 80; trial++) {
        message line;
        draw_plant(&line);
        const outcome o = run("%s --format json", line.text);
        if (o.status != 0) {
            continue;
        }
        char *design = copy_of(o.out);
        const char *built = run("%s --format json", save("built.ini", run("%s --format built", line.text))).out;
        for (size_t i = 0; i < COUNT(exact); i++) {
            assert_close(json_number(built, exact[i]), json_number(design, exact[i]), 1e-12);
        }
        for (size_t i = 0; i < COUNT(near); i++) {
            assert_close(json_number(built, near[i]), json_number(design, near[i]),
                         3 / json_number(design, "orifices"));
        }
        assert_no_new_warning(built, design);
        free(design);
        solved++;
    }
    assert_true(solved > 60);
}

/* The plate's drop goes as the square of the flow, and the cyclones' inlet velocity as the flow. */
TEST(a_built_vessel_says_how_far_its_flow_can_go) {
    save("built.ini", run(PLANT "--format built"));
    const char *json = run("built.ini --format json").out;
    assert_close(json_number(json, "flow_min") / json_number(json, "flow"), 15.0 / 18, 1.5e-3);
    assert_close(json_number(json, "flow_max") / json_number(json, "flow"), 1, 1.5e-3);
    const char *sheet = run("built.ini").out;
    assert_has(sheet, "of this flow, the plate has too little drop");
    assert_has(sheet, "Above this flow, the tubes cannot carry the duty");
    assert_has(run("built.ini --t-coolant 300C").out, "Already at this flow, the tubes cannot");
    assert_unsolvable(run("built.ini --vessel-height 5"), "does not fit");
    assert_lacks(run("built.ini --flow 10,12.0").err, "--format built");
    assert_has(run(PLANT "--dt 6 --flow 10,12.0").err, "plate, tubes and cyclones, sized afresh");
    assert_lacks(run(PLANT "--dt 5.0,6").err, "--format built");
    assert_refused(run(BED "--H 1 --format built"), "fbr design");
}

TEST(a_vessel_with_no_reaction_has_the_bed_of_bed) {
#define DRYER "--dp 385um --rho-s 2650 --gas air --T 400 --dt 1 --u0 0.5 --weight 900 --pitch 5cm "
    const double height = printed_number(run("bed " DRYER EXACT "height"));
    assert_close(printed_number(run("design " DRYER EXACT "height")), height, 1e-13);
    assert_close(printed_number(run("design " DRYER "--duty -90kW --t-coolant 450 --h-bed 300" EXACT "tube_surface")),
                 6, 1e-13);
    assert_has(run("design " DRYER).out, "no reaction");
    assert_unsolvable(run("design " DRYER "--u0 0.01"), "not fluidized");
    assert_refused(run("design " DRYER "--weight none --conversion 0.5"), "--k");
}

TEST(a_plant_is_sized_by_its_output) {
#define ORDERED "--umf 0.03 --eps-mf 0.5 --D 2e-5 --rho-s 2000 --db 0.2 --k 2 --u0 0.3 --ca0 10 "
    const worked_value rows[] = {
        {ORDERED "--X 0.8 --production 16", "flow", 2},
        {ORDERED "--X 0.8 --production 23.04kt/yr --molar-mass-r 50g/mol", "flow", 2},
        {ORDERED "--X 0.8 --production 11.52kt/a --molar-mass-r 50g/mol --uptime 4000h", "flow", 2},
        {ORDERED "--weight 9t --production 5", "production", 5}};
    check_worked_values(rows, COUNT(rows), 1e-10);
    assert_has(run(ORDERED "--X 0.8 --production 23kt/yr --molar-mass-r 50g/mol").out, "uptime");
    assert_refused(run(ORDERED "--X 0.8 --production 23kt/yr"), "molar_mass_r");
}

TEST(a_stronger_source_displaces_or_takes_back) {
    WRITE_TEXT("pilot.ini",
               "u0 = 0.3\numf = 0.03\neps_mf = 0.5\nD = 2e-5\ndb = 0.1\nk = 1\ndt = 0.3\nH = 1\nKbc = 2\n");
    assert_close(printed_number(run("pilot.ini --flow 3 --u0 0.4" EXACT "area")), 7.5, 1e-14);
    WRITE_TEXT("rows.csv", "Kbc\nnone\n");
    const double own = 4.5 * 0.3 + 5.85 * sqrt(2e-5) * pow(9.80665, 0.25) / pow(0.1, 1.25);
    assert_close(printed_number(run("pilot.ini --Kbc none" EXACT "K_bc")), own, 1e-14);
    assert_close(json_number(run("pilot.ini --batch rows.csv --get K_bc --format json").out, "K_bc"), own, 1e-14);
}

TEST(the_flow_limits_belong_to_the_vessel) {
#define STANDING \
    "design --dp 300um --rho-s 2500 --gas air --T 500C --P 1.5bar --d-shell 3 --vessel-height 14 --weight 25t " \
    "--orifices 1200 --dor 6mm "
    const double most = printed_number(run(STANDING "--u0 0.3" EXACT "flow_max"));
    const double least = printed_number(run(STANDING "--u0 0.3" EXACT "flow_min"));
    assert_close(printed_number(run(STANDING "--u0 0.5" EXACT "flow_max")), most, 0);
    assert_close(printed_number(run(STANDING "--flow %.17g" EXACT "u_or", most)), 90, 1e-3);
    assert_close(printed_number(run(STANDING "--flow %.17g" EXACT "drop_ratio", least)), 0.2, 1e-3);
    assert_has(run(STANDING "--u0 0.3 --weight 45t").out, "these limits clash");
}

TEST(every_command_reads_a_built_vessel) {
    save("built.ini", run(PLANT "--format built"));
    const double lost = printed_number(run("built.ini" EXACT "solids_lost"));
    const double d_t = printed_number(run("built.ini" EXACT "d_t"));
    assert_close(printed_number(run("bed built.ini" EXACT "d_t")), d_t, 1e-14);
    assert_close(printed_number(run("balance built.ini --time 0" EXACT "solids_lost")), lost, 1e-10);
    /* A bed that is fed fast keeps the feed's sizes, and a short batch loses at its first rate. */
    assert_close(printed_number(run("balance built.ini --discharge 1e5" EXACT "solids_lost")), lost, 1e-5);
    const double weight = printed_number(run("built.ini" EXACT "weight"));
    assert_close(weight - printed_number(run("balance built.ini --time 1000" EXACT "weight_left")), 1000 * lost, 1e-3);
    assert_has(run("built.ini --d-cyclone 0.3 --get cyclone_drop").err, "[out-of-range]");
}

RUN_TESTS(CASE(given_tubes_are_rated), CASE(a_cyclone_takes_its_own_dimensions_and_numbers),
          CASE(a_size_table_can_be_the_dust), CASE(solve_finds_the_least_whole_number),
          CASE(a_built_file_gives_its_design_back), CASE(a_built_vessel_says_how_far_its_flow_can_go),
          CASE(a_vessel_with_no_reaction_has_the_bed_of_bed), CASE(a_plant_is_sized_by_its_output),
          CASE(a_stronger_source_displaces_or_takes_back), CASE(the_flow_limits_belong_to_the_vessel),
          CASE(every_command_reads_a_built_vessel))
