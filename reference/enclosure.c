#include "reference/enclosure.h"

#include "reference/angle.h"
#include "reference/callee.h"
#include "reference/expression_tree.h"
#include "support/memory.h"

#include <stdlib.h>

typedef struct {
    mpfi_t value;
    unsigned variables;
    bool known;
} Slot;

typedef struct {
    const TermNode *nodes;
    const mpfi_srcptr *variables;
    Slot *slots;
    bool undecided;      /* the term at hand is in a branch that may not be taken, */
    unsigned conditions; /* depending on these variables */
    Enclosure found;
} Encloser;

static const Slot *slot_of(Encloser *encloser, int term);

static Range outward(mpfi_srcptr value)
{
    return (Range){mpfr_get_d(&value->left, MPFR_RNDD), mpfr_get_d(&value->right, MPFR_RNDU)};
}

static void note(Encloser *encloser, Fault fault, int term, const Slot *argument)
{
    fault = fault == FAULT_CERTAIN && encloser->undecided ? FAULT_POSSIBLE : fault;
    if (fault > encloser->found.fault) {
        encloser->found = (Enclosure){.fault = fault,
                                      .term = term,
                                      .argument = outward(argument->value),
                                      .variables = argument->variables | encloser->conditions,
                                      .is_in_branch = encloser->conditions != 0};
    }
}

/* Sets `within` to the part of the argument that is in the domain. Rounding alone is no fault. */
static void confine(mpfi_t within, Encloser *encloser, int term, const Slot *argument, Range domain)
{
    const Range given = outward(argument->value);
    const double least = domain.low + LEAST_RADICAND * (domain.low == 0 ? 1 : fabs(domain.low));
    const double most = domain.high - LEAST_RADICAND * (domain.high == 0 ? 1 : fabs(domain.high));
    if (given.low < least || given.high > most) {
        note(encloser, given.high < least || given.low > most ? FAULT_CERTAIN : FAULT_POSSIBLE,
             term, argument);
    }
    mpfi_interv_d(within, domain.low, domain.high);
    mpfi_intersect(within, within, argument->value);
    if (mpfi_is_empty(within)) {
        mpfi_set_d(within, clamped(given.low, domain));
    }
}

/* The logarithm in exp(b ln a), where b is positive: that power is 0 at a = 0. Or NO_TERM. */
static int logarithm_of_power(Encloser *encloser, const TermNode *node)
{
    const TermNode *product = &encloser->nodes[node->operands[0]];
    return node->kind == TERM_EXP && product->kind == TERM_MULTIPLY &&
                   encloser->nodes[product->operands[1]].kind == TERM_LOG &&
                   mpfi_is_strictly_pos(slot_of(encloser, product->operands[0])->value)
               ? product->operands[1]
               : NO_TERM;
}

static void enclose_power(Slot *result, Encloser *encloser, const TermNode *node, int logarithm)
{
    const Slot *exponent = slot_of(encloser, encloser->nodes[node->operands[0]].operands[0]);
    const Slot *base = slot_of(encloser, encloser->nodes[logarithm].operands[0]);
    confine(result->value, encloser, logarithm, base, (Range){0, INFINITY});
    mpfi_log(result->value, result->value);
    mpfi_mul(result->value, result->value, exponent->value);
    mpfi_exp(result->value, result->value);
    result->variables = base->variables | exponent->variables;
}

static void enclose_whole_power(mpfi_t result, mpfi_srcptr base, int exponent)
{
    mpfi_set(result, base);
    if (exponent % 2 == 0) {
        mpfi_abs(result, result);
    }
    mpfr_pow_ui(&result->left, &result->left, (unsigned long)exponent, MPFR_RNDD);
    mpfr_pow_ui(&result->right, &result->right, (unsigned long)exponent, MPFR_RNDU);
}

static Range domain_of(const TermNode *node)
{
    if (node->kind == TERM_CALL) {
        return node->callee->domain;
    }
    if (node->kind == TERM_ASIN || node->kind == TERM_ACOS) {
        return (Range){-1, 1};
    }
    return (Range){node->kind == TERM_SQRT || node->kind == TERM_LOG ? 0 : -INFINITY, INFINITY};
}

static void enclose_function(Slot *result, Encloser *encloser, int term)
{
    static int (*const unary[])(mpfi_ptr, mpfi_srcptr) = {
        [TERM_EXP] = mpfi_exp,     [TERM_LOG] = mpfi_log,     [TERM_SQRT] = mpfi_sqrt,
        [TERM_TANH] = mpfi_tanh,   [TERM_ATAN] = mpfi_atan,   [TERM_SIN] = interval_sin,
        [TERM_COS] = interval_cos, [TERM_TAN] = interval_tan, [TERM_ASIN] = mpfi_asin,
        [TERM_ACOS] = mpfi_acos};
    const TermNode *node = &encloser->nodes[term];
    const Slot *argument = slot_of(encloser, node->operands[0]);
    mpfi_t within;
    mpfi_init2(within, REFERENCE_BITS);
    confine(within, encloser, term, argument, domain_of(node));
    if (node->kind == TERM_CALL) {
        callee_enclose(result->value, node->callee, within);
    } else if (node->kind == TERM_POWER) {
        enclose_whole_power(result->value, within, node->number);
    } else {
        unary[node->kind](result->value, within);
    }
    mpfi_clear(within);
    if ((node->kind == TERM_LOG || node->kind == TERM_TAN) && !mpfi_bounded_p(result->value)) {
        note(encloser, FAULT_POLE, term, argument);
    }
    result->variables = argument->variables;
}

