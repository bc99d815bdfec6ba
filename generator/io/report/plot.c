/* Runs gnuplot. The drawing comes back on its standard output, so it never sees a file's name. */
#include "io/report/plot.h"

#include "support/decode.h"
#include "support/files.h"
#include "support/process.h"

#include <stdlib.h>
#include <string.h>
#include <strings.h>

static const char house_style[] = "set encoding utf8\n"
                                  "set linetype 1 linecolor rgb '#0072b2'\n"
                                  "set linetype 2 linecolor rgb '#d55e00'\n"
                                  "set linetype 3 linecolor rgb '#009e73'\n"
                                  "set linetype 4 linecolor rgb '#cc79a7'\n"
                                  "set linetype 5 linecolor rgb '#e69f00'\n"
                                  "set linetype 6 linecolor rgb '#56b4e9'\n"
                                  "set linetype 7 linecolor rgb '#000000'\n"
                                  "set linetype 8 linecolor rgb '#8c8c8c'\n"
                                  "set linetype cycle 8\n";

/* The length of the UTF-8 character at `text`, or 0 if XML or gnuplot would not take it. */
static size_t printable_length(const char *text)
{
    const unsigned char *at = (const unsigned char *)text;
    const bool is_control = at[0] < ' ' || at[0] == 0x7F || (at[0] == 0xC2 && at[1] < 0xA0);
    const bool is_barred = text_starts_with(text, "\xEF\xBF\xBE") || /* U+FFFE and U+FFFF */
                           text_starts_with(text, "\xEF\xBF\xBF");
    return is_control || is_barred ? 0 : utf8_length(text, strlen(text));
}

void plot_quote(Text *script, const char *text)
{
    text_add(script, "'");
    while (*text != '\0') {
        const size_t length = printable_length(text);
        if (length == 0) {
            text_add(script, "%c", (unsigned char)*text < 0x80 ? ' ' : '?');
        } else if (*text == '\'') {
            /* Gnuplot misreads a doubled quote at the start, and counts a bare one anywhere. */
            text_add(script, "'.\"\\047\".'");
        } else if (text[0] == '&' && text[1] == '#') {
            /* The SVG terminal would pass this on as markup: a word joiner keeps it text. */
            text_add(script, "&\xe2\x81\xa0");
        } else {
            text_add_bytes(script, text, length);
        }
        text += length == 0 ? 1 : length;
    }
    text_add(script, "'");
}

static bool ends_in(const char *path, const char *ending)
{
    const char *dot = strrchr(path, '.');
    return dot != NULL && strcasecmp(dot, ending) == 0;
}

bool plot_check_path(const char *path, Failure *failure)
{
    if (!ends_in(path, ".svg") && !ends_in(path, ".png")) {
        return FAIL(failure, STATUS_BAD_INPUT,
                    "cannot tell what to draw in '%s': end its name with .svg or .png", path);
    }
    return file_check_writable(path, failure);
}

static bool draw(const char *terminal, const char *script, PlotSize size, ProcessResult *drawing,
                 Failure *failure)
{
    static const char *const arguments[] = {"gnuplot", "--default-settings", NULL};
    char *input = text_format("set terminal %s noenhanced background 'white' size %d,%d\n%s%s\n",
                              terminal, size.width, size.height, house_style, script);
    const Process gnuplot = {.arguments = arguments,
                             .package = "gnuplot-nox",
                             .input = input,
                             .input_length = strlen(input)};
    const bool ran = process_run(&gnuplot, drawing, failure);
    free(input);
    if (ran && drawing->output.length == 0) {
        failure_set(failure, STATUS_NO_TOOL,
                    "gnuplot (Debian package gnuplot-nox) drew nothing: %s", drawing->errors.data);
        process_result_free(drawing);
        return false;
    }
    return ran;
}

static const char svg_terminal[] = "svg font 'Helvetica,13'";
static const char png_terminal[] = "pngcairo font 'Helvetica,10'";

bool plot_write(const char *path, const char *script, PlotSize size, Failure *failure)
{
    ProcessResult drawing;
    if (!plot_check_path(path, failure) ||
        !draw(ends_in(path, ".png") ? png_terminal : svg_terminal, script, size, &drawing,
              failure)) {
        return false;
    }
    const bool written = file_write(path, drawing.output.data, drawing.output.length, failure);
    process_result_free(&drawing);
    return written;
}

char *plot_svg(const char *script, PlotSize size, Failure *failure)
{
    ProcessResult drawing;
    if (!draw(svg_terminal, script, size, &drawing, failure)) {
        return NULL;
    }
    char *svg = text_take(&drawing.output);
    process_result_free(&drawing);
    return svg;
}
