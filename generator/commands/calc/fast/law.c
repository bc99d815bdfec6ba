#include "commands/calc/fast/law.h"

#include "reference/saturation.h"
#include "support/memory.h"

#include <stdlib.h>

/* In C. Air beyond these is rare, and a wider curve would take longer to certify. */
static const Range usual_temperatures = {-100, 200};

static Range limit_range(const mpfr_t limit)
{
    return range_widened(range_point(mpfr_get_d(limit, MPFR_RNDN)));
}

/* Over the reference's own range, so that laws with and without a factor share the curve. */
static const Curve *pure_curve(Intervals *intervals, const Reference *reference, Surface surface)
{
    const SaturationLaw *pure = saturation_law(&(Physics){.reference = reference}, surface);
    const Range limits = range_hull(limit_range(pure->coldest), limit_range(pure->hottest));
    return cached_curve(&intervals->curves, saturation_text(reference, surface),
                        range_clamped(limits, usual_temperatures), false)
        .curve;
}

FastLaw *fast_law_new(Intervals *intervals, const Physics *physics, Surface surface)
{
    FastLaw *law = allocate(1, sizeof *law);
    const SaturationLaw *exact = saturation_law(physics, surface);
    if (!exact) {
        return law;
    }
    *law = (FastLaw){intervals,
                     exact,
                     limit_range(exact->coldest),
                     limit_range(exact->hottest),
                     limit_range(exact->least_total),
                     limit_range(exact->greatest_total),
                     expression_seam_count(exact->pressure),
                     .pure = pure_curve(intervals, physics->reference, surface)};
    law->seams = allocate((size_t)law->seam_count, sizeof *law->seams);
    for (int i = 0; i < law->seam_count; i++) {
        law->seams[i] = rational_range(expression_seam(exact->pressure, i));
    }
    if (physics->enhancement != ENHANCEMENT_NONE) {
        char *text = enhancement_text_with(physics->enhancement, surface, "p", "es");
        law->factor = expression_built_in(text, (const char *const[]){"es", NULL});
        free(text);
    }
    return law;
}

void fast_law_free(FastLaw *law)
{
    if (law) {
        expression_free(law->factor);
        free(law->seams);
        free(law);
    }
}

/* The value, if it is surely within the limits. */
static Range within(Range value, Range least, Range greatest)
{
    if (is_undefined(value) || value.high < least.low || value.low > greatest.high) {
        return UNDEFINED;
    }
    return value.low >= least.high && value.high <= greatest.low ? value : UNSURE;
}

static Range served_total(const FastLaw *law, Range total)
{
    return law->exact ? within(total, law->least_total, law->greatest_total) : UNDEFINED;
}

static Range pure_pressure(const FastLaw *law, Range temperature)
{
    return law->pure ? enclose_within(law->pure, temperature) : UNSURE;
}

static Range factor_at(const FastLaw *law, Range temperature, Range total, Range pure)
{
    const Range values[] = {[VARIABLE_TEMPERATURE] = temperature,
                            [VARIABLE_PRESSURE] = total,
                            [VARIABLE_OTHERS] = pure};
    return law->factor ? intervals_evaluate(law->intervals, law->factor, values) : range_point(1);
}

/* Whatever the law's limits. */
static Range pressure_at(const FastLaw *law, Range temperature, Range total)
{
    const Range pure = pure_pressure(law, temperature);
    return law->factor ? range_multiply(pure, factor_at(law, temperature, total, pure)) : pure;
}

static Range served_temperature(const FastLaw *law, Range temperature, Range total)
{
    total = served_total(law, total);
    return is_known(total) ? within(temperature, law->coldest, law->hottest) : total;
}

Range fast_law_pressure(const FastLaw *law, Range temperature, Range total)
{
    temperature = served_temperature(law, temperature, total);
    return is_known(temperature) ? pressure_at(law, temperature, total) : temperature;
}

