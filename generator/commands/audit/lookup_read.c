/* Reads a table: a column for each input and one for the value, a matrix, or a list of values. */
#include "commands/audit/lookup_columns.h"

#include "reference/decimal.h"
#include "request/amount.h"
#include "support/memory.h"

#include <stdlib.h>
#include <string.h>

enum { MAX_ROWS_NAMED = 10 };

typedef struct {
    Lookup *table;
    Sheet *sheet;
    const Quantity *quantity;
    const Options *options;
    Strings *notes;
    bool started;
    LookupColumns columns;
    Numbers across; /* a matrix's second input */
    long rows;
    long bad_rows;
    const char *first_fault; /* among the notes */
} TableReader;

static double last_digit_of(const char *cell, char decimal_mark)
{
    const char *mark = strrchr(cell, decimal_mark);
    const char *exponent = strpbrk(cell, "eE");
    const double decimals = mark == NULL ? 0 : (double)strspn(mark + 1, "0123456789");
    return pow(10, (exponent == NULL ? 0 : (double)strtol(exponent + 1, NULL, 10)) - decimals);
}

/* Into the unit `to`, from the one that the cell names, or else from `from`. */
static bool read_cell(const TableReader *reader, const Row *row, size_t column, const Unit *from,
                      const Unit *to, double *number, Failure *failure)
{
    if (column >= row->count || row->cells[column][0] == '\0') {
        return FAIL(failure, STATUS_BAD_INPUT, "column %zu is empty", column + 1);
    }
    const char *cell = row->cells[column];
    const Unit *named = NULL;
    mpq_t exact;
    mpq_init(exact);
    bool read =
        sheet_amount(reader->sheet, cell, exact, &named, failure) &&
        (named == NULL || named->dimension == to->dimension ||
         FAIL(failure, STATUS_BAD_INPUT, "'%.40s' is not in a unit like %s", cell, to->name));
    if (read) {
        unit_convert(exact, exact, named != NULL ? named : from, to);
        *number = rational_nearest(exact);
        read =
            fabs(*number) < 1e100 || FAIL(failure, STATUS_BAD_INPUT, "'%.40s' is too large", cell);
    }
    mpq_clear(exact);
    return read;
}

/* `unit` gets the one that follows the number, or null. */
static bool is_amount(const TableReader *reader, const char *cell, const Unit **unit)
{
    Failure ignored;
    mpq_t exact;
    mpq_init(exact);
    const bool read = sheet_amount(reader->sheet, cell, exact, unit, &ignored);
    mpq_clear(exact);
    return read;
}

static bool read_input(const TableReader *reader, const Row *row, size_t column, int input,
                       double *number, Failure *failure)
{
    const Unit *base = unit_find(reader->table->inputs[input]->term.unit);
    return read_cell(reader, row, column, reader->columns.units[input], base, number, failure);
}

static bool add_value(const TableReader *reader, const Row *row, size_t column, LookupEntry entry,
                      Failure *failure)
{
    const Unit *unit = reader->table->unit;
    if (!read_cell(reader, row, column, unit, unit, &entry.value, failure)) {
        return false;
    }
    entry.last_digit = last_digit_of(row->cells[column], sheet_decimal_mark(reader->sheet));
    lookup_add(reader->table, &entry);
    return true;
}

static bool read_entries(const TableReader *reader, const Row *row, Failure *failure)
{
    const LookupColumns *columns = &reader->columns;
    LookupEntry entry = {.at = {(double)reader->rows}, .line = row->line};
    for (int input = 0; input < reader->table->input_count; input++) {
        if (columns->inputs[input] != NO_COLUMN &&
            !read_input(reader, row, (size_t)columns->inputs[input], input, &entry.at[input],
                        failure)) {
            return false;
        }
    }
    for (size_t index = 0; index < reader->across.count; index++) {
        entry.at[1] = reader->across.items[index];
        if (!add_value(reader, row, index + 1, entry, failure)) {
            return false;
        }
    }
    return columns->value == NO_COLUMN ||
           add_value(reader, row, (size_t)columns->value, entry, failure);
}

