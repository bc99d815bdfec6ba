#include "io/sheet/spelling.h"

#include "support/memory.h"

#include <ctype.h>
#include <stdio.h>
#include <string.h>
#include <strings.h>

enum { LONGEST_SPELLING = 32 };

/* Each is shifted by 101325 Pa, and named as its absolute unit with a g. */
static const Unit gauge_units[] = {
    {"Pag", "", DIMENSION_PRESSURE, "1", "101325"},
    {"hPag", "", DIMENSION_PRESSURE, "100", "1013.25"},
    {"mbarg", "", DIMENSION_PRESSURE, "100", "1013.25"},
    {"kPag", "", DIMENSION_PRESSURE, "1e3", "101.325"},
    {"MPag", "", DIMENSION_PRESSURE, "1e6", "0.101325"},
    {"barg", "", DIMENSION_PRESSURE, "1e5", "1.01325"},
    {"psig", "", DIMENSION_PRESSURE, "4.4482216152605/0.00064516", "65.370837/4.4482216152605"},
};

bool unit_is_gauge(const Unit *unit)
{
    return unit->dimension == DIMENSION_PRESSURE && strcmp(unit->shift, "0") != 0;
}

const Unit *gauge_unit(const Unit *unit)
{
    for (size_t i = 0; i < COUNT_OF(gauge_units); i++) {
        if (strncmp(gauge_units[i].name, unit->name, strlen(unit->name)) == 0) {
            return &gauge_units[i];
        }
    }
    return NULL;
}

static bool is_one_of(const char *text, const char *const words[])
{
    while (*words && strcasecmp(text, *words) != 0) {
        words++;
    }
    return *words != NULL;
}

static const Unit *named_unit(const char *text)
{
    static const char *const words[][2] = {
        {"%", "%RH"},     {"pct", "%RH"},        {"percent", "%RH"},      {"%r.h.", "%RH"},
        {"%rF", "%RH"},   {"% rF", "%RH"},       {"%r.F.", "%RH"},        {"% r.F.", "%RH"},
        {"%HR", "%RH"},   {"celsius", "C"},      {"fahrenheit", "F"},     {"kelvin", "K"},
        {"mb", "mbar"},   {"millibars", "mbar"}, {"ppmv", "ppm"},         {"g_kg", "g/kg"},
        {"g_m3", "g/m3"}, {"kj_kg", "kJ/kg"},    {"meters/second", "m/s"}};
    for (size_t i = 0; i < COUNT_OF(words); i++) {
        if (strcasecmp(text, words[i][0]) == 0) {
            return unit_find(words[i][1]);
        }
    }
    const Unit *unit = unit_find(text);
    return unit && unit->name[0] ? unit : NULL;
}

/* Loggers write the degree sign as a word, a star or an o, and code pages garble it. */
static const Unit *degrees(const char *text)
{
    static const char *const words[] = {"degrees", "degree", "deg", "grad"};
    const char *scale = text + (strcmp(text, "oC") == 0 || strcmp(text, "oF") == 0);
    for (size_t i = 0; i < COUNT_OF(words) && scale == text; i++) {
        scale += strncasecmp(text, words[i], strlen(words[i])) == 0 ? strlen(words[i]) : 0;
    }
    while ((unsigned char)*scale >= 0x80 ||
           (*scale && strchr(scale > text ? "*?'`._ " : "*?'`", *scale))) {
        scale++;
    }
    const Unit *unit = scale > text ? named_unit(scale) : NULL;
    return unit && (unit == unit_find("C") || unit == unit_find("F")) ? unit : NULL;
}

/* Such as "psig", "bar(g)", "kPa gauge" or "bar abs". */
static const Unit *qualified_pressure(const char *text)
{
    static const char *const gauge[] = {"g", "gauge", "gage", NULL};
    static const char *const absolute[] = {"a", "abs", "absolute", NULL};
    char letters[LONGEST_SPELLING + 1];
    size_t length = 0;
    for (; *text && length < LONGEST_SPELLING; text++) {
        if (!strchr(" ()._-", *text)) {
            letters[length++] = *text;
        }
    }
    letters[length] = '\0';
    for (size_t end = length; end-- > 1;) {
        const bool is_gauge = is_one_of(letters + end, gauge);
        if (is_gauge || is_one_of(letters + end, absolute)) {
            letters[end] = '\0';
            const Unit *unit = unit_find(letters);
            const bool is_pressure = unit && unit->dimension == DIMENSION_PRESSURE;
            return !is_pressure ? NULL : is_gauge ? gauge_unit(unit) : unit;
        }
    }
    return NULL;
}

const Unit *heading_unit(const char *text)
{
    text += strspn(text, " ");
    /* The rest of a date or a time is no unit, and is met in every row. */
    if (!*text ||
        (*text != '%' && ispunct((unsigned char)*text) && isdigit((unsigned char)text[1]))) {
        return NULL;
    }
    const Unit *unit = named_unit(text);
    unit = unit ? unit : degrees(text);
    return unit ? unit : qualified_pressure(text);
}

/* A lone letter is a unit only after a word that leads to one. */
static bool introduces_unit(const char *word)
{
    static const char *const words[] = {"unit",    "units", "scale",   "in",   "deg",  "degree",
                                        "degrees", "t",     "einheit", "tair", "airt", NULL};
    return is_one_of(word, words) || strncasecmp(word, "temp", 4) == 0;
}

Mention unit_mentioned(const char *text, Dimension dimension)
{
    static const char separators[] = " \t,;:=()[]{}_\"#";
    Mention mention = {NULL, true, true};
    char before[LONGEST_SPELLING] = "";
    for (text += strspn(text, separators); *text; text += strspn(text, separators)) {
        char token[LONGEST_SPELLING];
        const size_t length = strcspn(text, separators);
        snprintf(token, sizeof token, "%.*s", (int)length, text);
        text += length;
        const size_t digits = strspn(token, "+-.0123456789");
        const bool in_amount = digits > 0 || isdigit((unsigned char)before[before[0] == '-']);
        const char *word = token + digits;
        const bool is_letter = isalpha((unsigned char)word[0]) && !word[1];
        const Unit *unit = !is_letter || introduces_unit(before) ? heading_unit(word) : NULL;
        if (unit && unit->dimension == dimension) {
            if (mention.unit && mention.unit != unit) {
                return (Mention){0};
            }
            const bool in_prose = is_letter && text[0] == ' ' && isalpha((unsigned char)text[1]);
            mention = (Mention){unit, mention.is_in_amounts && in_amount,
                                mention.is_in_prose && in_prose};
        }
        /* In "Channel 1: °F", the number is not that of an amount. */
        snprintf(before, sizeof before, "%s",
                 digits > 0 && !(text[0] == ' ' && text[strspn(text, " ")] != '(') ? "" : token);
    }
    return mention;
}
