/* The distributor, entrainment, cyclones and tubes, and the design that is made of them. */
#include "support.h"

#define PLANT "design --case " SOURCE_DIR "/examples/plant.ini "
#define FINES "--sizes 20um:5%%+40um:20%%+60um:35%%+80um:25%%+120um:15%% --rho-s 1500 "
#define AIR "--rho-g 1.2 --mu 1.8e-5 "

static fbr_size_class classes[5];

static fbr_design_input random_plant(void) {
    static fbr_gas_part parts[2];
    parts[0] = (fbr_gas_part){fbr_species_named("air"), 0.9};
    parts[1] = (fbr_gas_part){fbr_species_named("C3H6"), 0.1};
    for (size_t i = 0; i < COUNT(classes); i++) {
        classes[i] = (fbr_size_class){uniform(2e-5, 4e-5) * (double)(i + 1), 0.2};
    }
    fbr_design_input in = fbr_design_defaults();
    fbr_bed_input *bed = &in.reactor.bed;
    bed->gas.mixture = (fbr_mixture){parts, 2};
    bed->gas.reactant = parts[1].species;
    bed->gas.temperature = uniform(600, 900);
    bed->gas.pressure = log_uniform(1e5, 1e6);
    bed->powder.sieve = (fbr_sizes){classes, COUNT(classes), false, NULL};
    bed->powder.rho_s = uniform(1000, 2500);
    bed->vessel.d_t = log_uniform(0.1, 12);
    bed->vessel.u_0 = uniform(0.15, 0.45);
    in.reactor.kinetics.k = log_uniform(0.3, 10);
    in.reactor.size.conversion = uniform(0.4, 0.95);
    in.reactor.heat = (fbr_heat_input){-uniform(4e5, 9e5), uniform(550, 600), 0, uniform(400, 550)};
    in.plate.d_or = pick(2) ? log_uniform(1e-3, 1e-2) : FBR_UNSET;
    in.elutriation.elutriation_method = (fbr_elutriation_method)pick(4);
    in.train.cyclone_shape = (fbr_cyclone_shape)pick(3);
    in.bank.cp_s = uniform(700, 1100);
    in.bank.h_coolant = log_uniform(500, 5000);
    return in;
}

static fbr_design_result solved_plant(const fbr_design_input *in) {
    fbr_design_result out;
    (void)fbr_design_solve(in, &out);
    assert_string_equal(out.diagnosis.reason, "");
    return out;
}

/* Every double of two results; an unset one equals another. */
#define assert_same(a, b) check_same((const char *)&(a), (const char *)&(b), sizeof(a))
static void check_same(const char *a, const char *b, size_t size) {
    for (size_t at = 0; at < size; at += sizeof(double)) {
        double x = 0;
        double y = 0;
        memcpy(&x, a + at, sizeof x);
        memcpy(&y, b + at, sizeof y);
        if (!isnan(x) || !isnan(y)) {
            assert_close(x, y, 1e-11);
        }
    }
}

static void check_bed_and_plate(const fbr_design_input *in, const fbr_design_result *whole) {
    const fbr_reactor_result bed = solved_bed(fbr_design_reactor(in, whole));
    assert_same(whole->reactor.size, bed.size);
    assert_same(whole->reactor.heat, bed.heat);
    fbr_distributor_input part = fbr_distributor_defaults();
    fbr_distributor_result out;
    part.bed.bed = fbr_design_reactor(in, NULL).bed;
    part.bed.size.weight = bed.size.weight;
    part.plate = in->plate;
    /* A colder plenum stands for the higher pressure under the bed. */
    part.t_feed = in->reactor.heat.t_feed / (1 + bed.pressure_drop / in->reactor.bed.gas.pressure);
    assert_int_equal(fbr_distributor_solve(&part, &out), FBR_OK);
    assert_same(whole->plate, out.plate);
}

