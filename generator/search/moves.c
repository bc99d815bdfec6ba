#include "search/moves.h"

#include "support/bits.h"

/* As many bits as the budget needs of a value, and `spare` more. The limits leave room for sums. */
static int bits_for(const Evaluator *evaluator, NodeId id, int spare)
{
    if (id == NO_NODE) {
        return 16;
    }
    const double steps =
        range_magnitude(evaluator->plan->nodes[id].range) / evaluator->survey->nodes[id].tightest;
    return (int)clamped(bit_length(steps) + spare, (Range){6, 26 + spare});
}

static const double starting_share = 1.0 / 6; /* of the budget, for each kernel */

/* The bits in the square of how many lines a kernel needs. A line is within f'' width^2 / 16. */
static int squared_line_bits(const Allowance *allowance)
{
    const double most = 1e6; /* a curvature may be unbounded at a seam */
    const double width = range_width(allowance->arguments);
    double squared = 0;
    for (int i = 0; i < allowance->count; i++) {
        const double x = allowance->at[i];
        const Range curvature = curve_bend(allowance->node->curve, range_point(x), x).curvature;
        squared = greater(squared, range_magnitude(curvature) * width * width /
                                       (16 * starting_share * allowance->tolerances[i]));
    }
    return squared < 1 ? 0 : bit_length(lesser(squared, most));
}

/*
 * The kernels of a guess need little, and those of its residual much. Degree d needs about the
 * number of lines to the power of 2 / (d + 1). A few lines become one parabola, since an AVR's
 * assembly can have only so many tables.
 */
static void start_by_need(int knobs[], const NodeSurvey *survey)
{
    enum { FEW_BITS = 4 };
    const int bits = squared_line_bits(&survey->allowance);
    if (range_width(survey->allowance.node->range) / 2 < starting_share * survey->tightest) {
        knobs[KNOB_DEGREE] = knobs[KNOB_SPLITS] = 0;
        return;
    }
    const int degree = knobs[KNOB_DEGREE];
    knobs[KNOB_DEGREE] = bits == 0 ? 1 : bits <= FEW_BITS ? 2 : degree;
    knobs[KNOB_SPLITS] = bits <= FEW_BITS ? 0 : (bits + degree) / (degree + 1);
}

/* Only a start: 32 lines, 8 parabolas, 4 cubics or one polynomial, with narrow fractions. */
void layout_start(Layout *layout, const Evaluator *evaluator, int spare, int degree)
{
    const Plan *plan = evaluator->plan;
    layout->format = RECORD_FORMAT;
    for (NodeId id = 0; id <= plan->result; id++) {
        const Node *node = &plan->nodes[id];
        int *knobs = layout->knobs[id];
        memset(knobs, 0, sizeof layout->knobs[id]);
        const NodeId first = node->kind == NODE_CHOICE    ? node->operands[2]
                             : node->kind == NODE_INPUT   ? id
                             : node->kind == NODE_UNKNOWN ? plan->result
                                                          : node->operands[0];
        knobs[KNOB_BITS] = bits_for(evaluator, first, node->kind == NODE_UNKNOWN ? 0 : spare);
        knobs[KNOB_BITS_B] = bits_for(evaluator, node->operands[1], spare);
        knobs[KNOB_BITS_RESULT] = bits_for(evaluator, id, spare);
        knobs[KNOB_ROUND_RESULT] = knobs[KNOB_ROUND] = id == plan->result;
        knobs[KNOB_GUARD] = node->kind == NODE_SUM && spare > 0;
        knobs[KNOB_DEGREE] = degree;
        knobs[KNOB_SPLITS] = degree < 2 ? 6 - degree : degree < 5 ? 5 - degree : 0;
        if (plan->has_guess && node_has_kernel(node)) {
            start_by_need(knobs, &evaluator->survey->nodes[id]);
        }
        knobs[KNOB_SPLITS] = spare < 0 ? 0 : knobs[KNOB_SPLITS];
        knobs[KNOB_STORAGE] = knobs[KNOB_DEGREE] == 1 ? STORAGE_KNOTS : STORAGE_ROWS;
        knobs[KNOB_FRACTION] = knobs[KNOB_BITS] > 20 || spare < 0 ? 14 : 0;
        knobs[KNOB_ALIGN] = plan->request->physics.over == SURFACE_AUTO;
    }
}

void layout_adopt(Layout *layout, const Plan *plan, const DesignSource *earlier)
{
    for (NodeId id = 0; id <= plan->result; id++) {
        for (NodeId other = 0; other <= earlier->plan->result; other++) {
            if (strcmp(plan->nodes[id].name, earlier->plan->nodes[other].name) == 0) {
                memcpy(layout->knobs[id], earlier->layout.knobs[other],
                       SEARCHED_KNOB_COUNT * sizeof(int));
            }
        }
    }
}

void layout_copy(Layout *to, const Layout *from, const Plan *plan)
{
    memcpy(to, from, offsetof(Layout, knobs) + (size_t)plan->count * sizeof from->knobs[0]);
}

static int count_searched(const KnobSet *read)
{
    int count = 0;
    for (Knob which = 0; which < SEARCHED_KNOB_COUNT; which++) {
        count += read->has[which];
    }
    return count;
}

