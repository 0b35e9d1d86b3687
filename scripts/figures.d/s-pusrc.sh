# Each line of `compare`, without the metrics that the study does not quote.
brief() { hexcell compare "$@" | grep -E '^(Baseline|Run)|^Cell(-edge)? throughput|Channel feedback|Streams'; }

for antennas in 2 4; do
    run=(hexcell run s-pusrc -q --set downlink.tx_antennas=$antennas --set downlink.rx_antennas=$antennas)
    db=s-pusrc-ues-$antennas.db
    "${run[@]}" -o $db --set 'sweep.ues.per_cell=[2, 5, 10, 20]'
    brief $db --run ues.per_cell=10 --baseline 'downlink.mimo=s_pusrc, ues.per_cell=10'
    hexcell plot $db --metric cell_throughput_mbps --against ues.per_cell -o "$images/${db%.db}.png"

    db=s-pusrc-exact-$antennas.db
    "${run[@]}" -o $db --set downlink.mimo=s_pusrc --set duration_s=0.2 --set 'sweep.phy.mode=[miesm, exact]'
    brief $db
done

hexcell run s-pusrc -q -o s-pusrc-speed.db --set 'sweep.ues.speed_kmh=[3, 10, 30, 120]'
hexcell plot s-pusrc-speed.db --metric cell_throughput_mbps --against ues.speed_kmh \
    -o "$images/s-pusrc-speed.png"
brief s-pusrc-speed.db --run ues.speed_kmh=120 --baseline 'downlink.mimo=s_pusrc, ues.speed_kmh=120'

feedback() { "${run[@]}" -o s-pusrc-feedback.db --set "downlink={$1}" "${@:2}"; }
feedback 'mimo: s_pusrc'
feedback 'mimo: s_pusrc, stream_search: greedy'
feedback 'mimo: parc, antenna_selection: true'
for scheme in s_pusrc pu2rc; do
    feedback "mimo: $scheme" --set 'sweep.downlink.reported_streams=[1, 2]'
    feedback "mimo: $scheme, precoders: 4"
done
brief s-pusrc-feedback.db

"${run[@]}" -o s-pusrc-bands.db --set 'sweep.downlink.mimo=[s_pusrc, pu2rc, parc, precoding]' \
    --set 'sweep.downlink.cqi_subband_khz=[375, 1125, 3000]'
brief s-pusrc-bands.db
hexcell plot s-pusrc-bands.db --metric cell_throughput_mbps --against feedback_kbps \
    -o "$images/s-pusrc-feedback.png"
