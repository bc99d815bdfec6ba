#include "support/names.h"

#include "support/text.h"

#include <ctype.h>
#include <string.h>

enum { MAX_NAME = 63, MAX_LISTED = 16, SHORTEST_PART = 2 };

static int folded(char letter)
{
    return letter == '_' || letter == ' ' ? '-' : tolower((unsigned char)letter);
}

static bool starts_with(const char *text, const char *start)
{
    while (*start && folded(*text) == folded(*start)) {
        text++;
        start++;
    }
    return !*start;
}

bool names_equal(const char *typed, const char *name)
{
    return strlen(typed) == strlen(name) && starts_with(name, typed);
}

static bool is_part_of(const char *name, const char *part)
{
    for (; *name; name++) {
        if (starts_with(name, part)) {
            return true;
        }
    }
    return false;
}

static size_t least(size_t a, size_t b)
{
    return a < b ? a : b;
}

/* Insertions, deletions, replacements and swaps of neighbours. Above `most`, only roughly. */
static size_t edit_distance(const char *a, const char *b, size_t most)
{
    size_t a_length = least(strlen(a), MAX_NAME);
    size_t b_length = least(strlen(b), MAX_NAME);
    if (a_length > b_length + most || b_length > a_length + most) {
        return most + 1;
    }
    size_t edits[MAX_NAME + 1][MAX_NAME + 1] = {{0}};
    for (size_t i = 0; i <= a_length; i++) {
        for (size_t j = 0; j <= b_length; j++) {
            if (i == 0 || j == 0) {
                edits[i][j] = i + j;
                continue;
            }
            size_t best = edits[i - 1][j - 1] + (folded(a[i - 1]) != folded(b[j - 1]));
            best = least(best, least(edits[i - 1][j], edits[i][j - 1]) + 1);
            if (i > 1 && j > 1 && folded(a[i - 1]) == folded(b[j - 2]) &&
                folded(a[i - 2]) == folded(b[j - 1])) {
                best = least(best, edits[i - 2][j - 2] + 1);
            }
            edits[i][j] = best;
        }
    }
    return edits[a_length][b_length];
}

const char *names_nearest(const char *typed, const char *const names[], size_t count)
{
    size_t length = strlen(typed);
    const char *nearest = NULL;
    size_t fewest = length / 3 + 1;
    for (size_t i = 0; i < count; i++) {
        size_t edits = edit_distance(typed, names[i], fewest);
        if (edits < fewest || (nearest && edits == fewest && starts_with(names[i], typed))) {
            fewest = edits;
            nearest = names[i];
        }
    }
    for (size_t i = 0; i < count && !nearest && length >= SHORTEST_PART; i++) {
        nearest = is_part_of(names[i], typed) ? names[i] : NULL;
    }
    return nearest;
}

int names_find(const char *kind, const char *typed, const char *const names[], size_t count,
               Failure *failure)
{
    for (size_t i = 0; i < count; i++) {
        if (names_equal(typed, names[i])) {
            return (int)i;
        }
    }
    const char *nearest = names_nearest(typed, names, count);
    Text advice = {0};
    if (nearest) {
        text_add(&advice, "did you mean '%s'?", nearest);
    }
    if (!nearest || count <= MAX_LISTED) {
        text_add(&advice, "%s choices are", nearest ? " The" : "the");
        for (size_t i = 0; i < count; i++) {
            text_add(&advice, "%s %s", i > 0 ? "," : "", names[i]);
        }
    }
    failure_set(failure, STATUS_BAD_INPUT, "unknown %s '%.80s': %s", kind, typed, advice.data);
    text_free(&advice);
    return -1;
}
