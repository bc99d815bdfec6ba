/* One plan, with what it takes to judge its layouts: quickly by estimate, or fully by proof. */
#ifndef SEARCH_EVALUATOR_H
#define SEARCH_EVALUATOR_H

#include "backend/cost.h"
#include "model/design.h"
#include "model/prove/proof.h"
#include "search/fit/draft.h"
#include "search/survey.h"

typedef struct {
    double errors[BINS];    /* before rounding, over the tolerance */
    double roundings[BINS]; /* real values */
    int degree;             /* without the highest terms, where they are 0 throughout */
    int least_bytes;
} KernelEstimate;

/* Most steps of a search leave most kernels as they were, so each keeps its last few drafts. */
enum { KEPT_DRAFTS = 16 };

typedef struct {
    KernelShape shape;
    KernelTable table; /* without coefficients where the slot is free */
    KernelEstimate estimate;
    long last_used;
} KeptDraft;

typedef struct {
    bool prices_blocks; /* a design costs what its NAME_block would with pairs */
    bool allows_long_proofs;
} Criteria;

typedef struct {
    const Plan *plan;
    const Survey *survey;
    Design *const *earlier;
    size_t earlier_count;
    Criteria criteria;
    long work; /* in the units of WORK_SECOND */
    long estimate_count;
    Drafter *drafters[MAX_NODES];
    KeptDraft *kept[MAX_NODES];
    long clock;
    /* Scratch. */
    int base_bytes[MAX_NODES];
    int more_bytes;
    Lowered lowered;
    Program function;
    const KernelEstimate *estimates[MAX_NODES];
    float *totals;
} Evaluator;

typedef struct {
    bool is_sound;
    Cost cost;
    int shared_flash;   /* the part that an earlier function has paid for */
    double error;       /* as a share of the budget */
    int idle_entries;   /* in tables that the function never reads, but a header must record */
    double loose_share; /* of a proved error: what more proving might take off */
} Verdict;

/* It serves one thread at a time. */
Evaluator *evaluator_new(const Survey *survey, Design *const earlier[], size_t earlier_count,
                         Criteria criteria);
void evaluator_free(Evaluator *evaluator);

typedef struct {
    double error;   /* as a share of the budget */
    int more_bytes; /* in any one table than it has in the base layout */
} EstimateLimits;

/*
 * Tens of microseconds. Leaves evaluator->lowered.knobs_read for that layout. One that passes a
 * limit is called unsound, and is not priced. A kernel loses the terms that come to 0.
 */
Verdict evaluator_estimate(Evaluator *evaluator, Layout *layout, EstimateLimits limits);

/* Makes the layout that was estimated last the base. */
void evaluator_set_base(Evaluator *evaluator);

/*
 * Tunes the tables, finds the margins, and proves the result. It is unsound also where it is not
 * monotone and must be. The caller frees the source, which has no plan or cache of its own.
 * `most_work` is as in a Prover.
 */
Verdict evaluator_build(Evaluator *evaluator, const Layout *layout, long most_work,
                        DesignSource **source);

/* The rest serves evaluator.c, estimate.c and build.c. */

/* A copy of the table of the same kernel in an earlier function. False where there is none. */
bool evaluator_borrow(const Evaluator *evaluator, NodeId id, const KernelShape *shape,
                      KernelTable *table);
Verdict evaluator_price(Evaluator *evaluator, const Lowered *lowered);

#endif
