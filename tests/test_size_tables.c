/* Size tables, as labs and instruments write them. */
#include "support.h"

#define SAND "particle --rho-s 2600 --gas air --T 20C "

static outcome sieve(const char *text, const char *flags) {
    return run(SAND "--sieve %s %s" EXACT "dp", write_file("sizes.csv", text, strlen(text)), flags);
}

enum { SIEVES = 9 };

/* ASTM E11 apertures in um, with their US and Tyler numbers. The first is the pan. */
static const double APERTURES[SIEVES] = {0, 53, 75, 106, 150, 212, 300, 425, 600};
static const double US[SIEVES] = {0, 270, 200, 140, 100, 70, 50, 40, 30};
static const double TYLER[SIEVES] = {0, 270, 200, 150, 100, 65, 48, 35, 28};

/* The powder on each sieve, of which the top one is empty. Its figures, by letter:
 * a aperture, A in mm, b the next aperture, m their mean, u and t sieve numbers; g grams, f part of 1, p percent,
 * n number; P, F and G what passes the aperture, R what stays; B what passes b. */
static double figure(char letter, const double *grams, size_t i) {
    double total = 0;
    double below = 0;
    for (size_t j = 0; j < SIEVES; j++) {
        total += grams[j];
        below += j < i ? grams[j] : 0;
    }
    const double next = APERTURES[i + 1 < SIEVES ? i + 1 : i];
    const double mean = (APERTURES[i] + next) / 2;
    const double figures[] = {APERTURES[i],
                              APERTURES[i] / 1000,
                              next,
                              mean,
                              US[i],
                              TYLER[i],
                              grams[i],
                              grams[i] / total,
                              100 * grams[i] / total,
                              1e9 * grams[i] / pow(mean, 3),
                              100 * below / total,
                              below / total,
                              below,
                              100 * (total - below) / total,
                              100 * (below + grams[i]) / total};
    static const char letters[] = "aAbmutgfpnPFGRB";
    return figures[strchr(letters, letter) - letters];
}

typedef struct {
    const char *header, *row;
    const char *pan; /* its own row, if that differs */
    bool has_top;    /* the empty top sieve has a row */
} layout;

static void write_table(const layout *l, const double *grams, bool is_continental, message *text) {
    const bool ascends = pick(2);
    const size_t rows = SIEVES - !l->has_top;
    message_clear(text);
    say(text, "%s%s\n", pick(2) ? "Sample 7\n\n" : "", l->header);
    for (size_t n = 0; n < rows; n++) {
        const size_t i = ascends ? n : rows - 1 - n;
        for (const char *at = i == 0 && l->pan ? l->pan : l->row; *at; at++) {
            if (*at == '$') {
                say(text, "%.12g", figure(*++at, grams, i));
            } else {
                say(text, "%c", *at);
            }
        }
        say(text, "\n");
    }
    say(text, "%s", pick(2) ? "\nShaken for 10 min\n" : "");
    for (char *at = text->text; is_continental && *at; at++) {
        *at = (char)(*at == ',' ? ';' : (*at == '.' && at[1] != ' ' ? ',' : *at));
    }
}

TEST(one_powder_gives_one_mean_in_every_layout) {
    static const layout layouts[] = {{"aperture [um],mass retained [g]", "$a,$g", "pan,$g", true},
                                     {"size_mm,Weight retained (%)", "$A,$p", NULL, true},
                                     {"Sieve,Opening (mm),Mass retained (g)", "#$u,$A,$g", "Pan,,$g", true},
                                     {"Sieve,Retained (g)", "#$u,$g", "Pan,$g", true},
                                     {"US mesh,mass fraction", "$u,$f", "pan,$f", true},
                                     {"Tyler mesh,% passing", "$t,$P", "pan,", true},
                                     {"Sieve No.,Mass retained (g),% retained,Cumulative % retained,% finer",
                                      "No. $u,$g,$p,$R,$P", "Pan,$g,$p,$R,$P", true},
                                     {"x (um),Q3 (%)", "$a,$P", "", true},
                                     {"Aperture (um),% passing", "$a,$F", NULL, true},
                                     {"Aperture (um),Mass passed (g)", "$a,$G", "", true},
                                     {",Cumulative\nsize_um,retained (%)", "$a,$R", NULL, true},
                                     {"Cumulative,,note\nretained (%),size_um,by", "$R,$a,JB", NULL, true},
                                     {"Size,Mass retained\num,g", "$a,$g", NULL, true},
                                     {"# size_um mass_retained_g", "$a $g", NULL, true},
                                     {"Size (um),Number retained", "$a,$n", NULL, true},
                                     {"Size range (um),Weight % in class", "$a-$b,$p", "<$b,$p", false},
                                     {"Size fraction,retained (g)", "-$b+$aum,$g", "-$bum,$g", false},
                                     {"Class (um),Cumulative undersize (%)", "$a - $b,$B", NULL, false},
                                     {"Class (um),Cumulative oversize (%)", "$b-$a,$R", "pan,$R", false},
                                     {"from (um),to (um),mass fraction", "$a,$b,$f", NULL, false},
                                     {"Mean size (um),mass fraction (%)", "$m,$p", NULL, false},
                                     {"Mean size (um),cumulative passing (%)", "$m,$B", NULL, false},
                                     {"Upper size (um),volume % in class", "$b,$p", NULL, false}};
    for (int trial = 0; trial < 20; trial++) {
        double grams[SIEVES] = {0};
        double total = 0;
        double surface = 0;
        for (size_t i = 0; i + 1 < SIEVES; i++) {
            grams[i] = (double)(1 + pick(90));
            total += grams[i];
            surface += grams[i] / ((APERTURES[i] + APERTURES[i + 1]) / 2e6);
        }
        message text;
        for (const layout *l = layouts; l < layouts + COUNT(layouts); l++) {
            write_table(l, grams, trial % 2 == 1 && *l->header != '#', &text);
            const outcome o = sieve(text.text, "");
            if (o.status != 0 || fabs(strtod(o.out, NULL) * surface / total - 1) > 1e-9) {
                fail_msg("%s%s from\n%s", o.out, o.err, text.text);
            }
        }
        message_clear(&text);
        say(&text, "Sample,Sizes (um)\n,1e-9,53,75,106,150,212,300,425,600\nA,");
        for (size_t i = 0; i + 1 < SIEVES; i++) {
            say(&text, ",%.12g", 100 * grams[i] / total);
        }
        assert_close(printed_number(sieve(text.text, "--sieve-amounts retained")), total / surface, 1e-9);
    }
}

