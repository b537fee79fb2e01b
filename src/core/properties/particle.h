/* What the rest of fbr needs to know of the particle correlations. */
#ifndef FBR_CORE_PROPERTIES_PARTICLE_H
#define FBR_CORE_PROPERTIES_PARTICLE_H

#include "core/properties/gas.h"
#include "core/properties/powder.h"

/* Ergun's pressure gradient is mu u/d^2 times `viscous`, plus rho u^2/d times `inertial`. */
typedef struct {
    double viscous, inertial;
} fbr_ergun;

fbr_ergun fbr_ergun_terms(double eps, double sphericity);

/* Re_mf by one method, from Ar and eps_mf. */
double fbr_minimum_reynolds(fbr_umf_method method, double Ar, double eps_mf, double sphericity);

/* The voidage of the poured powder; unset if either density is. */
bool fbr_bulk_voidage(double rho_bulk, double rho_s, double *eps, fbr_diagnosis *d);

fbr_powder_input fbr_powder_defaults(void);

bool fbr_solid_sinks(double rho_s, double rho_g, fbr_diagnosis *d);
bool fbr_powder_check(const fbr_powder_input *in, fbr_diagnosis *d);
bool fbr_powder_find(const fbr_powder_input *in, const fbr_gas_properties *gas, double g, fbr_umf_method usual,
                     fbr_powder_properties *out, fbr_diagnosis *d);

/* Re_mf = sqrt(a^2 + b Ar) - a */
typedef struct {
    double a, b;
} fbr_umf_fit;

fbr_umf_fit fbr_umf_fit_of(fbr_umf_method method);

static inline fbr_umf_method fbr_book_umf(fbr_book book) {
    return book == FBR_BOOK_FOGLER ? FBR_UMF_LAMINAR : FBR_UMF_DEFAULT;
}

/* `usual` is that of a book; FBR_UMF_DEFAULT leaves it to what is given. */
fbr_umf_method fbr_umf_method_for(const fbr_powder_input *in, fbr_umf_method usual);

/* Sets the enums, after FBR_BEGIN_RESULT. */
static inline void fbr_powder_begin(fbr_powder_properties *out) {
    out->umf_method = FBR_UMF_DEFAULT;
    out->geldart = FBR_GELDART_UNKNOWN;
    out->ut_method = FBR_UT_DEFAULT;
}

static inline void fbr_warn_unless_group(fbr_diagnosis *d, fbr_correlation correlation, fbr_geldart own,
                                         fbr_geldart wanted) {
    if (own != FBR_GELDART_UNKNOWN && own != wanted) {
        fbr_note_outlier(d, correlation, "the powder is of another group", FBR_UNSET);
    }
}

#endif
