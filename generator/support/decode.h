/*
 * Text files as people save them: UTF-8 or UTF-16 with or without a byte-order mark, or a legacy
 * code page, with any line ends. What comes out has "\n", and never holds a NUL.
 */
#ifndef SUPPORT_DECODE_H
#define SUPPORT_DECODE_H

#include "support/failure.h"
#include "support/text.h"

#include <stddef.h>

typedef struct Decoder Decoder;

/* "-" is standard input. Null on failure. */
Decoder *decoder_open(const char *path, Failure *failure);

/*
 * The next piece of text, valid until the next call. Its length is 0 only at the end. UTF-16
 * becomes UTF-8. Other bytes stay as they are, since nothing in a file says which code page it has.
 */
bool decoder_read(Decoder *decoder, const char **text, size_t *length, Failure *failure);

bool decoder_saw_byte_order_mark(const Decoder *decoder);

/* The share of the file that has been read, or -1 where its size is not known. */
double decoder_share_read(const Decoder *decoder);

void decoder_close(Decoder *decoder);

/* Of the UTF-8 character that starts there, within `left` bytes; or 0 if none does. */
size_t utf8_length(const char *bytes, size_t left);

/* Adds the bytes as UTF-8. One that is not part of a UTF-8 character is taken for Windows-1252. */
void text_add_as_utf8(Text *text, const char *bytes, size_t length);

/* A whole file as UTF-8, refused past `limit` bytes. The caller frees it. Null on failure. */
char *decode_file(const char *path, size_t limit, Failure *failure);

#endif
