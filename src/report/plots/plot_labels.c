#include "report/plots/plot_labels.h"

#include "base/number.h"
#include "case/evaluate.h"

enum { LONGEST_TITLE_PART = 62 };

static const char *typed_unit(const cursor *at, size_t slot) {
    const request *r = at->request;
    for (size_t i = 0; at->batch && i < at->batch->table.column_count; i++) {
        if (at->batch->columns[i].slot == slot && *at->batch->table.columns[i].unit) {
            return at->batch->table.columns[i].unit;
        }
    }
    const setting *s = slot == r->goal.target_slot ? &r->goal.target : r->settings[slot];
    if (s && s->sweep.unit_text && *s->sweep.unit_text) {
        return s->sweep.unit_text;
    }
    return s && s->usual_unit && *s->usual_unit ? s->usual_unit : NULL;
}

shown_quantity shown_as_typed(const cursor *at, const style *look, size_t slot) {
    const style plain = {.units = look->units};
    shown_quantity shown = {quantity_at(at->request, slot), NULL, NULL, unit_si()};
    message ignored;
    message_clear(&ignored);
    column_heading h;
    if (!heading_of(at, &plain, shown.q, typed_unit(at, slot), &h, &shown.unit, &ignored)) {
        (void)heading_of(at, &plain, shown.q, NULL, &h, &shown.unit, &ignored);
    }
    shown.name = h.name;
    shown.unit_text = h.unit;
    return shown;
}

/* Percentiles cannot be converted by the nominal case's factor, so they and their results keep the column's unit. */
static bool keeps_own_unit(const cursor *at, const output_column *c) {
    const bool has_percentiles =
        at->request->uncertain_count > 0 && (c->kind == COLUMN_RESULT || c->kind == COLUMN_PERCENTILE);
    return c->kind == COLUMN_PROFILE || c->has_chosen_unit ||
           (has_percentiles && shown_as_typed(at, &(style){0}, c->slot).unit.basis != BASIS_SI);
}

shown_quantity shown_column(const cursor *at, const style *look, const column_set *columns, size_t i) {
    const output_column *c = &columns->at[i];
    if (keeps_own_unit(at, c)) {
        return (shown_quantity){c->q, c->q->name, columns->headings[i].unit, c->unit};
    }
    return shown_as_typed(at, look, c->slot);
}

double shown_number(const cursor *at, const column_set *columns, size_t i, const shown_quantity *shown) {
    const output_column *c = &columns->at[i];
    const double number = columns->cells[i].number;
    if (keeps_own_unit(at, c)) {
        return number;
    }
    return case_in_unit(at->c, &shown->unit, c->converts ? unit_to_si(&c->unit, number) : number);
}

void label_add(char label[LABEL_SIZE], const char *text) {
    const size_t length = strlen(label);
    (void)copy_text(label + length, LABEL_SIZE - length, text, strlen(text));
}

void label_add_words(char label[LABEL_SIZE], const cursor *at, const quantity *q) {
    message words;
    message_clear(&words);
    const char *conditions = strstr(q->meaning, " at bed conditions"); /* untrue of a flow in Nm3/h */
    say_of_fluid(at->c, q->meaning, conditions ? (size_t)(conditions - q->meaning) : (size_t)short_meaning_length(q),
                 &words);
    label_add(label, words.text);
}

void label_add_axis(char label[LABEL_SIZE], const cursor *at, const shown_quantity *shown) {
    message symbol;
    message_clear(&symbol);
    say(&symbol, *shown->unit_text ? ", %s [%.30s]" : ", %s%s", shown->name, shown->unit_text);
    label_add_words(label, at, shown->q);
    label_add(label, symbol.text);
}

void label_add_value(char label[LABEL_SIZE], const shown_quantity *shown, cell value) {
    message text;
    message_clear(&text);
    say(&text, "%s%s = %s%s%s", *label ? ", " : "", shown->name,
        value.text ? value.text : (isfinite(value.number) ? numeral_for_reading(value.number, 4).text : "?"),
        *shown->unit_text && *shown->unit_text != '%' ? " " : "", shown->unit_text);
    label_add(label, text.text);
}

static void add_list(char label[LABEL_SIZE], const cursor *at, const quantity *const *listed, size_t count) {
    char words[LABEL_SIZE] = "";
    char names[LABEL_SIZE] = "";
    for (size_t i = 0; i < count; i++) {
        label_add(words, list_joint(i, count, " and "));
        label_add_words(words, at, listed[i]);
        label_add(names, list_joint(i, count, " and "));
        label_add(names, listed[i]->name);
    }
    const bool is_short = count == 1 || strlen(words) <= LONGEST_TITLE_PART;
    if (!*label && is_short && is_letter(words[1]) && lower_case(*words) == *words && is_letter(*words)) {
        *words = (char)(*words - 'a' + 'A');
    }
    label_add(label, is_short ? words : (strlen(names) <= LONGEST_TITLE_PART ? names : "Results"));
}

void label_title(char label[LABEL_SIZE], const cursor *at, const quantity *const *drawn, size_t drawn_count,
                 const quantity *const *against, size_t against_count) {
    add_list(label, at, drawn, drawn_count);
    label_add(label, " against ");
    add_list(label, at, against, against_count);
}
