# An option that has no effect is named, and the command still succeeds. commands/calc/state has calc's.
source "$PSYCHROGEN_SOURCE/tests/helpers/script.sh"

warns() {
    expect 0 psychrogen "${@:2}"
    holds err "warning: "
    holds err "$1"
}
narrow=(--temperature 20..21 --max-error 1%)
warns "--over does not change" generate vapor-pressure "${narrow[@]}" --humidity 50 --over auto
warns "--humidity-over does not change" generate saturation-pressure "${narrow[@]}" --humidity-over auto
warns "--reference does not change" generate standard-pressure --altitude 0..100 --reference wmo
warns "--humidity-over does not change" audit wmo-water --humidity-over auto
warns "--no-path is unused" chart --state 20,50 --no-path
warns "--update is unused with --list" benchmark --list --update page.md

echo 'float es(float t) { return 2339 + 150 * (t - 20); }' >es.c
warns "--optimize is unused" audit --source es.c --function es --float --temperature 20..21 --optimize size
warns "--unit is unused" audit --source es.c --function es --temperature 20..21 --unit hPa --result-format float:Pa

expect 0 psychrogen generate vapor-pressure "${narrow[@]}" --humidity 50 --humidity-over auto --reference wmo
! grep warning err || fail "an option with an effect is called unused"
