#include "search/survey.h"

#include "model/lower/lower.h"
#include "model/plan/grid.h"
#include "model/prove/monotone.h"
#include "support/bits.h"
#include "support/memory.h"

#include <stdlib.h>

enum { SPREAD_SAMPLES = 128 };

/* One input, evaluated, with its sensitivities as budgets used per unit of error. */
typedef struct {
    PlanPoint point;
    Sensitivity slopes[MAX_NODES];
    double result_weight;
    double method_error;
} Probe;

static void probe_at(Probe *probe, const Plan *plan, const GridPoint *at)
{
    memcpy(probe->point.arguments, at->arguments, sizeof at->arguments);
    const double result = plan_evaluate(plan, &probe->point);
    const Node *band = at->band == NO_NODE ? NULL : &plan->nodes[at->band];
    const double allowed =
        band != NULL ? band->condition.band : budget_at(&plan->request->budget, result);
    probe->result_weight = band != NULL ? 0 : 1 / allowed;
    probe->method_error = probe->result_weight * plan_method_error(plan, &probe->point);
    plan_sensitivities(plan, &probe->point, band != NULL ? band->operands[2] : plan->result,
                       probe->slopes);
    if (band != NULL) {
        probe->slopes[at->band].operands[2] = 1;
    }
    /* At a border, what leads up to it counts twice: as itself, and as the margin that it needs. */
    NodeId crossed = NO_NODE;
    for (NodeId id = 0; id <= plan->result && at->on_border; id++) {
        const Node *node = &plan->nodes[id];
        const Range inner = {node->limits.low + node->reach, node->limits.high - node->reach};
        if (node->uses > 0 && node_is_border(node) &&
            !range_holds(inner, probe->point.values[id])) {
            crossed = id;
        }
    }
    for (NodeId id = 0; id <= plan->result; id++) {
        Sensitivity *slope = &probe->slopes[id];
        slope->own = lesser(fabs(slope->own) * (id < crossed ? 2 : 1) / allowed, 1e30);
        for (int i = 0; i < MAX_NODE_OPERANDS; i++) {
            slope->operands[i] =
                lesser(fabs(slope->operands[i]) * (id <= crossed ? 2 : 1) / allowed, 1e30);
        }
    }
}

/* What a kernel's table sees of its operand. A logarithm is judged alike all over its octave. */
static double kernel_argument(const Node *node, const PlanPoint *point)
{
    return node->kind == NODE_LOG2 ? 1 : point->values[node->operands[0]];
}

static void begin_allowance(Allowance *allowance, const Plan *plan, const Node *node)
{
    const Range operand = plan->nodes[node->operands[0]].range;
    allowance->node = node;
    allowance->arguments = node->kind == NODE_LOG2 ? (Range){1, 2}
                           : node->curve == NULL
                               ? operand
                               : range_clamped(operand, curve_domain(node->curve));
    for (int bin = 0; bin < BINS; bin++) {
        allowance->tolerances[bin] = INFINITY;
    }
}

/* Closes up the bins that have no sample. */
static void finish_allowance(Allowance *allowance)
{
    const double loosest = range_magnitude(allowance->node->range) + 1e-30;
    int sampled[BINS] = {0};
    for (int bin = 0; bin < BINS; bin++) {
        if (isfinite(allowance->tolerances[bin])) {
            sampled[allowance->count] = bin;
            allowance->at[allowance->count] = allowance->at[bin];
            allowance->tolerances[allowance->count++] = lesser(allowance->tolerances[bin], loosest);
        }
    }
    if (allowance->count == 0) {
        allowance->tolerances[allowance->count++] = loosest;
    }
    for (int bin = 0, nearest = 0; bin < BINS; bin++) {
        nearest += nearest + 1 < allowance->count &&
                   abs(sampled[nearest + 1] - bin) < abs(sampled[nearest] - bin);
        allowance->nearest_sampled[bin] = sampled[nearest];
    }
}