static void enclose_arithmetic(Slot *result, Encloser *encloser, int term)
{
    static int (*const binary[])(mpfi_ptr, mpfi_srcptr, mpfi_srcptr) = {[TERM_ADD] = mpfi_add,
                                                                        [TERM_SUBTRACT] = mpfi_sub,
                                                                        [TERM_MULTIPLY] = mpfi_mul,
                                                                        [TERM_DIVIDE] = mpfi_div};
    const TermNode *node = &encloser->nodes[term];
    const Slot *left = slot_of(encloser, node->operands[0]);
    const Slot *right = slot_of(encloser, node->operands[1]);
    if (node->kind == TERM_DIVIDE && mpfi_has_zero(right->value)) {
        note(encloser, FAULT_POLE, term, right);
    }
    if (node->kind == TERM_MULTIPLY && left == right) {
        mpfi_sqr(result->value, left->value);
    } else {
        binary[node->kind](result->value, left->value, right->value);
    }
    result->variables = left->variables | right->variables;
}

static bool is_zero(const TermNode *node)
{
    return node->kind == TERM_CONSTANT && mpq_sgn(node->exact) == 0;
}

/* The hull of both branches is too wide for abs, min and max. */
static void narrow_choice(mpfi_t hull, const Encloser *encloser, const int operands[])
{
    mpfi_srcptr left = encloser->slots[operands[0]].value;
    mpfi_srcptr right = encloser->slots[operands[1]].value;
    const TermNode *then = &encloser->nodes[operands[2]];
    if (operands[2] == operands[0] && operands[3] == operands[1]) {
        mpfr_min(&hull->right, &left->right, &right->right, MPFR_RNDU);
    } else if (operands[2] == operands[1] && operands[3] == operands[0]) {
        mpfr_max(&hull->left, &left->left, &right->left, MPFR_RNDD);
    } else if (then->kind == TERM_SUBTRACT && then->operands[1] == operands[3] &&
               operands[3] == operands[0] && then->operands[0] == operands[1] &&
               is_zero(&encloser->nodes[operands[1]])) {
        mpfi_abs(hull, left);
    }
}

static void enclose_branch(Slot *result, Encloser *encloser, const TermNode *node)
{
    const Slot *left = slot_of(encloser, node->operands[0]);
    const Slot *right = slot_of(encloser, node->operands[1]);
    const int first_false = node->kind == TERM_IF_LESS ? 0 : 1;
    const bool may_hold = mpfr_cmp(&left->value->left, &right->value->right) < first_false;
    const bool may_fail = mpfr_cmp(&left->value->right, &right->value->left) >= first_false;
    const Encloser outside = *encloser;
    encloser->undecided = encloser->undecided || (may_hold && may_fail);
    encloser->conditions |= left->variables | right->variables;
    const Slot *first = slot_of(encloser, node->operands[may_hold ? 2 : 3]);
    const Slot *last = slot_of(encloser, node->operands[may_fail ? 3 : 2]);
    encloser->undecided = outside.undecided;
    encloser->conditions = outside.conditions;
    mpfi_union(result->value, first->value, last->value);
    if (may_hold && may_fail) {
        narrow_choice(result->value, encloser, node->operands);
    }
    result->variables = left->variables | right->variables | first->variables | last->variables;
}

static const Slot *slot_of(Encloser *encloser, int term)
{
    const TermNode *node = &encloser->nodes[term];
    Slot *slot = &encloser->slots[term];
    if (slot->known) {
        return slot;
    }
    slot->known = true;
    mpfi_init2(slot->value, REFERENCE_BITS);
    if (node->kind == TERM_CONSTANT) {
        mpfi_set_q(slot->value, node->exact);
    } else if (node->kind == TERM_VARIABLE) {
        mpfi_set(slot->value, encloser->variables[node->number]);
        slot->variables = 1U << node->number;
    } else if (node->operand_count == MAX_TERM_OPERANDS) {
        enclose_branch(slot, encloser, node);
    } else if (node->operand_count == 2) {
        enclose_arithmetic(slot, encloser, term);
    } else if (logarithm_of_power(encloser, node) != NO_TERM) {
        enclose_power(slot, encloser, node, logarithm_of_power(encloser, node));
    } else {
        enclose_function(slot, encloser, term);
    }
    if (mpfi_nan_p(slot->value)) {
        mpfi_interv_d(slot->value, -INFINITY, INFINITY);
    }
    return slot;
}

Enclosure expression_enclose_exactly(const Expression *expression, int term,
                                     const mpfi_srcptr variables[])
{
    Encloser encloser = {expression->nodes, variables,
                         .slots = allocate((size_t)expression->count, sizeof(Slot))};
    const Slot *result = slot_of(&encloser, term);
    encloser.found.range = outward(result->value);
    if (encloser.found.fault == FAULT_NONE) {
        encloser.found.variables = result->variables;
    }
    for (int i = 0; i < expression->count; i++) {
        if (encloser.slots[i].known) {
            mpfi_clear(encloser.slots[i].value);
        }
    }
    free(encloser.slots);
    return encloser.found;
}

Enclosure expression_enclose(const Expression *expression, int term, const Range variables[])
{
    mpfi_t intervals[MAX_VARIABLES];
    mpfi_srcptr given[MAX_VARIABLES];
    for (int i = 0; i < MAX_VARIABLES; i++) {
        mpfi_init2(intervals[i], REFERENCE_BITS);
        given[i] = intervals[i];
        if (expression_uses(expression, i)) {
            mpfi_interv_d(intervals[i], variables[i].low, variables[i].high);
        }
    }
    const Enclosure enclosure = expression_enclose_exactly(expression, term, given);
    for (int i = 0; i < MAX_VARIABLES; i++) {
        mpfi_clear(intervals[i]);
    }
    return enclosure;
}
