/* The solids that have thermochemistry, and liquid water, at 1 bar. Heat contents include changes of phase.
 *
 * From McBride, Zehe and Gordon, NASA TP-2002-211556; FeO from NASA TM-4513. ZnS, ZnO and NiO are after Helgeson and
 * others (1978) and Shock and others (1997), as the CHNOSZ package tabulates them; their heat contents agree with
 * Perry's Handbook to 6%. */
#include "fbr/gas.h"

#include <string.h>

#define SOLID(own, phase, grams, formation, absolute_entropy, ...) \
    { \
        .name = own phase, .formula = (own), .molar_mass = (grams) / 1000, .enthalpy = (formation), \
        .entropy = (absolute_entropy), .is_solid = true, .heat_content = (const double[6]) { \
            __VA_ARGS__ \
        } \
    }

static const fbr_species solids[] = {
    SOLID("FeS2", "(s)", 119.9750, -171544, 52.92, 6709, 21085, 36348, 52428, 69327, 87046),
    SOLID("Fe2O3", "(s)", 159.6882, -824248, 87.40, 11565, 37801, 67282, 100401, 128907, 157399),
    SOLID("Fe3O4", "(s)", 231.5326, -1118383, 146.15, 16719, 55209, 101606, 149284, 189363, 228311),
    SOLID("Fe", "(s)", 55.8450, 0, 27.32, 2674, 8613, 15559, 24176, 35369, 42306),
    SOLID("CaCO3", "(s)", 100.0869, -1206600, 91.71, 9267, 30102, 52915, 77172, 102694, 129403),
    SOLID("CaO", "(s)", 56.0774, -634920, 38.10, 4585, 14374, 24456, 34640, 44924, 55345),
    SOLID("CaSO4", "(s)", 136.1406, -1434000, 107.00, 11124, 36539, 64933, 95689, 128599, 163576),
    SOLID("Ca(OH)2", "(s)", 74.0927, -985900, 83.40, 9391, 29692, 51749, 75303),
    SOLID("C", "(s)", 12.0107, 0, 5.73, 1040, 3944, 7637, 11795, 16240, 20878),
    SOLID("SiO2", "(s)", 60.0843, -910700, 41.46, 5013, 16978, 30769, 45351, 59339, 75947),
    SOLID("Al2O3", "(s)", 101.9613, -1675700, 50.92, 9020, 30136, 53541, 78059, 103271, 129093),
    SOLID("Al(OH)3", "(s)", 78.0036, -1293500, 68.44, 10626),
    SOLID("Ni", "(s)", 58.6934, 0, 29.87, 2776, 9028, 15539, 21839, 28412, 35300),
    SOLID("CuO", "(s)", 79.5454, -155645, 42.63, 4545, 14388, 24894, 35702, 46769, 58655),
    SOLID("Cu2O", "(s)", 143.0914, -170707, 92.40, 6652, 20857, 35988, 51748, 68290, 86279),
    SOLID("Cu", "(s)", 63.5460, 0, 33.15, 2539, 7728, 13119, 18726, 24643, 44165),
    SOLID("MgO", "(s)", 40.3044, -601600, 26.95, 4111, 13189, 22885, 32926, 43211, 53696),
    SOLID("MgCO3", "(s)", 84.3139, -1096000, 65.09, 8505, 28364, 51386, 77209, 105712),
    SOLID("H2O", "(l)", 18.0153, -285830, 69.94, 7709),
    SOLID("S", "(s)", 32.0650, 0, 32.07, 4646, 12161, 18712, 25112, 31512, 37912),
    SOLID("CaS", "(s)", 72.1430, -475000, 56.50, 4911, 14907, 25287, 36022, 47101, 58522),
    SOLID("FeS", "(s)", 87.9100, -99621, 60.31, 6039, 23342, 35303, 47079, 59244, 72373),
    SOLID("ZnSO4", "(s)", 161.4526, -980144, 110.54, 10972, 41954, 69669, 97843, 147173, 176210),
    SOLID("FeO", "(s)", 71.8444, -272035, 60.75, 5184, 15865, 27090, 38755, 50792, 63181),
    SOLID("ZnS", "(s)", 97.4550, -205016, 58.66, 4789, 14760, 25145, 35822, 46750),
    SOLID("ZnO", "(s)", 81.3894, -350460, 43.64, 4393, 13942, 24075, 34565, 45335, 56353),
    SOLID("NiO", "(s)", 74.6928, -239743, 37.99, 4854, 16435, 26974, 37851, 49066, 60618),
};

const fbr_species *fbr_solid_named(const char *name) {
    for (size_t i = 0; name && i < sizeof solids / sizeof *solids; i++) {
        if (strcmp(solids[i].name, name) == 0) {
            return &solids[i];
        }
    }
    return NULL;
}
