#include "io/sheet/heading.h"

#include "support/memory.h"

#include <ctype.h>
#include <stdio.h>
#include <string.h>

/* Leaves the text, without spaces at its end, in the heading's unit. Returns whether it is one. */
static bool try_unit(Heading *heading, const char *text, size_t length)
{
    while (length > 0 && text[length - 1] == ' ') {
        length--;
    }
    snprintf(heading->unit, sizeof heading->unit, "%.*s", (int)length, text);
    const Unit *unit = heading_unit(heading->unit);
    if (unit) {
        snprintf(heading->unit, sizeof heading->unit, "%s", unit->name);
    }
    return unit != NULL;
}

/* Where a unit starts that runs to the end of the text; its length if there is none. */
static size_t find_trailing_unit(Heading *heading, const char *text, size_t length)
{
    size_t first = length > sizeof heading->unit ? length - sizeof heading->unit : 1;
    for (size_t i = first; i < length; i++) {
        bool is_apart = !isalnum((unsigned char)text[i - 1]) || !isalnum((unsigned char)text[i]);
        if (is_apart && try_unit(heading, text + i, length - i)) {
            return i;
        }
    }
    heading->unit[0] = '\0';
    return length;
}

/* What stands in brackets is taken for the unit even if unknown, so that it is not ignored. */
static void find_bracketed_unit(Heading *heading, const char *open)
{
    for (; *open; open += 1 + strcspn(open + 1, "([{")) {
        if (try_unit(heading, open + 1, strcspn(open + 1, ")]}"))) {
            return;
        }
    }
}

/* In "Probe C (F)", the brackets have the unit. */
static void prefer_bracketed_unit(Heading *heading, const char *open)
{
    Heading inside = {0};
    find_bracketed_unit(&inside, open);
    const Unit *unit = heading_unit(inside.unit);
    if (unit && unit->dimension == heading_unit(heading->unit)->dimension) {
        memcpy(heading->unit, inside.unit, sizeof heading->unit);
    }
}

static bool starts_word(unsigned char before, unsigned char letter)
{
    return !isalnum(before) || !isdigit(before) != !isdigit(letter) ||
           (islower(before) && isupper(letter));
}

static void find_words(Heading *heading, const char *cell)
{
    const unsigned char accented = 0xC3; /* starts a Latin letter, which is left out of its word */
    size_t used = 0;
    unsigned char before = ' ';
    for (const unsigned char *at = (const unsigned char *)cell;
         *at && used + 2 < sizeof heading->words; at++) {
        if (*at == accented && at[1]) {
            at++;
            continue;
        }
        if (isalnum(*at) && used > 0 && starts_word(before, *at)) {
            heading->words[used++] = ' ';
        }
        if (isalnum(*at)) {
            heading->words[used++] = (char)tolower(*at);
        }
        before = *at;
    }
}

Heading heading_read(const char *cell)
{
    Heading heading = {0};
    size_t bracket = strcspn(cell, "([{");
    size_t length = find_trailing_unit(&heading, cell, bracket);
    if (length == bracket) {
        find_bracketed_unit(&heading, cell + bracket);
    } else {
        prefer_bracketed_unit(&heading, cell + bracket);
    }
    size_t used = 0;
    for (size_t i = 0; i < length && used + 1 < sizeof heading.name; i++) {
        if (isalnum((unsigned char)cell[i])) {
            heading.name[used++] = (char)tolower((unsigned char)cell[i]);
        }
    }
    find_words(&heading, cell);
    const Unit *unit = heading_unit(heading.unit);
    if (unit) {
        unit = heading_gauge_unit(&heading, unit);
        snprintf(heading.unit, sizeof heading.unit, "%s", unit ? unit->name : "gauge");
    }
    return heading;
}

const char *words_after(const char *words, const char *name, size_t length)
{
    for (size_t i = 0; i < length; i++, words++) {
        words += i > 0 && *words == ' ';
        if (*words != name[i]) {
            return NULL;
        }
    }
    return words;
}

const char *next_word(const char *words)
{
    words += strcspn(words, " ");
    return words + (*words == ' ');
}

bool heading_has(const Heading *heading, const char *names)
{
    for (const char *name = names; *name; name = next_word(name)) {
        for (const char *word = heading->words; *word; word = next_word(word)) {
            const char *end = words_after(word, name, strcspn(name, " "));
            if (end && (*end == ' ' || !*end)) {
                return true;
            }
        }
    }
    return false;
}

bool heading_suggests_scale(const char *cell)
{
    static const char *const factors[] = {"0.1",  "0.01", "0.001", "0,1",
                                          "0,01", "*10",  "/10",   "×10"};
    for (size_t i = 0; i < COUNT_OF(factors); i++) {
        const char *at = strstr(cell, factors[i]);
        if (at && (at == cell || factors[i][0] != '0' || !isdigit((unsigned char)at[-1]))) {
            return true;
        }
    }
    const Heading heading = heading_read(cell);
    return heading_has(&heading, "x10 x100 x1000 tenths hundredths");
}

bool heading_says_gauge(const Heading *heading)
{
    return heading_has(heading, "gauge gage overpressure berdruck psig barg mbarg kpag mpag");
}

const Unit *heading_gauge_unit(const Heading *heading, const Unit *unit)
{
    return unit->dimension == DIMENSION_PRESSURE && heading_says_gauge(heading) ? gauge_unit(unit)
                                                                                : unit;
}