static void check_dust(const fbr_design_input *in, const fbr_design_result *whole) {
    fbr_entrainment_input above = {in->reactor.bed, in->elutriation, whole->elutriation.tdh, FBR_UNSET};
    fbr_entrainment_result carried;
    above.elutriation.d_surface = whole->elutriation.d_surface;
    assert_int_equal(fbr_entrainment_solve(&above, &carried), FBR_OK);
    assert_same(whole->elutriation, carried.elutriation);
    fbr_size_class dust[COUNT(classes)];
    fbr_cyclone_input part = {in->reactor.bed, in->train};
    fbr_cyclone_result out;
    part.train.dust = fbr_entrained_dust(&above.bed, &carried.bed, in->elutriation.elutriation_method, dust);
    part.train.solids_in = carried.elutriation.carryover;
    part.train.cyclones = whole->train.cyclones;
    assert_int_equal(fbr_cyclone_solve(&part, &out), FBR_OK);
    assert_same(whole->train, out.train);
    assert_true(
        out.train.d_cyclone <= 1.5 &&
        (out.train.cyclones == 1 || out.train.d_cyclone * sqrt(out.train.cyclones / (out.train.cyclones - 1)) > 1.5));
}

TEST(a_design_is_its_parts) {
    for (int i = 0; i < 300; i++) {
        const fbr_design_input in = random_plant();
        const fbr_design_result whole = solved_plant(&in);
        check_bed_and_plate(&in, &whole);
        check_dust(&in, &whole);
        fbr_tubes_input part = {in.reactor.bed, in.bank, in.reactor.heat.t_coolant};
        fbr_tubes_result out;
        part.bank.duty = whole.reactor.heat.duty;
        part.bank.tube_length = whole.reactor.size.height;
        assert_int_equal(fbr_tubes_solve(&part, &out), FBR_OK);
        assert_same(whole.bank, out.bank);
    }
}

TEST(the_balances_of_a_design_close) {
    for (int i = 0; i < 300; i++) {
        const fbr_design_input in = random_plant();
        const fbr_design_result r = solved_plant(&in);
        const fbr_bed_properties *bed = &r.reactor.bed;
        const double through_tubes =
            r.bank.U * r.bank.tube_surface * (in.reactor.bed.gas.temperature - in.reactor.heat.t_coolant);
        assert_close(r.reactor.heat.heat_to_gas + through_tubes,
                     -in.reactor.heat.heat_of_reaction * r.reactor.heat.production, 1e-12);
        assert_close(r.train.solids_lost + r.train.collection * r.train.solids_in,
                     r.elutriation.loading * bed->vessel.flow, 1e-12);
        assert_close(r.plate.orifices * FBR_PI / 4 * pow(r.plate.d_or, 2) * r.plate.u_or * r.plate.rho_plenum,
                     bed->vessel.flow * bed->gas.rho_g, 1e-12);
        assert_close(pow(r.bank.d_shell, 2), pow(bed->vessel.d_t, 2) + r.bank.tube_count * 0.08 * 0.08, 1e-12);
        assert_true(r.elutriation.carryover_low <= r.elutriation.carryover &&
                    r.elutriation.carryover <= r.elutriation.carryover_high);
        assert_true(r.elutriation.d_carried <= bed->powder.d_p * (1 + 1e-12) ||
                    in.elutriation.elutriation_method == FBR_ELUTRIATION_YAGI_AOCHI ||
                    in.elutriation.elutriation_method == FBR_ELUTRIATION_WEN_HASHINGER);
    }
}

