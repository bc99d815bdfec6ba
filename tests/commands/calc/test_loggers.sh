# calc --csv: the layouts and headings that loggers write. All the samples are made up.
source "$PSYCHROGEN_SOURCE/tests/helpers/script.sh"

# gives QUANTITY RESULT TEXT [OPTION...]: the last row gets that result, and no row is lost.
gives() {
    local quantity=$1 result=$2 text=$3
    shift 3
    printf '%b' "$text" >log.csv
    expect 0 psychrogen calc "$quantity" --csv log.csv --digits 3 "$@"
    [[ "$(tail -n 1 out)" = *[,\;\ $'\t']"$result" ]] || fail "$text gave $(cat out err)"
    ! grep -q "without results" err || fail "$text gave $(cat err)"
}

# Each log has 20 C, which is 68 F, and 50 %RH. The dew point is then 9.27 C.
reads() {
    gives dew-point 9.27 "$@"
}

refused() {
    local reason=$1 text=$2
    shift 2
    printf '%b' "$text" >log.csv
    expect 2 psychrogen calc "${@:-dew-point}" --csv log.csv
    holds err "$reason"
}

lacks() {
    ! grep -qE -- "$2" "$1" || fail "$1 has '$2': $(cat "$1")"
}

# Degree signs, and units in the middle of a heading.
for heading in 'Temp, (*F)' 'Temp *F' 'Temp (oF)' 'Temp [?F]' 'Temp Â°F' 'Temp (˚F)' 'Temp (deg. F)' \
    'Temp_F_Avg' 'AirTF_Avg' 'Temp °F avg' 'Fahrenheit' 'Fahrenheit(°F)' 'Probe C (F)' '°F' \
    'Temperature_Fahrenheit' 'Ch:1 - Temperature   (°F)' 'Température (°F)' '温度(℉)' 'temp1_f' \
    'Temp, °F (LGR S/N: 10, SEN S/N: 10)' '[°F] Channel 1' 'Outdoor Temperature(℉)'; do
    reads "time,\"$heading\",RH\n08:00,68,50\n"
    lacks err "in F \(assumed"
done
for heading in 'Ch:2 - RH (%)' 'Humidity(%rh)' 'RH_SHT40_1' '%RH' '[%rH]' 'Ch.2 (%)' '湿度(%)' 'RH2' \
    'Out Hum' 'Rel. Feuchte [%rF]' 'Humidité (%)' 'Relative_Humidity' 'Indoor Humidity(%)'; do
    reads "time,T (C),\"$heading\",Battery (%),set/%\n08:00,20,50,90,56\n"
done

# What is not the air's own is passed over, and what could be is never guessed at.
reads 'Soil temp 1 (C),Max temp (C),Dew point temp 1 (C),Air temp 1 (C),RH set,RH 1\n5,30,9,20,60,50\n'
reads 't_ms,T_1,RH_1\n30,20,50\n'
refused "could be 'T_SHT40_1' or 'T_SHT40_2'" 'T_SHT40_1,RH_SHT40_1,T_SHT40_2\n20,50,21\n'
refused "no column of humidity" 'Temp (C),Battery (%)\n20,50\n'
refused "no column of temperature" 'CPU temp (C),RH\n20,50\n'

