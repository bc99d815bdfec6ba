/* Our functions beside their baselines, for the cases of templates/benchmark/cases.ini. */
#ifndef COMMANDS_BENCHMARK_BENCHMARK_H
#define COMMANDS_BENCHMARK_BENCHMARK_H

#include "commands/benchmark/baseline.h"
#include "support/progress.h"

#include <jansson.h>

typedef enum { BAR_NONE, BAR_CYCLES, BAR_BYTES, BAR_SPEEDUP } BarKind;

typedef struct {
    char *id;      /* TABLE/TARGET/VARIANT; for a baseline, TABLE/TARGET/FUNCTION */
    char *title;   /* of its table */
    char *request; /* the words of `generate`; a baseline has those of the row before it */
    const Target *target;
    BarKind bar_kind;
    double bar;
    const Baseline *baseline; /* null for one of ours */

    /* Set by benchmark_measure. */
    Failure failure; /* STATUS_OK where the rest is set */
    Figures figures;
    const char *error_method;
    const char *error_unit;
    bool relative_budget; /* and nothing more */
    double speedup;       /* of the worst case against the first baseline's; 0 where unknown */
} BenchmarkRow;

/* Starts as {0}. */
typedef struct {
    size_t count;
    BenchmarkRow *rows;
} Benchmark;

/* Lists our rows whose id holds any of the filters; with no filter, all of them. */
bool benchmark_select(Benchmark *benchmark, char *const filters[], size_t filter_count,
                      Failure *failure);

/*
 * Generates and measures each row, and inserts its target's baselines if those are wanted. A row
 * that fails says so itself, and the others go on.
 */
void benchmark_measure(Benchmark *benchmark, bool with_baselines, ShowProgress progress);

void benchmark_clear(Benchmark *benchmark);

/* The caller frees the text. */
char *benchmark_tables(const Benchmark *benchmark, bool markdown);
json_t *benchmark_json(const Benchmark *benchmark);

#endif