TEST(what_could_mean_two_things_is_refused_with_the_flag_that_settles_it) {
    const char *const running = "Aperture (um),Total retained (g)\n500,0\n400,0\n300,0\n200,10\n100,20\n0,20\n";
    assert_refused(sieve(running, ""), "--sieve-amounts");
    assert_close(printed_number(sieve(running, "--sieve-amounts oversize")), 1 / (0.5 / 250e-6 + 0.5 / 150e-6), 1e-14);
    assert_refused(sieve("size (um),%\n100,0\n200,10\n300,50\n400,90\n500,100\n", ""), "--sieve-amounts");
    assert_refused(sieve("size (um),A (g),B (g)\n300,0,0\n100,5,5\n", ""), "--sieve-column");
    assert_refused(sieve("size (um),retained (g),% passing\n300,0,100\n200,5,90\n100,5,0\n", ""), "--sieve-column");
    assert_refused(sieve("mean size (um),mass (g)\n300,1\npan,5\n", ""), "--sieve-sizes");
    assert_close(printed_number(sieve("size (um),mass (g)\n300,1\n100,1\n", "--sieve-sizes mean")), 150e-6, 1e-14);
    assert_close(printed_number(sieve("size (um),mass (g)\n300,0\n100,1\n", "--sieve-sizes upper")), 50e-6, 1e-14);
    assert_close(printed_number(sieve("mean size (um),share\n200,1\n100,8\n", "--sieve-amounts number")),
                 1 / (0.5 / 200e-6 + 0.5 / 100e-6), 1e-14);
}

TEST(no_row_that_holds_powder_is_dropped) {
    assert_refused(sieve("size (um),mass (g)\n300,0\n100,5\nFond,5\n", ""), "line 4");
    assert_refused(sieve("size (um),mass (g)\n300,none\n200,1\n100,5\n", ""), "line 2");
    assert_has(sieve("size (um),mass (g)\n300,0\n#200,3\n100,5\n", "").err, "line 3");
    assert_has(sieve("size (um),mass (g)\n300,0\n100,5\npan,0\nInitial mass,5.1\n", "").err, "line 5");
}

TEST(a_laser_export_is_held_against_its_own_mean) {
    const char *const table =
        "Sample Name,\"D [3, 2]\",Result Between User Sizes (Sizes in um)\n,,10,20,40,80,160,320\n"
        "A,40,,0,50,50,0,0\nB,50,,0,50,50,0,0\nAverage,45,,0,50,50,0,0\n";
    assert_refused(sieve(table, ""), "--sieve-column");
    const outcome o = sieve(table, "--sieve-column A");
    assert_close(printed_number(o), 1 / (0.5 / 30e-6 + 0.5 / 60e-6), 1e-14);
    assert_string_equal(o.err, "");
    assert_has(sieve(table, "--sieve-column B").err, "[implausible]");
    assert_has(run(SAND "--sieve sizes.csv --sieve-column A").out, "read as the upper size of each class");
}

RUN_TESTS(CASE(one_powder_gives_one_mean_in_every_layout),
          CASE(what_could_mean_two_things_is_refused_with_the_flag_that_settles_it),
          CASE(no_row_that_holds_powder_is_dropped), CASE(a_laser_export_is_held_against_its_own_mean))
