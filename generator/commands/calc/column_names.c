#include "commands/calc/column_names.h"

#include <stdio.h>
#include <string.h>

/* As heading_read spells them, without accented letters. Any other reading has its own name. */
static const char *const usual_names[READING_COUNT] = {
    [READING_TEMPERATURE] = "temperature temp t ta tair airtemp airtemperature tempair drybulb tdb "
                            "dbt drybulbtemp drybulbtemperature ambienttemp ambienttemperature "
                            "temperatur temperatura",
    [READING_HUMIDITY] = "humidity rh hum humi humid rhum relh relhum relhumidity relativehumidity "
                         "humidityrh feuchte luftfeuchte luftfeuchtigkeit",
    [READING_DEW_POINT] = "dewpoint dewpt dew td tdp tdew dp dpt dewpointtemp dewpointtemperature "
                          "taupunkt",
    [READING_FROST_POINT] = "frostpoint frostpt tfp",
    [READING_WET_BULB] = "wetbulb tw twb wbt wetbulbtemp wetbulbtemperature",
    [READING_VAPOR_PRESSURE] = "vaporpressure vapourpressure pw pv",
    [READING_MIXING_RATIO] = "mixingratio humidityratio",
    [READING_ABSOLUTE_HUMIDITY] = "absolutehumidity abshumidity abshum ah",
    [READING_PRESSURE] = "pressure p pres press baro barometer airpressure stationpressure "
                         "barometricpressure atmosphericpressure druck luftdruck",
    [READING_ALTITUDE] = "altitude elevation",
    [READING_leaf_temperature] = "leaftemperature leaftemp tleaf leaf",
    [READING_wind_speed] = "windspeed wind wspd ws",
    [READING_sea_level_pressure] = "sealevelpressure slp mslp qnh",
};

/* Less common, so they give way to a usual name in the same log. */
static const char *const rarer_names[READING_COUNT] = {
    [READING_TEMPERATURE] = "airt tamb tmp temprature temperatuur lufttemperatur outtemp intemp",
    [READING_HUMIDITY] = "feuchtigkeit humidit humedad umidit umidade luchtvochtigheid airrh",
    [READING_DEW_POINT] = "dwp dewp pointderose",
    [READING_PRESSURE] = "bp pression presin",
};

/* Words that make a heading about something other than the state of the air. */
static const char strays[] =
    "set setpoint sp target soll limit alarm alert threshold offset error err fault fail status "
    "flag quality qc unit units raw adc count counts ticks max maximum min minimum hi high low lo "
    "std stddev sd delta diff difference differential change trend tendency rate soil ground water "
    "skin cpu chip core mcu board pcb panel battery batt heater index chill feels apparent "
    "globe wbgt potential virtual color colour deficit vpd saturation sat";

static const char other_temperatures[] =
    "dew dewpoint dewpt dp dpt td tdp tdew dwp dewp taupunkt rose roco frost "
    "frostpoint wet wetbulb wb tw twb wbt leaf ptemp surface heat humidex thw thsw new";

static const char *const own_strays[READING_COUNT] = {
    [READING_TEMPERATURE] = other_temperatures,
    [READING_HUMIDITY] = "abs absolute specific ratio ice wood leaf",
    [READING_PRESSURE] = "vapor vapour partial new",
    [READING_ALTITUDE] = "solar sun pressure density",
    [READING_wind_speed] = "dir direction gust run",
    [READING_DEW_POINT] = "depression spread",
    [READING_WET_BULB] = "depression",
};

/* A pressure that is not the air's own, whatever else its heading says. */
static const char other_pressures[] = "sea sealevel msl slp qnh rel relative diff differential";

static const char times[] = "s ms us sec seconds h hours time utc unix epoch stamp elapsed";
static const char channels[] = "ch chan channel kanal no probe sensor value";

enum { LONGEST_SYMBOL = 2 };

bool unit_measures(const Unit *unit, ReadingId id)
{
    return unit && unit->dimension == reading_base(id)->dimension;
}

