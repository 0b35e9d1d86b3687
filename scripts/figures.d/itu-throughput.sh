# measure_itu NAME PRESET [--set KEY=VALUE...]: prints the efficiencies and the first-send BLER.
measure_itu() {
    local name=$1 preset=$2
    shift 2
    hexcell run "$preset" -q -o "$name.db" --set drops=4 \
        --set duration_s=0.5 "$@" >/dev/null
    hexcell summary "$name.db" --format csv | awk -F, -v name="$name" '
        /spectral_efficiency|first_bler/ {
            printf "%-26s %s %-25s %.4f +- %.4f\n", name, $(NF - 5), $(NF - 4), $(NF - 3), $(NF - 2)
        }'
}

# plot_itu ENVIRONMENT DIRECTION: beside the lowest, mean and highest published curve.
plot_itu() {
    local name=step1c-${1,,} references=() field=4 title
    for title in mean lowest highest; do
        awk -F, -v environment="$1" -v metric="$2_user_throughput_bps_hz" -v title="$title" \
            -v field=$((field++)) '
            BEGIN { print "WINNER+ " title ",probability" }
            $1 == environment && $2 == metric { print $field "," $3 / 100 }
        ' "$reference/calibration/winner_cdfs.csv" >"$name-$2-$title.csv"
        references+=(--reference "$name-$2-$title.csv")
    done
    hexcell plot "$name.db" --cdf spectral_efficiency --direction "$2" "${references[@]}" \
        -o "$images/itu-${1,,}-$2-throughput.png"
}

cat "$reference/calibration/step1c.csv"
for environment in UMa UMi; do
    measure_itu "step1c-${environment,,}" "itu-${environment,,}"
    plot_itu $environment dl
    plot_itu $environment ul
    measure_itu "step1c-${environment,,}-loops-swapped" "itu-${environment,,}" \
        --set downlink.outer_loop_step_db=0 --set uplink.outer_loop_step_db=0.5
done
measure_itu step1c-uma-slow itu-uma --set ues.speed_kmh=3 --set uplink.outer_loop_step_db=0.5
measure_itu step1c-rma itu-rma
measure_itu step1c-sma itu-sma

for settings in channel.fading=clustered downlink.cqi_bits=8 \
    channel.faded_interferers=24 channel.fading=epa; do
    echo "itu-umi, one drop, $settings"
    rm -f step1c-trial.db
    hexcell run itu-umi -q -o step1c-trial.db --set drops=1 --set duration_s=0.5 \
        --set uplink.enabled=false --set "$settings" >/dev/null
    hexcell summary step1c-trial.db --format csv | grep spectral_efficiency
done
