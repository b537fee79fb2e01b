/* Unset values, errors and warnings. */
#ifndef FBR_STATUS_H
#define FBR_STATUS_H

#include "fbr/choice.h"

#include <math.h>
#include <stdbool.h>

#ifdef __cplusplus
extern "C" {
#endif

#define FBR_UNSET ((double)NAN)
#define FBR_STANDARD_GRAVITY 9.80665

static inline bool fbr_is_set(double value) {
    return !isnan(value);
}

/* X(constant, code, is it the input's fault rather than the bed's, meaning) */
#define FBR_STATUS_LIST(X) \
    X(FBR_OK, "ok", false, "done") \
    X(FBR_BAD_INPUT, "bad-input", true, "an input is outside its range") \
    X(FBR_MISSING_INPUT, "missing-input", true, "a needed input is not given") \
    X(FBR_CONFLICT, "conflict", true, "inputs that exclude each other are given") \
    X(FBR_UNSUPPORTED, "unsupported", true, "the model does not define this combination") \
    X(FBR_NOT_FLUIDIZED, "not-fluidized", false, "the gas is too slow to fluidize the bed") \
    X(FBR_NO_EMULSION, "no-emulsion", false, "the bubbles leave no separate emulsion") \
    X(FBR_BUBBLE_FRACTION, "bubble-fraction", false, "the bubble fraction is impossible") \
    X(FBR_UNREACHABLE, "unreachable", false, "the target cannot be reached") \
    X(FBR_NOT_CONVERGED, "not-converged", false, "a numerical step did not converge") \
    X(FBR_OVERFLOW, "overflow", false, "a result is beyond the range of numbers") \
    X(FBR_NO_MEMORY, "no-memory", false, "out of memory") \
    X(FBR_WASHED_OUT, "washed-out", false, "the fluid carries the bed away")

/* X(constant, bit, code, meaning) */
#define FBR_WARNING_LIST(X) \
    X(FBR_WARN_LOW_VELOCITY, 0, "low-velocity", "u_0 is below 3 u_mf") \
    X(FBR_WARN_THICK_CLOUD, 1, "thick-cloud", "u_b is below 5 u_f") \
    X(FBR_WARN_SLUGGING, 2, "slugging", "d_b is above 0.6 d_t") \
    X(FBR_WARN_BEATS_PLUG_FLOW, 3, "beats-plug-flow", "the conversion is above that of plug flow") \
    X(FBR_WARN_CARRYOVER, 4, "carryover", "u_0 is above u_t") \
    X(FBR_WARN_TURBULENT, 5, "turbulent", "u_0 is above u_c") \
    X(FBR_WARN_CLOUDS_OVERLAP, 6, "clouds-overlap", "part of the bed has no emulsion") \
    X(FBR_WARN_GAS_BALANCE, 7, "gas-balance", "the model's streams do not add up to u_0") \
    X(FBR_WARN_OUT_OF_RANGE, 8, "out-of-range", "a correlation is used outside its range") \
    X(FBR_WARN_OPEN_TOP, 9, "open-top", "mass lies on the top sieve") \
    X(FBR_WARN_TALL_BED, 10, "tall-bed", "height_ratio is above 2") \
    X(FBR_WARN_POORLY_MIXED, 11, "poorly-mixed", "turnover_ratio is below 5") \
    X(FBR_WARN_COMPRESSIBLE, 12, "compressible", "a gas loses over a tenth of its pressure") \
    X(FBR_WARN_FLUIDIZED, 13, "fluidized", "the pressure drop exceeds the weight of the bed") \
    X(FBR_WARN_JETTING, 14, "jetting", "We is 4 or more") \
    X(FBR_WARN_IMPLAUSIBLE, 15, "implausible", "a value is legal but absurd") \
    X(FBR_WARN_NON_IDEAL, 16, "non-ideal", "the gas is over 5% from ideal") \
    X(FBR_WARN_CONDENSES, 17, "condenses", "part of the gas would be liquid") \
    X(FBR_WARN_PAST_PEAK, 18, "past-peak", "a shorter bed would convert more") \
    X(FBR_WARN_FAST_BUBBLES, 19, "fast-bubbles", "u_b is above 2 u_f") \
    X(FBR_WARN_LOW_DROP, 20, "low-drop", "the plate has too little drop") \
    X(FBR_WARN_FAST_JETS, 21, "fast-jets", "u_or is above 90 m/s") \
    X(FBR_WARN_SHORT_FREEBOARD, 22, "short-freeboard", "the freeboard is below the tdh") \
    X(FBR_WARN_LONG_JETS, 23, "long-jets", "the jets reach over half of the bed's height") \
    X(FBR_WARN_CROWDED_TUBES, 24, "crowded-tubes", "tube_pitch is below 1.25 d_tube") \
    X(FBR_WARN_PAST_EQUILIBRIUM, 25, "past-equilibrium", "a rate law runs past its reaction's equilibrium") \
    X(FBR_WARN_SHORT_OF_COOLING, 26, "short-of-cooling", "the tubes cannot carry the duty") \
    X(FBR_WARN_NO_DENSE_ZONE, 27, "no-dense-zone", "the riser holds too few solids for a dense zone") \
    X(FBR_WARN_FINE_POWDER, 28, "fine-powder", "the bubbling-bed model is far too cautious for this fine powder") \
    X(FBR_WARN_DEEP_BED, 29, "deep-bed", "the bed is too deep to be taken at one pressure") \
    X(FBR_WARN_ASSUMED_GAMMA_B, 30, "assumed-gamma-b", "most of the reaction rests on the default gamma_b") \
    X(FBR_WARN_SEVERAL_ROOTS, 33, "several-roots", "there is more than one answer")

/* X(constant, bit, name, range) */
#define FBR_CORRELATION_LIST(X) \
    X(FBR_RANGE_VISCOSITY, 0, "the gas viscosity fit", "each gas's own temperature range") \
    X(FBR_RANGE_IDEAL_GAS, 1, "the low-pressure treatment of the gas's properties", "pressures up to 50 bar") \
    X(FBR_RANGE_EPS_MF, 2, "Broadhurst and Becker's eps_mf", "Ar from 1 to 1e5, rho_s/rho_g from 500 to 50000") \
    X(FBR_RANGE_LAMINAR, 3, "the laminar u_mf", "Re_mf below 20") \
    X(FBR_RANGE_U_MF, 4, "the two-constant u_mf fit", "Re_mf from 0.001 to 4000") \
    X(FBR_RANGE_U_T, 5, "Haider and Levenspiel's u_t", "sphericity from 0.5 to 1, Re_t below 2e5") \
    X(FBR_RANGE_U_C, 6, "Bi and Grace's u_c", "Ar from 2 to 1e8") \
    X(FBR_RANGE_MORI_WEN, 7, "Mori and Wen's d_b", \
      "d_t up to 1.3 m, u_mf from 0.005 to 0.2 m/s, d_p from 60 to 450 um, u_0 - u_mf up to 0.48 m/s") \
    X(FBR_RANGE_WERTHER, 8, "Werther's d_b", \
      "d_t from 0.2 m, u_mf from 0.01 to 0.08 m/s, d_p from 100 to 350 um, u_0 - u_mf from 0.05 to 0.3 m/s") \
    X(FBR_RANGE_LARGE_BED, 9, "the large-bed u_b", "d_te up to 1 m, and powders of its own Geldart group") \
    X(FBR_RANGE_MIYAUCHI, 10, "D_sv_miyauchi", "Geldart A powders, u_0 from 0.1 m/s") \
    X(FBR_RANGE_J_WERTHER, 11, "J_werther", \
      "rho_s from 1115 to 2624 kg/m3, d_p from 100 to 635 um, u_mf from 0.02 to 0.24 m/s, u_0 - u_mf up to 0.8 m/s") \
    X(FBR_RANGE_ASPECT, 12, "Wellek's aspect ratio", "Eo below 40") \
    X(FBR_RANGE_GROWTH, 13, "a growth correlation", "bubbles up to 2 m") \
    X(FBR_RANGE_CONDUCTIVITY, 14, "the gas conductivity fit", "each gas's own temperature range") \
    X(FBR_RANGE_HEAT_CAPACITY, 15, "the gas heat capacity fit", "250 to 1500 K") \
    X(FBR_RANGE_DECAY, 16, "the estimate of decay", "d_p from 34 to 800 um, u_0 up to 1.25 m/s") \
    X(FBR_RANGE_FREEBOARD, 17, "the freeboard's model", "a freeboard with fewer solids than the bed") \
    X(FBR_RANGE_WATER, 18, "the fit for liquid water", "0 to 150 C; the vapour is the gas H2O") \
    X(FBR_RANGE_ORIFICE, 19, "the orifice equation", "an open_area up to 0.1, and at least one hole") \
    X(FBR_RANGE_CYCLONE, 20, "Lapple's cyclone model", "u_inlet from 15 to 27 m/s") \
    X(FBR_RANGE_ZABRODSKY, 21, "Zabrodsky's h_convection", "Geldart B powders") \
    X(FBR_RANGE_GAS_ALONE, 22, "a correlation for gas and solids", "no liquid") \
    X(FBR_RANGE_RISER, 23, "the riser's model", "a u_0 above u_c and u_t") \
    X(FBR_RANGE_FLUIDIZED, 24, "a correlation for a dense fluidized bed", "u_0 from u_mf to u_se") \
    X(FBR_RANGE_LOADING, 25, "the model of dust in a gas", "solids that fill up to a tenth of the gas") \
    X(FBR_RANGE_BUILT_IN, 26, "taking the gas's properties from its built-in gases", "up to 10% of other gases") \
    X(FBR_RANGE_NO_SLIP, 27, "taking the solids to move with the gas", "a u_t up to half of u_0") \
    X(FBR_RANGE_TRANSFER_UNITS, 28, "the transfer-unit model", \
      "fine powders, from 0.1 m/s up to u_se (beyond that, use fbr riser)") \
    X(FBR_RANGE_SLUG, 29, "the slug model", \
      "a coarse powder, u_0 - u_mf from 0.07 sqrt(g d_t), height_mf from 2 d_t, and slugs shorter than the bed") \
    X(FBR_RANGE_FEED_BUBBLES, 30, "taking the bubbles' size from the feed's velocity", "u_exit/u_0 from 2/3 to 3/2") \
    X(FBR_RANGE_TALLEST, 33, "the upper end of the range", "beds up to 100 m") \
    X(FBR_RANGE_SLIP, 34, "the riser by its slip", "a velocity above u_se, and solids that fill up to a tenth") \
    X(FBR_RANGE_PULSE, 35, "taking moments of a pulse", "a last reading under 5% of the peak")

/* An enum has room for 31 bits, so a constant from bit 33 on is the number of its bit. FBR_FLAG gives the bit of either
 * kind, in a set that fbr_warnings or fbr_ranges_left makes. */
typedef unsigned long long fbr_flags;
#define FBR_FLAG(constant) (((constant) & ((constant)-1)) ? (fbr_flags)1 << ((constant)&63) : (fbr_flags)(constant))

#define FBR_AS_BIT(constant, bit, ...) constant = (bit) < 31 ? 1 << (bit) % 31 : (bit),
typedef enum { FBR_STATUS_LIST(FBR_CHOICE_CONSTANT) } fbr_status;
typedef enum { FBR_WARNING_LIST(FBR_AS_BIT) } fbr_warning;
typedef enum { FBR_CORRELATION_LIST(FBR_AS_BIT) } fbr_correlation;

#undef FBR_AS_BIT

/* Where a calculation has more than one way to go, it records which it took. See fbr_took. */
typedef enum {
    FBR_BRANCH_DRAG_CURVE,         /* u_t is from the drag curve */
    FBR_BRANCH_BUBBLES_AT_ONCE,    /* u_mb is u_mf */
    FBR_BRANCH_SEPARATE_ORIFICES,  /* the first bubbles do not touch */
    FBR_BRANCH_CURVE_NOT_SHIFTED,  /* the first bubble is no larger than the start of Werther's curve */
    FBR_BRANCH_LEAST_D_B_MAX,      /* Geldart's rule gives less than its floor */
    FBR_BRANCH_HELD_BY_TUBES,      /* d_b_max follows from d_te */
    FBR_BRANCH_IMPOSSIBLE_FEED,    /* c_a0 is above the gas's whole concentration */
    FBR_BRANCH_LOW_DROP_RATIO,     /* drop_ratio is below 0.2 */
    FBR_BRANCH_TUBES_STAND_OUT,    /* they are longer than the bed is high */
    FBR_BRANCH_GROWTH_STOPPED,     /* d_b is d_b_max */
    FBR_BRANCH_STOPPED_AT_SURFACE, /* d_surface is d_b_max */
    FBR_BRANCH_SLOWED_BY_WALL,     /* u_br has the wall effect */
    FBR_BRANCH_NO_EMULSION,        /* at the reported height, all solids outside the bubbles are cloud */
    FBR_BRANCH_PLUG_RUNS_DRY,      /* plug flow would use the reactant up */
    FBR_BRANCH_FIXED_BED,          /* u_0 is below u_mf */
    FBR_BRANCH_AT_REST,            /* there is no flow, or u_0 is at most u_mf */
    FBR_BRANCH_NOT_EXPANDED,       /* the correlation gives less than eps_mf */
    FBR_BRANCH_ALL_CONVERTED,      /* every particle stays longer than it needs */
    FBR_BRANCH_ROUND_BUBBLE,       /* a bubble in a liquid is too slow to deform */
    FBR_BRANCH_WIDEST_TDH,         /* the vessel is wider than Horio's tdh goes on rising */
    FBR_BRANCH_TDH_OF_BUBBLES,     /* the bubbles at the surface set the tdh */
    FBR_BRANCH_NOTHING_LIFTED,     /* u_t is above u_0 for every size */
    FBR_BRANCH_DILUTE_FLUX,        /* the lower part of Zenz and Weil's curve, for a bed of one size */
    FBR_BRANCH_HEAVY_LOAD,         /* the first cyclone's dust_load is above 0.1 */
    FBR_BRANCH_NO_CYCLONES,        /* nothing is carried over */
    FBR_BRANCH_NO_DUTY,            /* there is no heat to move */
    FBR_BRANCH_D_TE_PASSED_OVER,   /* the tubes stand closer than the given d_te */
    FBR_BRANCH_NO_BLOWER,          /* the supply's own pressure is enough */
    FBR_BRANCH_NO_DENSE_ZONE,      /* a riser's lean zone starts at the plate */
    FBR_BRANCH_EVEN_RISER,         /* and holds no more than the gas carries, at any height */
    FBR_BRANCH_TUBES_FILL_SHELL,   /* their count and the open area were found together */
    FBR_BRANCH_DUMMY_TUBES,        /* a given d_te leaves less area in the shell than the tubes alone do */
    FBR_BRANCH_EARLY_EXPANSION,    /* a liquid bed lies on the line from u_mf to Richardson and Zaki's curve */
    FBR_BRANCH_FINE_POWDER,        /* the powder is of group A or C, or as slow to fluidize as those */
    FBR_BRANCH_LEAST_HTU,          /* the htu is that of a turbulent bed */
    FBR_BRANCH_SHALLOW_BED,        /* the htu takes the bed as 1 m high */
    FBR_BRANCH_WIDE_BUBBLE,        /* u_br is on its way to a slug's */
    FBR_BRANCH_SLUG_SPEED,         /* u_br is a slug's */
    FBR_BRANCH_VELOCITY_CHANGES,   /* a warning of the regime holds only above the distributor */
    FBR_BRANCH_FEED_CONDENSES,     /* at t_feed */
    FBR_BRANCH_EXIT_CONDENSES,     /* what the reactions leave does */
    FBR_BRANCH_COUNT               /* not a branch; it grows with the list */
} fbr_branch;

enum { FBR_MAX_OUTLIERS = 8 };

/* A value that lies outside a correlation's range. */
typedef struct {
    fbr_correlation correlation;
    const char *name; /* with its SI unit after a comma, if it has one: "d_t, m" */
    double value;     /* unset for a class, such as the Geldart group */
} fbr_outlier;

/* The first member of every result. After an error, only the results that `about` names have a meaning. */
typedef struct {
    fbr_status status;
    unsigned warnings;     /* fbr_warning bits */
    unsigned out_of_range; /* fbr_correlation bits, behind FBR_WARN_OUT_OF_RANGE */
    const char *reason;    /* the error in words; "" if there is none */
    const char *about;     /* the quantities at fault, with spaces between */
    unsigned outlier_count;
    fbr_outlier outliers[FBR_MAX_OUTLIERS];      /* the first of those behind out_of_range */
    unsigned long long branches;                 /* a bit for each fbr_branch that was taken */
    unsigned later_warnings, later_out_of_range; /* bits 32 to 63 of those two sets */
} fbr_diagnosis;

static inline fbr_flags fbr_warnings(const fbr_diagnosis *d) {
    return (fbr_flags)d->later_warnings << 32 | d->warnings;
}

static inline fbr_flags fbr_ranges_left(const fbr_diagnosis *d) {
    return (fbr_flags)d->later_out_of_range << 32 | d->out_of_range;
}

/* The fbr_warning or fbr_correlation of the lowest bit in a set that has one. */
static inline int fbr_first_in(fbr_flags set) {
    int bit = 0;
    while (bit < 63 && !(set >> bit & 1)) {
        bit++;
    }
    return bit < 31 ? 1 << bit : bit;
}

static inline bool fbr_took(const fbr_diagnosis *d, fbr_branch branch) {
    return (d->branches >> branch & 1) != 0;
}

/* Static text, never NULL. */
const char *fbr_status_code(fbr_status status);
const char *fbr_status_meaning(fbr_status status);
const char *fbr_warning_code(fbr_warning warning);
const char *fbr_warning_meaning(fbr_warning warning);
const char *fbr_correlation_name(fbr_correlation correlation);
const char *fbr_correlation_range(fbr_correlation correlation);

/* True when the inputs are at fault, false when valid inputs have no solution. */
bool fbr_status_is_bad_input(fbr_status status);

#ifdef __cplusplus
}
#endif

#endif
