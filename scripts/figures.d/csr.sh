hexcell run csr -q -o csr.db
hexcell compare csr.db
hexcell compare csr.db --baseline downlink.coordination=repetition --run 2 --run 5
hexcell run csr -q -o csr-mixed.db --set downlink.coordination=csr --set drops=1 \
    --set 'ues.speed_mix=[[3, 1], [120, 1]]' --set downlink.csr.slow_offset_db=0
hexcell plot csr-mixed.db --partition -o "$images/csr-partition.png"
hexcell run 3gpp-case1 -q -o csr-case1.db --set duration_s=0.5 --set uplink.enabled=false \
    --set downlink.rx_antennas=1 --set 'sweep.downlink.coordination=[repetition, csr]'
hexcell compare csr-case1.db

# frontier SPEED ANTENNAS [SETTING]...: FFR and SFR each get a second setting too.
frontier() {
    local db=csr-$1-kmh-$2-rx.db settings=("${@:3}")
    local run=(hexcell run csr -q -o "$db" --set ues.speed_kmh="$1" --set downlink.rx_antennas="$2"
        --set drops=6 --set 'sweep.downlink.fairness=[1, 1.5, 2.5]' "${settings[@]/#/--set=}")
    "${run[@]}"
    "${run[@]}" --set downlink.coordination=ffr --set downlink.ffr.edge_share=0.25
    "${run[@]}" --set downlink.coordination=sfr --set downlink.sfr.boost_db=12
    hexcell compare "$db" --frontier downlink.coordination
    hexcell plot "$db" --frontier downlink.coordination -o "$images/${db%.db}.png"
}
frontier 120 1
frontier 120 2
frontier 3 1 downlink.mapping=localized downlink.csr.slow_offset_db=0
frontier 3 2 downlink.mapping=localized downlink.csr.slow_offset_db=0
