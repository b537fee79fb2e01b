/* The bubbling bed that the reactor, mixing, tracer and transfer calculations share. */
#ifndef FBR_BED_H
#define FBR_BED_H

#include "fbr/particle.h"

#ifdef __cplusplus
extern "C" {
#endif

typedef struct {
    /* d_t and area: at most one. */
    double d_t;  /* diameter of the vessel, m */
    double area; /* cross-section of the vessel, m2 */
    /* u_0 and flow: one of them, or both to find the area. */
    double u_0;  /* superficial gas velocity, m/s */
    double flow; /* flow of gas at bed conditions, m3/s */
} fbr_vessel;

/* A vessel as it was built, in place of d_t or area. */
typedef struct {
    double d_shell;    /* inner diameter, m */
    double tube_count; /* vertical tubes in it */
    double d_tube;     /* their outer diameter, m; default 0.08 */
} fbr_vessel_shell;

/* How bubbles grow with height: X(constant, word, authors, name of its functions, its range's fbr_correlation, and the
 * least and greatest d_t, u_mf, d_p and u_0 - u_mf of that range). */
#define FBR_GROWTH_ROWS(X) \
    X(FBR_GROWTH_MORI_WEN, "mori-wen", "Mori and Wen", mori_wen, FBR_RANGE_MORI_WEN, 0, 1.3, 0.005, 0.2, 60e-6, \
      450e-6, 0, 0.48) \
    X(FBR_GROWTH_WERTHER, "werther", "Werther", werther, FBR_RANGE_WERTHER, 0.2, INFINITY, 0.01, 0.08, 100e-6, 350e-6, \
      0.05, 0.3) \
    X(FBR_GROWTH_DARTON, "darton", "Darton", darton, FBR_RANGE_GROWTH, 0, INFINITY, 0, INFINITY, 0, INFINITY, 0, \
      INFINITY)
#define FBR_GROWTH_LIST(X) X(FBR_GROWTH_NONE, "", NULL) FBR_GROWTH_ROWS(X)
typedef enum { FBR_GROWTH_LIST(FBR_CHOICE_CONSTANT) } fbr_growth;

#define FBR_UB_METHOD_LIST(X) \
    X(FBR_UB_DAVIDSON, "davidson") \
    X(FBR_UB_GELDART_A, "geldart-a") \
    X(FBR_UB_GELDART_B, "geldart-b")
typedef enum { FBR_UB_METHOD_LIST(FBR_CHOICE_CONSTANT) } fbr_ub_method;

#define FBR_LAYOUT_LIST(X) \
    X(FBR_LAYOUT_TRIANGULAR, "triangular") \
    X(FBR_LAYOUT_SQUARE, "square")
typedef enum { FBR_LAYOUT_LIST(FBR_CHOICE_CONSTANT) } fbr_layout;

/* The bubble fraction: X(constant, word, multiple of u_mf beside u_b, formula). The default is the book's or model's.
 */
#define FBR_DELTA_FORM_LIST(X) \
    X(FBR_DELTA_DEFAULT, "", 0, "") \
    X(FBR_DELTA_FAST, "fast", 0, "u_0/u_b") \
    X(FBR_DELTA_EXCESS, "excess", 0, "(u_0 - u_mf)/u_b") \
    X(FBR_DELTA_SLOW, "slow", 2, "(u_0 - u_mf)/(u_b + 2*u_mf)") \
    X(FBR_DELTA_INTERMEDIATE, "intermediate", 1, "(u_0 - u_mf)/(u_b + u_mf)") \
    X(FBR_DELTA_TWO_PHASE, "two-phase", -1, "(u_0 - u_mf)/(u_b - u_mf)") \
    X(FBR_DELTA_WAKE, "wake", -1, "(u_0 - u_mf)/(u_b - (1 + alpha)*u_mf)")
typedef enum { FBR_DELTA_FORM_LIST(FBR_CHOICE_CONSTANT) } fbr_delta_form;

typedef struct {
    double d_b;                /* bubble diameter, m; one of d_b and growth */
    fbr_growth growth;         /* correlation for d_b */
    double orifice_density;    /* distributor holes per area, 1/m2; unset for a porous plate */
    double alpha;              /* wake per bubble volume; default 0.33 */
    fbr_ub_method ub_method;   /* correlation for u_b */
    double d_te;               /* m, equivalent diameter between internals; unset for d_t */
    bool wall_effect;          /* walls slow large bubbles */
    fbr_delta_form delta_form; /* formula for delta */
    double u_b;                /* rise velocity in the bed, m/s; replaces the computed one */
    double delta;              /* bubbles per bed volume; replaces the computed one */
    double u_br;               /* rise velocity of a lone bubble, m/s; replaces the computed one */
    double d_b_max;            /* size at which bubbles split, m; replaces the computed one */
    double pitch;              /* m between the distributor's holes; instead of orifice_density */
    fbr_layout layout;         /* how the holes are set out */
} fbr_bubble_input;

typedef struct {
    double z_bubble;           /* m, the height at which a growing bubble is taken */
    double d_b0;               /* bubble size at the distributor, m */
    double d_bm;               /* largest bubble size, m */
    double d_b;                /* bubble diameter, m */
    double u_f;                /* gas velocity between particles, m/s */
    double u_br;               /* rise velocity of a lone bubble, m/s */
    double u_b;                /* rise velocity in the bed, m/s */
    double delta;              /* bubbles per bed volume */
    double f_total;            /* solids per bed volume */
    double eps_f;              /* voidage of the bubbling bed */
    fbr_delta_form delta_form; /* the one used */
                               /* Of a growing bubble. */
    double d_b_growth;         /* m, by the correlation alone */
    double d_b_max;            /* m, at which it splits; needs the particle */
    double u_t_coarse;         /* m/s, of particles 2.7 times as large, from which that follows */
    double orifice_density;    /* distributor holes per area, 1/m2 */
    double z_origin;           /* m below the distributor, where Werther's or Darton's curve starts */
    double growth_scale;       /* that curve's factor, in SI */
    fbr_growth growth;         /* the one used */
} fbr_bubble_properties;

typedef struct {
    double g; /* acceleration of gravity, m/s2; default 9.80665 */
    fbr_gas_input gas;
    fbr_powder_input powder;
    fbr_vessel vessel;
    fbr_bubble_input bubble;
    fbr_vessel_shell shell;
} fbr_bed_input;

typedef struct {
    fbr_gas_properties gas;
    fbr_powder_properties powder;
    fbr_vessel vessel;
    fbr_bubble_properties bubble;
} fbr_bed_properties;

fbr_bed_input fbr_bed_defaults(void);

/* Rise velocity of a lone bubble, m/s (Davidson and Harrison 1963).
 * d_b: diameter of the sphere of equal volume, m. Walls slow it above 0.125 d_t. */
double fbr_bubble_rise_velocity(double d_b, double g);

/* K_bc: exchange between bubble and cloud, 1/s per bubble volume (Kunii and Levenspiel 1968). */
double fbr_bubble_cloud_exchange(double d_b, double u_mf, double diffusivity, double g);

#ifdef __cplusplus
}
#endif

#endif
