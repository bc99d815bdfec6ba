/* One state of air, from a temperature, a pressure and any one measure of its humidity. */
#ifndef COMMANDS_CALC_AIR_H
#define COMMANDS_CALC_AIR_H

#include "reference/quantity.h"
#include "request/unit.h"

/* What a user can say about air. */
typedef enum {
    READING_HUMIDITY,
    READING_DEW_POINT,
    READING_FROST_POINT,
    READING_WET_BULB,
    READING_VAPOR_PRESSURE,
    READING_MIXING_RATIO,
    READING_ABSOLUTE_HUMIDITY,
    READING_PPM_VOLUME,
    READING_ENTHALPY,
    READING_TEMPERATURE, /* the first that is no measure of humidity */
    READING_PRESSURE,
    READING_ALTITUDE,
#define INPUT(...)
#define FURTHER_INPUT(placeholder, help, identifier, ...) READING_##identifier,
#include "reference/inputs.def"
    READING_COUNT,
    MEASURE_COUNT = READING_TEMPERATURE
} ReadingId;

enum { ATMOSPHERE = 101325 }; /* in Pa: the pressure, unless one is given */

const Term *reading_term(ReadingId id);
const Unit *reading_base(ReadingId id);

/* Null for a measure of humidity that is no input, but a quantity. */
const Input *reading_input(ReadingId id);

typedef struct {
    mpq_t value[READING_COUNT];      /* in base units */
    const Unit *unit[READING_COUNT]; /* in which each came; null if it is not given */
    bool is_asked[READING_COUNT];    /* a quantity that the user has named takes it */
} Readings;

void readings_init(Readings *readings);
void readings_clear(Readings *readings);

/* Whether a named quantity needs both. Otherwise an altitude only stands for a pressure. */
bool readings_take_pressure_and_altitude(const Readings *readings);

/* The first measure of humidity that is given, or READING_COUNT. */
ReadingId readings_measure(const Readings *readings);

/* Whether the readings fix this input. The pressure always is: 1 atm by default. */
bool readings_fix(const Readings *readings, const Input *input);

/*
 * Moves a humidity that is outside 0..100 %RH by at most 10, as a sensor's is in fog or dry gas, to
 * 0 or 100. Returns whether it did.
 */
bool readings_clamp(Readings *readings);

/* Refuses a temperature, a pressure or a speed that is too low to exist. */
bool readings_check_signs(const Readings *readings, Failure *failure);

/* The physics of a value in this unit: Btu/lb are zero at 0 F, and vol% are of the whole. */
Physics physics_in_unit(const Physics *physics, const Unit *unit);

typedef struct {
    Physics physics; /* its humidity_over is that of the humidity in `inputs` */
    Inputs inputs;   /* which the owner initialises and clears */
} Air;

/* Refuses air that cannot exist, or that the reference does not cover, and says why. */
bool air_from_readings(Air *air, const Physics *physics, const Readings *readings,
                       Failure *failure);

/*
 * The vapour pressure that a measure stands for, possible or not, at the air's temperature and
 * pressure. Returns null, or why there is none.
 */
const char *air_vapor_pressure(mpfr_t result, const Air *air, ReadingId measure, const mpq_t value);

#endif