TEST(any_two_of_holes_spacing_and_drop_give_the_third) {
    const char *const bed = "distributor --dt 2 --bed-drop 1e4 --u0 0.4 --holes 4 --layout square " AIR;
    const double d_or = printed_number(run("%s --pitch 0.1 --drop-ratio 0.25" EXACT "d_or", bed));
    const double u_or = 0.6 * sqrt(2 * 2500 / 1.2);
    assert_close(d_or, sqrt(0.4 / u_or * 0.01 / FBR_PI), 1e-14);
    assert_close(printed_number(run("%s --pitch 0.1 --d-or %.17g" EXACT "distributor_drop", bed, d_or)), 2500, 1e-13);
    assert_close(printed_number(run("%s --u-or %.17g --d-or %.17g" EXACT "pitch", bed, u_or, d_or)), 0.1, 1e-13);
    assert_refused(run("%s --u-or 30 --d-or 2mm --pitch 0.1", bed), "leave out one");
    assert_refused(run("%s", bed), "--d-or, --pitch");
    assert_unsolvable(run("%s --d-or 9cm --pitch 0.1", bed), "whole plate");
    assert_has(run("%s --pitch 0.1 --u-or 95", bed).err, "[fast-jets]");
    assert_has(run("%s --pitch 0.1 --u-or 45", bed).out, "wear");
    assert_has(run("%s --pitch 0.1 --drop-ratio 0.19", bed).err, "[low-drop]");
    assert_string_equal(run("%s --pitch 0.1 --drop-ratio 0.2 --bed-drop 12.5kPa", bed).err, "");
    assert_has(run("%s --pitch 0.1 --drop-ratio 0.2 --bed-drop 12.4kPa", bed).err, "2.5 kPa");
}

TEST(the_orifice_coefficient_follows_its_table) {
    static const fbr_point points[] = {{10, 0.68},  {100, 0.68},   {200, 0.69}, {400, 0.69},
                                       {750, 0.66}, {1500, 0.625}, {3000, 0.6}, {1e6, 0.6}};
    for (size_t i = 0; i < COUNT(points); i++) {
        assert_close(
            printed_number(run("distributor --rho-g 1 --mu 1e-5 --u0 0.1 --dt %g --u-or 30 --d-or 1mm" EXACT "c_d",
                               points[i].x / 1e4)),
            points[i].y, 1e-14);
    }
}

TEST(a_plate_takes_the_drop_of_any_size_of_bed) {
    static const char *const sizes[] = {"--W 900", "--height-mf 1", "--H 1", "--height-settled 1 --eps-m 0.4"};
    for (size_t i = 0; i < COUNT(sizes); i++) {
        const double drop = printed_number(
            run("bed --dp 200um --rho-s 2600 --dt 1 --u0 0.3 --pitch 0.1 " AIR "%s" EXACT "bed_drop", sizes[i]));
        assert_close(printed_number(run("distributor --dp 200um --rho-s 2600 --dt 1 --u0 0.3 --pitch 0.1 " AIR
                                        "%s" EXACT "distributor_drop",
                                        sizes[i])),
                     0.3 * drop, 1e-14);
    }
}

TEST(the_flux_of_a_mixture_is_the_sum_over_its_sizes) {
    static const char *const methods[] = {"geldart", "wen-hashinger", "yagi-aochi", "zenz-weil"};
    for (size_t i = 0; i < COUNT(methods); i++) {
        const char *const format = "entrainment --rho-s 1500 --u0 0.4 " AIR "--elutriation-method";
        const double fine = printed_number(run("%s %s --dp 20um" EXACT "flux", format, methods[i]));
        const double middle = printed_number(run("%s %s --dp 60um" EXACT "flux", format, methods[i]));
        assert_close(printed_number(run("%s %s --dp 500um" EXACT "flux", format, methods[i])), 0, 0);
        assert_close(printed_number(run("%s %s --sizes 20um:0.1+60um:0.3+500um:0.6" EXACT "flux", format, methods[i])),
                     0.1 * fine + 0.3 * middle, 1e-13);
    }
    assert_refused(run("entrainment " FINES AIR "--u0 0.4 --ut 0.1"), "own terminal velocity");
    assert_has(run("entrainment " FINES AIR "--u0 0.4").out, "between");
}

