#include "support/sort.h"

#include <math.h>
#include <stdlib.h>

static int compare(const void *left, const void *right)
{
    const double a = *(const double *)left;
    const double b = *(const double *)right;
    return (a > b) - (a < b);
}

void sort_rising(double values[], size_t count)
{
    qsort(values, count, sizeof *values, compare);
}

double median_of(double values[], size_t count)
{
    if (count == 0) {
        return NAN;
    }
    sort_rising(values, count);
    return 0.5 * values[(count - 1) / 2] + 0.5 * values[count / 2];
}
