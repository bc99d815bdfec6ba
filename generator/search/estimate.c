/* A layout's price from drafted tables, and its error as the sum of its parts at the samples. */
#include "search/evaluator.h"

#include "model/lower/horner.h"

#include <stdlib.h>
#include <string.h>

/* A float kernel's coefficients are rounded too, which Horner's bound leaves out. */
static const double with_rounded_coefficients = 1.25;

/* A kernel that must be monotone and can step backward loses much to the mending of its seams. */
static const double rough_kernel_penalty = 3;

/* A proof runs every fraction, and so many take seconds. */
static const double many_fractions = 0x1p24;

typedef struct {
    double greatest_share; /* of many_fractions */
    double weight;         /* at 1, many_fractions count as much as doubling the error */
} ProofLength;

static const ProofLength usual_proof = {1, 1};
static const ProofLength long_proof = {2, 0.25};

static double rounding_up_to(const KernelShape *shape, const KernelTable *table,
                             const Segment *segment, ptrdiff_t index, Range u)
{
    if (!shape->is_float) {
        return draft_rounding(shape, (u.high + 1 - segment->start) / segment->width);
    }
    double rounding = 0;
    horner_floats(&table->coefficients[index * (shape->degree + 1)], shape->degree,
                  range_subtract(u, range_point(kernel_pivot(shape, segment))), &rounding);
    return with_rounded_coefficients * rounding * fabs(shape->result_step);
}

static void sort_into_bins(KernelEstimate *estimate, const Allowance *allowance,
                           const KernelShape *shape, const Draft *draft)
{
    const KernelTable *table = &draft->table;
    const Segment *segments = draft->segments;
    memset(estimate, 0, sizeof *estimate);
    const double bin_width = range_width(allowance->arguments) / (BINS - 1) / shape->step;
    const double first_edge = (allowance->arguments.low - shape->origin) / shape->step;
    for (ptrdiff_t i = 0; i < table->segments; i++) {
        const Range span = segments[i].span;
        const int last = allowance_bin(allowance, shape->origin + shape->step * span.high);
        for (int bin = allowance_bin(allowance, shape->origin + shape->step * span.low);
             bin <= last; bin++) {
            const Range u = range_clamped(
                (Range){first_edge + bin * bin_width, first_edge + (bin + 1) * bin_width}, span);
            const int sampled = allowance->nearest_sampled[bin];
            estimate->errors[sampled] = greater(estimate->errors[sampled], draft->errors[i]);
            estimate->roundings[sampled] = greater(
                estimate->roundings[sampled], rounding_up_to(shape, table, &segments[i], i, u));
        }
    }
}

static int useful_degree(const KernelShape *shape, const KernelTable *table)
{
    int degree = shape->storage == STORAGE_KNOTS ? 1 : 0;
    const int count = shape->storage == STORAGE_KNOTS ? 0 : table->segments * (shape->degree + 1);
    for (int i = 0; i < count; i++) {
        const int power = i % (shape->degree + 1);
        degree = table->coefficients[i] != 0 && power > degree ? power : degree;
    }
    return degree;
}

static bool draft_anew(Evaluator *evaluator, NodeId id, const KernelShape *shape, KeptDraft *kept)
{
    Draft draft;
    const int room = evaluator->base_bytes[id] + evaluator->more_bytes;
    const bool fits = draft_table(evaluator->drafters[id], shape, room, &draft);
    evaluator->work += drafter_take_work(evaluator->drafters[id]);
    if (!fits) {
        return false;
    }
    sort_into_bins(&kept->estimate, &evaluator->survey->nodes[id].allowance, shape, &draft);
    free(draft.errors);
    kept->estimate.degree = useful_degree(shape, &draft.table);
    kept->estimate.least_bytes = draft.least_bytes;
    free(kept->table.coefficients);
    kept->shape = *shape;
    kept->table = draft.table;
    if (evaluator_borrow(evaluator, id, shape, &kept->table)) {
        free(draft.table.coefficients);
    }
    return true;
}

static bool supply_draft(void *context, NodeId id, const KernelShape *shape, KernelTable *table)
{
    Evaluator *evaluator = context;
    KeptDraft *draft = evaluator->kept[id];
    bool is_kept = false;
    for (int i = 0; i < KEPT_DRAFTS && !is_kept; i++) {
        KeptDraft *kept = &evaluator->kept[id][i];
        is_kept = kept->table.coefficients != NULL && kernel_shapes_equal(shape, &kept->shape);
        draft = is_kept || kept->last_used < draft->last_used ? kept : draft;
    }
    if (is_kept ? draft->estimate.least_bytes > evaluator->base_bytes[id] + evaluator->more_bytes
                : !draft_anew(evaluator, id, shape, draft)) {
        return false;
    }
    draft->last_used = ++evaluator->clock;
    evaluator->estimates[id] = &draft->estimate;
    *table = kernel_table_copy(shape, &draft->table);
    return true;
}

