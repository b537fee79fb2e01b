#include "report/plots/plots.h"

#include "drawing/surfaces.h"
#include "drawing/vessel.h"
#include "report/page.h"

/* Plants think in C or F, so a temperature keeps the unit that it was typed in, unless --units chooses another system.
 */
static shown_value show_as_typed(const page *p, size_t slot, double number) {
    const setting *s = p->at->request->settings[slot];
    shown_value value = page_show(p, slot, number);
    message ignored;
    message_clear(&ignored);
    unit u;
    if (s && case_quantity(p->c, slot)->dimension == TEMPERATURE && p->look->units == UNITS_SI) {
        const char *typed = *s->sweep.unit_text ? s->sweep.unit_text : s->usual_unit;
        if (*typed && unit_read(typed, TEMPERATURE, &u, &ignored)) {
            value.number = numeral_for_reading(round(1e6 * unit_from_si(&u, number)) / 1e6, p->digits + 1);
            value.unit = skip_blanks(typed);
        }
    }
    return value;
}
/* Fills in each {name} with its value and unit. False, with an empty label, if one has none, or is 0. */
static bool write_label(const page *p, const char *template, char label[LABEL_SIZE]) {
    message text;
    message_clear(&text);
    *label = '\0';
    for (const char *open = strchr(template, '{'); open; open = strchr(template, '{')) {
        char name[NAME_SIZE];
        (void)copy_text(name, sizeof name, open + 1, strcspn(open + 1, "}"));
        const size_t slot = schema_find_own(p->c->schema, name);
        const double number = case_number(p->c, slot);
        if (isnan(number) || number == 0) {
            return false;
        }
        shown_value value = show_as_typed(p, slot, number);
        say(&text, "%.*s%s%s%s", (int)(open - template), template, value.number.text, *value.unit ? " " : "",
            value.unit);
        template = strchr(open, '}') + 1;
    }
    say(&text, "%s", template);
    (void)copy_text(label, LABEL_SIZE, text.text, text.length);
    return true;
}

static void write_notes(const page *p, vessel_drawing *v) {
    static const char *const notes[NOTE_COUNT][NOTE_LINES] = {
        [NOTE_EXIT] = {"Gas out", "conversion {conversion}", "product {production}",
                       "solids lost, roughly {solids_lost}"},
        [NOTE_CYCLONES] = {"Cyclones", "{cyclone_count}: {cyclones} side by side, {cyclone_stages} in series",
                           "{d_cyclone} wide, {cyclone_height} high", "drop {cyclone_drop}"},
        [NOTE_CARRYOVER] = {"Freeboard", "carryover {carryover_low} to {carryover_high}"},
        [NOTE_BED] = {"Bed", "{weight} of solids", "at {temperature} and {pressure}",
                      "bubbles {d_b}, drop {pressure_drop}"},
        [NOTE_TUBES] = {"Tubes", "{tube_count} of {d_tube}, pitch {tube_pitch}", "duty {duty}",
                        "coolant at {t_coolant}"},
        [NOTE_PLATE] = {"Plate", "{orifices} holes or tuyeres, pitch {pitch}",
                        "holes of {d_or}, drop {distributor_drop}"},
        [NOTE_FEED] = {"Gas in, through the plenum", "{flow} in the bed, {u_0}", "fed at {t_feed}", "blower {power}"}};
    for (size_t i = 0; i < NOTE_COUNT; i++) {
        const bool is_absent = (i == NOTE_TUBES && !(v->tubes > 0)) || (i == NOTE_CYCLONES && v->cyclone_stages == 0);
        size_t count = 0;
        for (size_t line = 0; !is_absent && line < NOTE_LINES && notes[i][line]; line++) {
            count += write_label(p, notes[i][line], v->notes[i][count]);
        }
    }
}

static void measure(const fbr_design_input *in, const fbr_design_result *r, vessel_drawing *v) {
    const double d_cyclone = r->train.cyclones > 0 ? r->train.d_cyclone : 0;
    *v = (vessel_drawing){.d_shell = r->bank.d_shell,
                          .height = r->reactor.size.height,
                          .freeboard = r->elutriation.freeboard,
                          .d_b = r->reactor.bed.bubble.d_b,
                          .d_surface = r->elutriation.d_surface,
                          .tubes = r->bank.tube_count,
                          .d_tube = in->bank.d_tube,
                          .tube_pitch = r->bank.tube_pitch,
                          .tube_length = r->bank.tube_length,
                          .cyclone_stages = d_cyclone > 0 ? in->train.cyclone_stages : 0,
                          .d_cyclone = d_cyclone,
                          .barrel = d_cyclone > 0 ? r->train.dimensions.barrel : 0,
                          .cone = d_cyclone > 0 ? r->train.dimensions.cone : 0};
}

bool plot_vessel(output *terminal, const cursor *at, const style *look, message *why) {
    page p = page_for(terminal, at, look, 3);
    vessel_drawing v;
    measure(&at->c->input.design, &at->c->result.design, &v);
    (void)write_label(&p, "Fluidized bed, {d_shell} by {vessel_height}", v.title);
    (void)write_label(&p, "diameter {d_shell}", v.width_label);
    (void)write_label(&p, "bed {height}", v.bed_label);
    (void)write_label(&p, "freeboard {freeboard}", v.freeboard_label);
    (void)write_label(&p, "{vessel_height} high in all", v.height_label);
    write_notes(&p, &v);
    if (plot_takes_terminal(look)) {
        vessel_draw_text(&v, terminal);
        return true;
    }
    svg_file file;
    if (!svg_open(&file, look->plot, why)) {
        return false;
    }
    vessel_draw_svg(&v, &file.o);
    return svg_close(&file, why);
}
