/* A sensor log, row by row, with reference columns added to it. */
#ifndef COMMANDS_CALC_LOG_H
#define COMMANDS_CALC_LOG_H

#include "commands/calc/columns.h"
#include "commands/calc/fast/fast.h"
#include "support/text.h"

/* Rows of one kind. */
typedef struct {
    long count;
    long first_line;
} RowCount;

typedef struct {
    Sheet *sheet;
    Physics physics;
    Readings readings;
    Column columns[READING_COUNT];
    Selection selection;
    bool clamps;
    Air air;
    Fast *fast;        /* null while MPFR alone is quicker */
    long header_line;  /* of the header that the columns follow */
    bool lost_columns; /* that header lacks one of them */

    /* For standard error. Whoever prints them empties them. */
    Strings notes, warnings;

    /* For log_sum_up. */
    char *last_reading; /* the note on which columns are read */
    long good_rows, bad_rows;
    long remarks; /* on single rows, shown or not */
    RowCount clamped, clampable;
    RowCount doubtful;        /* with results from what may be a mark for a missing value */
    bool humidity_passed_one; /* if it never does, it is probably a fraction */
    bool met_high_pressure;
} Log;

extern const Option log_options[];

/* The caller closes the log, whatever the outcome. */
bool log_open(Log *log, const Options *options, Failure *failure);
void log_close(Log *log);

/* Adds the row to `line`, with its results. Where some are missing, a warning says why. */
void log_extend_row(Log *log, const Row *row, Text *line);

/* Adds the warnings on the log as a whole. Fails if no row could be used. */
bool log_sum_up(Log *log, Failure *failure);

/* Adds a note on the columns that are read, unless it would be the same as the last. */
void log_note_columns(Log *log);

/* Only the first few remarks on single rows are shown. Whether the next one is. */
bool log_shows_remark(const Log *log);

#endif
