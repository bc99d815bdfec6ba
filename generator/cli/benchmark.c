#include "commands/benchmark/benchmark.h"
#include "cli/command.h"
#include "support/files.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { PAGE_LIMIT = 1 << 20 };

static const char opening_mark[] = "<!-- benchmark -->";
static const char closing_mark[] = "<!-- end of benchmark -->";

static const Option benchmark_options[] = {
    {"list", NULL, "name the cases and their requests, and measure nothing"},
    {"no-baselines", NULL, "measure only the generated functions"},
    {"markdown", NULL, "print the tables as Markdown"},
    {"update", "FILE", "put them between the benchmark marks of this Markdown page"},
    {0},
};

/* Without tables, this only checks that the page could take them. */
static bool update_page(const char *path, const char *tables, Failure *failure)
{
    Text page;
    if (!file_read(path, PAGE_LIMIT, &page, failure)) {
        return false;
    }
    const char *opening = strstr(page.data, opening_mark);
    const char *closing = opening != NULL ? strstr(opening, closing_mark) : NULL;
    bool done = closing != NULL
                    ? file_check_writable(path, failure)
                    : FAIL(failure, STATUS_BAD_INPUT,
                           "%s has no place for the tables: add the lines %s and %s, in UTF-8",
                           path, opening_mark, closing_mark);
    if (done && tables != NULL) {
        char *updated = text_format("%.*s%s\n\n%s\n%s", (int)(opening - page.data), page.data,
                                    opening_mark, tables, closing);
        done = file_write(path, updated, strlen(updated), failure);
        free(updated);
    }
    text_free(&page);
    return done;
}

/* Rows that fail alike, as for want of one compiler, get one message. */
static bool all_measured(const Benchmark *benchmark, Failure *failure)
{
    *failure = (Failure){0};
    for (size_t i = 0; i < benchmark->count; i++) {
        const BenchmarkRow *row = &benchmark->rows[i];
        bool fresh = row->failure.status != STATUS_OK;
        for (const BenchmarkRow *earlier = benchmark->rows; fresh && earlier < row; earlier++) {
            fresh = earlier->failure.status == STATUS_OK ||
                    strcmp(earlier->failure.message, row->failure.message) != 0;
        }
        if (fresh) {
            print_warning("%s: %s", row->id, row->failure.message);
        }
        if (row->failure.status > failure->status) {
            failure->status = row->failure.status;
        }
    }
    return failure->status == STATUS_OK;
}

static bool measure(Benchmark *benchmark, const Options *options, Failure *failure)
{
    const char *page = options_value(options, "update");
    if (page != NULL && !update_page(page, NULL, failure)) {
        return false;
    }
    benchmark_measure(benchmark, !options_switch(options, "no-baselines"), print_percent_done);
    wipe_progress();
    char *tables = benchmark_tables(benchmark, page != NULL || options_switch(options, "markdown"));
    if (options_switch(options, "json")) {
        warn_unused(options, "markdown", "with --json");
        print_json(benchmark_json(benchmark));
    } else if (page == NULL) {
        fputs(tables, stdout);
        fflush(stdout);
    }
    const bool done =
        all_measured(benchmark, failure) && (page == NULL || update_page(page, tables, failure));
    free(tables);
    return done;
}

static void list(const Benchmark *benchmark, bool as_json)
{
    if (as_json) {
        print_json(benchmark_json(benchmark));
    }
    for (size_t i = 0; !as_json && i < benchmark->count; i++) {
        printf("%s\n    generate %s\n", benchmark->rows[i].id, benchmark->rows[i].request);
    }
}

static bool run(const Options *options, Failure *failure)
{
    Benchmark benchmark = {0};
    bool done = benchmark_select(&benchmark, options->operands, options->operand_count, failure);
    if (done && options_switch(options, "list")) {
        warn_unused(options, "no-baselines", "with --list");
        warn_unused(options, "markdown", "with --list");
        warn_unused(options, "update", "with --list");
        list(&benchmark, options_switch(options, "json"));
    } else if (done) {
        done = measure(&benchmark, options, failure);
    }
    benchmark_clear(&benchmark);
    return done;
}

const Command benchmark_command = {
    .name = "benchmark",
    .summary = "measure generated functions beside the float code that they replace",
    .usage = "benchmark [FILTER...] [options]",
    .description =
        "Generates the function of each case, and measures it in QEMU beside the usual formulas "
        "with libm. A case is named QUANTITY/TARGET/VARIANT; with filters, only those whose name "
        "holds one of them are run. All of them take some minutes.\n"
        "A case that cannot be measured is a failure, and then --update leaves the page as it was.",
    .examples = "benchmark saturation-pressure/cortex-m0/\n"
                "benchmark /avr/ --json\n"
                "benchmark --update docs/benchmarks.md",
    .options = {benchmark_options},
    .run = run,
};