/* A corner that is no number, and then at least two numbers. */
static bool heads_a_matrix(const TableReader *reader, const Row *row)
{
    bool heads = row != NULL && reader->quantity->input_count > 1 && row_length(row) > 2;
    for (size_t column = 0; heads && column < row_length(row); column++) {
        const Unit *unit = NULL;
        heads = is_amount(reader, row->cells[column], &unit) == (column > 0);
    }
    return heads;
}

static const Unit *unit_in_title(const TableReader *reader, const Term *term, const Unit *base)
{
    const Row *row = NULL;
    for (size_t i = 0; (row = sheet_preview(reader->sheet, i)) != NULL && row->kind != ROW_DATA;
         i++) {
        const Mention stated = unit_mentioned(row->text, base->dimension);
        if (row->kind == ROW_TITLE && stated.unit != NULL && !stated.is_in_amounts) {
            strings_format(reader->notes, "the %s is read in %s, as line %ld says", term->name,
                           stated.unit->name, row->line);
            return stated.unit;
        }
    }
    return NULL;
}

/* Where no option or heading gives a unit, the first cell or a title may. */
static const Unit *settle_unit(const TableReader *reader, const Unit *given, const Term *term,
                               const char *cell)
{
    const Unit *base = unit_find(term->unit);
    const Unit *unit = given;
    if (unit == NULL &&
        !(is_amount(reader, cell, &unit) && unit != NULL && unit->dimension == base->dimension)) {
        unit = unit_in_title(reader, term, base);
    }
    if (unit == NULL && base->name[0] != '\0') {
        strings_format(reader->notes, "the %s has no unit, so %s is assumed", term->name,
                       base->name);
    } else if (unit != NULL && unit_is_gauge(unit)) {
        strings_format(reader->notes, "the %s is a gauge pressure, assumed to count from 1 atm",
                       term->name);
    }
    return unit != NULL ? unit : base;
}

/* `top` is the header of a matrix, or null. */
static void settle_units(TableReader *reader, const Row *first, const Row *top)
{
    LookupColumns *columns = &reader->columns;
    Lookup *table = reader->table;
    for (int input = 0; input < table->input_count; input++) {
        const int column = columns->inputs[input];
        if (column != NO_COLUMN || top != NULL) {
            const char *cell =
                column == NO_COLUMN ? row_cell(top, 1) : row_cell(first, (size_t)column);
            columns->units[input] =
                settle_unit(reader, columns->units[input], &table->inputs[input]->term, cell);
        }
    }
    const char *value = columns->value == NO_COLUMN ? "" : row_cell(first, (size_t)columns->value);
    table->unit = settle_unit(reader, table->unit, &reader->quantity->term, value);
}

/* `first` is the first row that is no title or header. */
static bool start(TableReader *reader, const Row *first, Failure *failure)
{
    const Row *header = heads_a_matrix(reader, first) ? first : sheet_header(reader->sheet);
    const bool matrix = heads_a_matrix(reader, header);
    reader->started = true;
    if (!columns_choose(&reader->columns, reader->table, reader->quantity, header, first, matrix,
                        reader->options, failure)) {
        return false;
    }
    settle_units(reader, first, matrix ? header : NULL);
    for (size_t column = 1; matrix && column < row_length(header); column++) {
        double number = 0;
        if (!read_input(reader, header, column, 1, &number, failure)) {
            return false;
        }
        numbers_add(&reader->across, number);
    }
    if (matrix) {
        strings_format(reader->notes, "the table has the %s down its side and the %s along its top",
                       reader->table->inputs[0]->term.name, reader->table->inputs[1]->term.name);
    }
    return true;
}

static bool is_summary(const Row *row)
{
    static const char *const words[] = {"total", "sum", "mean", "average"};
    bool summary = false;
    for (size_t index = 0; row->count > 0 && index < COUNT_OF(words); index++) {
        summary |= strcmp(heading_read(row->cells[0]).name, words[index]) == 0;
    }
    return summary;
}

