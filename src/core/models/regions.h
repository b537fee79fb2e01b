/* How the solids divide among bubble, cloud and emulsion, and how gas passes between them. */
#ifndef FBR_CORE_MODELS_REGIONS_H
#define FBR_CORE_MODELS_REGIONS_H

#include "core/models/model.h"

/* Settles the conventions of the exchange, once the gas is known. */
bool fbr_prepare_exchange(const fbr_reactor *r);
/* Takes the bubbles at height z, shares out the solids, and prepares the model. */
bool fbr_reactor_regions(fbr_reactor *r, double z);

/* The exchange coefficients of a gas of this diffusivity, with the present bubbles. */
fbr_exchange fbr_reactor_exchange(const fbr_reactor *r, double diffusivity);

/* Warns of a bed too gentle for the three regions. */
void fbr_warn_of_clouds(const fbr_bed_properties *bed, fbr_diagnosis *d);

#endif
