for antennas in 2 4; do
    hexcell run 3gpp-case1 -q -o uplink-$antennas.db --set layout.sites=7 --set drops=4 \
        --set duration_s=1 --set downlink.enabled=false --set uplink.tx_antennas=2 \
        --set uplink.rx_antennas=$antennas --set uplink.receiver=mmse \
        --set 'sweep.uplink.mimo=[single, stbc, sm, mu_mimo, adaptive]'
    hexcell compare uplink-$antennas.db
done
for speed_kmh in 3 120; do
    hexcell run 3gpp-case1 -q -o mapping-$speed_kmh.db --set layout.sites=7 --set drops=4 \
        --set duration_s=0.5 --set downlink.enabled=false --set ues.speed_kmh=$speed_kmh \
        --set 'sweep.uplink.mapping=[localized, distributed]'
    hexcell compare mapping-$speed_kmh.db
done
