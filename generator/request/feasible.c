/* Faults of a request that show in the reference alone, on a coarse grid. */
#include "request/amount.h"
#include "request/stages.h"
#include "support/memory.h"
#include "support/text.h"

#include <float.h>
#include <stdlib.h>
#include <string.h>

/* The last argument changes fastest. */
typedef struct {
    int argument_count;
    const RequestInput *arguments[MAX_INPUTS];
    size_t side;
    size_t count;
    double *values;
    Range extent;
    bool within_borders; /* at some point */
} Survey;

static void place(const Survey *survey, size_t index, Inputs *inputs)
{
    mpq_t fraction;
    mpq_init(fraction);
    for (int i = survey->argument_count; i-- > 0; index /= survey->side) {
        const RequestInput *input = survey->arguments[i];
        mpq_ptr value = inputs_at(inputs, input->description);
        mpq_set_ui(fraction, index % survey->side, survey->side - 1);
        mpq_canonicalize(fraction);
        mpq_sub(value, input->high, input->low);
        mpq_mul(value, value, fraction);
        mpq_add(value, value, input->low);
    }
    mpq_clear(fraction);
}

static void survey_take(Survey *survey, const Request *request)
{
    static const size_t coarse_sides[MAX_INPUTS + 1] = {2, 9, 3, 3, 2};
    static const size_t fine_sides[MAX_INPUTS + 1] = {2, 65, 17, 7, 4};
    survey->argument_count = request_arguments(request, survey->arguments);
    survey->side = (request->monotone ? fine_sides : coarse_sides)[survey->argument_count];
    survey->count = 1;
    for (int i = 0; i < survey->argument_count; i++) {
        survey->count *= survey->side;
    }
    survey->values = allocate(survey->count, sizeof(double));
    survey->extent = (Range){INFINITY, -INFINITY};
    Inputs inputs;
    inputs_init(&inputs);
    request_decode(request, (const double[MAX_INPUTS]){0}, &inputs);
    mpfr_t result;
    mpfr_init2(result, REFERENCE_BITS);
    for (size_t i = 0; i < survey->count; i++) {
        place(survey, i, &inputs);
        survey->values[i] = NAN;
        Outcome outcome =
            quantity_evaluate_limited(result, request->quantity, &request->physics, &inputs);
        survey->within_borders = survey->within_borders || outcome == OUTCOME_DEFINED;
        if (outcome < OUTCOME_IMPOSSIBLE) {
            survey->values[i] = mpfr_get_d(result, MPFR_RNDN);
            survey->extent = range_hull(survey->extent, range_point(survey->values[i]));
        }
    }
    mpfr_clear(result);
    inputs_clear(&inputs);
}

static const Unit *base_unit(const Request *request)
{
    return request->result.base;
}

static double shown(const Request *request, double value)
{
    return unit_convert_double(value, base_unit(request), request->result.unit);
}

static Phrase shown_with_unit(const Request *request, double value)
{
    const char *unit = request->result.unit->name;
    Phrase text = {""};
    phrase_add(&text, "%.6g%s%s", shown(request, value), *unit ? " " : "", unit);
    return text;
}

/* The result at which the budget is least. */
static double tightest(const Request *request, Range values)
{
    return clamped(request->budget.origin, values);
}

/*
 * A polynomial whose constant term dominates comes within little more than half a step of a float.
 * Glue between floats rounds several large terms, and does not, unless the result hardly varies.
 */
static bool rounds_twice(const Request *request, Range values)
{
    const RequestInput *arguments[MAX_INPUTS];
    return request->result.type == TYPE_FLOAT && !request->quantity->formula &&
           request_has_float_argument(request) && request_arguments(request, arguments) > 1 &&
           range_magnitude(values) > 4 * range_least_magnitude(values);
}

/* At one of the `values`. */
static double least_rounding(const Request *request, Range values, double value)
{
    return format_rounding(&request->result, value) * (rounds_twice(request, values) ? 2 : 1);
}

static bool rounding_spends_budget(const Request *request, Range values, double value)
{
    const double just_above = 1 + 0x1p-40;
    return budget_at(&request->budget, value) <=
           least_rounding(request, values, value) * just_above;
}

static bool check_fit(const Request *request, Range values, const Options *options,
                      Failure *failure)
{
    Range held = number_types[request->result.type].range;
    if (request->result.type != TYPE_FLOAT && request_has_float_argument(request)) {
        /* One end of the type is kept for NAME_INVALID, the answer to a NaN. */
        held = valid_integers(request->result.type);
    }
    const double step = rational_nearest(request->result.step);
    const double offset = rational_nearest(request->result.offset);
    const Range allowed = {offset + step * (held.low - 0.5), offset + step * (held.high + 0.5)};
    double beyond = 0;
    Phrase place = {""};
    Phrase example = {""};
    if (request->quantity->formula && formula_leaves(request, allowed, &beyond, &place)) {
        if (fabs(beyond) >= FLT_MAX) {
            failure_set(failure, STATUS_BAD_INPUT,
                        "the result is too large for any format%s: narrow the ranges, or correct "
                        "the formula",
                        place.text);
            return options_blame(options, "formula", failure);
        }
        values = range_hull(values, range_point(beyond));
        phrase_add(&example, " (it is %.6g%s)", beyond, place.text);
    }
    const Range stored = format_scaled(&request->result, values);
    if (stored.low > held.low - 0.5 && stored.high < held.high + 0.5) {
        return true;
    }
    double least_budget = budget_at(&request->budget, tightest(request, values));
    bool finer =
        least_budget > 0 && rounding_spends_budget(request, values, tightest(request, values));
    double coarsest = finer ? least_budget / 2 : step;
    char *better = format_suggestion(&request->result, base_unit(request), values, coarsest);
    failure_set(failure, STATUS_BAD_INPUT,
                "the result runs from %.6g to %s%s, which does not fit %s: narrow the ranges, or "
                "use --result-format %s",
                shown(request, values.low), shown_with_unit(request, values.high).text,
                example.text, request->result.text, better);
    free(better);
    return options_blame(options, "result-format", failure);
}

