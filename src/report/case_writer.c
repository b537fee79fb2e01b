#include "report/reports.h"

#include "base/number.h"
#include "base/platform.h"

#include <string.h>

static void put_inside_quotes(output *o, const char *text) {
    char piece[2 * NAME_SIZE];
    while (*text) {
        const size_t length = utf8_length(text) > 0 ? utf8_length(text) : 1;
        (void)copy_text(piece, sizeof piece, text, length);
        put_plain(o, *text == '"' ? "\"\"" : piece);
        text += length;
    }
}

static void put_text(output *o, const char *text) {
    const bool needs_quotes = strpbrk(text, "#;\"") || *text == '\'';
    put(o, needs_quotes ? "\"" : "");
    put_inside_quotes(o, text);
    put(o, needs_quotes ? "\"" : "");
}

/* In SI, which reads back exactly. A rate constant's unit follows the order, so it goes without. */
static void put_measure(output *o, const quantity *q, double number, unit_basis basis) {
    const char *si = dimension_follows_order(q->dimension) ? "" : basis_label(basis, q->dimension);
    put_format(o, "%s%s%s", numeral_exact(number).text, *si ? " " : "", si);
}

/* From the root, since there is no telling where the case will be saved. */
static void put_paths(output *o, const sweep *files) {
    char folder[4096];
    const bool has_folder = platform_working_folder(folder, sizeof folder);
    put_char(o, '"');
    for (size_t i = 0; i < files->count; i++) {
        const input_value v = sweep_value(files, i);
        const char *path = v.path ? v.path : v.text;
        put(o, i > 0 ? "," : "");
        if (has_folder && !platform_is_absolute(path) && strcmp(path, "-") != 0) {
            put_inside_quotes(o, folder);
            put_char(o, '/');
        }
        put_inside_quotes(o, path);
    }
    put_char(o, '"');
}

static void put_value(output *o, const request *r, const case_state *c, size_t slot) {
    const quantity *q = quantity_at(r, slot);
    const setting *s = r->settings[slot];
    const input_value v = s && !s->sweep.is_free ? s->sweep.first : c->values[slot];
    if (s && is_text(q) && names_a_file(q, v.text)) {
        put_paths(o, &s->sweep);
    } else if (s && s->sweep.kind != SWEEP_ONE) {
        put_text(o, s->typed);
    } else if (is_numeric(q)) {
        put_measure(o, q, v.number, v.basis);
        if (s && s->sweep.is_uncertain) {
            put(o, " +- ");
            put_measure(o, q, s->sweep.spread, v.basis);
        }
    } else {
        put_text(o, is_text(q) ? v.text : word_of(q, v.number));
    }
}

static void put_entry(output *o, const request *r, const case_state *c, size_t slot) {
    const setting *s = r->settings[slot];
    const bool is_as_typed = s && s->sweep.kind != SWEEP_ONE && *s->usual_unit;
    put_format(o, is_as_typed ? "%s [%.100s] = " : "%s = ", quantity_at(r, slot)->name,
               is_as_typed ? s->usual_unit : "");
    put_value(o, r, c, slot);
    put_char(o, '\n');
}

void put_case_file(output *o, const request *r, const case_state *c) {
    const char *group = "";
    put_format(o, "# fbr case file, format 2. Run it with: fbr FILE\ncommand = %s\n", r->schema->command->name);
    for (size_t slot = 0; slot < r->schema->count; slot++) {
        const slot_entry *e = &r->schema->at[slot];
        if (!request_finds(r, slot) && (!r->settings[slot] || r->settings[slot]->sweep.kind != SWEEP_ONE)) {
            continue;
        }
        if (strcmp(group, e->group) != 0) {
            group = e->group;
            put_format(o, "\n[%s]\n", group);
        }
        put_entry(o, r, c, slot);
    }
    put(o, r->axis_count > 0 ? "\n[Sweeps, of which the last changes fastest]\n" : "");
    for (size_t axis = 0; axis < r->axis_count; axis++) {
        put_entry(o, r, c, r->axes[axis]);
    }
    if (r->uncertain_count > 0) {
        put_format(o, "\n[Uncertainty]\nsamples = %zu\nseed = %s\n", r->samples, numeral_of((double)r->seed, 17).text);
    }
}
