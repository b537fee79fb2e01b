/* The sizes and losses of a bed that is fed, or of a batch that loses its fines (Kunii and Levenspiel 1991, chapter
 * 14). */
#ifndef FBR_BALANCE_H
#define FBR_BALANCE_H

#include "fbr/cyclone.h"
#include "fbr/entrainment.h"

#ifdef __cplusplus
extern "C" {
#endif

typedef struct {
    double size; /* diameter, m */
    double rate; /* part of the bed's particles of this size that leaves with the gas, 1/s */
} fbr_loss_rate;

/* The caller owns the rates. A count of 0 means not given. */
typedef struct {
    const fbr_loss_rate *rates;
    size_t count;
} fbr_loss_rates;

/* Give two of weight, feed_rate and discharge; or weight and time. */
typedef struct {
    fbr_bed_input bed; /* Its powder is the feed, or the batch at the start. Its bubbles are not used. */
    double weight;     /* solids held in the bed, kg */
    double feed_rate;  /* solids that are fed, kg/s */
    double discharge;  /* solids that are drawn off, kg/s; may be 0 */
    double time;       /* s since the start of a batch, which has no feed, discharge or shrinking */
    fbr_elutriation_method elutriation_method; /* correlation for what the gas carries out */
    /* Set at most one of collection and d_cut. With neither, and no train.d_cyclone, all that is carried out is lost.
     */
    double collection;     /* part of that which the cyclones return, of every size alike */
    double d_cut;          /* size of which a stage returns half, m */
    double cyclone_stages; /* alike cyclones in series; unset for 1, or for 2 with train.d_cyclone */
    fbr_loss_rates
        loss_rates;     /* each size takes the rate of the nearest; they replace the gas, the vessel and the cyclones */
    double shrink_rate; /* fall of the diameter, as in burning, m/s; default 0 */
    double attrition;   /* part of its mass that a large particle loses, 1/s; default 0 */
    double d_min;       /* size at which particles stop shrinking, m; default 0 */
    /* With its d_cyclone set, cyclones of known size, which take the bed's own carryover. Its dust, solids_in, d_cut
     * and cyclone_stages are not used. */
    fbr_cyclone_train train;
} fbr_balance_input;

typedef struct {
    fbr_diagnosis diagnosis;
    fbr_bed_properties bed;                   /* its powder is the feed's */
    double weight;                            /* solids held in the bed, or at the start of a batch, kg */
    double feed_rate;                         /* solids that are fed, kg/s */
    double discharge;                         /* solids that are drawn off, kg/s */
    double solids_lost;                       /* solids that leave with the gas for good, kg/s */
    double solids_lost_low, solids_lost_high; /* kg/s; set by fbr_balance_find_range */
    double abraded;                           /* mass that is worn or burnt away, kg/s */
    double residence_time;                    /* weight/feed_rate, s */
    double d_bed;                             /* Sauter mean of the bed, m */
    double fines_bed;                         /* its mass fraction under 45 um */
    double d_lost;                            /* Sauter mean of the lost solids, m; unset if there are none */
    double weight_left;                       /* of a batch, kg */
    double feed_rate_min;                     /* kg/s, when the feed is too small to keep the weight */
    double size_trapped;                      /* m: a size that has no way out, if there is one */
    double time_empty;                        /* s, when a batch is washed out before the time */
    unsigned methods_failed;                  /* of the four in fbr_balance_find_range, those that have no solution */
    double cyclone_stages;                    /* as they were counted */
    fbr_cyclone_train_result train;           /* with train.d_cyclone */
} fbr_balance_result;

fbr_balance_input fbr_balance_defaults(void);

/* Allocates memory in proportion to the number of sizes, and frees it. */
fbr_status fbr_balance_solve(const fbr_balance_input *in, fbr_balance_result *out);

/* Solves the case with each elutriation method. It does nothing if the loss rates are given. */
void fbr_balance_find_range(const fbr_balance_input *in, fbr_balance_result *solved);

typedef enum { FBR_STREAM_BED, FBR_STREAM_LOST } fbr_stream;

/* The sizes of a solved bed or of its losses, coarsest first, with their exact Sauter mean. `classes` has room for
 * FBR_MAX_SIZE_CLASSES. The count is 0 if the stream is empty, or if there is no memory. */
fbr_sizes fbr_balance_sizes(const fbr_balance_input *in, const fbr_balance_result *solved, fbr_stream stream,
                            fbr_size_class *classes);

#ifdef __cplusplus
}
#endif

#endif
