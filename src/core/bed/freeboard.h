/* The thinning cloud of solids above a dense bed (Kunii and Levenspiel 1991, chapters 7, 8 and 12). */
#ifndef FBR_CORE_BED_FREEBOARD_H
#define FBR_CORE_BED_FREEBOARD_H

#include "core/common/check.h"
#include "fbr/bed.h"

/* At z above the surface the solids' fraction is f_star + (f_dense - f_star) exp(-fall z). */
typedef struct {
    double f_dense, f_star;
    double fall; /* 1/m: decay/u_0 */
} fbr_lean_zone;

static inline double fbr_lean_fraction(fbr_lean_zone zone, double z) {
    return zone.f_star + (zone.f_dense - zone.f_star) * exp(-zone.fall * z);
}

/* The part of the dense zone's poor contact that is left at z. */
double fbr_lean_segregation(double z);

/* The solids up to z, m3 per m2. */
double fbr_lean_solids(fbr_lean_zone zone, double z);

/* The same, weighted by a contact that rises from the dense bed's `efficiency` to 1, as 1 - exp(-6.62 z). */
double fbr_lean_contact(fbr_lean_zone zone, double efficiency, double z);

/* As given, or from the chemics package's fit to the book's chart, 1/s. */
double fbr_thinning_rate(double given, double d_p, double u_0, fbr_diagnosis *d);

#endif
