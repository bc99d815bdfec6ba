/* The error as a curve, or for several arguments as a heat map of the first two. */
#include "commands/verify/verifier.h"

#include "commands/verify/probes.h"
#include "io/report/plot.h"
#include "support/memory.h"

#include <stdlib.h>

enum { CURVE_POINTS = 8000, MAP_COLUMNS = 126, MAP_ROWS = 76, CELL_SAMPLES = 24 };

/* The error is shown in the budget's own terms. */
static ErrorKind shown_kind(const Budget *budget)
{
    if (budget->relative == 0) {
        return ERROR_ABSOLUTE;
    }
    return budget->absolute == 0 ? ERROR_RELATIVE : ERROR_OF_BUDGET;
}

static double shown(const Budget *budget, double error, double value)
{
    const ErrorKind kind = shown_kind(budget);
    return (kind == ERROR_ABSOLUTE ? 1 : 100) * error / error_measure(kind, budget, value);
}

static double shown_budget(const Budget *budget)
{
    return shown(budget, budget_at(budget, budget->origin + 1), budget->origin + 1);
}

/* Null on failure. NaN where NAME_in_range is 0. */
static double *errors_at(const Verifier *verifier, const Points *points, Failure *failure)
{
    Answer *answers = allocate(points->count, sizeof *answers);
    double *errors = host_run(verifier->host, points, answers, failure)
                         ? allocate(points->count, sizeof *errors)
                         : NULL;
    for (size_t index = 0; errors != NULL && index < points->count; index++) {
        const double value = oracle_at(verifier->oracle, points->items[index].at).value;
        const double error = scale_value(verifier->domain.result, answers[index].result) - value;
        errors[index] =
            answers[index].in_range == 1 ? shown(&verifier->request->budget, error, value) : NAN;
    }
    free(answers);
    return errors;
}

typedef struct {
    Phrase title;
    Phrase error;
    Phrase worst;
    Phrase axes[2];
} Labels;

static Labels labels_of(const Verifier *verifier)
{
    const char *const units[ERROR_KINDS] = {verifier->domain.unit, "%", "% of the budget"};
    const char *unit = units[shown_kind(&verifier->request->budget)];
    Labels labels = {0};
    const WorstCase *worst = &verifier->tally.errors[ERROR_OF_BUDGET];
    phrase_add(&labels.title, "%s: %s its budget of %s", verifier->request->name,
               worst->figure <= 1 ? "within" : "OVER", verifier->request->budget.text);
    phrase_add(&labels.worst, "worst error found: %.4g %% of the budget", 100 * worst->figure);
    phrase_add(&labels.error, "%serror%s%s", verifier->domain.count > 1 ? "largest sampled " : "",
               unit[0] == '\0' ? "" : ", ", unit);
    for (int axis = 0; axis < 2 && axis < verifier->domain.count; axis++) {
        const Term *input = &verifier->domain.axes[axis].input->term;
        phrase_add(&labels.axes[axis], "%s%s%s", input->name, input->unit[0] == '\0' ? "" : ", ",
                   input->unit);
    }
    return labels;
}

static PlotAxis plot_axis(const Axis *axis, const char *label)
{
    return (PlotAxis){label, false, scale_value(axis->scale, axis->stored.low),
                      scale_value(axis->scale, axis->stored.high)};
}

static char *curve_script(const Verifier *verifier, const Labels *labels, Failure *failure)
{
    const Axis *axis = &verifier->domain.axes[0];
    Points points = {0};
    if (verifier->domain.points <= CURVE_POINTS) {
        add_every_point(&points, &verifier->domain);
    } else {
        for (int index = 0; index < CURVE_POINTS; index++) {
            points_add(&points, (Point){{axis_between(axis, index / (CURVE_POINTS - 1.0))}});
        }
    }
    double *errors = errors_at(verifier, &points, failure);
    double *inputs = allocate(points.count, sizeof *inputs);
    for (size_t index = 0; index < points.count; index++) {
        inputs[index] = scale_value(axis->scale, points.items[index].at[0]);
    }
    const double limit = shown_budget(&verifier->request->budget);
    const PlotAxis x = plot_axis(axis, labels->axes[0].text);
    const double ends[] = {x.low, x.high, NAN, x.low, x.high};
    const double limits[] = {limit, limit, NAN, -limit, -limit};
    const Series series[] = {{"error", SERIES_LINE, points.count, inputs, errors, NULL},
                             {"budget", SERIES_DASHED, COUNT_OF(ends), ends, limits, NULL}};
    const CurvePlot plot = {
        labels->title.text, x, {.label = labels->error.text}, COUNT_OF(series), series};
    char *script = errors == NULL ? NULL : plot_curves(&plot);
    free(inputs);
    free(errors);
    points_free(&points);
    return script;
}

static double within_cell(const Axis *axis, int cell, int cells, Random *random)
{
    return axis_between(axis, (cell + random_fraction(random) - 0.5) / (cells - 1));
}

static char *map_script(const Verifier *verifier, const Labels *labels, Failure *failure)
{
    const Axis *axes = verifier->domain.axes;
    Random random = {10};
    Points points = {0};
    for (int index = 0; index < MAP_ROWS * MAP_COLUMNS * CELL_SAMPLES; index++) {
        const int cell = index / CELL_SAMPLES;
        Point point = domain_random(&verifier->domain, &random);
        point.at[0] = within_cell(&axes[0], cell % MAP_COLUMNS, MAP_COLUMNS, &random);
        point.at[1] = within_cell(&axes[1], cell / MAP_COLUMNS, MAP_ROWS, &random);
        points_add(&points, point);
    }
    double *errors = errors_at(verifier, &points, failure);
    double *cells = allocate((size_t)MAP_ROWS * MAP_COLUMNS, sizeof *cells);
    for (size_t index = 0; errors != NULL && index < points.count; index++) {
        double *cell = &cells[index / CELL_SAMPLES];
        if (index % CELL_SAMPLES == 0 || isnan(*cell) || fabs(errors[index]) > *cell) {
            *cell = fabs(errors[index]);
        }
    }
    const Point *worst = &verifier->tally.errors[ERROR_OF_BUDGET].point;
    const HeatMap map = {labels->title.text,
                         plot_axis(&axes[0], labels->axes[0].text),
                         plot_axis(&axes[1], labels->axes[1].text),
                         labels->error.text,
                         MAP_COLUMNS,
                         MAP_ROWS,
                         cells,
                         shown_budget(&verifier->request->budget),
                         {labels->worst.text, scale_value(axes[0].scale, worst->at[0]),
                          scale_value(axes[1].scale, worst->at[1])}};
    char *script = errors == NULL ? NULL : plot_heat_map(&map);
    free(cells);
    free(errors);
    points_free(&points);
    return script;
}

bool verifier_plot(const Verifier *verifier, const char *path, Failure *failure)
{
    const Labels labels = labels_of(verifier);
    char *script =
        (verifier->domain.count == 1 ? curve_script : map_script)(verifier, &labels, failure);
    const bool drawn = script != NULL && plot_write(path, script, PLOT_USUAL_SIZE, failure);
    free(script);
    return drawn;
}
