hexcell run whispering -q -o whispering.db
hexcell compare whispering.db
hexcell query whispering.db "SELECT label, whispering, round(avg(iot_mean_db), 1) AS mean_db,
    round(avg(iot_std_db), 2) AS deviation_db
    FROM region_kpis JOIN runs USING (run_id) GROUP BY run_id, whispering"
hexcell map whispering.db --color whispering_region -o "$images/whispering-map.png"
hexcell plot whispering.db --cdf iot_levels.iot_db -o "$images/whispering-iot.png"

hexcell run whispering -q -o whispering-frontier.db \
    --set 'sweep.uplink.p0_dbm=[-83, -79, -75]' --set 'sweep.uplink.fairness=[0.5, 1, 2, 4]'
for control in 'alpha: 0.6, p0_dbm: -57' 'alpha: 1, p0_dbm: -101'; do
    hexcell run whispering -q -o whispering-frontier.db --set "uplink={$control}" \
        --set 'sweep.uplink.fairness=[1, 3]'
done
hexcell compare whispering-frontier.db --frontier uplink.coordination
hexcell plot whispering-frontier.db --frontier uplink.coordination \
    -o "$images/whispering-frontier.png"

# against NAME SETTINGS [WHISPERING]...: each variant of whispering against no coordination.
against() {
    local run=(hexcell run whispering -q -o "whispering-$1.db" --set drops=6)
    read -ra settings <<<"$2"
    "${run[@]}" "${settings[@]/#/--set=}" --set uplink.coordination=none
    for variant in "${@:3}"; do
        "${run[@]}" "${settings[@]/#/--set=}" --set uplink.coordination=whispering \
            --set "uplink.$variant"
    done
    hexcell compare "whispering-$1.db" | grep -E '^Run|Cell(-edge)? throughput|User-perc|limit'
}
same=whispering.pattern=7
against omni '' $same whispering.pattern={4,3} whispering.regions=time whispering.offset_db=0 \
    whispering.borrowing=0 whispering.concentration_db=0 \
    pfch.neighbours=1 pfch.error_db=4
sectors='layout.sites=7 layout.sectors=3 ues.per_cell=10'
against 2d "$sectors antenna.pattern=2d" whispering.colours={site,sector}
against 3d "$sectors antenna.pattern=3d" whispering.colours={site,sector}
against rr uplink.scheduler=rr $same
against mmse 'uplink.receiver=mmse uplink.rx_antennas=4 uplink.max_modulation=64qam' $same
against wide layout.isd_m=1732 $same
against files 'traffic.model=ftp traffic.file_bytes=50000 traffic.files_per_ue_per_s=0.5 duration_s=2' $same
