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
    double cp_s;      /* J/kg K, of the solid */
    double duty;      /* W to take out; negative to put in */
    double h_coolant; /* W/m2 K inside the tubes; unset for no resistance */
    /* d_tube and tube_length: default 0.08 for the first. */
    double d_tube;         /* outer diameter of a tube, m; default 0.08 */
    double tube_length;    /* length of a tube in the bed, m */
    double emissivity;     /* emissivity between bed and tube; default 0.8 */
    fbr_h_method h_method; /* correlation for h_convection */
    double h_bed;          /* heat transfer from bed to tube, W/m2.K; replaces the computed one */
    double tube_count;     /* of a bank that exists, which is then rated */
    double d_shell;        /* diameter of the vessel with its tubes, m; in place of the bed's d_t or area */
} fbr_tube_bank;

typedef struct {
    double thermal_slowness; /* Molerus's scale for the particles' motion, s/m */
    double motion_factor;    /* how slow renewal lowers the transfer */
    double contact_factor;   /* how short contact lowers it */
    double Pr;               /* Prandtl number */
    double h_convection;     /* heat transfer by particles and gas, W/m2.K */
    double h_radiation;      /* heat transfer by radiation, W/m2.K */
    double h_bed;            /* heat transfer from bed to tube, W/m2.K */
    double U;                /* heat transfer from bed to coolant, W/m2.K */
    double duty;             /* heat to take out of the bed, W */
    double tube_surface;     /* outer surface of the tubes, m2 */
    double tube_length;      /* length of a tube in the bed, m */
    double tube_count_exact; /* tubes that the duty needs, before rounding up */
    double tube_count;       /* vertical tubes */
    double d_te_bank;        /* m between these tubes alone, as an equivalent diameter */
    double d_te;             /* the same, or the given one if that is smaller, which calls for dummy tubes */
    double tube_pitch;       /* distance between tubes, on a square, m */
    double d_shell;          /* diameter of the vessel with its tubes, m */
    double covered_length;   /* m of each tube that count: all, or the bed's height if that is less */
    /* With a given tube_count: */
    double tubes_needed;   /* for the duty */
    double duty_max;       /* heat that these tubes carry, W */
    double cooling_margin; /* duty_max/duty - 1 */
} fbr_tube_bank_result;

/* Any input may be left out but those of h_bed, and results that need it are then unset. */
typedef struct {
    fbr_bed_input bed; /* Its area is that left open to the bed. Of its bubble input, only d_te is used. */
    fbr_tube_bank bank;
    double t_coolant; /* temperature of the coolant, K */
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
