/* The vessel and the bubbles, as every bubbling-bed command declares them. */
#include "commands/shared.h"

#define INPUT fbr_vessel
#define RESULT fbr_vessel

const quantity vessel_quantities[] = {
    {TAKES(d_t), "diameter of the vessel", LENGTH, BOTH(d_t), .one_of = ONE_SECTION, .usual = {0, 25, "cm mm"}},
    {TAKES(area), "cross-section of the vessel", AREA, BOTH(area), .one_of = ONE_SECTION},
    {Q_U_0, BOTH(u_0), .one_of = ONE_FLOW},
    {TAKES(flow), "flow of gas at bed conditions", VOLUME_FLOW, BOTH(flow), .one_of = ONE_FLOW},
    {0},
};

#undef INPUT
#define INPUT fbr_vessel_shell

const quantity shell_quantities[] = {
    {Q_D_SHELL, IN(d_shell)},
    {TAKES(tube_count), "vertical tubes in that shell", PURE, .kind = WHOLE, IN(tube_count)},
    {Q_D_TUBE, IN(d_tube)},
    {0},
};

#undef INPUT
#undef RESULT
#define INPUT fbr_bubble_input
#define RESULT fbr_bubble_properties

const quantity bubble_quantities[] = {
    {"z_bubble", "height where d_b is taken", LENGTH, OUT(z_bubble)},
    {"d_b0", "bubble size at the distributor", LENGTH, OUT(d_b0)},
    {"d_bm", "largest bubble size", LENGTH, OUT(d_bm)},
    {"z_origin", "depth at which the growth curve starts", LENGTH, OUT(z_origin), .traits = DETAIL},
    {"u_t_coarse", "terminal velocity at 2.7 d_p", VELOCITY, OUT(u_t_coarse), .traits = DETAIL},
    {"d_b_growth", "bubble size if none split", LENGTH, OUT(d_b_growth), .traits = DETAIL},
    {TAKES(d_b_max), "size at which bubbles split; pin it for baffles", LENGTH, BOTH(d_b_max), .traits = PINNED,
     .since = RELEASE_0_2},
    {Q_D_B, BOTH(d_b)},
    {"growth", "correlation for d_b: bed and design take mori-wen if d_b is not given", BOTH(growth),
     WORDS_OF(FBR_GROWTH_LIST), .traits = RESOLVED, .one_of = ONE_BUBBLE_SIZE},
    {Q_ORIFICE_DENSITY, BOTH(orifice_density)},
    {Q_PITCH, IN(pitch), .since = RELEASE_0_2},
    {Q_LAYOUT, IN(layout), .since = RELEASE_0_2},
    {TAKES(alpha), "wake per bubble volume", PURE, IN(alpha), .usual = {0, 5, "%"}},
    {"ub_method", "correlation for u_b", IN(ub_method), WORDS_OF(FBR_UB_METHOD_LIST)},
    {Q_D_TE, IN(d_te)},
    {"wall_effect", "walls slow large bubbles", .kind = SWITCH, IN(wall_effect)},
    {"delta_form", "formula for delta", BOTH(delta_form), WORDS_OF(FBR_DELTA_FORM_LIST),
     .traits = RESOLVED | CONVENTION | BY_BOOK},
    {"u_f", "gas velocity between particles", VELOCITY, OUT(u_f)},
    {TAKES(u_br), "rise velocity of a lone bubble", VELOCITY, BOTH(u_br), .traits = PINNED, .since = RELEASE_0_2,
     .usual = {0, 25, "cm/s"}},
    {TAKES(u_b), "rise velocity in the bed", VELOCITY, BOTH(u_b), .traits = PINNED, .usual = {0, 25, "cm/s"}},
    {TAKES(delta), "bubbles per bed volume", PURE, BOTH(delta), .traits = PINNED},
    {"f_total", "solids per bed volume", PURE, OUT(f_total)},
    {"eps_f", "voidage of the bubbling bed", PURE, OUT(eps_f)},
    {0},
};

