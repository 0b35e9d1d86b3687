hexcell run mobility -q
hexcell query mobility.db "SELECT label,
    $(for metric in handovers_per_s ping_pong_rate handover_failure_rate radio_link_failures_per_s; do
    echo "round(total(iif(metric = '$metric', value, 0)), 4) AS $metric,"; done)
    (SELECT count(*) FROM handovers WHERE run_id = runs.run_id) AS events,
    (SELECT sum(offered_bits - delivered_bits - dropped_bits - queued_bits) FROM ue_kpis
     WHERE run_id = runs.run_id) AS missing_bits
    FROM runs JOIN summary USING (run_id) GROUP BY run_id"
hexcell plot mobility.db --trace 0 --run 8 -o "$images/trace.png"
