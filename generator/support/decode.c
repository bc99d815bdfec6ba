#include "support/decode.h"

#include "support/memory.h"

#include <errno.h>
#include <iconv.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

/* No byte of UTF-16 becomes more than two of UTF-8. */
enum { PIECE_BYTES = 16384, MOST_GROWTH = 2 };

struct Decoder {
    char *path;
    FILE *file;
    iconv_t wide; /* from UTF-16; null for any other file */
    bool marked;
    bool after_return;
    size_t waiting;
    char raw[PIECE_BYTES];
    char text[MOST_GROWTH * PIECE_BYTES];
};

static bool fill(Decoder *decoder, Failure *failure)
{
    decoder->waiting +=
        fread(decoder->raw + decoder->waiting, 1, PIECE_BYTES - decoder->waiting, decoder->file);
    if (ferror(decoder->file)) {
        return FAIL(failure, STATUS_BAD_INPUT, "cannot read %s: %s", decoder->path,
                    strerror(errno));
    }
    return true;
}

static void consume(Decoder *decoder, size_t count)
{
    decoder->waiting -= count;
    memmove(decoder->raw, decoder->raw + count, decoder->waiting);
}

static bool skip_mark(Decoder *decoder, const char *mark)
{
    size_t length = strlen(mark);
    bool marked = decoder->waiting >= length && memcmp(decoder->raw, mark, length) == 0;
    consume(decoder, marked ? length : 0);
    decoder->marked |= marked;
    return marked;
}

/* Without a mark, UTF-16 shows in the zero half of most characters. */
static bool mostly_zero(const Decoder *decoder, size_t first)
{
    size_t zeros = 0;
    for (size_t i = first; i < decoder->waiting; i += 2) {
        zeros += decoder->raw[i] == 0;
    }
    return 4 * zeros > decoder->waiting;
}

static const char *detect_encoding(Decoder *decoder)
{
    if (skip_mark(decoder, "\xEF\xBB\xBF")) {
        return "UTF-8";
    }
    if (skip_mark(decoder, "\xFF\xFE") || mostly_zero(decoder, 1)) {
        return "UTF-16LE";
    }
    return skip_mark(decoder, "\xFE\xFF") || mostly_zero(decoder, 0) ? "UTF-16BE" : "UTF-8";
}

static bool open_converter(iconv_t *converter, const char *encoding, Failure *failure)
{
    iconv_t opened = iconv_open("UTF-8", encoding);
    if ((intptr_t)opened == -1) {
        return FAIL(failure, STATUS_NO_TOOL,
                    "iconv cannot read %s: reinstall it (Debian package libc6)", encoding);
    }
    *converter = opened;
    return true;
}

static bool start(Decoder *decoder, Failure *failure)
{
    if (!fill(decoder, failure)) {
        return false;
    }
    const char *encoding = detect_encoding(decoder);
    return strcmp(encoding, "UTF-8") == 0 || open_converter(&decoder->wide, encoding, failure);
}

Decoder *decoder_open(const char *path, Failure *failure)
{
    bool piped = strcmp(path, "-") == 0;
    FILE *file = piped ? stdin : fopen(path, "rb");
    if (!file) {
        failure_set(failure, STATUS_BAD_INPUT, "cannot read %s: %s", path, strerror(errno));
        return NULL;
    }
    Decoder *decoder = allocate(1, sizeof *decoder);
    decoder->path = text_format("%s", piped ? "standard input" : path);
    decoder->file = file;
    if (!start(decoder, failure)) {
        decoder_close(decoder);
        return NULL;
    }
    return decoder;
}

static bool refuse_binary(const Decoder *decoder, Failure *failure)
{
    return FAIL(failure, STATUS_BAD_INPUT,
                "%s is not a text file, or is damaged: save it as plain text in UTF-8",
                decoder->path);
}

/* Converts all that is waiting, but for a character that the next piece will complete. */
static bool convert(Decoder *decoder, size_t *length, Failure *failure)
{
    char *from = decoder->raw;
    size_t left = decoder->waiting;
    char *to = decoder->text;
    size_t room = sizeof decoder->text;
    if (!decoder->wide) {
        memcpy(to, from, left);
        to += left;
        left = 0;
    } else if (iconv(decoder->wide, &from, &left, &to, &room) == (size_t)-1 &&
               (errno != EINVAL || feof(decoder->file))) {
        return refuse_binary(decoder, failure);
    }
    consume(decoder, decoder->waiting - left);
    *length = (size_t)(to - decoder->text);
    return !memchr(decoder->text, 0, *length) || refuse_binary(decoder, failure);
}

