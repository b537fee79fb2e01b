/* What a command is: a table of quantities, a call into the core, and the text of its steps.
 * Flags, files, help, output, sweeps, solve, fit and plots all work from this declaration. */
#ifndef FBR_CASE_COMMAND_H
#define FBR_CASE_COMMAND_H

#include "core/common/input_ranges.h"
#include "fbr/fbr.h"
#include "units/units.h"

/* X(NAME, CALL): there is a `command NAME_command`, and the library has fbr_CALL_input and fbr_CALL_result. */
/* clang-format off */
#define COMMAND_LIST(X) \
    X(reactor, reactor) X(bed, fluidization) X(particle, particle) \
    X(design, design) X(distributor, distributor) X(entrainment, entrainment) X(cyclone, cyclone) X(tubes, tubes) \
    X(balance, balance) X(riser, riser) X(roaster, roaster) \
    X(solids, solids) X(mixing, mixing) X(rtd, rtd) X(tracer, tracer) \
    X(transfer, transfer) X(packed, packed) X(column, column)
/* clang-format on */

#define AS_INPUT(name, call) fbr_##call##_input call;
#define AS_RESULT(name, call) fbr_##call##_result call;
typedef struct {
    union {
        COMMAND_LIST(AS_INPUT)
    };
    /* These only convert units, so the library does not have them. */
    double uptime;              /* s in a year of any flow */
    double molar_mass_r;        /* kg/mol, of the product */
    double y0[FBR_MAX_SPECIES]; /* mole fractions that are set in the gas, by a kinetics file's species */
} command_input;

typedef union {
    fbr_diagnosis diagnosis; /* the first member of every result */
    COMMAND_LIST(AS_RESULT)
} command_result;
#undef AS_INPUT
#undef AS_RESULT

/* With the type that holds each in the library. */
typedef enum {
    NUMBER,   /* double */
    WHOLE,    /* double */
    WORD,     /* an enum */
    SWITCH,   /* bool */
    MIXTURE,  /* fbr_mixture */
    SPECIES,  /* const fbr_species * */
    KINETICS, /* const fbr_network *, from the run's one file */
    SIZES,    /* fbr_sizes, typed out; as a result, see `distribution` */
    RATES,    /* fbr_loss_rates */
    SIEVE,    /* fbr_sizes, from a file */
    CURVE,    /* fbr_pulse, from a file */
    LABEL     /* not held: it says how to read a size table */
} quantity_kind;

typedef enum {
    PINNED = 1 << 0,       /* a result that can be given instead */
    RESOLVED = 1 << 1,     /* an input that the library chooses if it is not given */
    CONVENTION = 1 << 2,   /* --check tries its other words */
    SHAPES = 1 << 3,       /* a number whose default takes other steps than its other values do */
    DETAIL = 1 << 4,       /* a result that the text report leaves out */
    OF_GAS = 1 << 5,       /* its usual range holds only if the fluid is a gas */
    IGNORED = 1 << 6,      /* an input that this command accepts and has no place for */
    BY_BOOK = 1 << 7,      /* a book sets it, unless it is given */
    OF_SIEVE = 1 << 8,     /* it says how to read the size table */
    COSTLY = 1 << 9,       /* a result that costs time, and that no other needs; see solve_essentials */
    IN_EACH_ROW = 1 << 10, /* an input whose absence is a case of its own, which an empty cell of a fit cannot mean */
    OF_FILE = 1 << 11,     /* a file has named it, so another name may differ from it only in letter case */
    OF_RANGE = 1 << 12,    /* a result that takes many more cases; see find_range */
    MAY_BE_FILE = 1 << 13, /* sizes that can also be the name of a size table */
    OF_GRAIN = 1 << 14,    /* the size of particles, which people give in um in any system */
    COUNTED = 1 << 15,     /* a real number of things, which a report shows whole */
    LAST_COLUMN = 1 << 16, /* of a profile: it stands after the species */
    ONE_TEXT = 1 << 17,    /* a comma in it makes no list */
} quantity_trait;

/* The release that brought a name. Users' tables may be older than it, so a column of that name that does not fit is
 * still carried as text. */
typedef enum { RELEASE_0_1, RELEASE_0_2, RELEASE_0_3, RELEASE_0_4 } release;

/* Inputs that exclude each other. */
typedef enum {
    ALONE,
    ONE_SECTION,
    ONE_FLOW,
    ONE_PARTICLE_SIZE,
    ONE_BUBBLE_SIZE,
    ONE_BUBBLE_SOLIDS,
    ONE_RATE,
    ONE_BED_SIZE,
    ONE_SPREAD,
    ONE_HOLDUP,
    ONE_PRESSURE,
    ONE_SPACING,
    ONE_FEED,
    ONE_VOIDAGE,
    ONE_DROP,
    ONE_REACTANT,
    ONE_DUST,
    ONE_CYCLONE_SIZE,
    ONE_ACTIVITY,
    ONE_TOP,
    ONE_RETURN,
    ONE_OF_COUNT
} one_of;

