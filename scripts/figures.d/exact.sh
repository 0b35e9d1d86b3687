for code in ldpc ctc; do
    hexcell run 3gpp-case1 -q -o exact-$code.db --set drops=4 --set duration_s=0.3 \
        --set phy.code=$code --set layout.sites="$([ $code = ldpc ] && echo 19 || echo 7)" \
        --set 'sweep.phy.mode=[exact,miesm,eesm]'
    hexcell compare exact-$code.db
done
hexcell run 3gpp-case1 -q -o audit.db --set drops=2 --set duration_s=0.3 --set warmup_s=0.05 \
    --set phy.audit_fraction=0.1 --set downlink.outer_loop_step_db=0 \
    --set uplink.outer_loop_step_db=0 --set 'sweep={phy.code: [ldpc, ctc], phy.mode: [miesm, eesm]}'
hexcell query audit.db "SELECT label, direction, sum(blocks) AS blocks,
    round(sum(predicted_errors)) AS predicted, sum(actual_errors) AS actual,
    round(sum(actual_errors) / sum(predicted_errors), 3) AS ratio
    FROM audit JOIN runs USING (run_id) GROUP BY run_id, direction"
