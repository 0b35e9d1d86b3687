hexcell run link-spectrum -q -o spectrum-5.db
hexcell plot spectrum-5.db -o "$images/spectrum-5-mhz.png"
hexcell run link-spectrum -q -o spectrum-20.db --set carrier.bandwidth_mhz=20 --set link.window_samples=8
hexcell plot spectrum-20.db -o "$images/spectrum-20-mhz.png"
hexcell compare spectrum-5.db
hexcell compare spectrum-20.db

hexcell run link-papr -q
hexcell plot link-papr.db -o "$images/papr.png"
hexcell summary link-papr.db
hexcell run link-papr -q -o papr-mapping.db --set link.waveform=sc_fdma --set link.modulation=qpsk \
    --set link.blocks=3 --set 'sweep.link.mapping=[localized,distributed]'
hexcell summary papr-mapping.db

hexcell run link-waveform -q
hexcell plot link-waveform.db -o "$images/link-waveform.png"
hexcell summary link-waveform.db | grep -E '^Run|Es/N0 at'

# Chain against per-tone model, and then the cost of estimation, where the BLER falls steeply.
steep=(link-waveform -q --set channel.fading=none --set link.rx_antennas=1 --set link.snr_from_db=5.8
    --set link.snr_to_db=7 --set link.snr_step_db=0.2 --set link.min_errors=50 --set link.max_trials=400)
hexcell run "${steep[@]}" -o per-tone.db --set link.estimation=ideal --set 'sweep.link.experiment=[coded,waveform]'
hexcell summary per-tone.db | grep -E '^Run|Es/N0 at 10'
hexcell run link-waveform -q -o per-tone-tu6.db --set link.estimation=ideal --set link.experiment=coded
hexcell summary per-tone-tu6.db | grep -E '^Run|Es/N0 at 10'

low=(link-waveform -q -o low-snr.db --set channel.fading=none --set link.rx_antennas=1
    --set link.modulation=qpsk --set link.code_rate=0.2 --set link.payload_bits=320
    --set link.snr_from_db=-4 --set link.snr_to_db=-2.5 --set link.snr_step_db=0.25 --set link.max_trials=400)
hexcell run "${low[@]}"
hexcell summary low-snr.db | grep -E '^Run|Es/N0 at 10'

# Another transmitter's pilots, as strong as the wanted ones.
hexcell run link-waveform -q -o pilots.db --set link.estimation=pilots --set link.snr_from_db=6 \
    --set link.max_trials=500 --set 'sweep.link.other_pilots=[sector,cell]'
hexcell summary pilots.db | grep -E '^Run|Es/N0 at 10|^ +12 '

# An arrival 10 us late.
hexcell run link-waveform -q -o late.db --set channel.fading=none --set link.rx_antennas=1 \
    --set link.waveform=ofdma --set link.estimation=ideal --set link.extra_delay_us=10 \
    --set link.snr_from_db=30 --set link.snr_to_db=30 --set link.max_trials=50 \
    --set 'sweep.carrier.cyclic_prefix=[short,long]'
hexcell query late.db 'SELECT label, sinr_p50_db FROM link_points JOIN runs USING (run_id)'

# One block at a 10 MHz UE's own DC.
dc=(link-waveform -q -o dc.db --set channel.fading=none --set link.rx_antennas=1 --set link.waveform=ofdma
    --set link.estimation=ideal --set carrier.bandwidth_mhz=20 --set link.ue_bandwidth_mhz=10
    --set link.blocks=1 --set link.payload_bits=416 --set link.code_rate=0.75 --set link.snr_from_db=10
    --set link.snr_to_db=15 --set link.snr_step_db=0.5 --set link.min_errors=25 --set link.max_trials=150)
hexcell run "${dc[@]}" --set link.camping_position=150 --set 'sweep.link.dc_offset=[none,punctured,untreated]'
hexcell run "${dc[@]}" --set link.camping_position=152 --set carrier.numerology=reserved --set link.dc_offset=untreated
hexcell summary dc.db | grep -E '^Run|Es/N0 at 10|^ +15 '
