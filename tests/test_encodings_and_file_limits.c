/* Case files and tables, as people save them. */
#include "support.h"

#define CLEAN_ROWS "run,u_0,d_b,weight,status\nbäse,0.3,0.165,7000,ok\nslow,0.205,0.32,5000,ok\n"

static outcome batch(const char *text) {
    return run(BED "--W 1 --get W --batch %s", write_file("batch.csv", text, strlen(text)));
}

TEST(every_export_gives_the_clean_result) {
    /* NOLINTBEGIN(bugprone-suspicious-missing-comma): long texts are split */
    static const char *const exports[] = {
        "run,u0 [cm/s],db [cm],weight [kg]\nbäse,30,16.5,7000\nslow,20.5,32,5000\n",
        "\xef\xbb\xbfrun,u0 (cm/s),DB (cm),W\r\nbäse,30,16.5,7t\r\nslow,20.5,32,5000",
        "run;U0;db;Weight\r;cm/s;cm;kg\rb\xe4se;30;16,5;7 000\rslow;20,5;32;5.000,0\r",
        "sep=;\nWeight trials, May;;;\nTemperature;500;;\n;;;\nrun;u0;db;weight;;\n# "
        "note\nbäse;0,3;0,165;7000;;\n;;;\nslow;0,205;0,32;5000\n",
        "\trun\tu0\tdb\tweight\n\t\t[cm/s]\t[cm]\t[t]\n\t bäse \t30\xc2\xa0\t16,5\t7\n\n\tslow\t20,5\t32\t5\n\x1a",
        "\"run\",\"u0\",\"db\",\"weight\"\n\"bäse\", \"0,3\" ,\"16,5 cm\",7000\nslow,\"0,205\",\"0,32\",5000\n",
        "run,u0,db,weight\nbäse,0.3,0.165,\"7,000\"\nslow,0.205,0.32,\"5,000.0\"\n",
        "run;u0;db;weight\nbäse;3e-1;165mm;7.000\nslow;0,205;0,32;5.000\n",
        "run;u0;db;weight [t]\nbäse;3e-1;165mm;7,000\nslow;0,205;0,32;5,000\n"};
    /* NOLINTEND(bugprone-suspicious-missing-comma) */
    for (size_t i = 0; i < COUNT(exports); i++) {
        assert_string_equal(batch(exports[i]).out, CLEAN_ROWS);
    }
}

TEST(utf_16_in_either_order_with_or_without_a_mark) {
    static const char latin[] = "run\tu0\tdb\tweight\r\nb\xe4se\t0.3\t0.165\t7000\r\nslow\t0.205\t0.32\t5000\r\n";
    for (size_t form = 0; form < 4; form++) {
        char bytes[2 * sizeof latin] = {form % 2 ? '\xfe' : '\xff', form % 2 ? '\xff' : '\xfe'};
        for (size_t i = 0; i + 1 < sizeof latin; i++) {
            bytes[2 + 2 * i + form % 2] = latin[i];
        }
        const size_t skipped = form < 2 ? 0 : 2;
        assert_string_equal(
            run(BED "--get W --batch %s", write_file("wide.txt", bytes + skipped, sizeof bytes - skipped)).out,
            CLEAN_ROWS);
    }
}

TEST(what_could_be_misread_is_refused) {
    static const char *const files[][2] = {{"db;weight\n1;7,000\n", "thousands"},
                                           {"db;weight\n1;7.000\n", "thousands"},
                                           {"u0,db\n0,3,0,32\n", "decimal comma"},
                                           {"u0,difusivity\n0.3,1\n", "nearly the input diffusivity"},
                                           {"uo,db\n0.3,1\n", "nearly the input u_0"},
                                           {"u0,db cm\n0.3,30\n", "brackets"},
                                           {"u0,db_mm\n0.3,30\n", "brackets"},
                                           {"db,d_b\n0.3,0.3\n", "also d_b"},
                                           {"db [kg]\n0.3\n", "a mass"},
                                           {"u0,db\ncm/s,furlong\n30,1\n", "furlong"},
                                           {"db [cm]\nmm\n30\n", "differs"},
                                           {"a,b\n1,2\n", "no column"},
                                           {"PK\3\4junk", "save it as CSV"},
                                           {"\n\n", "empty"},
                                           {"X,H\n0.5,2\n", "leave one"},
                                           {"db\n#N/A\n", "line 2"},
                                           {"run,db\na,0.3\nTotal,0.3\n", "adds up"}};
    for (size_t i = 0; i < COUNT(files); i++) {
        const outcome o = batch(files[i][0]);
        assert_has(o.err, files[i][1]);
        assert_int_equal(o.status, 2);
    }
}

