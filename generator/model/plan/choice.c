#include "model/plan/choice.h"

#include "support/memory.h"

static void set_fraction(mpq_t value, const char *text)
{
    mpq_set_str(value, text, 10);
    mpq_canonicalize(value);
}

/* The least integer or float that is at least `bound`; with `strictly`, above it. */
static double first_number_from(const mpq_t bound, bool is_float, bool strictly)
{
    mpfr_t number;
    mpfr_init2(number, is_float ? 24 : 53);
    const bool is_exact = mpfr_set_q(number, bound, MPFR_RNDU) == 0;
    const double first =
        is_float ? (double)mpfr_get_flt(number, MPFR_RNDU) : ceil(mpfr_get_d(number, MPFR_RNDU));
    const bool is_equal = is_exact && mpfr_cmp_d(number, first) == 0;
    mpfr_clear(number);
    if (!strictly || !is_equal) {
        return first;
    }
    return is_float ? (double)nextafterf((float)first, INFINITY) : first + 1;
}

double first_stored_from(const Format *format, const mpq_t value, bool strictly)
{
    mpq_t stored;
    mpq_init(stored);
    mpq_sub(stored, value, format->offset);
    mpq_div(stored, stored, format->step);
    const double first = first_number_from(stored, format->type == TYPE_FLOAT, strictly);
    mpq_clear(stored);
    return first;
}

void split_stored(const Plan *plan, int argument, double threshold, Range *below, Range *above)
{
    below->high = lesser(below->high, argument_is_float(plan, argument)
                                          ? (double)nextafterf((float)threshold, -INFINITY)
                                          : threshold - 1);
    above->low = greater(above->low, threshold);
}

double stored_middle(const Plan *plan, int argument, Range stored)
{
    const double middle = argument_is_float(plan, argument) ? (double)(float)range_middle(stored)
                                                            : ceil(range_middle(stored));
    return middle > stored.low ? middle : stored.high;
}

/* The inequality over stored numbers, divided by its greatest common divisor. */
typedef struct {
    mpq_t weights[MAX_INPUTS];
    mpq_t threshold;
    int used;
    bool has_float;
} StoredInequality;

static void add_term(StoredInequality *stored, const Plan *plan, WeightedInput term)
{
    const RequestInput *input = request_input(plan->request, term.input);
    mpq_t weight;
    mpq_t known;
    mpq_inits(weight, known, NULL);
    set_fraction(weight, term.weight);
    mpq_mul(known, weight, input->fixed ? input->low : input->format.offset);
    mpq_sub(stored->threshold, stored->threshold, known);
    if (!input->fixed) {
        mpq_mul(stored->weights[plan_argument_of(plan, term.input)], weight, input->format.step);
        stored->used++;
        stored->has_float |= input->format.type == TYPE_FLOAT;
    }
    mpq_clears(weight, known, NULL);
}

static void divide_by_common_measure(StoredInequality *stored)
{
    mpq_t measure;
    mpq_init(measure);
    for (int i = 0; i < MAX_INPUTS; i++) {
        mpz_gcd(mpq_numref(measure), mpq_numref(measure), mpq_numref(stored->weights[i]));
        mpz_lcm(mpq_denref(measure), mpq_denref(measure), mpq_denref(stored->weights[i]));
    }
    for (int i = 0; stored->used > 0 && i <= MAX_INPUTS; i++) {
        const mpq_ptr number = i < MAX_INPUTS ? stored->weights[i] : stored->threshold;
        mpq_div(number, number, measure);
    }
    mpq_clear(measure);
}

