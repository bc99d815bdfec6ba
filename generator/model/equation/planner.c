/* Sums and products become glue. A part that is a function of its core becomes a kernel on it. */
#include "model/equation/planner.h"

#include "model/recipes/recipe.h"
#include "reference/decimal.h"
#include "support/memory.h"

#include <stdlib.h>
#include <string.h>

Planned planned_node(Planner *planner, NodeId node)
{
    const Line unit = line_of(planner->parts, NULL);
    return (Planned){node, unit.scale, unit.shift};
}

static bool nodes_equal(const Node *a, const Node *b)
{
    bool equal = a->kind == b->kind && a->curve == b->curve && a->scale == b->scale &&
                 a->shift == b->shift && a->limits.low == b->limits.low &&
                 a->limits.high == b->limits.high && a->condition.band == b->condition.band &&
                 a->condition.threshold == b->condition.threshold &&
                 memcmp(a->operands, b->operands, sizeof a->operands) == 0;
    for (int i = 0; i < MAX_INPUTS; i++) {
        equal = equal && a->condition.weights[i] == b->condition.weights[i];
    }
    return equal;
}

NodeId shared_node(Planner *planner, NodeId added)
{
    Plan *plan = planner->plan;
    for (NodeId id = plan->argument_count; added == plan->count - 1 && id < added; id++) {
        if (nodes_equal(&plan->nodes[id], &plan->nodes[added])) {
            plan->count--;
            return id;
        }
    }
    return added;
}

Planned planned_part(Planner *planner, NodeId added, const Part *part)
{
    Plan *plan = planner->plan;
    const NodeId id = shared_node(planner, added);
    if (plan->nodes[id].meaning == NULL) {
        plan->nodes[id].meaning = plan->meanings[id] =
            line_words(plan, line_of(planner->parts, part));
    }
    return planned_node(planner, id);
}

NodeId node_for(Planner *planner, Planned planned)
{
    Plan *plan = planner->plan;
    const double shift = rational_nearest(planned.shift);
    const double scale = rational_nearest(planned.scale);
    const NodeId id = planned.node == NO_NODE
                          ? plan_constant(plan, shift)
                          : shared_node(planner, plan_affine(plan, planned.node, scale, shift));
    plan->failed |= !isfinite(range_width(plan->nodes[id].range)) ||
                    (planned.node != NO_NODE && !isnormal(scale));
    return id;
}

Range planned_range(Planner *planner, Planned planned)
{
    const Range range = planned.node == NO_NODE ? range_point(0)
                                                : node_range_within(planner->plan, planned.node,
                                                                    &planner->region, false);
    return affine_enclosure(range, rational_nearest(planned.scale),
                            rational_nearest(planned.shift));
}

static Planned scaled_by(Planner *planner, Planned a, Number scale, Number shift)
{
    Numbers *numbers = &planner->parts->numbers;
    return (Planned){mpq_sgn(scale) == 0 ? NO_NODE : a.node,
                     number_multiply(numbers, a.scale, scale),
                     number_add(numbers, number_multiply(numbers, a.shift, scale), shift)};
}

/* A term's factors: those of a product, or else the term's own part. */
static int factors_of(Planner *planner, Line term, Line factors[MAX_NODES])
{
    if (!line_is_glue(term, PART_PRODUCT) || term.part->count > MAX_NODES) {
        factors[0] = line_of(planner->parts, term.part);
        return 1;
    }
    memcpy(factors, term.part->operands, (size_t)term.part->count * sizeof *factors);
    return term.part->count;
}

/* Whether the term has the factor. If so, `rest` is what multiplies it. */
static bool has_factor(Planner *planner, Line term, Line factor, Line *rest)
{
    Line factors[MAX_NODES];
    const int count = factors_of(planner, term, factors);
    int place = 0;
    while (place < count && !lines_equal(factors[place], factor)) {
        place++;
    }
    if (rest != NULL && place < count) {
        *rest = line_constant(planner->parts, term.scale);
        for (int i = 0; i < count; i++) {
            *rest = i == place ? *rest : line_product(planner->parts, *rest, factors[i]);
        }
    }
    return place < count;
}

/* The factor that most terms of the sum have. False where no two share one. */
static bool find_common_factor(Planner *planner, const Part *sum, Line *common)
{
    int most = 1;
    for (int i = 0; i < sum->count; i++) {
        Line factors[MAX_NODES];
        const int count = factors_of(planner, sum->operands[i], factors);
        for (int k = 0; k < count; k++) {
            int sharing = 0;
            for (int other = i; other < sum->count; other++) {
                sharing += has_factor(planner, sum->operands[other], factors[k], NULL);
            }
            *common = sharing > most ? factors[k] : *common;
            most = sharing > most ? sharing : most;
        }
    }
    return most > 1;
}

/* Interval arithmetic gives too wide a range where both operands have the same argument. */
static void tighten(Plan *plan, NodeId id)
{
    Node *node = &plan->nodes[id];
    if (!plan->failed &&
        (plan->nodes[node->operands[0]].depends & plan->nodes[node->operands[1]].depends) != 0) {
        Region all;
        region_init(&all, plan);
        node->range = range_clamped(node->range, node_range_within(plan, id, &all, false));
    }
}