TEST(a_bad_row_costs_only_itself) {
    const outcome o = batch("u0,db\n0.3,abc\n\"0.4,0.2\n0.2,\n0.3,-1\n0.01,0.1\n");
    assert_string_equal(o.out, "u_0,d_b,weight,status\n0.3,,,bad-input\n,,,bad-input\n0.2,0.32,1,ok\n0.3,,,bad-"
                               "input\n0.01,0.1,,not-fluidized\n");
    assert_has(o.err, "line 2, column 2 (db), \"abc\"");
    assert_has(o.err, "line 3: a quote");
    assert_has(o.err, "line 5, column 2 (db), \"-1\"");
    assert_int_equal(o.status, 2);
}

TEST(a_cell_beats_a_flag_which_beats_the_file) {
    WRITE_TEXT("sized.ini", "conversion = 0.5\nalpha = 0.4\n");
    assert_string_equal(run(BED "--case sized.ini --W 9 --get W,alpha").out, "9 0.4\n");
    const outcome o = run(BED "--case sized.ini --batch %s --get alpha --format json",
                          WRITE_TEXT("mixed.csv", "H,W,model\n2,,davidson-plug\n,5,\n,,kl\n"));
    assert_has(o.out, "{\"height\": 2, ");
    assert_has(o.out, "\"weight\": 5, \"model\": \"kl\"");
    assert_int_equal(count_of(o.out, "\"ok\""), 3);
}

TEST(an_empty_column_asks_for_nothing) {
    assert_string_equal(batch("db,ea,flow\n0.2,,\n").out, "d_b,ea,flow,weight,status\n0.2,,0.942478,1,ok\n");
}

TEST(a_saved_grid_keeps_its_order) {
    const char *saved = run(BED "--W 1t,2t --db 0.1,0.2 --format case").out;
    write_file("grid.ini", saved, strlen(saved));
    assert_has(run("--case grid.ini --get W").out, "weight,d_b,status\n1000,0.1,ok\n1000,0.2,ok\n");
}

TEST(users_text_stays_text) {
    const char *const table = "note,db,status\n=1+1,0.3,-5\n\"a \"\"b\"\",\nc\",0.3,@x\n";
    outcome o = batch(table);
    assert_string_equal(o.out,
                        "note,d_b,status_in,weight,status\n'=1+1,0.3,-5,1,ok\n\"a \"\"b\"\",\nc\",0.3,'@x,1,ok\n");
    assert_int_equal(count_of(o.err, "fbr: note:"), 1);
    o = run(BED "--W 1 --batch batch.csv --format json");
    assert_has(o.out, "\"note\": \"=1+1\"");
    assert_has(o.out, "\"a \\\"b\\\",\\u000ac\"");
}

static outcome repeated(const char *head, const char *part, size_t times, const char *flags) {
    FILE *file = fopen("big.csv", "wb");
    assert_non_null(file);
    for (size_t i = 0; i <= times; i++) {
        assert_true(fprintf(file, i == 0 ? head : part, i) >= 0);
    }
    assert_int_equal(fclose(file), 0);
    const outcome o = run("%s big.csv", flags);
    assert_true(o.status == 2 && !*o.out);
    return o;
}

