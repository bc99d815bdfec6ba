/*
 * Finds steps and poles. It cuts a line into cells, and looks for those that rise differently from
 * their neighbours. It then zooms in on each until no input is left inside. The difference vanishes
 * at a kink, stays the same at a step, and grows at a pole.
 */
#include "commands/audit/findings.h"

#include "support/memory.h"
#include "support/sort.h"

#include <stdlib.h>

enum { SCAN_CELLS = 1000, ZOOM_CELLS = 48, MAX_SUSPECTS = MAX_STEPS };

/* A kink or a pole also roughens the cells near it, so a suspect need only equal those. It must be
 * several times as rough as the farther ones. */
enum { NEAR_CELLS = 3, FAR_CELLS = 6, FAR_FACTOR = 3 };

/* Shares of an axis's range. */
static const double same_place = 1e-5; /* two finds this close are reported as one */
static const double seam_reach = 1e-7; /* to each side of a known seam: little but the step fits */

/* Equal cells along one axis, and the subject's values at their ends. */
typedef struct {
    const AuditSubject *subject;
    Findings *findings;
    const Axis *axis;
    Place through;
    size_t cells;
    bool finest;
    Place places[SCAN_CELLS + 1];
    double values[SCAN_CELLS + 1];
} ScanLine;

static double position(const ScanLine *line, size_t end)
{
    return line->places[end < line->cells ? end : line->cells].at[line->axis->slot];
}

static double rise(const ScanLine *line, size_t cell)
{
    return line->values[cell + 1] - line->values[cell];
}

static bool has_truth(const ScanLine *line, const Place *place)
{
    const Scope *scope = &line->findings->scope;
    return !isnan(scope_reference(scope, scope->quantity, place));
}

static bool trace(ScanLine *line, Range span, double cells, Failure *failure)
{
    const Scope *scope = &line->findings->scope;
    const double resolution = scope_resolution(scope, line->axis, range_magnitude(span));
    const double slack = 1e-6; /* so that rounding does not push a whole number up by one */
    const double width = resolution * fmax(1, ceil(range_width(span) / cells / resolution - slack));
    line->finest = width == resolution;
    line->cells = (size_t)fmin(cells, ceil(range_width(span) / width - slack));
    for (size_t end = 0; end <= line->cells; end++) {
        line->places[end] = line->through;
        line->places[end].at[line->axis->slot] =
            scope_snap(scope, line->axis, span.low + (double)end * width);
    }
    return subject_evaluate(line->subject, scope, line->places, line->cells + 1, line->values,
                            failure);
}

/* The cell whose rise is farthest from the usual one. False if the line has a hole. */
static bool find_odd_cell(ScanLine *line, size_t *odd, double *usual)
{
    double rises[ZOOM_CELLS];
    for (size_t end = 0; end <= line->cells; end++) {
        if (!isfinite(line->values[end])) {
            if (has_truth(line, &line->places[end])) {
                findings_note_sample(line->findings,
                                     &(Sample){line->places[end], line->values[end], 0});
            }
            return false;
        }
    }
    for (size_t cell = 0; cell < line->cells; cell++) {
        rises[cell] = rise(line, cell);
    }
    *usual = line->cells == 0 ? 0 : median_of(rises, line->cells);
    *odd = 0;
    for (size_t cell = 1; cell < line->cells; cell++) {
        if (fabs(rise(line, cell) - *usual) > fabs(rise(line, *odd) - *usual)) {
            *odd = cell;
        }
    }
    return line->cells > 0;
}

static bool is_near(const ScanLine *line, const Place *known, const Place *place)
{
    const int slot = line->axis->slot;
    return fabs(known->at[slot] - place->at[slot]) < same_place * range_width(line->axis->range);
}

static void note_pole(const ScanLine *line, const Place *place)
{
    Findings *findings = line->findings;
    for (int index = 0; index < findings->singularity_count; index++) {
        if (is_near(line, &findings->singularities[index].place, place)) {
            return;
        }
    }
    findings_note_singularity(findings, SINGULARITY_POLE, place, 0);
}

/* The largest jump that rounding alone explains. */
static double rounding_noise(const Scope *scope, double value, double usual_rise)
{
    const double in_doubles = 1e-8; /* relative: half of a double's digits may cancel */
    const double in_floats = 2e-5;  /* relative: some 170 last places, as after expf or powf */
    const double in_counts = 2.5;   /* a count lost at each side of the step, and a margin */
    if (!scope->quantized) {
        return in_doubles * (fabs(value) + scope->result.step);
    }
    if (scope->result.type == TYPE_FLOAT) {
        return in_floats *
               fmax(fabs(value), scope_base_unit(scope)->dimension == DIMENSION_TEMPERATURE
                                     ? 100
                                     : scope->result.step / 100);
    }
    return in_counts * scope->result.step + 0.5 * fabs(usual_rise);
}

static void note_step(const ScanLine *line, const Jump *step)
{
    Findings *findings = line->findings;
    for (int index = 0; index < findings->step_count; index++) {
        Jump *known = &findings->steps[index];
        if (known->input == step->input && is_near(line, &known->place, &step->place)) {
            *known = fabs(step->size) > fabs(known->size) ? *step : *known;
            return;
        }
    }
    if (findings->step_count < MAX_STEPS) {
        findings->steps[findings->step_count++] = *step;
    }
}

