/* How far a bed without bubbles expands. */
#ifndef FBR_CORE_BED_EXPANSION_H
#define FBR_CORE_BED_EXPANSION_H

#include "core/common/check.h"
#include "fbr/bed.h"

/* Richardson and Zaki's n, by Khan and Richardson's (1989) fit, with no wall effect. */
double fbr_expansion_index(double Ar);

/* Each gives the voidage at the bed's u_0, which is above u_mf. *u_loose is set where it shapes that. */
bool fbr_expand_by_richardson_zaki(const fbr_bed_properties *bed, double n, double *eps_f, double *u_loose,
                                   fbr_diagnosis *d);
bool fbr_expand_by_ergun(const fbr_bed_properties *bed, double sphericity, double *eps_f, fbr_diagnosis *d);

#endif