TEST(each_limit_is_refused) {
    assert_has(repeated("db", "x", 1 << 20, BED "--W 1 --batch").err, "1 MiB");
    assert_has(repeated("db", ",c%zu", 1000, BED "--W 1 --batch").err, "1000");
    assert_has(repeated("X\n", "0.3\n", 1000001, BED "--W 1 --fit db --to X --batch").err, "10^6");
    assert_has(repeated("size [um],mass\n", "%zu,1\n", 10001, "particle --rho-s 2000 --gas air --T 300 --sieve").err,
               "10000");
    assert_has(run(BED "--X 0.1..0.9@100000 --db 0.1..0.3@10001").err, "10^9");
    assert_has(run(BED "--W 1 --db 0.3+-1%% --samples 10000001").err, "10000000");
}

TEST(case_files_as_people_save_them) {
    static const char *const files[] = {"# bed\n[bed]\nd_b = 16.5 cm # guess\nweight=7 t\n",
                                        "\xef\xbb\xbfPilot bed;;\r\nname;value;unit\r\ndb;0,165;m\r\nW;7;t\r\n",
                                        "\"d_b = 0.165\",,\n,,\n\"weight = 7000 # kg\",,\n",
                                        "DB\t165 mm\nweight: 7000\n", "db = 0,165\nW = 7,0 t\n"};
    for (size_t i = 0; i < COUNT(files); i++) {
        assert_string_equal(
            run(FLOW "--k 1 --get db,W --case %s", write_file("bed.ini", files[i], strlen(files[i]))).out,
            "0.165 7000\n");
    }
    static const char *const faulty[][2] = {{"W = 1\ndb = 3 kg\n", "line 2, column 6"},
                                            {"W = 1\nH = 2\n", "line 1"},
                                            {"W = 1\ndbb = 2\n", "--db"},
                                            {"db = 0,3\nW = 7.000\n", "7000"},
                                            {"wieght 7000\n", "--weight"}};
    for (size_t i = 0; i < COUNT(faulty); i++) {
        const outcome o = run(FLOW "--k 1 --case %s", write_file("bed.ini", faulty[i][0], strlen(faulty[i][0])));
        assert_has(o.err, faulty[i][1]);
        assert_int_equal(o.status, 2);
    }
}

TEST(a_saved_case_of_format_1_opens_whole) {
    const char *json = run("--case " SOURCE_DIR "/tests/data/format-1.ini --format json").out;
    assert_close(json_number(json, "flow"), 0.125 * 773.15 / 273.15 * 101325 / 200000, 1e-14);
    assert_close(json_number(json, "d_p"), 1 / (0.5 / 150e-6 + 0.5 / 250e-6), 1e-14);
    assert_has(json, "\"gas\": \"N2:0.79+O2:0.21\"");
    assert_has(json, "\"wall_effect\": true");
    assert_true(json_number(json, "height_p05") < json_number(json, "height_p95"));
}

TEST(a_saved_case_of_format_2_opens_whole) {
    const char *json = run(SOURCE_DIR "/tests/data/format-2.ini --format json").out;
    assert_close(json_number(json, "d_p"), 1 / (0.5 / 150e-6 + 0.5 / 250e-6), 1e-14);
    assert_close(json_number(json, "u_0"), 3 * json_number(json, "u_mf"), 1e-14);
    assert_has(json, "\"regime\"");
}

RUN_TESTS(CASE(every_export_gives_the_clean_result), CASE(utf_16_in_either_order_with_or_without_a_mark),
          CASE(what_could_be_misread_is_refused), CASE(a_bad_row_costs_only_itself),
          CASE(a_cell_beats_a_flag_which_beats_the_file), CASE(an_empty_column_asks_for_nothing),
          CASE(a_saved_grid_keeps_its_order), CASE(users_text_stays_text), CASE(each_limit_is_refused),
          CASE(case_files_as_people_save_them), CASE(a_saved_case_of_format_1_opens_whole),
          CASE(a_saved_case_of_format_2_opens_whole))
