/* The model and the conventions that the inputs choose. */
#ifndef FBR_CORE_MODELS_CONVENTIONS_H
#define FBR_CORE_MODELS_CONVENTIONS_H

#include "core/models/model.h"

/* NULL if there is no such model. */
const fbr_reactor_model *fbr_model_of(fbr_model model);
fbr_bed_conventions fbr_reactor_conventions(const fbr_reactor_input *in);
fbr_kce_velocity fbr_reactor_kce_velocity(const fbr_reactor_input *in);

double fbr_reactor_kce_constant(const fbr_reactor_input *in);

static inline bool fbr_is_ideal(const fbr_reactor_input *in) {
    return in->model == FBR_MODEL_PLUG || in->model == FBR_MODEL_MIXED;
}

#endif