TEST(the_dust_that_is_printed_feeds_the_cyclone) {
    char *dust = copy_of(run(PLANT "--get dust").out);
    dust[strcspn(dust, "\n")] = '\0';
    const double carryover = printed_number(run(PLANT EXACT "carryover"));
    const double cyclones = printed_number(run(PLANT EXACT "cyclones"));
    const double lost = printed_number(run(PLANT EXACT "solids_lost"));
    const outcome own =
        run("cyclone --case " SOURCE_DIR
            "/examples/plant.ini --dust %s --solids-in %.17g --cyclones %g --cyclone-stages 2" EXACT "solids_lost",
            dust, carryover, cyclones);
    assert_close(printed_number(own), lost, 1e-10);
    assert_lacks(own.err, "warning");
    free(dust);
}

TEST(a_part_shows_and_warns_of_only_what_it_needs) {
    const outcome o = run("entrainment --dp 15um --rho-s 1500 --u0 0.4 --dt 1 " AIR "--format json");
    assert_string_equal(o.err, "");
    assert_lacks(o.out, "\"u_c\"");
    assert_refused(run("entrainment --dp 15um --rho-s 1500 --u0 0.4 " AIR "--get u_c"), "plays no part");
    assert_has(run("entrainment --dp 15um --rho-s 1500 --u0 50umf " AIR).err, "Re_mf");
}

TEST(a_cyclone_stage_halves_the_dust_of_its_cut_size) {
    const char *const train = "cyclone --flow 1 --rho-s 1500 --d-cut 5um --d-dust 5um " AIR;
    assert_close(printed_number(run("%s --cyclone-stages 3" EXACT "collection", train)), 0.875, 1e-15);
    assert_close(printed_number(run("%s --solids-in 0" EXACT "collection", train)), 0.5, 1e-15);
    assert_close(printed_number(run("%s --solids-in 1e-6" EXACT "collection", train)), 0.5, 1e-15);
    assert_close(printed_number(run("%s --solids-in 12" EXACT "solids_lost", train)), 1.2 * 0.025 * pow(100, 0.15) / 2,
                 1e-14);
    assert_has(run("%s --u-inlet 30", train).err, "[out-of-range]");
}

TEST(tubes_move_heat_only_from_hot_to_cold) {
    const char *const bank = "tubes --h-bed 400 --T 600 --tube-length 2 --area 10";
    assert_close(printed_number(run("%s --duty -4MW --t-coolant 700" EXACT "tube_surface", bank)), 100, 1e-15);
    assert_unsolvable(run("%s --duty -4MW --t-coolant 500", bank), "cold to hot");
    assert_unsolvable(run("%s --duty 4MW --t-coolant 600", bank), "cold to hot");
    assert_close(printed_number(run("%s --duty 0 --t-coolant 600" EXACT "tube_count", bank)), 0, 0);
    const double d_shell = printed_number(run("%s --duty 4MW --t-coolant 500" EXACT "d_shell", bank));
    assert_close(printed_number(run("%s --duty 4MW --t-coolant 500 --dte 5" EXACT "d_shell", bank)), d_shell, 0);
    assert_has(run("%s --duty 4MW --t-coolant 500 --dte 5", bank).out, "passed over");
    assert_has(run("%s --duty 4MW --t-coolant 500 --dte 0.2", bank).out, "dummy");
    assert_unsolvable(run("tubes --dp 400um --rho-s 2600 --cp-s 800 --gas air --T 300 --u0 0.01"), "not fluidized");
}

TEST(a_design_says_which_part_speaks) {
    assert_unsolvable(run(PLANT "--t-coolant 900C"), "tubes: ");
    assert_unsolvable(run(PLANT "--u0 0.0001"), "reactor: ");
    assert_has(run(PLANT "--drop-ratio 0.1").err, "[low-drop]: distributor: ");
    assert_has(run(PLANT "--freeboard 0.5").err, "[short-freeboard]: entrainment: ");
    assert_has(run(PLANT "--u-inlet 10").err, "[out-of-range]: cyclone: ");
}

