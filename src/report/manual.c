/* The manual page and the shells' completions. */
#include "report/help.h"

#include <string.h>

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
    put(o, ".TH FBR 1 \"\" \"fbr " FBR_VERSION "\"\n.nh\n.ad l\n.SH NAME\nfbr \\- fluidized bed design\n"
           ".SH SYNOPSIS\n.B fbr\n[\\fICOMMAND\\fR] [\\fIOPTIONS\\fR]\n.SH DESCRIPTION\n"
           "Each command works out its results from the inputs listed under it. With no command, it is reactor.\n");
    for (size_t i = 0; help_notes[i]; i++) {
        put(o, ".PP\n");
        put_roff(o, help_notes[i]);
        put_char(o, '\n');
    }
    put(o, ".SH OPTIONS\n");
    for (const option *each = options; each < options + OPTION_COUNT; each++) {
        put_item(o, flag_of(each->name).text, each->value, each->meaning);
    }
    for (size_t i = 0; command_at(i); i++) {
        put_command_section(o, command_at(i));
    }
}

static void put_names(output *o, const schema *s, bool inputs) {
    for (size_t slot = 0; slot < s->count; slot++) {
        const quantity *q = s->at[slot].q;
        if (inputs ? is_input(q) && q->kind == NUMBER : q->out != 0) {
            put_format(o, "%s ", q->name);
        }
    }
}

/* The arms of a `case "$command $previous"` that set `choices`, or `files`; both shells read them. */
static void put_command_arms(output *o, const command *c) {
    schema s;
    schema_build(&s, c);
    for (size_t slot = 0; slot < s.count; slot++) {
        const quantity *q = s.at[slot].q;
        if (!is_input(q) || !(q->kind == WORD || q->kind == MIXTURE || q->kind == SPECIES)) {
            continue;
        }
        put_format(o, "    '%s %s') choices='", c->name, flag_of(q->name).text);
        for (size_t i = 0; q->kind == WORD ? q->words[i] != NULL : fbr_species_at(i) != NULL; i++) {
            put_format(o, "%s ", q->kind == WORD ? q->words[i] : fbr_species_at(i)->name);
        }
        put(o, "' ;;\n");
    }
    put_format(o, "    '%s --solve' | '%s --fit') choices='", c->name, c->name);
    put_names(o, &s, true);
    put_format(o, "' ;;\n    '%s --get' | '%s --to' | '%s --target') choices='", c->name, c->name, c->name);
    put_names(o, &s, false);
    put_format(o, "' ;;\n    '%s '*) choices=\"$choices ", c->name);
    for (size_t slot = 0; slot < s.count; slot++) {
        if (is_input(s.at[slot].q)) {
            put_format(o, "%s ", flag_of(s.at[slot].q->name).text);
        }
    }
    put(o, "\" ;;\n");
}

/* Sets `choices` or `files` from `first`, the word after fbr, and `previous`, the word before the cursor. */
static void put_chooser(output *o) {
    put(o, "    local command=reactor files= commands='");
    for (size_t i = 0; command_at(i); i++) {
        put_format(o, " %s", command_at(i)->name);
    }
    put(o, " ' choices='");
    for (const option *each = options; each < options + OPTION_COUNT; each++) {
        put_format(o, "--%s ", each->name);
    }
    put(o, "'\n"
           "    case $commands in *\" $first \"*) command=$first ;; esac\n"
           "    case $previous in *fbr) choices=\"$commands $choices\" ;; esac\n"
           "    case \"$command $previous\" in\n"
           "    *' --case' | *' --batch' | *' --sieve' | *' --plot') files=yes ;;\n"
           "    *' --format') choices='text json csv case' ;;\n"
           "    *' --units') choices='si cgs us' ;;\n"
           "    *' --completion') choices='bash zsh' ;;\n");
    for (size_t i = 0; command_at(i); i++) {
        put_command_arms(o, command_at(i));
    }
    put(o, "    esac\n");
}

void put_bash_completion(output *o) {
    put(o, "# bash completion for fbr\n_fbr() {\n"
           "    local first=${COMP_WORDS[1]} previous=${COMP_WORDS[COMP_CWORD - 1]}\n");
    put_chooser(o);
    put(o, "    COMPREPLY=()\n"
           "    [ -n \"$files\" ] || COMPREPLY=($(compgen -W \"$choices\" -- \"${COMP_WORDS[COMP_CWORD]}\"))\n"
           "}\ncomplete -o default -F _fbr fbr\n");
}

void put_zsh_completion(output *o) {
    put(o, "#compdef fbr\n    local first=$words[2] previous=$words[CURRENT-1]\n");
    put_chooser(o);
    put(o, "    if [ -n \"$files\" ]; then _files; else compadd -- ${=choices}; fi\n");
}
