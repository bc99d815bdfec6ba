/* A function's arguments and result: their ranges and formats. */
#include "request/amount.h"
#include "request/stages.h"
#include "support/text.h"

#include <stdlib.h>
#include <string.h>

enum { HOTTEST_FOR_PEOPLE = 55 };

static bool read_sensor(Request *request, const Options *options, Failure *failure)
{
    const char *name = options_value(options, "sensor");
    request->sensor = name ? sensor_find(name, failure) : NULL;
    return !name || request->sensor || options_blame(options, "sensor", failure);
}

static bool read_format(Format *format, const Options *options, const char *option,
                        const char *usual, const Unit *base, Failure *failure)
{
    const char *typed = options_value(options, option);
    char *as_float = text_format("float:%s", base->name);
    const char *otherwise = options_switch(options, "float") ? as_float : usual;
    bool ok = format_parse(format, typed ? typed : otherwise, base, failure);
    free(as_float);
    return ok || options_blame(options, option, failure);
}

static bool read_input_format(const Request *request, RequestInput *input, const Options *options,
                              Failure *failure)
{
    const Unit *base = unit_find(input->description->term.unit);
    const char *option = input->description->format_option;
    if (!request_is_sensed(request, input->description)) {
        return read_format(&input->format, options, option, input->description->format, base,
                           failure);
    }
    const char *sensed = input->description == &temperature_input
                             ? request->sensor->temperature_format
                             : request->sensor->humidity_format;
    if (options_value(options, option)) {
        failure_set(failure, STATUS_BAD_INPUT,
                    "the sensor %s already sets this format, to %s: drop one of the two",
                    request->sensor->name, sensed);
        return options_blame(options, option, failure);
    }
    return format_parse(&input->format, sensed, base, failure);
}

static bool read_range(const Request *request, RequestInput *input, const Options *options,
                       Failure *failure)
{
    const char *name = input->description->term.name;
    const Unit *base = unit_find(input->description->term.unit);
    const char *typed = options_value(options, name);
    bool temperature = base->dimension == DIMENSION_TEMPERATURE;
    const char *usual = request->sensor && temperature ? request->sensor->rated_temperature
                                                       : input->description->range;
    if (temperature && quantity_has(request->quantity, FOR_PLANTS)) {
        usual = leaf_temperature_input.range;
    }
    if (!amount_parse_range(typed ? typed : usual, base, input->low, input->high, &input->unit,
                            failure)) {
        return options_blame(options, name, failure);
    }
    if (!typed && temperature && quantity_has(request->quantity, FOR_PEOPLE)) {
        mpq_set_ui(input->high, HOTTEST_FOR_PEOPLE, 1);
    }
    if (!typed && input->description == &humidity_input &&
        quantity_has(request->quantity, NEEDS_SOME_HUMIDITY)) {
        mpq_set_ui(input->low, 1, 1);
    }
    input->fixed = mpq_equal(input->low, input->high) != 0;
    return true;
}

RequestInput *request_add_input(Request *request, const Input *description)
{
    RequestInput *input = &request->inputs[request->input_count++];
    input->description = description;
    mpq_inits(input->low, input->high, NULL);
    format_init(&input->format);
    return input;
}

static bool add_input(Request *request, const Input *description, const Options *options,
                      Failure *failure)
{
    RequestInput *input = request_add_input(request, description);
    return read_range(request, input, options, failure) &&
           read_input_format(request, input, options, failure);
}

static bool add_enhancement_pressure(Request *request, const Options *options, Failure *failure)
{
    if (request->physics.enhancement == ENHANCEMENT_NONE ||
        quantity_takes(request->quantity, &pressure_input)) {
        return true;
    }
    if (!add_input(request, &pressure_input, options, failure)) {
        return false;
    }
    if (!request_input(request, &pressure_input)->fixed) {
        failure_set(failure, STATUS_BAD_INPUT,
                    "%s has no pressure argument, so an enhancement factor needs one fixed "
                    "pressure, such as --pressure 1013.25hPa",
                    request->quantity->term.name);
        return options_blame(options, "enhancement", failure);
    }
    return true;
}

