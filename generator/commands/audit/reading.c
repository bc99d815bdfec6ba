#include "commands/audit/reading.h"

#include "commands/audit/unit_hint.h"
#include "support/memory.h"
#include "support/sort.h"

#include <stdlib.h>
#include <string.h>

enum { PROBES = 9, MAX_SCALINGS = 64, MAX_READINGS = 1500 };

/* A misfit of 1 is an error of 10 %, or of 1.5 in a temperature or the like. */
static const double gross_share = 0.1;
static const double gross_difference = 1.5;
static const double fitting = 0.6;
static const double hopeless = 3;
static const double worst_misfit = 10;

/* Added to the rank, so that of two readings that fit alike the likelier wins. */
static const double price_of_change = 0.01;
static const double price_of_unlike_steps = 0.4;

typedef struct {
    size_t count;
    Scaling items[MAX_SCALINGS];
} Scalings;

typedef struct {
    const UserFunction *function;
    const Scope *scope;
    size_t count;
    Sample probes[PROBES];
    size_t reading_count;
    Reading readings[MAX_READINGS];
} Trial;

/* Each input takes nine even steps through everyday air, in an order of its own. */
static void place_probes(Trial *trial)
{
    static const size_t strides[MAX_INPUTS] = {1, 4, 7, 2};
    const Scope *scope = trial->scope;
    for (size_t probe = 0; probe < PROBES; probe++) {
        Place place = scope->fixed;
        for (int index = 0; index < scope->axis_count; index++) {
            const Axis *axis = &scope->axes[index];
            const Range range = axis_everyday(axis);
            const double share = ((double)(probe * strides[index] % PROBES) + 0.5) / PROBES;
            const double value = range.low + share * range_width(range);
            place.at[axis->slot] =
                scope_snap(scope, axis, range_width(range) > PROBES ? round(value) : value);
        }
        const double truth = scope_reference(scope, scope->quantity, &place);
        if (!isnan(truth)) {
            trial->probes[trial->count++] = (Sample){place, NAN, truth};
        }
    }
}

/* Of stored results. A few wild ones do not count, as where a table ends early. */
static double misfit_of(const Trial *trial, const double results[], Scale scale)
{
    double misfits[PROBES];
    for (size_t index = 0; index < trial->count; index++) {
        const double truth = trial->probes[index].truth;
        const double gross =
            scope_has_true_zero(trial->scope) ? gross_share * fabs(truth) : gross_difference;
        misfits[index] =
            fmin(fabs(scale_value(scale, results[index]) - truth) / gross, worst_misfit);
    }
    const double median = median_of(misfits, trial->count);
    return 0.5 * (median + misfits[3 * (trial->count - 1) / 4]);
}

static void add_scaling(Scalings *scalings, const Unit *unit, double step, const Unit *base)
{
    if (scalings->count < MAX_SCALINGS) {
        const Scale scale = {TYPE_FLOAT, unit_convert_difference_double(step, unit, base),
                             unit_convert_double(0, unit, base)};
        scalings->items[scalings->count++] = (Scaling){unit, step, scale};
    }
}

static const char *parameter_type(const Trial *trial, int index)
{
    const Definition *definition = trial->function->definition;
    return definition != NULL ? definition->parameters.items[index] : NULL;
}

static const char *result_type(const Trial *trial)
{
    const Definition *definition = trial->function->definition;
    return definition != NULL ? definition->result.text : NULL;
}

static bool takes_whole(const Trial *trial, int index)
{
    return type_is_whole(parameter_type(trial, index), trial->scope->axes[index].scale.type);
}

