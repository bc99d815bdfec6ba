#include "fuzz/parsers.h"

#include "commands/audit/definitions.h"
#include "commands/audit/lookup.h"
#include "commands/calc/log.h"
#include "commands/calc/reading_options.h"
#include "commands/chart/chart.h"
#include "commands/check/baseline.h"
#include "header/record/record.h"
#include "io/sheet/curve_file.h"
#include "model/lower/layout.h"
#include "model/recipes/recipe.h"
#include "reference/expression.h"
#include "request/amount.h"
#include "request/spec.h"
#include "support/files.h"
#include "support/memory.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static void demand(bool condition, const char *promise, const char *detail)
{
    if (!condition) {
        fprintf(stderr, "broken: %s: %s\n", promise, detail);
        abort();
    }
}

static bool parse_format(const char *text, const Unit *base, Failure *failure)
{
    Format format;
    Format again;
    format_init(&format);
    format_init(&again);
    const bool read = format_parse(&format, text, base, failure);
    demand(!read ||
               (format_parse(&again, format.text, base, failure) && again.type == format.type &&
                mpq_equal(again.step, format.step) && mpq_equal(again.offset, format.offset)),
           "a format's text gives it again", format.text);
    format_clear(&again);
    format_clear(&format);
    return read;
}

static bool parse_budget(const char *text, const Unit *base, Failure *failure)
{
    Budget budget = {0};
    Budget again = {0};
    const bool read = budget_parse(&budget, text, base, base, failure);
    demand(!read || (budget_parse(&again, budget.text, base, base, failure) &&
                     again.absolute == budget.absolute && again.relative == budget.relative),
           "a budget's text gives it again", budget.text);
    return read;
}

/* As a format, a budget and a range, of each input and quantity. */
static bool parse_amount(const char *text, Failure *failure)
{
    static const char *const bases[] = {"C", "Pa", "%RH", "g/m3", "g/kg", "kJ/kg", ""};
    mpq_t low;
    mpq_t high;
    mpq_inits(low, high, NULL);
    bool read = false;
    for (size_t index = 0; index < COUNT_OF(bases); index++) {
        const Unit *base = unit_find(bases[index]);
        read |= parse_format(text, base, failure);
        read |= parse_budget(text, base, failure);
        read |= amount_parse_range(text, base, low, high, NULL, failure);
    }
    mpq_clears(low, high, NULL);
    return read;
}

static bool parse_request(const char *text, Failure *failure)
{
    Request request;
    if (!request_from_words(&request, text, failure)) {
        return false;
    }
    char *words = request_words(&request);
    request_clear(&request);
    demand(request_from_words(&request, words, failure), words, failure->message);
    char *again = request_words(&request);
    demand(strcmp(words, again) == 0, words, again);
    free(again);
    free(words);
    request_clear(&request);
    return true;
}

static bool parse_expression(const char *text, Failure *failure)
{
    static const char *const others[] = {"e", "es", NULL};
    static const double values[MAX_VARIABLES] = {20, 50, 101325, 1170, 2339};
    Expression *expression = expression_parse(text, others, failure);
    if (expression == NULL) {
        return false;
    }
    expression_at(expression, values);
    for (int seam = 1; seam < expression_seam_count(expression); seam++) {
        demand(mpq_cmp(expression_seam(expression, seam - 1), expression_seam(expression, seam)) <
                   0,
               "seams rise", text);
    }
    expression_free(expression);
    char *tidy = expression_tidy(text);
    demand(!strstr(tidy, "*/") && !strstr(tidy, "/*") && !strstr(tidy, " *") &&
               !strpbrk(tidy, "?\\'\n"),
           "a formula is safe in a comment", tidy);
    free(tidy);
    return true;
}

static bool parse_record(const char *text, Failure *failure)
{
    Record record;
    if (!record_read(&record, text, failure)) {
        return false;
    }
    record_code_checksum(&record, text, NULL);
    code_depends_on_core(text);
    code_binds_registers_early(text, true);
    bool read = true;
    for (size_t index = 0; read && index < record.count; index++) {
        read = record_read_tables(&record.functions[index], text, NULL, failure);
    }
    record_clear(&record);
    return read;
}

/* Against one plan, which is made once, since its curves take long to certify. */
static bool parse_layout(const char *text, Failure *failure)
{
    static Request request;
    static CurveCache curves;
    static const Plan *plan;
    if (plan == NULL) {
        demand(request_from_words(&request, "humidex", failure), "a request", failure->message);
        plan = recipe_plan(&request, 0, &curves);
    }
    Layout layout;
    return layout_read_variant(&layout, text, failure) &&
           layout_read_knobs(&layout, plan, text, failure);
}

