/* The sources of a measurement: the subject's, and those under targets/ that surround it. */
#ifndef RUN_FIRMWARE_HARNESS_SOURCES_H
#define RUN_FIRMWARE_HARNESS_SOURCES_H

#include "run/firmware/measure.h"

/* The first word that the harness sends. */
enum { HARNESS_GREETING = 0x50535943 };

/* Writes subject.c and the linker scripts; with a signature, also the harness and the board. */
bool harness_sources_write(const Subject *subject, const char *scratch, const char *const names[],
                           size_t count, const Signature *signature, Failure *failure);

/* All that harness.c knows of the function; board.c uses none of it. The caller frees it. */
char *harness_signature_text(const Signature *signature);

#endif
