/* The exports of particle sizers, sieve sheets in odd forms, and percentiles. */
#include "support.h"

#include <stdlib.h>
#include <string.h>

#define SAND "particle --rho-s 2600 --gas air --T 20C "

static outcome sieve(const char *text, const char *flags) {
    return run(SAND "--sieve %s %s", write_file("sizes.csv", text, strlen(text)), flags);
}

static double mean_of(const char *text, const char *flags) {
    return printed_number(run(SAND "--sieve %s %s" EXACT "dp", write_file("sizes.csv", text, strlen(text)), flags));
}

enum { EDGES = 16 };

/* Class i lies between edges i and i + 1. The first and the last are empty. */
typedef struct {
    double edge[EDGES], percent[EDGES], passing[EDGES];
    double mean, median;
} powder;

static powder draw_powder(void) {
    powder p = {.edge = {log_uniform(5, 200)}};
    const double ratio = uniform(1.12, 1.3);
    const double peak = uniform(5, 10);
    double total = 0;
    for (size_t i = 1; i < EDGES; i++) {
        p.edge[i] = round(100 * p.edge[i - 1] * ratio) / 100;
        p.percent[i] = i + 2 < EDGES ? 0.06 + exp(-pow(((double)i - peak) / 3, 2)) * uniform(0.7, 1) : 0;
        total += p.percent[i];
    }
    double surface = 0;
    for (size_t i = 0; i + 1 < EDGES; i++) {
        p.percent[i] *= 100 / total;
        p.passing[i + 1] = p.passing[i] + p.percent[i];
        surface += p.percent[i] / (p.edge[i] + p.edge[i + 1]) * 2;
        if (p.passing[i] < 50 && p.passing[i + 1] >= 50) {
            p.median = p.edge[i] * pow(p.edge[i + 1] / p.edge[i], (50 - p.passing[i]) / p.percent[i]);
        }
    }
    p.mean = 100 / surface;
    return p;
}

/* $a and $b are a class's edges and $s its share; $A and $B what passes those, $R and $S what stays; $n is a count;
 * $M is the median and $D the Sauter mean. */
static void write_line(const powder *p, size_t i, const char *pattern, message *text) {
    static const char letters[] = "absABRSnMD";
    const double figures[] = {p->edge[i],
                              p->edge[i + 1],
                              p->percent[i],
                              p->passing[i],
                              p->passing[i + 1],
                              fmax(100 - p->passing[i], 0),
                              fmax(100 - p->passing[i + 1], 0),
                              (double)(7 * i % 5),
                              p->median,
                              p->mean};
    for (const char *at = pattern; *at; at++) {
        if (*at == '$') {
            say(text, "%.9f", figures[strchr(letters, *++at) - letters]);
        } else {
            say(text, "%c", *at);
        }
    }
}

typedef struct {
    const char *head, *row;
    const char *then, *each; /* a second line that is written along the classes; NULL for a table down a column */
    bool is_assumed;
} layout;

static void write_layout(const layout *l, const powder *p, message *text) {
    const bool ascends = l->then || pick(2);
    message_clear(text);
    write_line(p, 0, l->head, text);
    for (size_t n = 1; n + 2 < EDGES; n++) {
        write_line(p, ascends ? n : EDGES - 2 - n, l->row, text);
    }
    write_line(p, 0, l->then ? l->then : "", text);
    for (size_t n = 1; l->then && n + 2 < EDGES; n++) {
        write_line(p, n, l->each, text);
    }
}

