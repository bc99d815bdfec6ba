/* Doubles in order. None may be a NaN. */
#ifndef SUPPORT_SORT_H
#define SUPPORT_SORT_H

#include <stddef.h>

void sort_rising(double values[], size_t count);

/* Reorders the values. NaN if there are none. */
double median_of(double values[], size_t count);

#endif
