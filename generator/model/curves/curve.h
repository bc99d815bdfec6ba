/*
 * A real function of one variable, as a certified model: polynomial pieces whose coefficients and
 * remainders come from MPFI. It answers in nanoseconds what the reference answers in microseconds,
 * with the same bits on every machine. A curve is immutable, so threads may share it.
 *
 * Beyond its domain a curve keeps the value at the nearer end.
 */
#ifndef MODEL_CURVES_CURVE_H
#define MODEL_CURVES_CURVE_H

#include "support/range.h"

#include <stddef.h>

typedef struct Curve Curve;

struct Callees;

/* `text` is an expression in t; `callees` may be null. Null unless it is finite on the domain. */
Curve *curve_new(const char *text, const struct Callees *callees, Range domain);

/* The text as a curve reads it: es(t) becomes its formula. Null where it does not parse. */
struct Expression *curve_parse(const char *text, const struct Callees *callees);

/*
 * The inverse of `text`, which rises over `values` (apart from small jumps at its seams). At a seam
 * the upper branch is used from its own first value up, and the lower one is clamped to the seam.
 */
Curve *curve_new_inverse(const char *text, Range values);

void curve_free(Curve *curve);

Range curve_domain(const Curve *curve);

/* Not certified, but within curve_enclosure of the same point: about 1e-12 of the value. */
double curve_value(const Curve *curve, double x);
double curve_slope(const Curve *curve, double x);

/* Each encloses the true function over all of x, and is tight for wide and narrow x alike. */
Range curve_enclosure(const Curve *curve, Range x);
Range curve_slope_enclosure(const Curve *curve, Range x); /* holds 0 where x leaves the domain */

/* Encloses f(a + d) - f(a) for a in x and d in step, jumps included. Exactly 0 where step is. */
Range curve_change(const Curve *curve, Range x, Range step);

/* Bounds the sag: the distance between the function and its chord over x, jumps included. */
double curve_sag(const Curve *curve, Range x);

/* Over x, the function is a smooth one, apart from its kinks and jumps. */
typedef struct {
    Range curvature; /* f''(x) lies in curvature + third (x - centre) */
    double third;
    double kinks; /* bounds the sum of the sudden changes of slope */
    double jumps; /* the same for the value */
} Bend;

Bend curve_bend(const Curve *curve, Range x, double centre);

/* Where a branch of the expression ends inside the domain, in rising order. */
typedef struct {
    double at;
    double jump;       /* the value above, minus the value below */
    double slope_jump; /* the same for the slope */
} Seam;

const Seam *curve_seams(const Curve *curve, size_t *count);

#endif
