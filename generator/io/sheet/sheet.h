/*
 * A CSV file as people and loggers save it, read as a stream: UTF-8, UTF-16 or a legacy code page;
 * commas, semicolons, tabs or spaces; decimal points or commas; any line ending; a title above the
 * header; blank rows; a header that comes again.
 */
#ifndef IO_SHEET_SHEET_H
#define IO_SHEET_SHEET_H

#include "io/sheet/heading.h"
#include "request/options.h"

#include <gmp.h>
#include <stddef.h>

enum { SHEET_MAX_ROW_BYTES = 65536 };

/* A row of units below the header counts as a title; sheet_header has its units. */
typedef enum { ROW_TITLE, ROW_HEADER, ROW_DATA, ROW_BLANK } RowKind;

typedef struct {
    RowKind kind;
    long line;        /* where it starts, from 1 */
    const char *text; /* as it stands in the file, in its code page, without its ending */
    size_t count;
    char **cells;      /* in UTF-8, without quotes, control characters or spaces around them */
    bool broken_quote; /* a quote is never closed, so the cells are a guess */
} Row;

/* Empty past the end of the row. */
const char *row_cell(const Row *row, size_t column);

/* Without the empty cells at its end. */
size_t row_length(const Row *row);

bool row_has_number(const Row *row);

typedef struct Sheet Sheet;

/* The path "-" is standard input. An empty or binary file is refused. */
Sheet *sheet_open(const char *path, Failure *failure);
void sheet_close(Sheet *sheet);

/* For messages. */
const char *sheet_name(const Sheet *sheet);

/* The latest, which a new `line` tells from the last. Null while the file has shown none. */
const Row *sheet_header(const Sheet *sheet);

/* Empty where the column has none. */
const char *sheet_heading(const Sheet *sheet, size_t column);

/* Refuses a later header that gives the columns other units, or another order, than the first. */
bool sheet_check_header(const Sheet *sheet, Failure *failure);

/* One of the file's first rows, wherever the reading is. Null past the last of them. */
const Row *sheet_preview(const Sheet *sheet, size_t index);

/* How many cells a row of data should have. */
size_t sheet_width(const Sheet *sheet);

/* An estimate, from what has been read so far. Ask before the first row. */
size_t sheet_likely_lines(const Sheet *sheet);

/* From 0 to 1, or -1 where the size of the file is not known. */
double sheet_share_read(const Sheet *sheet);

bool sheet_has_byte_order_mark(const Sheet *sheet);

/* A space stands for any run of spaces. */
char sheet_delimiter(const Sheet *sheet);
char sheet_decimal_mark(const Sheet *sheet);

/* Reads --decimal, for a user who knows better than the first rows show. */
bool sheet_take_decimal_option(Sheet *sheet, const Options *options, Failure *failure);

/*
 * Every row in turn, the title and header too. A row lasts until the next call. Null at the end,
 * with the failure's status STATUS_OK, or where the file cannot be read further.
 */
const Row *sheet_next(Sheet *sheet, Failure *failure);

/*
 * Reads a cell exactly. It may end in a unit, as "48%" does; otherwise `unit` is null. The
 * failure's message has no place: the caller adds the line.
 */
bool sheet_amount(const Sheet *sheet, const char *cell, mpq_t value, const Unit **unit,
                  Failure *failure);

/* Whether the file's format uses that number in that column for a value that is missing. */
bool sheet_marks_missing(const Sheet *sheet, size_t column, const mpq_t value);

#endif
