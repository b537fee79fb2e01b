/* The model and the conventions that the inputs choose. */
#include "core/models/model.h"

const fbr_flow_model *fbr_model_of(fbr_model model) {
#define AS_POINTER(constant, name, word) &fbr_model_##name,
    static const fbr_flow_model *const models[] = {FBR_MODEL_LIST(AS_POINTER)};
#undef AS_POINTER
    return (unsigned)model < sizeof models / sizeof(const fbr_flow_model *) ? models[model] : NULL;
}

fbr_bed_conventions fbr_reactor_conventions(const fbr_reactor_input *in) {
    const fbr_bubble_input *b = &in->bed.bubble;
    const fbr_flow_model *model = fbr_model_of(in->model);
    return fbr_book_conventions(in->book, model->delta_form, model->d_b,
                                fbr_is_set(b->u_b) || fbr_is_set(b->u_br) || fbr_is_set(b->delta));
}

const fbr_reactor_input *fbr_with_book_growth(const fbr_reactor_input *in, fbr_reactor_input *room) {
    const fbr_bubble_input *b = &in->bed.bubble;
    if (in->book != FBR_BOOK_FOGLER || b->growth != FBR_GROWTH_NONE || fbr_is_set(b->d_b)) {
        return in;
    }
    const fbr_flow_model *model = fbr_model_of(in->model);
    if (model->is_ideal || model->has_no_bubbles || model->d_b > 0 || fbr_reactor_conventions(in).is_lenient) {
        return in;
    }
    *room = *in;
    room->bed.bubble.growth = FBR_GROWTH_MORI_WEN;
    return room;
}

fbr_kce_velocity fbr_reactor_kce_velocity(const fbr_reactor_input *in) {
    return in->kce_velocity == FBR_KCE_DEFAULT ? fbr_book_row_of(in->book).kce_velocity : in->kce_velocity;
}

double fbr_reactor_kce_constant(const fbr_reactor_input *in) {
    return fbr_given_or(in->kce_constant, fbr_book_row_of(in->book).kce_constant);
}
