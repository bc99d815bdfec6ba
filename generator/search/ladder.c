/*
 * Annealing is a game of chance, so a search that took --max-flash as its limit could give slower
 * code for more flash. Here the limits of the searches form a fixed tree: they double until a
 * design is too large, and then halve the gap. Each design must be faster than the smaller ones on
 * its way, and slower than the larger ones. --max-flash says only which way to go, and where to
 * stop.
 */
#include "search/ladder.h"

/* Most functions of two inputs fit in the first. The second is the default limit. */
enum { FIRST_RUNG = 512, MODEST_FLASH = 2048 };

/* A narrower gap is not worth another search. */
static const double least_gap = 1.04;

/* Where no smaller design is known, the gap is taken to reach down to this share. */
static const double widest_gap = 0.55;

/* With the advice, these keep a request within 30 s on two cores that are half as fast. */
static const long first_search_work = 14L * WORK_SECOND;
static const long later_search_work = 4L * WORK_SECOND;

/* The limits that have not been tried, between `low` and the size of a design that is too large. */
typedef struct {
    Aim aim;
    int low;
    int high; /* 0 where there is no such design yet */
    SearchResult result;
} Gap;

static void try_limit(Gap *gap, Searcher *searcher, SearchStage stage, int limit, int max_flash)
{
    gap->aim.max_flash = limit;
    const Found found = searcher_run(searcher, stage, gap->aim, gap->result.found.score);
    if (found.source != NULL && found.cost.flash_ceiling > max_flash) {
        gap->high = found.cost.flash_ceiling;
        gap->aim.slower_than = found.cost.cycles;
        gap->result.nearest = found.cost;
        design_source_free(found.source);
    } else {
        gap->low = limit;
        keep_better(&gap->result.found, found);
    }
}

static void close_gap(Gap *gap, Searcher *searcher, int max_flash)
{
    while (gap->low < max_flash && gap->high > gap->low * least_gap + 1) {
        const double middle = sqrt(greater(gap->low, gap->high * widest_gap) * gap->high);
        try_limit(gap, searcher, STAGE_BETWEEN, (int)ceil(middle), max_flash);
    }
}

/* Another aim turns to speed only to keep --max-cycles, and wants no larger design than that. */
static bool is_fast_enough(const Request *request, const Found *found)
{
    return request->optimize != OPTIMIZE_SPEED && found->source != NULL &&
           (request->max_cycles == 0 || found->cost.cycles_ceiling <= request->max_cycles);
}

SearchResult search_fastest(SearchTask task)
{
    const Request *request = task.plans->request;
    const int max_flash = request->max_flash;
    Searcher *searcher = searcher_new(task);
    Gap gap = {.aim.optimize = OPTIMIZE_SPEED, .result.found = nothing_found()};
    while (gap.low < max_flash && gap.high == 0 && !is_fast_enough(request, &gap.result.found)) {
        try_limit(&gap, searcher, STAGE_UP, gap.low == 0 ? FIRST_RUNG : 2 * gap.low, max_flash);
    }
    close_gap(&gap, searcher, max_flash);
    gap.result.shortfall = searcher_shortfall(searcher);
    searcher_free(searcher);
    return gap.result;
}

/* One search for `aim`. Where `max_flash` is not its limit, the searches up or down from it too. */
static SearchResult search_once(SearchTask task, Aim aim, int max_flash)
{
    Searcher *searcher = searcher_new(task);
    Gap gap = {.aim = aim, .result.found = nothing_found()};
    try_limit(&gap, searcher, STAGE_ONLY, aim.max_flash, max_flash);
    /* More flash can help only a design that took most of what it had. */
    const Found *found = &gap.result.found;
    if (gap.low < max_flash && gap.high == 0 &&
        (found->source == NULL || 2 * found->cost.flash > gap.low)) {
        try_limit(&gap, searcher, STAGE_UP, AMPLE_FLASH, max_flash);
    }
    gap.result.shortfall = searcher_shortfall(searcher);
    close_gap(&gap, searcher, max_flash);
    searcher_free(searcher);
    return gap.result;
}

Found search_fastest_at(SearchTask task, int limit)
{
    const Aim aim = {.optimize = OPTIMIZE_SPEED, .max_flash = limit};
    return search_once(task, aim, limit).found;
}

SearchResult search_smallest(SearchTask task)
{
    const Aim aim = {.optimize = OPTIMIZE_SIZE, .max_flash = AMPLE_FLASH};
    return search_once(task, aim, AMPLE_FLASH);
}

/* Keeps what a search found if it is within the limits, and otherwise how near it came. */
static void take_result(SearchResult *result, SearchResult next, const Request *request)
{
    result->shortfall.least_error =
        lesser(result->shortfall.least_error, next.shortfall.least_error);
    result->shortfall.lacked_monotony |= next.shortfall.lacked_monotony;
    if (next.found.source != NULL && request_allows(request, next.found.cost)) {
        result->found = next.found;
        return;
    }
    const Cost cost = next.found.source != NULL ? next.found.cost : next.nearest;
    if (cost.flash > 0 &&
        (result->nearest.flash == 0 || cost.flash_ceiling < result->nearest.flash_ceiling)) {
        result->nearest = cost;
    }
    design_source_free(next.found.source);
}

