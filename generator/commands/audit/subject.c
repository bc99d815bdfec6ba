#include "commands/audit/subject.h"

#include "support/memory.h"
#include "support/sort.h"

#include <stdlib.h>

void numbers_add(Numbers *numbers, double value)
{
    numbers->items = grow_array(numbers->items, numbers->count, sizeof value);
    numbers->items[numbers->count++] = value;
}

void numbers_sort(Numbers *numbers)
{
    if (numbers->count == 0) {
        return;
    }
    sort_rising(numbers->items, numbers->count);
    size_t kept = 1;
    for (size_t index = 1; index < numbers->count; index++) {
        if (numbers->items[index] != numbers->items[kept - 1]) {
            numbers->items[kept++] = numbers->items[index];
        }
    }
    numbers->count = kept;
}

bool subject_evaluate(const AuditSubject *subject, const Scope *scope, const Place places[],
                      size_t count, double results[], Failure *failure)
{
    if (count > 0 && !subject->evaluate(subject->state, scope, places, count, results, failure)) {
        return false;
    }
    for (size_t index = 0; index < count; index++) {
        results[index] = scale_value(scope->result, results[index]);
    }
    return true;
}

void subject_clear(AuditSubject *subject)
{
    if (subject->release != NULL) {
        subject->release(subject->state);
    }
    for (int i = 0; i < MAX_INPUTS; i++) {
        free(subject->landmarks[i].items);
    }
    free(subject->seams.items);
    *subject = (AuditSubject){0};
}

static bool evaluate_reference(void *state, const Scope *scope, const Place places[], size_t count,
                               double results[], Failure *failure)
{
    (void)failure;
    Scope other = *scope;
    other.physics.reference = *(const Reference **)state;
    for (size_t index = 0; index < count; index++) {
        const double value = scope_reference(&other, scope->quantity, &places[index]);
        /* Near a border the two may disagree on whether there is a value: that is no error. */
        const double shown =
            isnan(value) ? scope_reference(scope, scope->quantity, &places[index]) : value;
        results[index] = scale_stored(scope->result, shown);
    }
    return true;
}

AuditSubject subject_of_reference(const Reference *reference)
{
    return (AuditSubject){.state = duplicate(&reference, 1, sizeof(const Reference *)),
                          .evaluate = evaluate_reference,
                          .release = free};
}
