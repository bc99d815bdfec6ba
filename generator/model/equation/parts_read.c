/* From an expression to its parts. A branch that no argument takes is not read. */
#include "model/equation/parts.h"

#include "model/plan/choice.h"
#include "model/recipes/moist.h"
#include "reference/expression_tree.h"
#include "reference/own_formula.h"
#include "support/memory.h"

#include <stdlib.h>
#include <string.h>

/* The variables of a built-in equation. The symbols of its inputs follow. */
enum { VARIABLE_VAPOR = VARIABLE_OTHERS, VARIABLE_SATURATION, VARIABLE_SYMBOLS };

typedef struct {
    Parts *parts;
    const Expression *expression;
    Line *known; /* for each term, in this branch; the scale is null until it is read */
    int *branches_left;
} Reader;

static Line read_term(const Reader *reader, int term);

static Line read_input(Parts *parts, const Input *description)
{
    const RequestInput *input = request_input(parts->plan->request, description);
    const int argument = plan_argument_of(parts->plan, description);
    if (input == NULL) {
        parts->failed = true;
        return line_whole(parts, 1);
    }
    if (argument < 0) {
        return line_constant(parts, input->low);
    }
    if (range_width(parts->stored[argument]) > 0) {
        return line_new(parts, (Part){.kind = PART_ARGUMENT, .argument = argument}, true);
    }
    const Number stored = number_from(&parts->numbers, parts->stored[argument].low);
    return line_add(parts, line_scaled(parts, line_constant(parts, stored), input->format.step),
                    line_constant(parts, input->format.offset));
}

/* e is that of the air. es is over the result's surface, at the quantity's `es_at`. */
static Line read_pressure(Parts *parts, bool is_vapor)
{
    const Request *request = parts->plan->request;
    const Surface surface = is_vapor ? request->physics.humidity_over : request->physics.over;
    const Input *at = is_vapor ? &temperature_input : request->quantity->es_at;
    char **text = &parts->saturation[is_vapor];
    if (*text == NULL) {
        *text = moist_formula(parts->plan, (SaturationPoint){surface, NO_NODE, &pressure_input});
    }
    if (*text == NULL) {
        parts->failed = true;
        return line_whole(parts, 1);
    }
    const Line saturation = line_function(
        parts, (Function){.name = "es", .text = *text, .is_positive = true}, read_input(parts, at));
    if (!is_vapor) {
        return saturation;
    }
    const Line vapor = line_multiply(parts, saturation, read_input(parts, &humidity_input));
    return line_multiply(parts, vapor,
                         line_power(parts, line_whole(parts, 100), line_whole(parts, -1).shift));
}

static Line read_variable(Parts *parts, int variable)
{
    static const Input *const common[] = {[VARIABLE_TEMPERATURE] = &temperature_input,
                                          [VARIABLE_HUMIDITY] = &humidity_input,
                                          [VARIABLE_PRESSURE] = &pressure_input};
    const Quantity *quantity = parts->plan->request->quantity;
    if (variable < VARIABLE_OTHERS) {
        return read_input(parts, common[variable]);
    }
    if (quantity->formula != NULL) {
        return read_input(parts, quantity->inputs[variable - VARIABLE_OTHERS]);
    }
    return variable < VARIABLE_SYMBOLS
               ? read_pressure(parts, variable == VARIABLE_VAPOR)
               : read_input(parts, quantity->inputs[variable - VARIABLE_SYMBOLS]);
}

static Line read_call(Parts *parts, const Callee *callee, Line a)
{
    if (callee->kind != CALLEE_DEW_POINT || a.part == NULL) {
        const bool is_positive = callee->kind == CALLEE_SATURATION;
        return line_function(parts, (Function){.name = callee->name, .is_positive = is_positive},
                             a);
    }
    const Line logarithm = line_log(parts, a);
    return line_new(parts, (Part){.kind = PART_DEW_POINT, .count = 1, .operands = &logarithm},
                    true);
}

