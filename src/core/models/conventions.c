/* The model and the conventions that the inputs choose. */
#include "core/models/model.h"

const fbr_flow_model *fbr_model_of(fbr_model model) {
#define AS_POINTER(constant, name, word) &fbr_model_##name,
    static const fbr_flow_model *const models[] = {FBR_MODEL_LIST(AS_POINTER)};
#undef AS_POINTER
    return (unsigned)model < sizeof models / sizeof(const fbr_flow_model *) ? models[model] : NULL;
}

#define AS_BOOK(constant, word, ...) {__VA_ARGS__},
static const struct {
    fbr_delta_form delta_form;
    fbr_kce_velocity kce_velocity;
    double kce_constant;
} books[] = {FBR_BOOK_LIST(AS_BOOK)};

fbr_bed_conventions fbr_reactor_conventions(const fbr_reactor_input *in) {
    const fbr_delta_form form = books[in->book].delta_form;
    const bool is_fogler = in->book == FBR_BOOK_FOGLER;
    const fbr_bubble_input *b = &in->bed.bubble;
    return (fbr_bed_conventions){.delta_form = form == FBR_DELTA_DEFAULT ? fbr_model_of(in->model)->delta_form : form,
                                 .umf_method = is_fogler ? FBR_UMF_LAMINAR : FBR_UMF_DEFAULT,
                                 .has_own_first_bubble = is_fogler,
                                 .d_b = fbr_model_of(in->model)->d_b,
                                 .is_lenient = fbr_is_set(b->u_b) || fbr_is_set(b->u_br) || fbr_is_set(b->delta)};
}

fbr_kce_velocity fbr_reactor_kce_velocity(const fbr_reactor_input *in) {
    return in->kce_velocity == FBR_KCE_DEFAULT ? books[in->book].kce_velocity : in->kce_velocity;
}

double fbr_reactor_kce_constant(const fbr_reactor_input *in) {
    return fbr_given_or(in->kce_constant, books[in->book].kce_constant);
}