/* The budget with an absolute part of twice the rounding, or a little more. */
static char *better_budget(const Request *request, Range values)
{
    double rounding = greater(least_rounding(request, values, values.low),
                              least_rounding(request, values, values.high));
    const Unit *unit = request->result.unit;
    double needed = 2 * unit_convert_difference_double(rounding, base_unit(request), unit);
    Text text = {0};
    if (request->budget.relative > 0) {
        text_add(&text, "%.6g%%+", 100 * request->budget.relative);
    }
    text_add(&text, "%.2g%s", needed * 1.04, unit->name);
    return text_take(&text);
}

static bool check_budget(const Request *request, Range values, const Options *options,
                         Failure *failure)
{
    const Budget *budget = &request->budget;
    double worst = tightest(request, values);
    worst = rounding_spends_budget(request, values, values.low) ? values.low : worst;
    worst = rounding_spends_budget(request, values, values.high) ? values.high : worst;
    if (!rounding_spends_budget(request, values, worst)) {
        return true;
    }
    char *looser = better_budget(request, values);
    double least_budget = budget_at(budget, tightest(request, values));
    char *finer = format_suggestion(&request->result, base_unit(request), values, least_budget / 2);
    bool float_helps =
        budget->relative > FLT_EPSILON || least_budget > FLT_EPSILON * range_magnitude(values);
    bool finer_helps = strncmp(finer, "float", strlen("float")) != 0 || float_helps;
    if (budget->absolute == 0 && budget->relative > 0 && range_holds(values, budget->origin)) {
        failure_set(failure, STATUS_MISSED,
                    "the result reaches 0, where a relative budget of %s allows no error at all: "
                    "add an absolute part, as in --max-error %s",
                    budget->text, looser);
    } else {
        failure_set(failure, STATUS_MISSED,
                    "%s %s alone takes all of the budget of %s, at a result of %s: "
                    "use --max-error %s%s%s",
                    rounds_twice(request, values) ? "a step of" : "rounding to",
                    request->result.text, budget->text, shown_with_unit(request, worst).text,
                    looser, finer_helps ? ", or --result-format " : "", finer_helps ? finer : "");
    }
    if (budget->absolute == 0 && request->result.unit->dimension == DIMENSION_HUMIDITY) {
        failure_prefix(failure, "a bare %% is relative, and points of humidity are %%RH; ");
    }
    free(finer);
    free(looser);
    return options_blame(options, "max-error", failure);
}

static bool goes_both_ways(const Survey *survey, size_t stride)
{
    double noise = 1e-9 * range_magnitude(survey->extent);
    bool rises = false;
    bool falls = false;
    for (size_t i = 0; i < survey->count; i++) {
        if (i / stride % survey->side > 0) {
            double step = survey->values[i] - survey->values[i - stride];
            rises = rises || step > noise;
            falls = falls || step < -noise;
        }
    }
    return rises && falls;
}

/* A grid could step over a jump, so the quantity says where it has one. */
static bool jumps_back(const Request *request)
{
    const RequestInput *temperature = request_input(request, &temperature_input);
    return request->quantity->jumps && !temperature->fixed &&
           request->quantity->jumps(request_range(temperature),
                                    request_range(request_input(request, &humidity_input)));
}

static bool check_monotone(const Request *request, const Survey *survey, const Options *options,
                           Failure *failure)
{
    const char *along = NULL;
    if (jumps_back(request)) {
        along = temperature_input.term.name;
    }
    size_t stride = 1;
    for (int i = survey->argument_count; !along && i-- > 0; stride *= survey->side) {
        along =
            goes_both_ways(survey, stride) ? survey->arguments[i]->description->term.name : NULL;
    }
    if (!along) {
        return true;
    }
    failure_set(
        failure, STATUS_MISSED,
        "%s itself is not monotone in %s over these ranges: narrow them, or drop this option",
        request->quantity->formula ? "the formula" : request->quantity->term.name, along);
    return options_blame(options, "monotone", failure);
}

/* Each border is monotone in every input, but for a wet bulb's two, which may lie between points.
 */
static bool check_purpose(const Request *request, const Survey *survey, Failure *failure)
{
    if (survey->argument_count == 0) {
        return FAIL(failure, STATUS_BAD_INPUT,
                    "every input is fixed, which leaves a constant: give one a range LOW..HIGH%s",
                    request->quantity->formula ? "" : ", or use `psychrogen calc`");
    }
    return survey->within_borders || request->quantity->formula ||
           quantity_takes(request->quantity, &wet_bulb_input) ||
           FAIL(failure, STATUS_BAD_INPUT,
                "all the air in these ranges is supersaturated, or more than half vapour, which a "
                "header does not serve: widen the ranges toward drier air");
}

bool check_feasible(const Request *request, const Options *options, Failure *failure)
{
    Survey survey = {0};
    survey_take(&survey, request);
    bool ok = check_purpose(request, &survey, failure) &&
              check_fit(request, survey.extent, options, failure) &&
              check_budget(request, survey.extent, options, failure) &&
              (!request->monotone || check_monotone(request, &survey, options, failure));
    free(survey.values);
    return ok;
}
