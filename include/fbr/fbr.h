/* libfbr: fluidized bed design.
 *
 * Fill an input struct from its fbr_..._defaults(), call fbr_..._solve(), and read the result struct.
 * Everything is in SI. FBR_UNSET marks an input that is not given and a result that does not apply.
 * The library does no I/O and has no mutable globals. Structs and enums only ever grow at their ends. */
#ifndef FBR_FBR_H
#define FBR_FBR_H

#include "fbr/balance.h"
#include "fbr/bed.h"
#include "fbr/column.h"
#include "fbr/cyclone.h"
#include "fbr/design.h"
#include "fbr/distributor.h"
#include "fbr/entrainment.h"
#include "fbr/fluidization.h"
#include "fbr/gas.h"
#include "fbr/mixing.h"
#include "fbr/network.h"
#include "fbr/packed.h"
#include "fbr/particle.h"
#include "fbr/reactor.h"
#include "fbr/riser.h"
#include "fbr/roaster.h"
#include "fbr/rtd.h"
#include "fbr/solids.h"
#include "fbr/status.h"
#include "fbr/tracer.h"
#include "fbr/transfer.h"
#include "fbr/tubes.h"

#define FBR_VERSION "0.4.0"

#endif