/* No text is refused: the compiler judges it later. */
static bool parse_source(const char *text, Failure *failure)
{
    (void)failure;
    Definitions definitions = {0};
    definitions_read(&definitions, text);
    definitions_clear(&definitions);
    code_mentions(text, "main");
    free(sketch_with_prototypes(text));
    return true;
}

static bool parse_chart(const char *text, Failure *failure)
{
    static const Option *const tables[] = {chart_options, NULL};
    Strings words = {0};
    strings_split(&words, text);
    Options options = {0};
    bool read = options_parse(&options, tables, words.count, (char *const *)words.items, failure);
    if (read) {
        Chart chart;
        read = chart_from_options(&chart, &options, failure);
        chart_clear(&chart);
    }
    options_clear(&options);
    strings_free(&words);
    return read;
}

static bool parse_baseline(const char *path, Failure *failure)
{
    BaselineFile baseline;
    if (!baseline_read(&baseline, path, false, failure)) {
        return false;
    }
    baseline_clear(&baseline);
    return true;
}

static bool parse_spec(const char *path, Failure *failure)
{
    Spec spec;
    if (!spec_read(&spec, path, &(Options){0}, curve_file_read, failure)) {
        return false;
    }
    spec_clear(&spec);
    return true;
}

/* The mixing ratio is quick, and has the column of pressure read too. */
static bool parse_log(const char *path, Failure *failure)
{
    static const Option *const tables[] = {reading_options, selection_options, log_options, NULL};
    const char *const words[] = {"mixing-ratio", "--csv", path};
    Options options = {0};
    options_parse(&options, tables, COUNT_OF(words), (char *const *)words, failure);
    Log log;
    const bool opened = log_open(&log, &options, failure);
    for (const Row *row = NULL; opened && (row = sheet_next(log.sheet, failure)) != NULL;) {
        Text line = {0};
        log_extend_row(&log, row, &line);
        text_free(&line);
    }
    log_close(&log);
    options_clear(&options);
    return opened && failure->status == STATUS_OK;
}

static bool parse_table(const char *path, Failure *failure)
{
    const Quantity *const tabulated[] = {quantity_named("saturation-pressure"),
                                         quantity_named("dew-point")};
    Options options = {0};
    options_set(&options, "temperature", "0..50", 0);
    bool read = false;
    for (size_t index = 0; index < COUNT_OF(tabulated); index++) {
        Lookup table;
        Strings notes = {0};
        read |= lookup_read(&table, path, tabulated[index], &options, &notes, failure);
        strings_free(&notes);
        lookup_clear(&table);
    }
    options_clear(&options);
    return read;
}

static bool parse_curve(const char *path, Failure *failure)
{
    char *rows = curve_file_read(path, (const int[2]){0}, failure);
    free(rows);
    return rows != NULL;
}

const Parser parsers[] = {
    {"amount", false, parse_amount},
    {"request", false, parse_request},
    {"expression", false, parse_expression},
    {"record", false, parse_record},
    {"layout", false, parse_layout},
    {"source", false, parse_source},
    {"chart", false, parse_chart},
    {"baseline", true, parse_baseline},
    {"spec", true, parse_spec},
    {"log", true, parse_log},
    {"table", true, parse_table},
    {"curve", true, parse_curve},
};

const size_t parser_count = COUNT_OF(parsers);

static char *file_with(const char *bytes, size_t length)
{
    static char *scratch;
    Failure failure = {0};
    scratch = scratch != NULL ? scratch : scratch_new(&failure);
    demand(scratch != NULL, "there is a scratch folder", failure.message);
    char *path = text_format("%s/input", scratch);
    remove(path); /* ext4 waits for the disk when a file is cut short and written again */
    demand(scratch_write(scratch, "input", bytes, length, &failure), "the input is written",
           failure.message);
    return path;
}

bool parser_feed(const Parser *parser, const char *bytes, size_t length)
{
    char *input =
        parser->reads_file ? file_with(bytes, length) : text_format("%.*s", (int)length, bytes);
    Failure failure = {0};
    const bool read = parser->parse(input, &failure);
    demand(read || (failure.status != STATUS_OK && failure.message[0] != '\0'),
           "a refusal has a status and a message", input);
    free(input);
    return read;
}
