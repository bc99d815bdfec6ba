/* From a request to its design. How it is found may change freely: no header depends on that. */
#ifndef SEARCH_SEARCH_H
#define SEARCH_SEARCH_H

#include "model/design.h"
#include "support/progress.h"

typedef struct {
    /* Of the same header. Their tables cost nothing more, so the search leans toward them. */
    Design *const *earlier;
    size_t earlier_count;
    ShowActivity progress; /* may be null */
} SearchOptions;

/*
 * Searches for the best design that is proved to meet the request. The request must outlive the
 * design. Null, with STATUS_MISSED and the nearest request that works, where there is none.
 * `options` may be null.
 */
Design *design_search(const Request *request, const SearchOptions *options, Failure *failure);

#endif
