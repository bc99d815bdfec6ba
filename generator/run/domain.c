#include "run/domain.h"

#include "request/amount.h"
#include "support/memory.h"
#include "templates/host/job.h"

#include <float.h>
#include <stdio.h>
#include <stdlib.h>

void points_add(Points *points, Point point)
{
    points->items = grow_array(points->items, points->count, sizeof point);
    points->items[points->count++] = point;
}

void points_add_some(Points *points, const Points *more, size_t limit)
{
    const size_t count = more->count < limit ? more->count : limit;
    for (size_t index = 0; index < count; index++) {
        points_add(points, more->items[(uint64_t)index * more->count / count]);
    }
}

void points_free(Points *points)
{
    free(points->items);
    *points = (Points){0};
}

bool point_precedes(const Point *a, const Point *b)
{
    for (int axis = 0; axis < MAX_INPUTS; axis++) {
        if (a->at[axis] != b->at[axis]) {
            return a->at[axis] < b->at[axis];
        }
    }
    return false;
}

double axis_number(const Axis *axis, int64_t position)
{
    return axis->scale.type == TYPE_FLOAT ? float_at_position(position) : (double)position;
}

int64_t axis_position(const Axis *axis, double number)
{
    if (axis->scale.type != TYPE_FLOAT) {
        return llround(clamped(number, number_types[axis->scale.type].range));
    }
    const int64_t magnitude = number_bits((float)lesser(fabs(number), FLT_MAX), TYPE_FLOAT);
    return number < 0 ? -magnitude : magnitude;
}

double axis_between(const Axis *axis, double fraction)
{
    const double margin = axis->scale.type == TYPE_FLOAT ? 0 : 0.5; /* makes the ends as likely */
    const double number =
        axis->stored.low - margin + fraction * (range_width(axis->stored) + 2 * margin);
    return axis_number(axis, axis_position(axis, clamped(number, axis->stored)));
}

Scale scale_of(const Format *format)
{
    return (Scale){format->type, rational_nearest(format->step), rational_nearest(format->offset)};
}

Axis axis_of(const Request *request, const RequestInput *argument)
{
    Axis axis = {.input = argument->description,
                 .slot = (int)(argument - request->inputs),
                 .scale = scale_of(&argument->format),
                 .range = request_range(argument),
                 .stored = argument->stored};
    axis.first = axis_position(&axis, axis.stored.low);
    axis.last = axis_position(&axis, axis.stored.high);
    return axis;
}

Domain domain_of(const Request *request)
{
    const RequestInput *arguments[MAX_INPUTS];
    Domain domain = {.count = request_arguments(request, arguments),
                     .result = scale_of(&request->result),
                     .unit = request->quantity->term.unit,
                     .points = 1};
    for (int index = 0; index < domain.count; index++) {
        domain.axes[index] = axis_of(request, arguments[index]);
        const Axis *axis = &domain.axes[index];
        domain.points *= (double)(axis->last - axis->first + 1);
        domain.has_float = domain.has_float || axis->scale.type == TYPE_FLOAT;
    }
    return domain;
}

Signature domain_signature(const Domain *domain, const char *name)
{
    Signature signature = {
        .name = name, .argument_count = domain->count, .result_type = domain->result.type};
    for (int axis = 0; axis < domain->count; axis++) {
        signature.argument_types[axis] = domain->axes[axis].scale.type;
    }
    return signature;
}

bool domain_holds(const Domain *domain, const Point *point)
{
    for (int axis = 0; axis < domain->count; axis++) {
        if (!range_holds(domain->axes[axis].stored, point->at[axis])) {
            return false;
        }
    }
    return true;
}

bool point_has_nan(const Point *point)
{
    for (int axis = 0; axis < MAX_INPUTS; axis++) {
        if (isnan(point->at[axis])) {
            return true;
        }
    }
    return false;
}

Point domain_nearest(const Domain *domain, const Point *point)
{
    Point nearest = {{0}};
    for (int axis = 0; axis < domain->count; axis++) {
        const Range stored = domain->axes[axis].stored;
        nearest.at[axis] = isnan(point->at[axis]) ? stored.high : clamped(point->at[axis], stored);
    }
    return nearest;
}

Point domain_random(const Domain *domain, Random *random)
{
    Point point = {{0}};
    for (int axis = 0; axis < domain->count; axis++) {
        point.at[axis] = axis_between(&domain->axes[axis], random_fraction(random));
    }
    return point;
}

Point domain_point(const Domain *domain, uint64_t index)
{
    Point point = {{0}};
    for (int place = domain->count - 1; place >= 0; place--) {
        const Axis *axis = &domain->axes[place];
        const uint64_t extent = (uint64_t)(axis->last - axis->first + 1);
        point.at[place] = axis_number(axis, axis->first + (int64_t)(index % extent));
        index /= extent;
    }
    return point;
}

static void add_value(Phrase *phrase, double value, const char *unit)
{
    phrase_add(phrase, "%.9g%s%s", value, unit[0] == '\0' ? "" : " ", unit);
}

static void add_stored(Phrase *phrase, Scale scale, double stored, const char *unit)
{
    add_value(phrase, scale_value(scale, stored), unit);
    if (scale.step != 1 || scale.offset != 0) {
        phrase_add(phrase, " (%.10g)", stored);
    }
}

Phrase point_phrase(const Domain *domain, const Point *point)
{
    Phrase phrase = {""};
    for (int index = 0; index < domain->count; index++) {
        const Term *input = &domain->axes[index].input->term;
        phrase_add(&phrase, "%s%s ", index > 0 ? ", " : "", input->name);
        add_stored(&phrase, domain->axes[index].scale, point->at[index], input->unit);
    }
    return phrase;
}

Phrase result_phrase(const Domain *domain, double stored)
{
    Phrase phrase = {""};
    add_stored(&phrase, domain->result, stored, domain->unit);
    return phrase;
}

Phrase value_phrase(const Domain *domain, double value)
{
    Phrase phrase = {""};
    add_value(&phrase, value, domain->unit);
    return phrase;
}

Phrase count_phrase(double count)
{
    Phrase phrase = {""};
    const bool exact = count < 1e15; /* a double holds 15 digits */
    char digits[64];
    const int length = snprintf(digits, sizeof digits, exact ? "%.0f" : "%.2g", count);
    char *end = phrase.text;
    for (int index = 0; index < length; index++) {
        if (exact && index > 0 && (length - index) % 3 == 0) {
            *end++ = ',';
        }
        *end++ = digits[index];
    }
    return phrase;
}
