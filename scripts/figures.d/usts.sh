brief() { hexcell compare "$@" | grep -E '^(Baseline|Run)|Users|Noise|outage|Other|Own|Timing'; }
by_run() { hexcell query "$1" "SELECT label, $3 FROM $2 JOIN runs USING (run_id)"; }

hexcell run link-usts -q
hexcell plot link-usts.db -o "$images/link-usts.png"
hexcell run link-usts -q -o usts-aligned.db --set usts.delay_chips=0 \
    --set 'sweep.usts.scheme=[synchronous, asynchronous]'
hexcell run link-usts -q -o usts-curve.db --set channel.fading=none --set \
    "sweep.usts.delay_chips=[$(tail -n +3 "$reference/utra/usts_timing_error.csv" | cut -d, -f1 | paste -sd,)]"
for cell_code in downlink uplink; do
    for control in 0 128; do
        hexcell run link-usts -q -o usts-peaks.db --set channel.fading=none --set usts.delay_chips=0 \
            --set usts.cell_code=$cell_code --set usts.half_tree=none \
            --set "usts.codes=[[64, 16], [256, $control], [64, 1], [256, 1]]"
    done
done
for db in link-usts usts-aligned usts-curve usts-peaks; do
    by_run $db.db usts_leakages 'leakage_db, leakage_ci95_db, peak_db'
done
hexcell run link-usts-tracking -q
by_run link-usts-tracking.db usts_tracking \
    'error_chips, settling_ms, leakage_db, 1.0 * tab_errors / tabs AS tab_error_rate'

hexcell run usts -q -o usts-cell.db --set usts.scheme=asynchronous --set layout.sites=1 \
    --set layout.sectors=1 --set layout.wrap_around=false --set antenna.pattern=omni \
    --set channel.fading=none --set channel.shadowing_db=0 --set ues.mobility=none \
    --set uplink.rx_antennas=1 --set usts.ebn0_db=5 --set duration_s=8 \
    --set 'sweep.usts.voice_activity=[1, 0.5]' --set 'sweep.usts.noise_rise_target_db=[3.01, 6.02]'
hexcell summary usts-cell.db | grep -E '^Run|Users'

hexcell run usts -q
brief usts.db
hexcell run usts -q -o usts-3db.db --set usts.noise_rise_target_db=3
brief usts-3db.db
hexcell run usts -q -o usts-loads.db --set usts.find_capacity=false \
    --set 'sweep.ues.per_cell=[30, 50, 70, 90, 110, 150]'
for metric in noise_rise_db speech_outage; do
    hexcell plot usts-loads.db --metric $metric --against ues.per_cell \
        -o "$images/usts-${metric//_/-}.png"
done

cp usts.db usts-variants.db
for change in timing.step_chips=0.125 half_tree=per_cell scrambling_codes=1; do
    hexcell run usts -q -o usts-variants.db --set usts.scheme=synchronous --set usts.$change
done
brief usts-variants.db
for change in channel.fading=veh_a ues.speed_kmh=50; do
    hexcell run usts -q -o "usts-${change#*=}.db" --set $change \
        --set 'sweep.usts.scheme=[asynchronous, synchronous]'
    brief "usts-${change#*=}.db"
done
