#include "report/reports.h"

column_purpose purpose_for_one_case(const style *look) {
    if (look->format == FORMAT_JSON) {
        return COLUMNS_FOR_OBJECT;
    }
    const bool is_row = look->get && look->format == FORMAT_MARKDOWN;
    return !look->explains && (is_delimited(look->format) || is_row || asks_for_all(look)) ? COLUMNS_FOR_TABLE
                                                                                           : COLUMNS_FOR_LINE;
}

static void put_json(output *o, const case_state *c, const style *look, const column_set *set,
                     const claim_list *claims) {
    put(o, "{\n  ");
    put_json_members(o, set->headings, set->cells, set->count);
    if (look->explains) {
        put(o, ",\n  \"steps\": ");
        put_steps_as_json(o, c, digits_for(look, FORMAT_CSV));
    }
    if (claims) {
        put(o, ",\n  \"check\": ");
        put_check_as_json(o, c, claims);
    }
}

static void put_text(output *o, const study *s, const style *look, const column_set *set, const claim_list *claims,
                     const warning_list *warnings) {
    const bool is_line = look->get && !s->at.request->wants_sensitivity && !look->explains;
    const char *fence = look->format == FORMAT_MARKDOWN ? "```\n" : "";
    if (is_line) {
        put_value_line(o, set->cells, set->count, digits_for(look, FORMAT_CSV));
        return;
    }
    if (seeks_optimum(s->at.request) && !look->get) {
        put_optimum(o, s);
    }
    if (look->explains) {
        put(o, fence);
        put_worked_solution(o, &s->at, look);
        put(o, fence);
    } else if (!look->get && !claims) {
        put_report(o, s, look, warnings);
        return;
    }
    put_study(o, s, look);
    if (claims) {
        put(o, look->explains ? "\n" : "");
        put(o, fence);
        put_check(o, s->at.c, claims, digits_for(look, FORMAT_TEXT));
        put(o, fence);
    }
}

void put_one_case(output *o, const study *s, const style *look, const column_set *set, const claim_list *claims,
                  const warning_list *warnings) {
    if (look->format == FORMAT_JSON) {
        put_json(o, s->at.c, look, set, claims);
        put_assumptions_as_json(o, s);
        put_json_warnings(o, warnings);
    } else if (look->format == FORMAT_CASE) {
        put_case_file(o, s->at.request, s->at.c);
    } else if (purpose_for_one_case(look) == COLUMNS_FOR_TABLE) {
        const output_format format = look->format <= FORMAT_TEXT ? FORMAT_CSV : look->format;
        put_one_row(writer_for(look, format, o, set->headings, set->count), set->cells);
    } else {
        put_text(o, s, look, set, claims, warnings);
    }
}
