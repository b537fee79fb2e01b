/* Matches a batch's headings to the command's inputs. */
#ifndef FBR_STUDY_BATCH_COLUMNS_H
#define FBR_STUDY_BATCH_COLUMNS_H

#include "study/batch.h"

/* Reads the table's header, and marks its inputs in r->has_column. *b starts as zero; close it in any event. */
bool batch_open(batch *b, const char *path, request *r, note_list *notes, message *why);

/* Does a column bear an added name? */
bool batch_has_added_columns(const batch *b);

/* Carries such columns as text after all, since the library refuses them beside the other inputs. */
void batch_carry_added_columns(batch *b, request *r, note_list *notes);

#endif
