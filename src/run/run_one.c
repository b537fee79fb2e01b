/* One case, in each of its formats. */
#include "report/case_writer.h"
#include "report/columns.h"
#include "report/explain.h"
#include "report/text_report.h"
#include "report/warning_text.h"
#include "run/run.h"
#include "study/check.h"
#include "study/study.h"

bool answer_lone_case(job *j, message *why) {
    if (answer_case(j) == FBR_OK) {
        return true;
    }
    complain_of_warnings(j, j->c.warnings);
    describe_error(&j->c, why);
    return false;
}

void put_json_warning(output *o, unsigned warning, const char *text, bool is_first) {
    put_format(o, "%s\n    {\"code\": \"%s\", \"message\": ", is_first ? "" : ",", warning_code(warning));
    put_json_string(o, text);
    put_char(o, '}');
}

static void put_json(job *j, const column_set *set, const verdict *checked) {
    output *o = &j->out;
    put(o, "{\n  ");
    put_json_members(o, set->headings, set->cells, set->count, ",\n  ", false);
    if (has_option(j, OPT_EXPLAIN)) {
        put(o, ",\n  \"steps\": ");
        put_steps_as_json(j);
    }
    if (checked) {
        put_format(o, ",\n  \"check\": {\"agrees\": %s, \"verdict\": ", checked->agrees ? "true" : "false");
        put_json_string(o, checked->text.text);
        put_char(o, '}');
    }
    put(o, ",\n  \"warnings\": [");
    for (unsigned bit = 1; bit != 0 && bit <= j->c.warnings; bit <<= 1) {
        if (j->c.warnings & bit) {
            message text;
            message_clear(&text);
            describe_warning(j, bit, &text);
            put_json_warning(o, bit, text.text, (j->c.warnings & (bit - 1)) == 0);
        }
    }
    put(o, j->c.warnings ? "\n  ]\n}\n" : "]\n}\n");
}

/* What --get names must have a value. */
static bool has_each_value(const job *j, const column_set *set, message *why) {
    for (size_t i = 0; asks_by_name(j) && i < set->count; i++) {
        const bool is_asked = set->at[i].kind == COLUMN_RESULT || set->at[i].kind == COLUMN_PERCENTILE;
        if (is_asked && !set->cells[i].text && !isfinite(set->cells[i].number)) {
            return describe_lack(&j->c, set->at[i].slot, why);
        }
    }
    return true;
}

static void put_text(job *j, const column_set *set, const verdict *checked) {
    if (has_option(j, OPT_EXPLAIN)) {
        put_worked_solution(j);
    } else if (has_option(j, OPT_GET) && !has_option(j, OPT_SENSITIVITY)) {
        put_value_line(&j->out, set->cells, set->count, digits_for(j, FORMAT_CSV));
    } else if (!has_option(j, OPT_GET) && !checked) {
        put_report(j);
    }
    if (!has_option(j, OPT_GET) || has_option(j, OPT_SENSITIVITY)) {
        put_study(j);
    }
    if (checked) {
        put(&j->out, has_option(j, OPT_EXPLAIN) ? "\n" : "");
        put_verdict(&j->out, checked);
    }
}

exit_status run_one_case(job *j, message *why) {

    const bool is_row = j->format == FORMAT_CSV || (asks_for_all(j) && j->format != FORMAT_JSON);
    const column_purpose purpose =
        is_row ? COLUMNS_FOR_TABLE : (j->format == FORMAT_JSON ? COLUMNS_FOR_OBJECT : COLUMNS_FOR_LINE);
    column_set set;
    verdict checked;
    const bool is_checked = has_option(j, OPT_CHECK);
    if (!columns_choose(j, purpose, &set, why) || !answer_lone_case(j, why) ||
        (is_checked && !check_answers(j, &checked, why))) {
        return why->status;
    }
    j->c.warnings |= unused_warning(j);
    columns_fill(j, &set, NULL);
    if (!has_each_value(j, &set, why)) {
        return why->status;
    }
    if (j->format == FORMAT_JSON) {
        put_json(j, &set, is_checked ? &checked : NULL);
    } else if (j->format == FORMAT_CASE) {
        put_case_file(j);
    } else if (is_row) {
        put_csv_with_header(&j->out, set.headings, set.cells, set.count, digits_for(j, FORMAT_CSV));
    } else {
        put_text(j, &set, is_checked ? &checked : NULL);
    }
    (void)output_flush(&j->out);
    complain_of_warnings(j, j->c.warnings);
    return is_checked && !checked.agrees ? EXIT_FLAGGED : status_after_warnings(j, j->c.warnings);
}
