/* Cuts an expression at its seams, then halves each branch until a Taylor polynomial fits. */
#include "model/curves/curve_model.h"

#include "reference/decimal.h"
#include "reference/expansion.h"

_Static_assert((int)SERIES_ORDER == (int)PIECE_TERMS, "the last coefficient is the remainder's");

/* These set how tight a curve is. Its enclosures are true for any of them. */
static const double usual_tolerance = 0x1p-41;  /* relative: an enclosure is under 1e-12 wide */
static const double floor_share = 1.0 / 256;    /* at a zero, no relative tolerance can be met */
static const double least_share = 1.0 / 4096;   /* of the center's value, for a zero beside it */
static const double narrowest_share = 0x1p-120; /* of the domain: ends the halving at x = 0 */

typedef struct {
    const Expression *expression;
    Expander *expander;
    Curve *curve;
    double tolerance;
    double floor;     /* smaller values may have the same absolute error as this one */
    double narrowest; /* the least width of a piece that holds x = 0 */
} Builder;

static bool is_bounded(Range a)
{
    return isfinite(range_width(a));
}

static double floor_of(const Expression *expression, Range domain)
{
    enum { SAMPLES = 16 };
    Range seen = {INFINITY, -INFINITY};
    for (int i = 0; i <= SAMPLES; i++) {
        double x = clamped(domain.low + range_width(domain) * i / SAMPLES, domain);
        double value = expression_at(expression, &x);
        if (isfinite(value)) {
            seen = range_hull(seen, range_point(value));
        }
    }
    return range_holds(seen, 0) ? lesser(1, range_magnitude(seen)) * floor_share : 0;
}

static Piece bounds_piece(const Piece *frame, const Range over[], double value, double slope)
{
    const Range bounds[] = {over[0], range_scale(over[1], frame->scale),
                            range_scale(range_scale(over[2], frame->scale), 2 * frame->scale)};
    return piece_of_bounds(frame->span, bounds, value, slope);
}

/* About the least magnitude on the piece. The scaled variable stays within 1/2. */
static double least_magnitude(const Range at_center[])
{
    double change = 0;
    for (int i = SERIES_ORDER; i >= 1; i--) {
        change = (change + range_magnitude(at_center[i])) / 2;
    }
    return greater(0, range_least_magnitude(at_center[0]) - change);
}

static bool is_certified(const Piece *piece)
{
    return isfinite(piece->layers[LAYER_VALUE].error + piece->layers[LAYER_SLOPE].error +
                    piece->layers[LAYER_CURVATURE].error);
}

static bool cover(Builder *builder, Range span)
{
    Piece piece = piece_frame(span);
    Range at_center[SERIES_ORDER + 1];
    Range over[SERIES_ORDER + 1];
    expand(at_center, builder->expander, range_point(piece.center), 1 / piece.scale);
    if (!is_bounded(at_center[0]) || builder->curve->pieces.count >= MAX_PIECES) {
        return false;
    }
    double least =
        greater(least_magnitude(at_center), range_least_magnitude(at_center[0]) * least_share);
    double wanted = builder->tolerance * greater(least, builder->floor);
    bool can_halve = span.low < piece.center && piece.center < span.high &&
                     !(range_holds(span, 0) && range_width(span) < builder->narrowest);

    /* The remainder at the center alone rules out most pieces, at half the cost. */
    piece_set_taylor(&piece, at_center, at_center[SERIES_ORDER]);
    if (!can_halve || piece.layers[LAYER_VALUE].error <= wanted) {
        expand(over, builder->expander, span, 1 / piece.scale);
        piece_set_taylor(&piece, at_center, over[SERIES_ORDER]);
        double error = piece.layers[LAYER_VALUE].error;
        if (is_bounded(over[0]) &&
            (!is_certified(&piece) || error > wanted + range_width(over[0]))) {
            double slope = is_bounded(at_center[1]) ? range_middle(at_center[1]) * piece.scale : 0;
            piece = bounds_piece(&piece, over, range_middle(at_center[0]), slope);
            error = range_width(over[0]);
        } else if (!is_certified(&piece)) {
            error = INFINITY;
        }
        if (error <= wanted || (!can_halve && isfinite(error))) {
            pieces_add(&builder->curve->pieces, &piece);
            return true;
        }
    }
    double middle = range_middle(span);
    return can_halve && cover(builder, (Range){span.low, middle}) &&
           cover(builder, (Range){middle, span.high});
}