/* Marks the points at which each node, and each bin of each kernel, counts most. */
static void choose_samples(Survey *survey, const GridPoint points[], size_t count, bool chosen[])
{
    const Plan *plan = survey->plan;
    size_t(*worst)[BINS + 1] = allocate((size_t)plan->count, sizeof *worst);
    Probe *probe = allocate(1, sizeof *probe);
    size_t worst_for_method = 0;
    for (size_t i = 0; i < count; i++) {
        chosen[i] = points[i].is_corner || i % (count / SPREAD_SAMPLES | 1) == 0;
        probe_at(probe, plan, &points[i]);
        if (probe->method_error > survey->greatest_method_error) {
            survey->greatest_method_error = probe->method_error;
            worst_for_method = i;
        }
        for (NodeId id = 0; id <= plan->result; id++) {
            NodeSurvey *node = &survey->nodes[id];
            const double tolerance = 1 / probe->slopes[id].own;
            if (tolerance < node->tightest) {
                node->tightest = tolerance;
                worst[id][BINS] = i;
            }
            if (node_has_kernel(&plan->nodes[id])) {
                const double x = kernel_argument(&plan->nodes[id], &probe->point);
                const int bin = allowance_bin(&node->allowance, x);
                if (tolerance < node->allowance.tolerances[bin]) {
                    node->allowance.tolerances[bin] = tolerance;
                    node->allowance.at[bin] = x;
                    worst[id][bin] = i;
                }
            }
        }
    }
    for (NodeId id = 0; id <= plan->result; id++) {
        for (int bin = 0; bin <= BINS; bin++) {
            chosen[worst[id][bin]] = true;
        }
    }
    chosen[worst_for_method] = true;
    free(probe);
    free(worst);
}

static void record_sample(Survey *survey, const Probe *probe, size_t sample)
{
    const Plan *plan = survey->plan;
    survey->result_weights[sample] = (float)probe->result_weight;
    survey->method_errors[sample] = (float)probe->method_error;
    for (NodeId id = 0; id <= plan->result; id++) {
        const Node *node = &plan->nodes[id];
        NodeSurvey *record = &survey->nodes[id];
        record->values[sample] = (float)probe->point.values[id];
        record->weights[sample] = (float)probe->slopes[id].own;
        for (int i = 0; i < MAX_NODE_OPERANDS; i++) {
            record->operand_weights[i][sample] = (float)probe->slopes[id].operands[i];
        }
        if (node_has_kernel(node)) {
            const KernelGoal goal = allowance_goal(&record->allowance, false);
            const double x = kernel_argument(node, &probe->point);
            record->bins[sample] = (unsigned char)allowance_bin(&record->allowance, x);
            record->tolerances[sample] =
                (float)goal.tolerance(goal.context, clamped(x, record->allowance.arguments));
            record->slopes[sample] =
                (float)lesser(fabs(kernel_slope_within(node, x, 1 / probe->slopes[id].own)), 1e15);
        }
    }
}

/* All of a node's arrays share one block, which `values` heads. */
static void allocate_arrays(NodeSurvey *node, size_t count)
{
    node->values = allocate(count * (4 + MAX_NODE_OPERANDS), sizeof(float));
    node->weights = node->values + count;
    node->tolerances = node->weights + count;
    node->slopes = node->tolerances + count;
    for (size_t i = 0; i < MAX_NODE_OPERANDS; i++) {
        node->operand_weights[i] = node->slopes + (i + 1) * count;
    }
    node->bins = allocate(count, 1);
}

