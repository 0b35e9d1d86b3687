# compare_curve NAME COLUMN FILE ENVIRONMENT METRIC TITLE: prints the gaps, and draws both curves.
compare_curve() {
    local name=$1 column=$2 curve=$1-$2.csv
    awk -F, -v environment="$4" -v metric="$5" -v title="$6" '
        BEGIN { print title ",probability" }
        $1 == environment && $2 == metric { print $4 "," $3 / 100 }
    ' "$reference/calibration/$3" >"$curve"
    local gaps
    gaps=$(awk -F, 'NR > 1 && $2 >= 0.05 && $2 <= 0.95 {
        printf "%spercentile(%s, %g) - (%s)", count++ ? ", " : "", column, 100 * $2, $1
    }' column="$column" "$curve")
    hexcell query "$name.db" "SELECT $gaps FROM ues" --format csv | tail -n 1 | awk -F, '{
        for (i = 1; i <= NF; i++) if ($i * $i > $worst * $worst || i == 1) worst = i
        printf "%-10s %-17s %+6.2f %+6.2f %+6.2f %+8.2f at %d %%\n",
            name, column, $1, $46, $91, $worst, worst + 4
    }' name="$name" column="$column"
    hexcell plot "$name.db" --cdf "$column" --reference "$curve" \
        -o "$images/$name-${column%%_*}.png"
}

printf '%-28s %6s %6s %6s %8s\n' 'hexcell less published, dB' '5 %' '50 %' '95 %' largest
for environment in UMa UMi RMa; do
    name=itu-${environment,,}
    hexcell run "$name" -q -o "$name.db" --set antenna.feeder_loss_db=2 --set duration_s=0 \
        --set drops=200 >/dev/null
    compare_curve "$name" coupling_gain_db winner_cdfs.csv $environment coupling_gain_db WINNER+
    compare_curve "$name" geometry_db winner_cdfs.csv $environment wideband_sinr_db WINNER+
done
for environment in UMa UMi; do
    name=38901-${environment,,}
    hexcell run "$name" -q -o "$name.db" --set drops=200 >/dev/null
    compare_curve "$name" coupling_gain_db tr38901_cdfs.csv ${environment}_6GHz coupling_gain_db \
        '3GPP mean'
    compare_curve "$name" geometry_db tr38901_cdfs.csv ${environment}_6GHz geometry_sinr_db \
        '3GPP mean'
done