/* The part, which is the sum or the product of two lines. */
static Planned plan_glue(Planner *planner, const Part *part, Line first, Line second)
{
    const bool is_sum = part->kind == PART_SUM;
    Planned a = plan_line(planner, first);
    Planned b = plan_line(planner, second);
    if (a.node == NO_NODE || b.node == NO_NODE) {
        const Number constant = a.node == NO_NODE ? a.shift : b.shift;
        const Line unit = line_of(planner->parts, NULL);
        return scaled_by(planner, a.node == NO_NODE ? b : a, is_sum ? unit.scale : constant,
                         is_sum ? constant : unit.shift);
    }
    const NodeId left = node_for(planner, a);
    const NodeId right = node_for(planner, b);
    const NodeId added = is_sum ? plan_sum(planner->plan, "sum", left, right)
                                : plan_product(planner->plan, "product", left, right);
    tighten(planner->plan, added);
    return planned_part(planner, added, part);
}

/* a b + a c is planned as a (b + c), which saves a product and often a kernel. */
static Planned plan_sum_part(Planner *planner, const Part *sum)
{
    Parts *parts = planner->parts;
    Line factor = {0};
    const bool factors = find_common_factor(planner, sum, &factor);
    Line multiplier = line_whole(parts, 0);
    Line others = multiplier;
    for (int i = 0; i < sum->count; i++) {
        Line rest;
        if (factors && has_factor(planner, sum->operands[i], factor, &rest)) {
            multiplier = line_add(parts, multiplier, rest);
        } else if (factors || i < sum->count - 1) {
            others = line_add(parts, others, sum->operands[i]);
        }
    }
    return factors ? plan_line(planner,
                               line_add(parts, others, line_product(parts, factor, multiplier)))
                   : plan_glue(planner, sum, others, sum->operands[sum->count - 1]);
}

static Planned plan_product_part(Planner *planner, const Part *product)
{
    Line others = product->operands[0];
    for (int i = 1; i < product->count - 1; i++) {
        others = line_product(planner->parts, others, product->operands[i]);
    }
    return plan_glue(planner, product, others, product->operands[product->count - 1]);
}

static bool is_square_of_core(const Part *part)
{
    return part->kind == PART_POWER && number_is(part->exponent, 2) &&
           part->operands[0].part == part->core;
}

static Planned plan_by_kind(Planner *planner, const Part *part)
{
    if (is_square_of_core(part) && follows_form(planner->parts, FORM_SPLIT)) {
        return plan_glue(planner, part, part->operands[0], part->operands[0]);
    }
    if (part->core != part) {
        return plan_function_of_core(planner, part);
    }
    switch (part->kind) {
    case PART_ARGUMENT: {
        const Format *format = &planner->plan->arguments[part->argument].input->format;
        return (Planned){part->argument, format->step, format->offset};
    }
    case PART_SUM:
        return plan_sum_part(planner, part);
    case PART_PRODUCT:
        return plan_product_part(planner, part);
    case PART_LOG:
        return plan_logarithm(planner, part);
    case PART_DEW_POINT:
        return plan_dew_point(planner, part);
    case PART_SPLIT:
        return plan_split(planner, part);
    case PART_CHOICE:
        return plan_choice(planner, part);
    default:
        return plan_extreme_part(planner, part);
    }
}

Planned plan_line(Planner *planner, Line line)
{
    Plan *plan = planner->plan;
    plan->failed |= planner->parts->failed;
    if (line.part == NULL || plan->failed) {
        return (Planned){NO_NODE, number_from(&planner->parts->numbers, 0), line.shift};
    }
    for (int i = 0; i < planner->known_count; i++) {
        if (planner->known[i].part == line.part) {
            return scaled_by(planner, planner->known[i].planned, line.scale, line.shift);
        }
    }
    const Planned planned = plan_by_kind(planner, line.part);
    plan->failed |=
        planner->known_count == COUNT_OF(planner->known) ||
        (planned.node != NO_NODE && !isfinite(range_width(plan->nodes[planned.node].range)));
    if (!plan->failed) {
        planner->known[planner->known_count].part = line.part;
        planner->known[planner->known_count++].planned = planned;
    }
    return scaled_by(planner, planned, line.scale, line.shift);
}

static bool has_log2(const Plan *plan)
{
    for (NodeId id = 0; id < plan->count; id++) {
        if (plan->nodes[id].kind == NODE_LOG2) {
            return true;
        }
    }
    return false;
}

NodeId equation_recipe(Plan *plan, int variant)
{
    if (variant >= FORM_COUNT) {
        return NO_NODE;
    }
    Parts parts = {.plan = plan, .form = (EquationForm)variant};
    const Line equation = parts_read(&parts);
    NodeId result = NO_NODE;
    /* Only the planner sees whether a square stands alone. */
    if (variant <= FORM_SPLIT || parts.uses_form) {
        Planner *planner = duplicate(&(Planner){.parts = &parts, .plan = plan}, 1, sizeof *planner);
        region_init(&planner->region, plan);
        result = node_for(planner, plan_line(planner, equation));
        free(planner);
    }
    const bool is_new = parts.uses_form && (variant != FORM_NORMALIZED || has_log2(plan));
    parts_clear(&parts);
    return variant == FORM_AS_WRITTEN || is_new ? result : NO_NODE;
}
