# curves DATABASE RATE FROM TO STEP [OPTION...]: one code rate, without and with hopping.
curves() {
    hexcell run link-code-hopping -q -o "$1" --set link.code_rate="$2" --set link.snr_from_db="$3" \
        --set link.snr_to_db="$4" --set link.snr_step_db="$5" "${@:6}"
}

# Fading decides most errors, and both sides meet the same fading. So the gain is taken on equal
# frames, and its interval by leaving out one of ten seeds at a time (t = 2.262).
paired_gains() {
    hexcell query "$1" "
        WITH points AS (
            SELECT seed, label LIKE '%enabled=true%' AS hops, snr_db, trials, errors
            FROM link_points JOIN runs USING (run_id)),
        pooled AS (
            SELECT left_out, hops, snr_db, total(errors) / sum(trials) AS bler
            FROM points, (SELECT seed AS left_out FROM runs UNION SELECT 0)
            WHERE seed != left_out GROUP BY left_out, hops, snr_db),
        gains AS (
            SELECT left_out, level, crossing(snr_db, bler, level) FILTER (WHERE NOT hops) AS without,
                crossing(snr_db, bler, level) FILTER (WHERE NOT hops)
                    - crossing(snr_db, bler, level) FILTER (WHERE hops) AS gain
            FROM pooled, (SELECT 0.1 AS level UNION SELECT 0.01) GROUP BY left_out, level)
        SELECT level, max(without) FILTER (WHERE NOT left_out) AS without_db,
            max(gain) FILTER (WHERE NOT left_out) AS gain_db,
            2.262 * sqrt(9 * (avg(gain * gain) FILTER (WHERE left_out)
                - pow(avg(gain) FILTER (WHERE left_out), 2))) AS ci95
        FROM gains GROUP BY level"
}
seeds=(--set 'sweep.seed=[1, 2, 3, 4, 5, 6, 7, 8, 9, 10]' --set link.min_errors=1000000)
curves hopping-third.db 0.3333 8 17 4.5 "${seeds[@]}" --set link.max_trials=400
paired_gains hopping-third.db
curves hopping-three-quarters.db 0.75 13 22 4.5 "${seeds[@]}" --set link.max_trials=400
paired_gains hopping-three-quarters.db

hexcell run code-hopping -q
hexcell compare code-hopping.db

level=(--set code_hopping.power_control=true --set link.min_errors=150 --set link.max_trials=5000)
curves hopping-level-third.db 0.3333 -0.2 1.3 0.5 "${level[@]}"
hexcell compare hopping-level-third.db
curves hopping-level.db 0.75 5.8 8.8 1 "${level[@]}"
hexcell compare hopping-level.db
hexcell plot hopping-level.db -o "$images/link-code-hopping.png"

hexcell run code-hopping -q -o hopping-white.db --set code_hopping.coded_interferers=0
hexcell compare hopping-white.db

# The system study's model against chips, with ideal and with real estimates.
audit=(--set code_hopping.audit=true --set code_hopping.enabled=true --set link.max_trials=1000
    --set link.min_errors=1000 --set 'sweep.code_hopping.estimation=[ideal, midamble]')
curves hopping-audit.db 0.3333 6 6 1 "${audit[@]}"
curves hopping-audit.db 0.75 12 12 1 "${audit[@]}"
hexcell query hopping-audit.db "SELECT label, snr_db, blocks, predicted_errors, actual_errors
    FROM hopping_audit JOIN runs USING (run_id)"