/* `units` is a list of names, of which those count that measure what `base` does. */
static Scalings scalings_of(Scale given, bool whole, const Unit *base, const char *const units[])
{
    static const double steps[] = {1, 0.1, 0.01, 0.001};
    Scalings scalings = {1, {{.scale = given}}};
    for (size_t step = 0; step < (whole ? COUNT_OF(steps) : 1); step++) {
        add_scaling(&scalings, base, steps[step], base);
        for (const char *const *name = units; *name != NULL; name++) {
            const Unit *unit = unit_find(*name);
            if (unit != base && unit->dimension == base->dimension) {
                add_scaling(&scalings, unit, steps[step], base);
            }
        }
    }
    if (base->dimension == DIMENSION_HUMIDITY) {
        add_scaling(&scalings, base, whole ? 1.0 / 1024 : 100, base); /* or a fraction */
    }
    return scalings;
}

/* Varies each reading that is there. Inputs of one dimension change together. */
static void vary_input(Trial *trial, int index)
{
    const Scope *scope = trial->scope;
    const Axis *axis = &scope->axes[index];
    const Unit *base = unit_find(axis->input->term.unit);
    for (int earlier = 0; earlier < index; earlier++) {
        if (unit_find(scope->axes[earlier].input->term.unit) == base) {
            for (size_t row = 0; row < trial->reading_count; row++) {
                Scaling *inputs = trial->readings[row].inputs;
                inputs[index] = inputs[earlier].unit != NULL ? inputs[earlier] : inputs[index];
            }
            return;
        }
    }
    const bool is_pressure = base->dimension == DIMENSION_PRESSURE;
    const Scalings scalings = scalings_of(axis->scale, takes_whole(trial, index) && !is_pressure,
                                          base, (const char *[]){"F", "K", "hPa", "kPa", NULL});
    const size_t count = trial->reading_count;
    for (size_t choice = 1; choice < scalings.count; choice++) {
        for (size_t row = 0; row < count && trial->reading_count < MAX_READINGS; row++) {
            trial->readings[trial->reading_count] = trial->readings[row];
            trial->readings[trial->reading_count++].inputs[index] = scalings.items[choice];
        }
    }
}

static void list_readings(Trial *trial)
{
    const Scope *scope = trial->scope;
    Reading given = {.order = {0, 1, 2, 3}};
    for (int index = 0; index < scope->axis_count; index++) {
        given.inputs[index].scale = scope->axes[index].scale;
    }
    trial->readings[trial->reading_count++] = given;
    for (int first = 0; first < scope->axis_count; first++) {
        for (int second = first + 1; second < scope->axis_count; second++) {
            Reading *swapped = &trial->readings[trial->reading_count++];
            *swapped = given;
            swapped->order[first] = second;
            swapped->order[second] = first;
        }
    }
    for (int index = 0; index < scope->axis_count; index++) {
        if (!request_is_sensed(&trial->function->request, scope->axes[index].input)) {
            vary_input(trial, index);
        }
    }
}

static void judge(const Trial *trial, Reading *reading, const double results[],
                  const Scalings *scalings)
{
    double price = reading_is_swapped(reading) ? price_of_change : 0;
    for (int index = 0; index < trial->scope->axis_count; index++) {
        price += reading->inputs[index].unit != NULL ? price_of_change : 0;
    }
    if (trial->scope->axis_count > 1 && takes_whole(trial, 0) &&
        fabs(log10(reading->inputs[0].scale.step / reading->inputs[1].scale.step)) > 0.5) {
        price += price_of_unlike_steps;
    }
    for (size_t choice = 0; choice < scalings->count; choice++) {
        const double misfit = misfit_of(trial, results, scalings->items[choice].scale);
        const double rank = misfit + price + (choice > 0 ? price_of_change : 0);
        if (misfit < fitting && rank < reading->rank - 1e-9) {
            reading->rank = rank;
            reading->misfit = misfit;
            reading->result = scalings->items[choice];
        }
    }
}