/* The parser writes a^b as exp(b ln a), but a power with a constant exponent is defined at 0. */
static Line read_exp(const Reader *reader, int term)
{
    const TermNode *nodes = reader->expression->nodes;
    const int *factors = nodes[term].operands;
    if (nodes[term].kind == TERM_MULTIPLY && nodes[factors[1]].kind == TERM_LOG) {
        const Line exponent = read_term(reader, factors[0]);
        if (exponent.part == NULL) {
            return line_power(reader->parts, read_term(reader, nodes[factors[1]].operands[0]),
                              exponent.shift);
        }
    }
    return line_exp(reader->parts, read_term(reader, term));
}

/* Without the constants that are added to it or multiply it; NO_TERM for a constant. */
static int bare_term(const Expression *expression, int term)
{
    const TermNode *node = &expression->nodes[term];
    if (node->kind == TERM_ADD || node->kind == TERM_SUBTRACT || node->kind == TERM_MULTIPLY ||
        node->kind == TERM_DIVIDE) {
        for (int i = 0; i < 2; i++) {
            if (expression->nodes[node->operands[i]].kind == TERM_CONSTANT) {
                return bare_term(expression, node->operands[1 - i]);
            }
        }
    }
    return node->kind == TERM_CONSTANT ? NO_TERM : term;
}

/* So it is with min, max and abs. Both branches are then defined wherever the test is. */
static bool returns_what_it_compares(const Expression *expression, const TermNode *node)
{
    int bare[MAX_TERM_OPERANDS];
    for (int i = 0; i < MAX_TERM_OPERANDS; i++) {
        bare[i] = bare_term(expression, node->operands[i]);
        if (i >= 2 && bare[i] != NO_TERM && bare[i] != bare[0] && bare[i] != bare[1]) {
            return false;
        }
    }
    return true;
}

static Line read_within(const Reader *reader, int term, int argument, Range stored)
{
    Parts *parts = reader->parts;
    parts->failed |= --*reader->branches_left < 0;
    const Range outer = parts->stored[argument];
    Reader inner = *reader;
    inner.known = allocate((size_t)reader->expression->count, sizeof(Line));
    parts->stored[argument] = stored;
    const Line line = read_term(&inner, term);
    parts->stored[argument] = outer;
    free(inner.known);
    return line;
}

/* A test of one argument changes at stored numbers that can be found exactly. */
static Line read_splits(const Reader *reader, Line test, int below, int above)
{
    Parts *parts = reader->parts;
    const int argument = __builtin_ctz(test.part->depends);
    const Switches switches = find_switches(parts, test, argument);
    Range rest = parts->stored[argument];
    Line result = {0};
    for (int i = switches.count; i >= 0; i--) {
        Range stretch = rest;
        if (i > 0) {
            split_stored(parts->plan, argument, switches.at[i - 1], &rest, &stretch);
        }
        const bool holds = switches.holds_at_first != (i % 2 == 1);
        const Line pair[] = {read_within(reader, holds ? below : above, argument, stretch), result};
        result = i == switches.count || lines_equal(pair[0], pair[1])
                     ? pair[0]
                     : line_new(parts,
                                (Part){.kind = PART_SPLIT,
                                       .count = 2,
                                       .operands = pair,
                                       .argument = argument,
                                       .threshold = switches.at[i]},
                                true);
    }
    return result;
}

