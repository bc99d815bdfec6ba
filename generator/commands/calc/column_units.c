/* The unit of a column whose heading has none: from its cells or a title, or else assumed. */
#include "commands/calc/columns.h"

#include "reference/decimal.h"
#include "support/memory.h"
#include "support/sort.h"
#include "support/text.h"

#include <stdlib.h>

/* The numbers of the first rows, which are all that a hint may rest on. */
typedef struct {
    double median;    /* NaN if there are none */
    const Unit *unit; /* that the first of them has, in its cell or the next; or null */
} Glance;

typedef struct {
    const char *unit;
    Range numbers;
} UsualNumbers;

static const UsualNumbers barometers[] = {
    {"Pa", {50000, 110000}}, {"hPa", {800, 1100}}, {"kPa", {80, 110}}, {"inHg", {26, 32}}};

/* Few logs are of air above 45 C, and none is of air above 200 C. */
static const UsualNumbers thermometers[] = {{"F", {45, 130}}, {"K", {230, 330}}};

static const char *unit_for(double number, const UsualNumbers usual[], size_t count)
{
    for (size_t i = 0; i < count; i++) {
        if (range_holds(usual[i].numbers, number)) {
            return usual[i].unit;
        }
    }
    return NULL;
}

static Glance glance_at(const Column *column, const Sheet *sheet)
{
    enum { MOST_NUMBERS = 15 };
    double numbers[MOST_NUMBERS];
    size_t count = 0;
    Glance glance = {NAN, NULL};
    mpq_t value;
    mpq_init(value);
    const Row *row = NULL;
    for (size_t i = 0; count < MOST_NUMBERS && (row = sheet_preview(sheet, i)) != NULL; i++) {
        Failure ignored;
        const Unit *unit = NULL;
        if (row->kind == ROW_DATA &&
            sheet_amount(sheet, row_cell(row, column->index), value, &unit, &ignored)) {
            const char *beside = column->unit_column ? row_cell(row, column->unit_column - 1) : "";
            glance.unit = count > 0 ? glance.unit : unit ? unit : heading_unit(beside);
            numbers[count++] = rational_nearest(value);
        }
    }
    mpq_clear(value);
    glance.median = median_of(numbers, count);
    return glance;
}

/* Two spaces end each cell, so that no sentence runs on into the next. The caller frees it. */
static char *words_of(const Row *row)
{
    Text text = {0};
    for (size_t i = 0; i < row->count; i++) {
        text_add(&text, "%s  ", row->cells[i]);
    }
    return text_take(&text);
}

/* Such as "Temperature = °F" or "Units: Fahrenheit", or a unit above the column's own heading. */
static bool heed(Column *column, ReadingId id, const Row *row, const char *words, bool is_later)
{
    const Dimension dimension = reading_base(id)->dimension;
    const Mention above =
        unit_mentioned(column->index > 0 ? row_cell(row, column->index) : "", dimension);
    const Mention stated = above.unit ? above : unit_mentioned(words, dimension);
    const Heading title = heading_read(words);
    const bool names_it = heading_mentions(&title, id);
    const bool is_other =
        id == READING_TEMPERATURE && heading_has(&title, "dew dewpoint wet frost");
    const bool is_plain = dimension == DIMENSION_TEMPERATURE && column->source != UNIT_IN_HEADING;
    const bool is_at_large =
        !is_other && !column->title_names_it && (is_plain || heading_has(&title, "unit units"));
    const bool is_note = is_later && stated.is_in_prose; /* people write those among the rows */
    if (!stated.unit || stated.is_in_amounts || is_note || !(names_it || is_at_large)) {
        return false;
    }
    const Unit *unit = heading_gauge_unit(&title, stated.unit);
    unit = unit ? heading_gauge_unit(&column->heading, unit) : NULL;
    if (!unit) {
        return false;
    }
    column->unit = unit;
    column->source = UNIT_IN_TITLE;
    column->title_line = row->line;
    column->title_names_it = names_it;
    return true;
}

bool columns_heed(Column columns[READING_COUNT], const Row *row, bool is_later)
{
    char *words = NULL;
    bool heeded = false;
    for (ReadingId id = 0; id < READING_COUNT; id++) {
        Column *column = &columns[id];
        const bool is_open =
            column->source == UNIT_IN_HEADING
                ? is_later
                : column->source <= UNIT_IN_TITLE && (is_later || !column->heading.unit[0]);
        if (column->used && is_open) {
            words = words ? words : words_of(row);
            heeded = heed(column, id, row, words, is_later) || heeded;
        }
    }
    free(words);
    return heeded;
}

/* `unit_column` is 0 for a unit in the cells themselves. */
static bool take_unit_of_cells(Column *column, ReadingId id, size_t unit_column, const Sheet *sheet)
{
    column->unit_column = unit_column;
    const Unit *unit = glance_at(column, sheet).unit;
    if (!unit_measures(unit, id)) {
        column->unit_column = 0;
        return false;
    }
    column->unit = heading_gauge_unit(&column->heading, unit);
    column->source = UNIT_IN_CELLS;
    return true;
}

/* A column of units is the first that fits, further to the right. */
static void look_at_cells(Column *column, ReadingId id, const Sheet *sheet)
{
    enum { REACH = 4 };
    bool found = take_unit_of_cells(column, id, 0, sheet);
    for (size_t i = column->index + 1; !found && i <= column->index + REACH; i++) {
        const Heading heading = heading_read(sheet_heading(sheet, i));
        const bool is_blank = i == column->index + 1 && !*sheet_heading(sheet, i);
        found = (is_blank || heading_has(&heading, "unit units einheit")) &&
                take_unit_of_cells(column, id, i + 1, sheet);
    }
}

