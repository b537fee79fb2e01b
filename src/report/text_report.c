#include "report/reports.h"

#include "case/plan.h"
#include "commands/words.h"
#include "report/page.h"

static const char *remark_for(const page *p, const worksheet *s, size_t slot) {
    if (request_finds(p->at->request, slot)) {
        return page_how_found(p, slot);
    }
    if (p->c->given[slot] && !s->step_of[slot]) {
        return "given";
    }
    return s->step_of[slot] ? s->step_of[slot]->source : NULL;
}

/* NO_SLOT unless the case has such an end to the result's range. */
static size_t end_of_range(const case_state *c, size_t slot, const char *suffix) {
    char name[NAME_SIZE];
    (void)snprintf(name, sizeof name, "%s%s", case_quantity(c, slot)->name, suffix);
    const size_t end = schema_find_own(c->schema, name);
    return end != NO_SLOT && !(case_quantity(c, end)->traits & DETAIL) && case_has_value(c, end) ? end : NO_SLOT;
}

static void put_ranges(const page *p, const study *answer, size_t slot, bool is_shown[MAX_SLOTS]) {
    const size_t low = end_of_range(p->c, slot, "_low");
    const size_t high = end_of_range(p->c, slot, "_high");
    if (low != NO_SLOT && high != NO_SLOT && case_number(p->c, high) > case_number(p->c, low) * (1 + 1e-9)) {
        char label[3 * NAME_SIZE];
        (void)snprintf(label, sizeof label, "%s to %s", case_quantity(p->c, low)->name,
                       case_quantity(p->c, high)->name);
        page_put_range(p, slot, label, case_number(p->c, low), case_number(p->c, high));
        is_shown[low] = is_shown[high] = true;
    }
    for (size_t i = 0; answer->percentiles.levels && i < answer->watched.count; i++) {
        const double *levels = answer->percentiles.levels[i];
        if (answer->watched.slots[i] == slot && levels[0] < levels[PERCENTILES - 1]) {
            page_put_range(p, slot, "5% to 95% of the draws", levels[0], levels[PERCENTILES - 1]);
        }
    }
}
static void put_leading(page *p, const study *answer, const worksheet *s, size_t slot, bool is_shown[MAX_SLOTS]) {
    if (is_shown[slot]) {
        return;
    }
    if (case_has_value(p->c, slot)) {
        page_put_line(p, slot, remark_for(p, s, slot));
        put_ranges(p, answer, slot, is_shown);
        is_shown[slot] = true;
    } else if (!p->c->schema->command->summary && s->step_of[slot] && !s->plan.available[slot]) {
        message lack;
        message_clear(&lack);
        say_missing_flags(s, slot, &lack);
        if (p->is_markdown) {
            put_markdown_row(p->o, (const char *const[]){case_quantity(p->c, slot)->name, "", "", lack.text}, 4, NULL);
        } else {
            put_format(p->o, "  %-*s ", (int)p->name_width, case_quantity(p->c, slot)->name);
            put_wrapped(p->o, lack.text, p->name_width + 3, p->name_width + 3);
        }
    }
}

static const struct {
    const char *input, *result;
} asked_about[] = {{"k2", "yield"},       {"k2", "selectivity"},       {"k_side", "yield"}, {"k_side", "selectivity"},
                   {"kinetics", "yield"}, {"kinetics", "selectivity"}, {"sieve", "d_p"}};

static void put_headline(page *p, const study *answer, const worksheet *s, bool is_shown[MAX_SLOTS]) {
    const request *r = p->at->request;
    const char *names = r->schema->command->summary ? r->schema->command->summary : request_headline(r);
    char name[NAME_SIZE];
    put_format(p->o, "%s%s\n\n", p->is_markdown ? "# " : "", r->schema->command->title);
    page_start_table(p);
    for (const char *rest = names; next_word(&rest, name);) {
        p->name_width = strlen(name) > p->name_width ? strlen(name) : p->name_width;
    }
    for (size_t i = 0; request_unknown(r, i) != NO_SLOT; i++) {
        put_leading(p, answer, s, request_unknown(r, i), is_shown);
    }
    for (size_t i = 0; request_criterion(r, i) != NO_SLOT; i++) {
        put_leading(p, answer, s, request_criterion(r, i), is_shown);
    }
    while (next_word(&names, name)) {
        put_leading(p, answer, s, schema_find(r->schema, name), is_shown);
    }
    /* A brief report has no other place for what these inputs ask about. */
    for (size_t i = 0; p->is_brief && i < COUNT(asked_about); i++) {
        const size_t input = schema_find_own(r->schema, asked_about[i].input);
        const size_t result = schema_find_own(r->schema, asked_about[i].result);
        if (input != NO_SLOT && result != NO_SLOT && p->c->given[input] && case_has_value(p->c, result)) {
            put_leading(p, answer, s, result, is_shown);
        }
    }
}

/* A brief text gives only the codes, since the terminal shows the whole message beside it. */
static void put_warnings(const page *p, const warning_list *warnings) {
    if (warnings->set && (p->is_markdown || !p->is_brief)) {
        page_put_heading(p, "Warnings");
    }
    for (warning_set rest = warnings->set; rest; rest &= rest - 1) {
        const char *code = warning_code(first_warning(rest));
        message words;
        message_clear(&words);
        say_with_units(warnings->text[warning_index(rest)], p->look->units, &words);
        if (p->is_markdown) {
            put_format(p->o, "- `[%s]` ", code);
            page_put_words(p, words.text);
        } else if (p->is_brief) {
            put_format(p->o, "%s [%s]%s", rest == warnings->set ? "  Warnings:" : "", code,
                       rest & (rest - 1) ? "" : "\n");
        } else {
            say_first(&words, "- [%s] ", code);
            page_put_words(p, words.text);
        }
    }
}

