#include "commands/audit/findings.h"

#include "reference/saturation.h"
#include "support/round_step.h"

/* About so many bands for each axis keep the report's tables short. */
enum { BANDS_OF_ONLY_AXIS = 10, BANDS_OF_EACH_AXIS = 7 };

/* Of a band's width: a band at either end that is narrower joins its neighbour. */
static const double least_band = 0.2;

double error_size(const Scope *scope, const Sample *sample, ErrorSize size)
{
    const double error = sample_error(sample);
    if (!isfinite(error)) {
        return NAN;
    }
    /* Inputs and results pass through doubles, which alone can cause this much. */
    if (fabs(error) <= 2 * DOUBLE_NOISE * fabs(sample->truth)) {
        return 0;
    }
    if (size == SIZE_ABSOLUTE) {
        return error;
    }
    return error /
           (size == SIZE_RELATIVE ? fabs(sample->truth) : budget_at(&scope->budget, sample->truth));
}

double findings_worst(const Findings *findings, ErrorSize size)
{
    if (findings->singularity_count > 0 || (size == SIZE_RELATIVE && !findings->has_relative)) {
        return INFINITY;
    }
    return fabs(error_size(&findings->scope, &findings->worst[size], size));
}

ErrorSize findings_usual_size(const Findings *findings)
{
    return findings->has_relative && scope_has_true_zero(&findings->scope) ? SIZE_RELATIVE
                                                                           : SIZE_ABSOLUTE;
}

void findings_note_singularity(Findings *findings, SingularityKind kind, const Place *place,
                               size_t count)
{
    for (int index = 0; index < findings->singularity_count; index++) {
        if (kind != SINGULARITY_POLE && findings->singularities[index].kind == kind) {
            findings->singularities[index].count += count;
            return;
        }
    }
    if (findings->singularity_count < MAX_SINGULARITIES) {
        findings->singularities[findings->singularity_count++] = (Singularity){kind, *place, count};
    }
}

static bool is_worse(double error, double worst)
{
    /* Where the error is the same everywhere, rounding must not choose the place to report. */
    const double margin = 1e-9;
    return isnan(worst) || fabs(error) > (1 + margin) * fabs(worst);
}

static void note_in_bands(Findings *findings, const Sample *sample, ErrorSize size, double error)
{
    for (int axis = 0; axis < findings->scope.axis_count; axis++) {
        const double input = sample->place.at[findings->scope.axes[axis].slot];
        for (int index = 0; index < findings->band_count[axis]; index++) {
            Band *band = &findings->bands[axis][index];
            if (input >= band->range.low && input <= band->range.high &&
                is_worse(error, band->worst[size])) {
                band->worst[size] = error;
            }
        }
    }
}

static void note(Findings *findings, const Sample *sample, size_t grid_points)
{
    if (isnan(sample->truth)) {
        findings->left_out += grid_points;
    } else if (!isfinite(sample->value)) {
        findings_note_singularity(findings,
                                  isnan(sample->value) ? SINGULARITY_NAN : SINGULARITY_INFINITE,
                                  &sample->place, grid_points);
    } else {
        findings->compared += grid_points;
        for (ErrorSize size = 0; size < SIZE_COUNT; size++) {
            const double error = error_size(&findings->scope, sample, size);
            if (is_worse(error, error_size(&findings->scope, &findings->worst[size], size))) {
                findings->worst[size] = *sample;
            }
            note_in_bands(findings, sample, size, error);
        }
    }
}

void findings_note_sample(Findings *findings, const Sample *sample)
{
    note(findings, sample, 0);
}

/* Cuts an axis at round numbers. */
static void place_bands(Findings *findings, int axis)
{
    const Range range = findings->scope.axes[axis].range;
    const double step =
        round_step(range_width(range),
                   findings->scope.axis_count == 1 ? BANDS_OF_ONLY_AXIS : BANDS_OF_EACH_AXIS);
    double low = range.low;
    while (low < range.high) {
        const double edge = step * ceil(low / step + least_band);
        const bool last = edge > range.high - least_band * step || edge <= low ||
                          findings->band_count[axis] == MAX_BANDS - 1;
        const double high = last ? range.high : edge + 0.0;
        findings->bands[axis][findings->band_count[axis]++] = (Band){{low, high}, {NAN, NAN, NAN}};
        low = high;
    }
}

