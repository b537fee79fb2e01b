/* The bubbling bed that the reactor, mixing, tracer and transfer calculations share. */
#ifndef FBR_BED_H
#define FBR_BED_H

#include "fbr/particle.h"

#ifdef __cplusplus
extern "C" {
#endif

typedef struct {
    double d_t, area; /* m, m2; at most one */
    double u_0, flow; /* m/s, m3/s at bed conditions; one of them, or both to find the area */
} fbr_vessel;


/* How bubbles grow with height: X(constant, word, authors). See docs/reactor.md for the ranges. */
#define FBR_GROWTH_LIST(X) \
    X(FBR_GROWTH_NONE, "", NULL) \
    X(FBR_GROWTH_MORI_WEN, "mori-wen", "Mori and Wen") \
    X(FBR_GROWTH_WERTHER, "werther", "Werther") \
    X(FBR_GROWTH_DARTON, "darton", "Darton")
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



/* The bubble fraction: X(constant, word, multiple of u_mf beside u_b, formula). The default is the book's or model's. */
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
    double d_b; /* m; one of d_b and growth */
    fbr_growth growth;
    double orifice_density; /* 1/m2; unset for a porous plate */
    double alpha;           /* wake per bubble volume; default 0.33 */
    fbr_ub_method ub_method;
    double d_te; /* m, equivalent diameter between internals; unset for d_t */
    bool wall_effect;
    fbr_delta_form delta_form;
    double u_b, delta;    /* A given value replaces the computed one. */
    double u_br, d_b_max; /* m/s, m. So do these. */
    double pitch;         /* m between the distributor's holes; instead of orifice_density */
    fbr_layout layout;
} fbr_bubble_input;

typedef struct {
    double z_bubble;              /* m, the height at which a growing bubble is taken */
    double d_b0, d_bm;            /* m, its first and its limiting size */
    double d_b;                   /* m */
    double u_f, u_br, u_b;        /* m/s: gas between the particles, a lone bubble, bubbles in the bed */
    double delta, f_total, eps_f; /* per bed volume: bubbles, solids, gas */
    fbr_delta_form delta_form;    /* the one used */
                                  /* Of a growing bubble. */
    double d_b_growth;            /* m, by the correlation alone */
    double d_b_max;               /* m, at which it splits; needs the particle */
    double u_t_coarse;            /* m/s, of particles 2.7 times as large, from which that follows */
    double orifice_density;       /* 1/m2 */
    double z_origin;              /* m below the distributor, where Werther's or Darton's curve starts */
    double growth_scale;          /* that curve's factor, in SI */
    fbr_growth growth;            /* the one used */
} fbr_bubble_properties;

typedef struct {
    double g;
    fbr_gas_input gas;
    fbr_powder_input powder;
    fbr_vessel vessel;
    fbr_bubble_input bubble;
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