/* A datasheet says what the vessel is fed. */
static void put_duty(page *p, const worksheet *s) {
    const char *names = "gas reactant flow u_0 t_feed temperature pressure";
    p->title = "Duty";
    for (char name[NAME_SIZE]; next_word(&names, name);) {
        const size_t slot = schema_find_own(p->c->schema, name);
        if (case_has_value(p->c, slot) && (p->c->given[slot] || s->plan.used[slot])) {
            page_put_line(p, slot, NULL);
        }
    }
    p->title = NULL;
}

static void say_verdict(const page *p, message *text) {
    message marked;
    message_clear(&marked);
    message_clear(text);
    if (p->c->schema->command->verdict) {
        p->c->schema->command->verdict(&p->c->input, &p->c->result, &marked);
    }
    say_with_units(marked.text, p->look->units, text);
}

/* After its first paragraph a verdict may have lists, each under an empty line and a heading. */
static void put_verdict(const page *p, char *text) {
    put(p->o, *text ? "\n" : "");
    for (char *rest = *text ? text : NULL; rest;) {
        const char *line = next_item(&rest, '\n');
        if (*line) {
            page_put_words(p, line);
        } else if (rest) {
            page_put_heading(p, next_item(&rest, '\n'));
        }
    }
}

/* Cuts the last item or sentence from a verdict. False once it is empty. */
static bool shorten(char *verdict) {
    char *end = strrchr(verdict, '\n');
    char *sentence = NULL;
    for (char *at = strstr(verdict, ". "); at; at = strstr(at + 1, ". ")) {
        sentence = at + 1;
    }
    const bool had_words = *verdict != '\0';
    *(end ? end : (sentence ? sentence : verdict)) = '\0';
    /* A heading does not stay without its list. */
    end = strrchr(verdict, '\n');
    if (end && end > verdict && end[-1] == '\n') {
        end[-1] = '\0';
    }
    return had_words;
}

/* The answers always stand. The verdict and the species take what room is left. */
static void put_brief_rest(const page *p, const study *answer) {
    const size_t most = (p->c->schema->command->summary ? BRIEF_SHEET_LINES : BRIEF_LINES) - 2;
    message verdict;
    say_verdict(p, &verdict);
    for (size_t slot = 0; slot < p->c->schema->count; slot++) {
        if (p->c->given[slot] && case_quantity(p->c, slot)->kind == SIEVE && !p->c->schema->command->summary) {
            put(p->o, p->is_markdown ? "\n" : "");
            page_put_words(p, case_material(p->c, slot)->reading);
        }
    }
    put_study(p->o, answer, p->look);
    const size_t before = p->o->used;
    put_network_tables(p);
    put_kinetics(p);
    if (output_lines(p->o) + 4 > most || p->c->schema->command->summary) {
        p->o->used = before;
    }
    const size_t start = p->o->used;
    do {
        message copy = verdict;
        p->o->used = start;
        put_verdict(p, copy.text);
    } while (output_lines(p->o) > most && shorten(verdict.text));
    put(p->o, "\n--full gives the whole report, and --explain each step (fbr " FBR_VERSION ").\n");
}

static void put_steps_by_group(page *p, const worksheet *s, const bool is_shown[MAX_SLOTS]) {
    const char *group = "";
    for (size_t slot = 0; slot < p->c->schema->count; slot++) {
        const slot_entry *e = &p->c->schema->at[slot];
        if (s->step_of[slot] && !p->c->given[slot] && !is_shown[slot] && !(e->q->traits & DETAIL) &&
            !s->step_of[slot]->is_detail && case_has_value(p->c, slot)) {
            p->title = strcmp(group, e->group) != 0 ? e->group : NULL;
            group = e->group;
            page_put_line(p, slot, s->step_of[slot]->source);
        }
    }
}

/* A datasheet's groups are whole, so they repeat its first page. It ends with its verdict. */
static void put_details(page *p, const study *answer, const worksheet *s, const bool is_shown[MAX_SLOTS]) {
    const bool is_datasheet = p->c->schema->command->summary != NULL;
    message verdict;
    say_verdict(p, &verdict);
    put(p->o, is_datasheet && p->is_markdown ? "\n# Appendix\n" : "");
    put_kinetics(p);
    put_steps_by_group(p, s, is_datasheet ? (const bool[MAX_SLOTS]){false} : is_shown);
    if (!is_datasheet) {
        put_verdict(p, verdict.text);
    }
    page_put_inputs(p, s, NULL);
    if (is_datasheet) {
        put_verdict(p, verdict.text);
    }
    put_study(p->o, answer, p->look);
}

void put_report(output *o, const study *answer, const style *look, const warning_list *warnings) {
    page p = page_for(o, &answer->at, look, digits_for(look, FORMAT_TEXT));
    const bool has_first_page = p.c->schema->command->summary && p.is_markdown;
    p.is_brief = look->is_brief && !has_first_page;
    worksheet s;
    worksheet_write(&s, p.c, true);
    bool is_shown[MAX_SLOTS] = {false};
    put_headline(&p, answer, &s, is_shown);
    put_warnings(&p, warnings);
    if (p.is_brief) {
        put_brief_rest(&p, answer);
        return;
    }
    if (has_first_page) {
        put_duty(&p, &s);
    }
    put_network_tables(&p);
    if (!look->is_brief) {
        put_details(&p, answer, &s, is_shown);
    }
    put(o, "\nfbr " FBR_VERSION "\n");
}
