/* One search for one aim: anneals the plans in each arithmetic, and proves the cheapest layouts. */
#ifndef SEARCH_SEARCHER_H
#define SEARCH_SEARCHER_H

#include "search/aim.h"
#include "search/plans.h"
#include "support/progress.h"

/* A proved design, before its bound is tightened. */
typedef struct {
    DesignSource *source; /* null for none; it has no plan or cache of its own */
    Cost cost;
    double score;
} Found;

static inline Found nothing_found(void)
{
    return (Found){.score = INFINITY};
}

/* Keeps the better one in `kept`, and frees the other. Returns whether that was `offered`. */
bool keep_better(Found *kept, Found offered);

/*
 * Work stands in for time, so that a search ends alike on every machine. A WORK_SECOND takes about
 * a second on one core of the PC that docs/architecture.md names.
 */
enum { WORK_SECOND = 10000000 };

typedef struct {
    long spent; /* by all the searches for one request */
    /* Unless null, it hears of the search several times a second, on the calling thread. */
    ShowActivity progress;
} Work;

typedef enum {
    STAGE_ONLY,   /* from nothing, and it tries hard to find something */
    STAGE_GLANCE, /* one short walk, and no build: only for searcher_best_energy */
    STAGE_UP,     /* more flash than in the stage before, if there was one */
    STAGE_BETWEEN /* near the stage before */
} SearchStage;

typedef struct {
    const Plans *plans;
    Work *work;
    long most_work; /* of all a searcher's runs together; two thirds of it once it has a design */
    Criteria criteria;
    const Plan *only_plan; /* null for all */
    int attempt;           /* each has other random walks */
} SearchTask;

/* It remembers its best layouts from one run to the next. */
typedef struct Searcher Searcher;

Searcher *searcher_new(SearchTask task);
void searcher_free(Searcher *searcher);

/* The best design within the aim whose score is below `to_beat`. The caller frees it. */
Found searcher_run(Searcher *searcher, SearchStage stage, Aim aim, double to_beat);

/* Of the last run; less is better. */
double searcher_best_energy(const Searcher *searcher);

/* Why nothing was found. */
typedef struct {
    double least_error; /* the least share of the budget that any estimate needed */
    bool lacked_monotony;
} Shortfall;

Shortfall searcher_shortfall(const Searcher *searcher);

/* No restart and no other aim brings a layout within the budget that is this far over it. */
static inline bool shortfall_is_hopeless(Shortfall shortfall)
{
    const double hopeless_error = 3;
    return isfinite(shortfall.least_error) && shortfall.least_error > hopeless_error;
}

#endif
