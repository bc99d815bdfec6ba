#include "search/for_block.h"

#include "backend/block.h"
#include "backend/routine/pairs.h"
#include "support/memory.h"

#include <stdlib.h>

/* With the search for a call before them, these keep a request within 30 s. */
static const long ladder_work = 8L * WORK_SECOND;
static const long attempts_work = 10L * WORK_SECOND;

/* Below this many bytes, the ladder of limits finds as much as further attempts do. */
enum { LARGE_DESIGN = 2048, ATTEMPTS = 4 };

typedef struct {
    bool suits_pairs;
    int cycles;
} BlockVerdict;

static BlockVerdict judge_block(const Request *request, const DesignSource *source)
{
    Program *function = allocate(1, sizeof *function);
    program_extract(function, &source->lowered.program, source->lowered.result);
    const BlockVerdict verdict = {program_suits_pairs(function), block_cycles(request, function)};
    program_clear(function);
    free(function);
    return verdict;
}

/*
 * Each variant gets searches of its own. Pairs favour large, plain tables, and in a common search
 * the variant that has them would drop out early, behind one that is faster in little flash.
 */
static SearchTask task_for_pairs(const Plans *plans, int index, Work *work, long most_work)
{
    return (SearchTask){.plans = plans,
                        .work = work,
                        .most_work = most_work,
                        .criteria.prices_blocks = true,
                        .only_plan = plans->plans[index]};
}

/* One walk often misses a design that only just fits. As in ladder.c, the limits are fixed. */
static void try_large_designs(const Plans *plans, Work *work, Found *best)
{
    const long end = work->spent + attempts_work;
    for (int limit = LARGE_DESIGN; limit <= plans->request->max_flash; limit *= 2) {
        for (int turn = 0; turn < ATTEMPTS * plans->count && work->spent < end; turn++) {
            SearchTask task =
                task_for_pairs(plans, turn % plans->count, work, attempts_work / ATTEMPTS);
            task.attempt = turn / plans->count;
            keep_better(best, search_fastest_at(task, limit));
        }
    }
}

static Found search_for_pairs(const Plans *plans, Work *work)
{
    Found best = nothing_found();
    for (int i = 0; i < plans->count; i++) {
        const SearchTask task = task_for_pairs(plans, i, work, ladder_work / plans->count);
        keep_better(&best, search_fastest(task).found);
    }
    try_large_designs(plans, work, &best);
    return best;
}

DesignSource *search_for_block(const Plans *plans, Work *work, DesignSource *for_call)
{
    const Request *request = plans->request;
    if (!request_wants_pairs(request) || !judge_block(request, for_call).suits_pairs) {
        return for_call;
    }
    const Found found = search_for_pairs(plans, work);
    const bool wins =
        found.source != NULL && request_allows(request, found.cost) &&
        judge_block(request, found.source).cycles < judge_block(request, for_call).cycles;
    design_source_free(wins ? for_call : found.source);
    return wins ? found.source : for_call;
}
