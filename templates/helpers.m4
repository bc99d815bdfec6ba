Small functions that bodies call. A header has only those that it needs, and they are always inlined.

m4_define(«t_clamp», «m4_dnl
/* Holds a value within 0..high. As unsigned, a negative one is too high as well. */
t_PREFIX()_HELPER int32_t t_prefix()_clamp(int32_t value, int32_t high)
{
    return ((uint32_t)value > (uint32_t)high) ? (high & ~(value >> 31)) : value;
}

»)

m4_define(«t_clamp_argument», «m4_dnl
/* Holds a value within 0..high, which it seldom leaves. As unsigned, a negative one is too high. */
t_PREFIX()_HELPER int32_t t_prefix()_clamp_argument(int32_t value, int32_t high)
{
    int32_t held = value;
    t_PREFIX()_IF_RARE((uint32_t)held > (uint32_t)high) {
        held = ~(held >> 31);
        t_PREFIX()_PIN(held);
        held &= high;
        t_PREFIX()_PIN(held);
    }
    return held;
}

»)

The next three take their branch to be rare, if their argument is not empty.
m4_define(«t_clamp_in_place», «m4_dnl
/*
 * Holds a value within low..low + span. The body runs at most once. As a loop it ends with its
 * test, so the compiler has the held value's distance from low without working it out again.
 */
t_PREFIX()_HELPER int32_t t_prefix()_clamp_in_place(int32_t value, int32_t low, int32_t span)
{
    int32_t held = value;
    t_if(«$1», «t_PREFIX()_IF_RARE», «while »)((uint32_t)(held - low) > (uint32_t)span) {
        int32_t above = ~((held - low) >> 31);
t_span_or_zero(«$1»)m4_dnl
        held = above + low;
    }
    return held;
}

»)

m4_define(«t_clamp_signed», «m4_dnl
/* How far a value lies above low, held within 0..span. */
t_PREFIX()_HELPER int32_t t_prefix()_clamp_signed(int32_t value, int32_t low, uint32_t span)
{
    uint32_t above = (uint32_t)value - (uint32_t)low;
    t_if(«$1», «t_PREFIX()_IF_RARE», «if »)(above > span) {
        /* The difference may have wrapped: it takes both signs to tell which end is nearer. */
        const int32_t sign = (low > 0) ? (value | (int32_t)above) : (value & (int32_t)above);
        const int32_t mask = ~(sign >> 31);
        above = (uint32_t)mask;
t_span_or_zero(«$1»)m4_dnl
    }
    return (int32_t)above;
}

»)

m4_define(«t_clamp_unsigned», «m4_dnl
/* How far a value lies above low, held within 0..span. */
t_PREFIX()_HELPER int32_t t_prefix()_clamp_unsigned(uint32_t value, uint32_t low, uint32_t span)
{
    uint32_t above = value - low;
    t_if(«$1», «t_PREFIX()_IF_RARE», «if »)(above > span) {
        /* The top bit tells whether the subtraction borrowed. */
        const uint32_t borrow = (low < 0x80000000U) ? (above & ~value) : (above | ~value);
        above = (borrow >> 31) - 1U;
t_span_or_zero(«$1»)m4_dnl
    }
    return (int32_t)above;
}

»)

m4_define(«t_span_or_zero», «m4_dnl
t_if(«$1», «        t_PREFIX()_PIN(above);
»)m4_dnl
        above &= span;
t_if(«$1», «        t_PREFIX()_PIN(above);
»)»)

The name, the instruction, the mask, and whether GCC is left to itself at -Os.
m4_define(«t_extension», «m4_dnl
/* One instruction. GCC would often take two, or give one of Thumb's few registers to the mask. */
t_PREFIX()_HELPER int32_t t_prefix()_$1(int32_t value)
{
#if defined(__GNUC__) && !defined(__clang__) && defined(__ARM_ARCH_PROFILE) && \
    defined(__thumb__) && !defined(__thumb2__)t_if(«$4», « && !defined(__OPTIMIZE_SIZE__)»)
    int32_t result;
    __asm__("$2 %0, %1" : "=l"(result) : "l"(value));
    return result;
#else
    return value & $3;
#endif
}

»)

m4_define(«t_low_byte», «t_extension(low_byte, uxtb, 0xFF)»)
m4_define(«t_lone_byte», «t_extension(lone_byte, uxtb, 0xFF, alone)»)
m4_define(«t_low_half», «t_extension(low_half, uxth, 0xFFFF, alone)»)