static Line read_branch(const Reader *reader, const TermNode *node)
{
    Parts *parts = reader->parts;
    /* a <= b holds where b - a < 0 does not. */
    const int swaps = node->kind == TERM_IF_AT_MOST;
    const Line left = read_term(reader, node->operands[swaps]);
    const Line test = line_subtract(parts, left, read_term(reader, node->operands[1 - swaps]));
    const int below = node->operands[2 + swaps];
    const int above = node->operands[3 - swaps];
    if (test.part == NULL) {
        return read_term(reader, mpq_sgn(test.shift) < 0 ? below : above);
    }
    if (returns_what_it_compares(reader->expression, node)) {
        const Line a = read_term(reader, below);
        const Line b = read_term(reader, above);
        const Line gap = line_subtract(parts, a, b);
        const Number ratio = number_divide(&parts->numbers, gap.scale, test.scale);
        if (lines_equal(gap, line_scaled(parts, test, ratio))) {
            return line_extreme(parts, mpq_sgn(ratio) > 0 ? PART_LESSER : PART_GREATER, a, b);
        }
    }
    if (__builtin_popcount(test.part->depends) == 1) {
        return read_splits(reader, test, below, above);
    }
    const Line first = read_term(reader, below);
    return line_choice(parts, test, first, read_term(reader, above));
}

/* The operands are read in order, since the order of the parts decides that of the nodes. */
static Line read_operation(const Reader *reader, const TermNode *node)
{
    Parts *parts = reader->parts;
    const Line a = read_term(reader, node->operands[0]);
    const Line b = read_term(reader, node->operands[node->operand_count - 1]);
    switch (node->kind) {
    case TERM_ADD:
        return line_add(parts, a, b);
    case TERM_SUBTRACT:
        return line_subtract(parts, a, b);
    case TERM_MULTIPLY:
        return line_multiply(parts, a, b);
    case TERM_DIVIDE:
        return line_multiply(parts, a, line_power(parts, b, number_from(&parts->numbers, -1)));
    case TERM_POWER:
        return line_power(parts, a, number_from(&parts->numbers, node->number));
    case TERM_SQRT:
        return line_power(parts, a, number_from(&parts->numbers, 0.5));
    case TERM_LOG:
        return line_log(parts, a);
    case TERM_CALL:
        return read_call(parts, node->callee, a);
    default:
        return line_function(
            parts,
            (Function){.name = term_function_name(node->kind),
                       .ends_at_one = node->kind == TERM_ASIN || node->kind == TERM_ACOS},
            a);
    }
}

static Line read_term(const Reader *reader, int term)
{
    const TermNode *node = &reader->expression->nodes[term];
    Line *known = &reader->known[term];
    if (known->scale != NULL) {
        return *known;
    }
    if (reader->parts->failed) {
        *known = line_whole(reader->parts, 1);
    } else if (node->kind == TERM_CONSTANT) {
        *known = line_constant(reader->parts, number_copy(&reader->parts->numbers, node->exact));
    } else if (node->kind == TERM_VARIABLE) {
        *known = read_variable(reader->parts, node->number);
    } else if (node->kind == TERM_EXP) {
        *known = read_exp(reader, node->operands[0]);
    } else if (node->operand_count == MAX_TERM_OPERANDS) {
        *known = read_branch(reader, node);
    } else {
        *known = read_operation(reader, node);
    }
    return *known;
}

static Expression *parsed_equation(const Quantity *quantity)
{
    const char *others[2 + MAX_INPUTS + 1] = {"e", "es"};
    for (int i = 0; i < quantity->input_count; i++) {
        others[2 + i] = quantity->inputs[i]->symbol;
    }
    return expression_built_in(quantity->equation->text, others);
}

Line parts_read(Parts *parts)
{
    const Quantity *quantity = parts->plan->request->quantity;
    for (int i = 0; i < parts->plan->argument_count; i++) {
        parts->stored[i] = parts->plan->arguments[i].input->stored;
    }
    Expression *built_in = quantity->formula == NULL ? parsed_equation(quantity) : NULL;
    const Expression *expression =
        quantity->formula == NULL ? built_in : quantity->formula->expression;
    int branches_left = 4 * MAX_NODES;
    const Reader reader = {parts, expression, allocate((size_t)expression->count, sizeof(Line)),
                           &branches_left};
    const Line line = read_term(&reader, expression->root);
    free(reader.known);
    expression_free(built_in);
    return line;
}