static void add_rounding_error(float *restrict totals, size_t count,
                               const RoundingError *rounding_error, const float *restrict weights,
                               const float *restrict values)
{
    const float absolute = (float)range_magnitude(rounding_error->absolute);
    const float relative = (float)rounding_error->relative;
    const float pivot = (float)rounding_error->pivot;
    for (size_t block = 0; block < count && (absolute > 0 || relative > 0); block += SAMPLE_BLOCK) {
        for (size_t k = 0; k < SAMPLE_BLOCK; k++) {
            const size_t i = block + k;
            totals[i] += weights[i] * (absolute + relative * fabsf(values[i] - pivot));
        }
    }
}

static void add_kernel(Evaluator *evaluator, NodeId id)
{
    const NodeSurvey *survey = &evaluator->survey->nodes[id];
    const KernelEstimate *estimate = evaluator->estimates[id];
    const KernelShape *shape = &evaluator->lowered.stages[id].kernel.shape;
    const double dropped = shape->is_float || (shape->degree == 0 && shape->nesting == 0)
                               ? 0
                               : (kernel_run(shape) - 1) / 2 * shape->step;
    for (size_t i = 0; i < evaluator->survey->count; i++) {
        const int bin = survey->bins[i];
        const double error = estimate->errors[bin] * (double)survey->tolerances[i] +
                             estimate->roundings[bin] + dropped * (double)survey->slopes[i];
        evaluator->totals[i] += survey->weights[i] * (float)error;
    }
}

static double estimated_error(Evaluator *evaluator)
{
    const Plan *plan = evaluator->plan;
    const Survey *survey = evaluator->survey;
    float *totals = evaluator->totals;
    memcpy(totals, survey->method_errors, survey->count * sizeof *totals);
    double roughness = 1;
    for (NodeId id = 0; id <= plan->result; id++) {
        const Node *node = &plan->nodes[id];
        const Stage *stage = &evaluator->lowered.stages[id];
        const NodeSurvey *at = &survey->nodes[id];
        RoundingError own = stage->own;
        if (node->kind == NODE_ROOT && !node_is_guessed_root(node)) {
            own.absolute = range_around(stage->output.step / 2);
        }
        add_rounding_error(totals, survey->count, &own, at->weights, at->values);
        for (int i = 0; i < MAX_NODE_OPERANDS && node->operands[i] != NO_NODE; i++) {
            add_rounding_error(totals, survey->count, &stage->operands[i], at->operand_weights[i],
                               survey->nodes[node->operands[i]].values);
        }
        if (node_has_kernel(node)) {
            add_kernel(evaluator, id);
            roughness *=
                evaluator->survey->goals[id].direction != 0 && !stage->kernel.table.ranges.is_smooth
                    ? rough_kernel_penalty
                    : 1;
        }
    }
    add_rounding_error(totals, survey->count, &evaluator->lowered.result_rounding,
                       survey->result_weights, survey->nodes[plan->result].values);
    double greatest = 1e-6;
    for (size_t i = 0; i < survey->count; i++) {
        greatest = greater(greatest, (double)totals[i]);
    }
    return greatest * roughness;
}

static double count_fractions(const Lowered *lowered)
{
    double count = 0;
    for (NodeId id = 0; id <= lowered->plan->result; id++) {
        const KernelShape *shape = &lowered->stages[id].kernel.shape;
        count += shape->is_float ? 0 : shape->span.high / kernel_run(shape);
    }
    return count;
}

/* Returns whether any kernel had such terms. */
static bool drop_idle_terms(const Evaluator *evaluator, Layout *layout)
{
    bool dropped = false;
    for (NodeId id = 0; id <= evaluator->plan->result; id++) {
        if (node_has_kernel(&evaluator->plan->nodes[id])) {
            dropped |= layout->knobs[id][KNOB_DEGREE] != evaluator->estimates[id]->degree;
            layout->knobs[id][KNOB_DEGREE] = evaluator->estimates[id]->degree;
        }
    }
    return dropped;
}

Verdict evaluator_estimate(Evaluator *evaluator, Layout *layout, EstimateLimits limits)
{
    evaluator->more_bytes = limits.more_bytes;
    evaluator->estimate_count++;
    evaluator->work += 8L * evaluator->plan->count;
    const TableSource drafts = {evaluator, supply_draft};
    Lowered *lowered = &evaluator->lowered;
    bool is_sound = lower_plan(lowered, evaluator->plan, layout, drafts);
    while (is_sound && drop_idle_terms(evaluator, layout)) {
        lowered_clear(lowered);
        is_sound = lower_plan(lowered, evaluator->plan, layout, drafts);
    }
    const double proof_share = is_sound ? count_fractions(lowered) / many_fractions : INFINITY;
    const ProofLength length = evaluator->criteria.allows_long_proofs ? long_proof : usual_proof;
    const double error = proof_share <= length.greatest_share
                             ? estimated_error(evaluator) * (1 + length.weight * proof_share)
                             : INFINITY;
    Verdict verdict = {.is_sound = false};
    if (error < limits.error) {
        verdict = evaluator_price(evaluator, lowered);
        verdict.error = error;
    }
    lowered_clear(lowered);
    return verdict;
}

void evaluator_set_base(Evaluator *evaluator)
{
    for (NodeId id = 0; id <= evaluator->plan->result; id++) {
        const KernelEstimate *estimate = evaluator->estimates[id];
        evaluator->base_bytes[id] = estimate != NULL ? estimate->least_bytes : 0;
    }
}
