/* The script of a heat map, and the choice of its colours. */
#include "io/report/plot.h"

#include "support/memory.h"
#include "support/range.h"
#include "support/sort.h"

#include <stdlib.h>

/* A linear scale shows a typical value as all but white where the greatest is this many times more.
 */
static const double greatest_linear_ratio = 8;

/* A logarithmic scale spans no more than this, since smaller errors do not matter beside the worst.
 */
static const double greatest_logarithmic_ratio = 1e5;

typedef struct {
    Range values; /* with 0 among them */
    double knee;  /* the scale is linear below it and logarithmic above; 0 if it is all linear */
} ColorScale;

static double shade(const ColorScale *scale, double value)
{
    return scale->knee > 0 ? asinh(value / scale->knee) : value;
}

static ColorScale scale_of(const HeatMap *map)
{
    ColorScale scale = {{0, map->budget}, 0};
    double *sizes = allocate(map->rows * map->columns, sizeof *sizes);
    size_t count = 0;
    for (size_t cell = 0; cell < map->rows * map->columns; cell++) {
        if (isfinite(map->values[cell])) {
            scale.values = range_hull(scale.values, range_point(map->values[cell]));
            sizes[count++] = fabs(map->values[cell]);
        }
    }
    const double greatest = range_magnitude(scale.values);
    const double typical = map->budget > 0 ? map->budget : median_of(sizes, count);
    if (greatest > greatest_linear_ratio * typical) {
        scale.knee = pow(10, floor(log10(greater(typical, greatest / greatest_logarithmic_ratio))));
    }
    free(sizes);
    return scale;
}

static void set_palette(Text *script, const HeatMap *map, const ColorScale *scale)
{
    const double greatest = range_magnitude(scale->values);
    const double reach = greatest > 0 ? shade(scale, greatest) : 1;
    const bool has_negative = scale->values.low < 0;
    const bool has_positive = scale->values.high > 0 || !has_negative;
    text_add(script, "set cbrange [%.12g:%.12g]\nset palette defined (", has_negative ? -reach : 0,
             has_positive ? reach : 0);
    if (map->budget > 0) {
        const double limit = shade(scale, map->budget) / reach;
        text_add(script, "0 '#f7fbff', %g '#c6dbef', %g '#2171b5'", limit / 2, limit);
        text_add(script, limit < 1 ? ", %g '#fc9272', 1 '#99000d')\n" : ")\n", limit);
    } else {
        text_add(script, "%s0 '#f7f7f7'%s)\n", has_negative ? "-2 '#08306b', -1 '#4292c6', " : "",
                 has_positive ? ", 1 '#ef6548', 2 '#7f0000'" : "");
    }
}

static void set_color_tics(Text *script, const HeatMap *map, const ColorScale *scale)
{
    if (scale->knee > 0) {
        text_add(script, "set cbtics ('0' 0");
        for (int decade = 0; scale->knee * pow(10, decade) <= range_magnitude(scale->values);
             decade++) {
            const double size = scale->knee * pow(10, decade);
            text_add(script, ", '%g' %.12g, '%g' %.12g", size, shade(scale, size), -size,
                     shade(scale, -size));
        }
        text_add(script, ")\n");
    }
    if (map->budget > 0) {
        text_add(script, "set cbtics add ('budget' %.12g)\n", shade(scale, map->budget));
    }
}

static double grid_point(const PlotAxis *axis, size_t index, size_t count)
{
    return axis->low + (axis->high - axis->low) * (double)index / (double)(count - 1);
}

/* A white ring around a black one shows on any colour. The words go below, where they hide nothing.
 */
static void mark_worst(Text *script, const HeatMap *map)
{
    for (int ring = 0; ring < 2; ring++) {
        text_add(script,
                 "set label '' at %.12g,%.12g front point pointtype 6 linewidth 2 pointsize %s\n",
                 map->worst.x, map->worst.y,
                 ring == 0 ? "2.4 linecolor rgb 'white'" : "2 linecolor rgb 'black'");
    }
    text_add(script, "set bmargin 5.5\nset label ");
    plot_quote(script, map->worst.label);
    text_add(script, " at character 3,1 point pointtype 6 pointsize 1.5 linewidth 2 "
                     "linecolor rgb 'black' offset 1.5,0\n");
}

char *plot_heat_map(const HeatMap *map)
{
    const ColorScale scale = scale_of(map);
    Text script = {0};
    plot_set_text(&script, "title", map->title);
    plot_set_axis(&script, 'x', &map->x);
    plot_set_axis(&script, 'y', &map->y);
    plot_set_text(&script, "cblabel", map->value_label);
    set_palette(&script, map, &scale);
    set_color_tics(&script, map, &scale);
    if (map->worst.label != NULL) {
        mark_worst(&script, map);
    }
    text_add(&script, "$cells << END\n");
    for (size_t row = 0; row < map->rows; row++) {
        for (size_t column = 0; column < map->columns; column++) {
            const double value = map->values[row * map->columns + column];
            text_add(&script, "%.12g %.12g ", grid_point(&map->x, column, map->columns),
                     grid_point(&map->y, row, map->rows));
            text_add(&script, isfinite(value) ? "%.6g\n" : "NaN\n", shade(&scale, value));
        }
        text_add(&script, "\n");
    }
    text_add(&script, "END\nset tics out nomirror\nset rmargin 14\n"
                      "plot $cells using 1:2:3 with image notitle\n");
    return text_take(&script);
}
