# Whatever goes wrong around it, the tool leaves no half-written file, process or temporary folder.
source "$PSYCHROGEN_SOURCE/tests/helpers/script.sh"
request=(saturation-pressure --target cortex-m0 --temperature 20..30 --max-error 1%)
project="$scratch/it's a \"project\""
export TMPDIR="$scratch/room for \$temporary \"files\""
mkdir "$project" "$TMPDIR" stand-ins
header=$project/dnl.h

is_running() {
    [ -e "/proc/$1" ] && ! grep -qs '^State:.Z' "/proc/$1/status"
}

# eventually COMMAND...: the limit only keeps a failing test from hanging.
eventually() {
    for _ in {1..1200}; do
        "$@" && return
        sleep 0.05
    done
    fail "never true: $*"
}

is_tidy() {
    local process
    for process in $(cat hanging 2>/dev/null); do
        ! is_running "$process" || return 1
    done
    [ -z "$(ls -A "$TMPDIR")" ] && diff -r "$project" before >/dev/null
}

nothing_is_left() {
    eventually is_tidy
    rm -f hanging stand-ins/*
}

# Odd paths, and a name that m4 knows.
cat >"$project/dnl.ini" <<'END'
target = cortex-m0
output = dnl.h
[define]
quantity = saturation-pressure
temperature = 20..30
max-error = 1%
END
expect 0 psychrogen generate --spec "$project/dnl.ini"
expect 0 psychrogen check "$project/dnl.ini" --baseline "$project/figures.json" --update-baseline
printf 't,rh\n' >"$project/log.csv"
printf '20,%s\n' {1..100} >>"$project/log.csv"
expect 0 psychrogen chart -o "$project/chart.svg"
cp -r "$project" before
nothing_is_left

# A limit on the size of files fails a write half-way, as a full disk does.
on_full_disk() {
    (ulimit -f 1 && exec psychrogen "$@")
}
expect 2 on_full_disk generate "${request[@]}" -o "$header" --source "$project/dnl.c"
holds err "cannot write $header"
expect 2 on_full_disk calc --csv "$project/log.csv" -o "$project/log.csv"
holds err "cannot write $project/log.csv"
expect 3 on_full_disk verify "$header"
holds err "set TMPDIR"
expect 3 on_full_disk check "$project/dnl.ini"
holds err "set TMPDIR"
expect 3 env TMPDIR=absent psychrogen check "$project/dnl.ini"
holds err "set TMPDIR"
expect 2 psychrogen generate "${request[@]}" -o /dev/full
holds err "No space left"
nothing_is_left

# A clock that races once a stand-in hangs, so that no time limit need be waited for.
cat >clock.c <<'END'
#include <sys/syscall.h>
#include <time.h>
#include <unistd.h>
int clock_gettime(clockid_t clock, struct timespec *time)
{
    static _Atomic long skipped;
    const int status = (int)syscall(SYS_clock_gettime, clock, time);
    time->tv_sec += access("hanging", F_OK) == 0 ? skipped += 10 : 0;
    return status;
}
END
cc -shared -fPIC clock.c -o clock.so
export ASAN_OPTIONS=verify_asan_link_order=0 # or a sanitized tool refuses to start with it

# stand_in PROGRAM SCRIPT
stand_in() {
    printf '#!/bin/sh\n%s\n' "$2" >"stand-ins/$1"
    chmod +x "stand-ins/$1"
}
hang="sleep 600 & echo \$\$ \$! >>'$scratch/hanging'; wait"
with_stand_ins=(env "PATH=$scratch/stand-ins:$PATH")

# To serve as the whole PATH, with one program taken out.
mkdir programs
for program in psychrogen m4 gnuplot cc gcc as ld qemu-system-arm arm-none-eabi-{gcc,objdump}; do
    ln -s "$(command -v $program)" programs
done

# survives PROGRAM PACKAGE ARGUMENT...: the program is missing, fails, hangs, or is interrupted.
survives() {
    local program=$1 package=$2 signal status
    shift 2
    mv "programs/$program" .
    expect 3 env PATH="$scratch/programs" psychrogen "$@"
    holds err "$program is missing: install the Debian package $package"
    mv "$program" programs
    nothing_is_left

    stand_in "$program" 'echo half; echo out of order >&2; exit 1'
    expect 3 "${with_stand_ins[@]}" psychrogen "$@"
    holds err "$package"
    holds err "out of order"
    nothing_is_left

    stand_in "$program" "$hang"
    expect 3 "${with_stand_ins[@]}" LD_PRELOAD="$scratch/clock.so" psychrogen "$@"
    holds err "$package"
    holds err "was stopped"
    nothing_is_left

    for signal in INT KILL; do
        stand_in "$program" "$hang"
        env --default-signal=INT "${with_stand_ins[@]}" psychrogen "$@" >out 2>err &
        eventually test -s hanging
        kill -$signal $!
        status=0
        wait $! 2>/dev/null || status=$?
        [ "$(kill -l $status)" = $signal ] || fail "$* exited $status on SIG$signal"
        nothing_is_left
    done
}
survives m4 m4 generate "${request[@]}" -o "$header"
survives gnuplot gnuplot-nox chart -o "$project/chart.svg"
survives cc gcc verify "$header" --host-only
survives arm-none-eabi-gcc gcc-arm-none-eabi verify "$header"
survives qemu-system-arm qemu-system-arm check "$project/dnl.ini" \
    --baseline "$project/figures.json" --update-baseline

# A compiler that runs out of room half-way has found no fault in the header.
stand_in cc "case \$* in *calls.c*) echo 'ld: No space left on device' >&2; exit 1; esac
exec $(command -v cc) \"\$@\""
expect 3 "${with_stand_ins[@]}" psychrogen verify "$header"
holds err "set TMPDIR"
nothing_is_left

# An m4 that reports success has not always done its work.
for script in true 'echo "/* half a header"'; do
    stand_in m4 "$script"
    expect 3 "${with_stand_ins[@]}" psychrogen generate "${request[@]}" -o "$header"
    nothing_is_left
done

# Twenty runs write one file, and each of them whole.
runs=()
for _ in {1..20}; do
    psychrogen generate --spec "$project/dnl.ini" 2>/dev/null &
    runs+=($!)
done
for run in "${runs[@]}"; do
    wait "$run" || fail "one of twenty runs failed"
    cmp "$header" before/dnl.h
done
nothing_is_left

# Input without an end is refused at its limit.
for command in "generate --spec" check verify "audit --table" "calc --csv" \
    "check before/dnl.ini --baseline"; do
    expect 2 psychrogen $command <(yes 1 | tr -d '\n')
    grep -qE 'limit|longer than|more than' err || fail "$command names no limit: $(cat err)"
done
