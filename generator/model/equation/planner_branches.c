/* Each branch is planned for where it is taken, so that it need not be defined elsewhere. */
#include "model/equation/planner.h"

#include "model/plan/choice.h"
#include "model/plan/evaluate.h"
#include "reference/decimal.h"
#include "support/memory.h"
#include "support/text.h"

#include <stdlib.h>

/* A band is the greatest power of ten within this share of its test's range. */
static const double band_share = 1.0 / 4096;

Planned plan_extreme_part(Planner *planner, const Part *part)
{
    const bool is_greater = part->kind == PART_GREATER;
    const Planned a = plan_line(planner, part->operands[0]);
    const Planned b = plan_line(planner, part->operands[1]);
    if (a.node == NO_NODE && b.node == NO_NODE) {
        return (mpq_cmp(a.shift, b.shift) > 0) == is_greater ? a : b;
    }
    const Range first = planned_range(planner, a);
    const Range second = planned_range(planner, b);
    if (first.low >= second.high || second.low >= first.high) {
        return (first.low >= second.high) == is_greater ? a : b;
    }
    const NodeId left = node_for(planner, a.node != NO_NODE ? a : b);
    if (a.node != NO_NODE && b.node != NO_NODE) {
        const NodeId right = node_for(planner, b);
        return planned_part(
            planner,
            plan_extreme(planner->plan, is_greater ? "greater" : "lesser", left, right, is_greater),
            part);
    }
    const double limit = rational_nearest(a.node != NO_NODE ? b.shift : a.shift);
    const Range limits = is_greater ? (Range){limit, INFINITY} : (Range){-INFINITY, limit};
    const Node node = {.kind = NODE_LIMIT,
                       .operands = {left, NO_NODE, NO_NODE},
                       .range = range_clamped(planner->plan->nodes[left].range, limits),
                       .limits = limits};
    return planned_part(planner, plan_add(planner->plan, "held", node), part);
}

/* The caller narrows its region, and frees it. */
static Planner *branch_of(const Planner *planner, Fork fork, bool is_first)
{
    Planner *branch = duplicate(planner, 1, sizeof *planner);
    branch->outer = planner;
    branch->fork = fork;
    branch->is_first_branch = is_first;
    return branch;
}

static bool is_ever_taken(const Planner *branch)
{
    Range ranges[MAX_NODES];
    return plan_enclose(branch->plan, branch->plan->count - 1, &branch->region, ranges);
}

/* Plans both branches, and frees their planners. False, with `only`, where just one is taken. */
static bool plan_branches(const Part *part, Planner *branches[2], NodeId nodes[2], Planned *only)
{
    const bool taken[] = {is_ever_taken(branches[0]), is_ever_taken(branches[1])};
    const bool has_both = taken[0] && taken[1];
    for (int i = 0; i < 2; i++) {
        if (has_both) {
            nodes[i] = node_for(branches[i], plan_line(branches[i], part->operands[i]));
        } else if (i == !taken[0]) {
            *only = plan_line(branches[i], part->operands[i]);
        }
        free(branches[i]);
    }
    return has_both;
}

Planned plan_split(Planner *planner, const Part *part)
{
    Fork fork = {.condition = {.exact = true, .threshold = part->threshold}};
    fork.condition.weights[part->argument] = 1;
    Planner *branches[] = {branch_of(planner, fork, true), branch_of(planner, fork, false)};
    split_stored(planner->plan, part->argument, part->threshold,
                 &branches[0]->region.stored[part->argument],
                 &branches[1]->region.stored[part->argument]);
    NodeId operands[] = {NO_NODE, NO_NODE, NO_NODE};
    Planned only = {0};
    if (!plan_branches(part, branches, operands, &only)) {
        return only;
    }
    return planned_part(planner, plan_add_choice(planner->plan, "choice", fork.condition, operands),
                        part);
}

