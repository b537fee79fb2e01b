/* Sieve numbers. */
#ifndef FBR_UNITS_MESH_H
#define FBR_UNITS_MESH_H

#include "base/message.h"

typedef enum { MESH_NONE, MESH_US, MESH_TYLER } mesh_series;

/* The aperture in m. A number that is no sieve of the series is refused. */
bool mesh_aperture(mesh_series series, double number, double *aperture, message *why);

#endif
