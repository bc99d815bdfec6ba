/* One row of a log, with its results. */
#include "commands/calc/log.h"

#include "commands/calc/advice.h"

#include <stdlib.h>
#include <string.h>

static void count_row(RowCount *rows, const Row *row)
{
    rows->first_line = rows->count++ == 0 ? row->line : rows->first_line;
}

static void complain(Log *log, const Row *row, const Failure *complaint)
{
    if (log_shows_remark(log)) {
        strings_format(&log->warnings, "%s: line %ld: %s", sheet_name(log->sheet), row->line,
                       complaint->message);
    }
    log->remarks++;
}

/* Between spaces, an empty cell would not show. */
static void add_empty_cell(const Log *log, Text *line)
{
    const char delimiter = sheet_delimiter(log->sheet);
    text_add_bytes(line, delimiter == ' ' ? " NaN" : &delimiter, delimiter == ' ' ? 4 : 1);
}

/* The row as it stands, but with as many cells as the header, so that the results line up. */
static bool copy_row(const Log *log, const Row *row, Text *line, Failure *complaint)
{
    const char delimiter = sheet_delimiter(log->sheet);
    const size_t width = sheet_width(log->sheet) > 0 ? sheet_width(log->sheet) : row->count;
    size_t length = strlen(row->text);
    size_t count = row->count;
    while (count > width && length > 0 && row->text[length - 1] == delimiter && delimiter != ' ' &&
           !row->broken_quote) {
        length--;
        count--;
    }
    text_add_bytes(line, row->text, length);
    if (row->broken_quote) {
        text_add(line, "\"");
    }
    for (size_t padded = count; padded < width; padded++) {
        add_empty_cell(log, line);
    }
    if (row->broken_quote) {
        return FAIL(complaint, STATUS_BAD_INPUT, "a quote is not closed");
    }
    /* Between spaces, nothing shows which cell a short row lacks. */
    return count == width || (count < width && delimiter != ' ') ||
           FAIL(complaint, STATUS_BAD_INPUT, "the row has %zu cells, not %zu%s", count, width,
                delimiter == ',' ? ": a decimal comma needs quotes, or semicolons between cells"
                                 : "");
}

static bool is_taken(const Row *header, const char *name)
{
    Heading wanted = heading_read(name);
    for (size_t i = 0; i < header->count; i++) {
        if (strcmp(heading_read(header->cells[i]).name, wanted.name) == 0) {
            return true;
        }
    }
    return false;
}

static void add_headings(const Log *log, const Row *header, Text *line)
{
    const char delimiter = sheet_delimiter(log->sheet);
    for (int i = 0; i < log->selection.count; i++) {
        const Figure *figure = &log->selection.figures[i];
        const char *prefix = delimiter == ' ' ? "reference-" : "reference ";
        text_add(line, "%c%s%s", delimiter, is_taken(header, figure->term->name) ? prefix : "",
                 figure->term->name);
        if (figure->unit->name[0]) {
            text_add(line, "%s(%s)", delimiter == ' ' ? "" : " ", figure->unit->name);
        }
    }
}

/* Changes the decimal mark in `text`. */
static void add_number(const Log *log, char *text, Text *line)
{
    const char start[] = {sheet_delimiter(log->sheet), '"'};
    char *mark = strchr(text, '.');
    if (mark) {
        *mark = sheet_decimal_mark(log->sheet);
    }
    const size_t quotes = mark && *mark == start[0];
    text_add_bytes(line, start, 1 + quotes);
    text_add_bytes(line, text, strlen(text));
    text_add_bytes(line, "\"", quotes);
}

/* Returns null, or why the figure is undefined. */
static const char *add_exact_figure(const Log *log, const Figure *figure, Text *line)
{
    MPFR_DECL_INIT(value, REFERENCE_BITS);
    const char *why = figure_value(value, &log->selection, figure, &log->air);
    if (why) {
        add_empty_cell(log, line);
        return why;
    }
    char *text = digits_text(value, log->selection.digits);
    add_number(log, text, line);
    free(text);
    return NULL;
}