/* A test that is a weighted sum of integer arguments needs no band. */
static Condition exact_condition_of(const Plan *plan, Line test, Numbers *numbers)
{
    const Part *sum = test.part;
    bool is_linear = line_is_glue(test, PART_SUM);
    for (int i = 0; is_linear && i < sum->count; i++) {
        is_linear = sum->operands[i].part->kind == PART_ARGUMENT;
    }
    if (!is_linear) {
        return (Condition){.exact = false};
    }
    char *texts[MAX_INPUTS + 1] = {mpq_get_str(NULL, 10, number_negated(numbers, test.shift))};
    Inequality inequality = {.threshold = texts[0]};
    for (int i = 0; i < sum->count; i++) {
        const Line term = sum->operands[i];
        texts[i + 1] = mpq_get_str(NULL, 10, number_multiply(numbers, term.scale, test.scale));
        inequality.terms[i] =
            (WeightedInput){plan->arguments[term.part->argument].input->description, texts[i + 1]};
    }
    const Condition condition = inequality_condition(plan, &inequality);
    for (int i = 0; i <= sum->count; i++) {
        free(texts[i]);
    }
    return condition.exact ? condition : (Condition){.exact = false};
}

/* The test's value where the condition's weighted sum of stored numbers is `total`. */
static Number test_at(Planner *planner, Line test, const Condition *condition, double total)
{
    Numbers *numbers = &planner->parts->numbers;
    Number value = number_from(numbers, 0);
    for (int i = 0; i < test.part->count; i++) {
        const Line term = test.part->operands[i];
        const Format *format = &planner->plan->arguments[term.part->argument].input->format;
        const Number stored =
            number_divide(numbers, number_from(numbers, i == 0 ? total : 0),
                          number_from(numbers, condition->weights[term.part->argument]));
        const Number real =
            number_add(numbers, number_multiply(numbers, stored, format->step), format->offset);
        value = number_add(numbers, value, number_multiply(numbers, real, term.scale));
    }
    return number_add(numbers, number_multiply(numbers, value, test.scale), test.shift);
}

/* Narrows the region to where the test is at most, or at least, `limit`. */
static void require(Planner *branch, Planned test, Number limit, bool is_at_most)
{
    Numbers *numbers = &branch->parts->numbers;
    const Number at = number_divide(
        numbers, number_add(numbers, limit, number_negated(numbers, test.shift)), test.scale);
    const Range end = range_widened(range_point(rational_nearest(at)));
    Range *known = &branch->region.known[test.node];
    if (is_at_most == (mpq_sgn(test.scale) > 0)) {
        known->high = lesser(known->high, end.high);
    } else {
        known->low = greater(known->low, end.low);
    }
}

static bool is_negative_at(const Plan *plan, NodeId test, PlanPoint *point)
{
    for (NodeId id = 0; id < plan->count; id++) {
        node_evaluate(plan, id, point);
    }
    return point->values[test] < 0;
}

/* Moves the point to where the test changes its sign, on the way to `other`. */
static void find_crossing(const Plan *plan, NodeId test, PlanPoint *point, const double other[])
{
    const bool starts_negative = is_negative_at(plan, test, point);
    double step[MAX_INPUTS];
    for (int i = 0; i < MAX_INPUTS; i++) {
        step[i] = other[i] - point->arguments[i];
    }
    for (int halving = 0; halving < 48; halving++) {
        const double way = is_negative_at(plan, test, point) == starts_negative ? 1 : -1;
        for (int i = 0; i < MAX_INPUTS; i++) {
            step[i] /= 2;
            point->arguments[i] += way * step[i];
        }
    }
}

static double gap_at(const PlanPoint *point, const NodeId branches[])
{
    return fabs(point->values[branches[0]] - point->values[branches[1]]);
}

/*
 * Whether the branches meet wherever a sample finds the test at 0. The proof then bounds their
 * distance, box by box along that line, which is too much work for more than two arguments.
 */
