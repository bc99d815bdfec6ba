#include "commands/audit/presets.h"

#include "reference/saturation.h"
#include "request/amount.h"
#include "request/choices.h"
#include "support/text.h"

#include <stdlib.h>

void set_default(Options *options, const char *name, const char *value)
{
    if (value != NULL && options_value(options, name) == NULL) {
        options_set(options, name, value, 0);
    }
}

static void set_default_range(Options *options, const Input *input, Range range)
{
    char *text = text_format("%.15g..%.15g%s", range.low, range.high, input->term.unit);
    set_default(options, input->term.name, text);
    free(text);
}

bool set_real_formats(Options *options, const Quantity *quantity, const char *unit,
                      Failure *failure)
{
    const Unit *parsed = NULL;
    if (unit != NULL) {
        if (!unit_parse(unit, unit_find(quantity->term.unit), &parsed, failure)) {
            return options_blame(options, "unit", failure);
        }
        char *format = text_format("float:%s", parsed->name);
        set_default(options, "result-format", format);
        free(format);
    }
    set_default(options, "float", "yes");
    return true;
}

/* The values of its one input for which the reference has a saturation pressure or temperature. */
static bool reference_limits(Range *limits, const Quantity *quantity, const Options *options)
{
    Scope scope = {.inputs = {&temperature_input}};
    Failure ignored;
    const char *low = NULL;
    const char *high = NULL;
    if (!physics_from_options(&scope.physics, options, &ignored) ||
        !saturation_limits(&scope.physics, scope.physics.over, &low, &high)) {
        return false;
    }
    *limits = (Range){strtod(low, NULL), strtod(high, NULL)};
    if (quantity_has(quantity, INVERSE_SATURATION_CURVE)) {
        const Place ends[] = {{{limits->low}}, {{limits->high}}};
        limits->low =
            (1 + 1e-6) * scope_reference(&scope, quantity_named("saturation-pressure"), &ends[0]);
        limits->high =
            (1 - 1e-6) * scope_reference(&scope, quantity_named("saturation-pressure"), &ends[1]);
    }
    return quantity_has(quantity, SATURATION_CURVE) ||
           quantity_has(quantity, INVERSE_SATURATION_CURVE);
}

void offer_range(Options *options, const Quantity *quantity, const Input *input, Range range)
{
    Range limits;
    if (reference_limits(&limits, quantity, options) && limits.low < range.high &&
        range.low < limits.high) {
        range = range_clamped(range, limits);
    }
    set_default_range(options, input, range);
}

Range formula_range(const Formula *formula, const Input *input)
{
    Range range;
    Failure impossible;
    amount_parse_doubles(formula_range_text(formula, input), input->term.unit, &range, &impossible);
    return range;
}

bool formula_scope(Scope *scope, const Formula *formula, Options *options, Failure *failure)
{
    set_default(options, "reference", formula->claimed_against);
    set_default(options, "over", surface_choices[formula->over]);
    set_default(options, "humidity-over", surface_choices[formula->humidity_over]);
    if (quantity_has(formula->quantity, TAKES_BASIS)) {
        set_default(options, "basis", basis_choices[formula->basis]);
    }
    for (int i = 0; i < MAX_INPUTS && formula->ranges[i] != NULL; i++) {
        const Input *input = formula->quantity->inputs[i];
        offer_range(options, formula->quantity, input, formula_range(formula, input));
    }
    return set_real_formats(options, formula->quantity, formula->unit, failure) &&
           scope_from_options(scope, formula->quantity->term.name, options, failure);
}
