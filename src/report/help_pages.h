/* What fbr says about itself: help, the manual page and completions, all from the commands' tables. */
#ifndef FBR_REPORT_HELP_PAGES_H
#define FBR_REPORT_HELP_PAGES_H

#include "base/output.h"
#include "case/schema.h"

void put_usage(output *o);
/* Unless the user chose this command, the list of all comes first. */
void put_help(output *o, const schema *s, bool is_chosen);

/* The commands, or a chosen one's main inputs, on one screen. */
void put_short_help(output *o, const schema *s, bool is_chosen);
/* An input's meaning, with its choices and default. */
void say_input_help(const schema *s, size_t slot, message *text);

/* Help's closing paragraphs, ending in NULL. */
extern const char *const help_notes[];

extern const char *const exit_meanings[EXIT_FLAGGED + 1];

/* With is_chosen, it tells of that command's quantity alone. */
bool put_help_on_name(output *o, const schema *s, bool is_chosen, const char *name, message *why);

/* The manual page, in roff. */
void put_manual(output *o);

/* The shells' completion scripts. */
void put_bash_completion(output *o);
void put_zsh_completion(output *o);

#endif