void open_area_step(worksheet *s) {
    if (!given(s, "d_shell")) {
        return;
    }
    if (took(s, FBR_BRANCH_DUMMY_TUBES)) {
        formula(s, "area", "pi/4*d_shell^2/(1 + d_tube/d_te)");
        cite(s, "with dummy tubes");
    } else if (took(s, FBR_BRANCH_TUBES_FILL_SHELL)) {
        numerical(s, "area", "d_shell",
                  "area = pi/4*(d_shell^2 - tube_count*d_tube^2), with the tube_count found below");
    } else {
        formula(s, "area", given(s, "tube_count") ? "pi/4*(d_shell^2 - tube_count*d_tube^2)" : "pi/4*d_shell^2");
    }
}

void vessel_steps(worksheet *s) {
    open_area_step(s);
    if (given(s, "u_0") && known(s, "flow") && !given(s, "d_t")) {
        formula(s, "area", "flow/u_0");
    }
    if (known(s, "area")) {
        formula(s, "d_t", "sqrt(4*area/pi)");
    }
    formula(s, "area", "pi*d_t^2/4");
    if (known(s, "flow")) {
        formula(s, "u_0", "flow/area");
    }
    formula(s, "flow", "u_0*area");
}

void setting_steps(worksheet *s, const fbr_bed_input *in) {
    density_steps(s, &in->gas);
    viscosity_steps(s, &in->gas);
    powder_steps(s, &in->powder, FBR_UMF_DEFAULT);
    drop_unless_needed(s);
    vessel_steps(s);
}

void bed_steps(worksheet *s, const fbr_bed_input *in, const fbr_bed_conventions *usual) {
    density_steps(s, &in->gas);
    viscosity_steps(s, &in->gas);
    diffusion_steps(s, &in->gas);
    powder_steps(s, &in->powder, usual->umf_method);
    vessel_steps(s);
}

void spacing_step(worksheet *s, fbr_layout layout) {
    if (given(s, "orifices")) {
        formula(s, "orifice_density", "orifices/area");
    } else if (known(s, "pitch") || available(s, "pitch")) {
        formula(s, "orifice_density", layout == FBR_LAYOUT_SQUARE ? "1/pitch^2" : "2/(sqrt(3)*pitch^2)");
        also_needs(s, "layout");
    }
}

static void first_bubble_step(worksheet *s, bool has_own_first_bubble) {
    const bool is_porous = !known(s, "orifice_density");
    if (took(s, FBR_BRANCH_SEPARATE_ORIFICES)) {
        formula(s, "d_b0", "1.30*((u_0 - u_mf)/orifice_density)^0.4/g^0.2");
        cite(s, "separate orifices");
    } else {
        formula(s, "d_b0", is_porous && has_own_first_bubble ? "0.376*(u_0 - u_mf)^2" : "2.78*(u_0 - u_mf)^2/g");
        also_needs(s, is_porous ? "" : "orifice_density");
        cite(s, is_porous ? "porous plate" : "bubbles that touch");
    }
}

#define WERTHER_START "0.853*(1 + 0.272*100*(u_0 - u_mf))^(1/3)"

static void mori_wen_steps(worksheet *s, const fbr_bed_conventions *usual) {
    first_bubble_step(s, usual->has_own_first_bubble);
    formula(s, "d_bm", "0.652*(1e4*area*100*(u_0 - u_mf))^0.4/100");
    cite(s, "Mori and Wen");
}

static void werther_steps(worksheet *s, const fbr_bed_conventions *usual) {
    (void)usual;
    if (!known(s, "orifice_density")) {
        return;
    }
    first_bubble_step(s, false);
    if (took(s, FBR_BRANCH_CURVE_NOT_SHIFTED)) {
        rule(s, "z_origin", "d_b0", "the first bubble is no larger than the curve's start");
    } else {
        formula(s, "z_origin", "((100*d_b0/(" WERTHER_START "))^(1/1.21) - 1)/6.84");
    }
}

