/* Case sheets and tables as people bring them: no line is dropped, and no column guessed at, in silence. */
#include "support.h"

#define REST "--umf 0.03 --eps-mf 0.5 --D 2e-5 --fb 0.001 --dt 2 --db 0.32 --W 7t "

static outcome on_case(const char *text, const char *flags) {
    return run("--case %s %s", write_file("case.csv", text, strlen(text)), flags);
}

static outcome on_batch(const char *text, const char *flags) {
    return run("%s --batch %s", flags, write_file("rows.csv", text, strlen(text)));
}

TEST(a_sheet_of_names_values_and_units_is_a_case) {
    static const char *const sheets[] = {
        "k,1.2,1/s\nu0,25,cm/s\nrho_s,2,g/cm3\n",
        "k (1/s),1.2\nu0 [cm/s],25\nrho_s,2000\n",
        "Parameter,Value,Unit\nk,1.2,1/s\nu\xe2\x82\x80,25,cm/s\n\xcf\x81s,2000,kg/m3\n",
        "Pilot\n\nMeaning;Symbol;Unit;Value;Source\nrate;k;1/s;1,2;x=1\ngas;u0;m/s;0,25;\nsolid;rho_p;kg/m3;2000;lab\n",
        "k\t1/s\t1.2\nu0\tcm/s\t25\nrho_s\t-\t2000\n",
        ";k;72;1/min\n;u0;25;cm/s;measured\n;rho_s;2000\n",
        "k [1/min] = 72\nu0: 25 cm/s\nrho_s 2000\n"};
    const double wanted = printed_number(run(REST "--k 1.2 --u0 0.25 --rho-s 2000" EXACT "X"));
    for (size_t i = 0; i < COUNT(sheets); i++) {
        assert_close(printed_number(on_case(sheets[i], REST EXACT "X")), wanted, 1e-14);
    }
}

TEST(a_first_line_that_looks_like_a_setting_is_read_or_refused) {
    assert_close(printed_number(on_case("Kce (1/s),0.6\nk,1\n", BED "--W 7t --get Kce")), 0.6, 0);
    assert_refused(on_case("modle: backmix\nk = 1\n", BED "--W 7t"), "--model");
    assert_refused(on_case("Velocity,0.3\nk = 1\n", BED "--W 7t"), "line 1");
    assert_has(on_case("Trial 3\nk = 1\n", BED "--W 7t").err, "title");
    assert_string_equal(on_case("Pilot bed, north line\nk = 1\n", BED "--W 7t").err, "");
}

TEST(a_value_in_a_file_means_what_it_would_as_a_flag) {
    assert_refused(on_case("u0 = 0.3\norder = 0,1\n", BED "--W 7t --ca0 2"), "list");
    assert_has(on_case("k = 1\nk = 2\n", BED "--W 7t").err, "again on line 2");
    assert_has(on_case("weight = 7.000\n", BED).err, "groups thousands");
}

TEST(later_case_files_are_stronger_and_can_choose_the_command) {
    WRITE_TEXT("a.ini", "command = particle\ndp = 200um\nrho_s = 2600\nfluid = air\nT = 20C\nu0 = 0.2\n");
    WRITE_TEXT("b.ini", "sizes = 100um:50%+200um:50%\n");
    assert_close(printed_number(run("a.ini --case b.ini" EXACT "dp")), 1 / (0.5 / 100e-6 + 0.5 / 200e-6), 1e-14);
    assert_close(printed_number(run("b.ini a.ini" EXACT "dp")), 200e-6, 0);
    const outcome lent = run("rtd a.ini --residence-time 1 --time 1");
    assert_close(lent.status, 0, 0);
    assert_has(lent.err, "rtd does not take its dp, rho_s, fluid, T, u0");
}

TEST(a_saved_case_finds_its_sieve_from_any_folder) {
    WRITE_TEXT("own.csv", "size (um),mass (g)\n300,0\n100,5\n");
    const char *saved = run("particle --sieve own.csv --rho-s 2000 --gas air --T 300 --format case").out;
    assert_has(saved, "test_case_sheets_and_batches.files/own.csv\"\n");
    assert_has(saved, "command = particle\n");
    write_file("../moved.ini", saved, strlen(saved));
    WRITE_TEXT("../own.csv", "size (um),mass (g)\n900,0\n700,5\n");
    assert_close(printed_number(run("../moved.ini --get dp")), 200e-6, 1e-9);
}

TEST(numbered_rows_are_data_and_other_hashed_rows_are_counted) {
    outcome o = on_batch("run,u0\n#1,0.25\n#2,0.3\n# the blower tripped\n#3,0.35\n", BED "--W 7t --get u0");
    assert_string_equal(o.out, "run,u_0,status\n\"#1\",0.25,ok\n\"#2\",0.3,ok\n\"#3\",0.35,ok\n");
    o = on_batch("u0,k\n0.25,1\n#0.3,1\n# 0.4,2\n", BED "--W 7t --get u0");
    assert_string_equal(o.out, "u_0,k,status\n0.25,1,ok\n");
    assert_has(o.err, "2 lines with #");
    assert_has(on_batch("T,500\nu0,k\n0.25,1\n", BED "--W 7t").err, "line 1: this lies above the header");
    assert_has(on_batch("run,W\na,1.180\n", BED).err, "groups thousands");
    assert_lacks(on_batch("u0,W\n0.3,1.180\n", BED).err, "groups thousands");
}

