#include "commands/verify/promises.h"

#include "commands/verify/paths.h"
#include "reference/decimal.h"

#include <string.h>

static InputSource source_of(const Request *request, const Domain *domain, const Input *description)
{
    const RequestInput *input = request_input(request, description);
    InputSource source = {-1, input == NULL ? 0 : rational_nearest(input->low)};
    for (int axis = 0; axis < domain->count; axis++) {
        source.axis = domain->axes[axis].input == description ? axis : source.axis;
    }
    return source;
}

/* Comparable with what stored_humidity gives. */
static double humidity_threshold(const RequestInput *humidity, unsigned long percent)
{
    if (humidity->fixed) {
        return (double)percent;
    }
    mpq_t stored;
    mpq_init(stored);
    mpq_set_ui(stored, percent, 1);
    mpq_sub(stored, stored, humidity->format.offset);
    mpq_div(stored, stored, humidity->format.step);
    const double threshold = rational_nearest(stored);
    mpq_clear(stored);
    return threshold;
}

static double stored_humidity(const Promises *promises, const Point *point)
{
    const InputSource *humidity = &promises->humidity;
    return humidity->axis < 0 ? humidity->fixed : point->at[humidity->axis];
}

/* Between integers only our own rounding needs room; a float's conversion needs a little more. */
static double cap_slack(const Request *request, const Domain *domain)
{
    const RequestInput *air = request_input(request, &temperature_input);
    const double extent = range_magnitude(request_range(air)) + fabs(domain->result.offset) +
                          fabs(rational_nearest(air->format.offset));
    const bool converts_float =
        (air->format.type == TYPE_FLOAT || request->result.type == TYPE_FLOAT) &&
        strcmp(air->format.text, request->result.text) != 0;
    const double float_rounding = 0x1p-21;  /* 8 roundings of a float */
    const double double_rounding = 0x1p-48; /* 32 of a double */
    return extent / domain->result.step * (converts_float ? float_rounding : double_rounding);
}

Promises promises_of(const Request *request, const Domain *domain, const Design *design)
{
    const RequestInput *humidity = request_input(request, &humidity_input);
    Promises promises = {
        .domain = domain,
        .budget = request->budget,
        .float_result = request->result.type == TYPE_FLOAT,
        .invalid = NAN,
        .temperature = source_of(request, domain, &temperature_input),
        .humidity = source_of(request, domain, &humidity_input),
        .dry = -INFINITY,
        .saturated = INFINITY,
        .capped = quantity_has(request->quantity, CAPPED_AT_TEMPERATURE) &&
                  request->physics.over == SURFACE_WATER &&
                  request->physics.humidity_over == SURFACE_WATER,
    };
    if (quantity_has(request->quantity, ZERO_WHEN_DRY) && mpq_sgn(humidity->low) <= 0) {
        promises.dry = humidity_threshold(humidity, 0);
    }
    if (promises.capped) {
        promises.cap_slack = cap_slack(request, domain);
        if (mpq_cmp_ui(humidity->high, 100, 1) >= 0) {
            promises.saturated = humidity_threshold(humidity, 100);
        }
    }
    if (design != NULL) {
        memcpy(promises.direction, design->direction, sizeof promises.direction);
        promises.in_range = design->borders[0] == '\0' ? NULL : &design->in_range;
    }
    return promises;
}

/* How far a stored result lies above a value, beyond what rounding to its format explains. */
static double excess(const Promises *promises, double result, double value)
{
    const double stored = scale_stored(promises->domain->result, value);
    const double rounding = promises->float_result ? fabs(stored) * 0x1p-24 : 0.5;
    const double difference = result - stored;
    return difference - clamped(difference, range_around(rounding + promises->cap_slack));
}

static double air_temperature(const Promises *promises, const Point *point)
{
    const InputSource *air = &promises->temperature;
    if (air->axis < 0) {
        return air->fixed;
    }
    const Axis *axis = &promises->domain->axes[air->axis];
    return scale_value(axis->scale, clamped(point->at[air->axis], axis->stored));
}

/* True where the air is dry or saturated, where the result is known exactly. */
static bool judge_ends(const Promises *promises, const Point *point, double result, Tally *tally)
{
    const double humidity = stored_humidity(promises, point);
    const bool dry = humidity <= promises->dry && isfinite(promises->dry);
    const bool saturated = humidity >= promises->saturated && isfinite(promises->saturated);
    if (dry && excess(promises, result, 0) != 0) {
        tally_fault(tally, FAULT_NOT_DRY, point, result, 0);
    }
    if (promises->capped) {
        const double air = air_temperature(promises, point);
        if (saturated || scale_value(promises->domain->result, result) > air) {
            const double above = excess(promises, result, air);
            if (above > 0 || (saturated && above < 0)) {
                tally_fault(tally, above > 0 ? FAULT_ABOVE_AIR : FAULT_NOT_SATURATED, point, result,
                            air);
            }
        }
    }
    return dry || saturated;
}

