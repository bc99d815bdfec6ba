/* Numbers and places in words, the same in reports, plots and pages. */
#ifndef COMMANDS_AUDIT_WORDING_H
#define COMMANDS_AUDIT_WORDING_H

#include "commands/audit/findings.h"

/* The format of the label that starts a line of a report. */
#define LABEL "  %-16s"

/* "temperature -5.3 C". Unless `precise`, it is rounded to about three digits. */
Phrase place_words(const Scope *scope, const Place *place, bool precise);

/* "temperature -20..50 C, pressure 101325 Pa" */
Phrase ranges_words(const Scope *scope);

/* "-20..50 C", for the first input that varies. */
Phrase first_range_words(const Scope *scope);

/* The reference's name, or "its definition" for a quantity that takes none. */
const char *reference_words(const Scope *scope);

/* "saturation-pressure over ice" */
Phrase quantity_words(const Scope *scope);

/* An error in the subject's unit, or as a percentage: the number that the words below show. */
double error_shown(const Scope *scope, double error, ErrorSize size);
const char *error_unit(const Scope *scope, ErrorSize size);

/* "0.0829 %", "6.91 Pa" or "unbounded"; and the same with a sign. */
Phrase error_words(const Scope *scope, double error, ErrorSize size);
Phrase signed_error_words(const Scope *scope, double error, ErrorSize size);

/* The worst error in its usual size. */
Phrase worst_words(const Findings *findings);

#endif