# Makers' layouts: Onset, Campbell, Lascar, Testo, T&D, Sensirion, Extech and Davis.
reads '"Plot Title: 7"\n"#","Date Time, GMT-05:00","Temp, °F (LGR S/N: 7)","RH, % (LGR S/N: 7)","End"
1,01/05/26 08:00:00 AM,68.000,50.000,\n'
reads '"TOA5","Mast","CR1000","12","CR1000.Std.32","CPU:a.CR1","345","Hourly"
"TIMESTAMP","RECORD","PTemp_C","AirTC_Avg","RH"\n"TS","RN","Deg C","Deg C","%"\n"","","Smp","Avg","Smp"
"2026-01-05 08:00:00",1,25,20,50\n'
reads 'Cellar,Time,Fahrenheit(°F),High Alarm,Humidity(%rh),Dew Point(°F),Serial Number
1,2026-01-05 08:00:00,68.0,90,50.0,48.7,0123\n2,2026-01-05 08:05:00,68.0,90,50.0,48.7\n'
gives dew-point 9,27 'Logger 7;;;;\nStart: 05.01.2026;;Minimum;Maximum;Mean\nEnd: 06.01.2026;[°C];19,5;21,0;20,2
Channels: 2;[%rH];48,0;52,0;50,1\n\nid;Date/time;[°C];[%rH];\n1;05.01.2026 08:00:00;20,0;50,0;\n'
reads '"Date/Time","Date/Time","No.1","No.2"\n"Date/Time","Date/Time","Ch.1","Ch.2"\n"","","°F","%"
"2026-01-05 08:00:00","46027.33","68.0","50"\n'
reads '# EdfVersion=4.0\n# Date=2026-01-05\n# Type=float64,Unit=s\tUnit=°F,Signal=Temperature\tUnit=%RH
Epoch_UTC\tT_SHT40_1\tRH_SHT40_1\n1767600000.0\t68.0\t50.0\n'
reads 'Place\tCh1_Value\tCh1_Unit\tCh2_Value\tCh2_Unit\n1\t50\t%RH\t20\tDegree C\n2\t50\t%RH\t68\tDEGREE F\n' \
    --column temperature=4 --column humidity=2
reads '\t\tTemp\tHi\tLow\tOut\tDew\tWind\nDate\tTime\tOut\tTemp\tTemp\tHum\tPt.\tChill
1/5/26\t8:00a\t20.0\t21.0\t19.0\t50\t9.3\t20.0\n'

# EnergyPlus weather: no header, and marks for missing values. The mixing ratio is at 80 kPa.
epw='LOCATION,Hill,-,CHE,made up,1,47.0,8.0,1.0,1900\nDESIGN CONDITIONS,0\nTYPICAL/EXTREME PERIODS,0
GROUND TEMPERATURES,0\nHOLIDAYS/DAYLIGHT SAVINGS,No,0,0,0\nCOMMENTS 1,"a, b"\nCOMMENTS 2,
DATA PERIODS,1,1,Data,Sunday, 1/ 1,12/31\n2001,7,1,1,60,?9,20.0,9.3,50,80000,0\n'
reads "$epw"
holds err "Adding dew-point in C"
gives mixing-ratio 9.23 "$epw"
printf '%b' "$epw" '2001,7,1,2,60,?9,99.9,9.3,5,80000,0\n2001,7,1,3,60,?9,20,9.3,50,999999,0\n' >log.csv
expect 0 psychrogen calc mixing-ratio --csv log.csv
[ "$(grep -c ',0,$' out) $(grep -c 'marks a missing value' err)" = "2 2" ] || fail "$(cat out err)"
reads 'LOCATION,Temp,RH\nHill,20,50\n'

# Titles and settings, with numbers in them.
reads 'Station 3,2026\n1,20,50\n2,20,50\n' --column temperature=2 --column humidity=3
reads 'Run,1,2,3,4\n1,20,50\n2,20,50\n' --column temperature=2 --column humidity=3
reads 'Serial,12\nInterval,60\nSamples,1\nChannels,2\ntime,temp,rh\n08:00,20,50\n'
reads 'Logger 7 in week 3 of 2026\ntime,temp,rh\n08:00,20,50\n'

# A unit that a title states. One that only follows a number states nothing.
for title in 'Temperature = °F,,' 'Units: Fahrenheit' 'Temperature unit,F' '# Temp. in F' ',°F,%' \
    'Temperature: °F\nDew point: °C'; do
    reads "$title\nTime,Temperature,Humidity\n08:00,68,50\n"
    holds err "in F (as line 1 says)"
