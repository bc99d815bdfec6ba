/* The plans of one request, one for each variant of its recipe, with their surveys. */
#ifndef SEARCH_PLANS_H
#define SEARCH_PLANS_H

#include "model/design.h"
#include "model/recipes/recipe.h"
#include "search/survey.h"

typedef struct {
    const Request *request;
    Design *const *earlier;
    size_t earlier_count;
    CurveCache cache;
    int count;
    int variants[VARIANT_COUNT];
    Plan *plans[VARIANT_COUNT];
    Survey *surveys[VARIANT_COUNT];
    bool is_beyond_border; /* all of the domain is, and so there is no plan */
} Plans;

Plans *plans_new(const Request *request, Design *const earlier[], size_t earlier_count);

/* About what they took to make, in the units of WORK_SECOND. */
long plans_work(const Plans *plans);

void plans_free(Plans *plans);

/* Takes over a source that was built from one of the plans, and proves it in full. Frees them. */
Design *plans_finish(Plans *plans, DesignSource *source);

#endif
