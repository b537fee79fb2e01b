/* A vessel as it is built. */
#include "core/vessel/design_bed.h"

#include "core/common/check.h"

#include <math.h>

static void give_bed(const fbr_design_result *solved, fbr_design_input *built) {
    fbr_reactor_input *reactor = &built->reactor;
    reactor->bed.vessel =
        (fbr_vessel){.d_t = FBR_UNSET, .area = FBR_UNSET, .u_0 = FBR_UNSET, .flow = solved->reactor.bed.vessel.flow};
    reactor->size = fbr_reactor_defaults().size;
    reactor->size.weight = solved->reactor.size.weight;
    reactor->production = reactor->freeboard = FBR_UNSET;
    reactor->bed.bubble.orifice_density = reactor->bed.bubble.pitch = FBR_UNSET;
    built->vessel_height = solved->vessel_height;
}

static void give_tubes_and_cyclones(const fbr_design_result *solved, fbr_design_input *built) {
    built->bank.d_shell = solved->bank.d_shell;
    built->bank.tube_count = solved->bank.tube_count;
    built->bank.tube_length = solved->bank.tube_count > 0 ? solved->bank.tube_length : built->bank.tube_length;
    if (solved->train.cyclones > 0) {
        built->train.cyclones = solved->train.cyclones;
        built->train.d_cyclone = solved->train.d_cyclone;
        built->train.u_inlet = fbr_design_defaults().train.u_inlet;
    }
}

/* A whole number of holes gives other bubbles and so a slightly different bed,
 * which a freeboard that was sized must still cover. False if the built vessel has a warning that the design lacks. */
static bool give_plate(const fbr_design_input *in, const fbr_design_result *solved, double orifices,
                       fbr_design_input *built) {
    fbr_plate *plate = &built->plate;
    fbr_design_result trial;
    plate->orifices = orifices;
    plate->d_or = solved->plate.d_or;
    plate->drop_ratio = plate->distributor_drop = plate->u_or = FBR_UNSET;
    built->vessel_height = solved->vessel_height;
    if (fbr_design_solve_essentials(built, &trial) != FBR_OK) {
        return false;
    }
    unsigned new_warnings = trial.diagnosis.warnings & ~solved->diagnosis.warnings;
    if ((new_warnings & FBR_WARN_SHORT_FREEBOARD) && !fbr_is_set(in->reactor.freeboard) &&
        !fbr_is_set(in->vessel_height)) {
        built->vessel_height = trial.reactor.size.height + trial.elutriation.tdh;
        new_warnings &= ~(unsigned)FBR_WARN_SHORT_FREEBOARD;
    }
    return new_warnings == 0;
}

fbr_design_input fbr_design_as_built(const fbr_design_input *in, const fbr_design_result *solved) {
    const double exact = solved->plate.orifices;
    const double nearest = fmax(round(exact), 1);
    const double other = fmax(nearest > exact ? nearest - 1 : nearest + 1, 1);
    fbr_design_input built = *in;
    give_bed(solved, &built);
    give_tubes_and_cyclones(solved, &built);
    if (!give_plate(in, solved, nearest, &built) && !give_plate(in, solved, other, &built)) {
        (void)give_plate(in, solved, nearest, &built);
    }
    return built;
}