/* Nothing is found yet, nor anything within the flash that is merely too slow. */
static bool goes_on(const SearchResult *result, const Request *request)
{
    return result->found.source == NULL &&
           (result->nearest.flash > 0 ? result->nearest.flash_ceiling > request->max_flash
                                      : !shortfall_is_hopeless(result->shortfall));
}

/* Where not even the smallest design could be proved. */
static void try_other_aims(SearchResult *result, SearchTask task)
{
    const Plans *plans = task.plans;
    const Request *request = plans->request;
    if (goes_on(result, request) && result->nearest.flash == 0 && plans->count > 0 &&
        plans->plans[plans->count - 1]->has_guess) {
        /* A bisection is the smallest but the hardest to prove. With room, a guess outdoes it. */
        const Aim aim = {.optimize = OPTIMIZE_BALANCED, .max_flash = AMPLE_FLASH};
        take_result(result, search_once(task, aim, AMPLE_FLASH), request);
    }
    if (goes_on(result, request) && result->nearest.flash == 0) {
        /* Small designs have long segments, on which a kink can fool the estimate every time. */
        const Aim aim = {.optimize = OPTIMIZE_SPEED, .max_flash = MODEST_FLASH};
        take_result(result, search_once(task, aim, MODEST_FLASH), request);
    }
}

/* A budget near the limit of 32 bits needs kernels with tens of millions of fractions. */
static void try_long_proofs(SearchResult *result, SearchTask task)
{
    const Request *request = task.plans->request;
    if (goes_on(result, request) && task.work->spent < first_search_work &&
        (result->nearest.flash == 0 || result->nearest.flash > MODEST_FLASH)) {
        task.criteria.allows_long_proofs = true;
        const Aim aim = {OPTIMIZE_BALANCED, MODEST_FLASH, request->max_cycles, 0};
        take_result(result, search_once(task, aim, MODEST_FLASH), request);
    }
}

static bool is_near_miss(const Request *request, Cost nearest)
{
    const double reach = 1.25; /* other walks seldom gain more */
    return nearest.flash_ceiling > request->max_flash
               ? nearest.flash_ceiling <= reach * request->max_flash
               : nearest.flash > 0 && nearest.cycles_ceiling <= reach * request->max_cycles;
}

/* A limit is often just what another release reached by the luck of its walks. So try for that. */
static void try_other_walks(SearchResult *result, SearchTask task)
{
    enum { MOST_ATTEMPTS = 16 };
    const Request *request = task.plans->request;
    const Cost nearest = result->nearest;
    const Aim aim = nearest.flash_ceiling > request->max_flash
                        ? (Aim){OPTIMIZE_SIZE, AMPLE_FLASH, request->max_cycles, 0}
                        : (Aim){OPTIMIZE_SPEED, request->max_flash, request->max_cycles, 0};
    while (result->found.source == NULL && is_near_miss(request, nearest) &&
           task.work->spent < first_search_work && ++task.attempt <= MOST_ATTEMPTS) {
        take_result(result, search_once(task, aim, aim.max_flash), request);
    }
    result->nearest = nearest; /* it becomes advice, which must not depend on these attempts */
}

SearchResult search_within_limits(const Plans *plans, Work *work)
{
    const Request *request = plans->request;
    const SearchTask first = {.plans = plans, .work = work, .most_work = first_search_work};
    const SearchTask later = {.plans = plans, .work = work, .most_work = later_search_work};
    const bool is_for_size = request->optimize == OPTIMIZE_SIZE;
    SearchResult result = {.found = nothing_found(), .shortfall.least_error = INFINITY};
    if (request->optimize != OPTIMIZE_SPEED) {
        const Aim aim = {request->optimize, is_for_size ? AMPLE_FLASH : MODEST_FLASH,
                         request->max_cycles, 0};
        const int max_flash = is_for_size ? AMPLE_FLASH : request->max_flash;
        take_result(&result, search_once(first, aim, max_flash), request);
    }
    const bool needs_speed = request->optimize == OPTIMIZE_SPEED || request->max_cycles != 0 ||
                             request->max_flash > AMPLE_FLASH;
    if (result.found.source == NULL && needs_speed) {
        take_result(&result, search_fastest(first), request);
    }
    if (!is_for_size || needs_speed) {
        result.shortfall.least_error = INFINITY; /* too little flash may have been the cause */
        if (goes_on(&result, request)) {
            take_result(&result, search_smallest(later), request);
        }
    }
    try_other_aims(&result, later);
    try_long_proofs(&result, later);
    try_other_walks(&result, later);
    return result;
}
