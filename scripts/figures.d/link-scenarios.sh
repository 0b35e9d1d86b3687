hexcell run link-awgn -q
hexcell plot link-awgn.db -o "$images/link-awgn.png"
hexcell run link-harq -q
hexcell plot link-harq.db --waterfall throughput -o "$images/link-harq.png"
