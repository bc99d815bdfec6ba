#include "commands/calc/log.h"

#include "commands/calc/advice.h"
#include "commands/calc/reading_options.h"
#include "request/request.h"

#include <stdlib.h>
#include <string.h>

enum { MAX_REMARKS = 20 };

const Option log_options[] = {
    {"csv", "FILE", "add the results to each row of a log; - is standard input"},
    {"column", "INPUT=HEADING[:UNIT]",
     "where the log has an input, by heading or number; may be repeated"},
    {"decimal", "point|comma", "the log's decimal mark (as its first rows show)"},
    {"output", "FILE", "where the extended log goes (standard output)"},
    {0},
};

/* Of all figures, leaves out those that only repeat an input. */
static void drop_readings(Selection *selection, const Readings *readings)
{
    int kept = 0;
    for (int i = 0; i < selection->count; i++) {
        const Figure *figure = &selection->figures[i];
        bool repeats =
            figure->input == &pressure_input || figure_has(figure, INVERSE_SATURATION_CURVE);
        for (ReadingId id = 0; id < READING_COUNT; id++) {
            repeats = repeats || (readings->unit[id] &&
                                  strcmp(reading_term(id)->name, figure->term->name) == 0);
        }
        if (!repeats) {
            selection->figures[kept++] = *figure;
        }
    }
    selection->count = kept;
}

/* A gap in a column that no result needs should cost no row, so such a column is not read. */
static void drop_unneeded(Log *log)
{
    for (ReadingId id = 0; id < READING_COUNT; id++) {
        Column *column = &log->columns[id];
        if (column->used && !column->named &&
            !selection_needs(&log->selection, &log->physics, &log->readings, id)) {
            column->used = false;
            log->readings.unit[id] = NULL;
        }
    }
}

bool log_shows_remark(const Log *log)
{
    return log->remarks < MAX_REMARKS;
}

void log_note_columns(Log *log)
{
    char *columns = columns_text(log->columns, log->sheet);
    if (!log->last_reading) {
        strings_format(&log->notes, "Reading %s.", *columns ? columns : "no column");
    } else if (strcmp(columns, log->last_reading) != 0) {
        if (log_shows_remark(log)) {
            strings_format(&log->notes, "Now reading %s.", columns);
        }
        log->remarks++;
    }
    free(log->last_reading);
    log->last_reading = columns;
}

/* Where no row of the log will have their headings. */
static void note_results(Log *log)
{
    const Row *row = NULL;
    for (size_t i = 0; (row = sheet_preview(log->sheet, i)) != NULL; i++) {
        if (row->kind == ROW_HEADER) {
            return;
        }
    }
    Text names = {0};
    for (int i = 0; i < log->selection.count; i++) {
        const Figure *figure = &log->selection.figures[i];
        text_add(&names, "%s%s%s%s", i > 0 ? ", " : "", figure->term->name,
                 figure->unit->name[0] ? " in " : "", figure->unit->name);
    }
    strings_format(&log->notes, "Adding %s.", names.data ? names.data : "nothing");
    text_free(&names);
}

static void introduce(Log *log, const Options *options)
{
    log_note_columns(log);
    note_results(log);
    note_default_pressure(&log->notes, &log->selection, &log->physics, &log->readings);
    columns_doubt(log->columns, log->sheet, &log->warnings);
    warn_of_unused_options(&log->warnings, options, &log->selection, &log->physics, &log->readings);
}

bool log_open(Log *log, const Options *options, Failure *failure)
{
    *log = (Log){.clamps = options_switch(options, "clamp-humidity")};
    readings_init(&log->readings);
    inputs_init(&log->air.inputs);
    if (!physics_from_options(&log->physics, options, failure) ||
        !readings_from_options(&log->readings, options, failure)) {
        return false;
    }
    clamp_given_humidity(&log->notes, options, &log->readings);
    log->sheet = sheet_open(options_value(options, "csv"), failure);
    if (!log->sheet || !sheet_take_decimal_option(log->sheet, options, failure) ||
        !columns_find(log->columns, &log->readings, log->sheet, options, failure)) {
        return false;
    }
    if (!selection_from_options(&log->selection, options, &log->readings, failure)) {
        if (log->selection.lacks_input) {
            columns_explain_missing(&log->readings, log->sheet, failure);
        }
        return false;
    }
    if (!log->selection.asked) {
        drop_readings(&log->selection, &log->readings);
    }
    drop_unneeded(log);
    if (!columns_settle(log->columns, log->sheet, failure)) {
        return false;
    }
    log->header_line = sheet_header(log->sheet) ? sheet_header(log->sheet)->line : 0;
    introduce(log, options);
    if (fast_pays(&log->selection, sheet_likely_lines(log->sheet))) {
        log->fast = fast_new(&log->selection, &log->physics);
    }
    return true;
}

void log_close(Log *log)
{
    fast_free(log->fast);
    sheet_close(log->sheet);
    readings_clear(&log->readings);
    inputs_clear(&log->air.inputs);
    strings_free(&log->notes);
    strings_free(&log->warnings);
    free(log->last_reading);
}

static Phrase rows_phrase(RowCount rows)
{
    Phrase phrase = {""};
    phrase_add(&phrase, rows.count == 1 ? "%ld row, on line %ld" : "%ld rows, from line %ld on",
               rows.count, rows.first_line);
    return phrase;
}

bool log_sum_up(Log *log, Failure *failure)
{
    const char *name = sheet_name(log->sheet);
    Phrase fog = {""};
    if (log->clampable.count > 0) {
        phrase_add(&fog, "the humidity is a little outside 0..100 %%RH in %s: " CLAMP_ADVICE,
                   rows_phrase(log->clampable).text);
    }
    if (log->remarks > MAX_REMARKS) {
        strings_format(&log->warnings, "%s: %ld more remarks on single rows are not shown", name,
                       log->remarks - MAX_REMARKS);
    }
    if (log->good_rows == 0) {
        return FAIL(failure, STATUS_BAD_INPUT, "%s has no row that could be used%s%s", name,
                    fog.text[0] ? ": " : "", fog.text);
    }
    if (fog.text[0]) {
        strings_format(&log->warnings, "%s: %s", name, fog.text);
    }
    if (log->doubtful.count > 0) {
        strings_format(&log->warnings,
                       "%s: a temperature of -99 or below is taken as measured in %s: if it marks "
                       "a missing value, as -99.9 and -127 often do, empty those cells",
                       name, rows_phrase(log->doubtful).text);
    }
    if (log->clamped.count > 0) {
        strings_format(&log->notes, "--clamp-humidity changed %s.", rows_phrase(log->clamped).text);
    } else if (log->clamps && log->columns[READING_HUMIDITY].used) {
        strings_add(&log->notes, "--clamp-humidity changed 0 rows.");
    }
    if (log->columns[READING_HUMIDITY].used && !log->humidity_passed_one) {
        strings_add(&log->warnings,
                    "no humidity is above 1, but it is read in percent, not as a fraction");
    }
    if (log->bad_rows > 0) {
        strings_format(&log->warnings, "%ld of %ld rows are kept without results", log->bad_rows,
                       log->bad_rows + log->good_rows);
    }
    return true;
}