Range fast_law_factor(const FastLaw *law, Range temperature, Range total)
{
    temperature = served_temperature(law, temperature, total);
    return is_known(temperature)
               ? factor_at(law, temperature, total, pure_pressure(law, temperature))
               : temperature;
}

typedef struct {
    const FastLaw *law;
    const FastEquation *equation;
    Range total;
} Solving;

static Range residual_at(const Solving *solving, Range temperature)
{
    const Range saturation = pressure_at(solving->law, temperature, solving->total);
    return is_known(saturation)
               ? solving->equation->residual(temperature, saturation, solving->equation->context)
               : UNSURE;
}

/* The temperatures between the two seams or limits where law_solve looks for the root. */
static Range choose_branch(const Solving *solving)
{
    const FastLaw *law = solving->law;
    Range branch =
        range_clamped((Range){law->coldest.high, law->hottest.low}, curve_domain(law->pure));
    for (int i = law->seam_count - 1; i >= 0; i--) {
        const Range residual = residual_at(solving, law->seams[i]);
        if (residual.high < 0) {
            branch.low = greater(branch.low, law->seams[i].high);
            break;
        }
        if (residual.low <= 0) {
            return UNSURE;
        }
        branch.high = lesser(branch.high, law->seams[i].low);
    }
    return branch;
}

/* Secant steps give a narrow range that probably holds the root. Nothing rests on them. */
static Range likely_root(const Solving *solving, Range branch)
{
    enum { MAX_STEPS = 30 };
    const double last_step = 1e-8;      /* in K */
    const double next_share = 1.0 / 64; /* of a step: the next one is smaller than this */
    double point = clamped(solving->equation->guess, branch);
    double slope = solving->equation->slope;
    Range residual = residual_at(solving, range_point(point));
    for (int steps = 0; steps < MAX_STEPS && is_known(residual) && slope > 0; steps++) {
        const double step = range_middle(residual) / slope;
        if (fabs(step) < last_step) {
            const double radius = 2 * range_width(residual) / slope + fabs(step) * next_share;
            return range_add(range_point(point - step), range_around(radius));
        }
        const double next = clamped(point - step, branch);
        const Range next_residual = residual_at(solving, range_point(next));
        slope = (range_middle(next_residual) - range_middle(residual)) / (next - point);
        point = next;
        residual = next_residual;
    }
    return UNSURE;
}

/* On a branch, a residual is negative below its one root and positive above it. */
Range fast_law_solve(const FastLaw *law, const FastEquation *equation, Range total)
{
    const Solving solving = {law, equation, served_total(law, total)};
    if (!is_known(solving.total) || !law->pure) {
        return is_undefined(solving.total) ? UNDEFINED : UNSURE;
    }
    if (law->exact->surface == SURFACE_ICE && residual_at(&solving, law->hottest).high < 0) {
        return UNDEFINED;
    }
    const Range branch = choose_branch(&solving);
    const Range root = is_known(branch) ? likely_root(&solving, branch) : UNSURE;
    const bool holds_root = root.low > branch.low && root.high < branch.high &&
                            residual_at(&solving, range_point(root.low)).high < 0 &&
                            residual_at(&solving, range_point(root.high)).low > 0;
    return holds_root ? root : UNSURE;
}

static Range saturation_excess(Range temperature, Range saturation, void *vapor)
{
    (void)temperature;
    return range_subtract(saturation, *(const Range *)vapor);
}

Range fast_law_temperature(const FastLaw *law, Range vapor, Range total)
{
    if (!law->exact || vapor.high <= 0) {
        return UNDEFINED;
    }
    if (vapor.low <= 0) {
        return UNSURE;
    }
    const RootEquation start = magnus_guess(law->exact->surface, log(vapor.low / MAGNUS_PRESSURE));
    const FastEquation equation = {saturation_excess, &vapor, start.guess, start.slope * vapor.low};
    return fast_law_solve(law, &equation, total);
}
