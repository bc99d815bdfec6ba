/* The name and the unit in a column's heading. */
#ifndef IO_SHEET_HEADING_H
#define IO_SHEET_HEADING_H

#include "io/sheet/spelling.h"

/* "Dry-bulb (°C)", "dry_bulb_C" and "Dry bulb [C]" all have the name "drybulb" and the unit "C". */
typedef struct {
    char name[64];   /* letters and digits only, in lower case */
    char unit[32];   /* empty if the heading gives none */
    char words[128]; /* all of it, in lower case: "Ch1 AirTemp (C)" is "ch 1 air temp c" */
} Heading;

Heading heading_read(const char *cell);

/* Whether a word, or a run of words, spells one of the names. Spaces set those apart. */
bool heading_has(const Heading *heading, const char *names);

/* What follows the name, if the words start with it, whatever their spaces. Otherwise null. */
const char *words_after(const char *words, const char *name, size_t length);
const char *next_word(const char *words);

/* Whether the cell names a power of ten, as in "Temp x10" or "RH (0.1 %)". */
bool heading_suggests_scale(const char *cell);

bool heading_says_gauge(const Heading *heading);

/* The unit, or its gauge form if the heading says so. Null if it has none. */
const Unit *heading_gauge_unit(const Heading *heading, const Unit *unit);

#endif