static bool take_row(TableReader *reader, const Row *row, Failure *failure)
{
    if (is_summary(row)) {
        strings_format(reader->notes, "line %ld is left out as a summary", row->line);
        return true;
    }
    if (!reader->started) {
        if (!start(reader, row, failure)) {
            return false;
        }
        if (heads_a_matrix(reader, row)) {
            return true;
        }
    }
    Failure fault;
    if (!read_entries(reader, row, &fault)) {
        if (reader->across.count > 0) {
            return FAIL(failure, STATUS_BAD_INPUT, "line %ld: %s", row->line, fault.message);
        }
        if (reader->bad_rows++ < MAX_ROWS_NAMED) {
            const char *note =
                strings_format(reader->notes, "line %ld is left out: %s", row->line, fault.message);
            reader->first_fault = reader->bad_rows == 1 ? note : reader->first_fault;
        }
    }
    reader->rows++;
    return true;
}

static bool read_rows(TableReader *reader, Failure *failure)
{
    if (!sheet_take_decimal_option(reader->sheet, reader->options, failure)) {
        return false;
    }
    for (const Row *row = NULL; (row = sheet_next(reader->sheet, failure)) != NULL;) {
        if (row->kind == ROW_DATA &&
            !(sheet_check_header(reader->sheet, failure) && take_row(reader, row, failure))) {
            return false;
        }
        if (reader->table->count > LOOKUP_MAX_ENTRIES || row->line > LOOKUP_MAX_LINES) {
            return FAIL(failure, STATUS_BAD_INPUT,
                        "the limit is %d entries on %d lines: audit the table in parts",
                        LOOKUP_MAX_ENTRIES, LOOKUP_MAX_LINES);
        }
    }
    if (reader->bad_rows > MAX_ROWS_NAMED) {
        strings_format(reader->notes, "%ld more rows are left out",
                       reader->bad_rows - MAX_ROWS_NAMED);
    }
    if (failure->status == STATUS_OK && reader->table->count < 2) {
        const bool explained = reader->bad_rows > 0;
        return FAIL(failure, STATUS_BAD_INPUT, "a table needs at least two rows of numbers%s%s",
                    explained ? "; " : "", explained ? reader->first_fault : "");
    }
    return failure->status == STATUS_OK;
}

/* A list's entries hold their row numbers, which are spread evenly over the input's range. */
static bool spread_list(const TableReader *reader, Failure *failure)
{
    Lookup *table = reader->table;
    const Term *term = &table->inputs[0]->term;
    const char *typed = options_value(reader->options, term->name);
    if (typed == NULL) {
        return FAIL(failure, STATUS_BAD_INPUT,
                    "it has only values: add a column for the %s, or give that of its first and "
                    "last rows as --%s LO..HI",
                    term->name, term->name);
    }
    Range range;
    if (!amount_parse_doubles(typed, term->unit, &range, failure)) {
        return options_blame(reader->options, term->name, failure);
    }
    for (size_t index = 0; index < table->count; index++) {
        double *at = &table->entries[index].at[0];
        *at = range.low + range_width(range) * *at / (double)(reader->rows - 1);
    }
    return true;
}

bool lookup_read(Lookup *table, const char *path, const Quantity *quantity, const Options *options,
                 Strings *notes, Failure *failure)
{
    *table = (Lookup){0};
    TableReader reader = {.table = table,
                          .sheet = sheet_open(path, failure),
                          .quantity = quantity,
                          .options = options,
                          .notes = notes};
    if (reader.sheet == NULL) {
        return false;
    }
    const bool read = read_rows(&reader, failure) &&
                      (reader.columns.inputs[0] != NO_COLUMN || spread_list(&reader, failure)) &&
                      lookup_arrange(table, failure);
    if (!read && strstr(failure->message, sheet_name(reader.sheet)) == NULL) {
        failure_prefix(failure, "%s: ", sheet_name(reader.sheet));
    }
    free(reader.across.items);
    sheet_close(reader.sheet);
    return read;
}