done
reads 'Calibrated at 77 °F\nSensor type: K\nTime,Temperature,Humidity\n08:00,20,50\n'
gives mixing-ratio 9.23 'Pressure: kPa\nT,RH,Pressure\n20,50,80\n'
gives mixing-ratio 9.23 'T,RH,Pressure\n20,50,800 hPa\n'

reads 'Time,Temp,,RH,\n1,68,°F,50,%RH\n'
reads 'Time,Temp,RH,Unit\n1,20,50,C\n2,68,50,F\n'

# A header that comes again, with other units or in another order.
for again in 'time,Temp (F),RH\n2,68,50' 'time,Temp (C),RH\n2,20,50' 'RH,Temp (K)\n50,293.15' \
    'time,Temp,RH\n,°F,%\n2,68,50' 'Zeit,Feuchte,Temperatur °F\n2,50,68' ',°F,%\n2,68,50'; do
    reads "time,Temp (C),RH\n1,20,50\n$again\n"
done
reads 'Temp (F),RH\n68,50\nTemp,RH\n68,50\n'
reads 'Temp (C),RH\n20,50\nTemp (F),RH\n68,50\n' --column 'temperature=Temp (C)'
holds err "Now reading temperature from column 1 'Temp (F)' in F"
holds out "Temp (F),RH,dew-point (C)"
printf 'T (C),RH\n20,50\nTemperature = °F\nT,RH\n68,50\nT (C),RH\n20,50\n' >log.csv
expect 0 psychrogen calc dew-point --csv log.csv --digits 3
[ "$(grep -c ',50,9.27$' out)" = 3 ] || fail "$(cat out err)"
printf 'Units: °C\nT,RH\n20,50\nUnits: °F\nT,RH\n68,50\nT (raw),RH\n20,50\n' >log.csv
expect 0 psychrogen calc dew-point --csv log.csv --digits 3
holds out "68,50,9.27"
holds err "line 8: the header on line 7 does not show the same inputs"

# A note among the rows changes no unit, but a statement does.
for case in '20 Unit F failed' '20 logger in F block' '20 temp K probe changed' '68 Unit,F,new' \
    '68 Temp in F' '68 Units changed to °F today'; do
    printf 'time,Temp (C),RH,note\n1,20,50,\n,%s\n3,%s,50,\n' "${case#* }" "${case%% *}" >log.csv
    expect 0 psychrogen calc dew-point --csv log.csv --digits 3
    [ "$(grep -c ',9.27$' out)" = 2 ] || fail "$(cat out err)"
done

# An assumed unit is said to be, and a hint rests on something in the file.
reads 'temp,rh\n20,50\n'
holds err "in C (assumed)"
lacks err warning
for case in 'F temp,rh,dew point (F)\n40,60,27' 'F temp,rh\n72.5,60' 'K temp,rh\n295,1'; do
    printf '%b\n' "${case#* }" >log.csv
    psychrogen calc dew-point --csv log.csv >out 2>err || true
    holds err "C is assumed, but that looks wrong"
    holds err "--column temperature=1:${case%% *}"
done
refused "pressure=3:Pa" 't,rh,p\n20,50,99800\n' mixing-ratio
refused "pressure=3:inHg" 't,rh,p\n20,50,29.9\n' mixing-ratio
refused "pressure=3:UNIT" 't,rh,p\n20,50,7\n' mixing-ratio
refused "temperature=1:UNIT" 'temp (raw),rh\n20,50\n'
reads 'T (C),RH\n68,50\n' --column temperature=1:F
holds err "but 'T (C)' says C"

# Gauge pressure: 7 bar above 1 atm, where 1169.6 Pa of vapour are 0.909 g/kg.
for column in 'Pressure (gauge) (bar)\n20,50,7' 'P (barg)\n20,50,7' 'Pressure [bar(g)]\n20,50,7' \
    'pressure_psig\n20,50,101.53' 'Gauge pressure (kPa)\n20,50,700' 'P bar g\n20,50,7' \
    'psig\n20,50,101.53' 'P\n20,50,7 barg' 'P (bar abs)\n20,50,8.013'; do
    gives mixing-ratio 0.909 "T,RH,$column\n"
