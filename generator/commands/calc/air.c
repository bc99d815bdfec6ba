#include "commands/calc/air.h"

#include "reference/decimal.h"
#include "reference/saturation_law.h"
#include "reference/wet_bulb.h"

/* Each given is an input of some quantity, or else a quantity. */
static const struct {
    const Input *input;
    const char *quantity;
} meanings[READING_COUNT] = {
    [READING_HUMIDITY] = {.input = &humidity_input},
    [READING_DEW_POINT] = {.input = &dew_point_input},
    [READING_FROST_POINT] = {.quantity = "frost-point"},
    [READING_WET_BULB] = {.input = &wet_bulb_input},
    [READING_VAPOR_PRESSURE] = {.input = &vapor_pressure_input},
    [READING_MIXING_RATIO] = {.quantity = "mixing-ratio"},
    [READING_ABSOLUTE_HUMIDITY] = {.quantity = "absolute-humidity"},
    [READING_PPM_VOLUME] = {.quantity = "ppm-volume"},
    [READING_ENTHALPY] = {.quantity = "enthalpy"},
    [READING_TEMPERATURE] = {.input = &temperature_input},
    [READING_PRESSURE] = {.input = &pressure_input},
    [READING_ALTITUDE] = {.input = &altitude_input},
#define INPUT(...)
#define FURTHER_INPUT(placeholder, help, identifier, ...) {.input = &identifier##_input},
#include "reference/inputs.def"
};

const Term *reading_term(ReadingId id)
{
    const Input *input = meanings[id].input;
    return input ? &input->term : &quantity_named(meanings[id].quantity)->term;
}

const Unit *reading_base(ReadingId id)
{
    return unit_find(reading_term(id)->unit);
}

const Input *reading_input(ReadingId id)
{
    return meanings[id].input;
}

void readings_init(Readings *readings)
{
    for (int i = 0; i < READING_COUNT; i++) {
        mpq_init(readings->value[i]);
        readings->unit[i] = NULL;
        readings->is_asked[i] = false;
    }
}

void readings_clear(Readings *readings)
{
    for (int i = 0; i < READING_COUNT; i++) {
        mpq_clear(readings->value[i]);
    }
}

bool readings_take_pressure_and_altitude(const Readings *readings)
{
    return readings->is_asked[READING_PRESSURE] && readings->is_asked[READING_ALTITUDE];
}

ReadingId readings_measure(const Readings *readings)
{
    for (ReadingId id = 0; id < MEASURE_COUNT; id++) {
        if (readings->unit[id]) {
            return id;
        }
    }
    return READING_COUNT;
}

bool readings_fix(const Readings *readings, const Input *input)
{
    for (ReadingId id = 0; id < READING_COUNT; id++) {
        if (meanings[id].input == input && readings->unit[id]) {
            return true;
        }
    }
    bool follows_from_measure = input == &humidity_input || input == &vapor_pressure_input;
    return input == &pressure_input ||
           (follows_from_measure && readings->unit[READING_TEMPERATURE] &&
            readings_measure(readings) != READING_COUNT);
}

static bool can_clamp(const Readings *readings)
{
    mpq_srcptr humidity = readings->value[READING_HUMIDITY];
    return readings->unit[READING_HUMIDITY] &&
           (mpq_sgn(humidity) < 0
                ? mpq_cmp_si(humidity, -10, 1) >= 0
                : mpq_cmp_ui(humidity, 100, 1) > 0 && mpq_cmp_ui(humidity, 110, 1) <= 0);
}

bool readings_clamp(Readings *readings)
{
    if (!can_clamp(readings)) {
        return false;
    }
    mpq_ptr humidity = readings->value[READING_HUMIDITY];
    mpq_set_ui(humidity, mpq_sgn(humidity) < 0 ? 0 : 100, 1);
    return true;
}

Physics physics_in_unit(const Physics *physics, const Unit *unit)
{
    Physics adjusted = *physics;
    adjusted.inch_pound_enthalpy =
        unit->dimension == DIMENSION_ENTHALPY && unit == unit_find("Btu/lb");
    if (unit->dimension == DIMENSION_RATIO && unit == unit_find("vol%")) {
        adjusted.basis = BASIS_WET;
    }
    return adjusted;
}

static const char *saturate(mpfr_t result, const Air *air, const mpq_t temperature, Surface surface)
{
    MPFR_DECL_INIT(rounded, REFERENCE_BITS);
    MPFR_DECL_INIT(total, REFERENCE_BITS);
    mpfr_set_q(rounded, temperature, MPFR_RNDN);
    mpfr_set_q(total, inputs_get(&air->inputs, &pressure_input), MPFR_RNDN);
    const SaturationLaw *law = saturation_law(&air->physics, surface);
    const char *why = law_refuses(law, rounded, total);
    if (!why) {
        law_pressure(result, law, rounded, total);
    }
    return why;
}

