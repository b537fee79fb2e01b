/* The regimes, as `particle` and `bed` declare and describe them. */
#ifndef FBR_COMMANDS_REGIMES_H
#define FBR_COMMANDS_REGIMES_H

#include "commands/shared.h"

#define Q_FINES TAKES(fines), "mass fraction under 45 um", PURE
#define Q_REGIME "regime", "state of the bed at u_0", WORDS_OF(FBR_REGIME_LIST)

extern const quantity regime_quantities[], spread_quantities[];

void regime_steps(worksheet *s);

/* Places a bed among the regimes, and says how sure u_mf is. */
void say_regime(const fbr_powder_input *in, const fbr_powder_properties *powder, const fbr_regime_bounds *bounds,
                fbr_regime regime, double u_0, message *text);

#endif
