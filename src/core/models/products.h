/* A to R to S, and A to T, at first order in the bubbling bed (Kunii and Levenspiel 1991, chapter 12). */
#ifndef FBR_CORE_MODELS_PRODUCTS_H
#define FBR_CORE_MODELS_PRODUCTS_H

#include "core/models/model.h"

/* Finds K_f_ar and K_f_r, with the present bubbles and A's ratios. */
void fbr_product_prepare(const fbr_reactor *r);

double fbr_product_yield(const fbr_reactor *r, double z);

#endif