static bool seems_continuous(const Planner *planner, const Part *part, const NodeId operands[],
                             double *steepness)
{
    enum { STEPS = 12 };
    const double relative_gap = 1e-7;
    const Plan *plan = planner->plan;
    if (__builtin_popcount(part->depends) > 2) {
        return false;
    }
    const double size =
        range_width(range_hull(plan->nodes[operands[0]].range, plan->nodes[operands[1]].range));
    const int axes[] = {__builtin_ctz(part->depends), 31 - __builtin_clz(part->depends)};
    int crossings = 0;
    for (int sample = 0; sample < 2 * STEPS * (STEPS + 1); sample++) {
        const int turn = sample % 2;
        const Range along = planner->region.stored[axes[turn]];
        const Range across = planner->region.stored[axes[1 - turn]];
        const int step = sample / 2 % STEPS;
        const int line = sample / 2 / STEPS;
        PlanPoint point = {0};
        point.arguments[axes[1 - turn]] = across.low + range_width(across) * line / STEPS;
        PlanPoint next = point;
        point.arguments[axes[turn]] = along.low + range_width(along) * step / STEPS;
        next.arguments[axes[turn]] = along.low + range_width(along) * (step + 1) / STEPS;
        if (is_negative_at(plan, operands[2], &point) != is_negative_at(plan, operands[2], &next)) {
            *steepness =
                greater(*steepness, (gap_at(&point, operands) + gap_at(&next, operands)) /
                                        fabs(point.values[operands[2]] - next.values[operands[2]]));
            find_crossing(plan, operands[2], &point, next.arguments);
            if (gap_at(&point, operands) > relative_gap * size) {
                return false;
            }
            crossings++;
        }
    }
    return crossings > 0;
}

static double add_band(Planner *planner, Line test, NodeId node)
{
    Plan *plan = planner->plan;
    const double widest = range_magnitude(plan->nodes[node].range) * band_share;
    double width = 1;
    while (!plan->failed && width * 10 <= widest) {
        width *= 10;
    }
    while (width > widest) {
        width /= 10;
    }
    char *words = line_words(plan, test);
    char *sentence =
        text_format("The result jumps where %s passes 0. NAME_in_range may be 0 within "
                    "%g of that, and the result that of either side.",
                    words, width);
    plan_add_sentence(plan, sentence);
    free(sentence);
    free(words);
    return width / 2;
}

/* Where its branch is not taken, a test means nothing, and must not fall into its band. */
static NodeId guarded_test(Planner *planner, const Planner *branch, NodeId test)
{
    Plan *plan = planner->plan;
    const double far = range_magnitude(plan->nodes[test].range);
    for (; branch->outer != NULL && !plan->failed; branch = branch->outer) {
        Condition condition = branch->fork.condition;
        NodeId operands[] = {NO_NODE, NO_NODE, NO_NODE};
        operands[!branch->is_first_branch] = test;
        operands[branch->is_first_branch] = plan_constant(plan, far);
        if (!condition.exact) {
            operands[2] = node_for(planner, branch->fork.planned_test);
            condition.band = add_band(planner, branch->fork.test, operands[2]);
            operands[2] = guarded_test(planner, branch->outer, operands[2]);
        }
        test = plan_add_choice(plan, "test: a comparison, or a constant where it does not apply",
                               condition, operands);
    }
    return test;
}

Planned plan_choice(Planner *planner, const Part *part)
{
    Plan *plan = planner->plan;
    const Line line = part->operands[2];
    const Planned test = plan_line(planner, line);
    const Range range = planned_range(planner, test);
    if (test.node == NO_NODE || range.high < 0 || range.low >= 0) {
        const bool holds = test.node == NO_NODE ? mpq_sgn(test.shift) < 0 : range.high < 0;
        return plan_line(planner, part->operands[holds ? 0 : 1]);
    }
    Condition condition = exact_condition_of(plan, line, &planner->parts->numbers);
    const Fork fork = {condition, line, test};
    Planner *branches[] = {branch_of(planner, fork, true), branch_of(planner, fork, false)};
    for (int i = 0; i < 2; i++) {
        require(branches[i], test,
                condition.exact ? test_at(planner, line, &condition, condition.threshold - 1 + i)
                                : number_from(&planner->parts->numbers, 0),
                i == 0);
    }
    NodeId operands[] = {NO_NODE, NO_NODE, NO_NODE};
    Planned only = {0};
    if (!plan_branches(part, branches, operands, &only)) {
        return only;
    }
    if (!condition.exact && !plan->failed) {
        operands[2] = node_for(planner, test);
        if (!seems_continuous(planner, part, operands, &condition.steepness)) {
            condition = (Condition){.band = add_band(planner, line, operands[2])};
            operands[2] = guarded_test(planner, planner, operands[2]);
        }
    }
    return planned_part(planner, plan_add_choice(plan, "choice", condition, operands), part);
}
