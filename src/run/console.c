#include "run/runs.h"

exit_status console_conclude(console *io, const warning_list *warnings, bool is_strict) {
    progress_clear(&io->progress);
    (void)output_flush(&io->out);
    notes_print(&io->notes, io->errors);
    complain_of_warnings(io->errors, warnings);
    return warnings->set != 0 && is_strict ? EXIT_FLAGGED : EXIT_DONE;
}
