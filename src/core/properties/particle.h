/* What the rest of fbr needs to know of the particle correlations. */
#ifndef FBR_CORE_PROPERTIES_PARTICLE_H
#define FBR_CORE_PROPERTIES_PARTICLE_H

#include "core/properties/properties.h"

/* Re_mf = sqrt(a^2 + b Ar) - a */
typedef struct {
    double a, b;
} fbr_umf_fit;

fbr_umf_fit fbr_umf_fit_of(fbr_umf_method method);
fbr_umf_method fbr_umf_method_for(const fbr_powder_input *in);

/* Sets the enums, after FBR_BEGIN_RESULT. */
static inline void fbr_powder_begin(fbr_powder_properties *out) {
    out->umf_method = FBR_UMF_DEFAULT;
    out->geldart = FBR_GELDART_UNKNOWN;
}

#endif
