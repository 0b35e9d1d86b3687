hexcell run 3gpp-case1 -q -o geometry.db --set duration_s=0 --set ues.per_cell=250 \
    --set 'sweep.antenna.pattern=[2d,3d]'
for column in coupling_gain_db geometry_db; do
    hexcell query geometry.db "SELECT '$column' AS of, label
        $(for p in 5 25 50 75 95; do echo ", round(percentile($column, $p), 1) AS p$p"; done)
        FROM ues JOIN runs USING (run_id) GROUP BY run_id"
done
