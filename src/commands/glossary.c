#include "commands/words.h"

#include "base/message.h"
#include "base/words.h"

#include <string.h>

/* Names with spaces between, and what holds for them. */
typedef struct {
    const char *names, *text;
} entry;

static const entry words[] = {
    {"u_0", "superficial velocity: the flow over the empty vessel's cross-section; u0, U"},
    {"u_mf", "minimum fluidizing velocity, or velocity at incipient fluidization; Umf"},
    {"u_mb", "minimum bubbling velocity"},
    {"u_t", "terminal, settling or free-fall velocity"},
    {"u_br", "rise velocity of a single bubble relative to the emulsion"},
    {"u_b", "rise velocity of the bubbles in a bubbling bed"},
    {"u_f", "interstitial velocity of the emulsion's gas"},
    {"eps_mf", "void fraction, or porosity, at minimum fluidization"},
    {"eps_f", "void fraction of the fluidized bed as a whole"},
    {"eps_m eps", "void fraction, or porosity, of the packed or static bed"},
    {"d_b", "effective, or equivalent, bubble diameter: that of a sphere of the bubble's volume"},
    {"d_b_max", "maximum stable bubble size"},
    {"d_t", "bed, tube or column diameter"},
    {"d_te", "effective, or hydraulic, diameter of a bed with internals"},
    {"d_p d_bed", "particle size; for a mixture the surface-volume mean, also Sauter mean, d32 or D[3,2]"},
    {"sphericity", "shape factor; phi_s or psi"},
    {"rho_s", "particle, apparent or envelope density, which counts the pores as part of the particle"},
    {"rho_bulk", "bulk density"},
    {"Ar", "Archimedes, or Galileo, number"},
    {"delta", "bubble fraction, or bubble holdup"},
    {"alpha", "wake fraction: the volume of a wake over that of its bubble; f_w"},
    {"gamma_b gamma_c gamma_e",
     "distribution of solids: the volume of solids in a region over the volume of the bubbles"},
    {"f_b f_c f_e f_total", "distribution of solids: the volume of solids over the volume of the bed"},
    {"K_bc", "gas interchange coefficient between bubble and cloud, per volume of bubble"},
    {"K_ce", "gas interchange coefficient between cloud and emulsion, per volume of bubble"},
    {"K_be", "overall gas interchange coefficient between bubble and emulsion, per volume of bubble"},
    {"K_s", "interchange coefficient of solids between wake and emulsion"},
    {"k", "rate constant per volume of catalyst; Levenspiel's k''', Kunii and Levenspiel's K_r, Fogler's k_cat"},
    {"k_mass", "rate constant per mass of catalyst; Levenspiel's k'"},
    {"K_R", "Fogler's overall transport coefficient for a first-order reaction"},
    {"K_f", "Kunii and Levenspiel's overall rate constant of the fluidized bed"},
    {"efficiency", "contact efficiency"},
    {"conversion", "fractional conversion; X_A"},
    {"weight", "mass of catalyst, or inventory; W"},
    {"height", "height of the expanded, or fluidized, bed; L_f or H_BFB"},
    {"height_mf", "L_mf"},
    {"height_settled", "height of the fixed, or static, bed; L_m"},
    {"damkohler", "dimensionless rate group, k tau"},
    {"diffusivity", "molecular diffusion coefficient; D_AB"},
    {"tdh", "transport disengaging height"},
    {"flux", "saturation carrying capacity, or entrainment flux above the tdh; G_s*"},
    {"solids_flux", "solids circulation rate, or mass velocity of solids; G_s"},
    {"loss_rates", "elutriation constants; kappa"},
    {"discharge", "overflow, or withdrawal; F_1"},
    {"solids_lost", "carryover that is not returned; F_2"},
    {"feed_rate", "feed, or make-up; F_0"},
    {"d_cut", "cut diameter; d_pc or x_50"},
    {"c_d", "discharge coefficient"},
    {"tau", "time for complete conversion of one particle"},
    {"h_bed", "bed-to-wall heat transfer coefficient; h_w"},
    {"activity", "mean activity of the catalyst, over that of a fresh one; a"},
    {"uniformity", "coefficient of uniformity; C_u"}};

static const entry sources[] = {
    {"u_br K_bc cloud_thickness", "Davidson and Harrison"},
    {"u_b delta cloud gamma_c gamma_e K_ce K_be K_R K_f K_f_r K_f_ar d_b0", "Kunii and Levenspiel"},
    {"decay solids_freeboard contact_freeboard flux_exit f_exit height_lean contact_lean activity",
     "Kunii and Levenspiel"},
    {"u_or distributor_drop K_s D_sv D_sv_small D_sv_large D_sh D_sh_fast H_bc Sh_bed Nu_bed", "Kunii and Levenspiel"},
    {"tau_film tau_ash tau_reaction solids_unconverted", "Levenspiel"},
    {"q_c", "Fryer and Potter"},
    {"geldart", "Geldart"},
    {"u_slug", "Stewart and Davidson"},
    {"z_slug", "Baeyens and Geldart"},
    {"inertia", "Ergun"},
    {"cp_g cp_mean", "NASA's tables, fitted"},
    {"turns penetration", "Lapple"},
    {"thermal_slowness motion_factor contact_factor", "Molerus"},
    {"h_radiation", "Stefan and Boltzmann"},
    {"u_cap", "Davies and Taylor"}};

/* Here letter case tells names apart, as in k_s and K_s. */
static const char *look_up(const entry *table, size_t count, const char *name) {
    for (const entry *each = table; each < table + count; each++) {
        const char *names = each->names;
        for (char own[NAME_SIZE]; next_word(&names, own);) {
            if (strcmp(own, name) == 0) {
                return each->text;
            }
        }
    }
    return NULL;
}

const char *book_words(const char *name) {
    return look_up(words, COUNT(words), name);
}

bool is_from_literature(const char *source) {
    return *source != lower_case(*source);
}

const char *source_of(const char *name, const char *cited) {
    const char *usual = look_up(sources, COUNT(sources), name);
    if (cited && (is_from_literature(cited) || !usual)) {
        return cited;
    }
    return usual ? usual : "definition or balance";
}
