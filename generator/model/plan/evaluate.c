#include "model/plan/evaluate.h"

#include <string.h>

/* A state that is on a border by its formula must not fall off it by rounding. */
static const double border_tolerance = 1e-9;
static const double seam_tolerance = 1e-12; /* more than the rounding of a temperature */
static const double root_tolerance = 1e-11; /* a tenth of ORACLE_TOLERANCE */

static double log2_value(const Node *node, double x)
{
    int exponent = 0;
    const double mantissa = 2 * frexp(x, &exponent);
    return curve_value(node->curve, mantissa) + (exponent - 1);
}

double kernel_value(const Node *node, double x)
{
    if (node->tabulated == NULL) {
        return curve_value(node->curve, x);
    }
    const Argument *argument = &node->tabulated->arguments[0];
    PlanPoint point = {
        .arguments = {clamped((x * argument->divisor - argument->shift) / argument->scale,
                              argument->input->stored)}};
    return plan_evaluate(node->tabulated, &point);
}

double snapped_to_seam(const Node *node, double x)
{
    size_t count = 0;
    const Seam *seams =
        node->curve != NULL && !node->is_from_equation ? curve_seams(node->curve, &count) : NULL;
    for (size_t i = 0; i < count; i++) {
        if (fabs(x - seams[i].at) < seam_tolerance) {
            return seams[i].at;
        }
    }
    return x;
}

bool is_within_band(const Node *node, const PlanPoint *point)
{
    return node_has_band(node) &&
           fabs(point->values[node->operands[2]]) <= 2 * node->condition.band;
}

bool choice_holds(const Node *choice, const PlanPoint *point)
{
    if (!choice->condition.exact) {
        return (point->values[choice->operands[2]] < 0) !=
               (point->crosses_bands && is_within_band(choice, point));
    }
    double sum = 0;
    for (int i = 0; i < MAX_INPUTS; i++) {
        sum += choice->condition.weights[i] * point->arguments[i];
    }
    return sum < choice->condition.threshold;
}

static double limit_value(const Node *node, double a, PlanPoint *point)
{
    const double held = clamped(a, node->limits);
    if (!node_is_border(node)) {
        return held;
    }
    if (fabs(a - held) > border_tolerance * node->reach && point->side == 0) {
        point->side = a > held ? 1 : -1;
    }
    return point->past_borders ? a : held;
}

static double plain_value(const Plan *plan, const Node *node, PlanPoint *point)
{
    const double a = node->operands[0] == NO_NODE ? 0 : point->values[node->operands[0]];
    const double b = node->operands[1] == NO_NODE ? 0 : point->values[node->operands[1]];
    switch (node->kind) {
    case NODE_INPUT:
        return argument_value(&plan->arguments[node->argument], point->arguments[node->argument]);
    case NODE_AFFINE:
        return node->scale * a + node->shift;
    case NODE_KERNEL:
        return kernel_value(node, a);
    case NODE_LOG2:
        return log2_value(node, a);
    case NODE_SUM:
        return a + b;
    case NODE_PRODUCT:
        return a * b;
    case NODE_LIMIT:
        return limit_value(node, a, point);
    case NODE_EXTREME:
        return node->scale > 0 ? greater(a, b) : lesser(a, b);
    case NODE_CHOICE:
        return choice_holds(node, point) ? a : b;
    default:
        return node->shift;
    }
}

static double operand_at(const Plan *plan, const Node *root, int operand, PlanPoint *point,
                         double trial)
{
    point->values[root->operands[1]] = trial;
    for (NodeId id = root->operands[1] + 1; id <= root->operands[operand]; id++) {
        const Node *node = &plan->nodes[id];
        if (node->is_needed && (node->depends & ON_UNKNOWN) != 0) {
            point->values[id] = plain_value(plan, node, point);
        }
    }
    return point->values[root->operands[operand]];
}

static double residual_at(const Plan *plan, const Node *root, PlanPoint *point, double trial)
{
    return operand_at(plan, root, 0, point, trial);
}

/* Without a guess, it starts where it ended last time. */
static double first_trial(const Plan *plan, const Node *root, const PlanPoint *point)
{
    const NodeId unknown = root->operands[1];
    const NodeId start = node_is_guessed_root(root) ? plan->nodes[unknown].operands[0] : unknown;
    return clamped(point->values[start], root->range);
}

/* The secant method, kept inside a bracket that halves whenever the secant is slow. */
static double solve(const Plan *plan, const Node *root, PlanPoint *point)
{
    enum { SECANT_STEPS = 16, ALL_STEPS = 80 };
    Range bracket = root->range;
    double trial = first_trial(plan, root, point);
    double previous = trial;
    double previous_residual = 0;
    for (int step = 0; step < ALL_STEPS; step++) {
        const double residual = residual_at(plan, root, point, trial);
        *(residual < 0 ? &bracket.low : &bracket.high) = trial;
        double next = trial + (residual < 0 ? 0.01 : -0.01);
        if (step > 0) {
            next = trial - residual * (trial - previous) / (residual - previous_residual);
        }
        if (step > 0 && fabs(next - trial) < root_tolerance) {
            return clamped(next, bracket);
        }
        next = clamped(next, root->range);
        if (step >= SECANT_STEPS || !range_holds(bracket, next) || next == previous) {
            next = range_middle(bracket);
        }
        if (range_width(bracket) < root_tolerance) {
            break;
        }
        previous = trial;
        previous_residual = residual;
        trial = next;
    }
    return trial;
}

