for spacing_khz in 200 50; do
    hexcell run 3gpp-case1 -q -o shortcuts.db --set drops=4 --set duration_s=0.5 \
        --set channel.tone_spacing_khz=$spacing_khz
done
hexcell compare shortcuts.db