/* Each of these has rows for the classes that hold powder alone, so the outer edges may be missing. */
TEST(both_edges_and_running_totals_give_the_exact_mean) {
    static const layout layouts[] = {
        {"run 7\tsand.afg\t12\t3\nx [um] at Q3 = 50.0 %\t$M\nSize class\t[um]\tp3 [%]\tQ3 [%]\t1-Q3 [%]\tp0 [%]\txFe3 "
         "[um]\n",
         "$a\t$b\t$s\t$B\t$S\t$n\t$M\n", NULL, NULL, false},
        {"Size (um),,Volume %\n", "$b,$a,$s\n", NULL, NULL, false},
        {"- D (um),+ D (um),D (um),mass (g)\n", "$b,$a,$M,$s\n", NULL, NULL, false},
        {"Through (um),On (um),mass (g)\n", "$b,$a,$s\n", NULL, NULL, false},
        {"Class (um),Cumulative passing (%)\n", "$a-$b,$A\n", NULL, NULL, false},
        {"Class (um),Cumulative passing (%)\n", "$a-$b,$B\n", NULL, NULL, false},
        {"Class (um),Cumulative retained (%)\n", "$a-$b,$R\n", NULL, NULL, false},
        {"Class (um),Cumulative retained (%)\n", "$a-$b,$S\n", NULL, NULL, false},
        {"Class (um),mass (g),Cumulative passing (%)\n", "$a-$b,$s,$A\n", NULL, NULL, false}};
    for (int trial = 0; trial < 20; trial++) {
        const powder p = draw_powder();
        for (const layout *l = layouts; l < layouts + COUNT(layouts); l++) {
            message text;
            write_layout(l, &p, &text);
            const outcome o = sieve(text.text, "--format json");
            if (!(fabs(json_number(o.out, "d_p") / (1e-6 * p.mean) - 1) < 1e-6)) {
                fail_msg("%g %s from\n%s", json_number(o.out, "d_p"), o.err, text.text);
            }
            assert_close(json_number(o.out, "d_50"), 1e-6 * p.median, 1e-6);
        }
    }
}

static void write_padded(const layout *l, const powder *p, message *text) {
    message_clear(text);
    write_line(p, 0, l->head, text);
    for (size_t i = 0; i + 1 < EDGES; i++) {
        write_line(p, i, l->row, text);
    }
    write_line(p, 0, l->then ? l->then : "", text);
    for (size_t i = 0; l->then && i + 1 < EDGES; i++) {
        write_line(p, i, l->each, text);
    }
}

TEST(single_sizes_follow_the_evidence_or_say_what_is_assumed) {
    static const layout layouts[] = {
        {"Size (um),Volume %,Cum. < Volume %\n", "$a,$s,$A\n", NULL, NULL, false},
        {"Size (um),Volume %,Cum. < Volume %\n", "$b,$s,$B\n", NULL, NULL, false},
        {"Lower size (um),Volume %,Cum. > Volume %\n", "$b,$s,$S\n", NULL, NULL, false},
        {"Median size\t$M(um)\nMean/Median ratio:\t1.1\nSize (um)\tVolume %\n", "$b\t$s\n", NULL, NULL, false},
        {"D(3,2):\t$D\n% <\tSize um\n10\t1.5\n90\t900.5\nDiameter (um)\tVolume %\n", "$b\t$s\n", NULL, NULL, false},
        {"D50 = $M um\nSize (um);Volume %\n", "$b;$s\n", NULL, NULL, false},
        {"Channel Number,Channel Diameter (Lower) um,Diff. Volume %,Diff. Number %\n", "$n,$a,$s,$n\n", NULL, NULL,
         false},
        {"Diameter(um),q(%)\n", "$b,$s\n", NULL, NULL, false},
        {"Size(um),%Chan\n", "$b,$s\n", NULL, NULL, false},
        {"Record,Dx (50)", ",$a", "\n3,$M", ",$s", false},
        {"Record,d (0.5)", ",$b", "\n3,$M", ",$s", false},
        {"Sample,\"D [3,2]\"", ",$a", "\nA,$D", ",$s", false},
        {"Size (um),Volume % in class\n", "$a,$s\n", NULL, NULL, true},
        {"Sample", ",$b", "\nA", ",$s", true}};
    for (int trial = 0; trial < 20; trial++) {
        const powder p = draw_powder();
        for (const layout *l = layouts; l < layouts + COUNT(layouts); l++) {
            message text;
            write_padded(l, &p, &text);
            const outcome o = sieve(text.text, "--format json");
            if (!(fabs(json_number(o.out, "d_p") / (1e-6 * p.mean) - 1) < 1e-6) || strstr(o.err, "implausible")) {
                fail_msg("%g %s from\n%s", json_number(o.out, "d_p"), o.err, text.text);
            }
            assert_int_equal(strstr(sieve(text.text, "").out, "assumed") != NULL, l->is_assumed);
        }
    }
}

