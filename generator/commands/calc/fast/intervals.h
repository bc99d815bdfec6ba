/* Expressions in interval arithmetic on doubles. Each result encloses the true value. */
#ifndef COMMANDS_CALC_FAST_INTERVALS_H
#define COMMANDS_CALC_FAST_INTERVALS_H

#include "model/curves/cache.h"
#include "reference/expression.h"

/* Two ranges stand for no number. A function that is given one of them returns it. */
#define UNSURE ((Range){-INFINITY, INFINITY})    /* only MPFR can tell */
#define UNDEFINED ((Range){INFINITY, -INFINITY}) /* the reference surely has no value */

static inline bool is_known(Range a)
{
    return isfinite(range_width(a));
}

static inline bool is_undefined(Range a)
{
    return a.low > a.high;
}

Range rational_range(const mpq_t value);

/* Holds the number that `value` was rounded from. */
Range rounded_range(const mpfr_t value);

Range range_quotient(Range a, Range b);

/* UNSURE where x leaves the curve's domain. */
Range enclose_within(const Curve *curve, Range x);

/* Starts as {0}. It keeps each expression in a form that is quick to run. */
typedef struct {
    CurveCache curves;
    const Curve *exponential, *logarithm;
    size_t count;
    struct IntervalCode *codes;
} Intervals;

/* The expression must last as long as `intervals`. Only the values in use are read. */
Range intervals_evaluate(Intervals *intervals, const Expression *expression, const Range values[]);

void intervals_clear(Intervals *intervals);

#endif