/* The error on either side of a step may be the worst of all. */
static bool sample_both_sides(const ScanLine *line, size_t cell, Failure *failure)
{
    Sample sides[] = {{.place = line->places[cell]}, {.place = line->places[cell + 1]}};
    if (!samples_take(line->subject, &line->findings->scope, sides, COUNT_OF(sides), failure)) {
        return false;
    }
    findings_note_sample(line->findings, &sides[0]);
    findings_note_sample(line->findings, &sides[1]);
    return true;
}

static bool magnify(ScanLine *line, Range span, Failure *failure)
{
    const Scope *scope = &line->findings->scope;
    double jump = 0;
    double usual = 0;
    double slope = NAN;
    size_t odd = 0;
    int growths = 0;
    do {
        if (!trace(line, span, ZOOM_CELLS, failure)) {
            return false;
        }
        if (!find_odd_cell(line, &odd, &usual)) {
            return true;
        }
        growths += jump != 0 && fabs(rise(line, odd) - usual) > 3 * fabs(jump);
        jump = rise(line, odd) - usual;
        slope = isnan(slope) ? usual : slope;
        if (fabs(jump) <= rounding_noise(scope, line->values[odd], usual) && growths == 0) {
            return true;
        }
        span = (Range){position(line, odd > 0 ? odd - 1 : 0), position(line, odd + 2)};
    } while (!line->finest);
    const Place *place = &line->places[odd + 1];
    if (!has_truth(line, place)) {
        return true;
    }
    if (growths >= 2) {
        note_pole(line, place);
        return true;
    }
    note_step(line, &(Jump){line->axis->input, *place, jump, line->values[odd], jump * slope < 0});
    return sample_both_sides(line, odd, failure);
}

/* How far a cell's rise is from the mean of its neighbours'. */
static double roughness(const ScanLine *line, size_t cell)
{
    if (cell == 0 || cell + 1 >= line->cells) {
        return 0;
    }
    return fabs(rise(line, cell) - 0.5 * (rise(line, cell - 1) + rise(line, cell + 1)));
}

static bool stands_out(const ScanLine *line, size_t cell)
{
    const double own = roughness(line, cell);
    bool stands = own > DOUBLE_NOISE * fabs(line->values[cell]);
    for (size_t distance = 1; stands && distance <= FAR_CELLS; distance++) {
        const double before = cell >= distance ? roughness(line, cell - distance) : 0;
        const double margin = distance <= NEAR_CELLS ? 1 : FAR_FACTOR;
        stands = own > margin * before && own >= margin * roughness(line, cell + distance);
    }
    return stands;
}

static size_t find_suspects(const ScanLine *line, Range suspects[MAX_SUSPECTS])
{
    const Scope *scope = &line->findings->scope;
    const Numbers *seams = &line->subject->seams;
    const Range range = line->axis->range;
    size_t count = 0;
    for (size_t index = 0; line->axis->input == &temperature_input && index < seams->count;
         index++) {
        const double seam = seams->items[index];
        const double reach = seam_reach * range_width(range);
        if (seam > range.low && seam < range.high && count < MAX_SUSPECTS) {
            suspects[count++] = (Range){seam - reach, seam + reach};
        }
    }
    for (size_t cell = 1; cell + 1 < line->cells && count < MAX_SUSPECTS; cell++) {
        const bool audible = !scope->quantized ||
                             roughness(line, cell) > rounding_noise(scope, line->values[cell], 0);
        if (audible && stands_out(line, cell)) {
            suspects[count++] =
                (Range){position(line, cell > 2 ? cell - 2 : 0), position(line, cell + 3)};
        }
    }
    return count;
}

static bool scan(ScanLine *line, Failure *failure)
{
    Range suspects[MAX_SUSPECTS];
    const Scope *scope = &line->findings->scope;
    const Range span = {scope_snap(scope, line->axis, line->axis->range.low),
                        scope_snap(scope, line->axis, line->axis->range.high)};
    if (!trace(line, span, SCAN_CELLS, failure)) {
        return false;
    }
    const size_t count = find_suspects(line, suspects);
    for (size_t index = 0; index < count; index++) {
        if (!magnify(line, suspects[index], failure)) {
            return false;
        }
    }
    return true;
}

bool findings_add_breaks(Findings *findings, const AuditSubject *subject, Failure *failure)
{
    const Scope *scope = &findings->scope;
    Place through[] = {findings->worst[SIZE_ABSOLUTE].place, scope->fixed};
    for (int index = 0; index < scope->axis_count; index++) {
        const Axis *axis = &scope->axes[index];
        through[1].at[axis->slot] = scope_snap(scope, axis, range_middle(axis->range));
    }
    ScanLine *line = allocate(1, sizeof *line);
    line->subject = subject;
    line->findings = findings;
    bool scanned = true;
    for (int index = 0; index < scope->axis_count; index++) {
        for (int pass = 0; scanned && pass < (scope->axis_count == 1 ? 1 : 2); pass++) {
            line->axis = &scope->axes[index];
            line->through = through[pass];
            scanned = scan(line, failure);
        }
    }
    free(line);
    return scanned;
}