TEST(what_went_through_a_sieve_lies_below_it) {
    const double mean = 4 / (1 / 300e-6 + 2 / 150e-6 + 1 / 50e-6);
    assert_close(mean_of("Through (um),Mass (g)\n400,10\n200,20\n100,10\n", ""), mean, 1e-13);
    assert_close(mean_of("Through mesh,Mass (g)\n40,5\n50,0\n", ""), 362.5e-6, 1e-13);
}

TEST(a_slip_in_a_row_or_a_lack_of_rows_is_named) {
    assert_has(sieve("Sieve (in),Mass (g)\n3/8,0\n#4,\n#8,46\npan,3\n", "").err, "line 3: this starts with #");
    assert_refused(sieve("aperture [um],mass [g]\nn/a,50\n300,10\npan,5\n", ""), "line 2, column 1");
    assert_refused(sieve("aperture [um],mass [g]\n", ""), "has no numbers");
}

TEST(a_slip_in_a_row_of_sizes_is_refused_at_its_cell) {
    static const char *const slips[] = {"n/a", "", "300", "3"};
    for (size_t i = 0; i < COUNT(slips); i++) {
        char text[200];
        (void)snprintf(text, sizeof text,
                       "Sample,d (0.5),Size (um)\n,,10,20,%s,40,50,60,70,80,90,100\nA,55,,0,5,10,20,30,20,10,5,0\n",
                       slips[i]);
        assert_refused(sieve(text, ""), "line 2, column 5");
    }
}

TEST(sieves_in_inches_numbers_and_other_series) {
    const double gravel = 2 / (1 / ((9.525e-3 + 4.75e-3) / 2) + 1 / (4.75e-3 / 2));
    assert_close(mean_of("Sieve,Mass (g)\n3/8\",0\n#4,5\npan,5\n", ""), gravel, 1e-13);
    assert_close(mean_of("Sieve (in.),Mass (g)\n1 1/2,\n3/8,0\n#4,5\npan,5\n", ""), gravel, 1e-13);
    assert_close(mean_of("Sieve,Mass (g)\n#40 (420 um),0\n#50 (297 um),5\n", ""), 358.5e-6, 1e-13);
    assert_close(mean_of("Sieve,Mass (g)\n420 um (No. 40),0\n297 um (No. 50),5\n", ""), 358.5e-6, 1e-13);
    assert_close(mean_of("Class (mm),Mass (g)\n1/2,5\n", ""), 1.5e-3, 1e-13);
    assert_close(mean_of("Through mesh,On mesh,Mass (g)\n,40,0\n40,50,5\n", ""), 362.5e-6, 1e-13);
    const char *const tyler = "Tyler standard screens\nmesh,mass (g)\n35,0\n48,5\n";
    assert_close(mean_of(tyler, ""), 362.5e-6, 1e-13);
    assert_has(sieve(tyler, "").out, "Tyler series");
    assert_refused(sieve("BS 410 sieves\nmesh,mass (g)\n30,0\n60,5\n", ""), "give the apertures");
    assert_refused(sieve("Opening (thou),mass (g)\n0.01,0\n0.005,5\n", ""), "\"thou\"");
    assert_refused(sieve("Opening (?m),mass (g)\n0.01,0\n0.005,5\n", ""), "not a unit");
}

TEST(percentages_without_a_pan_have_the_rest_in_it) {
    const char *const table = "Aperture (um),% retained\n300,0\n100,99.4\n";
    assert_close(mean_of(table, ""), 1 / (0.994 / 200e-6 + 0.006 / 50e-6), 1e-12);
    assert_has(sieve(table, "").err, "pan");
    assert_close(mean_of("Aperture (um),% retained\n300,0\n100,99.6\n", ""), 200e-6, 1e-13);
}

