/* Conversion in ideal reactors of any order, at constant gas volume. */
#ifndef FBR_CORE_REACTOR_IDEAL_H
#define FBR_CORE_REACTOR_IDEAL_H

/* The Damkohler number is at the feed's concentration. */
double fbr_plug_conversion(double damkohler, double order);
double fbr_mixed_conversion(double damkohler, double order);

#endif