const char *air_vapor_pressure(mpfr_t result, const Air *air, ReadingId measure, const mpq_t value)
{
    MPFR_DECL_INIT(temperature, REFERENCE_BITS);
    MPFR_DECL_INIT(total, REFERENCE_BITS);
    MPFR_DECL_INIT(amount, REFERENCE_BITS);
    mpfr_set_q(temperature, inputs_get(&air->inputs, &temperature_input), MPFR_RNDN);
    mpfr_set_q(total, inputs_get(&air->inputs, &pressure_input), MPFR_RNDN);
    mpfr_set_q(amount, value, MPFR_RNDN);
    const Symbols symbols = {temperature,  amount,      total,
                             .es = result, .x = amount, .physics = &air->physics};
    Surface surface = air->physics.humidity_over;
    const char *why = NULL;
    switch (measure) {
    case READING_HUMIDITY:
        why = saturate(result, air, inputs_get(&air->inputs, &temperature_input), surface);
        equation_evaluate(result, &vapor_pressure_equation, &symbols);
        return why;
    case READING_DEW_POINT:
        return saturate(result, air, value, surface);
    case READING_FROST_POINT:
        return saturate(result, air, value, SURFACE_AUTO);
    case READING_WET_BULB:
        return wet_bulb_vapor_pressure(result, &symbols, amount, surface);
    case READING_VAPOR_PRESSURE:
        mpfr_set(result, amount, MPFR_RNDN);
        return NULL;
    default:
        equation_evaluate(result, quantity_named(meanings[measure].quantity)->inverse, &symbols);
        return NULL;
    }
}

static bool refuse_given(const Readings *readings, ReadingId id, const char *why, Failure *failure)
{
    return FAIL(failure, STATUS_BAD_INPUT, "%s %.10g %s: %s", reading_term(id)->name,
                unit_convert_double(rational_nearest(readings->value[id]), reading_base(id),
                                    readings->unit[id]),
                readings->unit[id]->name, why);
}

bool readings_check_signs(const Readings *readings, Failure *failure)
{
    for (ReadingId id = 0; id < READING_COUNT; id++) {
        const Unit *unit = readings->unit[id];
        if (unit && unit->dimension == DIMENSION_TEMPERATURE &&
            mpq_cmp_si(readings->value[id], -27315, 100) <= 0) {
            return refuse_given(readings, id, "that is not above absolute zero", failure);
        }
        if (unit && unit->dimension == DIMENSION_PRESSURE && id >= MEASURE_COUNT &&
            mpq_sgn(readings->value[id]) <= 0) {
            return refuse_given(readings, id, "give the absolute pressure, which is above 0",
                                failure);
        }
        if (unit && unit->dimension == DIMENSION_SPEED && mpq_sgn(readings->value[id]) < 0) {
            return refuse_given(readings, id, "a speed is not below 0", failure);
        }
    }
    return true;
}

static bool set_pressure(Air *air, const Readings *readings, Failure *failure)
{
    mpq_ptr pressure = inputs_at(&air->inputs, &pressure_input);
    if (readings->unit[READING_PRESSURE]) {
        return true;
    }
    mpq_set_ui(pressure, ATMOSPHERE, 1);
    if (readings->unit[READING_ALTITUDE]) {
        MPFR_DECL_INIT(standard, REFERENCE_BITS);
        const char *why = NULL;
        quantity_evaluate(standard, quantity_named("standard-pressure"), &air->physics,
                          &air->inputs, &why);
        if (why) {
            return refuse_given(readings, READING_ALTITUDE, why, failure);
        }
        mpfr_get_q(pressure, standard);
    }
    return true;
}

static bool check_total(const Air *air, const Readings *readings, const mpfr_t vapor,
                        Failure *failure)
{
    if (mpfr_cmp_q(vapor, inputs_get(&air->inputs, &pressure_input)) < 0) {
        return true;
    }
    bool assumed = !readings->unit[READING_PRESSURE] && !readings->unit[READING_ALTITUDE];
    return FAIL(failure, STATUS_BAD_INPUT,
                "impossible air: its vapour pressure, %.6g Pa, is not below the total pressure, "
                "%.6g Pa%s",
                mpfr_get_d(vapor, MPFR_RNDN),
                rational_nearest(inputs_get(&air->inputs, &pressure_input)),
                assumed ? " (the default: give the pressure if it is higher)" : "");
}

