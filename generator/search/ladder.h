/* The best design within a request's limits, by searches that do not depend on --max-flash. */
#ifndef SEARCH_LADDER_H
#define SEARCH_LADDER_H

#include "search/searcher.h"

/* Half of what an ATmega328P has. Advice above it would be of no use. */
enum { AMPLE_FLASH = 16384 };

typedef struct {
    Found found; /* the caller frees it */
    /* Where nothing was found: */
    Cost nearest; /* of a design that is proved, but passes a limit; its flash is 0 for none */
    Shortfall shortfall;
} SearchResult;

SearchResult search_within_limits(const Plans *plans, Work *work);

/* Its search for speed, by itself. The design may pass --max-cycles. */
SearchResult search_fastest(SearchTask task);

/* One search for speed within this limit, which does not start from smaller designs. */
Found search_fastest_at(SearchTask task, int limit);

/* One of the last resorts of search_within_limits, by itself. What this finds, that finds too. */
SearchResult search_smallest(SearchTask task);

#endif
