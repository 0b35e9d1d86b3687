hexcell run link-awgn -q
hexcell plot link-awgn.db -o "$images/link-awgn.png"
hexcell run link-harq -q
hexcell plot link-harq.db --waterfall throughput -o "$images/link-harq.png"
hexcell run link-csr -q
hexcell plot link-csr.db -o "$images/link-csr.png"
hexcell run link-sum-rate --set link.tx_antennas=4 --set 'sweep.link.ues=[1,10]' -q
hexcell plot link-sum-rate.db -o "$images/link-sum-rate.png"
