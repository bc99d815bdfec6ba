/* Where a request has no design: the nearest request that has one. All advice has been tried. */
#ifndef SEARCH_ADVICE_H
#define SEARCH_ADVICE_H

#include "search/ladder.h"

/* The most work of one search for advice, and of all the searches for a request before it. */
enum { ADVICE_WORK = 2 * WORK_SECOND, WORK_BEFORE_ADVICE = 18 * WORK_SECOND };

static inline SearchTask advice_task(const Plans *plans, Work *work)
{
    return (SearchTask){.plans = plans, .work = work, .most_work = ADVICE_WORK};
}

void advise(const Plans *plans, const SearchResult *result, Work *work, Failure *failure);

/*
 * advice_range.c: an option, such as "--humidity 0.1..100%RH", that cuts a little from one end of
 * one range, and with which the request works. Null where there is none. The caller frees it.
 */
char *advise_range(const Plans *plans, Work *work);

#endif
