/* Measures the rows. Ours go the way that a user's header does: through generate, then verify. */
#include "commands/benchmark/benchmark.h"

#include "commands/generate/generate.h"
#include "commands/verify/verify.h"
#include "support/memory.h"

#include <string.h>

static bool measure_header(const char *header, CostReport *cost, Failure *failure)
{
    HeaderReport report;
    if (!verify_text("benchmark.h", header, &(VerifyOptions){.cost_only = true}, &report,
                     failure)) {
        return false;
    }
    *cost = report.functions->cost;
    if (cost->block_flash != NOT_MEASURED) {
        /* A case with --block is about that function, and its figures are for each sample. */
        cost->worst_cycles = cost->block_worst_cycles;
        cost->mean_cycles = cost->block_cycles;
        cost->flash = cost->block_flash;
    }
    const bool measured = report_ok(&report) ||
                          FAIL(failure, STATUS_MISSED, "%s", report.functions->problems.items[0]);
    report_clear(&report);
    return measured;
}

static void measure_ours(BenchmarkRow *row, Request *request)
{
    const Spec spec = {.count = 1, .requests = request, .prefix = request->name};
    Generated generated;
    if (!generate_header(&spec, NULL, &generated, &row->failure)) {
        return;
    }
    if (measure_header(generated.text.header, &row->figures.cost, &row->failure)) {
        const Bound *bound = &generated.report.functions[0].bound;
        row->figures.max_absolute = bound->max_absolute;
        row->figures.max_relative = bound->max_relative;
        row->figures.budget_used = bound->budget_used;
        row->error_method = bound->method == METHOD_EXHAUSTIVE ? "exhaustive" : "proved";
        row->failure.status = STATUS_OK;
    }
    generated_clear(&generated);
}

static void measure_row(BenchmarkRow *row, Request *request)
{
    row->error_unit = request->quantity->term.unit;
    row->relative_budget = request->budget.absolute == 0;
    if (row->baseline == NULL) {
        measure_ours(row, request);
    } else if (baseline_measure(row->baseline, request, &row->figures, &row->failure)) {
        row->error_method = "sampled";
        row->failure.status = STATUS_OK;
    }
}

static bool share_baselines(const BenchmarkRow *a, const BenchmarkRow *b)
{
    return a->target == b->target && strcmp(a->title, b->title) == 0;
}

/* Puts a baseline after the row at `index`, with that row's table and request. */
static BenchmarkRow *insert_baseline(Benchmark *benchmark, size_t index, const Baseline *baseline)
{
    benchmark->rows = reallocate(benchmark->rows, ++benchmark->count, sizeof(BenchmarkRow));
    BenchmarkRow *before = &benchmark->rows[index];
    memmove(before + 2, before + 1, (benchmark->count - index - 2) * sizeof *before);
    before[1] =
        (BenchmarkRow){.id = text_format("%.*s/%s/%s", (int)strcspn(before->id, "/"), before->id,
                                         before->target->name, baseline->function),
                       .title = text_format("%s", before->title),
                       .request = text_format("%s", before->request),
                       .target = before->target,
                       .baseline = baseline};
    return before + 1;
}

static void find_speedups(Benchmark *benchmark)
{
    for (size_t i = 0; i < benchmark->count; i++) {
        BenchmarkRow *row = &benchmark->rows[i];
        const BenchmarkRow *other = row;
        while (other + 1 < benchmark->rows + benchmark->count && other->baseline == NULL &&
               share_baselines(row, other + 1)) {
            other++;
        }
        if (row->baseline == NULL && other->baseline != NULL && row->failure.status == STATUS_OK &&
            other->failure.status == STATUS_OK) {
            row->speedup =
                (double)other->figures.cost.worst_cycles / row->figures.cost.worst_cycles;
        }
    }
}

void benchmark_measure(Benchmark *benchmark, bool with_baselines, ShowProgress progress)
{
    for (size_t i = 0; i < benchmark->count; i++) {
        BenchmarkRow *row = &benchmark->rows[i];
        Request request;
        if (!request_from_words(&request, row->request, &row->failure)) {
            continue;
        }
        progress("measuring", (double)i / (double)benchmark->count);
        measure_row(row, &request);
        if (with_baselines && (i + 1 == benchmark->count || !share_baselines(row, row + 1))) {
            for (size_t j = 0; baseline_at(&request, j) != NULL; j++) {
                measure_row(insert_baseline(benchmark, i++, baseline_at(&request, j)), &request);
            }
        }
        request_clear(&request);
    }
    find_speedups(benchmark);
}
