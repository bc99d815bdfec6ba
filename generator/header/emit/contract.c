/* What the opening comment tells a person about one function. */
#include "backend/cost.h"
#include "header/emit/draft.h"
#include "header/emit/method.h"
#include "header/emit/scale.h"
#include "reference/own_formula.h"
#include "reference/saturation.h"
#include "request/amount.h"
#include "support/upward.h"

#include <string.h>

static const char *range_text(Script *script, const RequestInput *input)
{
    const Unit *base = input->format.base;
    return script_literal(script, script_keep(script, amount_range_text(input->low, input->high,
                                                                        base, input->format.unit)));
}

static const char *term_line(Script *script, const char *term, size_t width, const char *meaning)
{
    return CALL(script, "term",
                script_literal(script, script_format(script, "%-*s", (int)width, term)), meaning);
}

static const char *upward_text(Script *script, double value, int scale)
{
    return script_format(script, "%s", upward(value, scale).text);
}

/* The absolute error in the result's own unit, which the record gives in the base unit. */
static const char *absolute_error_text(Script *script, const Request *request, double error)
{
    const Unit *unit = request->result.unit;
    mpq_t base;
    mpq_t shown;
    mpq_inits(base, shown, NULL);
    mpq_set_d(base, error);
    unit_convert_difference(shown, base, request->result.base, unit);
    double value = mpq_get_d(shown);
    mpq_set_d(base, value);
    value = mpq_equal(base, shown) != 0 ? value : nextafter(value, INFINITY);
    mpq_clears(base, shown, NULL);
    return script_literal(script, script_format(script, "%s%s%s", upward_text(script, value, 0),
                                                *unit->name != '\0' ? " " : "", unit->name));
}

static const char *error_text(Script *script, const Function *function)
{
    const Request *request = function->request;
    const Bound *bound = &function->design->bound;
    const bool is_relative = request->budget.relative > 0;
    return CALL(
        script, "error",
        isfinite(bound->max_absolute) ? absolute_error_text(script, request, bound->max_absolute)
                                      : "",
        is_relative && isfinite(bound->max_relative) ? upward_text(script, bound->max_relative, 2)
                                                     : "",
        script_literal(script, request->budget.text),
        bound->method == METHOD_EXHAUSTIVE ? "exhaustive" : "");
}

static const char *monotone_text(Script *script, const Function *function)
{
    const Design *design = function->design;
    Text promises = {0};
    Text others = {0};
    for (int i = 0; i < function->argument_count; i++) {
        const char *name = script_literal(script, function->inputs[i]->description->term.name);
        if (design->monotone[i] && design->direction[i] != 0) {
            text_add(&promises, "%s%s", promises.length > 0 ? "; " : "",
                     CALL(script, design->direction[i] > 0 ? "never_falls" : "never_rises", name));
        } else {
            text_add(&others, "%s%s", others.length > 0 ? " or " : "", name);
        }
    }
    return CALL(script, "monotone", script_keep_text(script, &promises),
                script_keep_text(script, &others));
}

static const char *curves_text(Script *script, const OwnFormula *formula, size_t width)
{
    Text text = {0};
    for (int i = 0; formula != NULL && i < formula->callees.count; i++) {
        const Callee *callee = &formula->callees.at[i];
        if (callee->table != NULL && own_formula_calls(formula, callee)) {
            const char *meaning =
                CALL(script, "curve", script_format(script, "%d", callee->table->count),
                     script_format(script, "%.9g..%.9g", callee->domain.low, callee->domain.high));
            text_add(
                &text, "%s",
                term_line(script, script_format(script, "%s()", callee->name), width, meaning));
        }
    }
    return script_keep_text(script, &text);
}

/* An argument's name in C may differ from the one in a formula. */
static const char *argument_text(Script *script, const Request *request, const RequestInput *input,
                                 const char *argument)
{
    const char *name = input->description->term.name;
    const bool is_renamed = request->quantity->formula != NULL && strcmp(name, argument) != 0;
    return CALL(script, "ranging", range_text(script, input), scale_text(script, &input->format),
                is_renamed ? script_literal(script, name) : "");
}

static const char *terms_text(Script *script, const Function *function)
{
    const Request *request = function->request;
    size_t width = strlen("estimated cost");
    for (int i = 0; i < function->argument_count; i++) {
        width = strlen(function->arguments[i]) > width ? strlen(function->arguments[i]) : width;
    }
    Text text = {0};
    const OwnFormula *formula = request->quantity->formula;
    if (formula != NULL) {
        text_add(&text, "%s",
                 term_line(script, "formula", width, script_literal(script, formula->text)));
    }
    for (int i = 0, argument = 0; i < request->input_count; i++) {
        const RequestInput *input = &request->inputs[i];
        const char *name =
            input->fixed ? input->description->term.name : function->arguments[argument++];
        text_add(&text, "%s",
                 term_line(script, name, width,
                           input->fixed ? CALL(script, "fixed", range_text(script, input))
                                        : argument_text(script, request, input, name)));
    }
    text_add(&text, "%s", curves_text(script, formula, width));
    text_add(&text, "%s", term_line(script, "result", width, scale_text(script, &request->result)));
    text_add(&text, "%s", term_line(script, "error", width, error_text(script, function)));
    if (!quantity_has(request->quantity, NEEDS_NO_SATURATION)) {
        text_add(&text, "%s",
                 term_line(script, "reference", width,
                           script_literal(script, reference_name(request->physics.reference))));
    }
    text_add(&text, "%s", term_line(script, "monotone", width, monotone_text(script, function)));
    const Cost cost = program_cost(&function->design->function, request->target);
    text_add(&text, "%s",
             term_line(script, "estimated cost", width,
                       CALL(script, "cost", script_format(script, "%d", cost.cycles),
                            target_timing_unit(request->target),
                            script_format(script, "%d", cost.flash), request->target->name)));
    return script_keep_text(script, &text);
}