TEST(a_heading_of_any_length_is_a_key_in_each_row_of_json) {
    enum { LENGTH = 1500 };
    char table[LENGTH + 20] = "";
    char last_row[LENGTH + 20] = "{\"";
    memset(table, 'x', LENGTH);
    memset(last_row + 2, 'x', LENGTH);
    (void)snprintf(table + LENGTH, 20, ",k\na,1\nb,2\n");
    (void)snprintf(last_row + 2 + LENGTH, 18, "\": \"b\", \"k\": 2,");
    assert_has(on_batch(table, BED "--H 1 --get height --format json").out, last_row);
}

TEST(a_header_may_start_with_a_hash) {
    static const char *const tables[] = {"# u0,k\n0.25,1\n", "# u0 k\n2.5e-01   1.0e+00\n",
                                         "# a note\n#u0,k\n# cm/s,1/s\n25,1\n", "# db,dt\nu0,k\n0.25,1\n"};
    for (size_t i = 0; i < COUNT(tables); i++) {
        assert_string_equal(on_batch(tables[i], BED "--W 7t --get u0").out, "u_0,k,status\n0.25,1,ok\n");
    }
}

/* The first two rows are Example 20.1 at two sizes: 1 - X = (1 - 0.318597)^(W/7000). */
TEST(a_fit_leaves_out_rows_that_sum_up_the_others) {
    const outcome o = on_batch("run,W,X\n1,7000,0.318597\n2,14000,0.535689\nMean,10500,0.43\nStd. dev.,4950,0.15\n",
                               BED "--fit db --to X --get db,points");
    assert_close(printed_number(o), 0.32, 1e-4);
    assert_has(o.out, " 2\n");
    assert_has(o.err, "\"Mean\"");
}

TEST(a_column_that_was_once_carried_still_is_unless_it_fits) {
    const char *const powder = "particle --rho-s 2000 --T 300 --get dp";
    message flags;
    message_clear(&flags);
    say(&flags, "%s --gas air", powder);
    const outcome o = on_batch("dp,fluid,sizes\n1e-4,brine,fine\n", flags.text);
    assert_has(o.out, "0.0001,brine,fine,");
    assert_has(o.err, "not used as one");
    assert_has(on_batch("dp,fluid\n1e-4,N2\n", powder).out, "d_p,gas,status");
}

TEST(suggestions_are_likely_or_not_made) {
    assert_refused(run("particle --area 2"), "fbr reactor");
    assert_lacks(run("particle --area 2").err, "did you mean");
    assert_refused(run("--zebra 2"), "--help");
    assert_refused(run("-- 2"), "-- alone");
    assert_refused(run("partical"), "did you mean particle?");
    assert_refused(run("xyz"), "--help");
    assert_has(run("help particle").out, "--sphericity");
    assert_has(run(BED "--batch absent.csv --batch rows.csv").err, "absent.csv is dropped");
}

TEST(an_old_column_of_times_is_still_carried) {
    WRITE_TEXT("log.csv", "time,tau\n5,60\n");
    const outcome o = run("solids --control film --X 0.5 --batch log.csv --get tau");
    assert_string_equal(o.out, "time,tau,status\n5,60,ok\n");
    assert_has(o.err, "clashes");
}

TEST(a_quote_in_a_files_name_survives_a_saved_case) {
    WRITE_TEXT("3\" #2.csv", "aperture [um],mass\n200,0\n100,1\n0,0\n");
    const char *saved = run("particle --sieve '3\" #2.csv' --rho-s 2000 --gas air --T 300 --format case").out;
    write_file("quoted.ini", saved, strlen(saved));
    assert_close(printed_number(run("quoted.ini --get d_p")), 150e-6, 1e-9);
}

RUN_TESTS(CASE(a_sheet_of_names_values_and_units_is_a_case),
          CASE(a_first_line_that_looks_like_a_setting_is_read_or_refused),
          CASE(a_value_in_a_file_means_what_it_would_as_a_flag),
          CASE(later_case_files_are_stronger_and_can_choose_the_command),
          CASE(a_saved_case_finds_its_sieve_from_any_folder),
          CASE(numbered_rows_are_data_and_other_hashed_rows_are_counted), CASE(a_header_may_start_with_a_hash),
          CASE(a_heading_of_any_length_is_a_key_in_each_row_of_json),
          CASE(a_fit_leaves_out_rows_that_sum_up_the_others),
          CASE(a_column_that_was_once_carried_still_is_unless_it_fits), CASE(suggestions_are_likely_or_not_made),
          CASE(an_old_column_of_times_is_still_carried), CASE(a_quote_in_a_files_name_survives_a_saved_case))
