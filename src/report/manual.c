#include "report/help_pages.h"

#include "base/number.h"
#include "commands/commands.h"
#include "report/option_list.h"
#include <string.h>

#define RELEASE_DATE "2026-12-24"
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

enum { MOST_ENTRIES = 2000 };

/* The entries that stand in the page already. */
typedef struct {
    size_t count;
    struct {
        const quantity *q;
        double usual;
    } at[MOST_ENTRIES];
} entry_list;

static bool is_new(entry_list *listed, const schema *s, size_t slot) {
    const quantity *q = s->at[slot].q;
    const double usual = is_input(q) ? schema_default(s, slot) : NAN;
    for (size_t i = 0; i < listed->count; i++) {
        const quantity *other = listed->at[i].q;
        if (strcmp(other->name, q->name) == 0 && strcmp(other->meaning, q->meaning) == 0 &&
            is_input(other) == is_input(q) && (listed->at[i].usual == usual || isnan(usual))) {
            return false;
        }
    }
    if (listed->count < MOST_ENTRIES) {
        listed->at[listed->count].q = q;
        listed->at[listed->count++].usual = usual;
    }
    return true;
}

static void put_entries(output *o, const schema *s, bool are_inputs, entry_list *listed) {
    bool is_above[MAX_SLOTS] = {false};
    for (size_t slot = 0; slot < s->count; slot++) {
        const quantity *q = s->at[slot].q;
        if (is_input(q) != are_inputs || (is_above[slot] = !is_new(listed, s, slot))) {
            continue;
        }
        message text;
        message_clear(&text);
        if (are_inputs) {
            say_input_help(s, slot, &text);
        }
        put_item(o, are_inputs ? flag_of(q->name).text : q->name, unit_label(q->dimension, UNITS_SI),
                 are_inputs ? text.text : q->meaning);
    }
    const char *joint = ".PP\nAs above: ";
    for (size_t slot = 0; slot < s->count; slot++) {
        if (is_above[slot] && !(s->at[slot].q->traits & OF_SIEVE)) {
            put(o, joint);
            put_roff(o, are_inputs ? flag_of(s->at[slot].q->name).text : s->at[slot].q->name);
            joint = ", ";
        }
    }
    put(o, *joint == ',' ? ".\n" : "");
}

static void put_command_section(output *o, const command *c, entry_list *listed) {
    schema s;
    schema_build(&s, c);
    put_format(o, ".SH \"fbr %s\"\n", c->name);
    put_roff(o, c->title);
    put_format(o, ". For example:\n.IP\nfbr %s ", c->name);
    put_roff(o, c->example);
    put(o, "\n.SS Inputs\n");
    put_entries(o, &s, true, listed);
    put(o, ".SS Results\n");
    put_entries(o, &s, false, listed);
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
    entry_list listed = {0};
    for (size_t i = 0; command_at(i); i++) {
        put_command_section(o, command_at(i), &listed);
    }
}
