/* Taylor coefficients of an expression in t, enclosed by MPFI. An expander serves one thread. */
#ifndef REFERENCE_EXPANSION_H
#define REFERENCE_EXPANSION_H

#include "reference/expression.h"
#include "reference/series.h"
#include "support/range.h"

typedef struct Expander Expander;

/* The expression must outlive it. */
Expander *expander_new(const Expression *expression);
void expander_free(Expander *expander);

/*
 * Coefficient k holds unit^k/k! times the k-th derivative, at every point of `t`. It is unbounded
 * where that may not exist: at a pole, at a square root of 0, or at a switch that is not a seam.
 * Across a seam it holds the derivatives of both sides, and across a joint the first two of them.
 * With a unit of 0, only the value is worked out. Unless es is inlined, only the value is true.
 */
void expand(Range coefficients[SERIES_ORDER + 1], Expander *expander, Range t, double unit);

/* Whether a table may pass from one of its cubics to another within `t`. It is quick. */
bool expander_meets_joint(Expander *expander, Range t);

#endif
