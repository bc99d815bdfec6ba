/* Compiles and links for a target, in a scratch folder. */
#ifndef RUN_FIRMWARE_TOOLCHAIN_H
#define RUN_FIRMWARE_TOOLCHAIN_H

#include "run/firmware/measure.h"

/* Keeps these functions out of line. With a signature, the harness's caller is compiled too. */
bool toolchain_compile(const Subject *subject, const char *scratch, const char *const names[],
                       size_t count, const Signature *signature, Failure *failure);

/* Then links it alone, and weighs it. */
bool toolchain_weigh(const Subject *subject, const char *scratch, Footprint *footprint,
                     Failure *failure);

/* Or links it with the harness, as the file FIRMWARE_FILE. */
bool toolchain_link_harness(const Subject *subject, const char *scratch, const Signature *signature,
                            Failure *failure);

#define FIRMWARE_FILE "firmware.elf"

/* The bytes of stack that the compiler says the function itself takes; 0 if it does not say. */
int toolchain_frame_size(const char *scratch, const char *name);

#endif
