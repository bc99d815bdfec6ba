/* The jumps of a quantity: nodes that choose between two others. */
#ifndef MODEL_PLAN_CHOICE_H
#define MODEL_PLAN_CHOICE_H

#include "model/plan/plan.h"

/* Numbers are exact fractions, such as "40/9". */
typedef struct {
    const Input *input;
    const char *weight;
} WeightedInput;

typedef struct {
    WeightedInput terms[MAX_INPUTS]; /* a null weight ends them */
    const char *threshold;
    bool or_equal;
    /* Where the arguments cannot place the jump exactly: */
    double band;
    const char *sentence;
} Inequality;

/* The inequality over the stored numbers. It is not exact where 32 bits cannot decide it. */
Condition inequality_condition(const Plan *plan, const Inequality *inequality);

/* An exact condition's weighted sum less its threshold, over a box of stored numbers. */
Range condition_range(const Condition *condition, const Range stored[]);

/* The operands are the two branches, and the test or NO_NODE. */
NodeId plan_add_choice(Plan *plan, const char *name, Condition condition, const NodeId operands[]);

/* `below` where the weighted sum of two inputs is less than the threshold, or else `above`. */
NodeId plan_choose(Plan *plan, const char *name, const Inequality *inequality, NodeId below,
                   NodeId above);

/* The same for one input, which can always be placed exactly. */
NodeId plan_choose_by_input(Plan *plan, const char *name, const Input *input, const char *threshold,
                            NodeId below, NodeId above);

/* `below` where `test` is negative. NAME_in_range is 0 where it comes out within the band. */
NodeId plan_choose_by_sign(Plan *plan, const char *name, NodeId test, double band,
                           const char *sentence, NodeId below, NodeId above);

/* The least stored number that means `value` or more; with `strictly`, more. */
double first_stored_from(const Format *format, const mpq_t value, bool strictly);

/* Narrows two ranges: to the stored numbers below a threshold, and to the rest. */
void split_stored(const Plan *plan, int argument, double threshold, Range *below, Range *above);

/* The threshold that halves two or more stored numbers. */
double stored_middle(const Plan *plan, int argument, Range stored);

#endif
