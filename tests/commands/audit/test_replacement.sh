# The header that --output writes takes the audited function's place.
source "$PSYCHROGEN_SOURCE/tests/helpers/script.sh"

cat >dew.c <<'SOURCE'
#include <math.h>
#include <stdint.h>

typedef double real;

/* Four terms of the series for ln: good at 50 %RH, and some 10 C off at 1 %RH. */
static float series_log(float x)
{
    const float y = (x - 1) / (x + 1), s = y * y;
    return 2 * y * (1 + s * (1 / 3.0f + s * (1 / 5.0f + s / 7)));
}

real dew(real t, double rh)
{
    const float g = series_log(rh / 100) + 17.62f * t / (243.12f + t);
    return 243.12f * g / (17.62f - g);
}

long pressure(int centi) { return lround(611.2 * exp(17.62 * centi / (24312.0 + centi))); }
uint32_t counted(uint16_t centi) { return 100 * pressure(centi); }
long tiny(unsigned char t) { return pressure(100 * t); }
int whole(float t) { return 611.2 * exp(17.62 * t / (243.12 + t)); }

/* Buck's 1996 formula, which is within 0.05 % from 0 to 50 C. */
float buck(float t) { return 611.21 * exp((18.678 - t / 234.5) * (t / (257.14 + t))); }
float backward(float rh, float t) { return dew(t, rh); }
SOURCE
audit() {
    expect "$1" psychrogen audit --source dew.c "${@:2}"
}
strict=(-Wall -Wextra -Wconversion -Werror)

# However bad the worst corner is, the budget is the default.
audit 0 --quantity dew-point --function dew --float --temperature 20..30 -o dew.h --json
json out '.error.max_abs > 10 and .generated.budget == "0.05C" and .generated.error.max_abs <= 0.05'
json out '.generated.call == "dew(t, rh)"'
holds dew.h '--max-error 0.05C'

# It has the old types and linkage. Tables give a dew point of 13.86 C at 25 C and 50 %RH.
cat >main.c <<'SOURCE'
double dew(double t, double rh);
#include "dew.h"
double elsewhere(void);
int main(void)
{
    double (*const old)(double, double) = dew;
    return old(25, 50) > 13.81 && old(25, 50) < 13.92 && elsewhere() == old(25, 50) ? 0 : 1;
}
SOURCE
echo 'double dew(double, double); double elsewhere(void) { return dew(25, 50); }' >other.c
echo '#include "dew.h"' >again.c
for language in c c++; do
    cc -x "$language" "${strict[@]}" main.c other.c again.c -o program
    ./program || fail "the replacement is wrong in $language"
done
printf 'extern "C" double dew(double, double);\n#include "dew.h"\n' >linkage.cpp
cc "${strict[@]}" linkage.cpp other.c main.c -o program && ./program
expect 0 psychrogen verify dew.h --host-only --quick

# An int that is wider than the format does not wrap around: 2339 Pa at 20 C, 4247 Pa at 30 C.
whole=(--function pressure --temperature 0..30 --result-format uint16:1Pa)
audit 1 "${whole[@]}" --max-error 1Pa -o pressure.h
holds err 'pressure.h is written'
holds pressure.h '--max-error 1Pa'
cat >wide.c <<'SOURCE'
long pressure(int);
#include "pressure.h"
int main(void) { return pressure(2000) / 2 == 2339 / 2 && pressure(65536) / 2 == 4247 / 2 ? 0 : 1; }
SOURCE
cc "${strict[@]}" wide.c -o program && ./program || fail "the adapter for int is wrong"

# An argument that holds less than its format gets a format of its own type.
audit 0 --function counted --temperature 0..30 -o counted.h
holds counted.h 'uint16:0.01C'
audit 0 --function tiny --temperature 0..30 --temperature-format int16:1C \
    --result-format int32:1Pa --max-error 20Pa -o tiny.h
holds tiny.h 'uint8:1C'

# A function that beats the default budget sets it.
audit 0 --function buck --float --temperature 0..40 -o buck.h --json
json out '.generated.error.max_rel <= .error.max_rel and .error.max_rel < 0.0005'

# With --call it has the quantity's order, and needs a name.
backward=(--quantity dew-point --call 'backward(rh, t)' --temperature 20..30 --humidity 40..60)
audit 2 "${backward[@]}" -o call.h
holds err '--name'
audit 0 "${backward[@]}" --name dew_point -o call.h
holds out 'write dew_point(t, rh) in place of backward(rh, t)'
holds call.h 'float dew_point(float temperature_celsius, float humidity_percent)'

# What fails writes nothing.
echo kept >old.h
audit 1 --quantity dew-point --function backward --float -o old.h
holds err 'probably misread'
audit 1 --function buck --float --temperature 0..40 --max-flash 8 -o old.h
audit 1 --function whole --float --temperature 0..40 -o old.h
holds err 'give one such as --result-format int16:1Pa'
audit 1 --function buck --float --temperature 0..40 --temperature-format int16:1C -o old.h
holds err 'give one such as --temperature-format float:C'
audit 1 --function buck --float --temperature 0..40 -o old.h '--cflags=-DBUCK_READ(type,entry)=0'
holds err 'fails to verify'
[ "$(cat old.h)" = kept ] || fail "a failed audit changed the old file"
audit 2 --function buck --float -o dew.c
mkdir include
cp old.h include
for name in '"old.h"' '<old.h>' '"include/old.h"'; do
    echo "#include $name" >user.c
    audit 2 --source user.c --include include --function buck --float -o include/old.h
    holds err 'is a part of the audited code'
done
