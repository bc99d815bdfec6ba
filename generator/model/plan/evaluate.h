/* A plan at one point, in doubles: the reference to about twelve digits. */
#ifndef MODEL_PLAN_EVALUATE_H
#define MODEL_PLAN_EVALUATE_H

#include "model/plan/plan.h"

/* Starts as {0}. Used again for a point nearby, it makes solving quicker. */
typedef struct {
    double arguments[MAX_INPUTS]; /* stored numbers */
    bool past_borders;            /* lets values run on beyond a border */
    bool crosses_bands;   /* takes the other branch of each choice that is within its band */
    bool follows_guesses; /* takes what the program makes of a guess, and not the true root */
    double values[MAX_NODES];
    int side; /* +1 beyond an upper border, -1 beyond a lower one, or 0 */
} PlanPoint;

/* Fills in the values and the side. Returns the result. */
double plan_evaluate(const Plan *plan, PlanPoint *point);

/* One node, from the values of those before it. */
void node_evaluate(const Plan *plan, NodeId id, PlanPoint *point);

/* At an evaluated point: how far the program would be off if its kernels and glue were exact. */
double plan_method_error(const Plan *plan, const PlanPoint *point);

/* Whether a choice takes its first operand. */
bool choice_holds(const Node *choice, const PlanPoint *point);

/* NAME_in_range may be 0 here: |true| <= |computed| + |error| <= band + band. */
bool is_within_band(const Node *node, const PlanPoint *point);

/* What a kernel, or the kernel within a logarithm, is fitted to. */
double kernel_value(const Node *node, double x);

/*
 * For the search: the slope of a chord along which the kernel moves by about `change`. It is finite
 * where the slope of an equation is not, as for a square root at 0.
 */
double kernel_slope_within(const Node *node, double x, double change);

/* A stored number that means a seam exactly must not miss it by the rounding of a double.
 * An equation's kernels take the stored number itself, and so need no help. */
double snapped_to_seam(const Node *node, double x);

/* How much one node changes with another's value, and with each operand as that one takes it. */
typedef struct {
    double own;
    double operands[MAX_NODE_OPERANDS];
} Sensitivity;

/* Of `from` to each node, at an evaluated point. */
void plan_sensitivities(const Plan *plan, const PlanPoint *point, NodeId from,
                        Sensitivity slopes[]);

#endif
