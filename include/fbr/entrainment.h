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


typedef struct {
    fbr_elutriation_method elutriation_method;
    double flux;         /* kg/m2 s, above the tdh. A given value replaces the computed one. */
    double flux_surface; /* kg/m2 s, thrown up at the bed's surface */
    double d_surface;    /* m, of the bubbles there */
} fbr_elutriation;

typedef struct {
    double d_surface, tdh, freeboard; /* m. Above the transport disengaging height, the flux falls no further. */
    double decay;                     /* 1/s */
    double flux, flux_low, flux_high; /* kg/m2 s: by the chosen method, and the least and greatest of the four */
    double flux_exit;                 /* at the top of the freeboard; needs flux_surface */
    double carryover, carryover_low, carryover_high; /* kg/s */
    double loading;                                  /* kg per m3 of gas */
    double d_carried;                                /* m, the dust's Sauter mean; unset if nothing is carried */
} fbr_elutriation_result;

typedef struct {
    fbr_bed_input bed; /* its bubbles are not used */
    fbr_elutriation elutriation;
    double freeboard; /* m above the bed's surface */
    double decay;     /* 1/s; unset for an estimate */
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