static void darton_steps(worksheet *s, const fbr_bed_conventions *usual) {
    (void)usual;
    if (known(s, "orifice_density")) {
        formula(s, "z_origin", "4/sqrt(orifice_density)");
    }
}

/* The bubble's size is the text before the height, the height, and the text after it. */
#define CURVE_OF_mori_wen "d_bm - (d_bm - d_b0)*exp(-0.3*", "/d_t)"
#define CURVE_OF_werther WERTHER_START "*(1 + 0.0684*100*", ")^1.21/100"
#define CURVE_OF_darton "0.54*(u_0 - u_mf)^0.4*", "^0.8/g^0.2"
#define AS_CURVE(constant, word, authors, name, range, ...) \
    [constant] = {name##_steps, CURVE_OF_##name, authors, FBR_FLAG(range)},
static const struct {
    void (*steps)(worksheet *s, const fbr_bed_conventions *usual);
    const char *before, *after, *authors;
    fbr_flags range;
} curves[] = {FBR_GROWTH_ROWS(AS_CURVE)};

void say_grown_size(const worksheet *s, fbr_growth growth, const char *height, message *text) {
    message_clear(text);
    if (growth != FBR_GROWTH_NONE) {
        say(text, known(s, "z_origin") ? "%s(%s + z_origin)%s" : "%s%s%s", curves[growth].before, height,
            curves[growth].after);
    }
}

static void largest_bubble_steps(worksheet *s, const fbr_powder_input *powder) {
    if (given(s, "d_b_max")) {
        return;
    }
    if (known(s, "d_p")) {
        terminal_velocity_step(s, powder, "u_t_coarse", 2.7);
    }
    const bool has_particle = available(s, "u_t_coarse");
    if (took(s, FBR_BRANCH_HELD_BY_TUBES) || (given(s, "d_te") && !has_particle)) {
        formula(s, "d_b_max", "1.25*d_te");
        cite(s, "between tubes");
    } else if (took(s, FBR_BRANCH_LEAST_D_B_MAX)) {
        rule(s, "d_b_max", "u_t_coarse g", "2*u_t_coarse^2/g is less than the 8 cm that beds of fine catalyst show");
        cite(s, "Geldart");
    } else if (known(s, "d_p")) {
        formula(s, "d_b_max", "2*u_t_coarse^2/g");
        cite(s, "Geldart");
    }
    also_needs(s, given(s, "d_te") ? "d_te" : "");
}

static void growth_steps(worksheet *s, const fbr_bed_input *in, const fbr_bed_conventions *usual) {

    if (in->bubble.growth == FBR_GROWTH_NONE) {
        if (usual->d_b > 0) {
            rule(s, "d_b", "", "the bubble that is usual in this model, which only sets the bed's density");
            cite(s, "assumed");
            as_detail(s);
        }
        return;
    }
    message grown;
    spacing_step(s, in->bubble.layout);
    curves[in->bubble.growth].steps(s, usual);
    largest_bubble_steps(s, &in->powder);
    say_grown_size(s, in->bubble.growth, "z_bubble", &grown);
    const bool is_limited = available(s, "d_b_max");
    formula(s, is_limited ? "d_b_growth" : "d_b", "%s", grown.text);
    cite(s, curves[in->bubble.growth].authors);
    if (is_limited) {
        const bool splits = took(s, FBR_BRANCH_GROWTH_STOPPED);
        formula(s, "d_b", splits ? "d_b_max" : "d_b_growth");
        also_needs(s, "d_b_max d_b_growth");
        cite(s, splits ? "growth stops at d_b_max" : curves[in->bubble.growth].authors);
    }
    has_valid_range(s, curves[in->bubble.growth].range | FBR_RANGE_GROWTH);
    uses(s, "growth");
}

static void velocity_steps(worksheet *s, const fbr_bubble_input *in) {
    formula(s, "u_f", "u_mf/eps_mf");
    const bool is_slowed = took(s, FBR_BRANCH_SLOWED_BY_WALL);
    const char *const widest = "0.711*sqrt(g*0.6*d_t)*1.2*exp(-1.49*0.6)";
    if (took(s, FBR_BRANCH_SLUG_SPEED)) {
        formula(s, "u_br", "0.35*sqrt(g*d_t)");
        also_needs(s, "d_b");
    } else if (took(s, FBR_BRANCH_WIDE_BUBBLE)) {
        formula(s, "u_br", "%s*(0.7 - d_b/d_t)/0.1 + 0.35*sqrt(g*d_t)*(d_b/d_t - 0.6)/0.1", widest);
    } else {
        formula(s, "u_br", "0.711*sqrt(g*d_b)%s", is_slowed ? "*1.2*exp(-1.49*d_b/d_t)" : "");
    }
    also_needs(s, in->wall_effect ? "d_t" : "");
    cite(s, is_slowed ? "Wallis's wall effect" : NULL);
    uses(s, "wall_effect");
    const char *const diameter = given(s, "d_te") ? "d_te" : "d_t";
    if (in->ub_method == FBR_UB_GELDART_A) {
        formula(s, "u_b", "1.55*(u_0 - u_mf + 14.1*(d_b + 0.005))*%s^0.32 + u_br", diameter);
        cite(s, "large bed, Geldart A");
    } else if (in->ub_method == FBR_UB_GELDART_B) {
        formula(s, "u_b", "1.6*(u_0 - u_mf + 1.13*sqrt(d_b))*%s^1.35 + u_br", diameter);
        cite(s, "large bed, Geldart B");
    } else {
        formula(s, "u_b", "u_0 - u_mf + u_br");
    }
    also_needs(s, "ub_method");
    has_valid_range(s, FBR_RANGE_LARGE_BED);
}

void bubble_steps(worksheet *s, const fbr_bed_input *in, const fbr_bed_conventions *usual) {
#define AS_FORMULA(constant, word, shift, formula) formula,
    static const char *const fractions[] = {FBR_DELTA_FORM_LIST(AS_FORMULA)};
    growth_steps(s, in, usual);
    velocity_steps(s, &in->bubble);
    formula(s, "delta", "%s",
            fractions[in->bubble.delta_form == FBR_DELTA_DEFAULT ? usual->delta_form : in->bubble.delta_form]);
    also_needs(s, "delta_form");
    formula(s, "f_total", "(1 - eps_mf)*(1 - delta)");
    formula(s, "eps_f", "1 - f_total");
    requires_result(s, usual->is_lenient ? "" : "u_0 u_f d_b u_br u_b f_total");
}

void bubble_solids_steps(worksheet *s) {
    if (given(s, "f_b")) {
        formula(s, "gamma_b", "f_b/delta");
    }
    formula(s, "f_b", "delta*gamma_b");
}

void cloud_exchange_step(worksheet *s) {
    formula(s, "K_bc", "4.5*u_mf/d_b + 5.85*sqrt(diffusivity)*g^0.25/d_b^1.25");
}

void wake_exchange_step(worksheet *s) {
    formula(s, "K_s", "3*(1 - eps_mf)*u_mf/((1 - delta)*eps_mf*d_b)");
}

void slug_steps(worksheet *s) {
    formula(s, "u_slug", "u_0 - u_mf + 0.35*sqrt(g*d_t)");
    formula(s, "delta", "(u_0 - u_mf)/u_slug");
    cite(s, "Hovmand and Davidson");
    has_valid_range(s, FBR_RANGE_SLUG);
    formula(s, "f_total", "(1 - eps_mf)*(1 - delta)");
    formula(s, "eps_f", "1 - f_total");
}
