for scheduler in rr pf max_ci; do
    hexcell run 3gpp-case1 -q -o schedulers.db --set drops=4 --set duration_s=1 \
        --set downlink.scheduler=$scheduler --set uplink.scheduler=$scheduler
done
hexcell summary schedulers.db
hexcell query schedulers.db "SELECT run_id, direction, count(*) AS unpinned_ues,
    round(total(first_errors) / total(first_sends), 4) AS first_bler
    FROM ue_kpis WHERE pinned_share < 0.1 GROUP BY run_id, direction"
hexcell plot schedulers.db --cdf throughput_mbps --run 1 --run 2 -o "$images/throughput.png"