static bool refuse_unitless(const Column *column, ReadingId id, const Sheet *sheet,
                            Failure *failure)
{
    const char *name = reading_term(id)->name;
    const bool is_gauge = heading_says_gauge(&column->heading);
    const char *likely =
        id != READING_PRESSURE || is_gauge || column->heading.unit[0]
            ? NULL
            : unit_for(glance_at(column, sheet).median, barometers, COUNT_OF(barometers));
    Phrase advice = {""};
    if (likely) {
        phrase_add(&advice, "its numbers suggest --column %s=%zu:%s", name, column->index + 1,
                   likely);
    } else {
        phrase_add(&advice, "give it with --column %s=%zu:UNIT", name, column->index + 1);
    }
    return FAIL(failure, STATUS_BAD_INPUT, "%s: column %zu, '%.60s', names no unit of %s%s: %s",
                sheet_name(sheet), column->index + 1, sheet_heading(sheet, column->index),
                is_gauge ? "gauge " : "", name, advice.text);
}

static bool settle(Column *column, ReadingId id, const Sheet *sheet, Failure *failure)
{
    const char *name = reading_term(id)->name;
    if (column->other_match) {
        return FAIL(failure, STATUS_BAD_INPUT,
                    "%s: the %s could be '%.60s' or '%.60s': choose with --column %s=%zu or "
                    "--column %s=%zu",
                    sheet_name(sheet), name, sheet_heading(sheet, column->index),
                    sheet_heading(sheet, column->other_match - 1), name, column->index + 1, name,
                    column->other_match);
    }
    /* No pressure is assumed: Pa and hPa are mixed up too often. */
    const Dimension dimension = reading_base(id)->dimension;
    if (!column->unit && !column->heading.unit[0] &&
        (dimension == DIMENSION_TEMPERATURE || dimension == DIMENSION_HUMIDITY ||
         dimension == DIMENSION_LENGTH)) {
        column->unit = reading_base(id);
    }
    return column->unit || refuse_unitless(column, id, sheet, failure);
}

bool columns_settle(Column columns[READING_COUNT], const Sheet *sheet, Failure *failure)
{
    for (ReadingId id = 0; id < READING_COUNT; id++) {
        if (columns[id].used && columns[id].source == UNIT_ASSUMED) {
            look_at_cells(&columns[id], id, sheet);
        }
    }
    const Row *row = NULL;
    for (size_t i = 0; (row = sheet_preview(sheet, i)) != NULL && row->kind != ROW_DATA; i++) {
        if (row->kind == ROW_TITLE) {
            columns_heed(columns, row, false);
        }
    }
    for (ReadingId id = 0; id < READING_COUNT; id++) {
        if (columns[id].used && !settle(&columns[id], id, sheet, failure)) {
            return false;
        }
    }
    return true;
}

/* A cell above the data that names a scale of temperature: one that is not C, if there is such. */
static const char *find_scale(const Sheet *sheet, const Unit **scale)
{
    const char *found = NULL;
    const Row *row = NULL;
    for (size_t i = 0; (row = sheet_preview(sheet, i)) != NULL && row->kind != ROW_DATA; i++) {
        for (size_t k = 0; k < row->count; k++) {
            Heading heading;
            heading_match(&heading, row->cells[k], READING_DEW_POINT);
            const Unit *unit = heading_unit(heading.unit);
            if (unit_measures(unit, READING_TEMPERATURE) && (!found || *scale == unit_find("C"))) {
                found = row->cells[k];
                *scale = unit;
            }
        }
    }
    return found;
}

static void doubt_celsius(const Column *column, ReadingId id, const Sheet *sheet, Strings *warnings)
{
    const Unit *scale = NULL;
    const char *cell = find_scale(sheet, &scale);
    const double median = glance_at(column, sheet).median;
    const char *likely =
        cell ? scale->name : unit_for(median, thermometers, COUNT_OF(thermometers));
    if (!likely || scale == column->unit) {
        return;
    }
    Phrase reason = {""};
    if (cell) {
        phrase_add(&reason, "'%.60s' is in %s", cell, likely);
    } else {
        phrase_add(&reason, "its numbers are near %.4g", median);
    }
    const char *name = reading_term(id)->name;
    strings_format(warnings,
                   "the %s has no unit, so C is assumed, but that looks wrong: %s. If it is in %s, "
                   "add --column %s=%zu:%s",
                   name, reason.text, likely, name, column->index + 1, likely);
}

void columns_doubt(const Column columns[READING_COUNT], const Sheet *sheet, Strings *warnings)
{
    for (ReadingId id = 0; id < READING_COUNT; id++) {
        const Column *column = &columns[id];
        const Unit *headed = heading_unit(column->heading.unit);
        if (column->used && column->source == UNIT_ASSUMED &&
            column->unit->dimension == DIMENSION_TEMPERATURE) {
            doubt_celsius(column, id, sheet, warnings);
        } else if (column->used && unit_measures(headed, id) &&
                   unit_convert_double(1, headed, column->unit) != 1) {
            strings_format(warnings, "the %s is read in %s, as --column says, but '%.60s' says %s",
                           reading_term(id)->name, column->unit->name,
                           sheet_heading(sheet, column->index), headed->name);
        }
        if (column->used && heading_suggests_scale(sheet_heading(sheet, column->index))) {
            strings_format(warnings,
                           "'%.60s' may hold scaled numbers, but they are read as they stand, in "
                           "%s: if they are scaled, convert them first",
                           sheet_heading(sheet, column->index), column->unit->name);
        }
    }
}
