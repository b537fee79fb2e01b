#include "units/units.h"
#include <math.h>

/* The US series of ASTM E11: the aperture in um, its number, and the nearest Tyler mesh or 0. */
static const float sieves[][3] = {{5600, 3.5F, 3.5F}, {4750, 4, 4},    {4000, 5, 5},    {3350, 6, 6},    {2800, 7, 7},
                                  {2360, 8, 8},       {2000, 10, 9},   {1700, 12, 10},  {1400, 14, 12},  {1180, 16, 14},
                                  {1000, 18, 16},     {850, 20, 20},   {710, 25, 24},   {600, 30, 28},   {500, 35, 32},
                                  {425, 40, 35},      {355, 45, 42},   {300, 50, 48},   {250, 60, 60},   {212, 70, 65},
                                  {180, 80, 80},      {150, 100, 100}, {125, 120, 115}, {106, 140, 150}, {90, 170, 170},
                                  {75, 200, 200},     {63, 230, 250},  {53, 270, 270},  {45, 325, 325},  {38, 400, 400},
                                  {32, 450, 0},       {25, 500, 0},    {20, 635, 0}};

bool sieve_aperture(sieve_standard series, double number, double *aperture, message *why) {
    double below = 0;
    double above = 0;
    for (size_t i = 0; i < COUNT(sieves) && sieves[i][series] > 0; i++) {
        const double own = sieves[i][series];
        if (own == number) {
            *aperture = sieves[i][0] / 1e6;
            return true;
        }
        below = own < number ? own : below;
        above = own > number && above == 0 ? own : above;
    }
    say(why, "there is no %s sieve number %g; the nearest %s %g", series == MESH_US ? "US" : "Tyler", number,
        below > 0 && above > 0 ? "are" : "is", below > 0 ? below : above);
    if (below > 0 && above > 0) {
        say(why, " and %g", above);
    }
    return REFUSE(why, ". Or give the aperture, as in 250um");
}

bool is_standard_sieve(double aperture) {
    /* um: the older US apertures, ISO 565's series R10, and the coarse sieves of ASTM E11. */
    static const float others[] = {37,   44,   62,   74,   88,    105,   149,   177,   210,   297,  354,  420,  590,
                                   595,  707,  840,  841,  1190,  1410,  1680,  2380,  2830,  3360, 4760, 40,   50,
                                   80,   100,  160,  200,  315,   400,   630,   800,   1250,  1600, 2500, 3150, 5000,
                                   6300, 6700, 8000, 9500, 10000, 11200, 12500, 16000, 19000, 25000};
    for (size_t i = 0; i < COUNT(sieves) + COUNT(others); i++) {
        const double own = i < COUNT(sieves) ? sieves[i][0] : others[i - COUNT(sieves)];
        if (fabs(1e6 * aperture / own - 1) < 1e-6) {
            return true;
        }
    }
    return false;
}
