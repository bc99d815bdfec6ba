# What docs/integration.md says of SDCC: one function with --source links, and gives the same
# integers on a simulated STM8 and 8051 as here.
source "$PSYCHROGEN_SOURCE/tests/helpers/script.sh"

expect 0 psychrogen generate dew-point --sensor sht4x --name dew -o dew.h --source dew.c
cat >main.c <<'END'
#include "dew.h"
#if defined(__SDCC_mcs51)
#define SIMULATOR (*(volatile __xdata char *)0x7FFF)
#elif defined(__SDCC)
#define SIMULATOR (*(volatile char *)0x7FFF)
#endif
#ifdef SIMULATOR
#define putchar(letter) (SIMULATOR = 'w', SIMULATOR = (letter))
#define exit(status) (SIMULATOR = 's')
#else
#include <stdio.h>
#include <stdlib.h>
#endif
int main(void)
{
    for (uint16_t i = 0; i < 1000; i++) {
        const uint16_t result = dew(i * 661U, i * 40503U);
        for (signed char shift = 12; shift >= 0; shift -= 4) {
            putchar("0123456789abcdef"[result >> shift & 15]);
        }
        putchar('\n');
    }
    exit(0);
    return 0;
}
END
cc main.c dew.c -o main
./main >expected
[ "$(sort -u expected | wc -l)" -gt 500 ] || fail "the inputs are too much alike"

# runs_alike MOST-BYTES SDCC-FLAGS SIMULATOR MEMORY
runs_alike() {
    rm -f results
    expect 0 sdcc $2 --Werror -c dew.c
    expect 0 sdcc $2 main.c dew.rel
    local bytes=0 size
    for size in $(awk '$1 == "A" && $2 ~ /^(CODE|CSEG|CONST)$/ { print $4 }' dew.rel); do
        bytes=$((bytes + 0x$size))
    done
    echo "$2: $bytes bytes"
    ((bytes > 0 && bytes <= $1)) || fail "with $2 it takes $bytes bytes"
    expect 0 timeout 100 $3 -I "if=$4[0x7fff],out=results" -e run -e quit main.ihx </dev/null
    cmp expected results || fail "with $2 the results differ"
}
runs_alike 1450 -mstm8 sstm8 rom
runs_alike 2100 -mmcs51 "s51 -t C52" xram
runs_alike 2750 "-mmcs51 --stack-auto" "s51 -t C52" xram

# Four functions need more RAM for their variables than an 8051 has, unless those are on the stack.
cp "$PSYCHROGEN_SOURCE/generated/sensors/sht4x-portable.h" .
printf '#include "sht4x-portable.h"\nint main(void) { return 0; }\n' >empty.c
expect 1 sdcc -mmcs51 empty.c
expect 0 sdcc -mmcs51 --stack-auto empty.c