m4_define(«t_in_register», «m4_dnl
/* Hides a constant. At -O2, GCC would multiply by it with shifts, or load it twice. */
t_PREFIX()_HELPER int32_t t_prefix()_in_register(int32_t constant)
{
    int32_t hidden = constant;
#if !defined(__clang__) && !defined(__OPTIMIZE_SIZE__)
    t_PREFIX()_PIN(hidden);
#endif
    return hidden;
}

»)

The name, the comparison, and what turns the sign into the mask.
m4_define(«t_extreme», «m4_dnl
/* The $1 of two numbers whose difference fits. A mask needs no jumps. */
t_PREFIX()_HELPER int32_t t_prefix()_$1(int32_t a, int32_t b)
{
#if defined(__GNUC__) && !defined(__clang__) && defined(__OPTIMIZE_SIZE__)
    if (!__builtin_constant_p(b) || (b != 0)) {
        return (a $2 b) ? a : b; /* as fast here, and shorter */
    }
#endif
    int32_t sign = (a - b) >> 31;
    t_PREFIX()_PIN(sign);
    return b + ((a - b) & $3sign);
}

»)

m4_define(«t_lesser», «t_extreme(lesser, <)»)
m4_define(«t_greater», «t_extreme(greater, >, ~)»)

The second argument is not empty if the header is for Xtensa.
m4_define(«t_leading_zeros», «m4_dnl
/* For a value above 0. */
t_PREFIX()_HELPER int32_t t_prefix()_leading_zeros(uint32_t value)
{
#if defined(__GNUC__) && (defined(__ARM_FEATURE_CLZ) || defined(__hexagon__)m4_dnl
t_if(«$2», « || defined(__XTENSA__)»))
    return __builtin_clz(value);
#else
    int32_t zeros = 32;
    for (uint32_t rest = value; rest != 0U; rest >>= 1) {
        zeros--;
    }
    return zeros;
#endif
}

»)

m4_define(«t_signed_product», «m4_dnl
/* Clang takes three instructions for this where it knows the sign of one factor alone. */
t_PREFIX()_HELPER int64_t t_prefix()_signed_product(int32_t a, int32_t b)
{
#if defined(__clang__) && defined(__hexagon__)
    return __builtin_HEXAGON_M2_dpmpyss_s0(a, b);
#else
    return (int64_t)a * b;
#endif
}

»)

m4_define(«t_multiply_by_bits», «m4_dnl
/* The product modulo 2^32, by a shift and an addition for each bit of the narrow factor. */
t_PREFIX()_HELPER uint32_t t_prefix()_multiply_by_bits(uint32_t wide, uint32_t narrow)
{
    uint32_t product = 0U;
    uint32_t addend = wide;
    uint32_t bits = narrow;
    do {
        if ((bits & 1U) != 0U) {
            product += addend;
        }
        addend <<= 1;
        bits >>= 1;
    } while (bits != 0U);
    return product;
}

»)

An instruction of the DSP extension: comment, name, instruction, its twin, and whether it adds.
m4_define(«t_dsp», «m4_dnl
/* $1 */
t_PREFIX()_HELPER int32_t t_prefix()_$2(int32_t a, int32_t b«»t_if(«$5», «, int32_t addend»))
{
#if defined(__GNUC__) && defined(__ARM_FEATURE_DSP) && defined(__thumb2__)
    int32_t result;
    __asm__("$3 %0, %1, %2«»t_if(«$5», «, %3»)" : "=r"(result) : "r"(a), "r"(b)m4_dnl
t_if(«$5», «, "r"(addend)»));
    return result;
#else
    return $4;
#endif
}

»)

m4_define(«t_multiply_half», «t_dsp(«a b / 2^16 rounded down, for a 16-bit b.»,
    multiply_half, smulwb, «(int32_t)(((int64_t)a * b) >> 16)»)»)

m4_define(«t_multiply_half_add», «t_dsp(«a b / 2^16 rounded down, for a 16-bit b, plus addend.»,
    multiply_half_add, smlawb, «(int32_t)(((int64_t)a * b) >> 16) + addend», adds)»)

m4_define(«t_multiply_high_add», «t_dsp(«a b / 2^32 rounded down, plus addend.»,
    multiply_high_add, smmla, «(int32_t)(((int64_t)a * b) >> 32) + addend», adds)»)