static double stored_value(const Format *format, double stored)
{
    return rational_nearest(format->offset) + rational_nearest(format->step) * stored;
}

/* These quantities are monotone, so the corners of the domain give the extremes. */
static Range result_temperatures(const Function *function)
{
    Range range = {INFINITY, -INFINITY};
    for (int corner = 0; corner < 1 << function->argument_count; corner++) {
        double arguments[MAX_INPUTS];
        for (int i = 0; i < function->argument_count; i++) {
            const Range stored = function->inputs[i]->stored;
            arguments[i] = (corner >> i & 1) != 0 ? stored.high : stored.low;
        }
        const double result = result_at(function, arguments);
        range = range_hull(range, range_point(stored_value(&function->request->result, result)));
    }
    return range;
}

static Range inputs_in(const Request *request, const char *unit)
{
    Range range = {INFINITY, -INFINITY};
    for (const RequestInput *input = request->inputs;
         input < request->inputs + request->input_count; input++) {
        if (strcmp(input->description->term.unit, unit) == 0 &&
            input->description != &vapor_pressure_input) {
            range = range_hull(range, request_range(input));
        }
    }
    return range;
}

static const char *formula_extrapolations(Script *script, const Request *request)
{
    Range inputs[MAX_INPUTS];
    for (int i = 0; i < request->input_count; i++) {
        inputs[i] = request_range(&request->inputs[i]);
    }
    const Range temperatures = own_formula_water_temperatures(request->quantity->formula, inputs);
    char *text = extrapolation_text(&request->physics, SURFACE_WATER, temperatures, (Range){0});
    return text == NULL ? "" : script_keep(script, text);
}

static const char *extrapolations(Script *script, const Function *function)
{
    const Request *request = function->request;
    if (request->quantity->formula != NULL) {
        return formula_extrapolations(script, request);
    }
    const Physics *physics = &request->physics;
    const bool has_own_surface = quantity_has(request->quantity, TAKES_OVER);
    const bool inverts = has_own_surface && strcmp(request->quantity->term.unit, "C") == 0;
    const bool has_humidity = request_input(request, &humidity_input) != NULL;
    Range temperatures = inputs_in(request, "C");
    Surface surface = has_humidity ? physics->humidity_over : physics->over;
    if (!has_humidity || (has_own_surface && physics->over == SURFACE_WATER)) {
        surface = physics->over;
        temperatures =
            inverts ? range_hull(temperatures, result_temperatures(function)) : temperatures;
    }
    char *text = !quantity_has(request->quantity, NEEDS_NO_SATURATION)
                     ? extrapolation_text(physics, surface, temperatures, inputs_in(request, "Pa"))
                     : NULL;
    return text == NULL ? "" : script_keep(script, text);
}

static const char *nan_text(Script *script, const Function *function)
{
    const char *invalid =
        function->invalid != NULL ? script_literal(script, function->invalid) : "";
    return request_has_float_argument(function->request) ? CALL(script, "nan", invalid) : "";
}

/* A recipe's sentences say NAME where they mean the function's name. */
static const char *borders_text(Script *script, const Function *function)
{
    static const char placeholder[] = "NAME_in_range";
    const char *rest = function->design->borders != NULL ? function->design->borders : "";
    Text text = {0};
    for (const char *found = strstr(rest, placeholder); found != NULL;
         found = strstr(rest, placeholder)) {
        text_add(&text, "%.*s%s_in_range()", (int)(found - rest), rest, function->request->name);
        rest = found + strlen(placeholder);
    }
    text_add(&text, "%s", rest);
    return script_literal(script, script_keep_text(script, &text));
}

/* NAME_in_range is 0 just when dew forms, which tempts callers to drop a good result. */
static const char *saturation_note(Script *script, const Request *request)
{
    const RequestInput *humidity = request_input(request, &humidity_input);
    return humidity != NULL && !humidity->fixed && mpq_cmp_ui(humidity->high, 100, 1) == 0
               ? CALL(script, "above_saturation", "")
               : "";
}

const char *contract_text(Draft *draft, const Function *function)
{
    Script *script = &draft->script;
    const Request *request = function->request;
    return CALL(
        script, "contract", script_literal(script, request->name),
        script_literal(script, request->quantity->term.summary), terms_text(script, function),
        nan_text(script, function), borders_text(script, function),
        script_literal(script, extrapolations(script, function)), example_text(script, function),
        method_text(script, function->design), saturation_note(script, request));
}

const char *summary_text(Script *script, const Request *request)
{
    const Term *term = &request->quantity->term;
    char *words =
        text_format("%s%s", term->name, request->quantity->formula != NULL ? "'s value" : "");
    for (char *hyphen = strchr(words, '-'); hyphen != NULL; hyphen = strchr(hyphen, '-')) {
        *hyphen = ' ';
    }
    return CALL(script, "summary", script_literal(script, script_keep(script, words)),
                scale_text(script, &request->result));
}
