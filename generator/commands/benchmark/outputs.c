/* The benchmark as tables, plain or in Markdown, and as JSON. */
#include "commands/benchmark/benchmark.h"

#include "io/report/columns.h"
#include "support/json.h"
#include "support/memory.h"
#include "support/upward.h"

#include <stdlib.h>
#include <string.h>

static const char *const headings[] = {"Target", "Function", "Worst",  "Mean",      "Flash",
                                       "RAM",    "Error",    "Method", "Of budget", "Speed-up"};
static const char alignment[] = "llrrrrrlrr";
static const char *const bar_keys[] = {
    [BAR_CYCLES] = "cycles", [BAR_BYTES] = "flash", [BAR_SPEEDUP] = "speedup"};

/* What marks a figure that is not an exact number of cycles. */
static const char *timing_mark(const Target *target)
{
    const char *unit = target_timing_unit(target);
    if (strcmp(unit, "cycles") != 0) {
        return strcmp(unit, "packets") == 0 ? " packets" : " instr.";
    }
    return strncmp(target_timing_method(target), "exact", strlen("exact")) == 0 ? "" : " est.";
}

static void add_error_cells(Columns *columns, const BenchmarkRow *row)
{
    const Figures *figures = &row->figures;
    const double error = row->relative_budget ? figures->max_relative : figures->max_absolute;
    Text text = {0};
    if (row->baseline == NULL) {
        text_add(&text, "%s", upward(error, row->relative_budget ? 2 : 0).text);
    } else {
        text_add(&text, error < 1000 ? "%.3g" : "%.0f", row->relative_budget ? 100 * error : error);
    }
    columns_add(columns, "%s %s", text.data, row->relative_budget ? "%" : row->error_unit);
    columns_add(columns, "%s", row->error_method);
    columns_add(columns, "%.0f %%", ceil(100 * figures->budget_used));
    text_free(&text);
}

static void add_row(Columns *columns, const BenchmarkRow *row)
{
    const Figures *figures = &row->figures;
    columns_add(columns, "%s", row->target->name);
    if (row->baseline != NULL) {
        columns_add(columns, "%s", row->baseline->name);
    } else {
        columns_add(columns, "psychrogen, %s", strrchr(row->id, '/') + 1);
    }
    if (row->failure.status != STATUS_OK) {
        strings_add(&columns->cells, "failed");
        while (columns->cells.count % COUNT_OF(headings) != 0) {
            strings_add(&columns->cells, "");
        }
        return;
    }
    columns_add(columns, "%d%s", figures->cost.worst_cycles, timing_mark(row->target));
    columns_add(columns, "%.0f", figures->cost.mean_cycles);
    columns_add(columns, "%d", figures->cost.flash);
    columns_add(columns, "%d", figures->cost.ram);
    add_error_cells(columns, row);
    if (row->speedup > 0) {
        columns_add(columns, "%.1fx", floor(10 * row->speedup) / 10);
    } else {
        strings_add(&columns->cells, "");
    }
}

static char *markdown_take(Columns *columns)
{
    Text text = {0};
    for (size_t i = 0; i < columns->cells.count; i++) {
        const bool ends_line = (i + 1) % COUNT_OF(headings) == 0;
        text_add(&text, "| %s %s", columns->cells.items[i], ends_line ? "|\n" : "");
        for (size_t j = 0; i + 1 == COUNT_OF(headings) && j <= i; j++) {
            text_add(&text, "|%s%s", alignment[j] == 'r' ? "--:" : "---", j == i ? "|\n" : "");
        }
    }
    strings_free(&columns->cells);
    return text_take(&text);
}

/* Returns the first row of the next table. */
static size_t add_table(Text *text, const Benchmark *benchmark, size_t first, bool markdown)
{
    const char *title = benchmark->rows[first].title;
    Columns columns = {.alignment = alignment};
    for (size_t i = 0; i < COUNT_OF(headings); i++) {
        strings_add(&columns.cells, headings[i]);
    }
    size_t end = first;
    for (; end < benchmark->count && strcmp(benchmark->rows[end].title, title) == 0; end++) {
        add_row(&columns, &benchmark->rows[end]);
    }
    char *table = markdown ? markdown_take(&columns) : columns_take(&columns);
    text_add(text, "%s%s\n\n%s\n", markdown ? "### " : "", title, table);
    free(table);
    return end;
}