m4_define(«t_multiply_round_add», «t_dsp(«a b / 2^32 rounded to the nearest, plus addend.»,
    multiply_round_add, smmlar, «(int32_t)((((int64_t)a * b) + 0x80000000) >> 32) + addend», adds)»)

The third argument is not empty if the header is for an Arm core with an FPU.
m4_define(«t_bits_of», «m4_dnl
t_PREFIX()_HELPER uint32_t t_prefix()_bits_of(float value)
{
    union {
        float number;
        uint32_t bits;
    } both;
    both.number = value;
t_if(«$3», «m4_dnl
#if defined(__GNUC__) && !defined(__clang__) && defined(__thumb2__) && defined(__ARM_FP)
    if (!__builtin_constant_p(both.bits)) { /* GCC would rather go through the stack */
        __asm__("vmov %0, %1" : "=r"(both.bits) : "t"(value));
    }
#endif
»)m4_dnl
    return both.bits;
}

»)

m4_define(«t_float_from», «m4_dnl
t_PREFIX()_HELPER float t_prefix()_float_from(uint32_t bits)
{
    union {
        uint32_t bits;
        float number;
    } both;
    both.bits = bits;
    return both.number;
}

»)

m4_define(«t_is_outside», «m4_dnl
/*
 * Whether the float with these bits is outside low..high, or is not a number. As unsigned numbers,
 * the floats of one sign count away from zero. Bits compare faster than an FPU does.
 */
t_PREFIX()_HELPER int t_prefix()_is_outside(uint32_t bits, float low, float high)
{
    const uint32_t low_bits = t_prefix()_bits_of(low);
    const uint32_t high_bits = t_prefix()_bits_of(high);
    if (low_bits < 0x80000000U) {
        return (bits - low_bits) > (high_bits - low_bits);
    }
    if (high_bits >= 0x80000000U) {
        return (bits - high_bits) > (low_bits - high_bits);
    }
#if defined(__GNUC__) && (defined(__clang__) || !defined(__OPTIMIZE_SIZE__))
    return ((int32_t)bits > (int32_t)high_bits) || (bits > low_bits);
#else
    /* A loop is laid out of the way only if it has a single test. */
    return bits > (high_bits ^ ((high_bits ^ low_bits) & (0U - (bits >> 31))));
#endif
}

»)

m4_define(«t_nearer_end», «m4_dnl
/*
 * The bits of the end of low..high beyond which the float with these bits lies. It needs no other
 * constants than the test above, since GCC would load them ahead of the loop.
 */
t_PREFIX()_HELPER uint32_t t_prefix()_nearer_end(uint32_t bits, float low, float high)
{
    const uint32_t low_bits = t_prefix()_bits_of(low);
    const uint32_t high_bits = t_prefix()_bits_of(high);
    const int positive = low_bits < 0x80000000U;
    if (!positive && (high_bits < 0x80000000U)) {
        return high_bits ^ ((high_bits ^ low_bits) & (0U - (bits >> 31)));
    }
    const uint32_t span = positive ? (high_bits - low_bits) : (low_bits - high_bits);
    const uint32_t inner = positive ? low_bits : high_bits; /* the end nearer to 0 */
    uint32_t distance = bits - inner;
    t_PREFIX()_PIN(distance);
    const uint32_t too_far = (positive ? ~bits : bits) & ~distance; /* in the top bit */
    uint32_t negated = span & (0U - (too_far >> 31));
    t_PREFIX()_PIN(negated);
    negated = 0U - negated;
    t_PREFIX()_PIN(negated);
    negated -= inner; /* as in the test; to add it would take another constant */
    t_PREFIX()_PIN(negated);
    return 0U - negated;
}

»)

m4_define(«t_magnitude», «m4_dnl
/* |x| 2^shift cut to an integer, from the bits of a float x; 2^32 - 1 if it is more. */
t_PREFIX()_HELPER uint32_t t_prefix()_magnitude(uint32_t bits, int32_t shift)
{
    const int32_t exponent = (int32_t)((bits << 1) >> 24);
    const int32_t dropped = (158 - shift) - exponent;
    uint32_t size = (dropped < 0) ? 0xFFFFFFFFU : 0U;
    if ((uint32_t)dropped < 32U) {
        size = ((bits << 8) | 0x80000000U) >> dropped;
    }
    return size;
}

»)
