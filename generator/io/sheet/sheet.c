#include "io/sheet/sheet.h"

#include "io/sheet/dialect.h"
#include "io/sheet/numeral.h"
#include "reference/decimal.h"
#include "support/decode.h"
#include "support/memory.h"
#include "support/text.h"

#include <stdlib.h>
#include <string.h>

struct Sheet {
    char *name;
    Decoder *decoder;
    Text window; /* decoded, and unread from `used` on */
    size_t used;
    bool exhausted;
    Dialect dialect;
    Row row;
    size_t rows_read;
    long lines_read;
};

/* Makes the window hold more than the longest row, or the rest of the file. */
static bool refill(Sheet *sheet, Failure *failure)
{
    Text *window = &sheet->window;
    if (sheet->exhausted || window->length - sheet->used > SHEET_MAX_ROW_BYTES) {
        return true;
    }
    Text fresh = {0};
    text_add_bytes(&fresh, window->data ? window->data + sheet->used : "",
                   window->length - sheet->used);
    text_free(window);
    *window = fresh;
    sheet->used = 0;
    while (!sheet->exhausted && window->length < 2 * (size_t)SHEET_MAX_ROW_BYTES) {
        const char *piece = NULL;
        size_t length = 0;
        if (!decoder_read(sheet->decoder, &piece, &length, failure)) {
            return false;
        }
        text_add_bytes(window, piece, length);
        sheet->exhausted = length == 0;
    }
    return true;
}

static bool check_row_length(const Sheet *sheet, Failure *failure)
{
    if (sheet->window.length - sheet->used <= SHEET_MAX_ROW_BYTES ||
        memchr(sheet->window.data + sheet->used, '\n', SHEET_MAX_ROW_BYTES + 1)) {
        return true;
    }
    return FAIL(failure, STATUS_BAD_INPUT, "%s:%ld: the row is longer than the limit of %d bytes",
                sheet->name, sheet->lines_read + 1, SHEET_MAX_ROW_BYTES);
}

static bool start(Sheet *sheet, Failure *failure)
{
    if (!sheet->decoder || !refill(sheet, failure) || !check_row_length(sheet, failure)) {
        return false;
    }
    const Text *window = &sheet->window;
    if (strspn(window->data, " \t\n,;") >= window->length) {
        return FAIL(failure, STATUS_BAD_INPUT, "%s is empty: it needs rows of numbers",
                    sheet->name);
    }
    sheet->dialect = dialect_detect(window->data, window->length);
    return true;
}

Sheet *sheet_open(const char *path, Failure *failure)
{
    Sheet *sheet = allocate(1, sizeof *sheet);
    sheet->name = text_format("%s", strcmp(path, "-") == 0 ? "standard input" : path);
    sheet->decoder = decoder_open(path, failure);
    if (!start(sheet, failure)) {
        sheet_close(sheet);
        return NULL;
    }
    return sheet;
}

void sheet_close(Sheet *sheet)
{
    if (!sheet) {
        return;
    }
    decoder_close(sheet->decoder);
    text_free(&sheet->window);
    dialect_clear(&sheet->dialect);
    row_clear(&sheet->row);
    free(sheet->name);
    free(sheet);
}

const char *sheet_name(const Sheet *sheet)
{
    return sheet->name;
}

const Row *sheet_header(const Sheet *sheet)
{
    return sheet->dialect.header.count > 0 ? &sheet->dialect.header : NULL;
}

const char *sheet_heading(const Sheet *sheet, size_t column)
{
    return row_cell(&sheet->dialect.header, column);
}

bool sheet_check_header(const Sheet *sheet, Failure *failure)
{
    const Dialect *dialect = &sheet->dialect;
    return dialect->changed_column == 0 ||
           FAIL(failure, STATUS_BAD_INPUT,
                "line %ld heads column %zu with '%.60s', unlike the rows above: give the whole "
                "file one order of columns, and one unit for each",
                dialect->header.line, dialect->changed_column,
                sheet_heading(sheet, dialect->changed_column - 1));
}

const Row *sheet_preview(const Sheet *sheet, size_t index)
{
    const FirstRows *first = sheet->dialect.first_rows;
    return index < first->count ? &first->rows[index] : NULL;
}