static void add_methods(Text *text, const Benchmark *benchmark, bool markdown)
{
    text_add(text, "Flash and RAM are in bytes. Worst and mean are, on each target:\n%s",
             markdown ? "\n" : "");
    for (size_t i = 0; target_at(i) != NULL; i++) {
        const Target *target = target_at(i);
        bool used = false;
        for (size_t j = 0; j < benchmark->count; j++) {
            used |= benchmark->rows[j].target == target;
        }
        if (used) {
            const bool cycles = strcmp(target_timing_unit(target), "cycles") == 0;
            text_add(text, "- %s: %s%s%s\n", target->name, cycles ? "cycles, " : "",
                     target_timing_method(target),
                     target_has_libm(target) ? "" : "; Debian has no libm for it, so no baseline");
        }
    }
}

char *benchmark_tables(const Benchmark *benchmark, bool markdown)
{
    Text text = {0};
    for (size_t next = 0; next < benchmark->count;) {
        next = add_table(&text, benchmark, next, markdown);
    }
    add_methods(&text, benchmark, markdown);
    return text_take(&text);
}

static json_t *figures_json(const BenchmarkRow *row)
{
    const Figures *figures = &row->figures;
    return json_pack("{s:i, s:i, s:i, s:{s:o, s:s, s:o, s:o, s:s}, s:{s:i, s:f, s:s, s:s}, s:o}",
                     "flash", figures->cost.flash, "ram", figures->cost.ram, "stack",
                     figures->cost.stack, "error", "max_abs", json_finite(figures->max_absolute),
                     "unit", row->error_unit, "max_rel", json_finite(figures->max_relative),
                     "budget_used", json_finite(figures->budget_used), "method", row->error_method,
                     "cycles", "worst", figures->cost.worst_cycles, "mean",
                     figures->cost.mean_cycles, "unit", target_timing_unit(row->target), "method",
                     target_timing_method(row->target), "speedup",
                     json_finite(row->speedup > 0 ? row->speedup : NAN));
}

/* Null where the figure was not measured. */
static json_t *bar_met_json(const BenchmarkRow *row)
{
    if (row->error_method == NULL || (row->bar_kind == BAR_SPEEDUP && row->speedup == 0)) {
        return json_null();
    }
    return json_boolean(row->bar_kind == BAR_CYCLES  ? row->figures.cost.worst_cycles <= row->bar
                        : row->bar_kind == BAR_BYTES ? row->figures.cost.flash <= row->bar
                                                     : row->speedup >= row->bar);
}

static json_t *row_json(const BenchmarkRow *row)
{
    json_t *object = json_pack("{s:s, s:s, s:s, s:o}", "id", row->id, "target", row->target->name,
                               "request", row->request, "baseline",
                               json_text(row->baseline != NULL ? row->baseline->name : NULL));
    if (row->failure.status != STATUS_OK) {
        json_object_set_new(object, "problem", json_text(row->failure.message));
    } else if (row->error_method != NULL) {
        json_object_update_new(object, figures_json(row));
    }
    if (row->bar_kind != BAR_NONE) {
        json_object_set_new(
            object, "bar",
            json_pack("{s:f, s:o}", bar_keys[row->bar_kind], row->bar, "met", bar_met_json(row)));
    }
    return object;
}

json_t *benchmark_json(const Benchmark *benchmark)
{
    json_t *rows = json_array();
    bool ok = true;
    for (size_t i = 0; i < benchmark->count; i++) {
        json_array_append_new(rows, row_json(&benchmark->rows[i]));
        ok &= benchmark->rows[i].failure.status == STATUS_OK;
    }
    return json_pack("{s:b, s:o}", "ok", ok, "rows", rows);
}
