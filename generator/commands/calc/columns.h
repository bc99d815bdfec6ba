/* Which columns of a log say what about the air. */
#ifndef COMMANDS_CALC_COLUMNS_H
#define COMMANDS_CALC_COLUMNS_H

#include "commands/calc/column_names.h"
#include "io/sheet/sheet.h"
#include "request/options.h"
#include "support/string_list.h"

/* Where the unit of a column comes from. */
typedef enum {
    UNIT_ASSUMED,
    UNIT_IN_TITLE,
    UNIT_IN_CELLS,
    UNIT_IN_HEADING,
    UNIT_BY_USER
} UnitSource;

typedef struct {
    bool used;
    bool named;    /* by the user */
    bool numbered; /* by the user, so it stays where it is under a later header */
    Match match;
    size_t index;
    Heading heading;
    size_t other_match; /* 1 + the index of another column that could be meant, or 0 */
    const Unit *unit;   /* null while there is none */
    UnitSource source;
    long title_line;     /* that gives the unit */
    bool title_names_it; /* which then counts for more than a title about units at large */
    size_t unit_column;  /* 1 + the index of a column that gives the unit, row by row; or 0 */
} Column;

/*
 * Takes the columns that --column names, then looks for the usual headings of what is still not
 * given. Marks each as given.
 */
bool columns_find(Column columns[READING_COUNT], Readings *readings, const Sheet *sheet,
                  const Options *options, Failure *failure);

/* Finds the same columns under a later header. If one is not there, none is changed. */
bool columns_follow(Column columns[READING_COUNT], const Sheet *sheet);

/* If the temperature or the humidity was not found, the failure comes to say so. */
void columns_explain_missing(const Readings *readings, const Sheet *sheet, Failure *failure);

/* `what` follows the word "column" in the message. */
void columns_refuse_absent(const Sheet *sheet, const char *what, ReadingId id, Failure *failure);

/* Gives each column in use its unit. Refuses one whose heading is ambiguous, or has no unit. */
bool columns_settle(Column columns[READING_COUNT], const Sheet *sheet, Failure *failure);

/* Takes a unit that a row of words states. With `is_later`, it may replace that of a heading. */
bool columns_heed(Column columns[READING_COUNT], const Row *row, bool is_later);

/* Adds a warning for each unit that the file speaks against. */
void columns_doubt(const Column columns[READING_COUNT], const Sheet *sheet, Strings *warnings);

/* Reads the columns of one row, and says whether a number looks like a logger's mark for none. */
bool columns_read(const Column columns[READING_COUNT], Readings *readings, const Sheet *sheet,
                  const Row *row, bool *may_be_missing, Failure *failure);

/* Such as "temperature from 'Dry-bulb' in C, humidity from 'RH' in %RH". The caller frees it. */
char *columns_text(const Column columns[READING_COUNT], const Sheet *sheet);

#endif
