/* Plain vertical tubes that cool or heat a bed (Kunii and Levenspiel 1991, chapters 13 and 17). */
#ifndef FBR_TUBES_H
#define FBR_TUBES_H

#include "fbr/bed.h"

#ifdef __cplusplus
extern "C" {
#endif


/* X(constant, word, author) */
#define FBR_H_METHOD_LIST(X) \
    X(FBR_H_MOLERUS, "molerus", "Molerus") \
    X(FBR_H_ZABRODSKY, "zabrodsky", "Zabrodsky")
typedef enum { FBR_H_METHOD_LIST(FBR_CHOICE_CONSTANT) } fbr_h_method;


typedef struct {
    double cp_s;                /* J/kg K, of the solid */
    double duty;                /* W to take out; negative to put in */
    double h_coolant;           /* W/m2 K inside the tubes; unset for no resistance */
    double d_tube, tube_length; /* m; default 0.08 for the first */
    double emissivity;          /* default 0.8 */
    fbr_h_method h_method;
    double h_bed; /* W/m2 K. A given value replaces the computed one. */
} fbr_tube_bank;

typedef struct {
    double thermal_slowness, motion_factor, contact_factor, Pr; /* Molerus's groups; the first in s/m */
    double h_convection, h_radiation, h_bed, U;                 /* W/m2 K */
    double duty, tube_surface, tube_length;                     /* W, m2, m */
    double tube_count_exact, tube_count;                        /* before and after rounding up */
    double d_te_bank;           /* m between these tubes alone, as an equivalent diameter */
    double d_te;                /* the same, or the given one if that is smaller, which calls for dummy tubes */
    double tube_pitch, d_shell; /* m: on a square, and around both bed and tubes */
} fbr_tube_bank_result;

/* Any input may be left out but those of h_bed, and results that need it are then unset. */
typedef struct {
    fbr_bed_input bed; /* Its area is that left open to the bed. Of its bubble input, only d_te is used. */
    fbr_tube_bank bank;
    double t_coolant; /* K */
} fbr_tubes_input;

typedef struct {
    fbr_diagnosis diagnosis;
    fbr_bed_properties bed;
    fbr_tube_bank_result bank;
} fbr_tubes_result;

fbr_tubes_input fbr_tubes_defaults(void);
fbr_status fbr_tubes_solve(const fbr_tubes_input *in, fbr_tubes_result *out);

#ifdef __cplusplus
}
#endif

#endif
