/* Exact numbers as people type them: alone, with a unit, or as a range. */
#ifndef REQUEST_AMOUNT_H
#define REQUEST_AMOUNT_H

#include "reference/decimal.h"
#include "request/unit.h"
#include "support/range.h"

/* Of the numerator and of the denominator, in lowest terms. */
enum { MAX_NUMBER_DIGITS = 40 };

/* Reads a decimal ("-1.5e3") or a quotient of two ("175/65535"), and moves the cursor past it. */
bool number_scan(const char **cursor, mpq_t value);

/* The same for a whole text, which may have spaces around it. */
bool number_parse(const char *text, mpq_t value);

/* Exact: a decimal where there is one, otherwise a quotient. The caller frees it. */
char *number_text(const mpq_t value);

/*
 * Reads "1013.25hPa" into the `base` unit. Only a temperature (C), a humidity (%RH), a length (m)
 * or a pure number may go without its unit. `typed`, unless null, gets the unit that was used.
 */
bool amount_parse(const char *text, const Unit *base, mpq_t value, const Unit **typed,
                  Failure *failure);

/* The same for "300..1100hPa". A single amount gives both ends. */
bool amount_parse_range(const char *text, const Unit *base, mpq_t low, mpq_t high,
                        const Unit **typed, Failure *failure);

/* The same into the nearest doubles, with the base unit by its name. */
bool amount_parse_doubles(const char *text, const char *base, Range *range, Failure *failure);

/* Only the unit: the `length` bytes that follow a number. */
bool amount_parse_unit(const char *suffix, size_t length, const Unit *base, const Unit **unit,
                       Failure *failure);

/* Text that amount_parse_range reads back exactly, in `unit`. The caller frees it. */
char *amount_range_text(const mpq_t low, const mpq_t high, const Unit *base, const Unit *unit);

#endif
