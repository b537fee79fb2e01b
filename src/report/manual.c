#include "report/help_pages.h"

#include "base/number.h"
#include "commands/commands.h"
#include "report/option_list.h"

#define RELEASE_DATE "2026-12-21"
static void put_roff(output *o, const char *text) {
    for (; *text; text++) {
        put(o, *text == '-' ? "\\" : "");
        put(o, *text == '\'' ? "\\(aq" : (char[]){*text, '\0'});
    }
}

static void put_item(output *o, const char *name, const char *detail, const char *meaning) {
    put(o, ".TP\n\\fB");
    put_roff(o, name);
    put(o, *detail ? "\\fR \\fI" : "");
    put_roff(o, detail);
    put(o, "\\fR\n");
    put_roff(o, meaning);
    put_char(o, '\n');
}

static void put_command_section(output *o, const command *c) {
    schema s;
    schema_build(&s, c);
    put_format(o, ".SH \"fbr %s\"\n", c->name);
    put_roff(o, c->title);
    put_format(o, ". For example:\n.IP\nfbr %s ", c->name);
    put_roff(o, c->example);
    for (int is_result = 0; is_result < 2; is_result++) {
        put(o, is_result ? ".SS Results\n" : "\n.SS Inputs\n");
        for (size_t slot = 0; slot < s.count; slot++) {
            const quantity *q = s.at[slot].q;
            message text;
            message_clear(&text);
            if (!is_result && is_input(q)) {
                say_input_help(&s, slot, &text);
                put_item(o, flag_of(q->name).text, unit_label(q->dimension, UNITS_SI), text.text);
            } else if (is_result && q->out && !is_input(q)) {
                put_item(o, q->name, unit_label(q->dimension, UNITS_SI), q->meaning);
            }
        }
    }
}

void put_manual(output *o) {
    put(o, ".TH FBR 1 " RELEASE_DATE " \"fbr " FBR_VERSION "\"\n.nh\n.ad l\n.SH NAME\nfbr \\- fluidized bed design\n"
           ".SH SYNOPSIS\n.B fbr\n[\\fICOMMAND\\fR] [\\fIFILE\\fR] [\\fIOPTIONS\\fR]\n.br\n.B fbr "
           "help\n[\\fICOMMAND\\fR|\\fINAME\\fR]\n.SH DESCRIPTION\n"
           "Each command works out its results from the inputs listed under it. With no command, it is that of the "
           "case FILE, or else reactor.\n");
    for (size_t i = 0; help_notes[i]; i++) {
        put(o, ".PP\n");
        put_roff(o, help_notes[i]);
        put_char(o, '\n');
    }
    put(o, ".SH \"EXIT STATUS\"\n");
    for (size_t status = 0; status <= EXIT_FLAGGED; status++) {
        put_item(o, numeral_of((double)status, 1).text, "", exit_meanings[status]);
    }
    put(o, ".SH OPTIONS\n");
    for (const option *each = options; each < options + OPTION_COUNT; each++) {
        put_item(o, flag_of(each->name).text, each->value, each->meaning);
    }
    for (size_t i = 0; command_at(i); i++) {
        put_command_section(o, command_at(i));
    }
}
