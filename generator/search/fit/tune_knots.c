/* Lines that share their end points: a knot moves while that helps the worse of its two lines. */
#include "search/fit/tune.h"

#include "support/bits.h"
#include "support/memory.h"

#include <stdlib.h>

/* Knots have settled by then. Keeping the samples of more segments would take many megabytes. */
enum { MAX_SWEEPS = 8, MOST_KEPT_SEGMENTS = 1024 };

/* A smaller gain is not worth another sweep. */
static const double least_gain = 0.9999;

typedef struct {
    const KernelShape *shape;
    KernelTable *table;
    TestPoints *points; /* of each segment, where there is room to keep them all; else of two */
    int kept;
    int direction;
} Knots;

static double line_error(const Knots *knots, int segment)
{
    if (segment < 0 || segment == knots->table->segments) {
        return 0;
    }
    const KernelShape *shape = knots->shape;
    const TestPoints *points = &knots->points[segment % knots->kept];
    const double *ends = &knots->table->coefficients[segment];
    const int64_t sign = knots->table->negated != 0 ? -1 : 1;
    const int64_t start = (int64_t)ends[0];
    const int64_t rise = sign * (int64_t)(ends[1] - ends[0]);
    double error = 0;
    for (int i = 0; i < points->count; i++) {
        const int64_t part = rise * (int64_t)points->items[i].fraction >> shape->fraction_bits;
        const int64_t result = (start + sign * part) >> shape->precision[0];
        error = greater(error, test_point_error(&points->items[i], (double)result));
    }
    return error;
}

/* Mostly the greater error; the lesser counts a little, which frees the next knot to move. */
static double knot_error(const Knots *knots, int knot)
{
    const double left = line_error(knots, knot - 1);
    const double right = line_error(knots, knot);
    return greater(left, right) + lesser(left, right) / 64;
}

/* Where a knot may go without making a step backward. */
static Range room_of(const Knots *knots, int knot)
{
    const double *values = knots->table->coefficients;
    const int last = knots->table->segments;
    const double wrap = ldexp(knots->shape->wrap, knots->shape->precision[0]);
    const double far = knots->direction * (double)INFINITY;
    if (knots->direction == 0) {
        return range_around(INFINITY);
    }
    const double before = knot > 0 ? values[knot - 1] : wrap != 0 ? values[last] - wrap : -far;
    const double after = knot < last ? values[knot + 1] : wrap != 0 ? values[0] + wrap : far;
    return range_between(before, after);
}

static bool move_knot(const Knots *knots, int knot)
{
    double *value = &knots->table->coefficients[knot];
    const Range room = room_of(knots, knot);
    const double first = *value;
    double best_value = first;
    double best = knot_error(knots, knot);
    const TestPoints *points = &knots->points[(knot > 0 ? knot - 1 : 0) % knots->kept];
    const double error_size = ldexp(best * points->items[0].tolerance, knots->shape->precision[0]);
    for (int bits = (int)clamped(bit_length(error_size) - 1, (Range){1, 30}); bits >= 0; bits--) {
        const double middle = best_value;
        for (int way = -1; way <= 1; way += 2) {
            *value = clamped(middle + way * power_of_two(bits), room);
            const double error = knot_error(knots, knot);
            if (error < best * least_gain) {
                best = error;
                best_value = *value;
            }
        }
    }
    *value = best_value;
    return best_value != first;
}

static void remove_backward_steps(const Knots *knots)
{
    double *values = knots->table->coefficients;
    const int last = knots->table->segments;
    for (int knot = 1; knot <= last; knot++) {
        if (knots->direction * (values[knot] - values[knot - 1]) < 0) {
            values[knot] = values[knot - 1];
        }
    }
    const double octave_up = values[0] + ldexp(knots->shape->wrap, knots->shape->precision[0]);
    for (int knot = 0; knot <= last && knots->direction != 0 && knots->shape->wrap != 0; knot++) {
        values[knot] = lesser(values[knot], octave_up);
    }
}

void tune_knots(const KernelShape *shape, const KernelGoal *goal, const Segment segments[],
                KernelTable *table)
{
    const int kept = table->segments <= MOST_KEPT_SEGMENTS ? table->segments : 2;
    const Knots knots = {shape, table, allocate((size_t)kept, sizeof(TestPoints)), kept,
                         stored_direction(shape, goal)};
    remove_backward_steps(&knots);
    bool moved = true;
    for (int sweep = 0; sweep < MAX_SWEEPS && moved; sweep++) {
        moved = false;
        for (int knot = 0; knot <= table->segments; knot++) {
            if (knot < table->segments && (sweep == 0 || kept < table->segments)) {
                test_points_of(&knots.points[knot % kept], shape, goal, &segments[knot]);
            }
            moved |= move_knot(&knots, knot);
        }
    }
    free(knots.points);
}