size_t sheet_width(const Sheet *sheet)
{
    return sheet->dialect.width;
}

static size_t count_line_ends(const char *text)
{
    size_t count = 0;
    for (const char *end = strchr(text, '\n'); end; end = strchr(end + 1, '\n')) {
        count++;
    }
    return count;
}

size_t sheet_likely_lines(const Sheet *sheet)
{
    const double share_of_pipe = 0.25; /* one that fills the window seldom ends just then */
    const double share = sheet->exhausted ? 1 : sheet_share_read(sheet);
    return (size_t)((double)count_line_ends(sheet->window.data) /
                    (share > 0 ? share : share_of_pipe));
}

double sheet_share_read(const Sheet *sheet)
{
    return decoder_share_read(sheet->decoder);
}

bool sheet_has_byte_order_mark(const Sheet *sheet)
{
    return decoder_saw_byte_order_mark(sheet->decoder);
}

char sheet_delimiter(const Sheet *sheet)
{
    return sheet->dialect.delimiter;
}

char sheet_decimal_mark(const Sheet *sheet)
{
    const Dialect *dialect = &sheet->dialect;
    bool likely = dialect->points == 0 && dialect->any_comma && dialect->delimiter == ';';
    return likely || dialect->commas > dialect->points ? ',' : '.';
}

bool sheet_take_decimal_option(Sheet *sheet, const Options *options, Failure *failure)
{
    static const char *const marks[] = {"point", "comma", NULL};
    int mark = -1;
    const bool ok = options_choice(options, "decimal", marks, &mark, failure);
    if (ok && mark >= 0) {
        sheet->dialect.points = mark == 0;
        sheet->dialect.commas = mark == 1;
    }
    return ok;
}

const Row *sheet_next(Sheet *sheet, Failure *failure)
{
    Row *row = &sheet->row;
    row_clear(row);
    failure->status = STATUS_OK;
    if (!refill(sheet, failure) || sheet->used == sheet->window.length ||
        !check_row_length(sheet, failure)) {
        return NULL;
    }
    Dialect *dialect = &sheet->dialect;
    sheet->used += row_split(row, sheet->window.data + sheet->used,
                             sheet->window.length - sheet->used, dialect->delimiter);
    row->line = ++sheet->lines_read;
    sheet->lines_read += (long)count_line_ends(row->text);
    const size_t index = sheet->rows_read++;
    if (index < dialect->first_data_index) {
        row->kind = sheet_preview(sheet, index)->kind;
    } else if (row->kind == ROW_DATA) {
        header_follow(dialect, row);
    }
    return row;
}

/* The file's other numbers say what the mark in 1,013 or 1.013 is; failing them, its delimiter. */
static bool settle_mark(const Dialect *dialect, Numeral *numeral)
{
    size_t own = numeral->mark == '.' ? dialect->points : dialect->commas;
    size_t other = numeral->mark == '.' ? dialect->commas : dialect->points;
    if (own == 0 && other > 0) {
        numeral_drop_mark(numeral);
        return true;
    }
    return own > other || (own == other && (numeral->mark == '.' || dialect->delimiter == ';'));
}

bool sheet_amount(const Sheet *sheet, const char *cell, mpq_t value, const Unit **unit,
                  Failure *failure)
{
    Numeral numeral;
    if (!*cell) {
        return FAIL(failure, STATUS_BAD_INPUT, "the cell is empty");
    }
    bool is_numeral = numeral_read(&numeral, cell);
    if (is_numeral && numeral.ambiguous && !settle_mark(&sheet->dialect, &numeral)) {
        return FAIL(failure, STATUS_BAD_INPUT,
                    "'%.40s' is ambiguous, since its '%c' may mark decimals or thousands: add "
                    "--decimal point or --decimal comma",
                    cell, numeral.mark);
    }
    if (!is_numeral || !numeral_value(&numeral, value)) {
        return FAIL(failure, STATUS_BAD_INPUT, "'%.80s' is not a number", cell);
    }
    *unit = numeral.unit;
    return true;
}

bool sheet_marks_missing(const Sheet *sheet, size_t column, const mpq_t value)
{
    return sheet->dialect.is_epw && epw_marks_missing(column, rational_nearest(value));
}