TEST(a_refusal_names_the_real_cause) {
    const char *const numbered = "size (um),1,2,3,4,5,6,7,8,9,10\n300,0,0,0,0,0,0,0,0,0,0\n100,1,2,3,4,5,6,7,8,9,9\n";
    assert_refused(sieve(numbered, ""), "\"8\" and 2 more");
    assert_close(mean_of(numbered, "--sieve-column 2"), 200e-6, 1e-13);
    assert_refused(sieve("size (um),mass (g)\n,3\n200,1\n100,5\n", ""), "line 2, column 1");
    assert_refused(sieve("size (um),mass (g)\n300,0\n200,\n100,5\n", ""), "line 3, column 2");
    assert_refused(sieve("size (um),mass (g),% passing\n300,0,100\n200,5,5O\n100,5,0\n", ""), "line 3, column 3");
    assert_refused(sieve("size (um),mass (g)\n300,0\n100,5\nsize (um),mass (g)\n300,0\n200,5\n", ""), "second table");
    assert_refused(sieve("A,10,1,1,20,4,5,30,15,20,40,30,50,50,30,80,60,15,95,70,5,100\n", ""), "--sieve-size-column");
}

TEST(a_closing_nul_is_passed_over) {
    WRITE_TEXT("nul.txt", "size (um)\tmass (g)\r\n300\t0\r\n100\t5\r\n\0");
    assert_close(printed_number(run(SAND "--sieve nul.txt" EXACT "dp")), 200e-6, 1e-13);
    WRITE_TEXT("nul.txt", "size (um)\tmass (g)\r\n300\t0\r\n\0"
                          "100\t5\r\n");
    assert_refused(run(SAND "--sieve nul.txt"), "not text");
}

TEST(a_distribution_gives_its_percentiles) {
    const char *json = sieve("size (um),mass (g)\n400,0\n200,2\n100,2\n0,1\n", "--format json").out;
    assert_close(json_number(json, "d_10"), 50e-6, 1e-12);
    assert_close(json_number(json, "d_50"), 100e-6 * pow(2, 0.75), 1e-12);
    assert_close(json_number(json, "d_90"), 200e-6 * pow(2, 0.75), 1e-12);
    assert_close(json_number(json, "uniformity"), 4, 1e-12);
    json = run(SAND "--sizes 400um:40%%+100um:15%%+100um:45%% --format json").out;
    assert_close(json_number(json, "d_10"), 100e-6, 1e-12);
    assert_close(json_number(json, "d_50"), 100e-6 * pow(4, 0.4), 1e-12);
    assert_close(json_number(json, "d_90"), 400e-6, 1e-12);
}

/* A log-normal powder has the Sauter mean d_50 exp(-sigma^2/2), and d_90 is 1.2815516 sigma above the median. */
TEST(two_percentiles_are_a_log_normal_powder) {
    for (int trial = 0; trial < 30; trial++) {
        const double sigma = log_uniform(0.05, 1.2);
        const double median = log_uniform(30e-6, 2e-3);
        const char *json =
            run(SAND "--sizes d90:%.17g+d50:%.17g --format json", median * exp(1.2815515655 * sigma), median).out;
        assert_close(json_number(json, "d_p"), median * exp(-sigma * sigma / 2), 1e-8);
        assert_close(json_number(json, "d_10"), median * exp(-1.2815515655 * sigma), 1e-8);
        assert_close(json_number(json, "d_60"), median * exp(0.2533471031 * sigma), 1e-8);
        assert_within(json_number(json, "fines"), erfc(log(median / 45e-6) / sigma / sqrt(2)) / 2, 4e-5);
    }
    assert_close(printed_number(run(SAND "--sizes d10:0.5mm+d60:0.8mm+d95:2mm" EXACT "uniformity")), 1.6, 1e-10);
    assert_refused(run(SAND "--sizes d50:70um"), "add another");
    assert_refused(run(SAND "--sizes d10:70um+d50:30um"), "larger size");
    assert_refused(run(SAND "--sizes d10:70um+100um:90%%"), "no classes among them");
}

