/* What a chart shows, from the command line. */
#include "commands/calc/reading_options.h"
#include "commands/calc/results.h"
#include "commands/chart/isoline.h"
#include "reference/saturation.h"
#include "request/amount.h"
#include "request/request.h"
#include "support/round_step.h"

#include <stdlib.h>

const Option chart_options[] = {
    {"output", "FILE", "an .svg or .png file (SVG on standard output)"},
    {"mollier", NULL, "a Mollier diagram, not a psychrometric chart"},
    {"state", "T,RH[,LABEL]", "a state of air; RH may be MEASURE=VALUE; may be repeated"},
    {"no-path", NULL, "do not join the states"},
    {"pressure", "P", "the total pressure, such as 850hPa (1atm)"},
    {"altitude", "Z", "or a height in the standard atmosphere, such as 1500m"},
    {"temperature", "LO..HI", "the temperatures shown (-10..50, widened to hold the states)"},
    {"max-mixing-ratio", "W", "the wettest air shown (30g/kg at 1 atm, raised to hold the states)"},
    {"units", "si|ip", "metric or inch-pound scales (si)"},
    {"title", "TEXT", "shown before the pressure"},
    {"reference", "NAME", "the saturation formula, one of `list references` (iapws)"},
    {"over", "water|auto",
     "the surface of every humidity and bulb; auto is ice below 0.01 C (water)"},
    {"enhancement", "none|greenspan|wmo|buck", "the correction for real air (none)"},
    {0},
};

static bool read_air(Chart *chart, const Options *options, Failure *failure)
{
    Physics physics;
    if (!physics_from_options(&physics, options, failure)) {
        return false;
    }
    physics.humidity_over = physics.over;
    physics.inch_pound_enthalpy = chart->inch_pound;
    Readings readings;
    readings_init(&readings);
    bool ok = true;
    for (ReadingId id = READING_PRESSURE; ok && id <= READING_ALTITUDE; id++) {
        const char *text = options_value(options, reading_term(id)->name);
        ok = !text || readings_read(&readings, id, text, failure) ||
             options_blame(options, reading_term(id)->name, failure);
    }
    ok = ok && readings_check_conflicts(&readings, failure) &&
         air_from_readings(&chart->air, &physics, &readings, failure);
    readings_clear(&readings);
    return ok;
}

static bool read_range(Range *range, const Options *options, const char *name, const char *unit,
                       Failure *failure)
{
    return amount_parse_doubles(options_value(options, name), unit, range, failure) ||
           options_blame(options, name, failure);
}

static bool choose_temperatures(Chart *chart, const Options *options, Failure *failure)
{
    const Physics *physics = &chart->air.physics;
    const char *low = NULL;
    const char *high = NULL;
    if (!saturation_limits(physics, physics->over, &low, &high)) {
        return FAIL(failure, STATUS_BAD_INPUT, "%s has no formula for that surface: change --over",
                    reference_name(physics->reference));
    }
    /* The double nearest to a limit may lie beyond it. */
    Range limits = {strtod(low, NULL) + 1e-9, strtod(high, NULL) - 1e-9};
    Range shown = {-10, 50};
    for (int i = 0; i < chart->state_count; i++) {
        double tens = chart->states[i].point.temperature / 10;
        shown = range_hull(shown, (Range){10 * floor(tens - 0.2), 10 * ceil(tens + 0.2)});
    }
    if (options_value(options, "temperature")) {
        if (!read_range(&shown, options, "temperature", "C", failure)) {
            return false;
        }
        if (range_width(shown) < 1 || shown.low < limits.low - 1e-8 ||
            shown.high > limits.high + 1e-8) {
            return FAIL(failure, STATUS_BAD_INPUT,
                        "--temperature: give a range of 1 C or more within %s..%s C", low, high);
        }
    }
    chart->temperatures = range_clamped(shown, limits);
    return !isnan(chart_saturation(chart, chart->temperatures.low)) ||
           FAIL(failure, STATUS_BAD_INPUT,
                "the pressure is outside the range of the enhancement factor: leave out "
                "--enhancement");
}

static bool choose_top(Chart *chart, const Options *options, Failure *failure)
{
    static const Range allowed = {1e-6, 1e5};
    if (options_value(options, "max-mixing-ratio")) {
        Range given;
        if (!read_range(&given, options, "max-mixing-ratio", "g/kg", failure)) {
            return false;
        }
        chart->top = given.high;
        return range_holds(allowed, chart->top) ||
               FAIL(failure, STATUS_BAD_INPUT,
                    "--max-mixing-ratio: give from 0.001mg/kg to 100kg/kg");
    }
    /* Air that is saturated seven tenths of the way along fills the chart well. */
    double corner = chart->temperatures.low + 0.7 * range_width(chart->temperatures);
    double top = lesser(chart_saturation(chart, corner), 300) * 0.97;
    for (int i = 0; i < chart->state_count; i++) {
        top = greater(top, 1.15 * chart->states[i].point.mixing_ratio);
    }
    top = clamped(top, allowed);
    double step = round_step(top, 8);
    chart->top = step * ceil(top / step);
    return true;
}

static bool check_states_show(const Chart *chart, Failure *failure)
{
    Range temperatures = range_add(chart->temperatures, range_around(1e-8));
    for (int i = 0; i < chart->state_count; i++) {
        ChartPoint point = chart->states[i].point;
        if (!range_holds(temperatures, point.temperature) || point.mixing_ratio > chart->top) {
            return FAIL(failure, STATUS_BAD_INPUT,
                        "state %d, at %.4g C and %.4g g/kg, is off the chart: widen --temperature "
                        "or --max-mixing-ratio",
                        i + 1, point.temperature, point.mixing_ratio);
        }
    }
    return true;
}

bool chart_from_options(Chart *chart, const Options *options, Failure *failure)
{
    *chart = (Chart){.mollier = options_switch(options, "mollier"),
                     .joins_states = !options_switch(options, "no-path"),
                     .title = options_value(options, "title")};
    inputs_init(&chart->air.inputs);
    return inch_pound_from_options(&chart->inch_pound, options, failure) &&
           read_air(chart, options, failure) && chart_read_states(chart, options, failure) &&
           choose_temperatures(chart, options, failure) && choose_top(chart, options, failure) &&
           check_states_show(chart, failure);
}

void chart_clear(Chart *chart)
{
    inputs_clear(&chart->air.inputs);
}
