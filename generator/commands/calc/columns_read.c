/* The use of the columns that columns_find chose. */
#include "commands/calc/columns.h"

#include "support/text.h"

/* Loggers write -99, -99.9 or -127 for a missing temperature, in C and in F alike. */
enum { HIGHEST_MISSING_MARK = -99 };

/* `unit` is the one in the cell itself, or null, and becomes the one that holds. */
static bool choose_unit(const Column *column, ReadingId id, const Row *row, const Unit **unit,
                        Failure *failure)
{
    const char *cell = row->cells[column->index];
    if (!*unit && column->unit_column && *row_cell(row, column->unit_column - 1)) {
        cell = row->cells[column->unit_column - 1];
        *unit = heading_unit(cell);
    } else if (!*unit) {
        *unit = column->unit;
        return true;
    }
    if (unit_measures(*unit, id) && unit_is_gauge(column->unit)) {
        *unit = heading_gauge_unit(&column->heading, *unit);
    }
    return unit_measures(*unit, id) ||
           FAIL(failure, STATUS_BAD_INPUT, "'%.40s' has the unit of something else", cell);
}

static bool read_cell(const Column *column, ReadingId id, Readings *readings, const Sheet *sheet,
                      const Row *row, bool *may_be_missing, Failure *failure)
{
    if (column->index >= row->count) {
        return FAIL(failure, STATUS_BAD_INPUT, "the row ends before column %zu", column->index + 1);
    }
    const char *cell = row->cells[column->index];
    const Unit *unit = NULL;
    if (!sheet_amount(sheet, cell, readings->value[id], &unit, failure) ||
        !choose_unit(column, id, row, &unit, failure)) {
        return false;
    }
    if (sheet_marks_missing(sheet, column->index, readings->value[id])) {
        return FAIL(failure, STATUS_BAD_INPUT, "%.40s marks a missing value", cell);
    }
    *may_be_missing |= unit->dimension == DIMENSION_TEMPERATURE &&
                       mpq_cmp_si(readings->value[id], HIGHEST_MISSING_MARK, 1) <= 0;
    readings->unit[id] = unit;
    unit_convert(readings->value[id], readings->value[id], unit, reading_base(id));
    return true;
}

bool columns_read(const Column columns[READING_COUNT], Readings *readings, const Sheet *sheet,
                  const Row *row, bool *may_be_missing, Failure *failure)
{
    *may_be_missing = false;
    for (ReadingId id = 0; id < READING_COUNT; id++) {
        if (columns[id].used &&
            !read_cell(&columns[id], id, readings, sheet, row, may_be_missing, failure)) {
            failure_prefix(failure, "%s: ", reading_term(id)->name);
            return false;
        }
    }
    return true;
}

static void describe(Text *text, const Column *column, ReadingId id, const Sheet *sheet)
{
    text_add(text, "%s from column %zu", reading_term(id)->name, column->index + 1);
    if (*sheet_heading(sheet, column->index)) {
        text_add(text, " '%.60s'", sheet_heading(sheet, column->index));
    }
    text_add(text, " in %s", column->unit->name);
    if (column->source == UNIT_ASSUMED) {
        text_add(text, " (assumed)");
    } else if (column->source == UNIT_IN_TITLE) {
        text_add(text, " (as line %ld says)", column->title_line);
    } else if (column->match == MATCH_UNIT && !column->named) {
        text_add(text, " (known only by that unit)");
    }
    if (unit_is_gauge(column->unit)) {
        text_add(text, " (a gauge pressure, assumed to count from 1 atm)");
    }
}

char *columns_text(const Column columns[READING_COUNT], const Sheet *sheet)
{
    Text text = {0};
    for (int i = 0; i < READING_COUNT; i++) {
        ReadingId id = (ReadingId)((i + READING_TEMPERATURE) % READING_COUNT);
        if (columns[id].used) {
            text_add(&text, "%s", text.length > 0 ? ", " : "");
            describe(&text, &columns[id], id, sheet);
        }
    }
    return text_take(&text);
}