Condition inequality_condition(const Plan *plan, const Inequality *inequality)
{
    StoredInequality stored = {.used = 0};
    mpq_init(stored.threshold);
    for (int i = 0; i < MAX_INPUTS; i++) {
        mpq_init(stored.weights[i]);
    }
    set_fraction(stored.threshold, inequality->threshold);
    for (size_t i = 0; i < COUNT_OF(inequality->terms) && inequality->terms[i].weight != NULL;
         i++) {
        add_term(&stored, plan, inequality->terms[i]);
    }
    divide_by_common_measure(&stored);

    Condition condition = {
        .threshold = first_number_from(stored.threshold, stored.has_float, inequality->or_equal)};
    double width = 0;
    double magnitude = 0; /* doubles must hold the sum exactly */
    for (int i = 0; i < MAX_INPUTS; i++) {
        condition.weights[i] = mpq_get_d(stored.weights[i]);
        if (condition.weights[i] != 0) {
            const Range range = plan->arguments[i].input->stored;
            /* Negative terms need a signed sum. */
            width +=
                (condition.weights[i] < 0 ? -2 : 1) * condition.weights[i] * range_width(range);
            magnitude += fabs(condition.weights[i]) * range_magnitude(range);
        }
        mpq_clear(stored.weights[i]);
    }
    mpq_clear(stored.threshold);
    condition.exact =
        stored.used < 2 || (!stored.has_float && width < 0x1p32 && magnitude < 0x1p52);
    return condition;
}

Range condition_range(const Condition *condition, const Range stored[])
{
    Range sum = range_point(-condition->threshold);
    for (int i = 0; i < MAX_INPUTS; i++) {
        const double weight = condition->weights[i];
        if (weight != 0) {
            sum.low += weight * (weight > 0 ? stored[i].low : stored[i].high);
            sum.high += weight * (weight > 0 ? stored[i].high : stored[i].low);
        }
    }
    return sum;
}

NodeId plan_add_choice(Plan *plan, const char *name, Condition condition, const NodeId operands[])
{
    Node node = {.kind = NODE_CHOICE,
                 .operands = {operands[0], operands[1], operands[2]},
                 .range =
                     range_hull(plan->nodes[operands[0]].range, plan->nodes[operands[1]].range),
                 .condition = condition};
    for (int i = 0; i < plan->argument_count; i++) {
        node.depends |= condition.weights[i] != 0 ? 1U << i : 0;
    }
    return plan_add(plan, name, node);
}

static double fraction_value(const char *text)
{
    mpq_t value;
    mpq_init(value);
    set_fraction(value, text);
    const double result = mpq_get_d(value);
    mpq_clear(value);
    return result;
}

NodeId plan_choose(Plan *plan, const char *name, const Inequality *inequality, NodeId below,
                   NodeId above)
{
    const Node *nodes = plan->nodes;
    if (nodes[below].kind == NODE_CONSTANT && nodes[above].kind == NODE_CONSTANT &&
        nodes[below].shift == nodes[above].shift) {
        return below;
    }
    const Condition condition = inequality_condition(plan, inequality);
    if (!condition.exact) {
        NodeId terms[2];
        for (int i = 0; i < 2; i++) {
            terms[i] = plan_affine(plan, plan_input(plan, inequality->terms[i].input),
                                   fraction_value(inequality->terms[i].weight), 0);
        }
        const NodeId test = plan_affine(
            plan,
            plan_sum(plan, "switch_sum: the weighted sum of the inputs that chooses the form",
                     terms[0], terms[1]),
            1, -fraction_value(inequality->threshold));
        return plan_choose_by_sign(plan, name, test, inequality->band, inequality->sentence, below,
                                   above);
    }
    Range stored[MAX_INPUTS] = {0};
    for (int i = 0; i < plan->argument_count; i++) {
        stored[i] = plan->arguments[i].input->stored;
    }
    const Range sum = condition_range(&condition, stored);
    if (sum.high < 0 || sum.low >= 0) {
        return sum.high < 0 ? below : above;
    }
    return plan_add_choice(plan, name, condition, (NodeId[]){below, above, NO_NODE});
}

NodeId plan_choose_by_input(Plan *plan, const char *name, const Input *input, const char *threshold,
                            NodeId below, NodeId above)
{
    return plan_choose(plan, name, &(Inequality){.terms = {{input, "1"}}, .threshold = threshold},
                       below, above);
}

NodeId plan_choose_by_sign(Plan *plan, const char *name, NodeId test, double band,
                           const char *sentence, NodeId below, NodeId above)
{
    const Range range = plan->nodes[test].range;
    if (range.high < 0 || range.low >= 0) {
        return range.high < 0 ? below : above;
    }
    plan_add_sentence(plan, sentence);
    return plan_add_choice(plan, name, (Condition){.band = band}, (NodeId[]){below, above, test});
}
