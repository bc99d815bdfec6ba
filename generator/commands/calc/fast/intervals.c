#include "commands/calc/fast/intervals.h"

#include "reference/expression_tree.h"
#include "support/memory.h"
#include "support/text.h"

#include <stdlib.h>

typedef struct IntervalCode {
    const Expression *expression;
    Range *terms; /* one for each node; those of constants stay as they are */
    int step_count;
    int *steps; /* the nodes that the root needs, in order, without the constants */
} IntervalCode;

/* Within these, no equation comes near overflow or underflow, which ranges do not allow for. */
static const Range usual_magnitudes = {1e-30, 1e30};

static Range around(double rounded, bool is_zero)
{
    return is_zero || range_holds(usual_magnitudes, fabs(rounded))
               ? range_widened(range_point(rounded))
               : UNSURE;
}

Range rational_range(const mpq_t value)
{
    /* A quotient of two exact doubles is rounded once too, and in a tenth of the time. */
    const bool is_short = mpz_fits_sint_p(mpq_numref(value)) && mpz_fits_sint_p(mpq_denref(value));
    const double rounded =
        is_short ? (double)mpz_get_si(mpq_numref(value)) / (double)mpz_get_si(mpq_denref(value))
                 : mpq_get_d(value);
    return around(rounded, mpq_sgn(value) == 0);
}

Range rounded_range(const mpfr_t value)
{
    return around(mpfr_get_d(value, MPFR_RNDN), mpfr_zero_p(value));
}

Range range_quotient(Range a, Range b)
{
    return range_holds(b, 0) ? UNSURE
                             : range_multiply(a, range_widened((Range){1 / b.high, 1 / b.low}));
}

static Range whole_power(Range base, int exponent)
{
    Range power = base;
    for (int i = 1; i < exponent; i++) {
        power = range_multiply(power, base);
    }
    return power;
}

/* The double is within 2^-54 of ln 2. */
static Range octaves_logarithm(int octaves)
{
    return range_scale(range_widened(range_point(M_LN2)), octaves);
}

/* libm states no bound on its error, so exp and ln come from certified curves. */
static const Curve *curve_of(Intervals *intervals, const char *text, Range domain)
{
    return cached_curve(&intervals->curves, text_format("%s", text), domain, false).curve;
}

Range enclose_within(const Curve *curve, Range x)
{
    const Range domain = curve_domain(curve);
    return x.low >= domain.low && x.high <= domain.high ? curve_enclosure(curve, x) : UNSURE;
}

/* exp x = 2^k exp(x - k ln 2) */
static Range exponential(Intervals *intervals, Range x)
{
    if (range_magnitude(x) > log(usual_magnitudes.high)) {
        return UNSURE;
    }
    if (!intervals->exponential) {
        intervals->exponential = curve_of(intervals, "exp(t)", range_around(0.375));
    }
    const int octaves = (int)lround(x.low / M_LN2);
    const Range rest = range_subtract(x, octaves_logarithm(octaves));
    return range_scale(enclose_within(intervals->exponential, rest), ldexp(1, octaves));
}

/* ln x = k ln 2 + ln(x/2^k) */
static Range logarithm(Intervals *intervals, Range x)
{
    if (x.low < usual_magnitudes.low) {
        return UNSURE;
    }
    if (!intervals->logarithm) {
        intervals->logarithm = curve_of(intervals, "ln(t)", (Range){0.625, 1.5});
    }
    const int octaves = ilogb(x.low * M_SQRT2);
    const Range rest = range_scale(x, ldexp(1, -octaves));
    return range_add(enclose_within(intervals->logarithm, rest), octaves_logarithm(octaves));
}

static Range branch(const TermNode *node, const Range terms[])
{
    const Range left = terms[node->operands[0]];
    const Range right = terms[node->operands[1]];
    const bool strict = node->kind == TERM_IF_LESS;
    const bool may_hold = strict ? left.low < right.high : left.low <= right.high;
    const bool may_fail = strict ? left.high >= right.low : left.high > right.low;
    return range_hull(terms[node->operands[may_hold ? 2 : 3]],
                      terms[node->operands[may_fail ? 3 : 2]]);
}

static Range operate(Intervals *intervals, const TermNode *node, const Range terms[])
{
    const Range first = terms[node->operands[0]];
    switch (node->kind) {
    case TERM_ADD:
        return range_add(first, terms[node->operands[1]]);
    case TERM_SUBTRACT:
        return range_subtract(first, terms[node->operands[1]]);
    case TERM_MULTIPLY:
        return range_multiply(first, terms[node->operands[1]]);
    case TERM_DIVIDE:
        return range_quotient(first, terms[node->operands[1]]);
    case TERM_POWER:
        return whole_power(first, node->number);
    case TERM_EXP:
        return exponential(intervals, first);
    case TERM_LOG:
        return logarithm(intervals, first);
    case TERM_SQRT:
        return first.low < 0 ? UNSURE : range_widened((Range){sqrt(first.low), sqrt(first.high)});
    case TERM_IF_LESS:
    case TERM_IF_AT_MOST:
        return branch(node, terms);
    default:
        return UNSURE;
    }
}

static void add_steps(IntervalCode *code, int term, bool seen[])
{
    const TermNode *node = &code->expression->nodes[term];
    if (seen[term]) {
        return;
    }
    seen[term] = true;
    for (int i = 0; i < node->operand_count; i++) {
        add_steps(code, node->operands[i], seen);
    }
    if (node->kind == TERM_CONSTANT) {
        code->terms[term] = range_widened(range_point(mpq_get_d(node->exact)));
    } else {
        code->steps[code->step_count++] = term;
    }
}

static IntervalCode *code_of(Intervals *intervals, const Expression *expression)
{
    for (size_t i = 0; i < intervals->count; i++) {
        if (intervals->codes[i].expression == expression) {
            return &intervals->codes[i];
        }
    }
    const size_t count = (size_t)expression->count;
    intervals->codes = grow_array(intervals->codes, intervals->count, sizeof(IntervalCode));
    IntervalCode *code = &intervals->codes[intervals->count++];
    *code = (IntervalCode){expression, allocate(count, sizeof(Range)),
                           .steps = allocate(count, sizeof(int))};
    bool seen[EXPRESSION_MAX_TERMS] = {false};
    add_steps(code, expression->root, seen);
    return code;
}

Range intervals_evaluate(Intervals *intervals, const Expression *expression, const Range values[])
{
    const IntervalCode *code = code_of(intervals, expression);
    for (int i = 0; i < code->step_count; i++) {
        const TermNode *node = &expression->nodes[code->steps[i]];
        const Range term = node->kind == TERM_VARIABLE ? values[node->number]
                                                       : operate(intervals, node, code->terms);
        if (!is_known(term)) {
            return term;
        }
        code->terms[code->steps[i]] = term;
    }
    return code->terms[expression->root];
}

void intervals_clear(Intervals *intervals)
{
    for (size_t i = 0; i < intervals->count; i++) {
        free(intervals->codes[i].terms);
        free(intervals->codes[i].steps);
    }
    free(intervals->codes);
    curve_cache_clear(&intervals->curves);
}
