/* A powder in a gas or liquid: mean size, minimum fluidization, terminal velocity and Geldart group. */
#ifndef FBR_PARTICLE_H
#define FBR_PARTICLE_H

#include "fbr/gas.h"

#ifdef __cplusplus
extern "C" {
#endif

enum { FBR_MAX_SIZE_CLASSES = 10000 };

typedef struct {
    double size;     /* diameter, m */
    double fraction; /* by mass. The sum must be 1 to within 1%, and is scaled to 1. */
} fbr_size_class;

typedef struct {
    double low, high; /* the least and the greatest diameter in a class, m */
} fbr_size_edges;
/* The caller owns the classes. A count of 0 means not given. */
typedef struct {
    const fbr_size_class *classes;
    size_t count;
    bool open_top;               /* the largest class has no measured upper size */
    const fbr_size_edges *edges; /* one for each class, or NULL if they are not known */
} fbr_sizes;

typedef struct {
    double aperture; /* opening of the sieve, m */
    double retained; /* mass, in any one unit */
} fbr_sieve;

/* Turns a stack of sieves, in ascending order of aperture, into at most `count` classes stored in `classes`.
 * A class has the mean of its two apertures; mass on the top sieve spans to sqrt(2) times its aperture. */
fbr_status fbr_sizes_from_sieves(const fbr_sieve *sieves, size_t count, fbr_size_class *classes, fbr_sizes *sizes);

/* 1/sum(fraction/size), m. */
double fbr_sauter_mean(const fbr_sizes *sizes);
/* The size, m, below which this part of the mass lies. That part is linear in ln d within a class, or in d if the class
 * starts at 0. Without edges, each size stands at the middle of its own mass. */
double fbr_size_passing(const fbr_sizes *sizes, double part);

typedef struct {
    double passing; /* part of the mass that is finer, above 0 and below 1 */
    double size;    /* m */
} fbr_percentile;

enum { FBR_PERCENTILE_CLASSES = 50 };

/* A powder through two or more percentiles, which rise in both figures. The normal quantile of the mass that passes is
 * linear in ln d between and beyond them. Both arrays have room for FBR_PERCENTILE_CLASSES + count classes. */
fbr_status fbr_sizes_from_percentiles(const fbr_percentile *points, size_t count, fbr_size_class *classes,
                                      fbr_size_edges *edges, fbr_sizes *sizes);

/* Unset for a powder of one size. */
typedef struct {
    double d_10, d_50, d_60, d_90; /* m, below which that percentage of the mass lies */
    double uniformity;             /* d_60/d_10 */
} fbr_size_spread;

/* X(constant, word, authors, a, b), where Re_mf = sqrt(a^2 + b Ar) - a for Re_mf from 0.001 to 4000, as tabulated by
 * Kunii and Levenspiel (1991), chapter 3. The default is Ergun's if eps_mf is given, else Wen and Yu's. */
#define FBR_UMF_METHOD_LIST(X) \
    X(FBR_UMF_DEFAULT, "", NULL, 0, 0) \
    X(FBR_UMF_ERGUN, "ergun", "Ergun", 0, 0) \
    X(FBR_UMF_LAMINAR, "laminar", "Ergun, laminar term", 0, 0) \
    X(FBR_UMF_WEN_YU, "wen-yu", "Wen and Yu", 33.7, 0.0408) \
    X(FBR_UMF_RICHARDSON, "richardson", "Richardson", 25.7, 0.0365) \
    X(FBR_UMF_SAXENA, "saxena", "Saxena and Vogel", 25.3, 0.0571) \
    X(FBR_UMF_BABU, "babu", "Babu and others", 25.3, 0.0651) \
    X(FBR_UMF_GRACE, "grace", "Grace", 27.2, 0.0408) \
    X(FBR_UMF_CHITESTER, "chitester", "Chitester and others", 28.7, 0.0494)
typedef enum { FBR_UMF_METHOD_LIST(FBR_CHOICE_CONSTANT) } fbr_umf_method;

#define FBR_GELDART_LIST(X) \
    X(FBR_GELDART_UNKNOWN, "") \
    X(FBR_GELDART_A, "A") \
    X(FBR_GELDART_B, "B") \
    X(FBR_GELDART_C, "C") \
    X(FBR_GELDART_D, "D")
typedef enum { FBR_GELDART_LIST(FBR_CHOICE_CONSTANT) } fbr_geldart;

#define FBR_REGIME_LIST(X) \
    X(FBR_REGIME_UNKNOWN, "") \
    X(FBR_REGIME_FIXED, "fixed") \
    X(FBR_REGIME_BUBBLING, "bubbling") \
    X(FBR_REGIME_TURBULENT, "turbulent") \
    X(FBR_REGIME_SMOOTH, "smooth") \
    X(FBR_REGIME_FAST, "fast") \
    X(FBR_REGIME_WASHED_OUT, "washed-out")
typedef enum { FBR_REGIME_LIST(FBR_CHOICE_CONSTANT) } fbr_regime;

/* Haider and Levenspiel's explicit formula, or their drag curve. The default is the first in a gas, the second in a
 * liquid. */
#define FBR_UT_METHOD_LIST(X) \
    X(FBR_UT_DEFAULT, "") \
    X(FBR_UT_EXPLICIT, "explicit") \
    X(FBR_UT_DRAG, "drag")
typedef enum { FBR_UT_METHOD_LIST(FBR_CHOICE_CONSTANT) } fbr_ut_method;

typedef struct {
    double d_p;                /* particle diameter, m; one of d_p and sieve */
    fbr_sizes sieve;           /* size table */
    double rho_s;              /* kg/m3, of a particle with its pores */
    double sphericity;         /* shape factor; default 1 */
    double eps_mf;             /* voidage at minimum fluidization. A given value replaces the estimate, */
    double u_mf;               /* minimum fluidization velocity, m/s; replaces the computed one */
    double u_t;                /* terminal velocity, m/s; replaces the computed one */
    fbr_umf_method umf_method; /* correlation for u_mf */
    double rho_bulk;           /* kg/m3, as poured. It gives eps_m, and eps_mf if that is not given. */
    fbr_ut_method ut_method;   /* formula for u_t */
} fbr_powder_input;

typedef struct {
    double d_p;                /* particle diameter, m */
    double Ar;                 /* Archimedes number */
    double d_p_star;           /* dimensionless particle size */
    double eps_mf;             /* voidage at minimum fluidization */
    double Re_mf;              /* Reynolds number at u_mf */
    double u_mf;               /* minimum fluidization velocity, m/s */
    double u_t;                /* terminal velocity, m/s */
    double u_c;                /* velocity where turbulence starts, m/s */
    fbr_umf_method umf_method; /* the one used; FBR_UMF_DEFAULT if none was */
    fbr_geldart geldart;       /* Geldart group */
    double eps_m;              /* from rho_bulk */
    fbr_ut_method ut_method;   /* the one used */
} fbr_powder_properties;

/* Where the regimes change, and where a velocity lies among them. A liquid has no u_mb or u_se. */
typedef struct {
    double u_mf_low;    /* least u_mf of four correlations, m/s */
    double u_mf_high;   /* greatest of them, m/s */
    double fines;       /* mass fraction under 45 um */
    double u_mb;        /* velocity where bubbles start, m/s */
    double u_se;        /* velocity where a fast bed starts, m/s */
    double u_star;      /* u_0, without a unit */
    double entrainable; /* mass fraction whose u_t is below u_0 */
} fbr_regime_bounds;

/* X(constant, word, delta_form, kce_velocity, kce_constant): what a book supplies where it is not given. The first
 * leaves delta_form to the model. Fogler's also has the laminar u_mf, and Mori and Wen's own first bubble on a porous
 * plate. */
#define FBR_BOOK_LIST(X) \
    X(FBR_BOOK_LEVENSPIEL, "levenspiel", FBR_DELTA_DEFAULT, FBR_KCE_UBR, 6.77) \
    X(FBR_BOOK_KL1968, "kl1968", FBR_DELTA_EXCESS, FBR_KCE_UB, 6.78) \
    X(FBR_BOOK_FOGLER, "fogler", FBR_DELTA_WAKE, FBR_KCE_UB, 6.78)
typedef enum { FBR_BOOK_LIST(FBR_CHOICE_CONSTANT) } fbr_book;

typedef struct {
    double g; /* acceleration of gravity, m/s2; default 9.80665 */
    fbr_gas_input gas;
    fbr_powder_input powder;
    double u_0;    /* superficial gas velocity, m/s; only for the regime */
    double fines;  /* mass fraction under 45 um; unset for that of the sizes, or else 0 */
    fbr_book book; /* Fogler's takes the laminar u_mf */
} fbr_particle_input;

typedef struct {
    fbr_diagnosis diagnosis;
    fbr_gas_properties gas;
    fbr_powder_properties powder;
    fbr_regime regime; /* state of the bed at u_0 */
    fbr_regime_bounds bounds;
    fbr_size_spread spread;
} fbr_particle_result;

fbr_particle_input fbr_particle_defaults(void);
fbr_status fbr_particle_solve(const fbr_particle_input *in, fbr_particle_result *out);

#ifdef __cplusplus
}
#endif

#endif