/* Cuts at a table's joints first. Halving would find them too, but with forty pieces for each. */
static bool cover_joints(Builder *builder, Range span)
{
    const double resolution = range_magnitude(span) * 0x1p-50;
    while (range_width(span) > resolution && expander_meets_joint(builder->expander, span)) {
        Range joint = span;
        while (range_width(joint) > resolution) {
            const Range start = {span.low, range_middle(joint)};
            *(expander_meets_joint(builder->expander, start) ? &joint.high : &joint.low) =
                start.high;
        }
        if ((joint.low > span.low && !cover(builder, (Range){span.low, joint.low})) ||
            !cover(builder, joint)) {
            return false;
        }
        if (joint.high == span.high) {
            return true;
        }
        span.low = joint.high;
    }
    return cover(builder, span);
}

/* The last double that is on the lower branch, and the next, which is on the upper one. */
static Range seam_gap(const Expression *expression, int index)
{
    mpq_srcptr seam = expression_seam(expression, index);
    double nearest = rational_nearest(seam);
    MPFR_DECL_INIT(rounded, REFERENCE_BITS);
    mpfr_set_d(rounded, nearest, MPFR_RNDN);
    int order = mpfr_cmp_q(rounded, seam);
    if (order > 0 || (order == 0 && expression_seam_is_upper(expression, index))) {
        return (Range){nextafter(nearest, -INFINITY), nearest};
    }
    return (Range){nearest, nextafter(nearest, INFINITY)};
}

/* The gap holds both branches. The double nearest to the seam has the value of the seam itself. */
static bool cover_gap(Builder *builder, Range gap, int index)
{
    Piece frame = {.span = gap, .scale = 1};
    Range over[SERIES_ORDER + 1];
    expand(over, builder->expander, gap, 1);
    if (!is_bounded(over[0])) {
        return false;
    }
    double at = rational_nearest(expression_seam(builder->expression, index));
    bool upper = at == gap.low && expression_seam_is_upper(builder->expression, index);
    Range side[SERIES_ORDER + 1];
    expand(side, builder->expander, range_point(upper ? gap.high : gap.low), 1);
    Piece piece = bounds_piece(&frame, over, range_middle(side[0]),
                               is_bounded(side[1]) ? range_middle(side[1]) : 0);
    size_t first = builder->curve->pieces.count;
    pieces_add(&builder->curve->pieces, &piece);
    curve_add_seam(builder->curve, first, at);
    return true;
}

static bool cover_branches(Builder *builder, Range domain)
{
    double start = domain.low;
    for (int i = 0; i < expression_seam_count(builder->expression); i++) {
        Range gap = seam_gap(builder->expression, i);
        if (gap.low < domain.low || gap.high > domain.high) {
            continue;
        }
        /* A gap with two seams would hide a third branch, whose jumps could not be told apart. */
        if (gap.low < start || !cover_joints(builder, (Range){start, gap.low}) ||
            !cover_gap(builder, gap, i)) {
            return false;
        }
        start = gap.high;
    }
    return cover_joints(builder, (Range){start, domain.high});
}

Expression *curve_parse(const char *text, const struct Callees *callees)
{
    Failure failure;
    const Vocabulary vocabulary = {.callees = callees, .inlines_saturation = true};
    return expression_parse_with(text, &vocabulary, &failure);
}

Curve *curve_build(const char *text, const struct Callees *callees, Range domain, double tolerance)
{
    Expression *expression = curve_parse(text, callees);
    if (!expression || expression_uses(expression, VARIABLE_HUMIDITY) ||
        expression_uses(expression, VARIABLE_PRESSURE) || !is_bounded(domain) ||
        domain.low > domain.high) {
        expression_free(expression);
        return NULL;
    }
    Builder builder = {
        expression, expander_new(expression),     curve_start(),
        tolerance,  floor_of(expression, domain), range_width(domain) * narrowest_share};
    bool covered = cover_branches(&builder, domain);
    expander_free(builder.expander);
    expression_free(expression);
    if (!covered) {
        curve_free(builder.curve);
        return NULL;
    }
    curve_finish(builder.curve, 0);
    return builder.curve;
}

Curve *curve_new(const char *text, const struct Callees *callees, Range domain)
{
    return curve_build(text, callees, domain, usual_tolerance);
}
