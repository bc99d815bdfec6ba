/* Finds where a formula has no value, or too large a one, by halving the box of its inputs. */
#include "reference/enclosure.h"
#include "reference/expression_tree.h"
#include "reference/own_formula.h"
#include "request/amount.h"
#include "request/stages.h"
#include "support/text.h"

#include <stdlib.h>

/* In terms evaluated. What is then still in doubt is left to the plan, which proves its ranges. */
enum { MOST_WORK = 100000 };

static const double least_share = 0x1p-48; /* so narrow a box is a point */

/* Each input's part of its range, as shares from 0 to 1. */
typedef struct {
    Range shares[MAX_INPUTS];
} Part;

typedef struct {
    const Request *request;
    const Expression *expression;
    Range allowed; /* of the result */
    Fault least;   /* that is followed up */
    int work;
    mpfi_t inputs[MAX_INPUTS]; /* these two are of the last part that was tried */
    Enclosure found;
} Finder;

static void place_input(mpfi_t value, const RequestInput *input, Range share)
{
    mpq_t width;
    mpq_init(width);
    mpq_sub(width, input->high, input->low);
    mpfi_interv_d(value, share.low, share.high);
    mpfi_mul_q(value, value, width);
    mpfi_add_q(value, value, input->low);
    mpq_clear(width);
}

/* A result beyond what is allowed counts as a fault of no term. */
static Fault try_part(Finder *finder, const Part *part)
{
    mpfi_srcptr variables[MAX_VARIABLES] = {0};
    for (int i = 0; i < finder->request->input_count; i++) {
        place_input(finder->inputs[i], &finder->request->inputs[i], part->shares[i]);
        variables[VARIABLE_OTHERS + i] = finder->inputs[i];
    }
    finder->work += finder->expression->count;
    Enclosure *found = &finder->found;
    *found = expression_enclose_exactly(finder->expression, finder->expression->root, variables);
    const Range allowed = finder->allowed;
    if (found->fault == FAULT_NONE &&
        (found->range.low < allowed.low || found->range.high > allowed.high)) {
        const bool is_beyond = found->range.high < allowed.low || found->range.low > allowed.high;
        found->fault = is_beyond ? FAULT_CERTAIN : FAULT_POSSIBLE;
        found->term = NO_TERM;
    }
    return found->fault;
}

static bool bears_on_fault(const Finder *finder, int input)
{
    return !finder->request->inputs[input].fixed &&
           (finder->found.variables >> (VARIABLE_OTHERS + input) & 1U) != 0;
}

/* Or -1, where the part is a point. */
static int widest_input(const Finder *finder, const Part *part)
{
    int widest = -1;
    double most = least_share;
    for (int i = 0; i < finder->request->input_count; i++) {
        if (bears_on_fault(finder, i) && range_width(part->shares[i]) > most) {
            widest = i;
            most = range_width(part->shares[i]);
        }
    }
    return widest;
}

static bool fails_within(Finder *finder, Part part)
{
    const Fault fault = finder->work < MOST_WORK ? try_part(finder, &part) : FAULT_NONE;
    const int input = widest_input(finder, &part);
    if (fault < finder->least || input < 0) {
        return fault >= FAULT_POLE;
    }
    Part centre = part;
    for (int i = 0; i < MAX_INPUTS; i++) {
        centre.shares[i] = range_point(range_middle(part.shares[i]));
    }
    Part upper = part;
    part.shares[input].high = upper.shares[input].low = centre.shares[input].low;
    return try_part(finder, &centre) >= FAULT_POLE || fails_within(finder, part) ||
           fails_within(finder, upper);
}