/* False where a call fails: the readings are then not judged. */
static bool try_readings(const Trial *trial, const Callable *callable, Reading readings[],
                         size_t count, Failure *failure)
{
    const Scope *scope = trial->scope;
    double *arguments = allocate(count * PROBES * MAX_INPUTS, sizeof(double));
    double *results = allocate(count * PROBES, sizeof(double));
    double *next = arguments;
    for (size_t call = 0; call < count * trial->count; call++) {
        const Reading *reading = &readings[call / trial->count];
        for (int place = 0; place < scope->axis_count; place++) {
            const int input = reading->order[place];
            const double value =
                trial->probes[call % trial->count].place.at[scope->axes[input].slot];
            const double stored = scale_stored(reading->inputs[input].scale, value);
            *next++ = takes_whole(trial, place) ? round(stored) : stored;
        }
    }
    const bool ran = callable_run(callable, arguments, count * trial->count, results, failure);
    const Scalings scalings =
        scalings_of(scope->result, type_is_whole(result_type(trial), scope->result.type),
                    scope_base_unit(scope), usual_units);
    for (size_t index = 0; ran && index < count; index++) {
        judge(trial, &readings[index], &results[index * trial->count], &scalings);
    }
    free(results);
    free(arguments);
    return ran;
}

/* A function may assert that its arguments make sense. The likeliest readings then run one by one.
 */
static const Reading *best_reading(Trial *trial)
{
    enum { MAX_SINGLE_RUNS = 32 };
    Failure failure = {0};
    Callable *callable =
        callable_build(trial->function, CALL_IN_FLOATS, "", trial->function->call, &failure);
    list_readings(trial);
    for (size_t index = 0; index < trial->reading_count; index++) {
        trial->readings[index].misfit = trial->readings[index].rank = INFINITY;
    }
    if (callable &&
        !try_readings(trial, callable, trial->readings, trial->reading_count, &failure)) {
        const size_t limit = callable->host != NULL ? MAX_READINGS : MAX_SINGLE_RUNS;
        for (size_t index = 0; index < trial->reading_count && index < limit &&
                               strstr(failure.message, " hangs on ") == NULL;
             index++) {
            try_readings(trial, callable, &trial->readings[index], 1, &failure);
        }
    }
    callable_free(callable);
    const Reading *best = trial->readings;
    for (const Reading *reading = best; reading < trial->readings + trial->reading_count;
         reading++) {
        best = reading->rank < best->rank - 1e-9 ? reading : best;
    }
    return best;
}

/* A function that fails in everyday air is as far off as can be. */
static double given_misfit(const Trial *trial)
{
    Place places[PROBES];
    double results[PROBES];
    for (size_t index = 0; index < trial->count; index++) {
        places[index] = trial->probes[index].place;
    }
    double *arguments = function_arguments(trial->scope, places, trial->count);
    Failure ignored;
    const bool ran =
        callable_run(trial->function->callable, arguments, trial->count, results, &ignored);
    free(arguments);
    return ran ? misfit_of(trial, results, trial->scope->result) : worst_misfit;
}

static bool gives_every_format(const Trial *trial)
{
    const UserFunction *function = trial->function;
    bool given = options_value(&function->options, "result-format") != NULL;
    for (int index = 0; index < trial->scope->axis_count; index++) {
        const Input *input = trial->scope->axes[index].input;
        given &= options_value(&function->options, input->format_option) != NULL ||
                 request_is_sensed(&function->request, input);
    }
    return given;
}

ReadingCheck reading_check(const AuditSubject *subject, const Scope *scope)
{
    ReadingCheck check = {0};
    Trial *trial = allocate(1, sizeof *trial);
    trial->function = subject->state;
    trial->scope = scope;
    place_probes(trial);
    const double misfit = trial->count > 0 ? given_misfit(trial) : 0;
    const Reading *best = misfit > 1 ? best_reading(trial) : NULL;
    if (best != NULL && best->misfit < misfit / 2) {
        check.doubtful = true;
        reading_describe(&check, best, trial->function, scope);
    } else if (misfit > hopeless && !gives_every_format(trial)) {
        check.doubtful = true;
    }
    free(trial);
    return check;
}

void reading_check_clear(ReadingCheck *check)
{
    free(check->hint);
    strings_free(&check->options);
    *check = (ReadingCheck){0};
}
