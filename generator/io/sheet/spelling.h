/* Units as headings, cells and titles spell them. */
#ifndef IO_SHEET_SPELLING_H
#define IO_SHEET_SPELLING_H

#include "request/unit.h"

/* Also "%", "pct", "celsius", "*F" or "psig". Null for any other text. */
const Unit *heading_unit(const char *text);

/* The form of a unit of pressure that counts from 1 atm, or null if it has none. */
const Unit *gauge_unit(const Unit *unit);
bool unit_is_gauge(const Unit *unit);

typedef struct {
    const Unit *unit;   /* null if there is none, or if there are several */
    bool is_in_amounts; /* it only follows numbers, as in "calibrated at 25 °C" */
    bool is_in_prose;   /* it is only a letter with words after it, as in "Unit F failed" */
} Mention;

/* The unit of that dimension that a line of text names. */
Mention unit_mentioned(const char *text, Dimension dimension);

#endif
