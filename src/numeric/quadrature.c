#include "numeric/calculus.h"

#include <math.h>
#include <stddef.h>

enum { MAX_PANELS = 200 };

typedef struct {
    double a, b, sum, error;
} panel;

/* The 15-point Kronrod rule, with its embedded 7-point Gauss rule for the error. */
static panel measure(fbr_function f, double a, double b) {
    static const double node[7] = {0.991455371120812639, 0.949107912342758525, 0.864864423359769073,
                                   0.741531185599394440, 0.586087235467691130, 0.405845151377397167,
                                   0.207784955007898468};
    static const double kronrod[8] = {0.022935322010529225, 0.063092092629978553, 0.104790010322250184,
                                      0.140653259715525919, 0.169004726639267903, 0.190350578064785410,
                                      0.204432940075298892, 0.209482141084727828};
    static const double gauss[8] = {0, 0.129484966168869693, 0, 0.279705391489276668,
                                    0, 0.381830050505118945, 0, 0.417959183673469388};
    const double middle = (a + b) / 2;
    const double half = (b - a) / 2;
    const double centre = f.at(middle, f.context);
    double fine = kronrod[7] * centre;
    double coarse = gauss[7] * centre;
    for (int i = 0; i < 7; i++) {
        const double pair = f.at(middle - half * node[i], f.context) + f.at(middle + half * node[i], f.context);
        fine += kronrod[i] * pair;
        coarse += gauss[i] * pair;
    }
    return (panel){a, b, fine * half, fabs((fine - coarse) * half)};
}

double fbr_integrate(fbr_function f, double a, double b, double tolerance) {
    if (a == b) {
        return 0;
    }
    panel panels[MAX_PANELS];
    panels[0] = measure(f, a, b);
    for (size_t count = 1; count < MAX_PANELS; count++) {
        double sum = 0;
        double error = 0;
        size_t worst = 0;
        for (size_t i = 0; i < count; i++) {
            sum += panels[i].sum;
            error += panels[i].error;
            worst = panels[i].error > panels[worst].error ? i : worst;
        }
        if (!(error > tolerance * fabs(sum) + 1e-300)) {
            return sum;
        }
        const panel whole = panels[worst];
        panels[worst] = measure(f, whole.a, (whole.a + whole.b) / 2);
        panels[count] = measure(f, (whole.a + whole.b) / 2, whole.b);
    }
    return NAN;
}
