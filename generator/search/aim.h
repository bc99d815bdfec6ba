/* What a search is after, and the limits that it must keep. */
#ifndef SEARCH_AIM_H
#define SEARCH_AIM_H

#include "search/evaluator.h"

typedef struct {
    Optimize optimize;
    int max_flash;
    int max_cycles;  /* 0 for no limit */
    int slower_than; /* cycles; ladder.c says why */
} Aim;

static inline double counted_flash(const Verdict *verdict)
{
    return verdict->cost.flash - verdict->shared_flash + verdict->idle_entries;
}

/* Less is better. */
static inline double aim_score(Aim aim, const Verdict *verdict)
{
    const double cycles = verdict->cost.cycles;
    const double flash = counted_flash(verdict);
    switch (aim.optimize) {
    case OPTIMIZE_SPEED:
        return cycles + flash * 0x1p-22;
    case OPTIMIZE_SIZE:
        return flash + cycles * 0x1p-22;
    default:
        return cycles * flash;
    }
}

static inline bool aim_allows(Aim aim, Cost cost)
{
    return cost.flash_ceiling <= aim.max_flash && cost.cycles > aim.slower_than &&
           (aim.max_cycles == 0 || cost.cycles_ceiling <= aim.max_cycles);
}

static inline bool request_allows(const Request *request, Cost cost)
{
    const Aim limits = {.max_flash = request->max_flash, .max_cycles = request->max_cycles};
    return aim_allows(limits, cost);
}

#endif
