/* The units of a user's own formula. */
#include "request/unit.h"

#include "support/memory.h"
#include "support/text.h"

#include <ctype.h>
#include <pthread.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

typedef struct KeptLabel {
    Unit unit;
    char name[MAX_LABEL + 1];
    char identifier[3 * MAX_LABEL + 1];
    struct KeptLabel *next;
} KeptLabel;

const Unit any_label = {"", "", DIMENSION_LABEL, "1", "0"};

/* A bare % is spelt out, since in a budget it means a share of the value. */
static const char *const spellings[][2] = {{" ", ""},         {"\t", ""},        {"\u00A0", ""},
                                           {"^", ""},         {"\u00B2", "2"},   {"\u00B3", "3"},
                                           {"\u00B5", "u"},   {"\u03BC", "u"},   {"\u03A9", "ohm"},
                                           {"\u2126", "ohm"}, {"\u00B0", "deg"}, {"%", "percent"}};

/* Letter case tells mega from milli, a kilonewton from a knot, and a picoampere from a pascal. */
static bool only_looks_like(const char *typed, const Unit *known)
{
    static const char *const others[] = {"k", "kN", "pA", "fT"};
    bool differs = *known->name == 'm' && strchr(typed, 'M');
    for (size_t i = 0; i < COUNT_OF(others); i++) {
        differs = differs || strcmp(typed + strspn(typed, " \t"), others[i]) == 0;
    }
    return differs;
}

static char *plain_label(const char *typed)
{
    const Unit *known = unit_find(typed);
    /* A bare "deg" is an angle, though it is found as no unit. */
    if (known && *known->name && !only_looks_like(typed, known)) {
        return text_format("%s", known->name);
    }
    Text plain = {0};
    while (*typed) {
        size_t i = 0;
        while (i < COUNT_OF(spellings) && !text_starts_with(typed, spellings[i][0])) {
            i++;
        }
        if (i < COUNT_OF(spellings)) {
            text_add(&plain, "%s", spellings[i][1]);
            typed += strlen(spellings[i][0]);
        } else {
            text_add_bytes(&plain, typed++, 1);
        }
    }
    return text_take(&plain);
}

/* Nothing in it can end a comment, or be read as a part of the number before it. */
static bool is_sound(const char *name)
{
    bool sound = strlen(name) <= MAX_LABEL && !isdigit((unsigned char)*name) &&
                 !(tolower((unsigned char)*name) == 'e' && isdigit((unsigned char)name[1]));
    for (const char *at = name; sound && *at; at++) {
        sound = isalnum((unsigned char)*at) || *at == '%' ||
                (*at == '/' && at > name && isalpha((unsigned char)at[1]));
    }
    return sound;
}

static KeptLabel *label_new(const char *name)
{
    KeptLabel *label = allocate(1, sizeof *label);
    Phrase identifier = {""};
    for (const char *at = name; *at; at++) {
        phrase_add(&identifier, *at == '/' ? "_per_" : "%c", tolower((unsigned char)*at));
    }
    const Unit *known = unit_find(name);
    snprintf(label->name, sizeof label->name, "%s", name);
    snprintf(label->identifier, sizeof label->identifier, "%.*s", 3 * MAX_LABEL,
             known && strcmp(known->name, name) == 0 ? known->identifier : identifier.text);
    label->unit = (Unit){label->name, label->identifier, DIMENSION_LABEL, "1", "0"};
    return label;
}

const Unit *unit_label(const char *typed)
{
    static pthread_mutex_t lock = PTHREAD_MUTEX_INITIALIZER;
    static KeptLabel *first;
    char *name = plain_label(typed);
    pthread_mutex_lock(&lock);
    KeptLabel *kept = first;
    while (kept && strcmp(kept->name, name) != 0) {
        kept = kept->next;
    }
    if (!kept && is_sound(name)) {
        kept = label_new(name);
        kept->next = first;
        first = kept;
    }
    pthread_mutex_unlock(&lock);
    free(name);
    return kept ? &kept->unit : NULL;
}

bool label_parse(const char *name, const Unit *base, const Unit **unit, Failure *failure)
{
    const Unit *label = unit_label(name);
    if (!label) {
        return FAIL(failure, STATUS_BAD_INPUT,
                    "'%.40s' is no unit: that has up to %d letters, digits and slashes, as in V or "
                    "m/s2",
                    name, MAX_LABEL);
    }
    if (base != &any_label && label != base) {
        return FAIL(failure, STATUS_BAD_INPUT,
                    "this is in %s, but %s%s, and a formula converts nothing: give an input's "
                    "range and format one unit, and so the result's format and budget",
                    label->name, *base->name ? "should be in " : "should have no unit", base->name);
    }
    *unit = label;
    return true;
}
