for setting in channel.fading=tu6 channel.faded_interferers=56 \
    channel.updates_per_doppler_cycle=1000 channel.tone_spacing_khz=50; do
    hexcell run 3gpp-case1 -q -o shortcuts.db --set drops=4 --set duration_s=0.5 --set $setting
done
hexcell compare shortcuts.db