/* The corners come first, since a range's end is the likeliest place and the easiest to mend. */
static bool fails_anywhere(Finder *finder)
{
    Part part = {0};
    for (unsigned corner = 0; corner < 1U << finder->request->input_count; corner++) {
        for (unsigned i = 0; i < MAX_INPUTS; i++) {
            part.shares[i] = range_point(corner >> i & 1U);
        }
        if (try_part(finder, &part) >= FAULT_POLE) {
            return true;
        }
    }
    for (int i = 0; i < MAX_INPUTS; i++) {
        part.shares[i] = (Range){0, 1};
    }
    /* Poles come before other doubts, which along a branch's border can use up all the work. */
    finder->least = FAULT_POLE;
    if (!isfinite(finder->allowed.high) && fails_within(finder, part)) {
        return true;
    }
    finder->least = FAULT_POSSIBLE;
    finder->work = 0;
    return fails_within(finder, part);
}

/* Such as " at x = 1, y = 2 V". */
static Phrase place_text(const Finder *finder)
{
    Phrase place = {""};
    for (int i = 0; i < finder->request->input_count; i++) {
        const Term *term = &finder->request->inputs[i].description->term;
        if (finder->found.variables >> (VARIABLE_OTHERS + i) & 1U) {
            phrase_add(&place, "%s %s = %.7g%s%s", *place.text ? "," : " at", term->name,
                       mpfi_has_zero(finder->inputs[i]) ? 0 : mpfi_get_d(finder->inputs[i]),
                       *term->unit ? " " : "", term->unit);
        }
    }
    return place;
}

static Phrase fault_text(const TermNode *node, const Enclosure *found)
{
    const double argument = range_middle(found->argument);
    Phrase text = {""};
    if (node->kind == TERM_DIVIDE) {
        phrase_add(&text, "this divides by 0");
    } else if (node->kind == TERM_TAN) {
        phrase_add(&text, "tan has a pole");
    } else if (node->callee) {
        phrase_add(&text, "%s goes from %.7g to %.7g, but is given %.7g", node->callee->name,
                   node->callee->domain.low, node->callee->domain.high, argument);
    } else if (node->kind == TERM_LOG && found->fault == FAULT_POLE) {
        phrase_add(&text, "this takes the logarithm of 0");
    } else if (node->kind == TERM_LOG || node->kind == TERM_SQRT) {
        phrase_add(&text, "this takes %s of the negative number %.7g",
                   node->kind == TERM_LOG ? "a logarithm or a power" : "the square root", argument);
    } else {
        phrase_add(&text, "%s goes from -1 to 1, but is given %.7g", term_function_name(node->kind),
                   argument);
    }
    return text;
}

static bool find(const Request *request, Range allowed, Enclosure *found, Phrase *place)
{
    Finder finder = {request, request->quantity->formula->expression, .allowed = allowed};
    for (int i = 0; i < MAX_INPUTS; i++) {
        mpfi_init2(finder.inputs[i], REFERENCE_BITS);
    }
    const bool fails = fails_anywhere(&finder);
    if (fails) {
        *found = finder.found;
        *place = place_text(&finder);
    }
    for (int i = 0; i < MAX_INPUTS; i++) {
        mpfi_clear(finder.inputs[i]);
    }
    return fails;
}

bool check_formula_domain(const Request *request, const Options *options, Failure *failure)
{
    Enclosure found;
    Phrase place;
    if (!find(request, range_around(INFINITY), &found, &place)) {
        return true;
    }
    const TermNode *node = &request->quantity->formula->expression->nodes[found.term];
    const char *otherwise = node->callee && node->callee->table
                                ? "extend the table; if its argument is in another column, say so "
                                  "with --curve-columns"
                            : found.is_in_branch
                                ? "out of this branch of the if; values between two stored ones "
                                  "count too, so for whole numbers write x >= 3, not x > 2"
                                : "correct the formula";
    failure_set(failure, STATUS_BAD_INPUT, "column %d: %s%s: %s%s", node->column,
                fault_text(node, &found).text, place.text,
                *place.text ? "keep that out of the --input ranges, or " : "", otherwise);
    failure->column = node->column;
    return options_blame(options, "formula", failure);
}

bool formula_leaves(const Request *request, Range allowed, double *value, Phrase *place)
{
    Enclosure found;
    if (!find(request, allowed, &found, place) || found.term != NO_TERM) {
        return false;
    }
    *value = found.range.low > allowed.high ? found.range.low : found.range.high;
    return true;
}
