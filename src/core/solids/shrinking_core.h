/* Particles of one size with a shrinking core (Levenspiel 1999, chapters 25 and 26). */
#ifndef FBR_CORE_SOLIDS_SHRINKING_CORE_H
#define FBR_CORE_SOLIDS_SHRINKING_CORE_H

/* The time that each step alone would need to convert the whole particle, s. */
typedef struct {
    double film, ash, reaction;
} fbr_core_times;

static inline double fbr_core_tau(fbr_core_times times) {
    return times.film + times.ash + times.reaction;
}

typedef struct {
    double converted, unconverted; /* each keeps its digits when it is small */
} fbr_progress;

/* After `time`, the same for every particle. */
fbr_progress fbr_core_in_plug_flow(fbr_core_times times, double time);

/* The mean over equal mixed stages that share the residence time. NaN if the integral does not converge. */
fbr_progress fbr_core_in_stages(fbr_core_times times, double residence_time, double stages);

#endif
