/* The tables of a report with a kinetics file: what goes in and out, and each reaction in the feed. */
#ifndef FBR_REPORT_NETWORK_TABLE_H
#define FBR_REPORT_NETWORK_TABLE_H

#include "report/page.h"

/* Nothing for a case without one. */
void put_network_tables(const page *p);

#endif
