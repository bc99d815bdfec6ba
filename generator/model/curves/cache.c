#include "model/curves/cache.h"

#include "support/memory.h"

#include <stdlib.h>
#include <string.h>

CachedCurve cached_curve(CurveCache *cache, char *formula, Range range, bool inverse)
{
    for (size_t i = 0; i < cache->count; i++) {
        const CachedCurve *known = &cache->curves[i];
        if (known->inverse == inverse && known->range.low == range.low &&
            known->range.high == range.high && strcmp(known->formula, formula) == 0) {
            free(formula);
            return *known;
        }
    }
    Curve *curve =
        inverse ? curve_new_inverse(formula, range) : curve_new(formula, cache->callees, range);
    cache->curves = reallocate(cache->curves, cache->count + 1, sizeof *cache->curves);
    return cache->curves[cache->count++] = (CachedCurve){formula, range, inverse, curve};
}

void curve_cache_clear(CurveCache *cache)
{
    for (size_t i = 0; i < cache->count; i++) {
        free(cache->curves[i].formula);
        curve_free(cache->curves[i].curve);
    }
    free(cache->curves);
    *cache = (CurveCache){0};
}
