#include "commands/verify/probes.h"

#include "support/memory.h"

#include <float.h>

enum { MOST_CHOICES = 8, WALK_STEPS = 8, RANDOM_EXTREMES = 64 };

/* Distances from a centre go down to 2^-20 of the range: below one count of a 16-bit argument. */
enum { DISTANCE_OCTAVES = 20 };

typedef struct {
    int count;
    double numbers[MOST_CHOICES];
} Choices;

static void add_combinations(Points *points, const Domain *domain, Choices (*choose)(const Axis *))
{
    Choices choices[MAX_INPUTS];
    int total = 1;
    for (int axis = 0; axis < domain->count; axis++) {
        choices[axis] = choose(&domain->axes[axis]);
        total *= choices[axis].count;
    }
    for (int index = 0; index < total; index++) {
        Point point = {{0}};
        for (int axis = 0, rest = index; axis < domain->count; axis++) {
            point.at[axis] = choices[axis].numbers[rest % choices[axis].count];
            rest /= choices[axis].count;
        }
        points_add(points, point);
    }
}

static double number_in_range(const Axis *axis, int64_t position)
{
    return clamped(axis_number(axis, position), axis->stored);
}

static Choices corner_choices(const Axis *axis)
{
    Choices choices = {5,
                       {axis->stored.low, number_in_range(axis, axis->first + 1),
                        axis_between(axis, 0.5), number_in_range(axis, axis->last - 1),
                        axis->stored.high}};
    if (range_holds(axis->stored, 0)) {
        choices.numbers[choices.count++] = 0;
        if (axis->scale.type == TYPE_FLOAT) {
            choices.numbers[choices.count++] = -0.0;
        }
    }
    return choices;
}

void add_corners(Points *points, const Domain *domain)
{
    add_combinations(points, domain, corner_choices);
}

static Choices extreme_choices(const Axis *axis)
{
    if (axis->scale.type == TYPE_FLOAT) {
        return (Choices){
            7, {-INFINITY, -FLT_MAX, axis->stored.low, axis->stored.high, FLT_MAX, INFINITY, NAN}};
    }
    const Range type = number_types[axis->scale.type].range;
    return (Choices){4, {type.low, axis->stored.low, axis->stored.high, type.high}};
}

static Range type_positions(const Axis *axis)
{
    return (Range){(double)axis_position(axis, -INFINITY), (double)axis_position(axis, INFINITY)};
}

static void add_along(Points *points, const Domain *domain, int along, int64_t position,
                      Random *random)
{
    const Axis *axis = &domain->axes[along];
    if (range_holds(type_positions(axis), (double)position)) {
        Point point = domain_random(domain, random);
        point.at[along] = axis_number(axis, position);
        points_add(points, point);
    }
}

static void add_axis_extremes(Points *points, const Domain *domain, int along, Random *random)
{
    const Axis *axis = &domain->axes[along];
    const int64_t middle = axis_position(axis, axis_between(axis, 0.5));
    for (int bit = 0; bit < 32; bit++) {
        const int64_t power = (int64_t)1 << bit;
        const int64_t place = axis_position(axis, (double)power);
        const int64_t positions[] = {axis->first - power,
                                     axis->last + power,
                                     middle - power,
                                     middle + power,
                                     place - 1,
                                     place,
                                     -place,
                                     -place - 1};
        for (size_t index = 0; index < COUNT_OF(positions); index++) {
            add_along(points, domain, along, positions[index], random);
        }
    }
    const Range type = type_positions(axis);
    for (int index = 0; index < RANDOM_EXTREMES; index++) {
        add_along(points, domain, along,
                  (int64_t)(type.low + random_fraction(random) * range_width(type)), random);
    }
    if (axis->scale.type == TYPE_FLOAT) {
        Point point = domain_random(domain, random);
        point.at[along] = -NAN;
        points_add(points, point);
    }
}

void add_extremes(Points *points, const Domain *domain)
{
    Random random = {2};
    add_combinations(points, domain, extreme_choices);
    for (int along = 0; along < domain->count; along++) {
        add_axis_extremes(points, domain, along, &random);
    }
}

void add_short_sweeps(Points *points, const Domain *domain)
{
    Random random = {3};
    for (int along = 0; along < domain->count; along++) {
        const Axis *axis = &domain->axes[along];
        if (number_types[axis->scale.type].bytes > 2) {
            continue;
        }
        const Range type = number_types[axis->scale.type].range;
        for (int64_t position = (int64_t)type.low; position <= (int64_t)type.high; position++) {
            if (position < axis->first || position > axis->last) {
                add_along(points, domain, along, position, &random);
            }
        }
    }
}

void add_sample(Points *points, const Domain *domain, size_t count, Random *random)
{
    for (size_t index = 0; index < count; index++) {
        points_add(points, domain_random(domain, random));
    }
}

void add_steps(Points *points, const Domain *domain, size_t count, Random *random)
{
    Point point = {{0}};
    for (size_t index = 0; index < count; index++) {
        if (index % WALK_STEPS == 0) {
            point = domain_random(domain, random);
        } else {
            const int along = random_below(random, domain->count);
            const Axis *axis = &domain->axes[along];
            point.at[along] = number_in_range(axis, axis_position(axis, point.at[along]) + 1);
        }
        points_add(points, point);
    }
}

void add_surroundings(Points *points, const Domain *domain, const Point *centre, size_t count,
                      Random *random)
{
    for (size_t index = 0; index < count; index++) {
        Point point = *centre;
        for (int along = 0; along < domain->count; along++) {
            const Axis *axis = &domain->axes[along];
            const double reach =
                ldexp(range_width(axis->stored), -random_below(random, DISTANCE_OCTAVES));
            const double number = centre->at[along] + reach * (2 * random_fraction(random) - 1);
            point.at[along] = number_in_range(axis, axis_position(axis, number));
        }
        points_add(points, point);
    }
}

void add_every_point(Points *points, const Domain *domain)
{
    for (uint64_t index = 0; index < (uint64_t)domain->points; index++) {
        points_add(points, domain_point(domain, index));
    }
}