static bool read_result(Request *request, const Options *options, Failure *failure)
{
    const Quantity *quantity = request->quantity;
    if (!read_format(&request->result, options, "result-format", quantity->format,
                     unit_find(quantity->term.unit), failure)) {
        return false;
    }
    const char *unit = request->result.unit->name;
    bool volume_percent = strcmp(unit, "vol%") == 0;
    if ((quantity_has(quantity, BY_VOLUME) && strchr(unit, '/')) ||
        (quantity_has(quantity, BY_MASS) && volume_percent)) {
        failure_set(failure, STATUS_BAD_INPUT,
                    "%s does not suit %s, since ratios by mass and by volume differ: use ppm", unit,
                    quantity->term.name);
        return options_blame(options, "result-format", failure);
    }
    if (volume_percent && !options_value(options, "basis")) {
        request->physics.basis = BASIS_WET;
    }
    request->physics.inch_pound_enthalpy = strcmp(unit, "Btu/lb") == 0;
    return true;
}

bool read_signature(Request *request, const Options *options, Failure *failure)
{
    const Quantity *quantity = request->quantity;
    bool ok = read_sensor(request, options, failure);
    for (int i = 0; ok && i < quantity->input_count; i++) {
        ok = add_input(request, quantity->inputs[i], options, failure);
    }
    return ok && add_enhancement_pressure(request, options, failure) &&
           read_result(request, options, failure);
}

static bool refuse_format(const RequestInput *input, const char *fault, double coarsest,
                          const Options *options, Failure *failure)
{
    const Term *term = &input->description->term;
    const char *option = input->description->format_option;
    char *range = request_range_text(input);
    char *better =
        format_suggestion(&input->format, input->format.base, request_range(input), coarsest);
    const Setting *own = named_setting(options, "input", term->name);
    failure_set(failure, STATUS_BAD_INPUT,
                "the %s range %s %s %s: change the range, or use --%s %s%s%s", term->name, range,
                fault, input->format.text, option, own ? term->name : "", own ? "=" : "", better);
    free(better);
    free(range);
    if (own) {
        return setting_blame(own, failure);
    }
    bool blame_format = options_value(options, option) || !options_value(options, term->name);
    return options_blame(options, blame_format ? option : term->name, failure);
}

static bool refuse_for_sensor(const Sensor *sensor, const Options *options, Failure *failure)
{
    failure_set(failure, STATUS_BAD_INPUT,
                "the counts of the %s do not reach that far: its rated range is %sC", sensor->name,
                sensor->rated_temperature);
    return options_blame(options, temperature_input.term.name, failure);
}

static bool settle_input(const Request *request, RequestInput *input, const Options *options,
                         Failure *failure)
{
    Range held = number_types[input->format.type].range;
    Range stored = format_stored(&input->format, input->low, input->high);
    /* A scale of n/65536, or Q15, ends one step short of the round number that people ask for. */
    if (stored.high == held.high + 1) {
        stored.high = held.high;
    }
    input->stored = stored;
    if (input->fixed) {
        return true;
    }
    if (stored.low < held.low || stored.high > held.high) {
        if (request_is_sensed(request, input->description)) {
            return refuse_for_sensor(request->sensor, options, failure);
        }
        return refuse_format(input, "does not fit", rational_nearest(input->format.step), options,
                             failure);
    }
    if (stored.low >= stored.high) {
        double width = range_width(request_range(input));
        return refuse_format(input, "holds fewer than two values of", width / 10, options, failure);
    }
    return true;
}

bool settle_stored(Request *request, const Options *options, Failure *failure)
{
    for (int i = 0; i < request->input_count; i++) {
        if (!settle_input(request, &request->inputs[i], options, failure)) {
            return false;
        }
    }
    return true;
}
