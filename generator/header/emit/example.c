/* A call of the function, for the opening comment. */
#include "header/emit/draft.h"
#include "header/emit/literal.h"
#include "header/emit/scale.h"
#include "request/amount.h"
#include "request/sensor.h"
#include "support/bits.h"
#include "support/memory.h"

#include <string.h>

enum { LONGEST_READING = 70 }; /* a longer expression gets a line of its own */

double result_at(const Function *function, const double arguments[])
{
    double values[MAX_INSTRUCTIONS];
    return program_run(&function->design->function, arguments, values);
}

static double representable(const RequestInput *input, double stored)
{
    return input->format.type == TYPE_FLOAT ? (double)(float)stored : nearest_integer(stored);
}

/* Ordinary air where the range holds it, and otherwise the middle of the range. */
static double example_argument(const RequestInput *input)
{
    const double stored = (input->description->example - rational_nearest(input->format.offset)) /
                          rational_nearest(input->format.step);
    return representable(input,
                         range_holds(input->stored, stored) ? stored : range_middle(input->stored));
}

static bool is_in_range(const Function *function, const double arguments[])
{
    double values[MAX_INSTRUCTIONS];
    return program_run(&function->design->in_range, arguments, values) != 0;
}

/* The error need not hold at ordinary values, such as a dew point above the air's temperature. */
static void choose_arguments(const Function *function, double arguments[])
{
    static const double shares[] = {0.5, 0.25, 0.75, 0, 1};
    int points = 1;
    for (int i = 0; i < function->argument_count; i++) {
        arguments[i] = example_argument(function->inputs[i]);
        points *= (int)COUNT_OF(shares);
    }
    for (int point = 0; point < points && !is_in_range(function, arguments); point++) {
        size_t digits = (size_t)point;
        for (int i = 0; i < function->argument_count; i++) {
            const RequestInput *input = function->inputs[i];
            const double share = shares[digits % COUNT_OF(shares)];
            arguments[i] =
                representable(input, (1 - share) * input->stored.low + share * input->stored.high);
            digits /= COUNT_OF(shares);
        }
    }
}

static const char *sensor_expression(const Request *request, const RequestInput *input)
{
    if (request->sensor == NULL) {
        return NULL;
    }
    return input->description == &temperature_input ? request->sensor->temperature_example
           : input->description == &humidity_input  ? request->sensor->humidity_example
                                                    : NULL;
}

static const char *amounts_text(Script *script, const Function *function, const double arguments[])
{
    Text text = {0};
    for (int i = 0; i < function->argument_count; i++) {
        const RequestInput *input = function->inputs[i];
        const bool is_own = function->request->quantity->formula != NULL;
        text_add(&text, "%s%s%s%s",
                 i == 0                             ? ""
                 : i + 1 < function->argument_count ? ", "
                                                    : " and ",
                 is_own ? input->description->term.name : "", is_own ? " = " : "",
                 amount_text(script, &input->format, arguments[i],
                             4 + input->description->extra_digits));
    }
    return script_literal(script, script_keep_text(script, &text));
}

static const char *call_text(Script *script, const Function *function, const double arguments[])
{
    const Request *request = function->request;
    Text readings = {0};
    Text list = {0};
    for (int i = 0; i < function->argument_count; i++) {
        const RequestInput *input = function->inputs[i];
        const char *from_sensor = sensor_expression(request, input);
        const char *argument = number_literal(script, arguments[i], input->format.type);
        if (from_sensor != NULL) {
            argument = script_literal(script, input->description->term.name);
            text_add(&readings, "%s",
                     CALL(script, "example_reading", number_types[input->format.type].c_name,
                          argument, script_literal(script, from_sensor),
                          strlen(from_sensor) > LONGEST_READING ? "long" : ""));
        }
        text_add(&list, "%s%s", i > 0 ? ", " : "", argument);
    }
    return CALL(script, "example_call", script_keep_text(script, &readings),
                number_types[request->result.type].c_name, script_literal(script, request->name),
                script_keep_text(script, &list));
}

const char *example_text(Script *script, const Function *function)
{
    const Request *request = function->request;
    double arguments[MAX_INPUTS] = {0};
    choose_arguments(function, arguments);
    const double result = result_at(function, arguments);
    const bool is_float = request->result.type == TYPE_FLOAT;
    const char *amount = amount_text(script, &request->result, result, is_float ? 5 : 8);
    return CALL(script, "example", amounts_text(script, function, arguments),
                is_float ? "" : number_literal(script, result, TYPE_INT32),
                script_literal(script, amount),
                request->sensor != NULL ? script_literal(script, request->sensor->counts) : "",
                call_text(script, function, arguments));
}
