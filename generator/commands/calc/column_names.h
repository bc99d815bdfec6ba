/* What the heading of a log's column says that it holds. */
#ifndef COMMANDS_CALC_COLUMN_NAMES_H
#define COMMANDS_CALC_COLUMN_NAMES_H

#include "commands/calc/air.h"
#include "io/sheet/heading.h"

/* In rising order of trust. */
typedef enum {
    MATCH_NONE,
    MATCH_UNIT,   /* "Channel 1 (C)" */
    MATCH_SYMBOL, /* "T_SHT40_1" */
    MATCH_WORD,   /* "Ch:1 - Temperature" */
    MATCH_NAME    /* "Temperature" */
} Match;

/* Reads the heading, and finds a unit in it that only this reading makes plain, as in "TempF". */
Match heading_match(Heading *heading, const char *cell, ReadingId id);

/* Whether any text has a usual name of the reading among its words. */
bool heading_mentions(const Heading *heading, ReadingId id);

/* The unit may be null. */
bool unit_measures(const Unit *unit, ReadingId id);

#endif