/*
 * Air may pass saturation over ice, but not that over water; except just below 0.01 C, where an
 * enhancement factor can put ice the higher.
 */
static bool check_saturation(const Air *air, const Readings *readings, const mpfr_t vapor,
                             Failure *failure)
{
    MPFR_DECL_INIT(share, REFERENCE_BITS);
    if (saturate(share, air, inputs_get(&air->inputs, &temperature_input), SURFACE_WATER)) {
        return true;
    }
    MPFR_DECL_INIT(over_ice, REFERENCE_BITS);
    if (mpfr_greater_p(vapor, share) &&
        !saturate(over_ice, air, inputs_get(&air->inputs, &temperature_input), SURFACE_ICE)) {
        mpfr_max(share, share, over_ice, MPFR_RNDN);
    }
    mpfr_div(share, vapor, share, MPFR_RNDN);
    mpfr_sub_ui(share, share, 1, MPFR_RNDN);
    const double rounding = 1e-24; /* air that is given as saturated may come out this far above */
    if (mpfr_cmp_d(share, rounding) < 0) {
        return true;
    }
    ReadingId measure = readings_measure(readings);
    double percent = 100 + 100 * mpfr_get_d(share, MPFR_RNDN);
    double temperature = rational_nearest(inputs_get(&air->inputs, &temperature_input));
    if (measure == READING_DEW_POINT || measure == READING_WET_BULB) {
        return FAIL(failure, STATUS_BAD_INPUT,
                    "impossible air: its %s, %.10g C, is above its temperature, %.10g C",
                    measure == READING_DEW_POINT ? "dew point" : "wet bulb",
                    rational_nearest(readings->value[measure]), temperature);
    }
    return FAIL(failure, STATUS_BAD_INPUT,
                "impossible air: that is %.9g %%RH over water at %.10g C, and it saturates at 100",
                percent, temperature);
}

/* A humidity that was given stays exact, for the switches of the heat index. */
static bool set_humidity(Air *air, const Readings *readings, const mpfr_t vapor, Failure *failure)
{
    if (readings->unit[READING_HUMIDITY]) {
        return true;
    }
    MPFR_DECL_INIT(humidity, REFERENCE_BITS);
    mpq_srcptr temperature = inputs_get(&air->inputs, &temperature_input);
    if (air->physics.humidity_over == SURFACE_ICE && mpq_cmp_ui(temperature, 1, 100) > 0) {
        air->physics.humidity_over = SURFACE_WATER;
    }
    const char *why = saturate(humidity, air, temperature, air->physics.humidity_over);
    if (why) {
        return refuse_given(readings, READING_TEMPERATURE, why, failure);
    }
    equation_evaluate(humidity, &humidity_equation, &(Symbols){.e = vapor, .es = humidity});
    MPFR_DECL_INIT(saturated, REFERENCE_BITS);
    mpfr_set_ui(saturated, 100, MPFR_RNDN);
    root_snap(humidity, saturated);
    mpfr_get_q(inputs_at(&air->inputs, &humidity_input), humidity);
    return true;
}

bool air_from_readings(Air *air, const Physics *physics, const Readings *readings, Failure *failure)
{
    ReadingId measure = readings_measure(readings);
    air->physics = *physics;
    for (ReadingId id = 0; id < READING_COUNT; id++) {
        if (readings->unit[id] && meanings[id].input) {
            mpq_set(inputs_at(&air->inputs, meanings[id].input), readings->value[id]);
        }
    }
    if (!readings_check_signs(readings, failure) || !set_pressure(air, readings, failure)) {
        return false;
    }
    if (measure == READING_COUNT || !readings->unit[READING_TEMPERATURE]) {
        return true;
    }
    MPFR_DECL_INIT(vapor, REFERENCE_BITS);
    air->physics = physics_in_unit(physics, readings->unit[measure]);
    const char *why = air_vapor_pressure(vapor, air, measure, readings->value[measure]);
    air->physics = *physics;
    if (why) {
        return refuse_given(readings, measure == READING_HUMIDITY ? READING_TEMPERATURE : measure,
                            why, failure);
    }
    if (mpfr_sgn(vapor) < 0) {
        return refuse_given(readings, measure, "impossible air, with less water than none",
                            failure);
    }
    mpfr_get_q(inputs_at(&air->inputs, &vapor_pressure_input), vapor);
    return check_saturation(air, readings, vapor, failure) &&
           check_total(air, readings, vapor, failure) &&
           set_humidity(air, readings, vapor, failure);
}