/* Whether a name ends here. A unit may follow it at once, as in TempF, and is then noted. */
static bool ends_name(Heading *heading, const char *rest, ReadingId id)
{
    char word[sizeof heading->unit];
    snprintf(word, sizeof word, "%.*s", (int)strcspn(rest, " "), rest);
    const Unit *unit = heading_unit(word);
    if (unit_measures(unit, id) && (!heading->unit[0] || strcmp(heading->unit, unit->name) == 0)) {
        snprintf(heading->unit, sizeof heading->unit, "%s", unit->name);
        return true;
    }
    return !word[0];
}

static bool is_whole_name(Heading *heading, const char *names, ReadingId id)
{
    for (const char *name = names; *name; name = next_word(name)) {
        const char *rest = words_after(heading->name, name, strcspn(name, " "));
        if (rest && ends_name(heading, rest, id)) {
            return true;
        }
    }
    return false;
}

/* A symbol such as t or p means too many things, unless it comes first. */
static Match find_among_words(Heading *heading, const char *names, ReadingId id)
{
    Match best = MATCH_NONE;
    for (const char *name = names; name && *name; name = next_word(name)) {
        const size_t length = strcspn(name, " ");
        const bool is_symbol = length <= LONGEST_SYMBOL && id != READING_HUMIDITY;
        for (const char *word = heading->words; *word; word = is_symbol ? "" : next_word(word)) {
            const char *rest = words_after(word, name, length);
            if (!rest || !ends_name(heading, rest, id)) {
                continue;
            }
            if (!is_symbol) {
                best = MATCH_WORD;
            } else if (best == MATCH_NONE && !heading_has(heading, times)) {
                best = MATCH_SYMBOL;
            }
        }
    }
    return best;
}

static Match match_words(Heading *heading, ReadingId id)
{
    const Heading own = usual_names[id] ? (Heading){0} : heading_read(reading_term(id)->name);
    const char *names = usual_names[id] ? usual_names[id] : own.name;
    if (is_whole_name(heading, names, id)) {
        return MATCH_NAME;
    }
    const Match usual = find_among_words(heading, names, id);
    const Match rarer = find_among_words(heading, rarer_names[id], id);
    return usual > rarer ? usual : rarer;
}

bool heading_mentions(const Heading *heading, ReadingId id)
{
    Heading scratch = *heading;
    return match_words(&scratch, id) >= MATCH_WORD;
}

/* Whether it is about something else of the same kind, such as the soil, a limit or an alarm. */
static bool heading_strays(const Heading *heading, ReadingId id)
{
    return heading_has(heading, strays) || (own_strays[id] && heading_has(heading, own_strays[id]));
}

/* Many things are in percent, so that needs a heading that only numbers its channel. */
static bool is_known_by_unit(const Heading *heading, ReadingId id)
{
    const bool is_channel = !heading->name[0] || heading_has(heading, channels);
    const Unit *unit = heading_unit(heading->unit);
    return unit_measures(unit, id) &&
           (id == READING_TEMPERATURE || (id == READING_PRESSURE && unit_is_gauge(unit)) ||
            (id == READING_HUMIDITY && is_channel));
}

Match heading_match(Heading *heading, const char *cell, ReadingId id)
{
    *heading = heading_read(cell);
    const Match match = match_words(heading, id);
    const Unit *mentioned = unit_mentioned(cell, reading_base(id)->dimension).unit;
    mentioned = mentioned ? heading_gauge_unit(heading, mentioned) : NULL;
    if (mentioned && !heading_unit(heading->unit)) {
        snprintf(heading->unit, sizeof heading->unit, "%s", mentioned->name);
    }
    const Unit *unit = heading_unit(heading->unit);
    if ((unit && !unit_measures(unit, id)) ||
        (id == READING_PRESSURE && heading_has(heading, other_pressures))) {
        return MATCH_NONE;
    }
    if (match == MATCH_NAME) {
        return match;
    }
    /* Without a unit, "DP_1" or "Pump pressure 2" could be anything. */
    const bool is_sure = unit || heading_says_gauge(heading) || id == READING_TEMPERATURE ||
                         (id < MEASURE_COUNT && match == MATCH_WORD);
    if (!is_sure || heading_strays(heading, id)) {
        return MATCH_NONE;
    }
    return match == MATCH_NONE && is_known_by_unit(heading, id) ? MATCH_UNIT : match;
}
