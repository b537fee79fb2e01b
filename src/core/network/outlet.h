/* What leaves a reactor, species by species. */
#ifndef FBR_CORE_NETWORK_OUTLET_H
#define FBR_CORE_NETWORK_OUTLET_H

#include "core/network/march.h"

/* Fills in the chemistry's results from the exit's state, once their molar_feed is known. Warns of a rate law that
 * runs past its equilibrium. Returns the heat that is given off, in J per mole of feed; unset if a reaction has none.
 */
double fbr_report_outlet(fbr_chemistry *c, const double *state, fbr_diagnosis *d);

#endif
