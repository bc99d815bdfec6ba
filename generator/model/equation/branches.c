/* The parts that `if`, `min`, `max` and `abs` become. */
#include "model/equation/parts.h"

#include "model/plan/choice.h"
#include "reference/decimal.h"
#include "reference/expansion.h"

#include <float.h>
#include <stdlib.h>

Line line_extreme(Parts *parts, PartKind kind, Line a, Line b)
{
    const Line difference = line_subtract(parts, a, b);
    if (difference.part == NULL) {
        return (mpq_sgn(difference.shift) > 0) == (kind == PART_GREATER) ? a : b;
    }
    /* A constant goes last. */
    const Line operands[] = {a.part != NULL ? a : b, a.part != NULL ? b : a};
    return line_new(parts, (Part){.kind = kind, .count = 2, .operands = operands}, true);
}

static bool is_function_of(Line a, const Part *core)
{
    return a.part == NULL || a.part->core == core;
}

/* Whether two functions of the test's own part meet where the test is 0. */
static bool branches_meet(Parts *parts, Line test, Line below, Line above)
{
    const double relative_gap = 1e-9; /* the proof counts what is left of a jump */
    if (!is_function_of(below, test.part) || !is_function_of(above, test.part)) {
        return false;
    }
    Numbers *numbers = &parts->numbers;
    const Number zero = number_from(numbers, 0);
    const Number at = number_negated(numbers, number_divide(numbers, test.shift, test.scale));
    const bool had_failed = parts->failed;
    const double a = rational_nearest(
        line_evaluated(parts, line_formula(below, test.part, zero, at, false)).shift);
    const double b = rational_nearest(
        line_evaluated(parts, line_formula(above, test.part, zero, at, false)).shift);
    const bool meet = !parts->failed && fabs(a - b) <= relative_gap * fabs(a);
    parts->failed = had_failed;
    return meet;
}

Line line_choice(Parts *parts, Line test, Line below, Line above)
{
    if (lines_equal(below, above)) {
        return below;
    }
    const Line operands[] = {below, above, test};
    return line_new(parts, (Part){.kind = PART_CHOICE, .count = 3, .operands = operands},
                    !branches_meet(parts, test, below, above));
}

typedef struct {
    Parts *parts;
    int argument;
    Expander *stretches; /* of the test, with es as a call: that rises, and so is tight */
    Expander *points;    /* with es as its formula: that knows the side of a seam */
    int work_left;
    Switches switches;
} Finder;

/* Takes the stretches of the argument in rising order. */
static void add_stretch(Finder *finder, double first, bool holds)
{
    Switches *switches = &finder->switches;
    if (first <= finder->parts->stored[finder->argument].low) {
        switches->holds_at_first = holds;
    } else if (holds != (switches->holds_at_first != (switches->count % 2 == 1))) {
        finder->parts->failed |= switches->count == MAX_SWITCHES;
        if (!finder->parts->failed) {
            switches->at[switches->count++] = first;
        }
    }
}

/*
 * At one stored number, a test that cannot be told from 0 at the reference's precision is 0. But it
 * may also hold 0 because it lies on a seam of es, or is negative and too small for a double.
 */
static bool is_false_tie(Range test, double size_nearby)
{
    const double widest_rounding = 0x1p-40 * size_nearby; /* 128 bits, under a cube root */
    return test.low < 0 && test.high >= 0 &&
           (range_width(test) > widest_rounding || (test.low == -DBL_TRUE_MIN && test.high == 0));
}

/* `size_nearby` is that of the test over a wider stretch. */
static void find_within(Finder *finder, Range stored, double size_nearby)
{
    const Plan *plan = finder->parts->plan;
    finder->parts->failed |= finder->work_left-- == 0;
    if (finder->parts->failed) {
        return;
    }
    Range test[SERIES_ORDER + 1];
    const bool is_point = stored.low == stored.high;
    expand(test, is_point ? finder->points : finder->stretches, stored, 0);
    finder->parts->failed |= is_point && is_false_tie(test[0], size_nearby);
    if (test[0].high < 0 || test[0].low >= 0 || is_point) {
        add_stretch(finder, stored.low, test[0].high < 0);
        return;
    }
    Range below = stored;
    Range above = stored;
    split_stored(plan, finder->argument, stored_middle(plan, finder->argument, stored), &below,
                 &above);
    find_within(finder, below, range_magnitude(test[0]));
    find_within(finder, above, range_magnitude(test[0]));
}

Switches find_switches(Parts *parts, Line test, int argument)
{
    enum { MOST_STRETCHES = 4000 };
    const Format *format = &parts->plan->arguments[argument].input->format;
    Finder finder = {.parts = parts, .argument = argument, .work_left = MOST_STRETCHES};
    if (test.part->kind == PART_ARGUMENT) {
        Numbers *numbers = &parts->numbers;
        const bool rises = mpq_sgn(test.scale) > 0;
        const double first = first_stored_from(
            format, number_negated(numbers, number_divide(numbers, test.shift, test.scale)),
            !rises);
        finder.switches.holds_at_first = rises;
        if (first <= parts->stored[argument].high) {
            add_stretch(&finder, first, !rises);
        }
        return finder.switches;
    }
    const Line variable =
        line_new(parts, (Part){.kind = PART_ARGUMENT, .argument = argument}, true);
    char *text = line_formula(test, variable.part, format->step, format->offset, false);
    Expression *expression = parts_parse(parts, text);
    Expression *inlined = curve_parse(text, parts->plan->cache->callees);
    free(text);
    parts->failed |= expression == NULL || inlined == NULL;
    if (!parts->failed) {
        finder.stretches = expander_new(expression);
        finder.points = expander_new(inlined);
        find_within(&finder, parts->stored[argument], INFINITY);
        expander_free(finder.points);
        expander_free(finder.stretches);
    }
    expression_free(inlined);
    expression_free(expression);
    return finder.switches;
}
