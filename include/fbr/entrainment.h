/* The solids that the gas carries out of a bed (Kunii and Levenspiel 1991, chapter 7). */
#ifndef FBR_ENTRAINMENT_H
#define FBR_ENTRAINMENT_H

#include "fbr/bed.h"

#ifdef __cplusplus
extern "C" {
#endif

/* X(constant, word, authors) */
#define FBR_ELUTRIATION_METHOD_LIST(X) \
    X(FBR_ELUTRIATION_GELDART, "geldart", "Geldart and others") \
    X(FBR_ELUTRIATION_WEN_HASHINGER, "wen-hashinger", "Wen and Hashinger") \
    X(FBR_ELUTRIATION_YAGI_AOCHI, "yagi-aochi", "Yagi and Aochi") \
    X(FBR_ELUTRIATION_ZENZ_WEIL, "zenz-weil", "Zenz and Weil")
typedef enum { FBR_ELUTRIATION_METHOD_LIST(FBR_CHOICE_CONSTANT) } fbr_elutriation_method;

/* X(constant, word, authors). The default is Horio's if the vessel's diameter is known. */
#define FBR_TDH_METHOD_LIST(X) \
    X(FBR_TDH_DEFAULT, "", NULL) \
    X(FBR_TDH_HORIO, "horio", "Horio") \
    X(FBR_TDH_CHAN_KNOWLTON, "chan-knowlton", "Chan and Knowlton")
typedef enum { FBR_TDH_METHOD_LIST(FBR_CHOICE_CONSTANT) } fbr_tdh_method;
typedef struct {
    fbr_elutriation_method elutriation_method; /* correlation for the flux */
    double flux;                               /* kg/m2 s, above the tdh. A given value replaces the computed one. */
    double flux_surface;                       /* kg/m2 s, thrown up at the bed's surface */
    double d_surface;                          /* m, of the bubbles there */
    fbr_tdh_method tdh_method;                 /* correlation for the tdh */
} fbr_elutriation;

typedef struct {
    double d_surface;          /* bubble size at the bed's surface, m */
    double tdh;                /* height where the flux stops falling, m */
    double freeboard;          /* height of the vessel above the bed, m */
    double decay;              /* how fast solids thin out above the bed, 1/s */
    double flux;               /* solids carried above the tdh, kg/m2.s */
    double flux_low;           /* least flux of four correlations, kg/m2.s */
    double flux_high;          /* greatest of them, kg/m2.s */
    double flux_exit;          /* at the top of the freeboard; needs flux_surface */
    double carryover;          /* solids that leave with the gas, kg/s */
    double carryover_low;      /* least carryover of four correlations, kg/s */
    double carryover_high;     /* greatest carryover of the four, kg/s */
    double loading;            /* solids per volume of that gas, kg/m3 */
    double d_carried;          /* m, the dust's Sauter mean; unset if nothing is carried */
    fbr_tdh_method tdh_method; /* the one used */
} fbr_elutriation_result;

typedef struct {
    fbr_bed_input bed; /* its bubbles are not used */
    fbr_elutriation elutriation;
    double freeboard; /* m above the bed's surface */
    double decay;     /* how fast solids thin out above the bed, 1/s; unset for an estimate */
} fbr_entrainment_input;

typedef struct {
    fbr_diagnosis diagnosis;
    fbr_bed_properties bed;
    fbr_elutriation_result elutriation;
} fbr_entrainment_result;

fbr_entrainment_input fbr_entrainment_defaults(void);
fbr_status fbr_entrainment_solve(const fbr_entrainment_input *in, fbr_entrainment_result *out);

/* The sizes that are carried out of a solved bed. `classes` has room for as many as the powder has, or for one.
 * Where the gas can lift none, what the bubbles throw out is like the bed itself. */
fbr_sizes fbr_entrained_dust(const fbr_bed_input *in, const fbr_bed_properties *bed, fbr_elutriation_method method,
                             fbr_size_class *classes);

#ifdef __cplusplus
}
#endif

#endif