double error_measure(ErrorKind kind, const Budget *budget, double value)
{
    if (kind == ERROR_ABSOLUTE) {
        return 1;
    }
    return kind == ERROR_RELATIVE ? fabs(value - budget->origin) : budget_at(budget, value);
}

static void judge_error(const Promises *promises, const Point *point, double result, double value,
                        Tally *tally)
{
    const double slack = oracle_slack(promises->slack_floor, value);
    const double error = isnan(value)
                             ? INFINITY
                             : fabs(scale_value(promises->domain->result, result) - value) + slack;
    for (ErrorKind kind = 0; kind < ERROR_KINDS; kind++) {
        const double measure = error_measure(kind, &promises->budget, value);
        /* Multiplies, to avoid a slow division at most points. The margin of a few roundings lets
         * an equal error through, so that the first point wins a tie. */
        if (error >= tally->errors[kind].figure * measure * (1 - 0x1p-50)) {
            keep_worst(&tally->errors[kind],
                       (WorstCase){true, error / measure, *point, result, value});
        }
    }
    tally->at_or_below_zero |= value - promises->budget.origin <= slack;
    tally->at_or_above_zero |= value - promises->budget.origin >= -slack;
}

/* Fused operations may move a band's edge slightly, so the neighbours count too. */
static bool lies_in_band(const Promises *promises, const Point *point)
{
    if (promises->in_range == NULL) {
        return false;
    }
    double values[MAX_INSTRUCTIONS];
    bool found = program_run(promises->in_range, point->at, values) == 0;
    const int tries =
        !found && program_rounds_floats(promises->in_range) ? 2 * promises->domain->count : 0;
    for (int index = 0; index < tries && !found; index++) {
        const Axis *axis = &promises->domain->axes[index / 2];
        const double share = 0x1p-18; /* 64 roundings of a float */
        const double shift =
            greater(range_magnitude(axis->stored) * share, axis->scale.type == TYPE_FLOAT ? 0 : 1);
        Point near = *point;
        const double moved = near.at[index / 2] + (index % 2 == 0 ? shift : -shift);
        near.at[index / 2] = axis_number(axis, axis_position(axis, clamped(moved, axis->stored)));
        found = program_run(promises->in_range, near.at, values) == 0;
    }
    return found;
}

void judge_inside(const Promises *promises, const Point *point, Answer answer, const Truth *truth,
                  Tally *tally)
{
    if (!isfinite(answer.result)) {
        tally_fault(tally, FAULT_NOT_FINITE, point, answer.result, 0);
        return;
    }
    if (answer.in_range == 1) {
        judge_error(promises, point, answer.result, truth->value, tally);
    } else if (answer.in_range != 0 || !(truth->beyond || lies_in_band(promises, point))) {
        tally_fault(tally, FAULT_IN_RANGE, point, answer.in_range, truth->beyond ? 0 : 1);
    } else {
        tally->met_band |= !truth->beyond;
    }
    if (truth->beyond &&
        fabs(scale_value(promises->domain->result, answer.result) - truth->limited) >
            budget_at(&promises->budget, truth->limited) +
                oracle_slack(promises->slack_floor, truth->limited)) {
        tally_fault(tally, FAULT_PAST_BORDER, point, answer.result, truth->limited);
    }
    judge_ends(promises, point, answer.result, tally);
}

void judge_outside(const Promises *promises, const Point *point, Answer answer, Answer nearest,
                   Tally *tally)
{
    if (answer.in_range != 0) {
        tally_fault(tally, FAULT_IN_RANGE, point, answer.in_range, 0);
    }
    if (point_has_nan(point)) {
        if (promises->float_result ? !isnan(answer.result) : answer.result != promises->invalid) {
            tally_fault(tally, FAULT_NAN, point, answer.result, promises->invalid);
        }
    } else if (!isfinite(answer.result)) {
        tally_fault(tally, FAULT_NOT_FINITE, point, answer.result, 0);
    } else if (!judge_ends(promises, point, answer.result, tally) &&
               answer.result != nearest.result) {
        tally_fault(tally, FAULT_NOT_CLAMPED, point, answer.result, nearest.result);
    }
}