static size_t unify_line_ends(Decoder *decoder, size_t length)
{
    size_t kept = 0;
    for (size_t i = 0; i < length; i++) {
        char byte = decoder->text[i];
        if (byte == '\r') {
            decoder->text[kept++] = '\n';
        } else if (byte != '\n' || !decoder->after_return) {
            decoder->text[kept++] = byte;
        }
        decoder->after_return = byte == '\r';
    }
    return kept;
}

bool decoder_read(Decoder *decoder, const char **text, size_t *length, Failure *failure)
{
    *text = decoder->text;
    *length = 0;
    while (*length == 0 && (decoder->waiting > 0 || !feof(decoder->file))) {
        if (!fill(decoder, failure) || !convert(decoder, length, failure)) {
            return false;
        }
        *length = unify_line_ends(decoder, *length);
    }
    return true;
}

bool decoder_saw_byte_order_mark(const Decoder *decoder)
{
    return decoder->marked;
}

double decoder_share_read(const Decoder *decoder)
{
    struct stat status;
    if (fstat(fileno(decoder->file), &status) != 0 || !S_ISREG(status.st_mode) ||
        status.st_size == 0) {
        return -1;
    }
    return (double)ftello(decoder->file) / (double)status.st_size;
}

void decoder_close(Decoder *decoder)
{
    if (!decoder) {
        return;
    }
    if (decoder->wide) {
        iconv_close(decoder->wide);
    }
    if (decoder->file != stdin) {
        (void)fclose(decoder->file);
    }
    free(decoder->path);
    free(decoder);
}

size_t utf8_length(const char *bytes, size_t left)
{
    static const uint32_t least_code[] = {0, 0, 0x80, 0x800, 0x10000};
    const unsigned char *at = (const unsigned char *)bytes;
    if (*at < 0x80) {
        return 1;
    }
    const size_t length = *at >= 0xF8 ? 0 : *at >= 0xF0 ? 4 : *at >= 0xE0 ? 3 : *at >= 0xC0 ? 2 : 0;
    uint32_t code = *at & (0x7FU >> length);
    for (size_t i = 1; i < length; i++) {
        if (i >= left || (at[i] & 0xC0) != 0x80) {
            return 0;
        }
        code = code << 6 | (at[i] & 0x3FU);
    }
    const bool is_surrogate = code >= 0xD800 && code <= 0xDFFF;
    return code < least_code[length] || code > 0x10FFFF || is_surrogate ? 0 : length;
}

/* Windows-1252 is Latin-1, but for the bytes from 0x80 to 0x9F. */
static void add_windows_byte(Text *text, unsigned char byte)
{
    static const char *const extras[] = {
        "\u20AC", "\uFFFD", "\u201A", "\u0192", "\u201E", "\u2026", "\u2020", "\u2021",
        "\u02C6", "\u2030", "\u0160", "\u2039", "\u0152", "\uFFFD", "\u017D", "\uFFFD",
        "\uFFFD", "\u2018", "\u2019", "\u201C", "\u201D", "\u2022", "\u2013", "\u2014",
        "\u02DC", "\u2122", "\u0161", "\u203A", "\u0153", "\uFFFD", "\u017E", "\u0178"};
    const char latin[] = {(char)(0xC0 | byte >> 6), (char)(byte & 0xBF), '\0'};
    const char *character = byte < 0xA0 ? extras[byte - 0x80] : latin;
    text_add_bytes(text, character, strlen(character));
}

void text_add_as_utf8(Text *text, const char *bytes, size_t length)
{
    size_t copied = 0;
    for (size_t at = 0; at < length;) {
        const size_t valid = utf8_length(bytes + at, length - at);
        if (valid == 0) {
            text_add_bytes(text, bytes + copied, at - copied);
            add_windows_byte(text, (unsigned char)bytes[at]);
            copied = at + 1;
        }
        at += valid > 0 ? valid : 1;
    }
    text_add_bytes(text, bytes + copied, length - copied);
}

char *decode_file(const char *path, size_t limit, Failure *failure)
{
    Decoder *decoder = decoder_open(path, failure);
    Text whole = {0};
    bool ok = decoder != NULL;
    for (size_t length = 1; ok && length > 0;) {
        const char *piece = NULL;
        ok = decoder_read(decoder, &piece, &length, failure);
        if (ok && whole.length + length > limit) {
            ok = FAIL(failure, STATUS_BAD_INPUT, "%s is larger than the limit of %zu bytes", path,
                      limit);
        }
        text_add_bytes(&whole, piece, ok ? length : 0);
    }
    decoder_close(decoder);
    Text decoded = {0};
    if (ok) {
        text_add_as_utf8(&decoded, whole.data, whole.length);
    }
    text_free(&whole);
    return decoded.data;
}
