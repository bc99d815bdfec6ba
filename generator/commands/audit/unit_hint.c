#include "commands/audit/unit_hint.h"

#include "support/memory.h"
#include "support/sort.h"
#include "support/text.h"

#include <stdlib.h>

/* The median relative error of the subject's values, were they multiplied and shifted so. */
static double misfit(const Findings *findings, double factor, double shift, double errors[])
{
    size_t count = 0;
    for (size_t index = 0; index < findings->sweep.count; index++) {
        const Sample *sample = &findings->sweep.samples[index];
        if (isfinite(sample_error(sample)) && sample->truth != 0) {
            errors[count++] = fabs((sample->value * factor + shift) / sample->truth - 1);
        }
    }
    return median_of(errors, count);
}

const char *const usual_units[] = {"C",     "F",     "K",      "Pa",     "hPa",    "kPa",
                                   "MPa",   "bar",   "psi",    "mmHg",   "inHg",   "g/m3",
                                   "mg/m3", "kg/m3", "gr/ft3", "lb/ft3", "kg/kg",  "g/kg",
                                   "gr/lb", "ppm",   "J/kg",   "kJ/kg",  "Btu/lb", NULL};

static const double close_fit = 0.1;

static const Unit *likely_unit(const Findings *findings, double errors[], double *factor)
{
    const Scope *scope = &findings->scope;
    const Unit *base = scope_base_unit(scope);
    const Unit *best = NULL;
    double least = close_fit;
    for (size_t index = 0; usual_units[index] != NULL; index++) {
        const Unit *unit = unit_find(usual_units[index]);
        if (unit->dimension == base->dimension) {
            const double scale = unit_convert_difference_double(1, unit, scope->unit);
            const double shift = unit_convert_double(0, unit, base) -
                                 scale * unit_convert_double(0, scope->unit, base);
            const double fit = misfit(findings, scale, shift, errors);
            if (fit < least) {
                least = fit;
                best = unit;
                *factor = scale;
            }
        }
    }
    return best;
}

static char *factor_words(double factor)
{
    return text_format("the results are %.4g times too %s", factor > 1 ? factor : 1 / factor,
                       factor > 1 ? "small" : "large");
}

static char *hint_from(const Findings *findings, double errors[])
{
    const Scope *scope = &findings->scope;
    double factor = 1;
    const Unit *unit = likely_unit(findings, errors, &factor);
    if (unit != NULL) {
        char *words = unit->dimension == DIMENSION_TEMPERATURE
                          ? text_format("the results are far off")
                          : factor_words(factor);
        char *hint = text_format(
            "%s, as if their unit were %s and not %s: say so with %s%s", words, unit->name,
            scope->unit->name,
            scope->result.type == TYPE_FLOAT ? "--unit " : "--result-format, in ", unit->name);
        free(words);
        return hint;
    }
    for (int power = -6; power <= 6; power++) {
        if (misfit(findings, pow(10, power), 0, errors) < close_fit) {
            char *words = factor_words(pow(10, power));
            char *hint = text_format("%s: check the units, for humidity is in percent here, "
                                     "pressures are in Pa, and the result is in %s",
                                     words, scope->unit->name);
            free(words);
            return hint;
        }
    }
    return NULL;
}

char *unit_hint(const Findings *findings)
{
    double *errors = allocate(findings->sweep.count, sizeof(double));
    char *hint =
        misfit(findings, 1, 0, errors) > 2 * close_fit ? hint_from(findings, errors) : NULL;
    free(errors);
    return hint;
}