typedef struct {
    const char *name;
    const char *meaning;
    dimension dimension;
    quantity_kind kind;
    fbr_range range; /* of an input; see TAKES */
    one_of one_of;
    unsigned traits;
    release since;
    unsigned short in, out;   /* see IN and OUT; 0 if it is not an input, or not a result */
    const char *const *words; /* by enum value, ending in NULL; "", first or last, is not given */
    double divide;            /* with SHAPES: values from here up take other steps, rather than the default alone */
    double typical;           /* of an input with no usual range: a value near which searches look first; 0 for none */
    double molar_mass;        /* of one species' molar flow, kg/mol, so that it can be shown as a mass */
    const char *supply;       /* other ways to supply a missing input */
    const char *hint;         /* what to add when a word is none of its choices */
    const char *synonym;      /* of a word: another that means it, a space, and then the word itself */
    struct {
        double low, high;  /* beyond these a value is implausible; a high of 0 is no limit */
        const char *slips; /* units in which such a number was probably meant */
    } usual;
    /* Gives a result of the kind SIZES, in room for FBR_MAX_SIZE_CLASSES. OUT then names its mean size. */
    fbr_sizes (*distribution)(const command_input *in, const command_result *out, fbr_size_class *room);
} quantity;

/* Starts the row of a numeric input: its name, with the range that the library declares for it. */
#define TAKES_AS(own, key) .range = FBR_VALID(key), .name = #own
#define TAKES(own) TAKES_AS(own, own)

/* Where a quantity lives in the structs INPUT and RESULT, which each table's file defines. */
#define IN(member) .in = (offsetof(INPUT, member) + 1)
#define OUT(member) .out = (offsetof(RESULT, member) + 1)
#define BOTH(member) IN(member), OUT(member)
#define REACTOR_AT(in, out) .reactor_in = (in) + 1, .reactor_out = (out) + 1

#define WORDS(...) .kind = WORD, .words = ((const char *const[]){__VA_ARGS__, NULL})
#define WORDS_OF(list) .kind = WORD, .words = ((const char *const[]){list(FBR_CHOICE_WORD) NULL})

/* A table of quantities, or all the sections of another command. A name that stands twice counts where it is first. */
typedef struct section {
    const char *title;           /* sections with one title are shown together */
    const quantity *quantities;  /* ending in one with no name; NULL if there are parts */
    size_t in, out;              /* the offsets of the structs that those refer to */
    const struct section *parts; /* ending in one with no title */
    const char *except;          /* names that are left out of those, since they stand later; may be NULL */
    release since;               /* when its names came to this command, if that was later than each one's own */
} section;

/* Something that a case takes on trust, and a change of about the size of its uncertainty. All names are quantities'.
 */
typedef struct {
    const char *what, *change; /* in words */
    const char *scaled;        /* these are multiplied by the factor; the first must have a value */
    double factor;
    const char *held, *dropped;                 /* pinned at their present values, and taken away; may be NULL */
    const char *unless_given;                   /* may be NULL */
    bool (*applies)(const command_result *out); /* NULL for always */
} assumption;
typedef struct worksheet worksheet;

typedef struct {
    const char *name, *title;
    const char *headline; /* names, with spaces between */

    /* A datasheet opens with these results, in handy units, and ends with its verdict. NULL for a plain report. */
    const char *summary;
    const char *essential;   /* the inputs that help lists first */
    const char *example;     /* flags that can be pasted */
    const section *sections; /* ending in one with no title */

    /* Names in the steps that it shares, which it has no rows for. Such steps and needs are passed over. May be NULL.
     */
    const char *lacks;
    const section *lender; /* and likewise all the names of these sections; may be NULL */

    /* Where it keeps an fbr_reactor_input that takes a kinetics file, and its result: see REACTOR_AT. 0 if it has none.
     */
    size_t reactor_in, reactor_out;

    release since; /* that of its oldest names */

    void (*defaults)(command_input *in);
    fbr_status (*solve)(const command_input *in, command_result *out);
    /* Writes the steps that these inputs take; see steps.h. */
    void (*steps)(worksheet *s, const command_input *in);

    /* The rest may be NULL. */
    fbr_status (*solve_essentials)(const command_input *in,
                                   command_result *out);                 /* may leave out the results that are COSTLY */
    void (*find_range)(const command_input *in, command_result *solved); /* adds those that are OF_RANGE */

    fbr_umf_method (*umf_method)(const command_input *in); /* that of a book, for a velocity such as 3umf */
    double (*voidage)(
        const command_input *in); /* the eps_mf of a weight and a height_mf, for a command that takes both */
    /* For a gas whose temperature is not given: the one that follows from the other inputs, with the flow as it is at
     * the present one. NaN if the case has none; *why is set if it should have. */
    double (*temperature)(const command_input *in, bool has_mass_flow, const char **why);
    void (*verdict)(const command_input *in, const command_result *out, message *text);
    const char *(*advice)(const command_result *out); /* what to try; if NULL, the usual advice */
    fbr_status (*profile)(const command_input *in, const command_result *out, fbr_profile_point *points, size_t count);
    /* The parts that a warning comes from, or with 0 the error, as "the cyclone". */
    void (*name_parts)(const command_result *out, unsigned warning, message *text);
    /* The input with its hardware given. `built` starts as a copy. */
    void (*as_built)(const command_input *in, const command_result *out, command_input *built);
    /* The hardware that such a case sizes, as "plate and tubes"; nothing if there is none. */
    void (*name_resized)(const command_input *in, const command_result *out, message *text);
    const assumption *assumptions;  /* what a datasheet tries changing, ending in one with no words */
    const char *assumption_figures; /* the results that it watches then */
    enum {
        NO_PICTURE,
        PICTURE_OF_REGIMES,
        PICTURE_OF_VESSEL,
        PICTURE_OF_SIZES,
        PICTURE_OF_PULSE
    } picture;                       /* what --plot draws of one case */
    const char *profile_top;         /* the name of the height at which it ends */
    const quantity *profile_columns; /* `supply` names what must be known for the column to apply */
} command;

#endif
