#include "core/reactor/ideal.h"

#include "numeric/decay.h"
#include "numeric/roots.h"

#include <math.h>

double fbr_plug_conversion(double damkohler, double order) {
    if (order == 1) {
        return fbr_decayed(damkohler);
    }
    const double growth = (order - 1) * damkohler;
    return growth <= -1 ? 1 : -expm1(-log1p(growth) / (order - 1));
}

typedef struct {
    double damkohler, order;
} mixed_reactor;

static double mixed_balance(double conversion, void *context) {
    const mixed_reactor *m = context;
    return conversion - m->damkohler * pow(1 - conversion, m->order);
}

double fbr_mixed_conversion(double damkohler, double order) {
    if (order == 1) {
        return damkohler / (1 + damkohler);
    }
    const double most = fmin(damkohler, 1);
    if (order == 0 || !(damkohler > 0)) {
        return isnan(damkohler) ? damkohler : most;
    }
    mixed_reactor m = {damkohler, order};
    const fbr_function balance = {mixed_balance, &m};
    return fbr_root_between(balance, fbr_sample(balance, 0), fbr_sample(balance, most), 0).x;
}
