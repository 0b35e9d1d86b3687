"$root/build/tests/test_phyabs_cell_search" all 2>&1 | tail -n 1

searches() {
    hexcell query "$1" "
        SELECT run_id, label, snr_db, trials, round(detection, 4) AS detection, round(detection_low, 4) AS low,
            round(detection_high, 4) AS high, round(first_window, 4) AS first_window, wrong_cells
        FROM search_points JOIN runs USING (run_id)"
}
at_snr() { # DB SNR TRIALS [OPTIONS]
    hexcell run link-search -q -o "$1" --set ues.speed_kmh=3 --set link.min_errors=1000000 \
        --set link.snr_from_db="$2" --set link.snr_to_db="$2" --set link.max_trials="$3" "${@:4}"
}
plain=(--set cell_search.candidates=1 --set cell_search.far_pairs=false)

at_snr search-aim.db 0 3000
at_snr search-aim.db 0 600 "${plain[@]}"
searches search-aim.db
at_snr search-cause.db 0 1000 --set ues.speed_kmh=30
at_snr search-cause.db 0 600 --set link.rx_antennas=2
at_snr search-cause.db -10 100 --set channel.fading=none --set link.snr_to_db=-6
searches search-cause.db

for rate in 1.25:0.01 2.5:0.01 5:0.1; do
    at_snr search-noise.db 0 "$([ "${rate#*:}" = 0.1 ] && echo 2000 || echo 10000)" \
        --set cell_search.noise_only=true --set carrier.bandwidth_mhz="${rate%:*}" \
        --set cell_search.false_alarm="${rate#*:}" --set cell_search.frames=0.25 \
        --set cell_search.time_limit_ms=2.5
done
hexcell query search-noise.db "
    SELECT run_id, windows, false_alarm_rate, false_alarm_rate_low, false_alarm_rate_high
    FROM search_points"

hexcell run link-search -q -o link-search.db
hexcell plot link-search.db -o "$images/cell-search-link.png"
searches link-search.db

against() { # NAME KEY VALUES
    hexcell run link-search -q -o "search-$1.db" --set link.snr_from_db=-4 --set link.snr_to_db=-4 \
        --set link.min_errors=300 --set link.max_trials=300 --set "sweep.$2=$3" "${@:4}"
    hexcell plot "search-$1.db" --metric search_failure_rate --against "$2" \
        -o "$images/cell-search-$1.png"
    searches "search-$1.db"
}
against offset cell_search.frequency_offset_hz '[0, 3000, 6000, 7000, 7400, 7600]' \
    --set ues.speed_kmh=3
against speed ues.speed_kmh '[3, 30, 120, 350, 500]'

at_snr search-variants.db -4 150
at_snr search-variants.db -4 150 "${plain[@]}"
for change in cell_search.frames=2 cell_search.pilots=50 cell_search.pilot_spacing=3 \
    link.rx_antennas=2 link.ue_bandwidth_mhz=5 link.ue_bandwidth_mhz=1.25; do
    at_snr search-variants.db -4 150 --set $change
done
searches search-variants.db

hexcell run cell-search -q -o cell-search.db
hexcell run cell-search -q -o cell-search.db --set cell_search.synchronised=false "${plain[@]}"
hexcell summary cell-search.db
hexcell compare cell-search.db
hexcell query cell-search.db "
    SELECT run_id, geometry_db > 6 AS above_6_db, count(*), avg(detected)
    FROM searches JOIN ues USING (run_id, drop_id, ue_id) GROUP BY 1, 2"
hexcell plot cell-search.db --cdf search_time_ms -o "$images/cell-search-time.png"
