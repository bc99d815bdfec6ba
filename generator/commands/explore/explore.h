/* The measured trade-off between cycles, flash and error for one request. */
#ifndef COMMANDS_EXPLORE_EXPLORE_H
#define COMMANDS_EXPLORE_EXPLORE_H

#include "commands/benchmark/baseline.h"
#include "io/report/report.h"

enum { MAX_BUDGETS = 8, MAX_STEPS = 32, MAX_BASELINES = 8 };
enum { MAX_VARIANTS = MAX_BUDGETS * (MAX_STEPS + 3) };

typedef struct {
    Budget budget;
    Optimize optimize;
    int max_flash;
    Bound bound;
    CostReport cost;
} Variant;

typedef struct {
    const char *name;
    Figures figures;
} MeasuredBaseline;

/* Starts as {0}. */
typedef struct {
    size_t count;
    Variant variants[MAX_VARIANTS];
    size_t baseline_count;
    MeasuredBaseline baselines[MAX_BASELINES]; /* the usual code, with libm */
} Front;

/*
 * Adds the request's smallest, its fastest and its balanced design, and the fastest within each of
 * up to `steps` limits on flash between those. `searching`, unless null, hears of each in turn.
 */
bool front_sweep(Front *front, const Request *request, int steps,
                 void (*searching)(const Request *request), Failure *failure);

/* Drops each variant that another beats or equals in budget, cycles and flash; sorts the rest. */
void front_prune(Front *front);

bool front_add_baselines(Front *front, const Request *request, Failure *failure);

/* `shared` is the options that all variants have in common. The caller frees each result. */
char *front_table(const Front *front, const Request *request, const char *shared);
json_t *front_json(const Front *front, const Request *request, const char *shared);

/* The options that set a variant apart. The caller frees them. */
char *variant_options(const Variant *variant, bool with_budget);

/* Draws each variant with its options, beside the baselines or the cost against the error. */
bool front_plot(const Front *front, const Request *request, const char *path, Failure *failure);

/* Figures are shown in percent under a purely relative budget, and otherwise in the base unit. */
static inline double shown_error(const Request *request, double absolute, double relative)
{
    return request->budget.absolute == 0 ? 100 * relative : absolute;
}

static inline const char *shown_error_unit(const Request *request)
{
    return request->budget.absolute == 0 ? "%" : request->quantity->term.unit;
}

#endif
