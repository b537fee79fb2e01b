/* The tables, steps and closing words of the vessel's parts, for their own commands and for `design`. */
#ifndef FBR_COMMANDS_VESSEL_PARTS_H
#define FBR_COMMANDS_VESSEL_PARTS_H

#include "base/message.h"
#include "commands/shared.h"
#include "fbr/design.h"

#define Q_DUST "dust", "sizes and mass fractions of the dust: 20um:30%+40um:70%, or a size table's file", .kind = SIZES
#define Q_ELUTRIATION_METHOD \
    "elutriation_method", "correlation for the flux", WORDS_OF(FBR_ELUTRIATION_METHOD_LIST), .traits = CONVENTION
#define Q_D_CUT TAKES(d_cut), "size of which a stage catches half", LENGTH, .usual = {0, 0.01, "um"}
#define Q_CYCLONE_STAGES TAKES(cyclone_stages), "alike cyclones in series", PURE, .kind = WHOLE

/* spacing_quantities stand between the bubbles' input and the plate's result. */
extern const quantity plate_quantities[], spacing_quantities[], elutriation_quantities[], cyclone_quantities[],
    tube_quantities[];

/* With has_spacing, orifice_density does not follow from the holes. With is_under_bed, `pressure` is that above
 * the bed. */
void plate_steps(worksheet *s, fbr_layout layout, bool has_spacing, bool is_under_bed);
void tdh_step(worksheet *s, fbr_tdh_method method);
const char *elutriation_constant(const worksheet *s, fbr_elutriation_method method); /* its formula */
void elutriation_steps(worksheet *s, const fbr_elutriation *in);
void cyclone_size_steps(worksheet *s, const fbr_cyclone_train *in); /* their cut and drop, without the dust */
void cyclone_steps(worksheet *s, const fbr_cyclone_train *in);
void bed_coefficient_steps(worksheet *s, fbr_h_method method);

void tube_steps(worksheet *s);

/* Each adds sentences that start with a space, or nothing. */
void say_jets(const fbr_plate_result *r, message *text);
void say_cooling(const fbr_tube_bank_result *r, message *text);
void say_carryover(const fbr_elutriation_result *r, message *text);
void say_spacing_of_tubes(const fbr_tube_bank_result *r, double wanted_d_te, double d_t, message *text);

/* The datasheet's closing words. */
void say_design(const fbr_design_input *in, const fbr_design_result *r, message *text);

#endif
