#include "run/firmware/firmware.h"

#include "run/firmware/avr_skips.h"
#include "run/firmware/toolchain.h"
#include "support/bits.h"
#include "support/files.h"
#include "support/memory.h"

#include <stdlib.h>

enum { DEFAULT_PATIENCE = 20 };

bool measure_footprint(const Subject *subject, const char *const names[], size_t count,
                       Footprint *footprint, Failure *failure)
{
    char *scratch = scratch_new(failure);
    const bool measured = scratch != NULL &&
                          toolchain_compile(subject, scratch, names, count, NULL, failure) &&
                          toolchain_weigh(subject, scratch, footprint, failure);
    scratch_free(scratch);
    return measured;
}

static bool suit_emulator(Firmware *firmware, Failure *failure)
{
    return firmware->target->family != FAMILY_AVR ||
           (listing_read(firmware->target, firmware->scratch, &firmware->listing, failure) &&
            avr_reroute_skips(&firmware->image, &firmware->listing, failure));
}

Firmware *firmware_build(const Subject *subject, const Signature *signature, Failure *failure)
{
    Firmware *firmware = allocate(1, sizeof *firmware);
    firmware->target = subject->target;
    firmware->signature = *signature;
    firmware->signature.name = text_format("%s", signature->name);
    firmware->patience = subject->patience > 0 ? subject->patience : DEFAULT_PATIENCE;
    firmware->faulty_tuple = SIZE_MAX;
    firmware->scratch = scratch_new(failure);
    if (firmware->scratch == NULL ||
        !toolchain_compile(subject, firmware->scratch, &signature->name, 1, signature, failure) ||
        !(subject->unweighed ||
          toolchain_weigh(subject, firmware->scratch, &firmware->footprint, failure)) ||
        !toolchain_link_harness(subject, firmware->scratch, signature, failure) ||
        !image_read(firmware->scratch, FIRMWARE_FILE, subject->target, &firmware->image, failure) ||
        !suit_emulator(firmware, failure)) {
        firmware_free(firmware);
        return NULL;
    }
    firmware->frame_size = toolchain_frame_size(firmware->scratch, signature->name);
    return firmware;
}

void firmware_free(Firmware *firmware)
{
    if (firmware != NULL) {
        listing_free(&firmware->listing);
        image_free(&firmware->image);
        scratch_free(firmware->scratch);
        free((void *)firmware->signature.name);
        free(firmware);
    }
}

Footprint firmware_footprint(const Firmware *firmware)
{
    return firmware->footprint;
}

size_t firmware_faulty_tuple(const Firmware *firmware)
{
    return firmware->faulty_tuple;
}

uint32_t number_bits(double number, NumberType type)
{
    if (type != TYPE_FLOAT) {
        return (uint32_t)(int64_t)number;
    }
    return float_bits(number);
}

double number_from_bits(uint32_t bits, NumberType type)
{
    if (type == TYPE_FLOAT) {
        return float_with_bits(bits);
    }
    const int64_t span = (int64_t)1 << (8 * number_types[type].bytes);
    const double number = (double)(bits % span);
    return number > number_types[type].range.high ? number - (double)span : number;
}
