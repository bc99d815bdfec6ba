/* Which figures the calculator shows, in which units, and their values for a state of air. */
#ifndef COMMANDS_CALC_RESULTS_H
#define COMMANDS_CALC_RESULTS_H

#include "commands/calc/air.h"
#include "request/options.h"

enum { MAX_FIGURES = MAX_QUANTITIES + 3, MAX_DIGITS = 25 };

/* A quantity, or else one of the air's own temperature, humidity and pressure. */
typedef struct {
    const Term *term;
    const Quantity *quantity; /* null for an input */
    const Input *input;
    const Unit *base;
    const Unit *unit;
} Figure;

static inline bool figure_has(const Figure *figure, QuantityTrait trait)
{
    return figure->quantity && quantity_has(figure->quantity, trait);
}

typedef struct {
    int count;
    Figure figures[MAX_FIGURES];
    bool asked;       /* by name; otherwise they are all that the readings allow */
    bool lacks_input; /* that is why selection_from_options failed */
    int digits;
    bool borrows_greenspan; /* for the enhancement factor, since no other was chosen */
} Selection;

extern const Option selection_options[];

/* Reads the operands and selection_options. Refuses a quantity that needs more than is given. */
bool selection_from_options(Selection *selection, const Options *options, const Readings *readings,
                            Failure *failure);

/* Whether a figure depends on this reading, be it by way of the measure of humidity. */
bool selection_needs(const Selection *selection, const Physics *physics, const Readings *readings,
                     ReadingId id);

/* Reads --units. */
bool inch_pound_from_options(bool *inch_pound, const Options *options, Failure *failure);

/* The base unit, or its inch-pound counterpart. */
const Unit *display_unit(const Term *term, bool inch_pound);

/* The air's physics, as this figure's unit and quantity adjust it. */
Physics figure_physics(const Selection *selection, const Figure *figure, const Physics *physics);

/* In the figure's unit. Returns null, or why it is undefined. */
const char *figure_value(mpfr_t result, const Selection *selection, const Figure *figure,
                         const Air *air);

/* To that many significant digits, but with all of the whole part. The caller frees it. */
char *digits_text(const mpfr_t value, int digits);

#endif