#define FILTER \
    "bed --rho-g 1000 --mu 1e-3 --dp 0.7mm --rho-s 2650 --eps-mf 0.4 --umf 0.005 --ut 0.1 --expansion-index 3 "

TEST(a_liquid_bed_rises_from_minimum_fluidization) {
    const double u_loose = 0.1 * 0.343;
    const worked_value rows[] = {{FILTER "--u0 0.006", "eps_f", 0.4 * pow(1.75, log(1.2) / log(u_loose / 0.005))},
                                 {FILTER "--u0 0.05", "eps_f", cbrt(0.5)},
                                 {FILTER "--u0 0.02 --umf 0.015", "eps_f", cbrt(0.2)}};
    check_worked_values(rows, COUNT(rows), 1e-13);
    assert_close(printed_number(run(FILTER "--u0 0.03429999" EXACT "eps_f")), 0.7, 1e-6);
}

TEST(a_weight_and_a_height_give_the_voidage) {
#define COLUMN "--area 0.01 --dp 400um --rho-s 2500 --fluid water --T 20C --weight 6 --u0 2umf "
    const double u_0 = printed_number(run("bed " COLUMN "--eps-mf 0.4" EXACT "u_0"));
    const char *json = run("bed " COLUMN "--height-mf 0.4 --format json").out;
    assert_close(json_number(json, "eps_mf"), 0.4, 1e-14);
    assert_close(json_number(json, "u_0"), u_0, 1e-13);
    assert_refused(run("bed " COLUMN "--height-mf 0.4 --eps-mf 0.4"), "only one");
    assert_refused(run("bed " COLUMN "--height-mf 0.2 --u0 0.01"), "no voidage");
}

TEST(the_units_of_plants_and_older_books) {
    const worked_value rows[] = {{SAND "--dp 1mm --P 2kg/cm2", "pressure", 196133},
                                 {SAND "--dp 1mm --P 2kg/cm2g", "pressure", 196133 + 101325},
                                 {SAND "--dp 1mm --P 2kg/cm2a", "pressure", 196133},
                                 {SAND "--dp 1mm --P 100ftH2O", "pressure", 30.48 * 9806.65},
                                 {SAND "--dp 1mm --rho-g 700gr/ft3", "rho_g", 0.045359237 / pow(0.3048, 3)},
                                 {SAND "--dp 0.1in.", "d_p", 2.54e-3},
                                 {SAND "--dp 1/8\"", "d_p", 3.175e-3},
                                 {SAND "--dp 1mm --fines 5mol%", "fines", 0.05},
                                 {SAND "--dp 1mm --u0 864m3/m2/d", "u_0", 0.01},
                                 {"tubes --h-bed 300 --duty 3.6Mcal/h", "duty", 4184},
                                 {"tubes --h-bed 300 --cp-s 0.8kJ/kgK", "cp_s", 800},
                                 {"bed --umf 0.1 --T 0C --flow 3600NM3/h", "flow", 1}};
    check_worked_values(rows, COUNT(rows), 1e-8);
}