static bool can_be_monotone(const Survey *survey)
{
    const Plan *plan = survey->plan;
    Signs signs[MAX_NODES];
    for (NodeId id = 0; id <= plan->result; id++) {
        const int direction = survey->goals[id].direction;
        signs[id].slope = direction == 0 ? range_around(1) : range_point(direction);
        for (int i = 0; i < 2 && plan->nodes[id].kind == NODE_PRODUCT; i++) {
            /* A range that ends at 0 has been widened a little past it. */
            const Range factor = plan->nodes[plan->nodes[id].operands[i]].range;
            const double inward = 1e-9 * range_width(factor);
            signs[id].factors[i] = (Range){factor.low + inward, factor.high - inward};
        }
    }
    bool possible = true;
    for (int i = 0; i < plan->argument_count && survey->must_be_monotone; i++) {
        possible = possible && survey->directions[i] != 0 &&
                   (plan_is_enumerable(plan) ||
                    is_monotone_by_parts(plan, signs, i, survey->directions[i]));
    }
    return possible;
}

static void set_goals(Survey *survey)
{
    const Plan *plan = survey->plan;
    for (int i = 0; i < plan->argument_count; i++) {
        survey->directions[i] = reference_direction(plan, i);
    }
    const bool is_one_integer = plan->argument_count == 1 &&
                                plan->arguments[0].input->format.type != TYPE_FLOAT &&
                                plan->request->result.type != TYPE_FLOAT;
    survey->must_be_monotone =
        plan->request->monotone || (is_one_integer && survey->directions[0] != 0);
    for (NodeId id = 0; id <= plan->result; id++) {
        if (node_has_kernel(&plan->nodes[id])) {
            survey->goals[id] =
                allowance_goal(&survey->nodes[id].allowance, survey->must_be_monotone);
        }
    }
    survey->can_be_monotone = can_be_monotone(survey);
}

Survey *survey_new(const Plan *plan)
{
    Survey *survey = allocate(1, sizeof *survey);
    survey->plan = plan;
    for (NodeId id = 0; id <= plan->result; id++) {
        survey->nodes[id].tightest = INFINITY;
        if (node_has_kernel(&plan->nodes[id])) {
            begin_allowance(&survey->nodes[id].allowance, plan, &plan->nodes[id]);
        }
    }
    size_t count = 0;
    GridPoint *points = grid_points(plan, &count);
    bool *chosen = allocate(count, sizeof *chosen);
    choose_samples(survey, points, count, chosen);
    for (size_t i = 0; i < count; i++) {
        survey->count += chosen[i];
    }
    survey->count += SAMPLE_BLOCK - 1 - (survey->count + SAMPLE_BLOCK - 1) % SAMPLE_BLOCK;
    survey->result_weights = allocate(survey->count, sizeof(float));
    survey->method_errors = allocate(survey->count, sizeof(float));
    for (NodeId id = 0; id <= plan->result; id++) {
        allocate_arrays(&survey->nodes[id], survey->count);
        if (node_has_kernel(&plan->nodes[id])) {
            finish_allowance(&survey->nodes[id].allowance);
        }
    }
    Probe *probe = allocate(1, sizeof *probe);
    for (size_t i = 0, sample = 0; i < count; i++) {
        if (chosen[i]) {
            probe_at(probe, plan, &points[i]);
            record_sample(survey, probe, sample++);
        }
    }
    free(probe);
    free(chosen);
    free(points);
    set_goals(survey);
    return survey;
}

void survey_free(Survey *survey)
{
    for (NodeId id = 0; id < MAX_NODES; id++) {
        free(survey->nodes[id].values);
        free(survey->nodes[id].bins);
    }
    free(survey->result_weights);
    free(survey->method_errors);
    free(survey);
}

bool survey_is_hopeless(const Survey *survey)
{
    const double least_for_tables = 0.1; /* of the budget: with less, they would be huge */
    return survey->greatest_method_error > 1 - least_for_tables;
}

bool survey_outdoes(const Survey *survey, const Plan *later)
{
    const double ample_for_tables = 0.65; /* finer tables then cost less than a correction */
    return survey->plan->has_guess && later->has_guess &&
           survey->greatest_method_error < 1 - ample_for_tables;
}