done
gives mixing-ratio 0.909 'T,RH,x\n20,50,7\n' --column pressure=3:barg
gives mixing-ratio 0.909 'T,RH,Pressure (gauge)\n20,50,7\n' --column pressure=3:bar
holds err "a gauge pressure, assumed to count from 1 atm"
refused "no unit of gauge pressure" 'T,RH,Gauge pressure\n20,50,7\n' mixing-ratio
gives mixing-ratio 9.23 'T,RH,pressure_msl (hPa),surface_pressure (hPa)\n20,50,1013,800\n'
refused "no unit of gauge pressure" 'T,RH,Pressure (gauge)\n20,50,1000\n' mixing-ratio
gives mixing-ratio 9.23 'T,RH,Relative Pressure (hPa),Absolute Pressure (hPa)\n20,50,1013,800\n'

# Sensors read a little over 100 %RH in fog, and a little under 0 in dry gas.
gives dew-point 2.9 'T,RH\n2.9,50\n2.9,100.1\n2.9,110\n' --clamp-humidity
holds err "changed 2 rows, from line 3"
gives vapor-pressure 0 'T,RH\n20,-0.4\n' --clamp-humidity
refused "--clamp-humidity" 'T (C),RH (%)\n2.9,102.6\n2.9,100.1\n'
[ "$(grep -c psychrogen: err)" = 1 ] || fail "$(cat err)"
refused "impossible air" 'T,RH\n2.9,111\n'
lacks err clamp

# Marks for a missing temperature could be readings, so they keep their results and get a warning.
for columns in 'T (C),RH' 'T (F),RH'; do
    reads "$columns\n-98.9,50\n-99.9,50\n-127,50\n20 C,50\n"
    holds err "-99 or below is taken as measured in 2 rows, from line 3 on"
done
gives humidity 100 'T,Dew point\n20,-99.9\n20,20\n'
holds err "measured in 1 row, on line 2"

# A heading that names a power of ten gets a warning. The number of a probe does not.
for columns in 'Temp x10 (C),RH' 'temp_c_x100,RH' 'Temp (0.1°C),RH' 'T,RH (0.1 %)' 'T,RH×10'; do
    reads "$columns\n20,50\n"
    holds err "may hold scaled numbers"
done
reads 'Temp 10.1 (C),RH 01\n20,50\n'
lacks err scaled

# Other delimiters.
reads 'time temp rh\n1 20 50\n'
reads 'Temperature and humidity in the cellar\ntime temp rh\n1 20 50\n'
reads '#  Date        Time    T (F)   RH (%)\n  2026-01-05  08:00    68.0     50  \n'
reads 'time temp rh\n2026-01-05 08:00 20 50\ntime temp rh\n2026-01-05 08:10 20 50\n'
reads 'Time   Air Temp   Rel Hum\n08:00  20         50\n'
gives dew-point 9,27 'temp rh\n20,0 50,0\n'
reads 'day of year,t,rh\n2026 1 5 08:00,20,50\n'
reads 'date,time;T/°C;RH/%;set/%\n05.01.26,00:00:00;20;50;56;\n05.01.26,00:20:00;20;50;56;\n'
gives dew-point 9,27 'date,time;T;RH\n05.01.26,00:00;20,0;50,0\n'
refused "has 4 cells, not 5" 'Log time temp rh x\n1 20 50 99\n'
holds out "1 20 50 99 NaN NaN"

# One reading a row: Home Assistant, and a table of a database.
refused "one reading a row" 'entity_id,state,last_changed\nsensor.hall_temperature,20,2026-01-05T08:00Z\n'
refused "column 4 says which" 'time,sensor,value,unit\n1,a,20,°C\n1,b,50,%\n'
refused "column 2 says which" 'time;field;value\n08:00;battery;90\n08:00;RH;50\n08:00;temp;20\n'
