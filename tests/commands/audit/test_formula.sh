source "$PSYCHROGEN_SOURCE/tests/helpers/script.sh"

# One formula in many spellings.
expect 0 psychrogen audit wmo-water --reference iapws --json
wmo=$(jq .error.max_rel out)
for formula in '6.112*exp(17.62*t/(243.12+t))' '6.112f * expf(17.62f * t / (243.12f + t))' \
    '6.112*e^(17.62*(T-273.15)/(T-30.03))' '6.112*10**(17.62/ln(10)*t/(243.12+t))' \
    '6.112*pow(10, log10(exp(1))*17.62*t/(243.12+t))'; do
    expect 0 psychrogen audit --formula "$formula" --unit hPa --temperature -45..60 --json
    near .error.max_rel "$wmo" 1e-12
done

# With es, the true value, the error is whatever we add to it.
expect 0 psychrogen audit --formula 'es + t' --temperature 0..30 --json
near .error.bias 15 1e-6
near .error.rms '300 | sqrt' 1e-4
json out '[.sub_ranges[] | (.worst_abs - .high | fabs) < 1e-6] | all'
expect 0 psychrogen audit --formula 'es + 1/(1 + ((t - 12.3456)/0.02)^2)' --json
near .error.max_abs 1 1e-8
near .error.max_abs_input.temperature 12.3456 1e-5
expect 0 psychrogen audit --quantity vapor-pressure --json \
    --formula 'e + 5*exp(-(t - 20.37)^2/4 - (rh - 41.3)^2/9)'
near .error.max_abs 5 1e-6
near .error.max_abs_input.humidity 41.3 0.01
json out '.error.max_rel == null'

# At 20 C the pressure rises by 144.9 Pa per K from 2339.2 Pa, so 1 % is 0.1606 K.
expect 0 psychrogen audit --formula '1.01*es' --temperature 0..20 --json
near .dew_point_error.from_pressure 0.1606 0.0005
near .dew_point_error.from_humidity 0 1e-6

for case in '1.1% holds' '1% holds only as rounded' '1.00% fails'; do
    expect 0 psychrogen audit --formula '1.0102*es' --claim "${case%% *}" --json
    json out ".claim.verdict == \"${case#* }\""
done

expect 0 psychrogen audit --formula 'es - if(t < 31.7, 0, 2)' --json
json out '.steps | length == 1 and .[0].backward'
near '.steps[0].step' -2 1e-6

# Poles and NaN, also between the grid's points.
expect 1 psychrogen audit --formula 'es + 1e-4/(t - 20.123)' --json
json out '.ok == false and .error.max_abs == null'
near .error.worst_input.temperature 20.123 1e-6
expect 1 psychrogen audit --formula 'es + 1/(t^2 - 2)^2' --temperature 0..50
holds out 'pole            at temperature 1.41421'
expect 1 psychrogen audit --formula 'es + 0*log(t + 10)'
holds out 'NaN             at temperature -40 C'
holds out 'log is taken as the natural logarithm'
expect 1 psychrogen audit --formula 'es + 0*sqrt(t)' --temperature -10..30 --claim 1% --json
near .claim.share_met 0.75 0.001
expect 1 psychrogen audit --formula 'sqrt(-es)' --claim 1%
holds out 'fails: unbounded against iapws over temperature -40..85 C; met over 0.0 %'

expect 0 psychrogen audit --formula '6.112*exp(17.62*t/(243.12+t))'
holds out '--unit hPa'
expect 0 psychrogen audit --formula '0.6112*exp(17.62*t/(243.12+t))'
holds out '1000 times too small'
expect 0 psychrogen audit --quantity vapor-pressure --formula 'rh*es'
holds out '100 times too large'
expect 0 psychrogen audit --formula '611.2*exp(17.62*t/(243.12+t))' --json
json out '.hint == null and .steps == [] and .singularities == []'

expect 2 psychrogen audit --formula '6.112*exp(17.62*t/(243.12+*t))'
holds err 'column 27'
expect 2 psychrogen audit --formula 'rh*t'
holds err 'does not depend on'
expect 2 psychrogen audit --formula "$(printf '(%.0s' {1..500})t"
expect 2 psychrogen audit
expect 2 psychrogen audit wmo-water --formula t
expect 2 psychrogen audit wmo-water --target avr
expect 2 psychrogen audit stull-wet-bulb --refit

expect 0 psychrogen audit --formula 'if(t<0,es,es*1.01)' --plot 'a `b`.svg'
holds 'a `b`.svg' 'if(t&lt;0,es,es*1.01)'
expect 0 psychrogen audit sensirion-heat-index --plot map.png
[ "$(head -c 4 map.png | tail -c 3)" = PNG ] || fail 'map.png is no PNG'
expect 2 psychrogen audit wmo-water --plot plot.gif