/* With `is_fast`, log->fast has taken the readings; without, log->air has. */
static void add_figures(Log *log, const Row *row, bool is_fast, Text *line)
{
    const bool needs_reason = log->selection.asked && log_shows_remark(log); /* MPFR knows it */
    bool has_air = !is_fast;
    bool complete = true;
    Failure complaint;
    for (int i = 0; i < log->selection.count; i++) {
        const Figure *figure = &log->selection.figures[i];
        Digits digits;
        const FastOutcome outcome = is_fast ? fast_figure(log->fast, i, &digits) : FAST_UNSURE;
        if (outcome == FAST_SETTLED) {
            add_number(log, digits.text, line);
        } else if (outcome == FAST_UNDEFINED && !needs_reason) {
            add_empty_cell(log, line);
            complete = false;
        } else {
            Failure never;
            has_air =
                has_air || air_from_readings(&log->air, &log->physics, &log->readings, &never);
            const char *why = add_exact_figure(log, figure, line);
            if (why) {
                complete =
                    FAIL(&complaint, STATUS_MISSED, "%s is undefined: %s", figure->term->name, why);
            }
        }
    }
    if (!complete && log->selection.asked) {
        complain(log, row, &complaint);
    }
}

/* A later header that says nothing new may be a remark that only looks like one. */
static bool follow_header(Log *log, Failure *complaint)
{
    const Row *header = sheet_header(log->sheet);
    if (header && header->line != log->header_line) {
        log->header_line = header->line;
        const bool followed = columns_follow(log->columns, log->sheet);
        log->lost_columns = !followed && !sheet_check_header(log->sheet, complaint);
        if (followed) {
            log_note_columns(log);
        }
    }
    return !log->lost_columns ||
           FAIL(complaint, STATUS_BAD_INPUT,
                "the header on line %ld does not show the same inputs as the first, in known "
                "units: cut the file in two there",
                log->header_line);
}

static void heed(Log *log, const Row *row)
{
    if (!row_has_number(row) && columns_heed(log->columns, row, true)) {
        log_note_columns(log);
    }
}

static bool read_row(Log *log, const Row *row, Text *line, bool *may_be_missing, Failure *complaint)
{
    if (!copy_row(log, row, line, complaint) || !follow_header(log, complaint) ||
        !columns_read(log->columns, &log->readings, log->sheet, row, may_be_missing, complaint)) {
        heed(log, row);
        return false;
    }
    if (log->clamps && readings_clamp(&log->readings)) {
        count_row(&log->clamped, row);
    }
    return true;
}

static void observe(Log *log)
{
    log->good_rows++;
    log->humidity_passed_one |= mpq_cmp_ui(log->readings.value[READING_HUMIDITY], 1, 1) > 0;
    if (!log->met_high_pressure && is_high_pressure(&log->readings)) {
        log->met_high_pressure = true;
        warn_of_ideal_gas(&log->warnings, &log->selection, &log->physics, &log->readings);
    }
    if (!log->fast && fast_pays(&log->selection, (size_t)log->good_rows)) {
        log->fast = fast_new(&log->selection, &log->physics);
    }
}

static void add_results(Log *log, const Row *row, Text *line)
{
    Failure complaint;
    bool may_be_missing = false;
    const bool is_read = read_row(log, row, line, &may_be_missing, &complaint);
    const bool is_fast = is_read && log->fast && fast_take(log->fast, &log->readings);
    if (is_fast ||
        (is_read && air_from_readings(&log->air, &log->physics, &log->readings, &complaint))) {
        add_figures(log, row, is_fast, line);
        observe(log);
        if (may_be_missing) {
            count_row(&log->doubtful, row);
        }
        return;
    }
    log->bad_rows++;
    if (is_read && is_mended_by_clamp(&log->air, &log->physics, &log->readings)) {
        count_row(&log->clampable, row);
    } else {
        complain(log, row, &complaint);
    }
    for (int i = 0; i < log->selection.count; i++) {
        add_empty_cell(log, line);
    }
}

void log_extend_row(Log *log, const Row *row, Text *line)
{
    if (row->kind == ROW_DATA) {
        add_results(log, row, line);
    } else {
        text_add_bytes(line, row->text, strlen(row->text));
    }
    if (row->kind == ROW_HEADER) {
        add_headings(log, row, line);
    } else if (row->kind == ROW_TITLE && log->good_rows + log->bad_rows > 0) {
        heed(log, row);
    }
    text_add_bytes(line, "\n", 1);
}
