brief() { hexcell compare "$@" | grep -E '^(Baseline|Run)|^Cell(-edge)? throughput|Retunings'; }

hexcell run camping -q -o camping.db
brief camping.db
hexcell query camping.db "
    SELECT label, direction, bandwidth_mhz, round(avg(throughput_mbps), 2) AS ue_mbps
    FROM ue_kpis JOIN ues USING (run_id, drop_id, ue_id) JOIN runs USING (run_id)
    GROUP BY run_id, direction, bandwidth_mhz"
hexcell plot camping.db --camping --run ues.camping=balanced -o "$images/camping-band.png"

alike=(hexcell run camping -q -o camping-alike.db --set 'ues.bandwidth_mix=[]')
"${alike[@]}" --set ues.camping=centre
"${alike[@]}" --set ues.bandwidth_mhz=10
brief camping-alike.db

for width in 10 2.5; do
    dc=(hexcell run camping -q -o camping-dc-$width.db --set 'ues.bandwidth_mix=[]'
        --set ues.bandwidth_mhz=$width --set ues.camping=balanced)
    "${dc[@]}"
    "${dc[@]}" --set carrier.numerology=tr25814
    "${dc[@]}" --set carrier.numerology=tr25814 --set ues.dc=disturbed \
        --set 'sweep.ues.dc_offset_db=[3, 13]'
    brief camping-dc-$width.db
done
