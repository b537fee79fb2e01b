#include "report/case_writer.h"

#include "text/number.h"

#include <string.h>

static void put_text(output *o, const char *text) {
    const bool needs_quotes = strpbrk(text, "#;") || *text == '\'';
    put(o, needs_quotes ? "\"" : "");
    put_plain(o, text);
    put(o, needs_quotes ? "\"" : "");
}

/* In SI, which reads back exactly. A rate constant's unit follows the order, so it goes without. */
static void put_measure(output *o, const quantity *q, double number, bool is_normal_flow) {
    const char *si = dimension_follows_order(q->dimension) ? "" : unit_label(q->dimension, UNITS_SI);
    put_format(o, "%s%s%s%s", numeral_exact(number).text, *si ? " " : "", is_normal_flow ? "N" : "", si);
}

static void put_value(job *j, size_t slot) {
    const quantity *q = quantity_at(j, slot);
    const setting *s = j->settings[slot];
    const input_value v = s ? s->sweep.first : j->c.values[slot];
    if (s && s->sweep.kind != SWEEP_ONE) {
        put_text(&j->out, s->typed);
    } else if (is_numeric(q)) {
        put_measure(&j->out, q, v.number, v.is_normal_flow);
        if (s && s->sweep.is_uncertain) {
            put(&j->out, " +- ");
            put_measure(&j->out, q, s->sweep.spread, v.is_normal_flow);
        }
    } else {
        put_text(&j->out, is_text(q) ? (v.path ? v.path : v.text) : word_of(q, v.number));
    }
}

static void put_entry(job *j, size_t slot) {
    put_format(&j->out, "%s = ", quantity_at(j, slot)->name);
    put_value(j, slot);
    put_char(&j->out, '\n');
}

void put_case_file(job *j) {
    output *o = &j->out;
    const char *group = "";
    put_format(o, "# fbr case file, format 1. Run it with: fbr %s --case FILE\n", j->schema.command->name);
    for (size_t slot = 0; slot < j->schema.count; slot++) {
        const slot_entry *e = &j->schema.at[slot];
        if (!job_finds(j, slot) && (!j->settings[slot] || j->settings[slot]->sweep.kind != SWEEP_ONE)) {
            continue;
        }
        if (strcmp(group, e->group) != 0) {
            group = e->group;
            put_format(o, "\n[%s]\n", group);
        }
        put_entry(j, slot);
    }
    put(o, j->axis_count > 0 ? "\n[Sweeps, of which the last changes fastest]\n" : "");
    for (size_t axis = 0; axis < j->axis_count; axis++) {
        put_entry(j, j->axes[axis]);
    }
    if (j->study.uncertain_count > 0) {
        put_format(o, "\n[Uncertainty]\nsamples = %zu\nseed = %s\n", j->study.samples,
                   numeral_of((double)j->study.seed, 17).text);
    }
}