void node_evaluate(const Plan *plan, NodeId id, PlanPoint *point)
{
    const Node *node = &plan->nodes[id];
    if (node_is_guessed_root(node) && point->follows_guesses) {
        point->values[id] = operand_at(plan, node, 2, point, first_trial(plan, node, point));
    } else if (node->kind == NODE_ROOT) {
        point->values[id] = solve(plan, node, point);
    } else if ((node->depends & ON_UNKNOWN) == 0) {
        point->values[id] = plain_value(plan, node, point);
    }
}

double plan_evaluate(const Plan *plan, PlanPoint *point)
{
    point->side = 0;
    for (NodeId id = 0; id <= plan->result; id++) {
        if (plan->nodes[id].is_needed) {
            node_evaluate(plan, id, point);
        }
    }
    return point->values[plan->result];
}

double plan_method_error(const Plan *plan, const PlanPoint *point)
{
    if (!plan->has_guess) {
        return 0;
    }
    PlanPoint guessed = *point;
    guessed.follows_guesses = true;
    return fabs(plan_evaluate(plan, &guessed) - point->values[plan->result]);
}

static double kernel_slope(const Node *node, double x)
{
    if (node->tabulated == NULL) {
        return curve_slope(node->curve, x);
    }
    const double step = range_width(node->tabulated->nodes[0].range) * 0x1p-16;
    return (kernel_value(node, x + step) - kernel_value(node, x - step)) / (2 * step);
}

double kernel_slope_within(const Node *node, double x, double change)
{
    const double slope = kernel_slope(node, x);
    if (node->curve == NULL || !node->is_from_equation || slope == 0 || !isfinite(change)) {
        return slope;
    }
    const double width = range_width(curve_domain(node->curve));
    const double value = kernel_value(node, x);
    double step = greater(change / fabs(slope), width * 0x1p-40);
    while (step < width / 64) {
        const double moved = greater(fabs(kernel_value(node, x + step) - value),
                                     fabs(kernel_value(node, x - step) - value));
        if (moved > change / 2) {
            return copysign(lesser(fabs(slope), moved / step), slope);
        }
        step *= 2;
    }
    return copysign(lesser(fabs(slope), change / step), slope);
}

/* Of a node with respect to one operand. A border passes on the error of what lies on it. */
static double partial(const Plan *plan, const PlanPoint *point, const Node *node, int operand,
                      double tolerance)
{
    const double a = point->values[node->operands[0]];
    switch (node->kind) {
    case NODE_AFFINE:
        return node->scale;
    case NODE_KERNEL:
        return kernel_slope_within(node, a, tolerance);
    case NODE_LOG2:
        return M_LOG2E / a;
    case NODE_PRODUCT:
        return point->values[node->operands[1 - operand]];
    case NODE_LIMIT:
        return range_holds(range_add(node->limits, range_around(node->reach)), a);
    case NODE_EXTREME:
        return node->scale * (point->values[node->operands[operand]] -
                              point->values[node->operands[1 - operand]]) >=
               0;
    case NODE_CHOICE:
        return operand == 2 ? node->condition.steepness
                            : operand == (choice_holds(node, point) ? 0 : 1);
    case NODE_ROOT: {
        if (node_is_guessed_root(node)) {
            return operand == 2;
        }
        PlanPoint nearby = *point;
        const double trial = point->values[node->operands[1]];
        const double h = 1e-3; /* of a central difference, which only guides the search */
        const double rise = residual_at(plan, node, &nearby, trial + h) -
                            residual_at(plan, node, &nearby, trial - h);
        return operand == 0 && rise > 0 ? -2 * h / rise : 0;
    }
    default:
        return 1;
    }
}

/*
 * A correction leaves the error of its trial times that of its gain. So at the root itself neither
 * would seem to count, and each is weighed with a typical error of the other. These are for a
 * tolerance of 1 K, and go with its square root: their product is a sixteenth of the tolerance.
 */
static const double typical_trial_error = 0.7;
static const double typical_gain_error = 0.2;

/* Moves the trial of a corrected root off the root. Returns the gain's typical relative error. */
static double displace_trial(const Plan *plan, NodeId id, PlanPoint *point, double tolerance)
{
    const Node *root = &plan->nodes[id];
    const double size = sqrt(lesser(tolerance, 1));
    const double off = first_trial(plan, root, point) - point->values[id];
    operand_at(plan, root, 2, point,
               point->values[id] + off + copysign(typical_trial_error * size, off));
    return typical_gain_error * size;
}

void plan_sensitivities(const Plan *plan, const PlanPoint *point, NodeId from, Sensitivity slopes[])
{
    PlanPoint displaced = *point;
    double through_gain = 0; /* what a trial's error does by way of the gain's error */
    memset(slopes, 0, (size_t)plan->count * sizeof *slopes);
    slopes[from].own = 1;
    const double allowed = budget_at(&plan->request->budget, point->values[plan->result]);
    for (NodeId id = from; id >= 0; id--) {
        const Node *node = &plan->nodes[id];
        const double weight = fabs(slopes[id].own);
        if (node_is_corrected_root(node) && weight > 0) {
            through_gain = weight * displace_trial(plan, id, &displaced, allowed / weight);
        } else if (node->kind == NODE_UNKNOWN) {
            slopes[id].own += copysign(through_gain, slopes[id].own);
            through_gain = 0;
        }
        for (int i = 0; slopes[id].own != 0 && i < MAX_NODE_OPERANDS; i++) {
            if (node->operands[i] != NO_NODE) {
                slopes[id].operands[i] = slopes[id].own * partial(plan, &displaced, node, i,
                                                                  allowed / fabs(slopes[id].own));
                slopes[node->operands[i]].own += slopes[id].operands[i];
            }
        }
    }
}