static void average(Findings *findings)
{
    const Sweep *sweep = &findings->sweep;
    double total = 0;
    double singular = 0;
    bool reaches_up_to_zero = false;
    bool reaches_down_to_zero = false;
    for (size_t index = 0; index < sweep->count; index++) {
        const Sample *sample = &sweep->samples[index];
        reaches_up_to_zero |= sample->truth >= 0;
        reaches_down_to_zero |= sample->truth <= 0;
        const double weight = sweep_weight(sweep, &findings->scope, index);
        if (isfinite(sample_error(sample))) {
            total += weight;
            for (ErrorSize size = 0; size < SIZE_COUNT; size++) {
                const double error = error_size(&findings->scope, sample, size);
                findings->bias[size] += weight * error;
                findings->rms[size] += weight * error * error;
                findings->share_within_budget +=
                    size == SIZE_BUDGET && fabs(error) <= 1 ? weight : 0;
            }
        } else if (!isnan(sample->truth)) {
            singular += weight;
        }
    }
    for (ErrorSize size = 0; size < SIZE_COUNT; size++) {
        findings->bias[size] /= total;
        findings->rms[size] = sqrt(findings->rms[size] / total);
    }
    findings->share_within_budget /= total + singular;
    /* A computed humidity reaches 0 at its border, between the grid's points. */
    const bool bordered = findings->left_out > 0 &&
                          scope_base_unit(&findings->scope)->dimension == DIMENSION_HUMIDITY &&
                          scope_has(&findings->scope, &wet_bulb_input);
    findings->has_relative = reaches_up_to_zero != reaches_down_to_zero && !bordered;
}

bool findings_gather(Findings *findings, const AuditSubject *subject, const Scope *scope,
                     Failure *failure)
{
    *findings = (Findings){.scope = *scope};
    if (!sweep_run(&findings->sweep, subject, scope, failure)) {
        return false;
    }
    for (int axis = 0; axis < scope->axis_count; axis++) {
        place_bands(findings, axis);
    }
    for (ErrorSize size = 0; size < SIZE_COUNT; size++) {
        findings->worst[size] = (Sample){scope->fixed, NAN, NAN};
    }
    for (size_t index = 0; index < findings->sweep.count; index++) {
        note(findings, &findings->sweep.samples[index], 1);
    }
    if (findings->left_out == findings->sweep.count) {
        return FAIL(failure, STATUS_BAD_INPUT,
                    "%s gives no %s anywhere in these ranges: choose air that can exist",
                    reference_name(scope->physics.reference), scope->quantity->term.name);
    }
    average(findings);
    return findings->sweep.exhaustive || findings_refine(findings, subject, failure);
}

static bool holds_place(const Scope *scope, const Place *place)
{
    bool holds = true;
    for (const Axis *axis = scope->axes; axis < scope->axes + scope->axis_count; axis++) {
        holds &= clamped(place->at[axis->slot], axis->range) == place->at[axis->slot];
    }
    return holds;
}

bool findings_everyday(const Findings *findings, ErrorSize size, Scope *part, Sample *worst)
{
    *part = findings->scope;
    bool is_narrower = false;
    for (Axis *axis = part->axes; axis < part->axes + part->axis_count; axis++) {
        is_narrower |= range_width(axis_everyday(axis)) < range_width(axis->range);
        axis->range = axis_everyday(axis);
    }
    *worst = (Sample){part->fixed, NAN, NAN};
    const Sweep *sweep = &findings->sweep;
    for (size_t index = 0; index <= sweep->count; index++) {
        const Sample *sample =
            index < sweep->count ? &sweep->samples[index] : &findings->worst[size];
        if (holds_place(part, &sample->place) &&
            is_worse(error_size(part, sample, size), error_size(part, worst, size))) {
            *worst = *sample;
        }
    }
    return is_narrower && isfinite(sample_error(worst));
}

void findings_clear(Findings *findings)
{
    sweep_clear(&findings->sweep);
}