int count_searched_knobs(const Plan *plan, const KnobSet read[])
{
    int count = 0;
    for (NodeId id = 0; id <= plan->result; id++) {
        count += count_searched(&read[id]);
    }
    return count;
}

static void set_knob(int knobs[], Knob which, int value)
{
    knobs[which] = (int)clamped(value, (Range){knob_facts[which].least, knob_facts[which].most});
}

/* Mostly one bit, and sometimes a whole byte, which costs an 8-bit core nothing to shift. */
static int signed_step(Random *random)
{
    static const int steps[] = {1, 1, 1, 1, 1, 2, 2, 3, 4, 8};
    return steps[random_below(random, 10)] * (random_below(random, 2) == 0 ? 1 : -1);
}

/* A higher degree pays only with fewer segments, and the other way round. */
static void trade_degree(int knobs[], Random *random)
{
    const int way = random_below(random, 2) == 0 ? 1 : -1;
    set_knob(knobs, KNOB_DEGREE, knobs[KNOB_DEGREE] + way);
    set_knob(knobs, KNOB_SPLITS, knobs[KNOB_SPLITS] - way * random_below(random, 4));
    if (knobs[KNOB_DEGREE] == 1 && random_below(random, 2) == 0) {
        knobs[KNOB_STORAGE] = STORAGE_KNOTS;
    }
    if (way > 0 && knobs[KNOB_DEGREE] > 1) {
        const Knob top = (Knob)(KNOB_PRECISION + knobs[KNOB_DEGREE] - 1);
        set_knob(knobs, top, knobs[top - 1] + random_below(random, 2) * random_below(random, 6));
    }
}

static void move_knob(int knobs[], Knob which, Random *random)
{
    const bool is_plain = random_below(random, 3) != 0;
    const int step = signed_step(random);
    if (knob_facts[which].most <= 2) {
        const int choices = knob_facts[which].most + 1;
        knobs[which] = (knobs[which] + 1 + random_below(random, choices - 1)) % choices;
    } else if (which == KNOB_DEGREE) {
        trade_degree(knobs, random);
    } else if (which == KNOB_NESTING && (knobs[which] == 0 || !is_plain)) {
        const bool was_nested = knobs[which] != 0;
        knobs[which] = was_nested ? 0 : 1 + random_below(random, 10);
        set_knob(knobs, KNOB_SPLITS,
                 knobs[KNOB_SPLITS] + (was_nested ? 1 : -1) * random_below(random, 5));
    } else if (which == KNOB_FRACTION && (knobs[which] == 0 || !is_plain)) {
        static const int cheap_widths[] = {0, 0, 8, 8, 16};
        knobs[which] =
            is_plain ? 4 + random_below(random, 12) : cheap_widths[random_below(random, 5)];
    } else if (which >= KNOB_PRECISION && !is_plain) {
        /* The levels above move along, so that only one shift changes. */
        for (Knob level = which; level < KNOB_PRECISION + MAX_DEGREE; level++) {
            set_knob(knobs, level, knobs[level] + step);
        }
    } else if ((which == KNOB_GUARD || which == KNOB_WIDEN) && !is_plain) {
        set_knob(knobs, which, random_below(random, 2) == 0 ? 0 : random_below(random, 17));
    } else {
        set_knob(knobs, which, knobs[which] + step);
    }
}

/* A sum's guard bits count from what is asked of it, so they must move back to stay in place. */
static void keep_sums_in_place(Layout *layout, const Plan *plan, NodeId id, int more_bits)
{
    while (id != NO_NODE &&
           (plan->nodes[id].kind == NODE_AFFINE || plan->nodes[id].kind == NODE_LIMIT)) {
        id = plan->nodes[id].operands[0];
    }
    if (id != NO_NODE && plan->nodes[id].kind == NODE_SUM) {
        set_knob(layout->knobs[id], KNOB_GUARD, layout->knobs[id][KNOB_GUARD] - more_bits);
    }
}

static void move_in_node(Layout *layout, const Plan *plan, NodeId id, Knob which, Random *random)
{
    const Node *node = &plan->nodes[id];
    const int before = layout->knobs[id][which];
    move_knob(layout->knobs[id], which, random);
    const bool sets_both = which == KNOB_GUARD && node->kind == NODE_SUM;
    for (int i = 0; i < 2; i++) {
        if ((sets_both || which == (i == 0 ? KNOB_BITS : KNOB_BITS_B)) &&
            random_below(random, 2) == 0) {
            keep_sums_in_place(layout, plan, node->operands[i], layout->knobs[id][which] - before);
        }
    }
}

void layout_move(Layout *layout, const Plan *plan, const KnobSet read[], Random *random)
{
    const int count = count_searched_knobs(plan, read);
    static const int changes[] = {1, 1, 1, 2, 2, 2, 2, 3};
    NodeId id = 0;
    for (int change = changes[random_below(random, 8)], first = 1; change > 0 && count > 0;
         change--, first = 0) {
        /* Knobs of one node go together more often than not. */
        const bool stays = !first && random_below(random, 2) == 0;
        int place = random_below(random, stays ? count_searched(&read[id]) : count);
        for (id = stays ? id : 0; place >= count_searched(&read[id]); id++) {
            place -= count_searched(&read[id]);
        }
        Knob which = 0;
        for (; !read[id].has[which] || place > 0; which++) {
            place -= read[id].has[which];
        }
        move_in_node(layout, plan, id, which, random);
    }
}
