efficiency() { hexcell compare "$1" | grep -E '^(Baseline|Run)|efficiency|^Cell(-edge)? throughput'; }
variant() {
    hexcell run scalable-umts -q -o "scalable-$1.db" --set duration_s=1 "${@:2}"
    echo "-- $1"
    efficiency "scalable-$1.db"
}
# One run for each N, with a key that follows it.
by_dilation() {
    local name=$1 key=$2 values=("$3" "$4" "$5") i
    for i in 0 1 2; do
        hexcell run scalable-umts -q -o "scalable-$name.db" --set duration_s=1 "${@:6}" \
            --set scalable_umts.dilation=$((1 << i)) --set "$key=${values[i]}"
    done
    echo "-- $name"
    efficiency "scalable-$name.db"
}
hexcell run scalable-umts -q
efficiency scalable-umts.db
hexcell plot scalable-umts.db --cdf throughput_mbps -o "$images/scalable-umts.png"
variant rake --set scalable_umts.receiver=rake
variant round-robin --set downlink.scheduler=rr
variant flat --set channel.fading=flat
by_dilation control scalable_umts.other_share 0.1 0.2 0.4
large=(--set layout.isd_m=1732 --set antenna.tilt_deg=6)
variant large "${large[@]}"
by_dilation density downlink.power_dbm 43 39.99 36.98 "${large[@]}"

hexcell run link-scalable-spectrum -q
hexcell summary link-scalable-spectrum.db
hexcell plot link-scalable-spectrum.db -o "$images/scalable-spectrum.png"

hexcell run link-scalable-umts -q
hexcell summary link-scalable-umts.db
hexcell plot link-scalable-umts.db -o "$images/scalable-mask.png"
hexcell run link-scalable-umts -q -o scalable-link-rake.db --set scalable_umts.receiver=rake
hexcell summary scalable-link-rake.db
hexcell run link-scalable-umts -q -o scalable-link-trained.db --set link.estimation=pilots \
    --set link.snr_from_db=2 --set link.max_trials=300
hexcell summary scalable-link-trained.db
hexcell run link-scalable-umts -q -o scalable-sampling.db --set channel.fading=none \
    --set scalable_umts.dilation=2 --set scalable_umts.receiver_mask=true \
    --set link.snr_from_db=20 --set link.snr_to_db=20 --set link.max_trials=200 \
    --set 'sweep.scalable_umts.receiver=[equaliser, rake]' \
    --set 'sweep.scalable_umts.samples_per_chip=[1, 2, 4]'
hexcell query scalable-sampling.db \
    "SELECT label, sinr_p10_db, sinr_p50_db FROM link_points JOIN runs USING (run_id)"

# What the line between knots costs: at 3 km/h, 45 updates give a knot in every sub-frame.
hexcell run scalable-umts -q -o scalable-knots.db --set drops=1 --set duration_s=1 \
    --set 'sweep.channel.updates_per_doppler_cycle=[8, 45]'
hexcell summary scalable-knots.db | grep -E '^Run|^Cell spectral'
