#include "report/help_pages.h"

#include "case/schema.h"
#include "commands/commands.h"
#include "report/option_list.h"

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
    put_format(o, "' ;;\n    '%s --get' | '%s --to' | '%s --target' | '%s --m'??imize | '%s --subject-to') choices='",
               c->name, c->name, c->name, c->name, c->name);
    put_names(o, &s, false);
    put_format(o, "' ;;\n    '%s '*) choices=\"$choices ", c->name);
    for (size_t slot = 0; slot < s.count; slot++) {
        if (is_input(s.at[slot].q)) {
            put_format(o, "%s ", flag_of(s.at[slot].q->name).text);
        }
    }
    put(o, "\" ;;\n");
}

/* Sets `choices` or `files` from `first`, the word after fbr, `previous` and `current`, the word at the cursor. It
 * leaves in `head` the part of that word which is done, such as --model= or the start of a list. */
static void put_chooser(output *o) {
    put(o, "    local head=\n"
           "    case $current in --*=*) previous=${current%%=*} head=${current%%=*}= current=${current#*=} ;; esac\n"
           "    [ -f \"$first\" ] && first=$(sed -n 's/^command *= *\\([a-z]*\\).*/\\1/p' -- \"$first\")\n"
           "    local command=reactor files= commands='");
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
           "    *' --case' | *' --batch' | *' --sieve' | *' --kinetics' | *' --dust' | *' --plot') files=yes ;;\n"
           "    *' --format') choices='" FORMAT_WORDS "' ;;\n"
           "    *' --units') choices='si cgs us' ;;\n"
           "    *' --completion') choices='bash zsh' ;;\n");
    for (size_t i = 0; command_at(i); i++) {
        put_command_arms(o, command_at(i));
    }
    put(o, "    esac\n"
           "    [ -n \"$files\" ] || case $current in *,*) head=$head${current%,*}, current=${current##*,} ;; esac\n");
}

/* bash makes = a word of its own. */
void put_bash_completion(output *o) {
    put(o, "# bash completion for fbr\n_fbr() {\n"
           "    local first=${COMP_WORDS[1]} previous=${COMP_WORDS[COMP_CWORD - 1]} current=${COMP_WORDS[COMP_CWORD]}\n"
           "    [ \"$current\" != = ] || current=\n"
           "    [ \"$previous\" != = ] || previous=${COMP_WORDS[COMP_CWORD - 2]}\n");
    put_chooser(o);
    put(o, "    COMPREPLY=()\n"
           "    [ -n \"$files\" ] || COMPREPLY=($(compgen -P \"$head\" -W \"$choices\" -- \"$current\"))\n"
           "}\ncomplete -o default -F _fbr fbr\n");
}

/* It works both from a folder of fpath and when it is sourced. */
void put_zsh_completion(output *o) {
    put(o, "#compdef fbr\n_fbr() {\n    local first=$words[2] previous=$words[CURRENT-1] current=$words[CURRENT]\n");
    put_chooser(o);
    put(o,
        "    [ -z \"$head\" ] || compset -p ${#head}\n"
        "    if [ -n \"$files\" ]; then _files; else compadd -- ${=choices} || _files; fi\n"
        "}\n"
        "if [ \"$funcstack[1]\" = _fbr ] && (( ${+CURRENT} )); then\n    _fbr \"$@\"\nelse\n"
        "    (( ${+functions[compdef]} )) || { autoload -Uz compinit && compinit -i -D; }\n    compdef _fbr fbr\nfi\n");
}