/* Each holds 30% between 100 and 200 um, and 70% between 200 and 400. */
TEST(every_layout_gives_the_same_powder) {
    const char *const layouts[][2] = {
        {"Radius from (um),Radius to (um),Volume %\n50,100,30\n100,200,70\n", ""},
        {"from [um];to [um];q3 [%/um]\n100;200;0,3\n200;400;0,35\n", ""},
        {"from [um],to [um],q3 lg\n100,200,0.3\n200,400,0.7\n", ""},
        {"from [um],to [um],surface [g]\n100,200,3\n200,400,7\n", ""},
        {"size [um],% Volume Over\n100,100\n200,70\n400,0\n", ""},
        {"Klasse\t[um]\tp3 [%]\txFe3 [um]\n100\t200\t30\t170\n200\t400\t70\t330\n", ""},
        {"x0 / um,Q\xe2\x82\x83 / %,xm / um\n100,0,150\n200,30,300\n400,100,\n", ""},
        {"\"mass\n (g)\",\"aperture\n (um)\"\n0,400\n7,200\n3,100\n", "--sieve-column 'mass   (g)'"},
        {"lot,um,mass g\nA,400,0\nA,200,1\nA,100,9\nB,400,0\nB,200,7\nB,100,3\n", "--sieve-column B"},
        {"lot;um;mass g\nA;400;0\n;200;1\n;100;9\nB;400;0\n;200;7\n;100;3\n", "--sieve-column b"},
        {"um,lot,mass g\n400,A,0\n400,B,0\n200,A,1\n200,B,7\n100,A,9\n100,B,3\n", "--sieve-column B"},
        {"Name,Diameter(um),q(%),UnderSize(%)\nS,100,0,0,200,30,30,400,70,100\nT,100,0,0,200,9,9,400,91,100\n",
         "--sieve-column S"},
        {"Sample,630,400,200,100,63,45\nS,0,0,70,30,0,0\n", ""},
        {"p,q,z\n0.1,0.2,3\n0.2,0.4,7\n", "--sieve-size-column p,q --sieve-unit mm --sieve-column z"},
        {"3,100,200\n7,200,400\n", "--sieve-size-column col2,col3 --sieve-unit um --sieve-column col1"}};
    for (size_t i = 0; i < COUNT(layouts); i++) {
        assert_close(mean_of(layouts[i][0], layouts[i][1]), 1 / (0.3 / 150e-6 + 0.7 / 300e-6), 1e-12);
    }
    assert_close(mean_of("from [um],to [um],surface %\n100,200,50\n200,400,50\n", ""), 225e-6, 1e-12);
}

TEST(a_row_of_percentiles_is_read_as_typed_ones_are) {
    const double typed = printed_number(run("particle --sizes d10:30um+d50:70um+d90:140um" EXACT "d_p"));
    assert_close(mean_of("Sample,Dx (10),Dx (50),Dx (90)\nA,1,2,3\nB,30,70,140\n", "--sieve-column B"), typed, 1e-12);
}

TEST(what_is_assumed_or_cannot_be_read_is_said) {
    assert_refused(sieve("Size (um),Intensity (%)\n40,20\n60,50\n90,30\n", ""), "intensity");
    assert_has(sieve("Sample,21,42,84,168,336,672\nA,0,20,50,30,0,0\n", "--get d_p").err, "--sieve-sizes");
    assert_refused(sieve("a,b,c,e\n7,100,200,10\n7,200,300,60\n7,300,400,30\n", ""),
                   "--sieve-size-column col2,col3 --sieve-unit um --sieve-column col4");
}

RUN_TESTS(CASE(both_edges_and_running_totals_give_the_exact_mean),
          CASE(single_sizes_follow_the_evidence_or_say_what_is_assumed), CASE(what_went_through_a_sieve_lies_below_it),
          CASE(a_slip_in_a_row_or_a_lack_of_rows_is_named), CASE(a_slip_in_a_row_of_sizes_is_refused_at_its_cell),
          CASE(sieves_in_inches_numbers_and_other_series), CASE(percentages_without_a_pan_have_the_rest_in_it),
          CASE(a_refusal_names_the_real_cause), CASE(a_closing_nul_is_passed_over),
          CASE(a_distribution_gives_its_percentiles), CASE(two_percentiles_are_a_log_normal_powder),
          CASE(a_liquid_bed_rises_from_minimum_fluidization), CASE(a_weight_and_a_height_give_the_voidage),
          CASE(the_units_of_plants_and_older_books), CASE(every_layout_gives_the_same_powder),
          CASE(a_row_of_percentiles_is_read_as_typed_ones_are), CASE(what_is_assumed_or_cannot_be_read_is_said))