TEST(a_design_without_tubes_or_cyclones_says_what_to_give) {
    const char *const plain =
        "design --dp 400um --rho-s 2600 --gas air --reactant CH4 --T 800 --dt 1 --u0 0.3 --k 3 --H 1";
    const outcome o = run("%s", plain);
    assert_has(o.out, "There are no tubes. To size them, give --heat-of-reaction, --t-coolant and");
    assert_has(o.out, "no cyclones");
    assert_close(printed_number(run("%s" EXACT "d_shell", plain)), 1, 0);
    const double bed_drop = printed_number(run("%s" EXACT "pressure_drop", plain));
    assert_close(printed_number(run("%s" EXACT "total_drop", plain)), 1.3 * bed_drop, 1e-15);
    assert_has(run("%s --supply-pressure 2bar", plain).out, "no blower");
}

TEST(the_design_questions_work_on_the_whole_vessel) {
    const double low = printed_number(run(PLANT "--db-max 5.12cm" EXACT "vessel_height"));
    assert_close(printed_number(run(PLANT "--db-max 8cm+-40%%" EXACT "vessel_height_p05")), low, 0.01);
    assert_close(
        printed_number(run(PLANT "--solve db-max --within 3..20cm --target vessel_height=%.17g" EXACT "db-max", low)),
        0.0512, 1e-9);
    assert_close(json_number(strstr(run(PLANT "--sensitivity --get power --format json").out, "sensitivity"),
                             "blower_efficiency"),
                 -1, 1e-6);
}

TEST(the_drawing_names_its_parts_at_any_size) {
    static const char *const flows[] = {"5Nm3/h", "3e4Nm3/h", "2e5Nm3/h"};
    for (size_t i = 0; i < COUNT(flows); i++) {
        assert_int_equal(run(PLANT "--flow %s --plot vessel.svg", flows[i]).status, 0);
        char *svg = read_file("vessel.svg");
        assert_has(svg, ">Cyclones<");
        assert_has(svg, ">Tubes<");
        assert_lacks(svg, "nan");
        assert_lacks(svg, "y=\"-");
        free(svg);
    }
    assert_has(run(PLANT "--plot -").out, "Plate");
}

/* Measured by Eder: 130 um glass in cold air, as tabulated in sthanhe/TubeBankHeatTransfer. */
TEST(molerus_comes_within_a_tenth_of_a_measurement) {
    assert_close(
        printed_number(
            run("tubes --dp 130um --rho-s 2450 --cp-s 772 --eps-mf 0.41 --umf 0.017 --u0 0.11 --gas air --T 301" EXACT
                "h_bed")),
        411, 0.1);
}

TEST(hardware_that_could_not_work_is_warned_of_or_refused) {
    assert_string_equal(run(FINE_PLANT).err, "");
    assert_has(run(FINE_PLANT "--k 30 --X 0.2 --t-feed 450C").err, "[long-jets]");
    assert_has(run(FINE_PLANT "--k 30 --X 0.2 --t-feed 450C").err, "2.5 kPa");
    /* The pitch is 1.25 d_tube at a d_te of 79.2 mm. */
    assert_has(run(FINE_PLANT "--dte 78mm").err, "[crowded-tubes]");
    assert_lacks(run(FINE_PLANT "--dte 80mm").err, "[crowded-tubes]");
    assert_unsolvable(run(FINE_PLANT "--dte 1.5cm"), "overlap");
    assert_has(run(FINE_PLANT "--ca0 40").err, "more than a pure gas");
    assert_has(
        run("design --dp 130um --rho-s 1500 --gas air --reactant CH4 --T 450C --dt 6 --u0 0.46 --k 2 --W 100t").err,
        "Mori and Wen");
    assert_has(
        run("entrainment --dp 10um --rho-s 900 --gas air --T 20C --P 10bar --u0 1 --elutriation-method zenz-weil").err,
        "tenth of the gas");
    assert_has(run("entrainment --dp 1mm --rho-s 2600 --gas air --T 20C --u0 0.1").err, "u_0/u_mf");
    assert_has(run("tubes --dp 70um --rho-s 1500 --cp-s 800 --gas air --T 20C --u0 6").err, "u_0/u_se");
    assert_has(run("cyclone --flow 1 --solids-in 200 --d-dust 50um --rho-s 1500 --gas air --T 20C").err,
               "tenth of the gas");
    assert_has(run("distributor --dt 0.1 --u0 0.3 --pitch 0.2 --bed-drop 1e4 --gas air --T 20C").err,
               "at least one hole");
}

