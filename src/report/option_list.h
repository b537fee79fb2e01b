/* The options that every command has. */
#ifndef FBR_REPORT_OPTION_LIST_H
#define FBR_REPORT_OPTION_LIST_H

/* X(constant, name, its value or "" for none, meaning) */
#define OPTION_LIST(X) \
    X(OPT_GET, "get", "NAMES", "print only these: height,weight or 'height[ft]' or all") \
    X(OPT_BRIEF, "brief", "", "the answers on one screen; the default in a terminal") \
    X(OPT_FULL, "full", "", "the whole report; the default in a pipe or file") \
    X(OPT_FORMAT, "format", "FORMAT", "text, markdown, json, csv, tsv, case, or built for a design's hardware") \
    X(OPT_NO_HEADER, "no-header", "", "leave out the header of a table") \
    X(OPT_UNITS, "units", "SYSTEM", "si, cgs or us, for text, CSV and --get") \
    X(OPT_DIGITS, "digits", "N", "significant digits, 1 to 17 (4 in text, else 6)") \
    X(OPT_STRICT, "strict", "", "exit 4 if there is a warning") \
    X(OPT_CASE, "case", "FILE", "read inputs from name = value lines; a later file is stronger") \
    X(OPT_BATCH, "batch", "FILE", "run each row of a table; - is standard input") \
    X(OPT_SOLVE, "solve", "INPUT", "find the value of this input that meets --target") \
    X(OPT_TARGET, "target", "NAME=VALUE", "the result to meet; NAME alone is a --batch column") \
    X(OPT_WITHIN, "within", "LOW..HIGH", "where --solve looks") \
    X(OPT_MINIMIZE, "minimize", "NAME", "find its least, over up to four inputs given as 0.1..0.8") \
    X(OPT_MAXIMIZE, "maximize", "NAME", "find its greatest; with --strict, among cases with no warning") \
    X(OPT_SUBJECT_TO, "subject-to", "BOUNDS", "for those two, as in 'height<=5m,selectivity>=0.6'") \
    X(OPT_FIT, "fit", "INPUTS", "fit one to eight inputs to the rows of --batch") \
    X(OPT_TO, "to", "NAMES", "the measured columns for --fit") \
    X(OPT_SAMPLES, "samples", "N", "draws for inputs written as 32cm+-20% (10000)") \
    X(OPT_SEED, "seed", "N", "seed of those draws (1)") \
    X(OPT_SENSITIVITY, "sensitivity", "", "rank the inputs by d ln(result)/d ln(input)") \
    X(OPT_EXPLAIN, "explain", "", "print the worked solution; with --get, the steps that lead to those") \
    X(OPT_CHECK, "check", "NAME=VALUE,...", "hold your own values against the results") \
    X(OPT_PROFILE, "profile", "N", "N rows up the bed (reactor, design, riser)") \
    X(OPT_PLOT, "plot", "FILE.svg", "draw a sweep, profile, fit, regime map, vessel or balance; - is the terminal") \
    X(OPT_HELP, "help", "", "list this command's inputs and results; -h is shorter, and fbr help NAME tells of one") \
    X(OPT_VERSION, "version", "", "print the version") \
    X(OPT_MANUAL, "manual", "", "print the manual page, in roff") \
    X(OPT_COMPLETION, "completion", "SHELL", "print the completion script for bash or zsh")

/* In the order of output_format. */
#define FORMAT_WORDS "text json csv case built tsv markdown"
#define AS_CONSTANT(constant, ...) constant,
typedef enum { OPTION_LIST(AS_CONSTANT) OPTION_COUNT } option_id;
#undef AS_CONSTANT

typedef struct {
    const char *name, *value, *meaning;
} option;

extern const option options[OPTION_COUNT];

/* OPTION_COUNT if there is no such option. */
option_id option_named(const char *name);

#endif
