brief() { hexcell compare "$@" | grep -E '^(Baseline|Run)|rate|SINR|1 % BLER'; }
coverage() {
    hexcell query "$1" "
        SELECT mcs, label, rate_mbps, round(100 * avg(coverage), 1) AS per_cent
        FROM broadcast_coverage JOIN runs USING (run_id)
        WHERE mcs IN (0, 4, 8, 13, 20) GROUP BY mcs, run_id"
}
combining=(soft_combining two_groups three_groups two_antennas rotated_antennas)

# border FADING DELAY_US, then for each scheme an SNR a little under its 1 % point.
# Two streams carry 121 / 117 as much in each data symbol, to pay for their pilots.
border() {
    local db=broadcast-$1-$2.db starts=("${@:3}") block=() i
    for i in "${!combining[@]}"; do
        hexcell run link-broadcast -q -o "$db" "${block[@]}" --set channel.fading="$1" \
            --set "broadcast.cells=[[0, 0], [0, $2]]" --set broadcast.scheme="${combining[i]}" \
            --set link.snr_from_db="${starts[i]}" --set link.snr_to_db=$((starts[i] + 2)) \
            --set link.snr_step_db=1 --set link.min_errors=250 --set link.max_trials=25000
        block=(--set link.payload_bits=1224 --set link.code_rate=0.51667)
    done
    brief "$db"
}
border flat 0 20 12 12 12 9
border flat 2 12 12 12 8 8
border tu6 2 6 5 5 4 4
hexcell run link-broadcast -q -o broadcast-single.db --set broadcast.scheme=single_cell \
    --set link.snr_from_db=24 --set 'sweep.channel.fading=[flat, tu6]'
hexcell query broadcast-single.db "SELECT run_id, error_rate FROM link_points"
hexcell run link-broadcast -q
hexcell plot link-broadcast.db -o "$images/link-broadcast.png"

hexcell run broadcast -q
brief broadcast.db
coverage broadcast.db
hexcell plot broadcast.db --cdf broadcast_mbps -o "$images/broadcast-rates.png"

soft=(hexcell run broadcast -q --set broadcast.scheme=soft_combining)
"${soft[@]}" -o broadcast-map.db --set drops=1 --set ues.per_cell=40 --set channel.shadowing_db=0
hexcell map broadcast-map.db --color broadcast_mbps -o "$images/broadcast-map.png"

hexcell run broadcast -q -o broadcast-flat.db --set channel.fading=flat \
    --set downlink.rx_antennas=1 --set "sweep.broadcast.scheme=[$(IFS=,; echo "${combining[*]}")]"
brief broadcast-flat.db

"${soft[@]}" -o broadcast-timing.db --set 'sweep.broadcast.timing_error_us=[0, 5, 20]'
"${soft[@]}" -o broadcast-timing.db --set carrier.cyclic_prefix=short
brief broadcast-timing.db
"${soft[@]}" -o broadcast-outdoors.db --set channel.penetration_db=0 \
    --set 'sweep.carrier.cyclic_prefix=[long, short]'
brief broadcast-outdoors.db

# Each run against the first, UE by UE.
against_first() {
    hexcell query "$1" "
        SELECT b.run_id, count(*) AS ues, sum(a.broadcast_mcs IS b.broadcast_mcs) AS same_mcs,
            sum(abs(a.broadcast_mcs - b.broadcast_mcs) > 1) AS over_one_apart,
            100 * (avg(b.broadcast_mbps) / avg(a.broadcast_mbps) - 1) AS rate_per_cent,
            avg(b.outage_sinr_db - a.outage_sinr_db) AS mean_db,
            sqrt(avg(pow(b.outage_sinr_db - a.outage_sinr_db, 2))) AS rms_db
        FROM broadcast_ues a JOIN broadcast_ues b USING (drop_id, ue_id)
        WHERE a.run_id = 1 AND b.run_id > 1 GROUP BY b.run_id"
}
for scheme in soft_combining three_groups; do
    hexcell run broadcast -q -o broadcast-$scheme.db --set broadcast.scheme=$scheme \
        --set ues.per_cell=1 --set 'sweep.phy.mode=[miesm, exact, eesm]'
    against_first broadcast-$scheme.db
    brief broadcast-$scheme.db
    hexcell query broadcast-$scheme.db \
        "SELECT sum(blocks), sum(predicted_errors), sum(actual_errors) FROM audit"
done
few=("${soft[@]}" --set drops=1 --set ues.per_cell=1)
"${few[@]}" -o broadcast-run.db --set phy.mode=exact --set 'sweep.broadcast.clean_run=[20, 500]' \
    --set carrier.bandwidth_mhz=2.5
against_first broadcast-run.db
"${few[@]}" -o broadcast-samples.db --set broadcast.draws=10000
"${few[@]}" -o broadcast-samples.db
"${few[@]}" -o broadcast-samples.db --set broadcast.draws=10000 --set broadcast.sampled_pairs=300
against_first broadcast-samples.db