TEST(only_the_part_of_a_tube_in_the_bed_counts) {
    const double count = printed_number(run(FINE_PLANT "--get tube_count"));
    assert_close(printed_number(run(FINE_PLANT "--tube-length 20 --get tube_count")), count, 0);
    assert_has(run(FINE_PLANT "--tube-length 20").out, "stand above the bed");
}

/* Asks for a conversion that the bed passes on its way up, and holds the answer against a sweep of the height. */
static void check_shortest(const char *bed) {
    char *table = copy_of(run("%s --H 0.05..8@120log --get conversion --digits 12", bed).out);
    double height = 0;
    double conversion = 0;
    for (char *row = strchr(table, '\n') + 1; *row; row = strchr(row, '\n') + 1) {
        const double next = strtod(strchr(row, ',') + 1, NULL);
        if (next < conversion || next > 0.99) {
            break;
        }
        height = strtod(row, NULL);
        conversion = next;
    }
    free(table);
    assert_close(printed_number(run("%s --X %.12g" EXACT "height", bed, conversion * (1 - 1e-6))), 0.97 * height,
                 0.0311);
}

TEST(of_several_beds_that_give_a_conversion_the_shortest_is_the_answer) {
    for (int i = 0; i < 60; i++) {
        message bed;
        message_clear(&bed);
        say(&bed, "design --dp %g --rho-s 1500 --gas air --reactant CH4 --T 400C --dt %g --u0 0.3 --k %g --dor %g",
            uniform(8e-5, 2e-4), uniform(1, 4), uniform(3, 20), uniform(3e-3, 6e-3));
        check_shortest(bed.text);
    }
    assert_true(printed_number(run("--wall-effect --dp 282.764um --rho-s 1500 --gas air --reactant CH4 --T 400C --dt "
                                   "0.747938 --u0 0.245144 --k 3.503154 --growth werther --X 0.72368 --get height")) <
                0.85);
}

RUN_TESTS(CASE(a_design_is_its_parts), CASE(the_balances_of_a_design_close),
          CASE(any_two_of_holes_spacing_and_drop_give_the_third), CASE(the_orifice_coefficient_follows_its_table),
          CASE(a_plate_takes_the_drop_of_any_size_of_bed), CASE(the_flux_of_a_mixture_is_the_sum_over_its_sizes),
          CASE(the_dust_that_is_printed_feeds_the_cyclone), CASE(a_part_shows_and_warns_of_only_what_it_needs),
          CASE(a_cyclone_stage_halves_the_dust_of_its_cut_size), CASE(tubes_move_heat_only_from_hot_to_cold),
          CASE(a_design_says_which_part_speaks), CASE(a_design_without_tubes_or_cyclones_says_what_to_give),
          CASE(the_design_questions_work_on_the_whole_vessel), CASE(the_drawing_names_its_parts_at_any_size),
          CASE(molerus_comes_within_a_tenth_of_a_measurement),
          CASE(hardware_that_could_not_work_is_warned_of_or_refused), CASE(only_the_part_of_a_tube_in_the_bed_counts),
          CASE(of_several_beds_that_give_a_conversion_the_shortest_is_the_answer))
